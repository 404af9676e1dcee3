"""The set on the chosen antenna: its settings, the band that it covers, and how sharply it tunes."""

from functools import partial

import numpy as np

from ...analysis.improve.coverage import Coverage, coverage
from ...analysis.listen.selectivity import OFFSETS, Selectivity, selectivity
from ...design.inputs.numbers import si
from ...design.inputs.units import FREQUENCY
from ...report.tuning import coil_recipe, coverage_text
from ..document import Document
from ..drawing.schematic import draw_set
from ..jobs import Job
from ..theme import Colours
from ..widgets.canvas import Canvas
from ..widgets.elided_label import ElidedLabel
from ..widgets.layout import button, column, combo, row
from ..widgets.plot import Line, Plot
from ..widgets.plot_axis import input_scale, si_scale
from .page import Page

_CURVES = {"response": "Response round the station", "trade": "Loudness against bandwidth"}


class TuningPage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._coverage: Coverage | None = None
        self.schematic = Canvas("Schematic")
        self.figure = self.plot = Plot("Selectivity")
        self.curve = combo(
            "What to plot. The Coupling slider of the receiver trades loudness for sharpness.", _CURVES, 22
        )
        self.curve.activated.connect(self.refresh_if_shown)
        self.plot.add_control(self.curve)
        self.coverage, self.rejection = ElidedLabel(3), ElidedLabel(2)
        self.apply_button = button("Apply", "Rewind to cover more of the band. Undo takes it back.", self._apply)
        self._job = Job(self, previews=True)
        self._job.started.connect(self._fade)
        self._job.done.connect(self._draw)
        figures = row((self.schematic, 6), (self.plot, 5))
        self.setLayout(
            column(row((self.coverage, 1), self.apply_button), (figures, 1), self.rejection, margin=4, spacing=2)
        )

    def refresh(self) -> None:
        document, index = self.document, self.document.selected
        design, receiver = document.design, document.design.receiver
        tuned = document.result.antennas[index].receiver if design.antennas else None
        if receiver and tuned:
            self.schematic.setDrawing(partial(draw_set, receiver=receiver, tuned=tuned))
            self._job.request(lambda: (coverage(design, receiver, index), selectivity(design, receiver, index)))
            return
        self._job.cancel()
        self.schematic.setDrawing(None)
        self.plot.setLines([])
        self.plot.setMarker(None)
        self.apply_button.hide()
        self.rejection.setText("")
        self.coverage.setText("Tuning needs an antenna and a set: tick the box on the Receiver tab.")
        self.coverage.setEnabled(True)

    def _fade(self, stale: bool = True) -> None:
        self.plot.setStale(stale)
        for each in self.coverage, self.rejection, self.apply_button:
            each.setEnabled(not stale)

    def _draw(self, found: tuple[Coverage, Selectivity]) -> None:
        document, index = self.document, self.document.selected
        if not document.is_current:
            return
        receiver, tuned = document.design.receiver, document.result.antennas[index].receiver
        assert receiver and tuned
        self._coverage, sharpness = found
        self._fade(False)
        self.coverage.setText(coverage_text(self._coverage, document.imperial))
        self.apply_button.setVisible(self._coverage.better is not None)
        rejected = ", ".join(
            f"{db:.1f} dB at {offset / 1e3:.0f} kHz" for offset, db in zip(OFFSETS, sharpness.rejection_db, strict=True)
        )
        text = (
            f"Bandwidth {si(tuned.bandwidth_hz, 'Hz')}. A neighbour is down {rejected}."
            if tuned.tunes
            else "It does not tune to this station."
        )
        self.rejection.setText(
            text + f" The coil of {coil_recipe(receiver, document.imperial)}." * bool(tuned.coupling_capacitance_f)
        )
        pen = Colours.of(self).antenna_pen(index)
        if self.curve.currentData() == "response":
            self.plot.setScales(input_scale("Frequency (Hz)", FREQUENCY, False), si_scale("Response (dB)", "dB", False))
            self.plot.setLines([Line("Response", sharpness.frequencies, sharpness.response_db, pen)], floor=-50)
            self.plot.setMarker(document.design.signal.frequency)
        else:
            order = np.argsort(sharpness.bandwidths)
            self.plot.setScales(si_scale("Bandwidth (Hz)", "Hz", False), si_scale("Loudness (dB)", "dB", False))
            self.plot.setLines([Line("Loudness", sharpness.bandwidths[order], sharpness.levels[order], pen)])
            self.plot.setMarker(tuned.bandwidth_hz)

    def _apply(self) -> None:
        if self._coverage and self._coverage.better:
            self.document.edit(self._coverage.better.after, "Cover the band")
