"""The Qt application."""

import gc
import os
import signal
import sys
from pathlib import Path

from PySide6.QtCore import QEvent, QMessageLogContext, QObject, Qt, QTimer, QtMsgType, qInstallMessageHandler
from PySide6.QtGui import QFileOpenEvent, QIcon
from PySide6.QtWidgets import QApplication

from ...design.inputs.resources import resource
from ...version import VERSION
from ..files.storage import data_folder
from ..style_sheet import apply_theme
from ..window import MainWindow
from .crash import CrashReporter


def application() -> QApplication:
    if isinstance(existing := QApplication.instance(), QApplication):
        return existing
    qInstallMessageHandler(_explain_failed_start)
    made = QApplication(qt_arguments())
    # Drawing without a display, Qt remarks on every window that it cannot place.
    qInstallMessageHandler((lambda *message: None) if made.platformName() == "offscreen" else None)
    made.setApplicationName("AntDesigner")
    made.setApplicationVersion(VERSION)
    made.setDesktopFileName("antdesigner")
    made.setWindowIcon(QIcon(str(resource("icon.svg"))))
    # The one style that takes our colours on every system.
    made.setStyle("Fusion")
    made.setAttribute(Qt.ApplicationAttribute.AA_UseStyleSheetPropagationInWidgetStyles)
    apply_theme("system")
    # A calculating thread must hand the interpreter back well within a frame.
    sys.setswitchinterval(0.0005)
    _collect_garbage_here(made)
    return made


def qt_arguments() -> list[str]:
    """Cocoa sends each word of the command line as a file to open, and Qt drops only those that it was given."""
    words = [*sys.orig_argv[1:], *sys.argv] if sys.platform == "darwin" else []
    paths = [each for word in words if not word.startswith("-") for each in (word, str(Path(word).absolute()))]
    return ["antdesigner", *dict.fromkeys(paths)]


def _explain_failed_start(kind: QtMsgType, context: QMessageLogContext, text: str) -> None:
    if kind == QtMsgType.QtFatalMsg:
        display = os.environ.get("WAYLAND_DISPLAY") or os.environ.get("DISPLAY") or "of this computer"
        print(
            f"antdesigner: Qt cannot open the display {display}. Start it from a desktop, "
            "or use a command such as calc.",
            file=sys.stderr,
            flush=True,
        )
        os._exit(2)


def _collect_garbage_here(app: QApplication) -> None:
    """Left to itself, Python would collect on whichever thread is busy, and Qt objects must die on their own."""
    gc.disable()
    timer = QTimer(app, interval=3000)
    timer.timeout.connect(gc.collect)
    timer.start()


class _FinderOpener(QObject):
    """macOS delivers a double-clicked file as an event."""

    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        self._window = window

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QFileOpenEvent):
            self._window.open_any(Path(event.file()))
        return False


def run_window(file: str | None) -> int:
    app, folder = application(), data_folder()
    window = MainWindow(folder)
    sys.excepthook = CrashReporter(window, folder, window.recovery.write)
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    if sys.platform == "darwin":
        app.installEventFilter(_FinderOpener(window))
    window.show()

    def begin() -> None:
        # What exists now lives to the end, so collections need not look at it.
        gc.freeze()
        if file:
            window.open_any(Path(file), otherwise="design")
        window.files.offer_recovery(window.recovery)

    QTimer.singleShot(0, begin)
    return app.exec()
