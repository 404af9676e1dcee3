"""Where on the page a wire and its place go, from the side and from above."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QRectF

from ....design.antennas.route import height_of
from ....design.antennas.wire import Wire
from ....design.space import CEILING
from ..pen import Point
from ..scale import LEAST_SCALE, Frame, Margins, frame_to_fit
from .place import Holder, Outline, Place, Setting, outline_round, place_of, points_of
from .scenery import PERSON

# Outdoors, a wire that is all above this height would be a speck if everything beneath it were drawn.
_FAR_UP = 14.0
# In lines of text: the sky above, the least depth of soil, and the storeys that a gap stands for.
_SKY = 1.2
_SOIL = 1.5
_GAP = 1.1
# The share of any height to spare that is filled with soil. The rest is sky.
_SPARE_TO_THE_SOIL = 0.22
# In pixels. Soil that is brought up stays this far beneath whatever is above it.
_LEAST_CLEARANCE = 3
# In pixels. Nothing that is buried is drawn any nearer to the foot of the picture.
_ABOVE_THE_FOOT = 5
# In metres. Outdoors, the picture always has this much ground round the set, and this much under the lowest point.
_ROUND_THE_SET = Outline(west=-2, east=2, south=-1.5, north=1.5)
_UNDER_THE_WIRE = 3


class Side(NamedTuple):
    """The view from the side. `soil` is the y of the soil's surface, and nothing is drawn lower than `deepest`.

    Where the soil is too far down to show, it is brought up, and the picture `has_a_gap`.
    """

    frame: Frame
    soil: float
    deepest: float
    has_a_gap: bool

    def at(self, point: Sequence[float]) -> Point:
        along, _, up = point
        x, y = self.frame.at(along, up)
        above_the_soil = up * self.frame.scale
        if up <= 0:
            return x, min(self.soil - above_the_soil, self.deepest)
        clearance = min(above_the_soil, _LEAST_CLEARANCE)
        return x, min(y, self.soil - clearance)


class Plan(NamedTuple):
    """The view from above."""

    frame: Frame

    def at(self, point: Sequence[float]) -> Point:
        along, across, _ = point
        return self.frame.at(along, across)


def view_of(area: QRectF, em: float, wire: Wire, name: str) -> Side | Plan:
    place = place_of(wire)
    return _side(area, em, wire, place) if name == "side" else _plan(area, em, wire, place)


def _side(area: QRectF, em: float, wire: Wire, place: Place) -> Side:
    outline = _outline(wire, place)
    low, high = _heights(wire, place)
    tallness = high - low
    depth = min(_depth(wire), tallness / 4)

    gap = _GAP * em if low else 0.0
    room_across = area.width() - 2 * _margin(area, em)
    room_down = area.height() - _SKY * em - gap
    to_fit_across = room_across / outline.width
    to_fit_above_the_soil = (room_down - _SOIL * em) / tallness
    to_fit_with_the_ground = (room_down - em / 2) / (tallness + depth)
    scale = min(to_fit_across, to_fit_above_the_soil, to_fit_with_the_ground)
    scale = max(scale, LEAST_SCALE)

    left = area.center().x() - scale * (outline.west + outline.east) / 2
    soil_depth = max(_SOIL * em, depth * scale + em / 2)
    soil = area.bottom() - soil_depth
    deepest = area.bottom() - _ABOVE_THE_FOOT
    spare = room_down - soil_depth - tallness * scale
    spare_with_no_gap = spare + gap - low * scale
    if spare_with_no_gap > -1:
        soil -= _SPARE_TO_THE_SOIL * spare_with_no_gap
        return Side(Frame(left, soil, scale), soil, deepest, has_a_gap=False)
    true_soil = soil - gap - spare / 2 + low * scale
    return Side(Frame(left, true_soil, scale), soil, deepest, has_a_gap=True)


def _plan(area: QRectF, em: float, wire: Wire, place: Place) -> Plan:
    outline = _outline(wire, place)
    ground = wire.ground
    if ground.kind in ("radials", "counterpoise") and ground.count > 1 and not place.room:
        reach = min(ground.length, outline.width)
        outline = _joined([outline, Outline(-reach, reach, -reach, reach)])
    world = QRectF(outline.west, outline.south, outline.width, outline.depth)
    margin = _margin(area, em) / em
    margins = Margins(left=margin, top=_SKY, right=margin, bottom=_SKY)
    return Plan(frame_to_fit(area, world, em, margins))


def _margin(area: QRectF, em: float) -> float:
    """At each side, in pixels."""
    return max(0.7 * em, 0.035 * area.width())


def _outline(wire: Wire, place: Place) -> Outline:
    """All that must be in the picture. A long ground may run out of it."""
    parts = [outline_round(points_of(wire)).grown(0.5)]
    if not place.room:
        parts.append(_ROUND_THE_SET)
    if place.building:
        parts.append(place.building.outline)
    parts += [outline_round([support.point]).grown(support.spread) for support in place.supports]
    return _joined(parts)


def _joined(parts: list[Outline]) -> Outline:
    return Outline(
        west=min(part.west for part in parts),
        east=max(part.east for part in parts),
        south=min(part.south for part in parts),
        north=max(part.north for part in parts),
    )


def _heights(wire: Wire, place: Place) -> tuple[float, float]:
    """The lowest and the highest heights that must be in the picture."""
    if place.setting is Setting.ROOM:
        ceiling = max(place.floor + CEILING, wire.top)
        return place.floor, ceiling + 0.1
    tops = [wire.top, PERSON]
    tops += [support.top for support in place.supports if support.holder is Holder.TREE]
    if place.building:
        tops.append(place.building.ridge)
    if place.room:
        low = place.floor if place.floors_up > 1 else 0.0
    else:
        under_the_wire = min(map(height_of, points_of(wire))) - _UNDER_THE_WIRE
        low = under_the_wire if under_the_wire > _FAR_UP else 0.0
    return low, max(tops)


def _depth(wire: Wire) -> float:
    """How far the ground reaches into the soil."""
    ground = wire.ground
    if ground.kind == "rod":
        return ground.length
    if ground.has_hub_rod:
        return ground.rod_length
    return ground.depth if ground.is_buried else 0.0
