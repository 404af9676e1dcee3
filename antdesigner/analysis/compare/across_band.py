"""Curves of any result against frequency, and the span of frequencies to plot."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np

from ...design.antennas.antenna import Antenna
from ...design.inputs.rows import HIGHEST_FREQUENCY, LOWEST_FREQUENCY
from ...design.model import Design
from ...design.signal import BROADCAST_RANGE, Signal
from ...physics.caching import cached
from ...physics.circuit import Circuit
from ...physics.constants import Array
from ...physics.propagation.arrival import Arrival
from ...physics.propagation.sky_wave import HIGHEST_SKY_WAVE
from ..bands import BETWEEN_THE_BANDS
from ..signal_path.field_to_ear import (
    Performance,
    circuit_of,
    model_limits,
    performance_across,
    performance_in_field,
)
from ..signal_path.waves import waves_across
from .assess import resistances_of
from .curves import MEASURES, Curves, Measure, where_off_tune, with_set_if_needed

# The two broadcast bands, with a little to spare.
_LONG_WAVE_TOP = 300e3
_MEDIUM_WAVE_BOTTOM = 520e3
_LOW_SHORT_WAVE = 7.5e6
_BROADCAST_BOTTOM, _BROADCAST_TOP = BROADCAST_RANGE


class Resistances(NamedTuple):
    """One antenna's resistances, by name. `has_warning` tells whether it is outside its model's range at some x."""

    x: Array
    ohms: dict[str, Array]
    has_warning: Callable[[float], bool]


class Edges(NamedTuple):
    """The ends of a plot's range of frequencies."""

    low: float
    high: float


def _medium_wave_top(signal: Signal) -> float:
    """Past its highest frequency the sky wave is left out, which would look like a cliff."""
    return HIGHEST_SKY_WAVE if signal.time == "night" else _BROADCAST_TOP


def all_bands(signal: Signal) -> Edges:
    """Long and medium wave, and on to the frequency if that lies outside them."""
    low = _BROADCAST_BOTTOM if signal.frequency >= _BROADCAST_BOTTOM else LOWEST_FREQUENCY
    for high in _medium_wave_top(signal), _LOW_SHORT_WAVE:
        if signal.frequency <= high:
            return Edges(low, high)
    return Edges(low, HIGHEST_FREQUENCY)


def own_band(signal: Signal) -> Edges:
    """Long wave, medium wave or half of short wave, stretched if the frequency lies outside it."""
    top = _medium_wave_top(signal)
    bands = (
        Edges(_BROADCAST_BOTTOM, _LONG_WAVE_TOP),
        Edges(_MEDIUM_WAVE_BOTTOM, top),
        Edges(_BROADCAST_BOTTOM, BETWEEN_THE_BANDS),
        Edges(BETWEEN_THE_BANDS, top),
        # This starts just past the sky wave's cliff.
        Edges(top + 1e3, _LOW_SHORT_WAVE),
        Edges(_LOW_SHORT_WAVE, HIGHEST_FREQUENCY),
    )
    for band in bands:
        if band.low <= signal.frequency <= band.high:
            return band
    return all_bands(signal)


def band_inputs(design: Design, measure: Measure) -> tuple[object, ...]:
    """All of the design that `across_band` depends on, between given edges."""
    # The signal's frequency moves only the marker, unless the station's power is worked out from a field on it.
    signal = replace(design.signal, frequency=LOWEST_FREQUENCY)
    receiver = design.receiver if measure.needs_receiver else None
    measured_on = design.signal.frequency if signal.measured_field else None
    return design.antennas, design.model, signal, design.stations.whereabouts, measured_on, receiver


def across_band(design: Design, measure: Measure, edges: Edges | None = None) -> Curves:
    """The measure for each antenna, with the signal's station put on each frequency and the set retuned to it."""
    design = with_set_if_needed(design, measure)
    edges = edges or all_bands(design.signal)
    frequencies = _frequencies(edges)
    waves = waves_across(design.signal, design.stations.whereabouts, frequencies)

    def performance_on(antenna: Antenna) -> Performance:
        if waves.has_sky:
            return performance_across(design, antenna, frequencies, waves)
        # Without a sky wave the circuit does not depend on the signal's strength, and is kept.
        circuit = _band_circuit(antenna, design.model, _by_day(design.signal), edges)
        return performance_in_field(circuit, waves.field, design.receiver)

    performances = [performance_on(antenna) for antenna in design.antennas]
    has_limits = measure is MEASURES["power"]
    return Curves(
        x=frequencies,
        lines=[measure.of(performance) for performance in performances],
        limits=[performance.lossless_limit for performance in performances] if has_limits else [],
        has_warning=partial(_has_warning, design),
        off_tune=where_off_tune(design, frequencies),
    )


def resistances_across_band(design: Design, index: int, edges: Edges) -> Resistances:
    antenna = design.antennas[index]
    circuit = _band_circuit(antenna, design.model, _by_day(design.signal), edges)
    return Resistances(_frequencies(edges), resistances_of(antenna, circuit), partial(_has_warning, design, index))


def _by_day(signal: Signal) -> Arrival:
    """The signal's arrival as a ground wave alone."""
    return Arrival(angle=math.nan if signal.bearing is None else math.radians(signal.bearing))


def _has_warning(design: Design, index: int, frequency: float) -> bool:
    return bool(model_limits(design.antennas[index], design.model, frequency))


@lru_cache(maxsize=4)
def _frequencies(edges: Edges) -> Array:
    return np.geomspace(edges.low, edges.high, 100)


@cached(megabytes=2)
def _band_circuit(antenna: Antenna, model: str, arrival: Arrival, edges: Edges) -> Circuit:
    return circuit_of(antenna, model, _frequencies(edges), arrival)
