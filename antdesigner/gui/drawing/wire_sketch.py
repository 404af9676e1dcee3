"""A wire from the side and from above, with the house, its supports, its ground and its current."""

import cmath
import math
from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor

from ...design.antennas.route import Line
from ...design.antennas.wire import Wire
from ...report.sheet.sizes import tape
from .pen import Pen, Point
from .scale import Frame, Handle, Look, dimension, fitted

_PERSON = 1.75
_HOUSE_DEPTH = 4.0
# Each view's second coordinate: up, or across.
VIEWS = {"side": 2, "plan": 1}


def frames(area: QRectF, em: float, wire: Wire) -> dict[str, Frame]:
    """The views side by side or one over the other, whichever draws larger. They share one scale."""
    points = [point for line in wire.lines + wire.ground_lines + _buried_lines(wire) for point in line]
    west, south, deep = (min(point[axis] for point in points) for axis in range(3))
    east, north, top = (max(point[axis] for point in points) for axis in range(3))
    west, east = min(west, -_HOUSE_DEPTH if _has_house(wire) else -1), max(east, 2)
    side = QRectF(west, min(deep, 0), east - west, max(top, _PERSON, _ridge(wire)) - min(deep, 0))
    plan = QRectF(west, min(south, -2), east - west, max(north, 2) - min(south, -2))
    margins = (2.8, 2.2, 2.6, 1.4)

    def arranged(first: QRectF, second: QRectF) -> dict[str, Frame]:
        rooms = {"side": (first, side), "plan": (second, plan)}
        scale = min(fitted(room, world, em, margins).scale for room, world in rooms.values())
        return {
            view: Frame(
                room.center().x() - scale * world.center().x(),
                room.center().y() + 0.4 * em + scale * world.center().y(),
                scale,
            )
            for view, (room, world) in rooms.items()
        }

    text = (margins[1] + margins[3]) * em
    split = text + (area.height() - 2 * text) * side.height() / (side.height() + plan.height())
    stacked = arranged(area.adjusted(0, 0, 0, split - area.height()), area.adjusted(0, split, 0, 0))
    beside = arranged(area.adjusted(0, 0, -area.width() / 2, 0), area.adjusted(area.width() / 2, 0, 0, 0))
    return max(stacked, beside, key=lambda each: each["side"].scale)


def handles(area: QRectF, em: float, wire: Wire, look: Look) -> list[Handle]:
    """The set moves only up and down, so it has no handle in the plan."""
    return [
        Handle(number, view, frame, (point[0], point[VIEWS[view]]))
        for view, frame in frames(area, em, look.fitted or wire).items()
        for number, point in enumerate(wire.route)
        if view == "side" or (number and (wire.shape == "path" or point[0]))
    ]


def draw(pen: Pen, wire: Wire, look: Look) -> None:
    views = frames(pen.area, pen.em, look.fitted or wire)
    _backdrop(pen, wire, views)
    for view, frame in views.items():
        _conductors(pen, wire, look, frame, VIEWS[view])
    _labels(pen, wire, look, views)


def _has_house(wire: Wire) -> bool:
    return wire.set_position[2] > 0.5


def _ridge(wire: Wire) -> float:
    return wire.set_position[2] + 3 if _has_house(wire) else 0


def _buried_lines(wire: Wire) -> list[Line]:
    ground, x = wire.ground, -wire.ground.lead_length * (wire.ground.kind == "radiator")
    lines: list[Line] = [((0, 0, 0), (0, 0, -ground.rod_length))] * ground.has_hub_rod
    if ground.kind == "rod":
        places = [ground.spacing * (each - (ground.count - 1) / 2) for each in range(ground.count)]
        return [
            ((places[0], 0, 0), (places[-1], 0, 0)),
            *(((each, 0, 0), (each, 0, -ground.length)) for each in places),
        ]
    if ground.is_buried:
        count, hub = ground.count if ground.matters("count") else 1, (x, 0, -ground.depth)
        tips = (cmath.rect(ground.length, 2 * math.pi * each / count) for each in range(count))
        lines += [((x, 0, 0), hub), *((hub, (x + tip.real, tip.imag, hub[2])) for tip in tips)]
    return lines


def _backdrop(pen: Pen, wire: Wire, views: dict[str, Frame]) -> None:
    side, plan, grey = views["side"], views["plan"], pen.colours.faint(0.12)
    is_stacked, soil = abs(side.left - plan.left) < 1, pen.colours.loss("ground")
    soil.setAlpha(60)
    deepest = min([0, *(end[2] for _, end in _buried_lines(wire))])
    width = pen.area.width() if is_stacked else pen.area.width() / 2 - 4
    pen.box(QRectF(pen.area.left(), side.bottom, width, max(-deepest * side.scale + 4, 0.8 * pen.em)), soil)
    faint = pen.colours.faint(0.6)
    pen.text("From the side", (pen.area.left() + 4, pen.area.top() + 2), (0, 0), faint)
    corner = (
        (pen.area.left() + 4, side.bottom - deepest * side.scale + pen.em)
        if is_stacked
        else (pen.area.center().x() + 4, pen.area.top() + 2)
    )
    pen.text("From above", corner, (0, 0), faint)
    if _has_house(wire):
        eaves, back = _ridge(wire) - 1.5, -_HOUSE_DEPTH
        pen.fill(
            [side.at(*each) for each in ((0, 0), (0, eaves), (back / 2, eaves + 1.5), (back, eaves), (back, 0))], grey
        )
        pen.fill([plan.at(*each) for each in ((0, -2), (0, 2), (back, 2), (back, -2))], grey)
        sill = wire.set_position[2]
        pen.box(QRectF(QPointF(*side.at(-1.2, sill + 1.1)), QPointF(*side.at(0, sill - 0.1))), pen.colours.background)
    for x, _, z in {end for _, end in wire.lines}:
        if not wire.is_indoors and (x or not _has_house(wire)):
            pen.line([side.at(x, 0), side.at(x, z)], pen.colours.faint(0.2), 3)
    _person(pen, side.at(max(1.5, 0.6 * max(point[0] for point in wire.route)), 0), side.scale)


def _conductors(pen: Pen, wire: Wire, look: Look, frame: Frame, second: int) -> None:
    def at(point: Sequence[float]) -> Point:
        return frame.at(point[0], point[second])

    shade = QColor(look.colour)
    shade.setAlpha(55)
    for points, sizes in (look.current or ())[:40]:
        placed = np.column_stack(frame.at(points[:, 0], points[:, second]))
        if (length := math.dist(placed[0], placed[-1])) > 2:
            aside = 0.4 * pen.em * sizes[:, None] * (placed[-1] - placed[0])[::-1] * (1, -1) / length
            pen.fill(np.vstack([placed + aside, (placed - aside)[::-1]]).tolist(), shade)
    is_marked = look.marked.startswith("ground")
    for line in wire.ground_lines + _buried_lines(wire):
        pen.line(map(at, line), pen.colours.faint(1 if is_marked else 0.65), 2.5 if is_marked else 1.2)
    for line in wire.lines:
        pen.line(map(at, line), look.colour, 2)
    x, y = at(wire.set_position)
    pen.box(QRectF(x - 4, y - 4, 8, 8), look.colour)


def _labels(pen: Pen, wire: Wire, look: Look, views: dict[str, Frame]) -> None:
    def show(length: float) -> str:
        return tape(length, look.imperial)

    side, plan, taken = views["side"], views["plan"], list[QRectF]()

    def label(text: str, place: Point, anchor: Point) -> None:
        """Left out where another stands already."""
        if not any(pen.room_for(text, place, anchor).intersects(each) for each in taken):
            taken.append(pen.text(text, place, anchor, pen.colours.faint(0.85)))

    x, y = side.at(0, wire.set_position[2])
    # The lead to a radiator runs to the left, so the label goes above it.
    is_level = _has_house(wire) and wire.ground.kind != "radiator"
    label("set" + f" {show(wire.set_position[2])}" * _has_house(wire), (x - 9, y), (1, 0.5 if is_level else 1))
    for number, (along, across, up) in reversed(list(enumerate(wire.route))[1:]):
        x, y = side.at(along, up)
        label(f"{number}: " * (wire.shape == "path") + show(up), (x, y - 7), (0.5, 1))
        if wire.shape == "path":
            x, y = plan.at(along, across)
            label(str(number), (x, y - 7), (0.5, 1))
    if wire.matters("span"):
        ends = [
            plan.at(end[0], 0)[0]
            for end in (min(line[1] for line in wire.lines) if wire.shape == "t" else (0,), wire.route[-1])
        ]
        y = plan.bottom + 0.8 * pen.em
        dimension(pen, (ends[0], y), (ends[1], y), show(wire.span), (0.5, 0), look.marked == "span")
    summary = f"{show(wire.total_length)} of wire" + "; shaded: its current" * bool(look.current)
    pen.text(summary, (pen.area.right() - 4, pen.area.bottom() - 1), (1, 1), pen.colours.faint(0.7))


def _person(pen: Pen, feet: Point, scale: float) -> None:
    (x, y), size, grey = feet, _PERSON * scale, pen.colours.faint(0.45)
    pen.circle((x, y - 0.92 * size), 0.08 * size, grey)
    for spread, joint, end in (0.1, 0.45, 0), (0.14, 0.8, 0.48), (0, 0.85, 0.45):
        pen.line(
            [(x - spread * size, y - end * size), (x, y - joint * size), (x + spread * size, y - end * size)],
            grey,
            max(1, 0.05 * size),
        )
