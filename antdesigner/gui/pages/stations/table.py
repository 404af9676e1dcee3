"""The ranked stations as a table model. Cells are worded only as they come into view."""

from collections.abc import Collection
from typing import Any, NamedTuple

import numpy as np
from PySide6.QtCore import QAbstractTableModel, QObject, Qt, Signal

from ....analysis.listen.log import heard_on
from ....analysis.listen.stations import Ranking
from ....design.model import Design
from ....physics.constants import Array
from ....report.stations import FIRST_ANTENNA_COLUMN, station_cells, stations_heading, stations_help
from ...theme import tip
from ...widgets.layout import Index

_DISPLAY = int(Qt.ItemDataRole.DisplayRole)
# The first columns of `stations_heading`. The antennas' columns follow them.
NAME_COLUMN = 0
FREQUENCY_COLUMN = 1
DISTANCE_COLUMN = 2
BEARING_COLUMN = 3
FIELD_COLUMN = 4
# What Qt gives as the column to sort by while none is chosen.
UNSORTED = -1


class _Shown(NamedTuple):
    """`set_for` has the chosen antenna, whose settings get a column."""

    design: Design
    ranking: Ranking
    set_for: list[int]
    imperial: bool

    @property
    def looks(self) -> tuple[list[int], bool, bool]:
        """All but the ranking that the columns depend on."""
        return self.set_for, self.imperial, self.design.signal.assumes("soil")

    def has_the_same_cells_as(self, other: "_Shown") -> bool:
        return self.ranking is other.ranking and self.looks == other.looks

    def order_by(self, column: int, direction: Qt.SortOrder) -> Array:
        """The stations' indices, sorted by a column. If that has no figures to sort by, the best come first."""
        keys = self._sort_keys(column)
        if keys is None:
            return self.ranking.best_first
        ascending = np.argsort(keys, kind="stable")
        return ascending[::-1] if direction == Qt.SortOrder.DescendingOrder else ascending

    def _sort_keys(self, column: int) -> Array | None:
        if column == NAME_COLUMN:
            return np.array([station.name.casefold() for station in self.design.stations.list])
        ranking = self.ranking
        figures = {
            FREQUENCY_COLUMN: ranking.frequency,
            DISTANCE_COLUMN: ranking.distance,
            BEARING_COLUMN: ranking.bearing,
            FIELD_COLUMN: ranking.field,
        }
        for its_column, hearing in enumerate(ranking.antennas, start=FIRST_ANTENNA_COLUMN):
            figures[its_column] = hearing.merit
        return figures.get(column)


class StationTable(QAbstractTableModel):
    """`order` gives the station in each row: the clear ones first, unless a column is chosen. Names have tick boxes."""

    ticked = Signal(int, bool)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.order: Array = np.empty(0, int)
        self._shown: _Shown | None = None
        self._heading: list[str] = []
        self._cells: dict[int, list[str]] = {}
        self._heard: Collection[tuple[str, float]] = ()
        self._sort_column = UNSORTED
        self._sort_order = Qt.SortOrder.AscendingOrder

    def present(self, design: Design, ranking: Ranking | None, selected: int, imperial: bool) -> None:
        """If only the ticks have changed, the rows and their selection stay as they are."""
        heard_before = self._heard
        self._heard = heard_on(design.stations, design.signal.time)
        set_for = [selected] if design.antennas else []
        wanted = _Shown(design, ranking, set_for, imperial) if ranking else None
        if self._shown and wanted and self._shown.has_the_same_cells_as(wanted):
            if self._heard != heard_before:
                last_row = len(self.order) - 1
                self.dataChanged.emit(self.index(0, NAME_COLUMN), self.index(last_row, NAME_COLUMN))
            return
        self._shown = wanted
        self.sort(self._sort_column, self._sort_order)

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self.beginResetModel()
        self._sort_column = column
        self._sort_order = order
        self._cells = {}
        self.order = np.empty(0, int)
        self._heading = []
        if self._shown:
            self.order = self._shown.order_by(column, order)
            self._heading = stations_heading(self._shown.design, self._shown.set_for)
            self._heading[NAME_COLUMN] = "✓ Station"
        self.endResetModel()

    @property
    def chosen_columns(self) -> list[int]:
        """The chosen antenna's columns: what it hears, the land's doubt about that if there is any, and its setting."""
        if not (self._shown and self._shown.set_for):
            return []
        (selected,) = self._shown.set_for
        hearing = FIRST_ANTENNA_COLUMN + selected
        setting = FIRST_ANTENNA_COLUMN + len(self._shown.design.antennas)
        remarks = len(self._heading) - 1
        doubt = range(setting + 1, remarks)
        return [hearing, *doubt, setting]

    def station_in(self, row: int) -> int:
        """The index, in the design's list, of the station in that row."""
        return int(self.order[row])

    def cells(self, row: int) -> list[str]:
        station = self.station_in(row)
        if self._shown and station not in self._cells:
            shown = self._shown
            self._cells[station] = station_cells(shown.design, shown.ranking, station, shown.set_for, shown.imperial)
        return self._cells[station]

    def rowCount(self, parent: Index | None = None) -> int:
        return len(self.order)

    def columnCount(self, parent: Index | None = None) -> int:
        return len(self._heading)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> Any:
        if role == Qt.ItemDataRole.ToolTipRole and self._shown:
            return tip(stations_help(self._shown.design, self._shown.set_for)[section])
        if role == _DISPLAY and orientation == Qt.Orientation.Horizontal:
            return self._heading[section]
        return None

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = super().flags(index)
        if index.column() == NAME_COLUMN:
            flags |= Qt.ItemFlag.ItemIsUserCheckable
        return flags

    def setData(self, index: Index, value: Any, role: int = _DISPLAY) -> bool:
        is_heard = Qt.CheckState(value) == Qt.CheckState.Checked
        self.ticked.emit(self.station_in(index.row()), is_heard)
        return True

    def data(self, index: Index, role: int = _DISPLAY) -> Any:
        if self._shown is None:
            return None
        if role == _DISPLAY:
            return self.cells(index.row())[index.column()]
        if role == Qt.ItemDataRole.ToolTipRole:
            return self._tooltip(index)
        if role == Qt.ItemDataRole.CheckStateRole and index.column() == NAME_COLUMN:
            station = self._shown.design.stations.list[self.station_in(index.row())]
            is_heard = (station.name, station.frequency_hz) in self._heard
            return Qt.CheckState.Checked if is_heard else Qt.CheckState.Unchecked
        return None

    def _tooltip(self, index: Index) -> str:
        """The station's name, this cell, the chosen antenna's setting and the remarks, with none said twice."""
        cells = self.cells(index.row())
        setting = cells[self.chosen_columns[-1]] if self.chosen_columns else ""
        remarks = cells[-1]
        lines = dict.fromkeys([cells[NAME_COLUMN], cells[index.column()], setting, remarks])
        return tip("\n".join(line for line in lines if line))
