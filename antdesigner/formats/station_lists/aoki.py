"""Aoki's worldwide schedule: fixed-width text, with a row for each broadcast."""

import re

from ...design.inputs.position import read_degrees
from ...physics.propagation.sky_wave import HIGHEST_SKY_WAVE
from .sheet import check_row_count
from .sites import Site, Sites

_POSITION = re.compile(r"(?i)\b(\d\d)(\d\d)(\d\d)?([NS]) ?(\d{3})(\d\d)(\d\d)?([EW])")
# Frequency, a mark (x is off the air), station, hours in UTC; days, language, kW and any beam's azimuth.
_START = re.compile(r"\s*(\d+(?:[.,]\d+)?)([ \tx*])\s*(.*?)\s*(\d\d)(\d\d)-(\d\d)(\d\d)")
_POWER = re.compile(r"(?i)\s[1-7. ]{0,7}+.*?\s(\d*[.,]?\d+)(?:\s{1,3}(ND|\d{1,3}))?\s")
# From the end of the hours to the end of the power's column, at the least.
_POWER_ENDS = 33
_HOURS_TO_POWER = re.compile(r"\bUTC\b.*\bPow\b")
# Hours of local solar time at which it is day, or dark, in all seasons.
_HOURS = {"day": range(9, 16), "night": (20, 21, 22, 23, 0, 1, 2, 3, 4)}


def is_aoki(text: str) -> bool:
    return any(
        _START.match(line) and _POSITION.search(line) for line in text[:100_000].split("\n")[:500] if len(line) < 300
    )


def aoki_sites(text: str) -> Sites:
    sites, lines = Sites(), text.split("\n")
    check_row_count(len(lines))
    power_ends = _power_ends(text)
    for number, line in enumerate(lines, 1):
        # Titles and headings do not start with a frequency.
        if re.match(r"\s*\d", line) and (reason := _add(sites, number, line[:300], power_ends)):
            sites.skipped.append((number, reason))
    return sites


def _power_ends(text: str) -> int:
    """The columns' widths differ from season to season."""
    headings = _HOURS_TO_POWER.search(text[:1000])
    as_headed = len(headings[0]) - len("0000-2400") if headings else 0
    return max(as_headed, _POWER_ENDS)


def _add(sites: Sites, number: int, line: str, power_ends: int) -> str:
    """Why the line cannot be used, if it cannot."""
    if not (start := _START.match(line)):
        return "it has no hours, such as 0500-0100."
    if start[2] == "x":
        return "it is marked as off the air."
    if float(start[1].replace(",", ".")) * 1e3 > HIGHEST_SKY_WAVE:
        return "it is on short wave, whose sky wave is not worked out."
    if not (place := _POSITION.search(line, start.end())):
        return "it has no position."
    power = _POWER.match(line[start.end() : place.start()])
    if not power or power.end(1) > power_ends:
        return "it has no power."
    parts = [each or "00" for each in place.groups()]
    latitude, longitude = (f"{parts[at + 3]} {' '.join(parts[at : at + 3])}" for at in (0, 4))
    first, last = (int(start[at]) + int(start[at + 1]) / 60 for at in (4, 6))
    times = _times_on_air(first, last, read_degrees(longitude, "EW") or 0)
    site = Site(power[1], latitude, longitude, (power[2] or "").isdigit())
    sites.add(number, (start[3], f"{start[1]} kHz", place[0]), dict.fromkeys(times, site))
    return ""


def _times_on_air(first: float, last: float, longitude: float) -> list[str]:
    """From hours in UTC. A broadcast that is only at dawn or dusk counts as by day."""
    start, length = first + longitude / 15, (last - first) % 24 or 24
    return [time for time, hours in _HOURS.items() if any((each + 1 - start) % 24 < length + 1 for each in hours)] or [
        "day"
    ]
