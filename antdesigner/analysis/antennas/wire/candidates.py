"""The wires and the grounds that fit a home, for the search for the best."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

from ....design.antennas.ground import Ground
from ....design.antennas.wire import Wire
from ....design.errors import InputError
from ....design.inputs.rounding import starting_value
from ....design.inputs.units import FOOT
from ....design.space import Space
from ..home import Site, can_make_its_ground, counterpoise_height, with_its_ground
from ..kind import Family
from ..round_sizes import measurable

_NAME = "Suggested wire"
_RADIALS = 4
_SHORTEST_ARM = 2.0


def wire_families(site: Site, imperial: bool) -> list[Family]:
    """A family for each shape of wire. In each, the coordinates are how high it is, and how far it reaches."""
    wires = _WiresAt(site, imperial)
    families = [Family(wires.vertical, grid=[(0.5, 1)])]
    for shape in "inverted-l", "t", "sloper":
        families.append(Family(partial(wires.with_top, shape), grid=[(0.625, 1), (0.25, 0.5, 0.75, 1)]))
    if site.is_indoors:
        families.append(Family(wires.along_three_walls, grid=[(1,)]))
    return families


class _WiresAt:
    """Builds wires for one site. `up` and `along` run from 0, the least worth trying, to 1, the most that fits."""

    def __init__(self, site: Site, imperial: bool) -> None:
        self._site = site
        self._step = float(FOOT) / 2 if imperial else 0.05
        _, _, self._feed_height = site.any_wire().set_position

    def vertical(self, up: float) -> Wire:
        return self._hung(height=self._height("vertical", up))

    def with_top(self, shape: str, up: float, along: float) -> Wire:
        height = self._height(shape, up)
        rise = height - self._feed_height
        usable = self._usable_wire(shape)
        # A sloper's wire is the hypotenuse. The others go straight up first.
        widest = math.sqrt(max(usable**2 - rise**2, 0)) if shape == "sloper" else usable - rise
        span = min(self._site.room.garden_length, widest) * (0.02 + 0.98 * along)
        return self._hung(shape=shape, height=height, span=measurable(span, self._step))

    def along_three_walls(self, along: float) -> Wire:
        height = self._height("path", up=1)
        # Indoors, the garden's length is the room's diagonal.
        wall = self._site.room.garden_length / math.sqrt(2)
        wire_for_a_wall = (self._usable_wire("path") - height + self._feed_height) / 3
        length = min(wall, wire_for_a_wall) * (0.3 + 0.7 * along)
        return self._hung(shape="path", points=_round_a_room(measurable(length, self._step), height))

    def _hung(self, **sizes: Any) -> Wire:
        site = self._site
        return Wire(
            name=_NAME,
            wire_diameter=site.room.wire_diameter,
            set_height=site.set_height,
            ground=site.ground,
            **site.surroundings,
            **sizes,
        )

    def _height(self, shape: str, up: float) -> float:
        """The support's height. Only a sloper out of doors may end lower than the set."""
        highest = min(self._site.room.highest_support, self._feed_height + self._usable_wire(shape))
        lowest = 0.2 * highest
        may_run_downhill = shape == "sloper" and not self._site.is_indoors
        if not may_run_downhill:
            if highest < self._feed_height:
                raise InputError("no support is as high as the set")
            clearance = 0.2 if self._feed_height else 0.0
            lowest = max(lowest, self._feed_height + clearance)
        height = lowest + (highest - lowest) * up
        return measurable(min(height, highest), self._step)

    def _usable_wire(self, shape: str) -> float:
        """The wire on hand, less what the ties of that shape and the ground take."""
        points = _round_a_room(wall=1, height=1) if shape == "path" else ()
        spare_wire = Wire(shape=shape, points=points).spare_wire
        return self._site.room.wire_length - spare_wire - self._site.ground_wire


def _round_a_room(wall: float, height: float) -> tuple[tuple[float, float, float], ...]:
    return (0, 0, height), (wall, 0, height), (wall, wall, height), (0, wall, height)


def on_other_grounds(space: Space, site: Site, wire: Wire, imperial: bool) -> Iterator[Wire]:
    """The wire on each ground that could be made in that home, from the wire that is left over."""
    spare = site.room.wire_length - wire.total_length - wire.spare_wire - wire.set_height

    def arm(count: int) -> float:
        """The length of each of that many arms. Two or more lie both ways from the set."""
        longest = min(spare / count, site.room.garden_length / min(count, 2))
        return measurable(max(longest, 0), float(FOOT) if imperial else 0.25)

    def of_kind(kind: str) -> Ground:
        return starting_value(site.ground.edited(("kind",), kind), imperial)

    options: list[tuple[str, dict[str, Any]]] = [("rod", {})]
    if arm(_RADIALS) >= _SHORTEST_ARM:
        dug_in = of_kind("radials").depth or 0.1
        for depth in dug_in, 0.0:
            options.append(("radials", {"count": _RADIALS, "length": arm(_RADIALS), "depth": depth, "rod_length": 0}))
    if arm(1) >= _SHORTEST_ARM:
        options.append(("counterpoise", {"count": 1, "length": arm(1), "height": counterpoise_height(wire)}))
    for kind, sizes in options:
        with suppress(InputError):
            changed = replace(wire, ground=replace(of_kind(kind), **sizes))
            if can_make_its_ground(space, changed) and not with_its_ground(changed).beyond(site.room):
                yield changed
