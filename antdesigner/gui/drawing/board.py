"""The set as it looks on a wooden board, with each wire going to a numbered screw."""

from PySide6.QtGui import QColor

from ...physics.receiver.circuits import EARTH
from ...report.sheet.board import PieceKind
from ...report.sheet.traps import clearance
from ...report.sheet.wiring import has_ground
from .board_layout import SCREW_RADIUS, BoardLayout, Placed, is_earthed
from .board_pieces import BRASS, DARK, WHITE, draw_piece, outlined
from .pen import BOTTOM_LEFT, BOTTOM_MIDDLE, TOP_MIDDLE, Pen, Point

_WOOD = QColor("#faf3e3")
_EARTH_WIRE = QColor("#1d7a35")
_WIRES = tuple(map(QColor, ("#0f6cbd", "#c62828", "#7a52c7", "#c26a00", "#00838f", "#c2418c")))
_WIRE_WIDTH = 2.2
_LARGEST_SCALE = 1.25


def board_scale(layout: BoardLayout, width: float) -> float:
    return min(width / layout.bounds.width(), _LARGEST_SCALE)


def draw_board(outer: Pen, layout: BoardLayout) -> None:
    scale = board_scale(layout, outer.area.width())
    painter = outer.painter
    painter.save()
    painter.translate(outer.area.center())
    painter.scale(scale, scale)
    painter.translate(-layout.bounds.center())
    pen = outer.within(layout.bounds)
    outlined(pen, layout.board, _WOOD, radius=6)
    _wires(pen, layout)
    _earth_wire(pen, layout)
    for placed in layout.placed:
        draw_piece(pen, layout, placed)
    _labels(pen, layout)
    for node, place in layout.screws.items():
        _screw(pen, place, layout.numbers[node])
    painter.restore()


def _colour(layout: BoardLayout, node: str) -> QColor:
    """The colour of the wires that go to a node's screw."""
    if node == EARTH:
        return _EARTH_WIRE
    index = layout.numbers[node] - 1
    return _WIRES[index % len(_WIRES)]


def _wires(pen: Pen, layout: BoardLayout) -> None:
    runs = layout.runs()
    for node in layout.numbers:
        own = [each.points for each in runs if each.node == node]
        # A margin of bare wood shows that a wire passes over another.
        for points in own:
            pen.line(points, _WOOD, 3 * _WIRE_WIDTH)
        for points in own:
            pen.line(points, _colour(layout, node), _WIRE_WIDTH)
    for placed in layout.placed:
        if placed.piece.kind is PieceKind.AERIAL:
            _antenna_lead(pen, layout, placed)


def _antenna_lead(pen: Pen, layout: BoardLayout, aerial: Placed) -> None:
    lead = aerial.piece.leads[0]
    x, y = aerial.ends[0]
    _off_the_board(pen, [(x, y), (x, y + 24)], "to the\nantenna", _colour(layout, lead.node))


def _off_the_board(pen: Pen, points: list[Point], label: str, colour: QColor) -> None:
    """A wire through the points, which then runs left to an arrow at the edge of the picture."""
    _, y = points[-1]
    arrowhead = [(2, y), (12, y - 5), (12, y + 5)]
    pen.line([*points, (10, y)], colour, _WIRE_WIDTH)
    pen.fill(arrowhead, colour)
    pen.text(label, (2, y - 7), BOTTOM_LEFT)


def _earth_wire(pen: Pen, layout: BoardLayout) -> None:
    left_end = layout.board.left() + 15, layout.earth_y
    right_end = layout.board.right() - 15, layout.earth_y
    pen.line([left_end, right_end], _EARTH_WIRE, 3)
    if has_ground(layout.radio):
        _off_the_board(pen, [left_end], "to the\nground", _EARTH_WIRE)
    for run in layout.runs():
        if run.node == EARTH:
            joint = run.points[-1]
            pen.circle(joint, 4, _EARTH_WIRE)
    for end in left_end, right_end:
        _screw(pen, end, layout.numbers[EARTH])


def _screw(pen: Pen, place: Point, number: int) -> None:
    pen.circle(place, SCREW_RADIUS + 1.5, fill=BRASS, outline=DARK)
    pen.circle(place, SCREW_RADIUS - 1, WHITE)
    pen.text(str(number), place)


def _labels(pen: Pen, layout: BoardLayout) -> None:
    """A piece's name is under the earth wire, or right under the piece if that lies on its side."""
    for placed in layout.placed:
        piece = placed.piece
        if piece.kind is PieceKind.AERIAL:
            continue
        x, middle = placed.middle
        if piece.kind is PieceKind.TRAP:
            advice = f"keep its coil {clearance(layout.imperial)}\nfrom any other"
            pen.text(advice, (x, layout.earth_y - 3), BOTTOM_MIDDLE)
        label = piece.label
        if piece.winding and piece.winding.is_second:
            label = label.replace(" ", "\n")
        is_lying = piece.kind in (PieceKind.DIODE, PieceKind.RESISTOR, PieceKind.CAPACITOR) and not is_earthed(piece)
        top = middle + 17 if is_lying else layout.earth_y + 8
        pen.text(label, (x, top), TOP_MIDDLE)
