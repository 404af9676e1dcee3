"""The best of a front end's steps for each case, by any score: on a grid, and then on finer ones round its leaders.

A *place* is an index into one setting's values, and a *point* is a place for every setting, along an array's last axis.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from ..constants import Array
from ..pacing import checkpoint

# From the steps, as arrays of (candidate, case), to a score of the same shape.
Score = Callable[[dict[str, Array]], Array]
# A setting with no more values than this, such as a clip, has them all tried.
_FEW = 13
# The first turns of a coil matter most, so the grid is denser there.
_GRID_POWERS = {"antenna_turns": 2, "diode_turns": 2}
# A setting's moves, as shares of the grid's spacing. With three settings to move, two lengths of each are too many.
_MOVES = (0, -1 / 3, 1 / 3, -2 / 3, 2 / 3)
_FEWER_MOVES = (0, -0.6, 0.6)


class Thoroughness(NamedTuple):
    """`points` is the first grid's size along each setting, and `leaders` how many of its best are followed.

    Each of the `rounds` has moves `shrink` times shorter than the last.
    """

    points: Mapping[str, int]
    leaders: int
    rounds: int
    shrink: float


class _Leaders(NamedTuple):
    """The best points so far, as (leader, case, setting), and their scores, as (leader, case)."""

    points: Array
    scores: Array

    def bettered_by(self, trials: Array, trial_scores: Array) -> "_Leaders":
        """Each leader moved to the best of its trials, if that beats it. The trials lie along a new first axis."""
        best = trial_scores.argmax(axis=0)
        best_points = np.take_along_axis(trials, best[None, ..., None], axis=0)[0]
        best_scores = trial_scores.max(axis=0)
        is_better = best_scores > self.scores
        points = np.where(is_better[..., None], best_points, self.points)
        return _Leaders(points, np.maximum(best_scores, self.scores))

    def winners(self) -> Array:
        """The best point for each case."""
        _, case_count = self.scores.shape
        return self.points[self.scores.argmax(axis=0), np.arange(case_count)]


def batches(
    steps: Mapping[str, Array], case_count: int, thoroughness: Thoroughness, candidates_at_once: int
) -> list[Array]:
    """The cases in groups, each small enough that its first grid has about that many candidates in all."""
    grid_size = math.prod(len(axis) for axis in _axes(steps, thoroughness))
    batch_count = math.ceil(case_count * grid_size / candidates_at_once)
    return np.array_split(np.arange(case_count), min(batch_count, case_count))


def best_steps(
    steps: Mapping[str, Array], case_count: int, score: Score, thoroughness: Thoroughness
) -> dict[str, Array]:
    """For each case, the value of each setting that scores highest."""
    value_counts = np.array([len(values) for values in steps.values()])
    axes = _axes(steps, thoroughness)
    is_sampled = np.array([len(axis) for axis in axes]) < value_counts

    def values_at(points: Array) -> dict[str, Array]:
        return {name: steps[name][points[..., column]] for column, name in enumerate(steps)}

    def scores_at(points: Array) -> Array:
        checkpoint()
        return score(values_at(points))

    grid = _combinations(axes)
    grid_scores = scores_at(grid[:, None])
    if not is_sampled.any():
        return values_at(grid[grid_scores.argmax(axis=0)])

    rows = _leading_rows(grid, grid_scores, is_sampled, thoroughness.leaders)
    leaders = _Leaders(grid[rows], np.take_along_axis(grid_scores, rows, axis=0))
    spacing = _combinations([_spacing(axis) for axis in axes])[rows]
    # The moves and the trials are arrays of (move, leader, case, setting).
    moves = _moves(is_sampled)[:, None, None]
    for _ in range(thoroughness.rounds):
        # A move is rounded away from zero, so that it always reaches another place.
        offsets = np.sign(moves) * np.ceil(np.abs(moves) * spacing)
        trials = np.clip(leaders.points + offsets.astype(int), 0, value_counts - 1)
        candidates = trials.reshape(-1, case_count, len(steps))
        trial_scores = scores_at(candidates).reshape(trials.shape[:-1])
        leaders = leaders.bettered_by(trials, trial_scores)
        spacing = spacing / thoroughness.shrink
    return values_at(leaders.winners())


def _combinations(choices: Sequence[Array | Sequence[float]]) -> Array:
    """A row for each way to take one value from each of the choices."""
    return np.array(list(product(*choices)))


def _axes(steps: Mapping[str, Array], thoroughness: Thoroughness) -> list[Array]:
    """For each setting, the places that the first grid tries."""
    axes = []
    for name, values in steps.items():
        size = thoroughness.points[name]
        if len(values) <= max(_FEW, size):
            axes.append(np.arange(len(values)))
        else:
            shares = np.linspace(0, 1, size) ** _GRID_POWERS.get(name, 1)
            places = np.rint(shares * (len(values) - 1)).astype(int)
            axes.append(np.unique(places))
    return axes


def _spacing(axis: Array) -> Array:
    """The distance from each place on an axis to the further of its two neighbours."""
    distances = np.diff(axis)
    to_the_next = np.append(distances, 0)
    to_the_previous = np.append(0, distances)
    return np.maximum(to_the_next, to_the_previous)


def _leading_rows(grid: Array, scores: Array, is_sampled: Array, count: int) -> Array:
    """The grid's best rows, as (leader, case).

    A setting that is not sampled, such as a clip, does not move later. So no two leaders have their clips alike.
    """
    clip_places = np.where(is_sampled, 0, grid)
    arrangements, arrangement_by_row = np.unique(clip_places, axis=0, return_inverse=True)
    if len(arrangements) == 1:
        return np.argsort(-scores, axis=0)[:count]
    best_of_each = []
    for arrangement in range(len(arrangements)):
        rows = np.flatnonzero(arrangement_by_row == arrangement)
        best_of_each.append(rows[scores[rows].argmax(axis=0)])
    best_rows = np.array(best_of_each)
    best_first = np.argsort(-np.take_along_axis(scores, best_rows, axis=0), axis=0)
    return np.take_along_axis(best_rows, best_first[:count], axis=0)


def _moves(is_sampled: Array) -> Array:
    """Every way to move the sampled settings, as (move, setting), in shares of the spacing."""
    shares = _MOVES if is_sampled.sum() < 3 else _FEWER_MOVES
    by_setting = [shares if can_move else (0,) for can_move in is_sampled]
    # The first combination moves nothing.
    return _combinations(by_setting)[1:]
