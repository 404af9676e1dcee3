"""A place on the earth, typed in any way."""

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit

from ...design.errors import InputError
from ...design.inputs.declarations import Input
from ...design.inputs.place import read_place
from ...design.inputs.position import Position
from ...design.places.towns import near_text
from ..theme import tip
from .keys import is_claim_on_undo
from .problem import outline

# The towns that were typed in any such field, so that they are shown as they were given.
_TOWNS: dict[Position | None, str] = {}


class PlaceField(QLineEdit):
    """`placed` gives a Position, or None for a blank. What is refused changes nothing, and Esc drops it."""

    placed = Signal(object)
    problemChanged = Signal(str)

    def __init__(self, declared: Input) -> None:
        super().__init__(placeholderText="Your town, or a map link")
        self.setAccessibleName(declared.label)
        self.setToolTip(tip(declared.help))
        self.position: Position | None = None
        self.problem = ""
        self._town = ""
        self.editingFinished.connect(self.finish)

    def setPosition(self, position: Position | None) -> None:
        if position != self.position:
            self.position = position
            self._town = _TOWNS.get(position, "")
            self.restore()

    def restore(self) -> None:
        """A town is shown in full, so that a wrong one of the same name is noticed."""
        degrees = _degrees(self.position) if self.position else ""
        self.setText(self._town or degrees)
        self.setCursorPosition(0)
        self._mark("")

    def whereabouts(self, imperial: bool) -> str:
        """What the box does not show: the town near a position, or the position of a town."""
        if self.position is None:
            return ""
        return f"at {_degrees(self.position)}" if self._town else near_text(self.position, imperial)

    def finish(self) -> None:
        if not self.isModified():
            return
        try:
            self._read()
        except InputError as error:
            self._mark(str(error))
        else:
            _TOWNS[self.position] = self._town
            self.restore()
            self.placed.emit(self.position)

    def event(self, event: QEvent) -> bool:
        if is_claim_on_undo(event) and not self.isModified():
            return False
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self.isModified():
            self.restore()
        else:
            super().keyPressEvent(event)

    def _read(self) -> None:
        if self.text().strip():
            located = read_place(self.text())
            self.position = located.position
            self._town = located.town
        else:
            self.position = None
            self._town = ""

    def _mark(self, problem: str) -> None:
        self.problem = problem
        outline(self, bool(problem))
        self.problemChanged.emit(problem)


def _degrees(position: Position) -> str:
    return f"{position.latitude:.4f}, {position.longitude:.4f}"
