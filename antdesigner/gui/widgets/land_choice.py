"""The land round the listener: a kind of country that anyone can recognise, or the figure from a map."""

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QLineEdit, QWidget

from ...design.errors import prefixed
from ...design.inputs.declarations import Quantity
from ...design.inputs.position import Position
from ...design.inputs.units import CONDUCTIVITY
from ...design.places.towns import nearest_town
from ...design.signal import Signal
from ...design.soil import KINDS_OF_COUNTRY, Land
from ...formats.station_lists.sources import FCC_SOIL_MAP
from ..theme import GAP, PADDING, muted_label, plain_label, tip
from .layout import STRETCH, button, column, holding, row
from .picture_choice import PictureChoice

QUESTION = "What is the land like round you?"
HINT = (
    "A signal carries far over rich, damp soil, and soon fades over rock or sand. Think of the open country for an "
    "hour's drive around, and not of your own street."
)
# The FCC's map marks land from 0.5 to 30 mS/m, and the sea as 5000.
_MAP_FIGURE = Quantity("The map's number", "", CONDUCTIVITY, 5e-4, 0.03, usual=(5e-4, 0.03))
_ON_THE_MAP = "Find your home on the map, and type the number of the area that it is in: 0.5 to 30."


class LandChoice(QWidget):
    """The map is offered only in the USA, and a number from it and a picture each undo the other."""

    def __init__(self) -> None:
        super().__init__()
        self.kinds = PictureChoice(KINDS_OF_COUNTRY)
        self.number = QLineEdit(placeholderText="Such as 8")
        self.number.setAccessibleName(_MAP_FIGURE.label)
        self.number.setToolTip(tip("The soil's conductivity, in millisiemens to the metre."))
        self.number.textEdited.connect(self.kinds.choose_none)
        self.kinds.changed.connect(self.number.clear)
        self.map_button = button(
            "Open the FCC's map", "Opens the map of the USA's soil in your browser.", self._open_the_map
        )
        self._how = muted_label(_ON_THE_MAP, wrap=True)
        asking = row(plain_label("Better still, look it up:"), self.map_button, self.number, STRETCH)
        self._map = holding(column(asking, self._how, spacing=GAP))
        self.setLayout(column(self.kinds, self._map, spacing=PADDING))

    def set_position(self, position: Position | None) -> None:
        has_map = position is not None and nearest_town(position).country == "US"
        self._map.setVisible(has_map)
        if not has_map:
            self.number.clear()

    def show_land_of(self, signal: Signal) -> None:
        figure = signal.conductivity or 0
        if _MAP_FIGURE.low <= figure <= _MAP_FIGURE.high and not self._map.isHidden():
            self.number.setText(_MAP_FIGURE.show(figure))
            self.kinds.choose_none()
        elif not signal.assumes("soil"):
            has_a_picture = not figure and signal.soil in KINDS_OF_COUNTRY
            if has_a_picture:
                self.kinds.choose(signal.soil)
            else:
                self.kinds.choose_none()

    @property
    def is_blank(self) -> bool:
        has_a_picture = any(tile.isChecked() for tile in self.kinds.buttons.values())
        return not has_a_picture and not self.number.text().strip()

    def read(self) -> Land | None:
        """The number if one is typed, or else the chosen picture's key. None stands for "I don't know"."""
        text = self.number.text().strip()
        if not text:
            return self.kinds.chosen()
        with prefixed(f"{_MAP_FIGURE.label}:"):
            return _MAP_FIGURE.read(text, "mS/m")

    def _open_the_map(self) -> None:
        if not QDesktopServices.openUrl(QUrl(FCC_SOIL_MAP)):
            self._how.setText(f"Open {FCC_SOIL_MAP} in your browser. {_ON_THE_MAP}")
        self.number.setFocus()
