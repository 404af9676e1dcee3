"""Any result across the band. Dragging the marker retunes."""

from ...analysis.bands import LONG_WAVE, MEDIUM_WAVE
from ...analysis.compare.curves import Curves, Measure, across_band, band_inputs
from ...design.inputs.units import FREQUENCY
from ...design.model import Design
from ..document import Document
from ..state import Answer
from ..theme import Colours
from ..widgets.layout import column
from ..widgets.plot import Line, Plot, guide_pen
from ..widgets.plot_axis import input_scale, si_scale
from .page import Page
from .plots import antenna_lines, chosen_measure, measure_combo, measure_scale

FREQUENCY_SCALE = input_scale("Frequency (Hz)", FREQUENCY, True)


class BandPage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.figure = self.plot = Plot("Results across the band", movable=True)
        self.plot.setScales(FREQUENCY_SCALE, si_scale("", "W", True))
        self.plot.setBands([LONG_WAVE, MEDIUM_WAVE])
        self.plot.markerMoved.connect(self._retune)
        self.measure = measure_combo()
        self.measure.activated.connect(self.refresh_if_shown)
        self.plot.add_control(self.measure)
        self._drawn: tuple[object, ...] = ()
        self._job = self.job(previews=True)
        self._job.overdue.connect(self.plot.setStale)
        self._job.done.connect(self._draw)
        self._job.previewed.connect(self._draw)
        self.setLayout(column(self.plot, margin=4))

    def refresh(self, answer: Answer) -> None:
        design = answer.design
        measure = chosen_measure(self.measure, design)
        self.plot.setMarker(design.signal.frequency)
        # Retuning moves only the marker.
        wanted = *band_inputs(design, measure), measure, Colours.of(self).dark
        if wanted != self._drawn:
            self._drawn = wanted
            self._job.request(lambda: (design, measure, across_band(design, measure)), patience=0)

    def show_refusal(self, reason: str) -> None:
        self._drawn = ()
        super().show_refusal(reason)

    def _draw(self, found: tuple[Design, Measure, Curves]) -> None:
        (design, measure, curves), colours = found, Colours.of(self)
        lines = antenna_lines(design, curves, colours)
        if curves.limit is not None:
            lines.append(Line("With no losses", curves.x, curves.limit, guide_pen(colours)))
        self.plot.setScales(FREQUENCY_SCALE, measure_scale(measure))
        self.plot.setLines(lines, measure.floor)

    def _retune(self, frequency: float, gesture: object) -> None:
        self.document.edit(
            self.document.design.edited(("signal", "frequency"), round(frequency, -3)), "Frequency", gesture
        )
