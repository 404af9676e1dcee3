from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from antdesigner import InputError, Station, Stations, evaluate
from antdesigner.analysis.changes import Change
from antdesigner.analysis.listen.on_the_dial import on_the_dial, tuned_to
from antdesigner.analysis.listen.separation import separation
from antdesigner.analysis.listen.stations import rank
from antdesigner.design.named_sets import named_set
from antdesigner.report.stations import no_remedy_text, remedy_text, stations_row, stations_verdict
from tests.helpers import example

DESIGN = example("two-stations")
OLDIES, SPORT = 0, 1


def listing(*stations):
    return replace(DESIGN, stations=Stations(list=stations))


SOLDERED = replace(DESIGN, receiver=replace(named_set(), antenna_turns=40, diode_turns=40))
CLOSE = listing(DESIGN.stations.list[OLDIES], DESIGN.stations.list[SPORT]._replace(frequency_hz=1089e3))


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


def test_a_loop_nulls_the_nuisance_by_facing_it():
    best = separation(CLOSE, rank(CLOSE), 1, OLDIES, SPORT).remedies[0]
    assert best.proposal.after.antennas[1].bearing % 180 == approx(120 - 90, abs=2)
    assert best.nuisance_db < -25 and best.wanted_db > -0.3


def test_looser_coupling_does_what_it_promises():
    before = rank(SOLDERED)
    remedies = separation(SOLDERED, before, 0, OLDIES, SPORT).remedies
    best = next(each for each in remedies if each.proposal.change is Change.COUPLING)
    after = rank(best.proposal.after).antennas[0]
    assert not after.drowned[OLDIES]
    assert after.intrusion_db[OLDIES] - before.antennas[0].intrusion_db[OLDIES] == approx(best.nuisance_db, abs=0.01)


def test_places_need_a_position():
    with pytest.raises(InputError, match="position"):
        rank(replace(DESIGN, stations=Stations(list=(Station("A", 1e6, 1e3, 50, 0),))))


def test_to_silence_says_whether_the_station_is_freed_and_names_only_what_comes_through():
    far = Station("Far", 1089e3, 5e4, distance_m=9.5e6)
    design = replace(SOLDERED, stations=Stations(list=(*DESIGN.stations.list, far)))
    found = separation(design, rank(design), 0, OLDIES)
    assert found.nuisances[0] == SPORT and 5 not in found.nuisances
    for remedy in found.remedies:
        assert "Frees it" in remedy_text(remedy, found.is_drowned)
        assert not rank(remedy.proposal.after).antennas[0].drowned[OLDIES]


def test_nothing_frees_a_station_from_a_stronger_one_on_its_own_channel_and_bearing():
    design = listing(*(Station(name, 1e6, power, None, None, 1e4, 0) for name, power in (("A", 1e3), ("B", 1e5))))
    found = separation(design, rank(design), 0, 0)
    assert not found.remedies and "Nothing that we know of will free it" in no_remedy_text(found)


def test_a_soldered_set_is_offered_taps_a_trap_and_another_circuit_and_its_rows_are_what_tuning_gives():
    design = SOLDERED
    ranking = rank(design)
    remedies = separation(design, ranking, 0, OLDIES).remedies
    assert {Change.COUPLING, Change.TRAP, Change.CIRCUIT} <= {each.proposal.change for each in remedies}
    assert not any(rank(each.proposal.after).antennas[0].drowned[OLDIES] for each in remedies)
    assert ranking.antennas[0].level[SPORT] == approx(
        evaluate(tuned_to(design, SPORT)).antennas[0].receiver.sound_level_db, abs=0.02
    )


def test_a_trap_is_named_for_the_nuisance_whichever_of_the_three_is_free():
    design = replace(DESIGN, receiver=replace(named_set(), trap_2=1500e3, trap_inductance=5e-6))
    found = separation(design, rank(design), 0, OLDIES)
    trap = next(each for each in found.remedies if each.proposal.change is Change.TRAP)
    assert "A wave trap on 1116 kHz" in remedy_text(trap, found.is_drowned)
