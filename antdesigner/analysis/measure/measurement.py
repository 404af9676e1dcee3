"""Measurements: the impedances to keep, the prediction to draw them over, and the field behind a DC reading."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...design.antennas.antenna import Antenna
from ...design.errors import InputError
from ...design.inputs.numbers import si
from ...design.inputs.rows import HIGHEST_FREQUENCY, LOWEST_FREQUENCY, Measurement
from ...design.model import Design, with_receiver
from ...physics.constants import Array
from ..bands import band_of
from ..compare.curves import where_off_tune
from ..signal_path.field_to_ear import Performance, circuit_of, performance_in_field, tuned_circuit

MOST_KEPT_POINTS = 1000
# Points are drawn as far as this factor in frequency beyond each end of the band.
_MARGIN = 1.5
_POINTS_PREDICTED = 200
# So few points are no sweep, and the prediction then spans the band as well.
_FEW_POINTS = 4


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
        low = si(min(point.frequency_hz for point in points), "Hz")
        high = si(max(point.frequency_hz for point in points), "Hz")
        raise InputError(
            f"The measurement runs from {low} to {high}, with no point from 30 kHz to 30 MHz. "
            "Sweep the band that you listen to."
        )
    stride = math.ceil(len(inside) / MOST_KEPT_POINTS)
    return tuple(inside[::stride])


def typed_measurement(frequency: float, resistance: float, capacitance: float) -> tuple[Measurement]:
    """A measurement of one point, from a resistance and a capacitance in series: X = −1/ωC."""
    reactance = -1 / (2 * math.pi * frequency * capacitance)
    return (Measurement(frequency, resistance, reactance),)


def overlay(antenna: Antenna, model: str, listened_to: float) -> Overlay:
    """The measured points round the band that is listened to, with the prediction. If none is near, all are drawn."""
    if antenna.measured:
        frequency, measured = measured_impedance(antenna)
    else:
        frequency = np.empty(0)
        measured = np.empty(0, complex)
    band = band_of(listened_to)
    is_near = (frequency > band.low / _MARGIN) & (frequency < band.high * _MARGIN)
    if is_near.any():
        frequency = frequency[is_near]
        measured = measured[is_near]
    spanned = frequency if len(frequency) > _FEW_POINTS else [*frequency, band.low, band.high]
    smooth = np.linspace(min(spanned), max(spanned), _POINTS_PREDICTED)
    predicted = circuit_of(antenna, model, smooth).terminal_impedance
    return Overlay(frequency=smooth, predicted=predicted, measured_frequency=frequency, measured=measured)


def measured_impedance(antenna: Antenna) -> tuple[Array, Array]:
    """The frequencies of the antenna's measurement, and the complex impedance at each."""
    frequency, resistance, reactance = np.array(thinned(antenna.measured)).T
    return frequency, resistance + 1j * reactance


def field_for_volts(design: Design, index: int, volts: float) -> float:
    """The rms field that would give this DC voltage at the detector, with the set tuned for the loudest signal."""
    design = with_receiver(replace(design, signal=design.signal.given_as()))
    if where_off_tune(design, design.signal.frequency)[index]:
        raise InputError("This set cannot tune to this frequency. Correct it first, under Set in the side panel.")
    low = 1e-7
    high = 100.0
    # The first look finds the two fields on either side of the answer, and the second looks between them.
    for _ in range(2):
        fields = np.geomspace(low, high, 90)
        reception = _in_fields(design, design.antennas[index], fields).reception
        assert reception is not None
        above = int(np.searchsorted(reception.dc_voltage, volts))
        if not 0 < above < len(fields):
            raise InputError(f"No likely field gives {volts:g} V on this antenna. Check the reading and its unit.")
        field = float(np.interp(volts, reception.dc_voltage, fields))
        low = fields[above - 1] * 0.999
        high = fields[above] * 1.001
    return field


def _in_fields(design: Design, antenna: Antenna, fields: Array) -> Performance:
    circuit = tuned_circuit(design, antenna).repeated(len(fields))
    return performance_in_field(circuit, fields, design.receiver)
