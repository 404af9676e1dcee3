"""The antennas by name: choose, add, duplicate, rename, remove."""

from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import QAbstractListModel, QEvent, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtWidgets import QAbstractItemView, QListView, QMenu, QWidget

from ...design.antennas.antenna import Antenna
from ...design.errors import InputError
from ...design.inputs.rounding import starting_value
from ...design.model import KINDS
from ...report.text import one_line
from ..dialogs.messages import complain
from ..document import Document
from ..theme import Colours, tip
from ..widgets.layout import button, column, row

Index = QModelIndex | QPersistentModelIndex


class _Names(QAbstractListModel):
    def __init__(self, owner: "AntennaList") -> None:
        super().__init__(owner)
        self._owner = owner
        self.names: list[str] = []
        self.colours: list[int] = []

    def rowCount(self, parent: Index | None = None) -> int:
        return len(self.names)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.EditRole):
            return one_line(self.names[index.row()])
        if role == Qt.ItemDataRole.DecorationRole:
            return Colours.of(self._owner).swatch(self.colours[index.row()])
        return (
            tip(f"{self.names[index.row()]}\nDouble-click to rename.") if role == Qt.ItemDataRole.ToolTipRole else None
        )

    def setData(self, index: Index, value: Any, role: int = Qt.ItemDataRole.EditRole) -> bool:
        if value != self.data(index):
            self._owner.set_name(index.row(), value.strip())
        return True


class AntennaList(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._model = document, _Names(self)
        self.view = QListView()
        self.view.setAccessibleName("Antennas")
        self.view.setModel(self._model)
        self.view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.view.setEditTriggers(
            QAbstractItemView.EditTrigger.DoubleClicked | QAbstractItemView.EditTrigger.EditKeyPressed
        )
        self.view.selectionModel().currentRowChanged.connect(lambda index: document.select(index.row()))
        self.add_button = button("Add", "Add an antenna to the comparison.")
        menu = QMenu(self)
        for kind in KINDS.values():
            menu.addAction(kind.DESCRIPTION, partial(self.add, kind))
        self.add_button.setMenu(menu)
        self.duplicate_button = button(
            "Duplicate", "Copy this antenna, then change one thing and compare.", self.duplicate
        )
        self.remove_button = button("Remove", "Take this antenna out of the comparison.", self.remove)
        self.setLayout(column(self.view, row(self.add_button, self.duplicate_button, self.remove_button, spacing=4)))
        document.designChanged.connect(self._present)
        self._present()

    def add(self, kind: type[Antenna]) -> None:
        self._add(starting_value(kind.starter(), self._document.imperial), f"Add {kind.NOUN.lower()}")

    def duplicate(self) -> None:
        if antenna := self._document.antenna:
            self._add(antenna, "Duplicate")

    def rename(self) -> None:
        self.view.edit(self.view.currentIndex())

    def remove(self) -> None:
        design = self._document.design
        self._document.edit(
            replace(design, antennas=tuple(each for each in design.antennas if each is not self._document.antenna)),
            "Remove",
        )

    def set_name(self, index: int, name: str) -> None:
        design = self._document.design
        try:
            self._document.edit(design.with_antenna(index, replace(design.antennas[index], name=name)), "Rename")
        except InputError as error:
            complain(self, str(error))

    def changeEvent(self, event: QEvent) -> None:
        self.view.viewport().update()

    def _add(self, antenna: Antenna, what: str) -> None:
        design = self._document.design
        try:
            self._document.edit(design.adding(antenna), what, select=design.free_name(antenna.name))
        except InputError as error:
            complain(self, str(error))

    def _present(self) -> None:
        names = [antenna.name for antenna in self._document.design.antennas]
        colours = self._document.design.colours
        if (names, colours) != (self._model.names, self._model.colours) or not names:
            self._model.beginResetModel()
            self._model.names, self._model.colours = names, colours
            self._model.endResetModel()
            self.view.setFixedHeight(
                min(max(len(names), 2), 4) * max(self.view.sizeHintForRow(0), self.fontMetrics().height()) + 6
            )
            for each in self.duplicate_button, self.remove_button:
                each.setEnabled(bool(names))
        if self.view.currentIndex().row() != self._document.selected:
            self.view.setCurrentIndex(self._model.index(self._document.selected))
