from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from pytest import approx

from antdesigner import Design, Loop, Receiver, Signal, evaluate
from antdesigner.analysis.compare.assess import assess
from antdesigner.analysis.findings import Concern
from antdesigner.analysis.improve.advice import advise, best_few
from antdesigner.analysis.improve.coverage import coverage
from antdesigner.analysis.improve.windings import with_real_windings
from antdesigner.analysis.listen.selectivity import selectivity
from antdesigner.analysis.signal_path.roles import can_be_built
from antdesigner.design.antennas.ground import Ground
from antdesigner.design.antennas.wire import Wire
from antdesigner.design.inputs.catalogue import SETS
from antdesigner.design.named_sets import named_set
from antdesigner.report.advice import advice_text, advised_change, quiet_line
from antdesigner.report.changes import change_text
from antdesigner.report.tuning import coverage_text
from antdesigner.report.warnings import warning_text
from tests.analysis.improve.advising import level
from tests.helpers import alone, designs, example


@pytest.mark.parametrize("index", [0, 1])
def test_each_gain_is_that_of_the_changed_design(index):
    advice = advise(example(), index).gains
    gains = [each.gain_db for each in advice]
    assert len(gains) > 1
    assert gains == approx([level(each.change.after, index) - level(example(), index) for each in advice], abs=1e-6)
    order = [(each.is_mend, not each.doubt_db, each.gain_db) for each in advice]
    assert order == sorted(order, reverse=True)


def test_on_a_rod_radials_help_and_thicker_wire_does_not():
    advice_list = advise(replace(example(), receiver=None), 0)
    assert advice_text(advice_list.gains[0]).startswith("4 ground wires (radials) 10 m long, buried 10 cm deep: +")
    assert "thicker wire, 2 mm" in quiet_line(advice_list)
    assert any(
        advised_change(each, True).startswith("The wire 6 ft higher")
        for each in advise(example(), 0, imperial=True).gains
    )


def test_the_best_few_are_of_antenna_ground_and_set_and_an_estimate_does_not_lead():
    gains = advise(example(), 0).gains
    assert {each.part for each in best_few(gains, 3)} == {"antenna", "ground", "set"}
    assert gains[0].doubt_db == 0


def test_a_small_frame_is_told_the_turns_that_keep_the_band():
    frame = Loop(width=0.6096, turns=8)
    design = Design(signal=Signal(frequency=6e5), antennas=(frame,), receiver=Receiver())
    first = advise(design, 0).gains[0]
    assert first.change.after == coverage(design, design.receiver, 0).better.after
    assert 12 <= first.change.new.turns <= 14 and not first.narrower_range


def test_above_self_resonance_only_the_way_back_is_advised():
    design = Design(signal=Signal(frequency=1e6), antennas=(Loop(turns=150),), receiver=Receiver())
    offered = advise(design, 0).offered
    assert offered and all(each.change.new.turns < 30 for each in offered)


def test_a_loop_that_cannot_tune_is_told_to_be_rewound():
    first = advise(
        Design(signal=Signal(frequency=6e5, field_strength=0.03), antennas=(Loop(turns=4),), receiver=Receiver()), 0
    ).gains[0]
    assert "turns instead of 4" in advised_change(first)
    assert evaluate(first.change.after).antennas[0].receiver.tunes


@settings(max_examples=40)
@given(designs(whole_range=False))
def test_any_advice_gives_its_gain_and_no_warning_that_it_did_not_state(design):
    before = evaluate(design).antennas[0]
    known = {each.concern for each in assess(design).antennas[0].warnings}
    for advice in advise(design, 0).gains:
        after = assess(advice.change.after).antennas[0]
        assert after.receiver.sound_level_db - before.receiver.sound_level_db == approx(advice.gain_db, abs=1e-6)
        assert advice.gain_db >= 1 and (after.receiver.tunes or "still off tune" in advised_change(advice))
        for new in (each for each in after.warnings if each.concern not in known):
            words = "harm your ears" if new.concern is Concern.TOO_LOUD else warning_text(new).rstrip(".")
            assert words in advised_change(advice)


@settings(max_examples=25)
@given(designs(whole_range=False))
def test_any_design_gets_finite_tuning(design):
    covered = coverage(design, design.receiver, 0)
    assert 0 < covered.low <= covered.high
    assert all(np.isfinite(each).all() for each in selectivity(design, design.receiver, 0))


def test_the_offered_turns_do_tune_both_ends_of_the_band():
    design = example("turns-for-the-band")
    covered = coverage(design, design.receiver, 0)
    assert "11 turns instead of 7" in coverage_text(covered) and "all of medium wave" in coverage_text(covered)
    assert not alone(design.antennas[0], 530e3, receiver=design.receiver).receiver.tunes
    assert all(alone(covered.better.new, each, receiver=design.receiver).receiver.tunes for each in (530e3, 1700e3))


def test_too_much_fixed_capacitance_is_named():
    assert "under 28.2 pF" in coverage_text(coverage(example(), example().receiver, 1))


def test_a_wires_coil_is_offered_for_long_wave():
    design = example().edited(("signal", "frequency"), 198e3)
    better = coverage(design, design.receiver, 0).better
    assert all(
        alone(design.antennas[0], each, receiver=better.after.receiver).receiver.tunes for each in (149e3, 283e3)
    )


def test_a_loops_response_is_that_of_one_tuned_circuit():
    bandwidth = evaluate(example()).antennas[1].receiver.bandwidth_hz
    rejection = selectivity(example(), example().receiver, 1).rejection_db
    assert rejection == approx(
        [10 * np.log10(1 + (2 * offset / bandwidth) ** 2) for offset in (9e3, 10e3, 50e3)], abs=0.3
    )


def test_looser_coupling_is_sharper_and_quieter():
    trade = selectivity(example(), example().receiver, 0)
    assert (np.diff(trade.bandwidths) > 0).all() and (np.diff(trade.levels) > 0).all()


def test_a_hung_wire_is_told_to_raise_its_far_end_and_to_shorten_its_lead():
    wire = Wire(
        shape="path", set_height=1, points=[(12, 0, 2), (25, 5, 1)], ground=Ground(kind="radiator", lead_length=25)
    )
    advice_list = advise(Design(antennas=(wire,)), 0)
    assert "The far end raised to 3 m" in map(advised_change, advice_list.gains)
    tried = [*(each.change for each in advice_list.gains), *advice_list.no_gain]
    assert ("The wire to the pipe shortened to 1 m", "ground") in [(change_text(each), each.part) for each in tried]


@pytest.mark.parametrize("name", SETS)
@pytest.mark.parametrize("antenna", [Wire.starter(), Loop.starter()], ids=["wire", "loop"])
def test_advice_on_a_set_that_can_be_built_leaves_one_that_can(name, antenna):
    design = with_real_windings(Design(antennas=(antenna,), receiver=named_set(name)))
    gains = advise(design, 0).gains
    assert gains and all(can_be_built(each.change.after) for each in gains)


@pytest.mark.parametrize("circuit", ["slider", "fixed"])
def test_a_loop_is_told_of_its_capacitor_whatever_the_circuit_on_a_wire(circuit):
    receiver = replace(named_set(), circuit=circuit, capacitor_max=100e-12)
    design = Design(antennas=(Loop.starter(),), receiver=receiver)
    said = warning_text(coverage(design, receiver, 0).obstacle)
    assert "capacitor" in said and "slider" not in said
