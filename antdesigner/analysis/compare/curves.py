"""The results that can be plotted, the curves that hold them, and the curve against distance."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ...design.model import Design, with_receiver
from ...design.receiver import Receiver
from ...physics.constants import Array, Numbers
from ..signal_path.field_to_ear import (
    performance_across,
)
from ..signal_path.loudness import led_current, scale_of
from ..signal_path.tuning_range import dial_on
from ..signal_path.waves import bearing_of, radiated_power, waves_from
from .reach import ASSUMED_POWER, farthest_above


class Measure(NamedTuple):
    """A result that can be plotted."""

    label: str
    unit: str
    of: Callable[[Any], Array]
    logarithmic: bool = True
    needs_receiver: bool = False
    # A plot stops here: nothing less matters.
    floor: float | None = None


MEASURES = {
    "power": Measure("Available power", "W", lambda each: each.available_power),
    "loudness": Measure(
        "Loudness", "dB", lambda each: each.sound_level, logarithmic=False, needs_receiver=True, floor=-20.0
    ),
    "pickup": Measure("Pickup", "V", lambda each: each.emf),
    "ground": Measure("Ground resistance", "Ω", lambda each: each.circuit.ground),
    "wire": Measure("Wire resistance", "Ω", lambda each: each.circuit.wire),
    "radiation": Measure("Radiation resistance", "Ω", lambda each: each.circuit.radiation),
    "core": Measure("Core loss", "Ω", lambda each: each.circuit.core),
    "insulation": Measure("Insulation loss", "Ω", lambda each: each.circuit.insulation),
    "surroundings": Measure("Surroundings loss", "Ω", lambda each: each.circuit.surroundings),
    "reactance": Measure("Reactance", "Ω", lambda each: each.circuit.reactance, logarithmic=False),
    "height": Measure("Effective height", "m", lambda each: each.circuit.effective_height),
    "volts": Measure("DC at the detector", "V", lambda each: each.reception.dc_voltage, needs_receiver=True),
    "audio": Measure("Audio power", "W", lambda each: each.reception.audio_power, needs_receiver=True),
    "bandwidth": Measure("Bandwidth", "Hz", lambda each: each.bandwidth, needs_receiver=True),
}


_LED_CURRENT = Measure("LED current", "A", lambda each: led_current(each.sound_level), needs_receiver=True, floor=1e-9)


def measures_for(receiver: Receiver | None) -> dict[str, Measure]:
    """For an LED, its current stands in the place of the loudness, and there is no audio."""
    if scale_of(receiver).is_sound:
        return MEASURES
    measures = MEASURES | {"loudness": _LED_CURRENT}
    del measures["audio"]
    return measures


def as_plotted(receiver: Receiver | None, levels: Any) -> Any:
    """Levels in the unit of the measure "loudness"."""
    return levels if scale_of(receiver).is_sound else led_current(levels)


class Curves(NamedTuple):
    """`lines` has one row per antenna. For the available power, `limits` has each one's lossless limit.

    `has_warning` tells whether an antenna is outside its model's range at some x. For a result of the set's, `off_tune`
    has a row like each line, true where the set cannot tune.
    """

    x: Array
    lines: list[Array]
    limits: Sequence[Array] = ()
    has_warning: Callable[[int, float], bool] = lambda antenna, x: False
    off_tune: Sequence[Array] = ()


def with_set_if_needed(design: Design, measure: Measure) -> Design:
    """A typical set stands in if the measure needs one. Otherwise the set is left out, since it is slow to solve."""
    return with_receiver(design) if measure.needs_receiver else replace(design, receiver=None)


def where_off_tune(design: Design, frequencies: Numbers) -> list[Array]:
    """For each antenna, whether the set fails to tune each frequency. With no set, the list is empty."""
    receiver = design.receiver
    if receiver is None:
        return []
    return [~dial_on(design, receiver, antenna).tunes(frequencies) for antenna in design.antennas]


def against_distance(design: Design, time: str) -> tuple[Curves, list[float | None]]:
    """The level, and the distance past which each antenna stays silent (None if that is outside the plot)."""
    design = with_receiver(design)
    signal = replace(design.signal, time=time)
    distances = np.geomspace(500, 4000e3, 120)
    frequencies = np.full(len(distances), signal.frequency)
    power = radiated_power(signal) or ASSUMED_POWER
    waves = waves_from(signal, design.stations.whereabouts, power, distances, frequencies, bearing_of(signal))
    lines = [performance_across(design, antenna, frequencies, waves).score for antenna in design.antennas]
    curves = Curves(distances, lines, off_tune=where_off_tune(design, frequencies))
    threshold = scale_of(design.receiver).threshold
    return curves, [farthest_above(distances, line, threshold) for line in lines]
