"""A painter with a place to draw in, and the few strokes that every drawing needs."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPainterPath, QPen, QTransform

from ..theme import Colours, line_height

Point = tuple[float, float]


class _Export(NamedTuple):
    smallest: float
    cut: list[str]


_export: ContextVar[_Export | None] = ContextVar("export", default=None)


@contextmanager
def whole_labels(smallest: float = 0.7) -> Iterator[list[str]]:
    """For an export, which has no tooltips: a label shrinks to fit its room, down to that share of its size.

    One that must be cut short even so, or is wider than the pen's whole area, is added, whole, to the list that this
    gives.
    """
    export = _Export(smallest, [])
    token = _export.set(export)
    try:
        yield export.cut
    finally:
        _export.reset(token)


def translucent(colour: QColor, opacity: float) -> QColor:
    made = QColor(colour)
    made.setAlphaF(opacity)
    return made


class Pen:
    def __init__(self, painter: QPainter, area: QRectF, colours: Colours) -> None:
        self.painter = painter
        self.area = area
        self.colours = colours
        self.metrics = QFontMetricsF(painter.font())
        self.em = line_height(painter.font())
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)

    @contextmanager
    def magnified(self, scale: float) -> Iterator["Pen"]:
        """A pen for the same room, whose strokes and letters are all `scale` times as large."""
        self.painter.save()
        self.painter.scale(scale, scale)
        try:
            yield Pen(self.painter, QRectF(self.area.topLeft() / scale, self.area.size() / scale), self.colours)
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
        self.painter.drawPath(QTransform(size, 0, 0, size, *origin).map(path))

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
        self, text: str, at: Point, anchor: Point = (0.5, 0.5), colour: QColor | None = None, room: float = 1e4
    ) -> QRectF:
        """The text's `anchor`, from (0, 0) at its top left to (1, 1), goes at `at`, as far as the area allows."""
        widest = max(map(self.metrics.horizontalAdvance, text.split("\n")))
        if widest > room > 0 and (export := _export.get()):
            if room / widest >= export.smallest:
                return self._shrunk(text, at, anchor, colour, room / widest)
            export.cut.append(text)
        elif widest > self.area.width() and (export := _export.get()):
            export.cut.append(text)
        text = "\n".join(self.metrics.elidedText(line, Qt.TextElideMode.ElideRight, room) for line in text.split("\n"))
        sides: dict[float, Qt.AlignmentFlag] = {0: Qt.AlignmentFlag.AlignLeft, 1: Qt.AlignmentFlag.AlignRight}
        place = self.room_for(text, at, anchor)
        self.painter.setPen(colour or self.colours.text)
        side = sides.get(anchor[0], Qt.AlignmentFlag.AlignHCenter)
        alignment = side | Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextDontClip
        for number, line in enumerate(text.split("\n")):
            row = QRectF(place.left(), place.top() + number * self.em, place.width(), self.em)
            self.painter.drawText(row, alignment, line)
        return place

    def _shrunk(self, text: str, at: Point, anchor: Point, colour: QColor | None, scale: float) -> QRectF:
        with self.magnified(scale) as smaller:
            place = smaller.text(text, (at[0] / scale, at[1] / scale), anchor, colour)
        return QRectF(place.topLeft() * scale, place.size() * scale)

    def room_for(self, text: str, at: Point, anchor: Point) -> QRectF:
        lines = text.split("\n")
        width = max(map(self.metrics.horizontalAdvance, lines)) + 1
        height = self.em * len(lines)
        left = max(min(at[0] - anchor[0] * width, self.area.right() - width - 1), self.area.left() + 1)
        top = max(min(at[1] - anchor[1] * height, self.area.bottom() - height), self.area.top())
        return QRectF(left, top, width, height)
