import itertools

import pytest
from pytest import approx

from antdesigner.analysis.improve import first_radio
from antdesigner.analysis.improve.first_radio import with_best_alternative
from antdesigner.analysis.improve.fitting import misfit
from antdesigner.design.file.reader import loads
from antdesigner.design.file.writer import dumps
from antdesigner.design.first_design import GROUNDS, PLACES, TOP_FLOOR, WIRE_LENGTH, Answers, design_for

HALF_A_FOOT = 0.153


@pytest.mark.parametrize("imperial", [False, True])
@pytest.mark.parametrize("place", ["window", "garden", "indoors", None])
def test_the_wire_is_as_long_as_was_said_on_its_own_floor_and_fits_the_home(place, imperial):
    floors = (0, 1, 2, 3, 5, TOP_FLOOR)
    sizes = (WIRE_LENGTH.low, 15, WIRE_LENGTH.high)
    ticks = (None, False, True)
    for floor, size, ground, outdoors in itertools.product(floors, sizes, [*GROUNDS, None], ticks):
        answers = Answers(imperial=imperial, place=place, size=size, floor=floor, ground=ground, outdoors=outdoors)
        design = design_for(answers)
        (wire,) = design.antennas
        assert misfit(design.space, wire) is None
        assert wire.total_length == approx(size)
        assert wire.set_height == approx(3 * floor + 1, abs=HALF_A_FOOT)
        if wire.is_indoors:
            assert wire.top == approx(3 * floor + 2.4, abs=2 * HALF_A_FOOT)


@pytest.mark.parametrize("imperial", [False, True])
@pytest.mark.parametrize("place", [*PLACES, None])
def test_no_limit_is_stated_that_the_user_did_not_give(place, imperial):
    space = loads(dumps(design_for(Answers(imperial=imperial, place=place)))).space
    assert (space.stated, space.floor, space.goal) == ({}, None, "stations")
    assert space.outdoors == space.can_dig == (place not in ("indoors", "frame"))


@pytest.mark.parametrize("place", ["window", "garden", "indoors", None])
@pytest.mark.parametrize("home", [{"floor": 2}, {"floor": 5}, {"floor": 5, "can_dig": True}, {"can_dig": False}])
def test_a_flat_is_not_given_a_rod(place, home):
    ground = design_for(Answers(place=place, **home)).antennas[0].ground
    assert ground.kind == "radiator" and ground.assumes("kind")


def test_a_wire_on_the_floor_of_a_flat_is_a_counterpoise():
    ground = design_for(Answers(place="indoors", floor=5, ground="laid")).antennas[0].ground
    assert ground.kind == "counterpoise" and ground.height == approx(15, abs=0.2)


@pytest.mark.parametrize("floor", [None, 5])
def test_a_frame_is_compared_only_with_what_fits_its_room(floor):
    design = with_best_alternative(Answers(place="frame", floor=floor))
    (wire,) = [each for each in design.antennas if each.KIND == "wire"]
    assert wire.is_indoors and wire.top <= 3 * (floor or 0) + 2.4 + 1e-9 and wire.ground.kind == "radiator"


@pytest.mark.parametrize(("frequency", "goal"), [(1010e3, "station"), (None, "band")])
def test_the_alternative_is_sought_for_their_station_and_there_may_be_none(monkeypatch, frequency, goal):
    goals = []
    for search in "best_wire", "best_loop":
        monkeypatch.setattr(first_radio, search, lambda design, imperial: goals.append(design.space.goal))
    design = with_best_alternative(Answers(frequency=frequency))
    assert goals == [goal, goal] and len(design.antennas) == 1 and design.space.goal == "stations"
