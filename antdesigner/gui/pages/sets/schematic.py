"""The set on the chosen antenna, and how to set it."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any

from ....analysis.compare.result import ReceiverResult
from ....design.receiver import Receiver
from ....report.parts import parts_list
from ....report.settings import CIRCUIT_LABELS, settings_text
from ...document import Document
from ...drawing.schematic import draw_set
from ...widgets.canvas import Canvas
from ...widgets.layout import column
from .page import SetPage


class SchematicPage(SetPage):
    def __init__(self, document: Document) -> None:
        super().__init__(document, 2)
        self.figure = self._canvas = Canvas("Schematic")
        self.setLayout(column((self._canvas, 1), self.summary, margin=4, spacing=2))

    def table(self) -> Iterable[Sequence[Any]]:
        document = self.document
        lines = (
            parts_list(document.answered, document.result, document.selected, document.imperial)
            if document.antenna
            else []
        )
        return [["part"], *([line] for line in lines)]

    def present(self, receiver: Receiver, tuned: ReceiverResult) -> None:
        self._canvas.setDrawing(partial(draw_set, receiver=receiver, tuned=tuned, imperial=self.document.imperial))
        self.summary.setText(f"{CIRCUIT_LABELS[tuned.circuit]}. {settings_text(tuned, self.document.imperial)}")
