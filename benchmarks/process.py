"""What each of the process's unusual settings is worth: the same work with it and without it, in fresh processes."""

import statistics
import subprocess
import sys
import time
from typing import NamedTuple

from .common import report


class Setting(NamedTuple):
    """`function` makes the setting, and is left out to undo it. `work` is one of those in `trial.py`."""

    label: str
    function: str
    work: str
    runs: int


_SETTINGS = (
    Setting("Threads wait for the repaint", "antdesigner.gui.jobs:_window_is_idle.clear", "drag", runs=3),
    Setting("Threads switch often", "antdesigner.gui.startup.application:switch_threads_often", "repaint", runs=3),
    Setting("No collecting at first", "antdesigner.gui.startup.launch:put_off_collecting_garbage", "launch", runs=7),
    Setting("NumPy's tools put off", "antdesigner.gui.startup.launch:put_off_numpys_tools", "launch", runs=7),
    Setting("Freed memory kept", "antdesigner.__main__:keep_freed_memory", "sweep", runs=3),
    Setting("One heap for all threads", "antdesigner.__main__:share_one_heap", "edits", runs=1),
)
_UNITS = {"drag": "ms", "repaint": "ms", "launch": "ms", "sweep": "ms", "edits": "MB"}


def run() -> None:
    for setting in _SETTINGS:
        with_it = []
        without_it = []
        # In turns, because a shared machine's speed drifts.
        for _ in range(setting.runs):
            with_it.append(_trial(setting.work))
            without_it.append(_trial(setting.work, setting.function))
        ours = statistics.median(with_it)
        plain = statistics.median(without_it)
        figure = f"{ours:.1f} against {plain:.1f} {_UNITS[setting.work]} = {ours / plain:.2f}"
        report(f"{setting.label}: {setting.work}", figure)


def _trial(work: str, *left_out: str) -> float:
    """The figure that the trial prints. A launch is timed from here, up to its first line."""
    start = time.perf_counter()
    with subprocess.Popen([sys.executable, "-m", "benchmarks.trial", work, *left_out], stdout=subprocess.PIPE) as trial:
        assert trial.stdout is not None
        line = trial.stdout.readline()
        if work != "launch":
            return float(line)
        milliseconds = (time.perf_counter() - start) * 1e3
        trial.kill()
    assert line.startswith(b"window shown")
    return milliseconds
