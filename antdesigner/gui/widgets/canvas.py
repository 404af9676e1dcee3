"""A widget that shows a drawing."""

from collections.abc import Callable

from PySide6.QtCore import QRectF, QSizeF, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from ..drawing.pen import Pen
from ..theme import Colours, line_height

Drawing = Callable[[Pen], None]
# Any larger, a drawing's labels would shout down the window's headings.
_LARGEST_ZOOM = 1.5
_DISABLED_OPACITY = 0.35


class Canvas(QWidget):
    """`natural` is a size in lines of text. With more room than that, the drawing is magnified, labels and all."""

    def __init__(self, name: str, natural: QSizeF | None = None) -> None:
        super().__init__()
        self._drawing: Drawing | None = None
        self._natural = natural
        self.setAccessibleName(name)
        # It paints its own background, so the card behind it need not be painted again.
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    @property
    def zoom(self) -> float:
        """The widget's pixels for one of the drawing's."""
        if self._natural is None:
            return 1.0
        natural = self._natural * line_height(self.font())
        fitting = min(self.width() / natural.width(), self.height() / natural.height())
        return min(max(fitting, 1.0), _LARGEST_ZOOM)

    def setDrawing(self, drawing: Drawing | None) -> None:
        self._drawing = drawing
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        colours = Colours.of(self)
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), colours.background)
            painter.setOpacity(1 if self.isEnabled() else _DISABLED_OPACITY)
            if self._drawing:
                pen = Pen(painter, QRectF(self.rect()), colours)
                with pen.magnified(self.zoom) as zoomed:
                    self._drawing(zoomed)
