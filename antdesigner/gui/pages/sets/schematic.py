"""The set on the chosen antenna, and how to set it."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any

from PySide6.QtGui import QResizeEvent

from ....analysis.compare.result import ReceiverResult
from ....design.receiver import Receiver
from ....report.hearing import as_turned
from ....report.parts import parts_list
from ....report.which_set import building_text
from ...document import Document
from ...drawing.schematic import draw_set
from ...theme import line_of
from ...widgets.canvas import Canvas
from ...widgets.fitted_label import FittedLabel
from ...widgets.layout import column, holding
from .page import SetPage

_LARGEST_SCALE = 1.8
# In lines of text. On a page that is any lower, the drawing needs the room more.
_HEIGHT_FOR_MORE_TEXT = 18


class SchematicPage(SetPage):
    SHOWS_THE_EXTRAS = True

    def __init__(self, document: Document) -> None:
        super().__init__(document, summary_lines=2)
        self.canvas = Canvas("Schematic")
        self.built = FittedLabel()
        self.figure = holding(column((self.canvas, 1), self.built, spacing=0))
        self.setLayout(column((self.figure, 1), self.summary, spacing=0))

    def table(self) -> Iterable[Sequence[Any]]:
        answer = self.document.answer
        lines = parts_list(answer.design, answer.result, answer.selected, answer.imperial) if answer.antenna else []
        return [[line] for line in ["part", *lines]]

    def present(self, receiver: Receiver, tuned: ReceiverResult) -> None:
        answer = self.document.answer
        antenna = answer.design.antennas[answer.selected]
        turned = as_turned(answer.design, tuned, answer.ranking, answer.selected, answer.imperial)
        drawing = partial(
            draw_set,
            receiver=receiver,
            antenna=antenna,
            tuned=turned.tuned,
            imperial=answer.imperial,
            largest=_LARGEST_SCALE,
        )
        self.canvas.setDrawing(drawing)
        self.built.setText(building_text(receiver, antenna, tuned, answer.imperial))
        self.summary.setText(turned.text)

    def resizeEvent(self, event: QResizeEvent) -> None:
        is_high = self.height() >= _HEIGHT_FOR_MORE_TEXT * line_of(self)
        self.built.setLines(2 if is_high else 1)
