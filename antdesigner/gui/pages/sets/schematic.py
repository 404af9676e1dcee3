"""The set on the chosen antenna, and how to set it."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any

from ....analysis.compare.result import ReceiverResult
from ....design.inputs.numbers import counted
from ....design.receiver import Receiver
from ....report.hearing import as_turned
from ....report.parts import parts_list
from ....report.settings import CIRCUIT_LABELS, built_text
from ...document import Document
from ...drawing.schematic import draw_set
from ...widgets.canvas import Canvas
from ...widgets.fitted_label import FittedLabel
from ...widgets.layout import column, holding
from .page import SetPage


class SchematicPage(SetPage):
    SHOWS_THE_EXTRAS = True

    def __init__(self, document: Document) -> None:
        super().__init__(document, 2)
        self._canvas = Canvas("Schematic")
        self.built = FittedLabel()
        self.figure = holding(column((self._canvas, 1), self.built, spacing=0))
        self.setLayout(column((self.figure, 1), self.summary, margin=4, spacing=0))

    def table(self) -> Iterable[Sequence[Any]]:
        document = self.document
        lines = (
            parts_list(document.answer.design, document.answer.result, document.selected, document.imperial)
            if document.antenna
            else []
        )
        return [["part"], *([line] for line in lines)]

    def present(self, receiver: Receiver, tuned: ReceiverResult) -> None:
        document = self.document
        index = self.document.selected
        imperial = self.document.imperial
        design = document.answer.design
        antenna = design.antennas[index]
        turned = as_turned(design, tuned, document.answer.ranking, index, imperial)
        self._canvas.setDrawing(
            partial(draw_set, receiver=receiver, antenna=antenna, tuned=turned.tuned, imperial=imperial)
        )
        built = built_text(receiver, antenna, imperial)
        traps = f", with {counted(len(receiver.traps), 'wave trap')}" if receiver.traps else ""
        self.built.setText(f"Built once: {CIRCUIT_LABELS[tuned.circuit].lower()}{traps}. {built}")
        self.summary.setText(turned.text)
