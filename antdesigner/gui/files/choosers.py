"""Asking which file to open or to write, and writing an export there."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QWidget

from ...design.errors import InputError
from ...design.file.text import write_atomically
from ..dialogs.messages import Button, ask, complain
from ..jobs import settle


def choose_file(parent: QWidget, title: str, filters: str, start: Path | None = None) -> Path | None:
    """Ask for a file to open. None if the user cancels."""
    name, _ = QFileDialog.getOpenFileName(parent, title, str(start or ""), filters)
    return Path(name) if name else None


def choose_target(parent: QWidget, title: str, start: Path, formats: dict[str, str]) -> Path | None:
    """Ask for a file to write. None if the user cancels.

    `formats` has a label for each extension. A name that is typed with none of them gets that of the chosen kind.
    """
    extensions = {f"{label} (*{extension})": extension for extension, label in formats.items()}
    name, chosen_filter = QFileDialog.getSaveFileName(parent, title, str(start), ";;".join(extensions))
    if not name:
        return None
    if Path(name).suffix.lower() in formats:
        return Path(name)
    first_extension = next(iter(formats))
    path = Path(name + extensions.get(chosen_filter, first_extension))
    if not path.exists():
        return path
    # The chooser asked only about the name without its extension.
    answer = ask(parent, f"{path.name} exists. Replace it?", Button.Yes | Button.No, default=Button.No)
    return path if answer == Button.Yes else None


def export_file(parent: QWidget, start: Path, formats: dict[str, str], content: Callable[[str], bytes]) -> Path | None:
    """Ask where an export goes, and write it there. Returns the file, if one was written.

    `content` is given the chosen extension, once every figure is up to date.
    """
    path = choose_target(parent, "Export", start, formats)
    if path is None:
        return None
    settle()
    try:
        write_atomically(path, content(path.suffix.lower()))
    except InputError as error:
        complain(parent, str(error))
        return None
    return path
