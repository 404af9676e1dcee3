"""The power budget as a waterfall: each stage takes its bite, in decibels, from what the last one left."""

from collections.abc import Callable, Sequence
from operator import attrgetter
from typing import NamedTuple

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QFont, QFontMetricsF

from ...analysis.compare.result import AntennaResult
from ...report.budget import Stage, stages_of
from ...report.text import flagged
from ..theme import sized
from .pen import Pen
from .wordings import lettered

_KEY = flagged("the antenna's largest loss")
_LARGEST_TYPE = 1.4
# In lines of text.
_GAP = 0.8
_LEAST_BAR = 6
_TALLEST_ROW = 3.6
_ROOMY_ROW = 2.1
_ROOMY_WIDTH = 62
# The last bar's length, against all that is lost on the way.
_LAST_BAR = 0.25


class _Column(NamedTuple):
    heading: str
    text: Callable[[Stage], str]
    is_quiet: bool = False


def _label(stage: Stage) -> str:
    return flagged(stage.label) if stage.is_flagged else stage.label


_LABEL = _Column("", _label)
_MEANING = _Column("", attrgetter("meaning"), is_quiet=True)
_SHARE = _Column("Its share", attrgetter("share"))
_LEFT = _Column("Leaves", attrgetter("left"))
_DECIBELS = _Column("Change", attrgetter("decibels"), is_quiet=True)


def draw_budget(pen: Pen, antenna: AntennaResult, colour: QColor) -> None:
    stages = stages_of(antenna)
    rows = len(stages) + 1
    growth = min(pen.area.height() / (rows * _ROOMY_ROW * pen.em), pen.area.width() / (_ROOMY_WIDTH * pen.em))
    with lettered(pen, min(max(growth, 1), _LARGEST_TYPE)) as larger:
        _Chart(larger, stages).draw(colour)


class _Chart:
    def __init__(self, pen: Pen, stages: Sequence[Stage]) -> None:
        self._pen = pen
        self._stages = stages
        self._plain = QFont(pen.painter.font())
        self._bold = sized(self._plain, 1, bold=True)
        self._step = min(pen.area.height() / (len(stages) + 1), _TALLEST_ROW * pen.em)
        self._widths = {each: self._width_of(each) for each in (_LABEL, _MEANING, _SHARE, _LEFT, _DECIBELS)}
        # What is left off in a narrow room is in the tooltip.
        for column in _DECIBELS, _MEANING:
            if self._bar_width() < _LEAST_BAR * pen.em:
                del self._widths[column]

    def draw(self, colour: QColor) -> None:
        pen = self._pen
        pen.text(_KEY, (pen.area.left(), self._middle(-1)), (0, 0.5), pen.colours.muted)
        x = pen.area.left()
        for column, width in self._widths.items():
            if column is _SHARE:
                self._draw_bars(x, self._bar_width() - _GAP * pen.em, colour)
                x += self._bar_width()
            self._draw_column(column, x)
            x += width

    def _font_of(self, stage: Stage, column: _Column) -> QFont:
        is_bold = column is _LABEL and (stage.is_flagged or not stage.key)
        return self._bold if is_bold else self._plain

    def _width_of(self, column: _Column) -> float:
        widths = [self._pen.metrics.horizontalAdvance(column.heading)]
        for stage in self._stages:
            # The last row's words run on, under the next column.
            if column is not _SHARE or stage.left:
                metrics = QFontMetricsF(self._font_of(stage, column))
                widths.append(metrics.horizontalAdvance(column.text(stage)))
        return max(widths) + _GAP * self._pen.em

    def _bar_width(self) -> float:
        return self._pen.area.width() - sum(self._widths.values())

    def _middle(self, row: int) -> float:
        return self._pen.area.top() + self._step * (row + 1.5)

    def _draw_column(self, column: _Column, x: float) -> None:
        painter = self._pen.painter
        area = self._pen.area
        colours = self._pen.colours
        self._pen.text(column.heading, (x, self._middle(-1)), (0, 0.5), colours.muted)
        for row, stage in enumerate(self._stages):
            painter.setFont(self._font_of(stage, column))
            colour = colours.muted if column.is_quiet else colours.text
            Pen(painter, area, colours).text(column.text(stage), (x, self._middle(row)), (0, 0.5), colour)
        painter.setFont(self._plain)

    def _draw_bars(self, left: float, width: float, colour: QColor) -> None:
        pen = self._pen
        whole_db = max(-sum(stage.gain_db for stage in self._stages), 1) * (1 + _LAST_BAR)
        height = 0.62 * self._step
        level = 1.0
        for row, stage in enumerate(self._stages):
            after = min(level + stage.gain_db / whole_db, 1)
            top = self._middle(row) - height / 2
            pen.box(QRectF(left, top, width * after, height), pen.colours.faint(0.08) if stage.key else colour)
            if stage.gain_db:
                bite = QRectF(left + width * min(after, level), top, max(width * abs(level - after), 1.5), height)
                pen.box(bite, pen.colours.loss(stage.key))
            level = after
