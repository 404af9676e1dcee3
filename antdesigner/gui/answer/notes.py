"""Under the cards: the warnings, and what the figures are for."""

from ...analysis.improve.windings import with_real_windings
from ...analysis.signal_path.roles import can_be_built
from ...design.model import Stations
from ...report.notes import notes_on
from ..document import Document
from ..state import Answer
from ..view import View
from ..widgets.fitted_label import FittedLabel
from ..widgets.layout import row, small_button

_FIX_HELP = "Give the set real taps and windings, and see what it then does. Undo takes it back."


class Notes(View):
    SHOWS_THE_EXTRAS = True

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.label = FittedLabel(lines=2)
        self.fix_button = small_button("Fix the taps", _FIX_HELP, self._fix_the_taps)
        self.fix_button.hide()
        sea = Stations.inputs()["sea"]
        self.coasts_button = small_button(sea.label, f"{sea.help} Undo takes it back.", self._follow_the_coasts)
        self.coasts_button.hide()
        self.setLayout(row((self.label, 1), self.fix_button, self.coasts_button))
        document.overdue.connect(lambda: self.label.setText("Working out the new figures…"))

    def refresh(self, answer: Answer) -> None:
        notes = notes_on(answer.design, answer.result, answer.ranking, answer.checks, answer.imperial, answer.selected)
        if answer.problem:
            notes.insert(0, f"⚠ {answer.problem}")
        self.label.setText("\n".join(notes))
        self.fix_button.setVisible(not can_be_built(answer.design))
        self.coasts_button.setVisible(bool(answer.checks and answer.checks.sea_left_out))

    def show_refusal(self, reason: str) -> None:
        self.label.setText(f"⚠ This cannot be worked out: {reason}")

    def _fix_the_taps(self) -> None:
        self.document.edit(with_real_windings(self.document.design), "Fix the taps")

    def _follow_the_coasts(self) -> None:
        with_the_sea = self.document.design.edited(("stations", "sea"), True)
        self.document.edit(with_the_sea, self.coasts_button.text())
