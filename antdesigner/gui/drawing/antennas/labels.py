"""Labels that find a free spot: none crosses a line or another label, and one that has no room is left out."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor

from ....physics.constants import Array
from ..pen import Pen, Point

# In pixels: from a label to the edge of the picture, to anything else, and to the point or the line that it names.
_EDGE = 3.0
_CLEAR = 2.0
_FROM_A_POINT = 11.0
_FROM_A_LINE = 5.0
_HANDLE = 6.0
# Labels that are any nearer, side by side, read as one.
_BETWEEN = 10.0
_SHARES = (0.5, 0.35, 0.65, 0.2, 0.8)
RIGHT = (1, 0)
LEFT = (-1, 0)
ABOVE = (0, -1)
BELOW = (0, 1)
CORNERS = ((1, -1), (-1, -1), (1, 1), (-1, 1))


class Spot(NamedTuple):
    """A label lies against (x, y), on the side that `way` points to. `lean` moves it down by a share of its width."""

    x: float
    y: float
    way_x: float = 0.0
    way_y: float = 0.0
    lean: float = 0.0


class _Obstacle(NamedTuple):
    """A line or a box, by its middle and the step from there to an end or a corner."""

    x: float
    y: float
    half_x: float
    half_y: float
    is_box: bool


def around(point: Point, ways: Iterable[Point] = (RIGHT, LEFT, ABOVE, BELOW, *CORNERS)) -> list[Spot]:
    spots = []
    for way in ways:
        step = _FROM_A_POINT / math.hypot(*way)
        spots.append(Spot(point[0] + step * way[0], point[1] + step * way[1], *way))
    return spots


def beside(start: Point, end: Point, side: int = 1) -> list[Spot]:
    """Near the middle of a line. Above it or to its right comes first, unless `side` is -1."""
    run = end[0] - start[0]
    fall = end[1] - start[1]
    spots = []
    for share in _SHARES:
        x = start[0] + share * run
        y = start[1] + share * fall
        for way in side, -side:
            if abs(run) > 2 * abs(fall):
                spots.append(Spot(x, y - way * _FROM_A_LINE, 0, -way, -way * abs(fall / run) / 2))
            else:
                away = -way * float(np.sign(round(run) * fall))
                spots.append(Spot(x + way * (_FROM_A_LINE + 2), y, way, away))
    return spots


class Labels:
    """Draw every line through it first. Then put the labels, the most needed first."""

    def __init__(self, pen: Pen, covered: QRectF | None = None) -> None:
        self.pen = pen
        self._obstacles: list[_Obstacle] = []
        self._scenery: list[_Obstacle] = []
        if covered:
            self.keep_off(covered)

    def line(self, points: Iterable[Point], colour: QColor, width: float) -> None:
        points = list(points)
        self.pen.stroke(points, colour, width)
        for (x, y), (next_x, next_y) in pairwise(points):
            line = _Obstacle((x + next_x) / 2, (y + next_y) / 2, (next_x - x) / 2, (next_y - y) / 2, False)
            self._obstacles.append(line)

    def keep_off(self, box: QRectF) -> None:
        self._obstacles.append(_boxed(box))

    def keep_off_a_handle(self, point: Point) -> None:
        self._obstacles.append(_Obstacle(*point, _HANDLE, _HANDLE, True))

    def avoid(self, box: QRectF) -> None:
        """For scenery, which a label may lie on if it must."""
        self._scenery.append(_boxed(box))

    def avoid_the_edge(self, box: QRectF) -> None:
        """A label looks best all inside it, or all outside."""
        for x in box.left(), box.right():
            self.avoid(QRectF(x, box.top(), 0, box.height()))
        for y in box.top(), box.bottom():
            self.avoid(QRectF(box.left(), y, box.width(), 0))

    def put(self, wordings: Sequence[str], spots: Sequence[Spot], colour: QColor | None = None) -> bool:
        """The first of the wordings that has room, at the first spot that is free."""
        if not spots:
            return False
        room = self.pen.area.adjusted(_EDGE, 1, -_EDGE, -1)
        for text in wordings:
            size = self.pen.room_for(text, (0, 0), (0, 0)).size()
            if size.width() > room.width() or size.height() > room.height():
                continue
            half = np.array([size.width(), size.height()]) / 2
            middles = _middles(spots, half, room)
            is_free = ~_touching(middles, half + _CLEAR, self._obstacles)
            if is_free.any():
                is_plain = ~_touching(middles, half, self._scenery)
                x, y = middles[np.argmax(is_free * (1 + is_plain))]
                written = self.pen.text(text, (x, y), (0.5, 0.5), colour)
                self.keep_off(written.adjusted(-_BETWEEN, 0, _BETWEEN, 0))
                return True
        return False

    def dimension(self, start: Point, end: Point, is_marked: bool) -> None:
        """Level or upright, with a tick at each end."""
        colours = self.pen.colours
        colour = colours.text if is_marked else colours.faint(0.55)
        width = 2.5 if is_marked else 1
        across, down = (0, 3) if start[1] == end[1] else (3, 0)
        self.line([start, end], colour, width)
        for x, y in start, end:
            self.line([(x - across, y - down), (x + across, y + down)], colour, width)


def _boxed(box: QRectF) -> _Obstacle:
    return _Obstacle(box.center().x(), box.center().y(), box.width() / 2, box.height() / 2, True)


def _middles(spots: Sequence[Spot], half: Array, room: QRectF) -> Array:
    x, y, way_x, way_y, lean = np.array(spots).T
    x = x + way_x * half[0]
    y = y + way_y * half[1] + lean * 2 * half[0]
    x = x.clip(room.left() + half[0], room.right() - half[0])
    y = y.clip(room.top() + half[1], room.bottom() - half[1])
    return np.column_stack([x, y])


def _touching(middles: Array, half: Array, obstacles: Sequence[_Obstacle]) -> NDArray[np.bool_]:
    """For a box at each of the middles. Two shapes are apart if an upright, a level or the line itself parts them."""
    x, y, half_x, half_y, is_box = np.array(obstacles, float).reshape(-1, len(_Obstacle._fields)).T
    apart_x = middles[:, :1] - x
    apart_y = middles[:, 1:] - y
    overlaps = (abs(apart_x) < half[0] + abs(half_x)) & (abs(apart_y) < half[1] + abs(half_y))
    straddles = abs(half_x * apart_y - half_y * apart_x) <= half[0] * abs(half_y) + half[1] * abs(half_x)
    return np.asarray((overlaps & (straddles | (is_box > 0))).any(axis=1))
