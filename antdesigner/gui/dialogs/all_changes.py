"""Every change that helps, best first, and then those that were tried in vain."""

from PySide6.QtWidgets import QDialog, QWidget

from ...analysis.improve.advice import AdviceList
from ...analysis.improve.judging import Advice
from ...report.advice import NOTHING_HELPS, limit_text, no_gain_heading
from ...report.changes import change_text
from ..answer.advice_card import AdviceCard
from ..theme import GAP, HEADING, PADDING, bold_label, line_of, muted_label, plain_label
from ..widgets.layout import STRETCH, button, column, holding, row, scrolling

_WIDTH_IN_LINES = 44
_HEIGHT_IN_LINES = 44
# In pixels: the dialog is at least this much lower than the window.
_CLEARANCE = 20


class AllChangesDialog(QDialog):
    """It is accepted once a change is `chosen`."""

    def __init__(self, parent: QWidget, title: str, advice_list: AdviceList, imperial: bool) -> None:
        super().__init__(parent)
        self.setWindowTitle("All changes")
        self.chosen: Advice | None = None
        self.cards = [self._card(each, imperial) for each in advice_list.offered]
        parts: list[QWidget] = [bold_label(title, HEADING), *self.cards]
        if limit := limit_text(advice_list):
            parts.append(plain_label(limit, wrap=True))
        elif not self.cards:
            parts.append(plain_label(NOTHING_HELPS, wrap=True))
        if advice_list.no_gain:
            parts.append(bold_label(f"{no_gain_heading(advice_list)} these", HEADING))
            parts += [muted_label(f"•  {change_text(each, imperial)}", wrap=True) for each in advice_list.no_gain]
        area = scrolling(holding(column(*parts, STRETCH, spacing=GAP)))
        close = button("Close", "Leave the design as it is.", self.reject)
        self.setLayout(column((area, 1), row(STRETCH, close), margin=PADDING, spacing=GAP))
        line = line_of(self)
        height = min(_HEIGHT_IN_LINES * line, parent.window().height() - _CLEARANCE)
        self.resize(_WIDTH_IN_LINES * line, height)

    def _card(self, advice: Advice, imperial: bool) -> AdviceCard:
        card = AdviceCard()
        card.present(advice, imperial)
        card.tried.connect(self._choose)
        return card

    def _choose(self, advice: Advice) -> None:
        self.chosen = advice
        self.accept()
