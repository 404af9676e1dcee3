"""Settings, changes and whole radios, as a beginner reads them."""

import re
from dataclasses import replace

import pytest

from antdesigner import Design, Ground, Space, Station, Stations, Wire
from antdesigner.analysis.changes import Change
from antdesigner.analysis.designer.radios import design_radios
from antdesigner.analysis.signal_path.setting import Setting
from antdesigner.design.first_design import Answers, design_for
from antdesigner.design.inputs.numbers import with_article
from antdesigner.design.named_sets import named_set
from antdesigner.report.changes import change_text
from antdesigner.report.changes.antenna import ground_phrase
from antdesigner.report.radios import described
from antdesigner.report.settings import turned_briefly


@pytest.mark.parametrize("said", ["an 8.5 m", "an 80 ft", "an 11 m", "an 18.2 kΩ", "a 1.8 m", "a 110 mm", "a 180 pF"])
def test_a_number_takes_the_article_that_is_spoken(said):
    assert with_article(said.split(" ", 1)[1]) == said


def test_a_ground_takes_it_too():
    wire = replace(Wire.starter(), ground=Ground(kind="counterpoise", length=8.5))
    assert ground_phrase(wire, False).startswith("an 8.5 m ground wire")


def test_a_brief_setting_says_that_its_numbers_are_turns():
    setting = Setting(*[None] * len(Setting._fields))._replace(antenna_turns=60, diode_turns=25)
    assert turned_briefly(named_set("tapped-coil"), Wire.starter(), setting) == "antenna on turn 60, diode on turn 25"


def test_a_transformer_is_called_one_before_its_make_or_its_tap_is_named():
    plain = Design(antennas=(Wire.starter(),), receiver=replace(named_set(), transformer=False))
    fitted = plain.edited(("receiver", "transformer"), {"transformer": True, "transformer_type": "T725"})
    tapped = fitted.edited(("receiver", "transformer_tap"), 40e3)
    assert change_text(Change(plain, tapped, 0)).startswith("An audio transformer (Bogen T725)")
    assert change_text(Change(fitted, tapped, 0)) == "The diode on the audio transformer's 40 kΩ tap"


def test_a_frame_in_place_of_a_grounded_wire_is_named_once_and_its_loudness_is_in_words():
    design = replace(
        design_for(Answers(floor=5, ground="radiator")),
        space=Space(goal="stations", floor=5, outdoors=False, metal_pipe=False),
        stations=Stations(list=(Station("Invented", 900e3, 300e3, distance_m=10e3),)),
    )
    frame = next(each for each in described(design_radios(design)) if "loop" in each.title)
    assert re.search(r": a new loop, with (the diode on a tap|a link winding)$", frame.title)
    assert "The loudest is Invented: you should hear it" in frame.hears
    assert re.search(r"much quieter \(−\d\d\.\d dB\)", frame.gains)
