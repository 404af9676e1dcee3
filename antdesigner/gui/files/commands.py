"""New, open, save, export and copy."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from PySide6.QtWidgets import QApplication, QWidget

from ...analysis.compare.assess import assess
from ...analysis.compare.cross_checks import cross_checks
from ...design.errors import InputError
from ...design.file.reader import EXTENSION, load
from ...design.file.text import write_atomically
from ...design.file.writer import save
from ...design.inputs.catalogue import examples
from ...design.model import Design
from ...formats.export import DRAWN_FORMATS, TEXT_FORMATS, exported
from ...formats.tables import csv_bytes, csv_text
from ...report.table import comparison_table
from ..dialogs.messages import Button, ask, choose_file, choose_target, complain
from ..document import Document
from ..jobs import settle
from ..pages.page import Page
from ..widgets.quantity_field import QuantityField
from .build_sheet import build_sheet
from .pictures import picture_of, summary_picture
from .storage import Recovery, Settings


def first_design() -> Design:
    """The worked example that a new design starts from, without its title."""
    return replace(load(next(iter(examples().values()))), _text="")


class FileCommands:
    def __init__(self, window: QWidget, document: Document, settings: Settings) -> None:
        self._window, self._document, self._settings = window, document, settings

    @property
    def name(self) -> str:
        return self._document.path.stem if self._document.path else "Untitled"

    def may_discard(self) -> bool:
        """Offer to save unsaved work. False if the user would rather stay."""
        self._finish_typing()
        if not self._document.is_modified:
            return True
        answer = ask(
            self._window, f"Save the changes to {self.name}?", Button.Save | Button.Discard | Button.Cancel, Button.Save
        )
        return self.save() if answer == Button.Save else answer == Button.Discard

    def new(self) -> None:
        if self.may_discard():
            self._document.start(first_design())

    def choose(self) -> None:
        if path := choose_file(
            self._window, "Open a design", f"Designs (*{EXTENSION} *.toml);;All files (*)", self._folder()
        ):
            self.open(path)

    def open(self, path: Path, as_example: bool = False) -> bool:
        """An example opens as an untitled copy. A file that cannot be read leaves the open design alone."""
        try:
            load(path)
            if not self.may_discard():
                return False
            # Read again: the prompt may just have saved over this very file.
            self._document.start(load(path), None if as_example else path)
        except InputError as error:
            complain(self._window, str(error))
            return False
        if not as_example:
            self._settings.remember(path)
        return True

    def save(self) -> bool:
        return self._save_to(self._document.path) if self._document.path else self.save_as()

    def save_as(self) -> bool:
        path = choose_target(
            self._window,
            "Save the design",
            self._folder() / f"{self.name}{EXTENSION}",
            {EXTENSION: "Design", ".toml": "TOML"},
        )
        return path is not None and self._save_to(path)

    def offer_recovery(self, recovery: Recovery) -> None:
        if orphan := recovery.orphan():
            kept, design, path = orphan
            question = (
                f"AntDesigner closed with unsaved changes to {path.stem if path else 'a new design'}. Bring them back?"
            )
            answer = ask(self._window, question, Button.Yes | Button.Discard | Button.Cancel, Button.Yes)
            if answer == Button.Yes:
                self._document.start(design, path, unsaved=True)
                recovery.write()
            if answer != Button.Cancel:
                kept.unlink(missing_ok=True)

    def export(self, extension: str) -> None:
        document = self._document
        self._write(
            {extension: TEXT_FORMATS[extension]}, lambda _: exported(document.design, extension, document.selected)
        )

    def export_build_sheet(self, paper: str) -> None:
        self._write(
            {".pdf": DRAWN_FORMATS[".pdf"]},
            lambda _: build_sheet(self._document.design, self.name, paper, self._document.imperial),
        )

    def export_summary(self) -> None:
        self._write({".png": "PNG", ".svg": "SVG"}, lambda extension: summary_picture(self._document.design, extension))

    def export_figure(self, page: Page) -> None:
        self._write({".png": "PNG", ".svg": "SVG"}, lambda extension: picture_of(page.figure, extension))

    def export_numbers(self, page: Page) -> None:
        self._write({".csv": "CSV"}, lambda _: csv_bytes(page.table()))

    def copy_table(self) -> None:
        design = self._document.design
        QApplication.clipboard().setText(csv_text(comparison_table(assess(design), cross_checks(design)), "\t"))

    def copy_text(self) -> None:
        QApplication.clipboard().setText(exported(self._document.design, ".txt", 0).decode())

    def _folder(self) -> Path:
        return next((path.parent for path in [self._document.path, *self._settings.recent] if path), Path.home())

    def _finish_typing(self) -> None:
        if (focused := QApplication.focusWidget()) and isinstance(field := focused.parent(), QuantityField):
            field.finish()

    def _save_to(self, path: Path) -> bool:
        self._finish_typing()
        try:
            save(self._document.design, path)
        except InputError as error:
            complain(self._window, str(error))
            return False
        self._document.mark_saved(path)
        self._settings.remember(path)
        return True

    def _write(self, formats: dict[str, str], content: Callable[[str], bytes]) -> None:
        self._finish_typing()
        if path := choose_target(self._window, "Export", self._folder() / f"{self.name}{next(iter(formats))}", formats):
            settle()
            try:
                write_atomically(path, content(path.suffix.lower()))
            except InputError as error:
                complain(self._window, str(error))
