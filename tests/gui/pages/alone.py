"""A page without the window, and a record of what its drawings say."""

from contextlib import contextmanager
from itertools import combinations
from typing import NamedTuple
from unittest.mock import patch

from PySide6.QtCore import QRectF
from PySide6.QtWidgets import QLineEdit

from antdesigner.gui.drawing.pen import CENTRE, Pen
from antdesigner.gui.jobs import stop_all
from antdesigner.gui.widgets.layout import STRETCH, column, holding, row
from tests.gui.driving import settle


@contextmanager
def on_a_card(page, width=630, height=200):
    """Its controls are above it, after a box that stands for the side panel."""
    side = QLineEdit()
    card = holding(column(row(side, STRETCH, *page.controls), page))
    card.side = side
    page.setFixedSize(width, height)
    card.show()
    card.activateWindow()
    settle()
    try:
        yield card
    finally:
        stop_all()
        card.close()
        card.deleteLater()


class Label(NamedTuple):
    text: str
    place: QRectF
    is_cut: bool


def labels_on(canvas):
    """Each has its place in the canvas's own pixels."""
    labels = []
    write = Pen.text

    def record(pen, text, at, anchor=CENTRE, colour=None, room=1e4):
        place = write(pen, text, at, anchor, colour, room)
        widest = max(pen.metrics.horizontalAdvance(line) for line in text.split("\n"))
        labels.append(Label(text, pen.painter.transform().mapRect(place), widest > room or "…" in text))
        return place

    with patch.object(Pen, "text", record):
        canvas.grab()
    return [each for each in labels if each.text]


def flaws_on(canvas):
    """The labels that are cut, lie outside the canvas, or lie on one another."""
    labels = labels_on(canvas)
    whole = QRectF(canvas.rect()).adjusted(-1, -1, 1, 1)
    flaws = [each.text for each in labels if each.is_cut or not whole.contains(each.place)]
    for first, second in combinations(labels, 2):
        if first.place.adjusted(1, 1, -1, -1).intersects(second.place):
            flaws.append(f"{first.text} / {second.text}")
    return flaws
