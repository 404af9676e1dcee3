"""The regulators' lists have a row for each of a station's licences. This puts a station's rows together."""

from collections.abc import Hashable, Mapping
from typing import NamedTuple

from .columns import Column
from .left_out import Skip, repeat_of, standby_of
from .sheet import Row

COLUMNS = {
    "name": Column(0),
    "frequency": Column(1, "kHz"),
    "power": Column(2, "kW"),
    "latitude": Column(3),
    "longitude": Column(4),
    "night_power": Column(5, "kW"),
    "night_latitude": Column(6),
    "night_longitude": Column(7),
    "directional": Column(8),
    "town": Column(9),
    "country": Column(10),
}


class Site(NamedTuple):
    """A transmitter at one time of day, in a list's own words."""

    power: str
    latitude: str
    longitude: str
    is_directional: bool = False
    town: str = ""


class Entry(NamedTuple):
    """One row of a list. `sites` are by time of day, and of two rows for one time the greater `merit` is taken."""

    line: int
    name: str
    frequency: str
    country: str
    sites: Mapping[str, Site]
    merit: tuple[float, ...] = ()
    is_standby: bool = False


class Sites:
    def __init__(self, list_name: str) -> None:
        self.list_name = list_name
        self.asides: list[str] = []
        self._skipped: list[Skip] = []
        self._stations: dict[Hashable, list[Entry]] = {}

    def add(self, station: Hashable, entry: Entry) -> None:
        """`station` is whatever tells it from the others."""
        self._stations.setdefault(station, []).append(entry)

    def skip(self, skip: Skip) -> None:
        self._skipped.append(skip)

    def rows(self) -> tuple[list[Row], list[Skip]]:
        """A row for each station, in the layout of `COLUMNS`; and all that was left out."""
        rows = []
        skipped = list(self._skipped)
        for entries in self._stations.values():
            best_first = sorted(entries, key=lambda entry: (not entry.is_standby, entry.merit), reverse=True)
            sites: dict[str, Site] = {}
            for entry in best_first:
                adds_nothing = all(time in sites for time in entry.sites)
                if adds_nothing:
                    skipped.append(_passed_over(entry))
                sites = {**entry.sites, **sites}
            rows.append(_row(best_first[0], sites))
        return rows, skipped


def _passed_over(entry: Entry) -> Skip:
    return standby_of(entry.name, entry.line) if entry.is_standby else repeat_of(entry.name, entry.line)


def _row(entry: Entry, sites: Mapping[str, Site]) -> Row:
    """At a time for which it has no site, a station is off the air."""
    any_site = next(iter(sites.values()))
    off = any_site._replace(power="0")
    day = sites.get("day", off)
    night = sites.get("night", off)
    has_moved = (night.latitude, night.longitude) != (day.latitude, day.longitude)
    cells = {
        "name": entry.name,
        "frequency": entry.frequency,
        "power": day.power,
        "latitude": day.latitude,
        "longitude": day.longitude,
        "night_power": night.power,
        "night_latitude": night.latitude if has_moved else "",
        "night_longitude": night.longitude if has_moved else "",
        "directional": " ".join(time for time, site in sites.items() if site.is_directional),
        "town": day.town,
        "country": entry.country,
    }
    return Row(entry.line, [cells[key] for key in COLUMNS])
