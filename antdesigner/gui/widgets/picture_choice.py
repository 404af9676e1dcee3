"""A row of pictures, one of which is chosen."""

import textwrap
from collections.abc import Mapping

from PySide6.QtCore import QRectF, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPainter, QPaintEvent, QPen, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QButtonGroup, QToolButton, QWidget

from ...design.inputs.resources import resource
from ..theme import line_of
from .layout import STRETCH, row

_SIZE = QSize(110, 66)
_STEPS = {Qt.Key.Key_Left: -1, Qt.Key.Key_Up: -1, Qt.Key.Key_Right: 1, Qt.Key.Key_Down: 1}
# In letters.
_LINE_LENGTH = 15


class _Tile(QToolButton):
    stepped = Signal(int)

    def __init__(self, row_of_tiles: QWidget, label: str, picture: QPixmap) -> None:
        super().__init__(row_of_tiles)
        # Every label takes two lines, so that the pictures are level.
        text = textwrap.fill(label, _LINE_LENGTH)
        if len(label) <= _LINE_LENGTH:
            text += "\n"
        self.setText(text)
        self.setAccessibleName(label)
        self.setIcon(picture)
        self.setIconSize(_SIZE)
        self.setCheckable(True)
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
        line = line_of(row_of_tiles)
        width = max(_SIZE.width() + 16, 7 * line)
        height = _SIZE.height() + 2 * line + 20
        self.setFixedSize(width, height)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Qt's own arrows go by position on the page, and can leave the row."""
        if step := _STEPS.get(Qt.Key(event.key())):
            self.stepped.emit(step)
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        """The chosen tile gets a border, since a pressed button alone is too faint a mark."""
        super().paintEvent(event)
        if not self.isChecked():
            return
        border = QRectF(self.rect()).adjusted(1.5, 1.5, -1.5, -1.5)
        focus_ring = border.adjusted(3, 3, -3, -3)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(self.palette().link(), 3))
            painter.drawRoundedRect(border, 4, 4)
            if self.hasFocus():
                painter.setPen(QPen(self.palette().text(), 1, Qt.PenStyle.DotLine))
                painter.drawRect(focus_ring)


class PictureChoice(QWidget):
    """Each option's key is its picture's id. The last is "I don't know", which is chosen at first and stands for
    None. The row is one stop for the Tab key, and the arrow keys choose along it.
    """

    changed = Signal()

    def __init__(self, options: Mapping[str, str]) -> None:
        super().__init__()
        self.buttons: dict[str | None, QToolButton] = {}
        self._group = QButtonGroup(self)
        pictures = QSvgRenderer(str(resource("choices.svg")))
        for key, label in [*options.items(), (None, "I don't know")]:
            tile = _Tile(self, label, _picture(pictures, key or "unknown"))
            tile.stepped.connect(self._step)
            self.buttons[key] = tile
            self._group.addButton(tile)
        self._group.buttonToggled.connect(self._toggled)
        self.choose(None)
        self.setLayout(row(*self.buttons.values(), STRETCH))

    def chosen(self) -> str | None:
        for key, tile in self.buttons.items():
            if tile.isChecked():
                return key
        return None

    def choose(self, key: str | None) -> None:
        self.buttons[key].setChecked(True)

    def choose_none(self) -> None:
        """Leave no picture chosen, not even "I don't know". It is for when the answer is given in another way."""
        self._group.setExclusive(False)
        self.buttons[self.chosen()].setChecked(False)
        self._group.setExclusive(True)

    def _toggled(self, tile: QToolButton, is_checked: bool) -> None:
        if not is_checked:
            return
        for each in self.buttons.values():
            each.setFocusPolicy(Qt.FocusPolicy.StrongFocus if each is tile else Qt.FocusPolicy.ClickFocus)
        self.changed.emit()

    def _step(self, step: int) -> None:
        keys = [key for key, each in self.buttons.items() if each.isEnabled()]
        place = keys.index(self.chosen()) + step
        key = keys[place % len(keys)]
        self.choose(key)
        self.buttons[key].setFocus(Qt.FocusReason.TabFocusReason)


def _picture(pictures: QSvgRenderer, name: str) -> QPixmap:
    """It is drawn at three times its size, to be sharp on a screen of any scale."""
    pixmap = QPixmap(_SIZE * 3)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        pictures.render(painter, name)
    return pixmap
