import pytest

from antdesigner import Ferrite, InputError, Loop, TuningCoil
from antdesigner.design.circuits import ON_A_LOOP, ON_A_WIRE
from antdesigner.design.file.reader import loads
from antdesigner.design.file.writer import dumps
from antdesigner.physics.receiver.circuits import CIRCUITS, IDEAL_TAP


def coil_with(taps):
    return loads(f"format = 1\n[receiver.coil]\nformer_diameter = '50 mm'\nturns = 90\ntaps = {taps}\n")


@pytest.mark.parametrize(
    "written", ["[8, 15, 25]", "[25, 8, 15, 8]", "['8', 15.0, 25]", "'8 15 25'", "'8; 15 and 25'", "'8,15,25,'"]
)
def test_a_list_as_people_write_it(written):
    design = coil_with(written)
    assert design.receiver.coil.taps == (8, 15, 25) and loads(dumps(design)) == design


@pytest.mark.parametrize(
    ("written", "says"),
    [
        ("[8, 91]", "taps: turn 91 is beyond the winding's 90 turns. Give 1 to 90"),
        ("[0]", "taps: .*0.* is not a turn"),
        ("[-3]", "is not a turn"),
        ("[7.5]", "7.5.* is not a turn. Give whole turns"),
        ("[true]", "is not a turn"),
        ("[[8]]", "is not a turn"),
        ("'every tenth'", "every.* is not a turn"),
        (str([1] * 101), "101 taps are too many. Give up to 100"),
    ],
)
def test_a_bad_list_is_refused_with_its_remedy(written, says):
    with pytest.raises(InputError, match=says):
        coil_with(written)


@pytest.mark.parametrize("kind", [TuningCoil, Loop, Ferrite])
def test_taking_turns_off_takes_off_their_taps(kind):
    assert kind(turns=20, taps=[3, 8, 15]).edited(("turns",), 10).taps == (3, 8)


def test_a_new_list_is_written_as_a_list():
    assert "taps = [4, 30]" in dumps(coil_with("[8]").edited(("receiver", "coil", "taps"), (4, 30)))


@pytest.mark.parametrize("name", ON_A_WIRE)
def test_a_circuit_asks_for_just_the_taps_and_windings_that_its_network_has(name):
    schema = CIRCUITS[name]
    offered = ON_A_WIRE[name]
    taps = {setting for winding in schema.windings for _, setting in winding.taps}
    assert set(offered.taps) == taps - {IDEAL_TAP}
    assert set(offered.inputs) >= schema.settings - set(schema.knobs)
    of_an_ideal_match = {"loading", "coupling_capacitance"} if IDEAL_TAP in taps else set()
    assert set(offered.inputs) - schema.settings == of_an_ideal_match


def test_every_network_is_offered_or_stands_in_on_a_loop():
    assert set(CIRCUITS) == {*ON_A_WIRE, *ON_A_LOOP, *(each.on_a_loop for each in CIRCUITS.values())} - {"auto"}
