"""Adding, duplicating, renaming and removing antennas."""

from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QWidget

from ...design.antennas.antenna import Antenna
from ...design.errors import InputError
from ...design.inputs.rounding import starting_value
from ...design.model import KINDS
from ...report.text import uncapitalised
from ..dialogs.messages import complain
from ..document import Document
from ..menus import Command, Entry


class AntennaCommands:
    """The commands act on the chosen antenna. A refusal is shown over `widget`."""

    def __init__(self, document: Document, widget: QWidget) -> None:
        self._document = document
        self._widget = widget

    def adding_entries(self) -> list[Entry]:
        """An entry of a menu for each kind of antenna."""
        return [
            Command(f"Add a &{uncapitalised(kind.DESCRIPTION)}", partial(self.add, kind)) for kind in KINDS.values()
        ]

    def add(self, kind: type[Antenna]) -> None:
        antenna = starting_value(kind.starter(), self._document.imperial)
        self._add(antenna, f"Add {kind.NOUN.lower()}")

    def duplicate(self) -> None:
        if antenna := self._document.antenna:
            self._add(antenna, "Duplicate")

    def remove(self) -> None:
        design = self._document.design
        kept = tuple(each for each in design.antennas if each is not self._document.antenna)
        self._document.edit(replace(design, antennas=kept), "Remove")

    def set_name(self, index: int, name: str) -> None:
        design = self._document.design
        try:
            renamed = replace(design.antennas[index], name=name)
            self._document.edit(design.with_antenna(index, renamed), "Rename")
        except InputError as error:
            complain(self._widget, str(error))

    def _add(self, antenna: Antenna, what: str) -> None:
        design = self._document.design
        try:
            self._document.edit(design.adding(antenna), what, select=design.free_name(antenna.name))
        except InputError as error:
            complain(self._widget, str(error))
