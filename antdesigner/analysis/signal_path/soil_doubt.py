"""How far out a station's field may be while the land's soil is only assumed."""

from typing import NamedTuple

import numpy as np

from ...design.antennas.antenna import Antenna
from ...design.model import Design, Whereabouts
from ...design.signal import Signal
from ...design.soil import POOREST_LAND, RICHEST_LAND
from ...physics.constants import Array, Numbers
from .field_to_ear import performance_across, performance_of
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
    """At night it is that of both waves together, so it vanishes where the sky wave leads."""

    def level_db(over: Signal) -> Array:
        field = waves_from(over, listener, 1.0, distance, frequency, bearing).field
        return 20 * np.log10(np.maximum(field, _NO_FIELD))

    assumed = level_db(signal)
    return SoilDoubt(level_db(signal.over(POOREST_LAND)) - assumed, level_db(signal.over(RICHEST_LAND)) - assumed)


def loudness_doubt(
    design: Design, antenna: Antenna, frequency: Array, waves: Waves, level: Array, in_the_field: SoilDoubt
) -> SoilDoubt:
    """At the loudest setting, which is `level` on the assumed land. NaN for a station that is too weak on any land."""
    scale = scale_of(design.receiver)
    # A weak signal gains two decibels in the ear for each in the air. A dark LED's current has no such bound.
    could_be_heard = (level + 2 * in_the_field.richest_db >= scale.threshold) | (not scale.is_sound)
    changes = np.where(could_be_heard, in_the_field, np.nan)
    land, station = np.nonzero(np.abs(changes) > _NEGLIGIBLE_DB)
    if len(station):
        changed = waves.part(station).changed_by(changes[land, station])
        changes[land, station] = performance_across(design, antenna, frequency[station], changed).score - level[station]
    return SoilDoubt(*changes)


def antennas_doubts_db(design: Design) -> list[tuple[float, float] | None]:
    """The same for the design's own signal, on each antenna. It is empty if `signal_doubt_db` is None.

    An antenna has None if the set would be silent, or dark, on any land.
    """
    in_the_field = signal_doubt_db(design)
    if in_the_field is None:
        return []
    on_other_land = map(signal_waves(design).changed_by, in_the_field)
    assumed, poorest, richest = performance_of(design, design.antennas, *on_other_land).score.reshape(3, -1)
    threshold = scale_of(design.receiver).threshold if design.receiver else -np.inf
    could_work = np.max([assumed, poorest, richest], axis=0) >= threshold
    doubts = zip((poorest - assumed).tolist(), (richest - assumed).tolist(), strict=True)
    return [doubt if matters else None for doubt, matters in zip(doubts, could_work, strict=True)]


def signal_doubt_db(design: Design) -> tuple[float, float] | None:
    """None unless the signal's field is worked out from its power, over a soil that is assumed."""
    signal = design.signal
    if signal.power is None or signal.distance is None or not signal.assumes("soil"):
        return None
    doubt = soil_doubt(signal, design.stations.whereabouts, signal.distance, signal.frequency, bearing_of(signal))
    return float(doubt.poorest_db[0]), float(doubt.richest_db[0])
