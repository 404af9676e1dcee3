"""The listed station that the design's signal is, or that shares its frequency."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...design.errors import InputError
from ...design.model import Design
from ...physics.constants import Array
from ...physics.propagation.ground_wave import ground_wave_field
from ..antennas.materials import soil_of
from .stations import only, paths

_SAME_CHANNEL = 500.0


class OnTheDial(NamedTuple):
    """`station` is None if none is listed on this frequency. `is_signal` says that the figures are that station's."""

    station: int | None
    is_signal: bool = False


def on_the_dial(design: Design) -> OnTheDial:
    """The strongest on the frequency, unless the signal's power and distance name another."""
    signal, listed = design.signal, design.stations.list
    same = [place for place, each in enumerate(listed) if abs(each.frequency_hz - signal.frequency) < _SAME_CHANNEL]
    if not same:
        return OnTheDial(None)
    try:
        distance, _ = _paths_to(design, same)
    except InputError:
        return OnTheDial(None)
    power = np.array([listed[place].power_w for place in same])
    named = (power == signal.power) & (np.abs(distance / (signal.distance or np.inf) - 1) < 1e-3)
    if named.any():
        return OnTheDial(same[int(named.argmax())], True)
    return OnTheDial(same[int(ground_wave_field(power, distance, signal.frequency, soil_of(signal)).argmax())])


def tuned_to(design: Design, station: int) -> Design:
    (distance,), (bearing,) = _paths_to(design, [station])
    signal = replace(
        design.signal,
        frequency=design.stations.list[station].frequency_hz,
        field_strength=None,
        power=design.stations.list[station].power_w,
        distance=float(f"{distance:.4g}"),
        bearing=None if np.isnan(bearing) else round(bearing, 1),
    )
    return replace(design, signal=signal)


def following_the_list(before: Design | None, after: Design) -> Design:
    """Make the listed station the signal, on arriving at its frequency or when the field is only assumed.

    A field or a distance that the user then types stands.
    """
    station, is_signal = on_the_dial(after)
    if station is None or is_signal:
        return after
    return (
        tuned_to(after, station) if after.signal.is_assumed or (before and _arrived(before, after, station)) else after
    )


def _arrived(before: Design, after: Design, station: int) -> bool:
    if (before.signal.frequency, before.stations) == (after.signal.frequency, after.stations):
        return False
    earlier, was_signal = on_the_dial(before)
    return earlier is None or was_signal or before.stations.list[earlier] != after.stations.list[station]


def _paths_to(design: Design, stations: Sequence[int]) -> tuple[Array, Array]:
    return paths(only(design, stations).stations)
