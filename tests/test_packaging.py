"""The parts of the packaging that need no build."""

import os
import platform
import runpy
import struct
import subprocess
import sys

import pytest

import prerequisites
from macos_minimum import check_binaries
from tests.helpers import ROOT

LC_VERSION_MIN_MACOSX = 0x24
LC_BUILD_VERSION = 0x32


def mach_o_library(command, major, minor):
    """A header and one load command, laid out as in Apple's mach-o/loader.h."""
    version = major << 16 | minor << 8
    if command == LC_BUILD_VERSION:
        load = struct.pack("<6I", command, 24, 1, version, 26 << 16, 0)
    else:
        load = struct.pack("<4I", command, 16, version, 26 << 16)
    return struct.pack("<8I", 0xFEEDFACF, 0x0100000C, 0, 6, 1, len(load), 0, 0) + load


@pytest.mark.parametrize("command", [LC_BUILD_VERSION, LC_VERSION_MIN_MACOSX])
def test_only_the_binary_that_needs_a_later_macos_is_named(command, tmp_path):
    (tmp_path / "old.so").write_bytes(mach_o_library(command, 10, 14))
    (tmp_path / "just.so").write_bytes(mach_o_library(command, 12, 3))
    check_binaries(tmp_path)
    (tmp_path / "new.so").write_bytes(mach_o_library(command, 12, 4))
    with pytest.raises(SystemExit) as stop:
        check_binaries(tmp_path)
    assert str(stop.value).splitlines()[1:] == ["  new.so needs macOS 12.4"]


def test_a_folder_with_no_binary_does_not_pass_for_old_enough(tmp_path):
    with pytest.raises(SystemExit, match="no macOS binary"):
        check_binaries(tmp_path)


@pytest.mark.parametrize(("program", "name"), [("wine", "Wine"), ("makensis", "NSIS"), ("micromamba", "micromamba")])
def test_only_the_missing_program_is_named(program, name, monkeypatch):
    monkeypatch.setattr(platform, "machine", lambda: "x86_64")
    monkeypatch.setattr(prerequisites, "find_program", lambda wanted: wanted != program)
    _, remedy = prerequisites.obstacle("linux", "windows").splitlines()
    assert remedy.strip().startswith(name)


def test_windows_itself_needs_only_nsis(monkeypatch):
    monkeypatch.setattr(sys, "version_info", (3, 12, 10))
    monkeypatch.setattr(prerequisites, "find_program", lambda wanted: wanted == "makensis")
    assert prerequisites.obstacle("windows", "windows") is None


def test_a_python_that_is_too_new_for_the_pinned_qt_is_told_so(monkeypatch):
    monkeypatch.setattr(sys, "version_info", (3, 14, 0))
    assert "Python 3.13 or older" in prerequisites.obstacle("windows", "windows")


def test_a_build_that_cannot_be_made_is_refused_before_any_set_up():
    command = [sys.executable, ROOT / "run.py", "package", "amiga"]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", env=os.environ | {"PYTHONUTF8": "1"})
    assert (done.returncode, done.stderr.count("\n")) == (1, 1)
    assert "cannot build an installer for “amiga”" in done.stderr


def test_the_workarounds_for_wine_leave_windows_itself_alone(monkeypatch):
    class Windows:
        ntdll = object()

    finders = list(sys.meta_path)
    with monkeypatch.context() as patch:
        patch.setattr("ctypes.windll", Windows, raising=False)
        patch.setattr(sys, "platform", "win32")
        runpy.run_path(str(ROOT / "packaging" / "wine" / "workarounds.py"))
    assert sys.meta_path == finders
