"""The loss in a coil's former and enamel, through the capacitance that they carry. These are estimates.

A loss is given as C·tan δ, in farads. Times ω, that is a conductance across the winding.
"""

import math

import numpy as np

from ..constants import EPSILON0, Array, Numbers
from .rings import Rings

# The share of a winding's own capacitance that passes through what it is wound on.
_FORMER_SHARE = 0.5
# Enamel adds this share to the wire's diameter.
ENAMEL = 0.1
_ENAMEL_PERMITTIVITY = 3.5
_ENAMEL_LOSS_TANGENT = 0.02


def medhurst_capacitance(radius: float, length: float) -> float:
    """Medhurst's fit for one layer with an end earthed: D·(0.1126·l/D + 0.08 + 0.27·√(D/l)) pF, D in cm.

    It was made for l/D from 0.1 upward, so a shorter coil is taken to have that shape.
    """
    diameter_cm = 200 * radius
    shape = max(length / (2 * radius), 0.1)
    picofarads = diameter_cm * (0.1126 * shape + 0.08 + 0.27 / math.sqrt(shape))
    return picofarads * 1e-12


def former_loss(self_capacitance: Numbers, loss_tangent: float) -> Numbers:
    """C·tan δ for the part of the winding's own capacitance that passes through its former."""
    return _FORMER_SHARE * self_capacitance * loss_tangent


def enamel_loss(rings: Rings) -> float:
    """C·tan δ for the enamel between neighbouring turns.

    Two neighbours of diameter d, with a gap g between them, are a two-wire line of πε₀/acosh(1 + g/d) a metre. Their
    two coats of enamel, t thick together, count as t/ε of that gap. There are n − 1 such pairs, each with 1/n of the
    voltage. For close turns C goes as 1/√g, so the whole has the loss tangent ½·(t/ε)/g times the enamel's own.
    """
    diameter = 2 * rings.wire_radius
    enamel_gap = ENAMEL * diameter / _ENAMEL_PERMITTIVITY
    air_gap = max(rings.pitch - (1 + ENAMEL) * diameter, 0)
    gap = air_gap + enamel_gap
    circumference = 2 * math.pi * rings.radius
    between_neighbours = circumference * math.pi * EPSILON0 / math.acosh(1 + gap / diameter)
    across_winding = between_neighbours * (rings.turns - 1) / rings.turns**2
    return across_winding * _ENAMEL_LOSS_TANGENT * enamel_gap / gap / 2


def as_series_resistance(lossy_capacitance: Numbers, reactance: Array, frequencies: Array) -> Array:
    """A small conductance G = ω·C·tan δ across a reactance X loses as much as G·X² in series with it."""
    conductance = 2 * np.pi * frequencies * lossy_capacitance
    return conductance * reactance**2
