"""What the pages with plots have in common."""

from functools import partial

from PySide6.QtWidgets import QComboBox

from ...analysis.compare.curves import MEASURES, Curves, Measure, measures_for
from ...design.model import Design
from ...report.text import one_line
from ..theme import Colours
from ..widgets.layout import combo, fill
from ..widgets.plot import Line
from ..widgets.plot_axis import Scale, si_scale


def measure_combo() -> QComboBox:
    return combo("Result", {key: measure.label for key, measure in MEASURES.items()}, 17, "The result to plot.")


def chosen_measure(box: QComboBox, design: Design) -> Measure:
    """The box is first filled with the results that the design's load has."""
    measures = measures_for(design.receiver)
    fill(box, {key: measure.label for key, measure in measures.items()})
    return measures[box.currentData()]


def measure_scale(measure: Measure) -> Scale:
    return si_scale(f"{measure.label} ({measure.unit})", measure.unit, measure.logarithmic)


def antenna_lines(design: Design, curves: Curves, colours: Colours) -> list[Line]:
    pairs = enumerate(zip(design.antennas, curves.lines, strict=False))
    return [
        Line(
            one_line(antenna.name),
            curves.x,
            line,
            colours.antenna_pen(design.colours[index]),
            has_warning=partial(curves.has_warning, index),
            off_tune=curves.off_tune[index] if curves.off_tune else None,
        )
        for index, (antenna, line) in pairs
    ]
