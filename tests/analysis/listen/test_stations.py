from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from antdesigner import InputError, Station, Stations, evaluate
from antdesigner.analysis.improve.advice import advise
from antdesigner.analysis.listen.on_the_dial import on_the_dial, tuned_to
from antdesigner.analysis.listen.stations import rank
from antdesigner.design.named_sets import named_set
from antdesigner.report.advice import advised_change
from antdesigner.report.stations import stations_row, stations_verdict
from tests.helpers import example

DESIGN = example("two-stations")
OLDIES = 0
SPORT = 1


def listing(*stations):
    return replace(DESIGN, stations=Stations(list=stations))


SOLDERED = replace(DESIGN, receiver=replace(named_set(), antenna_turns=40, diode_turns=40))


def test_each_row_is_what_tuning_to_that_station_gives():
    design = replace(DESIGN, antennas=tuple(replace(each, bearing=75.0) for each in DESIGN.antennas))
    ranking = rank(design)
    for station in range(len(design.stations.list)):
        tuned = tuned_to(design, station)
        assert on_the_dial(tuned) == (station, True, False)
        assert [each.level[station] for each in ranking.antennas] == approx(
            [each.receiver.sound_level_db for each in evaluate(tuned).antennas], abs=0.01
        )


def test_the_broad_wire_is_drowned_where_the_sharp_loop_is_not():
    wire, loop = rank(DESIGN).antennas
    assert np.flatnonzero(wire.drowned).tolist() == [OLDIES] and wire.intruder[OLDIES] == SPORT
    assert not loop.drowned.any()


def test_the_count_is_of_the_stations_that_some_setting_gets_clear():
    assert stations_verdict(DESIGN, {"day": rank(DESIGN)}) == "Stations on Garden wire: 4 clear by day."
    assert stations_row(rank(SOLDERED)).cells == ["2 clear", "4 clear"]


def test_on_one_channel_the_weaker_is_drowned_by_the_ratio_of_the_powers():
    stations = Stations(list=(Station("Weak", 1e6, 1e3, distance_m=1e4), Station("Strong", 1e6, 1e4, distance_m=1e4)))
    hearing = rank(replace(DESIGN, stations=stations)).antennas[1]
    assert hearing.drowned.tolist() == [True, False]
    assert hearing.intrusion_db[0] == approx(10)


def parting(design, index, key):
    """The advice that edits that key."""
    return next(each for each in advise(design, index).gains if key in each.change.edits)


def test_a_loop_nulls_the_nuisance_by_facing_it():
    nuisance = DESIGN.stations.list[SPORT]._replace(frequency_hz=1089e3, power_w=5e5)
    turned = parting(listing(DESIGN.stations.list[OLDIES], nuisance), 1, "loop.bearing")
    assert turned.change.new.bearing % 180 == approx(120 - 90, abs=2) and turned.gain_db > -1


def test_places_need_a_position():
    with pytest.raises(InputError, match="position"):
        rank(replace(DESIGN, stations=Stations(list=(Station("A", 1e6, 1e3, 50, 0),))))


def test_nothing_frees_a_station_from_a_stronger_one_on_its_own_channel_and_bearing():
    design = listing(*(Station(name, 1e6, power, None, None, 1e4, 0) for name, power in (("A", 1e3), ("B", 1e5))))
    gains = advise(design, 0).gains
    assert gains and not any(each.stations_gained for each in gains)


@pytest.mark.parametrize("key", ["receiver.antenna_turns", "receiver.trap_1", "receiver.circuit"])
def test_a_soldered_set_is_offered_other_joints_a_trap_and_another_circuit(key):
    assert rank(SOLDERED).antennas[0].drowned[OLDIES]
    assert rank(parting(SOLDERED, 0, key).change.after).antennas[0].clear[OLDIES]


def test_a_row_is_what_tuning_to_its_station_gives():
    tuned = evaluate(tuned_to(SOLDERED, SPORT)).antennas[0].receiver
    assert rank(SOLDERED).antennas[0].level[SPORT] == approx(tuned.sound_level_db, abs=0.02)


def test_a_trap_is_named_for_the_nuisance_whichever_of_the_three_is_free():
    design = replace(SOLDERED, receiver=replace(SOLDERED.receiver, trap_2=200e3, trap_inductance=50e-6))
    assert "A wave trap to block 1116 kHz" in advised_change(parting(design, 0, "receiver.trap_1"))
