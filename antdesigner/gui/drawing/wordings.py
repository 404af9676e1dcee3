"""Text in a strip of its own: in another size, and in the longest wording that fits."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor

from ..theme import sized
from .pen import Pen, Point


@contextmanager
def lettered(pen: Pen, size: float = 1.0, bold: bool = False) -> Iterator[Pen]:
    """A pen for the same area, with type of that size against its own."""
    pen.painter.save()
    pen.painter.setFont(sized(pen.painter.font(), size, bold))
    try:
        yield Pen(pen.painter, pen.area, pen.colours)
    finally:
        pen.painter.restore()


def draw_wording(pen: Pen, wordings: Sequence[str], anchor: Point, colour: QColor | None = None) -> QRectF:
    """The first wording that fits the pen's area, at the side of it that `anchor` names."""
    area = pen.area
    fitting = (each for each in wordings if pen.metrics.horizontalAdvance(each) < area.width() - 1)
    text = next(fitting, wordings[-1])
    at = area.left() + anchor[0] * area.width(), area.top() + anchor[1] * area.height()
    return pen.text(text, at, anchor, colour, room=area.width())
