"""What a picture of a widget leaves out or cuts short, written in full beneath it."""

from collections.abc import Iterator
from functools import partial
from typing import TypeVar

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QPainter, QPen
from PySide6.QtWidgets import QTableView, QWidget

from ...design.inputs.numbers import counted
from ...report.text import one_line
from ..sheet.lettering import Style
from ..theme import Colours
from ..widgets.fitted_label import FittedLabel
from ..widgets.plot import Plot
from ..widgets.plot_line import Line

Shown = TypeVar("Shown", bound=QWidget)
_MARGIN = 10
# What an entry of a key takes beside its name, and a cell beside its text.
_FOR_A_SAMPLE = 42
_IN_A_CELL = 8
_ALL_NUMBERS = "The same view as CSV, under File > Export, has the whole table."


class Footnotes:
    """`notes` are the sentences to print. A key before them names the lines whose labels lack room."""

    def __init__(self, widget: QWidget, notes: list[str]) -> None:
        self._colours = Colours.of(widget)
        self._style = Style(12, colour=self._colours.text)
        self._width = widget.width()
        self.notes = list(dict.fromkeys(filter(None, [*_cut_labels(widget), *_cut_tables(widget), *notes])))
        self.key = [line for plot in shown(widget, Plot) for line in _crowded_out(plot)]
        broken = partial(self._style.lines, width=self._width - 2 * _MARGIN - _FOR_A_SAMPLE)
        self._rows: list[tuple[list[str], QPen | None]] = [(broken(one_line(each.name)), each.pen) for each in self.key]
        self._rows += [(broken(one_line(each)), None) for each in self.notes]

    @property
    def height(self) -> int:
        lines = sum(len(lines) for lines, _ in self._rows)
        return round(lines * self._style.line_height + 2 * _MARGIN) if lines else 0

    def paint(self, painter: QPainter, top: float) -> None:
        painter.fillRect(QRectF(0, top, self._width, self.height), self._colours.background)
        y = top + _MARGIN
        for lines, pen in self._rows:
            if pen:
                middle = y + self._style.line_height / 2
                painter.setPen(QPen(pen.color(), pen.widthF(), pen.style()))
                painter.drawLine(QLineF(_MARGIN, middle, _MARGIN + 30, middle))
            self._style.paint(painter, lines, _MARGIN + (_FOR_A_SAMPLE if pen else 0), y)
            y += len(lines) * self._style.line_height


def shown(widget: QWidget, kind: type[Shown]) -> list[Shown]:
    """The widget itself, or those in it that can be seen."""
    if isinstance(widget, kind):
        return [widget]
    return [each for each in widget.findChildren(kind) if each.isVisibleTo(widget)]


def _cut_labels(widget: QWidget) -> Iterator[str]:
    for label in shown(widget, FittedLabel):
        if not label.more_button.isHidden():
            yield label.text()


def _cut_tables(widget: QWidget) -> Iterator[str]:
    for view in shown(widget, QTableView):
        model = view.model()
        port = view.viewport().rect()
        rows = [row for row in range(model.rowCount()) if not view.isRowHidden(row)]
        columns = [column for column in range(model.columnCount()) if not view.isColumnHidden(column)]
        seen = [row for row in rows if 0 <= view.rowViewportPosition(row) <= port.height() - view.rowHeight(row) / 2]
        if len(seen) < len(rows):
            yield f"This picture shows {len(seen):,} of the table's {counted(len(rows), 'row')}. {_ALL_NUMBERS}"
        elif view.horizontalScrollBar().maximum() or any(_is_cut(view, row, each) for row in seen for each in columns):
            yield f"Some of the table's columns are cut short in this picture. {_ALL_NUMBERS}"


def _is_cut(view: QTableView, row: int, column: int) -> bool:
    text = str(view.model().index(row, column).data(Qt.ItemDataRole.DisplayRole) or "")
    return view.fontMetrics().horizontalAdvance(text) + _IN_A_CELL > view.columnWidth(column)


def _crowded_out(plot: Plot) -> list[Line]:
    """The lines whose labels are shortened or left off."""
    whole = {id(label.line) for label in plot.graph.labels if not label.is_shortened}
    return [line for line in plot.lines if line.name and id(line) not in whole]
