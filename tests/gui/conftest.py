import gc
import sys

import pytest
from PySide6.QtCore import QCoreApplication, QEvent
from PySide6.QtGui import QFont
from PySide6.QtWidgets import QDialog, QFileDialog, QMessageBox

from antdesigner.gui.jobs import settle, stop_all
from antdesigner.gui.startup.application import application
from antdesigner.gui.window import MainWindow
from tests.helpers import example


@pytest.fixture(scope="session")
def qapp():
    made = application()
    if sys.platform == "win32":
        # Off screen, Qt would take whichever font it finds first, and not that of Windows' own windows.
        made.setFont(QFont("Segoe UI", 9))
    yield made
    gc.enable()


class Dialogs:
    """Stands in for the user at each modal dialog. `answers` are buttons, or functions that work the dialog."""

    def __init__(self):
        self.answers, self.messages, self.details, self.path = [], [], [], None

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
