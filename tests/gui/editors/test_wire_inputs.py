"""The side panel's inputs for a wire, and the drawing that shows their refusals."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from antdesigner.gui.pages.places import DRAWING
from tests.gui.driving import editor, menu, type_into


def test_the_points_are_a_table_and_the_length_can_be_typed(window):
    drawing = window.views.panel(DRAWING).page().editor
    QTest.keyClick(editor(window, "shape"), Qt.Key.Key_End)
    table = editor(window, "points")
    model = table.model()
    model.setData(model.index(2, 1), "15 ft")
    assert window.document.antenna.points[2] == (20, 4.572, 8)
    model.setData(model.index(2, 2), "0")
    assert "Point 3 touches the soil" in drawing.problem and model.index(2, 2).data() == "⚠ 0"
    QTest.keyClick(table, Qt.Key.Key_Escape)
    type_into(editor(window, "total_length").line, "50 ft")
    assert window.document.antenna.points == ((0, 0, 8), (7.24, 0, 8))


def test_a_new_wire_starts_in_a_typical_garden(window):
    menu(window, "Add a wire")
    assert window.document.answer.result.antennas[1].resistance_ohm["surroundings"] > 1
