"""Each remedy is read from its own words and entered, and the warning must then be gone."""

import random
import re
from dataclasses import replace

import pytest

from antdesigner import Design, Ferrite, Loop, Receiver, Signal, Wire
from antdesigner.analysis.compare.assess import assess_one
from antdesigner.analysis.findings import Concern
from antdesigner.analysis.signal_path.rewinding import with_coil_of
from antdesigner.design.circuits import ON_A_LOOP, ON_A_WIRE
from antdesigner.design.inputs.catalogue import SETS
from antdesigner.design.inputs.units import CAPACITANCE, INDUCTANCE, LENGTH, RESISTANCE, THICKNESS
from antdesigner.design.named_sets import named_set
from antdesigner.design.tuning_coil import TuningCoil
from antdesigner.report.warnings import warning_text

GARDEN = Wire(shape="inverted-l", height=8, span=20)
LONG = Wire(shape="inverted-l", height=8, span=60)
WIRES = [Wire(height=10), GARDEN, LONG]
LOOPS = [
    Loop.starter(),
    Loop(turns=3),
    Loop(turns=30, taps=(5, 20)),
    Loop(winding="spiral", width=0.3, turns=10),
    Ferrite.starter(),
    Ferrite(rod_length=0.05, turns=60, wire_diameter=7e-4),
]
COILS = [
    None,
    TuningCoil(turns=7, wire_diameter=6.35e-3, former_diameter=0.069),
    TuningCoil(turns=30, pitch=2e-3, former_length=0.07, taps=(5, 15)),
    TuningCoil(turns=400, former_diameter=0.1, taps=(40, 200)),
    *(named_set(name).coil for name in SETS),
]
TOO_MANY_TURNS = {Concern.COIL_NEAR_SELF_RESONANCE, Concern.ABOVE_SELF_RESONANCE, Concern.ROD_COIL_TOO_LONG}
SOLDERED = {"antenna turns": "antenna_turns", "diode turns": "diode_turns", "loop's turns": "loop_turns"}
VALUE = r"([\d.]+ \w+)"


def design_of(antenna, receiver, frequency=909e3, field=5e-3):
    return Design(signal=Signal(frequency=frequency, field_strength=field), antennas=(antenna,), receiver=receiver)


def warnings_of(design):
    return {each.concern: each for each in assess_one(design, 0).warnings}


def said(design, concern):
    return warning_text(warnings_of(design)[concern])


def read(dimension, pattern, text):
    match = re.search(pattern, text)
    return match and float(dimension.read(match[1]).likely[0])


def with_set(design, **changes):
    return replace(design, receiver=replace(design.receiver, **changes))


def entered(design, text):
    """The design with what the words say, and nothing more. None if they name no remedy."""
    if strays := read(CAPACITANCE, rf"stray capacitance (?:to )?{VALUE}", text):
        return with_set(design, stray_capacitance=strays)
    if turn := re.search(r"(?:antenna on turn|antenna's winding) (\d+)", text):
        return with_set(design, antenna_turns=int(turn[1]))
    if length := read(LENGTH, f"shorten the wire to {VALUE}", text):
        return design.with_antenna(0, design.antennas[0].edited(("total_length",), length))
    if ohms := read(RESISTANCE, f"resistor (?:of )?{VALUE}", text):
        return with_set(design, load=ohms)
    if bypass := read(CAPACITANCE, f"(?:Use|Put) {VALUE} (?:in its place|across the phones)", text):
        return with_set(design, bypass_capacitance=bypass)
    return rewound_as_told(design, text)


def rewound_as_told(design, text):
    turns = re.search(r"(\d+)(?: turns?)? on the (\w+)", text)
    if not turns:
        return None
    soldered = {
        key: int(match[1]) for words, key in SOLDERED.items() if (match := re.search(rf"{words} at (\d+)", text))
    }
    wire = read(THICKNESS, f"{VALUE} wire", text)
    if inductance := read(INDUCTANCE, rf"coil \({VALUE}\)", text):
        wire = wire or design.receiver.coil_wire_diameter
        return with_set(design, coil_inductance=inductance, coil_wire_diameter=wire, **soldered)
    winding = {"turns": int(turns[1])}
    if wire:
        winding["wire_diameter"] = wire
    if "solid" in text:
        winding["strands"] = 1
    if "the turns touching" in text:
        winding["pitch"] = None
    if taps := re.search(r"taps at (\d+(?:, \d+)*)|no taps", text):
        winding["taps"] = tuple(map(int, re.findall(r"\d+", taps[0])))
    if turns[2] == "coil":
        return with_set(design, coil=replace(design.receiver.coil, **winding), **soldered)
    return with_set(design, **soldered).with_antenna(0, replace(design.antennas[0], **winding))


def random_design(chance):
    coil = chance.choice(COILS)
    receiver = Receiver(
        circuit=chance.choice(list(ON_A_WIRE)),
        loop_circuit=chance.choice(list(ON_A_LOOP)),
        coil=coil,
        stray_capacitance=chance.choice([None, None, 300e-12]),
        capacitor_max=chance.choice([365e-12, 365e-12, 60e-12, 10e-12]),
        loop_turns=chance.choice([None, 3]),
        gap=0.01,
    )
    for key in "antenna_turns", "diode_turns":
        if receiver.matters(key) and chance.random() < 0.4:
            receiver = replace(receiver, **{key: chance.randint(1, coil.turns if coil else 50)})
    antenna = chance.choice(chance.choice([WIRES, WIRES, LOOPS]))
    return design_of(antenna, receiver, chance.choice([198e3, 540e3, 909e3, 1600e3, 3e6]))


@pytest.mark.parametrize("seed", range(4))
def test_each_way_to_tune_a_station_does_tune_it(seed):
    chance = random.Random(seed)
    mended = 0
    for design in (random_design(chance) for _ in range(25)):
        before = warnings_of(design)
        if Concern.CANNOT_TUNE not in before:
            continue
        for way in warning_text(before[Concern.CANNOT_TUNE]).split(". Or "):
            after = entered(design, way)
            if after is None:
                assert re.search(r"No .* would reach it", way)
                continue
            left = set(warnings_of(after))
            assert Concern.CANNOT_TUNE not in left, way
            assert not left & TOO_MANY_TURNS - (set() if "turns:" in way else set(before)), way
            assert Concern.TAP_BEYOND_COIL not in left - set(before), way
            mended += 1
    assert mended >= 8


def test_where_no_coil_would_do_it_says_so():
    short_tube = TuningCoil(former_diameter=0.01, former_length=0.02, turns=30)
    design = design_of(GARDEN, Receiver(circuit="tapped", coil=short_tube), 101.1e3)
    assert said(design, Concern.CANNOT_TUNE).endswith("No coil that can be wound on this tube would reach it.")


def test_a_slider_that_stops_short_of_the_top_is_given_a_length_of_wire():
    design = design_of(LONG, named_set("oatmeal-box"), 1600e3)
    shorter = entered(design, said(design, Concern.CANNOT_TUNE))
    assert shorter.antennas[0].total_length < 299.8e6 / 1600e3 / 4
    assert Concern.CANNOT_TUNE not in warnings_of(shorter)


def test_a_coil_near_its_own_resonance_is_given_its_turns():
    design = design_of(GARDEN, Receiver(circuit="slider", coil=TuningCoil(turns=400, former_diameter=0.1)), 1.2e6)
    after = warnings_of(entered(design, said(design, Concern.COIL_NEAR_SELF_RESONANCE)))
    assert not {Concern.COIL_NEAR_SELF_RESONANCE, Concern.CANNOT_TUNE} & set(after)


def test_a_rewound_coil_leaves_room_on_its_rod_for_the_antennas_winding():
    largest = with_coil_of(named_set("ferrite-kit"), 1.0, 1e6)
    assert largest.coil.length + largest.gap + largest.antenna_turns * largest.coil.spacing <= 0.08


def test_each_remedy_for_the_phones_wiring_works():
    chance = random.Random(0)
    concerns = {Concern.DISTORTS, Concern.NO_BYPASS, Concern.BYPASS_TOO_LARGE, Concern.TOO_LOUD}
    mended = set()
    for _ in range(40):
        receiver = Receiver(
            phones=chance.choice(["ceramic", "piezo", "magnetic", "sound-powered", "earbuds"]),
            wiring=chance.choice(["direct", "direct", "padded"]),
            load=chance.choice([None, 470e3, 47e3]),
            bypass_capacitance=chance.choice([0, 1e-9, 10e-9, 1e-6]),
            transformer=chance.random() < 0.4,
            transformer_type=chance.choice(["ideal", "T725"]),
            modulation=chance.choice([0.3, 0.8]),
        )
        design = design_of(GARDEN, receiver, field=chance.choice([0.02, 0.3]))
        for concern in concerns & set(warnings_of(design)):
            text = said(design, concern)
            if "No resistor" not in text:
                assert concern not in warnings_of(entered(design, text)), text
                mended.add(concern)
    assert mended == concerns
