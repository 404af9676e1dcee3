"""Soft, flat things to stand round an antenna, each at its usual size in metres."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import NamedTuple

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainterPath

from ...theme import RADIUS, Colours
from ..pen import Pen, Point
from ..scale import Frame
from .labels import Labels

# Their heights.
PERSON = 1.75
MUG = 0.095
# A crown is made of these circles. Each is along, up and a radius, in radii of the whole crown.
_CLUMPS = ((0, 0.3, 0.7), (-0.52, -0.2, 0.48), (0.52, -0.2, 0.48), (0, -0.15, 0.5))


class Tints(NamedTuple):
    """The scenery's colours. Those that cover an area are faint enough for text to lie on."""

    sky: QColor
    lawn: QColor
    soil: QColor
    leaves: QColor
    wood: QColor
    wall: QColor
    roof: QColor
    room: QColor
    glass: QColor
    figure: QColor


def tints_of(colours: Colours) -> Tints:
    return _tints(colours.dark)


@cache
def _tints(dark: bool) -> Tints:
    scheme = Colours(QColor(), QColor(), dark).scheme
    brown = scheme.losses["ground"]
    green = scheme.losses["surroundings"]

    def tint(colour: str, strength: float) -> QColor:
        """That share of the way from the surface's colour to this one."""
        return Colours(QColor(colour), QColor(scheme.surface), dark).faint(strength)

    return Tints(
        sky=tint(scheme.accent, 0.055),
        lawn=tint(green, 0.08),
        soil=tint(brown, 0.2),
        leaves=tint(green, 0.2 if dark else 0.25),
        wood=tint(brown, 0.55),
        wall=tint(scheme.muted, 0.17),
        roof=tint(scheme.muted, 0.3),
        room=tint(brown, 0.05),
        glass=tint(scheme.accent, 0.14),
        figure=tint(scheme.muted, 0.45),
    )


@contextmanager
def picture(pen: Pen, backdrop: QColor) -> Iterator[None]:
    """What is drawn within it stays inside the pen's area, whose corners are rounded."""
    pen.painter.save()
    pen.painter.setClipRect(pen.area, Qt.ClipOperation.IntersectClip)
    pen.painter.fillRect(pen.area, backdrop)
    yield
    pen.painter.restore()
    # A rounded clip would be jagged, and slow.
    corners = QPainterPath()
    corners.addRect(pen.area.adjusted(-1, -1, 1, 1))
    corners.addRoundedRect(pen.area, RADIUS, RADIUS)
    pen.painter.fillPath(corners, pen.colours.background)


def fill_below(pen: Pen, top: float, colour: QColor) -> None:
    """Fill the picture from `top` to its foot."""
    height = max(pen.area.bottom() - top, 0)
    pen.painter.fillRect(QRectF(pen.area.left(), top, pen.area.width(), height), colour)


def crown(pen: Pen, middle: Point, radius: float) -> None:
    leaves = tints_of(pen.colours).leaves
    x, y = middle
    for along, up, size in _CLUMPS:
        pen.circle((x + along * radius, y - up * radius), size * radius, leaves)


def cloud(pen: Pen, middle: Point, width: float) -> None:
    colour = tints_of(pen.colours).glass if pen.colours.dark else pen.colours.background
    x, y = middle
    base = QRectF(x - width / 2, y, width, 0.24 * width)
    pen.rounded(base, colour, radius=base.height() / 2)
    pen.circle((x - 0.14 * width, y + 0.02 * width), 0.2 * width, colour)
    pen.circle((x + 0.14 * width, y + 0.05 * width), 0.15 * width, colour)


def person(labels: Labels, feet: Point, scale: float) -> None:
    pen = labels.pen
    colour = tints_of(pen.colours).figure
    x, y = feet
    frame = Frame(x, y, scale)
    head = frame.at(0, 1.63)
    trunk = frame.box(west=-0.17, east=0.17, low=0.8, high=1.47)
    pen.circle(head, 0.12 * scale, colour)
    pen.rounded(trunk, colour, radius=0.08 * scale)
    for side in -1, 1:
        leg = [frame.at(0.09 * side, 0.9), frame.at(0.1 * side, 0.07)]
        arm = [frame.at(0.18 * side, 1.41), frame.at(0.27 * side, 0.85)]
        pen.stroke(leg, colour, 0.15 * scale)
        pen.stroke(arm, colour, 0.1 * scale)
    labels.keep_off(frame.box(west=-0.3, east=0.3, low=0, high=PERSON))


def mug(labels: Labels, foot: Point, scale: float) -> None:
    pen = labels.pen
    tints = tints_of(pen.colours)
    x, y = foot
    frame = Frame(x, y, scale)
    radius = 0.04
    handle = frame.at(radius, 0.052)
    pen.circle(handle, 0.03 * scale, tints.figure)
    pen.circle(handle, 0.02 * scale, tints.room)
    body = frame.box(west=-radius, east=radius, low=0, high=MUG)
    square_top = frame.box(west=-radius, east=radius, low=MUG / 2, high=MUG)
    pen.rounded(body, tints.figure, radius=0.012 * scale)
    pen.box(square_top, tints.figure)
    labels.keep_off(frame.box(west=-radius, east=0.07, low=0, high=MUG))


def pencil(labels: Labels, whole: QRectF) -> None:
    """It lies level, with its point to the right."""
    pen = labels.pen
    tints = tints_of(pen.colours)
    thickness = whole.height()
    middle = whole.center().y()
    point_length = 2.6 * thickness
    shoulder = whole.right() - point_length
    lead_start = whole.right() - 0.8 * thickness
    tip = whole.right(), middle
    bare_wood = [(shoulder - 1, whole.top()), tip, (shoulder - 1, whole.bottom())]
    lead = [(lead_start, middle - 0.15 * thickness), tip, (lead_start, middle + 0.15 * thickness)]
    barrel = whole.adjusted(0, 0, -point_length, 0)
    lit_face = barrel.adjusted(0, thickness / 3, 0, -thickness / 3)
    pen.fill(bare_wood, tints.soil)
    pen.fill(lead, pen.colours.muted)
    pen.box(barrel, tints.wood)
    pen.box(lit_face, tints.wood.lighter(112))
    labels.keep_off(whole)


def window(labels: Labels, glass: QRectF) -> None:
    """As seen from indoors, with four panes."""
    pen = labels.pen
    tints = tints_of(pen.colours)
    bar = max(0.035 * glass.width(), 1)
    pen.rounded(glass.adjusted(-bar, -bar, bar, bar), tints.wall, bar / 2)
    width = (glass.width() - bar) / 2
    height = (glass.height() - bar) / 2
    for left in glass.left(), glass.right() - width:
        for top in glass.top(), glass.bottom() - height:
            pen.box(QRectF(left, top, width, height), tints.sky)
    labels.avoid(glass)


def table(labels: Labels, whole: QRectF, thickness: float) -> None:
    pen = labels.pen
    wood = tints_of(pen.colours).wood
    top = QRectF(whole.left(), whole.top(), whole.width(), thickness)
    pen.rounded(top, wood, thickness / 3)
    labels.keep_off(top)
    for left in whole.left() + thickness, whole.right() - 2 * thickness:
        leg = QRectF(left, whole.top(), thickness, whole.height())
        pen.box(leg, wood)
        labels.keep_off(leg)
