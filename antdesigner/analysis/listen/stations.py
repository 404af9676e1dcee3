"""What each antenna hears of a list of stations."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...design.antennas.antenna import Antenna
from ...design.errors import InputError, quoted
from ...design.inputs.position import Position
from ...design.inputs.rows import FARTHEST, NEAREST
from ...design.model import Design, Whereabouts, with_receiver
from ...design.signal import Signal
from ...design.station import TIMES, Station
from ...physics.constants import Array, decibels
from ...physics.pacing import checkpoint
from ...physics.propagation.geodesy import distance_and_bearing
from ...physics.propagation.sky_wave import good_night_db
from ...physics.receiver.clear import MIXED_DB, NO_INTRUSION
from ..antennas import kind_of
from ..signal_path.field_to_ear import circuit_of, performance_across
from ..signal_path.loudness import Scale, level_of, scale_of
from ..signal_path.setting import Setting, setting_of
from ..signal_path.soil_doubt import SoilDoubt, loudness_doubt, soil_doubt
from ..signal_path.tuning_range import dial_on
from ..signal_path.waves import Waves, waves_from
from .interference import Airwaves, Intrusion


class Hearing(NamedTuple):
    """One antenna, one value per station. `level`, `intruder` and `intrusion_db` are at the loudest setting.

    `clear_level` is at the loudest setting that has the station in tune and neither drowned nor mixed, and is −∞ if
    there is none. `clear_settings` has those settings by station, and `clear_dc_voltage` what a meter then reads.
    Intruders and clear settings are sought only for the stations that can be heard. `good_night_level` is worked out
    only for the stations that one night in ten could bring in; for the rest it is `level`. `soil_doubt` is the
    change in `level` on other land, while the land is only assumed.
    """

    power: Array
    level: Array
    tunes: Array
    intruder: Array
    intrusion_db: Array
    clear_level: Array
    clear_settings: Mapping[int, Setting]
    clear_dc_voltage: Mapping[int, float]
    good_night_level: Array
    scale: Scale = scale_of(None)
    soil_doubt: SoilDoubt | None = None

    @property
    def audible(self) -> Array:
        return self.level >= self.scale.threshold

    @property
    def clear(self) -> Array:
        return self.clear_level >= self.scale.threshold

    @property
    def breaks_through(self) -> Array:
        return self.audible & ~self.tunes

    @property
    def drowned(self) -> Array:
        return self.audible & (self.intrusion_db > 0)

    @property
    def mixed(self) -> Array:
        return (self.intrusion_db > MIXED_DB) & (self.intrusion_db <= 0)

    @property
    def merit(self) -> Array:
        """For putting stations in order: the clear ones by their clear level, above all the others."""
        return np.where(self.clear, 1000 + self.clear_level, self.level)

    def is_loosened_for(self, station: int) -> bool:
        """Whether the station is clear, although its loudest setting lets another in."""
        return bool(self.clear[station] and self.intrusion_db[station] > MIXED_DB)


class Ranking(NamedTuple):
    """Arrays in the order of the list. A bearing that is not known is NaN, and a station that is off the air has no
    field. Nor have the `repeats`, which are the rows that only repeat an earlier one. `soil_doubt` is None once the
    land's soil has been given.
    """

    frequency: Array
    distance: Array
    bearing: Array
    field: Array
    antennas: list[Hearing]
    waves: Waves
    time: str
    repeats: frozenset[int] = frozenset()
    soil_doubt: SoilDoubt | None = None

    @property
    def best_first(self) -> Array:
        """Those that are clear on some antenna and then the rest, each by loudness."""
        best = np.max([each.merit for each in self.antennas], 0) if self.antennas else self.field
        return np.argsort(-best, kind="stable")


def rank(design: Design) -> Ranking:
    """For the design's own stations, of which there must be some. Without a receiver, a typical one is assumed."""
    design = with_receiver(design)
    unheard = in_the_air(design)
    doubt = _soil_doubt(*_conditions(design)) if design.signal.assumes("soil") else None
    heard = [_hearing(design, antenna, unheard.frequency, unheard.waves, doubt) for antenna in design.antennas]
    return unheard._replace(antennas=heard, soil_doubt=doubt)


def in_the_air(design: Design) -> Ranking:
    """A ranking with no antennas, which outlasts the edits to them and to the set."""
    return _in_the_air(*_conditions(design))


def _conditions(design: Design) -> tuple[tuple[Station, ...], Whereabouts, Signal]:
    """All that the fields depend on, so that they outlast a change of station too."""
    return design.stations.list, design.stations.whereabouts, design.signal.without_station()


# By day and at night, and each with the sea and without it.
@lru_cache(maxsize=2 * len(TIMES))
def _in_the_air(stations: tuple[Station, ...], listener: Whereabouts, signal: Signal) -> Ranking:
    frequency, power = np.array([(each.frequency_hz, each.power_at(signal.time)) for each in stations], float).T
    repeats = _repeats(stations)
    power[list(repeats)] = 0
    distance, bearing = paths(stations, listener.position, signal.time)
    checkpoint()
    waves = waves_from(signal, listener, power, distance, frequency, bearing)
    return Ranking(frequency, distance, bearing, waves.field, [], waves, signal.time, repeats)


@lru_cache(maxsize=len(TIMES))
def _soil_doubt(stations: tuple[Station, ...], listener: Whereabouts, signal: Signal) -> SoilDoubt:
    air = _in_the_air(stations, listener, signal)
    return soil_doubt(signal, listener, air.distance, air.frequency, air.bearing)


def _repeats(stations: Sequence[Station]) -> frozenset[int]:
    """A design may hold a row twice, and a station must not be found to interfere with itself."""
    first_places: dict[Station, int] = {}
    return frozenset(place for place, each in enumerate(stations) if first_places.setdefault(each, place) != place)


def at_time(design: Design, time: str) -> Design:
    return replace(design, signal=replace(design.signal, time=time))


def paths(stations: Sequence[Station], position: Position | None, time: str) -> tuple[Array, Array]:
    """Distance and bearing: from the positions where both are known, else as the list gives them."""
    latitude, longitude, distance, bearing = np.array([each.place_at(time) + each[5:] for each in stations], float).T
    placed = ~np.isnan(latitude + longitude)
    if position:
        distance[placed], bearing[placed] = distance_and_bearing(*position, latitude[placed], longitude[placed])
        least = np.array([each.least_distance for each in stations])
        is_across_town = distance < least
        distance[is_across_town] = least[is_across_town]
        bearing[is_across_town] = np.nan
    elif (unknown := np.isnan(distance)).any():
        name = stations[int(unknown.argmax())].name
        raise InputError(f"Your position is needed, to find how far off {quoted(name)} is. Give your town.")
    return np.clip(distance, NEAREST, FARTHEST), bearing


def _hearing(design: Design, antenna: Antenna, frequency: Array, waves: Waves, doubt: SoilDoubt | None) -> Hearing:
    performance = performance_across(design, antenna, frequency, waves)
    level, good_level = performance.score, performance.score.copy()
    scale = scale_of(design.receiver)
    # A weak signal gains two decibels in the ear for each in the air. A dark LED's current has no such bound.
    could_be_heard = (level + 2 * good_night_db(waves.latitude) >= scale.threshold) | (not scale.is_sound)
    if len(nearly := np.flatnonzero((waves.sky > 0) & (level < scale.threshold) & could_be_heard)):
        good_level[nearly] = performance_across(
            design, antenna, frequency[nearly], waves.part(nearly).on_a_good_night()
        ).score

    receiver = design.receiver
    audible = np.flatnonzero(level >= scale.threshold)
    assert receiver and performance.reception
    dial = dial_on(design, receiver, antenna)
    airwaves = Airwaves(performance.circuit, performance.emf, receiver, dial)
    tunes = dial.tunes(frequency)
    intruder = np.full(len(level), -1)
    intrusion_db = np.full(len(level), NO_INTRUSION)
    intruder[audible], intrusion_db[audible] = airwaves.intrusion(audible, performance.reception.part(audible))

    in_tune = audible[tunes[audible]]
    at_loudest = Intrusion(intruder[in_tune], intrusion_db[in_tune])
    stations, reception = airwaves.cleared(in_tune, performance.reception.part(in_tune), at_loudest)
    clear_level = np.full(len(level), -np.inf)
    network = airwaves.air.front.network
    clear_level[stations] = level_of(receiver, reception.wanted)
    return Hearing(
        power=performance.available_power,
        level=level,
        tunes=tunes,
        intruder=intruder,
        intrusion_db=intrusion_db,
        clear_level=clear_level,
        clear_settings={
            station: setting_of(receiver, network, reception, place) for place, station in enumerate(stations.tolist())
        },
        clear_dc_voltage=dict(zip(stations.tolist(), reception.dc_voltage.tolist(), strict=True)),
        good_night_level=good_level,
        scale=scale,
        soil_doubt=loudness_doubt(design, antenna, frequency, waves, level, doubt) if doubt else None,
    )


def heading_of(antenna: Antenna, station_bearing: float) -> float:
    """Its own; or, with none, the one that the figures assume: a wire broadside, a coil edge-on."""
    return (station_bearing + kind_of(antenna).assumed_angle) % 360 if antenna.bearing is None else antenna.bearing


def pattern(design: Design, antenna: Antenna, frequency: float, waves: Waves, off_heading: Array) -> Array:
    """The pickup of the first of the waves from each angle off the antenna's heading, in dB against the best."""
    arrival = waves.part(np.zeros(len(off_heading), int))._replace(bearing=off_heading).arrival(design.signal)
    height = circuit_of(
        replace(antenna, bearing=0.0), design.model, np.full(len(off_heading), frequency), arrival
    ).effective_height
    return 2 * decibels(height / height.max())


def ranking_of(design: Design) -> Ranking | None:
    """None if there is no list, or it still needs the user's position."""
    try:
        return rank(design) if design.stations.list else None
    except InputError:
        return None
