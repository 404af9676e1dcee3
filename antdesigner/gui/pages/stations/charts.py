"""The chosen antenna's stations on the dial and on the compass."""

import math
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import Any

import numpy as np
from PySide6.QtGui import QColor, QMouseEvent

from ....analysis.listen.on_the_dial import on_the_dial, tuned_to
from ....analysis.listen.stations import Ranking, heading_of, pattern
from ....analysis.signal_path.waves import signal_waves
from ....design.model import Design
from ....formats.json_results import stations_rows
from ....report.loads import words_for
from ....report.text import one_line
from ...document import Document
from ...drawing.pen import Pen
from ...drawing.stations import CLEAR, OFF_TUNE, SPOILT, TOO_WEAK, Pin, draw_compass, draw_dial, draw_notice
from ...state import Answer
from ...theme import Colours
from ...widgets.canvas import Canvas
from ...widgets.layout import column
from ..page import Page

_REACH, _MOST_PINS = 15, 400
Chart = Callable[[Pen], dict[int, tuple[float, float]]]


class ChartPage(Page):
    """A click on a station tunes to it. `places` has where each was last drawn."""

    SHOWS_THE_EXTRAS = True
    WANTS_ROOM = True

    def __init__(self, document: Document, name: str) -> None:
        super().__init__(document)
        self.figure = self.canvas = Canvas(name)
        self.places: dict[int, tuple[float, float]] = {}
        self.setLayout(column(self.canvas, margin=4))
        self._job = self.job(previews=True)
        for signal in self._job.done, self._job.previewed:
            signal.connect(self._draw)

    def table(self) -> Iterable[Sequence[Any]]:
        return stations_rows(self.document.design, self.document.answer.ranking) if self.document.answer.ranking else []

    def refresh(self, answer: Answer) -> None:
        design = answer.design
        ranking = answer.ranking
        if ranking and design.antennas:
            colour = Colours.of(self).antenna(design.colours[answer.selected])
            self._job.request(partial(self.chart, design, ranking, answer.selected, colour, answer.imperial))
        else:
            self._job.cancel()
            self.places = {}
            notice = (
                "…"
                if design.stations.list and design.antennas
                else "This needs an antenna, and some stations from the Stations view."
            )
            self.canvas.setDrawing(partial(draw_notice, text=answer.problem or notice))

    @staticmethod
    def chart(design: Design, ranking: Ranking, index: int, colour: QColor, imperial: bool) -> Chart:
        """Called on another thread."""
        raise NotImplementedError

    def _draw(self, chart: Chart) -> None:
        self.places = {}
        self.canvas.setDrawing(lambda pen: self.places.update(chart(pen)))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        click = self.canvas.mapFrom(self, event.position())
        apart = {station: math.dist(place, (click.x(), click.y())) for station, place in self.places.items()}
        if apart and min(apart.values()) < _REACH and self.document.is_current and not self._job.busy:
            self.document.edit(tuned_to(self.document.design, min(apart, key=apart.__getitem__)), "Tune to station")


def _pins(design: Design, ranking: Ranking, index: int) -> list[Pin]:
    """Those on the air, the clear ones first."""
    hearing, listed, tuned = ranking.antennas[index], design.stations.list, on_the_dial(design).station
    states = np.select([hearing.clear, hearing.breaks_through, hearing.audible], [CLEAR, OFF_TUNE, SPOILT], TOO_WEAK)
    levels = np.where(hearing.clear, hearing.clear_level, hearing.level)
    figures = np.transpose([ranking.frequency, ranking.distance, ranking.bearing, levels])
    return [
        Pin._make([each, one_line(listed[each].name), *figures[each].tolist(), states[each], each == tuned])
        for each in np.argsort(-hearing.merit)[:_MOST_PINS].tolist()
        if listed[each].power_at(ranking.time)
    ]


class DialPage(ChartPage):
    def __init__(self, document: Document) -> None:
        super().__init__(document, "Stations on the dial")

    @staticmethod
    def chart(design: Design, ranking: Ranking, index: int, colour: QColor, imperial: bool) -> Chart:
        return partial(draw_dial, pins=_pins(design, ranking, index), colour=colour, words=words_for(design.receiver))


class CompassPage(ChartPage):
    def __init__(self, document: Document) -> None:
        super().__init__(document, "Stations on the compass")

    @staticmethod
    def chart(design: Design, ranking: Ranking, index: int, colour: QColor, imperial: bool) -> Chart:
        antenna, turn = design.antennas[index], np.arange(0, 361, 3.0)
        heading = heading_of(antenna, design.signal.bearing or 0)
        levels = pattern(design, antenna, design.signal.frequency, signal_waves(design), turn - heading)
        note = "Shaded: its pickup,\n" + (
            "with no heading set" if antenna.bearing is None else f"heading {heading:.0f}°"
        )
        pins = [each for each in _pins(design, ranking, index) if not math.isnan(each.bearing)]
        words = words_for(design.receiver)
        return partial(draw_compass, pins=pins, pattern_db=levels, look=(colour, imperial, note), words=words)
