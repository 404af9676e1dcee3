"""One piece of advice, whole: the change, what it costs, what it gains, and a button to try it."""

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QFrame

from ...analysis.improve.judging import Advice
from ...analysis.signal_path.loudness import scale_of
from ...report.advice import costs_in_sentences, gain_in_words
from ...report.changes import change_text
from ..theme import GAP, PADDING, TIGHT, bold_label, muted_label, plain_label, restyle, sized, styled, tip
from ..widgets.layout import STRETCH, column, row, small_button

_HELP = (
    "Each change is worked out in full: 3 dB is a clear step, and 10 dB twice as loud. With a list of stations, the "
    "changes that get more of them clear come first, counted by day or at night as the window is set. "
    "A change whose gain we can only estimate comes after those that we can work out."
)
_HELP_FOR_AN_LED = "Each change is worked out in full, and judged by the current in the LED."


class AdviceCard(QFrame):
    """`tried` gives the advice whose button was pressed."""

    tried = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.advice: Advice | None = None
        self.change = plain_label(wrap=True)
        self.costs = muted_label(wrap=True)
        self.gain = styled(bold_label(""), "good")
        self.try_button = small_button("Try it", "Make this change. Undo takes it back.", self._try)
        styled(self.try_button, "quiet")
        self.try_button.setFixedWidth(self.try_button.sizeHint().width() + GAP)
        last_row = row((self.gain, 1), self.try_button)
        last_row.setAlignment(self.try_button, Qt.AlignmentFlag.AlignBottom)
        self._rows = column(self.change, self.costs, STRETCH, last_row, spacing=0)
        self.setLayout(self._rows)
        styled(self, "card")
        self.set_roomy(True)

    def set_roomy(self, is_roomy: bool) -> None:
        """Only a roomy card has bold type, which takes a sixth more width."""
        self.change.setFont(sized(self.font(), 1, bold=is_roomy))
        across = PADDING if is_roomy else GAP
        down = GAP if is_roomy else TIGHT
        self._rows.setContentsMargins(across, down, across, down)

    def present(self, advice: Advice, imperial: bool) -> None:
        self.advice = advice
        self.change.setText(change_text(advice.change, imperial))
        self.gain.setText(gain_in_words(advice))
        self.set_costs(costs_in_sentences(advice))
        is_sound = scale_of(advice.change.before.receiver).is_sound
        self.gain.setToolTip(tip(_HELP if is_sound else _HELP_FOR_AN_LED))
        self.try_button.setAccessibleName(f"Try it: {self.change.text()}. {self.gain.text()}")

    def set_costs(self, costs: str) -> None:
        self.costs.setText(costs)
        self.costs.setVisible(bool(costs))
        restyle(self.costs, "caution" if "⚠" in costs else "muted")

    def is_whole_in(self, size: QSize) -> bool:
        # The inner row forgets its old height only when the layout runs.
        self._rows.activate()
        return self.heightForWidth(size.width()) <= size.height()

    def set_current(self, is_current: bool) -> None:
        """Fade the words of stale advice. The button stays enabled, or its focus would jump to an input."""
        for label in self.change, self.costs, self.gain:
            label.setEnabled(is_current)

    def _try(self) -> None:
        if self.advice:
            self.tried.emit(self.advice)
