"""What the pages with plots have in common."""

from functools import partial

from PySide6.QtWidgets import QComboBox

from ...analysis.compare.curves import MEASURES, Curves
from ...design.model import Design
from ...report.text import one_line
from ..theme import Colours
from ..widgets.layout import combo
from ..widgets.plot import Line

# Loudness plots stop here: nothing quieter matters.
QUIETEST = -20.0


def measure_combo() -> QComboBox:
    return combo("Result", {key: measure.label for key, measure in MEASURES.items()}, 17, "The result to plot.")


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
