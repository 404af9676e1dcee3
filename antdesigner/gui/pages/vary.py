"""Any result against any input."""

from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QStackedWidget, QWidget

from ...analysis.compare.against_input import OWN_PART, Variable, against_input, variables
from ...analysis.compare.curves import MEASURES, Curves, Measure, measures_for
from ...design.inputs.declarations import Choice, Quantity
from ...design.inputs.numbers import si
from ...physics.constants import Array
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


class _Varied(NamedTuple):
    """`curves` has the `measure` of each antenna, as the `variable` runs through its values."""

    answer: Answer
    variable: Variable
    measure: Measure
    curves: Curves


class VaryPage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.measure = combo("Result", _labels(MEASURES), characters=17, help="The result to plot.")
        self.variable = combo(
            "Input", {}, characters=25, help="The input to vary: the chosen antenna's, the set's or the signal's."
        )
        against = muted_label("against")
        against.setToolTip(tip("The plot shows how the result would change if you changed this input alone."))
        self.controls = [self.measure, against, self.variable]
        self._choose_measure("loudness" if document.design.receiver else "power")
        self.plot = Plot("A result against an input")
        self._bars = Canvas("A result for each choice")
        self._stack = QStackedWidget()
        self.figure = self._stack
        self._bars_table: list[list[Any]] = []
        self._stack.addWidget(self.plot)
        self._stack.addWidget(self._bars)
        for box in self.measure, self.variable:
            box.activated.connect(self.refresh_if_shown)
        self._job = self.job(previews=True)
        self._job.overdue.connect(self._fade)
        self._job.done.connect(self._draw)
        self._job.previewed.connect(self._draw)
        self.setLayout(column(self._stack))

    def table(self) -> Iterable[Sequence[Any]]:
        return self.plot.table() if self._stack.currentWidget() is self.plot else self._bars_table

    def part_to_cover(self) -> QWidget:
        return self._stack

    def choose(self, label: str) -> None:
        """Plot loudness against the input with this label."""
        # The first refresh fills the boxes, and the second plots what is then chosen in them.
        self.refresh(self.document.answer)
        self._choose_measure("loudness")
        self.variable.setCurrentText(label)
        self.refresh(self.document.answer)

    def refresh(self, answer: Answer) -> None:
        design = answer.design
        index = answer.selected
        offered = variables(design, index) if design.antennas else []
        options = {".".join(variable.path): variable for variable in offered}
        fill(self.variable, _labels(options))
        if not options:
            self._job.cancel()
            self._stack.setCurrentWidget(self.plot)
            self.plot.clear()
            return
        variable = options[self.variable.currentData()]
        measures = measures_for(design.receiver)
        fill(self.measure, _labels(measures))
        measure = measures[self.measure.currentData()]
        self._job.request(lambda: _Varied(answer, variable, measure, against_input(design, index, variable, measure)))

    def _choose_measure(self, key: str) -> None:
        self.measure.setCurrentIndex(self.measure.findData(key))

    def _fade(self) -> None:
        self.plot.setStale()
        self._bars.setEnabled(False)

    def _draw(self, varied: _Varied) -> None:
        declared = varied.variable.declared
        if isinstance(declared, Quantity):
            self._draw_lines(varied, declared)
        else:
            self._draw_bars(varied)

    def _draw_lines(self, varied: _Varied, declared: Quantity) -> None:
        design = varied.answer.design
        measure = varied.measure
        across = input_scale(varied.variable.label, declared.dimension, declared.logarithmic, varied.answer.imperial)
        lines = antenna_lines(design, varied.curves, Colours.of(self))
        self.plot.setLines(across, measure_scale(measure), lines, measure.floor)
        self.plot.setNotes(Notes(model_note(design)))
        self.plot.setMarker(varied.variable.value, "now")
        self._stack.setCurrentWidget(self.plot)

    def _draw_bars(self, varied: _Varied) -> None:
        self._bars_table = _table_of_choices(varied)
        colour = Colours.of(self).antenna(varied.answer.colour)
        self._bars.setDrawing(partial(draw_bars_in_columns, bars=_bars_of(varied, colour)))
        self._bars.setToolTip(tip(f"{varied.measure.label} with each choice, and all else as it is now."))
        self._bars.setEnabled(True)
        self._stack.setCurrentWidget(self._bars)


def _labels(options: Mapping[str, Measure | Variable]) -> dict[str, str]:
    return {key: option.label for key, option in options.items()}


def _table_of_choices(varied: _Varied) -> list[list[Any]]:
    names = _option_names(varied.variable)
    values = varied.curves.lines[varied.answer.selected]
    rows: list[list[Any]] = [[varied.variable.label, measure_scale(varied.measure).heading]]
    for option, value in zip(varied.curves.x.tolist(), values.tolist(), strict=True):
        rows.append([names[option], value])
    return rows


def _bars_of(varied: _Varied, colour: QColor) -> list[Bar]:
    """A bar for each option of a choice, with what the chosen antenna then gives."""
    curves = varied.curves
    selected = varied.answer.selected
    names = _option_names(varied.variable)
    options = curves.x.tolist()
    values = curves.lines[selected]
    lengths = _bar_lengths(values, varied.measure)
    bars = []
    for place, option in enumerate(options):
        text = _value_text(values[place], varied.measure)
        if curves.off_tune and curves.off_tune[selected][place]:
            text = f"{text}, off tune" if len(options) <= _ONE_COLUMN else "off tune"
        label = f"{names[option]} (now)" if option == varied.variable.value else names[option]
        bars.append(Bar(label=label, start=0, end=lengths[place], colour=colour, text=text))
    return bars


def _bar_lengths(values: Array, measure: Measure) -> Array:
    """The length of each bar, as a share of the longest."""
    if measure.unit == "dB":
        against_the_loudest = values - values.max()
        lengths = np.maximum(against_the_loudest + _SPAN_DB, 0)
    else:
        lengths = np.abs(values)
    longest = lengths.max()
    return lengths / longest if longest else lengths


def _option_names(variable: Variable) -> dict[Any, str]:
    if isinstance(variable.declared, Choice):
        return {**variable.declared.options, OWN_PART: "Your own"}
    return {False: "Without", True: "With"}


def _value_text(value: float, measure: Measure) -> str:
    if measure.floor and value < measure.floor:
        return f"under {measure_scale(measure).show(measure.floor)}"
    if measure.unit == "dB":
        return f"{value:.1f} dB".replace("-", "−")
    return si(value, measure.unit)
