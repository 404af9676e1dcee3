"""A coil on a ferrite rod, from the rod's magnetisation along its length.

The magnetisation is a sum of triangles, whose slopes are magnetic charge on the rod's surface. Solving
with a complex permeability gives the inductance, the core loss and, by reciprocity, the pickup.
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
    """The rod's modes, each magnetised by χ/(1 + χ·demagnetisation) times its share of the coil's field."""

    demagnetisation: Array
    drive: Array
    moment: Array
    slopes_under_coil: Array
    self_capacitance: float


def ferrite_circuit(coil: RodCoil, permeability: Array, frequencies: Array) -> Circuit:
    """Turned for the most signal. `permeability` is μ′ − jμ″ at each frequency.

    L = L_air + µ₀·A·∫ M·H dz and nA = n·πr² + A·∫ M dz, with H the coil's own field and M the magnetisation, per
    ampere. M is taken as even across the rod, which holds for a rod at least three diameters long.
    """
    rod = _rod(coil)
    area, omega = np.pi * coil.rod_radius**2, 2 * np.pi * frequencies
    susceptibility = permeability[:, None] - 1
    magnetisation = rod.drive * susceptibility / (1 + susceptibility * rod.demagnetisation)
    air_core = sheet_inductance(coil.coil_radius, coil.coil_length, coil.turns)
    inductance = air_core + MU0 * area * magnetisation @ rod.drive
    turns_area = np.abs(coil.turns * np.pi * coil.coil_radius**2 + area * magnetisation @ rod.moment)

    # Flux that leaves the rod under the coil cuts through the turns.
    leakage = np.mean(np.abs(magnetisation @ rod.slopes_under_coil) ** 2, -1) * (area / coil.coil_radius) ** 2
    return coil_circuit(
        frequencies,
        turns_area,
        omega * inductance.real,
        wire=_resistance_per_metre(coil, leakage, frequencies) * coil.wire_length,
        core=np.maximum(-omega * inductance.imag, 0),
        self_capacitance=rod.self_capacitance,
    )


def _resistance_per_metre(coil: RodCoil, leakage: Array, frequencies: Array) -> Array:
    """Each turn as one of an endless row, in the leakage field across it and half the coil's field along it.

    Fields are in units of a turn's own field at a metre.
    """
    conductor, pitch = coil.conductor, coil.coil_length / coil.turns
    across, along = leakage, np.full(len(frequencies), (np.pi / pitch) ** 2)
    if conductor.strands == 1:
        # Solid neighbours squeeze a field across the row into the gaps, and shield one along it.
        neighbours = (np.pi * conductor.radius / pitch) ** 2 / 3  # Σ (r/d)² over an endless row
        crowding = multipole_response(conductor.radius, conductor.metal, frequencies) * neighbours
        across, along = across / np.abs(1 + crowding) ** 2, along / np.abs(1 - crowding) ** 2
    return internal_impedance(conductor, frequencies).real + transverse_loss(conductor, frequencies) * (across + along)


@cached(megabytes=2)
def _rod(coil: RodCoil) -> _Rod:
    """Galerkin's form of M/χ + N·M = H, where N·M is the field of the surface charge −A·dM/dz."""
    checkpoint()
    area = np.pi * coil.rod_radius**2
    edges = _edges(coil)
    widths, nodes = np.diff(edges), np.eye(_BANDS + 1)[:, 1:-1]
    falling, rising = nodes[:-1], nodes[1:]
    shapes = falling[:, None] * (1 - _RULE.points[:, None]) + rising[:, None] * _RULE.points[:, None]
    weighted = (shapes * (widths[:, None] * _RULE.weights)[..., None]).reshape(-1, _BANDS - 1)
    overlap = weighted.T @ shapes.reshape(-1, _BANDS - 1)
    demagnetising = area * (rising - falling).T @ band_potentials(edges, coil.rod_radius) @ (rising - falling)

    # The generalised eigenproblem, demagnetising·v = N·overlap·v, made symmetric.
    lower = np.linalg.inv(np.linalg.cholesky(overlap))
    factors, vectors = np.linalg.eigh(lower @ demagnetising @ lower.T)
    modes = lower.T @ vectors
    places = (edges[:-1, None] + widths[:, None] * _RULE.points).ravel()
    under_coil = coil.offset + coil.coil_length * (np.arange(16) - 7.5) / 16
    bands = np.clip(np.searchsorted(edges, under_coil) - 1, 0, _BANDS - 1)
    return _Rod(
        factors,
        drive=_coil_field(coil, places - coil.offset) @ weighted @ modes,
        moment=weighted.sum(0) @ modes,
        slopes_under_coil=(((rising - falling) / widths[:, None])[bands] @ modes).T,
        self_capacitance=sheet_self_capacitance(coil.coil_radius, coil.coil_length),
    )


def _edges(coil: RodCoil) -> Array:
    """The bands crowd toward the ends of the rod and of the coil, where the field changes fastest."""
    half = coil.rod_length / 2
    fine = -half * np.cos(np.linspace(0, np.pi, 801))
    ends = coil.offset + coil.coil_length * np.array([[-0.5], [0.5]])
    count = 3 * np.arcsin(fine / half) + np.arcsinh((fine - ends) / coil.rod_radius).sum(0)
    return np.interp(np.linspace(count[0], count[-1], _BANDS + 1), count, fine)


def _coil_field(coil: RodCoil, places: Array) -> Array:
    """The bare coil's axial field per ampere, averaged across the rod, at places measured from its middle.

    H = (n/l)·∫ M dz / µ₀A along the coil, M being the mutual inductance of one turn and the rod's rim.
    """
    table = coil.rod_radius * np.sinh(np.linspace(0, np.arcsinh(coil.rod_length / coil.rod_radius), 200))
    mutual = ring_mutual(coil.rod_radius, coil.coil_radius, table)
    integral = running_integral(mutual, table)
    ends = places + np.array([[0.5], [-0.5]]) * coil.coil_length
    upper, lower = np.sign(ends) * np.interp(np.abs(ends), table, integral)
    return (upper - lower) * coil.turns / (coil.coil_length * MU0 * np.pi * coil.rod_radius**2)
