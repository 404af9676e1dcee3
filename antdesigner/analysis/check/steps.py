"""The tests, and the chance of each answer to them in each state of the set."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np
from scipy.special import expit

from ...design.antennas.antenna import Antenna
from ...design.antennas.wire import Wire
from ...physics.constants import Array, decibels
from ...physics.receiver.circuits import Schema
from .cases import EXPECTED, OFFSETS_DB, SOUND_SET, Cases, chance_above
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
# The natural logarithms of the voltages that stand for every reading.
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
    """One test. `effort` is about the minutes that it takes.

    `chances` has a row for each answer, with its chance in each of the cases. One case's chances sum to one.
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
        """What the meter should show, for a step that needs one."""
        assert self.reading is not None
        return self.reading.span

    def likelihood(self, answer: str | float) -> Array:
        """The chance of that answer in each of the cases."""
        if isinstance(answer, str):
            return self.chances[self.answers.index(answer)]
        log_volts = np.log(abs(answer) + LEAST_VOLTS)
        nearest_bin = np.abs(_DC_BINS - log_volts).argmin()
        return self.chances[nearest_bin]


def steps_of(
    cases: Cases, antenna: Antenna, schema: Schema, ohms: WindingOhms | None, drop: Span, doubt_db: float
) -> list[Step]:
    """The tests that could show something in this set, the cheapest first."""
    # A pipe may turn to plastic out of sight, where neither an eye nor a meter reaches.
    ground_within_reach = _SOMETIMES if is_on_a_pipe(antenna) else 1.0
    steps = list(_without_instruments(cases, ground_within_reach))
    steps.append(_dc_voltage(cases, doubt_db))
    if ohms:
        steps += _on_the_windings(cases, schema, ohms)
    steps += _on_the_other_parts(cases, drop, ground_within_reach)
    # A test with only one possible answer looks for no fault that this set can have.
    return [step for step in steps if len(step.chances) > 1]


def is_on_a_pipe(antenna: Antenna) -> bool:
    return isinstance(antenna, Wire) and antenna.ground.is_a_pipe


def _step(
    cases: Cases, name: str, signs: Mapping[Fault, Sign], *, effort: float, reading: Reading | None = None
) -> Step:
    """A test that comes out as expected, unless one of these faults shows."""
    chances: dict[str, Array] = {}
    for fault, sign in signs.items():
        if fault in cases.faults:
            chances[sign.answer] = chances.get(sign.answer, 0.0) + cases.having(fault) * sign.chance
    every_answer = {AS_EXPECTED: _chance_of_none(chances), **chances}
    return _from_chances(cases, name, every_answer, effort=effort, reading=reading)


def _chance_of_none(chances: Mapping[str, Array]) -> Array:
    return 1 - sum(chances.values(), np.zeros(1))


def _from_chances(
    cases: Cases, name: str, chances: Mapping[str, Array], *, effort: float, reading: Reading | None = None
) -> Step:
    """A test with those answers, any of which may also be given by mistake."""
    rows = np.array([np.broadcast_to(chance, cases.prior.shape) for chance in chances.values()]) + _SLIP
    return Step(name, effort, answers=tuple(chances), chances=rows / rows.sum(axis=0), reading=reading)


def _without_instruments(cases: Cases, ground_within_reach: float) -> Iterator[Step]:
    yield _ordinary_radio(cases)
    yield _step(cases, "earpiece-click", {Fault.PHONES_DEAD: Sign("no-click", _BY_EAR)}, effort=1)
    if Fault.ANTENNA_OPEN in cases.faults:
        yield _touch(cases)
    heard_once_mended = _BY_EAR * cases.chance_heard()[SOUND_SET]
    yield _step(cases, "turn-the-loop", {Fault.LOOP_TURNED: Sign("louder", heard_once_mended)}, effort=1)
    enamel = {
        Fault.COIL_OPEN: Sign("coil-end", _BY_EYE),
        Fault.TAP_OPEN: Sign("tap", _BY_EYE),
        Fault.SLIDER_OPEN: Sign("track", _BY_EYE),
        Fault.TURNS_SHORTED: Sign("bridged", _SOMETIMES),
    }
    yield _step(cases, "enamel", enamel, effort=2)
    outside = {
        Fault.GROUND_OPEN: Sign("ground-broken", _BY_EYE * ground_within_reach),
        Fault.ANTENNA_OPEN: Sign("antenna-broken", _BY_EYE),
        Fault.ANTENNA_SHORTED: Sign("touching", _BY_EYE),
    }
    yield _step(cases, "follow-the-leads", outside, effort=2.5)
    yield _step(cases, "another-ground", {Fault.GROUND_OPEN: Sign("better", heard_once_mended)}, effort=3)
    parts = {
        Fault.DIODE_SILICON: Sign("silicon", _BY_EYE),
        Fault.NO_RESISTOR: Sign("no-resistor", _BY_EAR),
        Fault.WRONG_BYPASS: Sign("large-bypass", _BY_EAR),
        Fault.CAPACITOR_FAR_OUT: Sign("other-capacitor", _BY_EYE),
    }
    yield _step(cases, "read-the-parts", parts, effort=2)
    if Fault.COIL_OPEN in cases.faults and Fault.CAPACITOR_SHORTED in cases.faults:
        yield _step(cases, "coil-rings", _NOT_RINGING, effort=2.5)


_NOT_RINGING = {
    Fault.COIL_OPEN: Sign("no-peak", _BY_EAR),
    Fault.CAPACITOR_SHORTED: Sign("no-peak", _BY_EAR),
    Fault.CAPACITOR_FAR_OUT: Sign("no-peak", _BY_EAR),
    Fault.TURNS_SHORTED: Sign("no-peak", _BY_EAR),
    Fault.DIODE_SHORTED: Sign("no-peak", _SOMETIMES),
    Fault.ANTENNA_SHORTED: Sign("no-peak", _SOMETIMES),
}


def _ordinary_radio(cases: Cases) -> Step:
    """How well a portable radio gets the station, which tells of the field and not of the set."""

    def chance_over(field: float) -> Array:
        chances = expit(2 * decibels(cases.field / field) / _RADIO_DOUBT_DB)
        return (1 - _NOT_THE_FIELD) * chances + _NOT_THE_FIELD * chances[EXPECTED]

    is_clear = chance_over(_CLEAR_FIELD)
    is_there = chance_over(_LEAST_FIELD)
    chances = {"clear": is_clear, "hissing": is_there - is_clear, "absent": 1 - is_there}
    return _from_chances(cases, ORDINARY_RADIO, chances, effort=0.5)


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
    chances["no-change"] = _chance_of_none(chances)
    return _from_chances(cases, "touch-the-antenna", chances, effort=1)


def _dc_voltage(cases: Cases, doubt_db: float) -> Step:
    """A reading V is spread log-normally about the model's V₀: p ∝ exp(−z²/2), where z = ln(V/V₀)/ln(spread).

    The meter's last digit is added to both voltages.
    """
    centres = np.clip(np.log(cases.dc_voltage + LEAST_VOLTS), _DC_BINS[0], _DC_BINS[-1])
    z = (_DC_BINS.reshape(-1, 1, 1, 1) - centres) / np.log(_DC_SPREAD)
    bell = np.exp(-(z**2) / 2)
    rows = bell / bell.sum(axis=0) + _SLIP / len(_DC_BINS)
    reading = Reading(_likely_dc_voltage(cases, doubt_db), "V")
    return Step(DC_VOLTAGE, effort=1, answers=(), chances=rows / rows.sum(axis=0), reading=reading)


def _likely_dc_voltage(cases: Cases, doubt_db: float) -> Span:
    """What the sound set reads on either meter, in any field within that doubt of the expected one."""
    by_meter_and_field = cases.dc_voltage[SOUND_SET]
    is_within_doubt = np.abs(OFFSETS_DB) <= round(doubt_db)
    likely = by_meter_and_field[:, is_within_doubt]
    return Span(float(likely.min()), float(likely.max()))


def _on_the_windings(cases: Cases, schema: Schema, ohms: WindingOhms) -> Iterator[Step]:
    whole = {Fault.COIL_OPEN: Sign("open", _BY_METER)}
    lies_across_the_coil = schema.is_parallel_tuned or schema.has_separate_coils
    if lies_across_the_coil and ohms.whole.low > 2 * OHMS_RESOLUTION:
        whole[Fault.CAPACITOR_SHORTED] = Sign("too-low", _BY_EAR)
    yield _step(cases, "coil-resistance", whole, effort=2, reading=Reading(ohms.whole, "ohm"))

    joints = {Fault.TAP_OPEN: Sign("open", _BY_METER), Fault.SLIDER_OPEN: Sign("open", _BY_METER)}
    yield _step(cases, TAP_RESISTANCE, joints, effort=2, reading=Reading(_span_of_every_tap(ohms), "ohm"))


def _span_of_every_tap(ohms: WindingOhms) -> Span:
    """It takes in a second winding too. With no fixed tap, a contact may be anywhere on the coil."""
    spans = list(ohms.taps.values())
    if ohms.second:
        spans.append(ohms.second)
    if not spans:
        return Span(0.0, ohms.whole.high)
    return Span(min(span.low for span in spans), max(span.high for span in spans))


def _on_the_other_parts(cases: Cases, drop: Span, ground_within_reach: float) -> Iterator[Step]:
    diode = {
        Fault.DIODE_OPEN: Sign("open", _BY_METER),
        Fault.DIODE_SHORTED: Sign("shorted", _BY_METER),
        Fault.DIODE_SILICON: Sign("too-high", _BY_METER),
    }
    yield _step(cases, "diode-both-ways", diode, effort=2.5, reading=Reading(drop, "V"))
    vanes = {Fault.CAPACITOR_SHORTED: Sign("shorted", _BY_METER)}
    yield _step(cases, "capacitor-travel", vanes, effort=3, reading=Reading(_APART, "ohm"))
    leads = {
        Fault.GROUND_OPEN: Sign("ground-broken", _BY_EAR * ground_within_reach),
        Fault.ANTENNA_OPEN: Sign("antenna-broken", _BY_EAR),
    }
    yield _step(cases, "lead-resistance", leads, effort=3, reading=Reading(_JOINED, "ohm"))
    leak = {Fault.ANTENNA_SHORTED: Sign("leaking", _BY_METER)}
    yield _step(cases, "antenna-to-ground", leak, effort=2, reading=Reading(_APART, "ohm"))
