"""The best wire and the best loop that fit a home: a coarse grid, then a pattern search from its best points."""

import itertools
import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from ...design.antennas.antenna import Antenna
from ...design.antennas.loop import Loop
from ...design.errors import InputError
from ...design.model import Design
from ...design.receiver import USUAL_STRAYS, Receiver
from ...physics.circuit import Circuit
from ...physics.constants import Array
from ...physics.pacing import checkpoint
from ..antennas.kind import Coordinates, Family
from ..antennas.loop.candidates import loop_families
from ..antennas.wire.candidates import wire_families
from ..bands import Band, band_of, places_across
from ..signal_path.field_to_ear import circuit_of, performance_in_field
from ..signal_path.roles import schema_of
from ..signal_path.set_network import for_ranking_loops
from ..signal_path.waves import waves_across
from .fitting import site_of

# For each per cent of the band that a loop cannot tune. A slope, unlike a step, leads the search to those that can.
_MISSED_BAND_DB = 3.0
# The edge of the tuning range is a cliff, so a family that trails by a few decibels on the grid may yet win.
_MOST_CLIMBED = 5
_MOST_BEHIND_DB = 4
# A climb's steps, in coordinates that run from 0 to 1, and the least gain for which it moves.
_FIRST_STEP = 1 / 8
_LEAST_STEP = 1 / 200
_LEAST_GAIN_DB = 0.002


class _Candidate(NamedTuple):
    """One antenna of a family, with its merit in dB."""

    family: Family
    point: Coordinates
    score: float


def best_wire(design: Design, imperial: bool = False) -> Antenna | None:
    """The best wire for the design's home, goal and set, or None if no wire fits."""
    families = wire_families(site_of(design, imperial), imperial)
    return _search(_Scorer(design), families)


def best_loop(design: Design, imperial: bool = False) -> Antenna | None:
    """The best loop for the design's home, goal and set, or None if no loop fits."""
    scorer = _Scorer(design)
    like = next(iter(design.of_kind(Loop)), Loop.starter())
    families = loop_families(site_of(design).room, like.frame, scorer.scores, imperial)
    return _search(scorer, families)


def merit(design: Design, antennas: Sequence[Antenna], is_searching: bool = False) -> Array:
    """What is maximised: the score at the station, or its mean in dB over five frequencies spanning the band."""
    checkpoint()
    band = band_of(design.signal.frequency)
    is_for_the_band = design.space.goal != "station"
    frequencies = places_across(band) if is_for_the_band else np.array([design.signal.frequency])
    waves = waves_across(design.signal, design.stations.whereabouts, frequencies)
    # Direction is left out, since a new antenna has no heading yet.
    arrival = waves.arrival(design.signal)._replace(angle=np.nan)
    # All are solved at once: the first antenna at each frequency, then the second, and so on.
    shape = (len(antennas), len(frequencies))
    circuits = Circuit.join([circuit_of(antenna, design.model, frequencies, arrival) for antenna in antennas])
    field = np.tile(waves.field, len(antennas))
    receiver = design.receiver
    are_loops = circuits.is_coil.all()
    if receiver and are_loops and is_searching:
        receiver = for_ranking_loops(receiver)
    by_antenna_and_frequency = performance_in_field(circuits, field, receiver).score.reshape(shape)
    scores = by_antenna_and_frequency.mean(axis=1)
    if receiver and are_loops and is_for_the_band and not schema_of(receiver, is_loop=True).has_coil:
        cases = np.arange(len(field)).reshape(shape)
        at_mid_band = circuits[cases[:, len(frequencies) // 2]]
        scores -= _MISSED_BAND_DB * 100 * _band_missed(at_mid_band, receiver, band)
    return scores


def _band_missed(loops: Circuit, receiver: Receiver, band: Band) -> Array:
    """By what share of the frequency each loop falls short of the band's two ends, from f = 1/2π√(LC)."""
    wiring = USUAL_STRAYS if receiver.stray_capacitance is None else receiver.stray_capacitance
    fixed = loops.self_capacitance + wiring
    lowest = 1 / (2 * np.pi * np.sqrt(loops.inductance * (fixed + receiver.capacitor_max)))
    highest = 1 / (2 * np.pi * np.sqrt(loops.inductance * (fixed + receiver.capacitor_min)))
    at_the_bottom = np.maximum(lowest / band.low - 1, 0)
    at_the_top = np.maximum(1 - highest / band.high, 0)
    return at_the_bottom + at_the_top


class _Scorer:
    """Scores points in batches, and remembers them. What cannot be built scores −∞."""

    def __init__(self, design: Design) -> None:
        self._design = design
        self._known: dict[Antenna | None, float] = {None: -math.inf}

    def scores(self, family: Family, points: Iterable[Coordinates]) -> dict[Coordinates, float]:
        built = {point: _built(family, point) for point in points}
        distinct = dict.fromkeys(built.values())
        new = [antenna for antenna in distinct if antenna and antenna not in self._known]
        if new:
            self._known.update(zip(new, self._merits(new), strict=True))
        return {point: self._known[antenna] for point, antenna in built.items()}

    def _merits(self, antennas: list[Antenna]) -> list[float]:
        """The model may refuse one that can be built, and that must not end the search."""
        try:
            return merit(self._design, antennas, is_searching=True).tolist()
        except InputError:
            if len(antennas) == 1:
                return [-math.inf]
            return [self._merits([antenna])[0] for antenna in antennas]


def _built(family: Family, point: Coordinates) -> Antenna | None:
    try:
        return family.build(*point)
    except InputError:
        return None


def _search(scorer: _Scorer, families: Sequence[Family]) -> Antenna | None:
    """The best antenna of any of the families, or None if none can be built."""
    starts = [_best_among(scorer, family, itertools.product(*family.grid)) for family in families]
    starts.sort(key=lambda start: -start.score)
    leading_score = starts[0].score
    if leading_score == -math.inf:
        return None
    close = [start for start in starts[:_MOST_CLIMBED] if start.score > leading_score - _MOST_BEHIND_DB]
    summits = [_climb(scorer, start) for start in close]
    best = max(summits, key=lambda summit: summit.score)
    return best.family.build(*best.point)


def _best_among(scorer: _Scorer, family: Family, points: Iterable[Coordinates]) -> _Candidate:
    scores = scorer.scores(family, points)
    point = max(scores, key=scores.__getitem__)
    return _Candidate(family, point, scores[point])


def _climb(scorer: _Scorer, start: _Candidate) -> _Candidate:
    """A pattern search: it moves to the best neighbour while that is better, and otherwise halves its step."""
    here = start
    step = _FIRST_STEP
    while step > _LEAST_STEP:
        neighbour = _best_among(scorer, here.family, _neighbours(here.point, step))
        if neighbour.score > here.score + _LEAST_GAIN_DB:
            here = neighbour
        else:
            step /= 2
    return here


def _neighbours(point: Coordinates, step: float) -> list[Coordinates]:
    """The point itself, and all that are a step from it along any of its coordinates, kept from 0 to 1."""
    directions = np.array(list(itertools.product((0, -1, 1), repeat=len(point))))
    moved = np.clip(np.add(point, step * directions), 0, 1)
    return [tuple(row) for row in moved.tolist()]
