"""Files that the latest release shipped. They must never be edited."""

import pytest
from pytest import approx

from antdesigner import evaluate, load
from antdesigner.analysis.improve.windings import with_real_windings
from antdesigner.analysis.signal_path.roles import can_be_built
from antdesigner.design.file.writer import dumps
from tests.helpers import released_path

# What that release gave for each antenna, in dB.
LEVELS = {"wire-or-loop": [68.66, 35.60], "schottky-or-germanium": [36.51], "after-dark": [44.95, 2.44]}


@pytest.mark.parametrize("name", LEVELS)
def test_a_file_with_blanks_keeps_its_figures_and_its_text_and_says_what_it_assumes(name):
    design = load(released_path(name))
    antennas = evaluate(design).antennas
    assert [each.receiver.sound_level_db for each in antennas] == approx(LEVELS[name], abs=0.05)
    assert all("any turn" in " ".join(each.warnings) for each in antennas)
    assert dumps(design) == released_path(name).read_text(encoding="utf-8")


@pytest.mark.parametrize("name", LEVELS)
def test_fixing_its_taps_leaves_a_set_that_can_be_built_and_is_no_louder(name):
    fixed = with_real_windings(load(released_path(name)))
    antennas = evaluate(fixed).antennas
    assert can_be_built(fixed) and not any("any turn" in " ".join(each.warnings) for each in antennas)
    for antenna, before in zip(antennas, LEVELS[name], strict=True):
        assert antenna.receiver.tunes and antenna.receiver.sound_level_db < before + 0.1
