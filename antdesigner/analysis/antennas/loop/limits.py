"""Where the models of a loop stop holding."""

from collections.abc import Iterator

import numpy as np

from ....design.antennas.loop import Loop
from ....physics.coil.frame import inductance_and_self_capacitance
from ....physics.constants import LIGHT_SPEED
from ....physics.receiver.resonance import resonant_frequency
from ...findings import Concern, Finding, finding
from ..materials import MUCH_LESS, metal_limits
from .circuit import winding_of

# In wire diameters. Any closer, and the insulation counts.
CLOSEST_TURNS = 1.5


def limits(loop: Loop, frequency: float, textbook: bool) -> Iterator[Finding]:
    yield from metal_limits(loop, frequency, textbook)
    winding, quarter = winding_of(loop), LIGHT_SPEED / frequency / 4
    spacing = loop.pitch / loop.outer_diameter if loop.turns > 1 else np.inf
    if textbook:
        if loop.shape != "square" or loop.winding != "box":
            yield finding(Concern.NOT_SQUARE_BOX)
        if winding.wire_length > MUCH_LESS * quarter:
            yield finding(Concern.LOOP_NOT_SMALL, quarter)
        if spacing < 5 * (1 - 1e-9):
            yield finding(Concern.TURNS_CLOSE)
        return
    resonance = resonant_frequency(*inductance_and_self_capacitance(winding))
    if frequency > resonance:
        yield finding(Concern.ABOVE_SELF_RESONANCE, resonance)
    elif frequency > 0.7 * resonance:
        yield finding(Concern.NEAR_SELF_RESONANCE, resonance)
    if spacing < CLOSEST_TURNS:
        yield finding(Concern.TURNS_TOUCH)
