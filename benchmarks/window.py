"""From moving a slider to the repainted window, and how the window fares while it ranks a long list."""

import statistics
import tempfile
import time
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QEventLoop
from PySide6.QtWidgets import QApplication, QSlider

from antdesigner import Position, Stations
from antdesigner.analysis.listen.stations import at_time, rank
from antdesigner.design.antennas.loop import Loop
from antdesigner.design.antennas.wire import Wire
from antdesigner.design.examples import examples
from antdesigner.design.model import Design
from antdesigner.design.named_sets import named_set
from antdesigner.design.station import TIMES
from antdesigner.gui.jobs import is_drawing, settle
from antdesigner.gui.pages.band import BandPage
from antdesigner.gui.pages.places import ViewName
from antdesigner.gui.pages.stations.page import StationsPage
from antdesigner.gui.widgets.fold import Fold
from antdesigner.gui.widgets.form import InputRow
from antdesigner.gui.widgets.quantity_field import QuantityField
from antdesigner.gui.window import MainWindow

from .common import FOUR_ANTENNAS, idle, median_seconds, report, report_share
from .driving import shown_window

_FRAME = 0.016


def run() -> None:
    with shown_window(with_all_inputs=True) as window, tempfile.TemporaryDirectory() as folder:
        _drags(window)
        _examples(window)
        for when in TIMES:
            _stations(window, Path(folder) / "stations.csv", when)


def _drags(window: MainWindow) -> None:
    plot = _open_four_antennas(window)
    for view in "losses", "power":
        plot.choose(view)
        for what, row in _antenna_rows(window):
            _report_drag(f"{view}: {what}", window, row)
        _report_drag(f"{view}: frequency", window, window.side.station.form.rows["frequency",])
    window.side.show_editor("set")
    _report_drag("power: the set's resistor", window, window.side.receiver.form.rows["load",])
    window.side.show_editor("antenna")
    plot.choose("losses")


def antenna_drag_steps(window: MainWindow) -> list[float]:
    """The seconds that each step takes, in a drag of each of several of the antennas' sliders."""
    _open_four_antennas(window)
    steps = []
    for _, row in _antenna_rows(window):
        steps += _drag(window, row).steps
    return steps


def _open_four_antennas(window: MainWindow) -> BandPage:
    window.document.start(replace(FOUR_ANTENNAS, receiver=named_set()))
    return window.views.open_page(ViewName.OVERVIEW, BandPage)


def _antenna_rows(window: MainWindow) -> Iterator[tuple[str, InputRow]]:
    """Chooses each antenna in turn, and gives a row of its form with a name for the report."""
    sliders = [(0, ("height",)), (1, ("span",)), (1, ("ground", "length")), (2, ("width",)), (3, ("pitch",))]
    for index, path in sliders:
        window.document.select(index)
        antenna = window.document.design.antennas[index]
        form = window.side.antenna.forms[antenna.KIND]
        yield f"{antenna.name}, {' '.join(path)}", form.rows[path]


def _slider(row: InputRow) -> QSlider:
    assert isinstance(row.editor, QuantityField)
    for fold in row.window().findChildren(Fold):
        fold.button.setChecked(fold.isAncestorOf(row))
    settle()
    return row.editor.slider


def _until(is_done: Callable[[], bool]) -> None:
    while not is_done():
        idle(0.001)
    QApplication.processEvents()


def _examples(window: MainWindow) -> None:
    """From one step of a slider to its figures, on the view that the example opens on."""
    waiting = QEventLoop()
    window.document.answerChanged.connect(waiting.quit)
    for path in examples().values():
        window.document.history.setClean()
        window.open_example(path)
        form = window.side.antenna.forms[window.document.design.antennas[0].KIND]
        size = next(each for key, each in form.rows.items() if key in [("height",), ("width",), ("rod_length",)])
        medians = []
        for row in size, window.side.station.form.rows["frequency",]:
            slider = _slider(row)
            times = []
            first = slider.value()
            for step in range(1, 10):
                start = time.perf_counter()
                slider.setValue(first + 20 * step)
                if not window.document.is_current:
                    waiting.exec()
                QApplication.processEvents()
                times.append(time.perf_counter() - start)
                settle()
            medians.append(statistics.median(times))
        report_share(f"Figures, {path.stem}", max(medians), "0.2")


class _Drag(NamedTuple):
    """In seconds: each step to its repaint, and the last step to its curves."""

    steps: list[float]
    curves: float


def _drag(window: MainWindow, row: InputRow) -> _Drag:
    """One step each frame, as a mouse gives them, while the other threads get on with the figures and curves."""
    slider = _slider(row)
    steps = []
    slider.setSliderDown(True)
    for position in range(300, 800, 6):
        before = window.document.design
        start = time.perf_counter()
        slider.setValue(position)
        QApplication.processEvents()
        seconds = time.perf_counter() - start
        if window.document.design != before:
            steps.append(seconds)
        idle(max(_FRAME - seconds, 0.002))
    slider.setSliderDown(False)
    _until(lambda: window.document.is_current and not is_drawing())
    curves = time.perf_counter() - start
    window.document.history.undo()
    return _Drag(steps, curves)


def _report_drag(what: str, window: MainWindow, row: InputRow) -> None:
    drag = _drag(window, row)
    settle()
    report_share(f"Drag step, {what}", statistics.median(drag.steps), "0.04")
    report_share("  its curves, after the last step", drag.curves, "1")


def _awaiting_a_long_list(window: MainWindow, path: Path, when: str) -> StationsPage:
    """Writes 10,000 invented stations to the path, and opens the page that will read them."""
    places = np.random.default_rng(1).uniform((531, 0.1, 46, -8), (1701, 100, 56, 8), (10_000, 4))
    rows = (
        f"S{number},{khz:.0f},{kw:.1f},{north:.4f},{east:.4f}\n" for number, (khz, kw, north, east) in enumerate(places)
    )
    path.write_text("name,frequency_khz,power_kw,latitude,longitude\n" + "".join(rows))
    window.document.start(at_time(replace(FOUR_ANTENNAS, stations=Stations(position=Position(51, 0))), when))
    page = window.views.open_page(ViewName.LIST, StationsPage)
    settle()
    return page


def repaints_during_an_import(window: MainWindow, path: Path) -> list[float]:
    """The seconds that each repaint of the whole window takes, while another thread reads a long list."""
    _awaiting_a_long_list(window, path, "day").commands.open(path)
    repaints = []
    while not window.document.design.stations.list:
        start = time.perf_counter()
        window.repaint()
        repaints.append(time.perf_counter() - start)
        idle(_FRAME)
    return repaints


def _stations(window: MainWindow, path: Path, when: str) -> None:
    page = _awaiting_a_long_list(window, path, when)
    ticks = [time.perf_counter()]
    page.commands.open(path)
    while window.document.answer.ranking is None:
        idle(0.002)
        ticks.append(time.perf_counter())
    report(f"10,000 stations read and ranked on four antennas, {when}", f"{ticks[-1] - ticks[0]:.2f} s", "2 s")
    report("  longest pause of the window meanwhile", f"{np.diff(ticks).max() * 1e3:.0f} ms")
    on_channels = tuple(
        each._replace(frequency_hz=round(each.frequency_hz / 9e3) * 9e3)
        for each in window.document.design.stations.list
    )
    window.document.start(Design())
    for name in "tapped-coil", "double-tuned":
        listed = Stations(position=Position(51, 0), list=on_channels)
        design = at_time(
            Design(antennas=(Wire.starter(), Loop.starter()), receiver=named_set(name), stations=listed), when
        )
        report(
            f"  on 9 kHz channels, two antennas, {name}", f"{median_seconds(partial(_rank, design), 1):.2f} s", "2 s"
        )


def _rank(design: Design, run: int) -> None:
    rank(design)
