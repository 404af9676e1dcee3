"""Where on the page a wire and its place go, from the side and from above."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QRectF

from ....design.antennas.wire import Wire
from ....design.space import CEILING
from ..pen import Point
from ..scale import Frame, fitted
from .place import Holder, Outline, Place, Setting, outline_round, place_of, points_of
from .scenery import PERSON

# Outdoors, a wire that is all above this height would be a speck if everything beneath it were drawn.
_FAR_UP = 14.0
# In lines of text: the sky above, the least depth of soil, and the storeys that a gap stands for.
_SKY = 1.2
_SOIL = 1.5
_GAP = 1.1


class Side(NamedTuple):
    """`soil` is its surface on the page. Where that is too far down to show, it is brought up, and `has_a_gap`."""

    frame: Frame
    soil: float
    deepest: float
    has_a_gap: bool

    def at(self, point: Sequence[float]) -> Point:
        along, _, up = point
        x, y = self.frame.at(along, up)
        if up <= 0:
            return x, min(self.soil - up * self.frame.scale, self.deepest)
        return x, min(y, self.soil - min(up * self.frame.scale, 3))


class Plan(NamedTuple):
    frame: Frame

    def at(self, point: Sequence[float]) -> Point:
        return self.frame.at(point[0], point[1])


def view_of(area: QRectF, em: float, wire: Wire, name: str) -> Side | Plan:
    place = place_of(wire)
    return _side(area, em, wire, place) if name == "side" else _plan(area, em, wire, place)


def _side(area: QRectF, em: float, wire: Wire, place: Place) -> Side:
    outline = _outline(wire, place)
    low, high = _heights(wire, place)
    depth = min(_depth(wire), (high - low) / 4)
    gap = _GAP * em if low else 0.0
    height = area.height() - _SKY * em - gap
    scale = min(
        (area.width() - 2 * _margin(area, em)) / (outline.east - outline.west),
        (height - _SOIL * em) / (high - low),
        (height - em / 2) / (high - low + depth),
    )
    scale = max(scale, 1e-6)
    left = area.center().x() - scale * (outline.west + outline.east) / 2
    soil_depth = max(_SOIL * em, depth * scale + em / 2)
    soil = area.bottom() - soil_depth
    deepest = area.bottom() - 5
    spare = height - soil_depth - (high - low) * scale
    left_over = spare + gap - low * scale
    if left_over > -1:
        soil -= 0.22 * left_over
        return Side(Frame(left, soil, scale), soil, deepest, has_a_gap=False)
    return Side(Frame(left, soil - gap - spare / 2 + low * scale, scale), soil, deepest, has_a_gap=True)


def _plan(area: QRectF, em: float, wire: Wire, place: Place) -> Plan:
    outline = _outline(wire, place)
    ground = wire.ground
    if ground.kind in ("radials", "counterpoise") and ground.count > 1 and not place.room:
        reach = min(ground.length, outline.east - outline.west)
        outline = _joined([outline, Outline(-reach, reach, -reach, reach)])
    world = QRectF(outline.west, outline.south, outline.east - outline.west, outline.north - outline.south)
    margin = _margin(area, em) / em
    return Plan(fitted(area, world, em, (margin, _SKY, margin, _SKY)))


def _margin(area: QRectF, em: float) -> float:
    return max(0.7 * em, 0.035 * area.width())


def _outline(wire: Wire, place: Place) -> Outline:
    """All that must be in the picture. A long ground may run out of it."""
    parts = [outline_round(points_of(wire)).grown(0.5)]
    if not place.room:
        parts.append(Outline(-2, 2, -1.5, 1.5))
    if place.building:
        parts.append(place.building.outline)
    parts += [outline_round([each.point]).grown(each.spread) for each in place.supports]
    return _joined(parts)


def _joined(parts: list[Outline]) -> Outline:
    wests, easts, souths, norths = zip(*parts, strict=True)
    return Outline(min(wests), max(easts), min(souths), max(norths))


def _heights(wire: Wire, place: Place) -> tuple[float, float]:
    """The lowest and the highest that must be in the picture."""
    if place.setting is Setting.ROOM:
        return place.floor, max(place.floor + CEILING, wire.top) + 0.1
    tops = [wire.top, PERSON]
    tops += [each.point[2] + each.spread for each in place.supports if each.holder is Holder.TREE]
    if place.building:
        tops.append(place.building.ridge)
    if place.room:
        return place.floor if place.floors_up > 1 else 0.0, max(tops)
    low = min(point[2] for point in points_of(wire)) - 3
    return low if low > _FAR_UP else 0.0, max(tops)


def _depth(wire: Wire) -> float:
    ground = wire.ground
    if ground.kind == "rod":
        return ground.length
    if ground.has_hub_rod:
        return ground.rod_length
    return ground.depth if ground.is_buried else 0.0
