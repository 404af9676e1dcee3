"""A ferrite rod and its winding, with a pencil for scale."""

import numpy as np
from PySide6.QtCore import QRectF

from ....design.antennas.ferrite import Ferrite
from ....design.inputs.numbers import counted
from ....report.sheet.sizes import ruler
from ...theme import PAPER
from ..pen import Pen
from ..scale import Look, Margins, frame_to_fit
from . import scenery
from .labels import BELOW, BELOW_RIGHT, Labels, Spot, beside
from .scenery import tints_of
from .sketch import Sketch

# In pixels: the least from one drawn turn to the next, and how far the sleeve stands out from the rod.
_PITCH = 3.0
_SLEEVE = 2.5
# In metres.
_PENCIL = 0.175
_PENCIL_THICKNESS = 0.007
# The curve of a loose end of the wire, in pixels outward and down from the sleeve.
_LOOSE_END = ((0, 0), (1, 3), (5, 6), (12, 7), (20, 6))


class FerriteSketch(Sketch):
    HEIGHT_ON_PAPER = 110

    def __init__(self, rod: Ferrite, look: Look) -> None:
        self._rod = rod
        self._look = look

    def draw(self, pen: Pen) -> None:
        rod = self._rod
        half_length = rod.rod_length / 2
        radius = rod.rod_diameter / 2
        world = QRectF(-half_length, -radius, rod.rod_length, rod.rod_diameter)
        edge = max(0.07 * pen.area.width() / pen.em, 1.2)
        frame = frame_to_fit(pen.area, world, pen.em, Margins(left=edge, top=2.2, right=edge, bottom=2.4))

        for_the_sizes = 6 * pen.em
        for_the_pencil = _PENCIL_THICKNESS * frame.scale + 3 * pen.em
        spare = pen.area.height() - rod.rod_diameter * frame.scale - for_the_sizes - for_the_pencil
        has_a_pencil = spare > 0 and _PENCIL * frame.scale < 0.95 * pen.area.width()
        if has_a_pencil:
            # The rod moves up, to make room.
            frame = frame._replace(bottom=frame.bottom - for_the_pencil / 2 - spare / 8)

        core = frame.box(west=-half_length, east=half_length, low=-radius, high=radius)
        first_turn = rod.coil_offset - rod.wound_length / 2
        last_turn = rod.coil_offset + rod.wound_length / 2
        winding = frame.box(west=first_turn, east=last_turn, low=-radius, high=radius)
        labels = Labels(pen, self._look.covered)
        with scenery.picture(pen, tints_of(pen.colours).room):
            if has_a_pencil:
                _pencil(labels, top=core.bottom() + 4 * pen.em + spare / 4, scale=frame.scale)
            _core(labels, core)
            _winding(labels, rod, winding, self._look)
            _sizes(labels, rod, core, winding, self._look)


def _pencil(labels: Labels, top: float, scale: float) -> None:
    middle = labels.pen.area.center().x()
    whole = QRectF(middle - _PENCIL * scale / 2, top, _PENCIL * scale, _PENCIL_THICKNESS * scale)
    scenery.pencil(labels, whole)
    labels.put(["a pencil, for scale"], [Spot(middle, whole.bottom() + 4, BELOW)], labels.pen.colours.muted)


def _core(labels: Labels, core: QRectF) -> None:
    """Ferrite is dark grey in either theme."""
    pen = labels.pen
    body = PAPER.faint(0.58 if pen.colours.dark else 0.72)
    height = core.height()
    pen.rounded(core, body, radius=0.22 * height)
    shine = core.adjusted(0.3 * height, 0.18 * height, -0.3 * height, -0.64 * height)
    pen.rounded(shine, body.lighter(145), radius=0.09 * height)
    labels.keep_off(core)


def _winding(labels: Labels, rod: Ferrite, winding: QRectF, look: Look) -> None:
    """On a card sleeve, with its two ends hanging loose."""
    pen = labels.pen
    sleeve = winding.adjusted(-4, -_SLEEVE, 4, _SLEEVE)
    pen.rounded(sleeve, tints_of(pen.colours).wood.lighter(135), radius=1.5)
    count = min(rod.turns, int(winding.width() / _PITCH) + 2)
    slant = min(winding.width() / count, 6) / 2
    for x in np.linspace(winding.left(), winding.right(), count).tolist():
        turn = [(x + slant, sleeve.top() - 0.5), (x - slant, sleeve.bottom() + 0.5)]
        pen.stroke(turn, look.colour, 1.9)
    labels.keep_off(sleeve)
    for x, outward in (winding.left() - slant, -1), (winding.right() - slant, 1):
        loose_end = [(x + outward * out, sleeve.bottom() + down) for out, down in _LOOSE_END]
        labels.line(loose_end, look.colour, 1.4)


def _sizes(labels: Labels, rod: Ferrite, core: QRectF, winding: QRectF, look: Look) -> None:
    """The rod's length goes above it, its thickness to its left, and the winding's length below."""
    above = core.top() - 12
    left = core.left() - 8
    below = core.bottom() + 16
    rod_start = core.left(), above
    rod_end = core.right(), above
    is_winding_marked = look.marked in ("turns", "coil_length", "coil_offset")
    labels.dimension(rod_start, rod_end, is_marked=look.marked == "rod_length")
    labels.dimension((left, core.top()), (left, core.bottom()), is_marked=look.marked == "rod_diameter")
    labels.dimension((winding.left(), below), (winding.right(), below), is_marked=is_winding_marked)

    length = ruler(rod.rod_length, look.imperial)
    labels.put([f"ferrite rod, {length}", length], beside(rod_start, rod_end))
    turns = counted(rod.turns, "turn")
    wound_length = ruler(rod.wound_length, look.imperial)
    under_the_turns = Spot(winding.center().x(), core.bottom() + 22, BELOW)
    labels.put([f"{turns} over {wound_length}", turns], [under_the_turns])
    thickness = ruler(rod.rod_diameter, look.imperial)
    under_the_left_end = Spot(core.left() - 11, core.bottom() + 5, BELOW_RIGHT)
    labels.put([f"{thickness} thick", thickness], [under_the_left_end])
