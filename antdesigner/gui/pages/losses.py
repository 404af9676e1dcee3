"""Where the power goes, from the lossless limit to the ear."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any

from ...analysis.compare.result import flagged_loss, scale_in
from ..document import Document
from ..drawing.charts import budget_of, draw_budget
from ..state import Answer
from ..theme import Colours, tip
from ..widgets.canvas import Canvas
from ..widgets.layout import column
from .page import Page

_HELP = """Ground, wire, core, insulation, frame: heat in the antenna.
Surroundings: heat in the trees and walls near a wire.
Tuner: heat in the coil and capacitors.
Mismatch: what the diode does not take from the tuned circuit.
Detector: heat in the diode, which grows as the signal weakens."""
_OF_SOUND = """Carrier: the steady part of the wave. Every AM set turns only the rest into sound.
Phones or loudspeaker: audio that does not become sound in your ear."""


class BudgetPage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.figure = self._canvas = Canvas("Power budget")
        self.setLayout(column(self._canvas, margin=4))

    def table(self) -> Iterable[Sequence[Any]]:
        stages = (
            [each.name, *stage] for each in self.document.answer.result.antennas for stage in budget_of(each).items()
        )
        return [["name", "stage", "gain_db"], *stages]

    def refresh(self, answer: Answer) -> None:
        antennas = answer.result.antennas
        if not antennas:
            self._canvas.setDrawing(None)
            self._canvas.setToolTip(tip(_HELP))
            return
        antenna = antennas[answer.selected]
        colour = Colours.of(self).antenna(answer.colour)
        self._canvas.setDrawing(partial(draw_budget, antenna=antenna, colour=colour))
        stages = f"{_HELP}\n{_OF_SOUND}" if scale_in(antenna.receiver).is_sound else _HELP
        self._canvas.setToolTip(tip(f"▲ The antenna's largest loss: {flagged_loss(antenna)}.\n{stages}"))
