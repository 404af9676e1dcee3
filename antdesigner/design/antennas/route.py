"""The points that a wire passes through, and what can be wrong with them."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from ..errors import InputError, prefixed, quoted
from ..inputs.declarations import Input, Quantity
from ..inputs.units import LENGTH

# Along, across and up, in metres.
Point = tuple[float, float, float]
Line = tuple[Point, Point]
MOST_POINTS = 20
# The least height of a wire above the soil.
LOWEST = 0.02
# A shorter stretch than this, in metres, is not left at the end of a wire that is cut.
_SHORTEST_STRETCH = 0.1
# What a message shows to someone who gave no points.
_EXAMPLE_POINTS = ((20, 0, 8),)
COORDINATES = (
    Quantity("Along", "From the set, along the wire's heading.", LENGTH, -1000, 1000, usual=(-20, 60)),
    Quantity("Across", "From the set, to the left of that.", LENGTH, -1000, 1000, usual=(-40, 40)),
    Quantity("Up", "From the soil.", LENGTH, -300, 300, usual=(0, 30)),
)


class PointError(InputError):
    """`point` counts from 1, as the message does."""

    def __init__(self, point: int, problem: str) -> None:
        super().__init__(f"points: point {point} {problem}")
        self.point = point


@dataclass(frozen=True, eq=False)
class Points(Input):
    def read(self, raw: Any) -> tuple[Point, ...]:
        self._check_count(raw)
        return tuple(_read_point(number, each) for number, each in enumerate(raw, 1))

    def check(self, value: Any) -> None:
        self._check_count(value)
        for number, point in enumerate(value, 1):
            for declared, each in zip(COORDINATES, _three(number, point), strict=True):
                with prefixed(f"point {number}, {declared.label.lower()}:"):
                    declared.check(each)

    def spell(self, value: Any) -> list[list[str]]:
        return [_spell_point(point) for point in value or _EXAMPLE_POINTS]

    def _check_count(self, points: Any) -> None:
        if not isinstance(points, list | tuple):
            raise InputError(f'{quoted(points)} is not a list of points. Give one such as [["20 m", "0 m", "8 m"]].')
        if len(points) > MOST_POINTS:
            raise InputError(f"{len(points)} points are too many. Give 1 to {MOST_POINTS}.")


def _spell_point(point: Point) -> list[str]:
    return [LENGTH.spell(metres) if metres else "0 m" for metres in point]


def _three(number: int, point: Any) -> Sequence[Any]:
    """The point itself, once it is known to have three coordinates."""
    if not isinstance(point, list | tuple) or len(point) != 3:
        raise InputError(f"point {number}, {quoted(point)}, needs three lengths in brackets: along, across and up.")
    return point


def _read_point(number: int, raw: Any) -> Point:
    values = []
    for declared, each in zip(COORDINATES, _three(number, raw), strict=True):
        with prefixed(f"point {number}, {declared.label.lower()}:"):
            is_bare_zero = str(each).strip() in ("0", "0.0")
            values.append(0.0 if is_bare_zero else declared.read(each))
    along, across, up = values
    return along, across, up


def height_of(point: Point) -> float:
    _, _, up = point
    return up


def level_distance(start: Point, end: Point) -> float:
    """The distance between two points, as seen from above."""
    start_along, start_across, _ = start
    end_along, end_across, _ = end
    return math.dist((start_along, start_across), (end_along, end_across))


def length_of(lines: Iterable[Line]) -> float:
    return sum(math.dist(start, end) for start, end in lines)


def check_route(route: Sequence[Point], others: Sequence[Line], thickness: float) -> None:
    """Raise if a route from the set touches the soil, itself, or `others`: the ground's conductors in the air."""
    gap = max(0.01, 4 * thickness)
    lowest = max(LOWEST, 2 * thickness)
    lines = list(pairwise(route))
    for number, (start, end) in enumerate(lines, 1):
        if height_of(end) < lowest:
            raise PointError(number, f"touches the soil. Raise it to {LENGTH.show(lowest)} or more.")
        for earlier, point in enumerate(route[:number]):
            is_previous = earlier == number - 1
            nearest = 2 * gap if is_previous else gap
            if math.dist(point, end) < nearest:
                raise PointError(number, f"repeats {_name(earlier)}. Move it, or remove it.")
        for earlier, line in enumerate(lines[: number - 1]):
            if _touch(line, (start, end), gap):
                stretch = f"between {_name(earlier)} and {_name(earlier + 1)}"
                raise PointError(number, f"makes the wire cross itself, {stretch}. Move it, or change its height.")
        if any(_touch(line, (start, end), gap) for line in others):
            raise PointError(number, "makes the wire touch its ground lead or its ground. Move it clear.")


def _name(number: int) -> str:
    return f"point {number}" if number else "the set"


def _touch(first: Line, second: Line, gap: float) -> bool:
    """Whether two lines come within `gap`. If the second starts at an end of the first, only doubling back counts."""
    if _boxes_are_apart(first, second, gap):
        return False
    first_start, first_end = first
    second_start, second_end = second
    if second_start not in first:
        return _distance_between(first, second) < gap
    if distance_to_line(second_end, first) < gap:
        return True
    far_end = first_end if first_start == second_start else first_start
    is_short = math.dist(first_start, first_end) < 2 * gap
    return not is_short and distance_to_line(far_end, second) < gap


def _boxes_are_apart(first: Line, second: Line, gap: float) -> bool:
    """A quick test: whether, along some axis, one line lies wholly beyond the other."""
    first_start, first_end = first
    second_start, second_end = second
    for axis in range(3):
        ours = first_start[axis], first_end[axis]
        theirs = second_start[axis], second_end[axis]
        if min(ours) > max(theirs) + gap or min(theirs) > max(ours) + gap:
            return True
    return False


def between(line: Line, share: float) -> Point:
    """The point that share of the way along the line. A share over 1 is beyond its end."""
    (x, y, z), (end_x, end_y, end_z) = line
    return x + share * (end_x - x), y + share * (end_y - y), z + share * (end_z - z)


def _dot(first: Line, second: Line) -> float:
    """The dot product of the two lines, each as the vector from its start to its end."""
    return sum(
        (first_end - first_start) * (second_end - second_start)
        for first_start, first_end, second_start, second_end in zip(*first, *second, strict=True)
    )


def _point_within(line: Line, share: float) -> Point:
    return between(line, min(max(share, 0), 1))


def distance_to_line(point: Point, line: Line) -> float:
    start, _ = line
    share = _dot((start, point), line) / _dot(line, line)
    return math.dist(point, _point_within(line, share))


def _distance_between(first: Line, second: Line) -> float:
    """The least distance between two lines: from an end of one, or else along their common perpendicular."""
    candidates = [distance_to_line(end, second) for end in first]
    candidates += [distance_to_line(end, first) for end in second]
    first_squared = _dot(first, first)
    second_squared = _dot(second, second)
    product = _dot(first, second)
    # This is |first × second|², which is zero for parallel lines.
    skew = first_squared * second_squared - product**2
    if skew > 1e-12 * first_squared * second_squared:
        first_start, _ = first
        second_start, _ = second
        offset = (first_start, second_start)
        share = (second_squared * _dot(offset, first) - product * _dot(offset, second)) / skew
        candidates.append(distance_to_line(_point_within(first, share), second))
    return min(candidates)


def with_length(route: Sequence[Point], length: float) -> tuple[Point, ...]:
    """The points after the set, with the route cut short or carried on at its far end to have that length."""
    points: list[Point] = []
    left = length
    for start, end in pairwise(route):
        stretch = math.dist(start, end)
        if left < stretch + _SHORTEST_STRETCH or end == route[-1]:
            along, across, up = _end_at_length(start, end, left)
            points.append((round(along, 4), round(across, 4), round(up, 4)))
            break
        left -= stretch
        points.append(end)
    return tuple(points)


def _end_at_length(start: Point, end: Point, length: float) -> Point:
    """Where a stretch ends when it is given that length. One that slopes down and is made longer ends no lower."""
    stretch = math.dist(start, end)
    in_line = between((start, end), length / stretch)
    reach = level_distance(start, end)
    would_sink = length > stretch and height_of(in_line) < height_of(end)
    if not (would_sink and reach):
        return in_line
    rise = height_of(end) - height_of(start)
    new_reach = math.sqrt(length**2 - rise**2)
    along, across, _ = between((start, end), new_reach / reach)
    return along, across, height_of(end)
