"""Where the pieces, the screws and the wires lie in the picture of the board. Sizes are in pixels."""

from itertools import pairwise
from statistics import median
from typing import NamedTuple

from PySide6.QtCore import QRectF

from ...physics.receiver.circuits import EARTH
from ...report.sheet.board import Kind, Lead, Piece, pieces_of, screws_of
from ...report.sheet.build import RadioSet
from .pen import Point

SCREW_RADIUS = 9
SLOT_GAP = 10
_SLOT_HEIGHT = 96
_LEVEL = 36
_MARGIN = 24
# Left of the board, for the leads to the antenna and the ground.
_OUTSIDE = 58
_UPRIGHT = 44
_WIDTHS = {
    Kind.AERIAL: 14,
    Kind.VARIABLE: 100,
    Kind.TRANSFORMER: 100,
    Kind.PHONES: 64,
    Kind.LOUDSPEAKER: 76,
    Kind.LED: 64,
}
_LYING = 80
# A trap's coil and each of its capacitors stand side by side, this far apart.
TRAP_RUNG = 33
_FOR_A_TAP = 21
# Between the wires that leave a winding at one turn.
_SIDE_BY_SIDE = 20


class Placed(NamedTuple):
    """`ends` has where each lead leaves the slot: at the bottom for the earth wire, and otherwise at the top."""

    piece: Piece
    slot: QRectF
    ends: list[Point]


class Run(NamedTuple):
    """A wire from a piece to its screw, or to the earth wire."""

    node: str
    points: list[Point]


class BoardLayout:
    """The pieces stand in a row, with the screws above them and the earth wire below."""

    def __init__(self, radio: RadioSet, imperial: bool = False) -> None:
        self.radio = radio
        self.imperial = imperial
        pieces = pieces_of(radio)
        self.numbers = screws_of(pieces)
        self.placed: list[Placed] = []
        left = _OUTSIDE * bool(radio.schema.aerial) + 2
        x: float = left + _MARGIN
        for piece in pieces:
            slot = QRectF(x, 0, self._width(piece), _SLOT_HEIGHT)
            self.placed.append(Placed(piece, slot, self._ends(piece, slot)))
            x = slot.right() + SLOT_GAP
        self.screws = self._screws()
        self.earth_y: float = _SLOT_HEIGHT + 20
        top = min(y for _, y in self.screws.values()) - _MARGIN
        self.board = QRectF(left, top, x + _MARGIN - SLOT_GAP - left, self.earth_y + 42 - top)
        self.bounds = QRectF(0, top - 2, self.board.right() + 2, self.board.height() + 4)

    def turn_places(self, piece: Piece, slot: QRectF) -> dict[int, float]:
        """A winding's start, taps and finish, evenly spread. One that lies beyond another starts on the right."""
        assert piece.winding is not None
        turns = [0, *self.radio.taps_on(piece.winding), self.radio.turns_of(piece.winding)]
        start = slot.left() + 12
        finish = slot.right() - 14
        if piece.winding.beyond:
            start, finish = finish, start
        return {turn: start + (finish - start) * place / (len(turns) - 1) for place, turn in enumerate(turns)}

    def runs(self) -> list[Run]:
        """Wires that come to a screw from one side fan out, so that each can be followed."""
        runs = [Run(EARTH, [end, (end[0], self.earth_y)]) for end in self._ends_at(EARTH)]
        for node, (screw_x, screw_y) in self.screws.items():
            ends = self._ends_at(node)
            for x, y in ends:
                further = sum((other - x) * (x - screw_x) > 0 for other, _ in ends)
                bend = screw_y + min(10 * further, 22)
                runs.append(Run(node, [(x, y), (x, bend), (screw_x, screw_y)]))
        return runs

    def _width(self, piece: Piece) -> float:
        if piece.winding:
            return 84 if piece.winding.is_second else max(_FOR_A_TAP * len(self.radio.taps_on(piece.winding)) + 52, 116)
        if piece.kind is Kind.TRAP:
            return TRAP_RUNG * (2 + len(piece.fixed)) + 14
        is_upright = any(lead.node == EARTH for lead in piece.leads)
        return _WIDTHS.get(piece.kind, _UPRIGHT if is_upright else _LYING)

    def _ends(self, piece: Piece, slot: QRectF) -> list[Point]:
        upward = [lead for lead in piece.leads if lead.node != EARTH]

        def across(lead: Lead) -> float:
            if piece.winding:
                return self._on_the_winding(piece, slot, lead)
            if lead.node == EARTH or len(upward) == 1:
                return slot.center().x()
            # A marked lead leaves room on its right for the mark.
            left, right = (20, 28) if piece.kind in (Kind.VARIABLE, Kind.TRANSFORMER) else (8, 8)
            return slot.left() + left if lead is upward[0] else slot.right() - right

        return [(across(lead), slot.bottom() if lead.node == EARTH else slot.top()) for lead in piece.leads]

    def _on_the_winding(self, piece: Piece, slot: QRectF, lead: Lead) -> float:
        assert piece.winding is not None and lead.turn is not None
        if piece.winding.is_slider and lead.turn:
            return slot.right() - 4
        places = self.turn_places(piece, slot)
        last = max(places)
        together = [each for each in piece.leads if min(each.turn or 0, last) == min(lead.turn, last)]
        offset = together.index(lead) - (len(together) - 1) / 2
        return places[min(lead.turn, last)] + _SIDE_BY_SIDE * offset

    def _ends_at(self, node: str) -> list[Point]:
        pairs = (pair for each in self.placed for pair in zip(each.piece.leads, each.ends, strict=True))
        return sorted(end for lead, end in pairs if lead.node == node)

    def _screws(self) -> dict[str, Point]:
        """A screw whose wires reach over another's lies further up the board."""
        places = {node: [x for x, _ in self._ends_at(node)] for node in self.numbers if node != EARTH}
        levels: dict[str, int] = {}
        screws: dict[str, Point] = {}
        for node in sorted(places, key=lambda each: places[each][-1] - places[each][0]):
            own = places[node]
            under = [levels[each] for each in levels if places[each][0] < own[-1] + 4 and own[0] < places[each][-1] + 4]
            levels[node] = max(under, default=0) + 1
            others = [x for each in places if each != node for x in places[each]]
            screws[node] = _clear_place(own, others), 10 - _LEVEL * levels[node]
        return screws


def _clear_place(own: list[float], others: list[float]) -> float:
    """Near the middle of a screw's own wires, and where no other wire passes."""
    choices = [start + (end - start) * step / 8 for start, end in pairwise(own) for step in range(9)]

    def fault(x: float) -> tuple[float, float]:
        nearest = min((abs(x - each) for each in others), default=2 * SCREW_RADIUS)
        return max(2 * SCREW_RADIUS - nearest, 0), abs(x - median(own))

    return min(choices or own, key=fault)
