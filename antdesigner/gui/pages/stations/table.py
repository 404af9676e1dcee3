"""The ranked stations as a table model. Cells are worded only as they come into view."""

from typing import Any

import numpy as np
from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QPersistentModelIndex, Qt

from ....analysis.listen.stations import Ranking
from ....design.model import Design
from ....physics.constants import Array
from ....report.stations import station_cells, stations_heading

Index = QModelIndex | QPersistentModelIndex
_DISPLAY = int(Qt.ItemDataRole.DisplayRole)


class StationTable(QAbstractTableModel):
    """`order` gives the station in each row: loudest first until a column is chosen."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.order: Array = np.empty(0, int)
        self._shown: tuple[Design, Ranking, bool] | None = None
        self._heading: list[str] = []
        self._cells: dict[int, list[str]] = {}
        self._sorting = -1, Qt.SortOrder.AscendingOrder

    def present(self, design: Design, ranking: Ranking | None, imperial: bool) -> None:
        if self._shown and self._shown[1] is ranking and self._shown[2] == imperial:
            return
        self._shown = (design, ranking, imperial) if ranking else None
        self.sort(*self._sorting)

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self.beginResetModel()
        self._sorting, self._cells = (column, order), {}
        self.order, self._heading = np.empty(0, int), []
        if self._shown:
            design, ranking, _ = self._shown
            self.order, self._heading = ranking.loudest_first, stations_heading(design)
            if 0 <= column < len(self._heading):
                keys = [None, *ranking[:4], *(each.level for each in ranking.antennas)][column]
                self.order = np.argsort(
                    [each.name.casefold() for each in design.stations.list] if keys is None else keys, kind="stable"
                )
                self.order = self.order[:: -1 if order == Qt.SortOrder.DescendingOrder else 1]
        self.endResetModel()

    def rowCount(self, parent: Index | None = None) -> int:
        return len(self.order)

    def columnCount(self, parent: Index | None = None) -> int:
        return len(self._heading)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> Any:
        return self._heading[section] if role == _DISPLAY and orientation == Qt.Orientation.Horizontal else None

    def data(self, index: Index, role: int = _DISPLAY) -> Any:
        if role != _DISPLAY or self._shown is None:
            return None
        if (place := index.row()) not in self._cells:
            design, ranking, imperial = self._shown
            self._cells[place] = station_cells(design, ranking, int(self.order[place]), imperial)
        return self._cells[place][index.column()]
