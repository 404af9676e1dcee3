"""How far the compass's map reaches, and what is said of its sea."""

from functools import lru_cache

import numpy as np
from PySide6.QtGui import QPainterPath

from ....analysis.listen.stations import Ranking, paths
from ....analysis.signal_path.coasts import stretches_of_sea
from ....analysis.signal_path.waves import waves_from
from ....design.model import Design, Whereabouts
from ....design.signal import Signal
from ....design.station import TIMES, Station
from ...drawing.coast import sea_around
from ...drawing.compass import Map
from ...drawing.rose import scale_to_hold

# The map holds this many of the strongest stations, and every other whose field a good set could hear.
_ALWAYS_IN_VIEW = 12
# In volts a metre.
_WEAKEST_IN_VIEW = 0.25e-3


def map_of(design: Design, ranking: Ranking, tuned: int | None, imperial: bool) -> Map:
    """`tuned` is the station whose path is drawn."""
    stations = design.stations
    reach = _reach(stations.list, stations.whereabouts, ranking.time)
    scale = scale_to_hold(reach, imperial)
    if stations.position is None:
        return Map(scale, sea=None, crossings=[], note="For a map, give your\nposition in the List view")
    sea = sea_around(stations.position, scale)
    crossings = []
    if tuned is not None and stations.sea:
        stretches = stretches_of_sea(stations.position, ranking.distance[[tuned]], ranking.bearing[[tuned]])
        crossings = list(zip(stretches.start.tolist(), stretches.end.tolist(), strict=True))
    return Map(scale, sea, crossings, _note(sea, stations.sea, ranking, tuned))


@lru_cache(maxsize=len(TIMES))
def _reach(stations: tuple[Station, ...], listener: Whereabouts, time: str) -> float:
    """The metres to the farthest station worth showing, judged over the usual soil so that no slider moves the map."""
    frequency = np.array([station.frequency_hz for station in stations], float)
    power = np.array([station.power_at(time) for station in stations], float)
    distance, bearing = paths(stations, listener.position, time)
    field = waves_from(Signal(time=time), listener, power, distance, frequency, bearing).field
    is_worth_showing = field >= _WEAKEST_IN_VIEW
    strongest = np.argsort(-field)[:_ALWAYS_IN_VIEW]
    is_worth_showing[strongest] = True
    can_be_shown = (power > 0) & ~np.isnan(bearing)
    return float(distance[is_worth_showing & can_be_shown].max(initial=0))


def _note(sea: QPainterPath, is_counted: bool, ranking: Ranking, tuned: int | None) -> str:
    """The words in the map's corner. The sea `is_counted` if the figures follow the coasts."""
    if sea.isEmpty():
        return "No sea is in view.\nLakes are not drawn."
    if not is_counted:
        return "Blue is sea, but the figures\ndo not follow the coasts"
    if tuned is None:
        return "Blue is sea, which carries\na ground wave farthest"
    waves = ranking.waves
    share = float(waves.sea_share[tuned])
    if not share:
        return "Blue is sea. The way to the\ntuned station is all land."
    way = f"Blue is sea. Tuned station:\n{_per_cent(share)} of the way is over sea"
    return f"{way},\nbut it comes mostly by sky" if waves.sky[tuned] > waves.ground[tuned] else way


def _per_cent(share: float) -> str:
    """Never 0 % or 100 %: the path has some sea, and every path begins on land."""
    rounded = round(100 * share)
    held = min(max(rounded, 1), 99)
    return f"{held} %"
