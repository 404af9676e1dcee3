import math
import re
from dataclasses import replace

import pytest
from hypothesis import given, settings
from pytest import approx

from antdesigner import Design, Ground, InputError, Loop, Signal, Station, Stations, Wire, evaluate
from antdesigner.analysis.check.cases import EXPECTED
from antdesigner.analysis.check.checkup import checkup_of
from antdesigner.analysis.check.inquiry import Inquiry
from antdesigner.analysis.check.symptoms import Symptom
from antdesigner.design.inputs.catalogue import PHONES
from antdesigner.design.named_sets import named_set
from antdesigner.formats.json_check import check_json
from antdesigner.report.check.outcome import outcome
from antdesigner.report.check.steps import worded_steps
from antdesigner.report.check.summary import check_text
from tests.helpers import designs, needs, ngspice

WIRE = Wire(shape="inverted-l", height=6, span=15, set_height=1)
NO_GROUND = replace(WIRE, ground=Ground(kind="none"))
SOLDERED = replace(named_set(), antenna_turns=25, diode_turns=25)


def design_with(receiver=SOLDERED, field=0.02, antenna=WIRE):
    return Design(signal=Signal(frequency=1e6, field_strength=field), antennas=(antenna,), receiver=receiver)


def span(design, name):
    return checkup_of(design, 0).step(name).reading.span


def dc_with(design, fault):
    suspects = Inquiry.begun(checkup_of(design, 0)).suspects
    return next(each.dc_voltage for each in suspects if each.fault.value == fault)


def test_a_coils_range_holds_the_wire_tables_resistance():
    """24 AWG copper has 25.67 Ω in 1000 ft at 20 °C."""
    coil = SOLDERED.coil.edited(("wire_diameter",), 0.5106e-3)
    ohms = 25.67 / 304.8 * math.pi * 0.0505 * 90
    checkup = checkup_of(design_with(replace(named_set(), coil=coil)), 0)
    low, high = checkup.step("coil-resistance").reading.span
    assert low < ohms < high < 2 * low
    assert list(checkup.ohms.taps) == [4, 8, 15, 25, 40, 60]
    assert all(low <= ohms * turn / 90 < high for turn, (low, high) in checkup.ohms.taps.items())


def test_a_loops_range_is_of_its_own_wire():
    ohms = 2.65e-8 * 4 * 12 / (math.pi * 0.25e-3**2)
    loop = Loop(width=1, turns=12, wire_diameter=0.5e-3, material="aluminium")
    low, high = span(design_with(named_set(), antenna=loop), "coil-resistance")
    assert math.sqrt(low * high) == approx(ohms, rel=0.02)


def test_the_diodes_ranges_hold_their_usual_drops_and_do_not_meet():
    germanium = span(design_with(), "diode-both-ways")
    silicon = span(design_with(replace(SOLDERED, diode="1N4148")), "diode-both-ways")
    assert germanium.low < 0.2 < 0.3 < germanium.high < silicon.low < 0.6 < silicon.high


def test_the_dc_range_is_as_wide_as_our_doubt_of_the_signal():
    def width(signal):
        design = replace(design_with(), signal=signal)
        low, high = span(design, "dc-voltage")
        assert low < evaluate(design).antennas[0].receiver.dc_voltage_v < high
        return high / low

    far = Signal(frequency=1e6, power=50e3, distance=80e3)
    assert 2 < width(Signal(frequency=1e6, field_strength=5e-3)) < width(far)
    assert width(Signal(frequency=1e6, field_strength=5e-3)) < width(Signal(frequency=1e6))


def test_a_cheap_meter_loads_a_silicon_diode_with_no_resistor_as_a_divider_would():
    """In the square law the diode is a source behind nVt/Is, here 18 MΩ, and the earpiece leaks through 100 MΩ."""
    checkup = checkup_of(design_with(replace(SOLDERED, diode="1N4148", load=None), field=1e-5), 0)
    usual, cheap = checkup.cases.dc_voltage[0, :, EXPECTED]
    source = 1 / (2.52e-9 / (1.752 * 0.02586) + 1e-8)
    assert cheap / usual == approx((1e6 / (1e6 + source)) / (10e6 / (10e6 + source)), rel=0.02)


@needs("ngspice")
@pytest.mark.parametrize(
    ("fault", "antenna", "changes", "field"),
    [
        ("ground-open", NO_GROUND, {}, 3e-3),
        ("ground-open", NO_GROUND, {}, 0.05),
        ("diode-silicon", WIRE, {"diode": "1N4148"}, 3e-3),
        ("diode-silicon", WIRE, {"diode": "1N4148"}, 0.05),
        ("wrong-bypass", WIRE, {"bypass_capacitance": 100e-9}, 3e-3),
        ("wrong-bypass", WIRE, {"bypass_capacitance": 1e-6}, 0.05),
    ],
)
def test_the_dc_with_a_fault_is_within_10_percent_of_ngspice(fault, antenna, changes, field, tmp_path):
    ours = dc_with(design_with(field=field), fault)
    theirs = ngspice(design_with(replace(SOLDERED, **changes), field, antenna), tmp_path)["dc_voltage_v"]
    print(f"\n{fault}, {theirs:.3g} V: {ours / theirs - 1:+.1%}", end="")
    assert theirs > 3e-4 and ours == approx(theirs, rel=0.1)


def test_with_a_list_the_set_is_tested_on_the_station_that_gives_most_dc():
    stations = (
        Station("Far", 700e3, 1e3, distance_m=90e3),
        Station("Near", 1200e3, 10e3, distance_m=5e3),
        Station("Nearer, but long wave", 198e3, 50e3, distance_m=2e3),
    )
    checkup = checkup_of(replace(design_with(named_set(), 1e-3), stations=Stations(list=stations)), 0)
    assert (checkup.station.name, checkup.station.design.signal.frequency) == ("Near", 1200e3)


def test_a_design_with_no_set_is_told_so():
    with pytest.raises(InputError, match="no set to check"):
        checkup_of(design_with(None), 0)


@pytest.mark.parametrize("phones", PHONES)
def test_no_meter_current_reaches_the_phones_and_no_test_uses_the_mains(phones):
    steps = worded_steps(checkup_of(design_with(SOLDERED.edited(("phones",), phones)), 0))
    driven = [each for each in steps if each.needs_meter and each.name not in ("dc-voltage", "antenna-to-ground")]
    assert len(driven) == 5 and all(re.match(r"Take the \w+ off the set", each.how) for each in driven)
    told_to_do = " ".join(each.how for each in steps).replace("far from every power line and mains cable", "")
    assert not re.search("mains|socket|outlet", told_to_do)


@settings(max_examples=25)
@given(designs())
def test_any_design_can_be_checked_in_finite_numbers_and_whole_sentences(design):
    checkup = checkup_of(design, 0)
    inquiry = Inquiry.begun(checkup, Symptom.SILENCE).answering(checkup.step("dc-voltage"), 0.01)
    data = check_json(inquiry)
    assert sum(each["chance"] for each in data["suspects"]) == approx(1)
    assert all(0 <= each["dc_voltage_v"] < math.inf for each in data["suspects"])
    readings = [each for each in data["steps"] if "unit" in each]
    assert readings and all(0 <= each["low"] <= each["high"] < math.inf for each in readings)
    assert not re.search(r"\b(nan|inf|None)\b|[{}]", check_text(inquiry) + outcome(inquiry).text)
    for step, words in zip(checkup.steps, worded_steps(checkup), strict=True):
        assert set(words.answers) == set(step.answers)
