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
    return si_scale(measure.label, measure.unit, measure.logarithmic)


def model_note(design: Design) -> str:
    return "Textbook model" if design.model == "textbook" else ""


def antenna_lines(design: Design, curves: Curves, colours: Colours) -> list[Line]:
    pairs = enumerate(zip(design.antennas, curves.lines, strict=False))
    return [
        Line(
            one_line(antenna.name),
            curves.x,
            line,
            colours.antenna_pen(design.colours[index]),
            holds_a_name=True,
            has_warning=partial(curves.has_warning, index),
            off_tune=curves.off_tune[index] if curves.off_tune else None,
        )
        for index, (antenna, line) in pairs
    ]


def lines_under_a_plot(page: QWidget, most: int) -> int:
    """How many lines of text the page's height leaves room for."""
    spare = page.height() - _LEAST_PLOT_HEIGHT - 2 * TIGHT
    return min(max(spare // page.fontMetrics().lineSpacing(), 1), most)
