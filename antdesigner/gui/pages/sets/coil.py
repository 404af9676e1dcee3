"""The coil: its winding, where its Q goes, and the turns that cover the band."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any

from ....analysis.compare.result import ReceiverResult
from ....analysis.improve.coverage import Coverage, coverage
from ....design.receiver import Receiver
from ....physics.receiver.circuits import CIRCUITS
from ....report.tuning import coverage_text
from ....report.which_set import coil_figures
from ...document import Document
from ...drawing.scale import Look
from ...drawing.sketch import draw_sketch
from ...drawing.winding import draw_coil_losses, draw_winding
from ...theme import Colours
from ...widgets.canvas import Canvas, Drawing
from ...widgets.fitted_label import FittedLabel
from ...widgets.layout import button, column, holding, row
from .page import SetPage


class CoilPage(SetPage):
    NEEDS_A_COIL = True

    def __init__(self, document: Document) -> None:
        super().__init__(document, 2)
        self._coverage: Coverage | None = None
        self._winding, self._losses, self._figures = Canvas("The winding"), Canvas("Where the Q goes"), FittedLabel()
        self.apply_button = button("Apply", "Rewind to cover more of the band. Undo takes it back.", self._apply)
        self.apply_button.hide()
        self.figure = holding(
            column((row((self._winding, 3), (self._losses, 2), spacing=0), 1), self._figures, spacing=2)
        )
        self._job.done.connect(self._covered)
        self.setLayout(column(row((self.summary, 1), self.apply_button), (self.figure, 1), margin=4, spacing=2))

    def table(self) -> Iterable[Sequence[Any]]:
        losses = (
            [each.name, *loss]
            for each in self.document.answer.result.antennas
            if each.receiver
            for loss in each.receiver.coil_resistance_ohm.items()
        )
        return [["name", "loss", "resistance_ohm"], *losses]

    def present(self, receiver: Receiver, tuned: ReceiverResult) -> None:
        document, self._coverage = self.document, None
        drawing: Drawing = partial(draw_winding, receiver=receiver, tuned=tuned, imperial=document.imperial)
        if document.antenna and not CIRCUITS[tuned.circuit].has_coil:
            drawing = partial(
                draw_sketch,
                antenna=document.antenna,
                look=Look(Colours.of(self).antenna(document.colour), document.imperial),
            )
        self._winding.setDrawing(drawing)
        self._losses.setDrawing(partial(draw_coil_losses, tuned=tuned))
        self._figures.setText(coil_figures(tuned))
        self._job.request(partial(coverage, document.design, receiver, document.selected))

    def show_nothing(self, reason: str) -> None:
        self.apply_button.hide()
        super().show_nothing(reason)

    def _covered(self, found: Coverage) -> None:
        self._coverage = found
        self.summary.setText(coverage_text(found, self.document.imperial))
        self.apply_button.setVisible(found.better is not None)

    def _apply(self) -> None:
        if self._coverage and self._coverage.better and self._coverage.better.before == self.document.design:
            self.document.edit(self._coverage.better.after, "Cover the band")
