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
from .pen import MIDDLE_LEFT, Pen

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
# The first stage is in row 0.
_HEADING_ROW = -1


class _Column(NamedTuple):
    heading: str
    text: Callable[[Stage], str]
    is_quiet: bool = False


def _label(stage: Stage) -> str:
    return flagged(stage.label) if stage.is_flagged else stage.label


def _is_a_total(stage: Stage) -> bool:
    """Whether its row gives the power so far, and no loss. Only a loss has a key."""
    return not stage.key


_LABEL = _Column("", _label)
_MEANING = _Column("", attrgetter("meaning"), is_quiet=True)
_SHARE = _Column("Its share", attrgetter("share"))
_LEFT = _Column("Leaves", attrgetter("left"))
_DECIBELS = _Column("Change", attrgetter("decibels"), is_quiet=True)


def draw_budget(pen: Pen, antenna: AntennaResult, colour: QColor) -> None:
    """Its type grows where there is ample room."""
    stages = stages_of(antenna)
    rows = len(stages) + 1
    growth_down = pen.area.height() / (rows * _ROOMY_ROW * pen.em)
    growth_across = pen.area.width() / (_ROOMY_WIDTH * pen.em)
    growth = min(growth_down, growth_across, _LARGEST_TYPE)
    with pen.lettered(max(growth, 1)) as larger:
        _Chart(larger, stages).draw(colour)


class _Chart:
    def __init__(self, pen: Pen, stages: Sequence[Stage]) -> None:
        self._pen = pen
        self._stages = stages
        self._plain = QFont(pen.painter.font())
        self._bold = sized(self._plain, 1, bold=True)
        self._row_height = min(pen.area.height() / (len(stages) + 1), _TALLEST_ROW * pen.em)
        self._widths = {each: self._width_of(each) for each in (_LABEL, _MEANING, _SHARE, _LEFT, _DECIBELS)}
        # What is left off in a narrow room is in the tooltip.
        for column in _DECIBELS, _MEANING:
            if self._bar_width() < _LEAST_BAR * pen.em:
                del self._widths[column]

    def draw(self, colour: QColor) -> None:
        pen = self._pen
        pen.text(_KEY, (pen.area.left(), self._middle(_HEADING_ROW)), MIDDLE_LEFT, pen.colours.muted)
        x = pen.area.left()
        for column, width in self._widths.items():
            if column is _SHARE:
                self._draw_bars(left=x, width=self._bar_width() - _GAP * pen.em, colour=colour)
                x += self._bar_width()
            self._draw_column(column, x)
            x += width

    def _font_of(self, stage: Stage, column: _Column) -> QFont:
        is_bold = column is _LABEL and (stage.is_flagged or _is_a_total(stage))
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
        return self._pen.area.top() + self._row_height * (row + 1.5)

    def _draw_column(self, column: _Column, x: float) -> None:
        pen = self._pen
        pen.text(column.heading, (x, self._middle(_HEADING_ROW)), MIDDLE_LEFT, pen.colours.muted)
        colour = pen.colours.muted if column.is_quiet else pen.colours.text
        for row, stage in enumerate(self._stages):
            pen.painter.setFont(self._font_of(stage, column))
            # A pen measures in the font that it was made with.
            in_that_font = pen.within(pen.area)
            in_that_font.text(column.text(stage), (x, self._middle(row)), MIDDLE_LEFT, colour)
        pen.painter.setFont(self._plain)

    def _draw_bars(self, left: float, width: float, colour: QColor) -> None:
        """Each row has a bar for what is left, and the stage's bite at its end."""
        pen = self._pen
        lost_db = -sum(stage.gain_db for stage in self._stages)
        full_width_db = max(lost_db, 1) * (1 + _LAST_BAR)
        height = 0.62 * self._row_height
        # What is left before and after a stage, in shares of the width.
        before = 1.0
        for row, stage in enumerate(self._stages):
            after = min(before + stage.gain_db / full_width_db, 1)
            top = self._middle(row) - height / 2
            remainder = QRectF(left, top, width * after, height)
            pen.box(remainder, colour if _is_a_total(stage) else pen.colours.faint(0.08))
            if stage.gain_db:
                bite_left = left + width * min(after, before)
                bite_width = max(width * abs(before - after), 1.5)
                pen.box(QRectF(bite_left, top, bite_width, height), pen.colours.loss(stage.key))
            before = after
