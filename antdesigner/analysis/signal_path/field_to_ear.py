"""The chain from field to ear, over arrays: the one path that every figure in the program takes."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...design.antennas.antenna import Antenna
from ...design.model import Design
from ...design.receiver import Receiver
from ...physics.circuit import Circuit
from ...physics.constants import Array, Numbers, decibels
from ...physics.pacing import checkpoint
from ...physics.propagation.arrival import Arrival
from ...physics.receiver.reception import Reception, gathered, receive
from ...physics.receiver.response import bandwidth, power_response
from ...physics.textbook import matched_power
from ..antennas import kind_of
from ..findings import Finding
from .loudness import level_of
from .phones import detectors_of
from .set_network import front_end, groups, network_of
from .waves import Waves, signal_waves

_CASES_AT_ONCE = 5000


class Performance(NamedTuple):
    """One value per case in every array. The last three are None without a receiver."""

    circuit: Circuit
    emf: Array
    available_power: Array
    lossless_limit: Array
    reception: Reception | None
    sound_level: Array | None
    receiver: Receiver | None

    @property
    def bandwidth(self) -> Array:
        assert self.receiver and self.reception
        return _bandwidths(self.circuit, self.receiver, self.reception)

    @property
    def score(self) -> Array:
        """What a design is judged by, in dB: its level if there is a receiver, else available power."""
        return decibels(self.available_power) if self.sound_level is None else self.sound_level


def performance_in_field(circuit: Circuit, field: Numbers, receiver: Receiver | None) -> Performance:
    emf = circuit.effective_height * field
    reception = reception_of(circuit, emf, receiver) if receiver else None
    level = level_of(receiver, reception.wanted) if receiver and reception else None
    power = reception.available_power if reception else matched_power(emf, circuit.resistance)
    limit = matched_power(emf, circuit.radiation)
    return Performance(circuit, emf, np.asarray(power), np.asarray(limit), reception, level, receiver)


def performance_of(design: Design, antennas: Sequence[Antenna], *other_waves: Waves) -> Performance:
    """One case per antenna, with the design's signal, model and receiver; and then the same in any other waves."""
    cases = [(antenna, waves) for waves in (signal_waves(design), *other_waves) for antenna in antennas]
    circuit = Circuit.join([tuned_circuit(design, *each) for each in cases])
    return performance_in_field(circuit, np.concatenate([waves.field for _, waves in cases]), design.receiver)


def performance_across(design: Design, antenna: Antenna, frequencies: Array, waves: Waves) -> Performance:
    """One case per frequency and wave, the set being retuned to each."""
    circuit = circuit_of(antenna, design.model, frequencies, waves.arrival(design.signal))
    return performance_in_field(circuit, waves.field, design.receiver)


def reception_of(circuit: Circuit, emf: Array, receiver: Receiver) -> Reception:
    parts = []
    for group in groups(receiver, circuit):
        # In order of frequency, so that stations on one channel can share a search.
        in_order = group[np.argsort(circuit.frequency[group], kind="stable")] if len(group) > _CASES_AT_ONCE else group
        for start in range(0, len(group), _CASES_AT_ONCE):
            checkpoint()
            cases = in_order[start : start + _CASES_AT_ONCE]
            own = circuit if len(cases) == len(emf) else circuit[cases]
            front = front_end(receiver, own)
            detectors = detectors_of(receiver, front.network.schema.is_shunt)
            parts.append((cases, receive(front, emf[cases], detectors, receiver.modulation)))
    return gathered(parts)


def response_of(circuit: Circuit, receiver: Receiver, reception: Reception, frequency: Array) -> Array:
    """In dB against the tuned frequency, for one antenna's cases, each left as it is set in `reception`."""
    network = network_of(receiver, circuit)
    settings = reception.settings
    conductance = reception.diode_conductance
    there, here = (power_response(network, settings, conductance, each) for each in (frequency, circuit.frequency))
    return decibels(there / here)


def _bandwidths(circuit: Circuit, receiver: Receiver, reception: Reception) -> Array:
    widths = np.empty(len(circuit.frequency))
    for group in groups(receiver, circuit):
        for start in range(0, len(group), _CASES_AT_ONCE):
            cases = group[start : start + _CASES_AT_ONCE]
            network = network_of(receiver, circuit[cases])
            own = reception.part(cases)
            widths[cases] = bandwidth(network, own.settings, own.diode_conductance)
    return widths


def circuit_of(antenna: Antenna, model: str, frequencies: Array, arrival: Arrival | None = None) -> Circuit:
    """The arrival's angle is from north. Where it is NaN, or the antenna has no heading, direction does not count."""
    if arrival is not None:
        arrival = arrival.part(np.arange(len(frequencies)))
        arrival = arrival._replace(
            angle=arrival.angle - np.radians(np.nan if antenna.bearing is None else antenna.bearing)
        )
        if not np.isnan(arrival.angle).all() or (arrival.sky_share.any() and not antenna.own_coil):
            return kind_of(antenna).circuit(frequencies, textbook=model == "textbook", arrival=arrival)
    if len(frequencies) <= 100:
        return kind_of(antenna).circuit(frequencies, textbook=model == "textbook")
    # Many stations share a channel.
    distinct, where = np.unique(frequencies, return_inverse=True)
    return kind_of(antenna).circuit(distinct, textbook=model == "textbook")[where]


def tuned_circuit(design: Design, antenna: Antenna, waves: Waves | None = None) -> Circuit:
    """The antenna at the design's own frequency, in its signal unless `waves` stand for that."""
    angle, soil, share, height = (waves or signal_waves(design)).arrival(design.signal)
    # As plain numbers, to be a key. NaN equals only itself.
    arrival = Arrival(math.nan if np.isnan(angle[0]) else float(angle[0]), soil, float(share[0]), float(height[0]))
    return _tuned_circuit(antenna, design.model, design.signal.frequency, arrival)


@lru_cache(maxsize=512)
def _tuned_circuit(antenna: Antenna, model: str, frequency: float, arrival: Arrival) -> Circuit:
    return circuit_of(antenna, model, np.array([frequency]), arrival)


@lru_cache(maxsize=4096)
def model_limits(antenna: Antenna, model: str, frequency: float) -> tuple[Finding, ...]:
    """Each way in which the antenna is outside the model's range at a frequency."""
    return tuple(kind_of(antenna).limits(frequency, textbook=model == "textbook"))
