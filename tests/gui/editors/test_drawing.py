import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest

from antdesigner.gui.pages.drawing import DrawingPage
from tests.gui.driving import cells, drag, editor, menu, shortcut, type_into


@pytest.fixture
def drawing(window):
    return window.tabs.open(DrawingPage).editor


def place_of(drawing, point, view="side"):
    return QPointF(*next(each for each in drawing.handles() if each[:2] == (point, view)).on_page).toPoint()


def test_dragging_a_support_is_one_step_and_the_answer_follows(window, drawing):
    before = cells(window, "Power")
    drag(drawing, place_of(drawing, 2), -40, -20)
    wire = window.document.antenna
    assert wire.span < 19 and wire.end_height > 9 and cells(window, "Power") != before
    assert window.document.history.count() == 1
    shortcut(Qt.Key.Key_Z)
    assert cells(window, "Power") == before


def test_dragging_the_set_up_and_the_far_end_aside(window, drawing):
    drag(drawing, place_of(drawing, 0), 0, -30)
    drag(drawing, place_of(drawing, 2, "plan"), 0, -30)
    wire = window.document.antenna
    assert wire.set_height > 1 and wire.shape == "path" and wire.points[-1][1] > 1


def test_keys_move_add_and_remove_points(window, drawing):
    drawing.setFocus(Qt.FocusReason.TabFocusReason)
    for key in Qt.Key.Key_Up, Qt.Key.Key_Right, Qt.Key.Key_Insert:
        QTest.keyClick(drawing, key)
    assert window.document.antenna.points == ((0, 0, 8), (20.1, 0, 8.1), (23.1, 0, 8.1))
    QTest.keyClick(drawing, Qt.Key.Key_Delete)
    assert len(window.document.antenna.points) == 2


def test_a_point_dragged_into_the_soil_is_named_and_marked(window, drawing):
    start = place_of(drawing, 2)
    drag(drawing, start, 0, place_of(drawing, 0).y() - start.y() + 15)
    assert drawing.problem.startswith("Point 2 touches the soil") and window.document.antenna.last_height > 0


def test_the_points_are_a_table_and_the_length_can_be_typed(window, drawing):
    QTest.keyClick(editor(window, "shape"), Qt.Key.Key_End)
    table = editor(window, "points")
    table.item(2, 1).setText("15 ft")
    assert window.document.antenna.points[2] == (20, 4.572, 8)
    table.item(2, 2).setText("0")
    assert "Point 3 touches the soil" in drawing.problem and table.item(2, 2).text() == "8 m"
    type_into(editor(window, "total_length").line, "50 ft")
    assert window.document.antenna.points == ((0, 0, 8), (7.24, 0, 8))


def test_a_loops_size_is_dragged(window, drawing):
    window.document.select(1)
    drag(drawing, place_of(drawing, 1, "front"), 15)
    assert window.document.antenna.width > 0.85


def test_a_new_wire_starts_in_a_typical_garden(window):
    menu(window, "Add a wire")
    assert window.document.answer.result.antennas[1].resistance_ohm["surroundings"] > 1
