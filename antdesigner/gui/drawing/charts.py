"""Labelled bars, which are simpler to paint than to plot."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor

from .pen import Pen


class Bar(NamedTuple):
    """From `start` to `end`, both between 0 and 1."""

    label: str
    start: float
    end: float
    colour: QColor
    text: str


def draw_bars(pen: Pen, bars: Sequence[Bar]) -> None:
    if bars:
        _draw_column(pen, pen.area, bars, bars, len(bars))


def _draw_column(pen: Pen, room: QRectF, bars: Sequence[Bar], every: Sequence[Bar], rows: int) -> None:
    """It leaves room for the words of `every` bar."""
    area = room.adjusted(8, 3, -8, -3)
    left = area.left() + max(pen.metrics.horizontalAdvance(bar.label) for bar in every) + 10
    width = area.right() - max(pen.metrics.horizontalAdvance(bar.text) for bar in every) - 12 - left
    width = max(width, 0)
    step = min(area.height() / rows, 2.2 * pen.em)
    for place, bar in enumerate(bars):
        y = area.top() + step * (place + 0.5)
        pen.text(bar.label, (left - 8, y), (1, 0.5))
        pen.box(QRectF(left, y - 0.34 * step, width, 0.68 * step), pen.colours.faint(0.05))
        pen.box(
            QRectF(left + width * bar.start, y - 0.34 * step, max(width * (bar.end - bar.start), 1.5), 0.68 * step),
            bar.colour,
        )
        pen.text(bar.text, (left + width + 8, y), (0, 0.5))


def draw_bars_in_columns(pen: Pen, bars: Sequence[Bar]) -> None:
    """Side by side where one column has no room for them all. The bars have the same scale in each."""
    rows = max(int((pen.area.height() - 6) // pen.em), 1)
    columns = math.ceil(len(bars) / rows)
    if columns <= 1:
        draw_bars(pen, bars)
        return
    rows = math.ceil(len(bars) / columns)
    width = pen.area.width() / columns
    for column in range(columns):
        part = bars[column * rows : (column + 1) * rows]
        area = QRectF(pen.area.left() + column * width, pen.area.top(), width, pen.area.height())
        _draw_column(pen, area, part, bars, rows)
