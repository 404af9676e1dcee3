"""Loops and ferrite rods, with their dimensions."""

import numpy as np
from PySide6.QtCore import QRectF

from ...design.antennas.ferrite import Ferrite
from ...design.antennas.loop import Loop
from ...design.inputs.numbers import counted
from ...report.sheet.sizes import frame_size, ruler, spacing_briefly
from .pen import Pen
from .scale import Frame, Handle, Look, dimension, fitted

# Between a loop's front and its side view, as a share of its width.
_GAP = 0.25


def _loop_frame(area: QRectF, em: float, loop: Loop) -> Frame:
    """With room to drag it larger."""
    width, height = 1.3 * loop.width, 1.3 * loop.tallness
    depth = (loop.turns - 1) * loop.pitch * (loop.winding == "box")
    return fitted(area, QRectF(-width / 2, -height / 2, width * (1 + _GAP) + depth, height), em, (3.6, 1, 6, 0.2))


def loop_handles(area: QRectF, em: float, loop: Loop, look: Look) -> list[Handle]:
    frame = _loop_frame(area, em, look.fitted or loop)
    return [Handle(1, "front", frame, (loop.width / 2, 0)), Handle(2, "front", frame, (0, -loop.tallness / 2))]


def draw_loop(pen: Pen, loop: Loop, look: Look) -> None:
    width, height, box = loop.width, loop.tallness, loop.winding == "box"
    depth, gap = (loop.turns - 1) * loop.pitch * box, _GAP * width
    at = _loop_frame(pen.area, pen.em, look.fitted or loop).at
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
    dimension(
        pen, (left, top - 7), (right, top - 7), frame_size(width, look.imperial), (0.5, 1), look.marked == "width"
    )
    if loop.shape == "rectangle":
        dimension(
            pen,
            (left - 8, top),
            (left - 8, bottom),
            frame_size(height, look.imperial),
            (1, 0.5),
            look.marked == "height",
        )
    text = counted(loop.turns, "turn")
    if loop.turns > 1:
        text += f"\n{spacing_briefly(loop.pitch, look.imperial)}"
    colour = pen.colours.text if look.marked in ("turns", "pitch") else pen.colours.faint(0.7)
    pen.text(text, (at(edge + depth, 0)[0] + 8, at(0, 0)[1]), (0, 0.5), colour)


def draw_ferrite(pen: Pen, rod: Ferrite, look: Look) -> None:
    half, radius = rod.rod_length / 2, rod.rod_diameter / 2
    at = fitted(pen.area, QRectF(-half, -radius, 2 * half, 2 * radius), pen.em, (4.4, 2.2, 0.8, 2.2)).at
    (left, top), (right, bottom) = at(-half, radius), at(half, -radius)
    pen.box(QRectF(left, top, right - left, bottom - top), pen.colours.loss("core"))
    start, end = (at(rod.coil_offset + side * rod.wound_length / 2, 0)[0] for side in (-1, 1))
    for x in np.linspace(start, end, min(rod.turns, int((end - start) / 2.5) + 2)):
        pen.line([(x, top - 2), (x, bottom + 2)], look.colour, 1.4)

    def show(length: float) -> str:
        return ruler(length, look.imperial)

    dimension(pen, (left, top - 10), (right, top - 10), show(rod.rod_length), (0.5, 1), look.marked == "rod_length")
    dimension(pen, (left - 7, top), (left - 7, bottom), show(rod.rod_diameter), (1, 0.5), look.marked == "rod_diameter")
    text, marked = (
        f"{counted(rod.turns, 'turn')} over {show(rod.wound_length)}",
        look.marked in ("turns", "coil_length", "coil_offset"),
    )
    dimension(pen, (start, bottom + 10), (end, bottom + 10), text, (0.5, 0), marked)
