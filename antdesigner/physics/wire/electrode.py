"""Rods and radials in soil: their mesh, their own impedance, and the gain from a row of rods."""

import math
from typing import NamedTuple

import numpy as np

from ..caching import cached
from ..constants import EPSILON0, MU0, Array
from ..interpolation import panel_top
from ..soil import Soil
from .mesh import DETACHED, ORIGIN, Mesh, Run, unknown_count

# No current to speak of reaches further down than this.
_DEEPEST_SKIN_DEPTHS = 6
# A conductor is cut off at this many radians of the wave in the soil, to bound its mesh.
_LONGEST_RADIANS = 30
# A run that is shorter than this many of its radii is no thin wire.
_SHORTEST_RADII = 8
_SEGMENTS_PER_RADIAN = 0.6


class Electrode(NamedTuple):
    """`number` rods in a row, `spacing` apart, or, if `depth` is given, that many radials at that depth.

    Radials may have a rod at their hub, which reaches `rod_length` below the surface.
    """

    length: float
    radius: float
    number: int = 1
    depth: float | None = None
    spacing: float = 0.0
    rod_length: float = 0.0
    rod_radius: float = 0.0


def longest_radial(soil: Soil, frequency: float) -> float:
    """The length at which radials are cut off, so that segments stay short against the wavelength in the soil."""
    return _LONGEST_RADIANS / abs(soil.wavenumber(frequency))


def buried_runs(electrode: Electrode, soil: Soil, frequency: float, fineness: float) -> tuple[Run, ...]:
    """The electrode as a tree rooted at the origin: one rod, or a stem, any rod at the hub, and last the radials."""
    shortest = _SHORTEST_RADII * electrode.radius
    longest = max(longest_radial(soil, frequency), shortest, _SHORTEST_RADII * electrode.rod_radius)
    deepest = max(min(_DEEPEST_SKIN_DEPTHS * soil.skin_depth(frequency), longest), shortest)
    # Counts follow the panel's top frequency, so the mesh does not jump inside a panel.
    k = abs(soil.wavenumber(float(panel_top(frequency))))

    def segments(length: float, fewest: int) -> int:
        radians = min(k * length, _LONGEST_RADIANS)
        return math.ceil(fineness * (fewest + int(_SEGMENTS_PER_RADIAN * radians)))

    if electrode.depth is None:
        foot = (0, 0, -min(electrode.length, deepest))
        return (Run(ORIGIN, foot, electrode.radius, segments=segments(electrode.length, fewest=6)),)

    depth = min(electrode.depth, deepest)
    hub = (0, 0, -depth)
    stem = Run(ORIGIN, hub, electrode.rod_radius or electrode.radius, segments=segments(2 * electrode.depth, fewest=3))
    # Charge gathers at the hub and the tips over about the depth, which a long radial must still resolve.
    for_length = min(int(math.sqrt(electrode.length / electrode.depth) / 3.5), 7)
    for_number = min(electrode.number // 4, 4)
    radials = Run(
        start=hub,
        end=(min(electrode.length, longest), 0, -depth),
        radius=electrode.radius,
        parent=0,
        copies=electrode.number,
        segments=segments(electrode.length, fewest=5 + for_length + for_number),
        crowding=1.5,
    )
    rod_depth = min(electrode.rod_length, deepest)
    if rod_depth < depth + _SHORTEST_RADII * stem.radius:
        return stem, radials
    rod = Run(hub, (0, 0, -rod_depth), stem.radius, parent=0, segments=segments(electrode.rod_length, fewest=5))
    return stem, rod, radials


def leaning_runs(buried: tuple[Run, ...], air: tuple[Run, ...]) -> tuple[Run, ...]:
    """The radials once more for each way that the wire leans, for the extra current in those that lie under it."""
    radials = buried[-1]
    ends = [run.end for run in air if not run.is_fan]
    leans = []
    # Two radials lie along x, so it takes three to feel a lean along y.
    if radials.copies >= 2 and any(x for x, _, _ in ends):
        leans.append(0.0)
    if radials.copies >= 3 and any(y for _, y, _ in ends):
        leans.append(math.pi / 2)
    coarse = radials._replace(parent=DETACHED, segments=math.ceil(radials.segments / 2), crowding=1.0)
    return tuple(coarse._replace(lean=lean) for lean in leans)


@cached(megabytes=6)
def _mesh(runs: tuple[Run, ...]) -> Mesh:
    return Mesh(runs, horizontal_image=0)


def buried_matrix(runs: tuple[Run, ...], soil: Soil, frequency: float) -> Array:
    """The impedance matrix of the buried runs, with their images. The leaning runs come last.

    By symmetry, leaning currents couple neither to the even ones nor to each other, so it is a diagonal of blocks.
    """
    even = tuple(run for run in runs if run.lean is None)
    # A leaning run's own block is the same whichever way it leans.
    leaning = [(run._replace(lean=0.0),) for run in runs if run.lean is not None]
    size = unknown_count(runs)
    matrix = np.zeros((size, size), complex)
    start = 0
    for group in [even, *leaning]:
        end = start + unknown_count(group)
        matrix[start:end, start:end] = _own_matrix(group, soil, frequency)
        start = end
    return matrix


@cached(megabytes=2)
def _own_matrix(runs: tuple[Run, ...], soil: Soil, frequency: float) -> Array:
    """Z = jωµ₀·∬ I·I·G + ∬ I′·I′·G/jωε₀ε in the soil, with G = e^(−jk₁R)/4πR.

    The image of the charge has the weight (ε − 1)/(ε + 1), and that of the vertical current the weight 1.
    """
    omega = 2 * np.pi * frequency
    permittivity = soil.complex_permittivity(frequency)
    integrals = _mesh(runs).integrals(soil.wavenumber(frequency))
    image_weight = (permittivity - 1) / (permittivity + 1)
    charge = integrals.charge + image_weight * integrals.image_charge
    return 1j * omega * MU0 * integrals.current + charge / (1j * omega * EPSILON0 * permittivity)


def row_of_rods_factor(electrode: Electrode) -> float:
    """The impedance of the row over that of one rod, by the average-potential method.

    With its image, a rod is a line of length 2l. The mean of 1/R between two such lines s apart goes as
    P = asinh(1/x) + x − √(1 + x²), with x = s/2l; for a rod with itself, s is its radius. At one potential the rods
    take the currents P⁻¹·1, where one rod alone takes 1/P₀₀.

    The rods are joined by insulated wire whose own impedance is left out, which holds while the row is
    short against the wave in the soil.
    """
    places = electrode.spacing * np.arange(electrode.number)
    apart = np.maximum(np.abs(places[:, None] - places), electrode.radius)
    x = apart / (2 * electrode.length)
    potentials = np.arcsinh(1 / x) + x - np.sqrt(1 + x**2)
    currents = np.linalg.solve(potentials, np.ones(electrode.number))
    return float(1 / currents.sum() / potentials[0, 0])
