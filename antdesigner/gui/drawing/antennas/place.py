"""The place that a wire hangs in, as far as its design tells. Lengths are in metres; the scenery's are our own."""

import math
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from ....analysis.antennas.home import floor_under
from ....design.antennas.route import Point, height_of, level_distance
from ....design.antennas.wire import Wire
from ....design.space import CEILING, STOREY
from ....report.sheet.antennas.wire import datum_of

WALL = 0.2
# How far an attic's roof spreads beyond the level part of it.
HIP = 1.6
HOUSE_WIDTH = 6.4
_HIGHEST_EAVES = 8.5
_ROOF_HEIGHT = 2.2
# The top of an attic's wire: the most that it is above the eaves, and how far it is under the ridge.
_ABOVE_THE_EAVES = 2.0
_UNDER_THE_RIDGE = 0.6
_CEILING_TO_EAVES = 0.45
# A set that is any higher above its ground needs a house to stand in.
_HIGHEST_SET_OUTDOORS = 0.5
_LOWEST_TREE = 2.5
_TALLEST_TREE = 22.0
# A tree stands at least this far from the house, and from another tree.
_ROOM_FOR_A_TREE = 3.0
_FARTHEST_RADIATOR = 3.0
# From the wire to the walls of its room.
_ROUND_A_WIRE = 0.5
_SMALLEST_ROOM = 3.6
# For an arm that lies along the skirting.
_FROM_THE_WALL = 0.15
_END_OF_THE_TABLE: Point = (-0.6, 0.0, 0.0)
_HALF_A_RADIATOR = 0.4


def along_of(point: Point) -> float:
    along, _, _ = point
    return along


class Setting(Enum):
    OPEN_GROUND = auto()
    GARDEN = auto()
    ROOM = auto()
    ATTIC = auto()


class Holder(Enum):
    TREE = auto()
    MAST = auto()
    NEIGHBOUR = auto()


class Support(NamedTuple):
    """What holds up a `point` of the wire. `foot` is the height that it stands on."""

    holder: Holder
    point: Point
    foot: float = 0.0

    @property
    def spread(self) -> float:
        """How far it reaches from its point: for a tree, the radius of its crown."""
        if self.holder is Holder.TREE:
            return min(max(0.36 * height_of(self.point), 1.4), 4.0)
        return 3.0 if self.holder is Holder.NEIGHBOUR else 0.0

    @property
    def top(self) -> float:
        return height_of(self.point) + self.spread


class Outline(NamedTuple):
    """As seen from above."""

    west: float
    east: float
    south: float
    north: float

    @property
    def width(self) -> float:
        return self.east - self.west

    @property
    def depth(self) -> float:
        return self.north - self.south

    def grown(self, by: float) -> "Outline":
        return Outline(self.west - by, self.east + by, self.south - by, self.north + by)

    def nearest_to(self, point: Point) -> Point:
        """The nearest point that is inside the outline, at the same height."""
        along, across, up = point
        along = min(max(along, self.west), self.east)
        across = min(max(across, self.south), self.north)
        return along, across, up

    def distance_to(self, point: Point) -> float:
        return math.dist(point, self.nearest_to(point))


class Building(NamedTuple):
    """A block of flats has a flat roof, so its `ridge` is at its `eaves`."""

    outline: Outline
    eaves: float
    ridge: float

    @property
    def is_a_block(self) -> bool:
        return self.ridge == self.eaves


class Place(NamedTuple):
    """`floor` is the height of the floor that the set stands on. Only a wire indoors has a `room`."""

    setting: Setting
    floors_up: int
    floor: float
    building: Building | None = None
    room: Outline | None = None
    supports: tuple[Support, ...] = ()

    @property
    def datum(self) -> float:
        """The height that the drawing gives other heights from: the room's floor, or else the soil."""
        return self.floor if self.room else 0.0


@lru_cache(maxsize=4)
def place_of(wire: Wire) -> Place:
    set_height = height_of(wire.set_position)
    floor = floor_under(set_height)
    floors_up = round(floor / STOREY)
    if wire.is_indoors:
        return _indoors(wire, floors_up)
    is_open = wire.surroundings == "none" and not wire.value("surroundings_loss")
    setting = Setting.OPEN_GROUND if is_open else Setting.GARDEN
    is_set_raised = set_height - wire.ground.arm_height > _HIGHEST_SET_OUTDOORS
    has_a_home = is_set_raised or wire.ground.kind == "radiator" or not is_open
    building = _home(wire, floor, floors_up) if has_a_home else None
    return Place(setting, floors_up, floor, building, supports=_supports(wire, setting, building))


def radiator_at(wire: Wire) -> float:
    """How far along from the set the radiator is. A long lead is drawn short, so that it stays in the home."""
    return -min(wire.ground.lead_length, _FARTHEST_RADIATOR)


def along_the_skirting(room: Outline, tip: Point) -> list[Point]:
    """The corners of an arm from beneath the set to `tip`. If it is too long, it turns along the wall."""
    walls = room.grown(-_FROM_THE_WALL)
    along, across, up = tip
    along_inside, across_inside, _ = walls.nearest_to(tip)
    shares_to_a_wall = []
    if along_inside != along:
        shares_to_a_wall.append(along_inside / along)
    if across_inside != across:
        shares_to_a_wall.append(across_inside / across)
    if not shares_to_a_wall:
        return [tip]

    share = min(shares_to_a_wall)
    bend_along = share * along
    bend_across = share * across
    bend = (bend_along, bend_across, up)
    left_over = (1 - share) * math.hypot(along, across)
    is_at_an_end_wall = math.isclose(bend_along, walls.west) or math.isclose(bend_along, walls.east)
    if is_at_an_end_wall:
        either_way = [(bend_along, bend_across + left_over, up), (bend_along, bend_across - left_over, up)]
    else:
        either_way = [(bend_along + left_over, bend_across, up), (bend_along - left_over, bend_across, up)]
    ends = [walls.nearest_to(end) for end in either_way]
    farthest_end = max(ends, key=lambda end: math.dist(bend, end))
    return [bend, farthest_end]


def outline_round(points: list[Point]) -> Outline:
    alongs, acrosses, _ = zip(*points, strict=True)
    return Outline(min(alongs), max(alongs), min(acrosses), max(acrosses))


def points_of(wire: Wire) -> list[Point]:
    """The route, and then a T's other end."""
    return [wire.set_position, *(end for _, end in wire.lines)]


def _indoors(wire: Wire, floors_up: int) -> Place:
    floor = datum_of(wire)
    room = _room(wire, floor)
    if wire.surroundings == "attic":
        eaves = max(wire.top - _ABOVE_THE_EAVES, floor)
        building = Building(room.grown(HIP), eaves, ridge=wire.top + _UNDER_THE_RIDGE)
        return Place(Setting.ATTIC, floors_up, floor, building, room)
    eaves = max(floor + CEILING, wire.top) + _CEILING_TO_EAVES
    if floors_up > 1:
        building = block_of_flats(room.grown(WALL), top=eaves + STOREY)
    else:
        building = _house(room.grown(WALL), eaves)
    return Place(Setting.ROOM, floors_up, floor, building, room)


def block_of_flats(outline: Outline, top: float) -> Building:
    return Building(outline, eaves=top, ridge=top)


def _house(outline: Outline, eaves: float) -> Building:
    return Building(outline, eaves, ridge=eaves + _ROOF_HEIGHT)


def _room(wire: Wire, floor: float) -> Outline:
    """A room that holds the wire, the set's table, and whatever of the ground is indoors."""
    ground = wire.ground
    held = [*points_of(wire), _END_OF_THE_TABLE]
    if ground.kind == "radiator":
        held.append((radiator_at(wire) - _HALF_A_RADIATOR, 0.0, 0.0))
    if ground.arm_height >= floor and ground.length <= 2 * _SMALLEST_ROOM:
        held += ground.arm_tips
    room = outline_round(held).grown(_ROUND_A_WIRE)
    depth_lacking = max(_SMALLEST_ROOM - room.depth, 0)
    east = max(room.east, room.west + _SMALLEST_ROOM)
    return Outline(room.west, east, room.south - depth_lacking / 2, room.north + depth_lacking / 2)


def _home(wire: Wire, floor: float, floors_up: int) -> Building:
    """The building with the set at its east wall. Within reason, it is tall enough for a wire that is tied to it."""
    outline = Outline(west=-HOUSE_WIDTH, east=0, south=-HOUSE_WIDTH / 2, north=HOUSE_WIDTH / 2)
    highest_tie = 0.0
    if wire.shape in ("inverted-l", "path"):
        ties = [point for point in wire.route[1:] if outline.distance_to(point) == 0]
        highest_tie = max(map(height_of, ties), default=0)
    if floors_up > 1:
        storeys = 3 if highest_tie > floor + 2 * STOREY else 2
        return block_of_flats(outline, top=floor + storeys * STOREY)
    eaves = max(floor + STOREY, min(highest_tie, _HIGHEST_EAVES))
    return _house(outline, eaves)


def _supports(wire: Wire, setting: Setting, building: Building | None) -> tuple[Support, ...]:
    """What holds the wire up. The far end comes first, so that it gets the tree where there is room for only one."""
    held = [end for _, end in wire.lines]
    if wire.shape == "t":
        # A T hangs by the two ends of its top.
        held = held[-2:]
    farthest = max(map(along_of, held))
    supports: list[Support] = []
    for point in reversed(held):
        along, _, up = point
        is_the_far_end = along == farthest and along > 0
        if building and building.outline.distance_to(point) == 0:
            if up > building.eaves:
                supports.append(Support(Holder.MAST, point, foot=building.eaves))
        elif building and building.is_a_block and up > _TALLEST_TREE and is_the_far_end:
            supports.append(Support(Holder.NEIGHBOUR, point))
        elif setting is Setting.GARDEN and _suits_a_tree(point, building, supports):
            supports.append(Support(Holder.TREE, point))
        else:
            supports.append(Support(Holder.MAST, point))
    return tuple(supports)


def _suits_a_tree(point: Point, building: Building | None, supports: list[Support]) -> bool:
    """Whether the point is at a tree's height, and clear of the building and of the other trees."""
    if not _LOWEST_TREE <= height_of(point) <= _TALLEST_TREE:
        return False
    if building and building.outline.distance_to(point) < _ROOM_FOR_A_TREE:
        return False
    trees = [support.point for support in supports if support.holder is Holder.TREE]
    return all(level_distance(point, tree) >= _ROOM_FOR_A_TREE for tree in trees)
