"""Round conductors at radio frequency, from the exact Bessel solutions."""

from typing import NamedTuple

import numpy as np
from scipy.special import ive, kve

from .constants import MU0, Array, Numbers


class Metal(NamedTuple):
    resistivity: float
    permeability: float = 1.0

    def propagation(self, frequency: Numbers) -> Array:
        """γ = √(jωµ/ρ), which is (1 + j) over the skin depth."""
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

    Z = ργ/(2πa) · I₀(γa)/I₁(γa), with γ² = jωµ/ρ, for a wire of radius a and resistivity ρ. With a core, the ratio
    becomes (I₀ + w·K₀)/(I₁ − w·K₁).
    """
    if conductor.strands > 1:
        return _litz_impedance(conductor, frequency)
    gamma = conductor.metal.propagation(frequency)
    x = gamma * conductor.radius
    if conductor.core is None:
        ratio = ive(0, x) / ive(1, x)
    else:
        w = _reflection_from_core(conductor, conductor.core, frequency)
        ratio = (ive(0, x) + w * kve(0, x)) / (ive(1, x) - w * kve(1, x))
    return conductor.metal.resistivity * gamma * ratio / (2 * np.pi * conductor.radius)


def _litz_impedance(bundle: Conductor, frequency: Numbers) -> Array:
    """The strands in parallel, plus their eddy loss in the bundle's own field. Every strand carries the same current.

    In a bundle of radius b, that field is r/b² in units of µ₀I/2π, and its mean square over the section is 1/2b².
    """
    strand = Conductor(bundle.strand_radius, bundle.metal)
    in_parallel = internal_impedance(strand, frequency) / bundle.strands
    in_own_field = transverse_loss(bundle, frequency) / (2 * bundle.radius**2)
    return in_parallel + in_own_field


def _reflection_from_core(conductor: Conductor, core: Metal, frequency: Numbers) -> Array:
    """The weight w of K against I in the cladding, in the scaling of `ive` and `kve` at the surface.

    At the core's edge c, (I₀ + w·K₀)/(I₁ − w·K₁) must be the core's own impedance in units of ργ/2πc, which is called
    q here. So w = (q·I₁ − I₀)/(K₀ + q·K₁), all at γc.
    """
    gamma = conductor.metal.propagation(frequency)
    core_impedance = internal_impedance(Conductor(conductor.core_radius, core), frequency)
    q = core_impedance * 2 * np.pi * conductor.core_radius / (conductor.metal.resistivity * gamma)
    x = gamma * conductor.core_radius
    at_core = (q * ive(1, x) - ive(0, x)) / (kve(0, x) + q * kve(1, x))
    # `ive` is I·e^(−Re x) and `kve` is K·eˣ, so their scaling changes by this much across the cladding.
    across = gamma * (conductor.radius - conductor.core_radius)
    return at_core * np.exp(-across - across.real)


def multipole_response(radius: float, metal: Metal, frequency: Numbers, order: int | Array = 1) -> Array:
    """ρₘ: the field that a wire sends back over the field applied, for the angular order m; −1 if it shuts it out.

    The potential goes as Iₘ(γr) inside, and as (r/a)ᵐ + ρₘ·(a/r)ᵐ outside. Matching it, and its slope over µ, at the
    surface gives ρₘ = ((µ − 1)m − s)/((µ + 1)m + s), with s = γa·Iₘ₊₁(γa)/Iₘ(γa).
    """
    x = metal.propagation(frequency) * radius
    s = x * ive(order + 1, x) / ive(order, x)
    return ((metal.permeability - 1) * order - s) / ((metal.permeability + 1) * order + s)


def transverse_loss(conductor: Conductor, frequency: Numbers) -> Array:
    """The ohms per metre that eddy currents add in a field across the conductor, over the square of that field.

    The field B is in units of µ₀I/2π, so a neighbour d away with the same current gives B = 1/d. For each strand of
    radius a, R/B² = f·µ₀·a²·(−Im ρ₁), with ρ₁ its `multipole_response`. It holds while B is even across the strand.
    """
    radius = conductor.strand_radius if conductor.strands > 1 else conductor.radius
    response = multipole_response(radius, conductor.metal, frequency)
    return -frequency * MU0 * conductor.strands * radius**2 * response.imag
