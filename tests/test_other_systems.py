"""What Windows does with files and pipes. Most of it is injected, so that every system tests it."""

import errno
import json
import sys
import time
from pathlib import Path

import pytest

from antdesigner import InputError, load
from antdesigner.cli import main
from antdesigner.design.file.text import write_atomically
from tests.helpers import design_path


def held_by_another_program(monkeypatch, times, code):
    real = Path.replace
    failures = iter(range(times))

    def replace(source, target):
        if next(failures, None) is None:
            return real(source, target)
        error = PermissionError(errno.EACCES, "Access is denied")
        error.winerror = code
        raise error

    monkeypatch.setattr(Path, "replace", replace)
    monkeypatch.setattr(time, "sleep", lambda seconds: None)


@pytest.mark.parametrize("code", [5, 32])
def test_a_file_that_is_held_for_a_moment_is_written(code, tmp_path, monkeypatch):
    held_by_another_program(monkeypatch, 3, code)
    write_atomically(tmp_path / "a", b"new")
    assert (tmp_path / "a").read_bytes() == b"new"


def test_a_file_that_stays_held_is_left_alone(tmp_path, monkeypatch):
    (tmp_path / "a").write_bytes(b"old")
    held_by_another_program(monkeypatch, 99, 32)
    with pytest.raises(InputError, match="close it there"):
        write_atomically(tmp_path / "a", b"new")
    assert [each.read_bytes() for each in tmp_path.iterdir()] == [b"old"]


def test_a_closed_pipe_is_no_error(tmp_path, monkeypatch, capsys):
    with (tmp_path / "out").open("w") as file, monkeypatch.context() as patch:

        class ClosedPipe:
            fileno = file.fileno

            def write(self, text):
                patch.setattr(sys, "platform", "win32")
                raise OSError(errno.EINVAL, "Invalid argument")

        patch.setattr(sys, "stdout", ClosedPipe())
        assert main(["sweep", str(design_path())]) == 0
    assert "Invalid" not in capsys.readouterr().err


@pytest.mark.parametrize(
    ("name", "encoding"), [("Drát přes dvůr", "cp1250"), ("庭のアンテナ", "cp932"), ("表ソ", "cp932")]
)
def test_a_design_in_a_code_page(name, encoding, tmp_path, capsys):
    path = tmp_path / "a.antdesign"
    path.write_bytes(f'[[wire]]\nname = "{name}"\nheight = "8 m"\n'.encode(encoding))
    main(["calc", str(path)])
    assert "--encoding" in capsys.readouterr().err
    assert main(["calc", str(path), "--json", "--encoding", encoding]) == 0
    printed = capsys.readouterr()
    assert (json.loads(printed.out)["best"], printed.err, load(path, encoding).antennas[0].name) == (name, "", name)


@pytest.mark.skipif(sys.platform != "win32", reason="Only Windows holds an open file.")
def test_a_file_that_is_really_held_open_is_left_alone(tmp_path):
    (tmp_path / "a").write_bytes(b"old")
    with (tmp_path / "a").open("rb"), pytest.raises(InputError, match="close it there"):
        write_atomically(tmp_path / "a", b"new")
    assert [each.read_bytes() for each in tmp_path.iterdir()] == [b"old"]
