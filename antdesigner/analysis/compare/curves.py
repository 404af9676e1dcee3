"""The numbers behind the plots: any result across the band, against any input, or against distance."""

import math
from collections.abc import Callable, Iterator, Sequence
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
from ..bands import BETWEEN_THE_BANDS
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
_LOW_SHORT_WAVE = 7.5e6
_BROADCAST_BOTTOM, _BROADCAST_TOP = BROADCAST_RANGE
_VALUES_TRIED = 25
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


class Resistances(NamedTuple):
    """One antenna's resistances, by name. `has_warning` tells whether it is outside its model's range at some x."""

    x: Array
    ohms: dict[str, Array]
    has_warning: Callable[[float], bool]


class Edges(NamedTuple):
    """The ends of a plot's range of frequencies."""

    low: float
    high: float


def _with_set_if_needed(design: Design, measure: Measure) -> Design:
    """A typical set stands in if the measure needs one. Otherwise the set is left out, since it is slow to solve."""
    return with_receiver(design) if measure.needs_receiver else replace(design, receiver=None)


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
    design = _with_set_if_needed(design, measure)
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
        off_tune=_off_tune(design, frequencies),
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


def _off_tune(design: Design, frequencies: Numbers) -> list[Array]:
    """For each antenna, whether the set fails to tune each frequency. With no set, the list is empty."""
    receiver = design.receiver
    if receiver is None:
        return []
    return [~dial_on(design, receiver, antenna).tunes(frequencies) for antenna in design.antennas]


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
    """Every input of that antenna, the set and the signal that can be varied."""
    inputs = list(_variables_in("antenna", design.antennas[index]))
    if design.receiver is not None:
        inputs += _variables_in("receiver", design.receiver)
    inputs += _variables_in("signal", design.signal)

    def order(variable: Variable) -> tuple[bool, bool]:
        """The antenna's sizes come first, then the other main inputs, and then the rare ones."""
        is_optional = not variable.declared.required
        is_rare = bool(variable.declared.group)
        return is_optional, is_rare

    return sorted(inputs, key=order)


def _variables_in(root: str, record: Record) -> Iterator[Variable]:
    for path, holder, declared in record.walk():
        if not isinstance(declared, Quantity | Choice | Flag) or not record.uses(path) or path == ("is_wound",):
            continue
        whole_path = (root, *path)
        *_, holder_key, key = whole_path
        heading = holder_key.replace("receiver", "set").title()
        is_own_part = isinstance(declared, Preset) and not holder.is_as_named(key)
        value = OWN_PART if is_own_part else holder.value(key)
        yield Variable(whole_path, f"{heading}: {declared.label}", declared, value)


def against_input(design: Design, index: int, variable: Variable, measure: Measure) -> Curves:
    """Only the chosen antenna's input is varied; the others are level lines to compare with.

    Values that cannot be built are left out, and so are loads of another kind.
    For a choice, `x` holds the options.
    """
    kept: dict[Any, Design] = {}
    # Each has a row for each value that is kept, with a column for each antenna.
    measured = []
    off_tune = []
    for value in _values(variable):
        checkpoint()
        with suppress(InputError):
            edited = design if value == variable.value else _edited(design, index, variable.path, value)
            if scale_of(edited.receiver) != scale_of(design.receiver):
                continue
            changed = _with_set_if_needed(edited, measure)
            measured.append(measure.of(performance_of(changed, changed.antennas)))
            off_tune.append(_off_tune(changed, changed.signal.frequency))
            kept[value] = changed

    def has_warning(antenna: int, x: float) -> bool:
        there = kept.get(x, design)
        return bool(model_limits(there.antennas[antenna], there.model, there.signal.frequency))

    return Curves(
        x=np.array(list(kept)),
        lines=list(np.transpose(measured)),
        has_warning=has_warning,
        off_tune=list(np.transpose(off_tune)),
    )


def _values(variable: Variable) -> list[Any]:
    """The values to try, the design's own among them."""
    declared = variable.declared
    if isinstance(declared, Choice):
        return list(dict.fromkeys([*declared.offered, variable.value]))
    if not isinstance(declared, Quantity):
        return [False, True]
    low, high = declared.usual
    values = np.geomspace(low, high, _VALUES_TRIED) if declared.logarithmic else np.linspace(low, high, _VALUES_TRIED)
    if variable.value is not None:
        values = np.append(values, variable.value)
    if declared.whole:
        values = values.round()
    return np.unique(values).tolist()


def _edited(design: Design, index: int, path: KeyPath, value: Any) -> Design:
    root, *within = path
    if root == "antenna":
        antenna = design.antennas[index].edited(tuple(within), value)
        return design.with_antenna(index, antenna)
    return kept_buildable(design, design.edited(path, value))


def against_distance(design: Design, time: str) -> tuple[Curves, list[float | None]]:
    """The level, and the distance past which each antenna stays silent (None if that is outside the plot)."""
    design = with_receiver(design)
    signal = replace(design.signal, time=time)
    distances = np.geomspace(500, 4000e3, 120)
    frequencies = np.full(len(distances), signal.frequency)
    power = radiated_power(signal) or ASSUMED_POWER
    waves = waves_from(signal, design.stations.whereabouts, power, distances, frequencies, bearing_of(signal))
    lines = [performance_across(design, antenna, frequencies, waves).score for antenna in design.antennas]
    curves = Curves(distances, lines, off_tune=_off_tune(design, frequencies))
    threshold = scale_of(design.receiver).threshold
    return curves, [farthest_above(distances, line, threshold) for line in lines]


def field_for_volts(design: Design, index: int, volts: float) -> float:
    """The rms field that would give this DC voltage at the detector, with the set tuned for the loudest signal."""
    design = with_receiver(replace(design, signal=design.signal.given_as()))
    if _off_tune(design, design.signal.frequency)[index]:
        raise InputError("This set cannot tune to this frequency. Correct it first, under Set in the side panel.")
    low = 1e-7
    high = 100.0
    # The first look finds the two fields on either side of the answer, and the second looks between them.
    for _ in range(2):
        fields = np.geomspace(low, high, 90)
        reception = _in_fields(design, design.antennas[index], fields).reception
        assert reception is not None
        above = int(np.searchsorted(reception.dc_voltage, volts))
        if not 0 < above < len(fields):
            raise InputError(f"No likely field gives {volts:g} V on this antenna. Check the reading and its unit.")
        field = float(np.interp(volts, reception.dc_voltage, fields))
        low = fields[above - 1] * 0.999
        high = fields[above] * 1.001
    return field


def _in_fields(design: Design, antenna: Antenna, fields: Array) -> Performance:
    circuit = tuned_circuit(design, antenna).repeated(len(fields))
    return performance_in_field(circuit, fields, design.receiver)
