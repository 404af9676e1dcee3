"""Loudness against distance from the station, by day and at night."""

import numpy as np

from ...analysis.compare.curves import Curves, against_distance, as_plotted, measures_for
from ...design.inputs.units import DISTANCE
from ...design.model import Design
from ...design.station import TIMES
from ...report.loads import words_for
from ...report.stations import range_text
from ...report.verdict import WHEN
from ..document import Document
from ..state import Answer
from ..theme import Colours
from ..widgets.fitted_label import FittedLabel
from ..widgets.layout import column
from ..widgets.plot import Line, Plot, guide_pen
from ..widgets.plot_axis import input_scale
from .page import Page
from .plots import antenna_lines, measure_scale

Found = tuple[Design, dict[str, tuple[Curves, list[float | None]]]]


class DistancePage(Page):
    WANTS_ROOM = True

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.figure = self.plot = Plot("Loudness against distance", movable=True)
        self.plot.markerMoved.connect(self._move)
        self.summary = FittedLabel(3)
        self._job = self.job(previews=True)
        self._job.overdue.connect(self._fade)
        self._job.done.connect(self._draw)
        self._job.previewed.connect(self._draw)
        self.setLayout(column((self.plot, 1), self.summary, margin=4))

    def refresh(self, answer: Answer) -> None:
        design = answer.design
        self._set_scales(design)
        self.plot.setMarker(design.signal.distance)
        self._job.request(lambda: (design, {time: against_distance(design, time) for time in TIMES}))

    def _set_scales(self, design: Design) -> None:
        x = input_scale("Distance (m)", DISTANCE, True, self.document.imperial)
        self.plot.setScales(x, measure_scale(measures_for(design.receiver)["loudness"]))

    def _fade(self) -> None:
        self.plot.setStale()
        self.summary.setEnabled(False)

    def _draw(self, found: Found) -> None:
        (design, by_time), colours = found, Colours.of(self)
        now, other = design.signal.time, next(time for time in TIMES if time != design.signal.time)
        lines, distances = antenna_lines(design, by_time[now][0], colours), by_time[now][0].x
        for line in antenna_lines(design, by_time[other][0], colours):
            line.pen.setWidthF(0.8)
            lines.append(line._replace(name=f"{line.name} {WHEN[other]}", in_legend=False))
        lines.append(Line(f"Thin: {WHEN[other]}", distances[:0], distances[:0], colours.pen(0.7)))
        words = words_for(design.receiver)
        threshold = np.full(len(distances), words.scale.threshold)
        lines.append(Line(words.just_perceived, distances, threshold, guide_pen(colours)))
        lines = [line._replace(y=as_plotted(design.receiver, line.y)) for line in lines]
        self._set_scales(design)
        self.plot.setLines(lines, measures_for(design.receiver)["loudness"].floor)
        self.summary.setText(range_text(design, by_time, self.document.imperial))
        self.summary.setEnabled(True)

    def _move(self, distance: float, gesture: object) -> None:
        self.document.edit(
            self.document.design.edited(("signal", "distance"), float(f"{distance:.3g}")), "Distance", gesture
        )
