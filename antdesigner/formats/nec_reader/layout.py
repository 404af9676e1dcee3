"""How a deck's wires join, followed both ways from the feed."""

import math
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from ...design.antennas.route import Point, between, distance_to_line, height_of
from ...design.errors import InputError
from .cards import Deck, Segment, Straight

# In metres. Points that are closer are at the same place.
SAME_PLACE = 1e-3
WHAT_WE_TAKE = "We take one wire, end to end, or a T with two straight arms."


class Layout(NamedTuple):
    """The corners from the feed toward the ground, and away from it. A T's `arms` start at the last of `onward`."""

    feed: Point
    back: list[Point]
    onward: list[Point]
    arms: list[list[Point]]


class _Side(NamedTuple):
    """The points on one side of the feed as far as a fork, and the corners of each arm beyond that."""

    points: list[Point]
    arms: list[list[Point]]


class _Place(NamedTuple):
    """A wire by its index, and a segment of it from 1."""

    wire: int
    segment: int


def layout_of(deck: Deck) -> Layout:
    wires = _cut_at_junctions(deck.wires)
    place = place_of(deck.sources[0], wires)
    fed = wires.pop(place.wire)
    sides = [_side(end, wires) for end in (fed.start, fed.end)]
    if wires:
        raise _not_joined(wires, deck.wires)
    feed = _feed(fed, place.segment, sides)
    beyond_feed = [side._replace(points=_corners(feed, side.points)) for side in sides]
    # The side that is earthed, or else the lower, is the ground's.
    back, onward = sorted(beyond_feed, key=_top_of)
    if back.arms:
        raise InputError(
            "its wires branch on the ground's side of the feed. Feed a T in its down lead, "
            "and give radials as a screen (GN) or set them under Ground."
        )
    far_ends = [arm[-1] for arm in onward.arms] or onward.points[-1:]
    if not far_ends or any(map(is_on_ground, far_ends)):
        raise InputError("both ends are on the ground. We take a wire whose far end is free.")
    return Layout(feed, back.points, onward.points, onward.arms)


def place_of(segment: Segment, wires: list[Straight]) -> _Place:
    number = segment.number
    for index, wire in enumerate(wires):
        if segment.tag not in (0, wire.tag):
            continue
        if 0 < number <= wire.segments:
            return _Place(index, number)
        number -= wire.segments
    raise InputError(f"no wire with tag {segment.tag} has the segment that the feed (EX) or a load (LD) names.")


def is_on_ground(point: Point) -> bool:
    return abs(height_of(point)) < SAME_PLACE


def seen_from_above(start: Point, end: Point) -> complex:
    """The step from one point to another as x + jy, so that dividing by a direction turns it."""
    start_x, start_y, _ = start
    end_x, end_y, _ = end
    return complex(end_x - start_x, end_y - start_y)


def _cut_at_junctions(wires: list[Straight]) -> list[Straight]:
    """The wires, cut wherever another's end meets a segment's end, as NEC joins them there.

    Cutting a wire leaves its segments' numbers as they were.
    """
    ends = _ends_of(wires)
    pieces = []
    for wire in wires:
        cuts = {0: wire.start, wire.segments: wire.end}
        for end in ends:
            segments_before = round(wire.segments * math.dist(wire.start, end) / wire.length)
            junction = between((wire.start, wire.end), segments_before / wire.segments)
            if 0 < segments_before < wire.segments and math.dist(junction, end) < _joining_distance(wire):
                cuts[segments_before] = end
        for first, last in pairwise(sorted(cuts)):
            pieces.append(wire._replace(segments=last - first, start=cuts[first], end=cuts[last]))
    return pieces


def _ends_of(wires: list[Straight]) -> list[Point]:
    return [end for wire in wires for end in (wire.start, wire.end)]


def _side(end: Point, unused: list[Straight]) -> _Side:
    """All that lies beyond one end of the fed wire. The wires that it is made of are taken out of `unused`."""
    points = _followed(end, unused)
    fork = points[-1]
    branches = _joined_at(fork, unused)
    if len(branches) > 2:
        raise _branching(branches)
    for branch in branches:
        unused.remove(branch)
    arms = []
    for branch in branches:
        arm = _followed(_far_end(branch, fork), unused)
        if twigs := _joined_at(arm[-1], unused):
            raise _branching(twigs)
        arms.append(_corners(fork, arm))
    return _Side(points, arms)


def _followed(start: Point, unused: list[Straight]) -> list[Point]:
    """The points from there to a free end, the ground or a fork. The wires on the way are taken out of `unused`."""
    points = [start]
    while True:
        joined = _joined_at(points[-1], unused)
        if len(joined) != 1:
            return points
        (wire,) = joined
        unused.remove(wire)
        points.append(_far_end(wire, points[-1]))


def _joined_at(point: Point, wires: list[Straight]) -> list[Straight]:
    if is_on_ground(point):
        return []
    return [wire for wire in wires if _gap(point, wire) < _joining_distance(wire)]


def _gap(point: Point, wire: Straight) -> float:
    """The distance from a point to the wire's nearer end."""
    return min(math.dist(point, wire.start), math.dist(point, wire.end))


def _joining_distance(wire: Straight) -> float:
    """NEC joins ends that are within a thousandth of a segment."""
    return max(wire.length / wire.segments / 1000, 1e-5)


def _far_end(wire: Straight, point: Point) -> Point:
    return max(wire.start, wire.end, key=partial(math.dist, point))


def _branching(wires: list[Straight]) -> InputError:
    return InputError(f"wires {wires[0].tag} and {wires[1].tag} branch where there is no simple T. {WHAT_WE_TAKE}")


def _not_joined(loose: list[Straight], wires: list[Straight]) -> InputError:
    wire = loose[0]
    for end in _ends_of(wires):
        touches = distance_to_line(end, (wire.start, wire.end)) < SAME_PLACE
        if touches and _gap(end, wire) > SAME_PLACE:
            return InputError(
                f"wire {wire.tag} is met part way along a segment, where NEC makes no joint. "
                "Draw it as two wires that end there."
            )
    return InputError(f"wire {wire.tag} is not joined to the fed one. {WHAT_WE_TAKE}")


def _feed(fed: Straight, segment: int, sides: list[_Side]) -> Point:
    """NEC feeds the middle of a segment. A source in an end segment is meant to be at that end, if it is joined."""
    joined_ends = []
    for side, end_segment in zip(sides, (1, fed.segments), strict=True):
        end, *beyond = side.points
        if segment == end_segment and (beyond or is_on_ground(end)):
            joined_ends.append(end)
    middle = between((fed.start, fed.end), (segment - 0.5) / fed.segments)
    return min(joined_ends, key=height_of, default=middle)


def _corners(start: Point, points: list[Point]) -> list[Point]:
    """The points after the start, less any that lies on a straight line."""
    corners = [start]
    for point in points:
        if point == corners[-1]:
            continue
        if len(corners) > 1 and _is_straight(corners[-2], corners[-1], point):
            corners.pop()
        corners.append(point)
    return corners[1:]


def _is_straight(first: Point, middle: Point, last: Point) -> bool:
    return math.dist(first, middle) + math.dist(middle, last) < math.dist(first, last) + 1e-7


def _top_of(side: _Side) -> float:
    """The height of the side's highest point; or −1, below any other, if it is earthed or has no points."""
    ends = side.points[-1:] + [arm[-1] for arm in side.arms]
    if not ends or any(map(is_on_ground, ends)):
        return -1
    return max(height_of(point) for point in side.points + ends)
