"""The places, the cards and the advice, by clicks and by keys."""

from dataclasses import replace

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLabel

from antdesigner import Design, Loop, Wire
from antdesigner.gui.pages.places import PLACES, VIEWS
from antdesigner.gui.widgets.keys import tab_stops
from tests.gui.driving import (
    CONTROL,
    LEFT,
    card,
    click,
    editor,
    entries,
    menu,
    open_view,
    page_of,
    settle,
    shortcut,
    type_into,
)
from tests.gui.looking import faults_of


def press(key):
    QTest.keyClick(QApplication.focusWidget(), key)
    settle()


def middle_of_card(cards, row):
    return cards.visualRect(cards.model().index(row)).center()


def test_every_view_has_a_name_that_can_be_clicked(window):
    assert list(PLACES) == ["Compare", "Stations", "Set", "Build and check"]
    for view in VIEWS:
        open_view(window, view)
        assert window.views.current == view and window.views.names[window.views.place].buttons[view].isVisible()


def test_keys_reach_every_view(window):
    seen = []
    for key in Qt.Key.Key_1, Qt.Key.Key_2, Qt.Key.Key_3, Qt.Key.Key_4:
        shortcut(key)
        names = window.views.names[window.views.place]
        next(tab_stops(names)).setFocus()
        for _ in names.buttons:
            seen.append(window.views.current)
            press(Qt.Key.Key_Right)
    assert seen == list(VIEWS)
    shortcut(Qt.Key.Key_5)
    shortcut(Qt.Key.Key_Tab)
    assert window.views.current == "Working"
    QTest.keyClick(window, Qt.Key.Key_Backtab, CONTROL | Qt.KeyboardModifier.ShiftModifier)
    assert window.views.current == "Vary"


def test_the_sheet_and_the_check_open_with_the_keys_working_on_them(window):
    for key, view in (Qt.Key.Key_P, "Sheet"), (Qt.Key.Key_K, "Check my set"):
        shortcut(key)
        assert window.views.current == view and page_of(window).isAncestorOf(QApplication.focusWidget())
    page_of(window).wants.emit("Overview")
    settle()
    assert window.workspace.advice.isAncestorOf(QApplication.focusWidget())


def test_the_tab_key_goes_down_the_inputs_and_then_through_the_answers(window):
    window.side.station.form.rows["frequency",].editor.setFocus()
    wanted = [editor(window, "height").line, window.side.textbook, window.workspace.cards, page_of(window).plot]
    reached = []
    for _ in range(45):
        press(Qt.Key.Key_Tab)
        reached.append(QApplication.focusWidget())
    assert list(dict.fromkeys(each for each in reached if each in wanted)) == wanted
    editor(window, "height").setFocus()
    press(Qt.Key.Key_F6)
    assert window.workspace.cards.hasFocus()


def test_a_card_is_chosen_by_a_click_or_an_arrow_and_renamed_by_a_double_click(window):
    cards = window.workspace.cards
    click(cards.viewport(), middle_of_card(cards, 1))
    assert window.document.antenna.name == "Indoor frame" and editor(window, "turns").isVisible()
    press(Qt.Key.Key_Left)
    assert window.document.antenna.name == "Garden wire"
    click(cards.viewport(), middle_of_card(cards, 0))
    QTest.mouseDClick(cards.viewport(), LEFT, pos=middle_of_card(cards, 0))
    type_into(QApplication.focusWidget(), "Pear tree")
    assert card(window).name == "Pear tree"


def test_many_cards_scroll_and_stay_whole(window):
    wires = tuple(Wire(name=f"Wire {number}", height=4 + number) for number in range(12))
    window.document.start(replace(window.document.design, antennas=wires))
    window.document.select(11)
    settle()
    cards = window.workspace.cards
    assert cards.viewport().rect().contains(middle_of_card(cards, 11))
    assert faults_of(window) == []


def test_all_changes_has_what_helps_and_what_does_not(window, dialogs):
    def take_the_last(dialog):
        texts = [each.text() for each in dialog.findChildren(QLabel)]
        assert any("Thicker wire" in each for each in texts[texts.index("No audible gain from these") :])
        assert len(dialog.cards) > len(window.workspace.advice.shown_cards)
        take_the_last.after = dialog.cards[-1].advice.change.after
        dialog.cards[-1].try_button.click()

    dialogs.answers = [take_the_last]
    click(window.workspace.advice.all_button)
    assert window.document.design == take_the_last.after


def test_advice_for_an_earlier_design_does_not_undo_a_later_edit(window):
    best = window.workspace.advice.shown_cards[0]
    window.document.edit_antenna(replace(window.document.antenna, height=11), "Height")
    best.try_button.click()
    assert (window.document.antenna.height, window.document.antenna.ground.kind) == (11, "rod")


def test_the_textbook_is_the_second_example_and_one_switch(window):
    questions = [each.text() for each in entries(window) if each.parent().property("title") == "E&xamples"]
    assert [each for each in questions if each != "E&xamples"][1].startswith("The textbook example")
    assert not window.workspace.badge.isVisible()
    click(window.side.textbook, QPoint(8, 8))
    assert window.document.design.model == "textbook"
    for place in PLACES:
        click(window.workspace.places.buttons[place])
        assert window.workspace.badge.isVisible()


def test_an_untouched_example_is_round_in_either_unit_and_an_edited_one_keeps_its_sizes(window):
    menu(window, "30 m of wire")
    assert editor(window, "total_length").line.text() == "30 m"
    menu(window, "Feet")
    assert editor(window, "total_length").line.text() == "100 ft"
    assert window.side.banner.question.text().startswith("100 ft of wire")
    type_into(editor(window, "height").line, "12 ft")
    menu(window, "Metres")
    assert window.document.antenna.height == 3.6576


def test_a_refused_value_is_taken_once_it_fits_but_not_by_another_antenna(window):
    loops = Loop(name="One", pitch=0.002), Loop(name="Two", pitch=0.02)
    window.document.start(Design(antennas=loops))
    type_into(editor(window, "wire_diameter").line, "3 mm")
    window.document.select(1)
    settle()
    assert window.document.design.antennas == loops
    window.document.select(0)
    type_into(editor(window, "wire_diameter").line, "3 mm")
    type_into(editor(window, "pitch").line, "10 mm")
    assert window.document.antenna.wire_diameter == 0.003


def test_the_answer_is_never_about_two_designs(window):
    menu(window, "What will I hear")
    assert window.side.station.title.text() == "Invented Sport"
    answers = []
    for signal in window.document.answerChanged, window.document.answerExtended, window.document.designChanged:
        signal.connect(lambda: answers.append(window.document.answer))
    window.document.select(1)
    window.workspace.cards.commands.remove()
    menu(window, "Two stations")
    assert len({len(each.design.antennas) for each in answers}) == 2
    assert any(each.rankings for each in answers)
    for answer in answers:
        assert [each.name for each in answer.result.antennas] == [each.name for each in answer.design.antennas]
        assert answer.figures.name == answer.antenna.name
        for ranking in answer.rankings.values():
            assert len(ranking.antennas) == len(answer.design.antennas)
            assert len(ranking.frequency) == len(answer.design.stations.list)


def test_the_focus_never_falls_from_a_view_onto_an_input(window):
    window.workspace.advice.take_focus()
    for key in Qt.Key.Key_4, Qt.Key.Key_3, Qt.Key.Key_5, Qt.Key.Key_2:
        shortcut(key)
        assert QApplication.focusWidget().text() == window.views.current


def test_a_click_leaves_no_focus_ring_on_the_view_before(window):
    names = window.views.names["Compare"].buttons
    names["Overview"].setFocus()
    click(names["Figures"])
    assert not names["Overview"].hasFocus()
