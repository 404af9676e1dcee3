"""Showing what is wrong with an input."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QWidget

from ...design.errors import InputError
from ..theme import restyle, styled


class ProblemLabel(QLabel):
    """Takes no room while there is no problem."""

    def __init__(self) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(True)
        styled(self, "alert")
        self.hide()

    def setProblem(self, problem: str) -> None:
        self.setText(problem)
        self.setVisible(bool(problem))


def outline(box: QWidget, is_wrong: bool) -> None:
    restyle(box, "wrong" if is_wrong else "")


def under_label(label: str, refusal: InputError) -> str:
    """The refusal, with the window's label in place of the file's key that it starts with."""
    _key, _, reason = str(refusal).partition(": ")
    return f"{label}: {reason or refusal}"


def waiting(label: str, refusal: InputError) -> str:
    """The words for a refused value that is allowed in itself, and that another edit may make room for."""
    return f"{under_label(label, refusal)} It waits here until it fits, or you press Esc."
