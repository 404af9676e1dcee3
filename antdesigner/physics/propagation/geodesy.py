"""Distance and bearing on the WGS 84 ellipsoid, by Vincenty's method over whole arrays.

The path is worked out on a sphere, whose latitudes are the reduced ones: tan U = (1 − f)·tan φ, with f the flattening.
On that sphere σ is the path's arc, α its azimuth where it crosses the equator, and σₘ the arc from there to its middle.
b is the polar radius, and u² = cos²α·f(2 − f)/(1 − f)².
"""

import numpy as np

from ..constants import Array, Numbers

EQUATORIAL_RADIUS = 6_378_137.0
FLATTENING = 1 / 298.257223563
_MOST_STEPS = 40


def distance_and_bearing(latitude: float, longitude: float, latitudes: Array, longitudes: Array) -> tuple[Array, Array]:
    """From one place to many. Degrees in; metres, and degrees clockwise from north, out.

    The difference of longitude λ on the sphere follows from the true one, L, by iterating

        λ = L + (1 − C)·f·sin α·(σ + C·sin σ·(cos 2σₘ + C·cos σ·(2cos² 2σₘ − 1))),   C = f/16·cos²α·(4 + f(4 − 3cos²α))

    Within about 100 km of the antipode every bearing is nearly as good as another, and the one given is rough.
    """
    f = FLATTENING
    here = _reduced_latitude(latitude)
    there = _reduced_latitude(latitudes)
    sines = np.sin(here) * np.sin(there)
    cosines = np.cos(here) * np.cos(there)
    true_apart = np.radians(_wrapped(longitudes - longitude))
    apart = true_apart
    for _ in range(_MOST_STEPS):
        east = np.cos(there) * np.sin(apart)
        north = np.cos(here) * np.sin(there) - np.sin(here) * np.cos(there) * np.cos(apart)
        up = sines + cosines * np.cos(apart)
        arc = np.arctan2(np.hypot(east, north), up)
        sin_azimuth = cosines * np.sin(apart) / np.maximum(np.sin(arc), 1e-15)
        cos2_azimuth = np.maximum(1 - sin_azimuth**2, 1e-15)
        cos_twice_middle = np.clip(np.cos(arc) - 2 * sines / cos2_azimuth, -1, 1)
        c = f / 16 * cos2_azimuth * (4 + f * (4 - 3 * cos2_azimuth))
        correction = c * np.sin(arc) * (cos_twice_middle + c * np.cos(arc) * (2 * cos_twice_middle**2 - 1))
        previous = apart
        apart = true_apart + (1 - c) * f * sin_azimuth * (arc + correction)
        if np.abs(apart - previous).max(initial=0) < 1e-9:
            break
    # The distance is s = b·A·(σ − B·sin σ·cos 2σₘ), with the series A and B taken to u⁴. That is good to 10⁻⁵.
    u2 = cos2_azimuth * f * (2 - f) / (1 - f) ** 2
    series_a = 1 + u2 / 4 - 3 * u2**2 / 64
    series_b = u2 / 4 - u2**2 / 8
    distance = EQUATORIAL_RADIUS * (1 - f) * series_a * (arc - series_b * np.sin(arc) * cos_twice_middle)
    bearing = np.degrees(np.arctan2(east, north)) % 360
    return distance, bearing


def destination(latitude: float, longitude: float, distance: Array, bearing: Array) -> tuple[Array, Array]:
    """The latitude and longitude that far along each bearing from one place. The two arrays are broadcast together.

    Vincenty's direct method to first order in the flattening, which needs no iteration and is good to 2·10⁻⁵.
    """
    f = FLATTENING
    here = _reduced_latitude(latitude)
    east = np.sin(np.radians(bearing))
    north = np.cos(np.radians(bearing))
    sin_azimuth = np.cos(here) * east
    # σ₁, the arc from the equator to the start.
    from_equator = np.arctan2(np.tan(here), north)
    # σ = s/(b·A) + B·sin σ·cos(2σ₁ + σ), with A = 1 + B and B = u²/4.
    stretch = (1 - sin_azimuth**2) * f * (2 - f) / (1 - f) ** 2 / 4
    arc = distance / (EQUATORIAL_RADIUS * (1 - f) * (1 + stretch))
    arc = arc + stretch * np.sin(arc) * np.cos(2 * from_equator + arc)
    sine = np.sin(arc)
    cosine = np.cos(arc)
    up = np.sin(here) * cosine + np.cos(here) * sine * north
    outward = np.cos(here) * cosine - np.sin(here) * sine * north
    there = np.arctan2(up, (1 - f) * np.hypot(outward, sine * east))
    apart = np.arctan2(sine * east, outward) - f * sin_azimuth * arc
    return np.degrees(there), _wrapped(longitude + np.degrees(apart))


def _reduced_latitude(degrees: Numbers) -> Array:
    """U, in radians."""
    return np.arctan((1 - FLATTENING) * np.tan(np.radians(degrees)))


def _wrapped(longitude: Array) -> Array:
    """The same longitude, from −180° up to 180°."""
    return (longitude + 180) % 360 - 180
