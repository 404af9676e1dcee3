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
        self._circuit = Canvas("Equivalent circuit")
        self.figure = self._circuit
        self._circuit.setMinimumHeight(math.ceil(LEAST_HEIGHT * line_of(self)))
        self._circuit.setToolTip(tip(_HELP))
        self.text = QTextBrowser()
        self.text.setAccessibleName("Working")
        self.text.setFrameShape(QFrame.Shape.NoFrame)
        self.setLayout(column((self._circuit, 1), (self.text, 2)))

    def table(self) -> Iterable[Sequence[Any]]:
        answer = self.document.answer
        steps = working(answer.design, answer.result, answer.selected) if answer.antenna else []
        rows = [[step.title, step.formula, step.result] for step in steps]
        return [["step", "formula", "result"], *rows]

    def resizeEvent(self, event: QResizeEvent) -> None:
        is_tall = self.height() >= _TALL * line_of(self)
        self.text.setFont(sized(self.font(), HEADING if is_tall else 1))

    def refresh(self, answer: Answer) -> None:
        if answer.figures is None:
            self._circuit.setDrawing(None)
            self.text.clear()
            return
        self._circuit.setDrawing(partial(draw_equivalent_circuit, antenna=answer.figures))
        scrolled = self.text.verticalScrollBar().value()
        self.text.setHtml(_as_html(answer))
        self.text.verticalScrollBar().setValue(scrolled)


def _as_html(answer: Answer) -> str:
    """A table of the chosen antenna's steps, and then the remarks on them."""
    rows = ""
    for step in working(answer.design, answer.result, answer.selected):
        title = f"<td style='white-space:nowrap'>{escape(step.title)}</td>"
        result = f"<td style='white-space:nowrap' align=right><b>{escape(step.result)}</b></td>"
        formula = f"<td style='padding-left:10px'>{escape(step.formula)}</td>"
        rows += f"<tr>{title}{result}{formula}</tr>"
    paragraphs = [f"<p>{escape(remark)}</p>" for remark in remarks(answer.design, answer.result, answer.selected)]
    return f"<table cellspacing=3>{rows}</table>" + "".join(paragraphs)
