"""Stations on the dial: how strongly each comes in, over its frequency."""

import math
from collections.abc import Mapping, Sequence
from itertools import product

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor

from ...report.loads import Words
from .pen import BOTTOM_MIDDLE, BOTTOM_RIGHT, MIDDLE_LEFT, MIDDLE_RIGHT, TOP_LEFT, TOP_MIDDLE, Pen, Point
from .stations import KEY_HEIGHT, Marks, Pin, draw_key, draw_marks, names_of, worth_naming

_FREQUENCY_STEPS = (5e4, 1e5, 2e5, 5e5, 1e6, 2e6, 5e6)
_MOST_FREQUENCY_STEPS = 7
# Beyond the outermost stations, in steps. With a half on each side, even one station has a figure beside it.
_MARGIN = 0.5
# In dB.
_LEVEL_STEP = 20
# Above the strongest station, in steps.
_HEADROOM = 0.2
_MOST_NAMES = 60
# In lines of text. Names may stand in it.
_RIGHT_MARGIN = 1.5


def draw_dial(pen: Pen, pins: Sequence[Pin], colour: QColor, words: Words) -> dict[int, Point]:
    """Draw the stations, name as many as have room, and return where each station is."""
    axes = _Axes(pen, pins, words)
    axes.draw()
    places = {each.station: axes.at(each.frequency, each.level) for each in pins}
    stalk = pen.colours.faint(0.2)
    for pin in worth_naming(pins):
        pen.line([axes.at(pin.frequency, 0), places[pin.station]], stalk)
    _draw_names(pen, pins, places, axes.box)
    draw_marks(pen, pins, places, colour)
    draw_key(pen, pins, colour, words)
    return places


class _Axes:
    def __init__(self, pen: Pen, pins: Sequence[Pin], words: Words) -> None:
        self._pen = pen
        self._words = words
        frequencies = [each.frequency for each in pins] or [1e6]
        span = max(frequencies) - min(frequencies)
        self._step = min(step for step in _FREQUENCY_STEPS if _MOST_FREQUENCY_STEPS * step > span)
        self._low = min(frequencies) - _MARGIN * self._step
        self._high = max(frequencies) + _MARGIN * self._step
        strongest = max([words.scale.threshold, *(each.level for each in pins)])
        self._top = _LEVEL_STEP * math.ceil(strongest / _LEVEL_STEP + _HEADROOM)
        self._levels = range(0, self._top + 1, _LEVEL_STEP)
        widest = max(pen.metrics.horizontalAdvance(words.amount(each)) for each in self._levels)
        for_the_levels = widest + 0.6 * pen.em
        for_the_key = (KEY_HEIGHT + 0.5) * pen.em
        for_the_frequencies = 2.6 * pen.em
        self.box = pen.area.adjusted(for_the_levels, for_the_key, -_RIGHT_MARGIN * pen.em, -for_the_frequencies)

    def at(self, frequency: float, level: float) -> Point:
        across = (frequency - self._low) / (self._high - self._low)
        up = max(level, 0) / self._top
        return self.box.left() + across * self.box.width(), self.box.bottom() - up * self.box.height()

    def draw(self) -> None:
        pen = self._pen
        self._draw_levels()
        self._draw_frequencies()
        pen.text(self._words.measure, (pen.area.left(), pen.area.top()), TOP_LEFT, pen.colours.muted)
        pen.text("Frequency, kHz", (self.box.center().x(), pen.area.bottom()), BOTTOM_MIDDLE, pen.colours.muted)
        self._draw_threshold()

    def _draw_levels(self) -> None:
        """A rule and a figure at each step, or at every few where the figures would touch."""
        pen = self._pen
        step_height = self.box.height() * _LEVEL_STEP / self._top
        stride = math.ceil(1.1 * pen.em / max(step_height, 1))
        for level in self._levels[::stride]:
            x, y = self.at(self._low, level)
            pen.line([(x, y), self.at(self._high, level)], pen.colours.hairline)
            pen.text(self._words.amount(level), (x - 0.4 * pen.em, y), MIDDLE_RIGHT, pen.colours.muted)

    def _draw_frequencies(self) -> None:
        pen = self._pen
        first = math.ceil(self._low / self._step)
        last = math.floor(self._high / self._step)
        for steps in range(first, last + 1):
            frequency = steps * self._step
            kilohertz = frequency / 1e3
            x, y = self.at(frequency, 0)
            pen.line([(x, y), (x, y + 0.4 * pen.em)], pen.colours.muted)
            pen.text(f"{kilohertz:.0f}", (x, y + 0.5 * pen.em), TOP_MIDDLE, pen.colours.muted)

    def _draw_threshold(self) -> None:
        pen = self._pen
        colour = pen.colours.caution
        threshold = self._words.scale.threshold
        pen.line([self.at(self._low, threshold), self.at(self._high, threshold)], colour)
        text = f"— {self._words.just_perceived.lower()}, {self._words.amount(threshold)}"
        pen.text(text, (self.box.right(), pen.area.bottom()), BOTTOM_RIGHT, colour)


def _draw_names(pen: Pen, pins: Sequence[Pin], places: Mapping[int, Point], box: QRectF) -> None:
    """Each is above or beside its mark, wherever it touches no mark and no other name."""
    marks = Marks(pen, pins, places)
    allowed = box.adjusted(0, -0.8 * pen.em, _RIGHT_MARGIN * pen.em, 0)
    aside = 0.7 * pen.em
    taken: list[QRectF] = []
    for pin in worth_naming(pins)[:_MOST_NAMES]:
        x, y = places[pin.station]
        spots = {BOTTOM_MIDDLE: (x, y - aside), MIDDLE_LEFT: (x + aside, y), MIDDLE_RIGHT: (x - aside, y)}
        for name, anchor in product(names_of(pin), spots):
            spot = spots[anchor]
            room = pen.room_for(name, spot, anchor)
            if allowed.contains(room) and not any(map(room.intersects, taken)) and not marks.under(room):
                pen.box(room, pen.colours.background)
                pen.text(name, spot, anchor)
                taken.append(room.adjusted(-3, 0, 3, 0))
                break
