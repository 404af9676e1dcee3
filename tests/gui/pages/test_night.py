import csv
import re

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QDesktopServices
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog

from antdesigner import load, save
from antdesigner.gui.dialogs.messages import Button
from antdesigner.gui.style_sheet import apply_theme
from tests.gui.driving import card, cells, click, menu, settle, type_into

LIST = "name,frequency_khz,power_kw,latitude,longitude\nNear,900,10,40.1,-100\nFar,660,50,44,-95\n"


def test_a_town_a_browser_and_a_paste_fill_the_empty_tab(window, dialogs, monkeypatch):
    opened = []
    page = window.views.open("List")
    monkeypatch.setattr(QDesktopServices, "openUrl", lambda url: opened.append(url.toString()) or True)
    assert page.add_button.isVisible() and not page.list.isVisible()
    dialogs.answers = [QDialog.reject]
    type_into(page.position, "kearney, ne")
    QApplication.clipboard().setText(LIST)
    dialogs.answers = [Button.Yes]
    click(page.get_button)
    assert page.position.text() == "Kearney, Nebraska" and "fcc.gov" in opened[0] and "dlon2=99" in opened[0]
    assert page.list.isVisible()
    assert card(window).stations[0] == "1 station clear by day, 2 at night"


def test_ticks_are_kept_and_exported(window, dialogs, tmp_path):
    menu(window, "What will I hear tonight")
    page = window.views.open("List")
    settle()
    ranking = window.document.answer.ranking
    first = page.list.model().index(0, 0)
    page.list.setFocus()
    page.list.setCurrentIndex(first)
    QTest.keyClick(page.list, Qt.Key.Key_Space)
    assert window.document.answer.ranking is ranking
    save(window.document.design, tmp_path / "a.antdesign")
    (heard,) = load(tmp_path / "a.antdesign").stations.heard
    dialogs.path = tmp_path / "log.csv"
    menu(window, "Listening log")
    rows = {row["name"]: row for row in csv.DictReader(dialogs.path.read_text(encoding="utf-8-sig").splitlines())}
    assert (rows[first.data()]["heard at night"], rows[first.data()]["heard by day"]) == (heard.date, "")
    assert rows["Invented Farm"]["expected at night on Garden wire"] == "off the air"


def test_night_widens_the_compass_and_the_range(window):
    menu(window, "What will I hear tonight")
    assert window.views.current == "Compass" and cells(window, "On a good night")
    at_night = int(cells(window, "Stations at night")[0].split()[0])
    QTest.keyClick(window.side.station.times.buttons["day"], Qt.Key.Key_Space)
    page = window.views.open("Range")
    settle()
    day, night = map(float, re.search(r"to (\d+) km by day and to (\d+) km at night", page.summary.text()).groups())
    assert int(cells(window, "Stations by day")[0].split()[0]) < at_night and night > 2 * day


@pytest.mark.parametrize("way_out", ["escape", "new", "theme"])
def test_a_refused_position_is_shown_whole_and_goes_away(window, way_out):
    page = window.views.open("List")
    type_into(page.position, "Xyzzy")
    assert page.problem.isVisible() and page.problem.height() >= page.problem.heightForWidth(page.problem.width())
    if way_out == "escape":
        QTest.keyClick(page.position, Qt.Key.Key_Escape)
    else:
        menu(window, "New blank" if way_out == "new" else "Dark")
    assert (page.problem.isVisible(), page.position.text()) == (False, "")
    apply_theme("system")
