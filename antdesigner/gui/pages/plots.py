"""What the pages with plots have in common."""

from functools import partial

from PySide6.QtWidgets import QWidget

from ...analysis.compare.curves import Curves, Measure
from ...design.model import Design
from ...report.text import one_line
from ..theme import TIGHT, Colours
from ..widgets.plot_axis import Scale, si_scale
from ..widgets.plot_line import Line

_LEAST_PLOT_HEIGHT = 150


def measure_scale(measure: Measure) -> Scale:
    return si_scale(measure.label, measure.unit, logarithmic=measure.logarithmic)


def model_note(design: Design) -> str:
    """The words for a plot's corner, which warn that the figures are the textbook's."""
    return "Textbook model" if design.model == "textbook" else ""


def antenna_lines(design: Design, curves: Curves, colours: Colours) -> list[Line]:
    """A line for each antenna, in its own colour and dashes."""
    lines = []
    for index, (antenna, values) in enumerate(zip(design.antennas, curves.lines, strict=False)):
        line = Line(
            name=one_line(antenna.name),
            x=curves.x,
            y=values,
            pen=colours.antenna_pen(design.colours[index]),
            holds_a_name=True,
            has_warning=partial(curves.has_warning, index),
            off_tune=curves.off_tune[index] if curves.off_tune else None,
        )
        lines.append(line)
    return lines


def lines_under_a_plot(page: QWidget, most: int) -> int:
    """How many lines of text the page's height leaves room for."""
    spare = page.height() - _LEAST_PLOT_HEIGHT - 2 * TIGHT
    that_fit = spare // page.fontMetrics().lineSpacing()
    return min(max(that_fit, 1), most)
