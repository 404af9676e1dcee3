"""Working the real window, for the benchmarks that time it."""

import gc
import statistics
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from antdesigner import Wire
from antdesigner.gui.jobs import settle
from antdesigner.gui.startup.application import application
from antdesigner.gui.window import MainWindow

from .common import idle


@contextmanager
def shown_window(with_all_inputs: bool = False) -> Iterator[MainWindow]:
    application()
    with tempfile.TemporaryDirectory() as folder:
        window = MainWindow(Path(folder))
        window.resize(1024, 600)
        window.show()
        if with_all_inputs:
            window.side.everything.setChecked(True)
        gc.freeze()
        yield window
        window.document.history.setClean()
        window.close()


def after_an_edit(window: MainWindow) -> float:
    document = window.document
    times = []
    for _ in range(5):
        settle()
        wire = document.antenna
        assert isinstance(wire, Wire)
        start = time.perf_counter()
        document.edit_antenna(replace(wire, height=wire.height + 0.1), "Height")
        while document.answer.is_counting:
            idle(0.002)
        times.append(time.perf_counter() - start)
    return statistics.median(times)
