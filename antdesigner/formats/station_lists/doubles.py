"""One transmitter that is listed twice, in one list or in two. Left in, it would be found to drown itself."""

import math
import re
import unicodedata
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...design.inputs.position import Position
from ...design.places.towns import metres_between
from ...design.station import SAME_CHANNEL, TIMES, Station
from ...physics.pacing import checkpoint
from .left_out import Skip, repeat_of, standby_of

# In metres. Two lists may put one mast this far apart, and no two masts that near share a channel.
_SAME_MAST = 3e3
# One list may give a station's town, or its site at night, where another gives its mast.
_SAME_STATION = 100e3
_SAME_TOWN = 25e3
# So that a list with one name on thousands of rows is still read quickly.
_MOST_COMPARED = 50
# As Canada's lists have it: CKLW-AX1.
_STANDBY_NAME = re.compile(r"(?i)(?P<main>.+)-AX\d*")
_CALL_SIGN = re.compile(r"[CKWX][A-Z]{2,4}(?:-\d+)?(?![A-Za-z])")


class Singled(NamedTuple):
    """A list's stations, each once. `with_two_powers` counts those whose rows differed in power."""

    by_line: dict[int, Station]
    skipped: list[Skip]
    with_two_powers: int


class Merged(NamedTuple):
    """Of the stations that were offered, `added` were new and `renewed` took the place of an earlier entry."""

    stations: tuple[Station, ...]
    added: int
    renewed: int


def each_once(by_line: Mapping[int, Station]) -> Singled:
    """The stations without their repeats and standbys.

    Where a station's rows differ in power, the greatest is taken as the day's and the least as the night's.
    """
    listed = {(each.name, each.frequency_hz) for each in by_line.values()}
    kept: dict[int, Station] = {}
    namesakes: dict[tuple[str, float], list[int]] = defaultdict(list)
    skipped = []
    with_two_powers = set()
    for line, station in by_line.items():
        standby = _STANDBY_NAME.fullmatch(station.name)
        if standby and (standby["main"], station.frequency_hz) in listed:
            skipped.append(standby_of(standby["main"], line))
            continue
        earlier = namesakes[_comparable(station.name), station.frequency_hz]
        repeated = (other for other in earlier[-_MOST_COMPARED:] if _is_repeat(kept[other], station))
        first = next(repeated, None)
        if first is None:
            kept[line] = station
            earlier.append(line)
            continue
        skipped.append(repeat_of(station.name, line))
        if _has_one_power(station) and station.power_w != kept[first].power_w:
            kept[first] = _with_both_powers(kept[first], station)
            with_two_powers.add(first)
    return Singled(kept, skipped, len(with_two_powers))


def merged(before: Sequence[Station], offered: Sequence[Station], is_typed: bool = False) -> Merged:
    """The stations `before`, with those `offered` added.

    A double keeps its earlier entry, unless the new one is typed, is better placed or has just the same name.
    """
    stations = list(before)
    unmatched: dict[int, list[int]] = defaultdict(list)
    same_again = set(before) & set(offered)
    for place, station in enumerate(before):
        if station not in same_again:
            unmatched[_channel(station)].append(place)
    is_double = _is_meant_by if is_typed else _is_double
    renewed = 0
    doubled = set(same_again)
    names = {each.name for each in before}
    # An entry goes to the station of its own name before any other.
    for station in sorted(offered, key=lambda each: each.name not in names):
        if station in same_again:
            continue
        checkpoint()
        on_its_channel = unmatched[_channel(station)]
        doubles = [place for place in on_its_channel if is_double(before[place], station)]
        if not doubles:
            continue
        doubled.add(station)
        place = _likeliest(station, doubles, before)
        on_its_channel.remove(place)
        if is_typed or _is_better(station, before[place]):
            stations[place] = station
            renewed += 1
    added = [each for each in offered if each not in doubled]
    return Merged((*stations, *added), len(added), renewed)


def _likeliest(station: Station, places: list[int], listed: Sequence[Station]) -> int:
    """The one of `places` in `listed` whose entry has the station's name, or else is nearest to the station."""

    def unlikeness(place: int) -> tuple[bool, float]:
        entry = listed[place]
        return entry.name != station.name, _apart(entry, station) or 0

    return min(places, key=unlikeness)


def _channel(station: Station) -> int:
    return round(station.frequency_hz / SAME_CHANNEL)


def _is_repeat(one: Station, other: Station) -> bool:
    """Whether two rows of one list, with the same name and frequency, are one station."""
    apart = _apart(one, other)
    if apart is None:
        is_one_place = (one.distance_m, one.bearing_deg) == (other.distance_m, other.bearing_deg)
    else:
        farthest = _SAME_STATION if _CALL_SIGN.fullmatch(one.name) else _SAME_MAST
        is_one_place = apart < farthest
    return is_one_place and _share_a_time(one, other)


def _is_double(one: Station, other: Station) -> bool:
    """Whether two stations of different lists, on one channel, are the same transmitter."""
    apart = _apart(one, other)
    if _short_name(one) == _short_name(other):
        return _is_as_far(one, other) if apart is None else apart < _SAME_STATION
    is_rough = one.schedule.at_town or other.schedule.at_town
    farthest = _SAME_TOWN if is_rough else _SAME_MAST
    return apart is not None and apart < farthest and _share_a_time(one, other)


def _is_meant_by(listed: Station, typed: Station) -> bool:
    """Whether a typed station is the listed one. One that was put at the wrong town is mended by typing it again."""
    is_namesake = _comparable(listed.name) == _comparable(typed.name)
    return (is_namesake and listed.schedule.at_town) or _is_double(listed, typed)


def _is_as_far(one: Station, other: Station) -> bool:
    """Whether the two are about equally far away, or either has no distance to compare."""
    if one.distance_m is None or other.distance_m is None:
        return True
    return math.isclose(one.distance_m, other.distance_m, rel_tol=0.3)


def _short_name(station: Station) -> str:
    """Its call sign, if it starts with one and is no booster; or else its whole name."""
    call_sign = _CALL_SIGN.match(station.name)
    if call_sign and not station.name.endswith("booster)"):
        return _comparable(call_sign[0])
    return _comparable(station.name)


def _comparable(name: str) -> str:
    """The name without case, and with one form for an accent, which may be part of its letter or follow it."""
    return unicodedata.normalize("NFKC", name).casefold()


def _share_a_time(one: Station, other: Station) -> bool:
    return any(one.power_at(time) and other.power_at(time) for time in TIMES)


def _apart(one: Station, other: Station) -> float | None:
    """The metres between two masts, or None unless both have a position."""
    if one.latitude is None or one.longitude is None or other.latitude is None or other.longitude is None:
        return None
    return metres_between(Position(one.latitude, one.longitude), Position(other.latitude, other.longitude))


def _is_better(new: Station, old: Station) -> bool:
    """Whether the new entry is better placed; or as well placed, and by its name from a later edition of the list."""
    if _exactness(new) != _exactness(old):
        return _exactness(new) > _exactness(old)
    return new.name == old.name


def _exactness(station: Station) -> int:
    """A mast's position tells more than its town, and that more than a distance."""
    if station.latitude is None:
        return 0
    return 1 if station.schedule.at_town else 2


def _has_one_power(station: Station) -> bool:
    return station.power_at("day") == station.power_at("night")


def _with_both_powers(one: Station, other: Station) -> Station:
    """One station that has the greater of the two powers by day, and the lesser at night."""
    by_day = one if one.power_w >= other.power_w else other
    at_night = one if one.power_at("night") <= other.power_w else other
    latitude, longitude = at_night.place_at("night")
    if (latitude, longitude) == by_day.place_at("day"):
        latitude = longitude = None
    return by_day._replace(night_power_w=at_night.power_at("night"), night_latitude=latitude, night_longitude=longitude)
