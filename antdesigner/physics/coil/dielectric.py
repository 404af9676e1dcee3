"""The loss in a coil's former and enamel, through the capacitance that they carry. These are estimates."""

import math

import numpy as np

from ..constants import EPSILON0, Array, Numbers
from .rings import Rings

# The share of a winding's own capacitance that passes through what it is wound on.
_FORMER_SHARE = 0.5
# Enamel adds this share to the wire's diameter.
ENAMEL = 0.1
_ENAMEL_PERMITTIVITY, _ENAMEL_LOSS_TANGENT = 3.5, 0.02


def medhurst_capacitance(radius: float, length: float) -> float:
    """Medhurst's fit for one layer with an end earthed: D·(0.1126·l/D + 0.08 + 0.27·√(D/l)) pF, D in cm.

    It was made for l/D from 0.1 upward, and is held there.
    """
    shape = max(length / (2 * radius), 0.1)
    return 200 * radius * (0.1126 * shape + 0.08 + 0.27 / math.sqrt(shape)) * 1e-12


def former_loss(self_capacitance: Numbers, loss_tangent: float) -> Numbers:
    """C·tan δ: times ω, the conductance across the winding."""
    return _FORMER_SHARE * self_capacitance * loss_tangent


def enamel_loss(rings: Rings) -> float:
    """The same for the enamel. Neighbouring turns are a two-wire line, πε₀/acosh(p/d) a metre, with 1/n of the voltage.

    The enamel counts as ε times less air, and its share of the energy is its share of that gap.
    """
    diameter = 2 * rings.wire_radius
    enamel = ENAMEL * diameter / _ENAMEL_PERMITTIVITY
    gap = max(rings.pitch - (1 + ENAMEL) * diameter, 0) + enamel
    per_turn = 2 * math.pi * rings.radius * math.pi * EPSILON0 / math.acosh(1 + gap / diameter)
    return per_turn * (rings.turns - 1) / rings.turns**2 * _ENAMEL_LOSS_TANGENT * enamel / gap / 2


def as_series_resistance(lossy_capacitance: Numbers, reactance: Array, frequencies: Array) -> Array:
    """A small conductance G across a reactance X loses as much as G·X² in series with it."""
    return 2 * np.pi * frequencies * lossy_capacitance * reactance**2
