"""Spans of frequency and shares of loss, against their definitions."""

import math

from pytest import approx

from antdesigner import Design, Receiver, Signal, Wire
from antdesigner.analysis.bands import band_of
from antdesigner.analysis.listen.selectivity import selectivity
from antdesigner.analysis.signal_path import budget
from antdesigner.design.named_sets import named_set


def test_far_from_both_bands_the_band_is_the_octave_round_the_frequency():
    band = band_of(6e6)
    assert band.high / band.low == approx(2)
    assert math.sqrt(band.low * band.high) == approx(6e6)


def test_the_response_is_drawn_equally_far_to_each_side_of_the_station():
    design = Design(signal=Signal(frequency=1e6), antennas=(Wire(),), receiver=named_set())
    frequencies = selectivity(design, design.receiver, 0).frequencies
    assert (frequencies[0], frequencies[-1]) == approx((940e3, 1060e3))


def test_a_tuner_that_takes_half_the_power_counts_as_much_as_the_whole_antenna(monkeypatch):
    """So 40 Ω of antenna make 80 Ω in all. Without the ground's 30 Ω, the power is 80/50 times as great."""
    monkeypatch.setattr(budget, "_attainable", lambda *arguments: {"ground": 0.0, "tuner": 0.0})
    half_db = 10 * math.log10(0.5)
    gains = budget._power_gains(Wire(), Receiver(), {"ground": 30.0, "wire": 10.0}, half_db, 1e6)
    assert gains == approx({"ground": 80 / 50, "tuner": 2})
