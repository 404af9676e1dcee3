"""A check that a built app works: the real window, every example in every view, a fit, the manual and a PDF."""

import sys
import tempfile
from dataclasses import replace
from pathlib import Path

from PySide6.QtWidgets import QApplication

from ...design.antennas.wire import Wire
from ...design.examples import examples
from ...design.inputs.place import read_place
from ...design.inputs.position import Position
from ...design.inputs.resources import resource
from ...design.places.sea_mask import is_at_sea
from ..jobs import settle
from ..pages.places import VIEWS
from ..window import MainWindow
from .application import application


def run_smoke_test() -> int:
    """Prints a line for each failure, and returns 1 if there was any."""
    application()
    failures: list[str] = []
    sys.excepthook = lambda kind, error, trace: failures.append(repr(error))
    with tempfile.TemporaryDirectory() as folder:
        window = MainWindow(Path(folder))
        window.show()
        window.repaint()
        QApplication.processEvents()
        print("window shown", flush=True)
        try:
            failures += _exercise(window)
        except Exception as error:
            failures.append(repr(error))
        window.close()
    for failure in failures:
        print(f"failed: {failure}", file=sys.stderr)
    if failures:
        print("smoke test failed")
        return 1
    print(f"smoke test passed: {len(examples())} examples, a fit, the manual and a PDF")
    return 0


def _exercise(window: MainWindow) -> list[str]:
    """Uses each part of the app once, and returns the names of the checks that failed."""
    # Imported only now, as in ordinary use, so that the time to the first window is the real one.
    from ...analysis.measure.fit import fit
    from ...analysis.measure.measurement import typed_measurement
    from ...report.sheet.compose import sheet_of
    from ..dialogs.guided_start import GuidedStart
    from ..dialogs.manual import ManualDialog
    from ..sheet.pages import Pages

    checks = {"there are examples": bool(examples())}
    for title, path in examples().items():
        window.open_example(path)
        for view in VIEWS:
            window.views.open(view)
            settle()
            window.repaint()
        checks[title] = window.document.answer.result.best is not None
    measured_wire = replace(Wire(), measured=typed_measurement(1e6, 60, 60e-12))
    checks["a fit"] = fit(measured_wire).quality == "good"
    sheet = sheet_of(window.document.design, "Smoke test", imperial=False, chosen=0)
    checks["a PDF"] = Pages(sheet, "a4").pdf().startswith(b"%PDF")
    manual = ManualDialog(window)
    manual.open_page("README.md")
    checks["the manual"] = "AntDesigner" in manual.browser.toPlainText()
    checks["the towns"] = read_place("Praha").town == "Prague, Czechia"
    checks["the coasts"] = is_at_sea(Position(56, 3)) and not is_at_sea(Position(56, -4.5))
    questions = GuidedStart(window, imperial=True)
    questions.restart()
    questions.accept()
    settle()
    checks["the guided start"] = bool(questions.design.antennas) and resource("choices.svg").is_file()
    checks["the icon"] = not QApplication.windowIcon().pixmap(32).isNull()
    return [name for name, passed in checks.items() if not passed]
