"""Aoki's schedule: fixed-width text, with a row for each broadcast."""

import re
from functools import cached_property
from typing import NamedTuple

from ...design.errors import InputError
from ...design.inputs.position import Position, read_degrees
from ...design.places.territory import Territories
from ...physics.propagation.sky_wave import HIGHEST_SKY_WAVE
from .country_codes import country_called
from .left_out import Routine, RoutineRow, skip_for
from .sheet import check_row_count
from .sites import Entry, Site, Sites

# Degrees, minutes and perhaps seconds, run together: 5218N00206W.
_POSITION = re.compile(
    r"(?i)\b(?P<latitude>\d{4}(?:\d\d)?)(?P<north_south>[NS]) ?(?P<longitude>\d{5}(?:\d\d)?)(?P<east_west>[EW])"
)
_LONGEST_LINE = 300
# The mark is x for off the air, s for stereo, v for a frequency that varies and * for jammed.
_START = re.compile(
    r"\s*(?P<khz>\d+(?:[.,]\d+)?)(?P<mark>[ \txsv*])\s*(?P<name>.*?)\s*(?P<first>\d{4})-(?P<last>\d{4})"
)
# After the hours come the days, the language, the kilowatts and any beam's azimuth.
_POWER = re.compile(r"(?i)\s[1-7. ]{0,7}+.*?\s(?P<kw>\d*[.,]?\d+)(?:\s{1,3}(?P<azimuth>ND|\d{1,3}))?\s")
# From the end of the hours to the end of the power's column, at the least.
_POWER_ENDS = 33
# A power may stand a little to the right of its column, if nothing else could be it.
_SLIP = 2
_HEADINGS = re.compile(r"\bUTC\b.*?\bPow\b(?:.*?\b(?P<town>Location)\b.*?\b(?P<country>ADM)\b)?")
_HOURS_WIDTH = len("0000-2400")
_COUNTRY_WIDTH = 3
# Hours of local solar time at which it is day, or dark, in all seasons.
_HOURS = {"day": range(9, 16), "night": (20, 21, 22, 23, 0, 1, 2, 3, 4)}


class _Layout(NamedTuple):
    """Where the columns are. They are counted from the end of the hours, since widths differ from season to season."""

    power_ends: int = _POWER_ENDS
    town: slice = slice(0)
    country: slice = slice(0)


def is_aoki(text: str) -> bool:
    first_lines = text[:100_000].split("\n")[:500]
    return any(_START.match(line) and _POSITION.search(line) for line in first_lines if len(line) < _LONGEST_LINE)


def aoki_sites(text: str) -> Sites:
    lines = text.split("\n")
    check_row_count(len(lines))
    reader = _Reader(_layout_of(text))
    for number, line in enumerate(lines, 1):
        # Titles and headings do not start with a frequency.
        if re.match(r"\s*\d", line):
            try:
                reader.add(number, line[:_LONGEST_LINE])
            except InputError as error:
                reader.sites.skip(skip_for(number, error))
    return reader.sites


def _layout_of(text: str) -> _Layout:
    headings = _HEADINGS.search(text[:1000])
    if not headings:
        return _Layout()
    hours_end = headings.start() + _HOURS_WIDTH
    power_heading_ends = headings[0].index("Pow") + len("Pow")
    power_ends = max(power_heading_ends - _HOURS_WIDTH, _POWER_ENDS)
    if not headings["country"]:
        return _Layout(power_ends)
    town = headings.start("town") - hours_end
    country = headings.start("country") - hours_end
    return _Layout(power_ends, town=slice(town, country), country=slice(country, country + _COUNTRY_WIDTH))


class _Reader:
    def __init__(self, layout: _Layout) -> None:
        self.sites = Sites("Aoki's list")
        self._layout = layout

    def add(self, number: int, line: str) -> None:
        """The programmes that share a mast and a frequency are one station, named after the longest."""
        start = _start_of(line)
        rest = line[start.end() :]
        town = rest[self._layout.town].strip()
        country = country_called(rest[self._layout.country])
        written = _POSITION.search(rest)
        position = self._position(number, written, country) if written else None
        if not (position or (town and country)):
            raise InputError("it has no position.")
        place_starts = written.start() if written else self._layout.country.start
        power = self._power(rest[:place_starts])

        first_hour = _hour(start["first"])
        # A broadcast that ends when it starts runs all day.
        hours = (_hour(start["last"]) - first_hour) % 24 or 24
        longitude = position.longitude if position else self._territories.middle_longitude(country)
        site = Site(
            power=power["kw"],
            latitude=f"{position.latitude:.6f}" if position else "",
            longitude=f"{position.longitude:.6f}" if position else "",
            is_directional=(power["azimuth"] or "").isdigit(),
            town=town,
        )
        sites = dict.fromkeys(_times_on_air(first_hour, hours, longitude), site)
        frequency = f"{start['khz']} kHz"
        entry = Entry(number, start["name"], frequency, country, sites, merit=(hours,))
        self.sites.add((entry.frequency, position or town), entry)

    @cached_property
    def _territories(self) -> Territories:
        return Territories()

    def _position(self, number: int, written: re.Match[str], country: str) -> Position | None:
        """The position that is `written` on a line, with east and west swapped if only that puts it in its country.

        The list has put masts in Spain as far east of Greenwich as they are west of it.
        """
        latitude = read_degrees(_spaced(written["north_south"], written["latitude"], degree_digits=2), "NS")
        longitude = read_degrees(_spaced(written["east_west"], written["longitude"], degree_digits=3), "EW")
        if latitude is None or longitude is None:
            return None
        position = Position(latitude, longitude)
        mirrored = Position(latitude, -longitude)
        may_hold = self._territories.may_hold
        if not country or may_hold(country, position) or not may_hold(country, mirrored):
            return position
        self.sites.asides.append(f"Line {number} had east and west mixed up, and we moved it back into its country.")
        return mirrored

    def _power(self, text: str) -> re.Match[str]:
        power = _POWER.match(text)
        if not power or power.end("kw") > self._layout.power_ends + _SLIP:
            raise InputError("it has no power.")
        return power


def _start_of(line: str) -> re.Match[str]:
    """A line's frequency, name and hours. Raises unless it is a broadcast that a crystal set could hear."""
    start = _START.match(line)
    if not start:
        raise InputError("it has no hours, such as 0500-0100.")
    if start["mark"] == "x":
        raise RoutineRow(Routine.OFF_THE_AIR, "it is marked as off the air.")
    kilohertz = float(start["khz"].replace(",", "."))
    if kilohertz * 1e3 > HIGHEST_SKY_WAVE:
        raise RoutineRow(Routine.SHORT_WAVE, "it is on short wave, whose sky wave is not worked out.")
    if re.search(r"\bDRM\b", start["name"]):
        raise RoutineRow(Routine.NOT_AM, "it is digital, which a crystal set cannot receive.")
    return start


def _spaced(hemisphere: str, digits: str, degree_digits: int) -> str:
    """An angle in a form that `read_degrees` takes: "N" and "5218" become "N 52 18 00"."""
    degrees = digits[:degree_digits]
    minutes = digits[degree_digits : degree_digits + 2]
    seconds = digits[degree_digits + 2 :] or "00"
    return f"{hemisphere} {degrees} {minutes} {seconds}"


def _hour(clock: str) -> float:
    """Turn "0530" into 5.5."""
    return int(clock[:2]) + int(clock[2:]) / 60


def _times_on_air(first_hour: float, hours: float, longitude: float) -> list[str]:
    """Which of "day" and "night" a broadcast is on in, from its start in UTC. One only at dawn or dusk is by day."""
    local_start = first_hour + longitude / 15

    def is_on_during(hour: int) -> bool:
        from_start_to_its_end = (hour + 1 - local_start) % 24
        return from_start_to_its_end < hours + 1

    times = [time for time, its_hours in _HOURS.items() if any(map(is_on_during, its_hours))]
    return times or ["day"]
