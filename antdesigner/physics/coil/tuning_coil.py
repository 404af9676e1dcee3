"""A coil that is wound in one layer on a tube, as a circuit."""

import numpy as np

from ..circuit import Circuit
from ..conductor import Conductor, internal_impedance
from ..constants import Array
from .dielectric import medhurst_capacitance
from .proximity import proximity_round_a_tube
from .rings import Rings, section_inductances


def tube_circuit(rings: Rings, conductor: Conductor, frequencies: Array) -> Circuit:
    """Z = jωL + (the wire's own impedance + that of proximity)·2πRn, with no loss in the former or the enamel.

    L is that of n rings of radius R, by Maxwell's formula, and the coil's own capacitance is Medhurst's. It holds well
    below self-resonance, where the current is the same in every turn.
    """
    inductance = section_inductances(rings, rings.turns)[-1]
    per_metre = internal_impedance(conductor, frequencies) + proximity_round_a_tube(conductor, rings, frequencies)
    metal = per_metre * 2 * np.pi * rings.radius * rings.turns
    reactance = 2 * np.pi * frequencies * inductance + metal.imag
    return Circuit.of(
        frequencies,
        reactance=reactance,
        reactance_slope=reactance,
        wire=metal.real,
        self_capacitance=medhurst_capacitance(rings.radius, length=rings.turns * rings.pitch),
        is_coil=True,
    )
