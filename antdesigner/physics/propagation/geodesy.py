"""Distance and bearing on the WGS 84 ellipsoid, by Vincenty's method over whole arrays."""

import numpy as np

from ..constants import Array

EQUATORIAL_RADIUS = 6_378_137.0
FLATTENING = 1 / 298.257223563


def distance_and_bearing(latitude: float, longitude: float, latitudes: Array, longitudes: Array) -> tuple[Array, Array]:
    """From one place to many. Degrees in; metres, and degrees clockwise from north, out.

    Within about 100 km of the antipode every bearing is nearly as good as another, and the one given is rough.
    """
    f = FLATTENING
    here, there = (np.arctan((1 - f) * np.tan(np.radians(value))) for value in (latitude, latitudes))
    sines, cosines = np.sin(here) * np.sin(there), np.cos(here) * np.cos(there)
    apart = np.radians((longitudes - longitude + 180) % 360 - 180)
    on_sphere = apart
    # Iterate for the difference of longitude on the auxiliary sphere, whose latitudes are the reduced ones.
    for _ in range(40):
        east = np.cos(there) * np.sin(on_sphere)
        north = np.cos(here) * np.sin(there) - np.sin(here) * np.cos(there) * np.cos(on_sphere)
        arc = np.arctan2(np.hypot(east, north), sines + cosines * np.cos(on_sphere))
        sin_azimuth = cosines * np.sin(on_sphere) / np.maximum(np.sin(arc), 1e-15)
        cos2_azimuth = np.maximum(1 - sin_azimuth**2, 1e-15)
        middle = np.clip(np.cos(arc) - 2 * sines / cos2_azimuth, -1, 1)
        c = f / 16 * cos2_azimuth * (4 + f * (4 - 3 * cos2_azimuth))
        wobble = c * np.sin(arc) * (middle + c * np.cos(arc) * (2 * middle**2 - 1))
        previous, on_sphere = on_sphere, apart + (1 - c) * f * sin_azimuth * (arc + wobble)
        if np.abs(on_sphere - previous).max(initial=0) < 1e-9:
            break
    # From the arc to the distance: s = b·A·(σ − Δσ), with A and B to u⁴ and Δσ to first order. Good to 10⁻⁵.
    u2 = cos2_azimuth * f * (2 - f) / (1 - f) ** 2
    a, b = 1 + u2 / 4 - 3 * u2**2 / 64, u2 / 4 - u2**2 / 8
    distance = EQUATORIAL_RADIUS * (1 - f) * a * (arc - b * np.sin(arc) * middle)
    return distance, np.degrees(np.arctan2(east, north)) % 360
