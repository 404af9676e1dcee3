from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from antdesigner.gui.document import Document
from antdesigner.gui.pages.building.check import CheckPage
from tests.gui.driving import click, settle, type_into
from tests.gui.pages.alone import on_a_card
from tests.helpers import example

FIRST_QUESTION = "What do you get from your set?"


@pytest.fixture
def page(qapp):
    made = CheckPage(Document(example()))
    made.moves = []
    made.wants.connect(made.moves.append)
    with on_a_card(made, 630, 300):
        yield made


def answer(page, words):
    assert all(each.width() >= each.sizeHint().width() for each in page.answers)
    click(next(each for each in page.answers if words in each.text()))


def all_is_well_until(page, title):
    while title not in page.heading.text():
        assert page.heading.text().startswith("Test")
        answer(page, "")


def press(*keys):
    for key in keys:
        QTest.keyClick(QApplication.focusWidget(), key)
    settle()


def retune(page):
    page.document.edit(page.document.design.edited(("signal", "frequency"), 1.2e6), "Frequency")


def test_a_dead_diode_is_found_with_a_meter_and_an_answer_can_be_taken_back(page):
    assert "Garden wire" in page.text and not page.back_button.isEnabled()
    click(page.meter, QPoint(8, page.meter.height() // 2))
    answer(page, "Nothing at all")
    all_is_well_until(page, "Does the diode pass")
    answer(page, "Next to nothing both ways")
    assert page.heading.text() == "The diode is shorted."
    click(page.back_button)
    answer(page, "Open both ways")
    assert page.heading.text() == "The diode is dead, or not connected."
    answer(page, "no better")
    assert page.heading.text().startswith("Test")
    click(page.again_button)
    assert page.heading.text() == FIRST_QUESTION and page.meter.isChecked()
    assert not page.document.is_modified


def test_by_keys_alone_a_station_that_is_not_there_leads_to_the_advice(page):
    page.take_focus()
    press(Qt.Key.Key_Return)
    while page.heading.text().startswith("Test"):
        assert "meter" not in page.text
        tabs = 2 if "ordinary radio?" in page.heading.text() else 0
        press(*[Qt.Key.Key_Tab] * tabs, Qt.Key.Key_Return)
    assert "too weak here, or off the air" in page.heading.text()
    press(Qt.Key.Key_Return)
    assert page.moves == ["Overview"]
    assert page.document.design.signal.field_strength < 1e-3
    page.document.history.undo()
    assert page.document.design == example()


def test_one_station_everywhere_on_a_sound_set_leads_to_the_list_of_stations(page):
    answer(page, "One station")
    all_is_well_until(page, "too strong for this set")
    answer(page, "Add the stations")
    assert page.moves == ["List"]


def test_a_reading_needs_its_unit_and_is_then_put_beside_what_was_expected(page):
    page.meter.setChecked(True)
    answer(page, "very faintly")
    while "What DC" not in page.heading.text():
        answer(page, "cannot do")
    assert page.reading.hasFocus()
    type_into(page.reading, "40")
    assert "needs a unit" in page.text and page.reading.text() == "40"
    type_into(page.reading, "-4,5 mv")
    assert "4.5 mV is less than what a sound set should give" in page.text


def test_with_no_set_it_says_what_to_add(page):
    page.document.edit(replace(page.document.design, receiver=None), "No set")
    settle()
    assert "no set to check. Add one" in page.text and not page.answers


def test_it_keeps_its_place_while_other_views_are_shown(page):
    answer(page, "Nothing at all")
    before = page.text
    page.hide()
    page.document.select(1)
    page.document.select(0)
    page.show()
    settle()
    assert page.text == before


@pytest.mark.parametrize("change", [retune, lambda page: page.document.select(1)])
def test_a_change_starts_it_again_and_leaves_the_focus_alone(page, change):
    answer(page, "Nothing at all")
    side = page.window().side
    side.setFocus()
    change(page)
    settle()
    assert page.heading.text() == FIRST_QUESTION and "has started again" in page.text
    assert side.hasFocus() and not page.back_button.isEnabled()


def test_before_any_answer_a_change_moves_no_button(page):
    before = [each.mapTo(page, QPoint()) for each in page.answers]
    page.document.edit(page.document.design.edited(("signal", "field_strength"), 1e-5), "Field")
    settle()
    assert "too weak for this set" in page.text and "started again" not in page.text
    assert [each.mapTo(page, QPoint()) for each in page.answers] == before


def test_focus_that_is_given_while_it_works_goes_to_the_first_answer(qapp):
    page = CheckPage(Document(example()))
    page.hide()
    with on_a_card(page, 1020, 480):
        page.show()
        page.take_focus()
        settle()
        assert page.answers[0].hasFocus()
        assert page.heading.width() < 110 * page.fontMetrics().horizontalAdvance("n")
