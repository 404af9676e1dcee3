"""Stations on the dial and on the compass. Each drawing returns where it has put them."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor

from ...design.inputs.units import DISTANCE, FREQUENCY, MILE
from ...physics.constants import Array
from ...report.loads import Words
from ...report.text import brief
from .pen import Pen, Point

_PATTERN_DB = 30
# The compass has a ring for each tenfold distance, in kilometres or miles.
_RINGS, _CENTRE, _EDGE = (10, 100, 1000), 2, 4000
CLEAR = "clear"
SPOILT = "not clear"
OFF_TUNE = "off tune"
TOO_WEAK = "too weak"
_MARKS = {CLEAR: "●", SPOILT: "✖", OFF_TUNE: "△", TOO_WEAK: "○"}
# With fewer stations than this, those too weak to hear are named too.
_FEW = 12


class Pin(NamedTuple):
    station: int
    name: str
    frequency: float
    distance: float
    bearing: float
    level: float
    state: str
    is_tuned: bool


def draw_notice(pen: Pen, text: str) -> None:
    pen.text(text, (pen.area.center().x(), pen.area.center().y()), room=pen.area.width() - 8)


def draw_dial(pen: Pen, pins: Sequence[Pin], colour: QColor, words: Words) -> dict[int, Point]:
    """The level over frequency, with as many names as have room."""
    box, grey = pen.area.adjusted(3 * pen.em, 2.2 * pen.em, -1.8 * pen.em, -1.5 * pen.em), pen.colours.faint(0.7)
    frequencies = [each.frequency for each in pins] or [1e6]
    step = next(each for each in (5e4, 1e5, 2e5, 5e5, 1e6, 2e6, 5e6) if 7 * each > max(frequencies) - min(frequencies))
    low, high = step * math.floor(min(frequencies) / step - 0.1), step * math.ceil(max(frequencies) / step + 0.1)
    threshold = words.scale.threshold
    top = 20 * math.ceil(max([threshold, *(each.level for each in pins)]) / 20 + 0.2)

    def at(frequency: float, level: float) -> Point:
        return box.left() + box.width() * (frequency - low) / (high - low), box.bottom() - box.height() * max(
            level, 0
        ) / top

    for level in range(0, top + 1, 20):
        pen.line([at(low, level), at(high, level)], pen.colours.faint(0.13))
        pen.text(words.amount(level), (box.left() - 5, at(low, level)[1]), (1, 0.5), grey)
    pen.line([at(low, threshold), at(high, threshold)], pen.colours.faint(0.5))
    for frequency in np.arange(low, high + step / 2, step).tolist():
        pen.text(FREQUENCY.show(frequency), (at(frequency, 0)[0], box.bottom() + 6), (0.5, 0), grey)
    places = {each.station: at(each.frequency, each.level) for each in pins}
    for pin in pins:
        pen.line([at(pin.frequency, 0), places[pin.station]], pen.colours.faint(0.2))
    _draw_marks(pen, pins, places, colour, words, f"{words.perceived} from {words.amount(threshold)} up")
    taken = [QRectF(x - 4, y - 4, 8, 8) for x, y in list(places.values())[:60]]
    for pin in _worth_naming(pins)[:60]:
        x, y = places[pin.station]
        for spot, anchor in ((x, y - 8), (0.5, 1)), ((x + 10, y), (0, 0.5)), ((x - 10, y), (1, 0.5)):
            room = pen.room_for(brief(pin.name), spot, anchor)
            if room.left() > box.left() and not any(map(room.intersects, taken)):
                pen.box(room, pen.colours.background)
                taken.append(pen.text(brief(pin.name), spot, anchor))
                break
    return places


def draw_compass(
    pen: Pen, pins: Sequence[Pin], pattern_db: Array, look: tuple[QColor, bool, str], words: Words
) -> dict[int, Point]:
    """Bearing, and distance on a logarithmic scale, over the antenna's pattern. Names stand at the sides."""
    (colour, imperial, note), grid, grey = look, pen.colours.faint(0.2), pen.colours.faint(0.7)
    radius = min(pen.area.height() / 2 - 1.1 * pen.em, pen.area.width() / 4.8)
    centre, (unit, symbol) = (
        (pen.area.center().x(), pen.area.center().y()),
        (float(MILE), "mi") if imperial else (1e3, "km"),
    )

    def at(bearing: float, share: float) -> Point:
        angle = math.radians(bearing)
        return centre[0] + radius * share * math.sin(angle), centre[1] - radius * share * math.cos(angle)

    def share_of(distance: float) -> float:
        return min(max(math.log(distance / unit / _CENTRE, _EDGE / _CENTRE), 0.03), 1)

    shade, shares = QColor(colour), np.maximum(1 + pattern_db / _PATTERN_DB, 0)
    shade.setAlpha(30)
    pen.fill([at(*each) for each in zip(np.linspace(0, 360, len(shares)), shares, strict=True)], shade)
    for ring in (*_RINGS, _EDGE):
        pen.circle(centre, radius * share_of(ring * unit), outline=grid)
    for ring in _RINGS:
        pen.text(f"{ring:,} {symbol}", at(0, share_of(ring * unit)), (0.5, 1), grey)
    for bearing, name, anchor in (
        (0, "N", (0.5, 1)),
        (90, "E", (-0.3, 0.5)),
        (180, "S", (0.5, 0)),
        (270, "W", (1.3, 0.5)),
    ):
        pen.text(name, at(bearing, 1), anchor, grey)
    if heard := [each.distance for each in pins if each.state == CLEAR]:
        pen.circle(centre, radius * share_of(max(heard)), outline=colour)
        pen.text(f"Ring: {words.farthest}", (pen.area.right() - 6, pen.area.bottom() - 2), (1, 1), grey)
    places = {each.station: at(each.bearing, share_of(each.distance)) for each in pins}
    for side in -1, 1:
        named = [each for each in _worth_naming(pins) if (each.bearing % 360 < 180) == (side > 0)]
        _name_beside(pen, named, places, side * (radius + 1.4 * pen.em), imperial)
    _draw_marks(pen, pins, places, colour, words, "")
    pen.text(note, (pen.area.left() + 6, pen.area.bottom() - 2), (0, 1), grey)
    return places


def _worth_naming(pins: Sequence[Pin]) -> list[Pin]:
    return [each for each in pins if each.state != TOO_WEAK or len(pins) < _FEW]


def _name_beside(pen: Pen, pins: Sequence[Pin], places: dict[int, Point], offset: float, imperial: bool) -> None:
    """The loudest that have room, in a column that far from the centre, each with a line to its mark."""
    top, bottom, step = pen.area.top() + 2.2 * pen.em, pen.area.bottom() - 3 * pen.em, 1.1 * pen.em
    shown = sorted(pins[: max(int((bottom - top) / step), 0)], key=lambda each: places[each.station][1])
    room, x, y = pen.area.width() / 2 - abs(offset) - 6, pen.area.center().x() + offset, top - step
    for place, pin in enumerate(shown):
        y = min(max(places[pin.station][1], y + step), bottom - step * (len(shown) - 1 - place))
        pen.line([places[pin.station], (x - math.copysign(3, offset), y)], pen.colours.faint(0.25))
        far = f", {DISTANCE.show(pin.distance, imperial, 2)}"
        name = pen.metrics.elidedText(pin.name, Qt.TextElideMode.ElideRight, room - pen.metrics.horizontalAdvance(far))
        pen.text(name + far, (x, y), (offset < 0, 0.5))


def _draw_marks(
    pen: Pen, pins: Sequence[Pin], places: dict[int, Point], colour: QColor, words: Words, note: str
) -> None:
    colours = {CLEAR: colour, SPOILT: pen.colours.alert, OFF_TUNE: pen.colours.text, TOO_WEAK: pen.colours.faint(0.55)}
    for pin in reversed(pins):
        pen.text(_MARKS[pin.state], places[pin.station], colour=colours[pin.state])
        if pin.is_tuned:
            pen.circle(places[pin.station], 8, outline=pen.colours.text)
    x, y = pen.area.left() + 6, pen.area.top() + 0.8 * pen.em
    for state, mark in _MARKS.items():
        if any(pin.state == state for pin in pins):
            name = words.marked if state == CLEAR else state
            x = pen.text(f"{mark} {name}", (x, y), (0, 0.5), colours[state]).right() + 8
    pen.text(note, (pen.area.right() - 6, y), (1, 0.5), pen.colours.faint(0.7))
