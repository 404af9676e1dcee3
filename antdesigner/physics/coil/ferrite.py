"""A coil on a ferrite rod, from the rod's magnetisation along its length.

Let H be the bare coil's field and M the magnetisation, each per ampere, A the rod's section and χ = µ − 1. Where M
changes along the rod, it leaves a magnetic charge of −A·dM/dz a metre on the surface, whose field −N·M opposes it:

    M/χ + N·M = H

M is a sum of triangles, and is taken as even across the rod, which holds for a rod at least three diameters long. In
the modes vₖ of N, which do not depend on the ferrite or the frequency, the solution is

    M = Σ vₖ·hₖ·χ/(1 + χ·Nₖ),    hₖ = ∫ H·vₖ dz

With a complex permeability this gives the inductance, the core loss and, by reciprocity, the pickup.
"""

from typing import NamedTuple

import numpy as np

from ..caching import cached
from ..circuit import Circuit, coil_circuit
from ..conductor import Conductor, internal_impedance, multipole_response, transverse_loss
from ..constants import MU0, Array
from ..pacing import checkpoint
from ..quadrature import Rule, running_integral
from .solenoid import band_potentials, ring_mutual, sheet_inductance, sheet_self_capacitance

_BANDS = 48
_RULE = Rule.gauss(4)
# The leakage field is sampled at this many places along the coil.
_LEAKAGE_SAMPLES = 16
# A paper or plastic sleeve between the rod and the wire.
_SLEEVE = 0.25e-3


class RodCoil(NamedTuple):
    """`offset` is from the middle of the rod to the middle of the coil."""

    rod_length: float
    rod_radius: float
    turns: int
    coil_length: float
    offset: float
    conductor: Conductor

    @property
    def coil_radius(self) -> float:
        return self.rod_radius + _SLEEVE + self.conductor.radius

    @property
    def wire_length(self) -> float:
        return 2 * np.pi * self.coil_radius * self.turns


class _Rod(NamedTuple):
    """What follows from the sizes alone. Each array has an entry for each mode vₖ of the magnetisation."""

    demagnetisation: Array  # Nₖ
    drive: Array  # hₖ = ∫ H·vₖ dz
    moment: Array  # ∫ vₖ dz
    slopes_under_coil: Array  # dvₖ/dz, by (mode, place along the coil)
    self_capacitance: float


def ferrite_circuit(coil: RodCoil, permeability: Array, frequencies: Array) -> Circuit:
    """The circuit of a rod that is turned for the most signal. `permeability` is µ′ − jµ″ at each frequency.

    L = L_air + µ₀·A·∫ M·H dz, and the core's resistance is −ω·Im L. The area that picks up, summed over the n turns of
    radius r, is n·πr² + A·∫ M dz.
    """
    rod = _rod(coil)
    area = np.pi * coil.rod_radius**2
    omega = 2 * np.pi * frequencies
    susceptibility = permeability[:, None] - 1
    # By (frequency, mode).
    magnetisation = rod.drive * susceptibility / (1 + susceptibility * rod.demagnetisation)
    air_core = sheet_inductance(coil.coil_radius, coil.coil_length, coil.turns)
    inductance = air_core + MU0 * area * magnetisation @ rod.drive
    turns_area = np.abs(coil.turns * np.pi * coil.coil_radius**2 + area * magnetisation @ rod.moment)

    # Flux that leaves the rod under the coil cuts through the turns, with a field of A·(dM/dz)/r in units of µ₀I/2π.
    slopes = magnetisation @ rod.slopes_under_coil
    leakage_squared = np.mean(np.abs(slopes) ** 2, -1) * (area / coil.coil_radius) ** 2
    return coil_circuit(
        frequencies,
        turns_area,
        reactance=omega * inductance.real,
        wire=_resistance_per_metre(coil, leakage_squared, frequencies) * coil.wire_length,
        core=np.maximum(-omega * inductance.imag, 0),
        self_capacitance=rod.self_capacitance,
    )


def _resistance_per_metre(coil: RodCoil, leakage_squared: Array, frequencies: Array) -> Array:
    """R = R_straight + `transverse_loss`·(B_across² + B_along²), each turn being one of an endless row of pitch p.

    The fields are in units of µ₀I/2π. Across the row is the rod's leakage. Along it is half of a long coil's µ₀I/p,
    which is π/p in those units.
    """
    conductor = coil.conductor
    pitch = coil.coil_length / coil.turns
    across_squared = leakage_squared
    along_squared = np.full(len(frequencies), (np.pi / pitch) ** 2)
    if conductor.strands == 1:
        # Solid neighbours squeeze a field across the row into the gaps, and shield one along it. Each sends back
        # ρ₁·(a/d)² of the field B, so B = B₀/(1 ± ρ₁·Σ (a/d)²), and over an endless row that sum is (πa/p)²/3.
        neighbours = (np.pi * conductor.radius / pitch) ** 2 / 3
        sent_back = multipole_response(conductor.radius, conductor.metal, frequencies) * neighbours
        across_squared = across_squared / np.abs(1 + sent_back) ** 2
        along_squared = along_squared / np.abs(1 - sent_back) ** 2
    straight = internal_impedance(conductor, frequencies).real
    return straight + transverse_loss(conductor, frequencies) * (across_squared + along_squared)


@cached(megabytes=2)
def _rod(coil: RodCoil) -> _Rod:
    """The modes of the rod, by Galerkin's method with a triangle T at each inner edge of its bands.

    They solve D·v = N·O·v, with the overlap O = ∫ Tᵢ·Tⱼ dz and the demagnetising matrix D = A·∬ Tᵢ′·Tⱼ′/4πR.
    """
    checkpoint()
    area = np.pi * coil.rod_radius**2
    edges = _edges(coil)
    widths = np.diff(edges)

    # By (band, triangle).
    at_edges = np.eye(_BANDS + 1)[:, 1:-1]
    at_starts, at_ends = at_edges[:-1], at_edges[1:]
    rises = at_ends - at_starts
    slopes = rises / widths[:, None]

    # By (point, triangle), over the points of integration in all the bands.
    points = (edges[:-1, None] + widths[:, None] * _RULE.points).ravel()
    point_widths = (widths[:, None] * _RULE.weights).ravel()
    fractions = _RULE.points[:, None]
    in_each_band = at_starts[:, None] * (1 - fractions) + at_ends[:, None] * fractions
    triangles = in_each_band.reshape(len(points), -1)
    weighted = triangles * point_widths[:, None]

    overlap = weighted.T @ triangles
    demagnetising = area * rises.T @ band_potentials(edges, coil.rod_radius) @ rises
    # With O = L·Lᵀ, the problem becomes the symmetric one L⁻¹·D·L⁻ᵀ·y = N·y, and v = L⁻ᵀ·y.
    inverse_factor = np.linalg.inv(np.linalg.cholesky(overlap))
    demagnetisation, vectors = np.linalg.eigh(inverse_factor @ demagnetising @ inverse_factor.T)
    modes = inverse_factor.T @ vectors
    return _Rod(
        demagnetisation=demagnetisation,
        drive=_coil_field(coil, points - coil.offset) @ weighted @ modes,
        moment=weighted.sum(0) @ modes,
        slopes_under_coil=(slopes[_bands_under(coil, edges)] @ modes).T,
        self_capacitance=sheet_self_capacitance(coil.coil_radius, coil.coil_length),
    )


def _bands_under(coil: RodCoil, edges: Array) -> Array:
    """The index of the rod's band at each of some places that are spread evenly along the coil."""
    from_middle = np.arange(_LEAKAGE_SAMPLES) - (_LEAKAGE_SAMPLES - 1) / 2
    places = coil.offset + coil.coil_length * from_middle / _LEAKAGE_SAMPLES
    return np.clip(np.searchsorted(edges, places) - 1, 0, _BANDS - 1)


def _edges(coil: RodCoil) -> Array:
    """The edges of the bands. They crowd toward the ends of the rod and the coil, where the field changes fastest."""
    half_length = coil.rod_length / 2
    places = -half_length * np.cos(np.linspace(0, np.pi, 801))
    coil_ends = coil.offset + coil.coil_length * np.array([[-0.5], [0.5]])
    # A scale along the rod that climbs fastest near those ends. The edges are evenly spaced on it.
    near_rod_ends = 3 * np.arcsin(places / half_length)
    near_coil_ends = np.arcsinh((places - coil_ends) / coil.rod_radius).sum(0)
    scale = near_rod_ends + near_coil_ends
    return np.interp(np.linspace(scale[0], scale[-1], _BANDS + 1), scale, places)


def _coil_field(coil: RodCoil, places: Array) -> Array:
    """The bare coil's axial field per ampere, averaged across the rod, at places measured from the coil's middle.

    One turn's flux through the rod is its mutual inductance with the rod's rim, so H = (n/l)·∫ mutual dz / µ₀A, along
    the coil.
    """
    distances = coil.rod_radius * np.sinh(np.linspace(0, np.arcsinh(coil.rod_length / coil.rod_radius), 200))
    mutual = ring_mutual(coil.rod_radius, coil.coil_radius, distances)
    integral = running_integral(mutual, distances)
    from_coil_ends = places + np.array([[0.5], [-0.5]]) * coil.coil_length
    upper, lower = np.sign(from_coil_ends) * np.interp(np.abs(from_coil_ends), distances, integral)
    return (upper - lower) * coil.turns / (coil.coil_length * MU0 * np.pi * coil.rod_radius**2)
