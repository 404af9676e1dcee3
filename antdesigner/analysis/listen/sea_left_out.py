"""Whether a design that does not follow the coasts would be told something else if it did."""

from typing import NamedTuple

import numpy as np

from ...design.model import Design
from ...physics.constants import Array
from ..signal_path.waves import signal_waves
from .stations import at_time, in_the_air

# A change that a listener would notice, in a field that a good set can hear.
_WORTH_SAYING_DB = 3.0
_WEAKEST_HEARD = 0.5e-3


class SeaLeftOut(NamedTuple):
    """`stations` counts those of the list that the sea makes clearly stronger by day. With no list, it is 0."""

    stations: int
    most_db: float


def sea_left_out(design: Design) -> SeaLeftOut | None:
    """What the sea would add. It is None if the coasts are followed, cannot be, or make no difference."""
    if design.stations.sea or design.stations.position is None:
        return None
    over_land = at_time(design, "day")
    with_sea = over_land.edited(("stations", "sea"), True)
    of_the_signal = _gains_db(signal_waves(over_land).field, signal_waves(with_sea).field)
    of_the_list = np.empty(0)
    if design.stations.list:
        of_the_list = _gains_db(in_the_air(over_land).field, in_the_air(with_sea).field)
    gains = [*of_the_signal, *of_the_list]
    return SeaLeftOut(stations=len(of_the_list), most_db=float(max(gains))) if gains else None


def _gains_db(over_land: Array, with_sea: Array) -> Array:
    """What the sea adds to each field, leaving out the gains that are not worth saying."""
    could_be_heard = (with_sea >= _WEAKEST_HEARD) & (over_land > 0)
    gains = 20 * np.log10(with_sea[could_be_heard] / over_land[could_be_heard])
    return gains[gains >= _WORTH_SAYING_DB]
