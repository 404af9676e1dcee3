"""The symbols of a circuit diagram."""

import math
from collections.abc import Sequence

from .pen import Pen, Point, midpoint

WIRE_WIDTH = 1.4
_PLATE_WIDTH = 2
# A half circle is drawn as so many straight lines.
_ARC_STEPS = 8
# In pixels.
_BARB = 4
_ARROWHEAD_LENGTH = 7
_ARROWHEAD_HALF_WIDTH = 3


def _between(start: Point, end: Point, offsets: Sequence[Point]) -> list[Point]:
    """Put a shape on the page. Its points are given along and across the way from `start` to `end`, from its middle."""
    start_x, start_y = start
    end_x, end_y = end
    length = max(math.dist(start, end), 1e-9)
    cosine = (end_x - start_x) / length
    sine = (end_y - start_y) / length
    x, y = midpoint(start, end)
    return [(x + along * cosine + across * sine, y + along * sine - across * cosine) for along, across in offsets]


def _draw_hollow(pen: Pen, start: Point, end: Point, corners: list[Point]) -> None:
    """A closed shape that hides the wire from `start` to `end`. Its corners are along and across that wire."""
    outline = _between(start, end, [*corners, corners[0]])
    pen.fill(outline, pen.colours.background)
    pen.line(outline, width=WIRE_WIDTH)


def draw_capacitor(pen: Pen, start: Point, end: Point, *, variable: bool = False) -> None:
    half_gap = 0.2 * pen.em
    half_plate = 0.55 * pen.em
    for terminal, along in (start, -half_gap), (end, half_gap):
        middle, *plate = _between(start, end, [(along, 0), (along, -half_plate), (along, half_plate)])
        pen.line([terminal, middle], width=WIRE_WIDTH)
        pen.line(plate, width=_PLATE_WIDTH)
    if variable:
        reach = 1.2 * half_plate
        tail = (reach, -reach)
        tip = (-reach, reach)
        arrow = [tail, tip, (-reach + _BARB, reach), tip, (-reach, reach - _BARB)]
        pen.line(_between(start, end, arrow))


def draw_coil(pen: Pen, start: Point, end: Point, *, share: float = 0.4, humps: int = 4, size: float = 0.45) -> None:
    """The humps take that `share` of the way from `start` to `end`, and are `size` lines of text high."""
    length = share * math.dist(start, end)
    height = size * pen.em
    offsets = []
    for step in range(_ARC_STEPS * humps + 1):
        whole_humps, steps_into_hump = divmod(step, _ARC_STEPS)
        angle = steps_into_hump * math.pi / _ARC_STEPS
        humps_passed = whole_humps + (1 - math.cos(angle)) / 2
        along = length * (humps_passed / humps - 0.5)
        offsets.append((along, height * math.sin(angle)))
    pen.line([start, *_between(start, end, offsets), end], width=WIRE_WIDTH)


def draw_resistor(pen: Pen, start: Point, end: Point) -> None:
    pen.line([start, end], width=WIRE_WIDTH)
    _draw_hollow(pen, start, end, _rectangle(half_length=0.6 * pen.em, half_width=0.25 * pen.em))


def _rectangle(half_length: float, half_width: float) -> list[Point]:
    return [
        (-half_length, -half_width),
        (half_length, -half_width),
        (half_length, half_width),
        (-half_length, half_width),
    ]


def draw_diode(pen: Pen, at: Point) -> None:
    """Level, and pointing to the right."""
    x, y = at
    draw_diode_between(pen, (x - 1, y), (x + 1, y))


def draw_phones(pen: Pen, start: Point, end: Point) -> None:
    """Upright: two earpieces on the wire, and a headband to its right."""
    pen.line([start, end], width=WIRE_WIDTH)
    x, y = midpoint(start, end)
    size = 0.5 * pen.em
    angles = [step / _ARC_STEPS * math.pi for step in range(_ARC_STEPS + 1)]
    headband = [(x + 1.3 * size * math.sin(angle), y - size * math.cos(angle)) for angle in angles]
    pen.line(headband, width=WIRE_WIDTH)
    for earpiece in (x, y - size), (x, y + size):
        pen.circle(earpiece, 0.6 * size, fill=pen.colours.background, outline=pen.colours.text)


def draw_loudspeaker(pen: Pen, start: Point, end: Point) -> None:
    """Upright, with its cone to the right."""
    pen.line([start, end], width=WIRE_WIDTH)
    half_length = 0.45 * pen.em
    half_width = 0.25 * pen.em
    mouth = 0.9 * pen.em
    magnet = _rectangle(half_length, half_width)
    cone = [(-half_length, half_width), (-pen.em, mouth), (pen.em, mouth), (half_length, half_width)]
    _draw_hollow(pen, start, end, magnet)
    _draw_hollow(pen, start, end, cone)


def draw_diode_between(pen: Pen, anode: Point, cathode: Point) -> None:
    size = 0.42 * pen.em
    triangle = [(-size, -size), (size, 0), (-size, size)]
    bar = [(size, -size), (size, size)]
    pen.line([anode, cathode], width=WIRE_WIDTH)
    pen.fill(_between(anode, cathode, triangle), pen.colours.text)
    pen.line(_between(anode, cathode, bar), width=_PLATE_WIDTH)


def draw_led(pen: Pen, anode: Point, cathode: Point) -> None:
    """A diode, with two arrows for its light."""
    draw_diode_between(pen, anode, cathode)
    for along in 0, 0.55 * pen.em:
        tail, tip = _between(anode, cathode, [(along, 0.6 * pen.em), (along - 0.55 * pen.em, 1.3 * pen.em)])
        draw_arrow(pen, tail, tip)


def draw_aerial(pen: Pen, foot: Point) -> None:
    """A mast, with a triangle at its top that points down."""
    x, y = foot
    top = y - 1.8 * pen.em
    half_width = 0.6 * pen.em
    triangle = [(x, top), (x - half_width, top), (x, top + pen.em), (x + half_width, top), (x, top)]
    pen.line([foot, *triangle], width=WIRE_WIDTH)


def draw_earth(pen: Pen, at: Point) -> None:
    x, y = at
    em = pen.em
    pen.line([at, (x, y + 0.6 * em)], width=WIRE_WIDTH)
    for rung, half in enumerate((0.6, 0.38, 0.15)):
        level = y + (0.6 + 0.28 * rung) * em
        pen.line([(x - half * em, level), (x + half * em, level)], width=WIRE_WIDTH)


def draw_arrow(pen: Pen, start: Point, end: Point) -> None:
    tip = math.dist(start, end) / 2
    base = tip - _ARROWHEAD_LENGTH
    head = [(tip, 0), (base, _ARROWHEAD_HALF_WIDTH), (base, -_ARROWHEAD_HALF_WIDTH)]
    pen.line([start, end])
    pen.fill(_between(start, end, head), pen.colours.text)
