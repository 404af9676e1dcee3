"""Each station's loudest clear setting, against building the set at every setting in turn."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from antdesigner import Design, Loop, Receiver, Station, Stations, Wire, evaluate
from antdesigner.analysis.improve.windings import with_real_windings
from antdesigner.analysis.listen.on_the_dial import tuned_to
from antdesigner.analysis.listen.stations import rank
from antdesigner.analysis.signal_path.setting import Setting
from antdesigner.design.named_sets import named_set
from antdesigner.formats.json_results import stations_json
from antdesigner.report.hearing import as_turned
from antdesigner.report.stations import station_cells
from antdesigner.report.table import as_listed

SET = named_set()


def a_city(seed, count=25):
    random = np.random.default_rng(seed)
    channels = random.choice(np.arange(540e3, 1700e3, 10e3), count)
    powers = 10 ** random.uniform(3, 4.7, count)
    distances = 10 ** random.uniform(3.7, 5, count)
    figures = zip(channels.tolist(), powers.tolist(), distances.tolist(), strict=True)
    return Stations(
        list=tuple(Station(f"S{hertz}", hertz, watts, distance_m=metres) for hertz, watts, metres in figures)
    )


def loudest_clear_of(design, changes):
    """The loudest of those fixed sets that has each station in tune, and neither drowned nor mixed."""
    best = np.full(len(design.stations.list), -np.inf)
    for each in changes:
        (hearing,) = rank(replace(design, receiver=replace(design.receiver, **each))).antennas
        is_clear = hearing.audible & hearing.tunes & ~hearing.drowned & ~hearing.mixed
        best = np.where(is_clear, np.maximum(best, hearing.level), best)
    return best


def pairs(first, firsts, second, seconds):
    return [{first: one, second: other} for one in firsts for other in seconds]


CLIPS = [*SET.coil.taps, SET.coil.turns]
SOME_TURNS = [2, 3, 4, 5, 6, 8, 10, 12, 15, 19, 24, 30, 40, 60]
CASES = {
    "clips": (Wire.starter(), SET, pairs("antenna_turns", CLIPS, "diode_turns", CLIPS), 0.1),
    "a loop's clip": (Loop.starter(), SET, [{"loop_turns": each} for each in (*Loop.starter().taps, 15)], 0.1),
    "any turn": (
        Wire.starter(),
        replace(SET, coil=replace(SET.coil, taps=())),
        pairs("antenna_turns", SOME_TURNS, "diode_turns", SOME_TURNS),
        0.5,
    ),
    "gap": (
        Wire.starter(),
        replace(SET, circuit="double-tuned"),
        pairs("gap", np.arange(4, 160, 6) / 1e3, "diode_turns", CLIPS),
        0.5,
    ),
    "ideal": (Wire.starter(), Receiver(), [{"loading": each} for each in np.geomspace(0.01, 1, 40)], 0.5),
}


@pytest.mark.parametrize("seed", [1, 2])
@pytest.mark.parametrize("case", CASES)
def test_no_setting_is_clear_and_louder_than_the_one_that_we_give(case, seed):
    antenna, receiver, changes, allowed_db = CASES[case]
    design = Design(antennas=(antenna,), receiver=receiver, stations=a_city(seed))
    theirs = loudest_clear_of(design, changes)
    (ours,) = rank(design).antennas
    can_be_clear = np.isfinite(theirs)
    assert can_be_clear.sum() >= 2
    assert (theirs[can_be_clear] - ours.clear_level[can_be_clear]).max() < allowed_db


@pytest.mark.parametrize("circuit", ["tapped", "two-winding", "double-tuned"])
def test_the_set_built_at_a_clear_setting_has_the_station_clear_at_that_level(circuit):
    receiver = replace(SET, circuit=circuit)
    design = with_real_windings(Design(antennas=(Wire.starter(),), receiver=receiver, stations=a_city(3)))
    (hearing,) = rank(design).antennas
    assert any(map(hearing.is_loosened_for, range(25)))
    for station in np.flatnonzero(hearing.clear):
        setting = hearing.clear_settings[station]
        built = {"antenna_turns": setting.antenna_turns, "diode_turns": setting.diode_turns, "gap": setting.gap_m}
        assert loudest_clear_of(design, [built])[station] == approx(hearing.clear_level[station], abs=0.3)


def test_two_alike_on_one_channel_are_never_clear_and_one_far_ahead_is():
    def clear(ratio):
        stations = Station("A", 1e6, 1e3 * ratio, distance_m=1e4), Station("B", 1e6, 1e3, distance_m=1e4)
        design = Design(antennas=(Wire.starter(),), receiver=SET, stations=Stations(list=stations))
        return rank(design).antennas[0].clear.tolist()

    assert (clear(3.9), clear(4.1)) == ([False, False], [True, False])


def test_the_json_and_the_row_give_the_clear_setting():
    stations = Station("Weak", 1080e3, 5e3, distance_m=2e4), Station("Strong", 1116e3, 5e4, distance_m=24e3)
    design = Design(antennas=(Wire.starter(),), receiver=SET, stations=Stations(list=stations))
    weak, strong = (each["antennas"][0] for each in stations_json(design, rank(design)))
    assert weak["drowned_by"] == "Strong" and weak["tunes"] and 20 < weak["clear_level_db"] < weak["sound_level_db"]
    assert strong["clear_level_db"] == strong["sound_level_db"]
    setting = weak["clear_settings"]
    *_, heard, turned, _land, _remarks = station_cells(design, rank(design), 0, [0])
    assert heard == f"clear, {int(weak['clear_level_db'])} dB"
    assert turned.startswith(f"antenna on turn {setting['antenna_turns']}, diode on turn {setting['diode_turns']}, ")


def test_the_schematic_is_turned_as_the_stations_row_says_and_the_table_gives_both_levels():
    design = Design(antennas=(Wire.starter(),), receiver=replace(SET, trap_1=88e4), stations=a_city(3))
    ranking = rank(design)
    (hearing,) = ranking.antennas
    assert any(map(hearing.is_loosened_for, range(25)))
    for station in np.flatnonzero(hearing.clear).tolist():
        tuned = tuned_to(design, station)
        loudest = evaluate(tuned).antennas[0].receiver
        assert Setting.of(as_turned(tuned, loudest, ranking, 0, False).tuned) == hearing.clear_settings[station]
        (cell,) = as_listed(tuned, ranking)
        assert str(int(hearing.clear_level[station])) in cell and str(int(hearing.level[station])) in cell


def test_a_loudest_setting_that_is_off_tune_is_called_so():
    design = Design(antennas=(Wire.starter(),), receiver=SET)
    cases_seen = set()
    for frequency in np.arange(600e3, 1700e3, 100e3).tolist():
        tuned = design.edited(("signal", "frequency"), frequency)
        loudest = evaluate(tuned).antennas[0].receiver
        soldered = tuned.edited(("receiver", "antenna_turns"), loudest.antenna_turns)
        is_called_so = "off tune" in as_turned(tuned, loudest, None, 0, False).text
        assert is_called_so != evaluate(soldered).antennas[0].receiver.tunes
        cases_seen.add(is_called_so)
    assert cases_seen == {True, False}
