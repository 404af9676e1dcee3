"""Labels that find a free spot: none crosses a line or another label, and one that has no room is left out."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QRectF, QSizeF
from PySide6.QtGui import QColor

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
        room = self.pen.area.adjusted(_EDGE, 1, -_EDGE, -1)
        for text in wordings:
            size = self.pen.room_for(text, (0, 0), (0, 0)).size()
            if size.width() > room.width() or size.height() > room.height():
                continue
            if box := self._free_box(spots, size, room):
                written = self.pen.text(text, (box.x, box.y), (0.5, 0.5), colour)
                self.keep_off(written.adjusted(-_BETWEEN, 0, _BETWEEN, 0))
                return True
        return False

    def _free_box(self, spots: Sequence[Spot], size: QSizeF, room: QRectF) -> _Obstacle | None:
        """One that lies on no scenery is better."""
        on_scenery = None
        for spot in spots:
            box = _placed(spot, size, room)
            if _touches(box, self._obstacles, _CLEAR):
                continue
            if not _touches(box, self._scenery):
                return box
            on_scenery = on_scenery or box
        return on_scenery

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


def _placed(spot: Spot, size: QSizeF, room: QRectF) -> _Obstacle:
    """The box of a label that lies against the spot, as far as the room allows."""
    half_x = size.width() / 2
    half_y = size.height() / 2
    x = spot.x + spot.way_x * half_x
    y = spot.y + spot.way_y * half_y + spot.lean * size.width()
    x = min(max(x, room.left() + half_x), room.right() - half_x)
    y = min(max(y, room.top() + half_y), room.bottom() - half_y)
    return _Obstacle(x, y, half_x, half_y, True)


def _touches(box: _Obstacle, obstacles: Sequence[_Obstacle], clear: float = 0.0) -> bool:
    """Two shapes are apart if an upright, a level or the line itself parts them."""
    half_x = box.half_x + clear
    half_y = box.half_y + clear
    for other in obstacles:
        apart_x = box.x - other.x
        apart_y = box.y - other.y
        if abs(apart_x) >= half_x + abs(other.half_x) or abs(apart_y) >= half_y + abs(other.half_y):
            continue
        off_the_line = abs(other.half_x * apart_y - other.half_y * apart_x)
        if other.is_box or off_the_line <= half_x * abs(other.half_y) + half_y * abs(other.half_x):
            return True
    return False
