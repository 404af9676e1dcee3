"""Rods and radials in soil: their mesh, their own impedance, and the gain from a row of rods."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..constants import EPSILON0, MU0, Array
from ..interpolation import panel_top
from ..soil import Soil
from .mesh import Chain, Run

_DEEPEST_SKIN_DEPTHS = 6
_LONGEST_RADIANS = 30


class Electrode(NamedTuple):
    """`number` rods in a row, `spacing` apart, or, if `depth` is given, that many radials at that depth."""

    soil: Soil
    length: float
    radius: float
    number: int = 1
    depth: float | None = None
    spacing: float = 0.0


def longest_radial(soil: Soil, frequency: float) -> float:
    """Radials are cut off here, so that segments stay short against the wavelength in the soil."""
    return _LONGEST_RADIANS / abs(soil.wavenumber(frequency))


def buried_runs(electrode: Electrode, frequency: float, fineness: float) -> tuple[Run, ...]:
    soil, radius = electrode.soil, electrode.radius
    # Counts follow the panel's top frequency, so the mesh does not jump inside a panel.
    k = abs(soil.wavenumber(float(panel_top(frequency))))
    longest = max(longest_radial(soil, frequency), 8 * radius)
    deepest = max(min(_DEEPEST_SKIN_DEPTHS * soil.skin_depth(frequency), longest), 8 * radius)

    def segments(length: float, fewest: int) -> int:
        return math.ceil(fineness * (fewest + int(0.6 * min(k * length, _LONGEST_RADIANS))))

    if electrode.depth is None:
        return (Run(0, 0, -min(electrode.length, deepest), radius, segments(electrode.length, 6)),)
    depth, length = min(electrode.depth, deepest), min(electrode.length, longest)
    # Charge gathers at the hub and the tips over about the depth, which a long radial must still resolve.
    fewest = 5 + min(int(math.sqrt(electrode.length / electrode.depth) / 3.5), 7)
    return (
        Run(0, 0, -depth, radius, segments(2 * electrode.depth, 1)),
        Run(-depth, length, -depth, radius, segments(electrode.length, fewest), electrode.number),
    )


@lru_cache(maxsize=8)
def _chain(runs: tuple[Run, ...]) -> Chain:
    return Chain(runs, horizontal_image=0)


@lru_cache(maxsize=64)
def buried_matrix(runs: tuple[Run, ...], soil: Soil, frequency: float) -> Array:
    """The electrode in its soil with its quasi-static images."""
    omega, permittivity = 2 * np.pi * frequency, soil.complex_permittivity(frequency)
    current, charge = _chain(runs).integrals(soil.wavenumber(frequency), (permittivity - 1) / (permittivity + 1))
    return 1j * omega * MU0 * current + charge / (1j * omega * EPSILON0 * permittivity)


def row_of_rods_factor(electrode: Electrode) -> float:
    """The impedance of the row over that of one rod, by the average-potential method.

    The rods are joined by insulated wire whose own impedance is left out, which holds while the row is
    shorter than the soil's skin depth.
    """
    place = electrode.spacing * np.arange(electrode.number)
    ratio = np.maximum(np.abs(place[:, None] - place), electrode.radius) / (2 * electrode.length)
    mutual = np.arcsinh(1 / ratio) + ratio - np.sqrt(1 + ratio**2)
    return float(1 / np.linalg.solve(mutual, np.ones(electrode.number)).sum() / mutual[0, 0])
