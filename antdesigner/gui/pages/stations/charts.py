"""The chosen antenna's stations on the dial and on the compass."""

import math
from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any

import numpy as np
from PySide6.QtCore import QSizeF
from PySide6.QtGui import QColor, QMouseEvent

from ....analysis.listen.on_the_dial import on_the_dial, tuned_to
from ....analysis.listen.stations import Ranking, heading_of, pattern
from ....analysis.signal_path.waves import signal_waves
from ....design.antennas.antenna import Antenna
from ....design.model import Design
from ....formats.json_results import stations_rows
from ....report.loads import words_for
from ....report.stations import COUNTING
from ....report.text import one_line
from ...document import Document
from ...drawing.compass import Pickup, draw_compass
from ...drawing.dial import draw_dial
from ...drawing.pen import Pen, Point
from ...drawing.stations import CLEAR, OFF_TUNE, SPOILT, TOO_WEAK, Pin
from ...state import Answer
from ...theme import Colours, tip
from ...widgets.canvas import Canvas
from ...widgets.cover import Cover
from ...widgets.layout import column
from ..page import Page
from .map import map_of

# In pixels: how near a click must be to a station.
_REACH = 15
_PATTERN_STEP_DEGREES = 3.0
_MOST_PINS = 400
_NEEDS_STATIONS = "This needs an antenna and some stations. Add your stations in the List view."
_ABOUT_THE_COMPASS = (
    "You are in the middle, and north is up. What is near you is drawn larger. The line is the tuned station's path, "
    "and is thick where it counts as sea."
)
# A drawing with all its arguments but the pen. It returns where it put each station.
Chart = partial[dict[int, Point]]


class ChartPage(Page):
    """A click on a station tunes to it. `places` has where on the canvas each was last drawn."""

    SHOWS_THE_EXTRAS = True

    def __init__(self, document: Document, name: str, help: str) -> None:
        super().__init__(document)
        self.canvas = Canvas(name, QSizeF(50, 24))
        self.figure = self.canvas
        self.canvas.setToolTip(tip(f"{help} Click a station to tune to it."))
        self.notice = Cover(self.canvas)
        self.places: dict[int, Point] = {}
        self._chart: Chart | None = None
        self.setLayout(column(self.canvas))
        self._job = self.job(previews=True)
        for signal in self._job.done, self._job.previewed:
            signal.connect(self._draw)

    def table(self) -> Iterable[Sequence[Any]]:
        answer = self.document.answer
        return stations_rows(answer.design, answer.ranking) if answer.ranking else []

    def refresh(self, answer: Answer) -> None:
        design = answer.design
        ranking = answer.ranking
        if ranking and design.antennas:
            colour = Colours.of(self).antenna(answer.colour)
            self._job.request(partial(self.chart, design, ranking, answer.selected, colour, answer.imperial))
            return
        self._job.cancel()
        self.places = {}
        self._chart = None
        self.canvas.setDrawing(None)
        notice = COUNTING if design.stations.list and design.antennas else _NEEDS_STATIONS
        self.notice.setText(answer.problem or notice)
        self.notice.show()

    @staticmethod
    def chart(design: Design, ranking: Ranking, index: int, colour: QColor, imperial: bool) -> Chart:
        """Make the chart for the antenna with that index. This is called on another thread."""
        raise NotImplementedError

    def _draw(self, chart: Chart) -> None:
        def drawing(pen: Pen) -> None:
            zoom = self.canvas.zoom
            drawn_at = chart(pen)
            self.places = {station: (zoom * x, zoom * y) for station, (x, y) in drawn_at.items()}

        # Hundreds of marks are slow to paint, and most steps of a drag change none of them.
        if self._chart and self._chart.keywords == chart.keywords:
            return
        self._chart = chart
        self.places = {}
        self.notice.hide()
        self.canvas.setDrawing(drawing)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if not self.places or self._job.busy:
            return
        click = self.canvas.mapFrom(self, event.position())
        distances = {station: math.dist(place, (click.x(), click.y())) for station, place in self.places.items()}
        nearest = min(distances, key=distances.__getitem__)
        if distances[nearest] < _REACH:
            design = self.document.answer.design
            self.document.take(design, tuned_to(design, nearest), "Tune to station")


def _pins(design: Design, ranking: Ranking, index: int) -> list[Pin]:
    """A pin for each station that is on the air, the clear ones first. The tuned one is among them, however weak."""
    hearing = ranking.antennas[index]
    tuned = on_the_dial(design).station
    states = np.select([hearing.clear, hearing.breaks_through, hearing.audible], [CLEAR, OFF_TUNE, SPOILT], TOO_WEAK)
    levels = np.where(hearing.clear, hearing.clear_level, hearing.level)
    best = np.argsort(-hearing.merit)[:_MOST_PINS].tolist()
    if tuned is not None and tuned not in best:
        best.append(tuned)
    pins = []
    for number in best:
        station = design.stations.list[number]
        if not station.power_at(ranking.time):
            continue
        pin = Pin(
            station=number,
            name=one_line(station.name),
            frequency=float(ranking.frequency[number]),
            distance=float(ranking.distance[number]),
            bearing=float(ranking.bearing[number]),
            level=float(levels[number]),
            state=states[number],
            is_tuned=number == tuned,
        )
        pins.append(pin)
    return pins


def _pickup(design: Design, antenna: Antenna) -> Pickup:
    """The antenna's pattern, from north round to north again."""
    bearings = np.arange(0, 361, _PATTERN_STEP_DEGREES)
    heading = heading_of(antenna, design.signal.bearing or 0)
    levels = pattern(design, antenna, design.signal.frequency, signal_waves(design), bearings - heading)
    facing = "no heading set" if antenna.bearing is None else f"heading {heading:.0f}°"
    # Rounded, so that a hair's change of pattern does not repaint the compass.
    return Pickup(levels.round(1).tolist(), f"Dashed: where the antenna\npicks up best ({facing})")


class DialPage(ChartPage):
    def __init__(self, document: Document) -> None:
        super().__init__(document, "Stations on the dial", "The higher a station stands, the stronger it comes in.")

    @staticmethod
    def chart(design: Design, ranking: Ranking, index: int, colour: QColor, imperial: bool) -> Chart:
        return partial(draw_dial, pins=_pins(design, ranking, index), colour=colour, words=words_for(design.receiver))


class CompassPage(ChartPage):
    def __init__(self, document: Document) -> None:
        super().__init__(document, "Stations on the compass", _ABOUT_THE_COMPASS)

    @staticmethod
    def chart(design: Design, ranking: Ranking, index: int, colour: QColor, imperial: bool) -> Chart:
        pickup = _pickup(design, design.antennas[index])
        with_a_bearing = [pin for pin in _pins(design, ranking, index) if not math.isnan(pin.bearing)]
        # The compass does not show a station's level, so a change of level must not repaint it.
        pins = [pin._replace(level=0) for pin in with_a_bearing]
        tuned = next((pin.station for pin in pins if pin.is_tuned), None)
        ground = map_of(design, ranking, tuned, imperial)
        words = words_for(design.receiver)
        return partial(
            draw_compass, pins=pins, ground=ground, pickup=pickup, colour=colour, words=words, imperial=imperial
        )
