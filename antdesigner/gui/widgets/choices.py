"""A row of names to choose from, all of them in sight."""

from collections.abc import Collection, Mapping
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QSizePolicy, QToolButton, QWidget

from ..theme import HEADING, PADDING, line_of, sized, styled, tip
from .keys import has_the_focus
from .layout import row

_STEPS = {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1}
# In pixels: how much higher than a line of text each look is.
_MARGINS = {"chip": 7, "tab": 10}


class Option(NamedTuple):
    label: str
    help: str


def option_button(option: Option, look: str) -> QToolButton:
    button = styled(QToolButton(), look)
    if look == "tab":
        button.setFont(sized(button.font(), HEADING))
    button.setFixedHeight(line_of(button) + _MARGINS[look])
    button.setText(option.label)
    button.setToolTip(tip(option.help))
    button.setCheckable(True)
    return button


class Choices(QWidget):
    """`chosen` gives the key that the user picked. The owner then says, with `mark`, which are on.

    It is one stop for the Tab key, and the arrow keys move along it. `look` is "tab" or "chip".
    """

    chosen = Signal(str)

    def __init__(self, options: Mapping[str, Option], look: str = "chip") -> None:
        super().__init__()
        self.buttons: dict[str, QToolButton] = {}
        self._marked: Collection[str] = ()
        for key, option in options.items():
            button = option_button(option, look)
            button.clicked.connect(partial(self._choose, key))
            button.installEventFilter(self)
            self.buttons[key] = button
        self.setLayout(row(*self.buttons.values(), spacing=PADDING if look == "tab" else 2))
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        self.mark()

    def mark(self, *keys: str) -> None:
        """Turn those keys on, and the rest off. The Tab key stops at the first of them, or else at the row's start."""
        self._marked = keys
        first_in_the_row = next(iter(self.buttons))
        tab_stop = keys[0] if keys else first_in_the_row
        for key, button in self.buttons.items():
            button.setChecked(key in keys)
            button.setFocusPolicy(Qt.FocusPolicy.TabFocus if key == tab_stop else Qt.FocusPolicy.NoFocus)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.KeyPress:
            return False
        step = _STEPS.get(Qt.Key(event.key()))
        if step is None:
            return False
        keys = [key for key, button in self.buttons.items() if button.isVisible()]
        buttons: list[QObject] = [self.buttons[key] for key in keys]
        place = buttons.index(watched)
        neighbour = keys[(place + step) % len(keys)]
        self._choose(neighbour)
        self.buttons[neighbour].setFocus(Qt.FocusReason.TabFocusReason)
        return True

    def _choose(self, key: str, checked: bool = True) -> None:
        # A click has already toggled the button.
        self.mark(*self._marked)
        self.chosen.emit(key)
        # A click takes no focus, and its ring would stay on the name that was left.
        if has_the_focus(self):
            self.buttons[key].setFocus()
