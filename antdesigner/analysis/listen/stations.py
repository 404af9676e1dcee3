"""What each antenna hears of a list of stations."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...design.antennas.antenna import Antenna
from ...design.errors import InputError, quoted
from ...design.inputs.rows import FARTHEST, NEAREST
from ...design.model import Design, Stations
from ...design.receiver import Receiver
from ...physics.constants import Array, decibels
from ...physics.pacing import checkpoint
from ...physics.propagation.geodesy import distance_and_bearing
from ...physics.propagation.ground_wave import ground_wave_field
from ..antennas import kind_of
from ..antennas.materials import soil_of
from ..signal_path.field_to_ear import Performance, circuit_of, perform, response_of
from ..signal_path.loudness import AUDIBLE

_STRONGEST, _NEIGHBOURS = 16, 4


class Hearing(NamedTuple):
    """One antenna, one value per station.

    `intruder` is the stronger station that comes through most while this one is tuned, and `intrusion_db`
    its carrier at the diode against this one's. They are −1 and −200 where there is none or nothing is heard.
    """

    power: Array
    level: Array
    intruder: Array
    intrusion_db: Array

    @property
    def audible(self) -> Array:
        return self.level >= AUDIBLE

    @property
    def drowned(self) -> Array:
        return self.audible & (self.intrusion_db > 0)


class Ranking(NamedTuple):
    """Arrays in the order of the list. A bearing that is not known is NaN."""

    frequency: Array
    distance: Array
    bearing: Array
    field: Array
    antennas: list[Hearing]

    @property
    def loudest_first(self) -> Array:
        best = np.max([each.level for each in self.antennas], 0) if self.antennas else self.field
        return np.argsort(-best, kind="stable")


def rank(design: Design) -> Ranking:
    """For the design's own stations, of which there must be some. Without a receiver, a typical one is assumed."""
    stations, receiver = design.stations.list, design.receiver or Receiver()
    frequency, power = np.array([each[1:3] for each in stations], float).T
    distance, bearing = paths(design.stations)
    checkpoint()
    field = ground_wave_field(power, distance, frequency, soil_of(design.signal))
    each = [
        perform(circuit_of(antenna, design.model, frequency, bearing), field, receiver) for antenna in design.antennas
    ]
    return Ranking(frequency, distance, bearing, field, [_hearing(one, receiver) for one in each])


def paths(stations: Stations) -> tuple[Array, Array]:
    """Distance and bearing: from the positions where both are known, else as the list gives them."""
    latitude, longitude, distance, bearing = np.array([each[3:] for each in stations.list], float).T
    placed = ~np.isnan(latitude + longitude)
    if stations.position:
        distance[placed], bearing[placed] = distance_and_bearing(
            *stations.position, latitude[placed], longitude[placed]
        )
    elif (unknown := np.isnan(distance)).any():
        name = stations.list[int(unknown.argmax())].name
        raise InputError(f"Your position is needed, because {quoted(name)} has a place but no distance.")
    return np.clip(distance, NEAREST, FARTHEST), bearing


def _hearing(performance: Performance, receiver: Receiver) -> Hearing:
    circuit, emf, reception = performance.circuit, np.maximum(performance.emf, 1e-100), performance.reception
    assert reception is not None
    intruder, intrusion = np.full(len(emf), -1), np.full(len(emf), -200.0)
    # Only the strongest on each channel can intrude, and only if it is near on the dial or among the strongest of all.
    by_strength = np.argsort(-emf)
    channels, first = np.unique(np.round(circuit.frequency[by_strength] / 4.5e3), return_index=True)
    leaders = by_strength[first]
    giants = leaders[np.argsort(-emf[leaders])[:_STRONGEST], None]
    audible = np.flatnonzero(performance.score >= AUDIBLE)
    for start in range(0, len(audible), 500):
        checkpoint()
        tuned = audible[start : start + 500]
        place = np.searchsorted(channels, np.round(circuit.frequency[tuned] / 4.5e3))
        near = leaders[np.clip(place + np.arange(-_NEIGHBOURS, _NEIGHBOURS + 1)[:, None], 0, len(leaders) - 1)]
        others = np.vstack([near, giants.repeat(len(tuned), 1)])
        through = response_of(circuit[tuned], receiver, reception.part(tuned), circuit.frequency[others])
        through = np.where(emf[others] > emf[tuned], through + 2 * decibels(emf[others] / emf[tuned]), -200)
        worst = through.argmax(0), np.arange(len(tuned))
        intruder[tuned], intrusion[tuned] = np.where(through[worst] > -200, others[worst], -1), through[worst]
    return Hearing(performance.available_power, performance.score, intruder, intrusion)


def heading_of(antenna: Antenna, station_bearing: float) -> float:
    """Its own; or, with none, the one that the figures assume: a wire broadside, a coil edge-on."""
    return (station_bearing + kind_of(antenna).assumed_angle) % 360 if antenna.bearing is None else antenna.bearing


def pattern(design: Design, antenna: Antenna, frequency: float, off_heading: Array) -> Array:
    """The pickup toward each angle from the antenna's heading, in dB against the best of them."""
    frequencies = np.full(len(off_heading), frequency)
    height = circuit_of(replace(antenna, bearing=0.0), design.model, frequencies, off_heading).effective_height
    return 2 * decibels(height / height.max())


def only(design: Design, stations: Iterable[int]) -> Design:
    """The design with just these of its stations."""
    kept = tuple(design.stations.list[place] for place in stations)
    return replace(design, stations=replace(design.stations, list=kept))


def ranking_of(design: Design) -> Ranking | None:
    """None if there is no list, or it still needs the user's position."""
    try:
        return rank(design) if design.stations.list else None
    except InputError:
        return None
