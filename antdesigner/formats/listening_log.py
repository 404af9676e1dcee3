"""The station list as a listening log, for CSV."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..analysis.listen.log import heard_on
from ..analysis.listen.stations import Ranking
from ..design.model import Design
from ..report.stations import heard_cells, station_remarks
from ..report.verdict import WHEN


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
    dates = [heard_on(design.stations, time) for time in WHEN]

    def ticks(key: tuple[str, float]) -> list[str]:
        return [each[key] or "yes" if key in each else "" for each in dates]

    for index in np.argsort(ranking.frequency, kind="stable").tolist():
        station, bearing = design.stations.list[index], ranking.bearing[index]
        heard = heard_cells(design, ranking, index)
        remarks = station_remarks(design, ranking, index)
        path = round(float(ranking.distance[index]) / 1e3, 1), "" if np.isnan(bearing) else round(bearing) % 360
        yield [station.name, station.frequency_hz / 1e3, *path, *heard, *ticks(station[:2]), remarks]
    # What was heard stays in the log after its station has left the list.
    for key in sorted({each[:2] for each in design.stations.heard} - {each[:2] for each in design.stations.list}):
        yield [key[0], key[1] / 1e3, "", "", *[""] * len(expected), *ticks(key), "not in the list"]
