"""Where the model of a ferrite rod stops holding."""

from collections.abc import Iterator

import numpy as np

from ....design.antennas.ferrite import Ferrite
from ....physics.constants import LIGHT_SPEED
from ...findings import Concern, Finding, finding
from ..materials import metal_limits
from .circuit import coil_of, permeability


def limits(rod: Ferrite, frequency: float, textbook: bool) -> Iterator[Finding]:
    yield from metal_limits(rod, frequency, False)
    if textbook:
        yield finding(Concern.NO_TEXTBOOK_FERRITE)
    mu = permeability(rod, np.array([frequency]))[0]
    if -mu.imag > 0.2 * mu.real:
        yield finding(Concern.FERRITE_PAST_ITS_FREQUENCY)
    if coil_of(rod).wire_length > LIGHT_SPEED / frequency / 4:
        yield finding(Concern.ROD_COIL_TOO_LONG)
    if rod.wound_length < rod.rod_diameter / 2:
        yield finding(Concern.ROD_COIL_STUBBY)
