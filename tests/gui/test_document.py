"""The document alone: its history, and the rankings that follow its design."""

from dataclasses import replace

import pytest

from antdesigner import Design, Signal, Wire
from antdesigner.analysis.listen.stations import at_time, rank
from antdesigner.design.inputs.position import Position
from antdesigner.design.model import Stations
from antdesigner.design.named_sets import named_set
from antdesigner.design.station import TIMES, Station
from antdesigner.gui.document import Document
from antdesigner.gui.jobs import stop_all
from tests.gui.driving import settle

ACROSS_THE_SEA = Station("Dutch", 1008e3, 1e5, 52.4, 4.9)
INLAND = Station("Midland", 693e3, 1.5e5, 52.3, -2.1)
# With no position, the sky wave goes by the signal's own latitude.
FAR_OFF = Station("Far", 1215e3, 5e5, distance_m=9e5)
DESIGN = Design(
    signal=Signal(frequency=909e3, field_strength=0.02),
    antennas=(Wire(name="Garden", height=8),),
    receiver=named_set(),
    stations=Stations(position=Position(52.5, 1.7), list=(ACROSS_THE_SEA, INLAND)),
)
UNPLACED = replace(DESIGN, stations=Stations(list=(FAR_OFF,)))


@pytest.fixture
def document(qapp):
    yield Document(DESIGN)
    stop_all()


def tuned(design, kilohertz):
    return design.edited(("signal", "frequency"), kilohertz * 1e3)


def drag_through(document, *kilohertz):
    gesture = object()
    for each in kilohertz:
        document.edit(tuned(document.design, each), "Frequency", gesture)


def frequencies_on_undoing(document):
    kilohertz = []
    while document.history.canUndo():
        document.history.undo()
        kilohertz.append(document.design.signal.frequency / 1e3)
    return kilohertz


def test_each_drag_is_one_step_of_the_history(document):
    drag_through(document, 950, 1000)
    drag_through(document, 1050, 1100)
    assert frequencies_on_undoing(document) == [1000, 909]
    document.history.redo()
    assert document.design.signal.frequency == 1000e3


def test_edits_that_are_no_drag_are_never_merged(document):
    for kilohertz in 950, 1000:
        document.edit(tuned(document.design, kilohertz), "Frequency")
    assert frequencies_on_undoing(document) == [950, 909]


def test_stating_what_was_assumed_is_an_edit_and_repeating_it_is_not(document):
    for _ in range(2):
        document.edit(replace(document.design, signal=document.design.signal.over("average")), "Land")
    assert document.history.count() == 1 and not document.design.signal.assumes("soil")


def test_undo_brings_back_the_choice_of_antenna(document):
    document.edit(DESIGN.adding(Wire(name="Attic")), "Add wire", select="Attic")
    document.edit(replace(document.design, antennas=document.design.antennas[:1]), "Remove")
    document.history.undo()
    assert document.antenna.name == "Attic"


def test_a_change_is_taken_only_by_the_design_that_it_was_worked_out_for(document):
    higher = DESIGN.with_antenna(0, Wire(name="Garden", height=12))
    drag_through(document, 1000)
    document.take(DESIGN, higher, "Raise it")
    assert (document.design.signal.frequency, document.antenna.height) == (1000e3, 8)
    document.history.undo()
    document.take(DESIGN, higher, "Raise it")
    assert document.antenna.height == 12


def test_a_change_from_before_the_soil_was_stated_does_not_take_that_back(document):
    higher = DESIGN.with_antenna(0, Wire(name="Garden", height=12))
    document.edit(replace(DESIGN, signal=DESIGN.signal.over("average")), "Land")
    document.take(DESIGN, higher, "Raise it")
    assert not document.design.signal.assumes("soil")


def test_removing_the_last_antenna_chooses_the_one_before_it(document):
    document.edit(DESIGN.adding(Wire(name="Fence", height=2)), "Add", select="Fence")
    document.edit(DESIGN, "Remove")
    assert document.antenna.name == "Garden"


def test_a_drag_never_waits_for_its_figures(document):
    settle()
    document.edit(tuned(DESIGN, 1000), "Frequency", gesture=object())
    assert not document.is_current
    settle()
    assert document.answer.result.frequency_hz == 1000e3


def what_is_heard(ranking):
    return [each.level.tolist() for each in ranking.antennas], ranking.soil_doubt is None


def on_soil(design, conductivity, permittivity):
    return replace(design, signal=replace(design.signal, conductivity=conductivity, permittivity=permittivity))


EDITS = {
    "set": (DESIGN, DESIGN.edited(("receiver", "phones"), "magnetic")),
    "antenna": (DESIGN, DESIGN.with_antenna(0, Wire(name="Garden", height=12))),
    "model": (DESIGN, replace(DESIGN, model="textbook")),
    "position": (DESIGN, DESIGN.edited(("stations", "position"), Position(52.2, 0.1))),
    "coasts": (DESIGN, DESIGN.edited(("stations", "sea"), True)),
    "list": (DESIGN, DESIGN.edited(("stations", "list"), (INLAND,))),
    "conductivity": (on_soil(DESIGN, 1e-3, 5), on_soil(DESIGN, 1e-2, 5)),
    "permittivity": (on_soil(DESIGN, 1e-3, 5), on_soil(DESIGN, 1e-3, 30)),
    "stated soil": (DESIGN, replace(DESIGN, signal=DESIGN.signal.over("average"))),
    "latitude": (UNPLACED, UNPLACED.edited(("signal", "magnetic_latitude"), 60.0)),
}


@pytest.mark.parametrize("edit", EDITS)
def test_the_rankings_follow_all_that_they_depend_on(document, edit):
    before, after = EDITS[edit]
    document.start(before)
    settle()
    earlier = {time: what_is_heard(ranking) for time, ranking in document.answer.rankings.items()}
    document.edit(after, edit)
    settle()
    shown = {time: what_is_heard(ranking) for time, ranking in document.answer.rankings.items()}
    assert shown == {time: what_is_heard(rank(at_time(document.design, time))) for time in TIMES}
    assert shown != earlier


def test_tuning_does_not_rank_the_stations_again(document):
    settle()
    ranking = document.answer.ranking
    drag_through(document, 1000)
    settle()
    assert document.answer.ranking is ranking


def test_no_ranking_of_another_list_is_shown_while_the_new_one_is_counted(document):
    settle()
    document.edit(DESIGN.edited(("stations", "list"), (INLAND,)), "Remove stations")
    shown = [document.answer]
    document.answerChanged.connect(lambda: shown.append(document.answer))
    settle()
    for answer in shown:
        assert answer.ranking is None or len(answer.ranking.field) == len(answer.design.stations.list)


def test_the_checks_of_one_design_are_not_shown_with_the_next(document):
    settle()
    checks = document.answer.checks
    assert checks is not None
    shown = []
    document.answerChanged.connect(lambda: shown.append(document.answer.checks))
    drag_through(document, 1000)
    settle()
    assert shown == [None] and document.answer.checks is not None
