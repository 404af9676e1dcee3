"""The symbols of a circuit diagram."""

import math

from .pen import Pen, Point

WIRE_WIDTH = 1.4


def _between(start: Point, end: Point, points: list[Point]) -> list[Point]:
    """Points given along and across the way from `start` to `end`, measured from its middle."""
    length = max(math.dist(start, end), 1e-9)
    x = (end[0] - start[0]) / length
    y = (end[1] - start[1]) / length
    middle = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
    return [(middle[0] + along * x + across * y, middle[1] + along * y - across * x) for along, across in points]


def draw_capacitor(pen: Pen, start: Point, end: Point, variable: bool = False) -> None:
    gap = 0.2 * pen.em
    plate = 0.55 * pen.em
    for side, terminal in (-1, start), (1, end):
        pen.line([terminal, *_between(start, end, [(side * gap, 0)])], width=WIRE_WIDTH)
        pen.line(_between(start, end, [(side * gap, -plate), (side * gap, plate)]), width=2)
    if variable:
        tip = 1.2 * plate
        pen.line(_between(start, end, [(tip, -tip), (-tip, tip), (-tip + 4, tip), (-tip, tip), (-tip, tip - 4)]))


def draw_coil(pen: Pen, start: Point, end: Point, share: float = 0.4, humps: int = 4, size: float = 0.45) -> None:
    length = share * math.dist(start, end)
    points = [
        (
            length * ((step // 8 + (1 - math.cos(step % 8 * math.pi / 8)) / 2) / humps - 0.5),
            size * pen.em * math.sin(step % 8 * math.pi / 8),
        )
        for step in range(8 * humps + 1)
    ]
    pen.line([start, *_between(start, end, points), end], width=WIRE_WIDTH)


def draw_resistor(pen: Pen, start: Point, end: Point) -> None:
    pen.line([start, end], width=WIRE_WIDTH)
    long = 0.6 * pen.em
    wide = 0.25 * pen.em
    corners = _between(start, end, [(-long, -wide), (long, -wide), (long, wide), (-long, wide), (-long, -wide)])
    pen.fill(corners, pen.colours.background)
    pen.line(corners, width=WIRE_WIDTH)


def draw_diode(pen: Pen, at: Point) -> None:
    """Level, and pointing to the right."""
    x, y = at
    draw_diode_between(pen, (x - 1, y), (x + 1, y))


def draw_phones(pen: Pen, start: Point, end: Point) -> None:
    """Upright."""
    pen.line([start, end], width=WIRE_WIDTH)
    x = start[0]
    y = (start[1] + end[1]) / 2
    size = 0.5 * pen.em
    pen.line(
        [(x + 1.3 * size * math.sin(turn / 8 * math.pi), y - size * math.cos(turn / 8 * math.pi)) for turn in range(9)],
        width=WIRE_WIDTH,
    )
    for side in -1, 1:
        pen.circle((x, y + side * size), 0.6 * size, pen.colours.background, pen.colours.text)


def draw_loudspeaker(pen: Pen, start: Point, end: Point) -> None:
    """Upright, with its cone to the right."""
    pen.line([start, end], width=WIRE_WIDTH)
    half = 0.25 * pen.em
    magnet = [(-0.45 * pen.em, -half), (0.45 * pen.em, -half), (0.45 * pen.em, half), (-0.45 * pen.em, half)]
    cone = [(-0.45 * pen.em, half), (-pen.em, 0.9 * pen.em), (pen.em, 0.9 * pen.em), (0.45 * pen.em, half)]
    for shape in magnet, cone:
        corners = _between(start, end, [*shape, shape[0]])
        pen.fill(corners, pen.colours.background)
        pen.line(corners, width=WIRE_WIDTH)


def draw_diode_between(pen: Pen, anode: Point, cathode: Point) -> None:
    size = 0.42 * pen.em
    pen.line([anode, cathode], width=WIRE_WIDTH)
    pen.fill(_between(anode, cathode, [(-size, -size), (size, 0), (-size, size)]), pen.colours.text)
    pen.line(_between(anode, cathode, [(size, -size), (size, size)]), width=2)


def draw_led(pen: Pen, anode: Point, cathode: Point) -> None:
    """A diode, with two arrows for its light."""
    draw_diode_between(pen, anode, cathode)
    for along in 0, 0.55 * pen.em:
        tail, tip = _between(anode, cathode, [(along, 0.6 * pen.em), (along - 0.55 * pen.em, 1.3 * pen.em)])
        draw_arrow(pen, tail, tip)


def draw_aerial(pen: Pen, foot: Point) -> None:
    x, y = foot
    em = pen.em
    tip = y - 1.8 * em
    pen.line([foot, (x, tip), (x - 0.6 * em, tip), (x, tip + em), (x + 0.6 * em, tip), (x, tip)], width=WIRE_WIDTH)


def draw_earth(pen: Pen, at: Point) -> None:
    x, y = at
    em = pen.em
    pen.line([at, (x, y + 0.6 * em)], width=WIRE_WIDTH)
    for rung, half in enumerate((0.6, 0.38, 0.15)):
        level = y + (0.6 + 0.28 * rung) * em
        pen.line([(x - half * em, level), (x + half * em, level)], width=WIRE_WIDTH)


def draw_arrow(pen: Pen, start: Point, end: Point) -> None:
    tip = math.dist(start, end) / 2
    pen.line([start, end])
    pen.fill(_between(start, end, [(tip, 0), (tip - 7, 3), (tip - 7, -3)]), pen.colours.text)
