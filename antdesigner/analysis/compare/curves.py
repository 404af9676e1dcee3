"""The numbers behind the plots: any result across the band, against any input, or against distance."""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache, partial
from typing import Any, NamedTuple

import numpy as np

from ...design.antennas.antenna import Antenna
from ...design.errors import InputError
from ...design.inputs.declarations import Choice, Flag, Input, Preset, Quantity
from ...design.inputs.record import KeyPath, Record
from ...design.inputs.rows import HIGHEST_FREQUENCY, LOWEST_FREQUENCY
from ...design.model import Design, with_receiver
from ...design.receiver import Receiver
from ...design.signal import BROADCAST_RANGE, Signal
from ...physics.caching import cached
from ...physics.circuit import Circuit
from ...physics.constants import Array, Numbers
from ...physics.pacing import checkpoint
from ...physics.propagation.arrival import Arrival
from ...physics.propagation.sky_wave import HIGHEST_SKY_WAVE
from ..improve.windings import kept_buildable
from ..signal_path.field_to_ear import (
    Performance,
    circuit_of,
    model_limits,
    performance_across,
    performance_in_field,
    performance_of,
    tuned_circuit,
)
from ..signal_path.loudness import led_current, scale_of
from ..signal_path.tuning_range import dial_on
from ..signal_path.waves import bearing_of, radiated_power, waves_across, waves_from
from .assess import resistances_of
from .reach import ASSUMED_POWER, farthest_above

# The two broadcast bands, with a little to spare.
_LONG_WAVE_TOP = 300e3
_MEDIUM_WAVE_BOTTOM = 520e3
_BETWEEN_THE_BANDS = 400e3
_LOW_SHORT_WAVE = 7.5e6
OWN_PART = "your own"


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
    return {key: each for key, each in MEASURES.items() if key != "audio"} | {"loudness": _LED_CURRENT}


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


class Resistances(NamedTuple):
    """Those that one antenna has, by name. `has_warning` tells whether it is outside its model's range at some x."""

    x: Array
    ohms: dict[str, Array]
    has_warning: Callable[[float], bool]


class Edges(NamedTuple):
    """The ends of a plot's range of frequencies."""

    low: float
    high: float


def _for(design: Design, measure: Measure) -> Design:
    return with_receiver(design) if measure.needs_receiver else replace(design, receiver=None)


def _medium_wave_top(signal: Signal) -> float:
    """Past its highest frequency the sky wave is left out, which would look like a cliff."""
    return HIGHEST_SKY_WAVE if signal.time == "night" else BROADCAST_RANGE[1]


def all_bands(signal: Signal) -> Edges:
    """Long and medium wave, and on to the frequency if that lies outside them."""
    low = BROADCAST_RANGE[0]
    tops = _medium_wave_top(signal), _LOW_SHORT_WAVE, HIGHEST_FREQUENCY
    top = next(each for each in tops if signal.frequency <= each)
    return Edges(low if signal.frequency >= low else LOWEST_FREQUENCY, top)


def own_band(signal: Signal) -> Edges:
    """Long wave, medium wave or half of short wave, stretched if the frequency lies outside it."""
    top = _medium_wave_top(signal)
    bands = (
        Edges(BROADCAST_RANGE[0], _LONG_WAVE_TOP),
        Edges(_MEDIUM_WAVE_BOTTOM, top),
        Edges(BROADCAST_RANGE[0], _BETWEEN_THE_BANDS),
        Edges(_BETWEEN_THE_BANDS, top),
        # This starts just past the sky wave's cliff.
        Edges(top + 1e3, _LOW_SHORT_WAVE),
        Edges(_LOW_SHORT_WAVE, HIGHEST_FREQUENCY),
    )
    return next((band for band in bands if band.low <= signal.frequency <= band.high), all_bands(signal))


def band_inputs(design: Design, measure: Measure) -> tuple[object, ...]:
    """All of the design that `across_band` depends on, between given edges."""
    signal = replace(design.signal, frequency=LOWEST_FREQUENCY)
    receiver = design.receiver if measure.needs_receiver else None
    measured_on = design.signal.frequency if signal.measured_field else None
    return design.antennas, design.model, signal, design.stations.whereabouts, measured_on, receiver


def across_band(design: Design, measure: Measure, edges: Edges | None = None) -> Curves:
    design = _for(design, measure)
    edges = edges or all_bands(design.signal)
    frequencies = _frequencies(edges)
    waves = waves_across(design.signal, design.stations.whereabouts, frequencies)
    # Without a sky wave the circuits do not depend on the signal's strength, and are kept.
    by_day = _by_day(design.signal)
    each = [
        performance_across(design, antenna, frequencies, waves)
        if waves.sky.any()
        else performance_in_field(_band_circuit(antenna, design.model, by_day, edges), waves.field, design.receiver)
        for antenna in design.antennas
    ]
    limits = [one.lossless_limit for one in each] if measure is MEASURES["power"] else []
    lines = [measure.of(one) for one in each]
    return Curves(frequencies, lines, limits, partial(_has_warning, design), _off_tune(design, frequencies))


def resistances_across_band(design: Design, index: int, edges: Edges) -> Resistances:
    antenna = design.antennas[index]
    circuit = _band_circuit(antenna, design.model, _by_day(design.signal), edges)
    return Resistances(_frequencies(edges), resistances_of(antenna, circuit), partial(_has_warning, design, index))


def _by_day(signal: Signal) -> Arrival:
    return Arrival(math.nan if signal.bearing is None else math.radians(signal.bearing))


def _has_warning(design: Design, index: int, frequency: float) -> bool:
    return bool(model_limits(design.antennas[index], design.model, frequency))


def _off_tune(design: Design, frequencies: Numbers) -> list[Array]:
    """For each antenna, if there is a set."""
    receiver = design.receiver
    return [~dial_on(design, receiver, each).tunes(frequencies) for each in design.antennas] if receiver else []


@lru_cache(maxsize=4)
def _frequencies(edges: Edges) -> Array:
    return np.geomspace(edges.low, edges.high, 100)


@cached(megabytes=2)
def _band_circuit(antenna: Antenna, model: str, arrival: Arrival, edges: Edges) -> Circuit:
    return circuit_of(antenna, model, _frequencies(edges), arrival)


class Variable(NamedTuple):
    """An input that can be varied. Its path starts with "antenna", "signal" or "receiver".

    `value` is the design's own, which is `OWN_PART` where the user's figures stand in place of a named part.
    """

    path: KeyPath
    label: str
    declared: Input
    value: Any


def variables(design: Design, index: int) -> list[Variable]:
    roots: dict[str, Record | None] = {
        "antenna": design.antennas[index],
        "receiver": design.receiver,
        "signal": design.signal,
    }
    found = [
        Variable(
            (root, *path),
            f"{(root, *path)[-2].replace('receiver', 'set').title()}: {declared.label}",
            declared,
            OWN_PART if isinstance(declared, Preset) and not holder.is_as_named(path[-1]) else holder.value(path[-1]),
        )
        for root, record in roots.items()
        if record is not None
        for path, holder, declared in record.walk()
        if isinstance(declared, Quantity | Choice | Flag) and record.uses(path) and path != ("is_wound",)
    ]
    # The antenna's sizes first; then the other main inputs; then the rare ones.
    return sorted(found, key=lambda each: (not each.declared.required, bool(each.declared.group)))


def against_input(design: Design, index: int, variable: Variable, measure: Measure) -> Curves:
    """Only the chosen antenna's input is varied; the others are level lines to compare with.

    Values that cannot be built are left out, and so are loads of another kind.
    For a choice, `x` holds the options.
    """
    kept: dict[Any, Design] = {}
    cases = []
    off_tune = []
    for value in _values(variable):
        checkpoint()
        with suppress(InputError):
            edited = design if value == variable.value else _edited(design, index, variable.path, value)
            if scale_of(edited.receiver) != scale_of(design.receiver):
                continue
            changed = _for(edited, measure)
            cases.append(measure.of(performance_of(changed, changed.antennas)))
            off_tune.append(_off_tune(changed, changed.signal.frequency))
            kept[value] = changed

    def has_warning(antenna: int, x: float) -> bool:
        there = kept.get(x, design)
        return bool(model_limits(there.antennas[antenna], there.model, there.signal.frequency))

    return Curves(np.array(list(kept)), list(np.transpose(cases)), (), has_warning, list(np.transpose(off_tune)))


def _values(variable: Variable) -> list[Any]:
    declared = variable.declared
    if isinstance(declared, Choice):
        return list(dict.fromkeys([*declared.offered, variable.value]))
    if not isinstance(declared, Quantity):
        return [False, True]
    low, high = declared.usual
    values = np.geomspace(low, high, 25) if declared.logarithmic else np.linspace(low, high, 25)
    if variable.value is not None:
        values = np.append(values, variable.value)
    return np.unique(values.round() if declared.whole else values).tolist()


def _edited(design: Design, index: int, path: KeyPath, value: Any) -> Design:
    if path[0] == "antenna":
        return design.with_antenna(index, design.antennas[index].edited(path[1:], value))
    return kept_buildable(design, design.edited(path, value))


def against_distance(design: Design, time: str) -> tuple[Curves, list[float | None]]:
    """The level, and the distance past which each antenna stays silent (None if that is outside the plot)."""
    signal = replace(design.signal, time=time)
    distances = np.geomspace(500, 4000e3, 120)
    frequencies = np.full(len(distances), signal.frequency)
    power = radiated_power(signal) or ASSUMED_POWER
    waves = waves_from(signal, design.stations.whereabouts, power, distances, frequencies, bearing_of(signal))
    lines = [
        performance_across(with_receiver(design), antenna, frequencies, waves).score for antenna in design.antennas
    ]
    curves = Curves(distances, lines, off_tune=_off_tune(with_receiver(design), frequencies))
    threshold = scale_of(design.receiver).threshold
    return curves, [farthest_above(distances, line, threshold) for line in lines]


def field_for_volts(design: Design, index: int, volts: float) -> float:
    """The rms field that would give this DC voltage at the detector, with the set tuned for the loudest signal."""
    low = 1e-7
    high = 100.0
    design = replace(design, signal=design.signal.given_as())
    if _off_tune(with_receiver(design), design.signal.frequency)[index]:
        raise InputError("This set cannot tune to this frequency. Correct it first, under Set in the side panel.")
    for _ in range(2):
        fields = np.geomspace(low, high, 90)
        reception = _in_fields(with_receiver(design), design.antennas[index], fields).reception
        assert reception is not None
        above = int(np.searchsorted(reception.dc_voltage, volts))
        if not 0 < above < len(fields):
            raise InputError(f"No likely field gives {volts:g} V on this antenna. Check the reading and its unit.")
        found = float(np.interp(volts, reception.dc_voltage, fields))
        low = fields[above - 1] * 0.999
        high = fields[above] * 1.001
    return found


def _in_fields(design: Design, antenna: Antenna, fields: Array) -> Performance:
    return performance_in_field(tuned_circuit(design, antenna).repeated(len(fields)), fields, design.receiver)
