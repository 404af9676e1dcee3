"""Labelled bars, which are simpler to paint than to plot."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor

from .pen import MIDDLE_LEFT, MIDDLE_RIGHT, Pen

# In pixels: round a column, and from a bar to its words.
_SIDE_MARGIN = 8
_TOP_MARGIN = 3
_TO_THE_WORDS = 8
_SHORTEST_BAR = 1.5
# In lines of text.
TALLEST_ROW = 2.2
# As a share of its row.
_BAR_HEIGHT = 0.68


class Bar(NamedTuple):
    """From `start` to `end`, both between 0 and 1."""

    label: str
    start: float
    end: float
    colour: QColor
    text: str


def draw_bars(pen: Pen, bars: Sequence[Bar]) -> None:
    if bars:
        _draw_column(pen, pen.area, bars, all_bars=bars, rows=len(bars))


def _draw_column(pen: Pen, room: QRectF, bars: Sequence[Bar], all_bars: Sequence[Bar], rows: int) -> None:
    """It leaves room for the words of `all_bars`, so that every column has the same scale."""
    area = room.adjusted(_SIDE_MARGIN, _TOP_MARGIN, -_SIDE_MARGIN, -_TOP_MARGIN)
    widest_label = max(pen.metrics.horizontalAdvance(bar.label) for bar in all_bars)
    widest_text = max(pen.metrics.horizontalAdvance(bar.text) for bar in all_bars)
    left = area.left() + widest_label + 10
    right = area.right() - widest_text - 12
    width = max(right - left, 0)
    row_height = min(area.height() / rows, TALLEST_ROW * pen.em)
    height = _BAR_HEIGHT * row_height
    for row, bar in enumerate(bars):
        middle = area.top() + row_height * (row + 0.5)
        top = middle - height / 2
        length = max(width * (bar.end - bar.start), _SHORTEST_BAR)
        track = QRectF(left, top, width, height)
        filled = QRectF(left + width * bar.start, top, length, height)
        pen.text(bar.label, (left - _TO_THE_WORDS, middle), MIDDLE_RIGHT)
        pen.box(track, pen.colours.faint(0.05))
        pen.box(filled, bar.colour)
        pen.text(bar.text, (track.right() + _TO_THE_WORDS, middle), MIDDLE_LEFT)


def draw_bars_in_columns(pen: Pen, bars: Sequence[Bar]) -> None:
    """Side by side where one column has no room for them all. The bars have the same scale in each."""
    height = pen.area.height() - 2 * _TOP_MARGIN
    most_rows = max(int(height // pen.em), 1)
    columns = math.ceil(len(bars) / most_rows)
    if columns <= 1:
        draw_bars(pen, bars)
        return
    rows = math.ceil(len(bars) / columns)
    width = pen.area.width() / columns
    for column in range(columns):
        in_column = bars[column * rows : (column + 1) * rows]
        area = QRectF(pen.area.left() + column * width, pen.area.top(), width, pen.area.height())
        _draw_column(pen, area, in_column, all_bars=bars, rows=rows)
