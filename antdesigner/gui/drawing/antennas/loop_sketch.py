"""A loop on its stand, from the front and from the side, with something beside it for scale."""

from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QRectF

from ....design.antennas.loop import Loop
from ....design.inputs.numbers import counted
from ....physics.constants import Array
from ....report.sheet.sizes import frame_size, spacing_briefly
from ..pen import Pen
from ..scale import Frame, Handle, Look, Margins, frame_to_fit
from . import scenery
from .labels import ABOVE, BELOW_RIGHT, RIGHT, Labels, Spot, beside
from .scenery import PERSON, tints_of
from .sketch import Sketch

# Between a loop's front and its side view, as a share of its width; and its stand, as a share of its height.
_GAP = 0.22
_STAND = 0.14
# In metres: the tallest loop that stands on a table, and in a room.
_ON_A_TABLE = 1.15
_IN_A_ROOM = 2.2
_MOST_TURNS_DRAWN = 30
# In pixels: turns that are any closer cannot be told apart.
_LEAST_PITCH = 2.2
_SIDES = {"square": 4, "rectangle": 4, "octagon": 8, "circle": 48}


class LoopSketch(Sketch):
    HEIGHT_ON_PAPER = 200

    def __init__(self, loop: Loop, look: Look) -> None:
        self._loop = loop
        self._look = look
        # The loop that sets the scale.
        self._fitted = look.fitted if isinstance(look.fitted, Loop) else loop

    def draw(self, pen: Pen) -> None:
        loop = self._loop
        frame = _frame(pen.area, pen.em, self._fitted)
        # During a drag the table stays put, until the loop would go through it.
        still = _layout(self._fitted)
        base = min(still.base, -0.52 * loop.tallness)
        layout = _layout(loop)._replace(base=base, is_on_a_table=still.is_on_a_table)
        labels = Labels(pen, self._look.covered)
        tints = tints_of(pen.colours)
        backdrop = tints.room if loop.tallness <= _IN_A_ROOM else tints.sky
        with scenery.picture(pen, backdrop):
            _surroundings(labels, loop, layout, frame)
            _woodwork(labels, loop, layout, frame)
            _turns(labels, loop, layout, frame, self._look)
            front = frame.box(west=-loop.width / 2, east=loop.width / 2, low=-loop.tallness / 2, high=loop.tallness / 2)
            _label_the_front(labels, loop, front, self._look)
            _label_the_side_view(labels, loop, layout, frame, self._look)

    def handles(self, area: QRectF, em: float) -> list[Handle]:
        frame = _frame(area, em, self._fitted)
        at_the_side = Handle(1, "front", frame, place=(self._loop.width / 2, 0))
        at_the_foot = Handle(2, "front", frame, place=(0, -self._loop.tallness / 2))
        return [at_the_side, at_the_foot]

    def outgrows(self, area: QRectF, em: float) -> bool:
        if not isinstance(self._look.fitted, Loop):
            return super().outgrows(area, em)
        return self._loop.width > self._fitted.width or self._loop.tallness > self._fitted.tallness


class _Layout(NamedTuple):
    """Where things are, in metres from the middle of the loop.

    `base` is the level that it stands on. Its side view begins at `side_view`, and is `depth` wide. `companion` is
    where the mug or the person stands, for scale.
    """

    base: float
    side_view: float
    depth: float
    companion: float
    is_on_a_table: bool


def _layout(loop: Loop) -> _Layout:
    is_on_a_table = loop.tallness <= _ON_A_TABLE
    # Beside a rectangle there must be room for the label of its height.
    widths_away = 0.78 if loop.shape == "rectangle" else 0.62
    elbow_room = 0.09 if is_on_a_table else 0.4
    return _Layout(
        base=-(0.5 + _STAND) * loop.tallness,
        side_view=(0.5 + _GAP) * loop.width,
        depth=(loop.turns - 1) * loop.pitch if loop.winding == "box" else 0.0,
        companion=-widths_away * loop.width - elbow_room,
        is_on_a_table=is_on_a_table,
    )


def _frame(area: QRectF, em: float, loop: Loop) -> Frame:
    layout = _layout(loop)
    companion_half_width = 0.05 if layout.is_on_a_table else 0.3
    companion_height = scenery.MUG if layout.is_on_a_table else PERSON
    west = layout.companion - companion_half_width
    east = layout.side_view + layout.depth
    top = max(0.55 * loop.tallness, layout.base + companion_height)
    world = QRectF(west, layout.base, east - west, top - layout.base)
    edge = max(0.05 * area.height() / em, 0.6)
    margins = Margins(left=1, top=1.25 + edge, right=6.5, bottom=1.6 * edge)
    return frame_to_fit(area, world, em, margins)


def _surroundings(labels: Labels, loop: Loop, layout: _Layout, frame: Frame) -> None:
    """A table with a mug, or the floor with a person; and a window, if the loop fits in a room."""
    pen = labels.pen
    if loop.tallness <= _IN_A_ROOM:
        sill = layout.base + (0.25 if layout.is_on_a_table else 0.95)
        east = layout.companion + (0.03 if layout.is_on_a_table else -0.45)
        scenery.window(labels, frame.box(west=east - 0.9, east=east, low=sill, high=sill + 1.1))
    surface = frame.y_of(layout.base)
    companion = frame.at(layout.companion, layout.base)
    if layout.is_on_a_table:
        thickness = min(max(0.03 * frame.scale, 4), 14)
        margin = 0.03 * pen.area.width()
        table = pen.area.adjusted(margin, 0, -margin, 0)
        table.setTop(surface)
        scenery.table(labels, table, thickness)
        scenery.mug(labels, companion, frame.scale)
    else:
        scenery.fill_below(pen, surface, tints_of(pen.colours).soil)
        scenery.person(labels, companion, frame.scale)


def _woodwork(labels: Labels, loop: Loop, layout: _Layout, frame: Frame) -> None:
    """Spreaders from corner to corner, on a post."""
    wood = tints_of(labels.pen.colours).wood
    thickness = min(max(0.022 * loop.width * frame.scale, 2), 8)

    def post(along: float, top: float, half_foot: float) -> None:
        x = frame.x_of(along)
        y = frame.y_of(layout.base) - thickness / 2
        reach = half_foot * frame.scale
        labels.line([(x, y), frame.at(along, top)], wood, thickness)
        labels.line([(x - reach, y), (x + reach, y)], wood, thickness)

    corners = _corners(4 if loop.shape in ("square", "rectangle") else 8)
    if loop.shape == "circle":
        # Its spreaders end on the circle, and not at the corners of an octagon round it.
        corners *= np.cos(np.pi / 8)
    for along, up in corners[1:].tolist():
        spreader = [frame.at(0, 0), frame.at(along * loop.width, up * loop.tallness)]
        labels.line(spreader, wood, thickness)
    post(along=0, top=0, half_foot=0.16 * loop.width)
    post(along=layout.side_view + layout.depth / 2, top=loop.tallness / 2, half_foot=0.07 * loop.width)
    for up in -loop.tallness / 2, loop.tallness / 2:
        crosspiece = [frame.at(layout.side_view, up), frame.at(layout.side_view + layout.depth, up)]
        labels.line(crosspiece, wood, thickness)


def _corners(sides: int) -> Array:
    """The corners of a regular polygon that is 1 across its flats. The first comes again at the end."""
    angles = np.pi * (2 * np.arange(sides + 1) + 1) / sides
    on_the_unit_circle = np.column_stack([np.cos(angles), np.sin(angles)])
    across_the_flats = 2 * np.cos(np.pi / sides)
    return on_the_unit_circle / across_the_flats


def _turns(labels: Labels, loop: Loop, layout: _Layout, frame: Frame, look: Look) -> None:
    """A box's turns hide one another from the front, and a spiral's do from the side."""
    is_box = loop.winding == "box"
    offsets = _turn_offsets(loop, frame.scale)
    from_the_front = [0.0] if is_box else offsets
    from_the_side = offsets if is_box else [0.0]
    corners = _corners(_SIDES[loop.shape])
    for inset in from_the_front:
        sized = corners * (loop.width - 2 * inset, loop.tallness - 2 * inset)
        outline = [frame.at(along, up) for along, up in sized.tolist()]
        if inset:
            labels.pen.line(outline, look.colour, 1)
        else:
            labels.line(outline, look.colour, width=2.6 if is_box else 1.4)
    for offset in from_the_side:
        along = layout.side_view + offset
        edge_on = [frame.at(along, -loop.tallness / 2), frame.at(along, loop.tallness / 2)]
        labels.line(edge_on, look.colour, width=1)
    labels.keep_off_a_handle(frame.at(loop.width / 2, 0))


def _turn_offsets(loop: Loop, scale: float) -> list[float]:
    """How far each drawn turn is from the first, in metres. No more are drawn than can be told apart."""
    width_on_page = (loop.turns - 1) * loop.pitch * scale
    count = min(int(width_on_page / _LEAST_PITCH) + 2, _MOST_TURNS_DRAWN)
    drawn_turns = np.unique(np.linspace(0, loop.turns - 1, count).round())
    return (loop.pitch * drawn_turns).tolist()


def _label_the_front(labels: Labels, loop: Loop, front: QRectF, look: Look) -> None:
    """Its width, and a rectangle's height. A height that has no room joins the width's label."""
    above = front.top() - 10
    labels.dimension((front.left(), above), (front.right(), above), is_marked=look.marked == "width")
    size = frame_size(loop.width, look.imperial)
    if loop.shape == "rectangle":
        top = front.left() - 9, front.top()
        bottom = front.left() - 9, front.bottom()
        labels.dimension(top, bottom, is_marked=look.marked == "height")
        height = frame_size(loop.tallness, look.imperial)
        if not labels.put([height], beside(top, bottom, first_side=-1)):
            size = f"{size} by {height}"
    labels.put([size], [Spot(front.center().x(), front.top() - 13, ABOVE)])


def _label_the_side_view(labels: Labels, loop: Loop, layout: _Layout, frame: Frame, look: Look) -> None:
    colours = labels.pen.colours
    middle = frame.x_of(layout.side_view + layout.depth / 2)
    to_the_right = frame.x_of(layout.side_view + layout.depth) + 8
    top = frame.y_of(loop.tallness / 2)
    turns = counted(loop.turns, "turn")
    wordings = [turns]
    if loop.turns > 1:
        spacing = spacing_briefly(loop.pitch, look.imperial)
        wordings = [f"{turns},\n{spacing}", turns]
    colour = look.colour if look.marked in ("turns", "pitch") else colours.text
    labels.put(wordings, [Spot(to_the_right, frame.y_of(0), RIGHT)], colour)
    title_spots = [Spot(middle, top - 13, ABOVE), Spot(to_the_right, top, BELOW_RIGHT)]
    labels.put(["from the side"], title_spots, colours.muted)
