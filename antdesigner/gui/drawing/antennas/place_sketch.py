"""The scenery round a wire, from the side and from above."""

import math
from itertools import cycle

from PySide6.QtCore import QRectF

from ....design.antennas.route import height_of
from ....design.antennas.wire import Wire
from ....design.space import CEILING, STOREY
from ..pen import Pen
from ..scale import Frame
from . import scenery
from .labels import Labels
from .place import HIP, HOUSE_WIDTH, WALL, Building, Holder, Outline, Place, Setting, Support, along_of, block_of_flats
from .scenery import PERSON, tints_of
from .wire_views import Plan, Side

# In metres: a window's sill and head above its floor, its width, and the length of wall that it takes.
_SILL = 0.9
_HEAD = 2.1
_WINDOW = 1.1
_BAY = 2.1
_ROOF_OVERHANG = 0.3
# In pixels: anything smaller is left out.
_SMALLEST_PERSON = 9
_SMALLEST_WINDOW = 2
# In pixels: the teeth of a torn edge.
_TOOTH_WIDTH = 8
_TOOTH_HEIGHT = 4


def draw_from_the_side(labels: Labels, wire: Wire, place: Place, side: Side) -> None:
    pen = labels.pen
    _clouds(pen, wire, place, side)
    if place.building:
        _building(labels, place.building, place, side)
    for support in place.supports:
        _support(labels, support, place, side)
    if place.building and place.room:
        if place.setting is Setting.ATTIC:
            _attic(labels, place.building, place.room, place.floor, side.frame)
        else:
            _room(labels, wire, place.room, place.floor, side.frame)
        _person_and_table(labels, wire, place.room, place.floor, side.frame)
    scenery.fill_below(pen, side.soil, tints_of(pen.colours).soil)
    surface = QRectF(pen.area.left(), side.soil, pen.area.width(), 0)
    labels.avoid(surface)
    if side.has_a_gap:
        _gap(pen, side)
    elif not place.room and PERSON * side.frame.scale > _SMALLEST_PERSON:
        farthest = max(map(along_of, wire.route))
        along = max(0.62 * farthest, 1.8)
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
            shaded_slope = whole.adjusted(0, 0, -whole.width() / 2, 0)
            pen.box(shaded_slope, tints.roof)
    if place.room:
        room = _box(frame, place.room)
        pen.box(room, tints.room)
        labels.avoid_the_edge(room)
        table = frame.box(west=-0.7, east=0.3, low=-0.4, high=0.4)
        pen.rounded(table, tints.soil, radius=2)
    for support in place.supports:
        along, across, _ = support.point
        if support.holder is Holder.TREE:
            _crown_from_above(pen, support, plan)
        elif support.holder is Holder.NEIGHBOUR:
            neighbour = Outline(along, along + HOUSE_WIDTH, across - HOUSE_WIDTH / 2, across + HOUSE_WIDTH / 2)
            pen.box(_box(frame, neighbour), tints.wall)
        else:
            pen.circle(plan.at(support.point), 7, tints.figure)


def _box(frame: Frame, outline: Outline) -> QRectF:
    return frame.box(west=outline.west, east=outline.east, low=outline.south, high=outline.north)


def _crown_from_above(pen: Pen, tree: Support, plan: Plan) -> None:
    """Five clumps of leaves round the trunk."""
    x, y = plan.at(tree.point)
    radius = tree.spread * plan.frame.scale / 2
    for degrees in range(0, 360, 72):
        angle = math.radians(degrees)
        middle = x + radius * math.cos(angle), y + radius * math.sin(angle)
        pen.circle(middle, 1.02 * radius, tints_of(pen.colours).leaves)


def _clouds(pen: Pen, wire: Wire, place: Place, side: Side) -> None:
    """Two clouds, in a sky that would otherwise be empty."""
    area = pen.area
    tops = [wire.top, *(support.top for support in place.supports)]
    if place.building:
        tops.append(place.building.ridge)
    _, skyline = side.at((0, 0, max(tops)))
    sky_height = skyline - area.top()
    if sky_height <= 3 * pen.em:
        return
    width = min(0.13 * area.width(), sky_height)
    larger = area.left() + 0.36 * area.width(), area.top() + 0.42 * sky_height
    smaller = area.left() + 0.7 * area.width(), area.top() + 0.62 * sky_height
    scenery.cloud(pen, larger, width)
    scenery.cloud(pen, smaller, 0.7 * width)


def _building(labels: Labels, building: Building, place: Place, side: Side) -> None:
    pen = labels.pen
    tints = tints_of(pen.colours)
    frame = side.frame
    west = building.outline.west
    east = building.outline.east
    eaves = building.eaves
    walls = frame.box(west=west, east=east, low=0, high=eaves)
    walls.setBottom(side.soil)
    pen.box(walls, tints.wall)
    labels.avoid_the_edge(walls)
    _windows(labels, building, place, side)
    if building.is_a_block:
        flat_roof = frame.box(west=west - 0.15, east=east + 0.15, low=eaves - 0.1, high=eaves + 0.25)
        pen.box(flat_roof, tints.roof)
        return
    hip = HIP if place.setting is Setting.ATTIC else building.outline.width / 2
    roof = [
        frame.at(west - _ROOF_OVERHANG, eaves),
        frame.at(west + hip, building.ridge),
        frame.at(east - hip, building.ridge),
        frame.at(east + _ROOF_OVERHANG, eaves),
    ]
    pen.fill(roof, tints.roof)


def _windows(labels: Labels, building: Building, place: Place, side: Side) -> None:
    """A row for each storey, in step with the set's own floor."""
    pen = labels.pen
    frame = side.frame
    if _WINDOW * frame.scale < _SMALLEST_WINDOW:
        return
    outline = building.outline
    bays = max(int(outline.width / _BAY), 1)
    lefts = [outline.west + (bay + 0.5) * outline.width / bays - _WINDOW / 2 for bay in range(bays)]
    foot = _gap_at(pen, side) if side.has_a_gap else side.soil
    for storey in _storeys_in_sight(building, place, side, top=pen.area.top(), foot=foot):
        floor = place.floor + storey * STOREY
        is_behind_the_room = place.room is not None and storey == 0
        for left in lefts:
            glass = frame.box(west=left, east=left + _WINDOW, low=floor + _SILL, high=floor + _HEAD)
            if place.room and (glass.top() < pen.area.top() or glass.bottom() > foot):
                # Above or beneath a room, parts of windows look like battlements.
                continue
            glass.setBottom(min(glass.bottom(), foot))
            pen.painter.fillRect(glass, pen.colours.background)
            if not is_behind_the_room:
                labels.avoid(glass)


def _storeys_in_sight(building: Building, place: Place, side: Side, top: float, foot: float) -> range:
    """Those with windows between `top` and `foot` on the page, counted from the set's own floor."""
    _, lowest = side.frame.metres((0, foot))
    _, top_of_the_picture = side.frame.metres((0, top))
    highest = min(building.eaves, top_of_the_picture + STOREY)
    # A gap may hide a storey up to the middle of its windows, and the soil only half of the way to their sills.
    most_hidden = (_SILL + _HEAD) / 2 if side.has_a_gap else _SILL / 2
    lintel = 0.2
    first = math.ceil((lowest - place.floor - most_hidden) / STOREY)
    last = math.floor((highest - place.floor - _HEAD - lintel) / STOREY)
    return range(first, last + 1)


def _support(labels: Labels, support: Support, place: Place, side: Side) -> None:
    pen = labels.pen
    tints = tints_of(pen.colours)
    scale = side.frame.scale
    along, _, up = support.point
    if support.holder is Holder.NEIGHBOUR:
        outline = Outline(west=along, east=along + HOUSE_WIDTH, south=0, north=0)
        _building(labels, block_of_flats(outline, top=up + STOREY), place, side)
        return
    x, y = side.at(support.point)
    _, foot = side.at((along, 0, support.foot))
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
        pen.rounded(stem, tints.wood, radius=1.5)
    labels.keep_off(stem)


def _attic(labels: Labels, building: Building, room: Outline, floor: float, frame: Frame) -> None:
    """The inside of the roof, and the storey that the set is on if that is under the eaves."""
    pen = labels.pen
    colour = tints_of(pen.colours).room
    eaves = building.eaves
    top = building.ridge - WALL
    spread = HIP - WALL
    west = room.west - spread
    east = room.east + spread
    loft = [frame.at(west, eaves), frame.at(room.west, top), frame.at(room.east, top), frame.at(east, eaves)]
    pen.fill(loft, colour)
    labels.avoid_the_edge(frame.box(west=west, east=east, low=eaves, high=top))
    if eaves - floor > PERSON:
        walls = building.outline.grown(-WALL)
        ceiling = min(floor + CEILING, eaves - WALL)
        pen.box(frame.box(west=walls.west, east=walls.east, low=floor, high=ceiling), colour)


def _room(labels: Labels, wire: Wire, room: Outline, floor: float, frame: Frame) -> None:
    """With the near wall cut away, and a window in the far wall if that is long enough."""
    pen = labels.pen
    ceiling = max(floor + CEILING, wire.top) + 0.2
    inside = frame.box(west=room.west, east=room.east, low=floor, high=ceiling)
    pen.box(inside, tints_of(pen.colours).room)
    labels.avoid_the_edge(inside)
    if room.east > 2.6:
        middle = 0.42 * room.east
        glass = frame.box(west=middle - _WINDOW / 2, east=middle + _WINDOW / 2, low=floor + 0.8, high=floor + 1.8)
        scenery.window(labels, glass)


def _person_and_table(labels: Labels, wire: Wire, room: Outline, floor: float, frame: Frame) -> None:
    has_standing_room = room.east > 1.5
    if has_standing_room:
        scenery.person(labels, frame.at(0.74 * room.east, floor), frame.scale)
    set_height = height_of(wire.set_position)
    is_on_a_table = set_height > floor + 0.3
    if is_on_a_table:
        up_to_the_set = frame.box(west=-0.8, east=0.25, low=floor, high=set_height)
        under_its_case = up_to_the_set.adjusted(0, 5, 0, 0)
        scenery.table(labels, under_its_case, thickness=max(0.05 * frame.scale, 1.5))


def _gap_at(pen: Pen, side: Side) -> float:
    return side.soil - 0.55 * pen.em


def _gap(pen: Pen, side: Side) -> None:
    """A torn edge, where storeys are left out."""
    level = _gap_at(pen, side)
    xs = range(int(pen.area.left()), int(pen.area.right()) + _TOOTH_WIDTH, _TOOTH_WIDTH)
    zigzag = cycle([level - _TOOTH_HEIGHT, level])
    upper = list(zip(xs, zigzag, strict=False))
    lower = [(x, y + _TOOTH_HEIGHT) for x, y in reversed(upper)]
    pen.fill(upper + lower, tints_of(pen.colours).sky)
