"""Rods and radials in soil: their mesh, their own impedance, and the gain from a row of rods."""

import math
from typing import NamedTuple

import numpy as np

from ..caching import cached
from ..constants import EPSILON0, MU0, Array
from ..interpolation import panel_top
from ..soil import Soil
from .mesh import DETACHED, ORIGIN, Mesh, Run, first_unknowns

_DEEPEST_SKIN_DEPTHS = 6
_LONGEST_RADIANS = 30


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
    """Radials are cut off here, so that segments stay short against the wavelength in the soil."""
    return _LONGEST_RADIANS / abs(soil.wavenumber(frequency))


def buried_runs(electrode: Electrode, soil: Soil, frequency: float, fineness: float) -> tuple[Run, ...]:
    """A tree whose root is the origin."""
    radius = electrode.radius
    # Counts follow the panel's top frequency, so the mesh does not jump inside a panel.
    k = abs(soil.wavenumber(float(panel_top(frequency))))
    longest = max(longest_radial(soil, frequency), 8 * radius, 8 * electrode.rod_radius)
    deepest = max(min(_DEEPEST_SKIN_DEPTHS * soil.skin_depth(frequency), longest), 8 * radius)

    def segments(length: float, fewest: int) -> int:
        return math.ceil(fineness * (fewest + int(0.6 * min(k * length, _LONGEST_RADIANS))))

    if electrode.depth is None:
        foot = (0, 0, -min(electrode.length, deepest))
        return (Run(ORIGIN, foot, radius, segments=segments(electrode.length, 6)),)
    depth, length = min(electrode.depth, deepest), min(electrode.length, longest)
    hub = (0, 0, -depth)
    # Charge gathers at the hub and the tips over about the depth, which a long radial must still resolve.
    fewest = 5 + min(int(math.sqrt(electrode.length / electrode.depth) / 3.5), 7) + min(electrode.number // 4, 4)
    stem = Run(ORIGIN, hub, electrode.rod_radius or radius, segments=segments(2 * electrode.depth, 3))
    radials = Run(hub, (length, 0, -depth), radius, 0, electrode.number, segments=segments(electrode.length, fewest))
    radials = radials._replace(crowding=1.5)
    if (foot_depth := min(electrode.rod_length, deepest)) < depth + 8 * stem.radius:
        return stem, radials
    return stem, Run(hub, (0, 0, -foot_depth), stem.radius, 0, segments=segments(electrode.rod_length, 5)), radials


def leaning_runs(runs: tuple[Run, ...], air: tuple[Run, ...]) -> tuple[Run, ...]:
    """The radials once more, for the extra current in those that lie under a wire that leans to one side."""
    radials, ends = runs[-1], [run.end for run in air if run.copies == 1]
    leans = [axis * math.pi / 2 for axis in range(min(radials.copies - 1, 2)) if any(end[axis] for end in ends)]
    coarse = radials._replace(parent=DETACHED, segments=math.ceil(radials.segments / 2), crowding=1.0)
    return tuple(coarse._replace(lean=lean) for lean in leans)


@cached(megabytes=6)
def _mesh(runs: tuple[Run, ...]) -> Mesh:
    return Mesh(runs, horizontal_image=0)


def buried_matrix(runs: tuple[Run, ...], soil: Soil, frequency: float) -> Array:
    """By symmetry, leaning currents couple neither to the even ones nor to each other."""
    even = tuple(run for run in runs if run.lean is None)
    groups = [even, *((run._replace(lean=0.0),) for run in runs[len(even) :])]
    matrix, first = np.zeros((first_unknowns(runs)[-1],) * 2, complex), 0
    for group in groups:
        own = slice(first, first := first + first_unknowns(group)[-1])
        matrix[own, own] = _own_matrix(group, soil, frequency)
    return matrix


@cached(megabytes=2)
def _own_matrix(runs: tuple[Run, ...], soil: Soil, frequency: float) -> Array:
    """In the soil, with a charge image of weight (ε − 1)/(ε + 1)."""
    omega, permittivity = 2 * np.pi * frequency, soil.complex_permittivity(frequency)
    current, (direct, image) = _mesh(runs).integrals(soil.wavenumber(frequency))
    charge = direct + (permittivity - 1) / (permittivity + 1) * image
    return 1j * omega * MU0 * current + charge / (1j * omega * EPSILON0 * permittivity)


def row_of_rods_factor(electrode: Electrode) -> float:
    """The impedance of the row over that of one rod, by the average-potential method.

    The rods are joined by insulated wire whose own impedance is left out, which holds while the row is
    short against the wave in the soil.
    """
    place = electrode.spacing * np.arange(electrode.number)
    ratio = np.maximum(np.abs(place[:, None] - place), electrode.radius) / (2 * electrode.length)
    mutual = np.arcsinh(1 / ratio) + ratio - np.sqrt(1 + ratio**2)
    return float(1 / np.linalg.solve(mutual, np.ones(electrode.number)).sum() / mutual[0, 0])
