"""What the dial and the compass have in common: the stations' marks, their names and the key."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor

from ...report.loads import Words
from .pen import TOP_LEFT, Pen, Point, translucent

CLEAR = "clear"
SPOILT = "mixed or drowned"
OFF_TUNE = "off tune, breaks through"
TOO_WEAK = "too weak"
_SIGNS = {CLEAR: "●", SPOILT: "✖", OFF_TUNE: "△", TOO_WEAK: "○"}
# With fewer stations than this, those too weak to hear are named too.
_FEW = 12
# In lines of text.
KEY_HEIGHT = 1.4
_MARK_RADIUS = 0.27
_TUNED_RADIUS = 0.55
# The size and the opacity of a faint mark, against those of the others.
_FAINT = 0.6


class Pin(NamedTuple):
    """A station as it is drawn. `station` is the key under which a drawing returns its place."""

    station: int
    name: str
    frequency: float
    distance: float
    bearing: float
    level: float
    state: str
    is_tuned: bool


class Marks:
    """Where the stations' marks are, for labels that must keep off them."""

    def __init__(self, pen: Pen, pins: Sequence[Pin], places: Mapping[int, Point]) -> None:
        centres = [places[each.station] for each in pins]
        self._x = np.array([x for x, _ in centres])
        self._y = np.array([y for _, y in centres])
        self._radii = pen.em * np.array([_TUNED_RADIUS if each.is_tuned else _MARK_RADIUS for each in pins])

    def under(self, label: QRectF) -> int:
        """How many marks a label in that box would touch."""
        across = np.abs(self._x - label.center().x()) < label.width() / 2 + self._radii
        down = np.abs(self._y - label.center().y()) < label.height() / 2 + self._radii
        return int(np.count_nonzero(across & down))


def worth_naming(pins: Sequence[Pin]) -> list[Pin]:
    return [each for each in pins if each.state != TOO_WEAK or len(pins) < _FEW]


def names_of(pin: Pin) -> list[str]:
    """The whole name, and then its first word for a tight place. In most lists that word is the call sign."""
    first_word, _, rest = pin.name.partition(" ")
    is_call_sign = first_word.isupper()
    return [pin.name, first_word.rstrip(",")] if rest and is_call_sign else [pin.name]


def draw_marks(pen: Pen, pins: Sequence[Pin], places: Mapping[int, Point], colour: QColor, faint: bool = False) -> None:
    """The first pins lie on top. `faint` marks are small and pale, so that a map shows through a crowd of them."""
    colours = _colours(pen, colour)
    radius = _MARK_RADIUS * pen.em
    if faint:
        radius *= _FAINT
        colours = {state: translucent(shade, _FAINT) for state, shade in colours.items()}
    for pin in reversed(pins):
        _draw_mark(pen, pin.state, places[pin.station], radius, colours[pin.state])
        if pin.is_tuned:
            pen.circle(places[pin.station], _TUNED_RADIUS * pen.em, outline=pen.colours.text)


def draw_key(pen: Pen, pins: Sequence[Pin], colour: QColor, words: Words) -> None:
    """Draw the key in one line, along the top."""
    entries = _key(pen, pins, colour, words)
    width = sum(pen.metrics.horizontalAdvance(text) + pen.em for text in entries) - pen.em
    x = pen.area.center().x() - width / 2
    for text, shade in entries.items():
        pen.text(text, (x, pen.area.top()), TOP_LEFT, shade)
        x += pen.metrics.horizontalAdvance(text) + pen.em


def draw_key_in_the_corner(pen: Pen, pins: Sequence[Pin], colour: QColor, words: Words, width: float) -> None:
    """Draw the key at the top left, in lines of that width."""
    x = 0.0
    y = pen.area.top()
    for text, shade in _key(pen, pins, colour, words).items():
        length = pen.metrics.horizontalAdvance(text)
        if x and x + length > width:
            x = 0.0
            y += pen.em
        pen.text(text, (pen.area.left() + x, y), TOP_LEFT, shade)
        x += length + 0.7 * pen.em


def _key(pen: Pen, pins: Sequence[Pin], colour: QColor, words: Words) -> dict[str, QColor]:
    """The text and the colour of an entry for each kind of mark that is in use."""
    colours = _colours(pen, colour)
    in_use = {each.state for each in pins}
    entries = {}
    for state, sign in _SIGNS.items():
        if state in in_use:
            meaning = words.marked if state == CLEAR else state
            entries[f"{sign} {meaning}"] = colours[state]
    if any(each.is_tuned for each in pins):
        entries["◎ tuned in"] = pen.colours.text
    return entries


def _colours(pen: Pen, colour: QColor) -> dict[str, QColor]:
    return {CLEAR: colour, SPOILT: pen.colours.alert, OFF_TUNE: pen.colours.text, TOO_WEAK: pen.colours.muted}


def _draw_mark(pen: Pen, state: str, at: Point, radius: float, colour: QColor) -> None:
    x, y = at
    if state == CLEAR:
        pen.circle(at, 1.1 * radius, colour)
    elif state == SPOILT:
        arm = 0.75 * radius
        width = 1.8 * radius / (_MARK_RADIUS * pen.em)
        pen.line([(x - arm, y - arm), (x + arm, y + arm)], colour, width)
        pen.line([(x - arm, y + arm), (x + arm, y - arm)], colour, width)
    elif state == OFF_TUNE:
        tip = (x, y - radius)
        pen.line([tip, (x + radius, y + radius), (x - radius, y + radius), tip], colour)
    else:
        pen.circle(at, 0.65 * radius, outline=colour)
