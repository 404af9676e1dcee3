"""The chosen antenna's losses, or any result of all the antennas, across the band. Dragging the marker retunes."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np
from PySide6.QtGui import QPen

from ...analysis.bands import LONG_WAVE, MEDIUM_WAVE
from ...analysis.compare.across_band import (
    Edges,
    Resistances,
    across_band,
    all_bands,
    band_inputs,
    own_band,
    resistances_across_band,
)
from ...analysis.compare.curves import Curves, Measure, measures_for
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
# In pixels.
_LOSS_WIDTH = 1.8
_FLAGGED_LOSS_WIDTH = 3.5
# Limits that differ by less than this share cannot be told apart on the plot.
_ALIKE = 0.05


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
        self.plot = Plot("Results across the band", movable=True)
        self.figure = self.plot
        self.plot.markerMoved.connect(self._retune)
        self.plot.markerDropped.connect(self.refresh_if_shown)
        self.choices = BandChoices()
        self.choices.changed.connect(self.refresh_if_shown)
        self.controls = [self.choices]
        self._edges = own_band(document.answer.design.signal)
        # All that the latest request depends on, and the latest curves to have come.
        self._asked: tuple[object, ...] = ()
        self._latest: _Losses | _Measured | None = None
        self._emphasis = _Emphasis()
        self._job = self.job(previews=True)
        self._job.overdue.connect(self.plot.setStale)
        self._job.done.connect(self._draw)
        self._job.previewed.connect(self._draw)
        self.setLayout(column(self.plot))

    def choose(self, key: str) -> None:
        """Show the losses, or the measure with this key."""
        self.choices.choose(key)

    def table(self) -> Iterable[Sequence[Any]]:
        return self.plot.table()

    def refresh(self, answer: Answer) -> None:
        design = answer.design
        measures = measures_for(design.receiver)
        self.choices.offer(measures, is_sound=scale_of(design.receiver).is_sound)
        self.plot.setMarker(design.signal.frequency)
        if answer.figures is None:
            self._job.cancel()
            self._asked = ()
            self._latest = None
            self.plot.clear()
            return
        # The axis must not change under a marker that is being dragged.
        if not self.plot.is_marker_held:
            shows_all_bands = self.choices.all_bands.isChecked()
            self._edges = all_bands(design.signal) if shows_all_bands else own_band(design.signal)
        if self.choices.key == LOSSES:
            self._ask_for_losses(design, answer.selected, self._edges)
        else:
            self._ask_for_measure(design, measures[self.choices.key], self._edges)
        emphasis = _Emphasis(answer.selected, flagged_loss(answer.figures), Colours.of(self).dark)
        if emphasis != self._emphasis:
            self._emphasis = emphasis
            if self._latest and not self._job.busy:
                self._draw(self._latest)

    def show_refusal(self, reason: str) -> None:
        self._asked = ()
        super().show_refusal(reason)

    def _ask_for_losses(self, design: Design, selected: int, edges: Edges) -> None:
        inputs = design.antennas[selected], design.model, edges
        self._ask(inputs, lambda: _Losses(design, selected, resistances_across_band(design, selected, edges)))

    def _ask_for_measure(self, design: Design, measure: Measure, edges: Edges) -> None:
        inputs = band_inputs(design, measure), design.colours, measure, edges
        self._ask(inputs, lambda: _Measured(design, measure, across_band(design, measure, edges)))

    def _ask(self, inputs: tuple[object, ...], work_out: Callable[[], _Losses | _Measured]) -> None:
        """Work out new curves only if their `inputs` have changed. Retuning moves just the marker."""
        if inputs != self._asked:
            self._job.request(work_out)
        self._asked = inputs

    def _draw(self, latest: _Losses | _Measured) -> None:
        self._latest = latest
        if isinstance(latest, _Losses):
            self._draw_losses(latest)
        else:
            self._draw_measure(latest)

    def _draw_losses(self, losses: _Losses) -> None:
        lines = _loss_lines(losses.resistances, self._emphasis.flagged, Colours.of(self))
        self._show(si_scale("Resistance", "Ω", logarithmic=True), lines)
        antenna = losses.design.antennas[losses.selected]
        self.plot.setNotes(Notes(model_note(losses.design), subject=one_line(antenna.name)))

    def _draw_measure(self, measured: _Measured) -> None:
        design = measured.design
        colours = Colours.of(self)
        lines = antenna_lines(design, measured.curves, colours)
        limits = _limit_lines(design, measured.curves, self._emphasis.selected, colours)
        self._show(measure_scale(measured.measure), lines + limits, measured.measure.floor)
        key = "Limit: with no losses" if len(limits) > 1 else ""
        self.plot.setNotes(Notes(model_note(design), key=key))

    def _show(self, scale: Scale, lines: list[Line], floor: float | None = None) -> None:
        frequencies = lines[0].x
        is_wide = bool(frequencies[-1] > _ONE_BAND * frequencies[0])
        self.plot.setBands([LONG_WAVE, MEDIUM_WAVE] if is_wide else [])
        # The marker gives the frequency just as its box does.
        across = frequency_scale(logarithmic=is_wide)._replace(show=FREQUENCY.show)
        self.plot.setLines(across, scale, lines, floor)

    def _retune(self, frequency: float, gesture: object) -> None:
        to_the_kilohertz = round(frequency, -3)
        retuned = self.document.design.edited(("signal", "frequency"), to_the_kilohertz)
        self.document.edit(retuned, "Frequency", gesture)


def _loss_lines(resistances: Resistances, flagged: str, colours: Colours) -> list[Line]:
    """A line for each resistance. The one named by `flagged` is thicker."""
    lines = []
    for name, ohms in resistances.ohms.items():
        is_present = ohms.any()
        if not is_present and name not in _ALWAYS_LISTED:
            continue
        is_flagged = name == flagged
        width = _FLAGGED_LOSS_WIDTH if is_flagged else _LOSS_WIDTH
        line = Line(
            name=name,
            x=resistances.x,
            y=ohms,
            pen=QPen(colours.loss(name), width),
            label=name if is_present else f"{name}: none",
            is_flagged=is_flagged,
            has_warning=resistances.has_warning,
        )
        lines.append(line)
    return lines


def _limit_lines(design: Design, curves: Curves, selected: int, colours: Colours) -> list[Line]:
    """The chosen antenna's lossless limit. The textbook model is about these limits, so it shows every antenna's."""
    shown = [index for index in range(len(curves.limits)) if design.model == "textbook" or index == selected]
    groups = _alike_in_groups(curves.limits, shown)
    lines = []
    for first, members in groups.items():
        names = ", ".join(one_line(design.antennas[index].name) for index in members)
        colour = colours.antenna(design.colours[first]) if len(members) == 1 else colours.muted
        line = Line(f"Lossless limit of {names}", curves.x, curves.limits[first], guide_pen(colour), label=_LIMIT)
        if len(groups) > 1:
            line = line._replace(label=f"{names}: limit", holds_a_name=True)
        lines.append(line)
    return lines


def _alike_in_groups(limits: Sequence[Array], indices: list[int]) -> dict[int, list[int]]:
    """Gather the antennas whose limits can share a line. Each group is listed under the first that it looks like."""
    groups: dict[int, list[int]] = {}
    for index in indices:
        first = next(other for other in indices if _are_alike(limits[index], limits[other]))
        groups.setdefault(first, []).append(index)
    return groups


def _are_alike(one: Array, other: Array) -> bool:
    return bool(np.allclose(one, other, rtol=_ALIKE, atol=0, equal_nan=True))
