"""The chosen antenna's equivalent circuit, and each formula with the user's numbers in it."""

import math
from collections.abc import Iterable, Sequence
from functools import partial
from html import escape
from typing import Any

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QFrame, QTextBrowser

from ...report.working import remarks, working
from ..document import Document
from ..drawing.equivalent_circuit import LEAST_HEIGHT, draw_equivalent_circuit
from ..state import Answer
from ..theme import HEADING, line_of, sized, tip
from ..widgets.canvas import Canvas
from ..widgets.layout import column
from .page import Page

_HELP = """The antenna as a circuit. The station makes a voltage in it, the pickup.
Tuning cancels the reactance. The power is then shared among the resistances and the set.
▲ marks the largest loss."""
# In lines of text: a page this high has larger type.
_TALL = 36


class WorkingPage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.figure = self._circuit = Canvas("Equivalent circuit")
        self._circuit.setMinimumHeight(math.ceil(LEAST_HEIGHT * line_of(self)))
        self._circuit.setToolTip(tip(_HELP))
        self.text = QTextBrowser()
        self.text.setAccessibleName("Working")
        self.text.setFrameShape(QFrame.Shape.NoFrame)
        self.setLayout(column((self._circuit, 1), (self.text, 2)))

    def table(self) -> Iterable[Sequence[Any]]:
        answer = self.document.answer
        steps = working(answer.design, answer.result, answer.selected) if answer.antenna else []
        return [["step", "formula", "result"], *steps]

    def resizeEvent(self, event: QResizeEvent) -> None:
        line = line_of(self)
        self.text.setFont(sized(self.font(), HEADING if self.height() >= _TALL * line else 1))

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
