"""Short design files that a beginner might write, and what they must be told."""

import math
import re
from dataclasses import replace

import pytest
from pytest import approx

from antdesigner import Station, Stations, evaluate
from antdesigner.analysis.compare.assess import assess
from antdesigner.analysis.findings import Concern
from antdesigner.analysis.listen.on_the_dial import tuned_to
from antdesigner.analysis.listen.stations import rank
from antdesigner.design.file.reader import loads
from antdesigner.design.first_design import Answers, design_for, wire_for
from antdesigner.design.inputs.catalogue import SETS
from antdesigner.design.named_sets import named_set
from antdesigner.report.ears import tuning_past_warnings
from antdesigner.report.table import AGAINST_THE_BEST, table_rows
from antdesigner.report.verdict import verdict
from antdesigner.report.warnings import all_warnings

W = 'wire = [{height = "10 m"}]\n'
L = 'shape = "inverted-l", height = "3 m", span = "15 m"'
FIXED_CAPACITOR = 'capacitor_min = "120 pF", capacitor_max = "120 pF"'


def on_w(receiver):
    return loads(f"{W}receiver = {{{receiver}}}")


def concerns(design, index=0):
    return [each.concern for each in assess(design).antennas[index].warnings]


def first_warning(design):
    return all_warnings(assess(design), None)[0]


def test_a_fixed_coil_with_a_nanofarad_of_strays_is_off_tune():
    design = on_w('circuit = "fixed", stray_capacitance = "1 nF"')
    result = assess(design)
    assert result.antennas[0].receiver.tuning_range_hz == approx((315e3, 315e3), rel=0.02)
    assert "off tune at 909 kHz" in verdict(design, result).headline


@pytest.mark.parametrize("circuit", ["slider", "fixed"])
def test_a_set_with_no_knob_says_that_its_capacitor_is_left_out_and_how_to_enter_it(circuit):
    warning = first_warning(on_w(f'circuit = "{circuit}", {FIXED_CAPACITOR}'))
    assert "has no capacitor, so the 120 pF is left out" in warning
    strays = re.search(r"set the stray capacitance to (\d+ pF)", warning)[1]
    mended = on_w(f'circuit = "{circuit}", {FIXED_CAPACITOR}, stray_capacitance = "{strays}"')
    assert Concern.CAPACITOR_IGNORED not in concerns(mended)
    found = assess(mended).antennas[0]
    farads = 120e-12 + 15e-12 - 1 / (2 * math.pi * 909e3 * found.reactance_ohm)
    assert found.receiver.tuning_range_hz[0] == approx(1 / (2 * math.pi * math.sqrt(240e-6 * farads)), rel=0.03)


def test_a_capacitor_that_is_used_or_merely_carried_along_brings_no_warning():
    designs = [
        on_w('circuit = "slider"'),
        on_w(f'circuit = "tapped", {FIXED_CAPACITOR}'),
        loads(f'loop = [{{width = "1 m", turns = 9}}]\nreceiver = {{circuit = "slider", {FIXED_CAPACITOR}}}'),
        *(replace(loads(W), receiver=named_set(name).edited(("circuit",), "slider")) for name in SETS),
        replace(design_for(Answers(place="frame", kit="oatmeal-box")), antennas=(wire_for(Answers()),)),
    ]
    assert [each for each in designs if Concern.CAPACITOR_IGNORED in concerns(each)] == []


def test_a_microfarad_across_the_phones_is_named_first():
    design = on_w('phones = "magnetic", wiring = "direct", bypass_capacitance = "1 uF"')
    words = "The 1 µF bypass capacitor drains the sound away, and costs 33 dB. Use 1 nF in its place."
    assert first_warning(design).endswith(words)
    assert verdict(design, assess(design)).detail.startswith(words)


@pytest.mark.parametrize(
    "receiver",
    [
        'phones = "magnetic", wiring = "direct", bypass_capacitance = "4.7 nF"',
        'phones = "earbuds", wiring = "direct", bypass_capacitance = "100 nF"',
        'phones = "magnetic", wiring = "padded", bypass_capacitance = "1 uF"',
    ],
)
def test_a_bypass_that_is_a_higher_impedance_than_the_phones_or_is_not_used_is_let_be(receiver):
    assert Concern.BYPASS_TOO_LARGE not in concerns(on_w(receiver))


def test_seven_turns_of_tube_are_told_to_use_thinner_wire():
    design = on_w('circuit = "tapped", coil = {turns = 7, wire_diameter = "1/4 in", former_diameter = "69 mm"}')
    remedy = verdict(design, assess(design)).detail
    turns, wire = re.fullmatch(r"Use more turns: (\d+) on the coil, with ([\d.]+) mm wire\.", remedy).groups()
    assert int(turns) * float(wire) < 2.5 * 69
    mended = on_w(
        f'circuit = "tapped", coil = {{turns = {turns}, wire_diameter = "{wire} mm", former_diameter = "69 mm"}}'
    )
    assert assess(mended).antennas[0].receiver.tunes


@pytest.mark.parametrize("frequency", ["600 kHz", "909 kHz", "1400 kHz"])
def test_no_ground_is_not_called_better_than_a_rod(frequency):
    wires = (
        f'wire = [{{name = "Rod", {L}, ground = {{kind = "rod"}}}}, {{name = "Bare", {L}, ground = {{kind = "none"}}}}]'
    )
    design = loads(f'{wires}\nsignal = {{frequency = "{frequency}"}}')
    result = assess(design)
    rod, bare = result.antennas
    assert bare.available_power_w > rod.available_power_w
    assert result.best == "Rod" == evaluate(loads(f"{wires}\nreceiver = {{}}")).best
    assert verdict(design, result).headline.startswith("Rod delivers")
    assert "; Rod delivers" in verdict(design, result, chosen=1).headline
    against = next(each.cells for each in table_rows(result, None) if each.label == AGAINST_THE_BEST)
    assert against[0] == "0 dB" and against[1].startswith("−")
    assert any(each.startswith("Bare: No set can take all this power") for each in all_warnings(result, None))
    assert concerns(design) == []


def test_it_is_the_small_capacitance_that_counts_and_not_the_grounds_name():
    assert Concern.POWER_OUT_OF_REACH in concerns(loads('wire = [{height = "3 m", ground = {kind = "perfect"}}]'))
    assert Concern.POWER_OUT_OF_REACH not in concerns(loads(W))


def beside_a_mast(phones):
    return loads(f'{W}signal = {{field_strength = "1 V/m"}}\nreceiver = {{phones = "{phones}", transformer = true}}')


def test_111_db_in_the_phones_brings_a_warning_for_the_ears():
    design = beside_a_mast("magnetic")
    design = design.edited(("signal", "field_strength"), 10 ** ((111 - level_of(design)) / 20))
    assert level_of(design) == approx(111, abs=0.5)
    assert re.search("At 11[01] dB.* could harm your ears.* resistor", first_warning(design))
    assert "harm your ears" in verdict(design, assess(design)).detail


def level_of(design):
    return assess(design).antennas[0].receiver.sound_level_db


@pytest.mark.parametrize("field", [0.03, 0.06, 0.12, 0.24])
def test_the_warning_starts_at_nioshs_85_db(field):
    design = on_w("").edited(("signal", "field_strength"), field)
    assert (Concern.TOO_LOUD in concerns(design)) == (level_of(design) >= 85)


@pytest.mark.parametrize(("level", "is_warned"), [(84.5, False), (85.5, True)])
def test_half_a_decibel_either_side_of_85_decides_the_warning(level, is_warned):
    trial_field = 0.1
    trial = on_w("").edited(("signal", "field_strength"), trial_field)
    design = trial.edited(("signal", "field_strength"), trial_field * 10 ** ((level - level_of(trial)) / 20))
    assert level_of(design) == approx(level, abs=0.2)
    assert (Concern.TOO_LOUD in concerns(design)) == is_warned


def test_an_amplifiers_input_is_no_ear():
    design = beside_a_mast("amplifier")
    assert level_of(design) > 111 and Concern.TOO_LOUD not in concerns(design)


def test_a_station_that_is_only_tuned_past_brings_the_warning_too():
    stations = Station("Far", 1400e3, 1e3, distance_m=3e4), Station("Next door", 700e3, 5e4, distance_m=2e3)
    design = tuned_to(replace(on_w(""), stations=Stations(list=stations)), 0)
    assert Concern.TOO_LOUD not in concerns(design)
    assert "Next door could harm your ears" in verdict(design, assess(design), rank(design)).detail
    assert re.match("You may tune past Next door.* resistor", tuning_past_warnings(design, rank(design))[0])
    for quiet in design.edited(("receiver", "phones"), "amplifier"), replace(design, receiver=None):
        assert tuning_past_warnings(quiet, rank(quiet)) == {}
