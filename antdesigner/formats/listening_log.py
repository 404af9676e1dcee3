"""The station list as a listening log, for CSV."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..analysis.listen.log import heard_on
from ..analysis.listen.stations import Ranking
from ..design.model import Design
from ..report.signal import WHEN
from ..report.stations import heard_cells, station_remarks


def log_rows(design: Design, ranking: Ranking) -> Iterator[list[Any]]:
    """A row per station, in order of frequency, with what is expected at the ranking's time and what was heard."""
    expected = [f"expected {WHEN[ranking.time]} on {antenna.name}" for antenna in design.antennas]
    yield [
        "name",
        "frequency_khz",
        "distance_km",
        "bearing_deg",
        *expected,
        *(f"heard {when}" for when in WHEN.values()),
        "remarks",
    ]
    dates_by_time = [heard_on(design.stations, time) for time in WHEN]

    def ticks(name: str, frequency: float) -> list[str]:
        """For each time of day: the date on which it was heard, "yes" if there is no date, or else nothing."""
        cells = []
        for dates in dates_by_time:
            if (name, frequency) in dates:
                cells.append(dates[name, frequency] or "yes")
            else:
                cells.append("")
        return cells

    for index in np.argsort(ranking.frequency, kind="stable").tolist():
        station = design.stations.list[index]
        kilometres = round(float(ranking.distance[index]) / 1e3, 1)
        bearing = ranking.bearing[index]
        yield [
            station.name,
            station.frequency_hz / 1e3,
            kilometres,
            "" if np.isnan(bearing) else round(bearing) % 360,
            *heard_cells(design, ranking, index),
            *ticks(station.name, station.frequency_hz),
            station_remarks(design, ranking, index),
        ]
    # What was heard stays in the log after its station has left the list.
    heard = {(each.name, each.frequency_hz) for each in design.stations.heard}
    listed = {(each.name, each.frequency_hz) for each in design.stations.list}
    nothing_expected = [""] * len(expected)
    for name, frequency in sorted(heard - listed):
        yield [name, frequency / 1e3, "", "", *nothing_expected, *ticks(name, frequency), "not in the list"]
