"""What the tabs have in common."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any

from PySide6.QtWidgets import QComboBox, QWidget

from ...analysis.compare.curves import MEASURES, Curves
from ...design.model import Design
from ...report.text import one_line
from ..theme import Colours
from ..view import View
from ..widgets.layout import combo
from ..widgets.plot import Line, Plot

# Loudness plots stop here: nothing quieter matters.
QUIETEST = -20.0


class Page(View):
    """`figure` is what the page offers as a picture."""

    figure: QWidget

    def table(self) -> Iterable[Sequence[Any]]:
        """What the page offers as CSV."""
        return self.figure.table() if isinstance(self.figure, Plot) else []


def measure_combo() -> QComboBox:
    return combo("Result", {key: measure.label for key, measure in MEASURES.items()}, 17, "The result to plot.")


def antenna_lines(design: Design, curves: Curves, colours: Colours) -> list[Line]:
    pairs = enumerate(zip(design.antennas, curves.lines, strict=False))
    return [
        Line(
            one_line(antenna.name),
            curves.x,
            line,
            colours.antenna_pen(index),
            has_warning=partial(curves.has_warning, index),
        )
        for index, (antenna, line) in pairs
    ]
