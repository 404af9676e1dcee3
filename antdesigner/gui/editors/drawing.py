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
from ..drawing.antennas.sketch import draw_sketch, handles_of, outgrows
from ..drawing.antennas.wire_sketch import route_on_page
from ..drawing.pen import Pen, Point
from ..drawing.scale import Handle, Look
from ..theme import GAP, RADIUS, TIGHT, Colours, line_height, tip
from ..widgets.canvas import Canvas

_REACH = 14
_HELP = (
    "The antenna, to scale. Its surroundings are only a sketch. Drag a round handle to move it. "
    "By keys, Space picks a handle, the arrows move it, Insert adds a point to a wire, and Delete removes it."
)
_WRAPPED = Qt.TextFlag.TextWordWrap | Qt.AlignmentFlag.AlignVCenter
_ARROWS = {Qt.Key.Key_Left: (-1, 0), Qt.Key.Key_Right: (1, 0), Qt.Key.Key_Down: (0, -1), Qt.Key.Key_Up: (0, 1)}


class DrawingEditor(Canvas):
    """`problem` is why the last move was refused, and is shown on the drawing until the next.

    A wire is shown in one `view` at a time: "side" or "plan". `chosenChanged` also says that the view has changed.
    """

    chosenChanged = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__("Drawing of the antenna")
        self._document = document
        self.chosen: tuple[int, str] | None = None
        self.view = "side"
        self.problem = ""
        self._notice = ""
        self._wrong: tuple[int, Point | None] | None = None
        self._marked = ""
        self._is_table_in_use = False
        self._current: tuple[Antenna | None, Any] = None, None
        # While a drag lasts, the scale stays that of the antenna as it was, unless it outgrows the picture.
        self._fitted: Antenna | None = None
        # The pointer is read at the scale of the press throughout, or a new scale would feed the drag.
        self._held: Handle | None = None
        self._gesture = object()
        self._pressed_at = QPointF()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMouseTracking(True)
        self.setToolTip(tip(_HELP))
        self.setDrawing(self._draw)
        document.designChanged.connect(self._design_changed)

    def handles(self) -> list[Handle]:
        antenna = self._document.antenna
        return handles_of(QRectF(self.rect()), self._em(), antenna, self._look()) if antenna else []

    def set_view(self, view: str) -> None:
        """The chosen point stays so, if it can be moved in that view."""
        self.view = view
        self._wrong = self._wrong and (self._wrong[0], None)
        point = self.chosen[0] if self.chosen else None
        self._choose(next(((each.point, each.view) for each in self.handles() if each.point == point), None))

    def show_notice(self, text: str) -> None:
        """It stays on the drawing until an empty one is given."""
        if text != self._notice:
            self._notice = text
            self.update()

    def banner(self) -> QRectF | None:
        """The room that a refusal or a notice takes, at the end of the drawing away from the point in question."""
        if not self._message():
            return None
        room = QRectF(self.rect()).adjusted(TIGHT, TIGHT, -TIGHT, -TIGHT)
        needed = QFontMetricsF(self.font()).boundingRect(room.adjusted(GAP, 0, -GAP, 0), _WRAPPED, self._message())
        height = needed.height() + GAP
        wanted = self._wrong[1] if self._wrong else None
        is_in_the_way = wanted is not None and wanted[1] > room.center().y()
        return QRectF(room.left(), room.top() if is_in_the_way else room.bottom() - height, room.width(), height)

    def show_numbers(self, is_table_in_use: bool) -> None:
        """A path's points are numbered while their table is in use, and while one is chosen or refused."""
        if is_table_in_use != self._is_table_in_use:
            self._is_table_in_use = is_table_in_use
            self.update()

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
            number, view = self.chosen or (len(wire.route) - 1, self.view)
            if self._make(partial(with_point_after, wire, number), "Add a point"):
                self._choose((number + 1, view))

    def remove_point(self) -> None:
        if isinstance(wire := self._document.antenna, Wire) and self.chosen and self.chosen[0]:
            self._make(partial(without_point, wire, self.chosen[0]), "Remove a point")

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            handle = self._handle_near(event.position())
            self._choose(handle[:2] if handle else None)
            self._fitted = self._document.antenna if handle else None
            self._held = handle
            self._gesture = object()
            self._pressed_at = event.position()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        handle = self._held
        if handle is None:
            is_near = self._handle_near(event.position())
            self.setCursor(Qt.CursorShape.SizeAllCursor if is_near else Qt.CursorShape.ArrowCursor)
        elif handle[:2] == self.chosen and (event.position() - self._pressed_at).manhattanLength() > 2:
            self._pressed_at = QPointF(-99, -99)
            x, y = handle.frame.metres((event.position().x(), event.position().y()))
            # A wire that runs straight along stays so until it is pulled well aside.
            is_nearly_straight = handle.view == "plan" and abs(y) * handle.frame.scale < 6
            self._move(handle, (self._rounded(x, handle), 0.0 if is_nearly_straight else self._rounded(y, handle)))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._fitted = None
        self._held = None
        self._gesture = object()
        self.update()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """On the wire, adds a point there."""
        wire = self._document.antenna
        if not isinstance(wire, Wire) or self._handle_near(event.position()):
            return
        place = event.position().x(), event.position().y(), 0.0
        route = route_on_page(QRectF(self.rect()), self._em(), wire, self._look())
        legs = {number: ends for number, ends in enumerate(pairwise(route)) if ends[0] != ends[1]}
        apart = {number: distance_to_line(place, ((*start, 0.0), (*end, 0.0))) for number, (start, end) in legs.items()}
        if apart and min(apart.values()) < _REACH:
            self._choose((min(apart, key=apart.__getitem__), self.view))
            self.add_point()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = Qt.Key(event.key())
        handles = self.handles()
        handle = self._chosen_handle()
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
            self._choose(next((each[:2] for each in reversed(self.handles())), None))

    def _design_changed(self) -> None:
        self.problem = ""
        self._wrong = None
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
        self.problem = ""
        self._wrong = None
        self.update()
        return True

    def _em(self) -> float:
        return line_height(self.font())

    def _message(self) -> str:
        text = self.problem or self._notice
        return f"⚠ {text}" if text else ""

    def _look(self) -> Look:
        document = self._document
        colour = Colours.of(self).antenna(document.colour)
        antenna, current = self._current
        is_shaded = antenna == document.antenna and not document.plain
        look = Look(
            colour=colour,
            imperial=document.imperial,
            marked=self._marked,
            current=current if is_shaded else None,
            fitted=self._fitted,
            view=self.view,
            is_numbered=bool(self.chosen or self._wrong) or self._is_table_in_use,
        )
        if self._fitted and document.antenna and outgrows(QRectF(self.rect()), self._em(), document.antenna, look):
            return look._replace(fitted=None)
        return look

    def _draw(self, pen: Pen) -> None:
        if (antenna := self._document.antenna) is None:
            return
        banner = self.banner()
        look = self._look()._replace(covered=banner)
        draw_sketch(pen, antenna, look)
        for handle in self.handles():
            self._draw_handle(pen, handle, look)
        if self._wrong and self._wrong[1]:
            pen.text("✖", self._wrong[1], colour=pen.colours.alert)
        if banner:
            pen.rounded(banner, pen.colours.alert, RADIUS)
            pen.rounded(banner.adjusted(1, 1, -1, -1), pen.colours.background, RADIUS - 1)
            pen.painter.setPen(pen.colours.alert)
            pen.painter.drawText(banner.adjusted(GAP, 0, -GAP, 0), _WRAPPED, self._message())

    def _draw_handle(self, pen: Pen, handle: Handle, look: Look) -> None:
        """The chosen one is filled, and has a ring while the keys would move it."""
        pen.circle(handle.on_page, 6.5, look.colour)
        if (handle.point, handle.view) != self.chosen:
            pen.circle(handle.on_page, 4.5, pen.colours.background)
        elif self.hasFocus():
            pen.circle(handle.on_page, 8.5, outline=pen.colours.text)
        if self._wrong and handle.point == self._wrong[0]:
            pen.circle(handle.on_page, 9, outline=pen.colours.alert)
            pen.circle(handle.on_page, 10, outline=pen.colours.alert)
