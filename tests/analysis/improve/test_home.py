"""Advice in random homes, followed as a user would follow it."""

from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from antdesigner import Design, Ground, Space, Wire
from antdesigner.analysis.antennas.loop.winding import winding_of
from antdesigner.analysis.changes import Change
from antdesigner.analysis.compare.assess import assess
from antdesigner.design.file.reader import loads
from antdesigner.design.file.writer import dumps
from antdesigner.design.named_sets import named_set
from antdesigner.report.changes import change_text
from antdesigner.report.verdict import verdict
from tests.analysis.improve.advising import advice_for, followed, level
from tests.helpers import designs

homes = st.builds(
    lambda limits, outdoors, can_dig: Space(**limits, outdoors=outdoors, can_dig=can_dig),
    st.fixed_dictionaries(
        {},
        optional={
            "highest_support": st.integers(2, 20),
            "garden_length": st.integers(0, 40),
            "largest_frame": st.sampled_from([0.4, 1, 2]),
            "wire_length": st.integers(10, 120),
            "wire_diameter": st.sampled_from([5e-4, 1e-3]),
        },
    ),
    st.booleans(),
    st.booleans(),
)


def taken_by(antenna):
    """Measured here from the antenna's own sizes, and not by the code that keeps to the limits."""
    if antenna.KIND == "wire":
        sizes = {"highest_support": antenna.top, "garden_length": antenna.reach, "wire_length": antenna.total_length}
    elif antenna.KIND == "loop":
        sizes = {"largest_frame": antenna.width, "wire_length": winding_of(antenna).wire_length}
    else:
        return {"largest_frame": antenna.rod_length}
    return sizes | {"wire_diameter": antenna.outer_diameter}


@settings(max_examples=40)
@given(designs(whole_range=False), homes)
def test_every_piece_of_advice_fits_the_home_and_its_edits_give_its_gain(design, home):
    text = dumps(replace(design, space=home))
    (old,) = design.antennas
    for advice in advice_for(text):
        after = followed(text, advice["edits"])
        (new,) = after.antennas
        assert level(after) - level(design) == approx(advice["gain_db"], abs=1e-6)
        for key, size in taken_by(new).items():
            assert size <= max(home.stated.get(key, size), taken_by(old)[key]) + 1e-9
        if new.KIND == "wire" and new.ground != old.ground:
            assert new.ground.kind not in ("rod", "radials") or home.outdoors
            assert new.ground.kind not in ("rod", "radials") or new.ground.lies_on_soil or home.can_dig
        if new.KIND == "wire" and not home.outdoors:
            assert new.is_indoors == old.is_indoors


@pytest.mark.parametrize(
    ("path", "value", "words"),
    [(("receiver", "modulation"), 0.5, "“Modulation” set to 50 %"), (("receiver", "trap_q"), 300, "“Trap's Q”")],
)
def test_an_edit_that_has_no_wording_of_its_own_is_still_named(path, value, words):
    before = Design(antennas=(Wire(),), receiver=named_set())
    after = before.with_antenna(0, Wire(height=9)).edited(path, value)
    sentence = change_text(Change(before, after, 0))
    assert sentence.startswith("The wire 1 m higher") and words in sentence


def test_edits_keep_a_files_own_spelling_and_shorthand():
    text = '[[wire]]\nHeight = "10 m"\n[receiver]\nwiring = "direct"\nphones = "magnetic"'
    edits = [each["edits"] for each in advice_for(text)]
    assert {"wire.Height": "12 m"} in edits


def test_a_limit_that_is_left_out_stays_left_out_and_one_at_its_default_is_kept():
    assert "highest_support" not in dumps(Design(space=Space(outdoors=False)))
    assert loads(dumps(Design(space=Space(highest_support=8)))).space.stated == {"highest_support": 8}
    assert Space().highest_support == 8 and not Space().stated


def test_the_headline_does_not_recommend_an_antenna_that_the_home_rules_out():
    wires = Wire(name="Mine", height=3, ground=Ground(kind="radiator")), Wire(name="Tall", height=12)
    design = Design(antennas=wires, receiver=named_set())
    assert "Tall is" in verdict(design, assess(design), chosen=0).headline
    design = replace(design, space=Space(can_dig=False))
    assert "Tall is" not in verdict(design, assess(design), chosen=0).headline
