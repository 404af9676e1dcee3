"""Where the power goes, from the lossless limit to the ear."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any

from ...report.budget import budget_of, stages_help
from ..document import Document
from ..drawing.budget import draw_budget
from ..state import Answer
from ..theme import Colours, tip
from ..widgets.canvas import Canvas
from ..widgets.layout import column
from .page import Page


class LossesPage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._canvas = Canvas("Power budget")
        self.figure = self._canvas
        self.setLayout(column(self._canvas))

    def table(self) -> Iterable[Sequence[Any]]:
        rows: list[list[object]] = [["name", "stage", "gain_db"]]
        for antenna in self.document.answer.result.antennas:
            for stage, gain in budget_of(antenna).items():
                rows.append([antenna.name, stage, gain])
        return rows

    def refresh(self, answer: Answer) -> None:
        antenna = answer.figures
        if antenna is None:
            self._canvas.setDrawing(None)
            self._canvas.setToolTip("")
            return
        colour = Colours.of(self).antenna(answer.colour)
        self._canvas.setDrawing(partial(draw_budget, antenna=antenna, colour=colour))
        self._canvas.setToolTip(tip(stages_help(antenna)))
