from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from pytest import approx

from antdesigner import Design, Loop, Receiver, Signal, evaluate
from antdesigner.analysis.improve.advice import advise
from antdesigner.analysis.improve.coverage import coverage
from antdesigner.analysis.listen.selectivity import selectivity
from antdesigner.report.advice import advice_text, advised_change
from antdesigner.report.tuning import coverage_text
from tests.helpers import alone, designs, example


def level(design, index=0):
    return evaluate(design).antennas[index].receiver.sound_level_db


@pytest.mark.parametrize("index", [0, 1])
def test_each_gain_is_that_of_the_changed_design(index):
    advice = advise(example(), index)
    gains = [each.gain_db for each in advice]
    assert gains == approx([level(each.proposal.after, index) - level(example(), index) for each in advice], abs=1e-6)
    assert gains == sorted(gains, reverse=True)


def test_on_a_rod_radials_help_and_thicker_wire_does_not():
    texts = [advice_text(each) for each in advise(replace(example(), receiver=None), 0)]
    assert texts[0].startswith("Four 10 m buried radials: +")
    assert "Thicker wire, 2 mm: no audible gain" in texts
    assert any(advised_change(each, True) == "6 ft higher" for each in advise(example(), 0, imperial=True))


def test_a_loop_that_cannot_tune_is_told_to_be_rewound():
    first = advise(
        Design(signal=Signal(frequency=6e5, field_strength=0.03), antennas=(Loop(turns=4),), receiver=Receiver()), 0
    )[0]
    assert "turns instead of 4" in advised_change(first)
    assert evaluate(first.proposal.after).antennas[0].receiver.tunes


@settings(max_examples=25)
@given(designs(whole_range=False))
def test_any_design_gets_finite_advice_and_tuning(design):
    assert np.isfinite([each.gain_db for each in advise(design, 0)]).all()
    covered = coverage(design, design.receiver, 0)
    assert 0 < covered.low <= covered.high
    assert all(np.isfinite(each).all() for each in selectivity(design, design.receiver, 0))


def test_the_offered_turns_do_tune_both_ends_of_the_band():
    design = example("turns-for-the-band")
    covered = coverage(design, design.receiver, 0)
    assert "With 11 turns" in coverage_text(covered) and "all of medium wave" in coverage_text(covered)
    assert not alone(design.antennas[0], 530e3, receiver=design.receiver).receiver.tunes
    assert all(alone(covered.better.new, each, receiver=design.receiver).receiver.tunes for each in (530e3, 1700e3))


def test_too_much_fixed_capacitance_is_named():
    assert "under 28.2 pF" in coverage_text(coverage(example(), example().receiver, 1))


def test_a_wires_coil_is_offered_for_long_wave():
    design = example().edited(("signal", "frequency"), 198e3)
    better = coverage(design, design.receiver, 0).better
    assert all(alone(design.antennas[0], each, receiver=better.receiver).receiver.tunes for each in (149e3, 283e3))


def test_a_loops_response_is_that_of_one_tuned_circuit():
    bandwidth = evaluate(example()).antennas[1].receiver.bandwidth_hz
    rejection = selectivity(example(), example().receiver, 1).rejection_db
    assert rejection == approx(
        [10 * np.log10(1 + (2 * offset / bandwidth) ** 2) for offset in (9e3, 10e3, 50e3)], abs=0.3
    )


def test_looser_coupling_is_sharper_and_quieter():
    trade = selectivity(example(), example().receiver, 0)
    assert (np.diff(trade.bandwidths) > 0).all() and (np.diff(trade.levels) > 0).all()
