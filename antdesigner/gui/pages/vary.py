"""Any result against any input."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from PySide6.QtWidgets import QStackedWidget, QWidget

from ...analysis.compare.curves import (
    MEASURES,
    OWN_PART,
    Curves,
    Measure,
    Variable,
    against_input,
    measures_for,
    variables,
)
from ...design.inputs.declarations import Choice, Quantity
from ...design.inputs.numbers import si
from ..document import Document
from ..drawing.charts import Bar, draw_bars_in_columns
from ..state import Answer
from ..theme import Colours, muted_label, tip
from ..widgets.canvas import Canvas
from ..widgets.layout import column, combo, fill
from ..widgets.plot import Plot
from ..widgets.plot_axis import input_scale
from ..widgets.plot_line import Notes
from .page import Page
from .plots import antenna_lines, measure_scale, model_note

# The shortest bar is for a level this far under the loudest.
_SPAN_DB = 40
# More choices than this may stand in two columns, which leaves little room for words.
_ONE_COLUMN = 12


class _Found(NamedTuple):
    answer: Answer
    variable: Variable
    measure: Measure
    curves: Curves


class VaryPage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.measure = combo("Result", {key: each.label for key, each in MEASURES.items()}, 17, "The result to plot.")
        self.variable = combo("Input", {}, 25, "The input to vary: the chosen antenna's, the set's or the signal's.")
        against = muted_label("against")
        against.setToolTip(tip("The plot shows how the result would change if you changed this input alone."))
        self.controls = [self.measure, against, self.variable]
        self.measure.setCurrentIndex(self.measure.findData("loudness" if document.design.receiver else "power"))
        self.plot = Plot("A result against an input")
        self._bars = Canvas("A result for each choice")
        self.figure = self._stack = QStackedWidget()
        self._rows: list[list[Any]] = []
        for each in self.plot, self._bars:
            self._stack.addWidget(each)
        for box in self.measure, self.variable:
            box.activated.connect(self.refresh_if_shown)
        self._job = self.job(previews=True)
        self._job.overdue.connect(self._fade)
        self._job.done.connect(self._draw)
        self._job.previewed.connect(self._draw)
        self.setLayout(column(self._stack))

    def table(self) -> Iterable[Sequence[Any]]:
        return self.plot.table() if self._stack.currentWidget() is self.plot else self._rows

    def figures(self) -> QWidget:
        return self._stack

    def choose(self, label: str) -> None:
        """Plot loudness against the input with this label."""
        self.refresh(self.document.answer)
        self.measure.setCurrentIndex(self.measure.findData("loudness"))
        self.variable.setCurrentText(label)
        self.refresh(self.document.answer)

    def refresh(self, answer: Answer) -> None:
        design = answer.design
        index = answer.selected
        options = {".".join(each.path): each for each in variables(design, index)} if design.antennas else {}
        fill(self.variable, {key: each.label for key, each in options.items()})
        if not options:
            self._job.cancel()
            self._stack.setCurrentWidget(self.plot)
            self.plot.clear()
            return
        variable = options[self.variable.currentData()]
        measures = measures_for(design.receiver)
        fill(self.measure, {key: each.label for key, each in measures.items()})
        measure = measures[self.measure.currentData()]
        self._job.request(lambda: _Found(answer, variable, measure, against_input(design, index, variable, measure)))

    def _fade(self) -> None:
        self.plot.setStale()
        self._bars.setEnabled(False)

    def _draw(self, found: _Found) -> None:
        declared = found.variable.declared
        if isinstance(declared, Quantity):
            self._draw_lines(found, declared)
        else:
            self._draw_bars(found)

    def _draw_lines(self, found: _Found, declared: Quantity) -> None:
        design = found.answer.design
        measure = found.measure
        x = input_scale(found.variable.label, declared.dimension, declared.logarithmic, found.answer.imperial)
        lines = antenna_lines(design, found.curves, Colours.of(self))
        self.plot.setLines(x, measure_scale(measure), lines, measure.floor)
        self.plot.setNotes(Notes(model_note(design)))
        self.plot.setMarker(found.variable.value, "now")
        self._stack.setCurrentWidget(self.plot)

    def _draw_bars(self, found: _Found) -> None:
        answer, variable, measure, curves = found
        names = _option_names(variable)
        keys = curves.x.tolist()
        values = curves.lines[answer.selected]
        self._rows = [[variable.label, measure_scale(measure).heading]]
        self._rows += [[names[key], value] for key, value in zip(keys, values.tolist(), strict=True)]
        sizes = np.maximum(values - values.max() + _SPAN_DB, 0) if measure.unit == "dB" else np.abs(values)
        colour = Colours.of(self).antenna(answer.colour)
        bars = []
        for place, key in enumerate(keys):
            text = _value_text(values[place], measure)
            if curves.off_tune and curves.off_tune[answer.selected][place]:
                text = f"{text}, off tune" if len(keys) <= _ONE_COLUMN else "off tune"
            label = f"{names[key]} (now)" if key == variable.value else names[key]
            bars.append(Bar(label, 0, sizes[place] / (sizes.max() or 1), colour, text))
        self._bars.setDrawing(partial(draw_bars_in_columns, bars=bars))
        self._bars.setToolTip(tip(f"{measure.label} with each choice, and all else as it is now."))
        self._bars.setEnabled(True)
        self._stack.setCurrentWidget(self._bars)


def _option_names(variable: Variable) -> dict[Any, str]:
    if isinstance(variable.declared, Choice):
        return {**variable.declared.options, OWN_PART: "Your own"}
    return {False: "Without", True: "With"}


def _value_text(value: float, measure: Measure) -> str:
    if measure.floor and value < measure.floor:
        return f"under {measure_scale(measure).show(measure.floor)}"
    return f"{value:.1f} dB".replace("-", "−") if measure.unit == "dB" else si(value, measure.unit)
