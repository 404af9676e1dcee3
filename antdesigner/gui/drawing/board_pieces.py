"""The set's parts as they look from above. Each is drawn in its slot, with its legs out to the slot's edge."""

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPen

from ...physics.receiver.circuits import EARTH
from ...report.sheet.board import Lead, PieceKind
from ...report.sheet.markings import capacitor_code, resistor_bands
from .board_layout import SLOT_GAP, TRAP_RUNG, BoardLayout, Placed
from .pen import BOTTOM_MIDDLE, MIDDLE_LEFT, MIDDLE_RIGHT, TOP_LEFT, TOP_RIGHT, Pen, Point, xy

COPPER = QColor("#b5652a")
METAL = QColor("#d4d7dc")
DARK = QColor("#33363b")
WHITE = QColor("#ffffff")
BRASS = QColor("#d9b53a")
_RED = QColor("#d62020")
_LEG = QColor("#55595f")
_TUBE = QColor("#e6d2ac")
_FERRITE = QColor("#8a8a98")
_GLASS = QColor("#e4f1f8")
_CATHODE_BAND = QColor("#111111")
_RESISTOR_BODY = QColor("#ecd9b0")
_CERAMIC = QColor("#f2b866")
_TAPE = QColor("#f0d878")
_EARPIECE = QColor("#f3d9c4")
_LED_RIM = QColor("#f08a8a")
_SCRAPED_COPPER = QColor("#ffe2c0")
_BANDS = {
    "black": "#111111", "brown": "#7b4420", "red": "#d62020", "orange": "#f58a10", "yellow": "#f5dc10",
    "green": "#1c9a38", "blue": "#1f58d6", "violet": "#8d38c8", "grey": "#8c8c8c", "white": "#ffffff",
    "gold": "#c9a22e", "silver": "#c0c0c0",
}  # fmt: skip
# Sizes are in pixels.
_LEG_WIDTH = 1.6
_TURN_WIDTH = 1.5
# How far a tap's loop stands up from its winding.
_TAP_HEIGHT = 12


def draw_piece(pen: Pen, layout: BoardLayout, placed: Placed) -> None:
    if placed.piece.kind is PieceKind.WINDING:
        _winding(pen, layout, placed)
    else:
        _DRAWINGS[placed.piece.kind](pen, placed)


def outlined(pen: Pen, box: QRectF, fill: QColor, radius: float = 4) -> None:
    """A box with round corners and a dark edge."""
    pen.painter.setPen(QPen(DARK, 0.8))
    pen.painter.setBrush(fill)
    pen.painter.drawRoundedRect(box, radius, radius)


def _about(centre: Point, *, width: float, height: float) -> QRectF:
    x, y = centre
    return QRectF(x - width / 2, y - height / 2, width, height)


@contextmanager
def _turned(pen: Pen, origin: Point, radians: float) -> Iterator[None]:
    """Within it, (0, 0) is at `origin`, and the axes are turned clockwise by that angle."""
    x, y = origin
    pen.painter.save()
    pen.painter.translate(x, y)
    pen.painter.rotate(math.degrees(radians))
    yield
    pen.painter.restore()


def _slope_of(placed: Placed) -> float:
    """The angle of the way from its first lead to its second, clockwise from the right."""
    (start_x, start_y), (end_x, end_y) = placed.ends
    return math.atan2(end_y - start_y, end_x - start_x)


def _legs(pen: Pen, placed: Placed) -> None:
    """From each end to the middle, which the body then covers."""
    _, middle_y = placed.middle
    for x, y in placed.ends:
        pen.line([(x, y), (x, middle_y), placed.middle], _LEG, _LEG_WIDTH)


def _marks(pen: Pen, placed: Placed) -> None:
    for lead, end in zip(placed.piece.leads, placed.ends, strict=True):
        _mark(pen, lead, end, aside=4)


def _mark(pen: Pen, lead: Lead, end: Point, aside: float) -> None:
    """The word that tells a lead from the others, to its right and just inside the slot."""
    x, y = end
    inward = -9 if lead.node == EARTH else 9
    pen.text(lead.mark, (x + aside, y + inward), MIDDLE_LEFT)


def _clip(pen: Pen, tip: Point, tail: Point) -> None:
    """A crocodile clip, whose jaws are at `tip`."""
    tip_x, tip_y = tip
    tail_x, tail_y = tail
    from_upright = math.atan2(tail_x - tip_x, tip_y - tail_y)
    with _turned(pen, tip, from_upright):
        for side in -1, 1:
            jaw = [(side * 0.5, 3), (side * 4.5, -9), (0, -9)]
            pen.fill(jaw, _LEG)
        sleeve = QRectF(-4.5, -21, 9, 13)
        outlined(pen, sleeve, _RED, radius=2)


def _diode(pen: Pen, placed: Placed) -> None:
    _legs(pen, placed)
    slope = _slope_of(placed)
    with _turned(pen, placed.middle, slope):
        whisker = [(-20, 0), (-8, 0), (-4, -3), (0, 3), (4, 0)]
        outlined(pen, _about((0, 0), width=40, height=16), _GLASS, radius=6)
        pen.line(whisker, _LEG)
        pen.box(QRectF(8, -8, 7, 16), _CATHODE_BAND)
    x, y = placed.middle
    (_, anode_y), (_, cathode_y) = placed.ends
    if anode_y == cathode_y:
        pen.text("band", (x + 11, y - 10), BOTTOM_MIDDLE)
    else:
        pen.text("band", (x - 10, y - 12), MIDDLE_RIGHT)


def _resistor(pen: Pen, placed: Placed) -> None:
    _legs(pen, placed)
    colours = [*resistor_bands(placed.piece.value), "gold"]
    band_lefts = -15, -8, -1, 11
    with _turned(pen, placed.middle, _slope_of(placed)):
        outlined(pen, _about((0, 0), width=42, height=15), _RESISTOR_BODY, radius=6)
        for left, colour in zip(band_lefts, colours, strict=True):
            pen.box(QRectF(left, -7.2, 4.4, 14.4), QColor(_BANDS[colour]))


def _capacitor(pen: Pen, placed: Placed) -> None:
    _legs(pen, placed)
    _disc(pen, placed.middle, placed.piece.value)


def _disc(pen: Pen, centre: Point, farads: float) -> None:
    pen.circle(centre, 15, fill=_CERAMIC, outline=DARK)
    pen.text(capacitor_code(farads), centre)


def _knob(pen: Pen, centre: Point, radius: float) -> None:
    x, y = centre
    pointer = [centre, (x + 0.6 * radius, y - 0.6 * radius)]
    pen.circle(centre, radius, fill=DARK, outline=WHITE)
    pen.line(pointer, WHITE, 1.6)


def _variable(pen: Pen, placed: Placed) -> None:
    _legs(pen, placed)
    body = _about(placed.middle, width=70, height=52)
    outlined(pen, body, METAL)
    for vane in np.linspace(body.left() + 7, body.right() - 7, num=13):
        pen.line([(vane, body.top() + 6), (vane, body.bottom() - 6)], _LEG, 0.8)
    _knob(pen, placed.middle, radius=14)
    _marks(pen, placed)


def _trap(pen: Pen, placed: Placed) -> None:
    """Its coil and its capacitors are the rungs between two wires, one from each of its ends."""
    piece = placed.piece
    (left, top), (right, _) = placed.ends
    upper = top + 10
    lower = top + 74
    middle = (upper + lower) / 2
    rungs = [left + 6 + TRAP_RUNG * number for number in range(2 + len(piece.fixed))]
    upper_wire = [(left, top), (left, upper), (rungs[-1], upper)]
    lower_wire = [(right, top), (right + 6, upper), (right + 6, lower), (rungs[0], lower)]
    pen.line(upper_wire, _LEG, _LEG_WIDTH)
    pen.line(lower_wire, _LEG, _LEG_WIDTH)
    for x in rungs:
        pen.line([(x, upper), (x, lower)], _LEG, _LEG_WIDTH)
        pen.circle((x, upper), 2.2, _LEG)
        pen.circle((x, lower), 2.2, _LEG)
    coil_x, variable_x, *fixed_xs = rungs
    _trap_coil(pen, (coil_x, middle), piece.is_on_end)
    outlined(pen, _about((variable_x, middle), width=26, height=34), METAL)
    _knob(pen, (variable_x, middle), radius=9)
    for x, farads in zip(fixed_xs, piece.fixed, strict=True):
        _disc(pen, (x, middle), farads)


def _trap_coil(pen: Pen, centre: Point, is_on_end: bool) -> None:
    """It never lies along the board, as the set's own coils do."""
    if is_on_end:
        for radius, fill in (15, COPPER), (12, _TUBE), (9, WHITE):
            pen.circle(centre, radius, fill, DARK)
        return
    tube = _about(centre, width=24, height=46)
    outlined(pen, tube, _TUBE, radius=2)
    for y in np.linspace(tube.top() + 7, tube.bottom() - 7, num=11):
        pen.line([(tube.left() - 1, y), (tube.right() + 1, y)], COPPER, _TURN_WIDTH)


def _transformer(pen: Pen, placed: Placed) -> None:
    _legs(pen, placed)
    core = _about(placed.middle, width=76, height=44)
    windings = _about(placed.middle, width=34, height=50)
    outlined(pen, core, _FERRITE, radius=2)
    outlined(pen, windings, _TAPE)
    for lead, end in zip(placed.piece.leads, placed.ends, strict=True):
        if lead.is_clip:
            x, y = end
            _clip(pen, tip=(x, y + 22), tail=end)
        _mark(pen, lead, end, aside=6)


def _phones(pen: Pen, placed: Placed) -> None:
    _legs(pen, placed)
    x, y = placed.middle
    ear_tip = QRectF(x + 8, y - 6, 22, 12)
    outlined(pen, ear_tip, WHITE, radius=5)
    pen.circle(placed.middle, 17, fill=_EARPIECE, outline=DARK)
    pen.circle(placed.middle, 10, outline=_LEG)


def _loudspeaker(pen: Pen, placed: Placed) -> None:
    _legs(pen, placed)
    for radius, fill in (31, METAL), (26, _LEG), (9, DARK):
        pen.circle(placed.middle, radius, fill, DARK)


def _led(pen: Pen, placed: Placed) -> None:
    """Its rim is flat on the side of the short leg, which is the lower one."""
    _legs(pen, placed)
    x, y = placed.middle
    # In radians.
    half_the_flat = 0.75
    angles = np.linspace(half_the_flat, 2 * math.pi - half_the_flat, num=24)
    rim = [(x + 15 * math.sin(angle), y + 15 * math.cos(angle)) for angle in angles]
    pen.fill(rim, _LED_RIM)
    pen.line([*rim, rim[0]], DARK)
    pen.circle(placed.middle, 10, _RED)
    _marks(pen, placed)


def _aerial(pen: Pen, placed: Placed) -> None:
    """Its wire comes from off the board, and is drawn with the other wires."""


def _turns(pen: Pen, start: float, finish: float, tube: QRectF) -> None:
    count = int(abs(finish - start) / 3) + 2
    for x in np.linspace(start, finish, count):
        pen.line([(x, tube.top() - 1), (x, tube.bottom() + 1)], COPPER, _TURN_WIDTH)


def _winding(pen: Pen, layout: BoardLayout, placed: Placed) -> None:
    piece = placed.piece
    slot = placed.slot
    assert piece.winding is not None
    places = layout.turn_places(piece, slot)
    last_turn = max(places)
    start = places[0]
    finish = places[last_turn]
    body = QRectF(slot.left(), slot.top() + 38, slot.width(), 40)
    _former(pen, layout, placed, body)
    for turn, x in places.items():
        if 0 < turn < last_turn:
            _tap(pen, turn, x, body.top())
    for lead, end in zip(piece.leads, placed.ends, strict=True):
        turn = lead.turn or 0
        x = places.get(turn, finish)
        if lead.node == EARTH:
            pen.line([(x, body.bottom()), end], COPPER, _LEG_WIDTH)
        elif piece.winding.is_slider:
            share = min(turn / last_turn, 1)
            _slider(pen, body, end, contact=start + (finish - start) * share)
        else:
            tip = x, body.top() - _TAP_HEIGHT
            pen.line([(x, body.top()), tip, end], COPPER, _LEG_WIDTH)
            is_on_a_tap = lead not in (piece.leads[0], piece.leads[-1])
            if lead.is_clip:
                _clip(pen, tip, tail=end)
            elif is_on_a_tap:
                pen.circle(tip, 3, DARK)
    _name_the_ends(pen, start, finish, top=body.bottom() + 2)


def _tap(pen: Pen, turn: int, x: float, top: float) -> None:
    """A loop of wire that stands up from the `top` of the winding, and a tag with its turn."""
    tip = top - _TAP_HEIGHT
    loop = [(x - 1, top), (x - 3, tip + 3), (x, tip), (x + 3, tip + 3), (x + 1, top)]
    pen.line(loop, COPPER, _TURN_WIDTH)
    number = str(turn)
    tag_middle = x, top + 12
    outlined(pen, _about(tag_middle, width=pen.width_of(number) + 3, height=13), WHITE, radius=3)
    pen.text(number, tag_middle)


def _name_the_ends(pen: Pen, start: float, finish: float, top: float) -> None:
    if finish < start:
        pen.text("start", (start - 4, top), TOP_RIGHT)
        pen.text("finish", (finish - 12, top), TOP_LEFT)
    else:
        pen.text("start", (start + 4, top), TOP_LEFT)
        pen.text("finish", (finish + 12, top), TOP_RIGHT)


def _former(pen: Pen, layout: BoardLayout, placed: Placed, body: QRectF) -> None:
    """A tube, a rod or a loop's frame, with the turns on it."""
    winding = placed.piece.winding
    radio = layout.radio
    assert winding is not None
    start, *_, finish = layout.turn_places(placed.piece, placed.slot).values()
    # A ferrite antenna's winding is `on` "loop" too, but it lies on a rod.
    if winding.on == "loop" and radio.antenna.KIND == "loop":
        frame = QRectF(min(start, finish), body.top(), abs(finish - start), body.height())
        for inset in 0, 3, 6:
            inner = frame.adjusted(inset, inset, -inset, -inset)
            corners = [inner.topLeft(), inner.topRight(), inner.bottomRight(), inner.bottomLeft(), inner.topLeft()]
            pen.line([xy(corner) for corner in corners], COPPER, _TURN_WIDTH)
        return
    coil = radio.receiver.coil
    is_on_a_rod = winding.on == "loop" or (coil and coil.rod_length)
    colour = _FERRITE if is_on_a_rod else _TUBE
    second = radio.winding_beyond(winding.on)
    if winding.is_second:
        # It shares the next slot's former, so it reaches across the gap, and neither has an edge.
        pen.box(body.adjusted(0, 0, SLOT_GAP + 1, 0), colour)
    elif second and second.is_second:
        pen.box(body, colour)
    else:
        outlined(pen, body, colour, radius=2)
    _turns(pen, start, finish, body)


def _slider(pen: Pen, body: QRectF, end: Point, contact: float) -> None:
    """A brass bar over a scraped track, with its knob at the x of `contact` and its lead going to `end`."""
    end_x, _ = end
    y = body.top() + 16
    track = QRectF(body.left() + 10, y - 7, body.width() - 22, 14)
    bar = QRectF(body.left() - 2, y - 2.5, body.width() + 4, 5)
    knob = _about((contact, y), width=10, height=20)
    pen.box(track, _SCRAPED_COPPER)
    pen.line([end, (end_x, y)], _LEG, _LEG_WIDTH)
    outlined(pen, bar, BRASS, radius=2)
    outlined(pen, knob, DARK, radius=2)
    pen.text("slider", (contact, body.top() - 2), BOTTOM_MIDDLE)


_DRAWINGS: dict[PieceKind, Callable[[Pen, Placed], None]] = {
    PieceKind.AERIAL: _aerial,
    PieceKind.TRAP: _trap,
    PieceKind.VARIABLE: _variable,
    PieceKind.DIODE: _diode,
    PieceKind.CAPACITOR: _capacitor,
    PieceKind.RESISTOR: _resistor,
    PieceKind.TRANSFORMER: _transformer,
    PieceKind.PHONES: _phones,
    PieceKind.LOUDSPEAKER: _loudspeaker,
    PieceKind.LED: _led,
}
