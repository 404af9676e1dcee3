"""Builders' reports of loudspeakers, an LED and makeshift sets, entered as files. docs/accuracy.md has the sources.

Each expectation is the report's. Where we miss it, the test is marked as failing, and the manual says why.
Run with -n0 -s to print the figures.
"""

import math

import pytest

from antdesigner import evaluate
from antdesigner.analysis.compare.result import is_perceptible
from antdesigner.design.file.reader import loads
from tests.helpers import missed

BED_SPRING = """
signal = {frequency = "971 kHz", power = "100 kW", distance = "5 km"}
receiver = {circuit = "untuned", phones = "telephone", wiring = "direct"}
[[wire]]
shape = "inverted-l"
height = "1 m"
span = "2 m"
set_height = "0.3 m"
wire_diameter = "30 mm"
surroundings = "room"
ground = {kind = "radiator"}
"""
SMALL_LOOP = """
signal = {frequency = "594 kHz", power = "300 kW", distance = "6 km"}
loop = [{shape = "rectangle", width = "35 cm", height = "25 cm", turns = 6, pitch = "3 mm"}]
[receiver]
loop_circuit = "series-coil"
coil = {former = "ferrite", former_diameter = "10 mm", turns = 45, strands = 20}
capacitor_max = "500 pF"
diode = "AA112"
phones = "loudspeaker"
transformer = true
transformer_tap = "6400 ohm"
"""
HORN = """
signal = {frequency = "1000 kHz", power = "100 kW", distance = "300 m"}
loop = [{width = "28 cm", turns = 12, pitch = "3 mm"}]
[receiver]
loop_circuit = "tap"
capacitor_max = "400 pF"
phones = "loudspeaker"
phones_impedance = "8 ohm"
phones_sensitivity = "104 dB/W"
transformer = true
"""
THIRTY_FEET = """
signal = {frequency = "1000 kHz", power = "50 kW", distance = "5 km"}
wire = [{shape = "sloper", height = "5 m", span = "7.66 m"}]
[receiver]
circuit = "tapped"
phones = "led"
coil = {former_diameter = "50 mm", turns = 90, taps = [8, 15, 25, 40, 60]}
"""
# A resonant wire of about 50 Ω stands for the generator.
GENERATOR = """
signal = {frequency = "7 MHz", field_strength = "1 mV/m"}
wire = [{height = "10 m", ground = {kind = "measured", resistance = "14 ohm"}}]
receiver = {coil_inductance = "1.6 uH", phones = "ceramic", wiring = "direct", load = "47k", modulation = 0.8}
"""
TOILET_ROLL = """
signal = {frequency = "1310 kHz", power = "5 kW", distance = "5 km"}
wire = [{shape = "inverted-l", height = "3 m", span = "5 m"}]
[receiver]
circuit = "fixed"
coil = {former = "toilet roll", former_diameter = "43 mm", turns = 95}
diode = "1N4002"
phones = "ceramic"
wiring = "direct"
load = "47k"
"""


def heard(design):
    tuned = evaluate(design).antennas[0].receiver
    print(f"\n{tuned.loudness}, level {tuned.sound_level_db:.1f}, {tuned.dc_current_a:.2g} A", end="")
    print(f", needs {tuned.needed_field_v_per_m} V/m, within {tuned.reach_m} m", end="")
    return tuned


def on_the_generator(dbm):
    design = loads(GENERATOR)
    power = evaluate(design).antennas[0].available_power_w
    return heard(design.edited(("signal", "field_strength"), 1e-3 * math.sqrt(1e-3 * 10 ** (dbm / 10) / power)))


@pytest.mark.parametrize("text", [BED_SPRING, HORN, THIRTY_FEET], ids=["bed spring", "horn", "LED"])
def test_it_works(text):
    tuned = heard(loads(text))
    assert tuned.tunes and is_perceptible(tuned)


def test_the_small_loop_tunes():
    assert heard(loads(SMALL_LOOP)).tunes


@missed("so small a loop gathers too little for the loudspeaker that we assume")
def test_the_small_loop_drives_a_loudspeaker():
    assert is_perceptible(heard(loads(SMALL_LOOP)))


@missed("it is 5 dB short of our word for that")
def test_the_horn_is_loud():
    assert heard(loads(HORN)).loudness == "loud"


def test_the_generator_is_just_heard_within_our_doubt():
    """The catalogue of phones takes the faintest tone as 10 dB, and our levels are good to 10 dB."""
    for dbm in -57, -55:
        assert on_the_generator(dbm).sound_level_db == pytest.approx(10, abs=10)


@missed("our first word is for speech that can be followed, and not for the faintest tone")
def test_the_generator_is_called_audible():
    assert is_perceptible(on_the_generator(-55))


def test_95_turns_hear_1310_khz_until_a_capacitor_is_added():
    design = loads(TOILET_ROLL)
    assert is_perceptible(heard(design))
    assert not is_perceptible(heard(design.edited(("receiver", "stray_capacitance"), 10e-9)))
