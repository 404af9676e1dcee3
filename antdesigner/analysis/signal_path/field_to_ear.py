"""The chain from field to ear, over arrays: the one path that every figure in the program takes."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...design.antennas.antenna import Antenna
from ...design.model import Design
from ...design.receiver import Receiver
from ...design.signal import Signal
from ...physics.circuit import Circuit
from ...physics.constants import Array, Numbers, decibels
from ...physics.pacing import checkpoint
from ...physics.propagation.arrival import Arrival
from ...physics.propagation.ground_wave import ground_wave_field
from ...physics.receiver.reception import Reception, gathered, receive, response_db
from ...physics.textbook import matched_power
from ..antennas import kind_of
from ..antennas.materials import soil_of
from ..findings import Finding
from .front_end import front_end, groups
from .loudness import sound_level
from .phones import detectors_of

_CASES_AT_ONCE = 1000


class Performance(NamedTuple):
    """One value per case in every array. The last two are None without a receiver."""

    circuit: Circuit
    emf: Array
    available_power: Array
    lossless_limit: Array
    reception: Reception | None
    sound_level: Array | None

    @property
    def score(self) -> Array:
        """What a design is judged by, in dB: loudness if there is a receiver, else available power."""
        return decibels(self.available_power) if self.sound_level is None else self.sound_level


def perform(circuit: Circuit, field: Numbers, receiver: Receiver | None) -> Performance:
    emf = circuit.effective_height * field
    reception = reception_of(circuit, emf, receiver) if receiver else None
    level = sound_level(receiver, reception.audio_power) if receiver and reception else None
    power, limit = matched_power(emf, circuit.resistance), matched_power(emf, circuit.radiation)
    return Performance(circuit, emf, np.asarray(power), np.asarray(limit), reception, level)


def performance_of(design: Design, antennas: Sequence[Antenna]) -> Performance:
    """One case per antenna, with the design's signal, model and receiver."""
    return perform(
        Circuit.join([tuned_circuit(design, each) for each in antennas]), signal_field(design.signal), design.receiver
    )


def reception_of(circuit: Circuit, emf: Array, receiver: Receiver) -> Reception:
    detectors, parts = detectors_of(receiver), []
    for group in groups(receiver, circuit):
        # In order of frequency, so that stations on one channel can share a search.
        in_order = group[np.argsort(circuit.frequency[group], kind="stable")] if len(group) > _CASES_AT_ONCE else group
        for start in range(0, len(group), _CASES_AT_ONCE):
            checkpoint()
            cases = in_order[start : start + _CASES_AT_ONCE]
            own = circuit if len(cases) == len(emf) else circuit[cases]
            parts.append((cases, receive(front_end(receiver, own), own, emf[cases], detectors, receiver.modulation)))
    return gathered(parts)


def response_of(circuit: Circuit, receiver: Receiver, reception: Reception, frequency: Array) -> Array:
    """In dB, for one antenna's cases, each tuned as it is in `reception`."""
    return response_db(front_end(receiver, circuit), circuit, reception, frequency)


def circuit_of(antenna: Antenna, model: str, frequencies: Array, bearings: Numbers | None = None) -> Circuit:
    """`bearings` are the stations'. Where one is NaN, or the antenna has no heading, direction does not count."""
    if (antenna.bearing is None or bearings is None) and len(frequencies) > 100:
        # Many stations share a channel.
        distinct, where = np.unique(frequencies, return_inverse=True)
        return kind_of(antenna).circuit(antenna, distinct, model == "textbook", None)[where]
    arrival = None
    if antenna.bearing is not None and bearings is not None:
        arrival = Arrival(np.broadcast_to(np.radians(bearings - antenna.bearing), frequencies.shape))
    return kind_of(antenna).circuit(antenna, frequencies, model == "textbook", arrival)


def tuned_circuit(design: Design, antenna: Antenna) -> Circuit:
    """The antenna at the design's own frequency and bearing."""
    return _tuned_circuit(antenna, design.model, design.signal.frequency, design.signal.bearing)


@lru_cache(maxsize=512)
def _tuned_circuit(antenna: Antenna, model: str, frequency: float, bearing: float | None) -> Circuit:
    return circuit_of(antenna, model, np.array([frequency]), bearing)


@lru_cache(maxsize=4096)
def model_limits(antenna: Antenna, model: str, frequency: float) -> tuple[Finding, ...]:
    """Each way in which the antenna is outside the model's range at a frequency."""
    return tuple(kind_of(antenna).limits(antenna, frequency, model == "textbook"))


def field_across(signal: Signal, frequencies: Array) -> Array:
    """The rms field of the same station, were it on each of these frequencies."""
    if signal.power is not None and signal.distance is not None:
        return ground_wave_field(signal.power, signal.distance, frequencies, soil_of(signal))
    return np.full(
        len(frequencies), signal.value("field_strength") / (math.sqrt(2) if signal.amplitude == "peak" else 1)
    )


@lru_cache(maxsize=64)
def signal_field(signal: Signal) -> float:
    return float(field_across(signal, np.array([signal.frequency]))[0])
