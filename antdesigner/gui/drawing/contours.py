"""The outlines of the high ground in a grid of numbers, by marching squares."""

import numpy as np

from ...physics.constants import Array

# A square's corners, clockwise from its top left, as steps down and across. Side n runs from corner n to the next.
_CORNERS = ((0, 0), (0, 1), (1, 1), (1, 0))


def contours(heights: Array, level: float) -> list[Array]:
    """Closed loops of (column, row). The grid's border must be below the level, so that every loop closes."""
    next_side = _crossings(heights > level)
    loops = []
    while next_side:
        first, side = next_side.popitem()
        sides = [first]
        while side != first:
            sides.append(side)
            side = next_side.pop(side)
        loops.append(_places(np.array(sides), heights, level))
    return loops


def _crossings(is_high: Array) -> dict[int, int]:
    """For each side by which a contour enters a square, the side by which it leaves.

    A side's number is twice that of the grid point at its top or left, plus one if it is upright.
    """
    rows, columns = is_high.shape
    corners = np.array([is_high[down : rows - 1 + down, across : columns - 1 + across] for down, across in _CORNERS])
    is_crossed = corners.any(axis=0) & ~corners.all(axis=0)
    row, column = np.nonzero(is_crossed)

    # These arrays have a row for each side (top, right, bottom, left), and a column for each crossed square.
    starts_high = corners[:, row, column]
    ends_high = np.roll(starts_high, -1, axis=0)
    rises = ends_high & ~starts_high
    falls = starts_high & ~ends_high
    top_side = 2 * (row * columns + column)
    side_numbers = top_side + np.array([[0], [3], [2 * columns], [1]])

    # A contour enters by a side that rises, and leaves by the next one clockwise that falls.
    entering, square = np.nonzero(rises)
    other_sides = (entering + np.arange(1, 4)[:, None]) % 4
    sides_skipped = falls[other_sides, square].argmax(axis=0)
    leaving = (entering + 1 + sides_skipped) % 4
    entrances = side_numbers[entering, square].tolist()
    exits = side_numbers[leaving, square].tolist()
    return dict(zip(entrances, exits, strict=True))


def _places(sides: Array, heights: Array, level: float) -> Array:
    """Where on each side the height passes the level."""
    point, down = np.divmod(sides, 2)
    across = 1 - down
    row, column = np.divmod(point, heights.shape[1])
    start = heights[row, column]
    end = heights[row + down, column + across]
    share = (level - start) / (end - start)
    return np.transpose([column + share * across, row + share * down])
