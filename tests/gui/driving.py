"""Working the window as a user does."""

from PySide6.QtCore import QEventLoop, QPoint, Qt, QTimer
from PySide6.QtGui import QAction
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialogButtonBox, QMenu

from antdesigner.gui.jobs import _JOBS
from antdesigner.gui.pages.figures import FiguresModel
from antdesigner.gui.pages.places import VIEWS, place_of
from antdesigner.gui.theme import PAPER

LEFT = Qt.MouseButton.LeftButton
CONTROL = Qt.KeyboardModifier.ControlModifier


def settle():
    """Run the event loop until every job has delivered, without sitting out the pauses before they start."""
    while True:
        QApplication.processEvents()
        pauses = [_pause_of(job) for job in _JOBS if job.busy]
        if not pauses:
            return
        is_a_job_at_work = not all(pause.isActive() for pause in pauses)
        if is_a_job_at_work:
            QApplication.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
        else:
            # The shortest first, so that the jobs start in the order in which they would have.
            shortest = min(pauses, key=QTimer.interval)
            shortest.stop()
            shortest.timeout.emit()


def _pause_of(job):
    """A job's other timer, which says that it is overdue, is longer."""
    return min(job.findChildren(QTimer), key=QTimer.interval)


def click(widget, place=None):
    QTest.mouseClick(widget, LEFT, pos=place or widget.rect().center())
    settle()


def press_ok(dialog):
    click(dialog.findChild(QDialogButtonBox).button(QDialogButtonBox.StandardButton.Ok))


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


def entries(window):
    """Of every menu, as they would be on opening it."""
    for each in window.findChildren(QMenu):
        each.aboutToShow.emit()
    return window.findChildren(QAction)


def menu(window, text):
    next(action for action in entries(window) if action.text().replace("&", "").startswith(text)).trigger()
    settle()


def export(window, kind):
    """The open view, as "PNG or SVG" or as "CSV"."""
    title = VIEWS[window.views.current].pages[-1].title
    menu(window, f"“{title}” as {kind}")


def open_view(window, view):
    click(window.workspace.places.buttons[place_of(view)])
    click(window.views.names[place_of(view)].buttons[view])


def page_of(window):
    return window.views.open(window.views.current)


def editor(window, *path):
    return window.side.antenna.forms[window.document.antenna.KIND].rows[path].editor


def card(window, row=None):
    """By default the chosen antenna's."""
    return window.workspace.cards.antennas.card(window.document.selected if row is None else row)


def notes(window):
    return window.workspace.notes.label.text()


def figures(window):
    """The rows of the Figures view, without leaving the view that is open."""
    model = FiguresModel(None)
    model.present(window.document.answer, PAPER)
    return model.rows


def cells(window, label):
    return next(row.cells for row in figures(window) if row.label.startswith(label))
