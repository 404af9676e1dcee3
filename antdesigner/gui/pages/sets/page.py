"""What the pages about the set have in common."""

from ....analysis.compare.result import ReceiverResult
from ....design.receiver import Receiver
from ...document import Document
from ...widgets.elided_label import ElidedLabel
from ..page import Page

_NEEDS_A_SET = "This needs an antenna and a set: tick the box on the Set tab."


class SetPage(Page):
    """`summary` is the page's line of text."""

    def __init__(self, document: Document, lines: int) -> None:
        super().__init__(document)
        self.summary = ElidedLabel(lines)
        self._job = self.job(previews=True)

    def refresh(self) -> None:
        document = self.document
        tuned = document.result.antennas[document.selected].receiver if document.answered.antennas else None
        self.figure.setVisible(tuned is not None)
        if document.answered.receiver and tuned:
            self.present(document.answered.receiver, tuned)
        else:
            self._job.cancel()
            self.summary.setText(_NEEDS_A_SET)

    def present(self, receiver: Receiver, tuned: ReceiverResult) -> None:
        raise NotImplementedError
