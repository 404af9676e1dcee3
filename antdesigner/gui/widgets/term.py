"""Words that lead to their paragraph in the manual."""

from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QLabel, QWidget

from ..theme import tip


def explain(widget: QWidget, term: str) -> None:
    """By way of the main window, which has the manual."""
    owner: Any = widget
    while owner is not None and not hasattr(owner, "explain"):
        owner = owner.parent()
    if owner is not None:
        owner.explain(term)


class TermLabel(QLabel):
    """An input's label. A value that is our guess gets a star."""

    def __init__(self, term: str, help: str) -> None:
        super().__init__(term)
        self._term, self._help, self.is_assumed = term, help, False
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setCursor(Qt.CursorShape.WhatsThisCursor)
        self.setToolTip(tip(f"{help}\nClick for more."))

    def setAssumed(self, is_assumed: bool) -> None:
        if is_assumed != self.is_assumed:
            self.is_assumed = is_assumed
            self.setText(self._term + " *" * is_assumed)
            self.setToolTip(tip(f"{'We assumed this. ' * is_assumed}{self._help}\nClick for more."))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        explain(self, self._term)
