"""The best wire and the best loop that fit a space: a coarse grid, then a pattern search from its best points."""

import itertools
import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...design.antennas.antenna import Antenna
from ...design.antennas.loop import MOST_TURNS, Loop
from ...design.antennas.wire import Ground, Wire
from ...design.errors import InputError
from ...design.model import Design
from ...physics.circuit import Circuit
from ...physics.constants import Array
from ...physics.pacing import checkpoint
from ..antennas.loop.circuit import winding_of
from ..bands import band_of
from ..signal_path.field_to_ear import circuit_of, field_across, perform

BEST_WIRE, BEST_LOOP = "Best wire", "Best loop"
# A box deeper than this share of the biggest frame is hard to build, and to live with.
DEEPEST_BOX = 0.4
_BAND_POINTS = 5

Point = tuple[float, ...]


class _Family(NamedTuple):
    """Antennas of one shape, from coordinates that each run from 0 to 1."""

    build: Callable[..., Antenna]
    grid: Sequence[Sequence[float]]


def optimise(design: Design, progress: Callable[[float], None] = lambda share: None) -> tuple[Wire, Loop]:
    """For the design's space, signal and receiver. The wire gets the ground of the design's first wire."""
    judge = _Judge(design)
    wire = _search(judge, _wire_families(design), lambda share: progress(share / 2))
    loop = _search(judge, _loop_families(design, judge), lambda share: progress((1 + share) / 2))
    assert isinstance(wire, Wire) and isinstance(loop, Loop)
    return wire, loop


def merit(design: Design, antennas: Sequence[Antenna]) -> Array:
    """What is maximised: the score at the station, or its mean in dB over five frequencies spanning the band."""
    frequencies = np.array([design.signal.frequency])
    if design.space.goal == "band":
        band = band_of(design.signal.frequency)
        frequencies = np.geomspace(band.low * 1.02, band.high / 1.06, _BAND_POINTS)
    checkpoint()
    circuits = Circuit.join([circuit_of(antenna, design.model, frequencies) for antenna in antennas])
    field = np.tile(field_across(design.signal, frequencies), len(antennas))
    return perform(circuits, field, design.receiver).score.reshape(len(antennas), -1).mean(1)


class _Judge:
    """Scores points in batches, and remembers them. What cannot be built scores −∞."""

    def __init__(self, design: Design) -> None:
        self._design = design
        self._known: dict[Antenna | None, float] = {None: -math.inf}

    def scores(self, family: _Family, points: Iterable[Point]) -> dict[Point, float]:
        built = {point: _built(family, point) for point in points}
        if new := list(dict.fromkeys(each for each in built.values() if each and each not in self._known)):
            self._known.update(zip(new, merit(self._design, new), strict=True))
        return {point: self._known[antenna] for point, antenna in built.items()}


def _built(family: _Family, point: Point) -> Antenna | None:
    try:
        return family.build(*point)
    except InputError:
        return None


def _search(judge: _Judge, families: Sequence[_Family], progress: Callable[[float], None]) -> Antenna:
    leaders = []
    for done, family in enumerate(families):
        progress(0.5 * done / len(families))
        scores = judge.scores(family, itertools.product(*family.grid))
        start = max(scores, key=scores.__getitem__)
        leaders.append((scores[start], start, family))
    leaders.sort(key=lambda leader: -leader[0])
    if leaders[0][0] == -math.inf:
        raise InputError("Nothing can be built within these limits. Allow more wire, thinner wire or more room.")
    # The edge of the tuning range is a cliff, so a family that trails by a few decibels may yet win.
    close = [leader for leader in leaders[:5] if leader[0] > leaders[0][0] - 4]
    finished = []
    for done, (_, start, family) in enumerate(close):
        progress(0.5 + 0.5 * done / len(close))
        finished.append((*_climb(judge, family, start), family))
    progress(1)
    _, point, family = max(finished, key=lambda each: each[0])
    return family.build(*point)


def _climb(judge: _Judge, family: _Family, point: Point) -> tuple[float, Point]:
    step, score = 1 / 8, judge.scores(family, [point])[point]
    moves = list(itertools.product((0, -1, 1), repeat=len(point)))
    while step > 1 / 200:
        scores = judge.scores(
            family, (tuple(np.clip(np.add(point, step * np.array(move)), 0, 1).tolist()) for move in moves)
        )
        best = max(scores, key=scores.__getitem__)
        if scores[best] > score + 0.002:
            point, score = best, scores[best]
        else:
            step /= 2
    return score, point


def _floor(length: float, unit: float = 0.01) -> float:
    """A length that one can measure, never over the limit that it came from."""
    return round(math.floor(length / unit + 1e-6) * unit, 6)


def _wire_families(design: Design) -> list[_Family]:
    space = design.space
    ground = next((each.ground for each in design.antennas if isinstance(each, Wire)), Ground())
    base = Wire(name=BEST_WIRE, wire_diameter=space.wire_diameter, ground=ground)
    tallest = min(space.highest_support, space.wire_length)

    def with_top(shape: str) -> _Family:
        def build(up: float, along: float) -> Wire:
            height = _floor(tallest * (0.2 + 0.8 * up))
            left = math.sqrt(space.wire_length**2 - height**2) if shape == "sloper" else space.wire_length - height
            return replace(
                base, shape=shape, height=height, span=_floor(min(space.garden_length, left) * (0.02 + 0.98 * along))
            )

        return _Family(build, [(0.625, 1), (0.25, 0.5, 0.75, 1)])

    vertical = _Family(lambda up: replace(base, height=_floor(tallest * (0.2 + 0.8 * up))), [(0.5, 1)])
    return [vertical, *map(with_top, ("inverted-l", "t", "sloper"))]


def _loop_families(design: Design, judge: _Judge) -> list[_Family]:
    """One family per shape, winding and number of turns, round the turns that a first look finds best."""
    space = design.space
    closest = 1.5 * space.wire_diameter

    def family(shape: str, winding: str, turns: int) -> _Family:
        def build(size: float, spread: float) -> Loop:
            room = DEEPEST_BOX * space.largest_frame / max(turns - 1, 1)
            if room < closest:
                raise InputError("the turns do not fit")
            pitch = _floor(closest * (room / closest) ** spread, 1e-4) if turns > 1 else closest
            loop = Loop(
                name=BEST_LOOP,
                shape=shape,
                winding=winding,
                width=100,
                turns=turns,
                pitch=min(pitch, 1),
                wire_diameter=space.wire_diameter,
            )
            # The wire's length is linear in the width.
            per_width = winding_of(replace(loop, winding="box")).wire_length / loop.width
            widest = loop.width - (winding_of(loop).wire_length - space.wire_length) / per_width
            return replace(loop, width=_floor(min(space.largest_frame, widest) * (0.4 + 0.6 * size), 1e-3))

        return _Family(build, [(1,), np.linspace(0, 1, 7).tolist()])

    def likely_turns(shape: str) -> list[int]:
        def first_look(turns: int) -> float:
            return max(judge.scores(family(shape, "box", turns), [(1, each / 3) for each in range(4)]).values())

        coarse = sorted({round(turns) for turns in np.geomspace(1, MOST_TURNS / 3, 13)})
        best = coarse.index(max(coarse, key=first_look))
        near = range(coarse[max(best - 1, 0)], coarse[min(best + 1, len(coarse) - 1)] + 1)
        return sorted(near[:: len(near) // 20 + 1], key=first_look)[-4:]

    # For its wire a circle encloses most, and for its width a square; an octagon is never better than both.
    return [
        family(shape, winding, turns)
        for shape in ("square", "circle")
        for turns in likely_turns(shape)
        for winding in ("box", "spiral")
    ]
