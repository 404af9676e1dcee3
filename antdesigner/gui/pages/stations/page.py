"""Which stations each antenna hears."""

import datetime
from collections.abc import Iterable, Sequence
from typing import Any

from PySide6.QtCore import QEvent, QModelIndex, Qt
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QMenu, QStackedWidget, QTableView, QWidget

from ....analysis.listen.log import logged
from ....analysis.listen.on_the_dial import tuned_to
from ....design.inputs.position import Position
from ....design.model import Stations
from ....formats.json_results import stations_rows
from ....report.loads import words_for
from ....report.stations import propagation_note
from ...document import Document
from ...state import Answer
from ...theme import plain_label, tip
from ...widgets.fitted_label import FittedLabel
from ...widgets.layout import STRETCH, button, column, compact_table, holding, row
from ...widgets.place_field import PlaceField
from ...widgets.problem import ProblemLabel
from ..page import Page
from .commands import StationCommands
from .table import StationTable, TickDelegate

_STEPS = """Which stations will you hear?

1. Give your town above, if it is not there yet.
2. Press Get stations near me. Your browser opens your country's list.
3. Paste the page here, or drop the download on this window."""
_BEARING, _FIELD = 3, 4


class StationsPage(Page):
    SHOWS_THE_EXTRAS = True

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.commands, self._model = StationCommands(document, self), StationTable(self)
        self._model.ticked.connect(self._tick)
        declared = Stations.inputs()["position"]
        self.position, self.problem = PlaceField(declared), ProblemLabel()
        self.position.placed.connect(self._move)
        self.position.problemChanged.connect(self.problem.setProblem)
        label = plain_label(declared.label)
        label.setToolTip(tip(declared.help))
        self.get_button = button("Get stations near me", "Opens your country's list in your browser.", self._get_nearby)
        self.add_button = button(
            "Add a station by hand…", "Type its frequency, power and distance.", self.commands.type_one
        )
        self.list, self._stack = self._make_list(), QStackedWidget()
        self.figure = self._stack
        for view in self._make_invitation(), self.list:
            self._stack.addWidget(view)
        self.note = FittedLabel()
        top = row(label, (self.position, 1), self.get_button, self._make_menu())
        self.setLayout(column(top, self.problem, (self._stack, 1), self.note, margin=4, spacing=3))
        document.restarted.connect(self.position.restore)

    def _make_invitation(self) -> QWidget:
        paste = button("Paste", "Take a list from the clipboard.", self.commands.paste)
        choose = button("Choose a file…", "A list that you have downloaded.", self.commands.choose_list)
        return holding(
            column(plain_label(_STEPS), row(paste, choose, self.add_button, STRETCH), STRETCH, margin=8, spacing=8)
        )

    def _make_list(self) -> QTableView:
        view = QTableView()
        view.setAccessibleName("Stations")
        view.setModel(self._model)
        view.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        view.setItemDelegateForColumn(0, TickDelegate(view))
        compact_table(view)
        heading = view.horizontalHeader()
        heading.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        heading.setSectionResizeMode(QHeaderView.ResizeMode.Interactive)
        view.setSortingEnabled(True)
        self._model.modelReset.connect(self._size_columns)
        for signal in view.clicked, view.activated:
            signal.connect(self._tune_row)
        return view

    def _size_columns(self) -> None:
        """Each is as wide as its heading and its first rows need."""
        self.list.horizontalHeader().setResizeContentsPrecision(40)
        for place in range(self._model.columnCount()):
            self.list.setColumnHidden(place, self.document.plain and place in (_BEARING, _FIELD))
        self._order_columns()
        self.list.resizeColumnsToContents()
        widest_name = self.fontMetrics().horizontalAdvance("✓✓ Invented Faraway") + 8
        self.list.setColumnWidth(0, min(self.list.columnWidth(0), widest_name))

    def _order_columns(self) -> None:
        """What the chosen antenna hears, and how to set the set for that, come straight after the frequency."""
        heading = self.list.horizontalHeader()
        count = self._model.columnCount()
        first = [0, 1, *self._model.chosen_columns]
        for place, section in enumerate(dict.fromkeys([*first, *range(count)]) if count else ()):
            heading.moveSection(heading.visualIndex(section), place)

    def _make_menu(self) -> Any:
        made, menu = button("List", "Add stations, remove them, or export your log."), QMenu(self)
        menu.addAction("Add a station by hand…", self.commands.type_one)
        menu.addAction("Paste from the clipboard", self.commands.paste)
        menu.addAction("Import a list…", self.commands.choose_list)
        menu.addAction("Export the listening log…", self.commands.export_log)
        menu.addSeparator()
        menu.addAction("Remove the selected", self._remove_selected)
        label = words_for(self.document.design.receiver).remove_the_weak
        self._remove_the_weak = menu.addAction(label, self.commands.remove_inaudible)
        menu.addAction("Remove all", lambda: self.commands.keep([]))
        made.setMenu(menu)
        return made

    def table(self) -> Iterable[Sequence[Any]]:
        return stations_rows(self.document.design, self.document.answer.ranking) if self.document.answer.ranking else []

    def refresh(self, answer: Answer) -> None:
        document, design = self.document, answer.design
        self.position.setPosition(design.stations.position)
        self._remove_the_weak.setText(words_for(design.receiver).remove_the_weak)
        self._stack.setCurrentIndex(bool(design.stations.list))
        self.note.setText(answer.problem or propagation_note(design) * bool(design.stations.list))
        self._model.present(design, answer.ranking, answer.selected, answer.imperial)
        if self.list.isColumnHidden(_FIELD) != document.plain:
            self._size_columns()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and self.position.problem:
            self.position.restore()
        super().changeEvent(event)

    def _get_nearby(self) -> None:
        self.position.finish()
        if not self.position.problem:
            self.commands.get_nearby()

    def _move(self, position: Position | None) -> None:
        self.document.edit(self.document.design.edited(("stations", "position"), position), "Position")

    def _tick(self, station: int, is_heard: bool) -> None:
        today = datetime.date.today().isoformat()
        if self.document.has_answer:
            self.document.edit(logged(self.document.design, station, today if is_heard else None), "Heard")

    def _tune_row(self, index: QModelIndex) -> None:
        if self.document.has_answer:
            self.document.edit(tuned_to(self.document.design, int(self._model.order[index.row()])), "Tune to station")

    def _remove_selected(self) -> None:
        gone = {int(self._model.order[index.row()]) for index in self.list.selectionModel().selectedRows()}
        if gone and self.document.has_answer:
            self.commands.keep([each for each in range(len(self._model.order)) if each not in gone])
