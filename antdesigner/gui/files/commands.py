"""New, open, save, export and copy."""

import itertools
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QApplication, QWidget

from ...analysis.compare.assess import assess
from ...analysis.compare.cross_checks import cross_checks
from ...analysis.listen.stations import ranking_of
from ...design.errors import InputError
from ...design.examples import Example, example_at, example_design, examples
from ...design.file.reader import EXTENSION, LARGEST_MEGABYTES, load
from ...design.file.writer import save
from ...design.first_design import blank_design
from ...design.model import Design
from ...formats.by_content import kind_of_file
from ...formats.export import TEXT_FORMATS, exported
from ...formats.nec_reader import open_design
from ...formats.tables import csv_bytes, csv_text
from ...report.table import as_listed, comparison_table
from ..dialogs.encoding import ask_encoding
from ..dialogs.messages import Button, ask, ask_which, complain, run, tell_lines
from ..document import Document
from ..pages.page import Page
from ..widgets.quantity_field import QuantityField
from .choosers import choose_file, choose_target, export_file
from .on_disk import DiskWatch, fingerprint
from .storage import Recovery, Settings

_PICTURES = {".png": "PNG", ".svg": "SVG"}
_DESIGNS = {EXTENSION: "Design", ".toml": "TOML"}
_FILTERS = f"Designs (*{EXTENSION} *.toml);;NEC decks (*.nec);;All files (*)"


def first_example() -> Example:
    first_path = next(iter(examples().values()))
    return example_at(first_path)


def first_design(imperial: bool = False) -> Design:
    """The worked example that the window opens on, without its title. Its station is nobody's own."""
    design = example_design(first_example(), imperial)
    return replace(design, signal=design.signal.assuming("frequency"), _text="")


class FileCommands:
    def __init__(self, window: QWidget, document: Document, settings: Settings) -> None:
        self._window = window
        self._document = document
        self._settings = settings
        # The fingerprint of a change on disk that the user has been asked about, and is not to be asked about again.
        self._asked_about = ""
        self._watch = DiskWatch(window, document)
        self._watch.touched.connect(self.look_at_disk)

    def may_discard(self) -> bool:
        """Offer to save unsaved work. False if the user would rather stay."""
        self.finish_typing()
        if not self._document.is_modified:
            return True
        answer = ask(
            self._window,
            f"Save the changes to {self._document.name}?",
            Button.Save | Button.Discard | Button.Cancel,
            default=Button.Save,
        )
        if answer == Button.Save:
            return self.save()
        return answer == Button.Discard

    def new(self) -> bool:
        """Start a design from the guided questions. False if the user kept the design that was open."""
        from ..dialogs.guided_start import GuidedStart

        if not self.may_discard():
            return False
        questions = GuidedStart(self._window, self._document.imperial)
        if not run(questions):
            return False
        self._document.start(questions.design, unsaved=bool(questions.design.antennas))
        return True

    def new_blank(self) -> None:
        if self.may_discard():
            self._document.start(blank_design(self._document.imperial))

    def choose(self) -> None:
        """Ask for a design or a deck, and open it."""
        if path := choose_file(self._window, "Open a design", _FILTERS, self._folder()):
            self.open(path)

    def open_example(self, example: Example) -> bool:
        """Open an example as an untitled copy. False if the user kept the design that was open."""
        if not self.may_discard():
            return False
        self._document.start(example_design(example, self._document.imperial), example=example)
        return True

    def set_imperial(self, imperial: bool) -> None:
        """An example that has not been touched opens again, with sizes that are round in those units."""
        document = self._document
        example = document.example
        was_imperial = document.imperial
        document.set_imperial(imperial)
        if example and document.history.count() == 0:
            is_the_first = document.design == first_design(was_imperial)
            selected = document.selected
            design = first_design(imperial) if is_the_first else example_design(example, imperial)
            document.start(design, example=example)
            document.select(selected)

    def open(self, path: Path) -> bool:
        """A deck opens as an untitled copy. False if the open design stays, as it does if the file cannot be read."""
        encoding = ask_encoding(self._window, path, LARGEST_MEGABYTES)
        if encoding is None:
            return False
        try:
            before_asking = fingerprint(path)
            design, notes = open_design(path, encoding)
            if not self.may_discard():
                return False
            # The prompt may just have saved over this very file, in UTF-8.
            on_disk = fingerprint(path)
            if on_disk != before_asking:
                design, notes = open_design(path)
            is_deck = kind_of_file(path) == "deck"
            self._document.start(design, path=None if is_deck else path, fingerprint=on_disk, unsaved=is_deck)
        except InputError as error:
            complain(self._window, str(error))
            return False
        self._choose_the_antenna_as_saved(path)
        if notes:
            tell_lines(self._window, f"{path.name} is open.", notes)
        self._settings.remember(path)
        return True

    def _choose_the_antenna_as_saved(self, path: Path) -> None:
        """The advice and the build sheet are for the chosen antenna, so the choice outlasts a save."""
        names = [antenna.name for antenna in self._document.design.antennas]
        chosen = self._settings.antenna_chosen_in(path)
        if chosen in names:
            self._document.select(names.index(chosen))

    def save(self) -> bool:
        return self._save_to(self._document.path) if self._document.path else self.save_as()

    def save_as(self) -> bool:
        path = choose_target(self._window, "Save the design", self._suggested_path(EXTENSION), _DESIGNS)
        if path is None:
            return False
        return self._save_to(path)

    def look_at_disk(self) -> None:
        """Follow a change to the open file if nothing would be lost by that; otherwise ask, once the user is here."""
        document = self._document
        if document.path is None or QApplication.activeModalWidget() or not self._window.isVisible():
            return
        on_disk = fingerprint(document.path)
        if not on_disk:
            # Deleted or moved: this window now has the only copy.
            document.history.resetClean()
        elif on_disk not in (document.fingerprint, self._asked_about):
            self.finish_typing()
            if not document.is_modified:
                self._reload(document.path)
            elif self._window.isActiveWindow():
                self._settle_conflict(document.path)

    def offer_recovery(self, recovery: Recovery) -> None:
        """If a crash left unsaved work, offer it. Cancel keeps it for the next start."""
        orphan = recovery.orphan()
        if orphan is None:
            return
        name = orphan.path.stem if orphan.path else "a new design"
        question = f"AntDesigner closed with unsaved changes to {name}. Bring them back?"
        answer = ask(self._window, question, Button.Yes | Button.Discard | Button.Cancel, default=Button.Yes)
        if answer == Button.Yes:
            self._document.start(orphan.design, orphan.path, orphan.fingerprint, unsaved=True)
            recovery.write()
        if answer != Button.Cancel:
            orphan.recovery_file.unlink(missing_ok=True)

    def export(self, extension: str) -> None:
        document = self._document
        formats = {extension: TEXT_FORMATS[extension]}
        self._export(formats, lambda _: exported(document.design, extension, document.selected))

    def export_summary(self) -> None:
        from .pictures import summary_picture

        self._export(_PICTURES, partial(summary_picture, self._document.design, imperial=self._document.imperial))

    def export_figure(self, page: Page) -> None:
        from .pictures import picture_of

        self._export(_PICTURES, partial(picture_of, page.figure))

    def export_numbers(self, page: Page) -> None:
        self._export({".csv": "CSV"}, lambda _: csv_bytes(page.table()))

    def copy_table(self) -> None:
        design = self._document.design
        result = assess(design)
        checks = cross_checks(design)
        heard = as_listed(design, ranking_of(design))
        table = comparison_table(result, checks, heard)
        QApplication.clipboard().setText(csv_text(table, "\t"))

    def copy_text(self) -> None:
        text = exported(self._document.design, ".txt", index=0).decode()
        QApplication.clipboard().setText(text)

    def finish_typing(self) -> None:
        """Take into the design a value that is still being typed."""
        focused = QApplication.focusWidget()
        field = focused.parent() if focused else None
        if isinstance(field, QuantityField):
            field.finish()

    def _folder(self) -> Path:
        return self._settings.folder_for(self._document.path)

    def _suggested_path(self, extension: str) -> Path:
        return self._folder() / f"{self._document.name}{extension}"

    def _save_to(self, path: Path) -> bool:
        """Save, but ask first if another program has changed the open file. False if the work stays unsaved."""
        self.finish_typing()
        is_ours = self._document.path is not None and path.resolve() == self._document.path.resolve()
        if is_ours:
            on_disk = fingerprint(path)
            if on_disk and on_disk != self._document.fingerprint:
                return self._settle_conflict(path)
        return self._write_design(path)

    def _settle_conflict(self, path: Path) -> bool:
        """Both the file and the window have changes. False if the user puts the choice off."""
        self._asked_about = fingerprint(path)
        beside = _free_path(path)
        question = (
            f"{path.name} has been changed by another window or program, and this window has its own version.\n\n"
            f"Keep both saves this window's as {beside.name}, and leaves that file alone."
        )
        labels = {Button.Save: "Keep both", Button.Yes: "Overwrite the file", Button.Discard: "Load the file"}
        answer = ask_which(self._window, question, labels)
        if answer == Button.Discard:
            return self._reload(path)
        if answer == Button.Cancel:
            return False
        return self._write_design(beside if answer == Button.Save else path)

    def _reload(self, path: Path) -> bool:
        """Take what the file now holds. False if the window keeps its own version."""
        on_disk = fingerprint(path)
        encoding = ask_encoding(self._window, path, LARGEST_MEGABYTES)
        if encoding is None:
            self._asked_about = on_disk
            return False
        try:
            self._document.reload(load(path, encoding), on_disk)
        except InputError as error:
            self._asked_about = on_disk
            self._document.history.resetClean()
            complain(
                self._window,
                f"The file has changed, and cannot be read, so this window keeps its own version.\n\n{error}",
            )
            return False
        return True

    def _write_design(self, path: Path) -> bool:
        try:
            save(self._document.design, path)
        except InputError as error:
            complain(self._window, str(error))
            return False
        self._asked_about = ""
        self._document.mark_saved(path, fingerprint(path))
        self._settings.remember(path)
        if self._document.antenna:
            self._settings.remember_antenna(path, self._document.antenna.name)
        return True

    def _export(self, formats: dict[str, str], content: Callable[[str], bytes]) -> None:
        self.finish_typing()
        first_extension = next(iter(formats))
        export_file(self._window, self._suggested_path(first_extension), formats, content)


def _free_path(path: Path) -> Path:
    """The first of "name (2)", "name (3)" and so on that no file has."""
    numbered = (path.with_stem(f"{path.stem} ({number})") for number in itertools.count(2))
    return next(each for each in numbered if not each.exists())
