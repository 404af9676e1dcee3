"""Lines on readable axes, with a legend, a read-out under the pointer and a marker."""

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QEvent, QObject, QPointF, Qt, Signal
from PySide6.QtGui import QPen
from PySide6.QtWidgets import QSizePolicy, QWidget

from ...analysis.bands import Band
from ...physics.constants import Array
from ..drawing.charts import draw_legend
from ..theme import Colours
from .canvas import Canvas
from .layout import column, row
from .plot_axis import Axis, Scale

_FADED, _NAMES_STRIP = 0.3, 0.17


class Line(NamedTuple):
    """`symbol` draws points in place of a line. A line without a name is not in the legend.

    Where `off_tune` is true the line is dotted.
    """

    name: str
    x: Array
    y: Array
    pen: QPen
    symbol: str | None = None
    connect: str = "finite"
    has_warning: Callable[[float], bool] = lambda x: False
    in_legend: bool = True
    off_tune: Array | None = None

    def is_off_tune(self, x: float) -> bool:
        return self.off_tune is not None and bool(self.off_tune[np.abs(self.x - x).argmin()])

    def strokes(self) -> list["Line"]:
        """What is drawn: itself, or a dotted line under the part of it that is in tune."""
        if self.off_tune is None or not self.off_tune.any():
            return [self]
        dotted = QPen(self.pen)
        dotted.setStyle(Qt.PenStyle.DotLine)
        dotted.setWidthF(1)
        return [self._replace(pen=dotted), self._replace(y=np.where(self.off_tune, np.nan, self.y))]


def guide_pen(colours: Colours) -> QPen:
    """For limits and thresholds."""
    return pg.mkPen(colours.faint(0.7), width=1, style=Qt.PenStyle.DotLine)


class Plot(QWidget):
    """`markerMoved` gives the marker's value and a gesture that lasts as long as the drag."""

    markerMoved = Signal(float, object)
    clicked = Signal(float, float)

    def __init__(self, name: str, movable: bool = False) -> None:
        super().__init__()
        self.lines: Sequence[Line] = ()
        self.is_stale = False
        self._pens: list[QPen] = []
        self._x, self._y = Axis("bottom"), Axis("left")
        self.view = pg.PlotWidget(axisItems={"bottom": self._x, "left": self._y}, enableMenu=False)
        self.view.setAccessibleName(name)
        self.view.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.view.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.view.hideButtons()
        self.view.plotItem.layout.setContentsMargins(2, 6, 12, 2)
        self.box = self.view.getViewBox()
        self.box.setMouseEnabled(False, False)
        self.box.disableAutoRange()
        self._curves: list[pg.PlotCurveItem] = []
        self._points: list[pg.ScatterPlotItem] = []
        self._bands: list[tuple[pg.LinearRegionItem, pg.InfLineLabel]] = []
        self._gesture = object()
        self.marker = pg.InfiniteLine(movable=movable)
        self.marker.setZValue(5)
        self.marker.hide()
        if movable:
            self.marker.addMarker("v", 1, 9)
            self.marker.setCursor(Qt.CursorShape.SizeHorCursor)
        self.readout = pg.TextItem()
        self.readout.setZValue(10)
        self.readout.hide()
        for item in self.marker, self.readout:
            self.box.addItem(item, ignoreBounds=True)
        self._legend = Canvas("Legend")
        self._legend_shown: list[tuple[str, QPen, str | None]] = []
        self._legend.setMinimumHeight(self.fontMetrics().height() + 6)
        self._top = row((self._legend, 1))
        self.setLayout(column(self._top, (self.view, 1), spacing=0))
        self.marker.sigDragged.connect(self._dragged)
        self.marker.sigPositionChangeFinished.connect(self._dropped)
        self.view.scene().sigMouseMoved.connect(self._pointed)
        self.view.scene().sigMouseClicked.connect(self._clicked)
        self.view.installEventFilter(self)
        for axis in self._x, self._y:
            axis.setZValue(self.box.zValue() - 1)
        self._colour()

    def add_control(self, widget: QWidget) -> None:
        """Beside the legend, to save a row."""
        self._top.insertWidget(self._top.count() - 1, widget)

    def setScales(self, x: Scale, y: Scale) -> None:
        self._x.use(x)
        self._y.use(y)

    def setLines(self, lines: Sequence[Line], floor: float | None = None) -> None:
        """The axes take in the lines, but do not go below `floor`."""
        self.lines = lines
        self._show_legend()
        lines = [stroke for line in lines for stroke in line.strokes()]
        placed = [(self._x.kind.place(line.x), self._y.kind.place(line.y)) for line in lines]
        self._frame(placed, floor)
        dotted = sum(bool(line.symbol) for line in lines)
        curves = iter(self._grown(self._curves, pg.PlotCurveItem, len(lines) - dotted))
        points = iter(self._grown(self._points, pg.ScatterPlotItem, dotted))
        bottom, top = self.box.viewRange()[1]
        for line, (x, y) in zip(lines, placed, strict=True):
            y = np.clip(y, 2 * bottom - top, 2 * top - bottom)
            if line.symbol:
                next(points).setData(
                    x, y, symbol=line.symbol, size=8 if len(x) < 100 else 4, pen=None, brush=line.pen.color()
                )
            else:
                curve = next(curves)
                if not (
                    curve.yData is not None
                    and np.array_equal(curve.yData, y, equal_nan=True)
                    and np.array_equal(curve.xData, x)
                ):
                    curve.setData(x, y, connect=line.connect, antialias=len(x) < 2000)
        self._pens = [line.pen for line in lines if not line.symbol]
        self.setSharpness(self.devicePixelRatioF())
        self.setStale(False)

    def _show_legend(self) -> None:
        entries = [(line.name, line.pen, line.symbol) for line in self.lines if line.name and line.in_legend]
        if self._has_off_tune():
            entries.append(("off tune", guide_pen(Colours.of(self)), None))
        if entries != self._legend_shown:
            self._legend_shown = entries
            self._legend.setDrawing(lambda pen: draw_legend(pen, entries))

    def _has_off_tune(self) -> bool:
        return any(line.off_tune is not None and line.off_tune.any() for line in self.lines)

    def setSharpness(self, ratio: float) -> None:
        """Pens in a plot are measured in device pixels, so they must widen with the screen or the picture."""
        for curve, pen in zip(self._curves, self._pens, strict=False):
            wide = QPen(pen)
            wide.setWidthF(pen.widthF() * ratio)
            if wide != curve.opts["pen"]:
                curve.setPen(wide)

    def setStale(self, stale: bool = True) -> None:
        """Lines that belong to an earlier design fade, and give no read-out."""
        self.is_stale = stale
        for item in *self._curves, *self._points:
            item.setOpacity(_FADED if stale or not self.isEnabled() else 1)
        self.readout.hide()

    def setMarker(self, value: float | None) -> None:
        self.marker.setVisible(value is not None)
        if value is not None and not self.marker.moving:
            self.marker.setValue(float(self._x.kind.place(np.array(value))))

    def setBands(self, bands: Sequence[Band]) -> None:
        self.marker.setSpan(0, 1 / (1 + _NAMES_STRIP))
        for band in bands:
            region = pg.LinearRegionItem(self._x.kind.place(np.array(band[1:])), movable=False, pen=pg.mkPen(None))
            region.setZValue(-200)
            self.box.addItem(region, ignoreBounds=True)
            self._bands.append(
                (region, pg.InfLineLabel(region.lines[0], band.name, position=1, anchors=[(0, 0.15), (0, 0.15)]))
            )
        self._colour()

    def table(self) -> list[list[Any]]:
        """The plotted numbers, in SI units."""
        rows: list[list[Any]] = [["line", self._x.kind.title, self._y.kind.title, "off tune"]]
        for line in self.lines:
            off_tune = np.zeros(len(line.x)) if line.off_tune is None else line.off_tune
            points = zip(line.x.tolist(), line.y.tolist(), off_tune.astype(int).tolist(), strict=True)
            rows += [[line.name, *point] for point in points if line.name]
        return rows if self._has_off_tune() else [row[:-1] for row in rows]

    def _grown(self, items: list[Any], kind: type, count: int) -> list[Any]:
        while len(items) < count:
            items.append(kind())
            self.box.addItem(items[-1], ignoreBounds=True)
        for index, item in enumerate(items):
            item.setVisible(index < count)
        return items

    def _frame(self, placed: Sequence[tuple[Array, Array]], floor: float | None) -> None:
        """The vertical range moves in whole steps, so that a drag seldom has to redraw the axes."""
        x, y = (np.concatenate([np.empty(0), *(each[axis] for each in placed)]) for axis in (0, 1))
        y = y[np.isfinite(y)]
        if not len(x):
            return
        low, high = (y.min(), y.max()) if len(y) else (0, 1)
        if floor is not None and self._y.kind.logarithmic:
            low = max(low, min(math.log10(floor), high - 3))
        elif floor is not None:
            low = max(low, min(floor, high - 10))
        step = (
            1 if self._y.kind.logarithmic else 10 ** math.floor(math.log10(max(high - low, abs(high) / 10, 1e-12) / 2))
        )
        low, high = math.floor(low / step - 0.05) * step, math.ceil(high / step + 0.05) * step
        wanted = [
            [x.min(), max(x.max(), x.min() + 1e-9)],
            [max(low, high - 12) if self._y.kind.logarithmic else low, high],
        ]
        # The bands' names get a strip of their own, above every line.
        wanted[1][1] += _NAMES_STRIP * (wanted[1][1] - wanted[1][0]) * bool(self._bands)
        if not np.allclose(wanted, self.box.viewRange(), rtol=1e-9, atol=0):
            self.box.setRange(xRange=wanted[0], yRange=wanted[1], padding=0)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._colour()
        elif event.type() == QEvent.Type.EnabledChange:
            self.setStale(self.is_stale)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Leave:
            self.readout.hide()
        return False

    def _colour(self) -> None:
        colours = Colours.of(self)
        self.view.setBackground(colours.background)
        for axis in self._x, self._y:
            axis.colour(colours)
        self.marker.setPen(colours.faint(0.75), width=1)
        self.marker.setHoverPen(colours.text, width=3)
        self.readout.setColor(colours.text)
        self.readout.fill, self.readout.border = pg.mkBrush(colours.background), pg.mkPen(colours.faint(0.4))
        for region, label in self._bands:
            region.setBrush(*colours.text.getRgb()[:3], 14)  # type: ignore[index]
            label.setColor(colours.faint(0.6))

    def _dragged(self) -> None:
        low, high = self.box.viewRange()[0]
        self.marker.setValue(min(max(self.marker.value(), low), high))
        self.markerMoved.emit(self._x.kind.value(self.marker.value()), self._gesture)

    def _dropped(self) -> None:
        self._gesture = object()

    def _clicked(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton and self.box.sceneBoundingRect().contains(event.scenePos()):
            point = self.box.mapSceneToView(event.scenePos())
            self.clicked.emit(self._x.kind.value(point.x()), self._y.kind.value(point.y()))

    def _pointed(self, position: QPointF) -> None:
        named = [line for line in self.lines if line.name and len(line.x) and not line.symbol]
        if self.is_stale or self.marker.moving or not named or not self.box.sceneBoundingRect().contains(position):
            self.readout.hide()
            return
        point, x, y = self.box.mapSceneToView(position), self._x.kind, self._y.kind
        # A line of few points, such as one over whole turns, is read only at them.
        at = x.value(point.x())
        if len(named[0].x) < 50:
            at = named[0].x[np.abs(named[0].x - at).argmin()]
        values = (
            f"{line.name[:30]}: {y.show(float(np.interp(at, line.x, line.y)))}"
            + (", off tune" if line.is_off_tune(float(at)) else "")
            + " ⚠ rough here" * line.has_warning(float(at))
            for line in named[:8]
        )
        self.readout.setPlainText("\n".join([x.show(float(at)), *values]))
        centre = self.box.viewRect().center()
        self.readout.setAnchor((1.05 if point.x() > centre.x() else -0.1, 0 if point.y() > centre.y() else 1))
        self.readout.setPos(point)
        self.readout.show()
