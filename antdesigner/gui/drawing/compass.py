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
# Where a ring's label may go, the most upright first.
_LABEL_BEARINGS = sorted(range(0, 360, 10), key=lambda bearing: min(bearing % 180, -bearing % 180))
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
    places = {each.station: rose.at(each.bearing, rose.share_of(each.distance)) for each in pins}
    ring_labels = rose.ring_labels(Marks(pen, pins, places))
    notes = [rose.key_to_the_rings()] if rose.is_roomy and len(ring_labels) < len(_RINGS) else []
    if clear := [each.distance for each in pins if each.state == CLEAR]:
        pen.circle(rose.centre, rose.radius * rose.share_of(max(clear)), outline=colour)
        notes += ["Coloured ring: the farthest", "station marked ●"]
    pen.text("\n".join(notes), (pen.area.right(), pen.area.bottom()), (1, 1), pen.colours.muted)
    bottom = pen.area.bottom() - (max(len(notes), 2) + 1) * pen.em
    for side in -1, 1:
        named = [each for each in worth_naming(pins) if (each.bearing % 360 < 180) == (side > 0)]
        _name_beside(pen, named, places, side * (rose.radius + _TO_THE_NAMES * pen.em), bottom, imperial)
    heard = worth_naming(pins)
    heard_stations = {each.station for each in heard}
    draw_marks(pen, [each for each in pins if each.station not in heard_stations], places, colour)
    rose.label_points()
    for text, room in ring_labels.items():
        rose.label(text, room)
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
        self.is_roomy = self.radius >= _ROOMY_RADIUS * pen.em

    def key_to_the_rings(self) -> str:
        inner, middle, outer = _RINGS
        return f"Rings: {inner}, {middle} and {outer:,} {self._symbol}"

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
            self.label(name, self._pen.room_for(name, self.at(90 * quarter, outside), (0.5, 0.5)))

    def label(self, text: str, room: QRectF) -> None:
        """On a ground of its own, so that no line strikes it through."""
        self._pen.box(room, self._pen.colours.background)
        self._pen.text(text, (room.center().x(), room.center().y()), colour=self._pen.colours.muted)

    def ring_labels(self, marks: Marks) -> dict[str, QRectF]:
        """Each in a gap between the stations. A small circle has no key, so its one label may cover the fewest."""
        labels: dict[str, QRectF] = {}
        for ring in _RINGS if self.is_roomy else _RINGS[-1:]:
            text = f"{ring:,} {self._symbol}"
            share = self.share_of(ring * self._unit)
            rooms = [self._pen.room_for(text, self.at(each, share), (0.5, 0.5)) for each in _LABEL_BEARINGS]
            free = [room for room in rooms if self._is_inside(room) and not any(map(room.intersects, labels.values()))]
            best = min(free or rooms[:1], key=marks.under)
            if not self.is_roomy or not marks.under(best):
                labels[text] = best
        return labels

    def _is_inside(self, room: QRectF) -> bool:
        """Clear of the points of the compass, and of the names."""
        return abs(room.center().x() - self.centre[0]) + room.width() / 2 < self.radius


def _name_beside(
    pen: Pen, pins: Sequence[Pin], places: Mapping[int, Point], offset: float, bottom: float, imperial: bool
) -> None:
    """The loudest that have room, in a column that far from the centre, each with a line to its mark."""
    top = pen.area.top() + (KEY_HEIGHT + 0.7) * pen.em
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
