"""The drawing of the chosen antenna, in which its points are dragged, or moved by keys."""

import math
from collections.abc import Callable
from functools import partial
from itertools import pairwise
from typing import Any

from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QFocusEvent, QFontMetricsF, QKeyEvent, QMouseEvent

from ...design.antennas.antenna import Antenna
from ...design.antennas.reshaping import dragged, with_point_after, without_point
from ...design.antennas.route import PointError, distance_to_line
from ...design.antennas.wire import Wire
from ...design.errors import InputError
from ...design.inputs.record import KeyPath
from ...design.inputs.units import FOOT, INCH
from ..document import Document
from ..drawing.pen import Pen, Point
from ..drawing.scale import Handle, Look
from ..drawing.sketch import draw_sketch, handles_of
from ..theme import Colours
from ..widgets.canvas import Canvas

_REACH = 14
_ARROWS = {Qt.Key.Key_Left: (-1, 0), Qt.Key.Key_Right: (1, 0), Qt.Key.Key_Down: (0, -1), Qt.Key.Key_Up: (0, 1)}


class DrawingEditor(Canvas):
    """`problem` is why the last move was refused, and is shown on the drawing until the next."""

    chosenChanged = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__("Drawing of the antenna")
        self._document = document
        self.chosen: tuple[int, str] | None = None
        self.problem = ""
        self._wrong: tuple[int, Point | None] | None = None
        self._marked = ""
        self._current: tuple[Antenna | None, Any] = None, None
        # While a drag lasts, the scale stays that of the antenna as it was.
        self._fitted: Antenna | None = None
        self._gesture, self._pressed_at = object(), QPointF()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMouseTracking(True)
        self.setDrawing(self._draw)
        document.designChanged.connect(self._design_changed)

    def handles(self) -> list[Handle]:
        antenna = self._document.antenna
        em = QFontMetricsF(self.font()).height()
        return handles_of(QRectF(self.rect()), em, antenna, self._look()) if antenna else []

    def show_current(self, antenna: Antenna, current: Any) -> None:
        self._current = antenna, current
        self.update()

    def mark(self, path: KeyPath) -> None:
        self._marked = path[0]
        self.update()

    def refuse(self, refusal: InputError, place: Point | None = None) -> None:
        """`place` is where on the page the point was wanted."""
        self.problem = str(refusal).partition(": ")[2] or str(refusal)
        self.problem = self.problem[0].upper() + self.problem[1:]
        self._wrong = (refusal.point if isinstance(refusal, PointError) else -1), place
        self.update()

    def add_point(self) -> None:
        if isinstance(wire := self._document.antenna, Wire):
            number, view = self.chosen or (len(wire.route) - 1, "side")
            if self._make(partial(with_point_after, wire, number), "Add a point"):
                self._choose((number + 1, view))

    def remove_point(self) -> None:
        if isinstance(wire := self._document.antenna, Wire) and self.chosen and self.chosen[0]:
            self._make(partial(without_point, wire, self.chosen[0]), "Remove a point")

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            handle = self._handle_near(event.position())
            self._choose(handle[:2] if handle else None)
            self._fitted, self._gesture = self._document.antenna if handle else None, object()
            self._pressed_at = event.position()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._fitted is None:
            is_near = self._handle_near(event.position())
            self.setCursor(Qt.CursorShape.SizeAllCursor if is_near else Qt.CursorShape.ArrowCursor)
        elif (handle := self._chosen_handle()) and (event.position() - self._pressed_at).manhattanLength() > 2:
            self._pressed_at = QPointF(-99, -99)
            x, y = handle.frame.metres((event.position().x(), event.position().y()))
            # A wire that runs straight along stays so until it is pulled well aside.
            is_nearly_straight = handle.view == "plan" and abs(y) * handle.frame.scale < 6
            self._move(handle, (self._rounded(x, handle), 0.0 if is_nearly_straight else self._rounded(y, handle)))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._fitted, self._gesture = None, object()
        self.update()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """On the wire, adds a point there."""
        place, apart = (event.position().x(), event.position().y(), 0.0), {}
        for first, second in pairwise(self.handles()):
            if first.view == second.view and first.on_page != second.on_page:
                line = (*first.on_page, 0.0), (*second.on_page, 0.0)
                apart[second.point - 1, second.view] = distance_to_line(place, line)
        if apart and min(apart.values()) < _REACH and not self._handle_near(event.position()):
            self._choose(min(apart, key=apart.__getitem__))
            self.add_point()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, handles, handle = Qt.Key(event.key()), self.handles(), self._chosen_handle()
        if key == Qt.Key.Key_Space and handles:
            self._choose(handles[(handles.index(handle) + 1) % len(handles) if handle else 0][:2])
        elif key in _ARROWS and handle:
            step = self._step(handle) * (10 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1)
            x, y = (round(each + step * way, 6) for each, way in zip(handle.place, _ARROWS[key], strict=True))
            self._gesture = self._gesture if event.isAutoRepeat() else object()
            self._move(handle, (x, y))
        elif key in (Qt.Key.Key_Insert, Qt.Key.Key_Plus):
            self.add_point()
        elif key in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self.remove_point()
        elif key == Qt.Key.Key_Escape:
            self._design_changed()
        else:
            super().keyPressEvent(event)

    def focusInEvent(self, event: QFocusEvent) -> None:
        if self.chosen is None and event.reason() != Qt.FocusReason.MouseFocusReason:
            self._choose(next((each[:2] for each in reversed(self.handles()) if each.view != "plan"), None))

    def _design_changed(self) -> None:
        self.problem, self._wrong = "", None
        if self.chosen and not self._chosen_handle():
            self._choose(None)
        self.update()

    def _choose(self, chosen: tuple[int, str] | None) -> None:
        self.chosen = chosen
        self.chosenChanged.emit()
        self.update()

    def _chosen_handle(self) -> Handle | None:
        return next((each for each in self.handles() if each[:2] == self.chosen), None)

    def _handle_near(self, position: QPointF) -> Handle | None:
        apart = {each: math.dist(each.on_page, (position.x(), position.y())) for each in reversed(self.handles())}
        return min(apart, key=apart.__getitem__) if apart and min(apart.values()) < _REACH else None

    def _step(self, handle: Handle) -> float:
        """A round length in the user's units."""
        if handle.view == "front":
            return float(INCH) / 2 if self._document.imperial else 0.005
        return float(FOOT) / 2 if self._document.imperial else 0.1

    def _rounded(self, length: float, handle: Handle) -> float:
        return round(round(length / self._step(handle)) * self._step(handle), 6)

    def _move(self, handle: Handle, place: Point) -> None:
        if antenna := self._document.antenna:
            change = partial(dragged, antenna, handle.point, handle.view, place)
            self._make(change, "Move a point", self._gesture, handle.frame.at(*place))

    def _make(
        self, change: Callable[[], Antenna], what: str, gesture: object = None, place: Point | None = None
    ) -> bool:
        try:
            self._document.edit_antenna(change(), what, gesture)
        except InputError as refusal:
            self.refuse(refusal, place)
            return False
        self.problem, self._wrong = "", None
        self.update()
        return True

    def _look(self) -> Look:
        document = self._document
        colour = Colours.of(self).antenna(document.colour)
        current = self._current[1] if self._current[0] == document.antenna else None
        return Look(colour, document.imperial, self._marked, current, self._fitted)

    def _draw(self, pen: Pen) -> None:
        if (antenna := self._document.antenna) is None:
            return
        look = self._look()
        draw_sketch(pen, antenna, look)
        for handle in self.handles():
            pen.circle(
                handle.on_page,
                5,
                look.colour if handle[:2] == self.chosen else pen.colours.background,
                pen.colours.text,
            )
            if self._wrong and handle.point == self._wrong[0]:
                pen.circle(handle.on_page, 9, outline=pen.colours.alert)
                pen.circle(handle.on_page, 10, outline=pen.colours.alert)
        if self._wrong and self._wrong[1]:
            pen.text("✖", self._wrong[1], colour=pen.colours.alert)
        if self.problem:
            strip = QRectF(0, pen.area.bottom() - 1.2 * pen.em, pen.area.width(), 1.2 * pen.em)
            pen.box(strip, pen.colours.background)
            pen.text(self.problem, (4, strip.center().y()), (0, 0.5), pen.colours.alert, strip.width() - 8)
