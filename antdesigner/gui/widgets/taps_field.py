"""A winding's taps, typed as a list of turns."""

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit

from ...design.errors import InputError
from ...design.inputs.taps import Taps
from ..theme import tip
from .keys import is_claim_on_undo
from .problem import outline, waiting
from .quantity_field import Commit


class TapsField(QLineEdit):
    """The list is taken on Enter or on leaving the box. One that is refused stays, marked, for `retry`."""

    problemChanged = Signal(str)

    def __init__(self, declared: Taps, commit: Commit) -> None:
        super().__init__()
        self._declared = declared
        self._commit = commit
        self._taps: tuple[int, ...] = ()
        self.problem = ""
        self.setAccessibleName(declared.label)
        self.setPlaceholderText("none")
        self.setToolTip(tip(declared.help))
        self.editingFinished.connect(self._read)

    def setTaps(self, taps: tuple[int, ...]) -> None:
        is_new = taps != self._taps
        self._taps = taps
        if is_new and not self.problem:
            self.restore()

    def retry(self) -> None:
        """Offer again what was refused, unless the user is typing over it."""
        if self.problem and not self.isModified():
            self._read()

    def event(self, event: QEvent) -> bool:
        if is_claim_on_undo(event):
            return False
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress and event.key() == Qt.Key.Key_Escape:
            self.restore()
            return True
        return super().event(event)

    def restore(self) -> None:
        self.setText(", ".join(map(str, self._taps)))
        self._mark("")

    def _read(self) -> None:
        self.setModified(False)
        try:
            taps = self._declared.read(self.text())
        except InputError as error:
            self._mark(f"{self._declared.label}: {error}")
            return
        try:
            self._commit(taps, None)
        except InputError as error:
            self._mark(waiting(self._declared.label, error))
        else:
            self.restore()

    def _mark(self, problem: str) -> None:
        if problem != self.problem:
            self.problem = problem
            outline(self, bool(problem))
            self.problemChanged.emit(problem)
