"""The build sheet: the pages for the chosen antenna, the choice of paper, and Save as PDF."""

from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QLocale, Qt
from PySide6.QtGui import QHideEvent, QKeyEvent
from PySide6.QtWidgets import QLabel

from ....design.errors import InputError
from ....design.model import Design
from ....formats.export import DRAWN_FORMATS
from ....report.sheet.blocks import Sheet
from ....report.sheet.compose import sheet_of
from ...document import Document
from ...files.choosers import export_file
from ...files.storage import Settings
from ...jobs import settle
from ...sheet.pages import Pages
from ...sheet.preview import Preview
from ...state import Answer
from ...theme import styled
from ...widgets.fitted_label import FittedLabel
from ...widgets.layout import button, column, combo
from ..page import Page

_PAUSE_MS = 300
_PAPERS = {"a4": "A4", "letter": "Letter"}
_LETTER_COUNTRIES = (
    QLocale.Country.UnitedStates,
    QLocale.Country.Canada,
    QLocale.Country.Mexico,
    QLocale.Country.Philippines,
)


def usual_paper(imperial: bool) -> str:
    """The paper of the user's country. Many computers are left on the USA's locale, so there the units decide."""
    country = QLocale.system().territory()
    if country in (QLocale.Country.UnitedStates, QLocale.Country.AnyCountry):
        return "letter" if imperial else "a4"
    return "letter" if country in _LETTER_COUNTRIES else "a4"


class _Subject(NamedTuple):
    """All that a sheet depends on."""

    design: Design
    title: str
    imperial: bool
    selected: int

    def is_the_same_as(self, other: "_Subject") -> bool:
        """Designs can be equal and yet differ in which limits are stated, and those bind the sheet's advice."""
        return self == other and self.design.says_the_same_as(other.design)


class SheetPage(Page):
    """The sheet follows the design after a pause, and only while it is shown."""

    CAN_BE_EXPORTED = False

    def __init__(self, document: Document, settings: Settings) -> None:
        super().__init__(document)
        self._settings = settings
        self._subject: _Subject | None = None
        # It is None while the preview is out of date.
        self._sheet: Sheet | None = None
        self._refusal = ""
        self.preview = Preview()
        self.figure = self.preview
        self.preview.moved.connect(self._show_page_number)
        self.status = FittedLabel()
        self.paper = combo("Paper", _PAPERS, characters=5, help="The size of the paper that you will print on.")
        self.paper.activated.connect(self._choose_paper)
        label = QLabel("&Paper")
        label.setBuddy(self.paper)
        label.setToolTip(self.paper.toolTip())
        self.save_button = button("&Save as PDF…", "Save these pages, to print from any PDF reader.", self._save)
        self.save_button.setEnabled(False)
        self.controls = [label, self.paper, styled(self.save_button, "main")]
        self.setLayout(column((self.preview, 1), self.status))
        self._job = self.job(delay_ms=_PAUSE_MS)
        self._job.done.connect(self._take)
        document.fileChanged.connect(self.refresh_if_shown)

    def take_focus(self) -> None:
        self.preview.setFocus()

    def refresh(self, answer: Answer) -> None:
        subject = _Subject(answer.design, self.document.name, answer.imperial, answer.selected)
        if self._subject and subject.is_the_same_as(self._subject):
            return
        self._subject = subject
        self._sheet = None
        remembered = self._settings.get("paper")
        paper = remembered if remembered in _PAPERS else usual_paper(answer.imperial)
        self.paper.setCurrentIndex(self.paper.findData(paper))
        self._show_page_number()
        self._job.request(partial(sheet_of, subject.design, subject.title, subject.imperial, subject.selected))

    def show_refusal(self, reason: str) -> None:
        self._forget()
        self._refusal = reason
        self.save_button.setEnabled(False)
        super().show_refusal(reason)

    def hideEvent(self, event: QHideEvent) -> None:
        if self._job.busy:
            self._forget()
            self.is_behind = True

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.save_button.click()
        else:
            super().keyPressEvent(event)

    def _forget(self) -> None:
        self._job.cancel()
        self._subject = None
        self._sheet = None

    def _take(self, sheet: Sheet) -> None:
        self._sheet = sheet
        self._refusal = ""
        self._show_pages()
        self.save_button.setEnabled(True)

    def _choose_paper(self) -> None:
        self._settings.set("paper", self.paper.currentData())
        self._show_pages()

    def _show_pages(self) -> None:
        if self._sheet:
            self.preview.show_pages(Pages(self._sheet, self.paper.currentData()))

    def _show_page_number(self) -> None:
        if self._sheet and self.preview.pages:
            number = self.preview.page + 1
            self.status.setText(f"Page {number} of {len(self.preview.pages)}")
        else:
            self.status.setText("The sheet is being worked out.")

    def _save(self) -> None:
        target = self._settings.folder_for(self.document.path) / f"{self.document.name}.pdf"
        saved = export_file(self, target, {".pdf": DRAWN_FORMATS[".pdf"]}, self._pdf)
        if saved:
            # The root of a drive has no name.
            folder = saved.parent.name or saved.parent
            self.status.setText(f"Saved as {saved.name}, in {folder}.")

    def _pdf(self, extension: str) -> bytes:
        """The PDF of the design as it is now, however recent the last edit."""
        if self.document.problem:
            raise InputError(f"The sheet was not saved: {self.document.problem}")
        self.refresh(self.document.answer)
        settle()
        if self._sheet is None or self.preview.pages is None:
            raise InputError(f"The sheet was not saved: {self._refusal}")
        return self.preview.pages.pdf()
