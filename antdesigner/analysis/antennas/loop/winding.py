"""A loop's winding as the physics takes it, and the bounds of one that is good to build."""

from ....design.antennas.loop import Loop
from ....physics.coil.frame import Winding

SPARE_FOR_LEADS = 0.5
# In wire diameters. Any closer, and the insulation counts.
CLOSEST_TURNS = 1.5
# A box deeper than this share of the biggest frame is hard to build, and to live with.
DEEPEST_BOX = 0.4

_SIDES = {"square": 4, "rectangle": 4, "octagon": 8, "circle": 0}


def winding_of(loop: Loop) -> Winding:
    return Winding(
        sides=_SIDES[loop.shape],
        width=loop.width,
        height=loop.tallness,
        turns=loop.turns,
        pitch=loop.pitch,
        spiral=loop.winding == "spiral",
        wire_radius=loop.outer_diameter / 2,
    )
