"""What a bad joint or a short does to an antenna's or a coil's circuit."""

from dataclasses import replace

import numpy as np

from .circuit import Circuit
from .coil.rings import from_one_end, section_inductances
from .constants import Array


def through_a_capacitor(wire: Circuit, capacitance: float) -> Circuit:
    """With a capacitor in its lead, such as two wires that are twisted together over their enamel."""
    added = 1 / (2 * np.pi * wire.frequency * capacitance)
    return replace(wire, reactance=wire.reactance - added, reactance_slope=wire.reactance_slope + added)


def leaking_to_earth(wire: Circuit, resistance: float) -> Circuit:
    """With a resistance R across its terminals. By Thévenin's theorem, its emf and its Z both fall by R/(Z + R)."""
    own = _impedance(wire)
    share = resistance / (own + resistance)
    impedance = own * share
    return Circuit.of(
        wire.frequency,
        effective_height=wire.effective_height * np.abs(share),
        reactance=impedance.imag,
        reactance_slope=np.abs(impedance.imag),
        ground=impedance.real,
    )


def with_shorted_turns(winding: Circuit, count: int, contact: float) -> Circuit:
    """With that many turns in its middle shorted through `contact` ohms.

    They form a second mesh, of impedance Z₂, which shares Zₘ with the whole winding: their mutual reactance, and the
    resistance of their own wire. The winding's impedance falls by Zₘ²/Z₂, and its emf by Zₘ/Z₂ times theirs.
    """
    rings = winding.rings[0]
    sections = section_inductances(rings, rings.turns)
    whole = np.array(rings.turns)
    first = (whole - count) // 2
    mutual = from_one_end(sections, first + count, whole) - from_one_end(sections, first, whole)
    ohms_per_henry = 1j * winding.reactance / sections[whole]
    share_of_turns = count / rings.turns
    their_resistance = winding.resistance * share_of_turns
    shared = ohms_per_henry * mutual + their_resistance
    second_mesh = ohms_per_henry * sections[count] + their_resistance + contact
    impedance = _impedance(winding) - shared**2 / second_mesh
    left = impedance.real / winding.resistance
    return replace(
        winding,
        effective_height=winding.effective_height * np.abs(1 - share_of_turns * shared / second_mesh),
        reactance=impedance.imag,
        reactance_slope=impedance.imag,
        **{name: getattr(winding, name) * left for name in ("wire", "core", "insulation", "radiation")},
    )


def _impedance(circuit: Circuit) -> Array:
    return circuit.resistance + 1j * circuit.reactance
