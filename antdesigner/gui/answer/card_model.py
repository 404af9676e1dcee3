"""The antennas as a list model, each with its card."""

from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractListModel, Qt, Signal

from ...report.cards import Card, cards_of
from ...report.text import one_line
from ..document import Document
from ..theme import tip
from ..widgets.layout import Index

Role = Qt.ItemDataRole
_HOW_TO = "Click to choose it, and double-click to rename it. The pale band on the scale is our doubt."


class Listed(NamedTuple):
    name: str
    colour: int


class CardModel(QAbstractListModel):
    """The rows follow the design at once, so that an antenna can be chosen and mended while it has no figures.

    `renamed` gives a row and the name that was typed for it.
    """

    renamed = Signal(int, str)

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self.listed: list[Listed] = []
        self._cards: dict[str, Card] = {}
        document.restarted.connect(self._forget_cards)
        document.designChanged.connect(self._follow_the_design)
        document.answerChanged.connect(self._follow_the_answer)
        document.answerExtended.connect(self._follow_the_answer)
        self._follow_the_design()
        self._follow_the_answer()

    def card(self, row: int) -> Card | None:
        return self._cards.get(self.listed[row].name)

    def rowCount(self, parent: Index | None = None) -> int:
        return len(self.listed)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        name = one_line(self.listed[index.row()].name)
        if role in (Role.DisplayRole, Role.EditRole):
            return name
        if role not in (Role.AccessibleTextRole, Role.ToolTipRole):
            return None
        card = self.card(index.row())
        text = card.text if card else name
        return text if role == Role.AccessibleTextRole else tip(f"{text}\n\n{_HOW_TO}")

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        if value != self.data(index):
            self.renamed.emit(index.row(), value.strip())
        return True

    def _follow_the_design(self) -> None:
        design = self._document.design
        pairs = zip(design.antennas, design.colours, strict=True)
        listed = [Listed(antenna.name, colour) for antenna, colour in pairs]
        if listed != self.listed:
            self.beginResetModel()
            self.listed = listed
            self.endResetModel()

    def _follow_the_answer(self) -> None:
        answer = self._document.answer
        if self._document.problem:
            self._forget_cards()
        elif self._document.has_answer:
            names = [antenna.name for antenna in answer.design.antennas]
            cards = cards_of(answer.design, answer.result, answer.rankings)
            self._take(dict(zip(names, cards, strict=True)))

    def _forget_cards(self) -> None:
        self._take({})

    def _take(self, cards: dict[str, Card]) -> None:
        """Keep these cards, by their antennas' names, and repaint those that have changed."""
        before = self._cards
        self._cards = cards
        for row, listed in enumerate(self.listed):
            if before.get(listed.name) != self._cards.get(listed.name):
                self.dataChanged.emit(self.index(row), self.index(row))
