"""The field of a station's waves just above the listener's soil.

A sky wave's field is quoted as a loop on the ground reads it: 1 + Rᵥ times the incident wave, Rᵥ being Fresnel's
coefficient. The ionosphere turns the polarisation at random, so a level wave as strong comes with the upright one.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from ..constants import Array, Numbers, wavenumber
from ..soil import Soil

# At grazing, 1 + Rᵥ and the incident wave's effect vanish together.
_LEAST_SINE = 2e-3


class Arrival(NamedTuple):
    """One number for all cases, or an array with one for each. Angles are in radians.

    `angle` is clockwise from the antenna's x axis to the station, and NaN if unknown. `soil` is the listener's own, and
    None for perfect ground. `sky_share` is the part of the field's square that comes down from `elevation`.
    """

    angle: Any = math.nan
    soil: Soil | None = None
    sky_share: Any = 0.0
    elevation: Any = 0.0

    def part(self, index: Array) -> "Arrival":
        """The arrival for those cases alone, with an array in each numeric field."""

        def chosen(values: Numbers) -> Array:
            return np.asarray(values)[index] if np.ndim(values) else np.full(len(index), values)

        return Arrival(
            angle=chosen(self.angle),
            soil=self.soil,
            sky_share=chosen(self.sky_share),
            elevation=chosen(self.elevation),
        )


class _Surface(NamedTuple):
    """The soil as a sky wave at the elevation θ meets it. Δ and Γ are its normalised surface impedances.

    Fresnel's coefficients are then (s − Δ)/(s + Δ) for the upright wave, and (sΓ − 1)/(sΓ + 1) for the level wave.
    """

    sine: Array  # s = sin θ
    upright: Array  # Δ = √(ε − cos²θ)/ε, for the upright wave.
    level: Array  # Γ = 1/√(ε − cos²θ), for the level wave.

    @property
    def level_over_upright(self) -> Array:
        """(s + Δ)/(1 + sΓ): the level wave's magnetic field along the ground, over the upright wave's."""
        return (self.sine + self.upright) / (1 + self.sine * self.level)


def field_along(arrival: Arrival, frequencies: Array, points: Array, tangents: Array) -> Array:
    """The ground wave's field along the tangent at each point, over its upright field, by (case, point).

    The field leans away from the station by the soil's wave tilt. At a point that is d nearer, its phase is kd.
    """
    toward = np.nan_to_num(_toward(arrival.angle))
    tilt = arrival.soil.wave_tilt(frequencies)[:, None] if arrival.soil else 0
    nearer = toward @ points[:, :2].T
    phase = np.exp(1j * wavenumber(frequencies)[:, None] * nearer)
    tangent_up = tangents[:, 2]
    tangent_toward = toward @ tangents[:, :2].T
    return (tangent_up - tilt * tangent_toward) * phase


def sky_fields_along(arrival: Arrival, frequencies: Array, points: Array, tangents: Array) -> tuple[Array, Array]:
    """The upright and the level sky wave along each tangent, each with its reflection, by (case, point).

    An unknown direction is taken as broadside. With s, Δ and Γ as in `_Surface`, and u = kzs at the height z:

        upward              cos θ·(cos u + Δ·j sin u/s)                 from the upright wave
        toward the station  −(Δ·cos u + s²·j sin u/s)                   from the upright wave
        across              (s + Δ)/(1 + sΓ)·(Γ·cos u + j sin u/s)      from the level wave
    """
    angle = np.nan_to_num(arrival.angle, nan=np.pi / 2)
    k = wavenumber(frequencies)[:, None]
    surface = _Surface._make(values[:, None] for values in _surface(arrival, frequencies))
    sine = surface.sine
    cosine = np.sqrt(1 - sine**2)
    toward = _toward(angle)
    across = np.column_stack([np.sin(angle), np.cos(angle)])

    nearer = toward @ points[:, :2].T
    # A wave that comes broadside reaches all of a straight wire at once.
    phase = np.exp(1j * k * cosine * nearer) if np.abs(nearer).max() > 1e-9 else 1.0
    u = k * sine * points[:, 2]
    # cos u and j sin u/s.
    even = np.cos(u) * phase
    odd = np.sin(u) * phase * (1j / sine)

    tangent_up = tangents[:, 2]
    tangent_toward = toward @ tangents[:, :2].T
    tangent_across = across @ tangents[:, :2].T
    upward_part = cosine * tangent_up * (even + surface.upright * odd)
    away_part = tangent_toward * (surface.upright * even + sine**2 * odd)
    level_wave = surface.level_over_upright * tangent_across * (surface.level * even + odd)
    return upward_part - away_part, level_wave


def coil_pattern(arrival: Arrival, frequencies: Array) -> Array:
    """What a small upright coil near the ground picks up, over what it would edge-on. An unknown direction is edge-on.

    The ground wave and the upright sky wave give cos(angle). The level sky wave's magnetic field points at the
    station, and so fills the null. They add as powers.
    """
    angle = np.nan_to_num(arrival.angle)
    filling = np.abs(_surface(arrival, frequencies).level_over_upright) * np.sin(angle)
    return np.sqrt(np.cos(angle) ** 2 + arrival.sky_share * filling**2)


def _toward(angle: Array) -> Array:
    """The level unit vector toward the station, by (case, xy). The angle is clockwise from x."""
    return np.column_stack([np.cos(angle), -np.sin(angle)])


def _surface(arrival: Arrival, frequencies: Array) -> _Surface:
    sine = np.maximum(np.sin(arrival.elevation), _LEAST_SINE)
    if arrival.soil is None:
        return _Surface(sine=sine, upright=0 * sine, level=0 * sine)
    permittivity = arrival.soil.complex_permittivity(frequencies)
    root = np.sqrt(permittivity - 1 + sine**2)
    return _Surface(sine=sine, upright=root / permittivity, level=1 / root)
