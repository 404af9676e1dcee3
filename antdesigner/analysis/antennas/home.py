"""The room that a home has for an antenna, and what an antenna takes of it."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from ...design.antennas.ground import Ground
from ...design.antennas.wire import Wire
from ...design.space import CEILING, SKIRTING, TABLE, Space

# Our own figures: the highest ceiling that we believe, and a room that nobody has measured, from corner to corner.
_HIGHEST_CEILING = 4.0
_ACROSS_A_ROOM = 5.0
_ABOVE_THE_SOIL = 0.5
# From the third floor up, a lead to the soil is no longer a ground, and seldom the user's to run.
_HIGHEST_SET_ON_THE_SOIL = 8.0


class Sizes(NamedTuple):
    """What an antenna takes, or what a home allows, in metres. The names are those of the limits under [space]."""

    highest_support: float = 0.0
    garden_length: float = 0.0
    largest_frame: float = 0.0
    wire_length: float = 0.0
    wire_diameter: float = 0.0

    def at_least(self, other: "Sizes") -> "Sizes":
        """The larger of each size."""
        return Sizes._make(max(ours, theirs) for ours, theirs in zip(self, other, strict=True))

    def beyond(self, allowed: "Sizes") -> list[str]:
        """The names of those that are too large."""
        return [name for name in self._fields if getattr(self, name) > getattr(allowed, name) * (1 + 1e-9)]


NO_LIMITS = Sizes._make([math.inf] * len(Sizes._fields))


class Site(NamedTuple):
    """Where a new antenna would go. `surroundings` has a wire's keys for them.

    `ground_wire` is what its ground takes of the wire on hand.
    """

    room: Sizes
    is_indoors: bool
    set_height: float
    surroundings: Mapping[str, Any]
    ground: Ground
    ground_wire: float = 0.0

    def any_wire(self) -> Wire:
        """A short upright wire, which no ground can be in the way of."""
        height = self.set_height + self.ground.arm_height + 2
        return Wire(height=height, set_height=self.set_height, ground=self.ground, **self.surroundings)


def floor_under(set_height: float) -> float:
    return max(set_height - TABLE, 0.0)


def counterpoise_height(wire: Wire) -> float:
    """Along the skirting of the set's room, for a wire that is indoors or high up. Otherwise just above the soil."""
    if wire.is_indoors or wire.set_height > _HIGHEST_SET_ON_THE_SOIL:
        return round(floor_under(wire.set_height) + SKIRTING, 2)
    return _ABOVE_THE_SOIL


def within_a_room(space: Space, allowed: Sizes, set_height: float, wire: Wire | None) -> Sizes:
    """Those limits, cut down to the set's room. A wire that hangs there already shows how large it is at least.

    Limits that are stated are the garden's if a wire may go outside, and otherwise the room's.
    """
    floor = floor_under(set_height)
    ceiling = floor + CEILING
    across = _ACROSS_A_ROOM
    if not space.outdoors and "highest_support" in space.stated:
        ceiling = floor + _HIGHEST_CEILING
    if not space.outdoors and "garden_length" in space.stated:
        across = math.inf
    if wire and wire.is_indoors:
        ceiling = max(ceiling, wire.top)
        across = max(across, _extent(wire))
    return allowed._replace(
        highest_support=min(ceiling, space.stated.get("highest_support", math.inf)),
        garden_length=min(across, space.stated.get("garden_length", math.inf)),
    )


def is_dug_in(ground: Ground) -> bool:
    """Whether the ground takes digging. A pipe is in the soil already."""
    return ground.kind in ("rod", "radials") and ground.is_buried


def is_in_the_garden(wire: Wire) -> bool:
    """Whether the wire's ground lies outside. A counterpoise can also lie on the floor of the set's room."""
    ground = wire.ground
    if ground.kind == "counterpoise":
        floor = floor_under(wire.set_height)
        is_below_the_room = ground.height < floor
        is_outdoors_at_soil_level = not wire.is_indoors and floor == 0
        return is_below_the_room or is_outdoors_at_soil_level
    return ground.kind in ("rod", "radials")


def ground_obstacle(space: Space, wire: Wire) -> str | None:
    """The key under [space] that rules the wire's ground out, if one does."""
    if is_dug_in(wire.ground) and not space.can_dig:
        return "can_dig"
    if wire.ground.kind in ("radiator", "water-pipe") and not space.metal_pipe:
        return "metal_pipe"
    return "outdoors" if is_in_the_garden(wire) and not space.outdoors else None


def can_make_its_ground(space: Space, wire: Wire) -> bool:
    """Whether we may advise that ground, to someone who does not have it yet."""
    is_out_of_reach = is_in_the_garden(wire) and wire.set_height > _HIGHEST_SET_ON_THE_SOIL
    return not (ground_obstacle(space, wire) or is_out_of_reach)


def _extent(wire: Wire) -> float:
    """How far it reaches from the set. A path round a room needs the whole room, from corner to corner."""
    if not (wire.is_indoors and wire.shape == "path"):
        return wire.reach
    alongs, acrosses, _ = zip(*wire.route, strict=True)
    return math.hypot(max(alongs) - min(alongs), max(acrosses) - min(acrosses))


def ground_lead(wire: Wire) -> float:
    """The length of wire from the set to its ground, if it has one."""
    return wire.lead_length if wire.ground_lines else 0.0


def wire_sizes(wire: Wire) -> Sizes:
    """What the wire takes, without its ground. The set is no support, so a wire may run downhill from it."""
    supports = [end for _, end in wire.lines]
    return Sizes(
        highest_support=max(height for _, _, height in supports),
        garden_length=_extent(wire),
        wire_length=wire.total_length + wire.spare_wire,
        wire_diameter=wire.wire_diameter,
    )


def with_its_ground(wire: Wire) -> Sizes:
    """What the wire takes, with a ground that is still to be laid. Two or more ground wires lie both ways."""
    sizes = wire_sizes(wire)
    sizes = sizes._replace(wire_length=sizes.wire_length + ground_lead(wire))
    ground = wire.ground
    if ground.kind not in ("radials", "counterpoise"):
        return sizes
    return sizes._replace(
        garden_length=max(sizes.garden_length, ground.length * min(ground.count, 2)),
        wire_length=sizes.wire_length + ground.count * ground.length,
    )
