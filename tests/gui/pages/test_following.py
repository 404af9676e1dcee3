"""A view that keeps its figures must drop them when anything that they depend on changes."""

from dataclasses import replace
from pathlib import Path

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from antdesigner import Design, Signal, Space, Wire
from antdesigner.analysis.listen.log import logged
from antdesigner.design.model import Stations
from antdesigner.design.named_sets import named_set
from antdesigner.design.station import Station
from antdesigner.gui.answer.advice import AdviceBar
from antdesigner.gui.answer.card_model import CardModel
from antdesigner.gui.document import Document
from antdesigner.gui.files.storage import Settings
from antdesigner.gui.jobs import stop_all
from antdesigner.gui.pages.band import BandPage
from antdesigner.gui.pages.building.check import CheckPage
from antdesigner.gui.pages.building.sheet import SheetPage
from antdesigner.gui.pages.drawing import DrawingPage
from antdesigner.gui.pages.stations.charts import DialPage
from antdesigner.gui.pages.stations.page import StationsPage
from tests.gui.driving import settle

DESIGN = Design(
    signal=Signal(frequency=909e3, power=5e4, distance=4e4),
    antennas=(Wire(name="Garden", height=8), Wire(name="Fence", height=2)),
    receiver=named_set(),
)
ONE_WIRE = replace(DESIGN, antennas=DESIGN.antennas[:1])
STATIONS = Station("Near", 693e3, 5e4, distance_m=3e4), Station("Far", 1215e3, 1e4, distance_m=9e4)
LISTED = replace(DESIGN, stations=Stations(list=STATIONS))


def raise_the_wire(document):
    document.edit_antenna(replace(document.antenna, height=12), "Height")


def choose_the_other_antenna(document):
    document.select(1)


def state_a_limit(document):
    """At the value that was assumed, so that the design stays equal to what it was."""
    document.edit(replace(document.design, space=Space(highest_support=8.0)), "Home")
    assert document.design == DESIGN


def use_feet(document):
    document.set_imperial(True)


def weaken_the_station(document):
    document.edit(document.design.edited(("signal", "power"), 500.0), "Edit")


def change_the_phones(document):
    document.edit(document.design.edited(("receiver", "phones"), "magnetic"), "Edit")


def use_the_textbook(document):
    document.edit(document.design.edited(("model",), "textbook"), "Edit")


def tune_to_long_wave(document):
    document.edit(document.design.edited(("signal", "frequency"), 198e3), "Edit")


def open_it_in_another_colour(document):
    document.start(document.design.with_antenna(0, replace(document.antenna, colour=5)))


@pytest.fixture
def show(qtbot):
    # qtbot holds its widgets only weakly.
    views = []

    def shown(view):
        views.append(view)
        qtbot.addWidget(view)
        view.resize(700, 300)
        view.show()
        settle()
        return view

    yield shown
    stop_all()


@pytest.fixture
def check_follows(show):
    def check(design, make_page, read, edit):
        """After the edit, a page that was open shows something new, and the same as one that is opened only then."""
        document = Document(design)
        page = show(make_page(document))
        before = read(page)
        edit(document)
        settle()
        assert read(page) != before
        assert read(page) == read(show(make_page(document)))

    return check


def curves(page):
    return [(line.name, line.y.tolist(), line.pen.color().name()) for line in page.plot.lines]


BAND_EDITS = {
    "power and station": ("power", weaken_the_station),
    "power and antenna": ("power", raise_the_wire),
    "power and model": ("power", use_the_textbook),
    "power and band": ("power", tune_to_long_wave),
    "power and choice": ("power", choose_the_other_antenna),
    "power and colour": ("power", open_it_in_another_colour),
    "loudness and set": ("loudness", change_the_phones),
    "losses and antenna": ("losses", raise_the_wire),
    "losses and model": ("losses", use_the_textbook),
    "losses and band": ("losses", tune_to_long_wave),
    "losses and choice": ("losses", choose_the_other_antenna),
}


def band_page(document, key):
    page = BandPage(document)
    page.choose(key)
    return page


@pytest.mark.parametrize("case", BAND_EDITS)
def test_the_band_plot(check_follows, case):
    key, edit = BAND_EDITS[case]
    check_follows(DESIGN, lambda document: band_page(document, key), curves, edit)


def test_the_band_plot_follows_the_choice_of_measure(show):
    page = show(band_page(Document(DESIGN), "pickup"))
    page.choose("reactance")
    settle()
    assert curves(page) == curves(show(band_page(page.document, "reactance")))


def cells(page):
    model = page.list.model()
    return [model.cells(row) for row in range(model.rowCount())]


@pytest.mark.parametrize("edit", [change_the_phones, choose_the_other_antenna, use_feet])
def test_the_list_of_stations(check_follows, tmp_path, edit):
    check_follows(LISTED, lambda document: StationsPage(document, Settings(tmp_path)), cells, edit)


def test_the_list_repaints_a_station_that_is_ticked(show, tmp_path):
    page = show(StationsPage(Document(LISTED), Settings(tmp_path)))
    model = page.list.model()
    repainted = []
    model.dataChanged.connect(lambda: repainted.append(model.index(0, 0).data(Qt.ItemDataRole.CheckStateRole)))
    page.document.edit(logged(page.document.design, int(model.order[0]), "2020-02-02"), "Heard")
    settle()
    assert repainted == [Qt.CheckState.Checked]


@pytest.mark.parametrize("edit", [change_the_phones, choose_the_other_antenna])
def test_the_dial(check_follows, edit):
    check_follows(LISTED, DialPage, lambda page: page.canvas.grab().toImage(), edit)


def rename_the_file(document):
    document.mark_saved(Path("Attic.antdesign"), "")


@pytest.mark.parametrize("edit", [raise_the_wire, choose_the_other_antenna, use_feet, rename_the_file, state_a_limit])
def test_the_build_sheet(show, monkeypatch, tmp_path, edit):
    """A sheet is slow to compose, so this notes only what it is asked to be made of."""
    asked = []
    monkeypatch.setattr("antdesigner.gui.pages.building.sheet.sheet_of", lambda *subject: asked.append(subject))
    document = Document(DESIGN)
    show(SheetPage(document, Settings(tmp_path)))
    edit(document)
    settle()
    assert asked[1:] == [(document.design, document.name, document.imperial, document.selected)]


@pytest.mark.parametrize("edit", [tune_to_long_wave, choose_the_other_antenna])
def test_the_check_of_the_set(check_follows, edit):
    check_follows(DESIGN, CheckPage, lambda page: page.text, edit)


def test_the_check_puts_its_weaker_signal_into_a_design_whose_soil_was_stated_meanwhile(show):
    document = Document(ONE_WIRE)
    page = show(CheckPage(document))
    document.edit(replace(ONE_WIRE, signal=ONE_WIRE.signal.over("average")), "Land")
    settle()
    assert document.design == ONE_WIRE
    page.answers[0].click()
    while page.heading.text().startswith("Test"):
        # The first answer is that all is well. Of an ordinary radio, the third is that it lacks the station too.
        place = 2 if "ordinary radio?" in page.heading.text() else 0
        page.answers[place].click()
    assert "too weak here" in page.heading.text()
    page.answers[0].click()
    assert document.history.undoText() == "A weaker signal"
    assert not document.design.signal.assumes("soil")


def test_the_cards_follow_the_figures_and_the_rankings(qapp):
    document = Document(LISTED)
    model = CardModel(document)
    settle()
    before = model.card(0)
    repainted = []
    model.dataChanged.connect(lambda first, last: repainted.append(first.row()))
    weaken_the_station(document)
    settle()
    assert model.card(0) != before and 0 in repainted
    assert model.card(0) == CardModel(document).card(0)


def test_try_it_leaves_alone_a_design_that_was_edited_since_the_advice(show):
    document = Document(ONE_WIRE)
    button = show(AdviceBar(document)).shown_cards[0].try_button
    weaken_the_station(document)
    edited = document.design
    button.click()
    assert document.design is edited
    document.history.undo()
    button.click()
    assert document.design not in (ONE_WIRE, edited)


def test_two_drags_of_a_point_are_two_steps_of_the_history(show):
    document = Document(ONE_WIRE)
    editor = show(DrawingPage(document)).editor
    after_each = []
    for _ in range(2):
        x, y = editor.handles()[-1].on_page
        start = QPoint(round(x), round(y))
        QTest.mousePress(editor, Qt.MouseButton.LeftButton, pos=start)
        for pixels in 10, 20:
            QTest.mouseMove(editor, start + QPoint(0, pixels))
        QTest.mouseRelease(editor, Qt.MouseButton.LeftButton, pos=start + QPoint(0, 20))
        after_each.append(document.design)
    assert document.history.count() == 2
    document.history.undo()
    assert document.design == after_each[0]
