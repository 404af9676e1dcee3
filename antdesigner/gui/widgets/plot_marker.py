"""The line that marks one value across a plot, with its words and a dot on each main line."""

from collections.abc import Sequence
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPen
from PySide6.QtWidgets import QGraphicsEllipseItem

from ..theme import TIGHT
from .plot_frame import Words
from .plot_graph import Graph
from .plot_items import Pool, Tag, sharp
from .plot_line import Line


class _Handle(Tag):
    """The words over a marker, by which it can be dragged too."""

    def __init__(self, line: pg.InfiniteLine) -> None:
        super().__init__()
        self._line = line
        self.textItem.document().setDocumentMargin(0)

    def boundingRect(self) -> QRectF:
        return QRectF(self.textItem.boundingRect()).adjusted(-TIGHT, -1, TIGHT, 1)

    def mouseDragEvent(self, event: Any) -> None:
        # The line then takes the drag as its own, in its own coordinates.
        event.currentItem = self._line
        self._line.mouseDragEvent(event)


class Marker:
    def __init__(self, graph: Graph, movable: bool) -> None:
        self.words: Words | None = None
        self.line = pg.InfiniteLine(movable=movable)
        self.line.setZValue(1)
        self._graph = graph
        self._handle = _Handle(self.line)
        self._dots = Pool(QGraphicsEllipseItem, lambda dot: graph.put(dot, layer=1))
        graph.box.addItem(self.line, ignoreBounds=True)
        graph.put(self._handle, layer=2)
        if movable:
            self.line.setCursor(Qt.CursorShape.SizeHorCursor)
            self._handle.setCursor(Qt.CursorShape.SizeHorCursor)

    def dress(self) -> None:
        """The words of a marker that can be dragged look like a control."""
        graph = self._graph
        colours = graph.colours
        accent = QColor(colours.scheme.accent)
        self.line.setBounds((graph.frame.x.low, graph.frame.x.high))
        dashes = QPen(colours.faint(0.7), 1, Qt.PenStyle.DashLine)
        self.line.setPen(sharp(dashes, graph.sharpness))
        self.line.setHoverPen(sharp(accent, graph.sharpness))
        if self.line.movable:
            self._handle.dress(graph.frame.font, text=accent, outline=accent, fill=QColor(colours.scheme.tint))
        else:
            self._handle.dress(graph.frame.font, text=colours.text, outline=colours.background, fill=colours.background)

    def show(self, value: float | None, name: str, lines: Sequence[Line]) -> None:
        """Put it at a value, or hide it if there is none. `name` goes before the value in its words."""
        self.line.setVisible(value is not None)
        self._handle.setVisible(value is not None)
        if value is None:
            self.words = None
            self._dots.take(0)
            return
        frame = self._graph.frame
        x = self._graph.x_of(value)
        self.line.setValue(frame.x.scale.place_of(value))
        text = f"{name} {frame.x.scale.show(value)}".strip()
        if self.line.movable:
            text = f"‹ {text} ›"
        self.words = frame.over(text, x)
        # Its outline lies outside the words, where a change of them would leave it behind.
        self._handle.prepareGeometryChange()
        self._handle.setPlainText(self.words.text)
        self._handle.setPos(self.words.area.topLeft())
        self._show_dots(value, x, [line for line in lines if _is_main(line)])

    def _show_dots(self, value: float, x: float, lines: Sequence[Line]) -> None:
        graph = self._graph
        for dot, line in zip(self._dots.take(len(lines)), lines, strict=True):
            y = graph.y_of(line.at(value))
            radius = line.pen.widthF() / 2 + 2
            dot.setVisible(graph.shows(x, y))
            if dot.isVisible():
                dot.setPen(Qt.PenStyle.NoPen)
                dot.setBrush(line.pen.color())
                dot.setRect(x - radius, y - radius, 2 * radius, 2 * radius)


def _is_main(line: Line) -> bool:
    is_a_guide = line.pen.widthF() <= 1
    return not (line.is_minor or line.is_points or is_a_guide)
