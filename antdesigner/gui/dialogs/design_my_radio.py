"""Design my radio: the home and the parts on hand, the search, and the radios that it offers."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCheckBox, QDialog, QFrame, QProgressBar, QPushButton, QToolButton, QWidget

from ...analysis.designer.aim import Radio
from ...analysis.designer.radios import KEEPS, Radios, adopted, design_radios
from ...analysis.designer.sets import with_a_wound_coil
from ...analysis.improve.fitting import as_understood, supposed_home
from ...design.errors import InputError
from ...design.inputs.record import KeyPath
from ...design.inputs.rounding import starting_value
from ...design.model import Design
from ...design.named_sets import named_set
from ...report.radios import Described, described, notes_on
from ..document import Document
from ..jobs import Job
from ..theme import GAP, HEADING, PADDING, TIGHT, bold_label, line_of, plain_label, styled, tip
from ..widgets.fold import Fold
from ..widgets.form import Form
from ..widgets.layout import STRETCH, button, column, holding, row, scrolling

_ABOUT = (
    "Say what your home allows and which parts you have, and press Design. You get up to three whole radios, from the "
    "simplest to the best. A star marks what we assumed. The advice keeps to the limits that you give."
)
_PARTS = ("diode", "phones", "capacitor_min", "capacitor_max")
_FOR_THE_COIL = ("former", "former_diameter", "former_length", "wire_diameter")
_SIDE_IN_LINES = 23


class RadioCard(QFrame):
    def __init__(self, words: Described, use: Callable[[], None]) -> None:
        super().__init__()
        self.words = words
        self.use_button = button("Use this radio", "Make it your design. Undo takes that back.", use)
        self.use_button.setAccessibleName(f"Use {words.title}")
        self.parts = Fold("Parts list")
        lines = [f"• {each}" for each in words.parts] + [f"⚠ {each}" for each in words.warnings]
        self.parts.add(plain_label("\n".join(lines), wrap=True))
        sentences = [plain_label(each, wrap=True) for each in (words.hears, words.gains, words.takes) if each]
        styled(self, "card")
        heading = row((bold_label(words.title, HEADING), 1), self.use_button)
        self.setLayout(column(heading, *sentences, self.parts, margin=PADDING, spacing=TIGHT))


class DesignMyRadioDialog(QDialog):
    """What the user says of their home is kept when the dialog closes. The parts change only with a radio."""

    _advanced = Signal(int)

    def __init__(self, parent: QWidget, document: Document) -> None:
        super().__init__(parent)
        self.setWindowTitle("Design my radio")
        self._document = document
        self._design = self._opened_with = self._starting_point()
        self.cards: list[RadioCard] = []
        self._job = Job(self, self._stopped)
        self._job.done.connect(self._found)
        self._advanced.connect(self._advance)

        self.notes = plain_label(_ABOUT, wrap=True)
        self._offers = column(spacing=GAP)
        self.progress = QProgressBar(textVisible=False)
        self.progress.hide()
        self.progress.setFixedHeight(GAP)
        self.design_button = button("&Design", "Search for radios that suit your home and your parts.", self._search)
        styled(self.design_button, "main")
        self.close_button = button("Close", "Stop the search, or close this window.", self.reject)
        self._side = self._make_side()
        results = scrolling(holding(column(self.notes, self._offers, STRETCH, spacing=GAP)))
        buttons = row((holding(row(self.progress)), 1), self.design_button, self.close_button)
        self.setLayout(
            column((row(self._side, (results, 1), spacing=PADDING), 1), buttons, margin=PADDING, spacing=GAP)
        )
        self.resize(min(1000, self.screen().availableSize().width()), min(640, parent.height() - 20))
        self._present()

    def _starting_point(self) -> Design:
        design = self._document.design
        receiver = with_a_wound_coil(design.receiver or starting_value(named_set(), self._document.imperial))
        return replace(design, space=supposed_home(design), receiver=receiver)

    def _make_side(self) -> QWidget:
        design = self._design
        assert design.receiver is not None
        self.space = Form(design.space, partial(self._edit, "space"))
        self.parts = Form(design.receiver, partial(self._edit, "receiver"), only=_PARTS)
        self.coil = Form(design.receiver, partial(self._edit, "receiver"), only=_FOR_THE_COIL)
        self.keep = {each: QCheckBox(f"Keep my {each}") for each in KEEPS}
        self.keep["antenna"].setEnabled(bool(design.antennas))
        self.keep["circuit"].setEnabled(self._document.design.receiver is not None)
        for name, each in self.keep.items():
            each.setToolTip(tip(f"Offer only radios that use the {name} which you have now."))
            each.toggled.connect(self._forget)
        home = column(bold_label("Your home, and wire for the antenna"), self.space, row(*self.keep.values()))
        parts = column(bold_label("Parts on hand"), self.parts)
        coil = column(bold_label("Tube and wire for the coil"), self.coil)
        content = column(home, parts, coil, STRETCH, margin=GAP, spacing=PADDING)
        side = styled(QFrame(), "card")
        side.setLayout(column(scrolling(holding(content)), margin=TIGHT))
        side.setFixedWidth(_SIDE_IN_LINES * line_of(self))
        return side

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        # A key that is held down would start the search, and then cancel it.
        elif not event.isAutoRepeat():
            self._take_enter()

    def _take_enter(self) -> None:
        """It presses the button that has the focus. Otherwise it designs, unless a value stands refused."""
        focused = self.focusWidget()
        rows = [each for form in (self.space, self.parts, self.coil) for each in form.rows.values()]
        if isinstance(focused, QPushButton | QToolButton):
            focused.click()
        elif not any(each.editor.problem for each in rows):
            self.design_button.click()

    def reject(self) -> None:
        if self._job.busy:
            self._job.cancel(wait=True)
            self._stopped("Cancelled. Nothing was changed.")
            return
        if _home_of(self._design) != _home_of(self._opened_with):
            self._document.edit(replace(self._document.design, space=self._design.space), "My home")
        super().reject()

    def _present(self) -> None:
        assert self._design.receiver is not None
        self.space.present(as_understood(self._design, self._document.imperial), self._document.imperial)
        for form in self.parts, self.coil:
            form.present(self._design.receiver, self._document.imperial)

    def _edit(self, part: str, path: KeyPath, value: Any, gesture: object) -> None:
        self._design = self._design.edited((part, *path), value)
        self._present()
        self._forget()

    def _forget(self) -> None:
        """Radios for other limits would mislead."""
        self._show([], _ABOUT)

    def _search(self) -> None:
        # This moves the focus, and so takes in a value that is still being typed.
        self._set_searching(True)
        self._show([], "Designing… This takes a few seconds.")
        own = self._document.design
        chosen = self._document.selected
        keep = [name for name, tick in self.keep.items() if tick.isChecked()]
        imperial = self._document.imperial
        design = replace(own, space=as_understood(self._design, imperial))

        def search() -> tuple[Radios, list[Described]]:
            radios = design_radios(design, keep, self._design.receiver, chosen, imperial, self._report)
            return radios, described(radios, imperial)

        self._job.request(search)

    def _report(self, share: float) -> None:
        self._advanced.emit(round(100 * share))

    def _advance(self, percent: int) -> None:
        if self._job.busy:
            self.progress.setValue(percent)

    def _set_searching(self, searching: bool) -> None:
        self.progress.setValue(2 if searching else 0)
        self.progress.setVisible(searching)
        self.close_button.setText("Cancel" if searching else "Close")
        if searching:
            self.close_button.setFocus()
        for each in self.design_button, self._side:
            each.setEnabled(not searching)

    def _stopped(self, text: str) -> None:
        self._set_searching(False)
        self._show([], text)

    def _found(self, found: tuple[Radios, list[Described]]) -> None:
        radios, words = found
        self._set_searching(False)
        pairs = zip(words, radios.offers, strict=True)
        cards = [RadioCard(each, partial(self._use, offer.radio)) for each, offer in pairs]
        self._show(cards, " ".join(notes_on(radios, self._document.imperial)))
        (cards[-1].use_button if cards else self.close_button).setFocus()

    def _show(self, cards: list[RadioCard], notes: str) -> None:
        for card in self.cards:
            card.hide()
            card.deleteLater()
        self.cards = cards
        for card in cards:
            self._offers.addWidget(card)
        self.notes.setText(notes)

    def _use(self, radio: Radio) -> None:
        try:
            design = adopted(replace(self._document.design, space=self._design.space), radio)
        except InputError as error:
            self.notes.setText(f"⚠ {error}")
            return
        self._document.edit(design, "Design my radio", select=radio.antenna.name)
        self.accept()


def _home_of(design: Design) -> tuple[object, ...]:
    return design.space, design.space.stated
