from PySide6.QtCore import Qt

from antdesigner import load
from antdesigner.gui.jobs import settle
from tests.gui.driving import cells, click, editor, menu, shortcut, type_into
from tests.helpers import released_path


def test_a_released_file_says_what_it_assumes_and_one_click_fixes_its_taps(window):
    window.document.start(released := load(released_path("wire-or-loop")))
    settle()
    assert "contact on any turn" in window.comparison.notes.toolTip() and cells(window, "Loudness")[0].endswith("68 dB")
    click(window.comparison.fix_button)
    design = window.document.design
    assert design.receiver.coil.taps and design.antennas[1].taps and not window.comparison.fix_button.isVisible()
    shortcut(Qt.Key.Key_Z)
    assert window.document.design == released and window.comparison.fix_button.isVisible()


def test_taps_are_typed_as_a_list_and_a_bad_one_loses_nothing(window):
    menu(window, "Tapped coil")
    window.editors.setCurrentWidget(window.receiver)
    field = window.receiver.form.rows["coil", "taps"].editor
    type_into(field, "30 10; 20")
    assert field.text() == "10, 20, 30"
    assert window.document.result.antennas[0].receiver.antenna_turns in (10, 20, 30, 90)
    type_into(field, "10, 200")
    assert "turn 200 is beyond" in field.problem and field.text() == "10, 200"
    assert window.document.design.receiver.coil.taps == (10, 20, 30)


def test_a_loop_that_is_added_has_taps_of_its_own(window):
    menu(window, "Wire or loop")
    menu(window, "Ferrite rod")
    assert editor(window, "taps").text() and not window.comparison.fix_button.isVisible()
