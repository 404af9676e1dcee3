"""What is wrong with the set on one antenna, at one frequency or across many."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache
from typing import NamedTuple

import numpy as np

from ...design.antennas.antenna import Antenna
from ...design.inputs.catalogue import DIODES, SETS
from ...design.model import Design
from ...design.named_sets import named_set
from ...design.receiver import Receiver
from ...physics.circuit import Circuit
from ...physics.constants import Array, decibels
from ...physics.receiver.reception import Reception
from ...physics.receiver.response import harmonic_impedance
from ..findings import Concern, Finding, finding
from ..signal_path.coil import rings_of
from ..signal_path.field_to_ear import reception_of
from ..signal_path.loudness import could_harm, level_of, scale_of
from ..signal_path.phones import LEAST_BYPASS, USUAL_BYPASS, bypass_of, detectors_of, phones_of, wiring_of
from ..signal_path.roles import TURNS, assumed_settings, schema_on, setting_keys
from ..signal_path.set_network import network_of
from ..signal_path.tuning_range import dial_on
from .result import AntennaResult, is_untuned
from .retuning import NEAR_SELF_RESONANCE, Tuning, coil_resonance

# Above this the diode's series resistance, which is left out, begins to count.
_HIGH_CURRENT = 2e-3
# The second harmonic's voltage on the diode, over the carrier's. Under this our DC is within about 15 % of ngspice's,
# and at 0.5 it has been 60 % too high.
_MOST_HARMONIC = 0.22
# A bypass is the wrong part if it costs more decibels than this against the usual one.
_MOST_BYPASS_COST = 6.0


class Placed(NamedTuple):
    """A finding, with the frequency at which it is worst; or None if it holds at any."""

    frequency: float | None
    finding: Finding


def set_findings(
    design: Design, receiver: Receiver, antenna: Antenna, circuit: Circuit, emf: Array, reception: Reception
) -> list[Placed]:
    """All that is wrong, in the order to tell it. `circuit`, `emf` and `reception` have a case for each frequency."""
    frequencies = circuit.frequency
    highest = Tuning(design.model, float(frequencies.max()), receiver, antenna)
    shorted = list(_shorted_audio(receiver, circuit, emf, reception))
    wrong_parts = [*shorted, *_ignored_capacitor(highest)]
    # A bypass that shorts the audio distorts it too, and no resistor is the cure for that.
    distortion = [] if shorted else list(_distortion(receiver, frequencies, reception))
    return [
        *_harm(design, receiver, antenna, frequencies, reception),
        *_at_any_frequency(wrong_parts),
        *_off_tune(design, receiver, antenna, frequencies),
        *_at_any_frequency(_doubtful_parts(receiver, antenna)),
        *_overstepped(highest, frequencies, reception),
        *_harmonics(receiver, circuit, reception),
        *distortion,
        *_at_any_frequency(_not_built(receiver, antenna)),
    ]


def too_loud(design: Design, antenna: Antenna, level: float) -> Finding:
    """The finding keeps only what its remedy depends on, since that is cached."""
    without_a_list = replace(design.stations, list=(), heard=())
    alone = replace(design, antennas=(antenna,), stations=without_a_list)
    return finding(Concern.TOO_LOUD, level, alone)


def _at_any_frequency(findings: Iterable[Finding]) -> list[Placed]:
    return [Placed(None, each) for each in findings]


def _harm(
    design: Design, receiver: Receiver, antenna: Antenna, frequencies: Array, reception: Reception
) -> Iterator[Placed]:
    loudest = reception.wanted.argmax()
    level = float(level_of(receiver, reception.wanted[loudest]))
    if could_harm(receiver, level):
        frequency = float(frequencies[loudest])
        there = replace(design, signal=replace(design.signal, frequency=frequency))
        yield Placed(frequency, too_loud(there, antenna, level))


def _shorted_audio(receiver: Receiver, circuit: Circuit, emf: Array, reception: Reception) -> Iterator[Finding]:
    """Finds a bypass so large that it shorts the audio, as judged on the loudest case."""
    # Twice the usual bypass can do no more than halve the load.
    if receiver.is_padded or bypass_of(receiver) <= 2 * USUAL_BYPASS or not scale_of(receiver).is_sound:
        return
    loudest = reception.audio_power.argmax(axis=0, keepdims=True)
    with_usual_bypass = replace(receiver, bypass_capacitance=USUAL_BYPASS)
    usual = reception_of(circuit[loudest], emf[loudest], with_usual_bypass)
    cost = float(decibels(usual.audio_power[0]) - decibels(reception.audio_power.max()))
    if cost > _MOST_BYPASS_COST:
        yield finding(Concern.BYPASS_TOO_LARGE, receiver.bypass_capacitance, cost)


def _ignored_capacitor(tuning: Tuning) -> Iterator[Finding]:
    """Finds a capacitor that the user gave to a circuit with no knob, and has not entered as stray capacitance."""
    receiver = tuning.receiver
    if tuning.schema.knobs or tuning.schema.is_shunt or receiver.assumes("capacitor_max"):
        return
    if (receiver.capacitor_min, receiver.capacitor_max) in _stock_capacitors():
        return
    is_entered = tuning.strays != tuning.own_strays and tuning.strays >= receiver.capacitor_max
    if not is_entered:
        yield finding(Concern.CAPACITOR_IGNORED, tuning)


@cache
def _stock_capacitors() -> set[tuple[float, float]]:
    """The ranges of the built-in sets' capacitors, which a set carries along when only its circuit is changed."""
    stock_sets = [Receiver(), *map(named_set, SETS)]
    return {(receiver.capacitor_min, receiver.capacitor_max) for receiver in stock_sets}


def _off_tune(design: Design, receiver: Receiver, antenna: Antenna, frequencies: Array) -> Iterator[Placed]:
    """The farthest miss below what tunes, and the farthest above."""
    dial = dial_on(design, receiver, antenna)
    missed = frequencies[~dial.tunes(frequencies)]
    if not len(missed):
        return
    lowest = float(missed.min())
    highest = float(missed.max())
    is_lowest_below = lowest < dial.nearest(lowest)
    is_highest_below = highest < dial.nearest(highest)
    if is_lowest_below != is_highest_below:
        farthest = [lowest, highest]
    elif is_lowest_below:
        farthest = [lowest]
    else:
        farthest = [highest]
    for frequency in farthest:
        tuning = Tuning(design.model, frequency, receiver, antenna)
        yield Placed(frequency, finding(Concern.CANNOT_TUNE, tuning))


def _doubtful_parts(receiver: Receiver, antenna: Antenna) -> Iterator[Finding]:
    yield from _taps_beyond_the_coil(receiver, antenna)
    if not receiver.is_own("diode") and "caveat" in DIODES[receiver.diode].values:
        yield finding(Concern.DOUBTFUL_DIODE, receiver.diode)
    if _bypassing(receiver) < LEAST_BYPASS:
        yield finding(Concern.NO_BYPASS, receiver)


def _taps_beyond_the_coil(receiver: Receiver, antenna: Antenna) -> Iterator[Finding]:
    schema = schema_on(receiver, antenna)
    for name, key in setting_keys(schema).items():
        if name not in TURNS:
            continue
        winding = schema.winding_with(name)
        tap = getattr(receiver, key)
        if winding.is_second or not tap:
            continue
        loop = antenna.own_coil
        turns = loop.turns if loop and winding.on == "loop" else rings_of(receiver).turns
        if tap > turns:
            yield finding(Concern.TAP_BEYOND_COIL, tap, turns)


def _bypassing(receiver: Receiver) -> float:
    """All the capacitance across the diode's load."""
    own_capacitance = 0 if receiver.transformer else phones_of(receiver).capacitance
    return wiring_of(receiver).bypass + own_capacitance


def _where_worst(frequencies: Array, share_of_limit: Array, warning: Finding) -> Iterator[Placed]:
    """The warning, at the frequency at which the limit is most exceeded, if it is exceeded at any."""
    if share_of_limit.max() > 1:
        yield Placed(float(frequencies[share_of_limit.argmax()]), warning)


def _overstepped(highest: Tuning, frequencies: Array, reception: Reception) -> Iterator[Placed]:
    """Finds a coil or a diode that is past its limits. `highest` is the tuning at the highest of the frequencies."""
    receiver = highest.receiver
    if highest.schema.has_coil:
        resonance = coil_resonance(receiver, highest.frequency)
        near = finding(Concern.COIL_NEAR_SELF_RESONANCE, resonance, highest)
        yield from _where_worst(frequencies, frequencies / (NEAR_SELF_RESONANCE * resonance), near)
    # In reverse, the diode has the carrier's peak on top of the DC, which is about as large.
    of_breakdown = 2 * reception.rf_voltage / receiver.value("diode_breakdown")
    yield from _where_worst(frequencies, of_breakdown, finding(Concern.DIODE_BREAKS_DOWN, receiver))
    current = reception.dc_current
    yield from _where_worst(frequencies, current / _HIGH_CURRENT, finding(Concern.DIODE_CURRENT_HIGH))


def _harmonics(receiver: Receiver, circuit: Circuit, reception: Reception) -> Iterator[Placed]:
    """Finds a set that fails to short the diode's second harmonic, as judged where the diode conducts best."""
    worst = reception.diode_conductance.argmax(axis=0, keepdims=True)
    network = network_of(receiver, circuit[worst])
    own = reception.part(worst)
    is_ideal = receiver.is_padded or network.schema.is_shunt
    bypass = np.inf if is_ideal else max(_bypassing(receiver), LEAST_BYPASS)
    detector = detectors_of(receiver)[0]
    # The harmonic's current, and then its voltage, for each volt of the carrier.
    current = own.diode_conductance * detector.second_harmonic(own.rf_voltage)
    voltage = current * harmonic_impedance(network, own.settings, bypass)
    yield from _where_worst(
        network.frequency, voltage / _MOST_HARMONIC, finding(Concern.HARMONICS_NOT_SHORTED, receiver)
    )


def _distortion(receiver: Receiver, frequencies: Array, reception: Reception) -> Iterator[Placed]:
    detectors = detectors_of(receiver)
    by_tap = np.array([detector.distortion_margin(reception.dc_voltage, receiver.modulation) for detector in detectors])
    # Each case has its own transformer tap.
    margins = by_tap[reception.output, np.arange(len(frequencies))]
    yield from _where_worst(frequencies, margins, finding(Concern.DISTORTS, receiver))


def _not_built(receiver: Receiver, antenna: Antenna) -> Iterator[Finding]:
    """Finds taps, windings and gaps that are left blank where nothing real can be moved."""
    schema = schema_on(receiver, antenna)
    blank = assumed_settings(receiver, antenna)
    taps = [name for name in blank if name in TURNS and not schema.winding_with(name).is_second]
    keys = setting_keys(schema)
    if taps:
        tapped = receiver.coil if schema.winding_with(taps[0]).on == "coil" else antenna.own_coil
        usual = tapped.with_usual_taps().taps if tapped else ()
        yield finding(Concern.CONTACT_ON_ANY_TURN, tuple(keys[name] for name in taps), usual)
    if windings := [name for name in blank if name not in taps]:
        yield finding(Concern.WOUND_AFRESH, tuple(keys[name] for name in windings))


def shorting_capacitance(design: Design, antenna: AntennaResult) -> float | None:
    """The capacitance of an earpiece across the diode, if it is a lower impedance than the antenna. Otherwise None."""
    receiver = design.receiver
    if receiver is None or antenna.receiver is None or not is_untuned(antenna.receiver):
        return None
    if not receiver.has_crystal_earpiece or receiver.is_padded or receiver.transformer:
        return None
    farads: float = receiver.value("phones_capacitance")
    earpiece_ohms = 1 / (2 * math.pi * design.signal.frequency * farads)
    antenna_ohms = math.hypot(sum(antenna.resistance_ohm.values()), antenna.reactance_ohm)
    return farads if earpiece_ohms < antenna_ohms else None
