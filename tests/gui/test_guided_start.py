from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog, QDialogButtonBox, QLineEdit, QMessageBox, QWizard
from pytest import approx

from antdesigner.analysis.improve.first_radio import first_radio
from antdesigner.analysis.improve.fitting import misfit
from antdesigner.analysis.listen.on_the_dial import on_the_dial
from antdesigner.design.first_design import Answers, blank_design
from antdesigner.design.inputs.position import Position
from antdesigner.gui.dialogs.guided_start import GuidedStart
from antdesigner.gui.files.commands import first_design
from tests.gui.driving import choose, click, menu, notes, page_of, settle, type_into

Key = Qt.Key
Button = QMessageBox.StandardButton
Step = QWizard.WizardButton
TAB = Key.Key_Tab
ENTER = Key.Key_Return
# Invented stations. The first two lie on the frequencies that we assume, and are far too weak to hear.
LIST = """name,frequency (kHz),power (kW),distance (km)
Faraway,1000,1,900
Remote,909,1,900
Modest,1400,1,12
Local,700,20,10
"""


def keys(*pressed):
    """Each goes to whatever has the focus. Text is typed."""
    for each in pressed:
        (QTest.keyClicks if isinstance(each, str) else QTest.keyClick)(QApplication.focusWidget(), each)
    settle()


def activate(wizard):
    wizard.activateWindow()
    assert QTest.qWaitForWindowExposed(wizard)
    settle()
    assert QApplication.activeWindow() is wizard


def start_by_keys(window, dialogs, *pressed):
    def answer(wizard):
        activate(wizard)
        keys(*pressed)

    dialogs.answers = [answer]
    menu(window, "New…")
    return window.document.design


def paste(window, text=LIST):
    window.views.open("List").commands.take_text(text)
    settle()


def tuned_name(design):
    dial = on_the_dial(design)
    return design.stations.list[dial.station].name if dial.is_signal else None


@pytest.fixture
def wizard(window):
    made = GuidedStart(window, imperial=False)
    made.show()
    activate(made)
    yield made
    made.reject()


def test_a_kit_by_the_keyboard_alone(window, dialogs):
    design = start_by_keys(
        window, dialogs,
        TAB, "1010 AM", TAB, "about 8 miles off", TAB, "5000", ENTER,
        Key.Key_Right, TAB, "50 ft", ENTER,
        Key.Key_Right, Key.Key_Right, ENTER,
        Key.Key_Right, TAB, Key.Key_Right, ENTER,
    )  # fmt: skip
    signal = design.signal
    mine = window.document.antenna
    assert (signal.frequency, signal.power, signal.distance) == approx((1010e3, 5e3, 8 * 1609.344))
    assert signal.assumed == () and "not a real station" not in notes(window)
    assert (mine.name, mine.shape, mine.set_height, mine.ground.kind) == ("My wire", "sloper", 4, "radiator")
    assert mine.total_length == approx(15.24) and not design.receiver.assumes("phones")


def test_a_fifth_floor_flat_with_only_its_town(window, dialogs):
    design = start_by_keys(window, dialogs, "Prague", ENTER, ENTER, TAB, TAB, "5", ENTER, ENTER, ENTER)
    mine = window.document.antenna
    page = page_of(window)
    assert (design.space.floor, design.space.outdoors, design.space.can_dig) == (5, False, False)
    assert (mine.name, mine.set_height, mine.is_indoors, mine.ground.kind) == ("My wire", 16, True, "radiator")
    assert not any(misfit(design.space, each) for each in design.antennas)
    assert page.get_button.isVisible() and page.position.position == approx((50.09, 14.42), abs=0.05)
    assert "not a real station" in window.workspace.notes.label.shown
    assert window.size().toTuple() == (1024, 570)
    paste(window)
    assert tuned_name(window.document.design) == "Local" and "not a real station" not in notes(window)


def test_the_own_frame_is_the_chosen_antenna_although_wires_are_listed_first(window, dialogs):
    start_by_keys(window, dialogs, ENTER, Key.Key_Left, ENTER, ENTER, ENTER)
    assert window.document.antenna.name == "My frame"


@pytest.mark.parametrize("page", range(3))
def test_enter_goes_on_wherever_tab_has_led(wizard, dialogs, page):
    keys(TAB, "1010", *[ENTER] * page)
    for tabs in range(11):
        keys(*[TAB] * tabs, ENTER)
        assert wizard.isVisible() and wizard.currentPage() is wizard.questions[page + 1]
        click(wizard.button(Step.BackButton))
    assert wizard.questions[0].frequency.text() == "1010" and dialogs.messages == []


def test_tab_goes_down_the_page_and_then_to_next(wizard):
    def stops(count):
        found = []
        for _ in range(count):
            found.append(QApplication.focusWidget())
            keys(TAB)
        return found

    station, place, _, _ = wizard.questions
    back, on, cancel, blank = map(
        wizard.button, (Step.BackButton, Step.NextButton, Step.CancelButton, Step.CustomButton1)
    )
    boxes = [station.town, station.frequency, station.distance, station.power]
    assert stops(9) == [*boxes, station.kind.buttons[None], on, cancel, blank, station.town]
    keys(ENTER)
    home = [place.floor, place.outdoors, place.can_dig]
    assert stops(9) == [place.place.buttons[None], place.length, *home, on, back, cancel, blank]


@pytest.mark.parametrize("way_out", [Step.CustomButton1, Step.CancelButton, Key.Key_Escape])
def test_answers_are_not_dropped_without_asking(wizard, dialogs, way_out):
    def leave():
        keys(way_out) if isinstance(way_out, Key) else click(wizard.button(way_out))

    keys(ENTER, Key.Key_Right)
    dialogs.answers = [Button.Cancel, Button.Discard]
    leave()
    assert wizard.isVisible() and wizard.questions[1].place.chosen() == "window"
    leave()
    assert not wizard.isVisible() and len(dialogs.messages) == 2


def test_with_nothing_answered_a_blank_design_is_one_click(wizard, dialogs):
    click(wizard.button(Step.CustomButton1))
    assert wizard.result() and wizard.design.antennas == () and dialogs.messages == []


def test_fm_is_explained_and_the_wizard_still_fits_a_small_screen(wizard):
    station = wizard.questions[0]
    size = wizard.size()
    keys(TAB, "101.1", TAB, ENTER)
    assert wizard.currentPage() is station and "FM" in station.problem.text() and station.frequency.hasFocus()
    assert wizard.size() == size and size.width() <= 1016 and size.height() <= 566


def test_the_home_follows_the_picture_and_never_contradicts_it(wizard):
    _, place, ground, _ = wizard.questions

    def shown():
        return place.place.chosen(), place.floor.currentIndex(), place.outdoors.isChecked(), place.can_dig.isChecked()

    keys(ENTER)
    click(place.place.buttons["frame"])
    assert shown() == ("frame", 0, False, False)
    click(place.place.buttons["window"])
    assert shown() == ("window", 1, True, True)
    choose(place.floor, "5 floors")
    assert shown() == ("window", 5, True, False)
    QTest.keyClick(place.outdoors, Key.Key_Space)
    assert shown() == ("indoors", 5, False, False)
    keys(ENTER)
    assert not ground.ground.buttons["rod"].isEnabled() and "radiator" in ground.note.text()
    click(wizard.button(Step.BackButton))
    QTest.keyClick(place.can_dig, Key.Key_Space)
    assert shown() == ("indoors", 5, True, True)


def test_a_rod_says_that_one_can_dig_until_that_is_unticked(wizard):
    _, place, ground, _ = wizard.questions
    keys(ENTER)
    click(place.place.buttons["indoors"])
    keys(ENTER, Key.Key_Right)
    assert ground.ground.chosen() == "rod" and "you can dig" in ground.note.text()
    click(wizard.button(Step.BackButton))
    assert place.outdoors.isChecked() and place.can_dig.isChecked()
    QTest.keyClick(place.can_dig, Key.Key_Space)
    assert not place.can_dig.isChecked()
    keys(ENTER)
    assert ground.ground.chosen() is None


def test_a_look_at_the_frame_keeps_the_wires_length(wizard):
    place = wizard.questions[1]
    keys(ENTER, TAB, "20")
    click(place.place.buttons["frame"])
    assert place.read()["size"] is None
    click(place.place.buttons["garden"])
    assert place.read()["size"] == 20


def test_the_signal_bar_takes_the_usual_spellings_and_explains_fm(window):
    field = window.side.station.form.rows["frequency",].editor
    for text, shown, hertz in ("WINS 1010", "1010 kHz", 1010e3), ("1.2", "1.2 MHz", 1.2e6), ("909", "909 kHz", 909e3):
        type_into(field.line, text)
        assert (field.line.text(), window.document.design.signal.frequency) == (shown, hertz)
    type_into(field.line, "101.1")
    assert "FM" in field.problem and window.document.design.signal.frequency == 909e3


def test_the_signal_bar_takes_a_power_in_watts(window):
    choose(window.side.station.source.editor, "Power")
    line = window.side.station.form.rows["power",].editor.line
    for text, shown, watts in ("5", "5 kW", 5e3), ("2500", "2500 W", 2500), ("50,000 watts", "50000 W", 5e4):
        type_into(line, text)
        assert (line.text(), window.document.design.signal.power) == (shown, watts)


def test_add_a_station_takes_them_too(window, dialogs):
    def answer(dialog):
        _, frequency, power, _, distance, *_ = dialog.findChildren(QLineEdit)
        done = dialog.findChild(QDialogButtonBox).button(QDialogButtonBox.StandardButton.Ok)
        for line, text in (frequency, "101.1"), (power, "5000"), (distance, "8 miles"):
            QTest.keyClicks(line, text)
        click(done)
        assert dialog.isVisible()
        frequency.setText("AM 1010")
        click(done)

    dialogs.answers = [answer]
    click(window.views.open("List").add_button)
    (station,) = window.document.design.stations.list
    assert (station.frequency_hz, station.power_w) == (1010e3, 5e3)


@pytest.mark.parametrize("make", [lambda: first_radio(Answers()), first_design, lambda: blank_design(False)])
def test_a_list_puts_its_best_station_in_place_of_an_invented_one_in_one_undo_step(window, make):
    window.document.start(design := make())
    paste(window)
    assert tuned_name(window.document.design) == "Local"
    menu(window, "Undo")
    assert window.document.design == design and window.document.design.signal.is_invented


def test_the_best_station_is_a_clear_one_although_another_is_louder(window):
    window.document.start(first_radio(Answers()))
    paste(window, LIST.replace("Modest,1400,1,12", "Rival,700,20,10.1\nModest,1400,5,12"))
    hearing = window.document.answer.ranking.antennas[0]
    assert hearing.level.argmax() == 4 and tuned_name(window.document.design) == "Modest"


def test_a_list_that_needs_a_position_is_followed_once_that_is_typed(window, dialogs):
    dialogs.answers = [QDialog.reject]
    window.document.start(first_radio(Answers()))
    paste(window, "name,frequency (kHz),power (kW),latitude,longitude\nLocal,700,20,50.2,14.4\n")
    assert window.document.design.signal.is_invented
    type_into(page_of(window).position, "Prague")
    assert tuned_name(window.document.design) == "Local"


@pytest.mark.parametrize("power", [None, 5e3])
def test_a_station_that_the_user_named_stays(window, power):
    named = Answers(position=Position(50, 14), frequency=1000e3, distance=13e3, power=power)
    window.document.start(design := first_radio(named))
    paste(window)
    assert window.document.design.signal == design.signal
    window.document.start(first_radio(replace(named, frequency=1400e3)))
    paste(window)
    assert tuned_name(window.document.design) == "Modest"
