"""The best of a front end's steps for each case, by any score: on a grid, and then on finer ones round its leaders."""

import math
from collections.abc import Callable, Mapping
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


class Thoroughness(NamedTuple):
    """`points` is the first grid's size along each setting, and `leaders` how many of its best are followed.

    Each round has steps `shrink` times shorter than the last.
    """

    points: Mapping[str, int]
    leaders: int
    rounds: int
    shrink: float


def grid_size(steps: Mapping[str, Array], thoroughness: Thoroughness) -> int:
    return math.prod(len(_axis(name, len(values), thoroughness)) for name, values in steps.items())


def best_steps(steps: Mapping[str, Array], cases: int, score: Score, thoroughness: Thoroughness) -> dict[str, Array]:
    """Places are arrays of (candidate, case, setting), which hold an index into each setting's values."""
    counts = np.array([len(values) for values in steps.values()])
    axes = [_axis(name, len(values), thoroughness) for name, values in steps.items()]
    is_sampled = np.array([len(axis) for axis in axes]) < counts
    every_case = np.arange(cases)

    def values_at(places: Array) -> dict[str, Array]:
        return {name: values[places[..., column]] for column, (name, values) in enumerate(steps.items())}

    def scored(places: Array) -> Array:
        checkpoint()
        return score(values_at(places))

    grid = np.array(list(product(*axes)))
    scores = scored(grid[:, None])
    if not is_sampled.any():
        return values_at(grid[scores.argmax(0)])

    chosen = _leaders(grid, scores, is_sampled, thoroughness.leaders)
    leaders = grid[chosen]
    leading = np.take_along_axis(scores, chosen, 0)
    spacing = np.array(list(product(*map(_spacing, axes))))[chosen]
    moves = _moves(is_sampled)[:, None, None]
    for _ in range(thoroughness.rounds):
        offsets = np.sign(moves) * np.ceil(np.abs(moves) * spacing)
        trials = np.clip(leaders + offsets.astype(int), 0, counts - 1)
        scores = scored(trials.reshape(-1, cases, len(counts))).reshape(trials.shape[:-1])
        best = np.take_along_axis(trials, scores.argmax(0)[None, ..., None], 0)[0]
        leaders = np.where((scores.max(0) > leading)[..., None], best, leaders)
        leading = np.maximum(scores.max(0), leading)
        spacing = spacing / thoroughness.shrink
    return values_at(leaders[leading.argmax(0), every_case])


def _axis(name: str, count: int, thoroughness: Thoroughness) -> Array:
    if count <= max(_FEW, thoroughness.points[name]):
        return np.arange(count)
    shares = np.linspace(0, 1, thoroughness.points[name]) ** _GRID_POWERS.get(name, 1)
    return np.unique(np.rint(shares * (count - 1)).astype(int))


def _spacing(axis: Array) -> Array:
    """From each point of an axis to its further neighbour."""
    gaps = np.diff(axis)
    return np.maximum(np.append(gaps, 0), np.append(0, gaps))


def _leaders(grid: Array, scores: Array, is_sampled: Array, count: int) -> Array:
    """The best rows of the grid for each case. A clip does not move later, so no two have their clips alike."""
    _, clips = np.unique(grid * ~is_sampled, axis=0, return_inverse=True)
    clips = clips.ravel()
    if clips.max() == 0:
        return np.argsort(-scores, 0)[:count]
    rows = [np.flatnonzero(clips == each) for each in range(clips.max() + 1)]
    best = np.array([own[scores[own].argmax(0)] for own in rows])
    order = np.argsort(-np.take_along_axis(scores, best, 0), 0)
    return np.take_along_axis(best, order[:count], 0)


def _moves(is_sampled: Array) -> Array:
    """As shares of the spacing. With three settings to move, there are too many to take two lengths of each."""
    shares = (0, -1 / 3, 1 / 3, -2 / 3, 2 / 3) if is_sampled.sum() < 3 else (0, -0.6, 0.6)
    return np.array(list(product(*(shares if each else (0,) for each in is_sampled))))[1:]
