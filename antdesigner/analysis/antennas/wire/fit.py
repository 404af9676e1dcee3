"""The soil or the ground resistance, the surroundings and the strays that explain a wire's measured impedance."""

import math
from dataclasses import replace

import numpy as np

from ....design.antennas.antenna import Antenna
from ....design.antennas.wire import Wire
from ....design.soil import CONDUCTIVITIES, PERMITTIVITIES
from ....physics.analyser import Unknown, solve
from ....physics.circuit import Circuit, shunted
from ....physics.constants import LIGHT_SPEED, Array
from ..kind import Estimate
from ..sizes import tidy
from .circuit import circuit

# Our own errors against a full-wave solver: one standard deviation in reactance, and two in resistance.
_REACTANCE_DOUBT, _RESISTANCE_DOUBT = 0.015, 0.04
# The surroundings are sought in this unit, which is of the size of the other unknowns.
_TANGENT_UNIT = 0.01


def fit_ceiling(wire: Wire, lowest: float) -> float:
    return 0.35 * LIGHT_SPEED / wire.ground_to_tip


def fit_wire(wire: Wire, frequency: Array, measured: Array) -> tuple[Antenna, list[Estimate]]:
    ground, on_soil = wire.ground, wire.ground.is_on_soil
    if on_soil:
        first = _logarithm_of(ground.value("conductivity"), CONDUCTIVITIES, 1e3)
    else:
        first = Unknown(math.log(max(ground.resistance, 1)), math.log(0.01), math.log(9e4), 1e3)
    permittivity = _logarithm_of(ground.value("permittivity"), PERMITTIVITIES, 0.5)
    # The stray capacitance, in pF, may dip below zero so that the search does not start against a wall.
    unknowns = [first, permittivity, Unknown(0, -5, 4999, 25), Unknown(0, -0.1, 0.1, _REACTANCE_DOUBT)]
    unknowns.append(Unknown(wire.value("surroundings_loss") / _TANGENT_UNIT, -0.5, 49, 2))

    def built(loss: float, epsilon: float, stray: float, tangent: float) -> Wire:
        if on_soil:
            earth = ground.edited(("conductivity",), loss).edited(("permittivity",), epsilon)
        else:
            earth = replace(ground, kind="measured", resistance=loss)
        changed = replace(wire, ground=earth, stray_capacitance=stray)
        return (
            changed if tangent == wire.value("surroundings_loss") else changed.edited(("surroundings_loss",), tangent)
        )

    bare: dict[tuple[float, ...], Circuit] = {}

    def model(values: Array) -> Array:
        if (key := tuple(values[:2])) not in bare:
            bare[key] = circuit(built(math.exp(key[0]), math.exp(key[1]), 0, _TANGENT_UNIT), frequency, False, None)
        impedance = bare[key].terminal_impedance + (values[4] - 1) * bare[key].surroundings
        impedance += 1j * values[3] * np.minimum(impedance.imag, 0)
        return shunted(impedance, values[2] * 1e-12, frequency)

    # Resistance rises and then falls again as soil gets poorer, so one start is not enough.
    starts = [first.start, *np.log([1e-3, 2e-2])] if on_soil else [first.start]
    values, spread = solve(model, unknowns, measured, starts)
    spread[:2] = [math.hypot(each, _RESISTANCE_DOUBT) for each in spread[:2]]
    found, stray = math.exp(values[0]), values[2] * 1e-12

    key = "conductivity_s_per_m" if on_soil else "ground_resistance_ohm"
    estimates, epsilon = [Estimate(key, found, found * spread[0], spread[0] < 0.5)], math.exp(values[1])
    if on_soil:
        estimates.append(Estimate("permittivity", epsilon, epsilon * spread[1], spread[1] < 0.5))
    stray = stray if stray > 1e-14 else 0.0
    estimates.append(Estimate("stray_capacitance_f", stray, spread[2] * 1e-12, spread[2] < max(20, values[2] / 2)))
    tangent, doubt = max(values[4], 0) * _TANGENT_UNIT, spread[4] * _TANGENT_UNIT
    if abs(tangent - wire.value("surroundings_loss")) < 1e-4:
        tangent = wire.value("surroundings_loss")
    estimates.append(Estimate("surroundings_loss", tangent, doubt, doubt < max(0.004, tangent / 2)))
    return built(tidy(found), tidy(epsilon), tidy(stray), tidy(tangent)), estimates


def _logarithm_of(start: float, allowed: tuple[float, float], doubt: float) -> Unknown:
    """Kept just inside what is allowed, so that rounding cannot carry it out."""
    return Unknown(math.log(start), math.log(allowed[0] + min(allowed[0], 1) / 100), math.log(0.99 * allowed[1]), doubt)
