"""Each fault is put into random designs, and the tests are answered as that set would answer them."""

import random
from dataclasses import replace
from functools import cache

import pytest

from antdesigner import Design, Ground, Receiver, Signal, TuningCoil, Wire, evaluate
from antdesigner.analysis.check.checkup import checkup_of
from antdesigner.analysis.check.faults import Fault
from antdesigner.analysis.check.inquiry import Inquiry
from antdesigner.analysis.check.symptoms import Symptom
from antdesigner.design.named_sets import named_set
from antdesigner.report.check.outcome import design_remarks, outcome
from tests.analysis.check.builder import Builder, each_faulty_set, named, random_design

SEEDS = range(16)
GARDEN = Wire(shape="inverted-l", height=6, span=15, set_height=1)


@cache
def checkup(seed):
    return checkup_of(random_design(seed), 0)


@cache
def builders(has_sharp_eyes):
    made = []
    for seed in SEEDS:
        draw = random.Random(seed)
        for faulty in each_faulty_set(checkup(seed)):
            off_by_db = draw.uniform(-1, 1) * checkup(seed).station.doubt_db
            made.append(Builder(checkup(seed), faulty, off_by_db, draw.choice([1e6, 10e6]), has_sharp_eyes))
    return made


@pytest.mark.parametrize(("has_meter", "has_sharp_eyes"), [(True, True), (True, False), (False, True)])
def test_every_fault_is_found_within_eight_steps(has_meter, has_sharp_eyes):
    faulty = [each for each in builders(has_sharp_eyes) if each.fault != "no-fault"]
    ends = [each.checks(has_meter) for each in faulty]
    assert {each.fault for each in faulty} == {each.value for each in Fault} - {"no-fault"}
    assert [each.fault for each, end in zip(faulty, ends, strict=True) if each.fault not in named(end)] == []
    assert max(end.steps_done for end in ends) <= 8
    assert has_meter or not any(step.needs_meter for end in ends for step, _ in end.history)
    alone = sum(len(end.group) == 1 for end in ends) / len(ends)
    steps = sum(end.steps_done for end in ends) / len(ends)
    print(f"\n{len(ends)} faulty sets: {alone:.0%} named alone, in {steps:.1f} steps on average", end="")
    assert alone > 2 / 3


def test_a_sound_set_is_never_blamed_for_a_fault():
    ends = [each.checks() for each in builders(True) if each.fault == "no-fault"]
    assert len(ends) == len(SEEDS) and all(outcome(end).is_sound for end in ends)


def first_set(**changes):
    signal = Signal(frequency=1e6, power=10e3, distance=15e3)
    return checkup_of(Design(signal=signal, antennas=(GARDEN,), receiver=replace(named_set(), **changes)), 0)


def builder_with(checked, fault, **how):
    return Builder(checked, [each for each in each_faulty_set(checked) if each.fault.value == fault][-1], **how)


def test_a_sound_set_in_a_field_far_weaker_than_we_thought_is_told_so():
    end = builder_with(first_set(), "no-fault", off_by_db=-45).checks()
    found = outcome(end)
    assert end.symptom is Symptom.SILENCE and found.is_sound and "too weak here" in found.heading


def test_a_station_that_an_ordinary_radio_gets_clearly_may_still_be_too_weak():
    builder = builder_with(first_set(), "no-fault", off_by_db=-38)
    end = builder.checks(symptom=Symptom.SILENCE)
    assert builder.answer(builder.checkup.step("ordinary-radio")) == "clear" and named(end)[0] == "no-fault"
    assert builder.field / 3 < end.weaker_field < 3 * builder.field


@pytest.mark.parametrize("name", ["ferrite-kit", "tapped-coil", "oatmeal-box"])
def test_a_silent_set_that_passes_every_test_is_given_a_field_in_which_it_would_be_silent(name):
    wire = replace(GARDEN, set_height=4, ground=Ground(kind="radiator"))
    design = Design(
        signal=Signal(frequency=1010e3, power=5e3, distance=13e3), antennas=(wire,), receiver=named_set(name)
    )
    inquiry = Inquiry.begun(checkup_of(design, 0), Symptom.SILENCE)
    answers = {"dc-voltage": 2e-4, "ordinary-radio": "clear", "touch-the-antenna": "no-change"}
    while inquiry.steps_done < 8 or not outcome(inquiry).is_sound:
        step = inquiry.next_step if inquiry.steps_done < 8 else inquiry.telling_step
        inquiry = inquiry.answering(step, answers.get(step.name, "as-expected"))
        assert inquiry.steps_done < 8 or "no-fault" in named(inquiry)
    found = outcome(inquiry)
    print(f"\n{name}: {inquiry.steps_done} tests", end="")
    assert "too weak here" in found.heading
    weaker = replace(design, signal=Signal(frequency=1010e3, field_strength=found.field))
    assert evaluate(weaker).antennas[0].receiver.loudness == "inaudible"


def test_a_reading_that_no_station_could_give_stops_the_check():
    begun = Inquiry.begun(first_set(), Symptom.HUM)
    mains, strong = (begun.answering(begun.checkup.step("dc-voltage"), volts) for volts in (-120.0, 6.0))
    assert mains.next_step is None and "touch neither the set nor its wires" in outcome(mains).text
    assert strong.next_step is not None


def test_faults_that_no_test_by_hand_tells_apart_are_given_with_the_test_that_would():
    end = builder_with(first_set(), "diode-open").checks(has_meter=False)
    assert {"diode-open", "diode-shorted"} <= set(named(end))
    assert end.telling_step.needs_meter and "needs a multimeter" in outcome(end).text


def test_a_test_that_is_passed_over_changes_nothing_and_is_not_asked_again():
    begun = Inquiry.begun(first_set(), Symptom.SILENCE)
    passed = begun.answering(begun.next_step, None)
    assert [each.fault for each in passed.suspects] == [each.fault for each in begun.suspects]
    assert passed.steps_done == 0 and passed.next_step.name != begun.next_step.name


def test_the_slider_set_with_an_unsanded_track_and_an_earth_in_a_flowerpot():
    coil = TuningCoil(former_diameter=0.045, turns=200, wire_diameter=4e-4)
    checked = first_set(circuit="slider", coil=coil)
    unsanded = builder_with(checked, "slider-open").checks(has_meter=False)
    assert named(unsanded) == ["slider-open"] and unsanded.steps_done <= 3
    flowerpot = builder_with(checked, "ground-open").goes_on(unsanded.after_mending()._replace(has_meter=False))
    assert named(flowerpot) == ["ground-open"]


def test_the_toilet_roll_set_that_a_capacitor_silenced():
    coil = TuningCoil(former_diameter=0.042, turns=95, wire_diameter=4e-4, pitch=1e-3)
    receiver = Receiver(circuit="fixed", coil=coil, diode="1N4002", phones="amplifier", wiring="direct")
    signal = Signal(frequency=1310e3, power=5e3, distance=10e3)
    design = Design(signal=signal, antennas=(GARDEN,), receiver=receiver)
    end = builder_with(checkup_of(design, 0), "capacitor-far-out").checks(False, Symptom.SILENCE)
    assert named(end)[0] == "capacitor-far-out"
    as_built = replace(design, receiver=replace(receiver, stray_capacitance=10e-9))
    assert "cannot tune to 1310 kHz" in design_remarks(checkup_of(as_built, 0))[0]


def test_the_kit_that_only_hums_on_a_tap_with_plastic_pipes():
    on_a_tap = Ground(kind="radiator")
    indoors = Wire(shape="inverted-l", height=2.4, span=5, set_height=1, surroundings="room", ground=on_a_tap)
    design = Design(signal=Signal(power=50e3, distance=20e3), antennas=(indoors,), receiver=named_set("oatmeal-box"))
    begun = Inquiry.begun(checkup_of(design, 0), Symptom.HUM, has_meter=False)
    assert begun.suspects[0].fault is Fault.GROUND_OPEN
    end = builder_with(begun.checkup, "ground-open", has_sharp_eyes=False).goes_on(begun)
    assert named(end) == ["ground-open"] and end.steps_done <= 4
