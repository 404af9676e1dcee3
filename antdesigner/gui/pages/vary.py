"""Any result against any input."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any

import numpy as np
from PySide6.QtWidgets import QStackedWidget, QWidget

from ...analysis.compare.curves import OWN_PART, Curves, Measure, Variable, against_input, variables
from ...design.inputs.declarations import Choice, Quantity
from ...design.inputs.numbers import si
from ...design.model import Design
from ..document import Document
from ..drawing.charts import Bar, draw_bars
from ..state import Answer
from ..theme import Colours, plain_label
from ..widgets.canvas import Canvas
from ..widgets.layout import STRETCH, column, combo, fill, row
from ..widgets.plot import Plot
from ..widgets.plot_axis import input_scale
from .page import Page
from .plots import antenna_lines, chosen_measure, measure_combo, measure_scale

Found = tuple[Design, int, Variable, Measure, Curves]


class VaryPage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.measure, self.variable = (
            measure_combo(),
            combo("Input", {}, 24, "The input to vary: the chosen antenna's, the set's or the signal's."),
        )
        self.measure.setCurrentIndex(self.measure.findData("loudness" if document.design.receiver else "power"))
        self.plot, self._bars = Plot("A result against an input"), Canvas("A result for each choice")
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
        self.setLayout(
            column(row(self.measure, plain_label("against"), self.variable, STRETCH), (self._stack, 1), margin=4)
        )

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
        design, index = answer.design, answer.selected
        options = {".".join(each.path): each for each in variables(design, index)} if design.antennas else {}
        fill(self.variable, {key: each.label for key, each in options.items()})
        if not options:
            self._job.cancel()
            self._stack.setCurrentWidget(self.plot)
            self.plot.setLines([])
            return
        variable = options[self.variable.currentData()]
        measure = chosen_measure(self.measure, design)
        self.plot.setMarker(variable.value if isinstance(variable.declared, Quantity) else None)
        self._job.request(lambda: (design, index, variable, measure, against_input(design, index, variable, measure)))

    def _fade(self) -> None:
        self.plot.setStale()
        self._bars.setEnabled(False)

    def _draw(self, found: Found) -> None:
        (design, index, variable, measure, curves), declared = found, found[2].declared
        self._stack.setCurrentWidget(self.plot if isinstance(declared, Quantity) else self._bars)
        if isinstance(declared, Quantity):
            x = input_scale(variable.label, declared.dimension, declared.logarithmic, self.document.imperial)
            self.plot.setScales(x, measure_scale(measure))
            self.plot.setLines(antenna_lines(design, curves, Colours.of(self)), measure.floor)
            self.plot.setMarker(variable.value)
            return
        names: dict[Any, str] = (
            {**declared.options, OWN_PART: "Your own"}
            if isinstance(declared, Choice)
            else {False: "Without", True: "With"}
        )
        values, colour = curves.lines[index], Colours.of(self).antenna(design.colours[index])
        sizes = np.maximum(values - values.max() + 40, 0) if measure.unit == "dB" else np.abs(values)
        self._rows = [
            [variable.label, f"{measure.label} ({measure.unit})"],
            *([names[key], value] for key, value in zip(curves.x.tolist(), values.tolist(), strict=True)),
        ]
        bars = []
        for place, key in enumerate(curves.x.tolist()):
            text = f"{values[place]:.1f} dB" if measure.unit == "dB" else si(values[place], measure.unit)
            if measure.logarithmic and measure.floor and values[place] < measure.floor:
                text = f"under {si(measure.floor, measure.unit, trim=True)}"
            if curves.off_tune and curves.off_tune[index][place]:
                text += ", off tune"
            label = f"{names[key]} (now)" if key == variable.value else names[key]
            bars.append(Bar(label, 0, sizes[place] / (sizes.max() or 1), colour, text))
        self._bars.setDrawing(partial(draw_bars, bars=bars))
        self._bars.setEnabled(True)
