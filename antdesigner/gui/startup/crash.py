"""An unexpected error: keep the design, write a log, and say so."""

import platform
import sys
import traceback
from collections.abc import Callable
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from types import TracebackType

from PySide6.QtWidgets import QApplication, QMessageBox, QWidget

from ...version import VERSION
from ..dialogs.messages import message

_LARGEST_LOG = 500_000


class CrashReporter:
    """Call it as `sys.excepthook`."""

    def __init__(self, window: QWidget, folder: Path, keep_work: Callable[[], None]) -> None:
        self._window = window
        self._log = folder / "errors.log"
        self._keep_work = keep_work
        self.box: QMessageBox | None = None

    def __call__(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        details = f"AntDesigner {VERSION}, Python {sys.version.split()[0]}, {platform.platform()}\n"
        details += "".join(traceback.format_exception(kind, error, trace))
        with suppress(OSError):
            self._write_to_log(details)
        with suppress(Exception):  # Whatever went wrong may go wrong here again.
            self._keep_work()
        if self.box is None or not self.box.isVisible():
            self._tell_the_user(details)

    def _write_to_log(self, details: str) -> None:
        is_full = self._log.exists() and self._log.stat().st_size > _LARGEST_LOG
        with self._log.open("w" if is_full else "a", encoding="utf-8", errors="replace") as log:
            log.write(f"{datetime.now():%Y-%m-%d %H:%M:%S} {details}\n")

    def _tell_the_user(self, details: str) -> None:
        text = (
            "Something went wrong inside AntDesigner. Your design is still open, and you can save it; "
            f"the figures on show may be out of date.\n\nTo report this, copy the details. They are also in {self._log}"
        )
        self.box = message(self._window, QMessageBox.Icon.Critical, text)
        self.box.setDetailedText(details)
        copy = self.box.addButton("Copy details", QMessageBox.ButtonRole.ActionRole)
        copy.clicked.connect(lambda: QApplication.clipboard().setText(details))
        self.box.open()
