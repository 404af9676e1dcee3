"""Where the models of a wire stop holding."""

import math
from collections.abc import Iterator

from ....design.antennas.ground import Ground
from ....design.antennas.route import height_of
from ....design.antennas.wire import Wire
from ....physics.constants import LIGHT_SPEED
from ....physics.wire.electrode import longest_radial
from ....physics.wire.matrices import LONGEST_WAVELENGTHS
from ...findings import Concern, Finding, finding
from ..materials import MUCH_LESS, soil_of


def textbook_limits(wire: Wire, frequency: float) -> Iterator[Finding]:
    ground = wire.ground
    quarter_wave = LIGHT_SPEED / frequency / 4
    if wire.shape != "vertical":
        yield finding(Concern.NOT_VERTICAL)
    if ground.is_on_soil and (ground.kind != "rod" or ground.count > 1):
        yield finding(Concern.NOT_ONE_ROD)
    if wire.top > MUCH_LESS * quarter_wave:
        yield finding(Concern.WIRE_NOT_SHORT, quarter_wave)
    if wire.stray_capacitance:
        yield finding(Concern.STRAYS_IGNORED)
    if wire.set_height or any(wire.value(key) for key in ("insulation", "surroundings_loss", "screening")):
        yield finding(Concern.NOT_IDEALLY_HUNG)


def refined_limits(wire: Wire, frequency: float) -> Iterator[Finding]:
    ground = wire.ground
    wavelengths = wire.ground_to_tip * frequency / LIGHT_SPEED
    if wavelengths > LONGEST_WAVELENGTHS:
        yield finding(Concern.TOO_MANY_WAVELENGTHS, LONGEST_WAVELENGTHS)
    elif wavelengths > 0.4:
        yield finding(Concern.NEAR_HALF_WAVE)
    if wire.reach > 30 * wire.top or _has_a_leg_on_the_soil(wire):
        yield finding(Concern.NEAR_GROUND)
    if screening := wire.value("screening"):
        yield finding(Concern.SCREENING_GUESSED, screening)
    if ground.kind == "none":
        yield finding(Concern.RETURN_GUESSED, ground.set_capacitance)
    if ground.lies_on_soil:
        yield finding(Concern.RADIALS_ON_GRASS)
    if ground.is_buried:
        yield from _buried_limits(ground, frequency)


def _has_a_leg_on_the_soil(wire: Wire) -> bool:
    higher_ends = [max(height_of(start), height_of(end)) for start, end in wire.lines]
    return min(higher_ends) < 0.1


def _buried_limits(ground: Ground, frequency: float) -> Iterator[Finding]:
    soil = soil_of(ground)
    if ground.kind != "rod":
        longest = longest_radial(soil, frequency)
        if ground.length > longest:
            yield finding(Concern.CONDUCTOR_CUT_OFF, longest)
        return
    # In soil that conducts well, |k| is √2 over the skin depth. In dry soil the wave is shorter than that depth.
    row_length = (ground.count - 1) * ground.spacing
    if row_length * abs(soil.wavenumber(frequency)) > math.sqrt(2):
        yield finding(Concern.LONG_ROW_OF_RODS)
