"""What the guided start makes of a home, and which of that it marks as a guess."""

import pytest

from antdesigner import Design, Wire
from antdesigner.analysis.improve.advice import advise
from antdesigner.analysis.improve.first_radio import with_best_alternative
from antdesigner.analysis.improve.fitting import supposed_home
from antdesigner.design.file.reader import loads
from antdesigner.design.file.writer import dumps
from antdesigner.design.first_design import Answers, design_for


def guessed(space):
    return {key for key in ("outdoors", "can_dig", "metal_pipe") if space.assumes(key)}


@pytest.mark.parametrize("floor", [0, 5])
def test_whoever_has_no_ground_is_offered_only_what_needs_none(floor):
    design = with_best_alternative(Answers(floor=floor, ground="none"))
    _, suggested = design.antennas
    advised = [each.change.new for each in advise(design, 0).gains]
    grounds = [each.ground for each in (suggested, *advised) if isinstance(each, Wire)]
    assert grounds and not any(each.is_buried for each in grounds)


def test_whoever_says_that_they_can_dig_is_believed():
    assert design_for(Answers(ground="none", can_dig=True)).space.can_dig


@pytest.mark.parametrize(
    ("answers", "guesses"),
    [
        (Answers(floor=5, ground="none"), {"outdoors", "can_dig", "metal_pipe"}),
        (Answers(place="garden", ground="radiator"), {"can_dig"}),
        (Answers(ground="rod"), {"metal_pipe"}),
        (Answers(outdoors=False), {"metal_pipe"}),
    ],
)
def test_what_was_not_said_of_the_home_is_marked_in_the_file_too(answers, guesses):
    assert guessed(loads(dumps(design_for(answers))).space) == guesses


def test_a_home_that_is_supposed_from_the_antennas_is_all_guesses():
    assert guessed(supposed_home(Design(antennas=(Wire.starter(),)))) == {"outdoors", "can_dig", "metal_pipe"}
