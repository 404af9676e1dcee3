"""The scenery round a wire, from the side and from above."""

import math

from PySide6.QtCore import QRectF

from ....design.antennas.wire import Wire
from ....design.space import CEILING, STOREY
from ..pen import Pen
from ..scale import Frame
from . import scenery
from .labels import Labels
from .place import HIP, WALL, Building, Holder, Outline, Place, Setting, Support
from .scenery import PERSON, tints_of
from .wire_views import Plan, Side

# In metres: a window's sill and head above its floor, its width, and the length of wall that it takes.
_SILL = 0.9
_HEAD = 2.1
_WINDOW = 1.1
_BAY = 2.1
_NEIGHBOUR = 6.4


def draw_from_the_side(labels: Labels, wire: Wire, place: Place, side: Side) -> None:
    pen = labels.pen
    _clouds(labels, wire, place, side)
    if place.building:
        _building(labels, place.building, place, side)
    for support in place.supports:
        _support(labels, support, place, side)
    if place.room:
        _inside(labels, wire, place, place.room, side)
    scenery.band(pen, side.soil, tints_of(pen.colours).soil)
    labels.avoid(QRectF(pen.area.left(), side.soil, pen.area.width(), 0))
    if side.has_a_gap:
        _gap(labels, side)
    elif not place.room and PERSON * side.frame.scale > 9:
        along = max(0.62 * max(point[0] for point in wire.route), 1.8)
        scenery.person(labels, side.at((along, 0, 0)), side.frame.scale)


def draw_from_above(labels: Labels, place: Place, plan: Plan) -> None:
    pen = labels.pen
    tints = tints_of(pen.colours)
    frame = plan.frame
    if place.building:
        whole = _box(frame, place.building.outline)
        pen.box(whole, tints.roof if place.room else tints.wall)
        labels.avoid_the_edge(whole)
        if not place.room and not place.building.is_a_block:
            pen.box(whole.adjusted(0, 0, -whole.width() / 2, 0), tints.roof)
    if place.room:
        pen.box(_box(frame, place.room), tints.room)
        labels.avoid_the_edge(_box(frame, place.room))
        pen.rounded(frame.box(-0.7, -0.4, 0.3, 0.4), tints.soil, 2)
    for support in place.supports:
        along, across, _ = support.point
        if support.holder is Holder.TREE:
            _crown_from_above(labels, support, plan)
        elif support.holder is Holder.NEIGHBOUR:
            pen.box(frame.box(along, across - _NEIGHBOUR / 2, along + _NEIGHBOUR, across + _NEIGHBOUR / 2), tints.wall)
        else:
            pen.circle(plan.at(support.point), 7, tints.figure)


def _box(frame: Frame, outline: Outline) -> QRectF:
    return frame.box(outline.west, outline.south, outline.east, outline.north)


def _crown_from_above(labels: Labels, tree: Support, plan: Plan) -> None:
    x, y = plan.at(tree.point)
    radius = tree.spread * plan.frame.scale / 2
    for angle in range(0, 360, 72):
        middle = x + radius * math.cos(math.radians(angle)), y + radius * math.sin(math.radians(angle))
        labels.pen.circle(middle, 1.02 * radius, tints_of(labels.pen.colours).leaves)


def _clouds(labels: Labels, wire: Wire, place: Place, side: Side) -> None:
    """Only in a sky that would be empty."""
    area = labels.pen.area
    tops = [wire.top, *(each.point[2] + each.spread for each in place.supports)]
    if place.building:
        tops.append(place.building.ridge)
    sky = side.at((0, 0, max(tops)))[1] - area.top()
    width = min(0.13 * area.width(), sky)
    if sky > 3 * labels.pen.em:
        scenery.cloud(labels.pen, (area.left() + 0.36 * area.width(), area.top() + 0.42 * sky), width)
        scenery.cloud(labels.pen, (area.left() + 0.7 * area.width(), area.top() + 0.62 * sky), 0.7 * width)


def _building(labels: Labels, building: Building, place: Place, side: Side) -> None:
    pen = labels.pen
    tints = tints_of(pen.colours)
    frame = side.frame
    west = building.outline.west
    east = building.outline.east
    walls = frame.box(west, 0, east, building.eaves)
    walls.setBottom(side.soil)
    pen.box(walls, tints.wall)
    labels.avoid_the_edge(walls)
    _windows(labels, building, place, side)
    if building.is_a_block:
        pen.box(frame.box(west - 0.15, building.eaves - 0.1, east + 0.15, building.eaves + 0.25), tints.roof)
        return
    ridge = building.ridge
    hip = HIP if place.setting is Setting.ATTIC else (east - west) / 2
    corners = (west - 0.3, building.eaves), (west + hip, ridge), (east - hip, ridge), (east + 0.3, building.eaves)
    pen.fill([frame.at(*each) for each in corners], tints.roof)


def _windows(labels: Labels, building: Building, place: Place, side: Side) -> None:
    """A row for each storey, in step with the set's own floor."""
    pen = labels.pen
    frame = side.frame
    if _WINDOW * frame.scale < 2:
        return
    west = building.outline.west
    width = building.outline.east - west
    count = max(int(width / _BAY), 1)
    lefts = [west + (each + 0.5) * width / count - _WINDOW / 2 for each in range(count)]
    foot = _gap_at(pen, side) if side.has_a_gap else side.soil
    lowest = frame.metres((0, foot))[1]
    highest = min(building.eaves, frame.metres((0, pen.area.top()))[1] + STOREY)
    first = math.ceil((lowest - place.floor - ((_SILL + _HEAD) / 2 if side.has_a_gap else _SILL / 2)) / STOREY)
    last = math.floor((highest - place.floor - _HEAD - 0.2) / STOREY)
    for storey in range(first, last + 1):
        floor = place.floor + storey * STOREY
        for left in lefts:
            glass = frame.box(left, floor + _SILL, left + _WINDOW, floor + _HEAD)
            if place.room and (glass.top() < pen.area.top() or glass.bottom() > foot):
                # Above or beneath a room, parts of windows look like battlements.
                continue
            glass.setBottom(min(glass.bottom(), foot))
            pen.painter.fillRect(glass, pen.colours.background)
            if storey or not place.room:
                labels.avoid(glass)


def _support(labels: Labels, support: Support, place: Place, side: Side) -> None:
    pen = labels.pen
    tints = tints_of(pen.colours)
    scale = side.frame.scale
    along, _, up = support.point
    if support.holder is Holder.NEIGHBOUR:
        top = up + STOREY
        _building(labels, Building(Outline(along, along + _NEIGHBOUR, 0, 0), top, top), place, side)
        return
    x, y = side.at(support.point)
    foot = side.at((along, 0, support.foot))[1]
    if support.holder is Holder.TREE:
        width = max(0.13 * support.spread * scale, 2)
        top = y + 0.5 * support.spread * scale
        stem = QRectF(x - width / 2, top, width, foot - top)
        pen.box(stem, tints.wood)
        scenery.crown(pen, (x, y), support.spread * scale)
    else:
        # A wire that runs up its mast would hide it.
        aside = 0 if along else 5
        stem = QRectF(x - aside - 2, y - 5, 4, foot - y + 5)
        pen.rounded(stem, tints.wood, 1.5)
    labels.keep_off(stem)


def _inside(labels: Labels, wire: Wire, place: Place, room: Outline, side: Side) -> None:
    """With the near wall cut away."""
    assert place.building is not None
    pen = labels.pen
    frame = side.frame
    colour = tints_of(pen.colours).room
    floor = place.floor
    eaves = place.building.eaves
    if place.setting is Setting.ATTIC:
        top = place.building.ridge - WALL
        spread = HIP - WALL
        corners = (room.west - spread, eaves), (room.west, top), (room.east, top), (room.east + spread, eaves)
        pen.fill([frame.at(*each) for each in corners], colour)
        labels.avoid_the_edge(frame.box(room.west - spread, eaves, room.east + spread, top))
        if eaves - floor > PERSON:
            walls = place.building.outline.grown(-WALL)
            pen.box(frame.box(walls.west, floor, walls.east, min(floor + CEILING, eaves - WALL)), colour)
    else:
        inside = frame.box(room.west, floor, room.east, max(floor + CEILING, wire.top) + 0.2)
        pen.box(inside, colour)
        labels.avoid_the_edge(inside)
        if room.east > 2.6:
            middle = 0.42 * room.east
            scenery.window(labels, frame.box(middle - 0.55, floor + 0.8, middle + 0.55, floor + 1.8))
    if room.east > 1.5:
        scenery.person(labels, frame.at(0.74 * room.east, floor), frame.scale)
    if (height := wire.set_position[2]) > floor + 0.3:
        whole = frame.box(-0.8, floor, 0.25, height).adjusted(0, 5, 0, 0)
        scenery.table(labels, whole, max(0.05 * frame.scale, 1.5))


def _gap_at(pen: Pen, side: Side) -> float:
    return side.soil - 0.55 * pen.em


def _gap(labels: Labels, side: Side) -> None:
    """A torn edge, where storeys are left out."""
    pen = labels.pen
    y = _gap_at(pen, side)
    lefts = range(int(pen.area.left()), int(pen.area.right()) + 8, 8)
    upper = [(x, y - 4 + 4 * (step % 2)) for step, x in enumerate(lefts)]
    lower = [(x, y + 4) for x, y in reversed(upper)]
    pen.fill(upper + lower, tints_of(pen.colours).sky)
