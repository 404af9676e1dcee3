"""The figures of a plot's lines at one place, in a box beside the pointer."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPen

from ..theme import PADDING, TIGHT, Colours
from .plot_frame import Frame
from .plot_line import Line

_WRAPPED = Qt.TextFlag.TextWordWrap
_BROKEN = Qt.TextFlag.TextWrapAnywhere
_MOST_LINES = 12
# A line of fewer points, such as one over whole turns, is read only at them.
_FEW_POINTS = 50


class Reading(NamedTuple):
    """`y` is in pixels, and NaN where the value has no place on the axis."""

    line: Line
    text: str
    y: float


class Readout(NamedTuple):
    """`pointer` and `x` are in pixels. The readings come nearest to the pointer first."""

    pointer: QPointF
    x: float
    heading: str
    readings: list[Reading]

    @property
    def text(self) -> str:
        return "\n".join([self.heading, *(each.text for each in sorted(self.readings, key=_from_the_top))])


def read_out(frame: Frame, lines: Sequence[Line], pointer: QPointF) -> Readout | None:
    named = [line for line in lines if line.name and len(line.x)]
    if not named:
        return None
    at = frame.value_at(pointer.x())
    first = named[0]
    if len(first.x) < _FEW_POINTS:
        at = float(first.x[first.nearest(at)])
    heights = [(line, frame.y_of(line.at(at))) for line in named if math.isfinite(line.at(at))]
    heights.sort(key=lambda pair: _or_infinity(abs(pair[1] - pointer.y())))
    readings = [Reading(line, _text(frame, line, at), y) for line, y in heights[:_MOST_LINES]]
    return Readout(pointer, frame.x_of(at), frame.x.scale.show(at), readings)


def _text(frame: Frame, line: Line, at: float) -> str:
    text = f"{line.name}: {frame.y.scale.show(line.at(at))}"
    if line.is_points:
        text += f" at {frame.x.scale.show(float(line.x[line.nearest(at)]))}"
    if line.is_off_tune(at):
        text += ", off tune"
    if line.has_warning(at):
        text += " ⚠ rough here"
    return text


def _or_infinity(value: float) -> float:
    return math.inf if math.isnan(value) else value


def _from_the_top(reading: Reading) -> float:
    return _or_infinity(reading.y)


def paint_readout(painter: QPainter, frame: Frame, readout: Readout, colours: Colours) -> None:
    painter.setFont(frame.font)
    painter.setPen(QPen(colours.faint(0.4), 1))
    painter.drawLine(QLineF(readout.x, frame.box.top(), readout.x, frame.box.bottom()))
    painter.setBrush(colours.background)
    for reading in readout.readings:
        if frame.shows(readout.x, reading.y):
            painter.setPen(QPen(reading.line.pen.color(), 1.5))
            painter.drawEllipse(QPointF(readout.x, reading.y), 3, 3)

    rows = _rows_that_fit(frame, readout)
    width = max(row.area.width() for row in rows) + 2 * TIGHT + 1
    height = sum(row.area.height() for row in rows) + 2 * TIGHT
    box = _beside(readout, frame.whole.adjusted(1, 1, -1, -1), width, height)
    painter.setPen(QPen(colours.faint(0.5), 1))
    painter.drawRoundedRect(box, TIGHT, TIGHT)
    top = box.top() + TIGHT
    for row in rows:
        area = QRectF(box.left() + TIGHT, top, row.area.width() + 1, row.area.height())
        painter.setPen(row.line.pen.color() if row.line else colours.text)
        painter.drawText(area, row.flags, row.text)
        top = area.bottom()


class _Row(NamedTuple):
    text: str
    area: QRectF
    flags: Qt.TextFlag
    line: Line | None


def _row(frame: Frame, text: str, line: Line | None) -> _Row:
    room = QRectF(0, 0, frame.whole.width() - 4 * TIGHT, 0)
    area = frame.metrics.boundingRect(room, _WRAPPED, text)
    if area.width() <= room.width():
        return _Row(text, area, _WRAPPED, line)
    return _Row(text, frame.metrics.boundingRect(room, _BROKEN, text), _BROKEN, line)


def _rows_that_fit(frame: Frame, readout: Readout) -> list[_Row]:
    """In a small plot, the lines farthest from the pointer are left out."""
    heading = _row(frame, readout.heading, None)
    spare = frame.whole.height() - 3 * TIGHT - heading.area.height()
    kept: list[Reading] = []
    for reading in readout.readings:
        spare -= _row(frame, reading.text, reading.line).area.height()
        if spare < 0 and kept:
            break
        kept.append(reading)
    kept.sort(key=_from_the_top)
    return [heading, *(_row(frame, each.text, each.line) for each in kept)]


def _beside(readout: Readout, room: QRectF, width: float, height: float) -> QRectF:
    left = readout.x + PADDING
    if left + width > room.right():
        left = readout.x - PADDING - width
    if left < room.left():
        left = room.left() if readout.x > room.center().x() else room.right() - width
    top = min(readout.pointer.y() + PADDING, room.bottom() - height)
    return QRectF(round(left) - 0.5, round(max(top, room.top())) - 0.5, round(width), round(height))
