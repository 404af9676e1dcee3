"""The program as a process of its own."""

import os
import subprocess
import sys

import pytest

from antdesigner import Design, Loop, Receiver, Wire, save
from antdesigner.gui.startup.platform_check import _missing
from tests.helpers import AWKWARD_NAMES, ROOT, example_path, needs

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="about X11")


def antdesigner(*words, **environment):
    bare = {
        key: value for key, value in os.environ.items() if key not in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    }
    command = [sys.executable, "-m", "antdesigner", *map(str, words)]
    return subprocess.run(command, cwd=ROOT, env=bare | environment, capture_output=True, text=True, timeout=120)


def text_of(pdf):
    return subprocess.run(["pdftotext", pdf, "-"], capture_output=True, check=True).stdout.decode()


@linux_only
def test_no_display_is_a_sentence():
    done = antdesigner()
    assert (done.returncode, done.stderr.count("\n")) == (2, 1) and "no display" in done.stderr


@pytest.mark.skipif(sys.platform == "win32", reason="With no console, Qt says it in a box of its own, and waits.")
def test_a_platform_that_cannot_start_is_a_sentence():
    done = antdesigner(QT_QPA_PLATFORM="no-such-platform")
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)


def test_a_missing_library_is_named():
    assert "libxcb-cursor.so.0" in _missing(OSError("libxcb-cursor.so.0: cannot open shared object file"))


def test_a_picture_with_no_display(tmp_path):
    done = antdesigner("export", example_path("textbook"), tmp_path / "a.png")
    assert (done.returncode, done.stderr) == (0, "")
    assert (tmp_path / "a.png").read_bytes().startswith(b"\x89PNG")


@needs("pdftotext")
def test_the_build_sheet_keeps_names_as_text_and_warns_of_power_lines(tmp_path):
    save(
        Design(antennas=tuple(Wire(name=name) for name in AWKWARD_NAMES), receiver=Receiver()), tmp_path / "a.antdesign"
    )
    assert antdesigner("export", tmp_path / "a.antdesign", tmp_path / "a.pdf").returncode == 0
    text = text_of(tmp_path / "a.pdf")
    assert [
        name for name in ("=1+1", "<b>x</b>", "Küche", "two lines", "What to buy or find") if name not in text
    ] == []
    assert text.count("Safety: keep the wire") == text.count("\f")


@needs("pdftotext")
@pytest.mark.parametrize("extension", [".csv", ".nec", ".cir", ".txt", ".png", ".pdf"])
def test_exports_are_the_same_under_a_german_locale(tmp_path, extension):
    save(Design(antennas=(Wire(name="Küche", height=8.5), Loop()), receiver=Receiver()), tmp_path / "a.antdesign")
    contents = []
    for locale in "C.UTF-8", "de_DE.UTF-8":
        out = tmp_path / f"{locale}{extension}"
        assert antdesigner("export", tmp_path / "a.antdesign", out, LC_ALL=locale).returncode == 0
        contents.append(text_of(out) if extension == ".pdf" else out.read_bytes())
    assert contents[0] == contents[1]


def test_with_no_console_as_on_windows_the_window_still_opens():
    script = "import sys; sys.stdout = sys.stderr = None; sys.argv[1:] = ['smoke-test']"
    script += "; import antdesigner.__main__ as m; sys.exit(m.main())"
    assert subprocess.run([sys.executable, "-c", script], cwd=ROOT, timeout=300).returncode == 0
