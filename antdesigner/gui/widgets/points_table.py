"""A wire's points as a table, for the keyboard."""

from collections.abc import Callable
from itertools import product
from typing import Any

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem

from ...design.antennas.route import COORDINATES, MOST_POINTS, Point
from ...design.errors import InputError, prefixed
from ...design.inputs.numbers import figures
from ...design.inputs.units import LENGTH
from ..theme import tip
from .problem import under_label


class PointsTable(QTableWidget):
    """`commit` gets all the points, and may refuse them.

    Typing in the blank last row adds a point; Delete removes one.
    """

    problemChanged = Signal(str)

    def __init__(self, commit: Callable[[Any, object], None]) -> None:
        super().__init__(0, len(COORDINATES))
        self._commit, self._imperial = commit, False
        self._points: tuple[Point, ...] = ()
        self.setAccessibleName("Points")
        self.setTabKeyNavigation(False)
        self.setHorizontalHeaderLabels([each.label for each in COORDINATES])
        for place, each in enumerate(COORDINATES):
            self.model().setHeaderData(place, Qt.Orientation.Horizontal, tip(each.help), Qt.ItemDataRole.ToolTipRole)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().setMinimumSectionSize(self.fontMetrics().height())
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 4)
        self.itemChanged.connect(self._typed)

    def setPoints(self, points: tuple[Point, ...], imperial: bool) -> None:
        self._points, self._imperial = points, imperial
        with QSignalBlocker(self):
            self.setRowCount(min(len(points) + 1, MOST_POINTS))
            self.setVerticalHeaderLabels([*(str(number + 1) for number in range(len(points))), "+"])
            for place, axis in product(range(self.rowCount()), range(len(COORDINATES))):
                if (item := self.item(place, axis)) is None:
                    self.setItem(place, axis, item := QTableWidgetItem())
                item.setText(self._shown(points[place][axis]) if place < len(points) else "")
        rows = min(self.rowCount(), 7) * self.verticalHeader().defaultSectionSize()
        self.setFixedHeight(self.horizontalHeader().sizeHint().height() + rows + 2 * self.frameWidth())
        self.viewport().update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Delete and 0 <= (place := self.currentRow()) < len(self._points):
            self._offer(lambda: self._points[:place] + self._points[place + 1 :])
        else:
            super().keyPressEvent(event)

    def _shown(self, length: float) -> str:
        """Always in the unit that a bare number is taken in."""
        unit = "ft" if self._imperial else "m"
        return f"{figures(round(length / LENGTH.scale(unit), 2), 4, trim=True)} {unit}"

    def _typed(self, item: QTableWidgetItem) -> None:
        place, axis, text = item.row(), item.column(), item.text()

        def changed() -> tuple[Point, ...]:
            point = list(self._points[min(place, len(self._points) - 1)])
            with prefixed(f"points: point {place + 1}, {COORDINATES[axis].label.lower()}:"):
                point[axis] = COORDINATES[axis].read(text, "ft" if self._imperial else "m", self._imperial)
            return *self._points[:place], (point[0], point[1], point[2]), *self._points[place + 1 :]

        self._offer(changed)

    def _offer(self, points: Callable[[], tuple[Point, ...]]) -> None:
        try:
            self._commit(points(), None)
        except InputError as error:
            self.problemChanged.emit(under_label("Points", error))
        else:
            self.problemChanged.emit("")
        self.setPoints(self._points, self._imperial)
