"""The sentence, the table, the budget and the station list tell one story."""

import math
import re
from dataclasses import replace

from hypothesis import given
from pytest import approx

from antdesigner.analysis.compare.assess import assess
from antdesigner.analysis.compare.cross_checks import cross_checks
from antdesigner.analysis.compare.set_findings import shorting_capacitance
from antdesigner.analysis.findings import OUT_OF_RANGE, any_of
from antdesigner.analysis.listen.on_the_dial import following_the_list
from antdesigner.analysis.listen.stations import rank
from antdesigner.design.antennas.ground import Ground
from antdesigner.design.antennas.wire import Wire
from antdesigner.design.model import Design, Stations
from antdesigner.design.named_sets import named_set
from antdesigner.design.receiver import Receiver
from antdesigner.design.station import Station
from antdesigner.report.summary import comparison_text
from antdesigner.report.table import LOSSES, table_rows
from antdesigner.report.verdict import verdict
from tests.helpers import alone, designs, example


def row(result, label):
    return next(each.cells for each in table_rows(result, None) if each.label == label)


def test_the_verdict_and_the_table_flag_the_antennas_largest_resistance_that_is_a_loss():
    design = example()
    result = assess(design)
    assert verdict(design, result).detail == "Garden wire loses most in the ground."
    assert [cell.split()[0] for cell in row(result, LOSSES)] == ["ground", "wire"]
    assert "Worst loss" not in comparison_text(design, result, cross_checks(design))


def test_the_chosen_antenna_leads_and_the_better_one_follows_with_its_gain():
    design = example()
    result = assess(design)
    wire, frame = result.antennas
    gain = int(wire.receiver.sound_level_db) - int(frame.receiver.sound_level_db)
    headline, detail = verdict(design, result, chosen=1)
    assert re.fullmatch(rf"Indoor frame delivers .*, and sounds .*; Garden wire is {gain} dB louder\.", headline)
    assert detail == "Indoor frame loses most in its wire."
    assert verdict(design, result, chosen=0) == verdict(design, result)
    no_set = replace(design, receiver=None)
    assert re.search(
        r"; Garden wire delivers \d+× the power of Indoor", verdict(no_set, assess(no_set), chosen=1).headline
    )


def test_a_chosen_antenna_that_is_off_tune_leads_with_its_own_remedy():
    design = example().with_antenna(1, replace(example().antennas[1], turns=2))
    headline, detail = verdict(design, assess(design), chosen=1)
    assert headline.startswith("Indoor frame is off tune") and "; Garden wire is in tune, and sounds" in headline
    assert re.match(r"Use more turns: \d+ on the loop", detail)


def test_radiation_is_never_flagged_as_a_loss():
    """A quarter wave has 36 Ω of radiation, so a ground of 9 Ω takes a fifth."""
    wire = Wire(name="Mast", height=79, wire_diameter=0.02, ground=Ground(kind="measured", resistance=9))
    design = Design(antennas=(wire,))
    result = assess(design)
    assert result.antennas[0].dominant_loss == "radiation"
    assert re.fullmatch(r"ground (19|20|21) %", row(result, LOSSES)[0])
    assert "loses most in the ground, but radiation is its largest" in verdict(design, result).detail


def test_the_carrier_is_a_stage_of_its_own_and_never_the_worst():
    tuned = alone(Wire(shape="inverted-l"), field=0.03, receiver=Receiver()).receiver
    assert tuned.dc_voltage_v > 2
    assert tuned.budget_db["carrier"] == approx(10 * math.log10(0.3**2 / 2))
    assert tuned.budget_db["detector"] > -3 and "carrier" not in tuned.avoidable_db


def test_off_tune_comes_first_with_its_remedy_and_the_range():
    design = example().edited(("signal", "frequency"), 225e3)
    result = assess(design)
    headline, detail = verdict(design, result)
    assert re.match(r"Garden wire is off tune at 225 kHz: the set tunes \d+ kHz to", headline)
    assert "more turns" in detail and row(result, "Loudness, ±10 dB")[0].startswith("off tune")
    assert "Tuning range" in comparison_text(design, result, cross_checks(design))


def test_the_set_tunes_inside_its_range_and_not_well_outside():
    for antenna in example().antennas:
        low, high = alone(antenna, receiver=Receiver()).receiver.tuning_range_hz
        tunes = [
            alone(antenna, each, receiver=Receiver()).receiver.tunes for each in (0.9 * low, low, high, 1.3 * high)
        ]
        assert tunes == [False, True, True, False]


def test_an_assumed_field_is_marked_until_one_is_given():
    assert "in an assumed field of 20 mV/m" in verdict(example(), assess(example())).headline
    given = example().edited(("signal", "field_strength"), 0.03)
    assert "in a field of 30 mV/m" in verdict(given, assess(given)).headline


def test_the_listed_station_is_followed_and_named():
    listed = replace(example(), stations=Stations(list=(Station("Faraway", 909e3, 5e4, distance_m=1.5e5),)))
    followed = following_the_list(example(), listed)
    level = rank(listed).antennas[0].level[0]
    assert assess(followed).antennas[0].receiver.sound_level_db == approx(level, abs=0.01)
    assert "on Faraway" in verdict(followed, assess(followed), rank(followed)).headline
    assert "Faraway, listed on this frequency, is" in verdict(listed, assess(listed), rank(listed)).detail


def test_a_station_is_called_drowned_only_if_no_setting_gets_it_clear():
    design = replace(example("two-stations"), receiver=named_set())
    said = verdict(design, assess(design), rank(design))
    assert "sounds clear" in said.headline and "To keep Invented Sport out of Garden wire, set: antenna " in said.detail
    design = replace(design, receiver=replace(design.receiver, antenna_turns=40, diode_turns=40))
    assert "Invented Oldies is drowned by Invented Sport" in verdict(design, assess(design), rank(design)).headline


@given(designs(whole_range=False))
def test_trouble_is_in_the_first_sentence_and_the_cause_is_the_tables(design):
    result = assess(design)
    (found,), (headline, detail) = result.antennas, verdict(design, result)
    assert ("off tune" in headline) == (not found.receiver.tunes)
    assert ("outside the model's range" in headline) == any_of(OUT_OF_RANGE, found.warnings)
    if shorting_capacitance(design, found):
        assert "shorts the carrier" in detail
    elif found.receiver.tunes:
        cause = row(result, LOSSES)[0].split()[0]
        assert re.search(f"loses most in (the|its) {cause}", detail)
