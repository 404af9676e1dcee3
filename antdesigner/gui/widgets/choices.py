"""A row of names to choose from, all of them in sight."""

from collections.abc import Collection, Mapping
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QSizePolicy, QToolButton, QWidget

from ..theme import HEADING, PADDING, line_of, sized, styled, tip
from .layout import row
from .tab_order import has_the_focus

_STEPS = {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1}
# In pixels: how much higher than a line of text each look is.
_MARGINS = {"chip": 7, "tab": 10}


class Option(NamedTuple):
    label: str
    help: str


def option_button(option: Option, look: str) -> QToolButton:
    made = styled(QToolButton(), look)
    if look == "tab":
        made.setFont(sized(made.font(), HEADING))
    made.setFixedHeight(line_of(made) + _MARGINS[look])
    made.setText(option.label)
    made.setToolTip(tip(option.help))
    made.setCheckable(True)
    return made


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
            made = option_button(option, look)
            made.clicked.connect(partial(self._choose, key))
            made.installEventFilter(self)
            self.buttons[key] = made
        self.setLayout(row(*self.buttons.values(), spacing=PADDING if look == "tab" else 2))
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        self.mark()

    def mark(self, *keys: str) -> None:
        self._marked = keys
        stop = keys[0] if keys else next(iter(self.buttons))
        for key, each in self.buttons.items():
            each.setChecked(key in keys)
            each.setFocusPolicy(Qt.FocusPolicy.TabFocus if key == stop else Qt.FocusPolicy.NoFocus)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.KeyPress:
            return False
        step = _STEPS.get(Qt.Key(event.key()))
        if step is None:
            return False
        keys = [key for key, each in self.buttons.items() if each.isVisible()]
        place = next(place for place, key in enumerate(keys) if self.buttons[key] is watched)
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
