"""One piece of work in a process of its own, for `process.py`: `python -m benchmarks.trial WORK [FUNCTION]`.

The function, given as `module:name`, is made to do nothing. The rest is imported late, as the program itself does.
"""

import os
import pkgutil
import statistics
import sys
import tempfile
from pathlib import Path

from antdesigner.__main__ import prepare_process


def _leave_out(function: str) -> None:
    module, _, path = function.partition(":")
    holder_path, _, name = path.rpartition(".")
    holder = pkgutil.resolve_name(f"{module}:{holder_path}")
    assert callable(getattr(holder, name))
    setattr(holder, name, lambda: None)


def _launch() -> None:
    from antdesigner.cli import main

    main(["smoke-test"])


def _sweep() -> None:
    from .calculation import soil_sweep

    print(soil_sweep("radials") * 1e3)


def _drag() -> None:
    from .driving import shown_window
    from .window import antenna_drag_steps

    with shown_window(with_all_inputs=True) as window:
        print(statistics.mean(antenna_drag_steps(window)) * 1e3)


def _repaint() -> None:
    from .driving import shown_window
    from .window import repaints_during_an_import

    with shown_window() as window, tempfile.TemporaryDirectory() as folder:
        repaints = repaints_during_an_import(window, Path(folder) / "stations.csv")
        print(statistics.mean(repaints) * 1e3)


def _edits() -> None:
    from .common import peak_megabytes
    from .driving import shown_window
    from .memory import edit_at_random

    with shown_window() as window:
        edit_at_random(window, seconds=60)
        print(peak_megabytes(os.getpid()))


if __name__ == "__main__":
    work, *functions = sys.argv[1:]
    for function in functions:
        _leave_out(function)
    prepare_process()
    {"launch": _launch, "sweep": _sweep, "drag": _drag, "repaint": _repaint, "edits": _edits}[work]()
