"""A wire's ground, drawn as what it is, and its name."""

import math
from itertools import pairwise, product
from typing import NamedTuple

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor

from ....design.antennas.ground import Ground
from ....design.antennas.route import Line, Point, height_of
from ....design.antennas.wire import Wire
from ....design.inputs.numbers import counted
from ....design.inputs.units import RESISTANCE
from ....report.sheet.sizes import tape
from ..scale import Look
from .labels import (
    ABOVE,
    ABOVE_LEFT,
    ABOVE_RIGHT,
    BELOW,
    BELOW_LEFT,
    BELOW_RIGHT,
    LEFT,
    RIGHT,
    Labels,
    Spot,
    around,
    beside,
)
from .place import along_of, along_the_skirting, place_of, radiator_at
from .wire_views import Plan, Side

# On the soil, beneath the set.
_HUB = (0.0, 0.0, 0.0)
_KINDS_WITH_ARMS = ("counterpoise", "radials", "water-pipe")
# More arms than these would blot the picture, or hide behind one another.
_MOST_ARMS_FROM_ABOVE = 16
_MOST_ARMS_FROM_THE_SIDE = 2
# In pixels. A ground that is being edited is drawn bolder.
_WIRE_WIDTH = 1.3
_BAR_WIDTH = 3.0
_BAR_END_RADIUS = 3.5
_BOLDER = 1.2
_RADIATOR_FINS = 5
# In metres.
_RADIATOR_WIDTH = 0.8


class _Parts(NamedTuple):
    """`wires` are leads, radials and arms. `bars` are rods and pipes."""

    wires: list[Line]
    bars: list[Line]


def draw_ground(labels: Labels, wire: Wire, view: Side | Plan, look: Look) -> list[Spot]:
    """Draw the ground, and return the spots where its name may go."""
    pen = labels.pen
    ground = wire.ground
    is_marked = look.marked.startswith("ground")
    colour = pen.colours.text if is_marked else pen.colours.faint(0.58)
    bolder = _BOLDER if is_marked else 0.0
    most_arms = _MOST_ARMS_FROM_ABOVE if isinstance(view, Plan) else _MOST_ARMS_FROM_THE_SIDE
    parts = _parts(wire, most_arms)
    for start, end in parts.wires:
        labels.line([view.at(start), view.at(end)], colour, _WIRE_WIDTH + bolder)
    for start, end in parts.bars:
        labels.line([view.at(start), view.at(end)], colour, _BAR_WIDTH + bolder)
        is_seen_end_on = view.at(start) == view.at(end)
        if is_seen_end_on:
            pen.circle(view.at(start), _BAR_END_RADIUS + bolder, colour)
    if ground.kind == "radiator":
        radiator = _draw_radiator(labels, wire, view)
        return _spots_by_the_radiator(labels, radiator, view)
    if isinstance(view, Plan):
        return _spots_from_above(labels, ground, view)
    if ground.kind in ("measured", "perfect"):
        _draw_earth_symbol(labels, view, colour, _WIRE_WIDTH + bolder)
    return _spots_from_the_side(labels, wire, parts, view)


def _draw_earth_symbol(labels: Labels, side: Side, colour: QColor, width: float) -> None:
    """For a ground that has no shape."""
    x, y = side.at(_HUB)
    labels.line([(x, y), (x, y + 6)], colour, width)
    for half_width, down in (8, 6), (5, 10), (2, 14):
        labels.line([(x - half_width, y + down), (x + half_width, y + down)], colour, width)


def ground_wordings(ground: Ground, imperial: bool) -> list[str]:
    """The ways to label the ground, the fullest first."""
    if ground.kind == "none":
        return ["no ground"]
    if ground.kind == "perfect":
        return ["perfect ground", "ground"]
    if ground.kind == "measured":
        return [f"ground, {RESISTANCE.show(ground.resistance)}", "ground"]
    if ground.kind == "radiator":
        return ["radiator or tap", "radiator"]
    name = _name(ground)
    return [f"{name}, {tape(ground.length, imperial)}", name]


def _name(ground: Ground) -> str:
    if ground.kind == "water-pipe":
        return "water pipe"
    if ground.kind == "counterpoise":
        return "counterpoise"
    if ground.kind == "rod":
        return "rod" if ground.count == 1 else counted(ground.count, "rod")
    if ground.count == 1:
        return "wire on the soil" if ground.lies_on_soil else "buried wire"
    return counted(ground.count, "radial")


def _parts(wire: Wire, most_arms: int) -> _Parts:
    ground = wire.ground
    if ground.kind == "none":
        return _Parts(wires=[], bars=[])
    if ground.kind == "radiator":
        return _radiator_parts(wire)
    if ground.kind in _KINDS_WITH_ARMS:
        return _arm_parts(wire, most_arms)
    lead = wire.set_position, (0.0, 0.0, ground.arm_height)
    if ground.kind != "rod":
        return _Parts(wires=[lead], bars=[])
    middle = (ground.count - 1) / 2
    alongs = [ground.spacing * (number - middle) for number in range(ground.count)]
    rods = [((along, 0.0, 0.0), (along, 0.0, -ground.length)) for along in alongs]
    across_their_tops = (alongs[0], 0.0, 0.0), (alongs[-1], 0.0, 0.0)
    return _Parts(wires=[lead, across_their_tops], bars=rods)


def _radiator_parts(wire: Wire) -> _Parts:
    """A lead to the radiator, and a pipe that goes down from it and away under the soil."""
    ground = wire.ground
    along = radiator_at(wire)
    tap = (along, 0.0, height_of(wire.set_position))
    bend = (along, 0.0, -ground.depth)
    far_end = (along - ground.length, 0.0, -ground.depth)
    return _Parts(wires=[(wire.set_position, tap)], bars=[(tap, bend), (bend, far_end)])


def _arm_parts(wire: Wire, most_arms: int) -> _Parts:
    """For a counterpoise, radials or a water pipe."""
    ground = wire.ground
    centre = (0.0, 0.0, _arm_level(ground))
    arms: list[Line] = []
    for tip in _tips(ground, most_arms):
        arms += pairwise([centre, *_corners(wire, tip)])
    if ground.is_a_pipe:
        lead = wire.set_position, (0.0, 0.0, ground.arm_height)
        return _Parts(wires=[lead], bars=[(_HUB, centre), *arms])
    rods = [(_HUB, (0.0, 0.0, -ground.rod_length))] if ground.has_hub_rod else []
    return _Parts(wires=[(wire.set_position, centre), *arms], bars=rods)


def _corners(wire: Wire, tip: Point) -> list[Point]:
    """The points that an arm passes through on its way to `tip`. An arm that lies in the room stays in it."""
    place = place_of(wire)
    if place.room and wire.ground.kind == "counterpoise" and height_of(tip) >= place.floor:
        return along_the_skirting(place.room, tip)
    return [tip]


def _arm_level(ground: Ground) -> float:
    """The height of the arms, which is negative if they are buried."""
    return ground.arm_height if ground.arm_height else -ground.depth


def _tips(ground: Ground, most: int) -> list[Point]:
    """The far ends of at most `most` arms, picked evenly from all of them."""
    count = 1 if ground.is_a_pipe else ground.count
    drawn = min(count, most)
    picked = [number * count // drawn for number in range(drawn)]
    angles = [2 * math.pi * arm / count for arm in picked]
    up = _arm_level(ground)
    return [(ground.length * math.cos(angle), ground.length * math.sin(angle), up) for angle in angles]


def _draw_radiator(labels: Labels, wire: Wire, view: Side | Plan) -> QRectF:
    """Draw its fins, and return the box that they take."""
    pen = labels.pen
    x, y = view.at((radiator_at(wire), 0.0, height_of(wire.set_position)))
    width = max(_RADIATOR_WIDTH * view.frame.scale, 14)
    if isinstance(view, Side):
        height = 0.7 * width
        top = y - 2
    else:
        height = 0.3 * width
        top = y - height / 2
    whole = QRectF(x - width / 2, top, width, height)
    pitch = width / _RADIATOR_FINS
    pen.box(whole, pen.colours.background)
    for number in range(_RADIATOR_FINS):
        fin = QRectF(whole.left() + (number + 0.1) * pitch, top, 0.8 * pitch, height)
        pen.rounded(fin, pen.colours.faint(0.5), radius=2)
    labels.keep_off(whole)
    return whole


def _spots_by_the_radiator(labels: Labels, radiator: QRectF, view: Side | Plan) -> list[Spot]:
    middle = radiator.center().x()
    top = radiator.top()
    spots = [
        Spot(middle, top - 3, ABOVE),
        Spot(radiator.right(), top - 3, ABOVE_LEFT),
        Spot(radiator.left(), top - 3, ABOVE_RIGHT),
        Spot(middle, top - 8, ABOVE),
        Spot(radiator.left() - 10, top - 8, ABOVE_RIGHT),
        Spot(radiator.left() - 4, radiator.center().y(), LEFT),
        Spot(middle + 5, radiator.bottom() + 3, BELOW_RIGHT),
    ]
    if isinstance(view, Side):
        spots += _spots_in_the_soil(labels, view, middle)
    return spots


def _spots_from_the_side(labels: Labels, wire: Wire, parts: _Parts, side: Side) -> list[Spot]:
    ground = wire.ground
    spots = []
    if ground.kind in _KINDS_WITH_ARMS:
        (tip,) = _tips(ground, most=1)
        first_corner, *_ = _corners(wire, tip)
        # The name goes above a counterpoise, and beneath what is on the soil or in it.
        first_side = 1 if ground.kind == "counterpoise" else -1
        spots = _spots_beside_an_arm(labels, side, first_corner, first_side)
    if ground.kind == "none":
        spots = around(side.at(wire.set_position), BELOW_RIGHT, BELOW_LEFT, BELOW)
    last_rod = max((along_of(start) for start, _ in parts.bars), default=0.0)
    return spots + _spots_in_the_soil(labels, side, side.frame.x_of(last_rod))


def _spots_from_above(labels: Labels, ground: Ground, plan: Plan) -> list[Spot]:
    if ground.kind not in _KINDS_WITH_ARMS:
        return around(plan.at(_HUB), BELOW_LEFT, BELOW_RIGHT, ABOVE_LEFT, ABOVE_RIGHT, LEFT, BELOW, RIGHT)
    if ground.is_a_pipe or ground.count == 1:
        # It hides beneath the wire, which would seem to have its name.
        return []
    tips = _tips(ground, _MOST_ARMS_FROM_ABOVE)
    down_the_page = tips[3 * len(tips) // 4]
    spots = _spots_beside_an_arm(labels, plan, down_the_page, first_side=1)
    area = labels.pen.area
    bottom_corner = Spot(area.left() + 6, area.bottom() - 3, ABOVE_RIGHT)
    top_corner = Spot(area.left() + 6, area.top() + 3, BELOW_RIGHT)
    return [*spots, bottom_corner, top_corner]


def _spots_beside_an_arm(labels: Labels, view: Side | Plan, tip: Point, first_side: int) -> list[Spot]:
    """Beside as much of the arm as is in the picture."""
    area = labels.pen.area
    start = view.at((0.0, 0.0, height_of(tip)))
    x, y = view.at(tip)
    x = min(max(x, area.left()), area.right())
    y = min(y, area.bottom())
    return beside(start, (x, y), first_side)


def _spots_in_the_soil(labels: Labels, side: Side, x: float) -> list[Spot]:
    """On both sides of `x`, the nearest and the shallowest first."""
    em = labels.pen.em
    distances = 12, 3 * em, 6 * em
    depths = 3, 8, 0.9 * em
    spots = []
    for distance, depth in product(distances, depths):
        spots.append(Spot(x + distance, side.soil + depth, BELOW_RIGHT))
        spots.append(Spot(x - distance, side.soil + depth, BELOW_LEFT))
    return spots
