"""The sea round the listener, as a shape on the compass's scale of distance."""

import itertools
import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF
from PySide6.QtGui import QPainterPath, QPolygonF

from ...analysis.signal_path.coasts import is_sea_at
from ...design.inputs.position import Position
from ...physics.constants import Array, Numbers
from ...physics.pacing import checkpoint
from .contours import contours

# The scale is even out to about a knee, and logarithmic beyond. A wider map has a later knee, and so is less warped.
# It is the geometric mean of the edge and this length: 11 km for an edge at 100 km, and 35 km for one at 1,000.
_KNEE_LENGTH = 1200.0
# Samples from the centre to the rim, and a few more, so that the blur has something to work on there.
_SAMPLES = 200
_MARGIN = 3
_ROWS_AT_ONCE = 16
# In metres. It rounds off the mask's cells, which near the centre are many samples wide.
_BLUR = 400.0


class Scale(NamedTuple):
    """From metres to shares of the radius, and back. `edge` is the distance at the rim."""

    edge: float

    @property
    def knee(self) -> float:
        return math.sqrt(self.edge * _KNEE_LENGTH)

    @property
    def _span(self) -> float:
        return math.asinh(self.edge / self.knee)

    def share_of(self, distance: float) -> float:
        """Whatever lies beyond the edge is put on the rim."""
        return min(math.asinh(distance / self.knee) / self._span, 1.0)

    def distance_at(self, share: Numbers) -> Array:
        return self.knee * np.sinh(np.asarray(share) * self._span)


@lru_cache(maxsize=4)
def sea_around(position: Position, scale: Scale) -> QPainterPath:
    """The rim is the unit circle, and north is at (0, −1). With no sea in view, the shape is empty."""
    wetness = _sampled(position, scale)
    _round_off(wetness, scale)
    _cut_to_the_rim(wetness)
    sea = QPainterPath()
    for loop in contours(wetness, level=0.5):
        points = (loop - _SAMPLES - _MARGIN) / _SAMPLES
        sea.addPolygon(QPolygonF([QPointF(x, y) for x, y in points.tolist()]))
        sea.closeSubpath()
    return sea


def _steps() -> Array:
    """Where each column or row of the grid is, in shares of the radius from the centre."""
    return np.arange(-_SAMPLES - _MARGIN, _SAMPLES + _MARGIN + 1, dtype=np.float32) / _SAMPLES


def _sampled(position: Position, scale: Scale) -> Array:
    """A grid that is 1 at sea and 0 on land. A few rows at a time need little memory, and few of the mask's tiles."""
    steps = _steps()
    wetness = np.zeros((len(steps), len(steps)), np.float32)
    for top in range(0, len(steps), _ROWS_AT_ONCE):
        checkpoint()
        rows = slice(top, top + _ROWS_AT_ONCE)
        east, north = np.meshgrid(steps, -steps[rows])
        share = np.hypot(east, north)
        in_view = share <= steps[-1]
        bearing = np.degrees(np.arctan2(east[in_view], north[in_view]))
        distance = scale.distance_at(share[in_view])
        wetness[rows][in_view] = is_sea_at(position, distance, bearing)
    return wetness


def _round_off(wetness: Array, scale: Scale) -> None:
    """Blur it all once, and then ever smaller squares about the centre, where a sample covers less ground."""
    centre = _SAMPLES + _MARGIN
    distances = scale.distance_at(np.arange(_SAMPLES) / _SAMPLES)
    metres_a_sample = np.diff(distances)
    # Each pass adds half a sample squared to the blur's variance.
    passes_needed = 2 * (_BLUR / metres_a_sample) ** 2
    _blur(wetness)
    for passes_done in itertools.count(1):
        reach = np.count_nonzero(passes_needed > passes_done)
        if not reach:
            return
        middle = slice(centre - reach, centre + reach + 1)
        _blur(wetness[middle, middle])


def _blur(grid: Array) -> None:
    """Smooth it in place, down and then across, with weights of ¼, ½ and ¼. The ends of each line stay put."""
    for lines in grid, grid.T:
        pairs = lines[:-1] + lines[1:]
        pairs /= 4
        np.add(pairs[:-1], pairs[1:], out=lines[1:-1])


def _cut_to_the_rim(wetness: Array) -> None:
    """Hold it under a slope that passes one half on the rim, so that the open sea ends in a true circle."""
    steps = _steps()
    for row, down in zip(wetness, steps, strict=True):
        samples_inside = _SAMPLES * (1 - np.hypot(steps, down))
        np.minimum(row, 0.5 + samples_inside / 2, out=row)
