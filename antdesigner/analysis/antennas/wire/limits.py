"""Where the models of a wire stop holding."""

import math
from collections.abc import Iterator

from ....design.antennas.wire import Wire
from ....physics.constants import LIGHT_SPEED
from ....physics.wire.electrode import longest_radial
from ....physics.wire.matrices import LONGEST_WAVELENGTHS
from ...findings import Concern, Finding, finding
from ..materials import MUCH_LESS, metal_limits, soil_of


def limits(wire: Wire, frequency: float, textbook: bool) -> Iterator[Finding]:
    yield from metal_limits(wire, frequency, textbook)
    yield from (_textbook_limits if textbook else _refined_limits)(wire, frequency)


def _textbook_limits(wire: Wire, frequency: float) -> Iterator[Finding]:
    ground, quarter = wire.ground, LIGHT_SPEED / frequency / 4
    if wire.shape != "vertical":
        yield finding(Concern.NOT_VERTICAL)
    if ground.is_on_soil and (ground.kind != "rod" or ground.count > 1):
        yield finding(Concern.NOT_ONE_ROD)
    if wire.top > MUCH_LESS * quarter:
        yield finding(Concern.WIRE_NOT_SHORT, quarter)
    if wire.stray_capacitance:
        yield finding(Concern.STRAYS_IGNORED)
    if wire.set_height or any(wire.value(key) for key in ("insulation", "surroundings_loss", "screening")):
        yield finding(Concern.NOT_IDEALLY_HUNG)


def _refined_limits(wire: Wire, frequency: float) -> Iterator[Finding]:
    ground, waves = wire.ground, wire.ground_to_tip * frequency / LIGHT_SPEED
    if waves > LONGEST_WAVELENGTHS:
        yield finding(Concern.TOO_MANY_WAVELENGTHS, LONGEST_WAVELENGTHS)
    elif waves > 0.4:
        yield finding(Concern.NEAR_HALF_WAVE)
    if wire.reach > 30 * wire.top or any(max(start[2], end[2]) < 0.1 for start, end in wire.lines):
        yield finding(Concern.NEAR_GROUND)
    if screening := wire.value("screening"):
        yield finding(Concern.SCREENING_GUESSED, screening)
    if ground.kind == "none":
        yield finding(Concern.RETURN_GUESSED, ground.set_capacitance)
    if ground.lies_on_soil:
        yield finding(Concern.RADIALS_ON_GRASS)
    if not ground.is_buried:
        return
    soil = soil_of(ground)
    if ground.kind != "rod" and ground.length > (longest := longest_radial(soil, frequency)):
        yield finding(Concern.CONDUCTOR_CUT_OFF, longest)
    # In soil that conducts well, |k| is √2 over the skin depth. In dry soil the wave is shorter than that depth.
    radians = (ground.count - 1) * ground.spacing * abs(soil.wavenumber(frequency))
    if ground.kind == "rod" and radians > math.sqrt(2):
        yield finding(Concern.LONG_ROW_OF_RODS)
