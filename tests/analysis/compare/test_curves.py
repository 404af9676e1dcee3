"""Varying an input starts from the design as it is, and changes nothing else."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from antdesigner import Design, Ferrite, Loop, Wire, evaluate, load
from antdesigner.analysis.compare.against_input import OWN_PART, against_input, variables
from antdesigner.analysis.compare.curves import MEASURES
from antdesigner.analysis.measure.fit import fit
from antdesigner.design.file.reader import loads
from antdesigner.design.file.writer import dumps
from antdesigner.design.inputs.catalogue import PHONES
from antdesigner.design.inputs.declarations import Preset, Quantity
from antdesigner.design.inputs.rows import Measurement
from antdesigner.design.named_sets import named_set
from tests.helpers import example_path, released_path

GARDEN = Design(antennas=(Wire.starter(),), receiver=named_set())
DESIGNS = {
    "clips": GARDEN,
    "kit": replace(GARDEN, receiver=named_set("ferrite-kit")),
    "transformer": replace(GARDEN, receiver=named_set("double-tuned")),
    "rod": replace(GARDEN, antennas=(Ferrite.starter(),)),
    "frame": replace(GARDEN, antennas=(replace(Loop.starter(), material="copper-clad-steel"),)),
    "released": load(released_path("schottky-or-germanium")),
}


def level(design):
    return evaluate(design).antennas[0].receiver.sound_level_db


def edited(design, path, value):
    if path[0] == "antenna":
        return design.with_antenna(0, design.antennas[0].edited(path[1:], value))
    return design.edited(path, value)


@pytest.mark.parametrize("phones", [each for each in PHONES if each != "led"])
def test_a_decibel_more_sensitivity_is_a_decibel_more_sound(phones):
    design = GARDEN.edited(("receiver", "phones"), phones)
    quieter = design.edited(("receiver", "phones_sensitivity"), design.receiver.value("phones_sensitivity") - 1)
    assert level(design) - level(quieter) == approx(1)


@pytest.mark.parametrize("name", DESIGNS)
def test_a_hair_on_any_figure_moves_the_answer_by_a_hair_and_is_saved(name):
    design = DESIGNS[name]
    figures = [each for each in variables(design, 0) if isinstance(each.declared, Quantity) and each.value]
    assert len(figures) > 20
    for variable in figures:
        hair = 1 if variable.declared.whole else 1 - 1e-5 if variable.value == variable.declared.high else 1 + 1e-5
        changed = edited(design, variable.path, variable.value * hair)
        assert level(changed) == approx(level(design), abs=0.02), variable.label
        assert level(loads(dumps(changed))) == approx(level(changed), abs=0.001), variable.label


@pytest.mark.parametrize("name", ["clips", "rod"])
def test_each_choice_passes_through_the_present_answer(name):
    design = DESIGNS[name]
    for variable in variables(design, 0):
        if not isinstance(variable.declared, Quantity):
            curves = against_input(design, 0, variable, MEASURES["loudness"])
            now = curves.x.tolist().index(variable.value)
            assert curves.lines[0][now] == approx(level(design), abs=1e-6), variable.label


@pytest.mark.parametrize("key", ["gap", "diode_turns", "antenna_turns"])
def test_the_curve_of_a_setting_that_is_turned_peaks_at_the_present_answer(key):
    design = DESIGNS["clips" if key == "antenna_turns" else "transformer"]
    tuned = evaluate(design).antennas[0].receiver
    at_its_setting = design.edited(("receiver", key), tuned.gap_m if key == "gap" else getattr(tuned, key))
    assert level(at_its_setting) == approx(level(design), abs=0.01)


def test_after_a_fit_the_soil_that_is_now_is_the_users_own():
    design = load(example_path("wire-or-loop"))
    readings = Measurement(8e5, 140, -1130), Measurement(9e5, 140, -985), Measurement(1e6, 140, -870)
    measured = replace(design.antennas[0], measured=readings)
    design = design.with_antenna(0, fit(measured).antenna)
    soil = next(each for each in variables(design, 0) if each.path[-1] == "soil" and isinstance(each.declared, Preset))
    curves = against_input(design, 0, soil, MEASURES["loudness"])
    levels = dict(zip(curves.x.tolist(), curves.lines[0], strict=True))
    assert soil.value == OWN_PART and levels[OWN_PART] == approx(level(design))
    assert not np.isclose(levels["moist"], level(design), atol=0.3)
