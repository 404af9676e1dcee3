import gc
import io
import pickle
import sys

import pytest
from PySide6.QtCore import QCoreApplication, QEvent
from PySide6.QtGui import QFont
from PySide6.QtWidgets import QDialog, QFileDialog, QMessageBox

from antdesigner.analysis.improve.advice import advise
from antdesigner.gui.jobs import stop_all
from antdesigner.gui.startup.application import application
from antdesigner.gui.window import MainWindow
from tests.gui.driving import settle
from tests.helpers import example


@pytest.fixture(scope="session")
def qapp():
    made = application()
    if sys.platform == "win32":
        # Off screen, Qt would take whichever font it finds first, and not that of Windows' own windows.
        made.setFont(QFont("Segoe UI", 9))
    # As the program does: what has been imported lives to the end, so collections need not look at it.
    gc.collect()
    gc.freeze()
    yield made
    gc.enable()


@pytest.fixture(scope="session", autouse=True)
def advice_worked_out_once():
    """Hundreds of windows open on the same few designs, and the advice costs more than the window."""
    remembered = remembering(advise)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("antdesigner.gui.answer.advice.advise", remembered)
        patch.setattr("antdesigner.report.sheet.closing.advise", remembered)
        yield


def remembering(function):
    """Unlike `cache`, it tells apart designs that are equal but differ in which of their values are stated."""
    results = {}

    def remembered(*arguments):
        key = every_detail_of(arguments)
        if key not in results:
            results[key] = function(*arguments)
        return results[key]

    return remembered


def every_detail_of(value):
    file = io.BytesIO()
    pickler = pickle.Pickler(file)
    # Otherwise the bytes would also depend on which of the equal parts are one object.
    pickler.fast = True
    pickler.dump(value)
    return file.getvalue()


class Dialogs:
    """Stands in for the user at each modal dialog. `answers` are buttons, or functions that work the dialog."""

    def __init__(self):
        self.answers = []
        self.messages = []
        self.details = []
        self.path = None

    def answer(self, dialog):
        if isinstance(dialog, QMessageBox):
            self.messages.append(dialog.text())
            self.details.append(dialog.detailedText())
            return self.answers.pop(0) if self.answers else QMessageBox.StandardButton.Ok
        dialog.show()
        self.answers.pop(0)(dialog)
        dialog.hide()
        return dialog.result()


@pytest.fixture
def dialogs(monkeypatch):
    user = Dialogs()
    for kind in QDialog, QMessageBox:
        monkeypatch.setattr(kind, "exec", lambda dialog: user.answer(dialog))
    for name in "getOpenFileName", "getSaveFileName":
        monkeypatch.setattr(QFileDialog, name, lambda *arguments: (str(user.path or ""), ""))
    return user


@pytest.fixture
def open_window(qtbot, tmp_path, dialogs):
    windows = []

    def opened(everything=True):
        windows.append(window := MainWindow(tmp_path / "data"))
        if everything:
            window.side.everything.setChecked(True)
        window.document.start(example())
        window.resize(1024, 570)
        with qtbot.waitActive(window):
            window.show()
            window.activateWindow()
        window.views.open("Overview")
        settle()
        return window

    yield opened
    for window in windows:
        window.document.history.setClean()
        window.close()
        window.deleteLater()
    stop_all()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.collect()


@pytest.fixture
def window(open_window):
    made = open_window()
    made.document.set_imperial(False)
    settle()
    return made
