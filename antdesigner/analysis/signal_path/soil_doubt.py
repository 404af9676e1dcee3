"""How far out a station's field may be while the land's soil is only assumed."""

from typing import NamedTuple

import numpy as np

from ...design.antennas.antenna import Antenna
from ...design.model import Design, Whereabouts
from ...design.signal import Signal
from ...design.soil import POOREST_LAND, RICHEST_LAND
from ...physics.constants import Array, Numbers
from .field_to_ear import performance_across, performances_in
from .loudness import scale_of
from .waves import Waves, bearing_of, signal_waves, waves_from

# In V/m from one watt: far below anything that can be heard, and above zero.
_NO_FIELD = 1e-200
_NEGLIGIBLE_DB = 0.2


class SoilDoubt(NamedTuple):
    """For each station, the change in its field or its loudness over the poorest kind of country, and the richest."""

    poorest_db: Array
    richest_db: Array


def soil_doubt(
    signal: Signal, listener: Whereabouts, distance: Numbers, frequency: Numbers, bearing: Numbers
) -> SoilDoubt:
    """The doubt in each station's field. At night both waves count, so it vanishes where the sky wave leads."""

    def level_db(over: Signal) -> Array:
        field = waves_from(over, listener, power=1.0, distance=distance, frequency=frequency, bearing=bearing).field
        return 20 * np.log10(np.maximum(field, _NO_FIELD))

    assumed = level_db(signal)
    poorest = level_db(signal.over(POOREST_LAND))
    richest = level_db(signal.over(RICHEST_LAND))
    return SoilDoubt(poorest_db=poorest - assumed, richest_db=richest - assumed)


def loudness_doubt(
    design: Design, antenna: Antenna, frequency: Array, waves: Waves, level: Array, in_the_field: SoilDoubt
) -> SoilDoubt:
    """The doubt in each station's level at the loudest setting. It is NaN for one that is too weak on any land.

    `level` is on the land that is assumed, and `in_the_field` is the doubt in the station's field.
    """
    could_be_heard = scale_of(design.receiver).could_be_reached(level, in_the_field.richest_db)
    # A row for each land, so that the set is solved for both at once.
    changes_db = np.where(could_be_heard, [in_the_field.poorest_db, in_the_field.richest_db], np.nan)
    land, station = np.nonzero(np.abs(changes_db) > _NEGLIGIBLE_DB)
    if len(station):
        changed_waves = waves.part(station).changed_by(changes_db[land, station])
        changed_level = performance_across(design, antenna, frequency[station], changed_waves).score
        changes_db[land, station] = changed_level - level[station]
    poorest_db, richest_db = changes_db
    return SoilDoubt(poorest_db, richest_db)


def antennas_doubts_db(design: Design) -> list[tuple[float, float] | None]:
    """For each antenna, the change in its score on the design's signal over the poorest land, and over the richest.

    An antenna has None if the set would be silent, or dark, on any land. The list is empty if the soil is in no doubt.
    """
    in_the_field = signal_doubt_db(design)
    if in_the_field is None:
        return []
    poorest_db, richest_db = in_the_field
    waves = signal_waves(design)
    on_each_land = performances_in(design, [waves, waves.changed_by(poorest_db), waves.changed_by(richest_db)])
    assumed, poorest, richest = [performance.score for performance in on_each_land]
    threshold = scale_of(design.receiver).threshold if design.receiver else -np.inf
    could_work = np.max([assumed, poorest, richest], axis=0) >= threshold
    doubts = zip((poorest - assumed).tolist(), (richest - assumed).tolist(), strict=True)
    return [doubt if matters else None for doubt, matters in zip(doubts, could_work, strict=True)]


def signal_doubt_db(design: Design) -> tuple[float, float] | None:
    """The change in the signal's field over the poorest land, and over the richest.

    It is None unless the field is worked out from the station's power, over a soil that is assumed.
    """
    signal = design.signal
    if signal.power is None or signal.distance is None or not signal.assumes("soil"):
        return None
    doubt = soil_doubt(signal, design.stations.whereabouts, signal.distance, signal.frequency, bearing_of(signal))
    return float(doubt.poorest_db[0]), float(doubt.richest_db[0])
