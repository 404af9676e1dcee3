"""How sharply the set tunes, and what sharper tuning costs in volume."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from ....analysis.compare.curves import as_plotted, measures_for
from ....analysis.compare.result import ReceiverResult
from ....analysis.listen.selectivity import OFFSETS, Selectivity, selectivity
from ....design.inputs.numbers import si
from ....design.inputs.units import FREQUENCY
from ....design.receiver import Receiver
from ....report.loads import words_for
from ...document import Document
from ...theme import Colours
from ...widgets.layout import column, holding, row
from ...widgets.plot import Line, Plot
from ...widgets.plot_axis import input_scale, si_scale
from ..plots import measure_scale
from .page import SetPage


class TuningPage(SetPage):
    NEEDS_A_COIL = True

    def __init__(self, document: Document) -> None:
        super().__init__(document, 2)
        self.response, self.trade = Plot("Response round the station"), Plot("Loudness against bandwidth")
        self.response.setScales(input_scale("Frequency (Hz)", FREQUENCY, False), si_scale("Response (dB)", "dB", False))
        self.figure = holding(row(self.response, self.trade))
        for signal in self._job.done, self._job.previewed:
            signal.connect(self._draw)
        self.setLayout(column((self.figure, 1), self.summary, margin=4, spacing=2))

    def table(self) -> Iterable[Sequence[Any]]:
        return self.response.table()

    def present(self, receiver: Receiver, tuned: ReceiverResult) -> None:
        design, index = self.document.answer.design, self.document.selected
        self._job.request(lambda: (receiver, tuned, selectivity(design, receiver, index)))

    def _draw(self, found: tuple[Receiver, ReceiverResult, Selectivity]) -> None:
        receiver, tuned, sharpness = found
        colours = Colours.of(self)
        words = words_for(receiver)
        pen = colours.antenna_pen(self.document.colour)
        self.response.setLines(
            [Line("Response round the station", sharpness.frequencies, sharpness.response_db, pen)], floor=-50
        )
        self.response.setMarker(self.document.design.signal.frequency)
        level = as_plotted(receiver, np.array([tuned.sound_level_db]))
        now = Line("Now", np.array([tuned.bandwidth_hz]), level, colours.pen(1), "o")
        looser = Line("Looser is sharper", sharpness.bandwidths, as_plotted(receiver, sharpness.levels), pen)
        measure = measures_for(receiver)["loudness"]
        self.trade.setScales(si_scale("Bandwidth (Hz)", "Hz", False), measure_scale(measure))
        self.trade.setLines([looser, now], measure.floor if measure.logarithmic else None)
        rejected = ", ".join(
            f"{db:.1f} dB at {offset / 1e3:.0f} kHz" for offset, db in zip(OFFSETS, sharpness.rejection_db, strict=True)
        )
        text = f"Bandwidth {si(tuned.bandwidth_hz, 'Hz')}. A neighbour is down {rejected}."
        trade = f"lower taps or a wider gap are {words.less} and sharper"
        self.summary.setText(
            f"{text} That is at the {words.at_its_best} setting: {trade}."
            if tuned.tunes
            else "It does not tune to this station."
        )
