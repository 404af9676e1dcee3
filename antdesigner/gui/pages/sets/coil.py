"""The coil: its winding, what wastes power in it, and the turns that cover the band."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any

from PySide6.QtCore import QSizeF

from ....analysis.compare.result import ReceiverResult
from ....analysis.improve.coverage import Coverage, coverage
from ....design.receiver import Receiver
from ....physics.receiver.circuits import CIRCUITS
from ....report.tuning import coverage_text
from ....report.which_set import coil_figures
from ...document import Document
from ...drawing.antennas import draw_sketch
from ...drawing.scale import Look
from ...drawing.winding import draw_coil_losses, draw_winding
from ...theme import Colours
from ...widgets.canvas import Canvas, Drawing
from ...widgets.fitted_label import FittedLabel
from ...widgets.layout import button, column, holding, row
from .page import SetPage


class CoilPage(SetPage):
    NEEDS_A_COIL = True

    def __init__(self, document: Document) -> None:
        super().__init__(document, summary_lines=2)
        self._coverage: Coverage | None = None
        self.winding = Canvas("The winding", QSizeF(30, 14))
        self.losses = Canvas("What wastes power in the coil", QSizeF(20, 14))
        self._figures = FittedLabel()
        help = "Take the turns that cover more of the band, if there are any. Undo takes it back."
        self.apply_button = button("Rewind for the band", help, self._apply)
        self.apply_button.setEnabled(False)
        self.controls = [self.apply_button]
        drawings = row((self.winding, 3), (self.losses, 2), spacing=0)
        self.figure = holding(column((drawings, 1), self._figures, spacing=0))
        self._job.done.connect(self._show_coverage)
        self.setLayout(column(self.summary, (self.figure, 1), spacing=0))

    def table(self) -> Iterable[Sequence[Any]]:
        rows: list[list[object]] = [["name", "loss", "resistance_ohm"]]
        for antenna in self.document.answer.result.antennas:
            if antenna.receiver:
                for loss, ohms in antenna.receiver.coil_resistance_ohm.items():
                    rows.append([antenna.name, loss, ohms])
        return rows

    def present(self, receiver: Receiver, tuned: ReceiverResult) -> None:
        answer = self.document.answer
        self._coverage = None
        drawing: Drawing = partial(draw_winding, receiver=receiver, tuned=tuned, imperial=answer.imperial)
        if answer.antenna and not CIRCUITS[tuned.circuit].has_coil:
            # The antenna is itself the coil.
            look = Look(Colours.of(self).antenna(answer.colour), answer.imperial)
            drawing = partial(draw_sketch, antenna=answer.antenna, look=look)
        self.winding.setDrawing(drawing)
        self.losses.setDrawing(partial(draw_coil_losses, tuned=tuned))
        self._figures.setText(coil_figures(tuned))
        self._job.request(partial(coverage, answer.design, receiver, answer.selected))

    def show_nothing(self, reason: str) -> None:
        self.apply_button.setEnabled(False)
        super().show_nothing(reason)

    def _show_coverage(self, covered: Coverage) -> None:
        self._coverage = covered
        self.summary.setText(coverage_text(covered, self.document.answer.imperial))
        self.apply_button.setEnabled(covered.better is not None)

    def _apply(self) -> None:
        if self._coverage and self._coverage.better:
            better = self._coverage.better
            self.document.take(better.before, better.after, "Cover the band")
