"""The ground wave over land and sea by turns, by Millington's method (ITU-R P.368).

With Eᵢ(d) the field in dB over a whole path of soil i, and sections that end at d₁, d₂, …, one way along the path gives
E₁(d₁) − E₂(d₁) + E₂(d₂) − … + Eₙ(dₙ), and the field is the mean of the two ways. With only two soils, one way comes to
the field over land, plus Δ(b) − Δ(a) for each stretch of sea from a to b, where Δ = E_sea − E_land.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..constants import Array
from ..pacing import checkpoint
from ..soil import Soil
from .ground_wave import ground_wave_field

SEA = Soil(conductivity=5.0, permittivity=70.0)
# Δ is smooth, so it is read between the points of a table, which are evenly spaced in the logarithms.
_ROWS_AN_OCTAVE = 12
_DISTANCES = np.geomspace(100.0, 25e6, 200)
# In V/m. Over land, a short wave's field at the antipode is too small for a float.
_LEAST_FIELD = 1e-280


class Stretches(NamedTuple):
    """The sea on any number of paths, with an entry for each stretch. Its ends are in metres from the listener."""

    path: Array
    start: Array
    end: Array

    def share_of(self, distance: Array) -> Array:
        """The share of each path that is sea, given the length of each path."""
        over_sea = np.bincount(self.path, weights=self.end - self.start, minlength=len(distance))
        return over_sea / distance


def sea_gain_db(stretches: Stretches, distance: Array, frequency: Array, land: Soil) -> Array:
    """How much stronger the ground wave is on each path than it would be over land alone."""
    if not len(stretches.path):
        return np.zeros(len(distance))
    length = distance[stretches.path]
    # The ends of each stretch, measured from the listener and then from the mast.
    ends = np.array([stretches.start, stretches.end, length - stretches.end, length - stretches.start])
    at_start, at_end, back_at_end, back_at_start = _advantage_db(land, frequency[stretches.path], ends)
    outward = at_end - at_start
    back = back_at_start - back_at_end
    return np.bincount(stretches.path, weights=(outward + back) / 2, minlength=len(distance))


def _advantage_db(land: Soil, frequency: Array, distance: Array) -> Array:
    """Δ, by bilinear interpolation. The last axis of `distance` goes with `frequency`."""
    # Only the rows just below and just above each frequency are worked out.
    row, upward = np.divmod(_ROWS_AN_OCTAVE * np.log2(frequency), 1)
    rows = np.unique([row, row + 1])
    table = np.array([_table_row(land, number) for number in rows.tolist()])
    below = np.searchsorted(rows, row)

    log_distance = np.log(np.maximum(distance, _DISTANCES[0]))
    place = np.interp(log_distance, np.log(_DISTANCES), np.arange(len(_DISTANCES)))
    column = np.minimum(place.astype(int), len(_DISTANCES) - 2)
    onward = place - column

    def along(index: Array) -> Array:
        return (1 - onward) * table[index, column] + onward * table[index, column + 1]

    # Nearer than the table starts, Δ falls to nothing as the root of the distance.
    tapering = np.sqrt(np.clip(distance / _DISTANCES[0], 0, 1))
    return tapering * ((1 - upward) * along(below) + upward * along(below + 1))


@lru_cache(maxsize=512)
def _table_row(land: Soil, row: float) -> Array:
    """Δ at each of `_DISTANCES`. A row's number is `_ROWS_AN_OCTAVE`·log₂ of its frequency."""
    return _level_db(SEA, row) - _level_db(land, row)


@lru_cache(maxsize=256)
def _level_db(soil: Soil, row: float) -> Array:
    checkpoint()
    frequency = 2 ** (row / _ROWS_AN_OCTAVE)
    field = ground_wave_field(power=1.0, distance=_DISTANCES, frequency=frequency, soil=soil)
    return 20 * np.log10(np.maximum(field, _LEAST_FIELD))
