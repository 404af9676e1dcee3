"""The place that a wire hangs in, as far as its design tells. Lengths are in metres; the scenery's are our own."""

import math
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from ....analysis.antennas.home import floor_under
from ....design.antennas.route import Point
from ....design.antennas.wire import Wire
from ....design.space import CEILING, STOREY
from ....report.sheet.antennas.wire import datum_of

WALL = 0.2
# How far an attic's roof spreads beyond the level part of it.
HIP = 1.6
_HOUSE = 6.4
_HIGHEST_EAVES = 8.5
_ROOF = 2.2
_ATTIC = 2.0
_LOWEST_TREE = 2.5
_TALLEST_TREE = 22.0
# A tree stands at least this far from the house, and from another tree.
_ROOM_FOR_A_TREE = 3.0
_FARTHEST_RADIATOR = 3.0
_ROUND_A_WIRE = 0.5
_SMALLEST_ROOM = 3.6
_FROM_THE_WALL = 0.15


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
    """`foot` is the height that it stands on."""

    holder: Holder
    point: Point
    foot: float = 0.0

    @property
    def spread(self) -> float:
        """How far it reaches from its point: for a tree, the radius of its crown."""
        if self.holder is Holder.TREE:
            return min(max(0.36 * self.point[2], 1.4), 4.0)
        return 3.0 if self.holder is Holder.NEIGHBOUR else 0.0


class Outline(NamedTuple):
    """As seen from above."""

    west: float
    east: float
    south: float
    north: float

    def grown(self, by: float) -> "Outline":
        return Outline(self.west - by, self.east + by, self.south - by, self.north + by)

    def nearest_to(self, point: Point) -> Point:
        """The point itself, if it is inside."""
        along, across, up = point
        return min(max(along, self.west), self.east), min(max(across, self.south), self.north), up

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
        """What heights are given from."""
        return self.floor if self.room else 0.0


@lru_cache(maxsize=4)
def place_of(wire: Wire) -> Place:
    height = wire.set_position[2]
    floors_up = round(floor_under(height) / STOREY)
    if wire.is_indoors:
        return _indoors(wire, floors_up)
    is_open = wire.surroundings == "none" and not wire.value("surroundings_loss")
    setting = Setting.OPEN_GROUND if is_open else Setting.GARDEN
    needs_a_home = height - wire.ground.arm_height > 0.5 or wire.ground.kind == "radiator"
    building = _home(wire, floors_up) if needs_a_home or not is_open else None
    return Place(setting, floors_up, floor_under(height), building, supports=_supports(wire, setting, building))


def radiator_at(wire: Wire) -> float:
    """Along from the set. A longer lead is drawn short, so that the radiator stays in the home."""
    return -min(wire.ground.lead_length, _FARTHEST_RADIATOR)


def along_the_skirting(room: Outline, tip: Point) -> list[Point]:
    """The corners of an arm from beneath the set. One that is too long for the room turns along the wall."""
    walls = room.grown(-_FROM_THE_WALL)
    along, across, up = tip
    reach = walls.nearest_to(tip)
    shares = [inside / whole for inside, whole in zip(reach[:2], tip[:2], strict=True) if inside != whole]
    if not shares:
        return [tip]
    share = min(shares)
    bend = (share * along, share * across, up)
    rest = (1 - share) * math.hypot(along, across)
    ends = [(bend[0] + rest * x, bend[1] + rest * y, up) for x, y in ((0, 1), (0, -1), (1, 0), (-1, 0))]
    is_at_an_end_wall = math.isclose(bend[0], walls.west) or math.isclose(bend[0], walls.east)
    ways = map(walls.nearest_to, ends[:2] if is_at_an_end_wall else ends[2:])
    return [bend, max(ways, key=lambda end: math.dist(bend, end))]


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
        eaves = max(wire.top - _ATTIC, floor)
        building = Building(room.grown(HIP), eaves, wire.top + 0.6)
        return Place(Setting.ATTIC, floors_up, floor, building, room)
    eaves = max(floor + CEILING, wire.top) + 0.45
    if floors_up > 1:
        top = eaves + STOREY
        return Place(Setting.ROOM, floors_up, floor, Building(room.grown(WALL), top, top), room)
    return Place(Setting.ROOM, floors_up, floor, Building(room.grown(WALL), eaves, eaves + _ROOF), room)


def _room(wire: Wire, floor: float) -> Outline:
    """It holds the wire, the set's table, and whatever of the ground is indoors."""
    held = [*points_of(wire), (-0.6, 0.0, 0.0)]
    if wire.ground.kind == "radiator":
        held.append((radiator_at(wire) - 0.4, 0.0, 0.0))
    if wire.ground.arm_height >= floor:
        held += [tip for tip in wire.ground.arm_tips if wire.ground.length <= 2 * _SMALLEST_ROOM]
    room = outline_round(held).grown(_ROUND_A_WIRE)
    too_narrow = max(_SMALLEST_ROOM - (room.north - room.south), 0)
    east = max(room.east, room.west + _SMALLEST_ROOM)
    return Outline(room.west, east, room.south - too_narrow / 2, room.north + too_narrow / 2)


def _home(wire: Wire, floors_up: int) -> Building:
    """The set is at its east wall. Within reason, it is as tall as a wire that is tied to that wall needs."""
    outline = Outline(-_HOUSE, 0, -_HOUSE / 2, _HOUSE / 2)
    floor = floor_under(wire.set_position[2])
    is_tied_to_it = wire.shape in ("inverted-l", "path")
    ties = [point[2] for point in wire.route[1:] if is_tied_to_it and outline.distance_to(point) == 0]
    highest_tie = max(ties, default=0)
    if floors_up > 1:
        top = floor + (3 if highest_tie > floor + 2 * STOREY else 2) * STOREY
        return Building(outline, top, top)
    eaves = max(floor + STOREY, min(highest_tie, _HIGHEST_EAVES))
    return Building(outline, eaves, eaves + _ROOF)


def _supports(wire: Wire, setting: Setting, building: Building | None) -> tuple[Support, ...]:
    """The far end comes first, so that it gets the tree where there is room for only one."""
    ends = [end for _, end in wire.lines]
    held = ends[-2:] if wire.shape == "t" else ends
    farthest = max(point[0] for point in held)
    supports: list[Support] = []
    for point in reversed(held):
        apart = building.outline.distance_to(point) if building else math.inf
        trees = [each.point for each in supports if each.holder is Holder.TREE]
        nearest = min([apart, *(math.dist(point[:2], tree[:2]) for tree in trees)])
        if building and apart == 0:
            if point[2] > building.eaves:
                supports.append(Support(Holder.MAST, point, building.eaves))
        elif building and building.is_a_block and point[2] > _TALLEST_TREE and point[0] == farthest > 0:
            supports.append(Support(Holder.NEIGHBOUR, point))
        elif setting is Setting.GARDEN and _LOWEST_TREE <= point[2] <= _TALLEST_TREE and nearest >= _ROOM_FOR_A_TREE:
            supports.append(Support(Holder.TREE, point))
        else:
            supports.append(Support(Holder.MAST, point))
    return tuple(supports)
