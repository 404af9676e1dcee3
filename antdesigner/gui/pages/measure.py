"""A measurement over the prediction, and the fit that reconciles them."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from PySide6.QtGui import QPen, QResizeEvent
from PySide6.QtWidgets import QMenu, QWidget

from ...analysis.compare.curves import field_for_volts
from ...analysis.measure.fit import Fit, fit
from ...analysis.measure.measurement import Overlay, overlay, thinned, typed_measurement
from ...design.errors import InputError
from ...design.inputs.declarations import Quantity
from ...design.inputs.numbers import counted, si
from ...design.inputs.rows import Measurement
from ...design.inputs.units import CAPACITANCE, RESISTANCE, VOLTAGE
from ...formats.analysers import read_sweep
from ...report.fit import fit_lines
from ..dialogs.messages import Button, ask, choose_file, complain, tell_lines
from ..dialogs.questions import ask_quantities
from ..document import Document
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
    "Resistance", "At the terminals, at the design's frequency.", RESISTANCE, 0.01, 1e5, usual=(1, 900)
)
_CAPACITANCE = Quantity(
    "Capacitance",
    "From the wire to its ground, at the design's frequency.",
    CAPACITANCE,
    1e-12,
    1e-7,
    usual=(1e-11, 9e-10),
)
_VOLTS = Quantity("DC volts", "Across the load, with the set tuned for the most.", VOLTAGE, 1e-6, 500, usual=(1e-3, 10))
_INVITATION = "Measured this antenna? Open or drop an analyser's sweep here, or type in what a meter reads."


class _Found(NamedTuple):
    answer: Answer
    is_fitted: bool
    overlay: Overlay


class MeasurePage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._fit: Fit | None = None
        self._fitted_to: object = None
        self.plots = Plot("Resistance"), Plot("Reactance")
        self.figure = holding(row(*self.plots, spacing=GAP))
        self.report = FittedLabel(2)
        self.open_button = small_button(
            "Open sweep…", "What an antenna analyser saves: Touchstone, AntScope, or a table of R and X.", self._choose
        )
        self.type_button = small_button("Type in…", "For those without an analyser.")
        menu = QMenu(self)
        self._type_impedance = menu.addAction("Resistance and capacitance…", self.type_impedance)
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
        self._overlay = self.job(previews=True)
        self._fitting = Job(self, self.report.setText)
        for plot in self.plots:
            self._overlay.overdue.connect(plot.setStale)
        self._overlay.done.connect(self._draw)
        self._fitting.done.connect(self._fitted)
        self.controls = [self.open_button, self.type_button, self.fit_button, self.apply_button, self.forget_button]
        self.setLayout(column((self.figure, 1), self.report))

    def table(self) -> Iterable[Sequence[Any]]:
        antenna = self.document.answer.antenna
        return [Measurement._fields, *(antenna.measured if antenna else ())]

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.report.setLines(lines_under_a_plot(self, 3))

    def figures(self) -> QWidget:
        return self.figure

    def open(self, path: Path) -> None:
        try:
            data = read_sweep(path)
            self._attach(kept := thinned(data.points))
        except InputError as error:
            complain(self, str(error))
            return
        unused = [f"{len(kept):,} of the {len(data.points):,} points are kept: at most 1,000, from 30 kHz to 30 MHz."]
        if notes := unused * (len(kept) < len(data.points)) + data.skipped:
            tell_lines(self, f"{path.name} is open.", notes)

    def type_impedance(self) -> None:
        if values := ask_quantities(self, "A measured wire", [_RESISTANCE, _CAPACITANCE]):
            self._attach(typed_measurement(self.document.design.signal.frequency, *values))

    def type_volts(self) -> None:
        design = self.document.design
        if values := ask_quantities(self, "Work back to the field strength", [_VOLTS]):
            try:
                field = float(f"{field_for_volts(design, self.document.selected, values[0]):.4g}")
            except InputError as error:
                complain(self, str(error))
                return
            signal = design.signal.given_as(field_strength=field, amplitude="rms")
            self.document.edit(replace(design, signal=signal), "Field from volts")
            self.report.setText(
                f"{VOLTAGE.show(values[0])} means a field of {si(field, 'V/m')}, which is now the design's signal."
            )

    def refresh(self, answer: Answer) -> None:
        antenna = answer.antenna
        design = answer.design
        for each in self.open_button, self.type_button:
            each.setEnabled(antenna is not None)
        measured = bool(antenna and antenna.measured)
        if antenna != self._fitted_to:
            self._fitting.cancel()
            if not (self._fit and antenna == self._fit.antenna):
                self._fit = None
                self.report.setText(
                    f"{counted(len(antenna.measured), 'point')} measured." if antenna and measured else _INVITATION
                )
        self._type_impedance.setEnabled(bool(antenna and not antenna.own_coil))
        for each in self.fit_button, self.forget_button:
            each.setEnabled(measured)
        self.apply_button.setEnabled(bool(self._fit and antenna == self._fitted_to))
        if antenna is None:
            self._overlay.cancel()
            for plot in self.plots:
                plot.clear()
            return
        is_fitted = self._fit is not None
        shown = self._fit.antenna if self._fit else antenna
        self._overlay.request(lambda: _Found(answer, is_fitted, overlay(shown, design.model, design.signal.frequency)))

    def _draw(self, found: _Found) -> None:
        answer, is_fitted, curves = found
        colours = Colours.of(self)
        pen = colours.antenna_pen(answer.colour)
        for plot, name, part in zip(self.plots, ("Resistance", "Reactance"), (np.real, np.imag), strict=True):
            lines = [Line("Fitted" if is_fitted else "Predicted", curves.frequency, part(curves.predicted), pen)]
            if len(curves.measured):
                measured = part(curves.measured)
                lines.append(Line("Measured", curves.measured_frequency, measured, QPen(colours.text), is_points=True))
            plot.setLines(frequency_scale(), si_scale(name, "Ω", False), lines)
            plot.setNotes(Notes(model_note(answer.design)))

    def _choose(self) -> None:
        if path := choose_file(
            self, "Open a measurement", "Analysers' files (*.s1p *.s2p *.ts *.csv *.txt *.asd *.nwl);;All files (*)"
        ):
            self.open(path)

    def _attach(self, points: tuple[Measurement, ...]) -> None:
        if antenna := self.document.antenna:
            self.document.edit_antenna(replace(antenna, measured=points), "Measurement")

    def _start_fit(self) -> None:
        if antenna := self.document.antenna:
            self._fitted_to = antenna
            self.report.setText("Fitting…")
            self._fitting.request(partial(fit, antenna))

    def _fitted(self, found: Fit) -> None:
        self._fit = found
        summary, *details = fit_lines(found)
        self.report.setText(f"{summary} {' '.join(each.rstrip('.') + '.' for each in details)}")
        self.refresh_if_shown()

    def _apply(self) -> None:
        if not (found := self._fit) or self.document.antenna != self._fitted_to:
            return
        question = "\n\n".join(
            [*fit_lines(found)[: 1 + len(found.warnings)], "Put these values into the antenna all the same?"]
        )
        if found.quality == "good" or ask(self, question, Button.Yes | Button.No, Button.No) == Button.Yes:
            # Else the focus would pass from this button, once it is disabled, to Remove.
            self.fit_button.setFocus()
            self.document.edit_antenna(found.antenna, "Fit to measurement")
