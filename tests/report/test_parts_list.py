"""Whoever builds what the parts list says gets what we plotted."""

import re
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from antdesigner import Design, Ferrite, Loop, Receiver, Wire, evaluate, load
from antdesigner.analysis.bands import band_of, band_share
from antdesigner.analysis.compare.across_band import across_band
from antdesigner.analysis.compare.assess import assess
from antdesigner.analysis.compare.curves import MEASURES
from antdesigner.analysis.improve.first_radio import first_radio
from antdesigner.analysis.signal_path.roles import can_be_built
from antdesigner.design.circuits import CIRCUIT_NAMES
from antdesigner.design.file.reader import read_record
from antdesigner.design.first_design import KITS, PLACES, Answers
from antdesigner.design.inputs.catalogue import DIODES, FORMERS, PHONES, SETS
from antdesigner.design.named_sets import named_set
from antdesigner.report.parts import parts_list
from tests.helpers import EXAMPLES

OURS = {path.stem: design for path in EXAMPLES if (design := load(path)).receiver}
OURS |= {name: Design(antennas=(Wire.starter(),), receiver=named_set(name)) for name in SETS}
SIZE = r"[\d.]+ \S+"
# Each group is named for the key that a reader would type it under.
SET_LINES = [
    rf"Tuning capacitor, (?P<capacitor_min>{SIZE}) to (?P<capacitor_max>{SIZE}), with a Q of (?P<capacitor_q>\d+)",
    rf"Fixed capacitance .*: (?P<stray_capacitance>{SIZE})",
    r"antenna winding of (?P<antenna_turns>\d+)",
    r"diode soldered to turn (?P<diode_turns>\d+)",
    r"windings (?P<gap>[\d./ ]+ \S+) apart",
    rf"Bogen (?P<transformer_type>T725): the diode on (?P<transformer_tap>{SIZE}),",
    rf"to earth: a (?P<load>{SIZE}) resistor",
    rf"a (?P<bypass_capacitance>{SIZE}) capacitor",
]
TAPS = r"Taps at turns (?P<taps>.*)"
COIL_LINES = [
    r"Tuning coil: (?P<turns>\d+) turns",
    rf"(?P<wire_diameter>{SIZE}) enamelled",
    r"(?P<strands>\d+/\d+) litz",
    rf"spaced (?P<pitch>{SIZE})",
    rf"of a (?P<former_diameter>{SIZE}) (tube|ferrite)",
    rf"ferrite rod (?P<former_length>{SIZE}) long",
    TAPS,
]
LOOP_LINES = [
    rf"of (?P<wire_diameter>{SIZE}) copper wire",
    rf"dry (?P<frame>wood): (?P<shape>square), (?P<width>{SIZE}) across",
    rf"Wind (?P<turns>\d+) turns side by side, (?P<pitch>{SIZE}) apart",
    TAPS,
]
ROD_LINES = [
    rf"type (?P<core>\d+), (?P<rod_length>{SIZE}) × (?P<rod_diameter>{SIZE})",
    rf"of (?P<strands>\d+) × (?P<strand_diameter>{SIZE}) copper litz",
    r"Wind (?P<turns>\d+) turns over",
    r"sleeve of (?P<frame>card)",
    TAPS,
]


def typed(text, patterns):
    return {
        key: value for each in patterns if (found := re.search(each, text)) for key, value in found.groupdict().items()
    }


def named_in(text, labels):
    return next((name for name, label in labels.items() if label.lower() in text.lower()), None)


def set_built_from(text):
    keys = typed(text, SET_LINES) | {"wiring": "direct", "transformer": "Bogen" in text}
    keys["circuit"] = named_in(text, {name: f"Circuit: {label}" for name, label in CIRCUIT_NAMES.items()}) or "tapped"
    keys["diode"] = named_in(text, {name: f"Detector: {each.label}" for name, each in DIODES.items()})
    keys["phones"] = named_in(text, {name: f"\n{each.label}\n" for name, each in PHONES.items()})
    if "Tuning coil" in text:
        tube = named_in(text, {name: f"tube of {each.label}" for name, each in FORMERS.items()})
        keys["coil"] = typed(text, COIL_LINES) | {"former": tube or "ferrite"}
    return read_record(Receiver, keys)


def antenna_built_from(text, planned):
    """A wire's place and soil are not things to buy, so it hangs as planned."""
    if isinstance(planned, Loop):
        return read_record(Loop, typed(text, LOOP_LINES))
    return read_record(Ferrite, typed(text, ROD_LINES)) if isinstance(planned, Ferrite) else planned


def tuned_at(design, frequency):
    return evaluate(design.edited(("signal", "frequency"), float(frequency))).antennas[0].receiver


@pytest.mark.parametrize("imperial", [False, True], ids=["metric", "feet"])
@pytest.mark.parametrize("name", OURS)
def test_a_design_entered_from_the_parts_list_is_as_loud_as_the_plot(name, imperial):
    design = OURS[name]
    result = assess(design)
    plotted = across_band(design, MEASURES["loudness"])
    five = np.searchsorted(plotted.x, [550e3, 750e3, 1000e3, 1300e3, 1550e3])
    for index, planned in enumerate(design.antennas):
        text = "\n".join(parts_list(design, result, index, imperial))
        built = Design(
            signal=design.signal, antennas=(antenna_built_from(text, planned),), receiver=set_built_from(text)
        )
        assert can_be_built(built)
        heard = [tuned_at(built, frequency) for frequency in plotted.x[five]]
        assert [each.sound_level_db for each in heard] == approx(plotted.lines[index][five], abs=0.5)
        assert all(each.tunes for each in heard)


@pytest.mark.parametrize("name", SETS)
def test_a_named_set_soldered_where_we_say_to_put_its_clips_is_as_loud(name):
    design = OURS[name]
    for frequency in 550e3, 1000e3, 1600e3:
        tuned = tuned_at(design, frequency)
        joints = {"antenna_turns": tuned.antenna_turns, "diode_turns": tuned.diode_turns, "gap": tuned.gap_m}
        taken = {key: value for key, value in joints.items() if design.receiver.matters(key)}
        soldered = tuned_at(replace(design, receiver=replace(design.receiver, **taken)), frequency)
        assert soldered.sound_level_db == approx(tuned.sound_level_db, abs=0.01)


@pytest.mark.parametrize("name", OURS)
def test_each_of_our_own_designs_can_be_built_and_covers_medium_wave(name):
    assert can_be_built(OURS[name])
    for antenna in evaluate(OURS[name]).antennas:
        assert band_share(*antenna.receiver.tuning_range_hz, band_of(1e6)) == 1


@pytest.mark.parametrize("kit", KITS)
@pytest.mark.parametrize("place", PLACES)
def test_whatever_the_guided_start_makes_can_be_built_and_tunes(place, kit):
    design = first_radio(Answers(place=place, kit=kit))
    assert can_be_built(design) and evaluate(design).antennas[0].receiver.tunes
