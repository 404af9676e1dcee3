"""Redraw the pictures in docs/images from the real window: xvfb-run python -m tools.screenshots"""

import tempfile
from pathlib import Path

from antdesigner.gui.dialogs.check_my_set import CheckMySetDialog
from PySide6.QtWidgets import QWidget

from antdesigner.design.inputs.catalogue import examples
from antdesigner.gui.dialogs.design_my_radio import DesignMyRadioDialog
from antdesigner.gui.dialogs.guided_start import GuidedStart
from antdesigner.gui.files.storage import Settings
from antdesigner.gui.jobs import settle
from antdesigner.gui.startup.application import application
from antdesigner.gui.style_sheet import apply_theme
from antdesigner.gui.window import MainWindow

IMAGES = Path(__file__).resolve().parent.parent / "docs" / "images"


def open_example(window: MainWindow, word: str) -> None:
    window.open_example(next(path for path in examples().values() if word in path.name))


def save(widget: QWidget, name: str) -> None:
    settle()
    widget.grab().save(str(IMAGES / f"{name}.png"))


def main() -> None:
    application()
    with tempfile.TemporaryDirectory() as folder:
        Settings(Path(folder)).set("units", "metric")
        window = MainWindow(Path(folder))
        window.resize(1024, 600)
        apply_theme("light")
        window.show()
        save(window, "window")
        for view, name in ("Losses", "losses"), ("Schematic", "sets"):
            window.views.open(view)
            save(window, name)
        checks = CheckMySetDialog(window, window.document)
        checks.show()
        settle()
        checks.meter.click()
        for _ in range(2):
            checks.answers[0].click()
        save(checks, "check-my-set")
        checks.reject()
        questions = GuidedStart(window, imperial=True)
        questions.show()
        questions.next()
        questions.questions[1].place.buttons["window"].click()
        questions.questions[1].length.setText("50 ft")
        save(questions, "guided-start")
        questions.reject()
        open_example(window, "turns-for-the-band")
        save(window, "coil")
        open_example(window, "two-stations")
        designer = DesignMyRadioDialog(window, window.document)
        designer.show()
        designer.design_button.click()
        settle()
        save(designer, "design-my-radio")
        designer.accept()
        apply_theme("dark")
        open_example(window, "after-dark")
        save(window, "stations")
        window.close()


if __name__ == "__main__":
    main()
