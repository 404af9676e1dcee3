"""An antenna with one of its points moved, added or removed."""

import math
from dataclasses import replace

from .antenna import Antenna
from .route import LOWEST, Point, PointError, between
from .wire import Wire


def with_point_at(wire: Wire, number: int, point: Point) -> Wire:
    """Point 0 is the set. A named shape stays one while the move only changes its sizes."""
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
        return replace(wire, height=round(wire.height + up - wire.route[number][2], 6))
    span = along * (2 if wire.shape == "t" else 1)
    if wire.shape == "sloper":
        return replace(wire, span=span, height=up)
    return replace(wire, span=span, end_height=None if math.isclose(up, wire.height) else up)


def as_path(wire: Wire) -> Wire:
    return wire.edited(("shape",), "path")


def with_point_after(wire: Wire, number: int) -> Wire:
    """Half way to the next point; or, after the last, a little further on."""
    route = wire.route
    if number + 1 < len(route):
        x, y, z = between((route[number], route[number + 1]), 0.5)
    else:
        reach = math.dist(route[-2][:2], route[-1][:2])
        x, y, _ = between((route[-2], route[-1]), 1 + 3 / reach) if reach else (route[-1][0] + 3, route[-1][1], 0)
        z = route[-1][2]
    added = round(x, 2), round(y, 2), round(z, 2)
    return replace(as_path(wire), points=(*route[1 : number + 1], added, *route[number + 1 :]))


def without_point(wire: Wire, number: int) -> Wire:
    return replace(as_path(wire), points=(*wire.route[1:number], *wire.route[number + 1 :]))


def dragged(antenna: Antenna, number: int, view: str, place: tuple[float, float]) -> Antenna:
    """With a handle at a place in a view: "side" or "plan" of a wire, or the "front" of a loop."""
    if isinstance(antenna, Wire):
        _, across, up = antenna.route[number]
        return with_point_at(antenna, number, (place[0], across, place[1]) if view == "side" else (*place, up))
    key = "height" if number == 2 and antenna.matters("height") else "width"
    return antenna.edited((key,), round(2 * abs(place[number - 1]), 6))
