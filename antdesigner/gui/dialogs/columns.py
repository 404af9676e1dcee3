"""A preview of a station list, in which the user says which column is which."""

from PySide6.QtWidgets import QAbstractItemView, QComboBox, QDialog, QTableWidget, QTableWidgetItem, QWidget

from ...formats.station_lists import Listing
from ...formats.station_lists.columns import ROLES, Column, unit_in
from ..theme import plain_label
from ..widgets.layout import column, combo
from .messages import ok_cancel, run

_MOST_COLUMNS = 100
_SAMPLES = 3
_LETTERS_IN_A_CELL = 40


class ColumnsDialog(QDialog):
    """One row per column of the list, so that long headings can be read."""

    def __init__(self, parent: QWidget, listing: Listing) -> None:
        super().__init__(parent)
        self.setWindowTitle("Which column is which?")
        self._listing = listing
        headings = listing.headings[:_MOST_COLUMNS]
        self.choices = [self._choice(place, heading) for place, heading in enumerate(headings)]
        table = self._make_table(headings)
        self._status = plain_label(wrap=True)
        self._buttons = ok_cancel(self, self.accept)
        self.setLayout(column(table, self._status, self._buttons, margin=10))
        self.resize(780, 400)
        self._check()

    def _make_table(self, headings: list[str]) -> QTableWidget:
        labels = ["It holds", "Heading"] + ["Example"] * _SAMPLES
        table = QTableWidget(len(headings), len(labels))
        table.setHorizontalHeaderLabels(labels)
        table.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        table.setTabKeyNavigation(False)
        for place, heading in enumerate(headings):
            table.setCellWidget(place, 0, self.choices[place])
            samples = [row.cell(place) for row in self._listing.rows[:_SAMPLES]]
            for across, text in enumerate([heading, *samples], start=1):
                table.setItem(place, across, QTableWidgetItem(text[:_LETTERS_IN_A_CELL]))
        table.resizeColumnsToContents()
        table.setColumnWidth(0, self.choices[0].sizeHint().width())
        table.horizontalHeader().setStretchLastSection(True)
        return table

    def _choice(self, place: int, heading: str) -> QComboBox:
        """The box that says what one column holds. It starts on our own guess."""
        number = place + 1
        box = combo(f"What column {number} holds", _meanings(heading), characters=20)
        for key, known in self._listing.columns.items():
            if known.place == place:
                guess = box.findData(f"{key}:{known.unit}")
                box.setCurrentIndex(max(guess, 0))
        box.currentIndexChanged.connect(self._check)
        return box

    def columns(self) -> dict[str, Column]:
        """The column that is chosen for each role. Of two with the same role, the later."""
        columns = {}
        for place, box in enumerate(self.choices):
            if meaning := box.currentData():
                key, unit = meaning.split(":")
                columns[key] = Column(place, unit)
        return columns

    def _doubt(self, columns: dict[str, Column]) -> str | None:
        """Why these columns are not enough to read the list, or None if they are."""
        doubt = self._listing.doubt(columns)
        if not doubt:
            return doubt
        # A column that we know, but whose unit we do not, is asked about and not called missing.
        doubt_of_a_unit = self._listing.doubt(self._listing.chosen(columns))
        if doubt_of_a_unit is not None and doubt_of_a_unit != doubt:
            return f"{doubt_of_a_unit} Choose which under “It holds”."
        return doubt

    def _check(self) -> None:
        columns = self.columns()
        in_use = [box for box in self.choices if box.currentData()]
        has_a_role_twice = len(columns) < len(in_use)
        doubt = "Two columns are given the same meaning." if has_a_role_twice else self._doubt(columns)
        self._status.setText(doubt or "That is enough to read the list.")
        self._buttons.button(self._buttons.StandardButton.Ok).setEnabled(doubt is None)


def _meanings(heading: str) -> dict[str, str]:
    """The label of each thing that a column may hold, by "role:unit".

    A unit in the heading settles it. Otherwise each unit is a choice of its own, except for a frequency.
    """
    meanings = {"": "(not needed)"}
    for key, role in ROLES.items():
        stated_unit = unit_in(heading, key)
        is_settled = bool(stated_unit) or key == "frequency"
        units = [stated_unit] if is_settled else list(role.units)
        for unit in units or [""]:
            meanings[f"{key}:{unit}"] = f"{role.label}, {unit}" if unit else role.label
    return meanings


def ask_columns(parent: QWidget, listing: Listing) -> dict[str, Column] | None:
    dialog = ColumnsDialog(parent, listing)
    return dialog.columns() if run(dialog) else None
