"""Redraw the pictures in docs/images from the real window: xvfb-run python tools/screenshots.py"""

import tempfile
from pathlib import Path

from antdesigner.design.inputs.catalogue import examples
from antdesigner.gui.jobs import settle
from antdesigner.gui.pages.losses import BudgetPage
from antdesigner.gui.pages.stations.page import StationsPage
from antdesigner.gui.startup.application import application
from antdesigner.gui.theme import apply_theme
from antdesigner.gui.window import MainWindow

IMAGES = Path(__file__).resolve().parent.parent / "docs" / "images"


def open_example(window: MainWindow, word: str) -> None:
    window.open_example(next(path for path in examples().values() if word in path.name))


def save(window: MainWindow, name: str) -> None:
    settle()
    window.grab().save(str(IMAGES / f"{name}.png"))


def main() -> None:
    application()
    IMAGES.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as folder:
        window = MainWindow(Path(folder))
        window.document.set_imperial(False)
        window.resize(1024, 600)
        apply_theme("light")
        window.show()
        save(window, "window")
        window.tabs.open(BudgetPage)
        save(window, "losses")
        open_example(window, "turns-for-the-band")
        save(window, "coil")
        open_example(window, "wire-or-loop")
        window.tabs.open_named("Schematic")
        save(window, "sets")
        apply_theme("dark")
        open_example(window, "two-stations")
        page = window.tabs.open(StationsPage)
        page.shown_as.setCurrentIndex(1)
        page.refresh()
        save(window, "stations")
        window.close()


if __name__ == "__main__":
    main()
