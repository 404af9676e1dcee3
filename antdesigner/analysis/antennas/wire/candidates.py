"""The wires that fit a space, for the search for the best."""

import math
from functools import partial

from ....design.antennas.wire import Wire
from ....design.model import Design
from ..kind import Family
from ..sizes import measurable

BEST_WIRE = "Best wire"


def wire_families(design: Design) -> list[Family]:
    """Each has the set's height, the surroundings and the ground of the design's first wire."""
    space, first = design.space, next(iter(design.of_kind(Wire)), Wire())
    kept = {
        key: getattr(first, key) for key in ("set_height", "surroundings", "surroundings_loss", "screening", "ground")
    }
    hung = partial(Wire, name=BEST_WIRE, wire_diameter=space.wire_diameter, **kept)
    start = first.set_position[2]

    def usable(shape: str) -> float:
        return space.wire_length - Wire(shape=shape).spare_wire

    def height_of(shape: str, up: float) -> float:
        highest = min(space.highest_support, start + usable(shape))
        lowest = 0.2 * highest if shape == "sloper" else max(0.2 * highest, start + 0.2 * bool(start))
        return measurable(min(lowest + (highest - lowest) * up, highest))

    def with_top(shape: str) -> Family:
        def build(up: float, along: float) -> Wire:
            height, wire = height_of(shape, up), usable(shape)
            left = math.sqrt(max(wire**2 - (height - start) ** 2, 0)) if shape == "sloper" else wire - height + start
            return hung(
                shape=shape, height=height, span=measurable(min(space.garden_length, left) * (0.02 + 0.98 * along))
            )

        return Family(build, [(0.625, 1), (0.25, 0.5, 0.75, 1)])

    vertical = Family(lambda up: hung(height=height_of("vertical", up)), [(0.5, 1)])
    return [vertical, *map(with_top, ("inverted-l", "t", "sloper"))]
