"""An antenna with one of its points moved, added or removed."""

import math
from dataclasses import replace

from .antenna import Antenna
from .route import LOWEST, Point, PointError, between, height_of, level_distance
from .wire import Wire

# In metres, as seen from above: how far beyond the last point a new one is put.
_FURTHER_ON = 3
# A loop has a handle at its side, and this one at its foot.
_FOOT_HANDLE = 2


def with_point_at(wire: Wire, number: int, point: Point) -> Wire:
    """The wire with one point moved. Point 0 is the set. A named shape stays one while only its sizes change."""
    along, across, up = point
    if number == 0:
        return replace(wire, set_height=max(up, 0.0))
    is_last = number == len(wire.route) - 1
    if wire.shape == "path" or (across and wire.shape != "t"):
        points = wire.route[1:]
        return replace(as_path(wire), points=(*points[: number - 1], point, *points[number:]))
    if up < LOWEST:
        raise PointError(number, "touches the soil. Raise it.")
    if wire.shape == "vertical":
        return replace(wire, height=up)
    if not is_last:
        height = wire.height + up - height_of(wire.route[number])
        return replace(wire, height=round(height, 6))
    span = 2 * along if wire.shape == "t" else along
    if wire.shape == "sloper":
        return replace(wire, span=span, height=up)
    is_level = math.isclose(up, wire.height)
    return replace(wire, span=span, end_height=None if is_level else up)


def as_path(wire: Wire) -> Wire:
    return wire.edited(("shape",), "path")


def with_point_after(wire: Wire, number: int) -> Wire:
    """The wire with a new point half way to the next one; or, after the last, a little further on."""
    route = wire.route
    if number + 1 < len(route):
        along, across, up = between((route[number], route[number + 1]), 0.5)
    else:
        along, across, up = _further_on(route[-2], route[-1])
    added = round(along, 2), round(across, 2), round(up, 2)
    return replace(as_path(wire), points=(*route[1 : number + 1], added, *route[number + 1 :]))


def _further_on(before: Point, last: Point) -> Point:
    """A point level with the last, in the direction that the wire was going, or along its heading if that was up."""
    along, across, up = last
    reach = level_distance(before, last)
    if not reach:
        return along + _FURTHER_ON, across, up
    along, across, _ = between((before, last), 1 + _FURTHER_ON / reach)
    return along, across, up


def without_point(wire: Wire, number: int) -> Wire:
    return replace(as_path(wire), points=(*wire.route[1:number], *wire.route[number + 1 :]))


def dragged(antenna: Antenna, number: int, view: str, place: tuple[float, float]) -> Antenna:
    """The antenna with a handle moved to a place in a view: "side" or "plan" of a wire, or the "front" of a loop."""
    x, y = place
    if isinstance(antenna, Wire):
        _, across, up = antenna.route[number]
        point = (x, across, y) if view == "side" else (x, y, up)
        return with_point_at(antenna, number, point)
    is_the_foot = number == _FOOT_HANDLE
    key = "height" if is_the_foot and antenna.matters("height") else "width"
    from_the_centre = abs(y if is_the_foot else x)
    return antenna.edited((key,), round(2 * from_the_centre, 6))
