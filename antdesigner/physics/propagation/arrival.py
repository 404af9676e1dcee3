"""The field of a station's wave just above the listener's soil."""

from typing import NamedTuple

import numpy as np

from ..constants import Array, wavenumber
from ..soil import Soil


class Arrival(NamedTuple):
    """One wave per case. `angle` is from the antenna's x axis to the station, in radians clockwise; NaN if unknown.

    `soil` is the listener's own, and None for perfect ground.
    """

    angle: Array
    soil: Soil | None = None

    def part(self, index: Array) -> "Arrival":
        return self._replace(angle=self.angle[index])


def field_along(arrival: Arrival, frequencies: Array, points: Array, tangents: Array) -> Array:
    """(case, point): the ground wave along each tangent, over its upright field. It leans away from the station."""
    toward = np.nan_to_num(np.column_stack([np.cos(arrival.angle), -np.sin(arrival.angle)]))
    tilt = arrival.soil.wave_tilt(frequencies)[:, None] if arrival.soil else 0
    phase = np.exp(1j * wavenumber(frequencies)[:, None] * (toward @ points[:, :2].T))
    return (tangents[:, 2] - tilt * (toward @ tangents[:, :2].T)) * phase
