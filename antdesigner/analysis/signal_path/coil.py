"""The set's own coil, as a circuit with its rings."""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from ...design.antennas.ferrite import Ferrite
from ...design.receiver import Receiver
from ...design.tuning_coil import MOST_COIL_TURNS, TuningCoil
from ...physics.circuit import Circuit
from ...physics.coil.dielectric import ENAMEL, as_series_resistance, enamel_loss, medhurst_capacitance
from ...physics.coil.ferrite import RodCoil, ferrite_circuit
from ...physics.coil.rings import Rings
from ...physics.coil.solenoid import close_wound_turns
from ...physics.coil.tuning_coil import tube_circuit
from ...physics.conductor import Conductor, internal_impedance
from ...physics.constants import Array
from ..antennas.coils import dielectric_resistance, on_a_rod
from ..antennas.ferrite import initial_permeability, permeability
from ..antennas.materials import COPPER


def coil_circuit_of(receiver: Receiver, frequencies: Array) -> Circuit:
    """The set's coil at each frequency. One that is given by its inductance has the turns of its recipe."""
    rings = rings_of(receiver)
    if receiver.coil is None:
        return _given_circuit(receiver, frequencies).wound_as(rings)
    return _wound_circuit(receiver.coil, rings, frequencies).wound_as(rings)


def _given_circuit(receiver: Receiver, frequencies: Array) -> Circuit:
    """A coil known by its inductance and Q: X = ωL and R = X/Q. It has no capacitance apart from the strays."""
    reactance = 2 * np.pi * frequencies * receiver.coil_inductance
    return Circuit.of(frequencies, reactance=reactance, reactance_slope=reactance, wire=reactance / receiver.coil_q)


def _wound_circuit(coil: TuningCoil, rings: Rings, frequencies: Array) -> Circuit:
    """A coil known by its turns, on a rod or a tube. A Q that is given stands for all of its losses."""
    if coil.rod_length:
        circuit = ferrite_circuit(_rod(coil), permeability(Ferrite(), frequencies), frequencies)
        capacitance = np.maximum(circuit.self_capacitance, medhurst_capacitance(rings.radius, coil.length))
        circuit = replace(circuit, radiation=0 * frequencies, self_capacitance=capacitance)
    else:
        circuit = tube_circuit(rings, coil_conductor(coil), frequencies)
    if coil.q:
        return replace(circuit, wire=circuit.reactance / coil.q, core=0 * frequencies)
    return replace(circuit, insulation=dielectric_resistance(circuit, rings, coil.value("loss_tangent")))


@lru_cache(maxsize=256)
def coil_at(receiver: Receiver, frequency: float) -> Circuit:
    return coil_circuit_of(receiver, np.array([frequency]))


def rings_of(receiver: Receiver) -> Rings:
    """The shape of the set's coil, with its taps."""
    coil = receiver.coil
    if coil is None:
        return _recipe(receiver.coil_inductance, receiver.former_diameter, receiver.coil_wire_diameter)
    if coil.rod_length:
        return on_a_rod(_rod(coil), initial_permeability(Ferrite()))._replace(taps=coil.taps)
    radius = (coil.former_diameter + coil.outer_diameter) / 2
    return Rings(radius, pitch=coil.spacing, wire_radius=coil.outer_diameter / 2, turns=coil.turns, taps=coil.taps)


@lru_cache(maxsize=64)
def _recipe(inductance: float, former_diameter: float, wire_diameter: float) -> Rings:
    """The close-wound turns that give that inductance. The wire's diameter is over its enamel."""
    turns = close_wound_turns(inductance, former_diameter, wire_diameter) or MOST_COIL_TURNS
    return Rings(
        radius=(former_diameter + wire_diameter) / 2,
        pitch=wire_diameter,
        wire_radius=wire_diameter / (2 + 2 * ENAMEL),
        turns=max(turns, 2),
    )


def coil_conductor(coil: TuningCoil) -> Conductor:
    return Conductor(coil.outer_diameter / 2, COPPER, strands=coil.strands, strand_radius=coil.strand_diameter / 2)


def _rod(coil: TuningCoil) -> RodCoil:
    return RodCoil(
        rod_length=coil.rod_length,
        rod_radius=coil.former_diameter / 2,
        turns=coil.turns,
        coil_length=coil.length,
        offset=0.0,
        conductor=coil_conductor(coil),
    )


def coil_resistances(receiver: Receiver, frequency: float) -> dict[str, float]:
    """Where the coil's Q goes, in ohms. Of a coil whose Q is given, only the whole is known."""
    circuit = coil_at(receiver, frequency)
    coil = receiver.coil
    if coil is None or coil.q:
        return {"whole": float(circuit.resistance[0])}
    rings = rings_of(receiver)
    ohms_per_metre = float(internal_impedance(coil_conductor(coil), frequency).real)
    skin = ohms_per_metre * 2 * np.pi * rings.radius * rings.turns
    enamel = 0.0
    if circuit.insulation[0]:
        enamel = float(as_series_resistance(enamel_loss(rings), circuit.reactance, circuit.frequency)[0])
    ohms = {
        "wire": skin,
        "proximity": circuit.wire[0] - skin,
        "former": circuit.insulation[0] - enamel,
        "enamel": enamel,
        "core": circuit.core[0],
    }
    return {name: float(value) for name, value in ohms.items() if value > 0}
