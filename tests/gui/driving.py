"""Working the window as a user does."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QAction
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from antdesigner.gui.jobs import settle

LEFT, CONTROL = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.ControlModifier


def click(widget, place=None):
    QTest.mouseClick(widget, LEFT, pos=place or widget.rect().center())
    settle()


def type_into(line, text):
    line.setFocus()
    line.selectAll()
    QTest.keyClick(line, Qt.Key.Key_Delete)
    QTest.keyClicks(line, text)
    QTest.keyClick(line, Qt.Key.Key_Return)
    settle()


def shortcut(key):
    QTest.keyClick(QApplication.focusWidget() or QApplication.activeWindow(), key, CONTROL)
    settle()


def choose(box, text):
    """By the arrow keys, which take effect at once."""
    wanted = box.findText(text, Qt.MatchFlag.MatchStartsWith)
    assert wanted >= 0
    for _ in range(abs(wanted - box.currentIndex())):
        QTest.keyClick(box, Qt.Key.Key_Down if wanted > box.currentIndex() else Qt.Key.Key_Up)
    settle()


def drag(widget, start, pixels, down=0):
    QTest.mouseMove(widget, start)
    QTest.mousePress(widget, LEFT, pos=start)
    for step in range(1, 9):
        QTest.qWait(15)
        QTest.mouseMove(widget, start + QPoint(pixels * step // 8, down * step // 8))
    QTest.mouseRelease(widget, LEFT, pos=start + QPoint(pixels, down))
    settle()


def menu(window, text):
    next(action for action in window.findChildren(QAction) if action.text().replace("&", "").startswith(text)).trigger()
    settle()


def editor(window, *path):
    return window.antennas.forms[window.document.antenna.KIND].rows[path].editor


def cells(window, label):
    model = window.comparison.table.model()
    row = next(row for row in range(model.rowCount()) if model.verticalHeaderItem(row).text().startswith(label))
    return [model.item(row, column).text() for column in range(model.columnCount())]
