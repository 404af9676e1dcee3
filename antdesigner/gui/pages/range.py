"""Loudness against distance from the station, by day and at night."""

import numpy as np

from ...analysis.compare.curves import Curves, against_distance
from ...analysis.signal_path.loudness import AUDIBLE
from ...design.inputs.units import DISTANCE
from ...design.model import Design
from ...design.station import TIMES
from ...report.stations import range_text
from ...report.verdict import WHEN
from ..document import Document
from ..theme import Colours
from ..widgets.elided_label import ElidedLabel
from ..widgets.layout import column
from ..widgets.plot import Line, Plot, guide_pen
from ..widgets.plot_axis import input_scale, si_scale
from .page import Page
from .plots import QUIETEST, antenna_lines

Found = tuple[Design, dict[str, tuple[Curves, list[float | None]]]]


class DistancePage(Page):
    WANTS_ROOM = True

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.figure = self.plot = Plot("Loudness against distance", movable=True)
        self.plot.markerMoved.connect(self._move)
        self.summary = ElidedLabel(3)
        self._job = self.job(previews=True)
        self._job.overdue.connect(self._fade)
        self._job.done.connect(self._draw)
        self._job.previewed.connect(self._draw)
        self.setLayout(column((self.plot, 1), self.summary, margin=4))

    def refresh(self) -> None:
        design = self.document.design
        x = input_scale("Distance (m)", DISTANCE, True, self.document.imperial)
        self.plot.setScales(x, si_scale("Loudness (dB)", "dB", False))
        self.plot.setMarker(design.signal.distance)
        self._job.request(lambda: (design, {time: against_distance(design, time) for time in TIMES}))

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
        lines.append(Line("Just audible", distances, np.full(len(distances), AUDIBLE), guide_pen(colours)))
        self.plot.setLines(lines, QUIETEST)
        self.summary.setText(range_text(design, by_time, self.document.imperial))
        self.summary.setEnabled(True)

    def _move(self, distance: float, gesture: object) -> None:
        self.document.edit(
            self.document.design.edited(("signal", "distance"), float(f"{distance:.3g}")), "Distance", gesture
        )
