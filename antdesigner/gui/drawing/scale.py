"""Drawing to scale: the map from metres to the page, dimensions, and what can be dragged."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor

from ...design.antennas.antenna import Antenna
from ...physics.constants import Array
from .pen import Point

# In pixels: how far the tick at each end of a dimension stands out from its line.
_TICK = 3
# It keeps a drawing that has no room from a division by zero.
LEAST_SCALE = 1e-6


class Frame(NamedTuple):
    """Metres to the page, with the second coordinate upward. The origin is at (`left`, `bottom`) on the page."""

    left: float
    bottom: float
    scale: float

    def at(self, x: float, y: float) -> Point:
        return self.left + self.scale * x, self.bottom - self.scale * y

    def x_of(self, along: float) -> float:
        return self.left + self.scale * along

    def y_of(self, up: float) -> float:
        return self.bottom - self.scale * up

    def box(self, *, west: float, east: float, low: float, high: float) -> QRectF:
        top_left = QPointF(self.x_of(west), self.y_of(high))
        bottom_right = QPointF(self.x_of(east), self.y_of(low))
        return QRectF(top_left, bottom_right).normalized()

    def metres(self, on_page: Point) -> Point:
        x, y = on_page
        return (x - self.left) / self.scale, (self.bottom - y) / self.scale


class Handle(NamedTuple):
    """Something to drag. `place` is in the metres of `frame`.

    On a wire, `point` is its number along the route, 0 being the set. On a loop, 1 is the side and 2 is the foot.
    """

    point: int
    view: str
    frame: Frame
    place: Point

    @property
    def on_page(self) -> Point:
        return self.frame.at(*self.place)


class Look(NamedTuple):
    """How an antenna is to be drawn."""

    colour: QColor
    imperial: bool
    # The key of the input that is being edited.
    marked: str = ""
    # For each straight part of a wire: points along it, and the size of the current at each.
    current: Sequence[tuple[Array, Array]] | None = None
    # The antenna that sets the scale, if it is not the drawn one. So the picture holds still during a drag.
    fitted: Antenna | None = None
    # For a wire: "side" or "plan".
    view: str = "side"
    # A part of the page where no label may go.
    covered: QRectF | None = None
    # Whether the points of a path are labelled with their numbers.
    is_numbered: bool = True


class Margins(NamedTuple):
    """In lines of text."""

    left: float
    top: float
    right: float
    bottom: float


def frame_to_fit(area: QRectF, world: QRectF, em: float, margins: Margins) -> Frame:
    """The frame that shows `world`, a box in metres, as large as it can be in the middle of the area."""
    room = area.adjusted(margins.left * em, margins.top * em, -margins.right * em, -margins.bottom * em)
    scale = min(room.width() / world.width(), room.height() / world.height())
    scale = max(scale, LEAST_SCALE)
    left = room.center().x() - scale * world.center().x()
    bottom = room.center().y() + scale * world.center().y()
    return Frame(left, bottom, scale)


def dimension_lines(start: Point, end: Point) -> list[list[Point]]:
    """A level or an upright line, and a tick across each of its ends."""
    _, start_y = start
    _, end_y = end
    if start_y == end_y:
        ticks = [[(x, y - _TICK), (x, y + _TICK)] for x, y in (start, end)]
    else:
        ticks = [[(x - _TICK, y), (x + _TICK, y)] for x, y in (start, end)]
    return [[start, end], *ticks]
