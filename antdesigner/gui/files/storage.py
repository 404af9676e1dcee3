"""What the program keeps between runs: settings, and a copy of unsaved work."""

import json
import uuid
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QLockFile, QObject, QSettings, QStandardPaths, QTimer

from ...design.errors import InputError
from ...design.file.reader import loads
from ...design.file.text import write_atomically
from ...design.file.writer import dumps
from ...design.model import Design
from ..document import Document

_MOST_RECENT = 8
# Unsaved work is copied once the edits have paused for this long.
_RECOVERY_PAUSE_MS = 1000


def data_folder() -> Path:
    return Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericDataLocation)) / "AntDesigner"


def documents_folder() -> Path:
    """Where people look for their files. Windows' Explorer keeps the home folder itself out of sight."""
    documents = Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation))
    return documents if documents.is_dir() else Path.home()


class Settings:
    """The keys are a promise: a later release reads these."""

    def __init__(self, folder: Path) -> None:
        self._store = QSettings(str(folder / "settings.ini"), QSettings.Format.IniFormat)

    def get(self, key: str, default: str = "") -> str:
        value = self._store.value(key, default)
        return value if isinstance(value, str) else default

    def set(self, key: str, value: str) -> None:
        self._store.setValue(key, value)
        self._store.sync()

    @property
    def recent(self) -> list[Path]:
        return [Path(line) for line in self.get("recent").split("\n") if line]

    def folder_for(self, path: Path | None) -> Path:
        """Where to offer to save: beside the design at `path`, or else beside the latest one, or else in Documents."""
        if path:
            return path.parent
        recent = self.recent
        return recent[0].parent if recent else documents_folder()

    def remember(self, path: Path) -> None:
        """Put a design at the head of the recent ones."""
        without_repeats = list(dict.fromkeys([path.resolve(), *self.recent]))
        kept = without_repeats[:_MOST_RECENT]
        self.set("recent", "\n".join(map(str, kept)))

    def antenna_chosen_in(self, path: Path) -> str | None:
        """The name of the antenna that was chosen when that design was last saved."""
        return self._chosen_antennas().get(str(path.resolve()))

    def remember_antenna(self, path: Path, name: str) -> None:
        """Keep the name of a design's chosen antenna, for as long as the design is among the recent ones."""
        chosen = self._chosen_antennas() | {str(path.resolve()): name}
        recent = set(map(str, self.recent))
        kept = {file: antenna for file, antenna in chosen.items() if file in recent}
        self.set("chosen", json.dumps(kept))

    def _chosen_antennas(self) -> dict[str, str]:
        with suppress(ValueError):
            chosen = json.loads(self.get("chosen"))
            if isinstance(chosen, dict):
                return chosen
        return {}


class Orphan(NamedTuple):
    """Unsaved work that a crash left in a `recovery_file`.

    `path` is the design's own file, if it has one, and `fingerprint` is of what that file then held.
    """

    recovery_file: Path
    design: Design
    path: Path | None
    fingerprint: str


class Recovery(QObject):
    """Keeps unsaved work in a file that is locked while this window lives. An unlocked one is a crash's."""

    def __init__(self, document: Document, folder: Path) -> None:
        super().__init__(document)
        self._document = document
        self._folder = folder / "recovery"
        self._path = self._folder / f"{uuid.uuid4().hex}.json"
        with suppress(OSError):
            self._folder.mkdir(parents=True, exist_ok=True)
        self._lock = _lock_for(self._path)
        self._lock.tryLock(0)
        self._timer = QTimer(self, singleShot=True, interval=_RECOVERY_PAUSE_MS)
        self._timer.timeout.connect(self.write)
        document.designChanged.connect(self._timer.start)
        document.fileChanged.connect(self._timer.start)

    def write(self) -> None:
        """Copy the unsaved work, and ignore a failure: a full disk must not interrupt the user at every edit."""
        with suppress(InputError, OSError):
            if not self._document.is_modified:
                self._path.unlink(missing_ok=True)
                return
            kept = {
                "path": str(self._document.path or ""),
                "design": dumps(self._document.design),
                "fingerprint": self._document.fingerprint,
            }
            write_atomically(self._path, json.dumps(kept).encode())

    def close(self) -> None:
        self._timer.stop()
        with suppress(OSError):
            self._path.unlink(missing_ok=True)
        self._lock.unlock()

    def orphan(self) -> Orphan | None:
        """The first readable file that a crash left behind."""
        for file in sorted(self._folder.glob("*.json")):
            lock = _lock_for(file)
            if file != self._path and lock.tryLock(0):
                lock.unlock()
                with suppress(OSError, ValueError, KeyError, TypeError):
                    return _read_orphan(file)
        return None


def _read_orphan(file: Path) -> Orphan:
    kept = json.loads(file.read_bytes())
    return Orphan(
        recovery_file=file,
        design=loads(kept["design"]),
        path=Path(kept["path"]) if kept["path"] else None,
        fingerprint=kept.get("fingerprint", ""),
    )


def _lock_for(path: Path) -> QLockFile:
    lock = QLockFile(str(path.with_suffix(".lock")))
    # Age alone never makes it stale; only the death of its process does.
    lock.setStaleLockTime(0)
    return lock
