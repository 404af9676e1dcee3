"""Where the power goes, from the lossless limit to the ear."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any

from ..document import Document
from ..drawing.charts import budget_of, draw_budget
from ..theme import Colours, tip
from ..widgets.canvas import Canvas
from ..widgets.layout import column
from .page import Page

_HELP = """Ground, wire, core, insulation, frame: heat in the antenna.
Surroundings: heat in the trees and walls near a wire.
Tuner: heat in the coil and capacitors.
Mismatch: what the diode does not take from the tuned circuit.
Carrier: most of a station's power, which carries no sound.
Detector: heat in the diode, which grows as the signal weakens.
Phones: audio that does not become sound.
To gain: how much louder it would be with good parts in that stage. The worst stage is the one with most to gain."""


class BudgetPage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.figure = self._canvas = Canvas("Power budget")
        self._canvas.setToolTip(tip(_HELP))
        self.setLayout(column(self._canvas, margin=4))

    def table(self) -> Iterable[Sequence[Any]]:
        stages = ([each.name, *stage] for each in self.document.result.antennas for stage in budget_of(each).items())
        return [["name", "stage", "gain_db"], *stages]

    def refresh(self) -> None:
        antennas, index = self.document.result.antennas, self.document.selected
        self._canvas.setDrawing(
            partial(draw_budget, antenna=antennas[index], colour=Colours.of(self).antenna(self.document.colour))
            if antennas
            else None
        )
