"""The listening log: what the user really heard."""

from dataclasses import replace

from ...design.model import Design, Stations
from ...design.station import Heard


def heard_on(stations: Stations, time: str) -> dict[tuple[str, float], str]:
    """The date of each station that was heard at that time of day, by its name and frequency."""
    return {each[:2]: each.date for each in stations.heard if each.time == time}


def logged(design: Design, station: int, date: str | None) -> Design:
    """With that station heard on that date at the design's time of day; or, with no date, not heard."""
    key = *design.stations.list[station][:2], design.signal.time
    kept = [each for each in design.stations.heard if each[:3] != key] + ([Heard(*key, date)] if date else [])
    return replace(design, stations=replace(design.stations, heard=tuple(kept)))
