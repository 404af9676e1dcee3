from dataclasses import replace

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from antdesigner.gui.jobs import settle
from tests.gui.driving import click, menu, shortcut, type_into


def answer(dialog, words):
    click(next(each for each in dialog.answers if words in each.text()))


def checking(dialogs, work):
    def when_ready(dialog):
        dialog.activateWindow()
        settle()
        work(dialog)

    dialogs.answers = [when_ready]
    shortcut(Qt.Key.Key_K)
    assert not dialogs.answers


def all_is_well_until(dialog, title):
    while title not in dialog.heading.text():
        assert dialog.heading.text().startswith("Test")
        click(dialog.answers[0])


def test_a_dead_diode_is_found_with_a_meter_and_an_answer_can_be_taken_back(window, dialogs):
    def work(dialog):
        assert "Garden wire" in dialog.text and not dialog.back_button.isEnabled()
        click(dialog.meter, QPoint(8, dialog.meter.height() // 2))
        answer(dialog, "Nothing at all")
        all_is_well_until(dialog, "Does the diode pass")
        answer(dialog, "Next to nothing both ways")
        assert dialog.heading.text() == "The diode is shorted."
        click(dialog.back_button)
        answer(dialog, "Open both ways")
        assert dialog.heading.text() == "The diode is dead, or not connected."
        answer(dialog, "no better")
        assert dialog.heading.text().startswith("Test")

    before = window.document.design
    checking(dialogs, work)
    assert window.document.design == before


def test_by_keys_alone_a_station_that_is_not_there_leads_to_the_advice(window, dialogs):
    def press(*keys):
        for key in keys:
            QTest.keyClick(QApplication.focusWidget(), key)
        settle()

    def work(dialog):
        press(Qt.Key.Key_Return)
        while dialog.heading.text().startswith("Test"):
            assert "meter" not in dialog.text
            tabs = 2 if "ordinary radio?" in dialog.heading.text() else 0
            press(*[Qt.Key.Key_Tab] * tabs, Qt.Key.Key_Return)
        assert "too weak here, or off the air" in dialog.heading.text()
        press(Qt.Key.Key_Return)
        assert dialog.result()

    assert "too weak" not in window.comparison.verdict.text()
    checking(dialogs, work)
    assert window.focusWidget() in [card.apply_button for card in window.advice.cards]
    assert "too weak to hear in an assumed field" in window.comparison.verdict.text()
    window.document.history.undo()
    assert not window.isWindowModified()


def test_one_station_everywhere_on_a_sound_set_leads_to_the_list_of_stations(window, dialogs):
    def work(dialog):
        answer(dialog, "One station")
        all_is_well_until(dialog, "too strong for this set")
        answer(dialog, "Add the stations")

    checking(dialogs, work)
    assert window.focusWidget() is window.tabs.page().get_button


def test_a_reading_needs_its_unit_and_is_then_put_beside_what_was_expected(window, dialogs):
    def work(dialog):
        dialog.meter.setChecked(True)
        answer(dialog, "very faintly")
        while "What DC" not in dialog.heading.text():
            answer(dialog, "cannot do")
        type_into(dialog.reading, "40")
        assert "needs a unit" in dialog.text and dialog.reading.text() == "40"
        type_into(dialog.reading, "-4,5 mv")
        assert "4.5 mV is less than what a sound set should give" in dialog.text

    checking(dialogs, work)


def test_with_no_set_it_says_what_to_add(window, dialogs):
    window.document.edit(replace(window.document.design, receiver=None), "No set")
    seen = []
    dialogs.answers = [lambda dialog: (settle(), seen.append(dialog.text))]
    menu(window, "My set is silent")
    assert "no set to check. Add one" in seen[0]
