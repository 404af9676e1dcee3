"""Stations on the compass, over a map that is centred on the listener. A straight line from the centre is a path."""

import math
from collections.abc import Mapping, Sequence
from operator import attrgetter
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainterPath

from ...design.inputs.units import DISTANCE
from ...report.loads import Words
from .coast import Scale
from .pen import BOTTOM_LEFT, BOTTOM_RIGHT, MIDDLE_LEFT, MIDDLE_RIGHT, TOP_RIGHT, Anchor, Pen, Point, translucent
from .rose import CORNER_HEIGHT, CORNER_WIDTH, Rose
from .stations import CLEAR, TOO_WEAK, Marks, Pin, draw_key_in_the_corner, draw_marks, names_of, worth_naming

_PATTERN_DB = 30
# Of the radius, so that an even pattern is not lost in the rim.
_PATTERN_SIZE = 0.96
# In lines of text: from the rim to a column of names, and the least width of that column.
_TO_THE_NAMES = 1.0
_FOR_THE_NAMES = 7.5
# More names than these would hide the map, with their lines or themselves.
_MOST_IN_A_COLUMN = 8
_MOST_ON_THE_MAP = 30
# So many of the best stations have a full mark, whether or not they are clear.
_FOREMOST = 30
# Where a name may stand, in steps across and down from its mark: right, left, above, below, and on the slant.
_SIDES = ((1, 0), (-1, 0), (0, -1), (0, 1), (1, -1), (-1, -1), (1, 1), (-1, 1))


class Pickup(NamedTuple):
    """The antenna's pattern in dB, all the way round from north, and the words that explain it."""

    levels: Sequence[float]
    note: str


class Map(NamedTuple):
    """`sea` is None if the position is not known. `crossings` are where the tuned station's path is over sea: each
    from and to, in metres from the listener.
    """

    scale: Scale
    sea: QPainterPath | None
    crossings: Sequence[tuple[float, float]]
    note: str


def draw_compass(
    pen: Pen, pins: Sequence[Pin], ground: Map, pickup: Pickup, colour: QColor, words: Words, imperial: bool
) -> dict[int, Point]:
    """Draw the map and the stations, and return where each station is."""
    rose = Rose(pen, ground.scale, imperial)
    named, crowd = _foremost_and_the_rest(pins, ground.scale.edge)
    shown = named + crowd
    places = {pin.station: rose.place_of(pin.bearing, pin.distance) for pin in shown}
    clear_distances = [pin.distance for pin in pins if pin.state == CLEAR]

    if ground.sea is not None:
        pen.circle(rose.centre, rose.radius, pen.colours.land)
        pen.shape(ground.sea, rose.centre, rose.radius, fill=pen.colours.sea, outline=pen.colours.shore)
    rose.draw_rings()
    _draw_pattern(pen, rose, pickup.levels, colour)
    if clear_distances:
        rose.draw_ring(max(clear_distances), translucent(colour, 0.55))
    draw_marks(pen, crowd, places, colour, faint=True)

    rose.place_the_points()
    are_rings_labelled = rose.place_ring_labels(Marks(pen, shown, places))
    for text, room in rose.labels:
        rose.write(text, room, pen.colours.muted)
    if named and named[0].is_tuned:
        _draw_path(pen, rose, named[0], ground.crossings)
    beside_the_rim = pen.area.width() / 2 - rose.radius
    if beside_the_rim >= (_TO_THE_NAMES + _FOR_THE_NAMES) * pen.em:
        _name_at_the_sides(pen, rose, named, places, imperial)
    else:
        _name_on_the_map(pen, rose, named, places)
    pen.circle(rose.centre, 0.2 * pen.em, fill=pen.colours.text, outline=pen.colours.background)
    draw_marks(pen, named, places, colour)

    notes = []
    if not are_rings_labelled:
        notes.append(rose.key_to_the_rings())
    if any(pin.distance > ground.scale.edge for pin in shown):
        notes.append(rose.key_to_the_rim())
    if clear_distances:
        notes.append("Coloured ring: farthest ● station")
    draw_key_in_the_corner(pen, shown, colour, words, width=CORNER_WIDTH * pen.em)
    _write_in_the_corner(pen, ground.note, TOP_RIGHT)
    _write_in_the_corner(pen, pickup.note, BOTTOM_LEFT)
    _write_in_the_corner(pen, "\n".join(notes), BOTTOM_RIGHT)
    return places


def _foremost_and_the_rest(pins: Sequence[Pin], edge: float) -> tuple[list[Pin], list[Pin]]:
    """The foremost are the tuned station, the farthest clear one, and the best of the others, in that order.

    Of the rest, those that are both too weak and off the map are left out.
    """
    tuned = [each for each in pins if each.is_tuned]
    clear = [each for each in pins if each.state == CLEAR]
    by_distance = sorted(clear, key=attrgetter("distance"))
    farthest = by_distance[-1:]
    best = worth_naming(pins)[:_FOREMOST]
    # A dictionary keeps the order, and drops the repeats.
    foremost = dict.fromkeys([*tuned, *farthest, *clear, *best])
    worth_marking = [each for each in pins if each.state != TOO_WEAK or each.distance <= edge]
    rest = [each for each in worth_marking if each not in foremost]
    return list(foremost), rest


def _write_in_the_corner(pen: Pen, text: str, corner: Anchor) -> None:
    pen.text(text, corner.point_in(pen.area), corner, pen.colours.muted)


def _draw_pattern(pen: Pen, rose: Rose, levels: Sequence[float], colour: QColor) -> None:
    shares = _PATTERN_SIZE * np.maximum(1 + np.array(levels) / _PATTERN_DB, 0)
    bearings = np.linspace(0, 360, len(shares))
    pen.dashes(map(rose.at, bearings, shares), colour, width=1.2)


def _draw_path(pen: Pen, rose: Rose, tuned: Pin, crossings: Sequence[tuple[float, float]]) -> None:
    """The line to the tuned station, with a band under it wherever it crosses the sea."""
    for near_shore, far_shore in crossings:
        over_the_sea = [rose.place_of(tuned.bearing, near_shore), rose.place_of(tuned.bearing, far_shore)]
        pen.band(over_the_sea, pen.colours.sea_path, width=0.4 * pen.em)
    station = rose.place_of(tuned.bearing, tuned.distance)
    pen.line([rose.centre, station], pen.colours.text, width=1.3)


def _name_on_the_map(pen: Pen, rose: Rose, pins: Sequence[Pin], places: Mapping[int, Point]) -> None:
    """Name the first stations that have room beside their marks. The tuned one is named even over other marks."""
    marks = Marks(pen, pins, places)
    for pin in pins[:_MOST_ON_THE_MAP]:
        shortest_name = names_of(pin)[-1]
        gap = (0.65 if pin.is_tuned else 0.4) * pen.em
        rooms = _rooms_round(pen, shortest_name, places[pin.station], gap)
        free_rooms = [room for room in rooms if rose.is_free(room)]
        if not free_rooms:
            continue
        best = min(free_rooms, key=marks.under)
        if pin.is_tuned or not marks.under(best):
            rose.labels.append((shortest_name, best))
            rose.write(shortest_name, best, pen.colours.text)


def _rooms_round(pen: Pen, name: str, mark: Point, gap: float) -> list[QRectF]:
    """The room that a name would take on each side of its mark."""
    x, y = mark
    rooms = []
    for across, down in _SIDES:
        facing_the_mark = Anchor((1 - across) / 2, (1 - down) / 2)
        rooms.append(pen.room_for(name, (x + across * gap, y + down * gap), facing_the_mark))
    return rooms


def _name_at_the_sides(pen: Pen, rose: Rose, pins: Sequence[Pin], places: Mapping[int, Point], imperial: bool) -> None:
    offset = rose.radius + _TO_THE_NAMES * pen.em
    western = [pin for pin in pins if pin.bearing % 360 >= 180]
    eastern = [pin for pin in pins if pin.bearing % 360 < 180]
    _name_in_a_column(pen, western, places, -offset, imperial)
    _name_in_a_column(pen, eastern, places, offset, imperial)


def _name_in_a_column(
    pen: Pen, pins: Sequence[Pin], places: Mapping[int, Point], offset: float, imperial: bool
) -> None:
    """Name the first stations that have room, `offset` to the right of the centre, each with a line to its mark."""

    def level_of(pin: Pin) -> float:
        _, y = places[pin.station]
        return y

    clear_of_the_corners = (CORNER_HEIGHT + 0.6) * pen.em
    top = pen.area.top() + clear_of_the_corners
    bottom = pen.area.bottom() - clear_of_the_corners
    step = 1.1 * pen.em
    rows = max(int((bottom - top) / step) + 1, 0)
    shown = sorted(pins[: min(rows, _MOST_IN_A_COLUMN)], key=level_of)

    room = pen.area.width() / 2 - abs(offset) - 2
    x = pen.area.center().x() + offset
    line_end = x - math.copysign(3, offset)
    anchor = MIDDLE_RIGHT if offset < 0 else MIDDLE_LEFT
    y = top - step
    for row, pin in enumerate(shown):
        rows_below = len(shown) - 1 - row
        highest = y + step
        lowest = bottom - step * rows_below
        y = min(max(level_of(pin), highest), lowest)
        pen.line([places[pin.station], (line_end, y)], translucent(pen.colours.text, 0.16))
        pen.text(_label_for(pen, pin, room, imperial), (x, y), anchor, room=room)


def _label_for(pen: Pen, pin: Pin, room: float, imperial: bool) -> str:
    """The fullest label that fits, or else the shortest."""
    distance = DISTANCE.show(pin.distance, imperial, 2)
    names = names_of(pin)
    labels = [f"{name}, {distance}" for name in names] + names
    fitting = (label for label in labels if pen.metrics.horizontalAdvance(label) <= room)
    return next(fitting, labels[-1])
