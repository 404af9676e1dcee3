from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLabel, QWidget
from pytest import approx

from antdesigner import Design, Wire
from antdesigner.gui.pages.places import VIEWS
from antdesigner.gui.widgets.form import InputRow
from tests.gui.driving import (
    card,
    cells,
    choose,
    click,
    drag,
    editor,
    menu,
    notes,
    page_of,
    settle,
    shortcut,
    type_into,
)
from tests.helpers import AWKWARD_NAMES


def test_it_opens_on_an_answer(window):
    assert (card(window).name, card(window).headline[0]) == ("Garden wire", "You should hear it loudly")
    page = page_of(window)
    assert [line.name for line in page.plot.lines if line.is_flagged] == ["ground"]
    click(page.choices.chips.buttons["power"])
    assert [line.name for line in page.plot.lines] == ["Garden wire", "Indoor frame", "Lossless limit of Garden wire"]
    assert not window.isWindowModified()


def test_the_papers_example(window):
    menu(window, "The textbook example")
    assert window.side.textbook.isChecked() and window.workspace.badge.isVisible()
    assert window.side.station.form.rows["field_strength",].label.text() == "Field, peak"
    assert cells(window, "Power") == ["23.9 nW", "665 pW"]
    assert [cell.split()[0] for cell in cells(window, "Losses")] == ["ground", "wire"]
    assert cells(window, "Ground resistance")[0] == "73.3 Ω"
    assert "1.50 mV/m / √2" in window.views.open("Working").text.toPlainText()
    type_into(window.side.station.form.rows["field_strength",].editor.line, "15")
    assert cells(window, "Power") == ["2.39 µW", "66.5 nW"]


def test_typing_in_any_unit_and_undoing_it(window):
    before = cells(window, "Power")
    line = editor(window, "height").line
    type_into(line, "33 ft")
    assert (window.document.antenna.height, line.text(), window.isWindowModified()) == (10.0584, "33 ft", True)
    assert cells(window, "Power")[0] != before[0]
    shortcut(Qt.Key.Key_Z)
    assert (cells(window, "Power"), line.text(), window.isWindowModified()) == (before, "8 m", False)
    shortcut(Qt.Key.Key_Y)
    assert window.document.antenna.height == 10.0584


def test_typing_takes_effect_after_a_pause(window, qtbot):
    line = editor(window, "span").line
    line.selectAll()
    QTest.keyClicks(line, "25")
    qtbot.waitUntil(lambda: window.document.antenna.span == 25)


@pytest.mark.parametrize(
    ("path", "text", "says"),
    [("width", "33 f", "not understood"), ("turns", "-5", "1 to 300"), ("pitch", "0.5 mm", "overlap")],
)
def test_a_bad_value_marks_its_field_and_leaves_the_result(window, path, text, says):
    window.document.select(1)
    before = window.document.answer.result
    field = editor(window, path)
    type_into(field.line, text)
    assert window.document.answer.result is before
    assert any(says in label.text() and label.isVisible() for label in field.parent().findChildren(QLabel))
    QTest.keyClick(field.line, Qt.Key.Key_Escape)
    assert not field.problem and field.line.text() != text


def test_a_choice_that_cannot_be_built_waits_until_escape(window):
    window.document.select(1)
    type_into(editor(window, "turns").line, "60")
    choose(editor(window, "winding"), "Flat spiral")
    assert (window.document.antenna.winding, editor(window, "winding").currentText()) == ("box", "Flat spiral")
    QTest.keyClick(editor(window, "winding"), Qt.Key.Key_Escape)
    assert editor(window, "winding").currentText() == "Side by side"


def test_one_drag_is_one_step(window):
    slider = editor(window, "height").slider
    heights = set()
    window.document.designChanged.connect(lambda: heights.add(window.document.antenna.height))
    drag(slider, QPoint(round(7 + (slider.width() - 14) * slider.value() / 1000), slider.height() // 2), 24)
    assert len(heights) > 3 and window.document.antenna.height > 12
    assert window.document.history.count() == 1


def test_arrow_keys_step_in_the_units_on_show(window):
    QTest.keyClick(editor(window, "height").line, Qt.Key.Key_Up)
    assert window.document.antenna.height == 8.1
    menu(window, "Feet")
    QTest.keyClick(editor(window, "height").line, Qt.Key.Key_Down)
    QTest.keyClick(editor(window, "wire_diameter").line, Qt.Key.Key_Up)
    assert (editor(window, "height").line.text(), editor(window, "wire_diameter").line.text()) == ("26 ft", "17 AWG")
    type_into(editor(window, "span").line, "100")
    assert (window.document.antenna.span, editor(window, "span").line.text()) == (30.48, "100 ft")


def test_a_bare_number_keeps_its_unit_through_a_pause_in_the_typing(window, qtbot):
    line = editor(window, "height").line
    line.selectAll()
    QTest.keyClicks(line, "0.5")
    qtbot.waitUntil(lambda: window.document.antenna.height == 0.5)
    QTest.keyClicks(line, "5\r")
    assert window.document.antenna.height == 0.55


def test_a_curve_follows_without_fading(window):
    page_of(window).choose("power")
    settle()
    plot = page_of(window).plot
    QTest.keyClick(editor(window, "height").line, Qt.Key.Key_PageUp)
    assert not plot.is_stale
    settle()
    assert not plot.is_stale
    assert np.interp(909e3, *plot.lines[0][1:3]) == approx(
        window.document.answer.result.antennas[0].available_power_w, rel=1e-3
    )


def test_a_slow_evaluation_leaves_the_window_free_and_says_so(window):
    wires = tuple(Wire(name=f"W{number}", shape="t", span=80 + number) for number in range(50))
    window.document.edit(replace(window.document.design, antennas=wires), "Many")
    assert window.workspace.isEnabled() and not window.document.is_current
    window.document.overdue.emit()
    assert "Working" in notes(window) and card(window) is None
    settle()
    assert "Working" not in notes(window) and len(cells(window, "Power")) == 50


def test_duplicate_change_rename_remove(window):
    names = window.side.antenna.heading
    click(names.duplicate_button)
    choose(editor(window, "ground", "kind"), "Wires in")
    assert card(window).name == "Garden wire 2" and "times that of Garden wire" in card(window).power[0]
    menu(window, "Rename")
    type_into(QApplication.focusWidget(), "Radials")
    assert [each.name for each in window.document.design.antennas] == ["Garden wire", "Radials", "Indoor frame"]
    for _ in range(3):
        click(names.remove_button)
    for page in VIEWS:
        window.views.open(page)
        settle()
    assert "no antenna" in notes(window)
    menu(window, "Add a ferrite rod")
    assert cells(window, "Losses")[0].startswith(("core", "wire"))


def test_a_name_that_is_taken_is_refused(window, dialogs):
    window.workspace.cards.commands.set_name(0, "Indoor frame")
    assert "its own name" in dialogs.messages[0] and not window.isWindowModified()


def test_the_signal_as_a_station_and_back(window):
    station = window.side.station
    click(station.fold.button)
    choose(station.source.editor, "Power")
    type_into(station.form.rows["distance",].editor.line, "20 mi")
    assert (window.document.design.signal.power, window.document.design.signal.distance) == (10e3, 32186.88)
    choose(station.source.editor, "The field")
    assert window.document.design.signal.field_strength == 0.02


def test_your_own_diode_and_no_receiver(window):
    window.side.show_editor("set")
    rows = window.side.receiver.form.rows
    click(window.side.receiver.form.folds["Your own parts"].button)
    type_into(rows["diode_saturation_current",].editor.line, "100 nA")
    assert (rows["diode",].editor.currentIndex(), window.document.design.receiver.diode_ideality) == (-1, 1.6)
    click(window.side.receiver.included, QPoint(8, 8))
    assert window.document.design.receiver is None and card(window).headline[0] == "Gives the most power"


def test_warnings_stand_beside_the_figure(window):
    click(window.side.textbook, QPoint(8, 8))
    assert cells(window, "Power")[0].endswith("⚠")
    assert "refined model" in notes(window)
    assert card(window).headline[0].endswith("(unsure)")


def test_the_notes_show_whole_sentences_and_leave_none_out(window, dialogs, monkeypatch):
    warnings = [f"Warning number {number}." for number in range(20)]
    monkeypatch.setattr("antdesigner.report.notes.all_warnings", lambda result, checks: list(warnings))
    type_into(editor(window, "height").line, "9 m")
    label = window.workspace.notes.label
    assert "Warning number 0." in label.shown and label.shown.endswith(".") and "19" not in label.shown
    click(label.more_button)
    assert [each[2:] for each in dialogs.messages[-1].split("\n\n")[:20]] == warnings


def test_one_click_applies_advice_and_one_undo_takes_it_back(window):
    before = window.document.answer.result.antennas[0].receiver.sound_level_db
    best = window.workspace.advice.shown_cards[0]
    assert "radials" in best.change.text()
    promised = float(best.gain.text().split()[-2])
    click(best.try_button)
    assert window.document.answer.result.antennas[0].receiver.sound_level_db - before == approx(promised, abs=0.05)
    shortcut(Qt.Key.Key_Z)
    assert window.document.antenna.ground.kind == "rod"


def test_the_tab_key_reaches_every_input(window):
    reached = set()
    for _ in range(50):
        QTest.keyClick(QApplication.focusWidget(), Qt.Key.Key_Tab)
        reached.add(QApplication.focusWidget())
    shown = [row.editor for row in window.findChildren(InputRow) if row.isVisible()]
    assert (
        len(shown) == 10
        and {each.focusProxy() or each for each in shown} | {window.workspace.advice.shown_cards[0].try_button}
        <= reached
    )


def test_the_plots_follow_the_theme(window):
    for theme in "Dark", "Light":
        menu(window, theme)
        corner = page_of(window).plot.grab().toImage().pixelColor(3, 3)
        assert (corner.lightness() < 128) == (theme == "Dark")
    menu(window, "As the system")


@pytest.mark.parametrize("name", AWKWARD_NAMES)
def test_a_name_stays_text(window, name):
    window.document.start(Design(antennas=(Wire(name=name, height=200),)))
    for page in VIEWS:
        window.views.open(page)
        settle()
    assert card(window).name == " ".join(name.split())
    assert not [each for each in window.findChildren(QWidget) if "<b>" in each.toolTip()]
    assert not [
        each
        for each in window.findChildren(QLabel)
        if name in each.text() and each.textFormat() != Qt.TextFormat.PlainText
    ]
