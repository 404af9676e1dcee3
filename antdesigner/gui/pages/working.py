"""The chosen antenna's equivalent circuit, and each formula with the user's numbers in it."""

from collections.abc import Iterable, Sequence
from functools import partial
from html import escape
from typing import Any

from PySide6.QtWidgets import QFrame, QTextBrowser

from ...report.working import remarks, working
from ..document import Document
from ..drawing.equivalent_circuit import draw_equivalent_circuit
from ..state import Answer
from ..widgets.canvas import Canvas
from ..widgets.layout import column
from .page import Page


class WorkingPage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.figure = self._circuit = Canvas("Equivalent circuit")
        self._circuit.setFixedHeight(round(5.8 * self.fontMetrics().height()))
        self.text = QTextBrowser()
        self.text.setAccessibleName("Working")
        self.text.setFrameShape(QFrame.Shape.NoFrame)
        self.setLayout(column(self._circuit, (self.text, 1), margin=4, spacing=0))

    def table(self) -> Iterable[Sequence[Any]]:
        document = self.document
        return [
            ["step", "formula", "result"],
            *(working(document.answer.design, document.answer.result, document.selected) if document.antenna else []),
        ]

    def refresh(self, answer: Answer) -> None:
        index = answer.selected
        if answer.antenna is None:
            self._circuit.setDrawing(None)
            self.text.clear()
            return
        self._circuit.setDrawing(partial(draw_equivalent_circuit, antenna=answer.result.antennas[index]))
        steps = "".join(
            f"<tr><td style='white-space:nowrap'>{escape(step.title)}</td><td style='white-space:nowrap' align=right>"
            f"<b>{escape(step.result)}</b></td><td style='padding-left:10px'>{escape(step.formula)}</td></tr>"
            for step in working(answer.design, answer.result, index)
        )
        scrolled = self.text.verticalScrollBar().value()
        self.text.setHtml(
            f"<table cellspacing=3>{steps}</table>"
            + "".join(f"<p>{escape(each)}</p>" for each in remarks(answer.design, answer.result, index))
        )
        self.text.verticalScrollBar().setValue(scrolled)
