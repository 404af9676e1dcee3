"""Loudness against distance from the station, by day and at night."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from PySide6.QtGui import QResizeEvent

from ...analysis.compare.curves import Curves, against_distance, as_plotted, measures_for
from ...design.inputs.units import DISTANCE
from ...design.station import TIMES
from ...report.distance import range_sentences
from ...report.loads import words_for
from ...report.signal import WHEN
from ..document import Document
from ..state import Answer
from ..theme import Colours
from ..widgets.fitted_label import FittedLabel
from ..widgets.layout import column
from ..widgets.plot import Plot
from ..widgets.plot_axis import input_scale
from ..widgets.plot_line import Line, Notes, guide_pen
from .page import Page
from .plots import antenna_lines, lines_under_a_plot, measure_scale, model_note


class _Ranges(NamedTuple):
    """`by_time` has, for day and for night, the curves and the distance at which each antenna falls silent."""

    answer: Answer
    by_time: dict[str, tuple[Curves, list[float | None]]]


class RangePage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.plot = Plot("Loudness against distance", movable=True)
        self.figure = self.plot
        self.plot.markerMoved.connect(self._move)
        self.summary = FittedLabel(lines=2)
        self._job = self.job(previews=True)
        self._job.overdue.connect(self._fade)
        self._job.done.connect(self._draw)
        self._job.previewed.connect(self._draw)
        self.setLayout(column((self.plot, 1), self.summary))

    def table(self) -> Iterable[Sequence[Any]]:
        return self.plot.table()

    def refresh(self, answer: Answer) -> None:
        self.plot.setMarker(answer.design.signal.distance)
        self._job.request(partial(_ranges_of, answer))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.summary.setLines(lines_under_a_plot(self, most=3))

    def _fade(self) -> None:
        self.plot.setStale()
        self.summary.setEnabled(False)

    def _draw(self, ranges: _Ranges) -> None:
        answer = ranges.answer
        design = answer.design
        other_time = next(time for time in TIMES if time != design.signal.time)
        lines = _lines(ranges, other_time, Colours.of(self))
        measure = measures_for(design.receiver)["loudness"]
        distance = input_scale(
            "Distance from the station", DISTANCE, logarithmic=True, imperial=answer.imperial, symbol="m"
        )
        self.plot.setLines(distance, measure_scale(measure), lines, measure.floor)
        self.plot.setNotes(Notes(model_note(design), key=f"Thin lines: {WHEN[other_time]}"))
        self.summary.setText(range_sentences(design, ranges.by_time, answer.selected, answer.imperial))
        self.summary.setEnabled(True)

    def _move(self, distance: float, gesture: object) -> None:
        to_three_figures = float(f"{distance:.3g}")
        moved = self.document.design.edited(("signal", "distance"), to_three_figures)
        self.document.edit(moved, "Distance", gesture)


def _ranges_of(answer: Answer) -> _Ranges:
    by_time = {time: against_distance(answer.design, time) for time in TIMES}
    return _Ranges(answer, by_time)


def _lines(ranges: _Ranges, other_time: str, colours: Colours) -> list[Line]:
    """Each antenna at the design's time of day, each again thinly at the other time, and the threshold."""
    design = ranges.answer.design
    curves, _ = ranges.by_time[design.signal.time]
    other_curves, _ = ranges.by_time[other_time]
    lines = antenna_lines(design, curves, colours)
    for line in antenna_lines(design, other_curves, colours):
        line.pen.setWidthF(1)
        lines.append(line._replace(name=f"{line.name} {WHEN[other_time]}", is_minor=True))
    words = words_for(design.receiver)
    threshold = np.full(len(curves.x), words.scale.threshold)
    lines.append(Line(words.just_perceived, curves.x, threshold, guide_pen(colours.muted)))
    return [line._replace(y=as_plotted(design.receiver, line.y)) for line in lines]
