"""A plot's axes, bands, lines and labels, in a pyqtgraph view."""

import math
from collections.abc import Sequence
from functools import partial

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRect, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QFont, QPaintEngine, QPainter, QPen
from PySide6.QtWidgets import QGraphicsItem, QGraphicsLineItem, QGraphicsSimpleTextItem

from ...analysis.bands import Band
from ..theme import GAP, TIGHT, Colours
from .plot_frame import LEADER, Frame, Words
from .plot_items import FixedBox, Pool, TitledAxis, sharp, uncache
from .plot_labels import End, Label, labelled, labels_for
from .plot_line import Line

_FADED = 0.3
# Else the last move of a quick pointer is dropped, and the read-out stays behind.
pg.setConfigOption("mouseRateLimit", 0)


class Graph(pg.GraphicsView):
    """The scene is measured in the widget's pixels. `sharpened` tells that pens need another width."""

    sharpened = Signal()

    def __init__(self, frame: Frame, colours: Colours) -> None:
        super().__init__()
        self.frame = frame
        self.colours = colours
        self.labels: list[Label] = []
        self.sharpness = 1.0
        self.has_ring = False
        self._strokes: list[Line] = []
        self._exported: list[pg.ScatterPlotItem] = []
        self.setCacheMode(self.CacheModeFlag.CacheNone)
        self.setAntialiasing(True)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.scene().setItemIndexMethod(self.scene().ItemIndexMethod.NoIndex)
        self.scene().setClickRadius(GAP)
        self.scene().setMoveDistance(1)
        self.box = FixedBox(enableMouse=False, enableMenu=False)
        self.box.disableAutoRange()
        self._left = TitledAxis("left", self.box)
        self._left.setGrid(255)
        self._left.setStyle(tickTextOffset=3)
        self._bottom = TitledAxis("bottom", self.box)
        self._model = QGraphicsSimpleTextItem()
        self._note = QGraphicsSimpleTextItem()
        for item in self.box, self._left, self._bottom, self._model, self._note:
            self.addItem(item)
        plotted = partial(self.box.addItem, ignoreBounds=True)
        self._bands = Pool(partial(pg.LinearRegionItem, movable=False, pen=pg.mkPen(None)), plotted)
        self._curves = Pool(partial(pg.PlotCurveItem, antialias=True, connect="finite"), plotted)
        self._points = Pool(partial(pg.ScatterPlotItem, antialias=True, pen=None), plotted)
        self._band_names = Pool(QGraphicsSimpleTextItem, self.addItem)
        self._texts = Pool(QGraphicsSimpleTextItem, self.addItem)
        self._leaders = Pool(QGraphicsLineItem, self.addItem)
        self._colour_axes()

    def put(self, item: QGraphicsItem, layer: int) -> None:
        item.setZValue(layer)
        self.addItem(item)

    def x_of(self, value: float) -> float:
        return float(self._to_scene.map(QPointF(self.frame.x.scale.place_of(value), 0)).x())

    def y_of(self, value: float) -> float:
        return float(self._to_scene.map(QPointF(0, self.frame.y.scale.place_of(value))).y())

    def value_at(self, x: float) -> float:
        """Beyond the box, it is the value at the edge."""
        axis = self.frame.x
        place = self.box.mapSceneToView(QPointF(x, 0)).x()
        return axis.scale.value(min(max(place, axis.low), axis.high))

    def shows(self, x: float, y: float) -> bool:
        """Whether a point, in pixels, is in the box or on its edge."""
        box = self.frame.box
        return box.left() - 0.5 <= x <= box.right() + 0.5 and box.top() - 0.5 <= y <= box.bottom() + 0.5

    def words(self) -> list[Words]:
        labels = [Words(label.text, label.area) for label in self.labels]
        every = [self.frame.model, self.frame.note, *self._left.words(), *self._bottom.words(), *labels]
        return [each for each in every if each.text]

    def show_frame(self, frame: Frame, bands: Sequence[Band], colours: Colours) -> None:
        self.frame = frame
        if colours != self.colours:
            self.colours = colours
            self._colour_axes()
        # The view box clips, so it is a little larger than the axes: points on their ends stay whole.
        area = frame.box.adjusted(-TIGHT, -1, TIGHT, 1)
        self.box.setGeometry(area)
        self.box.setXRange(frame.x.low, frame.x.high, padding=TIGHT / frame.box.width())
        self.box.setYRange(frame.y.low, frame.y.high, padding=1 / frame.box.height())
        self._to_scene = self.box.childTransform() * self.box.sceneTransform()
        self._left.lay_out(QRectF(0, area.top(), area.left(), area.height()), frame.y_ticks, frame.y_title, frame.font)
        # pyqtgraph draws an axis' line one pixel inside it.
        beneath = QRectF(area.left(), frame.box.bottom() - 1, area.width(), 2 * frame.em)
        self._bottom.setStyle(tickLength=TIGHT, tickTextOffset=frame.hang + 1 - TIGHT)
        self._bottom.lay_out(beneath, frame.x_ticks, frame.x_title, frame.font)
        _write(self._model, frame.model, frame.font, colours.caution)
        _write(self._note, frame.note, frame.font, colours.muted)
        self._show_bands(bands)

    def show_lines(self, lines: Sequence[Line]) -> None:
        x = self.frame.x
        y = self.frame.y
        span = y.high - y.low
        self._strokes = [stroke for line in lines if not line.is_points for stroke in line.strokes()]
        for curve, line in zip(self._curves.take(len(self._strokes)), self._strokes, strict=True):
            # What is far out of sight is brought nearer, since a huge line is slow to draw.
            places = x.scale.place(line.x), y.scale.place(line.y).clip(y.low - span, y.high + span)
            if not np.array_equal(places, curve.getData(), equal_nan=True):
                uncache(curve)
                curve.setData(*places)
        self._set_pens()
        dotted = [line for line in lines if line.is_points]
        for points, line in zip(self._points.take(len(dotted)), dotted, strict=True):
            size = 7 if len(line.x) < 100 else 3
            points.setData(x.scale.place(line.x), y.scale.place(line.y), size=size, brush=line.pen.color())
        self._show_labels(labelled(lines, self.frame.rows))

    def fade(self, is_faded: bool) -> None:
        for pool in self._curves, self._points, self._texts, self._leaders:
            for item in pool.shown:
                item.setOpacity(_FADED if is_faded else 1)

    def sharpen(self, sharpness: float) -> None:
        if sharpness != self.sharpness:
            self.sharpness = sharpness
            self._colour_axes()
            self._set_pens()
            self.sharpened.emit()

    def drawBackground(self, painter: QPainter, area: QRectF | QRect) -> None:
        """Only the painter knows whether this is for a fine screen or a picture."""
        self.sharpen(painter.deviceTransform().m11())
        # On the screen, the marker moves over cached items. A picture must have them sharp, or as vectors.
        is_picture = _is_vector(painter) or not math.isclose(self.sharpness, self.devicePixelRatioF())
        mode = QGraphicsItem.CacheMode.NoCache if is_picture else QGraphicsItem.CacheMode.DeviceCoordinateCache
        for item in self._left, self._bottom, *self._curves.shown:
            if item.cacheMode() != mode:
                item.setCacheMode(mode)
        # Setting the mode asks for another repaint, so doing it in every one would never end.
        for points in self._points.shown:
            if is_picture != (points in self._exported):
                points.setExportMode(is_picture)
        self._exported = self._points.shown if is_picture else []
        painter.fillRect(area, self.colours.background)

    def drawForeground(self, painter: QPainter, area: QRectF | QRect) -> None:
        if self.has_ring and not _is_vector(painter):
            painter.setPen(QPen(QColor(self.colours.scheme.accent), 1))
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), TIGHT, TIGHT)

    def _colour_axes(self) -> None:
        self.viewport().update()
        self._left.setPen(None)
        self._left.setTickPen(sharp(self.colours.hairline, self.sharpness))
        self._bottom.setPen(sharp(self.colours.faint(0.35), self.sharpness))
        self._bottom.setTickPen(self._bottom.pen())
        for axis in self._left, self._bottom:
            uncache(axis)
            axis.setTextPen(self.colours.muted)

    def _set_pens(self) -> None:
        for curve, line in zip(self._curves.shown, self._strokes, strict=True):
            pen = sharp(line.pen, self.sharpness)
            if pen != curve.opts["pen"]:
                uncache(curve)
                curve.setPen(pen)

    def _show_bands(self, bands: Sequence[Band]) -> None:
        frame = self.frame
        shade = QColor(self.colours.text)
        shade.setAlphaF(0.04)
        items = zip(self._bands.take(len(bands)), self._band_names.take(len(bands)), bands, strict=True)
        for region, name, band in items:
            region.setRegion([frame.x.scale.place_of(band.low), frame.x.scale.place_of(band.high)])
            region.setBrush(shade)
            region.setZValue(-1)
            left = max(self.x_of(band.low), frame.box.left())
            right = min(self.x_of(band.high), frame.box.right())
            width = frame.metrics.horizontalAdvance(band.name)
            area = QRectF((left + right - width) / 2, frame.box.bottom() - frame.em, width, frame.em)
            _write(name, Words(band.name, area), frame.font, self.colours.muted)
            name.setVisible(width + TIGHT <= right - left)

    def _show_labels(self, lines: Sequence[Line]) -> None:
        frame = self.frame
        self.labels = labels_for(self._ends(lines), frame.label_room, frame.label_metrics)
        count = len(self.labels)
        for text, leader, label in zip(self._texts.take(count), self._leaders.take(count), self.labels, strict=True):
            colour = label.line.pen.color() if label.line else self.colours.muted
            _write(text, Words(label.text, label.area), frame.label_font, colour)
            if label.line:
                self._lead(leader, label.line, label.area.center().y())
            else:
                leader.hide()

    def _lead(self, leader: QGraphicsLineItem, line: Line, middle: float) -> None:
        """From a line's end to its label. One that ends short of the right-hand edge gets a sample instead."""
        right = self.frame.box.right()
        x = self.x_of(line.x[-1])
        y = self.y_of(line.y[-1])
        if self.shows(x, y) and x > right - 1:
            leader.setPen(QPen(line.pen.color(), 0.8))
            leader.setLine(right + 2, y, right + LEADER - 3, middle)
        else:
            leader.setPen(QPen(line.pen.color(), line.pen.widthF(), line.pen.style()))
            leader.setLine(right + 2, middle, right + LEADER - 3, middle)
            has_a_place = bool(np.isfinite(self.frame.y.scale.place(line.y)).any())
            leader.setVisible(has_a_place and not line.why_unseen)

    def _ends(self, lines: Sequence[Line]) -> list[End]:
        """Labels of lines that have sunk out of sight go to the top, if they would push another from its line."""
        ends = [End(line, self._end(line)) for line in lines]
        box = self.frame.box
        bottom = box.bottom() + 0.01
        seen = [end.y for end in ends if end.y <= bottom]
        needed = (len(ends) - len(seen)) * self.frame.em
        if not seen or max(seen) + needed <= bottom or min(seen) - needed < box.top():
            return ends
        return [end._replace(y=end.y - box.height()) if bottom < end.y <= bottom + 1 else end for end in ends]

    def _end(self, line: Line) -> float:
        """Of the lines that sink out of sight, the one that lasts longest is labelled highest."""
        box = self.frame.box
        seen = np.flatnonzero(self.frame.y.scale.place(line.y) >= self.frame.y.low)
        if not len(seen):
            return box.bottom() + TIGHT
        last = seen[-1]
        if not np.isfinite(line.y[last + 1 :]).any():
            return self.y_of(line.y[last])
        return box.bottom() + 1 - 0.9 * (self.x_of(line.x[last]) - box.left()) / box.width()


def _write(item: QGraphicsSimpleTextItem, words: Words, font: QFont, colour: QColor) -> None:
    item.setFont(font)
    item.setText(words.text)
    item.setBrush(colour)
    item.setPos(words.area.topLeft())


def _is_vector(painter: QPainter) -> bool:
    return painter.paintEngine().type() != QPaintEngine.Type.Raster
