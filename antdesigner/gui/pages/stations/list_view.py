"""The view of the station table, whose columns fit their words."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QAbstractItemView, QTableView

from ...theme import PADDING, line_of
from ...widgets.layout import compact_table
from .table import StationTable

_NAME = 0
_FREQUENCY = 1
_BEARING = 3
_FIELD = 4
# In lines of text.
_TICK_BOX = 1.5
_WIDEST_NAME = 17


class StationList(QTableView):
    """Wording thousands of rows would take seconds, so a column widens when a longer cell comes into view."""

    def __init__(self, model: StationTable) -> None:
        super().__init__()
        self._model = model
        self._is_plain = False
        self._widths: list[int] = []
        self.setAccessibleName("Stations")
        self.setModel(model)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        compact_table(self)
        self.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.setSortingEnabled(True)
        model.modelAboutToBeReset.connect(self._forget_widths)
        model.modelReset.connect(self._lay_out)
        self.verticalScrollBar().valueChanged.connect(self._widen)

    def set_plain(self, is_plain: bool) -> None:
        """A plain list has no bearing and no field."""
        if is_plain != self._is_plain:
            self._is_plain = is_plain
            self._lay_out()

    def show_station(self, station: int) -> None:
        row = self._model.order.tolist().index(station)
        self.selectRow(row)
        self.scrollTo(self._model.index(row, _NAME), QAbstractItemView.ScrollHint.PositionAtCenter)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._widen()

    def _forget_widths(self) -> None:
        """The view may be resized before the new columns are laid out, and there may be fewer of them."""
        self._widths = []

    def _lay_out(self) -> None:
        """What the chosen antenna hears, and how to set the set for that, come straight after the frequency."""
        heading = self.horizontalHeader()
        columns = range(self._model.columnCount())
        first = [_NAME, _FREQUENCY, *self._model.chosen_columns] if columns else []
        for place, section in enumerate(dict.fromkeys([*first, *columns])):
            heading.moveSection(heading.visualIndex(section), place)
            self.setColumnHidden(section, self._is_plain and section in (_BEARING, _FIELD))
        self._widths = [0] * len(columns)
        self._widen()

    def _widen(self) -> None:
        top = max(self.rowAt(0), 0)
        in_sight = self.viewport().height() // self.verticalHeader().defaultSectionSize() + 2
        rows = [self._model.cells(row) for row in range(top, min(top + in_sight, self._model.rowCount()))]
        for place, width in enumerate(self._widths):
            needed = self._width_for(place, [cells[place] for cells in rows])
            if needed > width:
                self._widths[place] = needed
                self.setColumnWidth(place, needed)

    def _width_for(self, place: int, texts: list[str]) -> int:
        metrics = self.fontMetrics()
        width = max(map(metrics.horizontalAdvance, texts), default=0) + PADDING
        if place == _NAME:
            line = line_of(self)
            width = min(width + round(_TICK_BOX * line), _WIDEST_NAME * line)
        return max(width, self.horizontalHeader().sectionSizeHint(place))
