"""A ferrite rod and its winding, with a pencil for scale."""

import numpy as np
from PySide6.QtCore import QRectF

from ....design.antennas.ferrite import Ferrite
from ....design.inputs.numbers import counted
from ....report.sheet.sizes import ruler
from ...theme import PAPER
from ..pen import Pen
from ..scale import Look, fitted
from . import scenery
from .labels import Labels, Spot, beside
from .scenery import tints_of

# In pixels: the least from one drawn turn to the next, and how far the sleeve stands out from the rod.
_PITCH = 3.0
_SLEEVE = 2.5
# In metres.
_PENCIL = 0.175
_PENCIL_THICKNESS = 0.007


def draw(pen: Pen, rod: Ferrite, look: Look) -> None:
    half = rod.rod_length / 2
    radius = rod.rod_diameter / 2
    edge = max(0.07 * pen.area.width() / pen.em, 1.2)
    frame = fitted(pen.area, QRectF(-half, -radius, 2 * half, 2 * radius), pen.em, (edge, 2.2, edge, 2.4))
    pencil_room = _PENCIL_THICKNESS * frame.scale + 3 * pen.em
    spare = pen.area.height() - rod.rod_diameter * frame.scale - 6 * pen.em - pencil_room
    has_a_pencil = spare > 0 and _PENCIL * frame.scale < 0.95 * pen.area.width()
    if has_a_pencil:
        frame = frame._replace(bottom=frame.bottom - pencil_room / 2 - spare / 8)
    core = frame.box(-half, -radius, half, radius)
    winding = frame.box(rod.coil_offset - rod.wound_length / 2, -radius, rod.coil_offset + rod.wound_length / 2, radius)
    labels = Labels(pen, look.covered)
    with scenery.picture(pen, tints_of(pen.colours).room):
        if has_a_pencil:
            _pencil(labels, core.bottom() + 4 * pen.em + spare / 4, frame.scale)
        _core(labels, core)
        _winding(labels, rod, winding, look)
        _sizes(labels, rod, core, winding, look)


def _pencil(labels: Labels, top: float, scale: float) -> None:
    middle = labels.pen.area.center().x()
    whole = QRectF(middle - _PENCIL * scale / 2, top, _PENCIL * scale, _PENCIL_THICKNESS * scale)
    scenery.pencil(labels, whole)
    labels.put(["a pencil, for scale"], [Spot(middle, whole.bottom() + 4, 0, 1)], labels.pen.colours.muted)


def _core(labels: Labels, core: QRectF) -> None:
    """Ferrite is dark grey in either theme."""
    pen = labels.pen
    body = PAPER.faint(0.58 if pen.colours.dark else 0.72)
    height = core.height()
    pen.rounded(core, body, 0.22 * height)
    shine = core.adjusted(0.3 * height, 0.18 * height, -0.3 * height, -0.64 * height)
    pen.rounded(shine, body.lighter(145), 0.09 * height)
    labels.keep_off(core)


def _winding(labels: Labels, rod: Ferrite, winding: QRectF, look: Look) -> None:
    """On a card sleeve, with its two ends hanging loose."""
    pen = labels.pen
    sleeve = winding.adjusted(-4, -_SLEEVE, 4, _SLEEVE)
    pen.rounded(sleeve, tints_of(pen.colours).wood.lighter(135), 1.5)
    count = min(rod.turns, int(winding.width() / _PITCH) + 2)
    slant = min(winding.width() / count, 6) / 2
    for x in np.linspace(winding.left(), winding.right(), count).tolist():
        pen.stroke([(x + slant, sleeve.top() - 0.5), (x - slant, sleeve.bottom() + 0.5)], look.colour, 1.9)
    labels.keep_off(sleeve)
    for x, way in (winding.left() - slant, -1), (winding.right() - slant, 1):
        tail = [(x + way * out, sleeve.bottom() + down) for out, down in ((0, 0), (1, 3), (5, 6), (12, 7), (20, 6))]
        labels.line(tail, look.colour, 1.4)


def _sizes(labels: Labels, rod: Ferrite, core: QRectF, winding: QRectF, look: Look) -> None:
    length = (core.left(), core.top() - 12), (core.right(), core.top() - 12)
    thickness = (core.left() - 8, core.top()), (core.left() - 8, core.bottom())
    wound = (winding.left(), core.bottom() + 16), (winding.right(), core.bottom() + 16)
    labels.dimension(*length, look.marked == "rod_length")
    labels.dimension(*thickness, look.marked == "rod_diameter")
    labels.dimension(*wound, look.marked in ("turns", "coil_length", "coil_offset"))
    long = ruler(rod.rod_length, look.imperial)
    labels.put([f"ferrite rod, {long}", long], beside(*length))
    turns = counted(rod.turns, "turn")
    under_the_turns = Spot(winding.center().x(), core.bottom() + 22, 0, 1)
    labels.put([f"{turns} over {ruler(rod.wound_length, look.imperial)}", turns], [under_the_turns])
    thick = ruler(rod.rod_diameter, look.imperial)
    labels.put([f"{thick} thick", thick], [Spot(core.left() - 11, core.bottom() + 5, 1, 1)])
