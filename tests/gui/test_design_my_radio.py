import re

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from antdesigner.analysis.signal_path.roles import can_be_built
from tests.gui.driving import cells, click, menu, settle, shortcut


def type_and_leave(line, text):
    """Enter would start the search."""
    line.setFocus()
    line.selectAll()
    QTest.keyClicks(line, text)
    line.editingFinished.emit()


def test_the_search_can_be_cancelled_and_the_home_is_kept(window, dialogs):
    def search(dialog):
        type_and_leave(dialog.space.rows["highest_support",].editor.line, "26 ft")
        dialog.design_button.click()
        click(dialog.close_button)
        assert "Cancelled" in dialog.notes.text() and not dialog.cards and not window.isWindowModified()
        click(dialog.close_button)

    before = window.document.design
    dialogs.answers = [search]
    shortcut(Qt.Key.Key_B)
    settle()
    after = window.document.design
    assert after.space.stated == {"highest_support": 7.9248} and after.receiver == before.receiver
    assert not any("higher" in card.change.text() for card in window.workspace.advice.shown_cards)


def test_the_radio_that_is_used_gets_the_stations_that_its_card_promised(window, dialogs):
    promised = []

    def search(dialog):
        click(dialog.design_button)
        assert "Your own set" in dialog.notes.text()
        promised.append(re.search(r"(\d+) stations clear by day", dialog.cards[-1].words.hears)[1])
        type_and_leave(dialog.parts.rows["capacitor_max",].editor.line, "470 pF")
        assert not dialog.cards
        click(dialog.design_button)
        promised.append(re.search(r"(\d+) stations clear by day", dialog.cards[-1].words.hears)[1])
        click(dialog.cards[-1].use_button)

    menu(window, "Two stations")
    before = window.document.design
    dialogs.answers = [search]
    click(window.workspace.design_button)
    document = window.document
    assert cells(window, "Stations")[document.selected] == f"{promised[-1]} clear"
    assert can_be_built(document.design) and document.design.receiver.capacitor_max == 470e-12
    document.history.undo()
    assert document.design == before
