"""The pictures show what the words say."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QRectF
from PySide6.QtGui import QImage, QPainter

from antdesigner.design.named_sets import named_set
from antdesigner.gui.drawing.board_layout import BoardLayout
from antdesigner.gui.drawing.board_pieces import COPPER, draw_piece
from antdesigner.gui.drawing.pen import Pen
from antdesigner.gui.drawing.winding import draw_winding
from antdesigner.gui.theme import PAPER
from antdesigner.report.sheet.board import PieceKind
from antdesigner.report.sheet.traps import traps_to_buy
from tests.sheets import TAPPED, WIRE, radio_of, with_set


class Recorder(Pen):
    def __init__(self, painter):
        super().__init__(painter, QRectF(0, 0, 700, 210), PAPER)
        self.texts = {}
        self.boxes = []
        self.turns = []

    def text(self, text, *arguments):
        self.texts[text] = super().text(text, *arguments)

    def box(self, rectangle, *arguments):
        self.boxes.append(rectangle)

    def line(self, points, colour=None, width=1.0):
        if colour == COPPER:
            self.turns.append(points)


@pytest.fixture
def pen(qapp):
    image = QImage(700, 210, QImage.Format.Format_RGB32)
    painter = QPainter(image)
    yield Recorder(painter)
    painter.end()


def test_traps_have_their_fixed_capacitors_and_lie_at_right_angles(pen):
    radio = radio_of(with_set(WIRE, replace(TAPPED, trap_1=630e3, trap_2=1116e3)))
    layout = BoardLayout(radio)
    first, second = (each for each in layout.placed if each.piece.kind is PieceKind.TRAP)
    draw_piece(pen, layout, first)
    assert pen.texts and all(f"marked {code}" in traps_to_buy(radio.receiver, False)[0] for code in pen.texts)
    # The tuning coil's turns run up the picture, and these across it. A coil on end shows none.
    assert pen.turns and all(start[1] == end[1] for start, end in pen.turns)
    pen.turns.clear()
    draw_piece(pen, layout, second)
    assert pen.turns == []


def test_the_whole_rod_is_drawn(pen):
    radio = radio_of(with_set(WIRE, named_set("ferrite-kit")))
    draw_winding(pen, radio.receiver, radio.tuned)
    (rod,) = pen.boxes
    # It is drawn as thick as its turns, which is 10.75 mm.
    assert rod.width() / rod.height() == pytest.approx(80 / 10.75, rel=0.02)


@pytest.mark.parametrize("name", ["double-tuned", "ferrite-kit"])
def test_two_windings_labels_stand_well_apart(pen, name):
    radio = radio_of(with_set(WIRE, replace(named_set(name), gap=0.001)))
    draw_winding(pen, radio.receiver, radio.tuned)
    first, second = sorted((place for text, place in pen.texts.items() if "turns" in text), key=QRectF.left)
    assert second.left() - first.right() > 1.8 * pen.em
