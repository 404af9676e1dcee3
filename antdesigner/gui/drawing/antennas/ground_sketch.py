"""A wire's ground, drawn as what it is, and its name."""

import math
from itertools import pairwise, product
from typing import NamedTuple

from PySide6.QtCore import QRectF

from ....design.antennas.ground import Ground
from ....design.antennas.route import Line, Point
from ....design.antennas.wire import Wire
from ....design.inputs.numbers import counted
from ....design.inputs.units import RESISTANCE
from ....report.sheet.sizes import tape
from ..scale import Look
from .labels import BELOW, CORNERS, LEFT, RIGHT, Labels, Spot, around, beside
from .place import along_the_skirting, place_of, radiator_at
from .wire_views import Plan, Side

_HUB = (0.0, 0.0, 0.0)
_LEVEL = ("counterpoise", "radials", "water-pipe")
_FINS = 5
_MOST_ARMS = 16


class _Parts(NamedTuple):
    """`wires` are leads, radials and arms. `bars` are rods and pipes."""

    wires: list[Line]
    bars: list[Line]


def draw_ground(labels: Labels, wire: Wire, view: Side | Plan, look: Look) -> list[Spot]:
    """Gives the spots for its name."""
    pen = labels.pen
    ground = wire.ground
    is_marked = look.marked.startswith("ground")
    colour = pen.colours.text if is_marked else pen.colours.faint(0.58)
    extra = 1.2 if is_marked else 0.0
    parts = _parts(wire, _MOST_ARMS if isinstance(view, Plan) else 2)
    for lines, width in (parts.wires, 1.3), (parts.bars, 3.0):
        for start, end in lines:
            ends = view.at(start), view.at(end)
            labels.line(ends, colour, width + extra)
            if ends[0] == ends[1] and width > 2:
                pen.circle(ends[0], 3.5 + extra, colour)
    if ground.kind == "radiator":
        return _radiator(labels, wire, view)
    if ground.kind in ("measured", "perfect") and isinstance(view, Side):
        x, y = view.at(_HUB)
        labels.line([(x, y), (x, y + 6)], colour, 1.3 + extra)
        for half, down in (8, 6), (5, 10), (2, 14):
            labels.line([(x - half, y + down), (x + half, y + down)], colour, 1.3 + extra)
    if isinstance(view, Plan):
        return _spots_from_above(labels, ground, view)
    return _spots_from_the_side(labels, wire, parts, view)


def ground_wordings(ground: Ground, imperial: bool) -> list[str]:
    """The fullest first."""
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
    if ground.kind == "radiator":
        along = radiator_at(wire)
        tap = (along, 0.0, wire.set_position[2])
        bend = (along, 0.0, -ground.depth)
        return _Parts([(wire.set_position, tap)], [(tap, bend), (bend, (along - ground.length, 0.0, -ground.depth))])
    lead = wire.set_position, (0.0, 0.0, ground.arm_height)
    wires = [] if ground.kind == "none" else [lead]
    if ground.kind == "rod":
        alongs = [ground.spacing * (each - (ground.count - 1) / 2) for each in range(ground.count)]
        joint = (alongs[0], 0.0, 0.0), (alongs[-1], 0.0, 0.0)
        return _Parts([*wires, joint], [((each, 0.0, 0.0), (each, 0.0, -ground.length)) for each in alongs])
    if ground.kind not in _LEVEL:
        return _Parts(wires, [])
    hub = (0.0, 0.0, _level(ground))
    arms = [arm for tip in _tips(ground, most_arms) for arm in pairwise([hub, *_corners(wire, tip)])]
    if ground.is_a_pipe:
        return _Parts(wires, [(_HUB, hub), *arms])
    rods = [(_HUB, (0.0, 0.0, -ground.rod_length))] if ground.has_hub_rod else []
    return _Parts([(wire.set_position, hub), *arms], rods)


def _corners(wire: Wire, tip: Point) -> list[Point]:
    """An arm that lies in the room stays in it."""
    place = place_of(wire)
    is_in_the_room = wire.ground.kind == "counterpoise" and tip[2] >= place.floor
    return along_the_skirting(place.room, tip) if place.room and is_in_the_room else [tip]


def _level(ground: Ground) -> float:
    return ground.arm_height or -ground.depth


def _tips(ground: Ground, most: int) -> list[Point]:
    """Of more than `most`, the rest would only hide behind these, or blot the picture."""
    count = 1 if ground.is_a_pipe else ground.count
    drawn = min(count, most)
    angles = [2 * math.pi * (each * count // drawn) / count for each in range(drawn)]
    return [(ground.length * math.cos(each), ground.length * math.sin(each), _level(ground)) for each in angles]


def _radiator(labels: Labels, wire: Wire, view: Side | Plan) -> list[Spot]:
    pen = labels.pen
    x, y = view.at((radiator_at(wire), 0.0, wire.set_position[2]))
    width = max(0.8 * view.frame.scale, 14)
    height = 0.7 * width if isinstance(view, Side) else 0.3 * width
    top = y - 2 if isinstance(view, Side) else y - height / 2
    whole = QRectF(x - width / 2, top, width, height)
    pitch = width / _FINS
    pen.box(whole, pen.colours.background)
    for fin in range(_FINS):
        pen.rounded(QRectF(whole.left() + (fin + 0.1) * pitch, top, 0.8 * pitch, height), pen.colours.faint(0.5), 2)
    labels.keep_off(whole)
    spots = [Spot(x, top - 3, 0, -1), Spot(whole.right(), top - 3, -1, -1), Spot(whole.left(), top - 3, 1, -1)]
    spots += [Spot(x, top - 8, 0, -1), Spot(whole.left() - 10, top - 8, 1, -1)]
    spots += [Spot(whole.left() - 4, whole.center().y(), -1, 0), Spot(x + 5, whole.bottom() + 3, 1, 1)]
    if isinstance(view, Side):
        spots += _in_the_soil(labels, view, x)
    return spots


def _spots_from_the_side(labels: Labels, wire: Wire, parts: _Parts, side: Side) -> list[Spot]:
    ground = wire.ground
    spots = []
    if ground.kind in _LEVEL:
        end = _corners(wire, _tips(ground, 1)[0])[0]
        spots = _beside_an_arm(labels, side, end, way=1 if ground.kind == "counterpoise" else -1)
    if ground.kind == "none":
        spots = around(side.at(wire.set_position), ((1, 1), (-1, 1), BELOW))
    last_rod = max((start[0] for start, _ in parts.bars), default=0.0)
    return spots + _in_the_soil(labels, side, side.at((last_rod, 0.0, 0.0))[0])


def _spots_from_above(labels: Labels, ground: Ground, plan: Plan) -> list[Spot]:
    """A pipe or a single arm hides beneath the wire, which would seem to have its name."""
    if ground.kind not in _LEVEL:
        return around(plan.at(_HUB), (*reversed(CORNERS), LEFT, BELOW, RIGHT))
    if ground.is_a_pipe or ground.count == 1:
        return []
    tips = _tips(ground, _MOST_ARMS)
    area = labels.pen.area
    spots = _beside_an_arm(labels, plan, tips[3 * len(tips) // 4], way=1)
    return [*spots, Spot(area.left() + 6, area.bottom() - 3, 1, -1), Spot(area.left() + 6, area.top() + 3, 1, 1)]


def _beside_an_arm(labels: Labels, view: Side | Plan, tip: Point, way: int) -> list[Spot]:
    """Beside as much of it as is in the picture."""
    area = labels.pen.area
    x, y = view.at(tip)
    end = min(max(x, area.left()), area.right()), min(y, area.bottom())
    return beside(view.at((0.0, 0.0, tip[2])), end, way)


def _in_the_soil(labels: Labels, side: Side, x: float) -> list[Spot]:
    depths = 3, 8, 0.9 * labels.pen.em
    steps = 12, 3 * labels.pen.em, 6 * labels.pen.em
    return [Spot(x + step * way, side.soil + depth, way, 1) for step, depth, way in product(steps, depths, (1, -1))]
