"""A painter with a place to draw in, and the few strokes that every drawing needs."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPainterPath, QPen, QTransform

from ..theme import Colours, line_height, sized

Point = tuple[float, float]


class Anchor(NamedTuple):
    """A point of a box, in shares of its width and its height from its top left corner."""

    across: float
    down: float

    def point_in(self, box: QRectF) -> Point:
        return box.left() + self.across * box.width(), box.top() + self.down * box.height()


TOP_LEFT = Anchor(0, 0)
TOP_MIDDLE = Anchor(0.5, 0)
TOP_RIGHT = Anchor(1, 0)
MIDDLE_LEFT = Anchor(0, 0.5)
CENTRE = Anchor(0.5, 0.5)
MIDDLE_RIGHT = Anchor(1, 0.5)
BOTTOM_LEFT = Anchor(0, 1)
BOTTOM_MIDDLE = Anchor(0.5, 1)
BOTTOM_RIGHT = Anchor(1, 1)
# In pixels: more room than any text needs.
_AMPLE_ROOM = 1e4


class _Export(NamedTuple):
    """`smallest` is the least scale that a label may shrink to. `cut` collects the labels that still do not fit."""

    smallest: float
    cut: list[str]


_export: ContextVar[_Export | None] = ContextVar("export", default=None)


@contextmanager
def whole_labels(smallest: float = 0.7) -> Iterator[list[str]]:
    """For an export, which has no tooltips: a label shrinks to fit its room, down to `smallest` times its size.

    It yields a list, which collects the labels that are cut short even so, or are wider than the pen's whole area.
    """
    export = _Export(smallest, [])
    token = _export.set(export)
    try:
        yield export.cut
    finally:
        _export.reset(token)


def translucent(colour: QColor, opacity: float) -> QColor:
    copy = QColor(colour)
    copy.setAlphaF(opacity)
    return copy


def xy(point: QPointF) -> Point:
    return point.x(), point.y()


def midpoint(start: Point, end: Point) -> Point:
    start_x, start_y = start
    end_x, end_y = end
    return (start_x + end_x) / 2, (start_y + end_y) / 2


def _alignment_at(anchor: Anchor) -> Qt.AlignmentFlag:
    if anchor.across == 0:
        return Qt.AlignmentFlag.AlignLeft
    if anchor.across == 1:
        return Qt.AlignmentFlag.AlignRight
    return Qt.AlignmentFlag.AlignHCenter


class Pen:
    """`em` is the height of a line of text, which is the unit for whatever should grow with the type."""

    def __init__(self, painter: QPainter, area: QRectF, colours: Colours) -> None:
        self.painter = painter
        self.area = area
        self.colours = colours
        self.metrics = QFontMetricsF(painter.font())
        self.em = line_height(painter.font())
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)

    def within(self, area: QRectF) -> "Pen":
        """A pen for another area of the same painter."""
        return Pen(self.painter, area, self.colours)

    @contextmanager
    def magnified(self, scale: float) -> Iterator["Pen"]:
        """A pen for the same room, whose strokes and letters are all `scale` times as large."""
        area = QRectF(self.area.topLeft() / scale, self.area.size() / scale)
        self.painter.save()
        self.painter.scale(scale, scale)
        try:
            yield self.within(area)
        finally:
            self.painter.restore()

    @contextmanager
    def lettered(self, size: float = 1.0, *, bold: bool = False) -> Iterator["Pen"]:
        """A pen for the same area, whose letters are `size` times as large."""
        self.painter.save()
        self.painter.setFont(sized(self.painter.font(), size, bold=bold))
        try:
            yield self.within(self.area)
        finally:
            self.painter.restore()

    def line(self, points: Iterable[Point], colour: QColor | None = None, width: float = 1.0) -> None:
        self.painter.setPen(QPen(colour or self.colours.text, width))
        self.painter.drawPolyline([QPointF(*point) for point in points])

    def stroke(self, points: Iterable[Point], colour: QColor, width: float) -> None:
        """A line with round ends and corners."""
        self.painter.setPen(QPen(colour, width, c=Qt.PenCapStyle.RoundCap, j=Qt.PenJoinStyle.RoundJoin))
        self.painter.drawPolyline([QPointF(*point) for point in points])

    def band(self, points: Iterable[Point], colour: QColor, width: float) -> None:
        """A line that stops dead at its ends, however wide it is."""
        self.painter.setPen(QPen(colour, width, c=Qt.PenCapStyle.FlatCap))
        self.painter.drawPolyline([QPointF(*point) for point in points])

    def dashes(self, points: Iterable[Point], colour: QColor, width: float) -> None:
        self.painter.setPen(QPen(colour, width, Qt.PenStyle.DashLine, Qt.PenCapStyle.FlatCap))
        self.painter.drawPolyline([QPointF(*point) for point in points])

    def shape(self, path: QPainterPath, origin: Point, size: float, fill: QColor, outline: QColor) -> None:
        """The path's (0, 0) goes at `origin`, and its unit is `size` long."""
        # Qt strokes a hairline many times faster than any other.
        hairline = QPen(outline, 0)
        self.painter.setPen(hairline)
        self.painter.setBrush(fill)
        x, y = origin
        to_the_page = QTransform(size, 0, 0, size, x, y)
        self.painter.drawPath(to_the_page.map(path))

    def fill(self, points: Iterable[Point], colour: QColor) -> None:
        self.painter.setPen(Qt.PenStyle.NoPen)
        self.painter.setBrush(colour)
        self.painter.drawPolygon([QPointF(*point) for point in points])

    def box(self, rectangle: QRectF, colour: QColor, outline: bool = False) -> None:
        self.painter.setPen(QPen(self.colours.text, 1) if outline else QPen(Qt.PenStyle.NoPen))
        self.painter.setBrush(colour)
        self.painter.drawRect(rectangle)

    def rounded(self, rectangle: QRectF, colour: QColor, radius: float) -> None:
        self.painter.setPen(Qt.PenStyle.NoPen)
        self.painter.setBrush(colour)
        self.painter.drawRoundedRect(rectangle, radius, radius)

    def circle(self, centre: Point, radius: float, fill: QColor | None = None, outline: QColor | None = None) -> None:
        self.painter.setPen(QPen(outline, 1) if outline else QPen(Qt.PenStyle.NoPen))
        self.painter.setBrush(fill or Qt.BrushStyle.NoBrush)
        self.painter.drawEllipse(QPointF(*centre), radius, radius)

    def text(
        self, text: str, at: Point, anchor: Anchor = CENTRE, colour: QColor | None = None, room: float = _AMPLE_ROOM
    ) -> QRectF:
        """Write the text with its `anchor` at `at`, as far as the area allows, and return the box that it takes.

        A line that is wider than `room` is cut short, or shrunk in an export.
        """
        if export := _export.get():
            width = self.width_of(text)
            is_too_wide = width > room > 0
            if is_too_wide and room / width >= export.smallest:
                return self._shrunk(text, at, anchor, colour, scale=room / width)
            if is_too_wide or width > self.area.width():
                export.cut.append(text)
        lines = [self.metrics.elidedText(line, Qt.TextElideMode.ElideRight, room) for line in text.split("\n")]
        box = self.room_for("\n".join(lines), at, anchor)
        self.painter.setPen(colour or self.colours.text)
        alignment = _alignment_at(anchor) | Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextDontClip
        for number, line in enumerate(lines):
            row = QRectF(box.left(), box.top() + number * self.em, box.width(), self.em)
            self.painter.drawText(row, alignment, line)
        return box

    def wording(self, wordings: Sequence[str], anchor: Anchor, colour: QColor | None = None) -> QRectF:
        """Write the first wording that fits the area, or else the last, at the side that `anchor` names."""
        room = self.area.width()
        fitting = (text for text in wordings if self.metrics.horizontalAdvance(text) < room - 1)
        text = next(fitting, wordings[-1])
        return self.text(text, anchor.point_in(self.area), anchor, colour, room=room)

    def width_of(self, text: str) -> float:
        """The width of its longest line."""
        return max(map(self.metrics.horizontalAdvance, text.split("\n")))

    def room_for(self, text: str, at: Point, anchor: Anchor) -> QRectF:
        """The box that the text would take with its `anchor` at `at`, moved to lie inside the area."""
        x, y = at
        width = self.width_of(text) + 1
        height = self.em * (text.count("\n") + 1)
        left = min(x - anchor.across * width, self.area.right() - width - 1)
        left = max(left, self.area.left() + 1)
        top = min(y - anchor.down * height, self.area.bottom() - height)
        top = max(top, self.area.top())
        return QRectF(left, top, width, height)

    def _shrunk(self, text: str, at: Point, anchor: Anchor, colour: QColor | None, scale: float) -> QRectF:
        x, y = at
        with self.magnified(scale) as smaller:
            box = smaller.text(text, (x / scale, y / scale), anchor, colour)
        return QRectF(box.topLeft() * scale, box.size() * scale)
