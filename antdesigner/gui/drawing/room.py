"""An indoor wire from the side and from above, with its heights from the floor."""

from PySide6.QtCore import QRectF

from ...design.antennas.route import Point as Place
from ...design.antennas.wire import Wire
from ...report.sheet.antennas.wire import datum_of
from ...report.sheet.sizes import tape
from .pen import Pen, Point
from .scale import Frame, Look, fitted


def draw_room(pen: Pen, wire: Wire, look: Look) -> None:
    floor = datum_of(wire)
    points = list(dict.fromkeys(point for line in wire.lines for point in line))
    along, across, _ = zip(*points, strict=True)
    west = min(along) - 0.3
    width = max(along) - min(along) + 0.6
    halves = [pen.area.adjusted(0, 0, -pen.area.width() / 2, 0), pen.area.adjusted(pen.area.width() / 2, 0, 0, 0)]
    margins = (3, 3, 3, 1.5)
    side = fitted(halves[0], QRectF(west, 0, width, wire.top - floor + 0.1), pen.em, margins)
    plan = fitted(halves[1], QRectF(west, min(across) - 0.3, width, max(across) - min(across) + 0.6), pen.em, margins)
    for half, title in zip(halves, ("From the side", "From above"), strict=True):
        pen.text(title, (half.left() + 4, half.top() + 2), (0, 0), pen.colours.faint(0.6))
    pen.box(QRectF(halves[0].left(), side.bottom, halves[0].width() - 12, 1.2 * pen.em), pen.colours.faint(0.12))
    pen.text("floor", (halves[0].left() + 4, side.bottom + 0.6 * pen.em), (0, 0.5))

    def from_the_side(point: Place) -> Point:
        return side.at(point[0], point[2] - floor)

    for line in wire.lines:
        pen.line(map(from_the_side, line), look.colour, 2)
        pen.line([_from_above(plan, each) for each in line], look.colour, 2)
    taken: list[QRectF] = []
    for number, point in enumerate(points):
        name = str(number) if wire.shape == "path" else ""
        if number == 0:
            name = "set"
        height = tape(point[2] - floor, look.imperial)
        _mark(pen, from_the_side(point), f"{name}: {height}" if name else height, look, taken)
        _mark(pen, _from_above(plan, point), name, look, taken)


def _from_above(plan: Frame, point: Place) -> Point:
    return plan.at(point[0], point[1])


def _mark(pen: Pen, place: Point, label: str, look: Look, taken: list[QRectF]) -> None:
    """Its label goes in the first free corner. The steps give every height in any case."""
    x, y = place
    pen.circle(place, 3, look.colour)
    for at, anchor in ((x + 5, y - 4), (0, 1)), ((x - 5, y - 4), (1, 1)), ((x + 5, y + 4), (0, 0)):
        if label and not any(pen.room_for(label, at, anchor).intersects(each) for each in taken):
            taken.append(pen.text(label, at, anchor))
            return
