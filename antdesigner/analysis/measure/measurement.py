"""An antenna's measured impedances: what is kept of them, and the prediction to draw them over."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...design.antennas.antenna import Antenna
from ...design.errors import InputError
from ...design.inputs.numbers import si
from ...design.inputs.rows import HIGHEST_FREQUENCY, LOWEST_FREQUENCY, Measurement
from ...physics.constants import Array
from ..bands import band_of
from ..signal_path.field_to_ear import circuit_of

MOST_KEPT_POINTS = 1000
_MARGIN = 1.5


class Overlay(NamedTuple):
    """Complex impedances at the terminals."""

    frequency: Array
    predicted: Array
    measured_frequency: Array
    measured: Array


def thinned(points: Sequence[Measurement]) -> tuple[Measurement, ...]:
    """The points in our range, and few enough to keep in a design."""
    inside = sorted(each for each in points if LOWEST_FREQUENCY <= each.frequency_hz <= HIGHEST_FREQUENCY)
    if not inside:
        low, high = (si(each.frequency_hz, "Hz") for each in (min(points), max(points)))
        raise InputError(
            f"The measurement runs from {low} to {high}, with no point from 30 kHz to 30 MHz. "
            "Sweep the band that you listen to."
        )
    return tuple(inside[:: math.ceil(len(inside) / MOST_KEPT_POINTS)])


def typed_measurement(frequency: float, resistance: float, capacitance: float) -> tuple[Measurement]:
    return (Measurement(frequency, resistance, -1 / (2 * math.pi * frequency * capacitance)),)


def overlay(antenna: Antenna, model: str, listened_to: float) -> Overlay:
    """The band that is listened to and a margin round it; or the whole measurement, if that lies elsewhere."""
    frequency, measured = measured_impedance(antenna) if antenna.measured else (np.empty(0), np.empty(0, complex))
    band = band_of(listened_to)
    if (near := (frequency > band.low / _MARGIN) & (frequency < band.high * _MARGIN)).any():
        frequency, measured = frequency[near], measured[near]
    ends = frequency if len(frequency) > 4 else [*frequency, band.low, band.high]
    smooth = np.linspace(min(ends), max(ends), 200)
    return Overlay(smooth, circuit_of(antenna, model, smooth).terminal_impedance, frequency, measured)


def measured_impedance(antenna: Antenna) -> tuple[Array, Array]:
    frequency, resistance, reactance = np.array(thinned(antenna.measured)).T
    return frequency, resistance + 1j * reactance
