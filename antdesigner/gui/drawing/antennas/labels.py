"""Labels that find a free spot: none crosses a line or another label, and one that has no room is left out."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QRectF, QSizeF
from PySide6.QtGui import QColor

from ..pen import CENTRE, TOP_LEFT, Pen, Point
from ..scale import dimension_lines

# In pixels: from a label to the edge of the picture, to anything else, and to the point or the line that it names.
_EDGE = 3.0
_CLEAR = 2.0
_FROM_A_POINT = 11.0
_FROM_A_LINE = 5.0
_HANDLE = 6.0
# Labels that are any nearer, side by side, read as one.
_BETWEEN = 10.0
# How far along a line its label may stand, the best first.
_SHARES = (0.5, 0.35, 0.65, 0.2, 0.8)


class Way(NamedTuple):
    """A direction on the page. Each part is -1, 0 or 1."""

    right: float
    down: float


RIGHT = Way(1, 0)
LEFT = Way(-1, 0)
ABOVE = Way(0, -1)
BELOW = Way(0, 1)
ABOVE_RIGHT = Way(1, -1)
ABOVE_LEFT = Way(-1, -1)
BELOW_RIGHT = Way(1, 1)
BELOW_LEFT = Way(-1, 1)


class Spot(NamedTuple):
    """A label lies against (x, y), on the side that `way` points to. `lean` moves it down by a share of its width."""

    x: float
    y: float
    way: Way
    lean: float = 0.0


class _Obstacle(NamedTuple):
    """A line or a box, by its middle and the step from there to an end or a corner."""

    x: float
    y: float
    half_x: float
    half_y: float
    is_box: bool


def around(point: Point, *ways: Way) -> list[Spot]:
    """A spot a little way from the point, in each of those directions."""
    x, y = point
    spots = []
    for way in ways:
        step = _FROM_A_POINT / math.hypot(way.right, way.down)
        spots.append(Spot(x + step * way.right, y + step * way.down, way))
    return spots


def beside(start: Point, end: Point, first_side: int = 1) -> list[Spot]:
    """Spots near the middle of a line. Side 1 is above it or to its right, and side -1 is the other."""
    start_x, start_y = start
    end_x, end_y = end
    run = end_x - start_x
    fall = end_y - start_y
    is_shallow = abs(run) > 2 * abs(fall)
    # It is 1 for a line that falls to the right, -1 for one that rises, and 0 for an upright one.
    slant = float(np.sign(round(run) * fall))
    spots = []
    for share in _SHARES:
        x = start_x + share * run
        y = start_y + share * fall
        for side in first_side, -first_side:
            if is_shallow:
                # Half of the label overhangs the slope, and must clear it.
                lean = -side * abs(fall / run) / 2
                spots.append(Spot(x, y - side * _FROM_A_LINE, Way(right=0, down=-side), lean))
            else:
                spots.append(Spot(x + side * (_FROM_A_LINE + 2), y, Way(right=side, down=-side * slant)))
    return spots


class Labels:
    """The labels of one picture. Draw every line through `line` first. Then `put` the labels, the most needed first."""

    def __init__(self, pen: Pen, covered: QRectF | None = None) -> None:
        self.pen = pen
        self._obstacles: list[_Obstacle] = []
        self._scenery: list[_Obstacle] = []
        if covered:
            self.keep_off(covered)

    def line(self, points: Iterable[Point], colour: QColor, width: float) -> None:
        """Draw a line that no label may cross."""
        points = list(points)
        self.pen.stroke(points, colour, width)
        for (x, y), (next_x, next_y) in pairwise(points):
            middle_x = (x + next_x) / 2
            middle_y = (y + next_y) / 2
            half_x = (next_x - x) / 2
            half_y = (next_y - y) / 2
            self._obstacles.append(_Obstacle(middle_x, middle_y, half_x, half_y, is_box=False))

    def keep_off(self, box: QRectF) -> None:
        self._obstacles.append(_boxed(box))

    def keep_off_a_handle(self, point: Point) -> None:
        x, y = point
        self._obstacles.append(_Obstacle(x, y, _HANDLE, _HANDLE, is_box=True))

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
        """Write the first wording that has room, at the first spot that is free. Return whether any had room."""
        room = self.pen.area.adjusted(_EDGE, 1, -_EDGE, -1)
        for text in wordings:
            size = self.pen.room_for(text, (0, 0), TOP_LEFT).size()
            if size.width() > room.width() or size.height() > room.height():
                continue
            if box := self._free_box(spots, size, room):
                written = self.pen.text(text, (box.x, box.y), CENTRE, colour)
                self.keep_off(written.adjusted(-_BETWEEN, 0, _BETWEEN, 0))
                return True
        return False

    def _free_box(self, spots: Sequence[Spot], size: QSizeF, room: QRectF) -> _Obstacle | None:
        """The box at the first spot that touches nothing, or else at the first that touches only scenery."""
        on_scenery = None
        for spot in spots:
            box = _placed(spot, size, room)
            if _touches(box, self._obstacles, _CLEAR):
                continue
            if not _touches(box, self._scenery):
                return box
            if on_scenery is None:
                on_scenery = box
        return on_scenery

    def dimension(self, start: Point, end: Point, is_marked: bool) -> None:
        """Level or upright, with a tick at each end."""
        colours = self.pen.colours
        colour = colours.text if is_marked else colours.faint(0.55)
        width = 2.5 if is_marked else 1
        for points in dimension_lines(start, end):
            self.line(points, colour, width)


def _boxed(box: QRectF) -> _Obstacle:
    return _Obstacle(box.center().x(), box.center().y(), box.width() / 2, box.height() / 2, is_box=True)


def _placed(spot: Spot, size: QSizeF, room: QRectF) -> _Obstacle:
    """The box of a label that lies against the spot, as far as the room allows."""
    half_x = size.width() / 2
    half_y = size.height() / 2
    x = spot.x + spot.way.right * half_x
    y = spot.y + spot.way.down * half_y + spot.lean * size.width()
    x = min(max(x, room.left() + half_x), room.right() - half_x)
    y = min(max(y, room.top() + half_y), room.bottom() - half_y)
    return _Obstacle(x, y, half_x, half_y, is_box=True)


def _touches(box: _Obstacle, obstacles: Sequence[_Obstacle], clear: float = 0.0) -> bool:
    """Whether the box comes within `clear` of any obstacle.

    By the separating axis theorem, two shapes are apart if an upright, a level or the line itself parts them.
    """
    half_x = box.half_x + clear
    half_y = box.half_y + clear
    for other in obstacles:
        apart_x = box.x - other.x
        apart_y = box.y - other.y
        if abs(apart_x) >= half_x + abs(other.half_x) or abs(apart_y) >= half_y + abs(other.half_y):
            continue
        if other.is_box:
            return True
        # Both are measured at right angles to the line, and multiplied by half its length.
        middle_to_line = abs(other.half_x * apart_y - other.half_y * apart_x)
        middle_to_corner = half_x * abs(other.half_y) + half_y * abs(other.half_x)
        if middle_to_line <= middle_to_corner:
            return True
    return False
