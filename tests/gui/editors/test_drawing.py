from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, QPointF, QRectF, Qt
from PySide6.QtTest import QTest

from antdesigner.design.antennas.route import PointError
from antdesigner.design.errors import InputError
from antdesigner.gui.document import Document
from antdesigner.gui.jobs import stop_all
from antdesigner.gui.pages.drawing import DrawingPage
from antdesigner.gui.widgets.points_table import PointsTable
from tests.gui.driving import LEFT, click, drag, settle
from tests.gui.pages.alone import labels_on
from tests.helpers import example


@pytest.fixture
def page(qtbot):
    document = Document(example())
    made = DrawingPage(document)
    qtbot.addWidget(made)
    made.resize(490, 330)
    with qtbot.waitActive(made):
        made.show()
        made.activateWindow()
    settle()
    yield made
    stop_all()


def place_of(page, point):
    return QPointF(*next(each for each in page.editor.handles() if each.point == point).on_page).toPoint()


def press(page, *keys):
    for key in keys:
        QTest.keyClick(page.editor, key)


def test_dragging_a_support_is_one_step_and_the_answer_follows(page):
    document = page.document
    before = document.answer.figures
    drag(page.editor, place_of(page, 2), -40, -30)
    assert document.antenna.span < 19 and document.antenna.end_height > 9 and document.answer.figures != before
    assert document.history.count() == 1
    document.history.undo()
    settle()
    assert document.answer.figures == before


def test_dragging_the_set_up_and_the_far_end_aside(page):
    drag(page.editor, place_of(page, 0), 0, -30)
    page.views.buttons["plan"].click()
    drag(page.editor, place_of(page, 2), 0, -30)
    wire = page.document.antenna
    assert wire.set_height > 1 and wire.shape == "path" and wire.points[-1][1] > 1


@pytest.mark.parametrize(("view", "moved"), [("side", (20.1, 0, 8.1)), ("plan", (20.1, 0.1, 8))])
def test_keys_move_add_and_remove_points(page, view, moved):
    page.editor.setFocus(Qt.FocusReason.TabFocusReason)
    page.views.buttons[view].click()
    press(page, Qt.Key.Key_Up, Qt.Key.Key_Right, Qt.Key.Key_Insert)
    first, second, added = page.document.antenna.points
    assert (first, second) == ((0, 0, 8), moved) and added[0] == 23.1
    press(page, Qt.Key.Key_Delete)
    assert page.document.antenna.points == (first, second)
    press(page, Qt.Key.Key_Space)
    assert page.editor.chosen[1] == view


@pytest.mark.parametrize("view", ["side", "plan"])
def test_a_double_click_on_the_wire_adds_a_point(page, view):
    page.views.buttons[view].click()
    QTest.mouseDClick(page.editor, Qt.MouseButton.LeftButton, pos=place_of(page, 2) - QPoint(80, 0))
    assert page.document.antenna.points == ((0, 0, 8), (10, 0, 8), (20, 0, 8))


def test_a_point_dragged_into_the_soil_is_named_and_not_hidden(page):
    start = place_of(page, 2)
    down = place_of(page, 0).y() - start.y() + 25
    drag(page.editor, start, 0, down)
    assert page.editor.problem.startswith("Point 2 touches the soil") and page.document.antenna.last_height > 0
    assert not page.editor.banner().contains(QPointF(start + QPoint(0, down)))


def test_a_long_refusal_is_wrapped_and_moves_nothing(page):
    page.resize(300, 155)
    parts = page.editor, page.hint, page.add_button
    before = [each.geometry() for each in parts]
    page.editor.refuse(PointError(2, "makes the wire cross itself, between the set and point 1. Move it, or raise it."))
    banner = page.editor.banner()
    metrics = page.editor.fontMetrics()
    lines = int(banner.height() / metrics.lineSpacing())
    assert lines * banner.width() > metrics.horizontalAdvance(page.editor.problem) > banner.width()
    assert QRectF(page.editor.rect()).contains(banner)
    assert [each.geometry() for each in parts] == before


def test_a_refusal_goes_with_the_next_edit(page):
    page.editor.refuse(InputError("height: it is too high."))
    assert page.editor.problem == "It is too high."
    page.document.edit_antenna(replace(page.document.antenna, height=9), "Raise it")
    assert page.editor.banner() is None


def test_the_hint_is_whole_at_any_width(page):
    assert page.hint.shown == "28 m of wire. Drag a support to move it."
    page.resize(300, 155)
    assert page.width() == 300 and page.hint.shown == "28 m of wire."
    page.document.set_imperial(True)
    assert page.hint.shown == "91 ft 10 in of wire." and page.hint.more_button.isHidden()


def test_a_loops_size_is_dragged_and_it_has_no_views_or_points(page):
    height = page.editor.height()
    page.document.select(1)
    drag(page.editor, place_of(page, 1), 15)
    assert page.document.antenna.width > 0.85
    assert page.views.isHidden() and page.add_button.isHidden() and page.editor.height() == height


def test_a_beginner_is_not_shown_the_current(page):
    shaded = page.editor.grab().toImage()
    page.document.set_plain(True)
    assert page.editor.grab().toImage() != shaded


def test_a_loop_stays_in_the_picture_while_it_is_dragged_larger(page):
    page.document.select(1)
    editor = page.editor
    width = page.document.antenna.width
    handle = editor.handles()[0]
    start = place_of(page, 1)
    half = start.x() - handle.frame.left
    QTest.mousePress(editor, LEFT, pos=start)
    for share in 0.5, 1, 1.5:
        QTest.mouseMove(editor, start + QPoint(round(share * half), 0))
        assert page.document.antenna.width == pytest.approx((1 + share) * width, rel=0.03)
        assert all(editor.rect().contains(place_of(page, point)) for point in (1, 2))
    QTest.mouseRelease(editor, LEFT)


def test_a_wire_dragged_over_the_top_stays_in_the_picture(page):
    start = place_of(page, 2)
    QTest.mousePress(page.editor, LEFT, pos=start)
    QTest.mouseMove(page.editor, QPoint(start.x(), -30))
    assert page.document.antenna.top > 10 and page.editor.rect().contains(place_of(page, 2))
    QTest.mouseRelease(page.editor, LEFT)


def test_points_are_numbered_only_while_one_is_chosen_or_their_table_is_in_use(page):
    def numbers():
        return {each.text for each in labels_on(page.editor) if each.text.startswith("point")}

    page.document.edit_antenna(replace(page.document.antenna, shape="path", points=((0, 0, 7), (20, 0, 8))), "Path")
    click(page.editor, place_of(page, 2))
    assert numbers() == {"point 1", "point 2"}
    click(page.editor, QPoint(5, 5))
    assert not numbers()
    table = PointsTable(lambda *_: None)
    page.layout().addWidget(table)
    table.show()
    table.setFocus()
    assert numbers() == {"point 1", "point 2"}
