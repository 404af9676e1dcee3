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
    tallest = min(space.highest_support, space.wire_length)

    def with_top(shape: str) -> Family:
        def build(up: float, along: float) -> Wire:
            height = measurable(tallest * (0.2 + 0.8 * up))
            left = math.sqrt(space.wire_length**2 - height**2) if shape == "sloper" else space.wire_length - height
            return replace(
                base,
                shape=shape,
                height=height,
                span=measurable(min(space.garden_length, left) * (0.02 + 0.98 * along)),
            )

        return Family(build, [(0.625, 1), (0.25, 0.5, 0.75, 1)])

    vertical = Family(lambda up: replace(base, height=measurable(tallest * (0.2 + 0.8 * up))), [(0.5, 1)])
    return [vertical, *map(with_top, ("inverted-l", "t", "sloper"))]
