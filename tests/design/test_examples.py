import re

import pytest

from antdesigner import evaluate, load
from antdesigner.analysis.improve.coverage import coverage
from antdesigner.analysis.listen.on_the_dial import on_the_dial
from antdesigner.design.examples import example_at, example_design
from antdesigner.design.file.reader import loads
from antdesigner.design.file.writer import dumps
from antdesigner.design.inputs.declarations import Quantity
from tests.helpers import EXAMPLES, example_path

each_example = pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
each_unit = pytest.mark.parametrize("imperial", [False, True], ids=["metres", "feet"])
ROUND = {
    False: r"(\d+|\d\.\d|0\.\d\d) (mm|cm|m|km)",
    True: r"\d+ (ft|mi|AWG)|\d+(\.(125|25|375|5|625|75|875))? in",
}


def opened(word, imperial):
    return example_design(example_at(example_path(word)), imperial)


def test_the_textbook_is_second_and_keeps_the_papers_sizes_in_feet_too():
    assert EXAMPLES[1] == example_path("textbook")
    wire, loop = opened("textbook", imperial=True).antennas
    assert (wire.height, wire.ground.length, loop.width, loop.wire_diameter) == (5, 1, 1, 0.001)


@each_example
@each_unit
def test_the_question_is_short_and_the_hint_one_sentence(path, imperial):
    example = example_at(path)
    assert len(example.question(imperial)) <= 75
    assert example.hint.endswith(".") and ". " not in example.hint
    if not example.exact:
        assert not re.search(r"\d (m|km)\b" if imperial else r"\d (ft|miles)\b", example.question(imperial))


@pytest.mark.parametrize("path", [each for each in EXAMPLES if "textbook" not in each.name], ids=lambda path: path.stem)
@each_unit
def test_every_size_is_round(path, imperial):
    design = example_design(example_at(path), imperial)
    shown = [
        declared.show(holder.value(keys[-1]), imperial)
        for record in (design.signal, *design.antennas, design.receiver)
        for keys, holder, declared in record.walk()
        if isinstance(declared, Quantity) and declared.dimension.imperial and record.uses(keys)
        # Litz wire is sold by its gauge everywhere.
        if holder.value(keys[-1]) and keys[-1] != "strand_diameter"
    ]
    assert shown
    assert [each for each in shown if not re.fullmatch(ROUND[imperial], each)] == []


@each_example
@each_unit
def test_it_covers_the_band_and_saves_under_its_question(path, imperial):
    example = example_at(path)
    design = example_design(example, imperial)
    for index in range(len(design.antennas) if design.receiver else 0):
        covered = coverage(design, design.receiver, index)
        assert covered.low <= 530e3 and covered.high >= 1700e3
    assert on_the_dial(design).is_signal == bool(load(path).stations.list)
    assert dumps(design).startswith(f"# {example.question(imperial)}\n")
    assert loads(dumps(design)) == design


@pytest.mark.parametrize(("imperial", "length", "height"), [(False, 30, 3), (True, 30.48, 3.048)])
def test_the_water_pipes_wire_is_as_long_and_high_as_its_question_says(imperial, length, height):
    design = opened("water-pipe", imperial)
    (wire,) = design.antennas
    assert (wire.total_length, wire.height) == pytest.approx((length, height))
    ohms = evaluate(design).antennas[0].resistance_ohm
    assert ohms["ground"] / sum(ohms.values()) == pytest.approx(0.75, abs=0.03)


def test_distances_and_frames_are_those_of_the_questions():
    assert opened("small-station", imperial=True).signal.distance == pytest.approx(6 * 1609.344)
    assert opened("in-a-flat", imperial=False).signal.distance == 30e3
    (frame,) = opened("turns-for", imperial=True).antennas
    assert (frame.name, frame.width) == ("3 ft frame", pytest.approx(0.9144))
