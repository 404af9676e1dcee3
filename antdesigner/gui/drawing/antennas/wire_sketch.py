"""A wire in its place, from the side or from above, with its ground, its sizes and its current."""

import math

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor

from ....design.antennas.wire import Wire
from ....design.inputs.numbers import counted
from ....report.sheet.sizes import tape
from ..pen import Pen, Point
from ..scale import Handle, Look
from . import scenery
from .ground_sketch import draw_ground, ground_wordings
from .labels import ABOVE, BELOW, CORNERS, LEFT, RIGHT, Labels, Spot, around, beside
from .place import Place, place_of, points_of
from .place_sketch import draw_from_above, draw_from_the_side
from .wire_views import Plan, Side, view_of

# Of the width on paper, the side view's.
_SIDE_SHARE = 0.6
# On a path of more points, their heights would bury the wire.
_MOST_HEIGHTS = 8
_TITLES = {"side": "From the side", "plan": "From above"}
_SHADING = ("Wider shading means more current", "Wider: more current")


def handles(area: QRectF, em: float, wire: Wire, look: Look) -> list[Handle]:
    """The set moves only up and down, so it has no handle in the plan. Nor has a named shape's point above it."""
    frame = view_of(area, em, look.fitted or wire, look.view).frame
    numbered = list(enumerate(wire.route))
    if look.view == "side":
        return [Handle(number, "side", frame, (along, up)) for number, (along, _, up) in numbered]
    movable = [(number, point) for number, point in numbered[1:] if wire.shape == "path" or point[0]]
    return [Handle(number, "plan", frame, (along, across)) for number, (along, across, _) in movable]


def route_on_page(area: QRectF, em: float, wire: Wire, look: Look) -> list[Point]:
    view = view_of(area, em, wire, look.view)
    return [view.at(point) for point in wire.route]


def draw(pen: Pen, wire: Wire, look: Look) -> None:
    view = view_of(pen.area, pen.em, look.fitted or wire, look.view)
    place = place_of(wire)
    labels = Labels(pen, look.covered)
    tints = scenery.tints_of(pen.colours)
    with scenery.picture(pen, tints.sky if isinstance(view, Side) else tints.lawn):
        if isinstance(view, Side):
            draw_from_the_side(labels, wire, place, view)
        else:
            draw_from_above(labels, place, view)
        is_shaded = _shade(pen, view, look)
        by_the_ground = draw_ground(labels, wire, view, look)
        _conductor(labels, wire, view, look)
        _span(labels, wire, view, look)
        _name_the_set(labels, wire, place, view, look)
        labels.put(ground_wordings(wire.ground, look.imperial), by_the_ground)
        if isinstance(view, Side):
            _name_the_floor(labels, place, view, look)
        _sizes(labels, wire, place, view, look)
        if is_shaded:
            right = pen.area.right() - 6
            corners = [Spot(right, pen.area.top() + 3, -1, 1), Spot(right, pen.area.bottom(), -1, -1)]
            labels.put(_SHADING, corners)


def draw_both_views(pen: Pen, wire: Wire, look: Look) -> None:
    """Side by side, for paper. Each has its own scale."""
    split = _SIDE_SHARE * pen.area.width()
    areas = {
        "side": pen.area.adjusted(0, 0, split - pen.area.width() - 4, 0),
        "plan": pen.area.adjusted(split + 4, 0, 0, 0),
    }
    for view, area in areas.items():
        pen.text(_TITLES[view], (area.left(), area.top()), (0, 0), pen.colours.muted)
        below_the_title = Pen(pen.painter, area.adjusted(0, 1.2 * pen.em, 0, 0), pen.colours)
        draw(below_the_title, wire, look._replace(view=view))


def _shade(pen: Pen, view: Side | Plan, look: Look) -> bool:
    """Says whether there was any current to show."""
    shade = QColor(look.colour)
    shade.setAlpha(60)
    is_shaded = False
    for points, sizes in look.current or ():
        placed = np.array([view.at(point) for point in points.tolist()])
        along = placed[-1] - placed[0]
        if (length := math.hypot(*along)) > 2:
            across = np.array([along[1], -along[0]]) / length
            aside = 0.35 * pen.em * np.outer(sizes, across)
            pen.fill(np.vstack([placed + aside, (placed - aside)[::-1]]).tolist(), shade)
            is_shaded = True
    return is_shaded


def _conductor(labels: Labels, wire: Wire, view: Side | Plan, look: Look) -> None:
    pen = labels.pen
    for line in wire.lines:
        labels.line(map(view.at, line), look.colour, 2.4)
    for point in map(view.at, points_of(wire)):
        pen.circle(point, 3.2, look.colour)
        labels.keep_off_a_handle(point)
    x, y = view.at(wire.set_position)
    case = QRectF(x - 19, y - 6, 19, 11)
    pen.rounded(case, look.colour, 2)
    pen.circle((x - 13, y - 0.5), 2.6, pen.colours.background)
    labels.keep_off(case)


def _span(labels: Labels, wire: Wire, view: Side | Plan, look: Look) -> None:
    """From the side, the lengths of the legs say enough, unless it is being edited."""
    is_marked = look.marked == "span"
    if not wire.matters("span") or (isinstance(view, Side) and not is_marked):
        return
    xs, ys = zip(*map(view.at, points_of(wire)), strict=True)
    y = max(min(ys) - labels.pen.em, labels.pen.area.top() + 5)
    ends = (min(xs), y), (max(xs), y)
    labels.dimension(*ends, is_marked)
    labels.put([tape(wire.span, look.imperial)], beside(*ends))


def _name_the_set(labels: Labels, wire: Wire, place: Place, view: Side | Plan, look: Look) -> None:
    x, y = view.at(wire.set_position)
    wordings = ["your set", "set"]
    if isinstance(view, Side) and (height := _how_high_the_set(wire, place, look)):
        wordings = [f"your set, {height}", f"your set,\n{height}", f"set, {height}", *wordings]
    spots = around((x, y), [RIGHT]) + around((x, y - 5), [RIGHT])
    spots += around((x + 1, y - 2), [(1, -1)]) + around((x + 1, y + 2), [(1, 1)])
    spots += around((x + 1, y - 10), [(1, -1)]) + around((x + 1, y + 10), [(1, 1)])
    spots += around((x - 12, y), (LEFT, ABOVE, BELOW))
    spots += around((x, y - 2), [(-1, -1)]) + around((x, y + 2), [(-1, 1)])
    labels.put(wordings, spots)


def _how_high_the_set(wire: Wire, place: Place, look: Look) -> str:
    if not place.floors_up or place.room:
        return ""
    if place.floors_up > 1:
        return f"{counted(place.floors_up, 'floor')} up"
    return f"{tape(wire.set_position[2], look.imperial)} up"


def _name_the_floor(labels: Labels, place: Place, side: Side, look: Look) -> None:
    """The inputs give heights from the soil, and the drawing from this floor."""
    if not place.datum:
        return
    height = f"{tape(place.datum, look.imperial)} above the soil"
    wordings = [f"the floor is {height}", f"floor: {height}"]
    if place.floors_up:
        storey = f"{counted(place.floors_up, 'floor')} up"
        wordings = [f"{storey}: {wordings[0]}", f"{storey}, {height}", wordings[1], storey]
    area = labels.pen.area
    _, floor = side.frame.at(0, place.datum)
    for y in floor + 3, side.soil + 2:
        if labels.put(wordings, [Spot(area.center().x(), y, 0, 1), Spot(area.right() - 6, y, -1, 1)]):
            return


def _sizes(labels: Labels, wire: Wire, place: Place, view: Side | Plan, look: Look) -> None:
    """The far end's height comes first, then the points' numbers, the lengths of the legs, and the other heights."""
    points = points_of(wire)
    last = len(wire.route) - 1
    if isinstance(view, Side):
        spots = _by_a_point(view.at(points[last]))
        if place.room:
            spots = _along_the_ceiling(wire, view) + spots
        labels.put(_heights(points[last][2], place, look), spots)
    if wire.shape == "path" and look.is_numbered:
        _numbers(labels, wire, view)
    if isinstance(view, Side) or wire.shape == "path":
        _legs(labels, wire, view, look)
    if isinstance(view, Side) and last <= _MOST_HEIGHTS:
        others = {view.at(each): each[2] for each in points[1:] if not math.isclose(each[2], wire.last_height)}
        for at, height in others.items():
            labels.put(_heights(height, place, look), _by_a_point(at))


def _by_a_point(at: Point) -> list[Spot]:
    x, y = at
    spots = around(at, (ABOVE, RIGHT)) + around((x, y - 2), CORNERS[:2]) + around((x, y + 2), CORNERS[2:])
    return spots + around(at, (BELOW, LEFT)) + around((x, y - 9), [ABOVE])


def _along_the_ceiling(wire: Wire, side: Side) -> list[Spot]:
    """By the legs that are level with the far end."""
    level = [line for line in wire.lines if all(math.isclose(end[2], wire.last_height) for end in line)]
    legs = [(side.at(start), side.at(end)) for start, end in level]
    return [spot for start, end in legs if start != end for spot in beside(start, end)]


def _numbers(labels: Labels, wire: Wire, view: Side | Plan) -> None:
    """Points that hide one another share a label. The word keeps a number from being read as part of a size."""
    groups: dict[Point, list[str]] = {}
    for number, at in enumerate(map(view.at, wire.route[1:]), 1):
        first = next((each for each in groups if math.dist(each, at) < labels.pen.em), at)
        groups.setdefault(first, []).append(str(number))
    for at, numbers in groups.items():
        listed = ", ".join(numbers)
        noun = "point" if len(numbers) == 1 else "points"
        is_crowded = len(groups) > _MOST_HEIGHTS
        labels.put([f"({listed})"] if is_crowded else [f"{noun} {listed}", f"({listed})"], _by_a_point(at))


def _heights(height: float, place: Place, look: Look) -> list[str]:
    size = tape(height - place.datum, look.imperial)
    return [f"{size} above the floor", f"{size} above\nthe floor"] if place.datum else [f"{size} high"]


def _legs(labels: Labels, wire: Wire, view: Side | Plan, look: Look) -> None:
    """One that hides behind another, or whose length another label gives, has none."""
    given = [wire.height] if wire.shape == "vertical" else []
    if wire.matters("span") and look.marked == "span":
        given.append(wire.span)
    legs = {tuple(sorted(map(view.at, line))): math.dist(*line) for line in wire.lines}
    for (start, end), length in legs.items():
        # A leg that points at the viewer looks far shorter than its label would say.
        shortest = max(0.7 * length * view.frame.scale, labels.pen.em)
        if math.dist(start, end) > shortest and not any(math.isclose(length, each) for each in given):
            labels.put([tape(length, look.imperial)], beside(start, end))
