"""The regulators' lists have a row for each of a station's licences. This puts a station's rows together."""

from collections.abc import Mapping
from typing import NamedTuple

from .columns import Column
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
}


class Site(NamedTuple):
    """A transmitter at one time of day, in a list's own words."""

    power: str
    latitude: str
    longitude: str
    is_directional: bool = False


class Sites:
    def __init__(self) -> None:
        self.skipped: list[tuple[int, str]] = []
        self._stations: dict[tuple[str, ...], tuple[int, dict[str, Site]]] = {}

    def add(self, line: int, station: tuple[str, ...], sites: Mapping[str, Site]) -> None:
        """`station` is its name, its frequency and whatever else tells it from others. `sites` are by time of day."""
        known = self._stations.setdefault(station, (line, {}))[1]
        if known.keys() >= sites.keys():
            self.skipped.append((line, f"{station[0]} is already in the list."))
        known.update({time: site for time, site in sites.items() if time not in known})

    def rows(self) -> list[Row]:
        """In the layout of `COLUMNS`. At a time for which it has no site, a station is off the air."""
        rows = []
        for (name, frequency, *_), (line, sites) in self._stations.items():
            off = next(iter(sites.values()))._replace(power="0")
            day, night = sites.get("day", off), sites.get("night", off)
            moved = night[1:3] if night[1:3] != day[1:3] else ("", "")
            directional = " ".join(time for time, site in sites.items() if site.is_directional)
            rows.append(Row(line, [name, frequency, *day[:3], night.power, *moved, directional]))
        return rows
