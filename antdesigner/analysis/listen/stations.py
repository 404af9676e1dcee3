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
from ...design.station import TIMES, Station, first_without_a_distance
from ...physics.constants import Array, decibels
from ...physics.pacing import checkpoint
from ...physics.propagation.geodesy import distance_and_bearing
from ...physics.propagation.sky_wave import good_night_db
from ...physics.receiver.clear import MIXED_DB
from ..antennas import kind_of
from ..signal_path.field_to_ear import circuit_of, performance_across
from ..signal_path.loudness import Scale, level_of, scale_of
from ..signal_path.setting import Setting
from ..signal_path.soil_doubt import SoilDoubt, loudness_doubt, soil_doubt
from ..signal_path.tuning_range import dial_on
from ..signal_path.waves import Waves, waves_from
from .interference import Airwaves, Intrusion

# More decibels than any level, so that a clear station outranks all that are not.
_CLEAR_BONUS_DB = 1000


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
        return np.where(self.clear, _CLEAR_BONUS_DB + self.clear_level, self.level)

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
        """The places in the list of the stations that are clear on some antenna and then the rest, each by loudness."""
        best = np.max([hearing.merit for hearing in self.antennas], axis=0) if self.antennas else self.field
        return np.argsort(-best, kind="stable")


class _Conditions(NamedTuple):
    """All that the stations' fields depend on, as a cache's key. The signal's own station is no part of it."""

    stations: tuple[Station, ...]
    listener: Whereabouts
    signal: Signal

    @classmethod
    def of(cls, design: Design) -> "_Conditions":
        return cls(design.stations.list, design.stations.whereabouts, design.signal.without_station())


def rank(design: Design) -> Ranking:
    """The design's own stations, of which there must be some. Without a receiver, a typical one is assumed."""
    design = with_receiver(design)
    air = in_the_air(design)
    doubt = _soil_doubt(_Conditions.of(design)) if design.signal.assumes("soil") else None
    hearings = [_hearing(design, antenna, air.frequency, air.waves, doubt) for antenna in design.antennas]
    return air._replace(antennas=hearings, soil_doubt=doubt)


def in_the_air(design: Design) -> Ranking:
    """A ranking with no antennas, which outlasts the edits to them and to the set."""
    return _in_the_air(_Conditions.of(design))


# By day and at night, and each with the sea and without it.
@lru_cache(maxsize=2 * len(TIMES))
def _in_the_air(conditions: _Conditions) -> Ranking:
    stations = conditions.stations
    time = conditions.signal.time
    frequency = np.array([station.frequency_hz for station in stations], float)
    power = np.array([station.power_at(time) for station in stations], float)
    repeats = _repeats(stations)
    power[list(repeats)] = 0
    distance, bearing = paths(stations, conditions.listener.position, time)
    checkpoint()
    waves = waves_from(conditions.signal, conditions.listener, power, distance, frequency, bearing)
    return Ranking(frequency, distance, bearing, waves.field, antennas=[], waves=waves, time=time, repeats=repeats)


@lru_cache(maxsize=len(TIMES))
def _soil_doubt(conditions: _Conditions) -> SoilDoubt:
    air = _in_the_air(conditions)
    return soil_doubt(conditions.signal, conditions.listener, air.distance, air.frequency, air.bearing)


def _repeats(stations: Sequence[Station]) -> frozenset[int]:
    """The places of the rows that repeat an earlier one. A station must not be found to interfere with itself."""
    first_places: dict[Station, int] = {}
    for place, station in enumerate(stations):
        first_places.setdefault(station, place)
    return frozenset(range(len(stations))).difference(first_places.values())


def at_time(design: Design, time: str) -> Design:
    return replace(design, signal=replace(design.signal, time=time))


def paths(stations: Sequence[Station], position: Position | None, time: str) -> tuple[Array, Array]:
    """Each station's distance and bearing: from the two positions where both are known, else as the list gives them."""
    # A None becomes NaN.
    latitude, longitude = np.array([station.place_at(time) for station in stations], float).T
    distance = np.array([station.distance_m for station in stations], float)
    bearing = np.array([station.bearing_deg for station in stations], float)
    if position:
        is_placed = ~np.isnan(latitude + longitude)
        distance[is_placed], bearing[is_placed] = distance_and_bearing(
            position.latitude, position.longitude, latitude[is_placed], longitude[is_placed]
        )
        least = np.array([station.least_distance for station in stations])
        is_across_town = distance < least
        distance[is_across_town] = least[is_across_town]
        bearing[is_across_town] = np.nan
    elif first_unknown := first_without_a_distance(stations):
        raise InputError(
            f"Your position is needed, to find how far off {quoted(first_unknown.name)} is. Give your town."
        )
    return np.clip(distance, NEAREST, FARTHEST), bearing


def _hearing(design: Design, antenna: Antenna, frequency: Array, waves: Waves, doubt: SoilDoubt | None) -> Hearing:
    """What one antenna hears of the stations. `doubt` is that of their fields, while the soil is only assumed."""
    receiver = design.receiver
    performance = performance_across(design, antenna, frequency, waves)
    loudest = performance.reception
    assert receiver and loudest
    level = performance.score
    scale = scale_of(receiver)
    dial = dial_on(design, receiver, antenna)
    tunes = dial.tunes(frequency)
    airwaves = Airwaves(performance.circuit, performance.emf, receiver, dial)

    audible = np.flatnonzero(level >= scale.threshold)
    intrusion = Intrusion.none(len(level))
    on_the_audible = airwaves.intrusion(audible, loudest.part(audible))
    intrusion.station[audible] = on_the_audible.station
    intrusion.level_db[audible] = on_the_audible.level_db

    in_tune = audible[tunes[audible]]
    cleared = airwaves.cleared(in_tune, loudest.part(in_tune), intrusion.part(in_tune))
    clear_stations = cleared.stations.tolist()
    clear_level = np.full(len(level), -np.inf)
    clear_level[cleared.stations] = level_of(receiver, cleared.reception.wanted)
    return Hearing(
        power=performance.available_power,
        level=level,
        tunes=tunes,
        intruder=intrusion.station,
        intrusion_db=intrusion.level_db,
        clear_level=clear_level,
        clear_settings={station: airwaves.setting(cleared, place) for place, station in enumerate(clear_stations)},
        clear_dc_voltage=dict(zip(clear_stations, cleared.reception.dc_voltage.tolist(), strict=True)),
        good_night_level=_good_night_level(design, antenna, frequency, waves, level),
        scale=scale,
        soil_doubt=loudness_doubt(design, antenna, frequency, waves, level, doubt) if doubt else None,
    )


def _good_night_level(design: Design, antenna: Antenna, frequency: Array, waves: Waves, level: Array) -> Array:
    """The level on a good night, for each station that only such a night could bring in. The rest keep `level`."""
    scale = scale_of(design.receiver)
    is_unheard = level < scale.threshold
    could_be_heard = scale.could_be_reached(level, good_night_db(waves.latitude))
    nearly = np.flatnonzero((waves.sky > 0) & is_unheard & could_be_heard)
    good_night_level = level.copy()
    if len(nearly):
        stronger = waves.part(nearly).on_a_good_night()
        good_night_level[nearly] = performance_across(design, antenna, frequency[nearly], stronger).score
    return good_night_level


def heading_of(antenna: Antenna, station_bearing: float) -> float:
    """The antenna's heading. Where it has none, the figures assume a wire broadside and a coil edge-on."""
    if antenna.bearing is not None:
        return antenna.bearing
    return (station_bearing + kind_of(antenna).assumed_angle) % 360


def pattern(design: Design, antenna: Antenna, frequency: float, waves: Waves, off_heading: Array) -> Array:
    """The pickup of the first of the waves from each angle off the antenna's heading, in dB against the best."""
    count = len(off_heading)
    first_repeated = waves.part(np.zeros(count, int))
    arrival = first_repeated._replace(bearing=off_heading).arrival(design.signal)
    heading_north = replace(antenna, bearing=0.0)
    height = circuit_of(heading_north, design.model, np.full(count, frequency), arrival).effective_height
    return 2 * decibels(height / height.max())


def ranking_of(design: Design) -> Ranking | None:
    """The design's ranking, or None if there is no list, or the list still needs the user's position."""
    try:
        return rank(design) if design.stations.list else None
    except InputError:
        return None
