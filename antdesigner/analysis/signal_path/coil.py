"""The set's own coil, as a circuit with its rings."""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from ...design.antennas.ferrite import Ferrite
from ...design.inputs.catalogue import METALS
from ...design.receiver import Receiver
from ...design.tuning_coil import MOST_COIL_TURNS, TuningCoil
from ...physics.circuit import Circuit
from ...physics.coil.dielectric import ENAMEL, as_series_resistance, enamel_loss, medhurst_capacitance
from ...physics.coil.ferrite import RodCoil, ferrite_circuit
from ...physics.coil.rings import Rings
from ...physics.coil.solenoid import close_wound_turns
from ...physics.coil.tuning_coil import tube_circuit
from ...physics.conductor import Conductor, Metal, internal_impedance
from ...physics.constants import Array
from ..antennas.coils import dielectric_resistance, on_a_rod
from ..antennas.ferrite.circuit import permeability


def coil_circuit_of(receiver: Receiver, frequencies: Array) -> Circuit:
    """One that is given by its inductance has the turns of its recipe, and no capacitance apart from the strays."""
    if (coil := receiver.coil) is None:
        reactance = 2 * np.pi * frequencies * receiver.coil_inductance
        given = Circuit.of(
            frequencies, reactance=reactance, reactance_slope=reactance, wire=reactance / receiver.coil_q
        )
        return given.wound_as(rings_of(receiver))
    rings = rings_of(receiver)
    conductor = coil_conductor(coil)
    if coil.rod_length:
        circuit = ferrite_circuit(_rod(coil), permeability(Ferrite(), frequencies), frequencies)
        own = np.maximum(circuit.self_capacitance, medhurst_capacitance(rings.radius, coil.length))
        circuit = replace(circuit, radiation=0 * frequencies, self_capacitance=own)
    else:
        circuit = tube_circuit(rings, conductor, frequencies)
    if coil.q:
        return replace(circuit, wire=circuit.reactance / coil.q, core=0 * frequencies).wound_as(rings)
    return replace(circuit, insulation=dielectric_resistance(circuit, rings, coil.value("loss_tangent"))).wound_as(
        rings
    )


@lru_cache(maxsize=256)
def coil_at(receiver: Receiver, frequency: float) -> Circuit:
    return coil_circuit_of(receiver, np.array([frequency]))


def rings_of(receiver: Receiver) -> Rings:
    if (coil := receiver.coil) is None:
        return _recipe(receiver.coil_inductance, receiver.former_diameter, receiver.coil_wire_diameter)
    if coil.rod_length:
        return on_a_rod(_rod(coil), permeability(Ferrite(), np.array([1e5]))[0].real)._replace(taps=coil.taps)
    radius = (coil.former_diameter + coil.outer_diameter) / 2
    return Rings(radius, coil.spacing, coil.outer_diameter / 2, coil.turns, taps=coil.taps)


@lru_cache(maxsize=64)
def _recipe(inductance: float, former: float, wire: float) -> Rings:
    turns = close_wound_turns(inductance, former, wire) or MOST_COIL_TURNS
    return Rings((former + wire) / 2, wire, wire / (2 + 2 * ENAMEL), max(turns, 2))


def coil_conductor(coil: TuningCoil) -> Conductor:
    copper = Metal(METALS["copper"].values["metal_resistivity"])
    return Conductor(coil.outer_diameter / 2, copper, strands=coil.strands, strand_radius=coil.strand_diameter / 2)


def _rod(coil: TuningCoil) -> RodCoil:
    return RodCoil(coil.rod_length, coil.former_diameter / 2, coil.turns, coil.length, 0.0, coil_conductor(coil))


def coil_resistances(receiver: Receiver, frequency: float) -> dict[str, float]:
    """Where the coil's Q goes, in ohms. Of a coil whose Q is given, only the whole is known."""
    circuit, coil = coil_at(receiver, frequency), receiver.coil
    if coil is None or coil.q:
        return {"whole": float(circuit.resistance[0])}
    rings = rings_of(receiver)
    skin = float(internal_impedance(coil_conductor(coil), frequency).real) * 2 * np.pi * rings.radius * rings.turns
    enamel = float(as_series_resistance(enamel_loss(rings), circuit.reactance, circuit.frequency)[0]) * bool(
        circuit.insulation[0]
    )
    ohms = {
        "wire": skin,
        "proximity": circuit.wire[0] - skin,
        "former": circuit.insulation[0] - enamel,
        "enamel": enamel,
        "core": circuit.core[0],
    }
    return {name: float(value) for name, value in ohms.items() if value > 0}
