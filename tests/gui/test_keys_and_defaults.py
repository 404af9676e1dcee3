"""What Enter does in a dialog, and rows that stay where the user left them."""

import sys

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QDesktopServices
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QMessageBox, QWidget

from antdesigner import Design, Ferrite, Loop, Stations
from antdesigner.design.first_design import Answers, design_for
from antdesigner.design.inputs.position import Position
from antdesigner.design.tuning_coil import TuningCoil
from antdesigner.gui.dialogs.design_my_radio import DesignMyRadioDialog
from antdesigner.gui.dialogs.guided_pages import GroundQuestion, PlaceQuestion
from antdesigner.gui.document import Document
from antdesigner.gui.pages.stations.commands import StationCommands
from antdesigner.gui.widgets.form import Form
from tests.gui.driving import settle


@pytest.fixture
def parent(qtbot):
    widget = QWidget()
    qtbot.addWidget(widget)
    yield widget
    settle()


@pytest.fixture
def designer(qtbot, parent, monkeypatch):
    """Its search only notes that it was asked for."""
    dialog = DesignMyRadioDialog(parent, Document(design_for(Answers(floor=5, ground="none")), parent))
    searches = []
    monkeypatch.setattr(dialog._job, "request", searches.append)
    with qtbot.waitActive(dialog):
        dialog.show()
        dialog.activateWindow()
    return dialog, searches


def test_enter_designs_unless_a_value_stands_refused(designer):
    dialog, searches = designer
    line = dialog.space.rows["largest_frame",].editor.line
    line.setFocus()
    for text, count in ("900 m", 0), ("0.6 m", 1):
        line.selectAll()
        QTest.keyClicks(line, text)
        QTest.keyClick(line, Qt.Key.Key_Return)
        assert len(searches) == count


def test_enter_presses_the_button_that_has_the_focus(designer):
    dialog, searches = designer
    dialog.close_button.setFocus()
    QTest.keyClick(dialog.close_button, Qt.Key.Key_Return)
    assert not searches and not dialog.isVisible()


@pytest.mark.skipif(sys.platform == "darwin", reason="macOS has no mnemonics.")
def test_alt_d_designs(designer, qtbot):
    dialog, searches = designer
    QTest.keyClick(dialog, Qt.Key.Key_D, Qt.KeyboardModifier.AltModifier)
    qtbot.waitUntil(lambda: len(searches) == 1)


def test_no_ground_says_what_follows_from_it(qtbot):
    place = PlaceQuestion(False)
    page = GroundQuestion(place)
    for each in place, page:
        qtbot.addWidget(each)
    page.ground.buttons["none"].click()
    assert page.note.text() == "We will suggest what needs no metal pipe and no rod."
    assert not place.can_dig.isChecked()


@pytest.mark.parametrize(
    ("position", "default"), [(Position(52.0, -1.0), "Choose the file…"), (Position(39.1, -94.6), "Paste")]
)
def test_the_default_button_suits_the_countrys_list(parent, monkeypatch, position, default):
    defaults = []

    def cancel(box):
        defaults.append(box.defaultButton().text())
        return QMessageBox.StandardButton.Cancel

    monkeypatch.setattr(QDesktopServices, "openUrl", lambda url: True)
    monkeypatch.setattr(QMessageBox, "exec", cancel)
    StationCommands(Document(Design(stations=Stations(position=position)), parent), parent).get_nearby()
    assert defaults == [default]


@pytest.mark.parametrize("solid", [Loop.starter(), Ferrite(), TuningCoil()], ids=lambda each: type(each).__name__)
def test_no_row_moves_when_the_wire_becomes_litz(qtbot, solid):
    form = Form(solid, lambda *edit: None, only=("wire_diameter", "strands", "strand_diameter", "material", "pitch"))
    qtbot.addWidget(form)
    form.show()

    def heights(record):
        form.present(record, False)
        form.layout().activate()
        return {path[0]: each.mapTo(form, QPoint()).y() for path, each in form.rows.items() if each.isVisible()}

    before = heights(solid)
    before["strand_diameter"] = before.pop("wire_diameter")
    assert heights(solid.edited(("strands",), 5)) == before
