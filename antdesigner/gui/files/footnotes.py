"""What a picture of a widget leaves out or cuts short, written in full beneath it."""

from collections.abc import Iterator
from typing import NamedTuple, TypeVar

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
# In pixels.
_TEXT_SIZE = 12
_MARGIN = 10
_SAMPLE_LENGTH = 30
# What an entry of a key takes beside its name, and a cell beside its text.
_FOR_A_SAMPLE = 42
_IN_A_CELL = 8
_ALL_NUMBERS = "The same view as CSV, under File > Export, has the whole table."


class _Entry(NamedTuple):
    """A note, broken into lines. An entry of the key has the `pen` of the plot's line that it names."""

    lines: list[str]
    pen: QPen | None = None


class Footnotes:
    """`notes` are the sentences to print. A key before them names the lines whose labels lack room."""

    def __init__(self, widget: QWidget, notes: list[str]) -> None:
        self._colours = Colours.of(widget)
        self._style = Style(_TEXT_SIZE, colour=self._colours.text)
        self._width = widget.width()
        all_notes = [*_cut_labels(widget), *_cut_tables(widget), *notes]
        self.notes = [note for note in dict.fromkeys(all_notes) if note]
        self.key = [line for plot in shown(widget, Plot) for line in _crowded_out(plot)]
        self._entries = [_Entry(self._broken(line.name), line.pen) for line in self.key]
        self._entries += [_Entry(self._broken(note)) for note in self.notes]

    @property
    def height(self) -> int:
        lines = sum(len(entry.lines) for entry in self._entries)
        return round(lines * self._style.line_height + 2 * _MARGIN) if lines else 0

    def paint(self, painter: QPainter, top: float) -> None:
        painter.fillRect(QRectF(0, top, self._width, self.height), self._colours.background)
        y = top + _MARGIN
        for entry in self._entries:
            x = _MARGIN
            if entry.pen:
                _draw_sample(painter, entry.pen, y + self._style.line_height / 2)
                x += _FOR_A_SAMPLE
            self._style.paint(painter, entry.lines, x, y)
            y += len(entry.lines) * self._style.line_height

    def _broken(self, text: str) -> list[str]:
        """The text in lines that fit beside a sample."""
        return self._style.lines(one_line(text), width=self._width - 2 * _MARGIN - _FOR_A_SAMPLE)


def _draw_sample(painter: QPainter, pen: QPen, y: float) -> None:
    painter.setPen(QPen(pen.color(), pen.widthF(), pen.style()))
    painter.drawLine(QLineF(_MARGIN, y, _MARGIN + _SAMPLE_LENGTH, y))


def shown(widget: QWidget, kind: type[Shown]) -> list[Shown]:
    """The widgets of that kind that a picture shows: the widget itself, or those in it that can be seen."""
    if isinstance(widget, kind):
        return [widget]
    return [each for each in widget.findChildren(kind) if each.isVisibleTo(widget)]


def _cut_labels(widget: QWidget) -> Iterator[str]:
    for label in shown(widget, FittedLabel):
        if not label.more_button.isHidden():
            yield label.text()


def _cut_tables(widget: QWidget) -> Iterator[str]:
    """A sentence for each table of which the picture shows only a part."""
    for view in shown(widget, QTableView):
        rows = [row for row in range(view.model().rowCount()) if not view.isRowHidden(row)]
        seen = [row for row in rows if _is_in_sight(view, row)]
        if len(seen) < len(rows):
            yield f"This picture shows {len(seen):,} of the table's {counted(len(rows), 'row')}. {_ALL_NUMBERS}"
        elif _has_cut_columns(view, seen):
            yield f"Some of the table's columns are cut short in this picture. {_ALL_NUMBERS}"


def _is_in_sight(view: QTableView, row: int) -> bool:
    """Half of the last row is enough."""
    lowest_top = view.viewport().height() - view.rowHeight(row) / 2
    return 0 <= view.rowViewportPosition(row) <= lowest_top


def _has_cut_columns(view: QTableView, rows: list[int]) -> bool:
    scrolls_sideways = view.horizontalScrollBar().maximum() > 0
    columns = [column for column in range(view.model().columnCount()) if not view.isColumnHidden(column)]
    return scrolls_sideways or any(_is_cut(view, row, column) for row in rows for column in columns)


def _is_cut(view: QTableView, row: int, column: int) -> bool:
    text = str(view.model().index(row, column).data(Qt.ItemDataRole.DisplayRole) or "")
    return view.fontMetrics().horizontalAdvance(text) + _IN_A_CELL > view.columnWidth(column)


def _crowded_out(plot: Plot) -> list[Line]:
    """The lines whose labels are shortened or left off."""
    whole = {id(label.line) for label in plot.graph.labels if not label.is_shortened}
    return [line for line in plot.lines if line.name and id(line) not in whole]
