"""The best wire and the best loop that fit a space: a coarse grid, then a pattern search from its best points."""

import itertools
import math
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

import numpy as np

from ...design.antennas.antenna import Antenna
from ...design.errors import InputError
from ...design.model import Design
from ...physics.circuit import Circuit
from ...physics.constants import Array
from ...physics.pacing import checkpoint
from ..antennas.kind import Coordinates, Family
from ..antennas.loop.candidates import loop_families
from ..antennas.wire.candidates import wire_families
from ..bands import band_of
from ..signal_path.field_to_ear import circuit_of, perform
from ..signal_path.set_network import for_ranking_loops
from ..signal_path.waves import waves_across

_BAND_POINTS = 5
_SEARCH_DOUBT_DB = 0.2


class Finalist(NamedTuple):
    """The best of its kind, and what it gains on the best that the design already has."""

    antenna: Antenna
    rival: str | None = None
    gain_db: float = math.inf

    @property
    def is_better(self) -> bool:
        return self.gain_db >= _SEARCH_DOUBT_DB


def optimise(design: Design, progress: Callable[[float], None] = lambda share: None) -> tuple[Antenna, Antenna]:
    """For the design's space, signal and receiver. The wire gets the ground of the design's first wire."""
    judge = _Judge(design)
    wire = _search(judge, wire_families(design), lambda share: progress(share / 2))
    loop = _search(judge, loop_families(design, judge.scores), lambda share: progress((1 + share) / 2))
    return wire, loop


def against_existing(design: Design, found: Antenna) -> Finalist:
    rivals = design.of_kind(type(found))
    if not rivals:
        return Finalist(found)
    ours, *theirs = merit(design, [found, *rivals])
    return Finalist(found, rivals[int(np.argmax(theirs))].name, float(ours - max(theirs)))


def merit(design: Design, antennas: Sequence[Antenna], is_searching: bool = False) -> Array:
    """What is maximised: the score at the station, or its mean in dB over five frequencies spanning the band."""
    frequencies = np.array([design.signal.frequency])
    if design.space.goal == "band":
        band = band_of(design.signal.frequency)
        frequencies = np.geomspace(band.low * 1.02, band.high / 1.06, _BAND_POINTS)
    checkpoint()
    waves = waves_across(design.signal, design.stations.position, frequencies)
    arrival = waves.arrival(design.signal)._replace(angle=np.nan)
    circuits = Circuit.join([circuit_of(antenna, design.model, frequencies, arrival) for antenna in antennas])
    field = np.tile(waves.field, len(antennas))
    receiver = design.receiver
    if receiver and circuits.is_coil.all() and is_searching:
        receiver = for_ranking_loops(receiver)
    return perform(circuits, field, receiver).score.reshape(len(antennas), -1).mean(1)


class _Judge:
    """Scores points in batches, and remembers them. What cannot be built scores −∞."""

    def __init__(self, design: Design) -> None:
        self._design = design
        self._known: dict[Antenna | None, float] = {None: -math.inf}

    def scores(self, family: Family, points: Iterable[Coordinates]) -> dict[Coordinates, float]:
        built = {point: _built(family, point) for point in points}
        if new := list(dict.fromkeys(each for each in built.values() if each and each not in self._known)):
            self._known.update(zip(new, merit(self._design, new, is_searching=True), strict=True))
        return {point: self._known[antenna] for point, antenna in built.items()}


def _built(family: Family, point: Coordinates) -> Antenna | None:
    try:
        return family.build(*point)
    except InputError:
        return None


def _search(judge: _Judge, families: Sequence[Family], progress: Callable[[float], None]) -> Antenna:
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


def _climb(judge: _Judge, family: Family, point: Coordinates) -> tuple[float, Coordinates]:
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
