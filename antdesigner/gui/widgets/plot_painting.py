"""Paints a plot's axes, lines, labels and marker in the places that its frame gives."""

import math
from collections.abc import Callable, Iterator, Sequence

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPaintEngine, QPainter, QPen, QPixmap

from ...analysis.bands import Band
from ...physics.constants import Array
from ..theme import TIGHT, Colours
from .plot_frame import LEADER, Frame, Words
from .plot_labels import Label
from .plot_line import Line

_UNCLIPPED = Qt.AlignmentFlag.AlignLeft | Qt.TextFlag.TextDontClip
# In pixels: how far a drawn line may stray from its points.
_TOLERANCE = 0.1


class Backdrop:
    """What lies under the marker and the read-out. When it is wanted a second time, it is kept as a picture.

    New lines are so painted just once, and the marker then moves over them for the price of a copy.
    """

    def __init__(self) -> None:
        self._key: object = None
        self._picture: QPixmap | None = None

    def paint(self, painter: QPainter, size: QSize, key: object, draw: Callable[[QPainter], None]) -> None:
        """`key` is all that `draw` depends on."""
        sharpness = painter.deviceTransform().m11()
        is_vector = painter.paintEngine().type() != QPaintEngine.Type.Raster
        if is_vector or (key, sharpness) != self._key:
            self._key = (key, sharpness)
            self._picture = None
            draw(painter)
            return
        if self._picture is None:
            self._picture = QPixmap(math.ceil(size.width() * sharpness), math.ceil(size.height() * sharpness))
            self._picture.setDevicePixelRatio(sharpness)
            with QPainter(self._picture) as inner:
                inner.setRenderHints(painter.renderHints())
                draw(inner)
        painter.drawPixmap(0, 0, self._picture)


def paint_axes(painter: QPainter, frame: Frame, bands: Sequence[Band], colours: Colours) -> None:
    box = frame.box
    painter.setFont(frame.font)
    for band in bands:
        _paint_band(painter, frame, band, colours)
    for tick in frame.y_ticks:
        y = round(box.bottom() - tick.share * box.height())
        painter.fillRect(QRectF(box.left(), y, box.width(), 1), colours.hairline)
    base = round(box.bottom())
    edge = colours.faint(0.35)
    painter.fillRect(QRectF(box.left(), base, box.width(), 1), edge)
    for tick in frame.x_ticks:
        x = round(box.left() + tick.share * (box.width() - 1))
        painter.fillRect(QRectF(x, base, 1, 3), edge)

    painter.setPen(colours.muted)
    for words in *frame.x_words, *frame.y_words, frame.x_title, frame.note:
        _write(painter, words)
    painter.save()
    painter.translate(frame.y_title.area.bottomLeft())
    painter.rotate(-90)
    painter.drawText(QPointF(0, frame.metrics.ascent()), frame.y_title.text)
    painter.restore()
    painter.setPen(colours.caution)
    _write(painter, frame.model)


def _write(painter: QPainter, words: Words) -> None:
    if words.text:
        painter.drawText(words.area, _UNCLIPPED, words.text)


def _paint_band(painter: QPainter, frame: Frame, band: Band, colours: Colours) -> None:
    area = QRectF(frame.box)
    area.setLeft(frame.x_of(band.low))
    area.setRight(frame.x_of(band.high))
    area &= frame.box
    painter.fillRect(area, colours.faint(0.04))
    if frame.metrics.horizontalAdvance(band.name) + TIGHT <= area.width():
        painter.setPen(colours.muted)
        painter.drawText(area, Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignBottom, band.name)


def paint_lines(painter: QPainter, frame: Frame, lines: Sequence[Line]) -> None:
    painter.save()
    painter.setClipRect(frame.box.adjusted(-TIGHT, -2, TIGHT, 1).toRect())
    for line in lines:
        for stroke in line.strokes():
            _paint_stroke(painter, frame, stroke)
    painter.restore()


def _paint_stroke(painter: QPainter, frame: Frame, line: Line) -> None:
    x = frame.across(line.x)
    y = frame.down(line.y)
    if line.is_points:
        seen = np.isfinite(x + y)
        painter.setPen(_dots(line.pen.color(), 7 if len(x) < 100 else 3))
        painter.drawPoints(_points(x[seen], y[seen]))
        return
    painter.setPen(_scaling(line.pen))
    for run in _runs(np.isfinite(x + y)):
        kept = _corners(x[run], y[run])
        painter.drawPolyline(_points(x[run][kept], y[run][kept]))


def _scaling(pen: QPen) -> QPen:
    """A pen that widens with the screen or the picture."""
    made = QPen(pen)
    made.setCosmetic(False)
    return made


def _dots(colour: QColor, size: float) -> QPen:
    return QPen(colour, size, Qt.PenStyle.SolidLine, Qt.PenCapStyle.RoundCap)


def _points(x: Array, y: Array) -> list[QPointF]:
    return list(map(QPointF, x.tolist(), y.tolist()))


def _runs(is_drawn: Array) -> Iterator[slice]:
    """The stretches between the gaps."""
    if is_drawn.all():
        return iter([slice(None)])
    edges = np.flatnonzero(np.diff(is_drawn, prepend=False, append=False)).tolist()
    return map(slice, edges[::2], edges[1::2])


def _corners(x: Array, y: Array) -> Array:
    """Which points are needed. A smooth line is drawn much faster through few of them.

    A chord of length s strays by θs/8 from an arc that turns through θ, so chords hold equal shares of Σ√(θs/8).
    """
    kept = np.ones(len(x), bool)
    points = x + 1j * y
    steps = points[1:] - points[:-1]
    turns = np.abs(np.angle(steps[1:] * steps[:-1].conj()))
    lengths = np.abs(steps[1:]) + np.abs(steps[:-1])
    # The number of whole chords before each point.
    chords = np.zeros(len(steps), int)
    chords[1:] = np.sqrt(turns * lengths / (16 * _TOLERANCE)).cumsum()
    kept[1:-1] = chords[1:] > chords[:-1]
    return kept


def paint_labels(painter: QPainter, frame: Frame, colours: Colours) -> None:
    painter.setFont(frame.label_font)
    for label in frame.labels:
        if label.line:
            _paint_leader(painter, frame, label, label.line)
        painter.setPen(label.line.pen.color() if label.line else colours.muted)
        painter.drawText(label.area, _UNCLIPPED, label.text)


def _paint_leader(painter: QPainter, frame: Frame, label: Label, line: Line) -> None:
    """From a line's end to its label. One that ends elsewhere than at the right-hand edge gets a sample instead."""
    right = frame.box.right()
    middle = label.area.center().y()
    x = frame.x_of(line.x[-1])
    y = frame.y_of(line.y[-1])
    if line.is_points:
        painter.setPen(_dots(line.pen.color(), 6))
        painter.drawPoint(QPointF(right + LEADER / 2 + 1, middle))
    elif frame.shows(x, y) and x > right - 1:
        painter.setPen(QPen(line.pen.color(), 0.8))
        painter.drawLine(QLineF(right + 2, y, right + LEADER - 3, middle))
    elif np.isfinite(frame.down(line.y)).any():
        painter.setPen(_scaling(line.pen))
        painter.drawLine(QLineF(right + 2, middle, right + LEADER - 3, middle))


def paint_marker(painter: QPainter, frame: Frame, value: float, lines: Sequence[Line], colours: Colours) -> None:
    x = round(frame.x_of(value)) + 0.5
    painter.setPen(QPen(colours.faint(0.7), 1, Qt.PenStyle.DashLine))
    painter.drawLine(QLineF(x, frame.box.top(), x, frame.box.bottom()))
    for line in lines:
        y = frame.y_of(line.at(value))
        if not (line.is_minor or line.is_points) and line.pen.widthF() > 1 and frame.shows(frame.x_of(value), y):
            painter.setPen(_dots(line.pen.color(), line.pen.widthF() + 4))
            painter.drawPoint(QPointF(x, y))


def paint_handle(painter: QPainter, frame: Frame, words: Words, colours: Colours, is_movable: bool) -> None:
    """The words over the marker. Those of one that can be dragged look like a control."""
    painter.setFont(frame.font)
    colour = QColor(colours.scheme.accent) if is_movable else colours.text
    if is_movable:
        painter.setPen(QPen(colour, 1))
        painter.setBrush(QColor(colours.scheme.tint))
        painter.drawRoundedRect(words.area.adjusted(-TIGHT, -0.5, TIGHT, 0.5), TIGHT, TIGHT)
    painter.setPen(colour)
    _write(painter, words)
