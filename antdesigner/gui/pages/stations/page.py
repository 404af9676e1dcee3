"""Which stations each antenna hears, and how to part two that come in together."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QLineEdit, QMenu, QStackedWidget, QTableView

from ....analysis.listen.on_the_dial import tuned_to
from ....design.errors import InputError
from ....design.inputs.position import read_position
from ....design.model import Stations
from ....formats.json_results import stations_rows
from ....report.stations import DAYTIME_ONLY
from ...document import Document
from ...theme import plain_label, tip
from ...widgets.elided_label import ElidedLabel
from ...widgets.layout import button, column, combo, compact_table, row
from ...widgets.problem import outline
from ..page import Page
from .commands import StationCommands
from .figures import Compass, Dial
from .nuisance import NuisanceBar
from .table import StationTable

_INVITATION = "Which stations will you hear? Give your position, and add some with the Stations button."


class StationsPage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.commands, self._model = StationCommands(document, self), StationTable(self)
        declared = Stations.inputs()["position"]
        self.position = QLineEdit(placeholderText="51.5, -0.12 or IO91wm")
        self.position.setAccessibleName(declared.label)
        self.position.editingFinished.connect(self._move)
        label = plain_label(declared.label)
        for each in label, self.position:
            each.setToolTip(tip(declared.help))
        self.list, self.dial, self.compass = self._make_list(), Dial(), Compass()
        self.figure = self._stack = QStackedWidget()
        for view in self.list, self.dial, self.compass:
            self._stack.addWidget(view)
        for figure in self.dial, self.compass:
            figure.picked.connect(self._tune)
        self.shown_as = combo(
            "How to show the stations.", dict(enumerate(("As a table", "On the dial", "On the compass"))), 13
        )
        self.shown_as.activated.connect(self.refresh_if_shown)
        self.note, self.nuisance = ElidedLabel(), NuisanceBar(document)
        top = row(label, (self.position, 1), self._make_menu(), self.shown_as)
        self.setLayout(column(top, (self._stack, 1), self.nuisance, self.note, margin=4, spacing=3))
        document.rankingChanged.connect(self.refresh_if_shown)

    def _make_list(self) -> QTableView:
        view = QTableView()
        view.setAccessibleName("Stations")
        view.setModel(self._model)
        view.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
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
        samples = ["Invented Faraway", "Frequency", "Distance", "Bearing", "88.8 mV/m"]
        for place in range(self._model.columnCount()):
            sample = samples[place] if place < len(samples) else "comfortable, 88 dB"
            self.list.setColumnWidth(place, self.fontMetrics().horizontalAdvance(sample) + 8)

    def _make_menu(self) -> Any:
        made, menu = button("Stations", "Add stations, or remove them."), QMenu(self)
        menu.addAction("Type one in…", self.commands.type_one)
        menu.addAction("Paste from the clipboard", self.commands.paste)
        menu.addAction("Import a list…", self.commands.choose_list)
        menu.addSeparator()
        menu.addAction("Remove the selected", self._remove_selected)
        menu.addAction("Remove those I cannot hear", self.commands.remove_inaudible)
        menu.addAction("Remove all", lambda: self.commands.keep([]))
        made.setMenu(menu)
        return made

    def table(self) -> Iterable[Sequence[Any]]:
        return stations_rows(self.document.design, self.document.ranking) if self.document.ranking else []

    def refresh(self) -> None:
        document, design, ranking = self.document, self.document.design, self.document.ranking
        if not self.position.isModified():
            place = design.stations.position
            self.position.setText(f"{place.latitude:.4f}, {place.longitude:.4f}" if place else "")
        waiting = bool(design.stations.list) and ranking is None and not document.ranking_problem
        self._stack.setCurrentIndex(self.shown_as.currentIndex())
        self._stack.setEnabled(not waiting)
        self.note.setText(document.ranking_problem or (DAYTIME_ONLY if design.stations.list else _INVITATION))
        if waiting:
            self.dial.setStale()
            return
        self._model.present(design, ranking, document.imperial)
        if not (ranking and design.antennas):
            self.dial.empty()
            self.compass.setDrawing(None)
        elif isinstance(figure := self._stack.currentWidget(), Dial | Compass):
            figure.present(design, ranking, document.selected)

    def _move(self) -> None:
        if not self.position.isModified():
            return
        design, text = self.document.design, self.position.text().strip()
        try:
            position = read_position(text) if text else None
        except InputError as error:
            outline(self.position, True)
            self.note.setText(str(error))
            return
        outline(self.position, False)
        self.position.setModified(False)
        self.document.edit(replace(design, stations=replace(design.stations, position=position)), "Position")
        self.refresh_if_shown()

    def _tune_row(self, index: QModelIndex) -> None:
        self._tune(int(self._model.order[index.row()]))

    def _tune(self, station: int) -> None:
        if self.document.ranking:
            self.document.edit(tuned_to(self.document.design, station), "Tune to station")

    def _remove_selected(self) -> None:
        if self.document.ranking:
            gone = {int(self._model.order[index.row()]) for index in self.list.selectionModel().selectedRows()}
            self.commands.keep([each for each in range(len(self._model.order)) if each not in gone])
