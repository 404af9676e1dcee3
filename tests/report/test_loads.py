"""A loudspeaker, an LED and a set with no coil, as a user meets them."""

import json
import re
from dataclasses import replace

import pytest
from pytest import approx

from antdesigner import Design, InputError, Loop, Receiver, Signal, Wire, evaluate
from antdesigner.analysis.compare.against_input import against_input, variables
from antdesigner.analysis.compare.assess import assess
from antdesigner.analysis.compare.curves import measures_for
from antdesigner.analysis.improve.advice import advise
from antdesigner.cli import main
from antdesigner.design.file.reader import loads
from antdesigner.design.file.writer import dumps
from antdesigner.design.named_sets import named_set
from antdesigner.report.verdict import verdict
from tests.helpers import needs, ngspice

GARDEN = 'wire = [{shape = "inverted-l", height = "10 m", span = "20 m"}]\n'
LIST = """[stations]
list = '''
name,frequency_hz,power_w,latitude,longitude,distance_m,bearing_deg
Near,900000,50000,,,4000,0
Next,930000,50000,,,12000,90
Far,1400000,1000,,,300000,180
'''
"""


def text_of(receiver, distance="10 km", more=""):
    signal = f'signal = {{frequency = "900 kHz", power = "50 kW", distance = "{distance}"}}\n'
    return f"{signal}{GARDEN}receiver = {{{receiver}}}\n{more}"


def tuned(design):
    return evaluate(design).antennas[0].receiver


@pytest.fixture
def run(tmp_path, capsys):
    def output(command, text, *more):
        (tmp_path / "a.antdesign").write_text(text, encoding="utf-8")
        assert main([command, str(tmp_path / "a.antdesign"), *more]) == 0
        return capsys.readouterr().out

    return output


def test_an_led_is_never_padded_and_takes_no_transformer():
    plain = loads(text_of('phones = "led"'))
    assert (plain.receiver.is_padded, plain.receiver.load) == (False, None)
    assert tuned(loads(text_of('phones = "led", transformer = true'))) == tuned(plain)
    assert replace(Receiver(), phones="led") == plain.receiver
    assert named_set().edited(("phones",), "led").load is None


@pytest.mark.parametrize("load", [22e3, 100e3])
def test_a_resistor_across_an_led_is_kept_and_saved(load):
    design = Design(antennas=(Wire(),), receiver=Receiver(phones="led", wiring="direct", load=load))
    assert tuned(loads(dumps(design))).load_ohm == load


@pytest.mark.parametrize("distance", ["300 m", "10 km", "300 km"])
@pytest.mark.parametrize("circuit", ["matched", "untuned"])
def test_nothing_about_an_led_speaks_of_sound(run, tmp_path, circuit, distance):
    text = text_of(f'phones = "led", circuit = "{circuit}"', distance, LIST)
    outputs = [run("calc", text), run("stations", text), run("sweep", text, "--points", "3")]
    outputs.append(run("design", text, str(tmp_path / "b.antdesign"), "--keep", "antenna"))
    said = re.sub(r"(?m)^(Against the best|Textbook against refined) .*", "", "".join(outputs))
    assert not re.findall(r"(?i).*(?:\bdB|_db|loud|sound|\bears?\b|hear|audi[bo]|distort|phones|quiet).*", said)
    json.loads(run("calc", text, "--json"), parse_constant=pytest.fail)


@pytest.mark.parametrize("phones", ['"led"', '"loudspeaker", transformer = true'])
def test_at_its_reach_the_station_is_at_the_threshold(phones):
    design = loads(text_of(f"phones = {phones}"))
    reach = tuned(design).reach_m
    nearer, farther = (tuned(design.edited(("signal", "distance"), reach * each)) for each in (0.97, 1.03))
    assert (nearer.loudness, farther.loudness) in [("glow", "dark"), ("whisper", "inaudible")]
    detail = verdict(design, assess(design)).detail
    assert "This 50 kW station" in detail and "0.1 to 2 W" in detail


def test_where_only_a_field_is_given_a_typical_station_is_named():
    design = Design(signal=Signal(field_strength=5e-3), antennas=(Wire(),), receiver=Receiver(phones="led"))
    assert "A typical 10 kW station lights the LED within" in verdict(design, assess(design)).detail


def test_90_db_for_a_watt_is_60_for_a_milliwatt_and_a_horn_adds_14():
    usual = tuned(loads(text_of('phones = "loudspeaker", transformer = true')))
    horn = tuned(loads(text_of('phones = "loudspeaker", transformer = true, phones_sensitivity = "104 dB/W"')))
    watts = usual.audio_voltage_v**2 / 8
    assert 10 ** ((usual.sound_level_db - 90) / 10) == approx(watts, rel=1e-6, abs=0)
    assert horn.sound_level_db - usual.sound_level_db == approx(14)


def test_a_loudspeakers_figure_for_a_watt_is_not_taken_for_a_milliwatt():
    with pytest.raises(InputError, match="write 104 dB/W"):
        loads(text_of('phones = "loudspeaker", phones_sensitivity = 104'))


def test_a_loudspeaker_of_another_impedance_is_still_one():
    receiver = loads(text_of('phones = "loudspeaker", phones_impedance = "4 ohm"')).receiver
    assert (receiver.load_kind, receiver.value("phones_sensitivity")) == ("loudspeaker", 60)


def test_a_loudspeaker_that_could_harm_is_not_to_be_put_on(run):
    said = run("calc", text_of('phones = "loudspeaker", transformer = true, phones_sensitivity = "110 dB/W"', "500 m"))
    assert "keep well back" in said and "phones" not in said


@pytest.mark.parametrize("phones", ["led", "loudspeaker"])
def test_neither_advice_nor_vary_swaps_the_load(phones):
    design = replace(loads(text_of("")), receiver=named_set().edited(("phones",), phones))
    gains = advise(design, 0).gains
    assert gains and all(each.change.after.receiver.phones == phones for each in gains)
    assert gains[0].change.after.receiver.transformer == (phones == "loudspeaker")
    choice = next(each for each in variables(design, 0) if each.path == ("receiver", "phones"))
    assert against_input(design, 0, choice, measures_for(design.receiver)["loudness"]).x.tolist() == [phones]


def test_a_set_with_no_coil_has_no_bypass_and_is_never_off_tune():
    design = loads(text_of('circuit = "untuned", phones = "telephone", wiring = "direct"'))
    assert tuned(design.edited(("receiver", "bypass_capacitance"), 1e-6)) == tuned(design)
    assert not any(design.receiver.uses((key,)) for key in ("bypass_capacitance", "coil_inductance", "is_wound"))
    assert all(tuned(design.edited(("signal", "frequency"), each)).tunes for each in (3e4, 1e6, 3e7))
    assert "all the others mixed in" in verdict(design, assess(design)).detail
    assert any("receiver.circuit" in each.change.edits for each in advise(design, 0).gains)
    assert tuned(replace(design, antennas=(Loop(),))).circuit == "tap"


def test_calc_gives_what_a_builder_needs(run):
    said = run("calc", dumps(replace(loads(text_of("")), receiver=named_set())))
    for wanted in (
        "µH",
        "Q about",
        "Taps at turns",
        "tuning capacitor at",
        "DC current",
        "Tank voltage, peak",
        "0.1 to 2 W",
    ):
        assert wanted in said


def test_a_bypass_that_cannot_hold_an_leds_voltage_is_warned_of():
    def warnings(bypass):
        design = loads(text_of(f'phones = "led", bypass_capacitance = "{bypass}"', "2 km"))
        return " ".join(evaluate(design).antennas[0].warnings)

    assert "Use 1 µF" in warnings("1 nF")
    assert "bypass" not in warnings("1 uF")


@needs("ngspice")
@pytest.mark.parametrize("field", [0.02, 0.16])
def test_a_loudspeaker_straight_on_the_diode_is_warned_of_once_ngspice_finds_far_less(field, tmp_path):
    receiver = replace(named_set(), load=None).edited(("phones",), "loudspeaker")
    wire = Wire(shape="inverted-l", height=6, span=10)
    design = Design(signal=Signal(frequency=1e6, field_strength=field), antennas=(wire,), receiver=receiver)
    found = evaluate(design).antennas[0]
    is_far_out = found.receiver.dc_voltage_v > 1.15 * ngspice(design, tmp_path)["dc_voltage_v"]
    assert is_far_out == (field > 0.1) == any("cannot smooth" in each for each in found.warnings)
