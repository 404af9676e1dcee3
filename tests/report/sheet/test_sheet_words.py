"""What the sheet says, for each kind of design."""

import re
from dataclasses import replace

import pytest

from antdesigner import Design, Ferrite, Ground, Receiver, Stations, Wire, load
from antdesigner.analysis.compare.assess import assess
from antdesigner.analysis.improve.advice import AdviceList
from antdesigner.analysis.listen.stations import at_time, rank
from antdesigner.design.named_sets import named_set
from antdesigner.design.station import Station
from antdesigner.report.parts import parts_list
from antdesigner.report.sheet import closing
from antdesigner.report.sheet.blocks import Table
from antdesigner.report.sheet.compose import sheet_of
from tests.helpers import example_path
from tests.sheets import LOOP, ON_EACH_CIRCUIT, TAPPED, WIRE, sections_of, with_set, words_in

NOT_AS_GIVEN = "cannot be built exactly"
ODD_SIZE = r"\d (mm|cm|m|km)\b(?!/)|\d\.\d+ (in|ft)\b|metre|\bnan\b|\binf\b|None"


@pytest.fixture(autouse=True)
def no_advice(monkeypatch):
    """It takes seconds. The examples' PDFs are tested with it."""
    monkeypatch.setattr(closing, "advise", lambda *arguments: AdviceList([], []))


def words(design, title="", imperial=False):
    return words_in(sheet_of(design, "Test", imperial), title)


def test_the_sections_come_in_the_order_of_building_and_only_the_last_names_another_antenna():
    sheet = sheet_of(load(example_path("wire-or-loop")), "Test", False, chosen=0)
    openings = ["What this", "What to buy", "Winding", "Wiring", "Hanging", "The ground", "Where to", "If it is"]
    openings += ["What would", "The antennas"]
    titles = [each.title for each in sections_of(sheet)]
    assert [title[: len(opening)] for title, opening in zip(titles, openings, strict=True)] == openings
    assert [each for each in titles if "Indoor frame" in words_in(sheet, each)] == ["The antennas compared"]


def test_a_second_wire_refers_back_to_the_same_coil():
    design = with_set(WIRE, TAPPED).adding(replace(WIRE, name="Higher", height=12))
    first, second, _ = ({each.title: each for each in part.sections} for part in sheet_of(design, "", False).parts)
    assert list(first) == list(second)
    assert [each.text for each in second["Winding the coil"].blocks] == [
        "This is the same as for Wire: see “Winding the coil” there."
    ]
    assert "12 m high" in str(second["Hanging the wire"])


@pytest.mark.parametrize("circuit", ON_EACH_CIRCUIT)
def test_an_imperial_sheet_has_only_sizes_that_a_ruler_shows(circuit):
    text = words(ON_EACH_CIRCUIT[circuit], imperial=True)
    assert [each[0] for each in re.finditer(ODD_SIZE, text)] == []
    assert (NOT_AS_GIVEN in text) == circuit.startswith("matched")


def test_blank_taps_are_said_to_be_unbuildable_and_one_is_wound_for_the_station():
    design = Design(antennas=(WIRE,), receiver=replace(TAPPED, coil=replace(TAPPED.coil, taps=()), antenna_turns=12))
    turn = assess(design).antennas[0].receiver.diode_turns
    text = words(design)
    assert NOT_AS_GIVEN in text and "Fix the taps" in text
    assert f"turns 12 and {turn}, counted from the start" in text


def test_the_wire_to_buy_is_enough_for_the_coil():
    # Ninety turns on a tube of 50 mm take 14.3 m.
    bought = re.search(r"([\d.]+) m of 0.5 mm enamelled", words(with_set(WIRE, TAPPED), "What to buy"))
    assert 14.3 + 0.4 + 6 * 0.04 < float(bought[1]) < 17


@pytest.mark.parametrize(
    ("design", "said", "unsaid"),
    [
        (with_set(WIRE, named_set("oatmeal-box")), "Sand a track", "make a tap"),
        (with_set(WIRE, named_set("ferrite-kit")), "wind 17 turns of the same wire", "holes"),
        (with_set(WIRE, named_set("double-tuned")), "Do not sand litz", "Sand the enamel"),
        (with_set(LOOP, replace(TAPPED, loop_circuit="link")), "wind the link winding: 5 turns", "make a tap"),
        (with_set(Ferrite.starter(), TAPPED), "turns 6, 11, 18 and 28", "90 turns"),
    ],
)
def test_the_winding_steps_are_those_of_this_coil(design, said, unsaid):
    text = words(design, "Winding")
    assert said in text and unsaid not in text


def test_an_indoor_wire_hangs_from_hooks_at_heights_from_the_floor():
    ground = Ground(kind="counterpoise", height=15.15, length=4)
    wire = Wire(shape="inverted-l", set_height=16, height=17.3, span=4, surroundings="room", ground=ground)
    sheet = sheet_of(with_set(wire, TAPPED), "Test", False)
    text = words_in(sheet, "Hanging") + words_in(sheet, "The ground") + words_in(sheet, "What to buy")
    assert "a hook 2.3 m high" in text and "15 cm above the floor" in text
    assert [
        each
        for each in ("17.3", "soil.", "insulator of", "arrester", "rope")
        if each in text.replace("metal or soil.", "")
    ] == []


@pytest.mark.parametrize("kind", Ground.inputs()["kind"].options)
def test_every_ground_has_its_own_steps_and_the_warning(kind):
    mark = {"rod": "Drive the rod", "radials": "Lay 4 radials", "counterpoise": "A counterpoise", "none": "no ground"}
    mark |= {"water-pipe": "water pipe", "radiator": "radiator", "measured": "40.0 Ω", "perfect": "perfect"}
    text = words(Design(antennas=(replace(WIRE, ground=Ground(kind=kind)),)), "The ground")
    assert mark[kind] in text and "gas pipe" in text


def test_only_a_set_with_a_capacitor_in_the_lead_gets_a_static_drain():
    drained = [name for name in ("tapped", "series", "double-tuned") if "1 MΩ" in words(ON_EACH_CIRCUIT[name], "Hang")]
    assert drained == ["series", "double-tuned"]


def test_every_clear_station_is_listed_by_day_and_at_night():
    design = load(example_path("after-dark"))
    (section,) = [each for each in sections_of(sheet_of(design, "", False, 0)) if each.title.startswith("Where")]
    tables = [each for each in section.blocks if isinstance(each, Table) and each.heading[0] == "Station"]
    for time, table in zip(("day", "night"), tables, strict=True):
        clear = rank(at_time(design, time)).antennas[0].clear
        names = [each.name for each, is_clear in zip(design.stations.list, clear, strict=True) if is_clear]
        assert sorted(row[0] for row in table.rows) == sorted(names)


def test_a_list_that_needs_a_position_is_not_dropped_in_silence():
    stations = Stations(list=(Station("Far", 1e6, 5e4, 52.0, 1.0),))
    assert "Your position is needed" in words(replace(with_set(WIRE, TAPPED), stations=stations), "Where")


def test_a_long_name_is_whole_in_the_verdict():
    name = "The long wire from the attic window to the pear tree"
    text = words(with_set(replace(WIRE, name=name), TAPPED), "What this")
    assert f"{name} delivers" in text and "…" not in text


def test_the_checks_by_hand_come_before_those_with_a_meter():
    text = words(with_set(WIRE, TAPPED), "If it is silent")
    places = [
        text.index(each) for each in ("Check my set", "no instruments", "click", "With a multimeter", "resistance?")
    ]
    assert places == sorted(places)


def test_a_design_with_no_set_or_no_antenna():
    titles = [each.title for each in sections_of(sheet_of(Design(antennas=(LOOP,)), "", False))]
    assert titles[2:] == ["Winding the loop", "Standing the loop", "What would help most"]
    assert "no antenna yet" in words(Design(receiver=Receiver()))


def test_the_set_with_no_coil_buys_none_and_no_capacitor():
    design = ON_EACH_CIRCUIT["untuned"]
    for text in words(design, "What to buy"), "\n".join(parts_list(design, assess(design), 0, False)[1:]):
        assert "1N34A" in text and "capacitor" not in text and "enamelled" not in text


@pytest.mark.parametrize("circuit", ["tapped", "untuned"])
@pytest.mark.parametrize(("load", "name"), [("led", "Red LED"), ("loudspeaker", "Loudspeaker of 8 Ω")])
def test_a_sheet_for_another_load_buys_and_wires_that(circuit, load, name):
    sheet = sheet_of(with_set(WIRE, TAPPED.edited(("phones",), load).edited(("circuit",), circuit)), "", False)
    assert name in words_in(sheet, "What to buy")
    assert "phones" not in words_in(sheet, "Wiring") + words_in(sheet, "Where")


def test_the_hook_that_takes_an_indoor_wires_pull_is_none_of_the_routes():
    wire = Wire(shape="path", points=((0, 0, 2.4), (4, 0, 2.4), (4, 4, 2.4)), set_height=1, surroundings="room")
    design = with_set(wire, TAPPED)
    assert "4 stick-on plastic hooks" in words(design, "What to buy")
    assert "Fix one more hook beside the set" in words(design, "Hanging the wire")
