"""All the figures of the comparison, as a table that can be copied."""

from collections.abc import Iterable, Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QObject, Qt
from PySide6.QtGui import QCursor, QIcon
from PySide6.QtWidgets import QAbstractItemView, QApplication, QHeaderView, QTableView, QToolTip

from ...formats.tables import csv_text
from ...report.stations import stations_row
from ...report.table import Row, as_listed, table_rows
from ...report.text import one_line
from ..document import Document
from ..state import Answer
from ..theme import Colours, line_of, tip
from ..widgets.layout import Index, column, compact_table, link_button
from ..widgets.term import explain
from .page import Page

Role = Qt.ItemDataRole
# Most cells are no wider than this.
_USUAL_CELL = "0.88 mW to 0.88 mW"
_WIDEST_IN_LINES = 20


class FiguresModel(QAbstractTableModel):
    """A row for each figure, and a column for each antenna."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.rows: list[Row] = []
        self.names: list[str] = []
        self._swatches: list[QIcon] = []

    def present(self, answer: Answer, colours: Colours) -> None:
        heard = as_listed(answer.design, answer.ranking)
        rows = table_rows(answer.result, answer.checks, heard=heard)
        if rows and answer.ranking:
            rows.insert(0, stations_row(answer.ranking))
        names = [one_line(antenna.name) for antenna in answer.design.antennas]
        self._swatches = [colours.swatch(colour) for colour in answer.design.colours]
        has_same_labels = [row.label for row in rows] == [row.label for row in self.rows]
        if has_same_labels and names == self.names:
            self.rows = rows
            self.dataChanged.emit(self.index(0, 0), self.index(len(rows) - 1, len(names) - 1))
        else:
            self.beginResetModel()
            self.rows = rows
            self.names = names
            self.endResetModel()

    def rowCount(self, parent: Index | None = None) -> int:
        return len(self.rows)

    def columnCount(self, parent: Index | None = None) -> int:
        return len(self.names)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        return self.rows[index.row()].cells[index.column()] if role == Role.DisplayRole else None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical:
            row = self.rows[section]
            texts: dict[int, Any] = {Role.DisplayRole: row.label, Role.ToolTipRole: tip(row.help)}
        else:
            name = self.names[section]
            texts = {Role.DisplayRole: name, Role.ToolTipRole: tip(name), Role.DecorationRole: self._swatches[section]}
        return texts.get(role)


class FiguresPage(Page):
    SHOWS_THE_EXTRAS = True

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.model = FiguresModel(self)
        self.grid = self._make_grid()
        self.figure = self.grid
        self.copy_button = link_button("Copy the table", "To paste into a spreadsheet or a letter.", self._copy)
        self.controls = [self.copy_button]
        self.setLayout(column(self.grid))

    def _make_grid(self) -> QTableView:
        grid = QTableView()
        grid.setAccessibleName("All the figures")
        grid.setModel(self.model)
        grid.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        grid.setCornerButtonEnabled(False)
        grid.setAlternatingRowColors(True)
        grid.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        compact_table(grid)
        grid.horizontalHeader().setTextElideMode(Qt.TextElideMode.ElideMiddle)
        grid.horizontalHeader().sectionClicked.connect(self.document.select)
        labels = grid.verticalHeader()
        labels.show()
        labels.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        labels.sectionClicked.connect(self._explain)
        return grid

    def table(self) -> Iterable[Sequence[Any]]:
        heading = ["", *self.model.names]
        rows = [[row.label, *row.cells] for row in self.model.rows]
        return [heading, *rows]

    def refresh(self, answer: Answer) -> None:
        self.model.present(answer, Colours.of(self))
        self._size_columns()

    def _size_columns(self) -> None:
        """Give every column the width of the longest cell, and at least the usual width, so that they seldom move."""
        metrics = self.fontMetrics()
        heading = self.grid.horizontalHeader()
        cells = [cell for row in self.model.rows for cell in row.cells]
        for_the_cells = max(map(metrics.horizontalAdvance, [_USUAL_CELL, *cells])) + line_of(self)
        for_the_names = max(map(heading.sectionSizeHint, range(len(self.model.names))), default=0)
        for_the_names = min(for_the_names, _WIDEST_IN_LINES * line_of(self))
        width = max(for_the_cells, for_the_names)
        heading.setMinimumSectionSize(width)
        heading.setDefaultSectionSize(width)

    def _explain(self, place: int) -> None:
        """The manual has a paragraph for each main row."""
        row = self.model.rows[place]
        if row.main:
            explain(self, row.label)
        else:
            QToolTip.showText(QCursor.pos(), tip(row.help), self)

    def _copy(self) -> None:
        QApplication.clipboard().setText(csv_text(self.table(), "\t"))
