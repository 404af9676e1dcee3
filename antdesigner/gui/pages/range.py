"""Loudness against distance from the station."""

from functools import partial

import numpy as np

from ...analysis.compare.curves import ASSUMED_POWER, Curves, against_distance
from ...analysis.signal_path.loudness import AUDIBLE
from ...design.inputs.units import DISTANCE, POWER
from ...design.model import Design
from ...report.stations import DAYTIME_ONLY
from ...report.text import one_line
from ..document import Document
from ..jobs import Job
from ..theme import Colours
from ..widgets.elided_label import ElidedLabel
from ..widgets.layout import column
from ..widgets.plot import Line, Plot, guide_pen
from ..widgets.plot_axis import input_scale, si_scale
from .page import QUIETEST, Page, antenna_lines


class DistancePage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.figure = self.plot = Plot("Loudness against distance", movable=True)
        self.plot.markerMoved.connect(self._move)
        self.summary = ElidedLabel(2)
        self._job = Job(self, previews=True)
        self._job.started.connect(self._fade)
        self._job.done.connect(self._draw)
        self._job.previewed.connect(partial(self._draw, stale=True))
        self.setLayout(column((self.plot, 1), self.summary, margin=4))

    def refresh(self) -> None:
        design = self.document.design
        x = input_scale("Distance (m)", DISTANCE, True, self.document.imperial)
        self.plot.setScales(x, si_scale("Loudness (dB)", "dB", False))
        self.plot.setMarker(design.signal.distance)
        self._job.request(lambda: (design, *against_distance(design)))

    def _fade(self) -> None:
        self.plot.setStale()
        self.summary.setEnabled(False)

    def _draw(self, found: tuple[Design, Curves, list[float | None]], stale: bool = False) -> None:
        (design, curves, ranges), colours = found, Colours.of(self)
        threshold = Line("Just audible", curves.x, np.full(len(curves.x), AUDIBLE), guide_pen(colours))
        self.plot.setLines([*antenna_lines(design, curves, colours), threshold], QUIETEST, stale)
        ends = []
        for antenna, reach, line in zip(design.antennas, ranges, curves.lines, strict=True):
            where = (
                f"at {DISTANCE.show(reach, self.document.imperial, 2)}"
                if reach
                else "beyond this plot"
                if line[0] > AUDIBLE
                else "at once"
            )
            ends.append(f"on {one_line(antenna.name)} {where}")
        power = POWER.show(design.signal.power or ASSUMED_POWER) + " (assumed)" * (design.signal.power is None)
        self.summary.setText(f"{power} falls silent {', '.join(ends)}. {DAYTIME_ONLY}" if ends else "")
        self.summary.setEnabled(not stale)

    def _move(self, distance: float, gesture: object) -> None:
        self.document.edit(
            self.document.design.edited(("signal", "distance"), float(f"{distance:.3g}")), "Distance", gesture
        )
