"""The chain from field to ear, over arrays: the one path that every figure in the program takes."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...design.antennas.antenna import Antenna
from ...design.model import Design
from ...design.receiver import Receiver
from ...physics.circuit import Circuit
from ...physics.constants import Array, Numbers, decibels
from ...physics.pacing import Progress, checkpoint, unwatched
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
# With more frequencies than this, as in a list of stations, it pays to solve each channel only once.
_FEW_FREQUENCIES = 100


class Performance(NamedTuple):
    """One value per case in every array. Without a receiver, `reception` and `sound_level` are None."""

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

    def part(self, cases: slice) -> "Performance":
        return self._replace(
            circuit=self.circuit[cases],
            emf=self.emf[cases],
            available_power=self.available_power[cases],
            lossless_limit=self.lossless_limit[cases],
            reception=self.reception.part(cases) if self.reception else None,
            sound_level=None if self.sound_level is None else self.sound_level[cases],
        )


def performance_in_field(
    circuit: Circuit, field: Numbers, receiver: Receiver | None, progress: Progress = unwatched
) -> Performance:
    """Each case of the antenna's circuit in its rms field, with the set, if there is one, at its loudest."""
    emf = circuit.effective_height * field
    if receiver:
        reception = reception_of(circuit, emf, receiver, progress)
        level = level_of(receiver, reception.wanted)
        power = reception.available_power
    else:
        reception = None
        level = None
        power = np.asarray(matched_power(emf, circuit.resistance))
    return Performance(
        circuit=circuit,
        emf=emf,
        available_power=np.asarray(power),
        lossless_limit=np.asarray(matched_power(emf, circuit.radiation)),
        reception=reception,
        sound_level=level,
        receiver=receiver,
    )


def performance_of(design: Design, antennas: Sequence[Antenna]) -> Performance:
    """One case per antenna, with the design's signal, model and receiver."""
    return _solved_together(design, antennas, [signal_waves(design)])


def performances_in(design: Design, all_waves: Sequence[Waves]) -> list[Performance]:
    """For each of the waves in place of the design's signal, a performance with one case per antenna.

    The set is solved for all of them at once, which takes little longer than for one.
    """
    together = _solved_together(design, design.antennas, all_waves)
    count = len(design.antennas)
    return [together.part(slice(start, start + count)) for start in range(0, len(together.emf), count)]


def _solved_together(design: Design, antennas: Sequence[Antenna], all_waves: Sequence[Waves]) -> Performance:
    """A case for each antenna in the first waves, then for each in the second, and so on."""
    circuits = []
    fields = []
    for waves in all_waves:
        for antenna in antennas:
            circuits.append(tuned_circuit(design, antenna, waves))
            fields.append(waves.field)
    return performance_in_field(Circuit.join(circuits), np.concatenate(fields), design.receiver)


def performance_across(
    design: Design, antenna: Antenna, frequencies: Array, waves: Waves, progress: Progress = unwatched
) -> Performance:
    """One case per frequency and wave, the set being retuned to each."""
    circuit = circuit_of(antenna, design.model, frequencies, waves.arrival(design.signal))
    return performance_in_field(circuit, waves.field, design.receiver, progress)


def reception_of(circuit: Circuit, emf: Array, receiver: Receiver, progress: Progress = unwatched) -> Reception:
    """What the set makes of each case, at its loudest setting."""
    parts = []
    solved = 0
    for cases in _batches(circuit, receiver):
        checkpoint()
        is_every_case = len(cases) == len(emf)
        front = front_end(receiver, circuit if is_every_case else circuit[cases])
        detectors = detectors_of(receiver, front.network.schema.is_shunt)
        reception = receive(front, emf[cases], detectors, receiver.modulation)
        parts.append((cases, reception))
        solved += len(cases)
        progress(solved / len(emf))
    return gathered(parts)


def _batches(circuit: Circuit, receiver: Receiver) -> Iterator[Array]:
    """The places of cases that can share a front end, and are few enough to solve at once."""
    for group in groups(receiver, circuit):
        if len(group) > _CASES_AT_ONCE:
            # In order of frequency, so that stations on one channel can share a search.
            group = group[np.argsort(circuit.frequency[group], kind="stable")]
        yield from _few_at_a_time(group)


def _few_at_a_time(cases: Array) -> Iterator[Array]:
    for start in range(0, len(cases), _CASES_AT_ONCE):
        yield cases[start : start + _CASES_AT_ONCE]


def response_of(circuit: Circuit, receiver: Receiver, reception: Reception, frequency: Array) -> Array:
    """The response at a frequency, in dB against the tuned one, with the set left as it is in `reception`."""
    network = network_of(receiver, circuit)
    settings = reception.settings
    conductance = reception.diode_conductance
    off_tune = power_response(network, settings, conductance, frequency)
    in_tune = power_response(network, settings, conductance, circuit.frequency)
    return decibels(off_tune / in_tune)


def _bandwidths(circuit: Circuit, receiver: Receiver, reception: Reception) -> Array:
    widths = np.empty(len(circuit.frequency))
    for group in groups(receiver, circuit):
        for cases in _few_at_a_time(group):
            checkpoint()
            network = network_of(receiver, circuit[cases])
            own = reception.part(cases)
            widths[cases] = bandwidth(network, own.settings, own.diode_conductance)
    return widths


def circuit_of(antenna: Antenna, model: str, frequencies: Array, arrival: Arrival | None = None) -> Circuit:
    """The antenna's circuit at each frequency.

    The arrival's angle is from north. Where it is NaN, or the antenna has no heading, direction does not count.
    """
    kind = kind_of(antenna)
    textbook = model == "textbook"
    if arrival is not None:
        arrival = _from_its_heading(antenna, arrival, len(frequencies))
        if _depends_on_arrival(antenna, arrival):
            return kind.circuit(frequencies, textbook=textbook, arrival=arrival)
    if len(frequencies) <= _FEW_FREQUENCIES:
        return kind.circuit(frequencies, textbook=textbook)
    channels, channel_of_each = np.unique(frequencies, return_inverse=True)
    return kind.circuit(channels, textbook=textbook)[channel_of_each]


def _from_its_heading(antenna: Antenna, arrival: Arrival, case_count: int) -> Arrival:
    """The arrival with a value for each case, and with its angle measured from the antenna's heading."""
    arrival = arrival.part(np.arange(case_count))
    heading = np.nan if antenna.bearing is None else antenna.bearing
    return arrival._replace(angle=arrival.angle - np.radians(heading))


def _depends_on_arrival(antenna: Antenna, arrival: Arrival) -> bool:
    """A known direction always counts. Without one, a coil takes a sky wave as it does a ground wave."""
    if not np.isnan(arrival.angle).all():
        return True
    return arrival.sky_share.any() and kind_of(antenna).feels_elevation


def tuned_circuit(design: Design, antenna: Antenna, waves: Waves | None = None) -> Circuit:
    """The antenna at the design's own frequency, in its signal unless `waves` stand for that."""
    if waves is None:
        waves = signal_waves(design)
    arrival = _as_a_key(waves.arrival(design.signal))
    return _tuned_circuit(antenna, design.model, design.signal.frequency, arrival)


def _as_a_key(arrival: Arrival) -> Arrival:
    """An arrival of one case in plain numbers, which a cache can hash."""
    angle = float(arrival.angle[0])
    if math.isnan(angle):
        # In a key, a NaN matches only if it is the very same object.
        angle = math.nan
    return Arrival(angle, arrival.soil, sky_share=float(arrival.sky_share[0]), elevation=float(arrival.elevation[0]))


@lru_cache(maxsize=512)
def _tuned_circuit(antenna: Antenna, model: str, frequency: float, arrival: Arrival) -> Circuit:
    return circuit_of(antenna, model, np.array([frequency]), arrival)


@lru_cache(maxsize=4096)
def model_limits(antenna: Antenna, model: str, frequency: float) -> tuple[Finding, ...]:
    """Each way in which the antenna is outside the model's range at a frequency."""
    return tuple(kind_of(antenna).limits(frequency, textbook=model == "textbook"))
