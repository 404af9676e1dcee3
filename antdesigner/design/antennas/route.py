"""The points that a wire passes through, and what can be wrong with them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from ..errors import InputError, prefixed, quoted
from ..inputs.declarations import Input, Quantity
from ..inputs.units import LENGTH

Point = tuple[float, float, float]
Line = tuple[Point, Point]
MOST_POINTS = 20
# The least height of a wire above the soil.
LOWEST = 0.02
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
        return [[LENGTH.spell(each) if each else "0 m" for each in point] for point in value or [(20, 0, 8)]]

    def _check_count(self, points: Any) -> None:
        if not isinstance(points, list | tuple):
            raise InputError(f'{quoted(points)} is not a list of points. Give one such as [["20 m", "0 m", "8 m"]].')
        if len(points) > MOST_POINTS:
            raise InputError(f"{len(points)} points are too many. Give 1 to {MOST_POINTS}.")


def _three(number: int, point: Any) -> Sequence[Any]:
    if not isinstance(point, list | tuple) or len(point) != 3:
        raise InputError(f"point {number}, {quoted(point)}, needs three lengths in brackets: along, across and up.")
    return point


def _read_point(number: int, raw: Any) -> Point:
    values = []
    for declared, each in zip(COORDINATES, _three(number, raw), strict=True):
        with prefixed(f"point {number}, {declared.label.lower()}:"):
            values.append(0.0 if str(each).strip() in ("0", "0.0") else declared.read(each))
    return values[0], values[1], values[2]


def check_route(route: Sequence[Point], others: Sequence[Line], thickness: float) -> None:
    """`route` starts at the set. `others` are the ground's conductors in the air."""
    gap, lines = max(0.01, 4 * thickness), list(pairwise(route))
    for number, (start, end) in enumerate(lines, 1):
        if end[2] < (lowest := max(LOWEST, 2 * thickness)):
            raise PointError(number, f"touches the soil. Raise it to {LENGTH.show(lowest)} or more.")
        for earlier, point in enumerate(route[:number]):
            if math.dist(point, end) < (2 * gap if earlier == number - 1 else gap):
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
    """Two lines with an end in common touch only if one doubles back along the other."""
    for axis in range(3):
        ours, theirs = (first[0][axis], first[1][axis]), (second[0][axis], second[1][axis])
        if min(ours) > max(theirs) + gap or min(theirs) > max(ours) + gap:
            return False
    if second[0] in first:
        far_end = first[first[0] == second[0]]
        is_short = math.dist(*first) < 2 * gap
        return distance_to_line(second[1], first) < gap or (not is_short and distance_to_line(far_end, second) < gap)
    return _apart(first, second) < gap


def between(line: Line, share: float) -> Point:
    x, y, z = (start + share * (end - start) for start, end in zip(*line, strict=True))
    return x, y, z


def _dot(first: Line, second: Line) -> float:
    return sum((b - a) * (d - c) for a, b, c, d in zip(*first, *second, strict=True))


def distance_to_line(point: Point, line: Line) -> float:
    share = _dot((line[0], point), line) / _dot(line, line)
    return math.dist(point, between(line, min(max(share, 0), 1)))


def _apart(first: Line, second: Line) -> float:
    """The least distance is from an end of one, or else along the perpendicular that they have in common."""
    candidates = [*(distance_to_line(end, second) for end in first), *(distance_to_line(end, first) for end in second)]
    own, mixed, other = _dot(first, first), _dot(first, second), _dot(second, second)
    if (skew := own * other - mixed**2) > 1e-12 * own * other:
        offset = first[0], second[0]
        share = (other * _dot(offset, first) - mixed * _dot(offset, second)) / skew
        candidates.append(distance_to_line(between(first, min(max(share, 0), 1)), second))
    return min(candidates)


def with_length(route: Sequence[Point], length: float) -> tuple[Point, ...]:
    """The points after the set, cut short or carried on at the far end, which never ends lower for that."""
    points: list[Point] = []
    for line in pairwise(route):
        if length < math.dist(*line) + 0.1 or line[1] == route[-1]:
            end = between(line, length / math.dist(*line))
            reach = math.dist(line[0][:2], line[1][:2])
            if length > math.dist(*line) and end[2] < line[1][2] and reach:
                level = math.sqrt(length**2 - (line[1][2] - line[0][2]) ** 2)
                end = (*between(line, level / reach)[:2], line[1][2])
            return (*points, (round(end[0], 4), round(end[1], 4), round(end[2], 4)))
        length -= math.dist(*line)
        points.append(line[1])
    return tuple(points)
