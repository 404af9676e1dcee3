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


class _Tuning(NamedTuple):
    answer: Answer
    receiver: Receiver
    tuned: ReceiverResult
    sharpness: Selectivity


class TuningPage(SetPage):
    NEEDS_A_COIL = True

    def __init__(self, document: Document) -> None:
        super().__init__(document, summary_lines=2)
        self.response = Plot("Response round the station")
        self.trade = Plot("Loudness against bandwidth")
        self.figure = holding(row(self.response, self.trade, spacing=GAP))
        for signal in self._job.done, self._job.previewed:
            signal.connect(self._draw)
        self.setLayout(column((self.figure, 1), self.summary))

    def table(self) -> Iterable[Sequence[Any]]:
        return self.response.table()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.summary.setLines(lines_under_a_plot(self, most=2))

    def present(self, receiver: Receiver, tuned: ReceiverResult) -> None:
        answer = self.document.answer

        def work_out() -> _Tuning:
            sharpness = selectivity(answer.design, receiver, answer.selected)
            return _Tuning(answer, receiver, tuned, sharpness)

        self._job.request(work_out)

    def _draw(self, tuning: _Tuning) -> None:
        answer = tuning.answer
        name = one_line(answer.design.antennas[answer.selected].name)
        pen = Colours.of(self).antenna_pen(answer.colour)
        self._draw_response(tuning, name, pen)
        self._draw_trade(tuning, name, pen)
        self.summary.setText(_summary(tuning.receiver, tuning.tuned, tuning.sharpness))

    def _draw_response(self, tuning: _Tuning, name: str, pen: QPen) -> None:
        design = tuning.answer.design
        response = Line(name, tuning.sharpness.frequencies, tuning.sharpness.response_db, pen, holds_a_name=True)
        upward = si_scale("Response", "dB", logarithmic=False)
        self.response.setLines(frequency_scale(), upward, [response], _LOWEST_RESPONSE_DB)
        self.response.setMarker(design.signal.frequency)
        self.response.setNotes(Notes(model_note(design)))

    def _draw_trade(self, tuning: _Tuning, name: str, pen: QPen) -> None:
        """Plot loudness against bandwidth, with a point for the set as it is tuned now."""
        receiver = tuning.receiver
        tuned = tuning.tuned
        levels = as_plotted(receiver, tuning.sharpness.levels)
        trade = Line(name, tuning.sharpness.bandwidths, levels, pen, holds_a_name=True)
        level_now = as_plotted(receiver, np.array([tuned.sound_level_db]))
        now = Line("", np.array([tuned.bandwidth_hz]), level_now, QPen(Colours.of(self).text), is_points=True)
        measure = measures_for(receiver)["loudness"]
        floor = measure.floor if measure.logarithmic else None
        across = si_scale("Bandwidth", "Hz", logarithmic=False)
        self.trade.setLines(across, measure_scale(measure), [trade, now], floor)
        self.trade.setMarker(tuned.bandwidth_hz, "now")
        self.trade.setNotes(Notes(model_note(tuning.answer.design), key="Narrower is sharper"))


def _summary(receiver: Receiver, tuned: ReceiverResult, sharpness: Selectivity) -> str:
    if not tuned.tunes:
        return "It does not tune to this station."
    words = words_for(receiver)
    offsets_khz = [offset / 1e3 for offset in OFFSETS]
    pairs = zip(offsets_khz, sharpness.rejection_db, strict=True)
    rejected = ", ".join(f"{db:.1f} dB at {khz:.0f} kHz" for khz, db in pairs)
    return (
        f"Bandwidth {si(tuned.bandwidth_hz, 'Hz')}. A neighbour is down {rejected}. "
        f"That is at the {words.at_its_best} setting: lower taps or a wider gap are {words.less} and sharper."
    )
