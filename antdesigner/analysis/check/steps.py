"""The tests, and the chance of each answer to them in each state of the set."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np
from scipy.special import expit

from ...design.antennas.antenna import Antenna
from ...design.antennas.wire import Wire
from ...physics.constants import Array, decibels
from ...physics.receiver.circuits import Schema
from .cases import EXPECTED, OFFSETS_DB, Cases, chance_above
from .faults import Fault
from .meter import LEAST_VOLTS, OHMS_RESOLUTION, Span, WindingOhms

AS_EXPECTED = "as-expected"
DC_VOLTAGE = "dc-voltage"
TAP_RESISTANCE = "tap-resistance"
ORDINARY_RADIO = "ordinary-radio"
POOR_ON_A_RADIO = ("hissing", "absent")
# How often a test shows a fault that is there. These are our estimates: an eye misses what a meter does not.
_BY_EYE = 0.75
_BY_EAR = 0.95
_BY_METER = 0.995
_SOMETIMES = 0.4
# The chance of any wrong answer, where there is no such fault.
_SLIP = 0.004
# An ordinary portable radio hisses below the first field, and loses a station below the second. Both are estimates.
_CLEAR_FIELD = 5e-4
_LEAST_FIELD = 5e-5
_RADIO_DOUBT_DB = 4.0
# This often a weak signal is the doing of the antenna's own place, and an ordinary radio gets the field that we expect.
_NOT_THE_FIELD = 0.5
# Tuning, and the spread of diodes, move a DC reading by about this factor.
_DC_SPREAD = 1.35
_DC_BINS = np.arange(np.log(LEAST_VOLTS), np.log(2000), 0.15)
# What a closed joint reads, and an open one. The last is past any meter's range, and stands for no limit.
_JOINED = Span(0.0, 3.0)
_APART = Span(2e6, 1e12)


class Sign(NamedTuple):
    """The answer that a fault gives, and how often it does."""

    answer: str
    chance: float | Array


class Reading(NamedTuple):
    """What a meter should show, in SI units."""

    span: Span
    unit: str


class Step(NamedTuple):
    """`effort` is about the minutes that it takes. `chances` is (answer, and the cases), and sums to one over answers.

    A step that has no named `answers` takes a number of volts, and its rows are narrow ranges of those.
    """

    name: str
    effort: float
    answers: tuple[str, ...]
    chances: Array
    reading: Reading | None = None

    @property
    def needs_meter(self) -> bool:
        return self.reading is not None

    @property
    def span(self) -> Span:
        """Of a step that needs a meter."""
        assert self.reading is not None
        return self.reading.span

    def likelihood(self, answer: str | float) -> Array:
        if isinstance(answer, str):
            return self.chances[self.answers.index(answer)]
        return self.chances[np.abs(_DC_BINS - np.log(abs(answer) + LEAST_VOLTS)).argmin()]


def steps_of(
    cases: Cases, antenna: Antenna, schema: Schema, ohms: WindingOhms | None, drop: Span, doubt_db: float
) -> list[Step]:
    """Those that could show something in this set, the cheapest first."""
    # A pipe may turn to plastic out of sight, where neither an eye nor a meter reaches.
    ground_within_reach = _SOMETIMES if is_on_a_pipe(antenna) else 1.0
    every = [
        *_without_instruments(cases, ground_within_reach),
        _dc_voltage(cases, doubt_db),
        *(_on_the_windings(cases, schema, ohms) if ohms else ()),
        *_on_the_other_parts(cases, drop, ground_within_reach),
    ]
    return [each for each in every if len(each.chances) > 1]


def is_on_a_pipe(antenna: Antenna) -> bool:
    return isinstance(antenna, Wire) and antenna.ground.is_a_pipe


def _step(cases: Cases, name: str, effort: float, signs: Mapping[Fault, Sign], reading: Reading | None = None) -> Step:
    """A test that comes out as expected, unless one of these faults shows."""
    chances: dict[str, Array] = {}
    for fault, sign in signs.items():
        if fault in cases.faults:
            chances[sign.answer] = chances.get(sign.answer, 0.0) + cases.having(fault) * sign.chance
    return _from_chances(cases, name, effort, {AS_EXPECTED: 1 - sum(chances.values(), np.zeros(1)), **chances}, reading)


def _from_chances(
    cases: Cases, name: str, effort: float, chances: Mapping[str, Array], reading: Reading | None = None
) -> Step:
    rows = np.array([np.broadcast_to(each, cases.prior.shape) for each in chances.values()]) + _SLIP
    return Step(name, effort, tuple(chances), rows / rows.sum(0), reading)


def _without_instruments(cases: Cases, ground_within_reach: float) -> Iterator[Step]:
    yield _ordinary_radio(cases)
    yield _step(cases, "earpiece-click", 1, {Fault.PHONES_DEAD: Sign("no-click", _BY_EAR)})
    if Fault.ANTENNA_OPEN in cases.faults:
        yield _touch(cases)
    yield _step(cases, "turn-the-loop", 1, {Fault.LOOP_TURNED: Sign("louder", _BY_EAR * _if_sound(cases))})
    enamel = {
        Fault.COIL_OPEN: Sign("coil-end", _BY_EYE),
        Fault.TAP_OPEN: Sign("tap", _BY_EYE),
        Fault.SLIDER_OPEN: Sign("track", _BY_EYE),
        Fault.TURNS_SHORTED: Sign("bridged", _SOMETIMES),
    }
    yield _step(cases, "enamel", 2, enamel)
    outside = {
        Fault.GROUND_OPEN: Sign("ground-broken", _BY_EYE * ground_within_reach),
        Fault.ANTENNA_OPEN: Sign("antenna-broken", _BY_EYE),
        Fault.ANTENNA_SHORTED: Sign("touching", _BY_EYE),
    }
    yield _step(cases, "follow-the-leads", 2.5, outside)
    yield _step(cases, "another-ground", 3, {Fault.GROUND_OPEN: Sign("better", _BY_EAR * _if_sound(cases))})
    parts = {
        Fault.DIODE_SILICON: Sign("silicon", _BY_EYE),
        Fault.NO_RESISTOR: Sign("no-resistor", _BY_EAR),
        Fault.WRONG_BYPASS: Sign("large-bypass", _BY_EAR),
        Fault.CAPACITOR_FAR_OUT: Sign("other-capacitor", _BY_EYE),
    }
    yield _step(cases, "read-the-parts", 2, parts)
    if Fault.COIL_OPEN in cases.faults and Fault.CAPACITOR_SHORTED in cases.faults:
        yield _step(cases, "coil-rings", 2.5, _NOT_RINGING)


_NOT_RINGING = {
    Fault.COIL_OPEN: Sign("no-peak", _BY_EAR),
    Fault.CAPACITOR_SHORTED: Sign("no-peak", _BY_EAR),
    Fault.CAPACITOR_FAR_OUT: Sign("no-peak", _BY_EAR),
    Fault.TURNS_SHORTED: Sign("no-peak", _BY_EAR),
    Fault.DIODE_SHORTED: Sign("no-peak", _SOMETIMES),
    Fault.ANTENNA_SHORTED: Sign("no-peak", _SOMETIMES),
}


def _if_sound(cases: Cases) -> Array:
    """The chance that the station would be heard with no fault."""
    return cases.chance_heard()[0]


def _ordinary_radio(cases: Cases) -> Step:
    def chance_over(field: float) -> Array:
        chances = expit(2 * decibels(cases.field / field) / _RADIO_DOUBT_DB)
        return (1 - _NOT_THE_FIELD) * chances + _NOT_THE_FIELD * chances[EXPECTED]

    is_clear = chance_over(_CLEAR_FIELD)
    is_there = chance_over(_LEAST_FIELD)
    chances = {"clear": is_clear, "hissing": is_there - is_clear, "absent": 1 - is_there}
    return _from_chances(cases, ORDINARY_RADIO, 0.5, chances)


def _touch(cases: Cases) -> Step:
    """A finger stands in for an antenna or a ground that is missing, and otherwise detunes whatever is heard."""
    is_heard = _BY_EYE * cases.chance_heard()
    for_the_antenna = cases.having(Fault.ANTENNA_OPEN)
    for_the_ground = cases.having(Fault.GROUND_OPEN)
    chances = {
        "quieter": (1 - for_the_antenna - for_the_ground) * is_heard,
        "louder-on-antenna": for_the_antenna * _BY_EYE * chance_above(cases.on_a_person_db),
    }
    if Fault.GROUND_OPEN in cases.faults:
        chances["louder-on-ground"] = for_the_ground * is_heard
    chances["no-change"] = 1 - sum(chances.values(), np.zeros(1))
    return _from_chances(cases, "touch-the-antenna", 1, chances)


def _dc_voltage(cases: Cases, doubt_db: float) -> Step:
    """A reading is spread log-normally about the model's, above the meter's last digit."""
    centres = np.clip(np.log(cases.dc_voltage + LEAST_VOLTS), _DC_BINS[0], _DC_BINS[-1])
    distances = (_DC_BINS.reshape(-1, 1, 1, 1) - centres) / np.log(_DC_SPREAD)
    rows = np.exp(-(distances**2) / 2)
    rows = rows / rows.sum(0) + _SLIP / len(_DC_BINS)
    of_a_sound_set = cases.dc_voltage[0]
    is_within_doubt = np.abs(OFFSETS_DB) <= round(doubt_db)
    likely = of_a_sound_set[:, is_within_doubt]
    return Step(DC_VOLTAGE, 1, (), rows / rows.sum(0), Reading(Span(float(likely.min()), float(likely.max())), "V"))


def _on_the_windings(cases: Cases, schema: Schema, ohms: WindingOhms) -> Iterator[Step]:
    whole = {Fault.COIL_OPEN: Sign("open", _BY_METER)}
    lies_across_the_coil = schema.is_parallel_tuned or schema.has_separate_coils
    if lies_across_the_coil and ohms.whole.low > 2 * OHMS_RESOLUTION:
        whole[Fault.CAPACITOR_SHORTED] = Sign("too-low", _BY_EAR)
    yield _step(cases, "coil-resistance", 2, whole, Reading(ohms.whole, "ohm"))

    joints = {Fault.TAP_OPEN: Sign("open", _BY_METER), Fault.SLIDER_OPEN: Sign("open", _BY_METER)}
    spans = [*ohms.taps.values(), ohms.second] if ohms.second else list(ohms.taps.values())
    spans = spans or [Span(0.0, ohms.whole.high)]
    every_tap = Span(min(each.low for each in spans), max(each.high for each in spans))
    yield _step(cases, TAP_RESISTANCE, 2, joints, Reading(every_tap, "ohm"))


def _on_the_other_parts(cases: Cases, drop: Span, ground_within_reach: float) -> Iterator[Step]:
    diode = {
        Fault.DIODE_OPEN: Sign("open", _BY_METER),
        Fault.DIODE_SHORTED: Sign("shorted", _BY_METER),
        Fault.DIODE_SILICON: Sign("too-high", _BY_METER),
    }
    yield _step(cases, "diode-both-ways", 2.5, diode, Reading(drop, "V"))
    vanes = {Fault.CAPACITOR_SHORTED: Sign("shorted", _BY_METER)}
    yield _step(cases, "capacitor-travel", 3, vanes, Reading(_APART, "ohm"))
    leads = {
        Fault.GROUND_OPEN: Sign("ground-broken", _BY_EAR * ground_within_reach),
        Fault.ANTENNA_OPEN: Sign("antenna-broken", _BY_EAR),
    }
    yield _step(cases, "lead-resistance", 3, leads, Reading(_JOINED, "ohm"))
    leak = {Fault.ANTENNA_SHORTED: Sign("leaking", _BY_METER)}
    yield _step(cases, "antenna-to-ground", 2, leak, Reading(_APART, "ohm"))
