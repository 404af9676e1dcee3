import json
import re
from dataclasses import replace

import numpy as np
import pytest

from antdesigner import Design, Ground, Loop, Receiver, Signal, Space, Station, Stations, Wire, evaluate, load, save
from antdesigner.analysis.designer.radios import adopted, design_radios
from antdesigner.analysis.listen.listening import Listening
from antdesigner.analysis.listen.stations import at_time, in_the_air, rank
from antdesigner.analysis.signal_path.roles import can_be_built
from antdesigner.cli import main
from antdesigner.design.inputs.catalogue import SETS
from antdesigner.design.named_sets import named_set
from antdesigner.report.radios import described, notes_on_radios
from benchmarks.designer import best_of_the_grid, clear_count, in_a_garden
from tests.analysis.improve.test_home import taken_by


def invented_town(seed):
    """A few strong locals among many weak stations."""
    draws = np.random.default_rng(seed).uniform((54, 2.7, 3.5), (170, 4.7, 5.6), (70, 3)).tolist()
    listed = [
        Station(f"Invented {number}", 1e4 * round(channel), 10**log_watts, distance_m=10**log_metres)
        for number, (channel, log_watts, log_metres) in enumerate(draws)
    ]
    return Stations(list=tuple(listed))


def built(design, offer):
    return replace(design, antennas=(offer.radio.antenna,), receiver=offer.radio.receiver)


def covers_medium_wave(design):
    low, high = evaluate(design).antennas[0].receiver.tuning_range_hz
    return low <= 530e3 and high >= 1700e3


@pytest.fixture(scope="module")
def town():
    design = in_a_garden(invented_town(1))
    shares = []
    return design, design_radios(design, progress=shares.append), shares


def test_the_best_radio_gets_as_many_clear_as_any_of_a_brute_force_grid(town):
    design, radios, _ = town
    assert clear_count(built(design, radios.best)) >= best_of_the_grid(design) > clear_count(design)


def test_each_offer_can_be_built_covers_the_band_and_hears_what_it_says(town):
    design, radios, shares = town
    assert 2 <= len(radios.offers) <= 3 and shares == sorted(shares) and shares[-1] == 1
    for offer, words in zip(radios.offers, described(radios), strict=True):
        radio = built(design, offer)
        by_day = clear_count(radio)
        assert can_be_built(radio) and covers_medium_wave(radio)
        assert f"{by_day} stations clear by day and {clear_count(at_time(radio, 'night'))} at night" in words.hears
        gained = by_day - clear_count(design)
        assert f"{f'{gained} more' if gained else 'as many'} clear by day" in words.gains
    counts = [each.score.clear for each in radios.offers]
    assert counts == sorted(counts)


def test_the_parts_on_hand_are_the_parts_used(town):
    design, radios, _ = town
    for offer in radios.offers:
        for key in "diode", "phones", "capacitor_min", "capacitor_max", "transformer":
            assert getattr(offer.radio.receiver, key) == getattr(design.receiver, key)
        for key in "former", "former_diameter", "wire_diameter":
            assert getattr(offer.radio.receiver.coil, key) == getattr(design.receiver.coil, key)


def test_a_radio_that_is_adopted_is_not_offered_again(town):
    design, radios, _ = town
    again = design_radios(adopted(design, radios.best.radio), keep=("antenna", "circuit"))
    assert again.best.score.clear == radios.best.score.clear


@pytest.mark.parametrize("name", SETS)
@pytest.mark.parametrize("time", ["day", "night"])
def test_the_quick_count_is_that_of_the_full_ranking(name, time):
    design = at_time(replace(in_a_garden(invented_town(2)), receiver=named_set(name)), time)
    clear = Listening(design, in_the_air(design)).clear(design.antennas[0], design.receiver)
    assert sorted(clear.levels) == np.flatnonzero(rank(design).antennas[0].clear).tolist()
    assert len(clear.levels) > 0


def test_without_a_list_it_aims_for_the_band_and_says_so():
    design = in_a_garden(Stations())
    radios = design_radios(design, keep=("circuit",))
    assert covers_medium_wave(built(design, radios.best))
    assert "30 kHz apart" in notes_on_radios(radios)[0] and "With a list" in notes_on_radios(radios)[0]


@pytest.mark.parametrize(
    "space",
    [
        Space(goal="band", wire_length=15),
        Space(goal="band", outdoors=False, floor=5, largest_frame=0.6),
        Space(goal="band", can_dig=False, highest_support=4, garden_length=9, wire_length=40),
    ],
    ids=["little wire", "a flat", "a yard"],
)
def test_every_offer_fits_the_home_although_the_users_own_does_not(space):
    design = replace(in_a_garden(Stations()), space=space)
    radios = design_radios(design)
    assert radios.offers and "But Wire" in notes_on_radios(radios)[1]
    for offer in radios.offers:
        antenna = offer.radio.antenna
        assert covers_medium_wave(built(design, offer))
        assert all(size <= space.stated.get(key, size) for key, size in taken_by(antenna).items())
        if antenna.KIND == "wire" and not (space.can_dig and space.outdoors):
            assert antenna.ground.kind in ("radiator", "counterpoise") or antenna.ground.lies_on_soil
        if antenna.KIND == "wire" and not space.outdoors:
            assert antenna.is_indoors and antenna.set_height == 16 and antenna.top <= 17.4


def test_a_support_below_an_indoor_set_is_explained_and_a_loop_is_still_offered():
    wire = Wire(shape="sloper", set_height=15, height=16, span=4, surroundings="room", ground=Ground(kind="radiator"))
    space = Space(highest_support=2.4, outdoors=False)
    radios = design_radios(Design(antennas=(wire,), receiver=named_set(), space=space))
    assert radios.best.radio.antenna.KIND == "loop" and "measured from the soil" in notes_on_radios(radios)[-1]


def test_an_ideal_set_is_made_real_for_one_station_on_long_wave():
    design = Design(signal=Signal(frequency=198e3), antennas=(Wire.starter(),), receiver=Receiver())
    radio = built(design, design_radios(design, keep=("antenna",)).best)
    coil = radio.receiver.coil
    assert evaluate(radio).antennas[0].receiver.tunes and can_be_built(radio)
    assert radio.receiver.wiring == "direct" and coil.length <= 3 * coil.former_diameter


@pytest.mark.parametrize("name", SETS)
@pytest.mark.parametrize("antenna", [Wire.starter(), replace(Loop.starter(), taps=())], ids=["wire", "loop"])
def test_the_command_keeps_what_it_is_told_to_and_loses_no_loudness(name, antenna, tmp_path, capsys):
    receiver = replace(named_set(name), loop_turns=3)
    design = Design(antennas=(antenna,), receiver=receiver)
    save(design, tmp_path / "in.antdesign")
    files = [str(tmp_path / each) for each in ("in.antdesign", "out.antdesign")]
    assert main(["design", *files, "--keep", "antenna", "--keep", "Circuit", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["goal"] == "station"
    out = load(files[1])
    before, after = (evaluate(each).antennas[0].receiver for each in (design, out))
    assert out.antennas == design.antennas and after.circuit == before.circuit and can_be_built(out)
    assert after.tunes and after.sound_level_db >= before.sound_level_db


def test_the_command_refuses_to_keep_what_is_not_there_and_writes_nothing(tmp_path, capsys):
    (tmp_path / "in.antdesign").write_text("format = 1")
    assert main(["design", str(tmp_path / "in.antdesign"), str(tmp_path / "out"), "--keep", "antenna"]) == 2
    assert "no antenna to keep" in capsys.readouterr().err and not (tmp_path / "out").exists()


@pytest.mark.parametrize("keep", [(), ("antenna",)])
def test_a_loop_too_small_for_long_wave_is_tuned_without_more_wire_than_is_on_hand(keep):
    space = Space(wire_length=10, outdoors=False, highest_support=1, garden_length=0)
    design = Design(signal=Signal(frequency=198e3), antennas=(Loop(turns=2),), receiver=named_set(), space=space)
    radio = built(design, design_radios(design, keep).best)
    assert evaluate(radio).antennas[0].receiver.tunes and taken_by(radio.antennas[0])["wire_length"] <= 10


def test_a_radio_for_the_band_says_what_it_would_lose_of_the_list(town):
    design, radios, _ = town
    selective = replace(built(design, radios.best), space=Space(goal="band"))
    for_the_band = design_radios(selective)
    lost = clear_count(selective) - clear_count(built(selective, for_the_band.best))
    assert lost > 0 and re.search(f"⚠ {lost} fewer clear by day and .* at night", described(for_the_band)[-1].gains)


def test_only_the_chosen_antenna_is_the_users_own():
    design = Design(antennas=(Wire.starter(), Wire(name="Mine", height=3)), receiver=named_set())
    radios = design_radios(design, keep=("antenna",), chosen=1)
    assert radios.own.offer.radio.antenna.name == radios.best.radio.antenna.name == "Mine"


def test_a_station_that_no_radio_hears_is_said_to_be_so():
    signal = Signal(frequency=1e6, power=1e3, distance=9e5)
    radios = design_radios(Design(signal=signal, antennas=(Wire.starter(),), receiver=named_set()), keep=("antenna",))
    assert "hears nothing clear by day. Try Night" in notes_on_radios(radios)[-1]


def test_a_flat_with_no_metal_pipe_is_given_no_radiator():
    space = Space(goal="band", outdoors=False, metal_pipe=False, floor=5)
    design = replace(in_a_garden(Stations()), space=space)
    offers = design_radios(design).offers
    wires = [each.radio.antenna for each in offers if each.radio.antenna.KIND == "wire"]
    assert wires and all(each.ground.kind in ("none", "counterpoise") for each in wires)


def test_a_room_wire_over_a_counterpoise_can_be_designed_from_in_its_turn():
    ground = Ground(kind="counterpoise", length=8.5, height=15.15)
    wire = Wire(shape="inverted-l", set_height=16, height=17.4, span=6, surroundings="room", ground=ground)
    space = Space(outdoors=False, metal_pipe=False, floor=5)
    assert design_radios(Design(antennas=(wire,), receiver=named_set(), space=space)).best.score.coverage == 1


def test_a_high_floor_with_no_ground_to_be_had_still_gets_a_radio():
    design = Design(
        antennas=(Wire.starter(),), receiver=named_set(), space=Space(floor=5, metal_pipe=False, can_dig=False)
    )
    assert evaluate(built(design, design_radios(design).best)).antennas[0].receiver.tunes


def test_a_frame_too_large_to_cover_the_band_gives_way_to_a_smaller_one():
    def best(largest_frame):
        space = Space(goal="band", outdoors=False, floor=5, highest_support=2.4, largest_frame=largest_frame)
        return design_radios(Design(receiver=named_set(), space=space)).best.score

    small = best(0.6)
    large = best(1)
    assert (large.coverage, large.clear) == (1, small.clear) and large.level > small.level - 1
