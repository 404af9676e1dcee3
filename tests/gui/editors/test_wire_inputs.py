"""The side panel's inputs for a wire, and the drawing that shows their refusals."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from antdesigner.gui.pages.drawing import DrawingPage
from tests.gui.driving import editor, menu, type_into


def test_the_points_are_a_table_and_the_length_can_be_typed(window):
    drawing = window.tabs.open(DrawingPage).editor
    QTest.keyClick(editor(window, "shape"), Qt.Key.Key_End)
    table = editor(window, "points")
    table.item(2, 1).setText("15 ft")
    assert window.document.antenna.points[2] == (20, 4.572, 8)
    table.item(2, 2).setText("0")
    assert "Point 3 touches the soil" in drawing.problem and table.item(2, 2).text() == "8 m"
    type_into(editor(window, "total_length").line, "50 ft")
    assert window.document.antenna.points == ((0, 0, 8), (7.24, 0, 8))


def test_a_new_wire_starts_in_a_typical_garden(window):
    menu(window, "Add a wire")
    assert window.document.answer.result.antennas[1].resistance_ohm["surroundings"] > 1
