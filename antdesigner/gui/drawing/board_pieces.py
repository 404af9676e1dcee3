"""The set's parts as they look from above. Each is drawn in its slot, with its legs out to the slot's edge."""

import math
from collections.abc import Callable

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPen

from ...physics.receiver.circuits import EARTH
from ...report.sheet.board import Kind
from ...report.sheet.markings import capacitor_code, resistor_bands
from .board_layout import SLOT_GAP, TRAP_RUNG, BoardLayout, Placed
from .pen import Pen, Point

COPPER = QColor("#b5652a")
METAL = QColor("#d4d7dc")
DARK = QColor("#33363b")
WHITE = QColor("#ffffff")
_LEG = QColor("#55595f")
_TUBE = QColor("#e6d2ac")
_FERRITE = QColor("#8a8a98")
_BANDS = {
    "black": "#111111", "brown": "#7b4420", "red": "#d62020", "orange": "#f58a10", "yellow": "#f5dc10",
    "green": "#1c9a38", "blue": "#1f58d6", "violet": "#8d38c8", "grey": "#8c8c8c", "white": "#ffffff",
    "gold": "#c9a22e", "silver": "#c0c0c0",
}  # fmt: skip


def draw_piece(pen: Pen, layout: BoardLayout, placed: Placed) -> None:
    if placed.piece.kind is Kind.WINDING:
        _winding(pen, layout, placed)
    else:
        _DRAWINGS[placed.piece.kind](pen, placed)


def rounded(pen: Pen, box: QRectF, fill: QColor, radius: float = 4) -> None:
    pen.painter.setPen(QPen(DARK, 0.8))
    pen.painter.setBrush(fill)
    pen.painter.drawRoundedRect(box, radius, radius)


def _about(centre: Point, width: float, height: float) -> QRectF:
    return QRectF(centre[0] - width / 2, centre[1] - height / 2, width, height)


def _middle(placed: Placed) -> Point:
    return placed.slot.center().x(), placed.slot.center().y()


def _legs(pen: Pen, placed: Placed) -> None:
    """From each end to the middle, which the body then covers."""
    middle = _middle(placed)
    for x, y in placed.ends:
        pen.line([(x, y), (x, middle[1]), middle], _LEG, 1.6)


def _marks(pen: Pen, placed: Placed) -> None:
    for lead, (x, y) in zip(placed.piece.leads, placed.ends, strict=True):
        pen.text(lead.mark, (x + 4, y - 9 if lead.node == EARTH else y + 9), (0, 0.5))


def _clip(pen: Pen, tip: Point, tail: Point) -> None:
    """A crocodile clip, whose jaws are at `tip`."""
    pen.painter.save()
    pen.painter.translate(*tip)
    pen.painter.rotate(math.degrees(math.atan2(tail[0] - tip[0], tip[1] - tail[1])))
    for side in -1, 1:
        pen.fill([(side * 0.5, 3), (side * 4.5, -9), (0, -9)], _LEG)
    rounded(pen, QRectF(-4.5, -21, 9, 13), QColor("#d62020"), 2)
    pen.painter.restore()


def _turned_along(pen: Pen, placed: Placed) -> None:
    """Draw next about the piece's middle, with its second lead towards positive x. The caller restores the painter."""
    (start_x, start_y), (end_x, end_y) = placed.ends
    pen.painter.save()
    pen.painter.translate(*_middle(placed))
    pen.painter.rotate(math.degrees(math.atan2(end_y - start_y, end_x - start_x)))


def _diode(pen: Pen, placed: Placed) -> None:
    _legs(pen, placed)
    _turned_along(pen, placed)
    rounded(pen, _about((0, 0), 40, 16), QColor("#e4f1f8"), 6)
    pen.line([(-20, 0), (-8, 0), (-4, -3), (0, 3), (4, 0)], _LEG)
    pen.box(QRectF(8, -8, 7, 16), QColor("#111111"))
    pen.painter.restore()
    x, y = _middle(placed)
    if placed.ends[0][1] == placed.ends[1][1]:
        pen.text("band", (x + 11, y - 10), (0.5, 1))
    else:
        pen.text("band", (x - 10, y - 12), (1, 0.5))


def _resistor(pen: Pen, placed: Placed) -> None:
    _legs(pen, placed)
    _turned_along(pen, placed)
    rounded(pen, _about((0, 0), 42, 15), QColor("#ecd9b0"), 6)
    for x, colour in zip((-15, -8, -1, 11), (*resistor_bands(placed.piece.value), "gold"), strict=True):
        pen.box(QRectF(x, -7.2, 4.4, 14.4), QColor(_BANDS[colour]))
    pen.painter.restore()


def _capacitor(pen: Pen, placed: Placed) -> None:
    _legs(pen, placed)
    _disc(pen, _middle(placed), placed.piece.value)


def _disc(pen: Pen, centre: Point, farads: float) -> None:
    pen.circle(centre, 15, QColor("#f2b866"), DARK)
    pen.text(capacitor_code(farads), centre)


def _knob(pen: Pen, centre: Point, radius: float) -> None:
    pen.circle(centre, radius, DARK, WHITE)
    pen.line([centre, (centre[0] + 0.6 * radius, centre[1] - 0.6 * radius)], WHITE, 1.6)


def _variable(pen: Pen, placed: Placed) -> None:
    _legs(pen, placed)
    x, y = _middle(placed)
    body = _about((x, y), 70, 52)
    rounded(pen, body, METAL)
    for vane in np.linspace(body.left() + 7, body.right() - 7, 13):
        pen.line([(vane, body.top() + 6), (vane, body.bottom() - 6)], _LEG, 0.8)
    _knob(pen, (x, y), 14)
    _marks(pen, placed)


def _trap(pen: Pen, placed: Placed) -> None:
    """Its coil and its capacitors are the rungs between two wires, one from each of its ends."""
    piece = placed.piece
    (left, top), (right, _) = placed.ends
    upper = top + 10
    lower = top + 74
    y = (upper + lower) / 2
    rungs = [left + 6 + TRAP_RUNG * place for place in range(2 + len(piece.fixed))]
    pen.line([(left, top), (left, upper), (rungs[-1], upper)], _LEG, 1.6)
    pen.line([(right, top), (right + 6, upper), (right + 6, lower), (rungs[0], lower)], _LEG, 1.6)
    for x in rungs:
        pen.line([(x, upper), (x, lower)], _LEG, 1.6)
        pen.circle((x, upper), 2.2, _LEG)
        pen.circle((x, lower), 2.2, _LEG)
    coil, variable, *fixed = rungs
    _trap_coil(pen, (coil, y), piece.is_on_end)
    rounded(pen, _about((variable, y), 26, 34), METAL)
    _knob(pen, (variable, y), 9)
    for x, farads in zip(fixed, piece.fixed, strict=True):
        _disc(pen, (x, y), farads)


def _trap_coil(pen: Pen, centre: Point, is_on_end: bool) -> None:
    """It never lies along the board, as the set's own coils do."""
    if is_on_end:
        for radius, fill in (15, COPPER), (12, _TUBE), (9, WHITE):
            pen.circle(centre, radius, fill, DARK)
        return
    tube = _about(centre, 24, 46)
    rounded(pen, tube, _TUBE, 2)
    for y in np.linspace(tube.top() + 7, tube.bottom() - 7, 11):
        pen.line([(tube.left() - 1, y), (tube.right() + 1, y)], COPPER, 1.5)


def _transformer(pen: Pen, placed: Placed) -> None:
    _legs(pen, placed)
    rounded(pen, _about(_middle(placed), 76, 44), _FERRITE, 2)
    rounded(pen, _about(_middle(placed), 34, 50), QColor("#f0d878"))
    for lead, (x, y) in zip(placed.piece.leads, placed.ends, strict=True):
        if lead.is_clip:
            _clip(pen, (x, y + 22), (x, y))
        pen.text(lead.mark, (x + 6, y - 9 if lead.node == EARTH else y + 9), (0, 0.5))


def _phones(pen: Pen, placed: Placed) -> None:
    _legs(pen, placed)
    x, y = _middle(placed)
    rounded(pen, QRectF(x + 8, y - 6, 22, 12), WHITE, 5)
    pen.circle((x, y), 17, QColor("#f3d9c4"), DARK)
    pen.circle((x, y), 10, None, _LEG)


def _loudspeaker(pen: Pen, placed: Placed) -> None:
    _legs(pen, placed)
    for radius, fill in (31, METAL), (26, _LEG), (9, DARK):
        pen.circle(_middle(placed), radius, fill, DARK)


def _led(pen: Pen, placed: Placed) -> None:
    """Its rim is flat on the side of the short leg, which is the lower one."""
    _legs(pen, placed)
    x, y = _middle(placed)
    rim = [(x + 15 * math.sin(angle), y + 15 * math.cos(angle)) for angle in np.linspace(0.75, 2 * math.pi - 0.75, 24)]
    pen.fill(rim, QColor("#f08a8a"))
    pen.line([*rim, rim[0]], DARK)
    pen.circle((x, y), 10, QColor("#d62020"))
    _marks(pen, placed)


def _aerial(pen: Pen, placed: Placed) -> None:
    """Its wire comes from off the board, and is drawn with the other wires."""


def _turns(pen: Pen, start: float, finish: float, tube: QRectF) -> None:
    for x in np.linspace(start, finish, int(abs(finish - start) / 3) + 2):
        pen.line([(x, tube.top() - 1), (x, tube.bottom() + 1)], COPPER, 1.5)


def _winding(pen: Pen, layout: BoardLayout, placed: Placed) -> None:
    piece = placed.piece
    slot = placed.slot
    assert piece.winding is not None
    places = layout.turn_places(piece, slot)
    last = max(places)
    body = QRectF(slot.left(), slot.top() + 38, slot.width(), 40)
    _former(pen, layout, placed, body)
    tip_y = body.top() - 12
    for turn, x in places.items():
        if 0 < turn < last:
            pen.line(
                [(x - 1, body.top()), (x - 3, tip_y + 3), (x, tip_y), (x + 3, tip_y + 3), (x + 1, body.top())],
                COPPER,
                1.5,
            )
            rounded(pen, _about((x, body.top() + 12), pen.metrics.horizontalAdvance(str(turn)) + 3, 13), WHITE, 3)
            pen.text(str(turn), (x, body.top() + 12))
    for lead, end in zip(piece.leads, placed.ends, strict=True):
        x = places.get(lead.turn or 0, places[last])
        if lead.node == EARTH:
            pen.line([(x, body.bottom()), end], COPPER, 1.6)
        elif piece.winding.is_slider:
            _slider(pen, body, end, places[0] + (places[last] - places[0]) * min((lead.turn or 0) / last, 1))
        else:
            pen.line([(x, body.top()), (x, tip_y), end], COPPER, 1.6)
            if lead.is_clip:
                _clip(pen, (x, tip_y), end)
            elif lead not in (piece.leads[0], piece.leads[-1]):
                pen.circle((x, tip_y), 3, DARK)
    _name_the_ends(pen, places[0], places[last], body.bottom() + 2)


def _name_the_ends(pen: Pen, start: float, finish: float, y: float) -> None:
    is_mirrored = finish < start
    inward = -1 if is_mirrored else 1
    pen.text("start", (start + 4 * inward, y), (is_mirrored, 0))
    pen.text("finish", (finish + 12 * inward, y), (not is_mirrored, 0))


def _former(pen: Pen, layout: BoardLayout, placed: Placed, body: QRectF) -> None:
    """A tube, a rod or a loop's frame, with the turns on it."""
    winding = placed.piece.winding
    radio = layout.radio
    assert winding is not None
    start, *_, finish = layout.turn_places(placed.piece, placed.slot).values()
    if winding.on == "loop" and radio.antenna.KIND == "loop":
        frame = QRectF(min(start, finish), body.top(), abs(finish - start), body.height())
        for inset in 0, 3, 6:
            inner = frame.adjusted(inset, inset, -inset, -inset)
            corners = [inner.topLeft(), inner.topRight(), inner.bottomRight(), inner.bottomLeft(), inner.topLeft()]
            pen.line([(each.x(), each.y()) for each in corners], COPPER, 1.5)
        return
    coil = radio.receiver.coil
    colour = _FERRITE if winding.on == "loop" or (coil and coil.rod_length) else _TUBE
    second = radio.winding_beyond(winding.on)
    if winding.is_second:
        pen.box(body.adjusted(0, 0, SLOT_GAP + 1, 0), colour)
    elif second and second.is_second:
        pen.box(body, colour)
    else:
        rounded(pen, body, colour, 2)
    _turns(pen, start, finish, body)


def _slider(pen: Pen, body: QRectF, end: Point, contact: float) -> None:
    y = body.top() + 16
    pen.box(QRectF(body.left() + 10, y - 7, body.width() - 22, 14), QColor("#ffe2c0"))
    pen.line([end, (end[0], y)], _LEG, 1.6)
    rounded(pen, QRectF(body.left() - 2, y - 2.5, body.width() + 4, 5), QColor("#d9b53a"), 2)
    rounded(pen, _about((contact, y), 10, 20), DARK, 2)
    pen.text("slider", (contact, body.top() - 2), (0.5, 1))


_DRAWINGS: dict[Kind, Callable[[Pen, Placed], None]] = {
    Kind.AERIAL: _aerial,
    Kind.TRAP: _trap,
    Kind.VARIABLE: _variable,
    Kind.DIODE: _diode,
    Kind.CAPACITOR: _capacitor,
    Kind.RESISTOR: _resistor,
    Kind.TRANSFORMER: _transformer,
    Kind.PHONES: _phones,
    Kind.LOUDSPEAKER: _loudspeaker,
    Kind.LED: _led,
}
