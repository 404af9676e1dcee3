"""A heading that shows or hides what is under it."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QToolButton, QWidget

from ..theme import TIGHT, styled
from .layout import column


class FoldButton(QToolButton):
    def __init__(self, title: str) -> None:
        super().__init__()
        self.setText(title)
        self.setCheckable(True)
        styled(self, "fold")
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.setArrowType(Qt.ArrowType.RightArrow)
        self.setIconSize(self.iconSize() * 0.6)
        self.toggled.connect(self._turn_the_arrow)

    def _turn_the_arrow(self, is_open: bool) -> None:
        self.setArrowType(Qt.ArrowType.DownArrow if is_open else Qt.ArrowType.RightArrow)


class Fold(QWidget):
    def __init__(self, title: str) -> None:
        super().__init__()
        self.button = FoldButton(title)
        self.body = QWidget()
        self._rows = column(spacing=TIGHT)
        self.body.setLayout(self._rows)
        self.body.hide()
        self.button.toggled.connect(self.body.setVisible)
        self.setLayout(column(self.button, self.body, spacing=2))

    def add(self, widget: QWidget) -> None:
        self._rows.addWidget(widget)
