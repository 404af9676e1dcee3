"""A measurement over the prediction, and the fit that reconciles them."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from PySide6.QtGui import QPen, QResizeEvent
from PySide6.QtWidgets import QMenu, QWidget

from ...analysis.measure.fit import Fit, fit
from ...analysis.measure.measurement import Overlay, field_for_volts, overlay, thinned, typed_measurement
from ...analysis.signal_path.roles import is_its_own_coil
from ...design.antennas.antenna import Antenna
from ...design.errors import InputError
from ...design.inputs.declarations import Quantity
from ...design.inputs.numbers import counted, si
from ...design.inputs.rows import Measurement
from ...design.inputs.units import CAPACITANCE, RESISTANCE, VOLTAGE
from ...formats.analysers import read_sweep
from ...physics.constants import Array
from ...report.fit import fit_lines
from ..dialogs.messages import Button, ask, complain, tell_lines
from ..dialogs.questions import ask_quantities
from ..document import Document
from ..files.choosers import choose_file
from ..jobs import Job
from ..state import Answer
from ..theme import GAP, Colours
from ..widgets.fitted_label import FittedLabel
from ..widgets.layout import column, holding, row, small_button
from ..widgets.plot import Plot
from ..widgets.plot_axis import frequency_scale, si_scale
from ..widgets.plot_line import Line, Notes
from .page import Page
from .plots import lines_under_a_plot, model_note

_RESISTANCE = Quantity(
    "Resistance", "At the terminals, at the design's frequency.", RESISTANCE, low=0.01, high=1e5, usual=(1, 900)
)
_CAPACITANCE = Quantity(
    "Capacitance",
    "From the wire to its ground, at the design's frequency.",
    CAPACITANCE,
    low=1e-12,
    high=1e-7,
    usual=(1e-11, 9e-10),
)
_VOLTS = Quantity(
    "DC volts", "Across the load, with the set tuned for the most.", VOLTAGE, low=1e-6, high=500, usual=(1e-3, 10)
)
_FILTERS = "Analysers' files (*.s1p *.s2p *.ts *.csv *.txt *.asd *.nwl);;All files (*)"
_INVITATION = "Measured this antenna? Open or drop an analyser's sweep here, or type in what a meter reads."


class _Overlaid(NamedTuple):
    """If it `is_fitted`, the overlay's prediction is for the fitted antenna, and not for the design's."""

    answer: Answer
    is_fitted: bool
    overlay: Overlay


class MeasurePage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._fit: Fit | None = None
        # The antenna as it was when Fit was pressed.
        self._fitted_to: Antenna | None = None
        self.plots = Plot("Resistance"), Plot("Reactance")
        self.figure = holding(row(*self.plots, spacing=GAP))
        self.report = FittedLabel(lines=2)
        self.open_button = small_button(
            "Open sweep…",
            "What an antenna analyser saves: Touchstone, AntScope, or a table of R and X.",
            self._choose_sweep,
        )
        self.type_button = small_button("Type in…", "For those without an analyser.")
        menu = QMenu(self)
        self._impedance_action = menu.addAction("Resistance and capacitance…", self.type_impedance)
        menu.addAction("DC volts at the detector…", self.type_volts)
        self.type_button.setMenu(menu)
        self.type_button.setPopupMode(self.type_button.ToolButtonPopupMode.InstantPopup)
        self.fit_button = small_button("Fit", "Find the values that explain the measurement.", self._start_fit)
        self.apply_button = small_button(
            "Apply fit", "Put those values into the antenna. Undo takes them back.", self._apply
        )
        self.forget_button = small_button(
            "Remove", "Take the measurement out of the design.", partial(self._attach, ())
        )
        self._overlaying = self.job(previews=True)
        self._fitting = Job(self, self.report.setText)
        for plot in self.plots:
            self._overlaying.overdue.connect(plot.setStale)
        self._overlaying.done.connect(self._draw)
        self._fitting.done.connect(self._fitted)
        self.controls = [self.open_button, self.type_button, self.fit_button, self.apply_button, self.forget_button]
        self.setLayout(column((self.figure, 1), self.report))

    def table(self) -> Iterable[Sequence[Any]]:
        antenna = self.document.answer.antenna
        points = antenna.measured if antenna else ()
        return [Measurement._fields, *points]

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.report.setLines(lines_under_a_plot(self, most=3))

    def part_to_cover(self) -> QWidget:
        return self.figure

    def open(self, path: Path) -> None:
        """Attach an analyser's sweep to the chosen antenna, and say what was left out of it."""
        try:
            sweep = read_sweep(path)
            kept = thinned(sweep.points)
            self._attach(kept)
        except InputError as error:
            complain(self, str(error))
            return
        notes = []
        if len(kept) < len(sweep.points):
            notes.append(
                f"{len(kept):,} of the {len(sweep.points):,} points are kept: at most 1,000, from 30 kHz to 30 MHz."
            )
        notes += sweep.skipped
        if notes:
            tell_lines(self, f"{path.name} is open.", notes)

    def type_impedance(self) -> None:
        if values := ask_quantities(self, "A measured wire", [_RESISTANCE, _CAPACITANCE]):
            resistance, capacitance = values
            self._attach(typed_measurement(self.document.design.signal.frequency, resistance, capacitance))

    def type_volts(self) -> None:
        """Ask what a meter reads at the detector, and give the design the field that would explain it."""
        design = self.document.design
        values = ask_quantities(self, "Work back to the field strength", [_VOLTS])
        if not values:
            return
        (volts,) = values
        try:
            exact_field = field_for_volts(design, self.document.selected, volts)
        except InputError as error:
            complain(self, str(error))
            return
        field = float(f"{exact_field:.4g}")
        signal = design.signal.given_as(field_strength=field, amplitude="rms")
        self.document.edit(replace(design, signal=signal), "Field from volts")
        self.report.setText(
            f"{VOLTAGE.show(volts)} means a field of {si(field, 'V/m')}, which is now the design's signal."
        )

    def refresh(self, answer: Answer) -> None:
        antenna = answer.antenna
        if antenna != self._fitted_to:
            self._drop_the_fit_unless_applied(antenna)
        self._enable_buttons(antenna)
        if antenna is None:
            self._overlaying.cancel()
            for plot in self.plots:
                plot.clear()
            return
        design = answer.design
        is_fitted = self._fit is not None
        shown = self._fit.antenna if self._fit else antenna
        self._overlaying.request(
            lambda: _Overlaid(answer, is_fitted, overlay(shown, design.model, design.signal.frequency))
        )

    def _drop_the_fit_unless_applied(self, antenna: Antenna | None) -> None:
        self._fitting.cancel()
        if self._fit and antenna == self._fit.antenna:
            return
        self._fit = None
        if antenna and antenna.measured:
            self.report.setText(f"{counted(len(antenna.measured), 'point')} measured.")
        else:
            self.report.setText(_INVITATION)

    def _enable_buttons(self, antenna: Antenna | None) -> None:
        is_measured = bool(antenna and antenna.measured)
        self.open_button.setEnabled(antenna is not None)
        self.type_button.setEnabled(antenna is not None)
        self._impedance_action.setEnabled(antenna is not None and not is_its_own_coil(antenna))
        self.fit_button.setEnabled(is_measured)
        self.forget_button.setEnabled(is_measured)
        self.apply_button.setEnabled(self._fit is not None and antenna == self._fitted_to)

    def _draw(self, overlaid: _Overlaid) -> None:
        resistance_plot, reactance_plot = self.plots
        self._draw_part(resistance_plot, "Resistance", np.real, overlaid)
        self._draw_part(reactance_plot, "Reactance", np.imag, overlaid)

    def _draw_part(self, plot: Plot, name: str, part_of: Callable[[Array], Array], overlaid: _Overlaid) -> None:
        """Plot one part of the impedance: the prediction as a line, and the measurement as points."""
        curves = overlaid.overlay
        colours = Colours.of(self)
        pen = colours.antenna_pen(overlaid.answer.colour)
        label = "Fitted" if overlaid.is_fitted else "Predicted"
        lines = [Line(label, curves.frequency, part_of(curves.predicted), pen)]
        if len(curves.measured):
            measured = part_of(curves.measured)
            lines.append(Line("Measured", curves.measured_frequency, measured, QPen(colours.text), is_points=True))
        plot.setLines(frequency_scale(), si_scale(name, "Ω", logarithmic=False), lines)
        plot.setNotes(Notes(model_note(overlaid.answer.design)))

    def _choose_sweep(self) -> None:
        if path := choose_file(self, "Open a measurement", _FILTERS):
            self.open(path)

    def _attach(self, points: tuple[Measurement, ...]) -> None:
        """Make these points the chosen antenna's measurement, in place of any that it has."""
        if antenna := self.document.antenna:
            self.document.edit_antenna(replace(antenna, measured=points), "Measurement")

    def _start_fit(self) -> None:
        if antenna := self.document.antenna:
            self._fitted_to = antenna
            self.report.setText("Fitting…")
            self._fitting.request(partial(fit, antenna))

    def _fitted(self, new_fit: Fit) -> None:
        self._fit = new_fit
        summary, *details = fit_lines(new_fit)
        sentences = " ".join(detail.rstrip(".") + "." for detail in details)
        self.report.setText(f"{summary} {sentences}")
        self.refresh_if_shown()

    def _apply(self) -> None:
        offered = self._fit
        if offered is None or self.document.antenna != self._fitted_to:
            return
        if offered.quality == "good" or self._is_wanted_all_the_same(offered):
            # Else the focus would pass from this button, once it is disabled, to Remove.
            self.fit_button.setFocus()
            self.document.edit_antenna(offered.antenna, "Fit to measurement")

    def _is_wanted_all_the_same(self, doubtful: Fit) -> bool:
        # After its summary, a fit's lines are its warnings and then its estimates.
        summary, *details = fit_lines(doubtful)
        warnings = details[: len(doubtful.warnings)]
        question = "\n\n".join([summary, *warnings, "Put these values into the antenna all the same?"])
        return ask(self, question, Button.Yes | Button.No, default=Button.No) == Button.Yes
