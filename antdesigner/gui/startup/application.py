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

_COLLECT_EVERY_MS = 3000


def application() -> QApplication:
    """The one application, made and styled on the first call."""
    existing = QApplication.instance()
    if isinstance(existing, QApplication):
        return existing
    qInstallMessageHandler(_explain_failed_start)
    app = QApplication(qt_arguments())
    if app.platformName() == "offscreen":
        # Drawing without a display, Qt remarks on every window that it cannot place.
        qInstallMessageHandler(lambda kind, context, text: None)
    else:
        qInstallMessageHandler(None)
    app.setApplicationName("AntDesigner")
    app.setApplicationVersion(VERSION)
    app.setDesktopFileName("antdesigner")
    app.setWindowIcon(QIcon(str(resource("icon.svg"))))
    # The one style that takes our colours on every system.
    app.setStyle("Fusion")
    app.setAttribute(Qt.ApplicationAttribute.AA_UseStyleSheetPropagationInWidgetStyles)
    apply_theme("system")
    switch_threads_often()
    _collect_garbage_here(app)
    return app


def switch_threads_often() -> None:
    """A calculating thread must hand the interpreter back well within a frame. Python's own interval is 5 ms."""
    sys.setswitchinterval(0.0005)


def qt_arguments() -> list[str]:
    """Cocoa sends each word of the command line as a file to open, and Qt drops only those that it was given."""
    words = [*sys.orig_argv[1:], *sys.argv] if sys.platform == "darwin" else []
    paths = []
    for word in words:
        if not word.startswith("-"):
            paths += [word, str(Path(word).absolute())]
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
    """Qt objects must be freed on the window's thread. Left to itself, Python would collect on any that is busy."""
    gc.disable()
    timer = QTimer(app, interval=_COLLECT_EVERY_MS)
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
    app = application()
    folder = data_folder()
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
