"""Build sheet: the pages for the chosen antenna, the choice of paper, and Save as PDF."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QLocale
from PySide6.QtWidgets import QDialog, QLabel, QWidget

from ...formats.export import DRAWN_FORMATS
from ...report.sheet.blocks import Sheet
from ...report.sheet.compose import sheet_of
from ..document import Document
from ..files.exporting import export_file
from ..files.storage import Settings
from ..jobs import Job
from ..theme import plain_label
from ..widgets.layout import button, column, combo, row
from .pages import Pages
from .preview import Preview

_PAPERS = {"a4": "A4", "letter": "Letter"}
_LETTER_COUNTRIES = (
    QLocale.Country.UnitedStates,
    QLocale.Country.Canada,
    QLocale.Country.Mexico,
    QLocale.Country.Philippines,
)


def usual_paper(imperial: bool) -> str:
    """The USA's locale is also many a computer's default, so there the units decide."""
    country = QLocale.system().territory()
    if country in (QLocale.Country.UnitedStates, QLocale.Country.AnyCountry):
        return "letter" if imperial else "a4"
    return "letter" if country in _LETTER_COUNTRIES else "a4"


class BuildSheetDialog(QDialog):
    def __init__(self, parent: QWidget, document: Document, settings: Settings, target: Path) -> None:
        """`target` is the file that is offered for saving. Its name is the sheet's title."""
        super().__init__(parent)
        self.setWindowTitle("Build sheet")
        self._settings = settings
        self._target = target
        self._sheet: Sheet | None = None
        self.preview = Preview()
        self.preview.moved.connect(self._show_place)
        self.status = plain_label("Working out the sheet…", wrap=True)
        self.paper = combo("Paper", _PAPERS, help="The size of the paper that you will print on.")
        remembered = settings.get("paper")
        paper = remembered if remembered in _PAPERS else usual_paper(document.imperial)
        self.paper.setCurrentIndex(self.paper.findData(paper))
        self.paper.activated.connect(self._choose_paper)
        self.save_button = button("&Save as PDF…", "Save these pages, to print from any PDF reader.", self._save)
        self.save_button.setEnabled(False)
        self.save_button.setDefault(True)
        self.close_button = button("Close", "Close this window.", self.reject)
        self._lay_out(parent)
        self._job = Job(self, self.status.setText)
        self._job.done.connect(self._take)
        self._job.request(partial(sheet_of, document.design, target.stem, document.imperial, document.selected))

    def _lay_out(self, parent: QWidget) -> None:
        label = QLabel("&Paper:")
        label.setBuddy(self.paper)
        buttons = row((self.status, 1), label, self.paper, self.save_button, self.close_button)
        self.setLayout(column((self.preview, 1), buttons, margin=8, spacing=8))
        room = self.screen().availableSize()
        self.resize(min(880, room.width()), min(parent.height() - 20, room.height() - 40))
        self.preview.setFocus()

    def done(self, result: int) -> None:
        self._job.cancel(wait=True)
        super().done(result)

    def _take(self, sheet: Sheet) -> None:
        self._sheet = sheet
        self._show_pages()
        self.save_button.setEnabled(True)

    def _choose_paper(self) -> None:
        self._settings.set("paper", self.paper.currentData())
        self._show_pages()

    def _show_pages(self) -> None:
        if self._sheet:
            self.preview.show_pages(Pages(self._sheet, self.paper.currentData()))

    def _show_place(self) -> None:
        if self.preview.pages:
            self.status.setText(f"Page {self.preview.page + 1} of {len(self.preview.pages)}")

    def _save(self) -> None:
        pages = self.preview.pages
        assert pages is not None
        if saved := export_file(self, self._target, {".pdf": DRAWN_FORMATS[".pdf"]}, lambda _: pages.pdf()):
            self.status.setText(f"Saved as {saved.name}.")
