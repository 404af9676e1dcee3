from dataclasses import replace

import pytest

from antdesigner.design.antennas.loop import Loop
from antdesigner.design.antennas.wire import Wire
from antdesigner.design.errors import InputError
from antdesigner.design.file.reader import loads
from antdesigner.design.file.writer import dumps
from antdesigner.design.inputs.catalogue import SETS
from antdesigner.design.inputs.units import awg
from antdesigner.design.named_sets import named_set
from antdesigner.design.receiver import Receiver
from antdesigner.design.tuning_coil import TuningCoil
from tests.helpers import alone

TEXT = """format = 1

[receiver]
circuit = "tapped"
wiring = "direct"

# On a kitchen roll
[receiver.coil]
former_diameter = "2 in"
turns = 60
wire_diameter = "660/46"
"""


def test_litz_as_it_is_sold_and_what_is_left_out():
    design = loads(TEXT)
    receiver = design.receiver
    assert (receiver.coil.strands, receiver.coil.strand_diameter) == (660, awg(46))
    assert (receiver.load, receiver.stray_capacitance) == (None, None)
    assert (Receiver().load, Receiver().stray_capacitance) == (1e5, 15e-12)
    assert TEXT.partition("[receiver]")[2] in dumps(design)


@pytest.mark.parametrize(
    ("make", "says"),
    [
        (
            lambda: Receiver(circuit="tapped", coil=TuningCoil(turns=50), diode_turns=51),
            "beyond the coil's 50 turns. Give 1 to 50",
        ),
        (lambda: TuningCoil(pitch=1e-4), "overlap"),
        (lambda: TuningCoil(former_length=0.02), "do not fit on 20 mm. Wind at most 36"),
        (lambda: TuningCoil(former="ferrite"), "too thick for a ferrite rod"),
        (lambda: Receiver(circuit="two-winding", coil=TuningCoil(), gap=2e-4), "overlap"),
    ],
)
def test_what_cannot_be_wound_has_its_remedy(make, says):
    with pytest.raises(InputError, match=says):
        make()


def test_a_tap_beyond_a_loop_and_a_circuit_that_cannot_tune_have_theirs():
    assert "Give 1 to 9" in alone(Loop(), receiver=Receiver(loop_circuit="tap", loop_turns=12)).warnings[0]
    assert "Use more turns" in alone(Wire(), 6e5, receiver=replace(named_set(), circuit="slider")).warnings[0]


def test_retired_names_still_load():
    receiver = loads('[receiver]\ndiode = "OA90"\nphones = "Piezo earpiece"').receiver
    assert (receiver.diode, receiver.phones) == ("OA90", "piezo") and "OA90" not in Receiver.inputs()["diode"].offered


@pytest.mark.parametrize("name", SETS)
def test_each_named_set_tunes_the_middle_of_the_band_with_no_warning(name):
    found = alone(Wire.starter(), receiver=named_set(name))
    assert found.receiver.loudness != "inaudible" and found.warnings == ()
