"""From moving a slider to the repainted window, and how the window fares while it ranks a long list."""

import gc
import statistics
import tempfile
import time
from dataclasses import replace
from pathlib import Path

import numpy as np
from PySide6.QtCore import QEventLoop, QTimer
from PySide6.QtWidgets import QApplication

from antdesigner import Position, Stations
from antdesigner.gui.jobs import settle
from antdesigner.gui.pages.band import BandPage
from antdesigner.gui.pages.stations.page import StationsPage
from antdesigner.gui.startup.application import application
from antdesigner.gui.widgets.form import InputRow
from antdesigner.gui.widgets.quantity_field import QuantityField
from antdesigner.gui.window import MainWindow

from .common import FOUR_ANTENNAS, report

_FRAME = 0.016


def run() -> None:
    application()
    with tempfile.TemporaryDirectory() as folder:
        window = MainWindow(Path(folder))
        window.resize(1024, 600)
        window.show()
        window.tabs.open(BandPage)
        gc.freeze()
        for model in "refined", "textbook":
            window.document.start(replace(FOUR_ANTENNAS, model=model))
            _drags(window, model)
        _stations(window, Path(folder) / "stations.csv")
        window.document.history.setClean()
        window.close()


def _drags(window: MainWindow, model: str) -> None:
    drags = [
        (0, "wire", ("height",)),
        (1, "wire", ("span",)),
        (1, "wire", ("ground", "length")),
        (2, "loop", ("width",)),
        (3, "loop", ("pitch",)),
    ]
    for index, kind, path in drags:
        window.document.select(index)
        _drag(
            f"{model}: {window.document.design.antennas[index].name}, {' '.join(path)}",
            window,
            window.antennas.forms[kind].rows[path],
        )
    _drag(f"{model}: frequency", window, window.signal_bar.rows["frequency"])
    _drag(f"{model}: receiver load", window, window.receiver.form.rows["load",])


def _drag(what: str, window: MainWindow, row: InputRow) -> None:
    """One step each frame, as a mouse gives them, while the other threads get on with the curves."""
    assert isinstance(row.editor, QuantityField)
    slider, times = row.editor.slider, []
    settle()
    slider.setSliderDown(True)
    for position in range(300, 800, 6):
        before, start = window.document.design, time.perf_counter()
        slider.setValue(position)
        QApplication.processEvents()
        if window.document.design != before:
            assert window.document.is_current
            times.append(time.perf_counter() - start)
        _idle(max(_FRAME - (time.perf_counter() - start), 0.002))
    slider.setSliderDown(False)
    start = time.perf_counter()
    while window.tabs.page().figure.is_stale:  # type: ignore[attr-defined]
        _idle(0.001)
    report(
        f"Drag, {what}",
        f"{statistics.median(times) * 1e3:.1f} ms, curve +{(time.perf_counter() - start) * 1e3:.0f}",
        "16 ms",
    )
    window.document.history.undo()


def _idle(seconds: float) -> None:
    loop = QEventLoop()
    QTimer.singleShot(round(seconds * 1e3), loop.quit)
    loop.exec()


def _stations(window: MainWindow, path: Path) -> None:
    places = np.random.default_rng(1).uniform((531, 0.1, 46, -8), (1701, 100, 56, 8), (10_000, 4))
    rows = (
        f"S{number},{khz:.0f},{kw:.1f},{north:.4f},{east:.4f}\n" for number, (khz, kw, north, east) in enumerate(places)
    )
    path.write_text("name,frequency_khz,power_kw,latitude,longitude\n" + "".join(rows))
    window.document.start(replace(FOUR_ANTENNAS, stations=Stations(position=Position(51, 0))))
    page = window.tabs.open(StationsPage)
    settle()
    ticks = [time.perf_counter()]
    page.commands.open(path)
    while window.document.ranking is None:
        _idle(0.002)
        ticks.append(time.perf_counter())
    report("10,000 stations read and ranked on four antennas", f"{ticks[-1] - ticks[0]:.2f} s", "2 s")
    report("  longest pause of the window meanwhile", f"{np.diff(ticks).max() * 1e3:.0f} ms")
