"""The circuits that were tried, as a table model and its view."""

from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractTableModel, QObject, Qt
from PySide6.QtGui import QFont, QResizeEvent
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableView

from ....analysis.improve.which_set import CircuitResult
from ....design.model import Design
from ....design.receiver import Receiver
from ....report.which_set import building_text, circuits_columns, circuits_table
from ...theme import GAP, line_of, tip
from ...widgets.layout import Index, compact_table

Role = Qt.ItemDataRole
# In lines of text.
_LOWEST_ROW = 1.2
_HIGHEST_ROW = 2.6


class Tried(NamedTuple):
    """Each circuit on the `selected` antenna of the design."""

    design: Design
    selected: int
    imperial: bool
    results: list[CircuitResult]


class CircuitsTable(QAbstractTableModel):
    """`rows` starts with the heading. The design's own circuit is in `own_row`, and is bold."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.tried: Tried | None = None
        self.rows: list[list[str]] = []
        self.own_row = -1
        self._helps: list[str] = []
        self._bold = QFont()
        self._bold.setBold(True)

    def present(self, tried: Tried) -> None:
        self.beginResetModel()
        self.tried = tried
        self.rows = circuits_table(tried.results)
        self._helps = list(circuits_columns(tried.results).values())
        receivers = [result.design.receiver for result in tried.results]
        self.own_row = receivers.index(tried.design.receiver)
        self.endResetModel()

    def rowCount(self, parent: Index | None = None) -> int:
        return len(self.tried.results) if self.tried else 0

    def columnCount(self, parent: Index | None = None) -> int:
        return len(self._helps)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation != Qt.Orientation.Horizontal:
            return None
        if role == Role.ToolTipRole:
            return tip(self._helps[section])
        return self.rows[0][section] if role == Role.DisplayRole else None

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role == Role.DisplayRole:
            return self.rows[index.row() + 1][index.column()]
        if role == Role.FontRole and index.row() == self.own_row:
            return self._bold
        if role == Role.ToolTipRole and self.tried:
            result = self.tried.results[index.row()]
            receiver = result.design.receiver or Receiver()
            antenna = result.design.antennas[self.tried.selected]
            return tip(building_text(receiver, antenna, result.tuned, self.tried.imperial))
        return None


class CircuitsView(QTableView):
    """No column is narrower than its words. Rows and columns share out the room that is left."""

    def __init__(self, model: CircuitsTable) -> None:
        super().__init__()
        self.setAccessibleName("Circuits")
        self.setModel(model)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        compact_table(self)
        self.horizontalHeader().setStretchLastSection(False)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        model.modelReset.connect(self._share_out)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._share_out()

    def _share_out(self) -> None:
        if self.model().columnCount():
            self._share_out_the_width()
            self._share_out_the_height()

    def _share_out_the_width(self) -> None:
        heading = self.horizontalHeader()
        columns = range(self.model().columnCount())
        needed = [max(self.sizeHintForColumn(column) + GAP, heading.sectionSizeHint(column)) for column in columns]
        spare = max(self.viewport().width() - sum(needed), 0)
        for column, width in enumerate(needed):
            self.setColumnWidth(column, width + spare // len(needed))

    def _share_out_the_height(self) -> None:
        line = line_of(self)
        share = self.viewport().height() // self.model().rowCount()
        height = min(max(share, _LOWEST_ROW * line), _HIGHEST_ROW * line)
        self.verticalHeader().setDefaultSectionSize(round(height))
