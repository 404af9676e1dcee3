"""What helps most: the best few changes, each on a card."""

from functools import partial

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from ...analysis.improve.advice import AdviceList, advise, best_few
from ...analysis.improve.judging import Advice
from ...report.advice import NOTHING_HELPS, limit_text
from ...report.changes import change_text
from ...report.text import brief
from ..dialogs.messages import run
from ..document import Document
from ..state import Answer
from ..theme import GAP, bold_label, line_of, muted_label, tip
from ..view import View
from ..widgets.layout import STRETCH, column, link_button, row
from .advice_card import AdviceCard

_TITLE = "What helps most"
_MORE = "There is more under All changes."
_SEARCHING = "Trying one change after another…"
_COSTS_ELSEWHERE = "⚠ It has costs: read them under All changes."
# In lines of text.
_SLOT_WIDTH = 22
_HEIGHT = 5.5
_ROOMY_HEIGHT = 6.6
_MOST_SLOTS = 4
_PAUSE_MS = 200


class AdviceBar(View):
    """The row is cut into equal slots. Advice that is too long for one takes several.

    Card n always ends in slot n, so its button is always in the same place.
    """

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._advice_list: AdviceList | None = None
        # The name of the antenna that the advice is for.
        self._subject = ""
        self._job = self.job(delay_ms=_PAUSE_MS)
        self._job.done.connect(self._offer)
        self._job.overdue.connect(partial(self._set_current, is_current=False))
        self.title = bold_label(_TITLE, wrap=False)
        self.title.setToolTip(tip("We try one change after another on the chosen antenna, and offer the best."))
        self.all_button = link_button("All changes", "Every change that helps, and those that do not.", self._show_all)
        self._slots = QWidget()
        self.remark = muted_label(wrap=True)
        self.remark.setParent(self._slots)
        self.cards = [AdviceCard() for _ in range(_MOST_SLOTS)]
        for card in self.cards:
            card.setParent(self._slots)
            card.tried.connect(self._apply)
        heading = row(self.title, STRETCH, self.all_button)
        self.setLayout(column(heading, self._slots, spacing=2))
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.set_roomy(True)
        document.restarted.connect(self._forget)

    @property
    def shown_cards(self) -> list[AdviceCard]:
        """The cards that hold advice, the best first."""
        return [card for card in self.cards if not card.isHidden()]

    def set_roomy(self, is_roomy: bool) -> None:
        lines = _ROOMY_HEIGHT if is_roomy else _HEIGHT
        self._slots.setFixedHeight(round(lines * line_of(self)))
        for card in self.cards:
            card.set_roomy(is_roomy)
        self._fill()

    def refresh(self, answer: Answer) -> None:
        if answer.antenna is None or answer.antenna.name != self._subject:
            self._job.cancel()
            self._forget()
        if answer.antenna:
            self._subject = answer.antenna.name
            self._job.request(partial(advise, answer.design, answer.selected, answer.imperial))

    def take_focus(self) -> None:
        """Put the focus on the best change, if there is one yet."""
        best = self.shown_cards[0].try_button if self.shown_cards else self.all_button
        best.setFocus(Qt.FocusReason.TabFocusReason)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fill()

    def _set_current(self, is_current: bool) -> None:
        for card in self.cards:
            card.set_current(is_current)

    def _forget(self) -> None:
        self._advice_list = None
        self.title.setText(_TITLE)
        self._fill()

    def _offer(self, advice_list: AdviceList) -> None:
        antenna = self.document.answer.antenna
        if self.document.is_current and antenna:
            self._advice_list = advice_list
            self.title.setText(f"What helps {brief(antenna.name)} most")
            self._fill()
            self._set_current(is_current=True)

    def _fill(self) -> None:
        """Put as much advice as there is room for in the slots, and a remark in those that are left."""
        slots = self._slot_count()
        offered = self._advice_list.offered if self._advice_list else []
        used: list[AdviceCard] = []
        first_free = 0
        for advice in sorted(best_few(offered, slots), key=offered.index):
            last = self._place(advice, first_free, slots)
            if last is None:
                break
            used.append(self.cards[last])
            first_free = last + 1
        self._show_only(used)
        self.remark.setText(self._remark() if first_free < slots else "")
        last_slot = slots - 1
        self.remark.setGeometry(self._area_of(min(first_free, last_slot), last_slot, slots))

    def _slot_count(self) -> int:
        that_fit = self.width() // (_SLOT_WIDTH * line_of(self))
        return min(max(that_fit, 1), _MOST_SLOTS)

    def _show_only(self, used: list[AdviceCard]) -> None:
        """A card that is hidden hands the focus to the best one. Qt would pass it to an input."""
        if any(card.try_button.hasFocus() for card in self.cards if card not in used):
            successor = used[0].try_button if used else self.all_button
            successor.setFocus()
        for card in self.cards:
            card.setVisible(card in used)

    def _place(self, advice: Advice, first: int, slots: int) -> int | None:
        """Put the advice in as few slots, from `first` on, as hold it whole.

        Returns the last slot that it takes, or None if there is no room.
        """
        for last in range(first, slots):
            card = self.cards[last]
            area = self._area_of(first, last, slots)
            card.present(advice, self.document.imperial)
            card.setGeometry(area)
            if card.is_whole_in(area.size()):
                return last
        if first > 0:
            return None
        # The best advice is always shown.
        self.cards[slots - 1].set_costs(_COSTS_ELSEWHERE)
        return slots - 1

    def _area_of(self, first: int, last: int, slots: int) -> QRect:
        """The room from the `first` slot to the `last`, both included."""
        step = (self.width() + GAP) / slots
        left = round(first * step)
        right = round((last + 1) * step) - GAP
        return QRect(left, 0, right - left, self._slots.maximumHeight())

    def _remark(self) -> str:
        if self._advice_list is None:
            return _SEARCHING if self.document.antenna else ""
        if limit := limit_text(self._advice_list):
            return limit
        if not self._advice_list.offered:
            return NOTHING_HELPS
        is_any_left_out = len(self._advice_list.offered) > len(self.shown_cards)
        return _MORE if is_any_left_out else ""

    def _show_all(self) -> None:
        from ..dialogs.all_changes import AllChangesDialog

        if self._advice_list:
            dialog = AllChangesDialog(self, self.title.text(), self._advice_list, self.document.imperial)
            if run(dialog) and dialog.chosen:
                self._apply(dialog.chosen)

    def _apply(self, advice: Advice) -> None:
        change = advice.change
        what = change_text(change, self.document.imperial)
        self.document.take(change.before, change.after, what)
