"""The line that a long command shows on a terminal."""

import re
import sys
from dataclasses import replace

import pytest

from antdesigner import Design, InputError, Loop, Wire, save
from antdesigner.analysis.signal_path import field_to_ear
from antdesigner.cli import main, progress
from antdesigner.design.named_sets import named_set


@pytest.fixture
def sweep(capsys, tmp_path, monkeypatch):
    """Runs a sweep of two antennas that both have warnings, and gives its output and its errors."""
    antennas = (Wire(shape="inverted-l", span=200), Loop(turns=60))
    save(Design(antennas=antennas, receiver=replace(named_set(), circuit="fixed")), tmp_path / "two.antdesign")

    def run(is_terminal, quiet_seconds=0):
        monkeypatch.setattr(progress, "QUIET_SECONDS", quiet_seconds)
        monkeypatch.setattr(sys.stderr, "isatty", lambda: is_terminal)
        assert main(["sweep", str(tmp_path / "two.antdesign"), "--points", "20"]) == 0
        return capsys.readouterr()

    return run


def on_the_screen(text):
    """What a terminal is left showing, where a carriage return goes back to the start of the line."""
    lines = []
    for line in text.split("\n"):
        shown = ""
        for piece in line.split("\r"):
            shown = piece + shown[len(piece) :]
        lines.append(shown.rstrip())
    return "\n".join(lines)


def test_a_terminal_is_shown_the_progress_and_left_with_only_the_warnings(sweep):
    piped = sweep(is_terminal=False)
    watched = sweep(is_terminal=True)
    assert "Sweeping: 50 % done" in watched.err
    assert piped.err.count("\n") >= 2
    assert on_the_screen(watched.err) == piped.err
    assert watched.out == piped.out


def test_the_share_rises_with_each_batch_of_an_antennas_frequencies(sweep, monkeypatch):
    monkeypatch.setattr(field_to_ear, "_CASES_AT_ONCE", 5)
    shown = sweep(is_terminal=True).err
    percents = [int(each) for each in re.findall(r"(\d+) % done", shown)]
    assert percents == sorted(percents)
    assert len({each for each in percents if 0 < each < 50}) == 4


@pytest.mark.parametrize("columns", [20, 40, 80])
def test_the_line_stays_inside_a_narrow_terminal(sweep, monkeypatch, columns):
    monkeypatch.setattr(progress, "_terminal_columns", lambda: columns)
    drawn = [piece for piece in sweep(is_terminal=True).err.split("\r") if piece.startswith("Sweeping")]
    assert max(map(len, drawn)) < columns
    assert ("Ctrl+C" in drawn[-1]) == (columns == 80)


def test_a_pipe_and_a_quick_command_get_no_progress(sweep):
    assert "\r" not in sweep(is_terminal=False).err
    assert "\r" not in sweep(is_terminal=True, quiet_seconds=3600).err


def test_a_refused_sweep_prints_no_heading(capsys, tmp_path, monkeypatch):
    def refuse(*arguments):
        raise InputError("It cannot be solved.")

    monkeypatch.setattr("antdesigner.analysis.compare.sweep.performance_across", refuse)
    save(Design(antennas=(Wire(),)), tmp_path / "one.antdesign")
    assert main(["sweep", str(tmp_path / "one.antdesign")]) == 2
    assert capsys.readouterr() == ("", "antdesigner: It cannot be solved.\n")


def test_a_sweep_of_no_antennas_is_its_heading(capsys, tmp_path):
    save(Design(), tmp_path / "empty.antdesign")
    assert main(["sweep", str(tmp_path / "empty.antdesign")]) == 0
    (heading,) = capsys.readouterr().out.splitlines()
    assert heading.startswith("name,frequency_hz,available_power_w,")
