"""A winding as coaxial rings: the inductance of any section, and the coupling between any two."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy.special import ellipe, ellipk

from ..caching import cached
from ..constants import MU0, Array
from .solenoid import ring_mutual

# Along a ferrite rod, the coupling of two turns is taken to fall by e in this share of its length: an estimate.
_ROD_REACH = 1 / 3


class Rings(NamedTuple):
    """Turns of one radius, evenly spaced.

    On a rod, the whole has `rod_gain` times the inductance that it has in air.
    `taps` are the turns that are brought out.
    """

    radius: float
    pitch: float
    wire_radius: float
    turns: int
    rod_length: float = 0.0
    rod_gain: float = 1.0
    taps: tuple[int, ...] = ()


def _in_air(rings: Rings, apart: Array) -> Array:
    """Maxwell's mutual inductance; and for a ring with itself, µ₀R·(ln(8R/a) − 2), its current being on the surface."""
    own = MU0 * rings.radius * max(math.log(8 * rings.radius / rings.wire_radius) - 2, 1)
    mutual = ring_mutual(rings.radius, rings.radius, np.maximum(apart, 2 * rings.wire_radius))
    return np.where(apart > 0, np.maximum(mutual, 0), own)


def _running_totals(mutual: Array) -> Array:
    """The inductance of 0, 1, 2… neighbouring turns: each adds its own, and twice its coupling to those before it."""
    return np.concatenate([[0], np.cumsum(2 * np.cumsum(mutual) - mutual[0])])


def _mutual(rings: Rings, apart: Array) -> Array:
    if not rings.rod_length:
        return _in_air(rings, apart)
    own, reach = rings.pitch * np.arange(rings.turns), _ROD_REACH * rings.rod_length
    strength = (
        (rings.rod_gain - 1) * _running_totals(_in_air(rings, own))[-1] / _running_totals(np.exp(-own / reach))[-1]
    )
    return _in_air(rings, apart) + max(strength, 0) * np.exp(-apart / reach)


@cached(megabytes=1)
def section_inductances(rings: Rings, most_turns: int) -> Array:
    """By the number of turns in the section, from none."""
    return _running_totals(_mutual(rings, rings.pitch * np.arange(most_turns)))


def from_one_end(sections: Array, first: Array, second: Array) -> Array:
    """The mutual inductance of two sections that start together: L(a) + L(b) − 2M is that of the turns between."""
    return (sections[first] + sections[second] - sections[np.abs(first - second)]) / 2


@cached(megabytes=2)
def gap_table(rings: Rings, gaps: tuple[float, ...], most_turns: int) -> Array:
    """For `across_gap`. Summed twice from the far end, where the terms are smallest."""
    mutual = _mutual(rings, np.array(gaps)[:, None] + rings.pitch * np.arange(2 * most_turns + 1))
    return mutual[:, ::-1].cumsum(1).cumsum(1)[:, ::-1]


def across_gap(table: Array, gap: Array, first: Array, second: Array) -> Array:
    """The mutual inductance of that many turns on each side of a gap, which is given by its row in the table."""
    return table[gap, 0] - table[gap, first] - table[gap, second] + table[gap, first + second]


@lru_cache(maxsize=4)
def ring_fields(rings: Rings) -> tuple[Array, Array]:
    """The radial and the axial field at each turn, in units of µ₀I/2π.

    From a ring z away, with D² = 4R² + z² and m = 4R²/D², they are z/(RD)·((2R² + z²)/z²·E − K) and (K − E)/D.
    A ring's own curvature adds (ln(8R/a) − 1)/2R along the axis.
    """
    radius, z = rings.radius, rings.pitch * np.arange(1, rings.turns)
    far = np.hypot(2 * radius, z)
    first_kind, second_kind = ellipk(4 * radius**2 / far**2), ellipe(4 * radius**2 / far**2)
    radial = z / (radius * far) * ((2 * radius**2 + z**2) / z**2 * second_kind - first_kind)
    radial, axial = (np.concatenate([[0], np.cumsum(each)]) for each in (radial, (first_kind - second_kind) / far))
    own = (math.log(8 * radius / rings.wire_radius) - 1) / (2 * radius)
    return radial - radial[::-1], axial + axial[::-1] + own
