import csv
import sys
import xml.etree.ElementTree as ElementTree
from pathlib import Path

import pytest
from PySide6.QtCore import QStandardPaths, Qt
from PySide6.QtGui import QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from antdesigner import load
from antdesigner.gui.dialogs.messages import Button
from antdesigner.gui.pages.places import VIEWS
from antdesigner.gui.startup.crash import CrashReporter
from tests.gui.driving import editor, export, menu, settle, shortcut, type_into


def test_save_takes_what_is_being_typed_and_open_brings_it_back(window, dialogs, tmp_path):
    dialogs.path = tmp_path / "mine"
    line = editor(window, "height").line
    line.setFocus()
    line.selectAll()
    QTest.keyClicks(line, "33 ft")
    shortcut(Qt.Key.Key_S)
    dialogs.path = tmp_path / "mine.antdesign"
    assert 'height = "33 ft"' in dialogs.path.read_text() and not window.isWindowModified()
    menu(window, "New blank")
    assert window.document.antenna is None
    shortcut(Qt.Key.Key_O)
    assert (window.document.antenna.height, window.settings.recent) == (10.0584, [dialogs.path.resolve()])


def test_a_design_opens_again_with_the_antenna_that_was_chosen(open_window, dialogs, tmp_path):
    dialogs.path = tmp_path / "Мои радио = 1; a, b.antdesign"
    first = open_window()
    first.document.select(1)
    shortcut(Qt.Key.Key_S)
    first.close()
    second = open_window()
    shortcut(Qt.Key.Key_O)
    assert (second.document.path, second.document.antenna.name) == (dialogs.path, "Indoor frame")


def test_a_first_save_is_offered_in_the_documents_folder(window, tmp_path, monkeypatch):
    monkeypatch.setattr(QStandardPaths, "writableLocation", lambda place: str(tmp_path / place.name))
    assert window.settings.folder_for(None) == Path.home()
    (tmp_path / "DocumentsLocation").mkdir()
    assert window.settings.folder_for(None) == tmp_path / "DocumentsLocation"


def test_unsaved_work_is_asked_about(window, dialogs, tmp_path):
    type_into(editor(window, "height").line, "9")
    dialogs.answers = [Button.Cancel]
    assert not window.close()
    dialogs.answers = [Button.Save]
    dialogs.path = tmp_path / "nowhere" / "a.antdesign"
    assert not window.close() and "Cannot write" in dialogs.messages[-1]
    dialogs.answers = [Button.Save]
    dialogs.path = tmp_path / "a.antdesign"
    assert window.close() and load(dialogs.path).antennas[0].height == 9


def test_a_bad_file_leaves_the_open_design_alone(window, dialogs, tmp_path):
    type_into(editor(window, "height").line, "9")
    dialogs.path = tmp_path / "bad.antdesign"
    dialogs.path.write_text('[[wire]]\nheight = "tall"')
    shortcut(Qt.Key.Key_O)
    assert len(dialogs.messages) == 1 and '"tall"' in dialogs.messages[0]
    assert (window.document.antenna.height, window.isWindowModified()) == (9, True)


def test_work_comes_back_after_a_crash_but_not_from_a_live_window(window, open_window, dialogs, qtbot, tmp_path):
    type_into(editor(window, "height").line, "9")
    qtbot.waitUntil(lambda: any(tmp_path.glob("data/recovery/*.json")))
    second = open_window()
    assert second.recovery.orphan() is None
    window.recovery._lock.unlock()
    dialogs.answers = [Button.Yes]
    second.files.offer_recovery(second.recovery)
    assert (second.document.antenna.height, second.isWindowModified()) == (9, True)


def test_settings_as_released_are_read(open_window, tmp_path):
    (tmp_path / "data").mkdir()
    (tmp_path / "data" / "settings.ini").write_text(
        "[General]\nunits=imperial\ntheme=system\nrecent=a.antdesign\\nb.antdesign\ngeometry=junk\n"
    )
    window = open_window()
    assert editor(window, "height").line.text() == "26.2 ft"
    assert [each.stem for each in window.settings.recent] == ["a", "b"]


def test_an_unexpected_error_is_logged_and_the_design_survives(window, tmp_path):
    type_into(editor(window, "height").line, "9")
    reporter = CrashReporter(window, tmp_path, window.recovery.write)
    try:
        raise ZeroDivisionError("for the test")
    except ZeroDivisionError:
        reporter(*sys.exc_info())
    assert reporter.box.isVisible() and "Traceback" not in reporter.box.text()
    next(each for each in reporter.box.buttons() if each.text() == "Copy details").click()
    assert "for the test" in QApplication.clipboard().text() and "for the test" in (tmp_path / "errors.log").read_text()
    assert "9 m" in next(tmp_path.glob("data/recovery/*.json")).read_text()


def test_copying_the_table_and_the_text(window):
    window.workspace.cards.commands.set_name(0, "=1+1")
    menu(window, "Copy the table")
    assert QApplication.clipboard().text().startswith("\t'=1+1\tIndoor frame\n")
    menu(window, "Copy as text")
    assert "66.7 µW" in QApplication.clipboard().text()


@pytest.mark.parametrize("page", [each for each in VIEWS if each not in ("Sheet", "Check my set")])
def test_every_view_exports_its_picture_and_its_numbers(window, dialogs, tmp_path, page):
    menu(window, "Two stations")
    window.views.open(page)
    settle()
    for name, command in ("a.png", "PNG"), ("a.svg", "PNG or SVG"), ("a.csv", "CSV"):
        dialogs.path = tmp_path / name
        export(window, command)
    assert QImage(str(tmp_path / "a.png")).width() > 400
    assert len(list(ElementTree.parse(tmp_path / "a.svg").iter())) > 20
    rows = list(csv.reader((tmp_path / "a.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert len({len(row) for row in rows}) == 1
    if page == "Measure":
        # Nothing has been measured, so there is only the heading.
        assert [row[0] for row in rows] == ["frequency_hz"]
    else:
        assert len(rows) > 2


@pytest.mark.parametrize(
    ("command", "name", "start"),
    [
        ("Comparison as CSV", "a.csv", b"name,"),
        ("Comparison as a picture", "a.png", b"\x89PNG"),
        ("This antenna for NEC", "a.nec", b"CM"),
        ("This antenna and the set", "a.cir", b"AntDesigner: Garden wire"),
    ],
)
def test_exports_from_the_file_menu(window, dialogs, tmp_path, command, name, start):
    dialogs.path = tmp_path / name
    menu(window, command)
    assert dialogs.path.read_bytes().startswith(start)


def test_the_manual_opens_offline(window):
    menu(window, "Safety outdoors")
    assert "gas pipe" in window.manual.browser.toPlainText()
