"""The wires that fit a space, for the search for the best."""

import math
from dataclasses import replace

from ....design.antennas.wire import Ground, Wire
from ....design.model import Design
from ..kind import Family
from ..sizes import measurable

BEST_WIRE = "Best wire"


def wire_families(design: Design) -> list[Family]:
    space = design.space
    ground = next((each.ground for each in design.of_kind(Wire)), Ground())
    base = Wire(name=BEST_WIRE, wire_diameter=space.wire_diameter, ground=ground)

    def usable(shape: str) -> float:
        return space.wire_length - replace(base, shape=shape).spare_wire

    def height_of(shape: str, up: float) -> float:
        return measurable(min(space.highest_support, usable(shape)) * (0.2 + 0.8 * up))

    def with_top(shape: str) -> Family:
        def build(up: float, along: float) -> Wire:
            height, wire = height_of(shape, up), usable(shape)
            left = math.sqrt(max(wire**2 - height**2, 0)) if shape == "sloper" else wire - height
            return replace(
                base,
                shape=shape,
                height=height,
                span=measurable(min(space.garden_length, left) * (0.02 + 0.98 * along)),
            )

        return Family(build, [(0.625, 1), (0.25, 0.5, 0.75, 1)])

    vertical = Family(lambda up: replace(base, height=height_of("vertical", up)), [(0.5, 1)])
    return [vertical, *map(with_top, ("inverted-l", "t", "sloper"))]
