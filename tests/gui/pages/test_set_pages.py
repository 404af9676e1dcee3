"""The schematic, the circuits and the coil, each in the room that the window gives it."""

from dataclasses import replace
from unittest.mock import patch

import pytest
from PySide6.QtCore import QPoint, QRectF, Qt
from PySide6.QtTest import QTest

from antdesigner import Design, Wire
from antdesigner.design.named_sets import named_set
from antdesigner.gui.document import Document
from antdesigner.gui.drawing.pen import Pen
from antdesigner.gui.pages.sets.circuits import CircuitsPage
from antdesigner.gui.pages.sets.coil import CoilPage
from antdesigner.gui.pages.sets.schematic import SchematicPage
from tests.gui.driving import click, settle
from tests.gui.pages.alone import flaws_on, labels_on, on_a_card
from tests.helpers import example
from tests.sheets import ON_EACH_CIRCUIT, WIRE, with_set

pytestmark = pytest.mark.usefixtures("qapp")
LOADS = [{}, {"transformer": True}, {"phones": "loudspeaker", "transformer": True}, {"phones": "led", "load": None}]
TRAPS = [{}, {"trap_1": 1116e3, "trap_2": 1400e3, "trap_3": 1602e3}]


@pytest.mark.parametrize("circuit", ON_EACH_CIRCUIT)
def test_in_the_least_room_no_label_of_a_schematic_is_cut_or_overlaps(circuit):
    design = ON_EACH_CIRCUIT[circuit]
    page = SchematicPage(Document(design))
    with on_a_card(page):
        for traps in TRAPS:
            for load in LOADS:
                page.document.start(replace(design, receiver=replace(design.receiver, **traps, **load)))
                settle()
                assert flaws_on(page.canvas) == []
                assert not page.built.is_cut and not page.summary.is_cut


def test_in_a_large_room_the_schematic_grows_and_is_in_the_middle():
    page = SchematicPage(Document(ON_EACH_CIRCUIT["tap"]))
    with on_a_card(page, 1560, 600):
        places = {each.text.split()[0]: each.place for each in labels_on(page.canvas)}
        assert places["phones"].height() > 1.5 * page.fontMetrics().height()
        left = places["tuning"].center().x()
        right = places["phones"].center().x()
        assert right - left > 600 and (left + right) / 2 == pytest.approx(780, abs=30)


@pytest.mark.parametrize("size", [(630, 200), (760, 600), (1560, 600)])
def test_no_label_of_a_coil_is_cut_or_overlaps(size):
    page = CoilPage(Document(example()))
    with on_a_card(page, *size):
        for name in "tapped-coil", "oatmeal-box", "ferrite-kit", "double-tuned":
            page.document.start(with_set(WIRE, named_set(name)))
            settle()
            assert flaws_on(page.winding) + flaws_on(page.losses) == []


def test_a_double_tuned_set_has_two_tubes_however_close_they_stand():
    page = CoilPage(Document(with_set(WIRE, replace(named_set("double-tuned"), gap=0.002))))
    with on_a_card(page):
        with patch.object(Pen, "box") as box:
            page.winding.grab()
        first, second = sorted((each.args[0] for each in box.call_args_list), key=QRectF.left)
        assert second.left() - first.right() > 10
        assert any("2 mm away" in each.text for each in labels_on(page.winding))


def test_rewinding_covers_the_band_and_moves_nothing():
    page = CoilPage(Document(ON_EACH_CIRCUIT["slider"]))
    with on_a_card(page) as card:
        parts = [page.apply_button, page.summary, page.winding]
        before = [(each.mapTo(card, QPoint()), each.size()) for each in parts]
        assert "it would cover" in page.summary.text()
        click(page.apply_button)
        assert ": all of medium wave." in page.summary.text()
        assert page.apply_button.isVisible() and not page.apply_button.isEnabled()
        assert [(each.mapTo(card, QPoint()), each.size()) for each in parts] == before


def test_a_circuit_is_chosen_by_keys_from_a_table_with_nothing_cut():
    page = CircuitsPage(Document(ON_EACH_CIRCUIT["tapped"]))
    with on_a_card(page):
        model = page.list.model()
        for column in range(model.columnCount()):
            texts = [model.index(row, column).data() for row in range(model.rowCount())]
            texts.append(model.headerData(column, Qt.Orientation.Horizontal))
            assert page.list.columnWidth(column) >= max(map(page.fontMetrics().horizontalAdvance, texts)) + 8
        assert page.list.currentIndex().data() == "Tapped coil"
        QTest.keyClick(page.list, Qt.Key.Key_Down)
        QTest.keyClick(page.list, Qt.Key.Key_Return)
        assert page.document.design.receiver.circuit == "slider"


def test_a_circuit_that_was_tried_before_an_edit_does_not_undo_it():
    page = CircuitsPage(Document(ON_EACH_CIRCUIT["tapped"]))
    with on_a_card(page):
        page.list.selectRow(2)
        page.document.edit(page.document.design.edited(("signal", "frequency"), 1.2e6), "Frequency")
        page.use_button.click()
        assert page.document.design.signal.frequency == 1.2e6


@pytest.mark.parametrize(("gap", "words"), [(0.019, "gap\n3/4 in"), (0.001, "gap\n1/32 in")])
def test_the_schematic_gives_a_gap_as_a_ruler_does(gap, words):
    page = SchematicPage(Document(with_set(WIRE, replace(named_set("double-tuned"), gap=gap))))
    page.document.set_imperial(True)
    with on_a_card(page):
        assert words in [each.text for each in labels_on(page.canvas)]


@pytest.mark.parametrize("kind", [SchematicPage, CoilPage, CircuitsPage])
@pytest.mark.parametrize(("has_an_antenna", "has_a_set"), [(False, True), (True, False), (False, False)])
def test_an_empty_page_asks_only_for_what_is_missing(kind, has_an_antenna, has_a_set):
    antennas = (Wire(height=8),) if has_an_antenna else ()
    design = Design(antennas=antennas, receiver=named_set() if has_a_set else None)
    page = kind(Document(design))
    with on_a_card(page):
        assert ("needs an antenna" in page.summary.text()) != has_an_antenna
        assert ("tick the box" in page.summary.text()) != has_a_set
