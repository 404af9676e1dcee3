"""What the searches and the remedies try. The best is often found by another way, so its figure proves little."""

import math
from dataclasses import replace

import pytest
from pytest import approx

from antdesigner import Design, Ground, Loop, Receiver, Space, Wire
from antdesigner.analysis.antennas import kind_of
from antdesigner.analysis.antennas.wire.candidates import wire_families
from antdesigner.analysis.compare import retuning
from antdesigner.analysis.compare.retuning import Tuning
from antdesigner.analysis.designer import sets
from antdesigner.analysis.designer.aim import Aim, Radio
from antdesigner.analysis.designer.radios import design_radios
from antdesigner.analysis.improve.fitting import site_of
from antdesigner.analysis.improve.set_changes import loosened
from antdesigner.analysis.signal_path.coil import coil_at
from antdesigner.design.named_sets import named_set
from tests.helpers import alone


def test_the_lowest_upright_wire_that_is_tried_still_rises_from_the_set():
    design = Design(antennas=(Wire(height=9, set_height=5),), space=Space(highest_support=10))
    vertical, *_ = wire_families(site_of(design), imperial=False)
    assert 5 < vertical.build(0).height < 5.5


def test_a_path_that_is_too_long_for_the_model_is_cut_to_035_of_a_wavelength():
    wire = Wire(shape="path", points=((0, 0, 8), (60, 0, 8), (60, 60, 8)), ground=Ground(kind="perfect"))
    shortest, *_ = kind_of(wire).ways_back(frequency=3e6)
    assert replace(wire, **shortest).total_length == approx(0.35 * 299792458 / 3e6, abs=0.15)


def test_a_slider_at_half_its_turns_has_a_quarter_of_the_inductance():
    receiver = replace(named_set(), circuit="slider", antenna_turns=60)
    moved = retuning._with_slider_scaled(Tuning("refined", 9e5, receiver, Wire()), scale=1 / 4)
    assert moved.receiver.antenna_turns == 30


def test_a_loop_that_is_rewound_keeps_its_tap_at_the_same_share_of_the_turns():
    receiver = Receiver(loop_circuit="tap", loop_turns=3)
    rewound = retuning._with_loop_scaled(Tuning("refined", 9e5, receiver, Loop(turns=10)), scale=4)
    assert (rewound.antenna.turns, rewound.receiver.loop_turns) == (20, 6)


def test_two_coils_go_further_apart_the_more_they_are_loosened():
    receiver = replace(named_set("double-tuned"), gap=0.05)
    tuned = alone(Wire(), receiver=receiver).receiver
    gaps = [loosened(receiver, tuned, share).gap for share in (1, 1 / 2, 1 / 4)]
    assert gaps[0] == approx(0.05)
    # Coupling falls faster than 1/d, so a quarter of the power needs less than four times the gap.
    assert gaps[0] < gaps[1] < gaps[2] < 0.2


@pytest.mark.parametrize("goal", ["station", "band"])
def test_the_designer_tries_a_smaller_and_a_larger_coil(goal):
    design = Design(antennas=(Wire(),), receiver=named_set(), space=Space(goal=goal))

    def inductance(receiver):
        return coil_at(receiver, design.signal.frequency).inductance.item()

    tried = sets._other_coils(Aim(design), Radio(Wire(), named_set()))
    factors = [inductance(radio.receiver) / inductance(named_set()) for radio in tried]
    assert 1 / 3 < min(factors) < 1 < max(factors) < 3


def test_the_designers_progress_rises_to_the_whole():
    shares = []
    design_radios(Design(antennas=(Wire(),), receiver=named_set()), ["antenna", "circuit"], progress=shares.append)
    assert shares == sorted(shares)
    assert math.isclose(shares[-1], 1)
