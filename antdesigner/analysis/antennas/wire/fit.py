"""The soil or the ground resistance, the surroundings and the strays that explain a wire's measured impedance."""

import math
from dataclasses import replace
from functools import cache
from typing import NamedTuple

import numpy as np

from ....design.antennas.antenna import Antenna
from ....design.antennas.ground import Ground
from ....design.antennas.wire import Wire
from ....design.soil import CONDUCTIVITIES, PERMITTIVITIES
from ....physics.analyser import Unknown, solve
from ....physics.circuit import Circuit, shunted
from ....physics.constants import Array
from ..kind import Estimate
from ..round_sizes import tidy
from .circuit import refined_circuit

# Our own errors against a full-wave solver: one standard deviation in reactance, and two in resistance.
_REACTANCE_DOUBT = 0.015
_RESISTANCE_DOUBT = 0.04
# The surroundings are sought in this unit, which is of the size of the other unknowns.
_TANGENT_UNIT = 0.01


class _Values(NamedTuple):
    """What the search varies, or the spread of each. `log_ground` is of the conductivity, or else of the resistance."""

    log_ground: float
    log_permittivity: float
    stray_pf: float
    reactance_error: float
    surroundings: float
    # The search adds this one itself.
    calibration_error: float


def fit_wire(wire: Wire, frequencies: Array, measured: Array) -> tuple[Antenna, list[Estimate]]:
    values, spreads = _search(wire, frequencies, measured)
    is_on_soil = wire.ground.is_on_soil
    ground = _from_logarithm(
        "conductivity_s_per_m" if is_on_soil else "ground_resistance_ohm", values.log_ground, spreads.log_ground
    )
    permittivity = _from_logarithm("permittivity", values.log_permittivity, spreads.log_permittivity)
    stray = _stray_capacitance(values.stray_pf, spreads.stray_pf)
    surroundings = _surroundings_loss(wire, values.surroundings, spreads.surroundings)

    fitted = _with_values(
        wire, tidy(ground.value), tidy(permittivity.value), tidy(stray.value), tidy(surroundings.value)
    )
    if is_on_soil:
        return fitted, [ground, permittivity, stray, surroundings]
    return fitted, [ground, stray, surroundings]


def _search(wire: Wire, frequencies: Array, measured: Array) -> tuple[_Values, _Values]:
    """The values that best explain the measurement, and two standard deviations of each."""

    @cache
    def solved(log_ground: float, log_permittivity: float) -> Circuit:
        """Only these two need the solver. The other unknowns are applied to its impedance."""
        changed = _with_values(wire, math.exp(log_ground), math.exp(log_permittivity), stray=0, tangent=_TANGENT_UNIT)
        return refined_circuit(changed, frequencies)

    def impedance_at(point: Array) -> Array:
        values = _Values._make(point)
        circuit = solved(values.log_ground, values.log_permittivity)
        # The circuit has one unit of the surroundings' loss already.
        impedance = circuit.terminal_impedance + (values.surroundings - 1) * circuit.surroundings
        capacitive_reactance = np.minimum(impedance.imag, 0)
        error = 1j * values.reactance_error * capacitive_reactance
        return shunted(impedance + error, values.stray_pf * 1e-12, frequencies)

    ground = _ground_unknown(wire.ground)
    unknowns = [
        ground,
        _logarithm_of(wire.ground.value("permittivity"), PERMITTIVITIES, doubt=0.5),
        # The strays and the surroundings may dip below zero, so that the search does not start against a wall.
        Unknown(start=0, low=-5, high=4999, doubt=25),
        Unknown(start=0, low=-0.1, high=0.1, doubt=_REACTANCE_DOUBT),
        Unknown(start=wire.value("surroundings_loss") / _TANGENT_UNIT, low=-0.5, high=49, doubt=2),
    ]
    starts = [ground.start]
    if wire.ground.is_on_soil:
        # Resistance rises and then falls again as soil gets poorer, so one start is not enough.
        starts.extend(np.log([1e-3, 2e-2]))
    values, spreads = solve(impedance_at, unknowns, measured, starts)
    return _Values._make(values), _Values._make(spreads)


def _ground_unknown(ground: Ground) -> Unknown:
    if ground.is_on_soil:
        return _logarithm_of(ground.value("conductivity"), CONDUCTIVITIES, doubt=1e3)
    return Unknown(start=math.log(max(ground.resistance, 1)), low=math.log(0.01), high=math.log(9e4), doubt=1e3)


def _logarithm_of(start: float, allowed: tuple[float, float], doubt: float) -> Unknown:
    """An unknown that is kept just inside what is allowed, so that rounding cannot carry it out."""
    least, most = allowed
    margin = min(least, 1) / 100
    return Unknown(start=math.log(start), low=math.log(least + margin), high=math.log(0.99 * most), doubt=doubt)


def _with_values(wire: Wire, ground_value: float, permittivity: float, stray: float, tangent: float) -> Wire:
    """`ground_value` is the soil's conductivity, or the resistance of a ground that is not on soil."""
    if wire.ground.is_on_soil:
        ground = wire.ground.edited(("conductivity",), ground_value).edited(("permittivity",), permittivity)
    else:
        ground = replace(wire.ground, kind="measured", resistance=ground_value)
    changed = replace(wire, ground=ground, stray_capacitance=stray)
    if tangent == wire.value("surroundings_loss"):
        return changed
    return changed.edited(("surroundings_loss",), tangent)


def _from_logarithm(key: str, logarithm: float, spread: float) -> Estimate:
    """The spread of a logarithm is a share of the value. Our own model's doubt is added to it."""
    value = math.exp(logarithm)
    share = math.hypot(spread, _RESISTANCE_DOUBT)
    return Estimate(key, value, value * share, settled=share < 0.5)


def _stray_capacitance(pf: float, spread_pf: float) -> Estimate:
    farads = pf * 1e-12
    if farads <= 1e-14:
        farads = 0.0
    return Estimate("stray_capacitance_f", farads, spread_pf * 1e-12, settled=spread_pf < max(20, pf / 2))


def _surroundings_loss(wire: Wire, units: float, spread_units: float) -> Estimate:
    """The wire keeps its own figure, and so its named surroundings, if the fit hardly moves it."""
    tangent = max(units, 0) * _TANGENT_UNIT
    spread = spread_units * _TANGENT_UNIT
    if abs(tangent - wire.value("surroundings_loss")) < 1e-4:
        tangent = wire.value("surroundings_loss")
    return Estimate("surroundings_loss", tangent, spread, settled=spread < max(0.004, tangent / 2))
