"""An exported picture cuts nothing short in silence."""

import xml.etree.ElementTree as ElementTree
from dataclasses import replace

import pytest

from antdesigner import Design, Receiver, Stations, Wire, evaluate
from antdesigner.design.station import Station
from antdesigner.gui.files.pictures import picture_of, summary_picture
from antdesigner.gui.widgets.canvas import Canvas
from tests.gui.driving import export, settle

pytestmark = pytest.mark.usefixtures("qapp")


def text_of(svg):
    return "".join("".join(ElementTree.fromstring(svg).itertext()).split())


def test_the_comparison_has_every_name_and_every_warning():
    names = [f"Wire {number}, " + "which runs from the attic window to the old pear tree" for number in range(7)]
    wires = tuple(Wire(name=name, height=4 + place, surroundings="room") for place, name in enumerate(names))
    design = Design(antennas=wires, receiver=Receiver(circuit="tapped"))
    text = text_of(summary_picture(design, ".svg"))
    wanted = [f"{each.name}: {warning}" for each in evaluate(design).antennas for warning in each.warnings]
    wanted += [f"Column {place} is {name}" for place, name in enumerate(names, 1)]
    assert len(wanted) >= 21
    assert [each for each in wanted if "".join(each.split()) not in text] == []


@pytest.mark.parametrize(("room", "is_beneath"), [(0.8, False), (0.3, True)])
def test_a_label_without_room_shrinks_or_is_written_out_beneath(room, is_beneath):
    label = "A-label-that-is-too-long"
    canvas = Canvas("Test")
    canvas.resize(400, 100)
    canvas.setDrawing(lambda pen: pen.text(label, (200, 50), room=room * pen.metrics.horizontalAdvance(label)))
    text = text_of(picture_of(canvas, ".svg"))
    assert label in text
    assert ("Infull:" in text) == ("…" in text) == is_beneath


def test_a_plot_of_many_lines_gets_a_full_key(window, dialogs, tmp_path):
    names = [f"Antenna-number-{number}-in-the-garden" for number in range(9)]
    window.document.start(Design(antennas=tuple(Wire(name=name) for name in names)))
    window.views.open("Overview").choose("power")
    settle()
    dialogs.path = tmp_path / "a.svg"
    export(window, "PNG")
    text = text_of(dialogs.path.read_bytes())
    assert [each for each in names if each not in text] == []


def test_a_picture_of_a_long_table_says_how_much_of_it_is_shown(window, dialogs, tmp_path):
    stations = tuple(Station(f"S{each}", 540e3 + 9e3 * each, 1e3, None, None, 5e4) for each in range(60))
    window.document.start(replace(window.document.design, stations=Stations(list=stations)))
    window.views.open("List")
    settle()
    dialogs.path = tmp_path / "a.svg"
    export(window, "PNG")
    assert "ofthetable's60rows" in text_of(dialogs.path.read_bytes())
