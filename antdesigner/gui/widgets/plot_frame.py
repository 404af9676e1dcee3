"""Where everything in a plot goes: the box that holds its lines, and the words round it."""

import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QFont, QFontMetricsF

from ...physics.constants import Array
from ..theme import GAP, SMALL, TIGHT, sized
from .plot_axis import Axis, Tick
from .plot_labels import End, Label, labelled, labels_for, width_for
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
_OFF_TUNE = "Dotted: off tune"


class Words(NamedTuple):
    text: str
    area: QRectF


class Frame:
    """It holds for one size, one font and one set of lines."""

    def __init__(self, size: QSize, font: QFont, x: Axis, y: Axis, lines: Sequence[Line], notes: Notes) -> None:
        self.x = x
        self.y = y
        self.whole = QRectF(_EDGE, 0, size.width() - 2 * _EDGE, size.height() - 1)
        is_roomy = size.height() >= _ROOMY * QFontMetricsF(font).height()
        self.font = font if is_roomy else sized(font, SMALL)
        self.label_font = sized(self.font, 1, bold=is_roomy)
        self.metrics = QFontMetricsF(self.font)
        self._em = self.metrics.height()
        self._gap = TIGHT if is_roomy else 1

        top = self._em + self._gap + 2
        bottom = max(size.height() - 2 * (self._em + self._gap) - 2, top + 1)
        self.y_ticks = _ticks(y, max((bottom - top) / (self._em * (3 if is_roomy else 1.5)), 3), _STEPS_UP)
        widest_tick = max(map(self._width, [_USUAL_TICK, *(tick.text for tick in self.y_ticks)]))
        left = math.ceil(_EDGE + self._em + self._gap + widest_tick + TIGHT)
        named = labelled(lines, (bottom - top) / self._em)
        label_metrics = QFontMetricsF(self.label_font)
        label_width = width_for(named, label_metrics, min(0.26 * size.width(), 14 * self._em))
        right = math.floor(self.whole.right() - label_width - LEADER)
        self.box = QRectF(left, top, max(right - left, 1), bottom - top)

        self.model = self._words(notes.model, self.whole.right(), 0, 1)
        self.y_title = self._y_title()
        self.y_words = [self._beside(tick) for tick in self.y_ticks]
        self.x_ticks, unit = self._x_ticks()
        self.x_words = [self._beneath(tick) for tick in self.x_ticks]
        title = f"{x.scale.title}, {unit}" if unit else x.scale.title
        self.note = self._note(notes, lines, title)
        self.x_title = self._x_title(title)
        highest = self._em if notes.model else top - self._em / 2
        room = QRectF(right + LEADER, highest, label_width, bottom - highest + TIGHT)
        self.labels: list[Label] = labels_for(self._ends(named), room, label_metrics)

    def across(self, values: Array) -> Array:
        """In pixels."""
        return self.box.left() + self.box.width() * self.x.shares(values)

    def down(self, values: Array) -> Array:
        """In pixels. What is far out of sight is brought nearer, since a huge line is slow to draw."""
        return self.box.bottom() - self.box.height() * self.y.shares(values).clip(-1, 2)

    def x_of(self, value: float) -> float:
        return self.box.left() + self.box.width() * self.x.share(value)

    def y_of(self, value: float) -> float:
        return self.box.bottom() - self.box.height() * self.y.share(value)

    def value_at(self, x: float) -> float:
        """Beyond the box, it is the value at the edge."""
        share = (x - self.box.left()) / self.box.width()
        return self.x.value_at(min(max(share, 0), 1))

    def shows(self, x: float, y: float) -> bool:
        """Whether a point, in pixels, is in the box or on its edge."""
        box = self.box
        return box.left() - 0.5 <= x <= box.right() + 0.5 and box.top() - 0.5 <= y <= box.bottom() + 0.5

    def over(self, text: str, x: float) -> Words:
        """Words above the box, as near to `x` as the words on either side allow."""
        half = self._width(text) / 2 + TIGHT
        right = min(self.box.right() + LEADER, self.model.area.left() - TIGHT)
        middle = min(x, right - half)
        return self._words(text, max(middle, self.box.left() - 2 + half), 1, 0.5)

    def words(self) -> list[Words]:
        """All of them, the labels too."""
        labels = [Words(label.text, label.area) for label in self.labels]
        every = [self.model, self.note, self.x_title, self.y_title, *self.x_words, *self.y_words, *labels]
        return [each for each in every if each.text]

    def _width(self, text: str) -> float:
        return self.metrics.horizontalAdvance(text)

    def _words(self, text: str, x: float, top: float, anchor: float) -> Words:
        width = self._width(text)
        return Words(text, QRectF(x - anchor * width, top, width, self._em))

    def _beside(self, tick: Tick) -> Words:
        middle = self.box.bottom() - tick.share * self.box.height()
        return self._words(tick.text, self.box.left() - TIGHT, middle - self._em / 2, 1)

    def _beneath(self, tick: Tick) -> Words:
        half = self._width(tick.text) / 2
        middle = self.box.left() + tick.share * self.box.width()
        # The lowest tick of the other axis hangs below the box, and so may the lowest label.
        middle = max(middle, self.box.left() - TIGHT + half + 1)
        middle = min(middle, self.box.right() + LEADER - half - 1)
        return self._words(tick.text, middle, self.box.bottom() + self._gap + 1, 0.5)

    def _x_ticks(self) -> tuple[list[Tick], str]:
        """As many as keep apart, and the unit that they share."""
        most = max(self.box.width() / (5.5 * self._em), 7)
        while True:
            ticks, unit = _without_unit(_ticks(self.x, most, _STEPS_ACROSS))
            areas = [self._beneath(tick).area for tick in ticks]
            if most < 1 or all(one.right() + GAP <= other.left() for one, other in pairwise(areas)):
                return ticks, unit
            most *= 0.8

    def _y_title(self) -> Words:
        """Its area is upright."""
        length = self._width(self.y.scale.title)
        top = max(self.box.center().y() - length / 2, 0)
        return Words(self.y.scale.title, QRectF(_EDGE, top, self._em, length))

    def _x_title(self, title: str) -> Words:
        half = self._width(title) / 2
        middle = min(self.box.center().x(), self.note.area.left() - GAP - half)
        return self._words(title, max(middle, half), self.note.area.top(), 0.5)

    def _note(self, notes: Notes, lines: Sequence[Line], title: str) -> Words:
        is_dotted = any(line.is_partly_off_tune for line in lines)
        needed = [notes.key, _OFF_TUNE if is_dotted else ""]
        text = " · ".join(filter(None, [notes.subject, *needed]))
        spare = self.whole.right() - self.box.center().x() - self._width(title) / 2 - GAP
        if self._width(text) > spare:
            text = " · ".join(filter(None, needed))
        return self._words(text, self.whole.right(), self.whole.bottom() - self._em, 1)

    def _ends(self, lines: Sequence[Line]) -> list[End]:
        """Labels of lines that have sunk out of sight go to the top, if they would push another from its line."""
        ends = [self._end(line) for line in lines]
        bottom = self.box.bottom()
        seen = [end.y for end in ends if end.y <= bottom]
        needed = (len(ends) - len(seen)) * self._em
        if not seen or max(seen) + needed <= bottom or min(seen) - needed < self.box.top():
            return ends
        return [end._replace(y=end.y - self.box.height()) if bottom < end.y <= bottom + 1 else end for end in ends]

    def _end(self, line: Line) -> End:
        """Of the lines that sink out of sight, the one that lasts longest is labelled highest."""
        y = self.y_of(line.y[-1])
        if y <= self.box.bottom():
            return End(line, y)
        seen = np.flatnonzero(self.y.shares(line.y) >= 0)
        if not len(seen):
            return End(line, self.box.bottom() + TIGHT)
        last = seen[-1]
        if not np.isfinite(line.y[last + 1 :]).any():
            return End(line, self.y_of(line.y[last]))
        return End(line, self.box.bottom() + 1 - self.x.share(line.x[last]))


@lru_cache(maxsize=64)
def _ticks(axis: Axis, most: float, steps: tuple[int, ...]) -> list[Tick]:
    """The axes seldom change in a drag, and wording numbers is slow."""
    return axis.ticks(most, steps)


def _without_unit(ticks: list[Tick]) -> tuple[list[Tick], str]:
    """A unit that all the ticks share goes in the title."""
    units = {tick.text.partition(" ")[2] for tick in ticks if not tick.text.startswith("0 ")}
    if len(units) != 1:
        return ticks, ""
    return [tick._replace(text=tick.text.partition(" ")[0]) for tick in ticks], units.pop()
