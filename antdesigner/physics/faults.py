"""What a bad joint or a short does to an antenna's or a coil's circuit."""

from dataclasses import replace

import numpy as np

from .circuit import Circuit
from .coil.rings import from_one_end, section_inductances


def through_a_capacitor(wire: Circuit, capacitance: float) -> Circuit:
    """The wire with a capacitor in its lead, such as two wires that are twisted together over their enamel.

    That takes 1/ωC from the reactance X, and so adds 1/ωC to its slope f·dX/df.
    """
    added = 1 / (2 * np.pi * wire.frequency * capacitance)
    return replace(wire, reactance=wire.reactance - added, reactance_slope=wire.reactance_slope + added)


def leaking_to_earth(wire: Circuit, resistance: float) -> Circuit:
    """The wire with a resistance R across its terminals.

    By Thévenin's theorem, its emf and its impedance Z are both multiplied by R/(Z + R). The slope of the new reactance
    X is taken as |X|, which is that of a lone capacitor or coil, and all the resistance is counted as the ground's.
    """
    own = wire.series_impedance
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
    """The winding with `count` turns in its middle shorted through `contact` ohms.

    They form a second mesh, of impedance Z₂, which shares Zₘ with the whole winding: their mutual reactance, and the
    resistance of their own wire. The winding's impedance falls by Zₘ²/Z₂, and its emf by Zₘ/Z₂ times theirs.
    """
    rings = winding.rings[0]
    sections = section_inductances(rings, rings.turns)
    all_turns = np.array(rings.turns)
    before_short = (all_turns - count) // 2
    through_short = before_short + count
    mutual = from_one_end(sections, through_short, all_turns) - from_one_end(sections, before_short, all_turns)

    ohms_per_henry = 1j * winding.reactance / sections[all_turns]
    share_of_turns = count / rings.turns
    their_resistance = winding.resistance * share_of_turns
    shared = ohms_per_henry * mutual + their_resistance
    second_mesh = ohms_per_henry * sections[count] + their_resistance + contact
    impedance = winding.series_impedance - shared**2 / second_mesh

    # The new resistance is shared out among the losses as the old one was.
    growth = impedance.real / winding.resistance
    return replace(
        winding,
        effective_height=winding.effective_height * np.abs(1 - share_of_turns * shared / second_mesh),
        reactance=impedance.imag,
        reactance_slope=impedance.imag,
        wire=winding.wire * growth,
        core=winding.core * growth,
        insulation=winding.insulation * growth,
        radiation=winding.radiation * growth,
    )
