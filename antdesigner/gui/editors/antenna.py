"""The left side of the window: the chosen antenna, and the receiver."""

from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QFrame, QMenu, QScrollArea, QWidget

from ...design.antennas.route import PointError
from ...design.inputs.catalogue import SETS
from ...design.inputs.record import KeyPath, Record
from ...design.named_sets import named_set
from ..document import Document
from ..theme import tip
from ..widgets.form import Form
from ..widgets.layout import button, column, holding, row
from .antenna_list import AntennaList


def _scrolling(widget: QWidget) -> QScrollArea:
    area = QScrollArea()
    area.setWidget(widget)
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    widget.setAutoFillBackground(False)
    area.viewport().setAutoFillBackground(False)
    return area


def _label(record: Record, path: KeyPath) -> str:
    return next(declared.label for each, _, declared in record.walk() if each == path)


class AntennaEditor(QWidget):
    """`activated` gives the key that has the focus, and `refused` what was wrong with an edit."""

    activated = Signal(object)
    refused = Signal(object)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.list = AntennaList(document)
        self.forms: dict[str, Form] = {}
        self._forms = column()
        self.setLayout(column(self.list, (_scrolling(holding(self._forms)), 4), margin=6, spacing=6))
        document.designChanged.connect(self._present)
        self._present()

    def _present(self) -> None:
        antenna = self._document.antenna
        if antenna and antenna.KIND not in self.forms:
            self.forms[antenna.KIND] = form = Form(antenna, self._edit)
            form.activated.connect(self.activated)
            self._forms.addWidget(form)
            form.follow(self.list.remove_button)
        for kind, form in self.forms.items():
            if antenna and kind == antenna.KIND:
                form.present(antenna, self._document.imperial)
            form.setVisible(antenna is not None and kind == antenna.KIND)

    def _edit(self, path: KeyPath, value: Any, gesture: object) -> None:
        if antenna := self._document.antenna:
            try:
                self._document.edit_antenna(antenna.edited(path, value), _label(antenna, path), gesture)
            except PointError as refusal:
                self.refused.emit(refusal)
                raise


class ReceiverEditor(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._last = document, named_set()
        self.included = QCheckBox("Follow the power to my ear")
        self.included.setToolTip(
            tip("Try this set on every antenna. Without it, antennas are compared by available power.")
        )
        self.included.clicked.connect(self._include)
        self.start_button = button("Start from", "Take a well-known set in place of this one. Undo takes it back.")
        menu = QMenu(self)
        for name, entry in SETS.items():
            menu.addAction(entry.label, partial(self._start_from, name))
        self.start_button.setMenu(menu)
        self.form = Form(named_set(), self._edit)
        self.setLayout(column(row((self.included, 1), self.start_button), _scrolling(self.form), margin=6, spacing=6))
        self.form.follow(self.start_button)
        document.designChanged.connect(self._present)
        self._present()

    def _present(self) -> None:
        receiver = self._document.design.receiver
        self._last = receiver or self._last
        self.included.setChecked(receiver is not None)
        self.form.setEnabled(receiver is not None)
        self.form.present(self._last, self._document.imperial)

    def _start_from(self, name: str) -> None:
        self._document.edit(replace(self._document.design, receiver=named_set(name)), SETS[name].label)

    def _include(self, included: bool) -> None:
        self._document.edit(replace(self._document.design, receiver=self._last if included else None), "Receiver")

    def _edit(self, path: KeyPath, value: Any, gesture: object) -> None:
        self._document.edit(
            replace(self._document.design, receiver=self._last.edited(path, value)), _label(self._last, path), gesture
        )
