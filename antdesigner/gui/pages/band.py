"""The chosen antenna's losses, or any result of all the antennas, across the band. Dragging the marker retunes."""

from typing import NamedTuple

import numpy as np
from PySide6.QtGui import QPen

from ...analysis.bands import LONG_WAVE, MEDIUM_WAVE
from ...analysis.compare.curves import (
    Curves,
    Edges,
    Measure,
    Resistances,
    across_band,
    all_bands,
    band_inputs,
    measures_for,
    own_band,
    resistances_across_band,
)
from ...analysis.compare.result import flagged_loss
from ...analysis.signal_path.loudness import scale_of
from ...design.inputs.units import FREQUENCY
from ...design.model import Design
from ...physics.constants import Array
from ...report.text import one_line
from ..document import Document
from ..state import Answer
from ..theme import Colours
from ..widgets.layout import column
from ..widgets.plot import Plot
from ..widgets.plot_axis import Scale, frequency_scale, si_scale
from ..widgets.plot_line import Line, Notes, guide_pen
from .band_choices import LOSSES, BandChoices
from .page import Page
from .plots import antenna_lines, measure_scale, model_note

_ALWAYS_LISTED = ("ground", "wire", "radiation")
_LIMIT = "lossless limit"
# A range of frequencies wider than this ratio holds more than one band.
_ONE_BAND = 5


class _Losses(NamedTuple):
    design: Design
    selected: int
    resistances: Resistances


class _Measured(NamedTuple):
    design: Design
    measure: Measure
    curves: Curves


class _Emphasis(NamedTuple):
    """What changes the look of the curves, but not their numbers."""

    selected: int = 0
    flagged: str = ""
    is_dark: bool = False


class BandPage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.figure = self.plot = Plot("Results across the band", movable=True)
        self.plot.markerMoved.connect(self._retune)
        self.plot.markerDropped.connect(self.refresh_if_shown)
        self.choices = BandChoices()
        self.choices.changed.connect(self.refresh_if_shown)
        self.controls = [self.choices]
        self._edges = own_band(document.answer.design.signal)
        self._asked: tuple[object, ...] = ()
        self._found: _Losses | _Measured | None = None
        self._emphasis = _Emphasis()
        self._job = self.job(previews=True)
        self._job.overdue.connect(self.plot.setStale)
        self._job.done.connect(self._draw)
        self._job.previewed.connect(self._draw)
        self.setLayout(column(self.plot))

    def choose(self, key: str) -> None:
        """Show the losses, or the measure with this key."""
        self.choices.choose(key)

    def refresh(self, answer: Answer) -> None:
        design = answer.design
        self.choices.offer(measures_for(design.receiver), scale_of(design.receiver).is_sound)
        self.plot.setMarker(design.signal.frequency)
        if answer.figures is None:
            self._job.cancel()
            self._asked = ()
            self._found = None
            self.plot.clear()
            return
        # The axis must not change under a marker that is being dragged.
        if not self.plot.is_marker_held:
            self._edges = all_bands(design.signal) if self.choices.all_bands.isChecked() else own_band(design.signal)
        self._ask(design, answer.selected, self._edges)
        emphasis = _Emphasis(answer.selected, flagged_loss(answer.figures), Colours.of(self).dark)
        if emphasis != self._emphasis:
            self._emphasis = emphasis
            if self._found and not self._job.busy:
                self._draw(self._found)

    def show_refusal(self, reason: str) -> None:
        self._asked = ()
        super().show_refusal(reason)

    def _ask(self, design: Design, selected: int, edges: Edges) -> None:
        """Only if the curves would differ: retuning moves just the marker."""
        if self.choices.key == LOSSES:
            inputs: tuple[object, ...] = design.antennas[selected], design.model, edges
            if inputs != self._asked:
                self._job.request(lambda: _Losses(design, selected, resistances_across_band(design, selected, edges)))
        else:
            measure = measures_for(design.receiver)[self.choices.key]
            inputs = *band_inputs(design, measure), design.colours, measure, edges
            if inputs != self._asked:
                self._job.request(lambda: _Measured(design, measure, across_band(design, measure, edges)))
        self._asked = inputs

    def _draw(self, found: _Losses | _Measured) -> None:
        self._found = found
        design = found.design
        colours = Colours.of(self)
        if isinstance(found, _Losses):
            lines = _loss_lines(found.resistances, self._emphasis.flagged, colours)
            self._show(si_scale("Resistance", "Ω", True), lines)
            self.plot.setNotes(Notes(model_note(design), subject=one_line(design.antennas[found.selected].name)))
            return
        lines = antenna_lines(design, found.curves, colours)
        limits = _limit_lines(design, found.curves, self._emphasis.selected, colours)
        self._show(measure_scale(found.measure), lines + limits, found.measure.floor)
        self.plot.setNotes(Notes(model_note(design), key="Limit: with no losses" if len(limits) > 1 else ""))

    def _show(self, scale: Scale, lines: list[Line], floor: float | None = None) -> None:
        frequencies = lines[0].x
        is_wide = bool(frequencies[-1] > _ONE_BAND * frequencies[0])
        self.plot.setBands([LONG_WAVE, MEDIUM_WAVE] if is_wide else [])
        # The marker gives the frequency just as its box does.
        across = frequency_scale(is_wide)._replace(show=FREQUENCY.show)
        self.plot.setLines(across, scale, lines, floor)

    def _retune(self, frequency: float, gesture: object) -> None:
        retuned = self.document.design.edited(("signal", "frequency"), round(frequency, -3))
        self.document.edit(retuned, "Frequency", gesture)


def _loss_lines(resistances: Resistances, flagged: str, colours: Colours) -> list[Line]:
    lines = []
    for name, ohms in resistances.ohms.items():
        if ohms.any() or name in _ALWAYS_LISTED:
            line = Line(
                name,
                resistances.x,
                ohms,
                QPen(colours.loss(name), 3.5 if name == flagged else 1.8),
                label=name if ohms.any() else f"{name}: none",
                is_flagged=name == flagged,
                has_warning=resistances.has_warning,
            )
            lines.append(line)
    return lines


def _limit_lines(design: Design, curves: Curves, selected: int, colours: Colours) -> list[Line]:
    """The chosen antenna's. The textbook model is about these limits, so there all are shown, equal ones as one."""
    shown = [index for index in range(len(curves.limits)) if design.model == "textbook" or index == selected]
    groups: dict[int, list[int]] = {}
    for index in shown:
        first = next(other for other in shown if _are_alike(curves.limits[index], curves.limits[other]))
        groups.setdefault(first, []).append(index)
    lines = []
    for first, members in groups.items():
        names = ", ".join(one_line(design.antennas[index].name) for index in members)
        colour = colours.antenna(design.colours[first]) if len(members) == 1 else colours.muted
        line = Line(f"Lossless limit of {names}", curves.x, curves.limits[first], guide_pen(colour), label=_LIMIT)
        if len(groups) > 1:
            line = line._replace(label=f"{names}: limit", holds_a_name=True)
        lines.append(line)
    return lines


def _are_alike(one: Array, other: Array) -> bool:
    """Too near to be told apart on the plot."""
    return bool(np.allclose(one, other, rtol=0.05, atol=0, equal_nan=True))
