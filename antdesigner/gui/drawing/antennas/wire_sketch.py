"""A wire in its place, from the side or from above, with its ground, its sizes and its current."""

import math

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor

from ....design.antennas import route
from ....design.antennas.route import height_of
from ....design.antennas.wire import Wire
from ....design.inputs.numbers import counted
from ....report.sheet.sizes import tape
from ..pen import TOP_LEFT, Pen, Point
from ..scale import Handle, Look
from . import scenery
from .ground_sketch import draw_ground, ground_wordings
from .labels import (
    ABOVE,
    ABOVE_LEFT,
    ABOVE_RIGHT,
    BELOW,
    BELOW_LEFT,
    BELOW_RIGHT,
    LEFT,
    RIGHT,
    Labels,
    Spot,
    around,
    beside,
)
from .place import Place, place_of, points_of
from .place_sketch import draw_from_above, draw_from_the_side
from .sketch import Sketch
from .wire_views import Plan, Side, view_of

# The side view's share of the width on paper.
_SIDE_SHARE = 0.6
# On a path of more points, their heights would bury the wire.
_MOST_HEIGHTS = 8
_TITLES = {"side": "From the side", "plan": "From above"}
_SHADING = ("Wider shading means more current", "Wider: more current")
# The opacity of the current's shading, out of 255, and its half width at the greatest current, in lines of text.
_SHADING_ALPHA = 60
_WIDEST_SHADING = 0.35
# A leg that points at the viewer looks far shorter than its label would say. It must show this share of its length.
_LEAST_SHOWN = 0.7


class WireSketch(Sketch):
    HEIGHT_ON_PAPER = 210

    def __init__(self, wire: Wire, look: Look) -> None:
        self._wire = wire
        self._look = look

    def draw(self, pen: Pen) -> None:
        _draw_view(pen, self._wire, self._view_in(pen.area, pen.em), self._look)

    def draw_on_paper(self, pen: Pen) -> None:
        draw_both_views(pen, self._wire, self._look)

    def handles(self, area: QRectF, em: float) -> list[Handle]:
        """The set moves only up and down, so it has no handle in the plan. Nor has a named shape's point above it."""
        frame = self._view_in(area, em).frame
        handles = []
        for number, (along, across, up) in enumerate(self._wire.route):
            is_the_set = number == 0
            if self._look.view == "side":
                handles.append(Handle(number, "side", frame, (along, up)))
            elif not is_the_set and (self._wire.shape == "path" or along != 0):
                handles.append(Handle(number, "plan", frame, (along, across)))
        return handles

    def _view_in(self, area: QRectF, em: float) -> Side | Plan:
        fitted = self._look.fitted
        sets_the_scale = fitted if isinstance(fitted, Wire) else self._wire
        return view_of(area, em, sets_the_scale, self._look.view)


def route_on_page(area: QRectF, em: float, wire: Wire, look: Look) -> list[Point]:
    """Where each point of the route is drawn, at the wire's own scale and not that of `look.fitted`."""
    view = view_of(area, em, wire, look.view)
    return [view.at(point) for point in wire.route]


def draw_both_views(pen: Pen, wire: Wire, look: Look) -> None:
    """Side by side, for paper. Each has its own scale."""
    split = _SIDE_SHARE * pen.area.width()
    areas = {
        "side": pen.area.adjusted(0, 0, split - pen.area.width() - 4, 0),
        "plan": pen.area.adjusted(split + 4, 0, 0, 0),
    }
    for view, area in areas.items():
        pen.text(_TITLES[view], (area.left(), area.top()), TOP_LEFT, pen.colours.muted)
        below_the_title = area.adjusted(0, 1.2 * pen.em, 0, 0)
        WireSketch(wire, look._replace(view=view)).draw(pen.within(below_the_title))


def _draw_view(pen: Pen, wire: Wire, view: Side | Plan, look: Look) -> None:
    place = place_of(wire)
    labels = Labels(pen, look.covered)
    tints = scenery.tints_of(pen.colours)
    backdrop = tints.sky if isinstance(view, Side) else tints.lawn
    with scenery.picture(pen, backdrop):
        if isinstance(view, Side):
            draw_from_the_side(labels, wire, place, view)
        else:
            draw_from_above(labels, place, view)
        is_shaded = _shade_the_current(pen, view, look)
        spots_by_the_ground = draw_ground(labels, wire, view, look)
        _draw_wire(labels, wire, view, look)
        _draw_set(labels, view.at(wire.set_position), look.colour)

        _label_the_span(labels, wire, view, look)
        _label_the_set(labels, wire, place, view, look)
        labels.put(ground_wordings(wire.ground, look.imperial), spots_by_the_ground)
        if isinstance(view, Side):
            _label_the_floor(labels, place, view, look)
        _label_the_wire(labels, wire, place, view, look)
        if is_shaded:
            _explain_the_shading(labels)


def _shade_the_current(pen: Pen, view: Side | Plan, look: Look) -> bool:
    """Shade each leg as wide as its current is large. Return whether there was any current to show."""
    shade = QColor(look.colour)
    shade.setAlpha(_SHADING_ALPHA)
    is_shaded = False
    for points, currents in look.current or ():
        on_page = np.array([view.at(point) for point in points.tolist()])
        run, fall = on_page[-1] - on_page[0]
        length = math.hypot(run, fall)
        if length > 2:
            sideways = np.array([fall, -run]) / length
            half_widths = _WIDEST_SHADING * pen.em * np.outer(currents, sideways)
            one_edge = on_page + half_widths
            other_edge = on_page - half_widths
            outline = np.vstack([one_edge, other_edge[::-1]])
            pen.fill(outline.tolist(), shade)
            is_shaded = True
    return is_shaded


def _explain_the_shading(labels: Labels) -> None:
    area = labels.pen.area
    top_corner = Spot(area.right() - 6, area.top() + 3, BELOW_LEFT)
    bottom_corner = Spot(area.right() - 6, area.bottom(), ABOVE_LEFT)
    labels.put(_SHADING, [top_corner, bottom_corner])


def _draw_wire(labels: Labels, wire: Wire, view: Side | Plan, look: Look) -> None:
    for start, end in wire.lines:
        labels.line([view.at(start), view.at(end)], look.colour, width=2.4)
    for point in points_of(wire):
        on_page = view.at(point)
        labels.pen.circle(on_page, 3.2, look.colour)
        labels.keep_off_a_handle(on_page)


def _draw_set(labels: Labels, terminal: Point, colour: QColor) -> None:
    """A small case with a knob, to the left of where the wire begins."""
    pen = labels.pen
    x, y = terminal
    case = QRectF(x - 19, y - 6, 19, 11)
    knob = (x - 13, y - 0.5)
    pen.rounded(case, colour, radius=2)
    pen.circle(knob, 2.6, pen.colours.background)
    labels.keep_off(case)


def _label_the_span(labels: Labels, wire: Wire, view: Side | Plan, look: Look) -> None:
    """From the side the lengths of the legs say enough, so there the span is given only while it is being edited."""
    is_marked = look.marked == "span"
    if not wire.matters("span") or (isinstance(view, Side) and not is_marked):
        return
    on_page = [view.at(point) for point in points_of(wire)]
    top = min(y for _, y in on_page)
    level = max(top - labels.pen.em, labels.pen.area.top() + 5)
    left_end = min(x for x, _ in on_page), level
    right_end = max(x for x, _ in on_page), level
    labels.dimension(left_end, right_end, is_marked)
    labels.put([tape(wire.span, look.imperial)], beside(left_end, right_end))


def _label_the_set(labels: Labels, wire: Wire, place: Place, view: Side | Plan, look: Look) -> None:
    wordings = ["your set", "set"]
    if isinstance(view, Side) and place.floors_up and not place.room:
        if place.floors_up > 1:
            height = counted(place.floors_up, "floor")
        else:
            height = tape(height_of(wire.set_position), look.imperial)
        wordings = [f"your set, {height} up", f"your set,\n{height} up", f"set, {height} up", *wordings]
    labels.put(wordings, _spots_by_the_set(view.at(wire.set_position)))


def _spots_by_the_set(terminal: Point) -> list[Spot]:
    """The best first. Those on the right are clear of the set's case."""
    x, y = terminal
    return [
        *around((x, y), RIGHT),
        *around((x, y - 5), RIGHT),
        *around((x + 1, y - 2), ABOVE_RIGHT),
        *around((x + 1, y + 2), BELOW_RIGHT),
        *around((x + 1, y - 10), ABOVE_RIGHT),
        *around((x + 1, y + 10), BELOW_RIGHT),
        *around((x - 12, y), LEFT, ABOVE, BELOW),
        *around((x, y - 2), ABOVE_LEFT),
        *around((x, y + 2), BELOW_LEFT),
    ]


def _label_the_floor(labels: Labels, place: Place, side: Side, look: Look) -> None:
    """Say how high a room's floor is, since the inputs give heights from the soil and the drawing from that floor."""
    if not place.datum:
        return
    height = f"{tape(place.datum, look.imperial)} above the soil"
    in_full = f"the floor is {height}"
    briefly = f"floor: {height}"
    wordings = [in_full, briefly]
    if place.floors_up:
        storey = f"{counted(place.floors_up, 'floor')} up"
        wordings = [f"{storey}: {in_full}", f"{storey}, {height}", briefly, storey]
    area = labels.pen.area
    under_the_floor = side.frame.y_of(place.datum) + 3
    in_the_soil = side.soil + 2
    for y in under_the_floor, in_the_soil:
        spots = [Spot(area.center().x(), y, BELOW), Spot(area.right() - 6, y, BELOW_LEFT)]
        if labels.put(wordings, spots):
            return


def _label_the_wire(labels: Labels, wire: Wire, place: Place, view: Side | Plan, look: Look) -> None:
    """The far end's height comes first, then the points' numbers, the lengths of the legs, and the other heights."""
    if isinstance(view, Side):
        _label_the_far_end(labels, wire, place, view, look)
    if wire.shape == "path" and look.is_numbered:
        _number_the_points(labels, wire, view)
    if isinstance(view, Side) or wire.shape == "path":
        _label_the_legs(labels, wire, view, look)
    if isinstance(view, Side) and len(wire.route) - 1 <= _MOST_HEIGHTS:
        _label_the_other_heights(labels, wire, place, view, look)


def _label_the_far_end(labels: Labels, wire: Wire, place: Place, side: Side, look: Look) -> None:
    far_end = wire.route[-1]
    spots = _spots_by_a_point(side.at(far_end))
    if place.room:
        spots = _spots_along_the_ceiling(wire, side) + spots
    labels.put(_height_wordings(height_of(far_end), place, look), spots)


def _label_the_other_heights(labels: Labels, wire: Wire, place: Place, side: Side, look: Look) -> None:
    """Of the points that are not level with the far end. Those that coincide on the page get one label."""
    beyond_the_set = points_of(wire)[1:]
    heights = {side.at(point): height_of(point) for point in beyond_the_set if not _is_level_with_the_end(wire, point)}
    for on_page, height in heights.items():
        labels.put(_height_wordings(height, place, look), _spots_by_a_point(on_page))


def _is_level_with_the_end(wire: Wire, point: route.Point) -> bool:
    return math.isclose(height_of(point), wire.last_height)


def _spots_by_a_point(point: Point) -> list[Spot]:
    """The best first."""
    x, y = point
    return [
        *around(point, ABOVE, RIGHT),
        *around((x, y - 2), ABOVE_RIGHT, ABOVE_LEFT),
        *around((x, y + 2), BELOW_RIGHT, BELOW_LEFT),
        *around(point, BELOW, LEFT),
        *around((x, y - 9), ABOVE),
    ]


def _spots_along_the_ceiling(wire: Wire, side: Side) -> list[Spot]:
    """Beside the legs that are level with the far end, unless they are seen end on."""
    spots = []
    for start, end in wire.lines:
        is_level = _is_level_with_the_end(wire, start) and _is_level_with_the_end(wire, end)
        if is_level and side.at(start) != side.at(end):
            spots += beside(side.at(start), side.at(end))
    return spots


def _number_the_points(labels: Labels, wire: Wire, view: Side | Plan) -> None:
    """Points that hide one another share a label. The word keeps a number from being read as part of a size."""
    numbers_at: dict[Point, list[str]] = {}
    for number, point in enumerate(wire.route[1:], start=1):
        on_page = view.at(point)
        nearby = [other for other in numbers_at if math.dist(other, on_page) < labels.pen.em]
        if nearby:
            numbers_at[nearby[0]].append(str(number))
        else:
            numbers_at[on_page] = [str(number)]
    is_crowded = len(numbers_at) > _MOST_HEIGHTS
    for on_page, numbers in numbers_at.items():
        listed = ", ".join(numbers)
        noun = "point" if len(numbers) == 1 else "points"
        wordings = [f"({listed})"] if is_crowded else [f"{noun} {listed}", f"({listed})"]
        labels.put(wordings, _spots_by_a_point(on_page))


def _height_wordings(height: float, place: Place, look: Look) -> list[str]:
    size = tape(height - place.datum, look.imperial)
    return [f"{size} above the floor", f"{size} above\nthe floor"] if place.datum else [f"{size} high"]


def _label_the_legs(labels: Labels, wire: Wire, view: Side | Plan, look: Look) -> None:
    """Give each leg its length, unless it hides behind another leg or another label gives that length."""
    already_given = [wire.height] if wire.shape == "vertical" else []
    if wire.matters("span") and look.marked == "span":
        already_given.append(wire.span)
    lengths: dict[tuple[Point, Point], float] = {}
    for start, end in wire.lines:
        left, right = sorted([view.at(start), view.at(end)])
        lengths[left, right] = math.dist(start, end)
    for (left, right), length in lengths.items():
        shortest = max(_LEAST_SHOWN * length * view.frame.scale, labels.pen.em)
        is_given = any(math.isclose(length, given) for given in already_given)
        if math.dist(left, right) > shortest and not is_given:
            labels.put([tape(length, look.imperial)], beside(left, right))
