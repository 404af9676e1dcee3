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

    On a rod, the whole winding has `rod_gain` times the inductance that it has in air.
    `taps` are the turns that are brought out.
    """

    radius: float
    pitch: float
    wire_radius: float
    turns: int
    rod_length: float = 0.0
    rod_gain: float = 1.0
    taps: tuple[int, ...] = ()


class RingFields(NamedTuple):
    """The magnetic field at each turn, in units of µ₀I/2π."""

    radial: Array
    axial: Array


def _mutual_in_air(rings: Rings, apart: Array) -> Array:
    """Maxwell's mutual inductance of two turns that far apart.

    At no distance it is a turn's own inductance, µ₀R·(ln(8R/a) − 2), its current being on the wire's surface.
    """
    own = MU0 * rings.radius * max(math.log(8 * rings.radius / rings.wire_radius) - 2, 1)
    touching = 2 * rings.wire_radius
    mutual = ring_mutual(rings.radius, rings.radius, np.maximum(apart, touching))
    return np.where(apart > 0, np.maximum(mutual, 0), own)


def _running_totals(mutual: Array) -> Array:
    """The inductances of 0, 1, 2… neighbouring turns, from the mutual inductances Mₖ of turns k pitches apart.

    Each turn adds its own inductance, and twice its coupling to those before it: Lₙ₊₁ − Lₙ = M₀ + 2·(M₁ + … + Mₙ).
    """
    added_by_each_turn = 2 * np.cumsum(mutual) - mutual[0]
    return np.concatenate([[0], np.cumsum(added_by_each_turn)])


def _mutual(rings: Rings, apart: Array) -> Array:
    """The mutual inductance of two turns z apart. A rod adds M_rod·e^(−z/reach), with M_rod set to give `rod_gain`."""
    if not rings.rod_length:
        return _mutual_in_air(rings, apart)
    reach = _ROD_REACH * rings.rod_length
    distances = rings.pitch * np.arange(rings.turns)
    whole_in_air = _running_totals(_mutual_in_air(rings, distances))[-1]
    whole_per_henry = _running_totals(np.exp(-distances / reach))[-1]
    through_rod = (rings.rod_gain - 1) * whole_in_air / whole_per_henry
    return _mutual_in_air(rings, apart) + max(through_rod, 0) * np.exp(-apart / reach)


@cached(megabytes=1)
def section_inductances(rings: Rings, most_turns: int) -> Array:
    """The inductance of a section of the winding, indexed by its number of turns from 0 to `most_turns`."""
    distances = rings.pitch * np.arange(most_turns)
    return _running_totals(_mutual(rings, distances))


def from_one_end(sections: Array, first: Array, second: Array) -> Array:
    """The mutual inductance M of two sections, of a and b turns, that start at the same end of a winding.

    In opposition they leave only the turns between, so L(a) + L(b) − 2M = L(|a − b|). L is `section_inductances`.
    """
    between = np.abs(first - second)
    return (sections[first] + sections[second] - sections[between]) / 2


@cached(megabytes=2)
def gap_table(rings: Rings, gaps: tuple[float, ...], most_turns: int) -> Array:
    """The table S for `across_gap`, with a row for each gap: Sₖ = Σ (j − k + 1)·Mⱼ over j ≥ k.

    Mⱼ is the mutual inductance of two turns that are the gap and j pitches apart. S is M summed twice from the far
    end, where the terms are smallest.
    """
    distances = np.array(gaps)[:, None] + rings.pitch * np.arange(2 * most_turns + 1)
    from_far_end = _mutual(rings, distances)[:, ::-1]
    return from_far_end.cumsum(1).cumsum(1)[:, ::-1]


def across_gap(table: Array, gap: Array, first: Array, second: Array) -> Array:
    """The mutual inductance of a turns on one side of a gap and b on the other. `gap` is a row of the `gap_table`.

    It is ΣΣ Mᵢ₊ⱼ over i < a and j < b, which comes to S(0) − S(a) − S(b) + S(a + b).
    """
    return table[gap, 0] - table[gap, first] - table[gap, second] + table[gap, first + second]


@lru_cache(maxsize=4)
def ring_fields(rings: Rings) -> RingFields:
    """The field of the whole winding at each of its turns.

    With D² = 4R² + z², and the elliptic integrals K and E of m = 4R²/D², a ring z away gives the radial field
    z/(RD)·((2R² + z²)/z²·E − K) and the axial field (K − E)/D. A ring's own curvature adds (ln(8R/a) − 1)/2R along
    the axis.
    """
    radius = rings.radius
    z = rings.pitch * np.arange(1, rings.turns)
    diagonal = np.hypot(2 * radius, z)
    m = 4 * radius**2 / diagonal**2
    first_kind, second_kind = ellipk(m), ellipe(m)
    radial = z / (radius * diagonal) * ((2 * radius**2 + z**2) / z**2 * second_kind - first_kind)
    axial = (first_kind - second_kind) / diagonal
    own = (math.log(8 * radius / rings.wire_radius) - 1) / (2 * radius)

    # Reversed, the field of the turns before each turn is that of the turns after it, whose radial part is opposite.
    radial_from_before = np.concatenate([[0], np.cumsum(radial)])
    axial_from_before = np.concatenate([[0], np.cumsum(axial)])
    return RingFields(
        radial=radial_from_before - radial_from_before[::-1],
        axial=axial_from_before + axial_from_before[::-1] + own,
    )
