"""Message boxes. Whatever they show is plain text."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QMessageBox, QWidget

Button = QMessageBox.StandardButton
_LINES_AT_ONCE = 5


def run(dialog: QDialog) -> int:
    """Show a dialog until it is answered, and free it afterwards."""
    try:
        return dialog.exec()
    finally:
        dialog.deleteLater()


def ok_cancel(dialog: QDialog, on_ok: Callable[[], None]) -> QDialogButtonBox:
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
    buttons.accepted.connect(on_ok)
    buttons.rejected.connect(dialog.reject)
    return buttons


def message(parent: QWidget | None, icon: QMessageBox.Icon, text: str, buttons: Button = Button.Ok) -> QMessageBox:
    box = QMessageBox(icon, "AntDesigner", "", buttons, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(text)
    return box


def complain(parent: QWidget, text: str) -> None:
    run(message(parent, QMessageBox.Icon.Warning, text))


def tell(parent: QWidget, title: str, text: str) -> None:
    box = message(parent, QMessageBox.Icon.NoIcon, text)
    box.setWindowTitle(title)
    run(box)


def tell_lines(parent: QWidget, summary: str, lines: Sequence[str]) -> None:
    """Show the summary and the first few lines at once, and all the lines on request."""
    text = "\n".join([summary, "", *lines[:_LINES_AT_ONCE]]).strip()
    box = message(parent, QMessageBox.Icon.Information, text)
    left_out = len(lines) - _LINES_AT_ONCE
    if left_out > 0:
        box.setText(f"{text}\n… and {left_out:,} more notes, under Show Details.")
        box.setDetailedText("\n".join(lines))
    run(box)


def ask(parent: QWidget, text: str, buttons: Button, default: Button) -> Button:
    box = message(parent, QMessageBox.Icon.Question, text, buttons)
    box.setDefaultButton(default)
    return Button(run(box))


def ask_which(parent: QWidget, text: str, labels: dict[Button, str]) -> Button:
    """Ask with buttons that have words of their own. The first is the default, and there is always a Cancel."""
    box = message(parent, QMessageBox.Icon.Question, text, Button.Cancel)
    for standard, label in labels.items():
        box.addButton(standard).setText(label)
    box.setDefaultButton(next(iter(labels)))
    return Button(run(box))
