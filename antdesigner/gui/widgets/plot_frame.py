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
# The left margin has room for at least this, so that it seldom moves.
_USUAL_TICK = "100 mΩ"
# The most room for a name of the user's: as a share of the plot's width, and in lines of text.
_NAME_SHARE = 0.26
_LONGEST_NAME = 14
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
    """The places of a plot's box and words. They depend on the lines' labels, but not on their numbers."""

    def __init__(self, size: QSize, font: QFont, x: Axis, y: Axis, lines: Sequence[Line], notes: Notes) -> None:
        self.x = x
        self.y = y
        self.whole = QRectF(_EDGE, 0, size.width() - 2 * _EDGE, size.height() - 1)
        is_roomy = size.height() >= _ROOMY * line_height(font)
        self.font = font if is_roomy else sized(font, SMALL)
        self.label_font = sized(self.font, 1, bold=is_roomy)
        self.metrics = QFontMetricsF(self.font)
        self.label_metrics = QFontMetricsF(self.label_font)
        em = math.ceil(self.metrics.height())
        self.em = em
        gap = TIGHT if is_roomy else 1
        # How far the words of the lowest tick hang below the box.
        self.hang = math.ceil(0.4 * em)

        # Above the box is a line for the marker, and below it are the ticks and the title.
        top = em + gap + 2
        bottom = size.height() - 2 * em - self.hang - gap + 1
        bottom = max(bottom, top + 1)
        self.rows = (bottom - top) / em
        rows_to_a_tick = 3 if is_roomy else 1.5
        most_gaps = max(self.rows / rows_to_a_tick, 3)
        self.y_ticks = _ticks(y, most_gaps, _STEPS_UP)

        # To its left are the title and the ticks, and to its right the lines' labels.
        tick_texts = [_USUAL_TICK, *(tick.text for tick in self.y_ticks)]
        widest_tick = max(map(self._width, tick_texts))
        left = math.ceil(_EDGE + em + gap + widest_tick + TIGHT + 3)
        most_for_a_name = min(_NAME_SHARE * size.width(), _LONGEST_NAME * em)
        label_width = width_for(labelled(lines, self.rows), self.label_metrics, most_for_a_name)
        right = math.floor(self.whole.right() - label_width - LEADER)
        self.box = QRectF(left, top, max(right - left, 1), bottom - top)
        highest_label = em if notes.model else top - em / 2
        self.label_room = QRectF(right + LEADER, highest_label, label_width, bottom - highest_label + TIGHT)

        self.model = self._ending_at(notes.model, right=self.whole.right(), top=0)
        self.y_title = self._y_title()
        self.x_ticks, unit = self._x_ticks()
        title = f"{x.scale.title}, {unit}" if unit else x.scale.title
        self.note = self._note(notes, title)
        self.x_title = self._x_title(title)

    def over(self, text: str, x: float) -> Words:
        """Words above the box, as near to `x` as the top tick and the model's name allow."""
        half_width = self._width(text) / 2 + TIGHT
        right = min(self.box.right() + LEADER, self.model.area.left() - TIGHT)
        middle = min(x, right - half_width)
        middle = max(middle, self.box.left() + half_width)
        return self._centred(text, middle, top=1)

    def _width(self, text: str) -> float:
        return self.metrics.horizontalAdvance(text)

    def _centred(self, text: str, middle: float, top: float) -> Words:
        width = self._width(text)
        return Words(text, QRectF(round(middle - width / 2), top, width, self.em))

    def _ending_at(self, text: str, right: float, top: float) -> Words:
        width = self._width(text)
        return Words(text, QRectF(round(right - width), top, width, self.em))

    def _y_title(self) -> Words:
        """It reads upward, beside the middle of the box."""
        title = self.y.scale.title
        length = self._width(title)
        top = max(self.box.center().y() - length / 2, 0)
        return Words(title, QRectF(_EDGE, top, self.em, length))

    def _x_title(self, title: str) -> Words:
        """Under the middle of the box, or as far to the left as the note needs."""
        half_width = self._width(title) / 2
        middle = min(self.box.center().x(), self.note.area.left() - GAP - half_width)
        return self._centred(title, max(middle, half_width), top=self.note.area.top())

    def _x_ticks(self) -> tuple[list[Tick], str]:
        """As many ticks as keep their words apart, and the unit that they share."""
        most_gaps = max(self.box.width() / (5.5 * self.em), 7)
        while True:
            ticks, unit = _without_unit(_ticks(self.x, most_gaps, _STEPS_ACROSS))
            if most_gaps < 1 or all(self._are_apart(one, other) for one, other in pairwise(ticks)):
                return ticks, unit
            most_gaps *= 0.8

    def _are_apart(self, one: Tick, other: Tick) -> bool:
        share = (other.place - one.place) / (self.x.high - self.x.low)
        needed = self._width(one.text + other.text) / 2 + GAP
        return share * self.box.width() >= needed

    def _note(self, notes: Notes, title: str) -> Words:
        """The words in the bottom right corner. The subject is left out if it would push the axis' title aside."""
        room = self.whole.right() - self.box.center().x() - self._width(title) / 2 - GAP
        text = " · ".join(part for part in (notes.subject, notes.key) if part)
        if self._width(text) > room:
            text = notes.key
        return self._ending_at(text, right=self.whole.right(), top=self.whole.bottom() - self.em)


def _without_unit(ticks: list[Tick]) -> tuple[list[Tick], str]:
    """If the ticks share a unit: the ticks as bare numbers, and that unit for the title. Zero may be in any unit."""
    bare_ticks = []
    units = set()
    for tick in ticks:
        number, _, unit = tick.text.partition(" ")
        bare_ticks.append(Tick(tick.place, number))
        if not tick.text.startswith("0 "):
            units.add(unit)
    if len(units) != 1:
        return ticks, ""
    return bare_ticks, units.pop()
