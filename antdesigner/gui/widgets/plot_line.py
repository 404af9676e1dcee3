"""What a plot is given to show."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPen

from ...physics.constants import Array
from ...report.text import flagged

# In pixels. Finer dots are lost on a dark ground.
_DOT = 2.4


class Line(NamedTuple):
    """`name` is for the read-out and the table. It is also the label at the line's end, unless there is a `label`.

    A label that `holds_a_name` of the user's may be shortened. A line that `is_minor` is labelled only in ample room,
    and one with no name never is. Where `off_tune` is true the line is dotted. `why_unseen` follows the label of a
    line that is wholly out of sight.
    """

    name: str
    x: Array
    y: Array
    pen: QPen
    label: str = ""
    holds_a_name: bool = False
    is_flagged: bool = False
    is_minor: bool = False
    is_points: bool = False
    has_warning: Callable[[float], bool] = lambda x: False
    off_tune: Array | None = None
    why_unseen: str = ""

    @property
    def caption(self) -> str:
        return f"{self.title} {self.why_unseen}" if self.why_unseen else self.title

    @property
    def title(self) -> str:
        text = self.label or self.name
        return flagged(text) if self.is_flagged else text

    @property
    def is_partly_off_tune(self) -> bool:
        return self.off_tune is not None and bool(self.off_tune.any())

    def in_order(self) -> "Line":
        """The same line with `x` rising, as `at` needs it."""
        rises = self.x[1:] >= self.x[:-1]
        if rises.all():
            return self
        order = np.argsort(self.x)
        off_tune = None if self.off_tune is None else self.off_tune[order]
        return self._replace(x=self.x[order], y=self.y[order], off_tune=off_tune)

    def nearest(self, x: float) -> int:
        """The index of the point nearest to `x`."""
        return int(np.abs(self.x - x).argmin())

    def at(self, x: float) -> float:
        """Its value at `x`, or NaN beyond its ends."""
        margin = 1e-9 * abs(x)
        if not len(self.x) or not self.x[0] - margin <= x <= self.x[-1] + margin:
            return np.nan
        if self.is_points:
            return float(self.y[self.nearest(x)])
        return float(np.interp(x, self.x, self.y))

    def is_off_tune(self, x: float) -> bool:
        return self.off_tune is not None and bool(self.off_tune[self.nearest(x)])

    def strokes(self) -> list["Line"]:
        """What is drawn: itself, or a dotted line and the part of it that is in tune."""
        if self.off_tune is None or not self.is_partly_off_tune:
            return [self]
        dotted = QPen(self.pen.color(), _DOT, c=Qt.PenCapStyle.RoundCap)
        dotted.setDashPattern([0.1, 2.6])
        # One point more at each end joins it to the part in tune.
        off_tune_nearby = np.convolve(self.off_tune, np.ones(3))[1:-1]
        y_off_tune = np.where(off_tune_nearby > 0, self.y, np.nan)
        y_in_tune = np.where(self.off_tune, np.nan, self.y)
        return [self._replace(y=y_off_tune, pen=dotted), self._replace(y=y_in_tune)]


class Notes(NamedTuple):
    """Words in a plot's corners. `model` and `key` are always shown, and `subject` where there is room."""

    model: str = ""
    key: str = ""
    subject: str = ""


def guide_pen(colour: QColor) -> QPen:
    """For limits and thresholds."""
    pen = QPen(colour, 1)
    pen.setDashPattern([6, 3])
    return pen
