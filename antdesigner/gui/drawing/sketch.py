"""An antenna drawn to scale, with its dimensions."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor

from ...design.antennas.antenna import Antenna
from ...design.antennas.ferrite import Ferrite
from ...design.antennas.loop import Loop
from ...design.antennas.wire import Wire
from ...design.inputs.numbers import counted
from ...design.inputs.units import LENGTH, SMALL_LENGTH
from ...physics.constants import Array
from ..theme import loss_colour
from .pen import Pen, Point

_PERSON = 1.75


class Look(NamedTuple):
    """`marked` is the key being edited. `current` is x, z and the size of a wire's current."""

    colour: QColor
    imperial: bool
    marked: str = ""
    current: tuple[Array, Array, Array] | None = None


def draw_sketch(pen: Pen, antenna: Antenna, look: Look) -> None:
    _SKETCHES[antenna.KIND](pen, antenna, look)


def _fitted(
    pen: Pen, world: QRectF, margins: tuple[float, float, float, float]
) -> tuple[Callable[[Any, Any], Point], float]:
    """The map from metres (z up) to the page, and its scale. Margins are left, top, right, bottom, in lines of text."""
    left, top, right, bottom = (each * pen.em for each in margins)
    room = pen.area.adjusted(left, top, -right, -bottom)
    scale = max(min(room.width() / world.width(), room.height() / world.height()), 1e-6)
    east = room.center().x() - scale * world.center().x()
    south = room.center().y() + scale * world.center().y()
    return lambda x, z: (east + scale * x, south - scale * z), scale


def _dimension(pen: Pen, start: Point, end: Point, text: str, anchor: Point, marked: bool) -> None:
    colour = pen.colours.text if marked else pen.colours.faint(0.6)
    dx, dy = (0, 3) if start[1] == end[1] else (3, 0)
    for points in [start, end], *([(x - dx, y - dy), (x + dx, y + dy)] for x, y in (start, end)):
        pen.line(points, colour, 2.5 if marked else 1)
    middle = (start[0] + end[0]) / 2 + 8 * (0.5 - anchor[0]), (start[1] + end[1]) / 2 + 4 * (0.5 - anchor[1])
    pen.text(text, middle, anchor, pen.colours.text if marked else pen.colours.faint(0.8))


def _wire(pen: Pen, wire: Wire, look: Look) -> None:
    ground, height, colours = wire.ground, wire.height, pen.colours
    left, right = (-wire.span / 2, wire.span / 2) if wire.shape == "t" else (0, wire.reach)
    level = ground.length if ground.is_buried and ground.kind != "rod" else 0
    row = (ground.count - 1) * ground.spacing / 2 if ground.kind == "rod" else 0
    behind = level if ground.kind == "radials" and ground.count > 1 else row
    deep = ground.length if ground.kind == "rod" else ground.depth if level else 0
    west, east = min(left, -behind), max(right, level, row, 2)
    at, scale = _fitted(pen, QRectF(west, -deep, east - west, max(height, _PERSON) + deep), (3.6, 1.7, 0.8, 1.2))

    surface, soil = at(0, 0)[1], loss_colour("ground")
    soil.setAlpha(60)
    pen.box(QRectF(pen.area.left(), surface, pen.area.width(), pen.area.bottom() - surface), soil)
    _person(pen, at(right * 0.75 if right > 4 else 1.5, 0), scale)
    if look.current:
        _current(pen, wire, look, at)
    top = at(wire.span if wire.shape == "sloper" else 0, height)
    pen.line([at(0, 0), top], look.colour, 2)
    if wire.shape in ("inverted-l", "t"):
        pen.line([at(left, height), at(right, height)], look.colour, 2)
    pen.circle(at(0, 0), 3, look.colour)

    x = at(left, 0)[0] - 10
    _dimension(pen, (x, surface), (x, top[1]), LENGTH.show(height, look.imperial), (1, 0.5), look.marked == "height")
    if wire.reach:
        ends = (at(left, 0)[0], top[1] - 8), (at(right, 0)[0], top[1] - 8)
        _dimension(pen, *ends, LENGTH.show(wire.span, look.imperial), (0.5, 1), look.marked == "span")
    marked = look.marked in ground.inputs()
    if ground.kind == "rod":
        for place in np.linspace(-row, row, ground.count):
            pen.line([at(0, 0), at(place, 0), at(place, -deep)], colours.text, 3 if marked else 1.5)
    elif level:
        y = max(at(0, -deep)[1], surface + 3)
        for end in -behind, level:
            pen.line([at(0, 0), (at(0, 0)[0], y), (at(end, 0)[0], y)], colours.text, 3 if marked else 1.5)
    name = {"rod": counted(ground.count, "rod"), "radials": counted(ground.count, "radial"), "water-pipe": "pipe"}.get(
        ground.kind
    )
    text = f"{name}, {LENGTH.show(ground.length, look.imperial)}" if name else f"{ground.kind} ground"
    pen.text(
        text, (pen.area.right() - 4, pen.area.bottom() - 1), (1, 1), colours.text if marked else colours.faint(0.8)
    )


def _person(pen: Pen, feet: Point, scale: float) -> None:
    (x, y), size, grey = feet, _PERSON * scale, pen.colours.faint(0.45)
    pen.circle((x, y - 0.92 * size), 0.08 * size, grey)
    for spread, joint, end in (0.1, 0.45, 0), (0.14, 0.8, 0.48), (0, 0.85, 0.45):
        pen.line(
            [(x - spread * size, y - end * size), (x, y - joint * size), (x + spread * size, y - end * size)],
            grey,
            max(1, 0.05 * size),
        )


def _current(pen: Pen, wire: Wire, look: Look, at: Callable[[Any, Any], Point]) -> None:
    """A band along the wire, as wide as the current is strong."""
    assert look.current is not None
    x, z, size = look.current
    shade = QColor(look.colour)
    shade.setAlpha(55)
    corner = int(np.argmax(z >= z[-1] * (1 - 1e-9))) if wire.shape in ("inverted-l", "t") and x[-1] else len(x) - 1
    runs = [(x[: corner + 1], z[: corner + 1], size[: corner + 1])]
    if corner < len(x) - 1:
        arm = np.append(size[corner] / (2 if wire.shape == "t" else 1), size[corner + 1 :])
        runs += [(side * x[corner:], z[corner:], arm) for side in ((1, -1) if wire.shape == "t" else (1,))]
    for xs, zs, sizes in runs:
        points = np.column_stack(at(xs, zs))
        along = (points[-1] - points[0]) / max(math.dist(points[-1], points[0]), 1e-9)
        pen.fill(
            [
                tuple(points[0]),
                *map(tuple, points + 0.8 * pen.em * sizes[:, None] * np.abs(along[::-1])),
                tuple(points[-1]),
            ],
            shade,
        )
    pen.text("shaded: current", (pen.area.left() + 4, pen.area.bottom() - 1), (0, 1), pen.colours.faint(0.6))


def _loop(pen: Pen, loop: Loop, look: Look) -> None:
    width, height, box = loop.width, loop.tallness, loop.winding == "box"
    depth, gap = (loop.turns - 1) * loop.pitch * box, 0.25 * width
    at, _ = _fitted(pen, QRectF(-width / 2, -height / 2, width + gap + depth, height), (3.6, 1.7, 6, 0.6))
    sides = {"octagon": 8, "circle": 48}.get(loop.shape, 4)
    angles = np.pi * (2 * np.arange(sides + 1) + 1) / sides
    outline = np.column_stack([np.cos(angles), np.sin(angles)]) / (2 * np.cos(np.pi / sides))
    drawn = np.unique(np.linspace(0, loop.turns - 1, 30).round())
    for turn in drawn[:1] if box else drawn:
        inset = 2 * turn * loop.pitch
        pen.line([at(x * (width - inset), z * (height - inset)) for x, z in outline], look.colour, 2 if box else 1)
    edge = width / 2 + gap
    for turn in drawn if box else drawn[:1]:
        pen.line(
            [at(edge + turn * loop.pitch, -height / 2), at(edge + turn * loop.pitch, height / 2)], look.colour, 0.8
        )
    (left, top), (right, bottom) = at(-width / 2, height / 2), at(width / 2, -height / 2)
    _dimension(
        pen, (left, top - 7), (right, top - 7), LENGTH.show(width, look.imperial), (0.5, 1), look.marked == "width"
    )
    if loop.shape == "rectangle":
        _dimension(
            pen,
            (left - 8, top),
            (left - 8, bottom),
            LENGTH.show(height, look.imperial),
            (1, 0.5),
            look.marked == "height",
        )
    text = counted(loop.turns, "turn") + f"\n{SMALL_LENGTH.show(loop.pitch, look.imperial)} apart" * (loop.turns > 1)
    colour = pen.colours.text if look.marked in ("turns", "pitch") else pen.colours.faint(0.7)
    pen.text(text, (at(edge + depth, 0)[0] + 8, at(0, 0)[1]), (0, 0.5), colour)


def _ferrite(pen: Pen, rod: Ferrite, look: Look) -> None:
    half, radius = rod.rod_length / 2, rod.rod_diameter / 2
    at, _ = _fitted(pen, QRectF(-half, -radius, 2 * half, 2 * radius), (4.4, 2.2, 0.8, 2.2))
    (left, top), (right, bottom) = at(-half, radius), at(half, -radius)
    pen.box(QRectF(left, top, right - left, bottom - top), loss_colour("core"))
    start, end = (at(rod.coil_offset + side * rod.wound_length / 2, 0)[0] for side in (-1, 1))
    for x in np.linspace(start, end, min(rod.turns, int((end - start) / 2.5) + 2)):
        pen.line([(x, top - 2), (x, bottom + 2)], look.colour, 1.4)

    def show(length: float) -> str:
        return SMALL_LENGTH.show(length, look.imperial)

    _dimension(pen, (left, top - 10), (right, top - 10), show(rod.rod_length), (0.5, 1), look.marked == "rod_length")
    _dimension(
        pen, (left - 7, top), (left - 7, bottom), show(rod.rod_diameter), (1, 0.5), look.marked == "rod_diameter"
    )
    text, marked = (
        f"{counted(rod.turns, 'turn')} over {show(rod.wound_length)}",
        look.marked in ("turns", "coil_length", "coil_offset"),
    )
    _dimension(pen, (start, bottom + 10), (end, bottom + 10), text, (0.5, 0), marked)


_SKETCHES: dict[str, Callable[[Pen, Any, Look], None]] = {"wire": _wire, "loop": _loop, "ferrite": _ferrite}
