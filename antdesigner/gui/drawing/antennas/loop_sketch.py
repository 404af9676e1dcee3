"""A loop on its stand, from the front and from the side, with something beside it for scale."""

from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QRectF

from ....design.antennas.loop import Loop
from ....design.inputs.numbers import counted
from ....physics.constants import Array
from ....report.sheet.sizes import frame_size, spacing_briefly
from ..pen import Pen
from ..scale import Frame, Handle, Look, fitted
from . import scenery
from .labels import Labels, Spot, beside
from .scenery import PERSON, tints_of

# Between a loop's front and its side view, as a share of its width; and its stand, as a share of its height.
_GAP = 0.22
_STAND = 0.14
# In metres: the tallest loop that stands on a table, and in a room.
_ON_A_TABLE = 1.15
_IN_A_ROOM = 2.2
_MOST_TURNS_DRAWN = 30


class _Layout(NamedTuple):
    """In metres from the middle of the loop: what it stands on, its side view, and the thing for scale."""

    base: float
    side_view: float
    depth: float
    companion: float
    is_on_a_table: bool


def _layout(loop: Loop) -> _Layout:
    is_on_a_table = loop.tallness <= _ON_A_TABLE
    return _Layout(
        base=-(0.5 + _STAND) * loop.tallness,
        side_view=(0.5 + _GAP) * loop.width,
        depth=(loop.turns - 1) * loop.pitch if loop.winding == "box" else 0.0,
        companion=-(0.78 if loop.shape == "rectangle" else 0.62) * loop.width - (0.09 if is_on_a_table else 0.4),
        is_on_a_table=is_on_a_table,
    )


def _frame(area: QRectF, em: float, loop: Loop) -> Frame:
    layout = _layout(loop)
    west = layout.companion - (0.05 if layout.is_on_a_table else 0.3)
    top = max(0.55 * loop.tallness, layout.base + (scenery.MUG if layout.is_on_a_table else PERSON))
    world = QRectF(west, layout.base, layout.side_view + layout.depth - west, top - layout.base)
    edge = max(0.05 * area.height() / em, 0.6)
    return fitted(area, world, em, (1, 1.25 + edge, 6.5, 1.6 * edge))


def handles(area: QRectF, em: float, loop: Loop, look: Look) -> list[Handle]:
    frame = _frame(area, em, look.fitted or loop)
    return [Handle(1, "front", frame, (loop.width / 2, 0)), Handle(2, "front", frame, (0, -loop.tallness / 2))]


def draw(pen: Pen, loop: Loop, look: Look) -> None:
    frame = _frame(pen.area, pen.em, look.fitted or loop)
    # During a drag the table stays put, until the loop would go through it.
    still = _layout(look.fitted or loop)
    layout = _layout(loop)._replace(base=min(still.base, -0.52 * loop.tallness), is_on_a_table=still.is_on_a_table)
    labels = Labels(pen, look.covered)
    tints = tints_of(pen.colours)
    is_indoors = loop.tallness <= _IN_A_ROOM
    with scenery.picture(pen, tints.room if is_indoors else tints.sky):
        _surroundings(labels, loop, layout, frame)
        _woodwork(labels, loop, layout, frame)
        _turns(labels, loop, layout, frame, look)
        _sizes(labels, loop, layout, frame, look)


def _surroundings(labels: Labels, loop: Loop, layout: _Layout, frame: Frame) -> None:
    pen = labels.pen
    tints = tints_of(pen.colours)
    base = layout.base
    foot = frame.at(layout.companion, base)
    if loop.tallness <= _IN_A_ROOM:
        sill = base + (0.25 if layout.is_on_a_table else 0.95)
        east = layout.companion + (0.03 if layout.is_on_a_table else -0.45)
        scenery.window(labels, frame.box(east - 0.9, sill, east, sill + 1.1))
    if layout.is_on_a_table:
        thickness = min(max(0.03 * frame.scale, 4), 14)
        whole = pen.area.adjusted(0.03 * pen.area.width(), 0, -0.03 * pen.area.width(), 0)
        whole.setTop(foot[1])
        scenery.table(labels, whole, thickness)
        scenery.mug(labels, foot, frame.scale)
    else:
        scenery.band(pen, foot[1], tints.soil)
        scenery.person(labels, foot, frame.scale)


def _woodwork(labels: Labels, loop: Loop, layout: _Layout, frame: Frame) -> None:
    """Spreaders from corner to corner, on a post."""
    wood = tints_of(labels.pen.colours).wood
    thickness = min(max(0.022 * loop.width * frame.scale, 2), 8)
    corners = _corners(4 if loop.shape in ("square", "rectangle") else 8)
    if loop.shape == "circle":
        corners *= np.cos(np.pi / 8)
    for x, z in corners[1:].tolist():
        labels.line([frame.at(0, 0), frame.at(x * loop.width, z * loop.tallness)], wood, thickness)
    side = layout.side_view + layout.depth / 2
    for along, top, half in (0, 0, 0.16 * loop.width), (side, loop.tallness / 2, 0.07 * loop.width):
        x, y = frame.at(along, layout.base)
        y -= thickness / 2
        labels.line([(x, y), frame.at(along, top)], wood, thickness)
        labels.line([(x - half * frame.scale, y), (x + half * frame.scale, y)], wood, thickness)
    for up in -loop.tallness / 2, loop.tallness / 2:
        labels.line([frame.at(layout.side_view, up), frame.at(layout.side_view + layout.depth, up)], wood, thickness)


def _corners(sides: int) -> Array:
    """Of a shape that is 1 across its flats. The first comes again at the end."""
    angles = np.pi * (2 * np.arange(sides + 1) + 1) / sides
    return np.column_stack([np.cos(angles), np.sin(angles)]) / (2 * np.cos(np.pi / sides))


def _turns(labels: Labels, loop: Loop, layout: _Layout, frame: Frame, look: Look) -> None:
    is_box = loop.winding == "box"
    corners = _corners({"octagon": 8, "circle": 48}.get(loop.shape, 4))
    # No more than can be told apart.
    count = min(int((loop.turns - 1) * loop.pitch * frame.scale / 2.2) + 2, _MOST_TURNS_DRAWN)
    offsets = (loop.pitch * np.unique(np.linspace(0, loop.turns - 1, count).round())).tolist()
    for inset in offsets[:1] if is_box else offsets:
        sized = corners * (loop.width - 2 * inset, loop.tallness - 2 * inset)
        outline = [frame.at(x, z) for x, z in sized.tolist()]
        if inset:
            labels.pen.line(outline, look.colour, 1)
        else:
            labels.line(outline, look.colour, 2.6 if is_box else 1.4)
    for offset in offsets if is_box else offsets[:1]:
        along = layout.side_view + offset
        labels.line([frame.at(along, -loop.tallness / 2), frame.at(along, loop.tallness / 2)], look.colour, 1)
    labels.keep_off_a_handle(frame.at(loop.width / 2, 0))


def _sizes(labels: Labels, loop: Loop, layout: _Layout, frame: Frame, look: Look) -> None:
    colours = labels.pen.colours
    front = frame.box(-loop.width / 2, -loop.tallness / 2, loop.width / 2, loop.tallness / 2)
    across = (front.left(), front.top() - 10), (front.right(), front.top() - 10)
    upright = (front.left() - 9, front.top()), (front.left() - 9, front.bottom())
    labels.dimension(*across, look.marked == "width")
    size = frame_size(loop.width, look.imperial)
    if loop.shape == "rectangle":
        labels.dimension(*upright, look.marked == "height")
        height = frame_size(loop.tallness, look.imperial)
        if not labels.put([height], beside(*upright, side=-1)):
            size = f"{size} by {height}"
    labels.put([size], [Spot(front.center().x(), front.top() - 13, 0, -1)])
    turns = counted(loop.turns, "turn")
    wordings = [f"{turns},\n{spacing_briefly(loop.pitch, look.imperial)}", turns] if loop.turns > 1 else [turns]
    x, y = frame.at(layout.side_view + layout.depth, 0)
    labels.put(wordings, [Spot(x + 8, y, 1, 0)], look.colour if look.marked in ("turns", "pitch") else colours.text)
    middle = frame.at(layout.side_view + layout.depth / 2, 0)[0]
    above = [Spot(middle, front.top() - 13, 0, -1), Spot(x + 8, front.top(), 1, 1)]
    labels.put(["from the side"], above, colours.muted)
