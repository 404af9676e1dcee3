"""Asking which code page a file is in, with a preview of the lines that it affects."""

import itertools
import locale
from pathlib import Path

from PySide6.QtWidgets import QDialog, QPlainTextEdit, QWidget

from ...design.errors import InputError
from ...design.file.text import is_in_a_code_page, read_bytes
from ..theme import plain_label
from ..widgets.layout import column, combo
from .messages import ok_cancel, run

_CODE_PAGES = {
    "cp1252": "Western European",
    "cp1250": "Central European",
    "cp1251": "Cyrillic",
    "cp1253": "Greek",
    "cp1254": "Turkish",
    "cp1255": "Hebrew",
    "cp1256": "Arabic",
    "cp1257": "Baltic",
    "cp874": "Thai",
    "cp932": "Japanese",
    "cp936": "Chinese, simplified",
    "cp950": "Chinese, traditional",
    "cp949": "Korean",
    "cp850": "Western European, DOS",
    "mac_roman": "Western European, old Mac",
}
_LINES_SHOWN = 8
_BYTES_OF_A_LINE = 300


class EncodingDialog(QDialog):
    def __init__(self, parent: QWidget, name: str, data: bytes) -> None:
        super().__init__(parent)
        self.setWindowTitle("Which language is it in?")
        foreign = (line.strip() for line in data.splitlines() if not line.isascii())
        first_few = itertools.islice(foreign, _LINES_SHOWN)
        self._sample = b"\n".join(line[:_BYTES_OF_A_LINE] for line in first_few)
        options = {key: f"{label} ({key})" for key, label in _CODE_PAGES.items()}
        self.choice = combo("Encoding", options, characters=24)
        # This is -1 if the system's own code page is not on offer.
        systems_own = self.choice.findData(locale.getencoding().lower())
        self.choice.setCurrentIndex(max(systems_own, 0))
        self.preview = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.choice.currentIndexChanged.connect(self._show)
        note = plain_label(
            f"{name} is not saved in Unicode. Choose the encoding in which these lines read rightly.", wrap=True
        )
        self.setLayout(column(note, self.choice, self.preview, ok_cancel(self, self.accept), margin=10, spacing=8))
        self.resize(560, 300)
        self._show()

    def _show(self) -> None:
        self.preview.setPlainText(self._sample.decode(self.choice.currentData(), "replace"))


def ask_encoding(parent: QWidget, path: Path, megabytes: int) -> str | None:
    """The file's code page, as the user gives it: empty if there is no need to ask, and None if they cancel.

    The file's reader reports any other trouble.
    """
    try:
        data = read_bytes(path, megabytes, what="")
    except InputError:
        return ""
    if not is_in_a_code_page(data):
        return ""
    dialog = EncodingDialog(parent, path.name, data)
    return dialog.choice.currentData() if run(dialog) else None
