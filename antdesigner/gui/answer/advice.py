"""What helps most: the best few changes, each with a button to make it so."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette, QResizeEvent
from PySide6.QtWidgets import QFrame, QMenu, QSizePolicy, QToolButton

from ...analysis.improve.advice import Counsel, advise, best_few
from ...analysis.improve.judging import Advice
from ...analysis.signal_path.loudness import scale_of
from ...design.model import Design
from ...report.advice import advice_line, advised_change, heading_text, quiet_line
from ...report.changes import change_text
from ...report.text import brief
from ..document import Document
from ..menus import literal
from ..state import Answer
from ..theme import plain_label, tip
from ..view import View
from ..widgets.fitted_label import FittedLabel, fits
from ..widgets.layout import column, holding, row, small_button

_HELP = (
    "Each change is worked out in full: 3 dB is a clear step, and 10 dB twice as loud. With a list of stations, the "
    "changes that get more of them clear come first, counted by day or at night as the window is set."
)
_HELP_FOR_AN_LED = "Each change is worked out in full, and judged by the current in the LED."
_CARDS = 3
_SPACING = 4


def _help_for(design: Design) -> str:
    return _HELP if scale_of(design.receiver).is_sound else _HELP_FOR_AN_LED


class AdviceCard(QFrame):
    def __init__(self, apply: Callable[[Advice], None]) -> None:
        super().__init__()
        self.advice: Advice | None = None
        self.heading = FittedLabel()
        self.change = FittedLabel(3)
        font = self.font()
        font.setBold(True)
        self.heading.setFont(font)
        self.apply_button = small_button(
            "Apply", "Make this change. Undo takes it back.", lambda: apply(self.advice) if self.advice else None
        )
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.setLayout(column(row((self.heading, 1), self.apply_button), self.change, margin=3, spacing=0))

    def present(self, advice: Advice, imperial: bool) -> None:
        self.advice = advice
        self.heading.setText(heading_text(advice))
        self.change.setText(advised_change(advice, imperial))
        self.apply_button.setAccessibleName(f"Apply: {self.change.text()}")

    def width_for(self, advice: Advice, imperial: bool) -> int:
        """About the least in which that advice is whole."""
        line = self.fontMetrics().height()
        margins = line
        width = self.heading.fontMetrics().horizontalAdvance(heading_text(advice)) + line
        width += self.apply_button.sizeHint().width()
        sentence = advised_change(advice, imperial)
        while not fits(self.fontMetrics(), sentence, width, 3):
            width += line
        return width + margins


class AdviceBar(View):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._job = self.job(delay_ms=200)
        self._job.done.connect(self._offer)
        self._job.overdue.connect(partial(self._set_current, False))
        self.cards = [AdviceCard(self._apply) for _ in range(_CARDS)]
        self.title, self.tried, self._menu = plain_label("What helps most"), FittedLabel(), QMenu(self)
        self.title.setToolTip(tip(_HELP))
        self.tried.setForegroundRole(QPalette.ColorRole.PlaceholderText)
        self.more_button = small_button("All changes", "Every change that helps, best first.")
        self.design_button = small_button("Design my radio…", "Whole radios for your home, from your own parts.")
        self.more_button.setMenu(self._menu)
        self.more_button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self._offered: list[Advice] = []
        self._card_row = row(*self.cards, spacing=_SPACING)
        cards = holding(self._card_row)
        cards.setFixedHeight(self.cards[0].sizeHint().height())
        self.setLayout(column(row(self.title, (self.tried, 1), self.more_button, self.design_button), cards, spacing=1))
        self._show([], "")
        document.restarted.connect(partial(self._show, [], ""))

    def refresh(self, answer: Answer) -> None:
        if answer.antenna is None:
            self._job.cancel()
            self._show([], "")
            return
        self._job.request(partial(advise, answer.design, answer.selected, answer.imperial))

    def take_focus(self) -> None:
        """On the best change, or with none on Design my radio."""
        best = self.cards[0].apply_button if self._offered else self.design_button
        best.setFocus(Qt.FocusReason.TabFocusReason)

    def _set_current(self, is_current: bool) -> None:
        """The cards fade rather than lose the focus, which would jump to an input."""
        for card in self.cards:
            card.heading.setEnabled(is_current)
            card.change.setEnabled(is_current)

    def _offer(self, counsel: Counsel) -> None:
        if self.document.is_current and self.document.antenna:
            self.title.setText(f"What helps {brief(self.document.antenna.name)} most")
            self.title.setToolTip(tip(_help_for(self.document.design)))
            self._show(counsel.offered, quiet_line(counsel, self.document.imperial))
            self._set_current(True)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fill_cards()

    def _fill_cards(self) -> None:
        """A sentence that is cut short would hide part of the change, so a narrow window has fewer cards."""
        imperial = self.document.imperial
        shown = best_few(self._offered, _CARDS)
        widths = [self.cards[0].width_for(each, imperial) for each in shown]
        while len(shown) > 1 and sum(widths) + _SPACING * len(widths) > self.width():
            shown.pop()
            widths.pop()
        for place, card in enumerate(self.cards):
            if place < len(shown):
                card.present(shown[place], imperial)
                self._card_row.setStretch(place, widths[place])
            elif card.apply_button.hasFocus():
                self.setFocus()
            card.setVisible(place < len(shown))

    def _show(self, offered: list[Advice], quiet: str) -> None:
        imperial = self.document.imperial
        self._offered = offered
        self._fill_cards()
        self.tried.setText(quiet)
        self._menu.clear()
        for each in offered:
            self._menu.addAction(literal(advice_line(each, imperial)), partial(self._apply, each))
        self.more_button.setEnabled(bool(offered))

    def _apply(self, advice: Advice) -> None:
        # Advice for an earlier design would undo the edits since.
        if advice.proposal.before == self.document.design:
            self.document.edit(advice.proposal.after, change_text(advice.proposal, self.document.imperial))
