"""Redraw the pictures in docs/images from the real window: xvfb-run python -m tools.screenshots"""

import tempfile
from pathlib import Path

from PySide6.QtWidgets import QWidget

from antdesigner.design.examples import examples
from antdesigner.design.inputs.place import read_place
from antdesigner.gui.dialogs.design_my_radio import DesignMyRadioDialog
from antdesigner.gui.dialogs.guided_start import GuidedStart
from antdesigner.gui.files.storage import Settings
from antdesigner.gui.jobs import settle
from antdesigner.gui.pages.band import BandPage
from antdesigner.gui.pages.building.check import CheckPage
from antdesigner.gui.pages.places import ViewName
from antdesigner.gui.startup.application import application
from antdesigner.gui.style_sheet import apply_theme
from antdesigner.gui.window import MainWindow

IMAGES = Path(__file__).resolve().parent.parent / "docs" / "images"


def open_example(window: MainWindow, word: str) -> None:
    window.open_example(next(path for path in examples().values() if word in path.name))


def save(widget: QWidget, name: str) -> None:
    settle()
    # A frame that shows the keyboard's focus would only puzzle the reader.
    if focused := widget.focusWidget():
        focused.clearFocus()
    settle()
    widget.grab().save(str(IMAGES / f"{name}.png"))


def save_the_first_example(window: MainWindow) -> None:
    for view, name in ("Overview", "window"), ("Losses", "losses"), ("Schematic", "sets"):
        window.views.open(view)
        save(window, name)
    checks = window.views.open_page(ViewName.CHECK, CheckPage)
    settle()
    checks.meter.click()
    for _ in range(2):
        checks.answers[0].click()
    save(window, "check-my-set")


def save_the_dialogs(window: MainWindow) -> None:
    questions = GuidedStart(window, imperial=True)
    questions.show()
    questions.next()
    questions.questions[1].place.buttons["window"].click()
    questions.questions[1].length.setText("50 ft")
    save(questions, "guided-start")
    questions.reject()
    open_example(window, "two-stations")
    designer = DesignMyRadioDialog(window, window.document)
    designer.show()
    designer.design_button.click()
    save(designer, "design-my-radio")
    designer.accept()


def save_other_examples(window: MainWindow) -> None:
    open_example(window, "textbook")
    window.views.open_page(ViewName.OVERVIEW, BandPage).choose("power")
    save(window, "textbook")
    open_example(window, "turns-for-the-band")
    save(window, "coil")
    apply_theme("dark")
    # Wide enough for the list and the compass side by side.
    window.resize(1740, 900)
    settle()
    open_example(window, "after-dark")
    # With a position, the compass is a map.
    window.station_commands().move_to(read_place("Lübeck").position)
    save(window, "stations")


def main() -> None:
    application()
    with tempfile.TemporaryDirectory() as folder:
        settings = Settings(Path(folder))
        settings.set("units", "metric")
        settings.set("theme", "light")
        window = MainWindow(Path(folder))
        window.resize(1366, 768)
        window.show()
        save_the_first_example(window)
        save_the_dialogs(window)
        save_other_examples(window)
        window.document.history.setClean()
        window.close()


if __name__ == "__main__":
    main()
