"""A wire as a circuit."""

import numpy as np

from ....design.antennas.wire import Wire
from ....design.inputs.rows import HIGHEST_FREQUENCY, LOWEST_FREQUENCY
from ....design.soil import CONDUCTIVITIES
from ....physics import textbook as formulas
from ....physics.circuit import Circuit
from ....physics.constants import LIGHT_SPEED, Array
from ....physics.wire.electrode import Electrode
from ....physics.wire.solver import WireModel, current_profile, wire_circuit
from ..materials import conductor_of, soil_of, textbook_resistance


def model_of(wire: Wire) -> WireModel:
    ground, electrode = wire.ground, None
    if ground.is_buried:
        count = ground.count if ground.matters("count") else 1
        depth = ground.depth if ground.matters("depth") else None
        electrode = Electrode(soil_of(ground), ground.length, ground.diameter / 2, count, depth, ground.spacing)
    resistance = ground.resistance if ground.kind == "measured" else 0.0
    arms = {"inverted-l": 1, "t": 2}.get(wire.shape, 0)
    return WireModel(wire.height, wire.reach, arms, conductor_of(wire), electrode, resistance, wire.stray_capacitance)


def circuit(antenna: Wire, frequencies: Array, textbook: bool, facing: Array | None) -> Circuit:
    if textbook:
        return _textbook_circuit(antenna, frequencies)
    if facing is None:
        return wire_circuit(model_of(antenna), frequencies)
    tilt = 0.0 if antenna.ground.kind == "perfect" else soil_of(antenna.ground).wave_tilt(frequencies)
    return wire_circuit(model_of(antenna), frequencies, facing, tilt)


def _textbook_circuit(wire: Wire, frequencies: Array) -> Circuit:
    ground, wavelength = wire.ground, LIGHT_SPEED / frequencies
    reactance = formulas.vertical_reactance(wire.height, wire.wire_diameter, wavelength)
    return Circuit.of(
        frequencies,
        effective_height=formulas.vertical_effective_height(wire.height),
        reactance=reactance,
        reactance_slope=-reactance,
        radiation=formulas.vertical_radiation_resistance(wire.height, wavelength),
        wire=formulas.vertical_wire_resistance(textbook_resistance(wire, wire.height, frequencies)),
        ground=formulas.rod_resistance(ground.length, ground.diameter, 1 / ground.value("conductivity"))
        if ground.is_buried
        else model_of(wire).ground_resistance,
    )


def quarter_wave_resonance(wire: Wire) -> float | None:
    """The lowest frequency at which the reactance is zero, if Newton's method finds one in our range."""
    frequency = 0.6 * LIGHT_SPEED / (4 * wire.feed_to_tip)
    for _ in range(12):
        if not LOWEST_FREQUENCY <= frequency <= HIGHEST_FREQUENCY:
            return None
        there = circuit(wire, np.array([frequency]), False, None)
        step = float(np.clip(-there.reactance[0] / there.reactance_slope[0], -0.3, 0.3))
        frequency *= 1 + step
        if abs(step) < 5e-4:
            return frequency
    return None


def current(wire: Wire, frequency: float, textbook: bool) -> tuple[Array, Array, Array]:
    """x, z and the relative size of the current from feed to tip."""
    if textbook:
        return np.zeros(2), np.array([0, wire.height]), np.array([1.0, 0.0])
    # Soil hardly changes the shape, and is what takes the time.
    return current_profile(model_of(wire)._replace(electrode=None), frequency)


def on_other_soil(wire: Wire, factor: float) -> Wire | None:
    if not wire.ground.is_buried:
        return None
    conductivity = float(np.clip(wire.ground.value("conductivity") * factor, *CONDUCTIVITIES))
    return wire.edited(("ground", "conductivity"), conductivity)
