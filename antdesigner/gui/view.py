"""The base of everything that shows an answer."""

from PySide6.QtCore import QEvent
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from .document import Document
from .jobs import Job
from .state import Answer
from .widgets.cover import Cover


class View(QWidget):
    """Refreshes when the answer changes, but only while it can be seen.

    A view that `SHOWS_THE_EXTRAS` refreshes again when the rankings or the checks come.
    """

    SHOWS_THE_EXTRAS = False

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.cover: Cover | None = None
        # While this is true, it will refresh when it is next shown.
        self.is_behind = True
        document.answerChanged.connect(self.refresh_if_shown)
        if self.SHOWS_THE_EXTRAS:
            document.answerExtended.connect(self.refresh_if_shown)

    def refresh(self, answer: Answer) -> None:
        raise NotImplementedError

    def refresh_if_shown(self) -> None:
        self.is_behind = not self.isVisible()
        if self.is_behind:
            return
        if self.document.problem:
            self.show_refusal(self.document.problem)
        elif self.document.has_answer:
            self._uncover()
            self.refresh(self.document.answer)

    def job(self, delay_ms: int = 0, previews: bool = False) -> Job:
        """Make a job whose refusal takes the place of what this view shows."""
        return Job(self, self.show_refusal, delay_ms=delay_ms, previews=previews)

    def part_to_cover(self) -> QWidget:
        """The widget that a refusal hides."""
        return self

    def show_refusal(self, reason: str) -> None:
        if self.cover is None:
            self.cover = Cover(self.part_to_cover())
        self.cover.setText(f"⚠ This cannot be worked out: {reason}")
        self.cover.show()
        self.cover.raise_()

    def _uncover(self) -> None:
        if self.cover:
            self.cover.hide()

    def showEvent(self, event: QShowEvent) -> None:
        if self.is_behind:
            self.refresh_if_shown()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self.refresh_if_shown()
        super().changeEvent(event)
