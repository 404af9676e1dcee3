import re

import numpy as np
from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QApplication, QLineEdit
from pytest import approx

from antdesigner.gui.dialogs.messages import Button
from tests.gui.driving import (
    LEFT,
    card,
    cells,
    choose,
    click,
    editor,
    menu,
    open_view,
    page_of,
    press_ok,
    settle,
    shortcut,
    type_into,
)


def filling_in(*texts):
    def work(dialog):
        for line, text in zip(dialog.findChildren(QLineEdit), texts, strict=False):
            line.setText(text)
        press_ok(dialog)

    return work


def drop(window, path):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(path)])
    window.dropEvent(
        QDropEvent(QPointF(600, 400), Qt.DropAction.CopyAction, data, LEFT, Qt.KeyboardModifier.NoModifier)
    )
    settle()


def test_is_my_ground_the_problem(window):
    menu(window, "30 m of wire")
    assert (window.views.current, card(window).flag) == ("Losses", "▲ Loses most in the ground")
    assert window.side.banner.question.text().endswith("is my ground the problem?")


def test_how_many_turns(window):
    menu(window, "How many turns")
    page = page_of(window)
    assert page.summary.text().endswith(": all of medium wave.")
    type_into(editor(window, "turns").line, "20")
    assert "With 11 turns" in page.summary.text()
    click(page.apply_button)
    assert window.document.antenna.turns == 11 and page.summary.text().endswith(": all of medium wave.")


def test_how_far_a_small_station_carries(window):
    menu(window, "Can I hear")
    assert page_of(window).summary.text().startswith("500 W is heard on Garden wire to")
    assert "at night" in page_of(window).summary.text()


def test_schottky_against_germanium_and_any_other_input(window):
    menu(window, "Is a Schottky")
    page = page_of(window)
    levels = dict(list(page.table())[1:])
    assert levels["BAT54 Schottky"] > levels["1N34A germanium"] > levels["1N4148 silicon"]
    choose(page.variable, "Antenna: Height")
    assert (np.diff(page.plot.lines[0].y) > 0).all()


def test_two_stations_are_parted_by_one_click(window):
    menu(window, "Two stations")
    assert cells(window, "Stations") == ["4 clear", "4 clear"]
    window.side.show_editor("set")
    for key in "antenna_turns", "diode_turns":
        type_into(window.side.receiver.form.rows[key,].editor.line, "40")
    assert cells(window, "Stations") == ["2 clear", "4 clear"] and cells(window, "Loudness")[0].startswith("drowned")
    assert window.workspace.advice.shown_cards[0].gain.text().startswith("2 more stations clear")
    assert card(window).headline[0].startswith("Drowned by")
    click(window.workspace.advice.shown_cards[0].try_button)
    assert cells(window, "Stations")[0] == "4 clear"
    assert cells(window, "Loudness")[0].startswith("clear")


def test_sorting_the_stations_and_tuning_to_one(window):
    menu(window, "Two stations")
    page = page_of(window)
    heading = page.list.horizontalHeader()
    click(heading.viewport(), QPoint(heading.sectionPosition(1) + 20, 8))
    click(page.list.viewport(), QPoint(60, 8))
    assert (window.document.design.signal.frequency, window.document.design.signal.distance) == (630e3, 60e3)
    for view, station, frequency in ("Dial", 3, 1530e3), ("Compass", 1, 1116e3):
        open_view(window, view)
        chart = page_of(window)
        chart.repaint()
        click(chart.canvas, QPointF(*chart.places[station]).toPoint())
        assert window.document.design.signal.frequency == frequency
    page.commands.take_text("name,kHz,kW,km\nTiny,999,0.001,3000")
    settle()
    page.commands.remove_inaudible()
    settle()
    assert len(window.document.design.stations.list) == 5  # Faraway is heard at night.


def test_typing_and_pasting_stations(window, dialogs):
    page = window.views.open("List")
    dialogs.answers = [filling_in("Local", "990", "5", "", "12 mi")]
    page.commands.type_one()
    QApplication.clipboard().setText("Name\tkHz\tkW\tLat\tLong\r\nFar\t720\t100\t52,0\t0,0\r\nBad\t720\t\t52\t0")
    page.commands.paste()
    settle()
    assert "Line 3" in dialogs.messages[0] and "position is needed" in page.note.text()
    assert card(window).stations[0] == "To count the stations, give your town"
    type_into(page.position, "nowhere")
    assert "not a town" in page.problem.text()
    dialogs.answers = [press_ok]
    type_into(page.position, "51.5, 0")
    assert window.document.answer.ranking.distance == approx([19312, 55631], abs=5)
    assert card(window).stations[0].startswith("2 stations clear by day")


def test_an_unknown_list_asks_for_its_columns(window, dialogs, tmp_path):
    def assign(dialog):
        for box, meaning in zip(dialog.choices, ("Name", "Frequency", "Power, W", "Distance, km"), strict=True):
            choose(box, meaning)
        press_ok(dialog)

    (tmp_path / "a.csv").write_text("Sender;Welle;Leistung;Abstand\nEins;756;800;12,5")
    dialogs.answers = [assign]
    drop(window, tmp_path / "a.csv")
    assert window.document.design.stations.list == (("Eins", 756e3, 800, None, None, 12500, None),)


def test_a_dropped_sweep_is_drawn_fitted_and_applied_in_one_step(window, dialogs, tmp_path):
    (tmp_path / "a.s1p").write_text("# kHz Z RI R 1\n800 140 -1130\n900 140 -985\n0 0 0\n1000 140 -870")
    drop(window, tmp_path / "a.s1p")
    page = page_of(window)
    assert "Line 4" in dialogs.messages[0] and page.plots[0].lines[1].y.tolist() == [140] * 3
    click(page.fit_button)
    assert page.report.text().startswith("A good fit")
    click(page.apply_button)
    assert sum(window.document.answer.result.antennas[0].resistance_ohm.values()) == approx(140, rel=0.03)
    shortcut(Qt.Key.Key_Z)
    assert window.document.antenna.ground.conductivity is None and len(window.document.antenna.measured) == 3


def test_a_poor_fit_is_applied_only_after_a_question(window, dialogs, tmp_path):
    (tmp_path / "a.s1p").write_text("# kHz Z RI R 1\n800 5 80\n900 5 90\n1000 5 100")
    drop(window, tmp_path / "a.s1p")
    page = page_of(window)
    before = window.document.antenna
    click(page.fit_button)
    dialogs.answers = [Button.No]
    click(page.apply_button)
    assert "A poor fit" in dialogs.messages[-1] and window.document.antenna == before


def test_measuring_with_a_multimeter(window, dialogs):
    page = window.views.open("Measure")
    dialogs.answers = [filling_in("0,5 V"), filling_in("40", "200")]
    page.type_volts()
    assert window.document.answer.result.antennas[0].receiver.dc_voltage_v == approx(0.5, rel=2e-3)
    page.type_impedance()
    assert window.document.antenna.measured == (approx((909e3, 40, -875.4), abs=0.1),)


def test_start_from_a_named_set_compare_the_circuits_and_build_another(window):
    window.side.show_editor("set")
    menu(window, "Oatmeal-box")
    shortcut(Qt.Key.Key_3)
    assert re.search(r"for 909 kHz. Slider \d+ mm from the earthed end", page_of(window).summary.text())
    open_view(window, "Circuits")
    page = page_of(window)
    click(page.list.viewport(), page.list.visualRect(page.list.model().index(4, 0)).center())
    click(page.use_button)
    assert window.document.design.receiver.circuit == "double-tuned"


def test_litz_is_typed_as_it_is_sold(window):
    menu(window, "Tapped coil")
    type_into(window.side.receiver.form.rows["coil", "wire_diameter"].editor.line, "660/46")
    assert window.document.design.receiver.coil.strands == 660
