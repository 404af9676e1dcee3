"""Asking where an export goes, and writing it there."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QWidget

from ...design.errors import InputError
from ...design.file.text import write_atomically
from ..dialogs.messages import choose_target, complain
from ..jobs import settle


def export_file(parent: QWidget, start: Path, formats: dict[str, str], content: Callable[[str], bytes]) -> Path | None:
    """`content` gets the chosen extension, once every figure is up to date. It returns the file, if it wrote one."""
    if path := choose_target(parent, "Export", start, formats):
        settle()
        try:
            write_atomically(path, content(path.suffix.lower()))
        except InputError as error:
            complain(parent, str(error))
            return None
    return path
