"""A wire as a circuit."""

from dataclasses import replace

import numpy as np

from ....design.antennas.ground import Ground
from ....design.antennas.wire import Wire
from ....design.errors import InputError
from ....design.inputs.rows import HIGHEST_FREQUENCY, LOWEST_FREQUENCY
from ....design.inputs.units import CAPACITANCE
from ....physics import textbook
from ....physics.circuit import Circuit
from ....physics.constants import LIGHT_SPEED, Array, Numbers
from ....physics.propagation.arrival import Arrival
from ....physics.wire.solver import current_profile, wire_circuit
from ..materials import soil_of, textbook_resistance
from .layout import model_of, set_offset


def refined_circuit(wire: Wire, frequencies: Array, arrival: Arrival | None = None) -> Circuit:
    """The solver's circuit, with its pickup lowered by whatever screens the wire."""
    model = model_of(wire)
    if arrival:
        soil = None if wire.ground.kind == "perfect" else soil_of(wire.ground)
        arrival = arrival._replace(soil=soil)
    solved = wire_circuit(model, frequencies, arrival)
    if model.series_elastance < 0 and solved.resistance.min() <= 0:
        # The stub that stands for the set was made up by more than the whole wire's elastance.
        given = CAPACITANCE.show(wire.ground.set_capacitance)
        raise InputError(f"set_capacitance: {given} is too much for so low a wire. Give less, or raise the wire.")
    share_let_through = 10 ** (-wire.value("screening") / 20)
    return replace(solved, effective_height=solved.effective_height * share_let_through)


def textbook_circuit(wire: Wire, frequencies: Array, arrival: Arrival | None) -> Circuit:
    """The circuit of a short vertical that is as tall as the wire's highest point."""
    wavelength = LIGHT_SPEED / frequencies
    reactance = textbook.vertical_reactance(wire.top, wire.wire_diameter, wavelength)
    circuit = Circuit.of(
        frequencies,
        effective_height=textbook.vertical_effective_height(wire.top),
        reactance=reactance,
        reactance_slope=-reactance,
        radiation=textbook.vertical_radiation_resistance(wire.top, wavelength),
        wire=textbook.vertical_wire_resistance(textbook_resistance(wire, wire.top, frequencies)),
        ground=_textbook_ground_resistance(wire.ground),
    )
    # A short vertical's pattern is the cosine of the elevation.
    pattern = np.sqrt(1 - arrival.sky_share * np.sin(arrival.elevation) ** 2) if arrival else 1
    return replace(circuit, effective_height=circuit.effective_height * pattern)


def _textbook_ground_resistance(ground: Ground) -> Numbers:
    """Any ground that has a length is taken as one rod."""
    if ground.matters("length"):
        resistivity = 1 / ground.value("conductivity")
        return textbook.rod_resistance(ground.length, ground.diameter, resistivity)
    return ground.resistance if ground.kind == "measured" else 0.0


def quarter_wave_resonance(wire: Wire) -> float | None:
    """The lowest frequency at which the reactance is zero, if Newton's method finds one in our range."""
    frequency = 0.6 * LIGHT_SPEED / (4 * wire.ground_to_tip)
    for _ in range(12):
        if not LOWEST_FREQUENCY <= frequency <= HIGHEST_FREQUENCY:
            return None
        circuit = refined_circuit(wire, np.array([frequency]))
        # The slope is f · dX/df, so the step is a share of the frequency.
        newtons_step = -circuit.reactance[0] / circuit.reactance_slope[0]
        step = float(np.clip(newtons_step, -0.3, 0.3))
        frequency *= 1 + step
        if abs(step) < 5e-4:
            return frequency
    return None


def current_in_runs(wire: Wire, frequency: float) -> list[tuple[Array, Array]]:
    """Along each straight run: points as the design gives them, and the relative size of the current there."""
    model = model_of(wire)
    # Soil hardly changes the shape, and is what takes the time.
    without_soil = model._replace(layout=model.layout._replace(soil=None, electrode=None))
    shift = (set_offset(wire), 0, 0)
    return [(points - shift, sizes) for points, sizes in current_profile(without_soil, frequency)]
