"""The sheet has all that is needed to build the radio that it promises."""

import re
from dataclasses import replace

import pytest

from antdesigner import Design, Ferrite, Ground, Wire
from antdesigner.analysis.improve.advice import AdviceList, advise
from antdesigner.analysis.improve.first_radio import with_best_alternative
from antdesigner.analysis.improve.windings import with_real_windings
from antdesigner.design.first_design import Answers
from antdesigner.design.named_sets import named_set
from antdesigner.report.advice import advised_change
from antdesigner.report.sheet import closing
from antdesigner.report.sheet.compose import sheet_of
from tests.helpers import example
from tests.sheets import TAPPED, WIRE, sections_of, with_set, words_in

SLOPER = Wire(shape="sloper", set_height=4, height=6, span=20, surroundings="trees", ground=Ground(kind="radiator"))
KIT = named_set("ferrite-kit")
DOUBLE = named_set("double-tuned")


@pytest.fixture(autouse=True)
def no_advice(monkeypatch):
    monkeypatch.setattr(closing, "advise", lambda *arguments: AdviceList([], []))


def sheet(antenna=WIRE, receiver=TAPPED):
    return sheet_of(with_set(antenna, receiver), "Test", False)


def test_two_traps_lie_differently_and_the_board_has_room_for_them():
    trapped = sheet(receiver=replace(TAPPED, trap_1=630e3, trap_2=1116e3))
    assert "630 kHz trap's tube lies across" in words_in(trapped, "Making")
    assert "1116 kHz trap's tube stands on end" in words_in(trapped, "Making")
    with_traps, without = (int(re.search(r"board, about (\d+) mm", words_in(each))[1]) for each in (trapped, sheet()))
    assert with_traps - without >= 2 * (100 + 25)


@pytest.mark.parametrize(
    ("wire", "insulators", "heights"),
    [(SLOPER, 2, 6), (replace(WIRE, height=10), 3, 20), (replace(WIRE, shape="t", height=8), 3, 16)],
)
def test_an_insulator_takes_the_pull_at_the_house_and_the_rope_reaches_the_soil(wire, insulators, heights):
    text = words_in(sheet_of(Design(antennas=(wire,)), "", False))
    assert f"{insulators} insulators" in text and "never hang on the board" in text
    assert 2 * heights < float(re.search(r"([\d.]+) m of rope", text)[1]) < 2 * heights + 10


@pytest.mark.parametrize("kind", ["radiator", "water-pipe", "counterpoise", "none", "rod"])
def test_every_outdoor_wire_buys_one_rod_and_a_wire_that_reaches_it(kind):
    made = sheet_of(Design(antennas=(replace(SLOPER, ground=Ground(kind=kind)),)), "", False)
    assert words_in(made, "What to buy").count("ground rod") == 1
    assert "5 m of thick copper wire" in words_in(made, "What to buy")
    assert ("drive its rod" in words_in(made, "Hanging")) == (kind != "rod")


def test_only_the_usual_kits_sizes_are_called_our_estimates():
    kit = words_in(sheet(receiver=KIT), "Winding")
    own = words_in(sheet(receiver=KIT.edited(("coil", "turns"), 70)), "Winding")
    assert "our estimates" in kit and "our estimates" not in own
    assert all("follow the leaflet" in each and "highest reading" in each for each in (kit, own))
    assert "leaflet" not in words_in(sheet(), "Wi")


def test_the_soil_the_surroundings_and_the_sets_height_are_stated():
    wire = replace(SLOPER, ground=Ground(kind="rod", conductivity=0.0123))
    text = words_in(sheet(wire), "What this")
    assert "12.3 mS/m" in text and "Among trees and walls" in text and "a set 4 m above the soil" in text


@pytest.mark.parametrize(
    ("antenna", "receiver", "is_spaced"),
    [
        (WIRE, TAPPED, False),
        (WIRE, TAPPED.edited(("coil", "pitch"), 1.5e-3), True),
        (replace(Ferrite.starter(), coil_length=None), TAPPED, False),
        (replace(Ferrite.starter(), turns=30, coil_length=0.06), TAPPED, True),
    ],
)
def test_spaced_turns_get_a_spacer(antenna, receiver, is_spaced):
    made = sheet(antenna, receiver)
    assert ("to space the turns" in words_in(made, "What to buy")) == is_spaced
    assert ("side by side" in words_in(made, "Winding")) == is_spaced


def test_a_transformers_taps_can_be_found_by_colour_or_by_meter():
    text = words_in(sheet(receiver=DOUBLE), "Wiring")
    assert "20 kΩ tap (grey)" in text and "common wire (black)" in text
    assert "600 Ω\nfind it with the meter\nabout 38 Ω" in text
    assert "are the same thing" in text
    assert "black" not in words_in(sheet(receiver=replace(DOUBLE, transformer_type="100v-line")), "Wiring")


@pytest.mark.parametrize(("gap", "is_explained"), [(0.002, True), (0.06, False)])
def test_coils_that_almost_touch_are_explained(gap, is_explained):
    assert ("act as one" in words_in(sheet(receiver=replace(DOUBLE, gap=gap)), "Where")) == is_explained


def test_an_led_does_not_hear():
    title = sections_of(sheet(receiver=TAPPED.edited(("phones",), "led")))[0].title
    assert title.endswith("how it should light")


def test_the_comparisons_decibels_are_said_to_be_power():
    design = with_set(WIRE, TAPPED).adding(replace(WIRE, name="Higher", height=12))
    assert "Power against the best" in words_in(sheet_of(design, "", False, 0), "The antennas")


def test_advice_to_tap_a_kits_coil_says_to_wind_one_and_so_does_its_sheet():
    design = with_real_windings(replace(example(), antennas=(Wire(height=5),), receiver=KIT))
    tapped = next(each for each in advise(design, 0).offered if each.change.after.receiver.circuit == "tapped")
    assert "wind a new coil" in advised_change(tapped)
    assert "Do not unwind" in words_in(sheet(receiver=design.receiver), "Winding")
    assert "Do not unwind" not in words_in(sheet(receiver=tapped.change.after.receiver), "Winding")


@pytest.mark.parametrize("imperial", [False, True])
def test_a_beginners_kit_is_known_for_one_in_either_unit(imperial):
    design = with_best_alternative(Answers(imperial=imperial, place="window", ground="radiator", kit="ferrite-kit"))
    offered = advise(design, 0, imperial).offered
    tapped = next(each for each in offered if each.change.after.receiver.circuit == "tapped")
    assert "wind a new coil" in advised_change(tapped, imperial)
