"""A frame loop as a circuit."""

import numpy as np

from ..circuit import Circuit, coil_circuit
from ..conductor import Conductor, internal_impedance
from ..constants import Array
from .frame import Winding, inductance_and_self_capacitance
from .proximity import proximity_resistance


def loop_circuit(winding: Winding, conductor: Conductor, frequencies: Array) -> Circuit:
    """Z = jωL + (the wire's own impedance + proximity's resistance)·length, for a loop turned for the most signal.

    It holds well below self-resonance, where the current is the same in every turn.
    """
    inductance, self_capacitance = inductance_and_self_capacitance(winding)
    proximity = proximity_resistance(conductor, winding.turns, winding.pitch, frequencies)
    per_metre = internal_impedance(conductor, frequencies) + proximity
    reactance = 2 * np.pi * frequencies * inductance + per_metre.imag * winding.wire_length
    wire = per_metre.real * winding.wire_length
    return coil_circuit(frequencies, winding.turns_area, reactance, wire=wire, self_capacitance=self_capacitance)
