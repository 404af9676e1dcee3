"""pyqtgraph's items, dressed as our plots need them."""

import html
from collections.abc import Callable, Sequence
from typing import Any, Generic, TypeVar

import pyqtgraph as pg
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QFont, QPainter, QPen, QPicture
from PySide6.QtWidgets import QGraphicsItem

from ..theme import TIGHT
from .plot_axis import Tick
from .plot_frame import Words

Item = TypeVar("Item", bound=QGraphicsItem)
# In pixels: how far the words of an axis may stick out of it.
_OVERHANG = 60


class Pool(Generic[Item]):
    """Items are used again, since making them is slow."""

    def __init__(self, make: Callable[[], Item], add: Callable[[Item], object]) -> None:
        self.shown: list[Item] = []
        self._items: list[Item] = []
        self._make = make
        self._add = add

    def take(self, count: int) -> list[Item]:
        """Show that many items and return them. The rest are hidden."""
        while len(self._items) < count:
            item = self._make()
            self._items.append(item)
            self._add(item)
        for index, item in enumerate(self._items):
            item.setVisible(index < count)
        self.shown = self._items[:count]
        return self.shown


class FixedBox(pg.ViewBox):
    """It leaves drags to the marker, and the wheel to the page."""

    def mouseDragEvent(self, event: Any, axis: int | None = None) -> None:
        event.ignore()

    def wheelEvent(self, event: Any, axis: int | None = None) -> None:
        event.ignore()


class TitledAxis(pg.AxisItem):
    def __init__(self, side: str, box: pg.ViewBox) -> None:
        self._bounds = QRectF()
        self._shown: tuple[object, ...] = ()
        super().__init__(side, maxTickLength=0)
        self.enableAutoSIPrefix(False)
        self.linkToView(box)
        self.setZValue(box.zValue() - 1)
        self.setStyle(tickAlpha=255)
        self.label.document().setDocumentMargin(0)

    def lay_out(self, area: QRectF, ticks: Sequence[Tick], title: Words, font: QFont) -> None:
        shown = area, ticks, title, font, self.linkedView().geometry()
        if shown == self._shown:
            return
        self._shown = shown
        uncache(self)
        self.setTickFont(font)
        self.setTicks([ticks])
        self.label.setFont(font)
        self.setLabel(html.escape(title.text))
        if self.orientation == "left":
            self.setWidth(area.width())
        else:
            self.setHeight(area.height())
        self.setGeometry(area)
        corner = title.area.bottomLeft() if self.orientation == "left" else title.area.topLeft()
        self.label.setPos(self.mapFromScene(corner))
        self.prepareGeometryChange()
        self._bounds = super().boundingRect().adjusted(-_OVERHANG, -_OVERHANG, _OVERHANG, _OVERHANG)

    def resizeEvent(self, event: Any = None) -> None:
        """The title stays where `lay_out` puts it."""

    def boundingRect(self) -> QRectF:
        """pyqtgraph leaves out words that stick out of this, as those of the end ticks would."""
        return self._bounds

    def words(self) -> list[Words]:
        """The ticks' words as pyqtgraph would draw them, and then the title."""
        picture = QPicture()
        with QPainter(picture) as painter:
            specs = self.generateDrawSpecs(painter)
        ticks = []
        if specs:
            _line, _tick_marks, texts = specs
            ticks = [Words(text, self.mapRectToScene(area)) for area, _flags, text in texts]
        title = Words(self.label.toPlainText().strip(), self.label.sceneBoundingRect())
        return [*ticks, title]


class Tag(pg.TextItem):
    """Words in a rounded box."""

    def dress(self, font: QFont, text: QColor, outline: QColor, fill: QColor) -> None:
        self.setFont(font)
        self.setColor(text)
        self.border = QPen(outline, 1)
        self.fill = fill

    def paint(self, painter: QPainter, *_: object) -> None:
        painter.setPen(self.border)
        painter.setBrush(self.fill)
        painter.drawRoundedRect(self.boundingRect().adjusted(0.5, 0.5, -0.5, -0.5), TIGHT, TIGHT)


def uncache(item: QGraphicsItem) -> None:
    """Qt keeps a cached picture for each device, and after a change it redraws only the first that is painted."""
    item.setCacheMode(QGraphicsItem.CacheMode.NoCache)


def sharp(pen: QPen | QColor, sharpness: float) -> QPen:
    """Pens in a view box are measured in device pixels, so they must widen with the screen or the picture."""
    widened = QPen(pen)
    widened.setCosmetic(True)
    widened.setWidthF(widened.widthF() * sharpness)
    return widened
