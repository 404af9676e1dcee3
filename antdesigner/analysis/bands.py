"""The broadcast bands."""

from typing import NamedTuple

import numpy as np

from ..design.inputs.rows import HIGHEST_FREQUENCY, LOWEST_FREQUENCY
from ..physics.constants import Array

PLACES_ACROSS_THE_BAND = 5
# Under this a frequency counts as long wave, and from here as medium wave.
BETWEEN_THE_BANDS = 400e3
# Where a coil's inductance is taken, when no station's frequency is to count.
MIDDLE_OF_THE_BAND = 1e6


class Band(NamedTuple):
    name: str
    low: float
    high: float


LONG_WAVE = Band("long wave", 148.5e3, 283.5e3)
MEDIUM_WAVE = Band("medium wave", 530e3, 1700e3)


def band_of(frequency: float) -> Band:
    """The nearer of the two bands, or, far from both, the octave round the frequency."""
    if 100e3 <= frequency < BETWEEN_THE_BANDS:
        return LONG_WAVE
    if BETWEEN_THE_BANDS <= frequency < 2e6:
        return MEDIUM_WAVE
    half_an_octave = 2**0.5
    low = max(frequency / half_an_octave, LOWEST_FREQUENCY)
    high = min(frequency * half_an_octave, HIGHEST_FREQUENCY)
    return Band("this octave", low, high)


def places_across(band: Band) -> Array:
    """The frequencies at which a design for the whole band is judged. They keep a little inside its ends."""
    return np.geomspace(band.low * 1.02, band.high / 1.06, PLACES_ACROSS_THE_BAND)


def band_share(low: float, high: float, band: Band) -> float:
    """How much of the band is covered; negative for a miss, the more so the wider."""
    overlap = min(high, band.high) - max(low, band.low)
    return overlap / (band.high - band.low)
