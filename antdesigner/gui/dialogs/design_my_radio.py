"""Design my radio: the home and the parts on hand, the search, and the radios that it offers."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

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
from ...report.radios import Described, described, notes_on_radios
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
# In pixels: the dialog's size where there is room, and how much lower than the window it stays.
_WIDTH = 1000
_HEIGHT = 640
_CLEARANCE = 20
# The bar shows this much at once, so that the search is seen to have begun.
_FIRST_PER_CENT = 2


class _Search(NamedTuple):
    """`words` describes each of the offers in `radios`."""

    radios: Radios
    words: list[Described]


class RadioCard(QFrame):
    def __init__(self, words: Described, use: Callable[[], None]) -> None:
        super().__init__()
        self.words = words
        self.use_button = button("Use this radio", "Make it your design. Undo takes that back.", use)
        self.use_button.setAccessibleName(f"Use {words.title}")
        self.parts = Fold("Parts list")
        lines = [f"• {part}" for part in words.parts]
        lines += [f"⚠ {warning}" for warning in words.warnings]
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
        self._opened_with = self._starting_point()
        # The dialog's own copy, in which the home and the parts are edited.
        self._design = self._opened_with
        self.cards: list[RadioCard] = []
        self._job = Job(self, self._stopped)
        self._job.done.connect(self._offer)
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
        body = row(self._side, (results, 1), spacing=PADDING)
        self.setLayout(column((body, 1), buttons, margin=PADDING, spacing=GAP))
        width = min(_WIDTH, self.screen().availableSize().width())
        height = min(_HEIGHT, parent.height() - _CLEARANCE)
        self.resize(width, height)
        self._present()

    def _starting_point(self) -> Design:
        design = self._document.design
        receiver = design.receiver or starting_value(named_set(), self._document.imperial)
        return replace(design, space=supposed_home(design), receiver=with_a_wound_coil(receiver))

    def _make_side(self) -> QWidget:
        design = self._design
        assert design.receiver is not None
        self.space = Form(design.space, partial(self._edit, "space"))
        self.parts = Form(design.receiver, partial(self._edit, "receiver"), only=_PARTS)
        self.coil = Form(design.receiver, partial(self._edit, "receiver"), only=_FOR_THE_COIL)
        self.keep = {name: QCheckBox(f"Keep my {name}") for name in KEEPS}
        self.keep["antenna"].setEnabled(bool(design.antennas))
        self.keep["circuit"].setEnabled(self._document.design.receiver is not None)
        for name, tick in self.keep.items():
            tick.setToolTip(tip(f"Offer only radios that use the {name} which you have now."))
            tick.toggled.connect(self._forget)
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
        """Enter presses the button that has the focus. Otherwise it designs, unless a value stands refused."""
        focused = self.focusWidget()
        inputs = [*self.space.rows.values(), *self.parts.rows.values(), *self.coil.rows.values()]
        if isinstance(focused, QPushButton | QToolButton):
            focused.click()
        elif not any(each.editor.problem for each in inputs):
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
        imperial = self._document.imperial
        self.space.present(as_understood(self._design, imperial), imperial)
        for form in self.parts, self.coil:
            form.present(self._design.receiver, imperial)

    def _edit(self, part: str, path: KeyPath, value: Any, gesture: object) -> None:
        self._design = self._design.edited((part, *path), value)
        self._present()
        self._forget()

    def _forget(self) -> None:
        """Clear the offers: radios for other limits would mislead."""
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

        def search() -> _Search:
            radios = design_radios(
                design, keep=keep, parts=self._design.receiver, chosen=chosen, imperial=imperial, progress=self._report
            )
            return _Search(radios, described(radios, imperial))

        self._job.request(search)

    def _report(self, share: float) -> None:
        """This is called on the search's thread, so it reaches the bar by a signal."""
        self._advanced.emit(round(100 * share))

    def _advance(self, percent: int) -> None:
        if self._job.busy:
            self.progress.setValue(percent)

    def _set_searching(self, searching: bool) -> None:
        self.progress.setValue(_FIRST_PER_CENT if searching else 0)
        self.progress.setVisible(searching)
        self.close_button.setText("Cancel" if searching else "Close")
        if searching:
            self.close_button.setFocus()
        for each in self.design_button, self._side:
            each.setEnabled(not searching)

    def _stopped(self, text: str) -> None:
        self._set_searching(False)
        self._show([], text)

    def _offer(self, search: _Search) -> None:
        self._set_searching(False)
        pairs = zip(search.words, search.radios.offers, strict=True)
        cards = [RadioCard(words, partial(self._use, offer.radio)) for words, offer in pairs]
        notes = notes_on_radios(search.radios, self._document.imperial)
        self._show(cards, " ".join(notes))
        # The last radio is the best.
        next_button = cards[-1].use_button if cards else self.close_button
        next_button.setFocus()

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
    """The home's limits, and which of them the user has stated. Equal limits may differ in that."""
    return design.space, design.space.stated
