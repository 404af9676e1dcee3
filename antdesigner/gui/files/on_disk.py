"""Noticing that another window or program has changed the open file."""

import hashlib
from pathlib import Path

from PySide6.QtCore import QEvent, QFileSystemWatcher, QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from ...design.file.reader import LARGEST_MEGABYTES
from ..document import Document

# A file that is any longer cannot be a design, so the rest of it does not matter.
_MOST_BYTES = 2 * LARGEST_MEGABYTES * 1_000_000
# An editor may write in several steps.
_PAUSE_MS = 200


def fingerprint(path: Path) -> str:
    """A digest of the contents, since clocks and sizes can miss a change. Empty if the file is not there."""
    try:
        if not path.is_file():
            return ""
        with path.open("rb") as file:
            return hashlib.sha256(file.read(_MOST_BYTES)).hexdigest()
    except OSError:
        return ""


class DiskWatch(QObject):
    """`touched` says that the file may have changed.

    Coming back to the window counts too: network drives tell no one.
    """

    touched = Signal()

    def __init__(self, window: QWidget, document: Document) -> None:
        super().__init__(window)
        self._document = document
        self._watcher = QFileSystemWatcher(self)
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._settled)
        for signal in self._watcher.fileChanged, self._watcher.directoryChanged:
            signal.connect(lambda: self._pause.start())
        document.fileChanged.connect(self._follow)
        window.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.WindowActivate:
            self._pause.start()
        return False

    def _follow(self) -> None:
        """Watch the document's file, and its folder too, because a file that is replaced drops out of the watch."""
        path = self._document.path
        file_and_folder = [path, path.parent] if path else []
        wanted = {str(each) for each in file_and_folder if each.exists()}
        watched = {*self._watcher.files(), *self._watcher.directories()}
        for each in watched - wanted:
            self._watcher.removePath(each)
        for each in wanted - watched:
            self._watcher.addPath(each)

    def _settled(self) -> None:
        self._follow()
        self.touched.emit()
