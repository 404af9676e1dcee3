"""The field of a station's waves just above the listener's soil.

A sky wave's field is quoted as a loop on the ground reads it: 1 + Rᵥ times the incident wave, Rᵥ being Fresnel's
coefficient. The ionosphere turns the polarisation at random, so a level wave as strong comes with the upright one.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from ..constants import Array, wavenumber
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
        angle, share, height = (
            each[index] if np.ndim(each) else np.full(len(index), each) for each in (self.angle, *self[2:])
        )
        return Arrival(angle, self.soil, share, height)


def field_along(arrival: Arrival, frequencies: Array, points: Array, tangents: Array) -> Array:
    """(case, point): the ground wave along each tangent, over its upright field. It leans away from the station."""
    toward = np.nan_to_num(np.column_stack([np.cos(arrival.angle), -np.sin(arrival.angle)]))
    tilt = arrival.soil.wave_tilt(frequencies)[:, None] if arrival.soil else 0
    phase = np.exp(1j * wavenumber(frequencies)[:, None] * (toward @ points[:, :2].T))
    return (tangents[:, 2] - tilt * (toward @ tangents[:, :2].T)) * phase


def sky_fields_along(arrival: Arrival, frequencies: Array, points: Array, tangents: Array) -> tuple[Array, Array]:
    """(case, point): the upright and the level wave, each with its reflection. An unknown direction is broadside.

    With s = sin θ, u = kzs, and Δ and Γ the soil's impedances for the two: E↑ = cos θ·(cos u + jΔ sin u/s),
    E→ = −(Δ cos u + js sin u) toward the station, and E = (s + Δ)/(1 + sΓ)·(Γ cos u + j sin u/s) across.
    """
    angle, k = np.nan_to_num(arrival.angle, nan=np.pi / 2), wavenumber(frequencies)[:, None]
    sine, upright, level = (each[:, None] for each in _surface(arrival, frequencies))
    cosine = np.sqrt(1 - sine**2)
    toward, across = np.column_stack([np.cos(angle), -np.sin(angle)]), np.column_stack([np.sin(angle), np.cos(angle)])
    nearer = toward @ points[:, :2].T
    # A wave that comes broadside reaches all of a straight wire at once.
    phase = np.exp(1j * k * cosine * nearer) if np.abs(nearer).max() > 1e-9 else 1.0
    rise = k * sine * points[:, 2]
    even, odd = np.cos(rise) * phase, np.sin(rise) * phase * (1j / sine)
    in_plane = cosine * tangents[:, 2] * (even + upright * odd) - toward @ tangents[:, :2].T * (
        upright * even + sine**2 * odd
    )
    return in_plane, (sine + upright) / (1 + sine * level) * (across @ tangents[:, :2].T) * (level * even + odd)


def coil_pattern(arrival: Arrival, frequencies: Array) -> Array:
    """What a small upright coil near the ground picks up, against edge-on, which an unknown direction is taken as.

    The level wave's magnetic field points at the station, and so fills the null: (s + Δ)/(1 + sΓ) of the other's.
    """
    angle, (sine, upright, level) = np.nan_to_num(arrival.angle), _surface(arrival, frequencies)
    filling = np.abs((sine + upright) / (1 + sine * level)) * np.sin(angle)
    return np.sqrt(np.cos(angle) ** 2 + arrival.sky_share * filling**2)


def _surface(arrival: Arrival, frequencies: Array) -> tuple[Array, Array, Array]:
    """sin θ, and the surface impedances Δ = √(ε − cos²θ)/ε and Γ = 1/√(ε − cos²θ), over that of free space."""
    sine = np.maximum(np.sin(arrival.elevation), _LEAST_SINE)
    if arrival.soil is None:
        return sine, 0 * sine, 0 * sine
    permittivity = arrival.soil.complex_permittivity(frequencies)
    root = np.sqrt(permittivity - 1 + sine**2)
    return sine, root / permittivity, 1 / root
