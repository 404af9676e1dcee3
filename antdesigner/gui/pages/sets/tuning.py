"""How sharply the set tunes, and what sharper tuning costs in volume."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np
from PySide6.QtGui import QPen, QResizeEvent

from ....analysis.compare.curves import as_plotted, measures_for
from ....analysis.compare.result import ReceiverResult
from ....analysis.listen.selectivity import OFFSETS, Selectivity, selectivity
from ....design.inputs.numbers import si
from ....design.receiver import Receiver
from ....report.loads import words_for
from ....report.text import one_line
from ...document import Document
from ...state import Answer
from ...theme import GAP, Colours
from ...widgets.layout import column, holding, row
from ...widgets.plot import Plot
from ...widgets.plot_axis import frequency_scale, si_scale
from ...widgets.plot_line import Line, Notes
from ..plots import lines_under_a_plot, measure_scale, model_note
from .page import SetPage

_LOWEST_RESPONSE_DB = -50


class _Found(NamedTuple):
    answer: Answer
    receiver: Receiver
    tuned: ReceiverResult
    sharpness: Selectivity


class TuningPage(SetPage):
    NEEDS_A_COIL = True

    def __init__(self, document: Document) -> None:
        super().__init__(document, 2)
        self.response = Plot("Response round the station")
        self.trade = Plot("Loudness against bandwidth")
        self.figure = holding(row(self.response, self.trade, spacing=GAP))
        for signal in self._job.done, self._job.previewed:
            signal.connect(self._draw)
        self.setLayout(column((self.figure, 1), self.summary))

    def table(self) -> Iterable[Sequence[Any]]:
        return self.response.table()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.summary.setLines(lines_under_a_plot(self, 2))

    def present(self, receiver: Receiver, tuned: ReceiverResult) -> None:
        answer = self.document.answer
        self._job.request(
            lambda: _Found(answer, receiver, tuned, selectivity(answer.design, receiver, answer.selected))
        )

    def _draw(self, found: _Found) -> None:
        answer, receiver, tuned, sharpness = found
        design = answer.design
        colours = Colours.of(self)
        name = one_line(design.antennas[answer.selected].name)
        pen = colours.antenna_pen(answer.colour)
        response = Line(name, sharpness.frequencies, sharpness.response_db, pen, holds_a_name=True)
        self.response.setLines(frequency_scale(), si_scale("Response", "dB", False), [response], _LOWEST_RESPONSE_DB)
        self.response.setMarker(design.signal.frequency)

        level = as_plotted(receiver, np.array([tuned.sound_level_db]))
        now = Line("", np.array([tuned.bandwidth_hz]), level, QPen(colours.text), is_points=True)
        trade = Line(name, sharpness.bandwidths, as_plotted(receiver, sharpness.levels), pen, holds_a_name=True)
        measure = measures_for(receiver)["loudness"]
        floor = measure.floor if measure.logarithmic else None
        self.trade.setLines(si_scale("Bandwidth", "Hz", False), measure_scale(measure), [trade, now], floor)
        self.trade.setMarker(tuned.bandwidth_hz, "now")
        self.response.setNotes(Notes(model_note(design)))
        self.trade.setNotes(Notes(model_note(design), key="Narrower is sharper"))
        self.summary.setText(_summary(receiver, tuned, sharpness))


def _summary(receiver: Receiver, tuned: ReceiverResult, sharpness: Selectivity) -> str:
    if not tuned.tunes:
        return "It does not tune to this station."
    words = words_for(receiver)
    pairs = zip(OFFSETS, sharpness.rejection_db, strict=True)
    rejected = ", ".join(f"{db:.1f} dB at {offset / 1e3:.0f} kHz" for offset, db in pairs)
    return (
        f"Bandwidth {si(tuned.bandwidth_hz, 'Hz')}. A neighbour is down {rejected}. "
        f"That is at the {words.at_its_best} setting: lower taps or a wider gap are {words.less} and sharper."
    )
