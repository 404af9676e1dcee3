"""Labelled lines on titled axes, with a read-out under the pointer and a marker."""

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QFocusEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QSizePolicy, QWidget

from ...analysis.bands import Band
from ..theme import GAP, TIGHT, Colours
from .plot_axis import Axis, Scale
from .plot_frame import Frame, Words
from .plot_line import Line, Notes
from .plot_painting import Backdrop, paint_axes, paint_handle, paint_labels, paint_lines, paint_marker
from .plot_readout import Readout, paint_readout, read_out

_FADED = 0.3
# How far each key moves along the axis, as a share of it.
_STEPS = {
    Qt.Key.Key_Left: -0.01,
    Qt.Key.Key_Right: 0.01,
    Qt.Key.Key_PageDown: -0.1,
    Qt.Key.Key_PageUp: 0.1,
    Qt.Key.Key_Home: -1.0,
    Qt.Key.Key_End: 1.0,
}


class Plot(QWidget):
    """The arrow keys move the marker if it is `movable`, and otherwise the read-out.

    `markerMoved` gives the marker's value and a gesture that lasts until `markerDropped`.
    """

    markerMoved = Signal(float, object)
    markerDropped = Signal()

    def __init__(self, name: str, movable: bool = False) -> None:
        super().__init__()
        self.lines: Sequence[Line] = ()
        self.notes = Notes()
        self.marker: float | None = None
        self.is_stale = False
        self._is_movable = movable
        self._marker_name = ""
        self._x = self._y = Axis(Scale("", str))
        self._bands: Sequence[Band] = ()
        self._frame: Frame | None = None
        self._framed_size = self.size()
        self._backdrop = Backdrop()
        self._pointer: QPointF | None = None
        self._reads_the_marker = False
        # Where the user holds the marker. The design follows a little later.
        self._held: float | None = None
        self._grip = 0.0
        self._gesture = object()
        self.setAccessibleName(name)
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)

    def setLines(self, x: Scale, y: Scale, lines: Sequence[Line], floor: float | None = None) -> None:
        """The axes take in the lines, but do not go below `floor`."""
        self.lines = [line.in_order() for line in lines]
        self._x = Axis.tight(x, np.concatenate([np.empty(0), *(line.x for line in lines)]))
        self._y = Axis.rounded(y, np.concatenate([np.empty(0), *(line.y for line in lines)]), floor)
        self.is_stale = False
        self._lay_out_again()

    def clear(self) -> None:
        self.setLines(self._x.scale, self._y.scale, [])

    def setNotes(self, notes: Notes) -> None:
        self.notes = notes
        self._lay_out_again()

    def setBands(self, bands: Sequence[Band]) -> None:
        self._bands = bands
        self.update()

    def setStale(self) -> None:
        """Lines that belong to an earlier design fade, and give no read-out."""
        self.is_stale = True
        self.update()

    def setMarker(self, value: float | None, name: str = "") -> None:
        """`name` goes before its value, as in "now 8 m"."""
        if (value, name) != (self.marker, self._marker_name):
            self.marker = value
            self._marker_name = name
            self.update()

    def setSharpness(self, ratio: float) -> None:
        """Nothing is needed: the pens widen with the picture."""

    @property
    def is_marker_held(self) -> bool:
        return self._held is not None

    @property
    def frame(self) -> Frame:
        if self._frame is None or self._framed_size != self.size():
            self._framed_size = self.size()
            self._frame = Frame(self.size(), self.font(), self._x, self._y, self.lines, self.notes)
        return self._frame

    @property
    def readout(self) -> Readout | None:
        pointer = self._marker_point() if self._reads_the_marker else self._pointer
        if pointer is None or self.is_stale:
            return None
        return read_out(self.frame, self.lines, pointer)

    def words(self) -> list[Words]:
        """Everything that is written on it but the read-out, and where."""
        handle = self._handle()
        return [*self.frame.words(), *([handle] if handle else [])] if self.lines else []

    def cut_words(self) -> list[str]:
        """Those that lie over others or over the edge. A name that was shortened to fit is not among them."""
        words = self.words()
        whole = QRectF(self.rect()).adjusted(-0.5, -0.5, 0.5, 0.5)
        cut = []
        for each in words:
            inner = each.area.adjusted(0.5, 0.5, -0.5, -0.5)
            is_covered = any(other is not each and other.area.intersects(inner) for other in words)
            if is_covered or not whole.contains(each.area):
                cut.append(each.text)
        return cut

    def table(self) -> list[list[Any]]:
        """The plotted numbers, in SI units."""
        rows: list[list[Any]] = [["line", self._x.scale.heading, self._y.scale.heading, "off tune"]]
        for line in self.lines:
            off_tune = np.zeros(len(line.x)) if line.off_tune is None else line.off_tune
            points = zip(line.x.tolist(), line.y.tolist(), off_tune.astype(int).tolist(), strict=True)
            rows += [[line.name, *point] for point in points if line.name]
        if any(line.is_partly_off_tune for line in self.lines):
            return rows
        return [row[:-1] for row in rows]

    def paintEvent(self, event: QPaintEvent) -> None:
        colours = Colours.of(self)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            if self.lines:
                self._paint(painter, colours)
            else:
                painter.fillRect(self.rect(), colours.background)
            if self.hasFocus():
                painter.setPen(QPen(QColor(colours.scheme.accent), 1))
                painter.setBrush(Qt.BrushStyle.NoBrush)
                painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), TIGHT, TIGHT)

    def _paint(self, painter: QPainter, colours: Colours) -> None:
        frame = self.frame
        is_faded = self.is_stale or not self.isEnabled()
        draw = partial(self._paint_backdrop, colours=colours, is_faded=is_faded)
        self._backdrop.paint(painter, self.size(), (frame, self._bands, colours.dark, is_faded), draw)
        marked = self._marked()
        handle = self._handle()
        if marked is not None and handle:
            paint_marker(painter, frame, marked, () if self.is_stale else self.lines, colours)
            paint_handle(painter, frame, handle, colours, self._is_movable)
        if readout := self.readout:
            paint_readout(painter, frame, readout, colours)

    def _paint_backdrop(self, painter: QPainter, colours: Colours, is_faded: bool) -> None:
        # At a fractional scale, the picture is a little larger than the widget.
        painter.fillRect(self.rect().adjusted(0, 0, 1, 1), colours.background)
        paint_axes(painter, self.frame, self._bands, colours)
        painter.setOpacity(_FADED if is_faded else 1)
        paint_lines(painter, self.frame, self.lines)
        paint_labels(painter, self.frame, colours)
        painter.setOpacity(1)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.FontChange:
            self._lay_out_again()
        super().changeEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        marker = self._marker_point()
        if marker and event.button() == Qt.MouseButton.LeftButton and self._can_grip(event.position()):
            self._held = self.marker
            self._grip = event.position().x() - marker.x()
            self._point_at(None)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        position = event.position()
        if self.is_marker_held and event.buttons() & Qt.MouseButton.LeftButton:
            self._move_marker(position.x() - self._grip)
            return
        self.setCursor(Qt.CursorShape.SizeHorCursor if self._can_grip(position) else Qt.CursorShape.ArrowCursor)
        # Over a label, the read-out gives the whole name.
        is_inside = position.x() >= self.frame.box.left() and position.y() >= self.frame.box.top()
        self._point_at(position if is_inside else None)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._drop_marker()

    def leaveEvent(self, event: QEvent) -> None:
        self._point_at(None)

    def focusInEvent(self, event: QFocusEvent) -> None:
        self.update()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._drop_marker()
        self._point_at(None)

    def hideEvent(self, event: QEvent) -> None:
        self._held = None

    def keyPressEvent(self, event: QKeyEvent) -> None:
        step = _STEPS.get(Qt.Key(event.key()))
        if step is None or not self.lines:
            super().keyPressEvent(event)
            return
        box = self.frame.box
        marker = self._marker_point()
        if self._is_movable and marker:
            self._reads_the_marker = True
            self._move_marker(marker.x() + step * box.width())
        else:
            start = self._pointer or marker or box.center()
            x = min(max(start.x() + step * box.width(), box.left()), box.right())
            self._point_at(QPointF(x, box.top()))
        if readout := self.readout:
            self.setAccessibleDescription(readout.text)

    def keyReleaseEvent(self, event: QKeyEvent) -> None:
        if event.key() in _STEPS and not event.isAutoRepeat():
            self._drop_marker()
        else:
            super().keyReleaseEvent(event)

    def _lay_out_again(self) -> None:
        self._frame = None
        self.update()

    def _point_at(self, pointer: QPointF | None) -> None:
        self._pointer = pointer
        self._reads_the_marker = False
        self.update()

    def _marked(self) -> float | None:
        """The marker's value, if it is in sight."""
        value = self.marker if self._held is None else self._held
        if value is None or not self.lines:
            return None
        return value if -1e-6 <= self._x.share(value) <= 1 + 1e-6 else None

    def _marker_point(self) -> QPointF | None:
        value = self._marked()
        return None if value is None else QPointF(self.frame.x_of(value), self.frame.box.top())

    def _handle(self) -> Words | None:
        value = self._marked()
        if value is None:
            return None
        text = f"{self._marker_name} {self._x.scale.show(value)}".strip()
        return self.frame.over(f"‹ {text} ›" if self._is_movable else text, self.frame.x_of(value))

    def _can_grip(self, position: QPointF) -> bool:
        marker = self._marker_point()
        handle = self._handle()
        if not (self._is_movable and marker and handle):
            return False
        return abs(position.x() - marker.x()) <= GAP or handle.area.adjusted(-TIGHT, -1, TIGHT, 2).contains(position)

    def _move_marker(self, x: float) -> None:
        self._held = float(f"{self.frame.value_at(x):.4g}")
        self.update()
        self.markerMoved.emit(self._held, self._gesture)

    def _drop_marker(self) -> None:
        if self.is_marker_held:
            self._held = None
            self._gesture = object()
            self.update()
            self.markerDropped.emit()
