"""Drawing to scale: the map from metres to the page, dimensions, and what can be dragged."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor

from ...physics.constants import Array
from .pen import Pen, Point


class Frame(NamedTuple):
    """Metres to the page, with the second coordinate upward."""

    left: float
    bottom: float
    scale: float

    def at(self, x: Any, y: Any) -> Point:
        return self.left + self.scale * x, self.bottom - self.scale * y

    def box(self, west: float, low: float, east: float, high: float) -> QRectF:
        return QRectF(QPointF(*self.at(west, high)), QPointF(*self.at(east, low))).normalized()

    def metres(self, place: Point) -> Point:
        return (place[0] - self.left) / self.scale, (self.bottom - place[1]) / self.scale


class Handle(NamedTuple):
    """Something to drag. `point` is its number on a wire, 0 being the set; `place` is in the metres of `frame`."""

    point: int
    view: str
    frame: Frame
    place: Point

    @property
    def on_page(self) -> Point:
        return self.frame.at(*self.place)


class Look(NamedTuple):
    """`marked` is the key being edited.

    `current` is as the kind gives it. `fitted` sets the scale, if not the drawn one. `view` is a wire's: "side" or
    "plan". No label goes in the part of the page that is `covered`. A path's points have their numbers if it
    `is_numbered`.
    """

    colour: QColor
    imperial: bool
    marked: str = ""
    current: Sequence[tuple[Array, Array]] | None = None
    fitted: Any = None
    view: str = "side"
    covered: QRectF | None = None
    is_numbered: bool = True


def fitted(area: QRectF, world: QRectF, em: float, margins: tuple[float, float, float, float]) -> Frame:
    """Margins are left, top, right and bottom, in lines of text."""
    left, top, right, bottom = (each * em for each in margins)
    room = area.adjusted(left, top, -right, -bottom)
    scale = max(min(room.width() / world.width(), room.height() / world.height()), 1e-6)
    return Frame(room.center().x() - scale * world.center().x(), room.center().y() + scale * world.center().y(), scale)


def dimension(pen: Pen, start: Point, end: Point, text: str, anchor: Point, marked: bool) -> None:
    colour = pen.colours.text if marked else pen.colours.faint(0.6)
    dx, dy = (0, 3) if start[1] == end[1] else (3, 0)
    for points in [start, end], *([(x - dx, y - dy), (x + dx, y + dy)] for x, y in (start, end)):
        pen.line(points, colour, 2.5 if marked else 1)
    middle = (start[0] + end[0]) / 2 + 8 * (0.5 - anchor[0]), (start[1] + end[1]) / 2 + 4 * (0.5 - anchor[1])
    pen.text(text, middle, anchor, pen.colours.text if marked else pen.colours.faint(0.8))
