"""The view of the station table, whose columns fit their words."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QAbstractItemView, QTableView

from ...theme import PADDING, line_of
from ...widgets.layout import compact_table
from .table import BEARING_COLUMN, FIELD_COLUMN, FREQUENCY_COLUMN, NAME_COLUMN, UNSORTED, StationTable

# In lines of text.
_TICK_BOX = 1.5
_WIDEST_NAME = 17


class StationListView(QTableView):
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
        self.horizontalHeader().setSortIndicator(UNSORTED, Qt.SortOrder.AscendingOrder)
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
        self.scrollTo(self._model.index(row, NAME_COLUMN), QAbstractItemView.ScrollHint.PositionAtCenter)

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
        first = [NAME_COLUMN, FREQUENCY_COLUMN, *self._model.chosen_columns] if columns else []
        others = [column for column in columns if column not in first]
        for place, section in enumerate(first + others):
            heading.moveSection(heading.visualIndex(section), place)
            self.setColumnHidden(section, self._is_plain and section in (BEARING_COLUMN, FIELD_COLUMN))
        self._widths = [0] * len(columns)
        self._widen()

    def _widen(self) -> None:
        """Make each column wide enough for the cells that are in sight."""
        rows = [self._model.cells(row) for row in self._rows_in_sight()]
        for place, width in enumerate(self._widths):
            needed = self._width_for(place, [cells[place] for cells in rows])
            if needed > width:
                self._widths[place] = needed
                self.setColumnWidth(place, needed)

    def _rows_in_sight(self) -> range:
        top = max(self.rowAt(0), 0)
        whole_rows = self.viewport().height() // self.verticalHeader().defaultSectionSize()
        # A row may be partly in sight at each end.
        end = top + whole_rows + 2
        return range(top, min(end, self._model.rowCount()))

    def _width_for(self, place: int, texts: list[str]) -> int:
        metrics = self.fontMetrics()
        width = max(map(metrics.horizontalAdvance, texts), default=0) + PADDING
        if place == NAME_COLUMN:
            line = line_of(self)
            width = min(width + round(_TICK_BOX * line), _WIDEST_NAME * line)
        return max(width, self.horizontalHeader().sectionSizeHint(place))
