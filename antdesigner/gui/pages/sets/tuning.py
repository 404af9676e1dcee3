"""How sharply the set tunes, and what sharper tuning costs in volume."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from ....analysis.compare.result import ReceiverResult
from ....analysis.listen.selectivity import OFFSETS, Selectivity, selectivity
from ....design.inputs.numbers import si
from ....design.inputs.units import FREQUENCY
from ....design.receiver import Receiver
from ...document import Document
from ...theme import Colours
from ...widgets.layout import column, holding, row
from ...widgets.plot import Line, Plot
from ...widgets.plot_axis import input_scale, si_scale
from .page import SetPage


class TuningPage(SetPage):
    def __init__(self, document: Document) -> None:
        super().__init__(document, 2)
        self.response, self.trade = Plot("Response round the station"), Plot("Loudness against bandwidth")
        self.response.setScales(input_scale("Frequency (Hz)", FREQUENCY, False), si_scale("Response (dB)", "dB", False))
        self.trade.setScales(si_scale("Bandwidth (Hz)", "Hz", False), si_scale("Loudness (dB)", "dB", False))
        self.figure = holding(row(self.response, self.trade))
        for signal in self._job.done, self._job.previewed:
            signal.connect(self._draw)
        self.setLayout(column((self.figure, 1), self.summary, margin=4, spacing=2))

    def table(self) -> Iterable[Sequence[Any]]:
        return self.response.table()

    def present(self, receiver: Receiver, tuned: ReceiverResult) -> None:
        design, index = self.document.answered, self.document.selected
        self._job.request(lambda: (tuned, selectivity(design, receiver, index)))

    def _draw(self, found: tuple[ReceiverResult, Selectivity]) -> None:
        (tuned, sharpness), colours = found, Colours.of(self)
        pen = colours.antenna_pen(self.document.colour)
        self.response.setLines(
            [Line("Response round the station", sharpness.frequencies, sharpness.response_db, pen)], floor=-50
        )
        self.response.setMarker(self.document.design.signal.frequency)
        now = Line("Now", np.array([tuned.bandwidth_hz]), np.array([tuned.sound_level_db]), colours.pen(1), "o")
        self.trade.setLines([Line("Looser is sharper", sharpness.bandwidths, sharpness.levels, pen), now])
        rejected = ", ".join(
            f"{db:.1f} dB at {offset / 1e3:.0f} kHz" for offset, db in zip(OFFSETS, sharpness.rejection_db, strict=True)
        )
        text = f"Bandwidth {si(tuned.bandwidth_hz, 'Hz')}. A neighbour is down {rejected}."
        self.summary.setText(
            f"{text} That is at the loudest setting: lower taps or a wider gap are quieter and sharper."
            if tuned.tunes
            else "It does not tune to this station."
        )
