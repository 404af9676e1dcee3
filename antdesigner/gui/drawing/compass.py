"""Stations on the compass: bearing, and distance on a logarithmic scale, over the antenna's pattern."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor

from ...design.inputs.units import DISTANCE, MILE
from ...report.loads import Words
from .pen import Pen, Point
from .stations import CLEAR, KEY_HEIGHT, Marks, Pin, draw_key, draw_marks, names_of, worth_naming

_PATTERN_DB = 30
# In kilometres or miles. There is a ring for each tenfold distance.
_RINGS = (10, 100, 1000)
_CENTRE = 2
_EDGE = 4000
# Near enough to upright for the rings' labels to stand clear of one another.
_LABEL_BEARINGS = (0, 180, 30, 330, 150, 210)
# In lines of text: from the rim to a column of names, and the least width of that column.
_TO_THE_NAMES = 1.6
_FOR_THE_NAMES = 10
# In a smaller circle, labels on the inner rings would hide the nearest stations.
_ROOMY_RADIUS = 7


class Pickup(NamedTuple):
    """The antenna's pattern in dB, all the way round from north, and the words that explain it."""

    levels: Sequence[float]
    note: str


def draw_compass(
    pen: Pen, pins: Sequence[Pin], pickup: Pickup, colour: QColor, words: Words, imperial: bool
) -> dict[int, Point]:
    """Names stand at the sides. It returns where it has put each station."""
    rose = _Rose(pen, imperial)
    rose.draw_pattern(pickup.levels, colour)
    rose.draw_rings()
    pen.text(pickup.note, (pen.area.left(), pen.area.bottom()), (0, 1), pen.colours.muted)
    if clear := [each.distance for each in pins if each.state == CLEAR]:
        pen.circle(rose.centre, rose.radius * rose.share_of(max(clear)), outline=colour)
        note = "Coloured ring: the farthest\nstation marked ●"
        pen.text(note, (pen.area.right(), pen.area.bottom()), (1, 1), pen.colours.muted)
    places = {each.station: rose.at(each.bearing, rose.share_of(each.distance)) for each in pins}
    for side in -1, 1:
        named = [each for each in worth_naming(pins) if (each.bearing % 360 < 180) == (side > 0)]
        _name_beside(pen, named, places, side * (rose.radius + _TO_THE_NAMES * pen.em), imperial)
    # A weak station may lie under a ring's label, but one that is heard lies on top.
    heard = worth_naming(pins)
    heard_stations = {each.station for each in heard}
    draw_marks(pen, [each for each in pins if each.station not in heard_stations], places, colour)
    rose.label_points()
    rose.label_rings(Marks(pen, heard, places))
    draw_marks(pen, heard, places, colour)
    draw_key(pen, pins, colour, words)
    return places


class _Rose:
    def __init__(self, pen: Pen, imperial: bool) -> None:
        self._pen = pen
        self._unit = float(MILE) if imperial else 1e3
        self._symbol = "mi" if imperial else "km"
        room = pen.area.adjusted(0, KEY_HEIGHT * pen.em, 0, 0)
        self.centre = (room.center().x(), room.center().y())
        between_the_names = room.width() / 2 - (_TO_THE_NAMES + _FOR_THE_NAMES) * pen.em
        self.radius = max(min(room.height() / 2 - 1.15 * pen.em, between_the_names), pen.em)

    def at(self, bearing: float, share: float) -> Point:
        """`share` is of the radius."""
        x, y = self.centre
        angle = math.radians(bearing)
        return x + self.radius * share * math.sin(angle), y - self.radius * share * math.cos(angle)

    def share_of(self, distance: float) -> float:
        share = math.log(distance / self._unit / _CENTRE, _EDGE / _CENTRE)
        return min(max(share, 0.03), 1)

    def draw_pattern(self, levels: Sequence[float], colour: QColor) -> None:
        shade = QColor(colour)
        shade.setAlpha(36)
        shares = np.maximum(1 + np.array(levels) / _PATTERN_DB, 0)
        bearings = np.linspace(0, 360, len(shares))
        self._pen.fill(map(self.at, bearings, shares), shade)

    def draw_rings(self) -> None:
        pen = self._pen
        for ring in (*_RINGS, _EDGE):
            pen.circle(self.centre, self.radius * self.share_of(ring * self._unit), outline=pen.colours.faint(0.25))

    def label_points(self) -> None:
        outside = 1 + 0.6 * self._pen.em / self.radius
        for quarter, name in enumerate("NESW"):
            self._label(name, self._pen.room_for(name, self.at(90 * quarter, outside), (0.5, 0.5)))

    def label_rings(self, marks: Marks) -> None:
        """Along the bearing on which the labels cover fewest marks."""
        choices = [self._ring_labels(each) for each in _LABEL_BEARINGS]
        labels = min(choices, key=lambda choice: sum(map(marks.under, choice.values())))
        for text, room in labels.items():
            self._label(text, room)

    def _label(self, text: str, room: QRectF) -> None:
        """On a ground of its own, so that no line strikes it through."""
        self._pen.box(room, self._pen.colours.background)
        self._pen.text(text, (room.center().x(), room.center().y()), colour=self._pen.colours.muted)

    def _ring_labels(self, bearing: float) -> dict[str, QRectF]:
        labels = {}
        is_roomy = self.radius >= _ROOMY_RADIUS * self._pen.em
        for ring in _RINGS if is_roomy else _RINGS[-1:]:
            text = f"{ring:,} {self._symbol}"
            place = self.at(bearing, self.share_of(ring * self._unit))
            labels[text] = self._pen.room_for(text, place, (0.5, 0.5))
        return labels


def _name_beside(pen: Pen, pins: Sequence[Pin], places: Mapping[int, Point], offset: float, imperial: bool) -> None:
    """The loudest that have room, in a column that far from the centre, each with a line to its mark."""
    top = pen.area.top() + (KEY_HEIGHT + 0.7) * pen.em
    bottom = pen.area.bottom() - 3 * pen.em
    step = 1.15 * pen.em
    count = max(int((bottom - top) / step) + 1, 0)
    shown = sorted(pins[:count], key=lambda each: places[each.station][1])
    room = pen.area.width() / 2 - abs(offset) - 2
    x = pen.area.center().x() + offset
    y = top - step
    for place, pin in enumerate(shown):
        _, level_with_its_mark = places[pin.station]
        lowest = bottom - step * (len(shown) - 1 - place)
        y = min(max(level_with_its_mark, y + step), lowest)
        pen.line([places[pin.station], (x - math.copysign(3, offset), y)], pen.colours.faint(0.25))
        pen.text(_label_for(pen, pin, room, imperial), (x, y), (offset < 0, 0.5), room=room)


def _label_for(pen: Pen, pin: Pin, room: float, imperial: bool) -> str:
    """The fullest that fits."""
    distance = DISTANCE.show(pin.distance, imperial, 2)
    labels = [f"{name}, {distance}" for name in names_of(pin)] + names_of(pin)
    return next((each for each in labels if pen.metrics.horizontalAdvance(each) <= room), labels[-1])
