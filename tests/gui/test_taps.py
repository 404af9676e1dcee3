from itertools import combinations

from PySide6.QtCore import Qt

from antdesigner import load
from antdesigner.gui.drawing.pen import Pen
from tests.gui.driving import cells, click, editor, menu, notes, page_of, settle, shortcut, type_into
from tests.helpers import released_path


def test_a_released_file_says_what_it_assumes_and_one_click_fixes_its_taps(window):
    window.document.start(released := load(released_path("wire-or-loop")))
    settle()
    assert "contact on any turn" in notes(window) and cells(window, "Loudness")[0].endswith("68 dB")
    click(window.workspace.notes.fix_button)
    design = window.document.design
    assert design.receiver.coil.taps and design.antennas[1].taps and not window.workspace.notes.fix_button.isVisible()
    shortcut(Qt.Key.Key_Z)
    assert window.document.design == released and window.workspace.notes.fix_button.isVisible()


def test_taps_are_typed_as_a_list_and_a_bad_one_loses_nothing(window):
    menu(window, "Tapped coil")
    window.side.show_editor("set")
    field = window.side.receiver.form.rows["coil", "taps"].editor
    type_into(field, "30 10; 20")
    assert field.text() == "10, 20, 30"
    assert window.document.answer.result.antennas[0].receiver.antenna_turns in (10, 20, 30, 90)
    type_into(field, "10, 200")
    assert "turn 200 is beyond" in field.problem and field.text() == "10, 200"
    assert window.document.design.receiver.coil.taps == (10, 20, 30)


def test_a_loop_that_is_added_has_taps_of_its_own(window):
    menu(window, "Wire or loop")
    menu(window, "Add a ferrite rod")
    assert editor(window, "taps").text() and not window.workspace.notes.fix_button.isVisible()


def test_a_beginner_sees_the_antenna_winding_that_a_remedy_asks_for(window):
    window.side.everything.setChecked(False)
    menu(window, "Ferrite kit")
    window.side.show_editor("set")
    assert not window.side.receiver.form.rows["antenna_turns",].isHidden()


def texts_painted(window, monkeypatch, view):
    painted = {}
    paint = Pen.text

    def recording(pen, text, *arguments, **keys):
        painted[text] = paint(pen, text, *arguments, **keys)
        return painted[text]

    window.views.open(view)
    settle()
    monkeypatch.setattr(Pen, "text", recording)
    page_of(window).figure.grab()
    return painted


def test_the_labels_of_many_taps_do_not_overlap(window, monkeypatch):
    window.resize(1024, 600)
    menu(window, "Tapped coil")
    window.document.edit(window.document.design.edited(("receiver", "coil", "taps"), tuple(range(3, 90, 3))), "Taps")
    places = [place for text, place in texts_painted(window, monkeypatch, "Coil").items() if text.isdigit()]
    assert len(places) > 2 and not any(one.intersects(other) for one, other in combinations(places, 2))


def test_the_losses_end_in_off_tune_as_the_table_does(window, monkeypatch):
    menu(window, "Wire or loop")
    window.document.edit(window.document.design.edited(("signal", "frequency"), 198e3), "Frequency")
    painted = texts_painted(window, monkeypatch, "Losses")
    said = cells(window, "Loudness")[0]
    assert said.startswith("off tune") and said in painted
