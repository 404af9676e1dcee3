"""Round conductors at radio frequency, from the exact Bessel solutions."""

from typing import NamedTuple

import numpy as np
from scipy.special import ive, kve

from .constants import MU0, Array, Numbers


class Metal(NamedTuple):
    resistivity: float
    permeability: float = 1.0

    def propagation(self, frequency: Numbers) -> Array:
        """(1 + j) over the skin depth."""
        return np.sqrt(2j * np.pi * frequency * MU0 * self.permeability / self.resistivity)


class Conductor(NamedTuple):
    """A solid wire, a clad one (`core` inside `core_radius`), or a litz bundle of `strands`."""

    radius: float
    metal: Metal
    core: Metal | None = None
    core_radius: float = 0.0
    strands: int = 1
    strand_radius: float = 0.0


def internal_impedance(conductor: Conductor, frequency: Numbers) -> Array:
    """Ohms per metre of a straight conductor far from any other, at any frequency.

    Z = ργ/(2πa) · I₀(γa)/I₁(γa), with γ² = jωµ/ρ; a core adds terms in K₀ and K₁. Litz wire is taken as ideal:
    every strand carries the same current.
    """
    if conductor.strands > 1:
        strand = Conductor(conductor.strand_radius, conductor.metal)
        # Each strand lies in the bundle's own field, whose mean square is half that at its surface.
        own_field = transverse_loss(conductor, frequency) / (2 * conductor.radius**2)
        return internal_impedance(strand, frequency) / conductor.strands + own_field
    gamma = conductor.metal.propagation(frequency)
    x = gamma * conductor.radius
    outward = _reflection_from_core(conductor, frequency)
    ratio = ive(0, x) / ive(1, x)
    if outward is not None:
        ratio = (ive(0, x) + outward * kve(0, x)) / (ive(1, x) - outward * kve(1, x))
    return conductor.metal.resistivity * gamma * ratio / (2 * np.pi * conductor.radius)


def _reflection_from_core(conductor: Conductor, frequency: Numbers) -> Array | None:
    """The weight of K against I in the cladding, in the scaling of `ive` and `kve` at the surface.

    At the core's edge, (I₀ + w·K₀)/(I₁ − w·K₁) must give the core's own impedance.
    """
    if conductor.core is None:
        return None
    gamma = conductor.metal.propagation(frequency)
    core = internal_impedance(Conductor(conductor.core_radius, conductor.core), frequency)
    match = core * 2 * np.pi * conductor.core_radius / (conductor.metal.resistivity * gamma)
    x = gamma * conductor.core_radius
    across = gamma * (conductor.radius - conductor.core_radius)
    weight = (match * ive(1, x) - ive(0, x)) / (kve(0, x) + match * kve(1, x))
    return weight * np.exp(-across - across.real)


def multipole_response(radius: float, metal: Metal, frequency: Numbers, order: int | Array = 1) -> Array:
    """The field that a wire sends back over the field applied to it, for one angular order: −1 if it shuts it out.

    The potential goes as Iₘ(γr) inside and as rᵐ + ρ·r⁻ᵐ outside. Matching it and its slope over µ at the surface
    gives ρ = ((µ − 1)m − s)/((µ + 1)m + s), with s = γa·Iₘ₊₁/Iₘ.
    """
    x = metal.propagation(frequency) * radius
    slope = x * ive(order + 1, x) / ive(order, x)
    return ((metal.permeability - 1) * order - slope) / ((metal.permeability + 1) * order + slope)


def transverse_loss(conductor: Conductor, frequency: Numbers) -> Array:
    """Added ohms per metre, times d², where the field across the conductor is that of its own current at distance d.

    R·d² = f·µ₀·a²·(−Im ρ₁) for each strand. It holds while that field is even across the strand.
    """
    radius = conductor.strand_radius if conductor.strands > 1 else conductor.radius
    response = multipole_response(radius, conductor.metal, frequency)
    return -frequency * MU0 * conductor.strands * radius**2 * response.imag
