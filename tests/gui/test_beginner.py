import random
import re
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QComboBox, QMessageBox, QWizard
from pytest import approx

from antdesigner import Signal, Wire, load, save
from antdesigner.analysis.compare.assess import assess
from antdesigner.analysis.improve.first_radio import with_best_alternative
from antdesigner.analysis.improve.fitting import misfit
from antdesigner.analysis.listen.stations import at_time
from antdesigner.design.file.reader import loads
from antdesigner.design.file.writer import dumps
from antdesigner.design.first_design import (
    EARPIECES,
    FRAME_WIDTH,
    GROUNDS,
    KITS,
    PLACES,
    SIZES,
    TOP_FLOOR,
    WIRE_LENGTH,
    Answers,
)
from antdesigner.design.inputs.declarations import Choice, Flag, Quantity
from antdesigner.design.model import KINDS
from antdesigner.design.named_sets import named_set
from antdesigner.gui.files.commands import first_design, first_example
from antdesigner.gui.pages.places import VIEWS
from antdesigner.gui.widgets.fitted_label import FittedLabel
from antdesigner.gui.widgets.fold import Fold
from antdesigner.gui.widgets.form import InputRow
from antdesigner.gui.widgets.quantity_field import QuantityField
from antdesigner.report.table import table_rows
from benchmarks.random_edits import random_step
from tests.gui.driving import (
    card,
    cells,
    choose,
    click,
    editor,
    figures,
    menu,
    notes,
    page_of,
    settle,
    type_into,
)
from tests.helpers import example

NEXT = QWizard.WizardButton.NextButton
FINISH = QWizard.WizardButton.FinishButton


def shown_rows(window):
    return [each for each in window.findChildren(InputRow) if each.isVisible()]


def open_folds(window):
    for fold in window.findChildren(Fold):
        fold.button.setChecked(True)


@pytest.fixture
def fresh(open_window):
    """As it opens for the first time, in the USA."""
    window = open_window(everything=False)
    window.document.set_imperial(True)
    window.document.start(first_design(imperial=True), example=first_example())
    settle()
    return window


def test_fifty_feet_of_wire_and_a_kit_in_eight_clicks_and_three_typed_values(fresh, dialogs, tmp_path):
    clicks = []

    def press(widget):
        clicks.append(widget)
        click(widget)

    def answer(wizard):
        station, place, _, kit = wizard.questions
        station.frequency.setFocus()
        QTest.keyClicks(station.frequency, "1080")
        QTest.keyClicks(station.distance, "10")
        press(wizard.button(NEXT))
        press(place.place.buttons["window"])
        QTest.keyClicks(place.length, "50")
        press(wizard.button(NEXT))
        press(wizard.button(NEXT))
        press(kit.kit.buttons["ferrite-kit"])
        press(kit.earpiece.buttons["ceramic"])
        press(wizard.button(FINISH))

    dialogs.answers = [answer]
    press(fresh.side.banner.start_button)
    design = fresh.document.design
    mine = fresh.document.antenna
    assert len(clicks) <= 8 and len(design.antennas) == 2 and not fresh.side.banner.start_button.isVisible()
    assert (mine.total_length, design.signal.distance, design.signal.frequency) == approx((15.24, 16093.44, 1080e3))
    assert re.match("My wire\nYou should hear it (well|loudly)", card(fresh).text)
    assert "assumed" in notes(fresh)
    starred = {each.label.text() for each in shown_rows(fresh) if each.label.is_assumed}
    assert {"Ground *", "Soil *", "Height *"} <= starred and not {"Distance *", "Frequency *", "Shape *"} & starred
    type_into(editor(fresh, "height").line, "25 ft")
    save(fresh.document.design, tmp_path / "a.antdesign")
    again = load(tmp_path / "a.antdesign").antennas[0]
    assert again.assumes("set_height") and not again.assumes("height")


def test_a_bad_answer_is_explained_and_a_blank_design_is_at_hand(fresh, dialogs):
    def answer(wizard):
        station = wizard.questions[0]
        QTest.keyClicks(station.distance, "Brno")
        click(wizard.button(NEXT))
        assert wizard.currentPage() is station and "your own town" in station.problem.text()
        QTest.keyClicks(station.town, "Prague")
        assert station.read()["distance"] == approx(186e3, rel=0.03)
        dialogs.answers = [QMessageBox.StandardButton.Discard]
        click(wizard.button(QWizard.WizardButton.CustomButton1))

    dialogs.answers = [answer]
    menu(fresh, "New…")
    assert fresh.document.design.antennas == ()


@settings(max_examples=12)
@given(st.data(), st.booleans(), st.sampled_from([None, 0, 1]))
def test_any_answers_give_antennas_that_fit_the_home(data, imperial, extreme):
    options = {"station": SIZES, "place": PLACES, "ground": GROUNDS, "kit": KITS, "earpiece": EARPIECES}
    chosen = {key: data.draw(st.sampled_from([*each, None])) for key, each in options.items()}
    declared = FRAME_WIDTH if chosen["place"] == "frame" else WIRE_LENGTH
    size = None if extreme is None else (declared.low, declared.high)[extreme]
    floor = data.draw(st.sampled_from([None, 0, 1, 2, 5, TOP_FLOOR]))
    home = {key: data.draw(st.sampled_from([None, False, True])) for key in ("outdoors", "can_dig")}
    design = with_best_alternative(Answers(imperial=imperial, size=size, floor=floor, **home, **chosen))
    assert design.antennas[design.colours.index(0)].name.startswith("My ")
    assert [misfit(design.space, each) for each in design.antennas] in ([None], [None, None])
    assert design.space.stated == {}


def test_what_we_supply_is_round_in_feet(fresh):
    def odd():
        open_folds(fresh)
        texts = [each.editor.line.text() for each in shown_rows(fresh) if isinstance(each.editor, QuantityField)]
        lengths = [each for each in texts if re.search(r" (ft|in|mi|mm|m)$", each)]
        assert lengths
        return [each for each in lengths if float(each.split()[0]) * 8 % 1]

    found = odd()
    for kind in KINDS.values():
        fresh.workspace.cards.commands.add(kind)
        found += odd()
    fresh.document.select(0)
    choose(editor(fresh, "ground", "kind"), "Radiator")
    found += odd()
    fresh.side.show_editor("set")
    assert found + odd() == []


def test_plain_first_and_the_switch_is_remembered(fresh, open_window):
    open_folds(fresh)
    plain = len(shown_rows(fresh))
    assert not editor(fresh, "stray_capacitance").isVisible()
    fresh.document.edit_antenna(replace(fresh.document.antenna, stray_capacitance=2e-11), "What a fit sets")
    assert editor(fresh, "stray_capacitance").isVisible()
    QTest.keyClick(fresh.side.everything, Qt.Key.Key_Space)
    assert len(shown_rows(fresh)) > plain + 10 and not open_window(everything=False).document.plain


def test_every_word_that_a_beginner_meets_has_its_paragraph(fresh):
    records = [named_set(), Signal(), *(kind.starter() for kind in KINDS.values())]
    terms = {
        each.label
        for record in records
        for _, _, each in record.walk()
        if each.is_for_beginners and isinstance(each, Quantity | Choice | Flag)
    }
    terms |= {each.label for each in table_rows(assess(at_time(fresh.document.design, "night")), None, main_only=True)}
    click(fresh.side.antenna.forms["wire"].rows["span",].label)
    assert fresh.manual.browser.textCursor().selectedText().startswith("Along")
    assert sorted(each for each in terms if not fresh.manual.open_term(each)) == []


def test_all_the_figures_are_one_click_away_and_can_be_copied(window):
    click(window.views.names["Compare"].buttons["Figures"])
    page = page_of(window)
    assert page.grid.height() > 280
    click(page.copy_button)
    rows = [line.split("\t") for line in QApplication.clipboard().text().splitlines()]
    assert rows[0] == ["", "Garden wire", "Indoor frame"] and ["Power", *cells(window, "Power")] in rows


def test_antennas_keep_their_colours(window, tmp_path):
    window.workspace.cards.commands.add(Wire)
    assert window.document.design.colours == [0, 2, 1]
    window.document.select(0)
    window.workspace.cards.commands.remove()
    save(window.document.design, tmp_path / "a.antdesign")
    assert load(tmp_path / "a.antdesign").colours == [2, 1]


def test_a_new_design_forgets_the_last_ones_power(window):
    choose(window.side.station.source.editor, "Power")
    type_into(window.side.station.form.rows["power",].editor.line, "777 kW")
    window.document.start(example())
    choose(window.side.station.source.editor, "Power")
    assert window.document.design.signal.power == 10e3


def test_accessible_names_are_short(window):
    for title in VIEWS:
        window.views.open(title)
    window.side.show_editor("set")
    names = [each.accessibleName() for each in window.findChildren(QComboBox)]
    assert names and [each for each in names if not 0 < len(each) < 22] == []


def test_the_figures_follow_a_drag_and_nothing_is_greyed(window):
    slider = editor(window, "height").slider
    seen = set()
    window.document.answerChanged.connect(lambda: seen.add((cells(window, "Power")[0], window.views.isEnabled())))
    slider.setSliderDown(True)
    for position in range(300, 700, 100):
        slider.setValue(position)
        assert not window.document.is_current and not window.workspace.cards.is_stale
        settle()
    assert len(seen) == 4 and all(is_enabled for _, is_enabled in seen)


@pytest.mark.parametrize("seed", [1, 2])
def test_a_random_run(window, seed):
    chance = random.Random(seed)
    for step in range(120):
        random_step(window, chance)
        if step % 6 == 0:
            settle()
            window.repaint()
            assert window.document.answer.result == assess(window.document.design)
            texts = [each.text() for each in window.findChildren(FittedLabel)]
            texts += [cell for row in figures(window) for cell in row.cells]
            texts += [card(window, row).text for row in range(len(window.document.design.antennas))]
            assert not re.search(r"(?i)\b(nan|inf)\b", " ".join(texts))
            assert loads(dumps(window.document.design)) == window.document.design
    assert window.size().toTuple() == (1024, 570)
