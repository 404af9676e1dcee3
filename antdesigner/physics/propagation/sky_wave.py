"""The night-time sky wave on long and medium wave, by the FCC's method (47 CFR 73.190).

It is the yearly median, six hours after sunset. Latitudes and angles are in degrees, and distances in metres.
"""

import numpy as np

from ..constants import Array, Numbers
from .ground_wave import field_over_perfect_ground

# The method ends with medium wave.
HIGHEST_SKY_WAVE = 1705e3
# Where the earth's field dips by under 45°, ITU-R P.1147 adds a coupling loss, which this method lacks.
EQUATORIAL_LATITUDE = 26.6
_METRES_A_DEGREE = 111_180.0
# The geomagnetic north pole.
_POLE_LATITUDE = 78.5
_POLE_LONGITUDE = -69.0


def midpoint_latitude(latitude: float, longitude: float, distance: Array, bearing: Array) -> Array:
    """The geomagnetic latitude halfway along each path from one place. Where the bearing is NaN, that of the place."""
    here = np.radians(latitude)
    pole = np.radians(_POLE_LATITUDE)
    apart = np.radians(_POLE_LONGITUDE - longitude)
    # The pole as a unit vector: up, north and east of the place.
    up = np.sin(here) * np.sin(pole) + np.cos(here) * np.cos(pole) * np.cos(apart)
    north = np.cos(here) * np.sin(pole) - np.sin(here) * np.cos(pole) * np.cos(apart)
    east = np.cos(pole) * np.sin(apart)
    arc = np.where(np.isnan(bearing), 0, np.radians(distance / 2 / _METRES_A_DEGREE))
    way = np.radians(np.nan_to_num(bearing))
    # The sine of the latitude is the dot product of the pole with the midpoint, which is that arc along that way.
    sine = up * np.cos(arc) + (north * np.cos(way) + east * np.sin(way)) * np.sin(arc)
    return np.degrees(np.arcsin(np.clip(sine, -1, 1)))


def elevation(distance: Numbers) -> Array:
    """The elevation at each end of one hop: θ = atan(0.00752·cot x) − x, at least 0. In degrees, x = d/444.54 km."""
    x = np.radians(distance / 444_540)
    return np.degrees(np.maximum(np.arctan2(0.00752, np.tan(x)) - x, 0))


def median_field(field_at_1_km: Numbers, distance: Numbers, latitude: Numbers) -> Array:
    """F = 97.5 − 20 log D − (2π + 4.95 tan²Φ)·√(D/1000) dBµV/m, for 100 mV/m at 1 km toward the ionosphere.

    D is the slant distance in km, and Φ the midpoint's geomagnetic latitude, held within ±60°.
    """
    slant = np.hypot(200, distance / 1e3)
    absorption = 2 * np.pi + 4.95 * np.tan(np.radians(np.clip(latitude, -60, 60))) ** 2
    level = 97.5 - 20 * np.log10(slant) - absorption * np.sqrt(slant / 1000)
    over_100_mv = field_at_1_km / 0.1
    return over_100_mv * 1e-6 * 10 ** (level / 20)


def sky_wave_field(power: Numbers, distance: Numbers, latitude: Numbers) -> Array:
    """The median rms field from a short mast, whose pattern is the cosine of the elevation."""
    upward = field_over_perfect_ground(power, distance=1000.0) * np.cos(np.radians(elevation(distance)))
    return median_field(upward, distance, latitude)


def good_night_db(latitude: Numbers) -> Array:
    """How much stronger one night in ten is: 0.2·|Φ| − 2 dB at the geomagnetic latitude Φ, held between 6 and 10."""
    return np.clip(0.2 * np.abs(latitude) - 2, 6, 10)
