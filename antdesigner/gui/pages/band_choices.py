"""The controls that say what the plot across the band shows."""

from collections.abc import Mapping
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QToolButton, QWidget

from ...analysis.compare.curves import MEASURES, Measure
from ..theme import SMALL, sized
from ..widgets.choices import Choices, Option, option_button
from ..widgets.layout import row

LOSSES = "losses"
_CHIPS = {
    LOSSES: Option("Losses", "Where the chosen antenna's power goes. The largest resistance takes the most."),
    "power": Option("Power", "The most that each antenna can give a set, and what it would give with no losses."),
    "pickup": Option("Pickup", "The voltage that the station makes in each antenna."),
    "loudness": Option("Loudness", "What you get from each antenna, with the set tuned to each frequency in turn."),
}


class BandChoices(QWidget):
    """`key` is `LOSSES` or that of a measure. `all_bands` is ticked to see past the station's own band."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.key = LOSSES
        self.chips = Choices(_CHIPS)
        self.chips.chosen.connect(self.choose)
        menu = QMenu(self)
        self.others = {key: self._add_action(menu, key) for key in MEASURES if key not in _CHIPS}
        menu.addSeparator()
        self.all_bands = menu.addAction("Long and medium wave together")
        self.all_bands.setCheckable(True)
        self.all_bands.toggled.connect(self.changed)
        more = Option("More", "Other figures of all the antennas, and a wider range of frequencies.")
        self.more = option_button(more, "chip")
        self.more.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.more.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.more.setMenu(menu)
        # In smaller type, the row fits over the narrowest plot.
        for chip in [*self.chips.buttons.values(), self.more]:
            chip.setFont(sized(chip.font(), SMALL))
        # Its place is kept when it reads "Light".
        loudness = self.chips.buttons["loudness"]
        loudness.setMinimumWidth(loudness.sizeHint().width())
        self.setLayout(row(self.chips, self.more, spacing=0))
        self._mark()

    def choose(self, key: str) -> None:
        self.key = key
        self._mark()
        self.changed.emit()

    def offer(self, measures: Mapping[str, Measure], is_sound: bool) -> None:
        """Offer only these measures. If the chosen one is not among them, the loudness takes its place."""
        self.chips.buttons["loudness"].setText("Loudness" if is_sound else "Light")
        for key, action in self.others.items():
            action.setVisible(key in measures)
        if self.key != LOSSES and self.key not in measures:
            self.key = "loudness"
            self._mark()

    def _add_action(self, menu: QMenu, key: str) -> QAction:
        action = menu.addAction(MEASURES[key].label)
        action.setCheckable(True)
        action.triggered.connect(partial(self._pick, key))
        return action

    def _pick(self, key: str, checked: bool = True) -> None:
        """Qt passes `checked` to whatever an action triggers."""
        self.choose(key)

    def _mark(self) -> None:
        is_a_chip = self.key in _CHIPS
        if is_a_chip:
            self.chips.mark(self.key)
        else:
            self.chips.mark()
        self.more.setChecked(not is_a_chip)
        for key, action in self.others.items():
            action.setChecked(key == self.key)
