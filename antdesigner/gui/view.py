"""The base of everything that shows an answer."""

from PySide6.QtCore import QEvent
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from .document import Document


class View(QWidget):
    """Refreshes when the result changes, but only while it can be seen."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        document.resultChanged.connect(self.refresh_if_shown)

    def refresh(self) -> None:
        raise NotImplementedError

    def refresh_if_shown(self) -> None:
        if self.isVisible() and self.document.has_answer:
            self.refresh()

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh_if_shown()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self.refresh_if_shown()
        super().changeEvent(event)
