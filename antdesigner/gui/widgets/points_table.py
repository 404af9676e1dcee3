"""A wire's points as a table, for the keyboard."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QHeaderView, QSizePolicy, QTableView

from ...design.antennas.route import COORDINATES, MOST_POINTS, Point
from ...design.errors import InputError, prefixed
from ...design.inputs.numbers import figures
from ...design.inputs.units import LENGTH
from ..theme import Colours, tip
from .layout import Index
from .problem import under_label, waiting
from .quantity_field import Commit

Role = Qt.ItemDataRole
_ROOT = QModelIndex()
_MOST_ROWS_SHOWN = 7


class _Cell(NamedTuple):
    """`row` is the point's index, and `axis` that of its coordinate."""

    row: int
    axis: int


class _Typed(NamedTuple):
    """What was typed in a cell and is not yet taken. A bare number is in the unit that was on show."""

    text: str
    imperial: bool
    problem: str = ""


class PointsModel(QAbstractTableModel):
    """A row for each point, and a blank one for the next. A length that is refused stays in its cell, for `retry`."""

    problemChanged = Signal(str)

    def __init__(self, commit: Commit, view: QTableView) -> None:
        super().__init__(view)
        self._commit = commit
        self._view = view
        self._points: tuple[Point, ...] = ()
        self._imperial = False
        self._typed: dict[_Cell, _Typed] = {}
        self._is_committing = False
        self.problem = ""

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else _rows_for(self._points)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(COORDINATES)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Horizontal:
            declared = COORDINATES[section]
            label = declared.label
            help = declared.help
        elif section < len(self._points):
            label = str(section + 1)
            help = "The Delete key removes this point."
        else:
            label = "+"
            help = "Type in this row to add a point."
        if role == Role.ToolTipRole:
            return tip(help)
        return label if role == Role.DisplayRole else None

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        cell = _Cell(index.row(), index.column())
        typed = self._typed.get(cell)
        if typed is None:
            return self._shown(cell) if role in (Role.DisplayRole, Role.EditRole) else None
        if role == Role.ForegroundRole:
            return Colours.of(self._view).alert
        if role == Role.ToolTipRole:
            return tip(typed.problem)
        if role == Role.DisplayRole:
            return f"⚠ {typed.text}"
        return typed.text if role == Role.EditRole else None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        """An editor that is closed untouched must not round the length to what is shown."""
        if role != Role.EditRole or value == self.data(index, role):
            return False
        cell = _Cell(index.row(), index.column())
        self._typed.pop(cell, None)
        # A blank means nothing in the blank row. Over a length, it is to be refused.
        if str(value).strip() or self._shown(cell):
            self._typed[cell] = _Typed(str(value), self._imperial)
        self._offer_typed()
        return True

    def set_points(self, points: tuple[Point, ...], imperial: bool) -> None:
        if not self._is_committing:
            # A length that was given elsewhere, as in the drawing, takes the place of the one that waits.
            moved = [cell for cell in self._typed if _length_at(points, cell) != _length_at(self._points, cell)]
            self._forget(moved)
        rows_before = self.rowCount()
        rows = _rows_for(points)
        if rows > rows_before:
            self.beginInsertRows(_ROOT, rows_before, rows - 1)
        elif rows < rows_before:
            self.beginRemoveRows(_ROOT, rows, rows_before - 1)
        self._points = points
        self._imperial = imperial
        if rows > rows_before:
            self.endInsertRows()
        elif rows < rows_before:
            self.endRemoveRows()
        self._forget([cell for cell in self._typed if cell.row >= rows])
        self.headerDataChanged.emit(Qt.Orientation.Vertical, 0, rows - 1)
        self._announce()

    def remove(self, row: int) -> None:
        if not 0 <= row < len(self._points):
            return
        before = self._typed
        self._typed = _without_row(before, row)
        try:
            self._give(self._points[:row] + self._points[row + 1 :])
        except InputError as error:
            self._typed = before
            self._announce(under_label("Points", error))
        else:
            self._announce()

    def retry(self) -> None:
        if self._typed:
            self._offer_typed()

    def restore(self) -> None:
        self._typed.clear()
        self._announce()

    def _offer_typed(self) -> None:
        """Together first, since two lengths may fit only with each other."""
        if len(self._typed) > 1:
            self._offer(list(self._typed))
        for cell in list(self._typed):
            if problem := self._offer([cell]):
                self._typed[cell] = self._typed[cell]._replace(problem=problem)
        self._announce()

    def _offer(self, cells: list[_Cell]) -> str:
        """Try what was typed in those cells. Return what is wrong with it, or "" if it was taken."""
        try:
            points = self._points_with(cells)
        except InputError as error:
            return under_label("Points", error)
        try:
            self._give(points)
        except InputError as error:
            return waiting("Points", error)
        self._forget(cells)
        return ""

    def _give(self, points: tuple[Point, ...]) -> None:
        self._is_committing = True
        try:
            self._commit(points, None)
        finally:
            self._is_committing = False

    def _points_with(self, cells: list[_Cell]) -> tuple[Point, ...]:
        """The points with what was typed in those cells. A new point starts as a copy of the last."""
        points = [list(each) for each in self._points]
        for cell in sorted(cells):
            typed = self._typed[cell]
            declared = COORDINATES[cell.axis]
            if cell.row == len(points):
                points.append(list(points[-1]))
            number = cell.row + 1
            with prefixed(f"points: point {number}, {declared.label.lower()}:"):
                length = declared.read(typed.text, _unit(typed.imperial), typed.imperial)
            points[cell.row][cell.axis] = length
        return tuple((along, across, up) for along, across, up in points)

    def _forget(self, cells: Iterable[_Cell]) -> None:
        for cell in cells:
            self._typed.pop(cell, None)

    def _shown(self, cell: _Cell) -> str:
        """The cell's length, always in the unit that a bare number is taken in."""
        length = _length_at(self._points, cell)
        if length is None:
            return ""
        unit = _unit(self._imperial)
        in_that_unit = round(length / LENGTH.scale(unit), 2)
        return f"{figures(in_that_unit, 4, trim=True)} {unit}"

    def _announce(self, problem: str = "") -> None:
        """Redraw every cell, and report the problem. With none given, it is that of the cell which was typed last."""
        first_cell = self.index(0, 0)
        last_cell = self.index(self.rowCount() - 1, self.columnCount() - 1)
        self.dataChanged.emit(first_cell, last_cell)
        if not problem and self._typed:
            *_, typed_last = self._typed.values()
            problem = typed_last.problem
        if problem != self.problem:
            self.problem = problem
            self.problemChanged.emit(problem)


def _without_row(typed_in: dict[_Cell, _Typed], row: int) -> dict[_Cell, _Typed]:
    """What was typed in the other rows, with those beneath it moved up."""
    kept = {}
    for cell, typed in typed_in.items():
        if cell.row < row:
            kept[cell] = typed
        elif cell.row > row:
            kept[_Cell(cell.row - 1, cell.axis)] = typed
    return kept


def _unit(imperial: bool) -> str:
    return "ft" if imperial else "m"


def _rows_for(points: tuple[Point, ...]) -> int:
    return min(len(points) + 1, MOST_POINTS)


def _length_at(points: tuple[Point, ...], cell: _Cell) -> float | None:
    return points[cell.row][cell.axis] if cell.row < len(points) else None


class PointsTable(QTableView):
    """`commit` gets all the points, and may refuse them.

    Typing in the blank last row adds a point; Delete removes one.
    """

    problemChanged = Signal(str)

    def __init__(self, commit: Commit) -> None:
        super().__init__()
        self._model = PointsModel(commit, self)
        self._model.problemChanged.connect(self.problemChanged)
        self.setModel(self._model)
        self.setAccessibleName("Points")
        self.setTabKeyNavigation(False)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().setMinimumSectionSize(self.fontMetrics().height())
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)

    @property
    def problem(self) -> str:
        return self._model.problem

    def setPoints(self, points: tuple[Point, ...], imperial: bool) -> None:
        self._model.set_points(points, imperial)
        rows = min(self._model.rowCount(), _MOST_ROWS_SHOWN)
        row_height = self.verticalHeader().defaultSectionSize()
        heading_height = self.horizontalHeader().sizeHint().height()
        self.setFixedHeight(heading_height + rows * row_height + 2 * self.frameWidth())

    def retry(self) -> None:
        self._model.retry()

    def restore(self) -> None:
        self._model.restore()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Delete:
            self._model.remove(self.currentIndex().row())
        elif event.key() == Qt.Key.Key_Escape and self.problem:
            self.restore()
        else:
            super().keyPressEvent(event)
