"""How much of an antenna's available power a set could take, where the design has no set to tell.

A short wire is a small capacitor, which a coil must cancel. That coil's loss is in series with the wire's resistance:
|X|/Q, times C_tank/C_wire where the tuned circuit has more capacitance than the wire, and so carries more current.
"""

import numpy as np

from ...physics.constants import Array, Numbers

# Our own choices: a coil that is wound with care, and the middle of a usual tuning capacitor.
_COIL_Q = 200.0
_TANK_CAPACITANCE = 150e-12


def _capacitive_ohms(reactance: Numbers) -> Array:
    """|X| of a capacitive antenna. It is zero for a loop, or for a wire that is long enough to be inductive."""
    return np.maximum(-np.asarray(reactance), 0)


def _capacitance_ratio(reactance: Numbers, frequency: float) -> Array:
    """C_tank/C_wire = |X|·ω·C_tank."""
    return _capacitive_ohms(reactance) * 2 * np.pi * frequency * _TANK_CAPACITANCE


def usable_share(reactance: Numbers, resistance: Numbers, frequency: float) -> Array:
    """R/(R + R_tank), where R_tank = |X|/Q · max(C_tank/C_wire, 1)."""
    coil_ohms = _capacitive_ohms(reactance) / _COIL_Q
    tank_ohms = coil_ohms * np.maximum(_capacitance_ratio(reactance, frequency), 1)
    return resistance / (resistance + tank_ohms)


def is_out_of_reach(reactance: Numbers, resistance: Numbers, frequency: float, model: str) -> Array:
    """Whether the capacitance is so small that even a coil that only cancels it would take over half the power.

    The textbook's figures are left as one would work them out by hand.
    """
    is_small = _capacitance_ratio(reactance, frequency) > 1
    coil_takes_most = _capacitive_ohms(reactance) / _COIL_Q > resistance
    return is_small & coil_takes_most & (model != "textbook")


def compared_shares(power: Array, reactance: Array, resistance: Array, frequency: float, model: str) -> Array:
    """The share of each antenna's power that counts in a comparison: all, unless the strongest is out of reach."""
    if is_out_of_reach(reactance, resistance, frequency, model)[power.argmax()]:
        return usable_share(reactance, resistance, frequency)
    return np.ones(len(power))
