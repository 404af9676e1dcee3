"""What helps most, ranked, with a button to make it so."""

from functools import partial

from ...analysis.improve.advice import Advice, advise
from ...report.advice import advice_text, advised_change
from ..document import Document
from ..jobs import Job
from ..theme import plain_label, tip
from ..view import View
from ..widgets.layout import button, combo, fill, row

_HELP = (
    "Changes to the chosen antenna and the set, best first. Each is worked out in full: 3 dB is a clear step, "
    "10 dB twice as loud."
)


class AdviceBar(View):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._advice: list[Advice] = []
        self._job = Job(self, delay_ms=200)
        self._job.done.connect(self._offer)
        label = plain_label("What helps &most")
        label.setToolTip(tip(_HELP))
        self.choices = combo(_HELP, {})
        self.choices.setPlaceholderText("Working it out…")
        label.setBuddy(self.choices)
        self.apply_button = button("Apply", "Make this change. Undo takes it back.", self._apply)
        self.setLayout(row(label, (self.choices, 1), self.apply_button))

    def refresh(self) -> None:
        document = self.document
        self._offer([])
        self.setEnabled(document.antenna is not None)
        if document.antenna:
            self._job.request(partial(advise, document.design, document.selected, document.imperial))
        else:
            self._job.cancel()

    def _offer(self, advice: list[Advice]) -> None:
        self._advice = advice if self.document.is_current else []
        fill(self.choices, dict(enumerate(advice_text(each, self.document.imperial) for each in self._advice)))
        self.apply_button.setEnabled(bool(self._advice))

    def _apply(self) -> None:
        chosen = self._advice[self.choices.currentIndex()]
        self.document.edit(chosen.proposal.after, advised_change(chosen, self.document.imperial))
