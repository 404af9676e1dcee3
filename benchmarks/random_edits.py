"""A user who does anything that the window offers, at random. The tests use this too."""

import random
from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QApplication, QCheckBox, QComboBox

from antdesigner.design.examples import examples
from antdesigner.design.model import KINDS
from antdesigner.gui.pages.places import VIEWS
from antdesigner.gui.widgets.fold import Fold
from antdesigner.gui.widgets.form import InputRow
from antdesigner.gui.widgets.quantity_field import QuantityField
from antdesigner.gui.window import MainWindow


def random_step(window: MainWindow, chance: random.Random) -> None:
    document = window.document
    names = window.workspace.cards.commands

    def example() -> None:
        document.history.setClean()
        window.open_example(chance.choice(list(examples().values())))

    def add() -> None:
        if len(document.design.antennas) < 4:
            names.add(chance.choice(list(KINDS.values())))

    actions: dict[Callable[[], object], int] = {
        partial(_change_an_input, window, chance): 24,
        partial(window.views.open, chance.choice(list(VIEWS))): 5,
        partial(window.side.show_editor, chance.choice(["antenna", "set"])): 3,
        partial(document.select, chance.randrange(4)): 2,
        partial(document.set_imperial, chance.random() < 0.5): 1,
        chance.choice(list(window.side.station.times.buttons.values())).click: 1,
        chance.choice(window.workspace.advice.cards).try_button.click: 1,
        window.side.textbook.click: 1,
        window.side.everything.click: 1,
        document.history.undo: 2,
        names.remove: 1,
        add: 2,
        example: 1,
    }
    chance.choices(list(actions), list(actions.values()))[0]()
    QApplication.processEvents()


def _change_an_input(window: MainWindow, chance: random.Random) -> None:
    for fold in window.side.findChildren(Fold):
        fold.button.setChecked(True)
    editors = [each.editor for each in window.findChildren(InputRow) if each.isVisible() and each.isEnabled()]
    editor = chance.choice(editors)
    if isinstance(editor, QuantityField):
        editor.slider.setSliderDown(True)
        for _ in range(chance.randint(1, 4)):
            editor.slider.setValue(chance.randrange(editor.slider.maximum()))
            QApplication.processEvents()
        editor.slider.setSliderDown(False)
    elif isinstance(editor, QComboBox):
        chosen = chance.randrange(editor.count())
        editor.setCurrentIndex(chosen)
        editor.activated.emit(chosen)
    elif isinstance(editor, QCheckBox):
        editor.click()
