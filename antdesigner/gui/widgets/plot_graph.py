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

_FADED_OPACITY = 0.3
_BAND_OPACITY = 0.04
# In pixels: the dots of a line of points, which are small if it has many.
_LARGE_DOT = 7
_SMALL_DOT = 3
_MANY_POINTS = 100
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
        """The pixel at which a value lies across the plot."""
        place = self.frame.x.scale.place_of(value)
        return float(self._to_scene.map(QPointF(place, 0)).x())

    def y_of(self, value: float) -> float:
        """The pixel at which a value lies down the plot."""
        place = self.frame.y.scale.place_of(value)
        return float(self._to_scene.map(QPointF(0, place)).y())

    def value_at(self, x: float) -> float:
        """The value at a pixel across the plot. Beyond the box, it is the value at the edge."""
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
        beside = QRectF(0, area.top(), area.left(), area.height())
        self._left.lay_out(beside, frame.y_ticks, frame.y_title, frame.font)
        # pyqtgraph draws an axis' line one pixel inside it.
        beneath = QRectF(area.left(), frame.box.bottom() - 1, area.width(), 2 * frame.em)
        self._bottom.setStyle(tickLength=TIGHT, tickTextOffset=frame.hang + 1 - TIGHT)
        self._bottom.lay_out(beneath, frame.x_ticks, frame.x_title, frame.font)
        _write(self._model, frame.model, frame.font, colours.caution)
        _write(self._note, frame.note, frame.font, colours.muted)
        self._show_bands(bands)

    def show_lines(self, lines: Sequence[Line]) -> None:
        self._show_curves([line for line in lines if not line.is_points])
        self._show_points([line for line in lines if line.is_points])
        self._show_labels(labelled(lines, self.frame.rows))

    def fade(self, is_faded: bool) -> None:
        for pool in self._curves, self._points, self._texts, self._leaders:
            for item in pool.shown:
                item.setOpacity(_FADED_OPACITY if is_faded else 1)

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
            is_in_export_mode = points in self._exported
            if is_picture != is_in_export_mode:
                points.setExportMode(is_picture)
        self._exported = self._points.shown if is_picture else []
        painter.fillRect(area, self.colours.background)

    def drawForeground(self, painter: QPainter, area: QRectF | QRect) -> None:
        if self.has_ring and not _is_vector(painter):
            painter.setPen(QPen(QColor(self.colours.scheme.accent), 1))
            ring = QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5)
            painter.drawRoundedRect(ring, TIGHT, TIGHT)

    def _colour_axes(self) -> None:
        self.viewport().update()
        self._left.setPen(None)
        self._left.setTickPen(sharp(self.colours.hairline, self.sharpness))
        self._bottom.setPen(sharp(self.colours.faint(0.35), self.sharpness))
        self._bottom.setTickPen(self._bottom.pen())
        for axis in self._left, self._bottom:
            uncache(axis)
            axis.setTextPen(self.colours.muted)

    def _show_curves(self, lines: Sequence[Line]) -> None:
        x_axis = self.frame.x
        y_axis = self.frame.y
        span = y_axis.high - y_axis.low
        self._strokes = [stroke for line in lines for stroke in line.strokes()]
        curves = self._curves.take(len(self._strokes))
        for curve, stroke in zip(curves, self._strokes, strict=True):
            x = x_axis.scale.place(stroke.x)
            # What is far out of sight is brought nearer, since a huge line is slow to draw.
            y = y_axis.scale.place(stroke.y).clip(y_axis.low - span, y_axis.high + span)
            if not np.array_equal((x, y), curve.getData(), equal_nan=True):
                uncache(curve)
                curve.setData(x, y)
        self._set_pens()

    def _show_points(self, lines: Sequence[Line]) -> None:
        for points, line in zip(self._points.take(len(lines)), lines, strict=True):
            x = self.frame.x.scale.place(line.x)
            y = self.frame.y.scale.place(line.y)
            size = _LARGE_DOT if len(line.x) < _MANY_POINTS else _SMALL_DOT
            points.setData(x, y, size=size, brush=line.pen.color())

    def _set_pens(self) -> None:
        for curve, stroke in zip(self._curves.shown, self._strokes, strict=True):
            pen = sharp(stroke.pen, self.sharpness)
            if pen != curve.opts["pen"]:
                uncache(curve)
                curve.setPen(pen)

    def _show_bands(self, bands: Sequence[Band]) -> None:
        frame = self.frame
        shade = QColor(self.colours.text)
        shade.setAlphaF(_BAND_OPACITY)
        regions = self._bands.take(len(bands))
        names = self._band_names.take(len(bands))
        for region, name, band in zip(regions, names, bands, strict=True):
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
        texts = self._texts.take(len(self.labels))
        leaders = self._leaders.take(len(self.labels))
        for text, leader, label in zip(texts, leaders, self.labels, strict=True):
            colour = label.line.pen.color() if label.line else self.colours.muted
            _write(text, Words(label.text, label.area), frame.label_font, colour)
            if label.line:
                self._lead(leader, label.line, label.area.center().y())
            else:
                leader.hide()

    def _lead(self, leader: QGraphicsLineItem, line: Line, label_y: float) -> None:
        """Draw a leader from a line's end to its label. A line that ends short of the edge gets a sample instead."""
        edge = self.frame.box.right()
        left = edge + 2
        right = edge + LEADER - 3
        end_x = self.x_of(line.x[-1])
        end_y = self.y_of(line.y[-1])
        if self.shows(end_x, end_y) and end_x > edge - 1:
            leader.setPen(QPen(line.pen.color(), 0.8))
            leader.setLine(left, end_y, right, label_y)
        else:
            leader.setPen(QPen(line.pen.color(), line.pen.widthF(), line.pen.style()))
            leader.setLine(left, label_y, right, label_y)
            places = self.frame.y.scale.place(line.y)
            has_a_place = bool(np.isfinite(places).any())
            leader.setVisible(has_a_place and not line.why_unseen)

    def _ends(self, lines: Sequence[Line]) -> list[End]:
        """Where each line's label would best go.

        Labels of lines that have sunk out of sight go to the top, if at the bottom they would push another label from
        its line, and at the top they would not.
        """
        ends = [End(line, self._end_y(line)) for line in lines]
        box = self.frame.box
        bottom = box.bottom() + 0.01
        in_sight = [end.y for end in ends if end.y <= bottom]
        if not in_sight:
            return ends
        for_the_rest = (len(ends) - len(in_sight)) * self.frame.em
        has_room_below = max(in_sight) + for_the_rest <= bottom
        has_room_above = min(in_sight) - for_the_rest >= box.top()
        if has_room_below or not has_room_above:
            return ends
        moved = []
        for end in ends:
            has_sunk = bottom < end.y <= bottom + 1
            moved.append(End(end.line, end.y - box.height()) if has_sunk else end)
        return moved

    def _end_y(self, line: Line) -> float:
        """The pixel at which a line ends.

        A line that sinks out of sight ends within a pixel under the box, the higher the longer it lasts. A line that
        is never in sight ends lower still.
        """
        box = self.frame.box
        y_axis = self.frame.y
        in_sight = np.flatnonzero(y_axis.scale.place(line.y) >= y_axis.low)
        if not len(in_sight):
            return box.bottom() + TIGHT
        last = in_sight[-1]
        sinks = np.isfinite(line.y[last + 1 :]).any()
        if not sinks:
            return self.y_of(line.y[last])
        lasts_for = self.x_of(line.x[last]) - box.left()
        return box.bottom() + 1 - 0.9 * lasts_for / box.width()


def _write(item: QGraphicsSimpleTextItem, words: Words, font: QFont, colour: QColor) -> None:
    item.setFont(font)
    item.setText(words.text)
    item.setBrush(colour)
    item.setPos(words.area.topLeft())


def _is_vector(painter: QPainter) -> bool:
    return painter.paintEngine().type() != QPaintEngine.Type.Raster
