"""Small designs whose first advice anyone who has built a set would know."""

import pytest
from pytest import approx

from antdesigner.analysis.compare.assess import assess
from antdesigner.analysis.compare.resistors import resistor_for_the_ears
from antdesigner.analysis.improve.advice import advise, best_few
from antdesigner.analysis.listen.stations import rank
from antdesigner.design.file.reader import loads
from antdesigner.report.advice import quiet_line
from tests.analysis.improve.advising import advice_for, followed, level
from tests.helpers import example_path, released_path

W = 'wire = [{height = "10 m"}]\n'
L = '[[wire]]\nshape = "inverted-l"\nheight = "8 m"\nspan = "20 m"\n'
EARPIECE = 'wiring = "direct"\nphones = "ceramic"\nload = "22k"\n'
TAPPED = f'[receiver]\ncircuit = "tapped"\n{EARPIECE}'
COIL = 'coil = {former_diameter = "50 mm", turns = 90, taps = [8, 15, 25, 40]}\n'
FLAT = '[[wire]]\nshape = "inverted-l"\nspan = "4 m"\nset_height = "15 m"\nheight = "16.4 m"\nsurroundings = "room"\n'


def listing(*stations):
    rows = "".join(f"S{hertz},{hertz}000,{watts},,,{km}000,\n" for hertz, watts, km in stations)
    return f'[stations]\nlist = """\nname,frequency_hz,power_w,latitude,longitude,distance_m,bearing_deg\n{rows}"""\n'


@pytest.mark.parametrize(
    ("receiver", "key", "words"),
    [
        ('phones = "magnetic", wiring = "direct", bypass_capacitance = "1 uF"', "bypass_capacitance", "1 µF"),
        ('phones = "earbuds"', "wiring", "wired straight to the diode"),
        ('phones = "magnetic", wiring = "direct", diode = "1N4002"', "diode", "germanium"),
        ('phones = "magnetic", wiring = "direct", load = "100 ohm"', "load", "resistor"),
    ],
)
def test_a_wrong_part_comes_before_any_improvement(receiver, key, words):
    text = f"{W}receiver = {{{receiver}}}"
    first = advice_for(text)[0]
    assert first["is_mend"] and f"receiver.{key}" in first["edits"] and words in first["change"]
    assert best_few(advise(loads(text), 0).gains, 1)[0].is_mend


def test_earbuds_wired_direct_gain_what_the_two_wirings_differ_by():
    padded = loads(W + 'receiver = {phones = "earbuds"}')
    direct = loads(W + 'receiver = {phones = "earbuds", wiring = "direct"}')
    assert advice_for(padded._text)[0]["gain_db"] == approx(level(direct) - level(padded), abs=0.1)


def test_a_coil_of_tubing_is_rewound_in_thinner_wire_on_its_own_former():
    text = (
        W + '[receiver]\ncircuit = "tapped"\ncoil = {turns = 7, wire_diameter = "0.25 in", former_diameter = "69 mm"}'
    )
    first = advice_for(text)[0]
    after = followed(text, first["edits"])
    coil = after.receiver.coil
    assert coil.length < 3 * coil.former_diameter and coil.wire_diameter < 2e-3
    assert f"{coil.turns} turns" in first["change"] and "thinner wire" in first["change"]
    assert assess(after).antennas[0].receiver.tunes and "fewer turns" not in first["change"]


def test_a_coil_that_is_given_by_its_inductance_is_still_advised_in_turns():
    first = advice_for('signal = {frequency = "198 kHz"}\n' + W + "[receiver]")[0]
    assert "receiver.coil_inductance" in first["edits"] and " turns of " in first["change"]


def test_a_wire_in_a_room_is_told_only_what_fits_in_a_room():
    text = '[[wire]]\nheight = "2.2 m"\nsurroundings = "room"\nground = {kind = "radiator"}\n[receiver]'
    wires = [followed(text, each["edits"]).antennas[0] for each in advice_for(text)]
    assert any(each.reach > 2 for each in wires)
    assert all(each.top <= 2.4 and each.reach <= 5 for each in wires)


def test_a_fifth_floor_flat_is_told_of_its_radiator_and_never_to_dig():
    text = FLAT + 'ground = {kind = "none"}\n' + TAPPED + COIL
    advice = advice_for(text)
    assert advice[0]["edits"] == {"wire.ground.kind": "radiator"} and advice[0]["gain_db"] > 30
    kinds = {followed(text, each["edits"]).antennas[0].ground.kind for each in advice}
    assert kinds <= {"none", "radiator", "counterpoise"}
    assert not any("radiator" in each["change"] for each in advice_for(f"{text}[space]\nmetal_pipe = false"))


def test_a_wire_round_a_room_is_not_carried_on_through_the_wall():
    points = '[["0 m", "0 m", "2.4 m"], ["4 m", "0 m", "2.4 m"], ["4 m", "4 m", "2.4 m"], ["0 m", "4 m", "2.4 m"]]'
    text = f'[[wire]]\nshape = "path"\npoints = {points}\nsurroundings = "room"\nground = {{kind = "radiator"}}\n'
    assert not any("wire.points" in each["edits"] for each in advice_for(text + TAPPED + COIL))
    outdoors = text.replace('"room"', '"garden"')
    assert any("wire.points" in each["edits"] for each in advice_for(outdoors + TAPPED + COIL))


def test_a_limit_binds_the_advice_only_if_the_file_gives_it_even_at_its_default():
    def tops(space):
        text = f"{L}{TAPPED}{COIL}{space}"
        return max(followed(text, each["edits"]).antennas[0].top for each in advice_for(text))

    assert tops("") == 10 and tops('[space]\nhighest_support = "8 m"') == 8


def test_a_slider_set_with_one_station_drowned_is_told_of_a_trap():
    signal = 'signal = {frequency = "1200 kHz", power = "5 kW", distance = "25 km"}\n'
    slider = 'circuit = "slider"\ncoil = {former_diameter = "4 in", turns = 140, wire_diameter = "22 AWG"}\n'
    text = f"{signal}{L}[receiver]\n{EARPIECE}{slider}" + listing((900, 10000, 5), (1200, 5000, 25))
    first = advice_for(text)[0]
    assert first["edits"]["receiver.trap_1"] == "900 kHz" and first["stations_gained"] == 1
    assert rank(followed(text, first["edits"])).antennas[0].clear.all()


@pytest.mark.parametrize("stations", ["", listing((900, 50000, 3), (1200, 5000, 25))])
def test_traps_are_never_taken_away(stations):
    signal = 'signal = {frequency = "900 kHz", power = "50 kW", distance = "3 km"}\n'
    text = f'{signal}{L}{TAPPED}trap_1 = "900 kHz"\ntrap_inductance = "50 uH"\n{COIL}{stations}'
    advice = advice_for(text)
    assert advice and all(900e3 in followed(text, each["edits"]).receiver.traps for each in advice)


@pytest.mark.parametrize(
    "path", [example_path("two-stations"), released_path("after-dark")], ids=lambda path: path.stem
)
def test_with_a_list_stations_come_before_loudness_and_none_is_lost(path):
    text = path.read_text(encoding="utf-8")
    before = rank(loads(text)).antennas[0].clear.sum()
    advice = advice_for(text)
    for each in advice:
        assert rank(followed(text, each["edits"])).antennas[0].clear.sum() - before == each["stations_gained"] >= 0
    merits = [(each["stations_gained"], each["gain_db"]) for each in advice if not each["doubt_db"] + each["is_mend"]]
    assert merits and merits == sorted(merits, reverse=True)


def test_the_transformers_sentence_names_the_resistor_that_goes_with_it():
    text = L + TAPPED.replace("ceramic", "telephone") + COIL
    advice = next(each for each in advice_for(text) if "T725" in each["change"] and not each["doubt_db"])
    assert advice["edits"]["receiver.load"] is None and "in place of the resistor" in advice["change"]


def test_an_estimate_never_takes_a_card_from_a_computed_gain():
    gains = advise(loads(L + TAPPED + COIL), 0).gains
    assert gains[-1].doubt_db and gains[-1].gain_db > gains[0].gain_db
    assert not any(each.doubt_db for each in best_few(gains, 3))


def test_a_set_that_can_harm_is_not_told_how_to_be_louder():
    advice_list = advise(loads('signal = {field_strength = "0.5 V/m"}\n' + L + TAPPED + COIL), 0)
    assert not advice_list.offered and "harm your ears" in quiet_line(advice_list)


def test_the_resistor_that_spares_the_ears_is_not_called_a_wrong_part():
    text = 'signal = {field_strength = "100 mV/m"}\n' + L + TAPPED + COIL
    ohms = resistor_for_the_ears(loads(text))
    advice = advice_for(text.replace('"22k"', f'"{ohms} ohm"'))
    assert advice and not any(each["is_mend"] for each in advice)
    assert not any(each["warnings"] for each in advice if set(each["edits"]) == {"receiver.load"})
    assert ohms < 2e3


def test_a_first_ground_comes_with_the_coil_that_keeps_the_set_in_tune():
    wire = '[[wire]]\nset_height = "15 m"\nheight = "17 m"\nsurroundings = "room"\nground = {kind = "none"}\n'
    slider = 'circuit = "slider"\ncoil = {former_diameter = "4 in", turns = 140, wire_diameter = "22 AWG"}\n'
    text = f"{wire}[receiver]\n{EARPIECE}{slider}"
    first = advice_for(text)[0]
    assert first["edits"]["wire.ground.kind"] == "radiator" and " turns " in first["change"]
    assert assess(followed(text, first["edits"])).antennas[0].receiver.tunes
