"""Where the pieces, the screws and the wires lie in the picture of the board. Sizes are in pixels."""

from itertools import pairwise
from statistics import median
from typing import NamedTuple

from PySide6.QtCore import QRectF

from ...physics.receiver.circuits import EARTH
from ...report.sheet.board import Lead, Piece, PieceKind, pieces_of, screws_of
from ...report.sheet.build import RadioSet
from .pen import Point, xy

SCREW_RADIUS = 9
SLOT_GAP = 10
_SLOT_HEIGHT = 96
# From one row of screws to the next.
_LEVEL = 36
# Bare wood round the pieces and the screws.
_MARGIN = 24
# Left of the board, for the leads to the antenna and the ground.
_OUTSIDE = 58
# The widths of the slots. A kind that is not listed stands upright if it is earthed, and otherwise lies on its side.
_UPRIGHT = 44
_LYING = 80
_WIDTHS = {
    PieceKind.AERIAL: 14,
    PieceKind.VARIABLE: 100,
    PieceKind.TRANSFORMER: 100,
    PieceKind.PHONES: 64,
    PieceKind.LOUDSPEAKER: 76,
    PieceKind.LED: 64,
}
_SECOND_WINDING = 84
_LEAST_WINDING = 116
# A trap's coil and each of its capacitors stand side by side, this far apart.
TRAP_RUNG = 33
# A winding needs this much for each tap, and this much for its two ends.
_FOR_A_TAP = 21
_FOR_THE_ENDS = 52
# Between the wires that leave a winding at one turn.
_SIDE_BY_SIDE = 20
# Wires that come to a screw from one side bend this far apart, up to a limit.
_FAN_STEP = 10
_WIDEST_FAN = 22


class Placed(NamedTuple):
    """`ends` has where each lead leaves the slot: at the bottom for the earth wire, and otherwise at the top."""

    piece: Piece
    slot: QRectF
    ends: list[Point]

    @property
    def middle(self) -> Point:
        return xy(self.slot.center())


class Run(NamedTuple):
    """A wire from a piece to its screw, or to the earth wire."""

    node: str
    points: list[Point]


def is_earthed(piece: Piece) -> bool:
    return any(lead.node == EARTH for lead in piece.leads)


class BoardLayout:
    """The pieces stand in a row, with the screws above them and the earth wire below."""

    def __init__(self, radio: RadioSet, imperial: bool = False) -> None:
        self.radio = radio
        self.imperial = imperial
        pieces = pieces_of(radio)
        self.numbers = screws_of(pieces)
        self.placed: list[Placed] = []
        left = _OUTSIDE + 2 if radio.schema.aerial else 2
        x: float = left + _MARGIN
        for piece in pieces:
            slot = QRectF(x, 0, self._width(piece), _SLOT_HEIGHT)
            self.placed.append(Placed(piece, slot, self._ends(piece, slot)))
            x = slot.right() + SLOT_GAP
        self.screws = self._screws()
        self.earth_y: float = _SLOT_HEIGHT + 20
        top = min(y for _, y in self.screws.values()) - _MARGIN
        right = x + _MARGIN - SLOT_GAP
        bottom = self.earth_y + 42
        self.board = QRectF(left, top, right - left, bottom - top)
        self.bounds = QRectF(0, top - 2, self.board.right() + 2, self.board.height() + 4)

    def turn_places(self, piece: Piece, slot: QRectF) -> dict[int, float]:
        """The x of a winding's start, taps and finish, by turn. One that lies beyond another starts on the right."""
        assert piece.winding is not None
        turns = [0, *self.radio.taps_on(piece.winding), self.radio.turns_of(piece.winding)]
        start = slot.left() + 12
        finish = slot.right() - 14
        if piece.winding.beyond:
            start, finish = finish, start
        gaps = len(turns) - 1
        return {turn: start + (finish - start) * number / gaps for number, turn in enumerate(turns)}

    def runs(self) -> list[Run]:
        """Every wire. Those that come to a screw from one side fan out, so that each can be followed."""
        runs = [Run(EARTH, [(x, y), (x, self.earth_y)]) for x, y in self._ends_at(EARTH)]
        for node, (screw_x, screw_y) in self.screws.items():
            ends = self._ends_at(node)
            for x, y in ends:
                farther_out = sum(screw_x < x < other or other < x < screw_x for other, _ in ends)
                bend = screw_y + min(_FAN_STEP * farther_out, _WIDEST_FAN)
                runs.append(Run(node, [(x, y), (x, bend), (screw_x, screw_y)]))
        return runs

    def _width(self, piece: Piece) -> float:
        if piece.winding and piece.winding.is_second:
            return _SECOND_WINDING
        if piece.winding:
            taps = len(self.radio.taps_on(piece.winding))
            return max(_FOR_A_TAP * taps + _FOR_THE_ENDS, _LEAST_WINDING)
        if piece.kind is PieceKind.TRAP:
            rungs = 2 + len(piece.fixed)
            return TRAP_RUNG * rungs + 14
        if piece.kind in _WIDTHS:
            return _WIDTHS[piece.kind]
        return _UPRIGHT if is_earthed(piece) else _LYING

    def _ends(self, piece: Piece, slot: QRectF) -> list[Point]:
        ends = []
        for lead in piece.leads:
            x = self._x_on_the_winding(piece, slot, lead) if piece.winding else _x_of_a_leg(piece, slot, lead)
            y = slot.bottom() if lead.node == EARTH else slot.top()
            ends.append((x, y))
        return ends

    def _x_on_the_winding(self, piece: Piece, slot: QRectF, lead: Lead) -> float:
        """Leads from the same turn leave the slot side by side."""
        assert piece.winding is not None and lead.turn is not None
        if piece.winding.is_slider and lead.turn:
            return slot.right() - 4
        places = self.turn_places(piece, slot)
        last_turn = max(places)
        turn = min(lead.turn, last_turn)
        at_that_turn = [other for other in piece.leads if min(other.turn or 0, last_turn) == turn]
        from_the_middle = at_that_turn.index(lead) - (len(at_that_turn) - 1) / 2
        return places[turn] + _SIDE_BY_SIDE * from_the_middle

    def _ends_at(self, node: str) -> list[Point]:
        """Where the leads that go to a node leave their slots, from left to right."""
        ends = []
        for placed in self.placed:
            for lead, end in zip(placed.piece.leads, placed.ends, strict=True):
                if lead.node == node:
                    ends.append(end)
        return sorted(ends)

    def _screws(self) -> dict[str, Point]:
        """Where each node's screw is. A screw whose wires reach over another's lies further up the board."""
        wire_xs = {}
        for node in self.numbers:
            if node != EARTH:
                wire_xs[node] = [x for x, _ in self._ends_at(node)]
        narrowest_first = sorted(wire_xs, key=lambda node: max(wire_xs[node]) - min(wire_xs[node]))
        levels: dict[str, int] = {}
        screws: dict[str, Point] = {}
        for node in narrowest_first:
            own = wire_xs[node]
            levels_under = [level for other, level in levels.items() if _overlap(own, wire_xs[other])]
            levels[node] = max(levels_under, default=0) + 1
            others = [x for other, xs in wire_xs.items() if other != node for x in xs]
            screws[node] = _clear_place(own, others), 10 - _LEVEL * levels[node]
        return screws


def _x_of_a_leg(piece: Piece, slot: QRectF, lead: Lead) -> float:
    """In the middle of the slot, unless two leads leave by its top."""
    upward = [other for other in piece.leads if other.node != EARTH]
    if lead.node == EARTH or len(upward) == 1:
        return slot.center().x()
    # A marked lead leaves room on its right for the mark.
    is_marked = piece.kind in (PieceKind.VARIABLE, PieceKind.TRANSFORMER)
    if lead is upward[0]:
        return slot.left() + (20 if is_marked else 8)
    return slot.right() - (28 if is_marked else 8)


def _overlap(xs: list[float], other_xs: list[float]) -> bool:
    """Whether the stretches of board that two screws' wires span overlap, or nearly touch."""
    return min(other_xs) < max(xs) + 4 and min(xs) < max(other_xs) + 4


def _clear_place(own: list[float], others: list[float]) -> float:
    """The x for a screw: where no other wire passes, and then as near as may be to the middle of its own wires."""
    choices = []
    for start, end in pairwise(own):
        choices += [start + (end - start) * eighths / 8 for eighths in range(9)]
    clearance = 2 * SCREW_RADIUS

    def faults(x: float) -> tuple[float, float]:
        to_another_wire = min((abs(x - other) for other in others), default=clearance)
        too_near_by = max(clearance - to_another_wire, 0)
        off_centre = abs(x - median(own))
        return too_near_by, off_centre

    return min(choices or own, key=faults)
