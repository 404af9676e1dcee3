"""How a plot shares its room between the box that holds its lines and the words round it."""

import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QFont, QFontMetricsF

from ..theme import GAP, SMALL, TIGHT, line_height, sized
from .plot_axis import Axis, Tick
from .plot_labels import labelled, width_for
from .plot_line import Line, Notes

# Between a line's end and its label.
LEADER = 13
# In lines of text: a plot under this height has smaller type.
_ROOMY = 18
_USUAL_TICK = "100 mΩ"
# Steps of 300 kHz suit medium wave.
_STEPS_ACROSS = (1, 2, 3, 5, 10)
_STEPS_UP = (1, 2, 5, 10)
# It keeps words clear of the ring that shows the keyboard's focus.
_EDGE = 2
# Wording numbers is slow, and a drag comes back to the same axes.
_ticks = lru_cache(maxsize=64)(Axis.ticks)


class Words(NamedTuple):
    text: str
    area: QRectF


class Frame:
    """It depends on the lines' labels, but not on their numbers."""

    def __init__(self, size: QSize, font: QFont, x: Axis, y: Axis, lines: Sequence[Line], notes: Notes) -> None:
        self.x = x
        self.y = y
        self.whole = QRectF(_EDGE, 0, size.width() - 2 * _EDGE, size.height() - 1)
        is_roomy = size.height() >= _ROOMY * line_height(font)
        self.font = font if is_roomy else sized(font, SMALL)
        self.label_font = sized(self.font, 1, bold=is_roomy)
        self.metrics = QFontMetricsF(self.font)
        self.label_metrics = QFontMetricsF(self.label_font)
        self.em = em = math.ceil(self.metrics.height())
        gap = TIGHT if is_roomy else 1
        # How far the words of the lowest tick hang below the box.
        self.hang = math.ceil(0.4 * em)

        top = em + gap + 2
        bottom = max(size.height() - 2 * em - self.hang - gap + 1, top + 1)
        self.rows = (bottom - top) / em
        self.y_ticks = _ticks(y, max(self.rows / (3 if is_roomy else 1.5), 3), _STEPS_UP)
        widest_tick = max(map(self._width, [_USUAL_TICK, *(tick.text for tick in self.y_ticks)]))
        left = math.ceil(_EDGE + em + gap + widest_tick + TIGHT + 3)
        label_width = width_for(labelled(lines, self.rows), self.label_metrics, min(0.26 * size.width(), 14 * em))
        right = math.floor(self.whole.right() - label_width - LEADER)
        self.box = QRectF(left, top, max(right - left, 1), bottom - top)
        highest = em if notes.model else top - em / 2
        self.label_room = QRectF(right + LEADER, highest, label_width, bottom - highest + TIGHT)

        self.model = self._words(notes.model, self.whole.right(), 0, 1)
        length = self._width(y.scale.title)
        self.y_title = Words(y.scale.title, QRectF(_EDGE, max(self.box.center().y() - length / 2, 0), em, length))
        self.x_ticks, unit = self._x_ticks()
        title = f"{x.scale.title}, {unit}" if unit else x.scale.title
        half = self._width(title) / 2
        self.note = self._note(notes, self.whole.right() - self.box.center().x() - half - GAP)
        middle = min(self.box.center().x(), self.note.area.left() - GAP - half)
        self.x_title = self._words(title, max(middle, half), self.note.area.top(), 0.5)

    def over(self, text: str, x: float) -> Words:
        """Words above the box, as near to `x` as the top tick and the model's name allow."""
        half = self._width(text) / 2 + TIGHT
        right = min(self.box.right() + LEADER, self.model.area.left() - TIGHT)
        middle = min(x, right - half)
        return self._words(text, max(middle, self.box.left() + half), 1, 0.5)

    def _width(self, text: str) -> float:
        return self.metrics.horizontalAdvance(text)

    def _words(self, text: str, x: float, top: float, anchor: float) -> Words:
        width = self._width(text)
        return Words(text, QRectF(round(x - anchor * width), top, width, self.em))

    def _x_ticks(self) -> tuple[list[Tick], str]:
        """As many as keep apart, and the unit that they share."""
        most = max(self.box.width() / (5.5 * self.em), 7)
        while True:
            ticks, unit = _without_unit(_ticks(self.x, most, _STEPS_ACROSS))
            if most < 1 or all(self._are_apart(one, other) for one, other in pairwise(ticks)):
                return ticks, unit
            most *= 0.8

    def _are_apart(self, one: Tick, other: Tick) -> bool:
        share = (other.place - one.place) / (self.x.high - self.x.low)
        return share * self.box.width() >= self._width(one.text + other.text) / 2 + GAP

    def _note(self, notes: Notes, room: float) -> Words:
        text = " · ".join(filter(None, [notes.subject, notes.key]))
        if self._width(text) > room:
            text = notes.key
        return self._words(text, self.whole.right(), self.whole.bottom() - self.em, 1)


def _without_unit(ticks: list[Tick]) -> tuple[list[Tick], str]:
    """A unit that all the ticks share goes in the title."""
    units = {tick.text.partition(" ")[2] for tick in ticks if not tick.text.startswith("0 ")}
    if len(units) != 1:
        return ticks, ""
    return [tick._replace(text=tick.text.partition(" ")[0]) for tick in ticks], units.pop()
