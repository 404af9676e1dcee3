"""Words that lead to their paragraph in the manual."""

from typing import Protocol, runtime_checkable

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QLabel, QWidget

from ..theme import styled, tip


@runtime_checkable
class _HasTheManual(Protocol):
    def explain(self, term: str) -> None: ...


def explain(widget: QWidget, term: str) -> None:
    """Open the manual at a term, by way of the main window, which has the manual."""
    owner: QObject | None = widget
    while owner is not None and not isinstance(owner, _HasTheManual):
        owner = owner.parent()
    if owner is not None:
        owner.explain(term)


class TermLabel(QLabel):
    """An input's label. A value that is our guess gets a star."""

    def __init__(self, label: str, help: str, term: str = "") -> None:
        super().__init__(label)
        self._label = label
        self._term = term or label
        self._help = help
        self.is_assumed = False
        self._star = " *"
        self.setTextFormat(Qt.TextFormat.PlainText)
        styled(self, "muted")
        self.setCursor(Qt.CursorShape.WhatsThisCursor)
        self._show_tip()

    def fit_to(self, width: int) -> None:
        """A long label takes two lines. The star's room is always kept, so that nothing moves when it goes."""
        metrics = self.fontMetrics()
        self.setFixedWidth(width)
        if metrics.horizontalAdvance(self._label + self._star) > width:
            self._star = "\N{NO-BREAK SPACE}*"
            self.setWordWrap(True)
            self.setFixedHeight(metrics.height() + metrics.lineSpacing())

    def setLabel(self, label: str) -> None:
        """The label must be no longer than the one that it was made with."""
        self._label = label
        self._show_text()

    def setAssumed(self, is_assumed: bool) -> None:
        if is_assumed != self.is_assumed:
            self.is_assumed = is_assumed
            self._show_text()
            self._show_tip()

    def _show_tip(self) -> None:
        help = f"We assumed this. {self._help}" if self.is_assumed else self._help
        self.setToolTip(tip(f"{help}\nClick for more."))

    def _show_text(self) -> None:
        self.setText(self._label + self._star if self.is_assumed else self._label)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        explain(self, self._term)
