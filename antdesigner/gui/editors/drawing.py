"""The drawing of the chosen antenna, in which its points are dragged, or moved by keys."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from itertools import pairwise
from typing import NamedTuple, TypeVar

from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QFocusEvent, QFontMetricsF, QKeyEvent, QMouseEvent

from ...design.antennas.antenna import Antenna
from ...design.antennas.reshaping import dragged, with_point_after, without_point
from ...design.antennas.route import PointError, distance_to_line
from ...design.antennas.wire import Wire
from ...design.errors import InputError
from ...design.inputs.record import KeyPath
from ...design.inputs.units import FOOT, INCH
from ...physics.constants import Array
from ..document import Document
from ..drawing.antennas import draw_sketch, handles_of, outgrows
from ..drawing.antennas.wire_sketch import route_on_page
from ..drawing.pen import Pen, Point
from ..drawing.scale import Handle, Look
from ..theme import GAP, RADIUS, TIGHT, Colours, line_height, tip
from ..widgets.canvas import Canvas

# In pixels: how near a press must be to a handle or to the wire,
_REACH = 14
# how far the pointer must go before a press is a drag,
_LEAST_DRAG = 2
# and how far aside a wire that runs straight along must be pulled before it bends.
_LEAST_BEND = 6
_STEPS_WITH_SHIFT = 10
# Metres are rounded to this many places, which rids a sum of steps of its floating-point dust.
_DECIMALS = 6
# The number of a wire's first point, which is at the set and cannot be removed.
_AT_THE_SET = 0
_HELP = (
    "The antenna, to scale. Its surroundings are only a sketch. Drag a round handle to move it. "
    "By keys, Space picks a handle, the arrows move it, Insert adds a point to a wire, and Delete removes it."
)
Target = TypeVar("Target")
_WRAPPED = Qt.TextFlag.TextWordWrap | Qt.AlignmentFlag.AlignVCenter
_ARROWS = {Qt.Key.Key_Left: (-1, 0), Qt.Key.Key_Right: (1, 0), Qt.Key.Key_Down: (0, -1), Qt.Key.Key_Up: (0, 1)}


class ChosenHandle(NamedTuple):
    """Which handle is chosen. Unlike the handle itself, this stays the same while the point is moved."""

    point: int
    view: str

    @classmethod
    def of(cls, handle: Handle) -> "ChosenHandle":
        return cls(handle.point, handle.view)


class Current(NamedTuple):
    """The current along an antenna. Each of the `runs` is some points, and the size of the current along them."""

    antenna: Antenna
    runs: Sequence[tuple[Array, Array]]


class _Refused(NamedTuple):
    """The point that a refusal is about, if it names one, and where on the page that was wanted."""

    point: int | None
    wanted_at: Point | None


class DrawingEditor(Canvas):
    """`problem` is why the last move was refused, and is shown on the drawing until the next.

    A wire is shown in one `view` at a time: "side" or "plan". `chosenChanged` also says that the view has changed.
    """

    chosenChanged = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__("Drawing of the antenna")
        self._document = document
        self.chosen: ChosenHandle | None = None
        self.view = "side"
        self.problem = ""
        self._notice = ""
        self._refused: _Refused | None = None
        self._marked = ""
        self._is_table_in_use = False
        self._current: Current | None = None
        # While a drag lasts, the scale stays that of the antenna as it was, unless it outgrows the picture.
        self._fitted: Antenna | None = None
        # The pointer is read at the scale of the press throughout, or a new scale would feed the drag.
        self._held: Handle | None = None
        self._gesture = object()
        # It is None once the press has become a drag.
        self._pressed_at: QPointF | None = None
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMouseTracking(True)
        self.setToolTip(tip(_HELP))
        self.setDrawing(self._draw)
        document.designChanged.connect(self._design_changed)

    @property
    def can_remove_point(self) -> bool:
        return self.chosen is not None and self.chosen.point != _AT_THE_SET

    def handles(self) -> list[Handle]:
        antenna = self._document.antenna
        if antenna is None:
            return []
        return handles_of(QRectF(self.rect()), self._em(), antenna, self._look())

    def set_view(self, view: str) -> None:
        """The chosen point stays chosen, if it can be moved in that view."""
        self.view = view
        if self._refused:
            self._refused = self._refused._replace(wanted_at=None)
        point = self.chosen.point if self.chosen else None
        its_handles = [handle for handle in self.handles() if handle.point == point]
        self._choose(ChosenHandle.of(its_handles[0]) if its_handles else None)

    def show_notice(self, text: str) -> None:
        """The notice stays on the drawing until an empty one is given."""
        if text != self._notice:
            self._notice = text
            self.update()

    def banner(self) -> QRectF | None:
        """The room that a refusal or a notice takes, at the end of the drawing away from the point in question."""
        if not self._message():
            return None
        room = QRectF(self.rect()).adjusted(TIGHT, TIGHT, -TIGHT, -TIGHT)
        room_for_text = room.adjusted(GAP, 0, -GAP, 0)
        needed = QFontMetricsF(self.font()).boundingRect(room_for_text, _WRAPPED, self._message())
        height = needed.height() + GAP
        top = room.bottom() - height
        if self._refused and self._refused.wanted_at:
            _, y = self._refused.wanted_at
            if y > room.center().y():
                top = room.top()
        return QRectF(room.left(), top, room.width(), height)

    def show_numbers(self, is_table_in_use: bool) -> None:
        """A path's points are numbered while their table is in use, and while one is chosen or refused."""
        if is_table_in_use != self._is_table_in_use:
            self._is_table_in_use = is_table_in_use
            self.update()

    def show_current(self, current: Current) -> None:
        self._current = current
        self.update()

    def mark(self, path: KeyPath) -> None:
        """Pick out the dimension of the input at that path, which is being edited."""
        self._marked = path[0]
        self.update()

    def refuse(self, refusal: InputError, place: Point | None = None) -> None:
        """Show why an edit was refused. `place` is where on the page the point was wanted."""
        _, _, after_the_key = str(refusal).partition(": ")
        reason = after_the_key or str(refusal)
        self.problem = reason[0].upper() + reason[1:]
        point = refusal.point if isinstance(refusal, PointError) else None
        self._refused = _Refused(point, wanted_at=place)
        self.update()

    def add_point(self) -> None:
        """Add a point to the wire, after the chosen one or else at the end, and choose it."""
        wire = self._document.antenna
        if not isinstance(wire, Wire):
            return
        last = ChosenHandle(len(wire.route) - 1, self.view)
        after = self.chosen or last
        if self._try_edit(partial(with_point_after, wire, after.point), "Add a point"):
            self._choose(ChosenHandle(after.point + 1, after.view))

    def remove_point(self) -> None:
        wire = self._document.antenna
        if isinstance(wire, Wire) and self.chosen and self.can_remove_point:
            self._try_edit(partial(without_point, wire, self.chosen.point), "Remove a point")

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            handle = self._handle_near(event.position())
            self._choose(ChosenHandle.of(handle) if handle else None)
            self._fitted = self._document.antenna if handle else None
            self._held = handle
            self._gesture = object()
            self._pressed_at = event.position()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        position = event.position()
        if self._held is None:
            is_near = self._handle_near(position) is not None
            self.setCursor(Qt.CursorShape.SizeAllCursor if is_near else Qt.CursorShape.ArrowCursor)
            return
        is_a_drag = self._pressed_at is None or (position - self._pressed_at).manhattanLength() > _LEAST_DRAG
        if is_a_drag and ChosenHandle.of(self._held) == self.chosen:
            self._pressed_at = None
            self._drag(self._held, position)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._fitted = None
        self._held = None
        self._gesture = object()
        self.update()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """A double click on the wire adds a point to that leg of it."""
        wire = self._document.antenna
        if not isinstance(wire, Wire) or self._handle_near(event.position()):
            return
        leg = self._leg_near(wire, event.position())
        if leg is not None:
            self._choose(ChosenHandle(leg, self.view))
            self.add_point()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = Qt.Key(event.key())
        handles = self.handles()
        handle = self._chosen_handle()
        if key == Qt.Key.Key_Space and handles:
            following = (handles.index(handle) + 1) % len(handles) if handle else 0
            self._choose(ChosenHandle.of(handles[following]))
        elif key in _ARROWS and handle:
            self._nudge(handle, event)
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
            handles = self.handles()
            self._choose(ChosenHandle.of(handles[-1]) if handles else None)

    def _design_changed(self) -> None:
        self.problem = ""
        self._refused = None
        if self.chosen and not self._chosen_handle():
            self._choose(None)
        self.update()

    def _choose(self, chosen: ChosenHandle | None) -> None:
        self.chosen = chosen
        self.chosenChanged.emit()
        self.update()

    def _chosen_handle(self) -> Handle | None:
        return next((handle for handle in self.handles() if ChosenHandle.of(handle) == self.chosen), None)

    def _handle_near(self, position: QPointF) -> Handle | None:
        """The nearest handle, if it is within reach. Of two in one place, the one that is drawn on top."""
        pointer = position.x(), position.y()
        distances = {handle: math.dist(handle.on_page, pointer) for handle in reversed(self.handles())}
        return _nearest_within_reach(distances)

    def _leg_near(self, wire: Wire, position: QPointF) -> int | None:
        """The number of the point that starts the nearest leg of the wire, if that leg is within reach."""
        pointer = position.x(), position.y(), 0.0
        route = route_on_page(QRectF(self.rect()), self._em(), wire, self._look())
        distances = {}
        for number, (start, end) in enumerate(pairwise(route)):
            if start != end:
                leg = (*start, 0.0), (*end, 0.0)
                distances[number] = distance_to_line(pointer, leg)
        return _nearest_within_reach(distances)

    def _step(self, handle: Handle) -> float:
        """The metres that a handle moves by, which are a round length in the user's units. A loop's are finer."""
        if handle.view == "front":
            return float(INCH) / 2 if self._document.imperial else 0.005
        return float(FOOT) / 2 if self._document.imperial else 0.1

    def _rounded(self, length: float, handle: Handle) -> float:
        step = self._step(handle)
        whole_steps = round(length / step)
        return round(whole_steps * step, _DECIMALS)

    def _drag(self, handle: Handle, position: QPointF) -> None:
        x, y = handle.frame.metres((position.x(), position.y()))
        is_nearly_straight = handle.view == "plan" and abs(y) * handle.frame.scale < _LEAST_BEND
        x = self._rounded(x, handle)
        y = 0.0 if is_nearly_straight else self._rounded(y, handle)
        self._move(handle, (x, y))

    def _nudge(self, handle: Handle, event: QKeyEvent) -> None:
        """Move a handle by an arrow key. A key that is held down makes one step of the history."""
        step = self._step(handle)
        if event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            step *= _STEPS_WITH_SHIFT
        rightward, upward = _ARROWS[Qt.Key(event.key())]
        x, y = handle.place
        x = round(x + step * rightward, _DECIMALS)
        y = round(y + step * upward, _DECIMALS)
        if not event.isAutoRepeat():
            self._gesture = object()
        self._move(handle, (x, y))

    def _move(self, handle: Handle, place: Point) -> None:
        if antenna := self._document.antenna:
            change = partial(dragged, antenna, handle.point, handle.view, place)
            self._try_edit(change, "Move a point", gesture=self._gesture, place=handle.frame.at(*place))

    def _try_edit(
        self, change: Callable[[], Antenna], what: str, gesture: object = None, place: Point | None = None
    ) -> bool:
        """Put the antenna that `change` makes into the design. If it is refused, show why and return False."""
        try:
            self._document.edit_antenna(change(), what, gesture)
        except InputError as refusal:
            self.refuse(refusal, place)
            return False
        self.problem = ""
        self._refused = None
        self.update()
        return True

    def _em(self) -> float:
        """The height of a line of text, in pixels, which the sketch is measured in."""
        return line_height(self.font())

    def _message(self) -> str:
        text = self.problem or self._notice
        return f"⚠ {text}" if text else ""

    def _look(self) -> Look:
        """How the sketch is to be drawn now. The current is shaded only if it is for this very antenna."""
        document = self._document
        colour = Colours.of(self).antenna(document.colour)
        runs = None
        if self._current and self._current.antenna == document.antenna and not document.plain:
            runs = self._current.runs
        look = Look(
            colour=colour,
            imperial=document.imperial,
            marked=self._marked,
            current=runs,
            fitted=self._fitted,
            view=self.view,
            is_numbered=bool(self.chosen or self._refused) or self._is_table_in_use,
        )
        if self._fitted and document.antenna and outgrows(QRectF(self.rect()), self._em(), document.antenna, look):
            return look._replace(fitted=None)
        return look

    def _draw(self, pen: Pen) -> None:
        antenna = self._document.antenna
        if antenna is None:
            return
        banner = self.banner()
        look = self._look()._replace(covered=banner)
        draw_sketch(pen, antenna, look)
        for handle in self.handles():
            self._draw_handle(pen, handle, look)
        if self._refused and self._refused.wanted_at:
            pen.text("✖", self._refused.wanted_at, colour=pen.colours.alert)
        if banner:
            pen.rounded(banner, pen.colours.alert, RADIUS)
            pen.rounded(banner.adjusted(1, 1, -1, -1), pen.colours.background, RADIUS - 1)
            pen.painter.setPen(pen.colours.alert)
            pen.painter.drawText(banner.adjusted(GAP, 0, -GAP, 0), _WRAPPED, self._message())

    def _draw_handle(self, pen: Pen, handle: Handle, look: Look) -> None:
        """The chosen handle is filled, and has a ring while the keys would move it. A refused one has a red ring."""
        pen.circle(handle.on_page, 6.5, look.colour)
        if ChosenHandle.of(handle) != self.chosen:
            pen.circle(handle.on_page, 4.5, pen.colours.background)
        elif self.hasFocus():
            pen.circle(handle.on_page, 8.5, outline=pen.colours.text)
        if self._refused and handle.point == self._refused.point:
            pen.circle(handle.on_page, 9, outline=pen.colours.alert)
            pen.circle(handle.on_page, 10, outline=pen.colours.alert)


def _nearest_within_reach(distances: dict[Target, float]) -> Target | None:
    """The key with the least distance in pixels, if that is near enough. Of equal ones, the first."""
    if not distances:
        return None
    nearest = min(distances, key=distances.__getitem__)
    return nearest if distances[nearest] < _REACH else None
