"""What the pages about the set have in common."""

from ....analysis.compare.result import ReceiverResult, is_untuned
from ....design.receiver import Receiver
from ...document import Document
from ...widgets.elided_label import ElidedLabel
from ..page import Page

_NEEDS_A_SET = "This needs an antenna and a set: tick the box on the Set tab."
_NO_COIL = "This set has no coil, and nothing to tune. The Circuits view shows what a tuned one would do."


class SetPage(Page):
    """`summary` is the page's line of text."""

    NEEDS_A_COIL = False

    def __init__(self, document: Document, lines: int) -> None:
        super().__init__(document)
        self.summary = ElidedLabel(lines)
        self._job = self.job(previews=True)

    def refresh(self) -> None:
        document = self.document
        tuned = document.result.antennas[document.selected].receiver if document.answered.antennas else None
        lacks_a_coil = self.NEEDS_A_COIL and tuned is not None and is_untuned(tuned)
        self.figure.setVisible(tuned is not None and not lacks_a_coil)
        if document.answered.receiver and tuned and not lacks_a_coil:
            self.present(document.answered.receiver, tuned)
        else:
            self._job.cancel()
            self.show_nothing(_NO_COIL if lacks_a_coil else _NEEDS_A_SET)

    def show_nothing(self, reason: str) -> None:
        self.summary.setText(reason)

    def present(self, receiver: Receiver, tuned: ReceiverResult) -> None:
        raise NotImplementedError
