"""The listening log: what the user really heard."""

from dataclasses import replace

from ...design.model import Design, Stations
from ...design.station import Heard


def heard_on(stations: Stations, time: str) -> dict[tuple[str, float], str]:
    """The date of each station that was heard at that time of day, by its name and frequency."""
    return {(entry.name, entry.frequency_hz): entry.date for entry in stations.heard if entry.time == time}


def logged(design: Design, station: int, date: str | None) -> Design:
    """The design with that station logged as heard on that date, at its time of day. With no date, it is struck out."""
    listed = design.stations.list[station]
    time = design.signal.time

    def is_its_entry(entry: Heard) -> bool:
        return entry.name == listed.name and entry.frequency_hz == listed.frequency_hz and entry.time == time

    entries = [entry for entry in design.stations.heard if not is_its_entry(entry)]
    if date:
        entries.append(Heard(listed.name, listed.frequency_hz, time, date))
    return replace(design, stations=replace(design.stations, heard=tuple(entries)))
