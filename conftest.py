"""Loads pytest-qt only where Qt can run, so that the other tests still do on a bare server."""

import os
import sys

from antdesigner.__main__ import prepare_process
from antdesigner.design.errors import InputError
from antdesigner.gui.startup.platform_check import require_qt

prepare_process()
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
if sys.platform == "win32":
    # Off screen, Qt does not look for Windows' fonts by itself.
    os.environ.setdefault("QT_QPA_FONTDIR", os.path.expandvars(r"%WINDIR%\Fonts"))
try:
    require_qt(window=True)
    pytest_plugins = ["pytestqt.plugin"]
    _why_not = None
except InputError as error:
    collect_ignore = ["tests/gui"]
    _why_not = f"The window's tests were left out. {error}"


def pytest_terminal_summary(terminalreporter):
    if _why_not:
        terminalreporter.write_line(_why_not, yellow=True)
