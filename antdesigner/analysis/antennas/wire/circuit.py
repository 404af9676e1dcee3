"""A wire as a circuit."""

from dataclasses import replace

import numpy as np

from ....design.antennas.wire import Wire
from ....design.errors import InputError
from ....design.inputs.rows import HIGHEST_FREQUENCY, LOWEST_FREQUENCY
from ....design.inputs.units import CAPACITANCE
from ....design.soil import CONDUCTIVITIES
from ....physics import textbook as formulas
from ....physics.circuit import Circuit
from ....physics.constants import LIGHT_SPEED, Array
from ....physics.propagation.arrival import Arrival
from ....physics.wire.solver import current_profile, wire_circuit
from ..materials import soil_of, textbook_resistance
from .layout import model_of, set_offset


def circuit(antenna: Wire, frequencies: Array, textbook: bool, arrival: Arrival | None) -> Circuit:
    if textbook:
        plain = _textbook_circuit(antenna, frequencies)
        # A short vertical's pattern is the cosine of the elevation.
        pattern = np.sqrt(1 - arrival.sky_share * np.sin(arrival.elevation) ** 2) if arrival else 1
        return replace(plain, effective_height=plain.effective_height * pattern)
    model = model_of(antenna)
    if arrival:
        arrival = arrival._replace(soil=None if antenna.ground.kind == "perfect" else soil_of(antenna.ground))
    found = wire_circuit(model, frequencies, arrival)
    if model.series_elastance < 0 and found.resistance.min() <= 0:
        # The stub that stands for the set was made up by more than the whole wire's elastance.
        given = CAPACITANCE.show(antenna.ground.set_capacitance)
        raise InputError(f"set_capacitance: {given} is too much for so low a wire. Give less, or raise the wire.")
    return replace(found, effective_height=found.effective_height * 10 ** (-antenna.value("screening") / 20))


def losses(wire: Wire) -> tuple[str, ...]:
    added = {"insulation": wire.value("insulation"), "surroundings": wire.value("surroundings_loss")}
    return "ground", "wire", "radiation", *(name for name, size in added.items() if size)


def _textbook_circuit(wire: Wire, frequencies: Array) -> Circuit:
    ground, wavelength = wire.ground, LIGHT_SPEED / frequencies
    reactance = formulas.vertical_reactance(wire.top, wire.wire_diameter, wavelength)
    return Circuit.of(
        frequencies,
        effective_height=formulas.vertical_effective_height(wire.top),
        reactance=reactance,
        reactance_slope=-reactance,
        radiation=formulas.vertical_radiation_resistance(wire.top, wavelength),
        wire=formulas.vertical_wire_resistance(textbook_resistance(wire, wire.top, frequencies)),
        ground=formulas.rod_resistance(ground.length, ground.diameter, 1 / ground.value("conductivity"))
        if ground.matters("length")
        else ground.resistance * (ground.kind == "measured"),
    )


def half_wave(wire: Wire) -> float:
    return LIGHT_SPEED / (2 * wire.ground_to_tip)


def quarter_wave_resonance(wire: Wire) -> float | None:
    """The lowest frequency at which the reactance is zero, if Newton's method finds one in our range."""
    frequency = 0.6 * LIGHT_SPEED / (4 * wire.ground_to_tip)
    for _ in range(12):
        if not LOWEST_FREQUENCY <= frequency <= HIGHEST_FREQUENCY:
            return None
        there = circuit(wire, np.array([frequency]), False, None)
        step = float(np.clip(-there.reactance[0] / there.reactance_slope[0], -0.3, 0.3))
        frequency *= 1 + step
        if abs(step) < 5e-4:
            return frequency
    return None


def current(wire: Wire, frequency: float, textbook: bool) -> list[tuple[Array, Array]]:
    """Along each straight run: points as the design gives them, and the relative size of the current there."""
    if textbook:
        return []
    model = model_of(wire)
    # Soil hardly changes the shape, and is what takes the time.
    model = model._replace(layout=model.layout._replace(soil=None, electrode=None))
    return [(points - (set_offset(wire), 0, 0), sizes) for points, sizes in current_profile(model, frequency)]


def on_other_soil(wire: Wire, factor: float) -> Wire | None:
    if not wire.ground.is_on_soil:
        return None
    conductivity = float(np.clip(wire.ground.value("conductivity") * factor, *CONDUCTIVITIES))
    return wire.edited(("ground", "conductivity"), conductivity)
