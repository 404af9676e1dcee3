"""What the pages about the set have in common."""

from ....analysis.compare.result import ReceiverResult, is_untuned
from ....design.model import Design
from ....design.receiver import Receiver
from ...document import Document
from ...state import Answer
from ...widgets.fitted_label import FittedLabel
from ..page import Page

_NEEDS_AN_ANTENNA = "This needs an antenna: press + to add one."
_NEEDS_A_SET = "This needs a set: tick the box under Set in the side panel."
_NO_COIL = "This set has no coil, and nothing to tune. The Circuits view shows what a tuned one would do."


class SetPage(Page):
    """It calls `present` if there is a set to show, and otherwise says why not. `summary` is its line of text."""

    NEEDS_A_COIL = False

    def __init__(self, document: Document, summary_lines: int) -> None:
        super().__init__(document)
        self.summary = FittedLabel(summary_lines)
        self._job = self.job(previews=True)

    def refresh(self, answer: Answer) -> None:
        tuned = answer.figures.receiver if answer.figures else None
        lacks_a_coil = self.NEEDS_A_COIL and tuned is not None and is_untuned(tuned)
        self.figure.setVisible(tuned is not None and not lacks_a_coil)
        if answer.design.receiver and tuned and not lacks_a_coil:
            self.present(answer.design.receiver, tuned)
        else:
            self._job.cancel()
            self.show_nothing(_NO_COIL if lacks_a_coil else _what_is_missing(answer.design))

    def show_nothing(self, reason: str) -> None:
        self.summary.setText(reason)

    def present(self, receiver: Receiver, tuned: ReceiverResult) -> None:
        """`tuned` is how the set does on the chosen antenna."""
        raise NotImplementedError


def _what_is_missing(design: Design) -> str:
    needs = [] if design.antennas else [_NEEDS_AN_ANTENNA]
    if design.receiver is None:
        needs.append(_NEEDS_A_SET)
    return " ".join(needs)
