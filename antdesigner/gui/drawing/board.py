"""The set as it looks on a wooden board, with each wire going to a numbered screw."""

from PySide6.QtGui import QColor

from ...physics.receiver.circuits import EARTH
from ...report.sheet.board import Kind
from ...report.sheet.traps import clearance
from ...report.sheet.wiring import has_ground
from .board_layout import SCREW_RADIUS, BoardLayout
from .board_pieces import DARK, WHITE, draw_piece, rounded
from .pen import Pen, Point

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
    pen = Pen(painter, layout.bounds, outer.colours)
    rounded(pen, layout.board, _WOOD, 6)
    _wires(pen, layout)
    _earth_wire(pen, layout)
    for placed in layout.placed:
        draw_piece(pen, layout, placed)
    _labels(pen, layout)
    for node, place in layout.screws.items():
        _screw(pen, place, layout.numbers[node])
    painter.restore()


def _colour(layout: BoardLayout, node: str) -> QColor:
    return _EARTH_WIRE if node == EARTH else _WIRES[(layout.numbers[node] - 1) % len(_WIRES)]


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
        if placed.piece.kind is Kind.AERIAL:
            x, y = placed.ends[0]
            _off_the_board(pen, [(x, y), (x, y + 24)], "to the\nantenna", _colour(layout, placed.piece.leads[0].node))


def _off_the_board(pen: Pen, points: list[Point], label: str, colour: QColor) -> None:
    _, y = points[-1]
    pen.line([*points, (10, y)], colour, _WIRE_WIDTH)
    pen.fill([(2, y), (12, y - 5), (12, y + 5)], colour)
    pen.text(label, (2, y - 7), (0, 1))


def _earth_wire(pen: Pen, layout: BoardLayout) -> None:
    y = layout.earth_y
    ends = [(layout.board.left() + 15, y), (layout.board.right() - 15, y)]
    pen.line(ends, _EARTH_WIRE, 3)
    if has_ground(layout.radio):
        _off_the_board(pen, ends[:1], "to the\nground", _EARTH_WIRE)
    for run in layout.runs():
        if run.node == EARTH:
            pen.circle(run.points[-1], 4, _EARTH_WIRE)
    for end in ends:
        _screw(pen, end, layout.numbers[EARTH])


def _screw(pen: Pen, place: Point, number: int) -> None:
    pen.circle(place, SCREW_RADIUS + 1.5, QColor("#d9b53a"), DARK)
    pen.circle(place, SCREW_RADIUS - 1, WHITE)
    pen.text(str(number), place)


def _labels(pen: Pen, layout: BoardLayout) -> None:
    """A piece's name is under the earth wire, or right under the piece if that lies on its side."""
    for piece, slot, _ in layout.placed:
        if piece.kind is Kind.AERIAL:
            continue
        label = piece.label.replace(" ", "\n") if piece.winding and piece.winding.is_second else piece.label
        y = layout.earth_y + 8
        is_earthed = any(lead.node == EARTH for lead in piece.leads)
        if not is_earthed and piece.kind in (Kind.DIODE, Kind.RESISTOR, Kind.CAPACITOR):
            y = slot.center().y() + 17
        elif piece.kind is Kind.TRAP:
            room = f"keep its coil {clearance(layout.imperial)}\nfrom any other"
            pen.text(room, (slot.center().x(), layout.earth_y - 3), (0.5, 1))
        pen.text(label, (slot.center().x(), y), (0.5, 0))
