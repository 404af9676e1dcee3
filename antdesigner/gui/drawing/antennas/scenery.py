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

PERSON = 1.75
MUG = 0.095
# Each is along, up and a radius, in radii of the whole crown.
_CLUMPS = ((0, 0.3, 0.7), (-0.52, -0.2, 0.48), (0.52, -0.2, 0.48), (0, -0.15, 0.5))


class Tints(NamedTuple):
    """Those that cover an area are faint enough for text to lie on."""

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


def band(pen: Pen, top: float, colour: QColor) -> None:
    """From that height on the page to the foot of the picture."""
    pen.painter.fillRect(QRectF(pen.area.left(), top, pen.area.width(), max(pen.area.bottom() - top, 0)), colour)


def crown(pen: Pen, middle: Point, radius: float) -> None:
    leaves = tints_of(pen.colours).leaves
    for along, up, size in _CLUMPS:
        pen.circle((middle[0] + along * radius, middle[1] - up * radius), size * radius, leaves)


def cloud(pen: Pen, middle: Point, width: float) -> None:
    colour = tints_of(pen.colours).glass if pen.colours.dark else pen.colours.background
    x, y = middle
    pen.rounded(QRectF(x - width / 2, y, width, 0.24 * width), colour, 0.12 * width)
    pen.circle((x - 0.14 * width, y + 0.02 * width), 0.2 * width, colour)
    pen.circle((x + 0.14 * width, y + 0.05 * width), 0.15 * width, colour)


def person(labels: Labels, feet: Point, scale: float) -> None:
    pen = labels.pen
    colour = tints_of(pen.colours).figure
    body = Frame(*feet, scale)
    pen.circle(body.at(0, 1.63), 0.12 * scale, colour)
    pen.rounded(body.box(-0.17, 0.8, 0.17, 1.47), colour, 0.08 * scale)
    for side in -1, 1:
        pen.stroke([body.at(0.09 * side, 0.9), body.at(0.1 * side, 0.07)], colour, 0.15 * scale)
        pen.stroke([body.at(0.18 * side, 1.41), body.at(0.27 * side, 0.85)], colour, 0.1 * scale)
    labels.keep_off(body.box(-0.3, 0, 0.3, PERSON))


def mug(labels: Labels, foot: Point, scale: float) -> None:
    pen = labels.pen
    colour = tints_of(pen.colours).figure
    shape = Frame(*foot, scale)
    pen.circle(shape.at(0.04, 0.052), 0.03 * scale, colour)
    pen.circle(shape.at(0.04, 0.052), 0.02 * scale, tints_of(pen.colours).room)
    pen.rounded(shape.box(-0.04, 0, 0.04, MUG), colour, 0.012 * scale)
    pen.box(shape.box(-0.04, MUG / 2, 0.04, MUG), colour)
    labels.keep_off(shape.box(-0.04, 0, 0.07, MUG))


def pencil(labels: Labels, whole: QRectF) -> None:
    """It lies level, with its point to the right."""
    pen = labels.pen
    tints = tints_of(pen.colours)
    thickness = whole.height()
    middle = whole.center().y()
    shoulder = whole.right() - 2.6 * thickness
    lead = whole.right() - 0.8 * thickness
    tip = whole.right(), middle
    pen.fill([(shoulder - 1, whole.top()), tip, (shoulder - 1, whole.bottom())], tints.soil)
    pen.fill([(lead, middle - 0.15 * thickness), tip, (lead, middle + 0.15 * thickness)], pen.colours.muted)
    pen.box(whole.adjusted(0, 0, -2.6 * thickness, 0), tints.wood)
    pen.box(whole.adjusted(0, thickness / 3, -2.6 * thickness, -thickness / 3), tints.wood.lighter(112))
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
