"""The listed station that the design's signal is, or that shares its frequency."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...design.errors import InputError
from ...design.model import Design
from ...design.station import SAME_CHANNEL, Station
from ..signal_path.waves import waves_from
from .stations import Ranking, paths

# People judge the distance to a town, and the mast may stand well outside it.
_DISTANCE_DOUBT = 2.0
_OUTSIDE_A_TOWN = 20e3
# A station is the signal's only if their distances agree to this share. `tuned_to` keeps four figures.
_SAME_DISTANCE = 1e-3


class OnTheDial(NamedTuple):
    """`station` is None if none is listed on this frequency. `is_signal` says that the figures are that station's.

    One that is off the air is named if it is the signal or the only one, and has the figures of its usual power.
    """

    station: int | None
    is_signal: bool = False
    is_off_air: bool = False

    @property
    def signal_station(self) -> int | None:
        """The listed station that the figures are for, if there is one."""
        return self.station if self.is_signal else None

    @property
    def is_signal_off_air(self) -> bool:
        return self.is_signal and self.is_off_air


def on_the_dial(design: Design) -> OnTheDial:
    """The strongest listed station on the signal's frequency, unless the signal's power and distance name another."""
    signal = design.signal
    listed = design.stations.list
    places = [place for place, each in enumerate(listed) if abs(each.frequency_hz - signal.frequency) < SAME_CHANNEL]
    if not places:
        return OnTheDial(None)
    stations = [listed[place] for place in places]
    try:
        distance, bearing = paths(stations, design.stations.position, signal.time)
    except InputError:
        return OnTheDial(None)
    power = np.array([_power(station, signal.time) for station in stations])
    is_on_air = np.array([bool(station.power_at(signal.time)) for station in stations])
    distance_ratio = distance / (signal.distance or np.inf)
    is_named = (power == signal.power) & (np.abs(distance_ratio - 1) < _SAME_DISTANCE)
    field = np.zeros(len(stations))
    if not is_named.any():
        field = waves_from(signal, design.stations.whereabouts, power, distance, signal.frequency, bearing).field
    # A named station comes first, then one that is on the air, then the strongest: `lexsort` takes its keys backwards.
    best_first = np.lexsort((-field, ~is_on_air, ~is_named))
    best = int(best_first[0])
    return OnTheDial(places[best], is_signal=bool(is_named[best]), is_off_air=not is_on_air[best])


def tuned_to(design: Design, station: int) -> Design:
    """The design with that listed station as its signal."""
    listed = design.stations.list[station]
    time = design.signal.time
    (distance,), (bearing,) = paths([listed], design.stations.position, time)
    signal = design.signal.given_as(
        frequency=listed.frequency_hz,
        power=_power(listed, time),
        distance=float(f"{distance:.4g}"),
        bearing=None if np.isnan(bearing) else round(bearing, 1),
    )
    return replace(design, signal=signal)


def best_heard(ranking: Ranking, antenna: int) -> int:
    """The loudest station that is clear on that antenna; or else the loudest, of those in tune if there are any."""
    if not ranking.antennas:
        return int(ranking.field.argmax())
    hearing = ranking.antennas[antenna]
    # Being audible counts most, then being in tune, then the merit: `lexsort` takes its keys backwards.
    worst_first = np.lexsort((hearing.merit, hearing.tunes, hearing.audible))
    return int(worst_first[-1])


def following_the_list(before: Design | None, after: Design) -> Design:
    """Make the listed station the signal, on arriving at its frequency or when the field is only assumed.

    A field or a distance that the user then types stands. From day to night, the station stays the same.
    An invented signal's frequency names no station: `best_heard` chooses one, once the list has been ranked.
    """
    if after.signal.is_invented:
        return after
    dial = on_the_dial(after)
    if dial.station is None or dial.is_signal:
        return after
    if before and before.signal.time != after.signal.time and before.stations.list == after.stations.list:
        earlier = on_the_dial(before).signal_station
        if earlier is not None:
            return tuned_to(after, earlier)
    listed = tuned_to(after, dial.station)
    if _names_another(before, after, listed):
        return after
    if after.signal.is_assumed:
        return listed
    if before and _has_arrived(before, after, dial.station):
        return listed
    return after


def _names_another(before: Design | None, after: Design, listed: Design) -> bool:
    """Whether the user gave a distance for this frequency, and the listed station is nowhere near that far."""
    if before and (before.signal.frequency != after.signal.frequency or on_the_dial(before).is_signal):
        return False
    given = after.signal.distance
    actual = listed.signal.distance
    if given is None or actual is None or after.signal.assumes("distance"):
        return False
    return max(given, actual) > _DISTANCE_DOUBT * min(given, actual) + _OUTSIDE_A_TOWN


def _has_arrived(before: Design, after: Design, station: int) -> bool:
    """Whether the edit brought that station on to the dial, or moved the listener while it was the signal."""
    is_unmoved = (
        before.signal.frequency == after.signal.frequency
        and before.stations.position == after.stations.position
        and before.stations.list == after.stations.list
    )
    if is_unmoved:
        return False
    earlier = on_the_dial(before)
    if earlier.station is None or earlier.is_signal:
        return True
    return before.stations.list[earlier.station] != after.stations.list[station]


def _power(station: Station, time: str) -> float:
    """The station's power at that time, or its usual power while it is off the air."""
    return station.power_at(time) or station.power_w
