"""Which stations each antenna hears."""

import datetime
from collections.abc import Iterable, Sequence
from typing import Any

from PySide6.QtCore import QModelIndex
from PySide6.QtWidgets import QMenu, QStackedWidget, QWidget

from ....analysis.listen.log import logged
from ....analysis.listen.on_the_dial import tuned_to
from ....design.model import Stations
from ....design.station import Station
from ....formats.json_results import stations_rows
from ....report.land_and_sea import thin_list_text
from ....report.loads import words_for
from ....report.stations import COUNTING, propagation_note
from ...document import Document
from ...files.storage import Settings
from ...state import Answer
from ...theme import HEADLINE, PADDING, TIGHT, bold_label, plain_label, tip
from ...widgets.fitted_label import FittedLabel
from ...widgets.layout import STRETCH, button, column, holding, row
from ...widgets.problem import ProblemLabel
from ..page import Page
from .commands import StationCommands
from .list_view import StationListView
from .table import StationTable
from .whereabouts import WhereaboutsBar

_STEPS = """1.  Type your town in the box above, if it is not there yet.
2.  Press Get stations near me. Your browser opens your country's list.
3.  Copy that page or table and paste it here, or drop the download on this window."""


class StationsPage(Page):
    """`settings` say which folder is offered for the listening log."""

    SHOWS_THE_EXTRAS = True

    def __init__(self, document: Document, settings: Settings) -> None:
        super().__init__(document)
        self._settings = settings
        self.commands = StationCommands(document, self)
        self.commands.typed.connect(self._show_once_ranked)
        # A station that was typed, until the list has a row to show it in.
        self._awaited: Station | None = None
        self._model = StationTable(self)
        self._model.ticked.connect(self._tick)
        self.problem = ProblemLabel()
        self.get_button = button("Get stations near me", "Opens your country's list in your browser.", self._get_nearby)
        self.whereabouts = WhereaboutsBar(document, self.get_button, self._make_menu())
        self.whereabouts.moved.connect(self.commands.move_to)
        self.position = self.whereabouts.position
        self.position.problemChanged.connect(self.problem.setProblem)
        self.list = StationListView(self._model)
        for signal in self.list.clicked, self.list.activated:
            signal.connect(self._tune_row)
        self.note = FittedLabel()
        self._stack = QStackedWidget()
        self.figure = self._stack
        self._invitation = self._make_invitation()
        self._listing = holding(column((self.list, 1), self.note, spacing=0))
        self._stack.addWidget(self._invitation)
        self._stack.addWidget(self._listing)
        self.setLayout(column(self.whereabouts, self.problem, (self._stack, 1), spacing=TIGHT))

    def _make_invitation(self) -> QWidget:
        heading = bold_label("Which stations will you hear?", HEADLINE, wrap=False)
        heading.setToolTip(tip("With a list of real stations, each antenna shows which of them come in."))
        steps = plain_label(_STEPS)
        steps.setToolTip(tip("The list is read on this computer, and is kept with your design."))
        paste = button(
            "Paste", "Take a list from the clipboard: any table with frequency, power and town.", self.commands.paste
        )
        choose = button("Choose a file…", "A list that you have downloaded.", self.commands.choose_list)
        help = "Type its frequency, power and distance."
        self.add_button = button("Add a station by hand…", help, self.commands.type_one)
        lines: list[list[QWidget]] = [[heading], [steps], [paste, choose, self.add_button]]
        centred = [row(STRETCH, *line, STRETCH) for line in lines]
        return holding(column(STRETCH, *centred, STRETCH, spacing=PADDING))

    def _make_menu(self) -> QWidget:
        # The space keeps the words clear of the menu's arrow.
        menu_button = button("Edit the list ", "Add stations, remove them, or export your log.")
        menu = QMenu(self)
        menu.addAction("Add a station by hand…", self.commands.type_one)
        menu.addAction("Paste from the clipboard", self.commands.paste)
        menu.addAction("Import a list…", self.commands.choose_list)
        menu.addAction("Export the listening log…", lambda: self.commands.export_log(self._settings))
        menu.addSeparator()
        self.coasts = menu.addAction(Stations.inputs()["sea"].label)
        self.coasts.setCheckable(True)
        self.coasts.triggered.connect(self._follow_the_coasts)
        menu.addSeparator()
        menu.addAction("Remove the selected", self._remove_selected)
        label = words_for(self.document.answer.design.receiver).remove_the_weak
        self._remove_the_weak = menu.addAction(label, self.commands.remove_inaudible)
        menu.addAction("Remove all", lambda: self.commands.keep([]))
        menu_button.setMenu(menu)
        return menu_button

    def take_focus(self) -> None:
        self.get_button.setFocus()

    def table(self) -> Iterable[Sequence[Any]]:
        answer = self.document.answer
        return stations_rows(answer.design, answer.ranking) if answer.ranking else []

    def refresh(self, answer: Answer) -> None:
        design = answer.design
        self.whereabouts.present(answer)
        self.coasts.setChecked(design.stations.sea)
        self._remove_the_weak.setText(words_for(design.receiver).remove_the_weak)
        self._stack.setCurrentWidget(self._listing if design.stations.list else self._invitation)
        self.note.setText(_note_on(answer))
        self.list.set_plain(self.document.plain)
        self._model.present(design, answer.ranking, answer.selected, answer.imperial)
        if self._awaited and answer.ranking and self._awaited in design.stations.list:
            self.list.show_station(design.stations.list.index(self._awaited))
            self._awaited = None

    def _show_once_ranked(self, station: Station) -> None:
        self._awaited = station

    def _get_nearby(self) -> None:
        if self.whereabouts.confirm():
            self.commands.get_nearby()

    def _follow_the_coasts(self, is_ticked: bool) -> None:
        edited = self.document.design.edited(("stations", "sea"), is_ticked)
        self.document.edit(edited, self.coasts.text())

    def _tick(self, station: int, is_heard: bool) -> None:
        heard_on = datetime.date.today().isoformat() if is_heard else None
        if self.document.has_answer:
            self.document.edit(logged(self.document.design, station, heard_on), "Heard")

    def _tune_row(self, index: QModelIndex) -> None:
        if self.document.has_answer:
            station = self._model.station_in(index.row())
            self.document.edit(tuned_to(self.document.design, station), "Tune to station")

    def _remove_selected(self) -> None:
        selected_rows = self.list.selectionModel().selectedRows()
        unwanted = {self._model.station_in(index.row()) for index in selected_rows}
        if unwanted and self.document.has_answer:
            stations = range(self._model.rowCount())
            self.commands.keep([station for station in stations if station not in unwanted])


def _note_on(answer: Answer) -> str:
    """The line under the list: why there are no figures, or else what the figures stand for."""
    if answer.problem:
        return answer.problem
    if answer.ranking is None:
        return COUNTING
    notes = [thin_list_text(answer.design, answer.ranking, answer.imperial), propagation_note(answer.design)]
    return " ".join(note for note in notes if note)
