"""Saying where you are, what the land is like and which list you want, by clicks and keys."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QMimeData, Qt
from PySide6.QtGui import QDesktopServices
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog, QLabel, QLineEdit, QMessageBox
from pytest import approx

from antdesigner import Position, Station, load, save
from antdesigner.analysis.listen.on_the_dial import tuned_to
from antdesigner.design.model import Stations
from antdesigner.gui.files.commands import first_design
from tests.gui.driving import click, menu, notes, press_ok, settle, shortcut, type_into
from tests.gui.test_guided_start import ENTER, TAB, Key, start_by_keys

LIST = "name,frequency (kHz),power (kW),distance (km)\nNear,700,5,3\nFar,1400,50,100\n"
PORTLAND_MAINE = (43.66, -70.26)


def choosing_land(kind):
    def answer(dialog):
        click(dialog.land.kinds.buttons[kind])
        press_ok(dialog)

    return answer


def choosing_place(words):
    def answer(dialog):
        (item,) = dialog.places.findItems(words, Qt.MatchFlag.MatchContains)
        QTest.mouseClick(
            dialog.places.viewport(), Qt.MouseButton.LeftButton, pos=dialog.places.visualItemRect(item).center()
        )
        press_ok(dialog)

    return answer


def cells_under(page, heading):
    model = page.list.model()
    headings = [model.headerData(each, Qt.Orientation.Horizontal) for each in range(model.columnCount())]
    if heading not in headings:
        return None
    return {model.cells(row)[0]: model.cells(row)[headings.index(heading)] for row in range(model.rowCount())}


@pytest.fixture
def page(window):
    made = window.views.open("List")
    settle()
    return made


@pytest.fixture
def opened(monkeypatch):
    addresses = []
    monkeypatch.setattr(QDesktopServices, "openUrl", lambda url: addresses.append(url.toString()) or True)
    return addresses


def test_where_several_places_fit_the_user_chooses(window, page, dialogs):
    dialogs.answers = [choosing_place("Portland, Maine"), QDialog.reject]
    type_into(page.position, "Portland")
    assert window.document.design.stations.position == approx(PORTLAND_MAINE, abs=0.02)
    assert page.position.text() == "Portland, Maine" and not page.problem.text()


def test_a_choice_that_is_cancelled_changes_nothing_and_leaves_the_choices_in_sight(window, page, dialogs):
    dialogs.answers = [QDialog.reject]
    type_into(page.position, "Portland")
    assert window.document.design.stations.position is None
    assert page.position.text() == "Portland" and "Portland, Oregon" in page.problem.text()


def test_a_position_is_shown_as_near_a_named_place(page, dialogs):
    dialogs.answers = [QDialog.reject]
    type_into(page.position, "51.75, -1.26")
    assert page.whereabouts.near.text().startswith("near Oxford")


def test_the_land_is_asked_once_and_the_doubt_is_shown_until_it_is_known(window, page, dialogs, tmp_path):
    page.commands.take_text(LIST)
    dialogs.answers = [press_ok]
    type_into(page.position, "Prague")
    type_into(page.position, "Brno")
    assert not dialogs.answers and "assumed" in page.whereabouts.land_button.text()
    doubts = cells_under(page, "At its peak, on any land")
    ranges = {name: [int(each) for each in text.split() if each.isdigit()] for name, text in doubts.items()}
    widths = {name: most - least for name, (least, most) in ranges.items()}
    assert widths["Far"] > 2 * widths["Near"] > 0
    in_the_field = window.document.answer.ranking.soil_doubt
    near_db, far_db = in_the_field.richest_db - in_the_field.poorest_db
    assert far_db > 15 > 5 > near_db

    dialogs.answers = [choosing_land("average")]
    click(page.whereabouts.land_button)
    assert (
        cells_under(page, "At its peak, on any land") is None and "wooded hills" in page.whereabouts.land_button.text()
    )
    save(window.document.design, tmp_path / "a.antdesign")
    assert not load(tmp_path / "a.antdesign").signal.assumes("soil")
    menu(window, "Undo")
    assert cells_under(page, "At its peak, on any land") == doubts


def test_in_the_usa_the_fccs_map_is_offered_and_its_number_is_taken(window, page, dialogs, opened):
    def answer(dialog):
        click(dialog.land.map_button)
        QTest.keyClicks(dialog.land.number, "5000")
        press_ok(dialog)
        assert "5000" in dialog.problem.text() and dialog.isVisible()
        dialog.land.number.clear()
        QTest.keyClicks(dialog.land.number, "8")
        press_ok(dialog)

    dialogs.answers = [answer]
    type_into(page.position, "Columbus, Ohio")
    assert "fcc.gov" in opened[0] and window.document.design.signal.value("conductivity") == approx(0.008)
    assert "8 mS/m" in page.whereabouts.land_button.text()


def test_elsewhere_there_is_no_map(page, dialogs):
    seen = []
    dialogs.answers = [lambda dialog: seen.append(dialog.land.map_button.isVisible())]
    type_into(page.position, "Prague")
    assert seen == [False]


def test_the_guided_start_asks_about_the_land_of_those_who_give_a_town(window, dialogs):
    design = start_by_keys(window, dialogs, "Prague", ENTER, Key.Key_Right, ENTER, ENTER, ENTER, ENTER)
    assert design.signal.soil == "rich" and not design.signal.assumes("soil") and design.stations.sea


def test_and_not_of_those_who_do_not(window, dialogs):
    design = start_by_keys(window, dialogs, TAB, "1010", ENTER, ENTER, ENTER, ENTER)
    assert design.signal.frequency == 1010e3 and design.signal.assumes("soil")


def test_near_the_border_either_countrys_list_can_be_had(page, dialogs, opened):
    def choose_canadas(dialog):
        assert [each.text() for each in dialog.choices] == ["The FCC's list", "Canada's list"]
        QTest.keyClick(dialog.choices[1], Qt.Key.Key_Space)
        press_ok(dialog)

    dialogs.answers = [QDialog.reject, choose_canadas, QMessageBox.StandardButton.Cancel]
    type_into(page.position, "46.68,-68.02")
    click(page.get_button)
    assert opened[0].endswith("baserad.zip")


def test_a_table_copied_from_a_browser_is_marked_as_placed_by_town_and_is_not_added_twice(window, page, dialogs):
    dialogs.answers = [QDialog.reject]
    type_into(page.position, "Wellington, New Zealand")
    copied = QMimeData()
    copied.setText("Station Frequency Power Location One 702 AM 10 kW Nelson")
    copied.setHtml("<table><tr><th>Station<th>Frequency<th>Power<th>Location<tr><td>One<td>702 AM<td>10 kW<td>Nelson")
    QApplication.clipboard().setMimeData(copied)
    for _ in range(2):
        menu(window, "Paste stations")
    QApplication.clipboard().clear()
    assert cells_under(page, "Distance") == {"One": "≈ 125 km"} and "its town" in cells_under(page, "Remarks")["One"]
    assert "No station was added" in dialogs.messages[-1]


def typing_station(name, frequency, town):
    def answer(dialog):
        boxes = dialog.findChildren(QLineEdit)
        for place, text in (0, name), (1, frequency), (2, "1 kW"), (6, town):
            QTest.keyClicks(boxes[place], text)
        press_ok(dialog)

    return answer


def test_a_stations_town_is_sought_near_home_and_its_row_is_shown(window, page, dialogs):
    """Las Vegas in New Mexico is 67 km from Santa Fe, and that in Nevada 830."""
    louder = tuple(Station(f"Local {each}", 600e3 + 20e3 * each, 5e3, distance_m=9e3) for each in range(40))
    at_home = Stations(position=Position(35.69, -105.94), list=louder)
    window.document.start(replace(window.document.design, stations=at_home))
    dialogs.answers = [typing_station("Mine", "540", "Las Vegas"), press_ok]
    page.commands.type_one()
    settle()
    assert window.document.answer.ranking.distance[-1] == approx(67e3, abs=3e3) and not dialogs.answers
    assert "near Las Vegas, New Mexico" in dialogs.messages[-1]
    (selected,) = page.list.selectionModel().selectedRows()
    assert selected.data() == "Mine" and page.list.viewport().rect().contains(page.list.visualRect(selected))
    click(page.list.viewport(), page.list.visualRect(selected).center())
    assert "its distance is a guess" in notes(window)


def test_after_a_move_the_set_is_tuned_to_a_station_of_the_new_home(window, page):
    listed = Station("Detroit's", 760e3, 50e3, 42.2, -83.2), Station("Denver's", 850e3, 50e3, 39.5, -104.8)
    in_detroit = replace(window.document.design, stations=Stations(position=Position(42.33, -83.05), list=listed))
    window.document.start(tuned_to(in_detroit, 0))
    settle()
    type_into(page.position, "Denver")
    assert window.document.design.signal.frequency == 850e3
    shortcut(Key.Key_Z)
    assert window.document.design == tuned_to(in_detroit, 0)


@pytest.mark.parametrize(("users_choice", "tuned"), [(None, 700e3), (1, 900e3)], ids=["ours", "the user's"])
def test_only_our_choice_of_an_unheard_station_gives_way_to_the_next_list(window, page, users_choice, tuned):
    document = window.document
    document.start(first_design())
    page.commands.take_text("name,frequency (kHz),power (kW),distance (km)\nFar,600,5,3000\nFarther,900,1,4000\n")
    settle()
    assert document.design.signal.frequency == 600e3
    if users_choice is not None:
        document.edit(tuned_to(document.design, users_choice), "Tune to station")
    page.commands.take_text(LIST)
    settle()
    assert document.design.signal.frequency == tuned


def test_after_a_far_move_the_land_is_asked_again(window, page, dialogs):
    dialogs.answers = [choosing_land("rich"), choosing_land("rocky")]
    for town, soil in ("Prague", "rich"), ("Kladno", "rich"), ("Innsbruck", "rocky"):
        type_into(page.position, town)
        assert window.document.design.signal.soil == soil


def test_a_power_with_no_unit_is_asked_about_and_not_called_missing(page, dialogs):
    said = []
    dialogs.answers = [lambda dialog: said.extend(each.text() for each in dialog.findChildren(QLabel))]
    page.commands.take_text("Station\tkHz\tPower\tkm\nOne\t702\t50\t10")
    settle()
    assert any("kW or W" in each for each in said)


def test_a_long_list_of_elsewhere_says_so(window):
    in_japan = [Station(f"Far {each}", 531e3 + 9e3 * each, 1e3, 35, 139) for each in range(100)]
    madrid = Stations(position=Position(40.42, -3.7), list=(Station("Near", 585e3, 600e3, 40.47, -3.87), *in_japan))
    window.document.start(replace(window.document.design, stations=madrid))
    settle()
    assert "only 1 station within 300 km" in notes(window)


def test_a_postcode_is_not_offered_as_a_place_at_sea(window, page):
    type_into(page.position, "NG12")
    assert "your town" in page.problem.text() and window.document.design.stations.position is None


def test_a_list_with_nothing_near_says_so(window, page):
    far = Stations(position=Position(19.4, -99.1), list=(Station("Far", 700e3, 50e3, 29.8, -95.4),))
    window.document.start(replace(window.document.design, stations=far))
    settle()
    assert "may lack your local ones. Press Get stations near me" in notes(window)


@pytest.mark.parametrize(("longitude", "is_offered"), [(-70.2, True), (-72.2, False)], ids=["over a bay", "inland"])
def test_an_older_design_is_offered_the_coasts_where_they_would_matter(window, longitude, is_offered):
    from_boston = Stations(position=Position(42.36, -71.06), list=(Station("Far", 1200e3, 50e3, 42.05, longitude),))
    window.document.start(replace(window.document.design, stations=from_boston))
    settle()
    offer = window.workspace.notes.coasts_button
    assert offer.isVisible() == is_offered == ("the sea makes 1 station" in notes(window))
    if is_offered:
        over_land = window.document.answer.ranking.field[0]
        click(offer)
        assert window.document.answer.ranking.field[0] > 3 * over_land and not offer.isVisible()
        listed = window.views.open("List")
        settle()
        assert "over sea" in cells_under(listed, "Remarks")["Far"] and listed.coasts.isChecked()
