"""Labelled lines on titled axes, with a read-out under the pointer and a marker."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, QTimer, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from ...analysis.bands import Band
from ...physics.constants import Array
from ..theme import Colours
from .plot_axis import Axis, Scale
from .plot_frame import Frame, Words
from .plot_graph import Graph
from .plot_line import Line, Notes
from .plot_marker import Marker
from .plot_readout import Readout, ReadoutBox, read_out

_OFF_TUNE = "Dotted: off tune"
_NEW_LOOKS = QEvent.Type.FontChange, QEvent.Type.PaletteChange, QEvent.Type.StyleChange, QEvent.Type.EnabledChange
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
        self._marker_name = ""
        blank = Scale(title="", show=str)
        self._x = Axis(blank)
        self._y = Axis(blank)
        self._bands: Sequence[Band] = ()
        # All that the frame on show was laid out from.
        self._framed: tuple[object, ...] = ()
        self._pointer: QPointF | None = None
        self._reads_the_marker = False
        # Where the user holds the marker. The design follows a little later.
        self._held: float | None = None
        self._gesture = object()
        empty = Frame(self.size(), self.font(), self._x, self._y, lines=(), notes=self.notes)
        self.graph = Graph(empty, Colours.of(self))
        self.graph.setParent(self)
        self.graph.hide()
        self._marker = Marker(self.graph, movable)
        self._readout_box = ReadoutBox(self.graph)
        self._marker.line.sigDragged.connect(self._dragged)
        self._marker.line.sigPositionChangeFinished.connect(self._drop_marker)
        self.graph.sharpened.connect(self._marker.dress)
        self.graph.scene().sigMouseMoved.connect(self._pointed)
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def setLines(self, x: Scale, y: Scale, lines: Sequence[Line], floor: float | None = None) -> None:
        """The axes take in the lines, but do not go below `floor`."""
        self._x = Axis.tight(x, _joined([line.x for line in lines]))
        self._y = Axis.rounded(y, _joined([line.y for line in lines]), floor)
        self.lines = [line.in_order()._replace(why_unseen=_why_unseen(line, self._y)) for line in lines]
        self.is_stale = False
        self._show()

    def clear(self) -> None:
        self.setLines(self._x.scale, self._y.scale, [])

    def setNotes(self, notes: Notes) -> None:
        if notes != self.notes:
            self.notes = notes
            self._show()

    def setBands(self, bands: Sequence[Band]) -> None:
        if tuple(bands) != self._bands:
            self._bands = tuple(bands)
            self._show()

    def setStale(self) -> None:
        """Lines that belong to an earlier design fade, and give no read-out."""
        self.is_stale = True
        self.graph.fade(is_faded=True)
        self._show_marker()

    def setMarker(self, value: float | None, name: str = "") -> None:
        """`name` goes before its value, as in "now 8 m"."""
        if (value, name) != (self.marker, self._marker_name):
            self.marker = value
            self._marker_name = name
            self._show_marker()

    def setSharpness(self, ratio: float) -> None:
        """Prepare for a picture with `ratio` pixels to each of the widget's. The picture has no focus ring."""
        self.graph.sharpen(ratio)
        self.graph.has_ring = False
        QTimer.singleShot(0, self, self._show_focus)

    @property
    def is_marker_held(self) -> bool:
        return self._held is not None

    @property
    def readout(self) -> Readout | None:
        pointer = self._marker_point() if self._reads_the_marker else self._pointer
        if pointer is None or self.is_stale:
            return None
        return read_out(self.graph, self.lines, pointer)

    def words(self) -> list[Words]:
        """Everything that is written on it but the read-out, and where."""
        if not self.lines:
            return []
        words = self.graph.words()
        if self._marker.words:
            words.append(self._marker.words)
        return words

    def cut_words(self) -> list[str]:
        """The texts that lie over others or over the edge. A name that was shortened to fit is not among them."""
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
        """The plotted numbers in SI units, under headings. If any are off tune, a last column has 1 for those."""
        rows: list[list[Any]] = [["line", self._x.scale.heading, self._y.scale.heading, "off tune"]]
        for line in self.lines:
            if not line.name:
                continue
            off_tune = np.zeros(len(line.x)) if line.off_tune is None else line.off_tune
            flags = off_tune.astype(int).tolist()
            for x, y, flag in zip(line.x.tolist(), line.y.tolist(), flags, strict=True):
                rows.append([line.name, x, y, flag])
        if any(line.is_partly_off_tune for line in self.lines):
            return rows
        return [[name, x, y] for name, x, y, _ in rows]

    def resizeEvent(self, event: QEvent) -> None:
        self.graph.resize(self.size())
        self._show()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() in _NEW_LOOKS:
            self._show()

    def leaveEvent(self, event: QEvent) -> None:
        self._point_at(None)

    def focusInEvent(self, event: QFocusEvent) -> None:
        self._show_focus()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._show_focus()
        self._drop_marker()
        self._point_at(None)

    def hideEvent(self, event: QEvent) -> None:
        self._held = None

    def keyPressEvent(self, event: QKeyEvent) -> None:
        step = _STEPS.get(Qt.Key(event.key()))
        if step is None or not self.lines:
            super().keyPressEvent(event)
            return
        box = self.graph.frame.box
        pixels = step * box.width()
        marker = self._marker_point()
        if self._marker.line.movable and marker:
            self._reads_the_marker = True
            self._move_marker(self.graph.value_at(marker.x() + pixels))
        else:
            start = self._pointer or marker or box.center()
            x = min(max(start.x() + pixels, box.left()), box.right())
            self._point_at(QPointF(x, box.top()))
        if readout := self.readout:
            self.setAccessibleDescription(readout.text)

    def keyReleaseEvent(self, event: QKeyEvent) -> None:
        if event.key() in _STEPS and not event.isAutoRepeat():
            self._drop_marker()
        else:
            super().keyReleaseEvent(event)

    def _show(self) -> None:
        self.graph.setVisible(bool(self.lines))
        if self.lines:
            self._show_frame()
            self.graph.show_lines(self.lines)
            self.graph.fade(self.is_stale or not self.isEnabled())
        self._show_marker()

    def _show_frame(self) -> None:
        """Lay out the axes if anything that they depend on has changed. That is slow, and seldom needed in a drag."""
        notes = self.notes._replace(key=self._key())
        colours = Colours.of(self)
        captions = [(line.caption, line.is_minor, len(line.x) > 0) for line in self.lines]
        framed = self.size(), self.font(), self._x, self._y, captions, notes, self._bands, colours.dark
        if framed != self._framed:
            self._framed = framed
            frame = Frame(self.size(), self.font(), self._x, self._y, self.lines, notes)
            self.graph.show_frame(frame, self._bands, colours)
            self._marker.dress()

    def _key(self) -> str:
        """The owner's key, and then what the dots and the dotted lines mean."""
        entries = [self.notes.key] if self.notes.key else []
        entries += [f"Dots: {line.name.lower()}" for line in self.lines if line.is_points and line.name]
        if any(line.is_partly_off_tune and not line.why_unseen for line in self.lines):
            entries.append(_OFF_TUNE)
        return " · ".join(entries)

    def _show_marker(self) -> None:
        lines = () if self.is_stale else self.lines
        self._marker.show(self._marked(), self._marker_name, lines)
        self._readout_box.show(self.readout)

    def _show_focus(self) -> None:
        self.graph.has_ring = self.hasFocus()
        self.graph.viewport().update()

    def _pointed(self, position: QPointF) -> None:
        """The read-out follows the pointer. It does so over the labels too, where it gives their names whole."""
        box = self.graph.frame.box
        is_inside = position.x() >= box.left() and position.y() >= box.top()
        self._point_at(position if is_inside and not self._marker.line.moving else None)

    def _point_at(self, pointer: QPointF | None) -> None:
        self._pointer = pointer
        self._reads_the_marker = False
        self._readout_box.show(self.readout)

    def _marked(self) -> float | None:
        """The marker's value, if it is in sight."""
        value = self.marker if self._held is None else self._held
        if value is None or not self.lines:
            return None
        # A held value is rounded, perhaps to just beyond the axis.
        is_in_sight = self.is_marker_held or self._x.holds(self._x.scale.place_of(value))
        return value if is_in_sight else None

    def _marker_point(self) -> QPointF | None:
        value = self._marked()
        if value is None:
            return None
        return QPointF(self.graph.x_of(value), self.graph.frame.box.top())

    def _dragged(self) -> None:
        self._pointer = None
        place = self._marker.line.value()
        self._move_marker(self._x.scale.value(place))

    def _move_marker(self, value: float) -> None:
        """Hold the marker at a value, rounded to four figures, and tell the owner."""
        self._held = float(f"{value:.4g}")
        self._show_marker()
        self.markerMoved.emit(self._held, self._gesture)

    def _drop_marker(self) -> None:
        if self.is_marker_held:
            self._held = None
            self._gesture = object()
            self._show_marker()
            self.markerDropped.emit()


def _joined(arrays: list[Array]) -> Array:
    """One array of floats, which is empty if there are no arrays."""
    return np.concatenate([np.empty(0), *arrays])


def _why_unseen(line: Line, axis: Axis) -> str:
    """Words to follow the name of an antenna whose line lies all beneath the axis, or has no figures."""
    if not line.holds_a_name:
        return ""
    is_in_sight = axis.scale.place(line.y) >= axis.low
    if is_in_sight.any():
        return ""
    if line.off_tune is not None and line.off_tune.all():
        return "(off tune)"
    return "(no figure)" if np.isnan(line.y).all() else "(too weak)"
