"""The best wire and the best loop that fit a home: a coarse grid, then a pattern search from its best points."""

import itertools
import math
from collections.abc import Iterable, Sequence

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


def best_wire(design: Design, imperial: bool = False) -> Antenna | None:
    """For the design's home, goal and set. It is None if no wire fits."""
    return _search(_Judge(design), wire_families(site_of(design, imperial), imperial))


def best_loop(design: Design, imperial: bool = False) -> Antenna | None:
    """For the design's home, goal and set. It is None if no loop fits."""
    judge = _Judge(design)
    frame = next(iter(design.of_kind(Loop)), Loop.starter()).frame
    return _search(judge, loop_families(site_of(design).room, frame, judge.scores, imperial))


def merit(design: Design, antennas: Sequence[Antenna], is_searching: bool = False) -> Array:
    """What is maximised: the score at the station, or its mean in dB over five frequencies spanning the band."""
    checkpoint()
    band = band_of(design.signal.frequency)
    is_for_the_band = design.space.goal != "station"
    frequencies = np.array([design.signal.frequency])
    if is_for_the_band:
        frequencies = places_across(band)
    waves = waves_across(design.signal, design.stations.whereabouts, frequencies)
    arrival = waves.arrival(design.signal)._replace(angle=np.nan)
    circuits = Circuit.join([circuit_of(antenna, design.model, frequencies, arrival) for antenna in antennas])
    field = np.tile(waves.field, len(antennas))
    receiver = design.receiver
    are_loops = circuits.is_coil.all()
    if receiver and are_loops and is_searching:
        receiver = for_ranking_loops(receiver)
    scores = performance_in_field(circuits, field, receiver).score.reshape(len(antennas), -1).mean(1)
    if receiver and are_loops and is_for_the_band and not schema_of(receiver, True).has_coil:
        middles = circuits[len(frequencies) // 2 :: len(frequencies)]
        scores -= _MISSED_BAND_DB * 100 * _band_missed(middles, receiver, band)
    return scores


def _band_missed(loops: Circuit, receiver: Receiver, band: Band) -> Array:
    """By what share of the frequency each loop falls short of the band's two ends, from f = 1/2π√(LC)."""
    wiring = USUAL_STRAYS if receiver.stray_capacitance is None else receiver.stray_capacitance
    fixed = loops.self_capacitance + wiring
    lowest = 1 / (2 * np.pi * np.sqrt(loops.inductance * (fixed + receiver.capacitor_max)))
    highest = 1 / (2 * np.pi * np.sqrt(loops.inductance * (fixed + receiver.capacitor_min)))
    return np.maximum(lowest / band.low - 1, 0) + np.maximum(1 - highest / band.high, 0)


class _Judge:
    """Scores points in batches, and remembers them. What cannot be built scores −∞."""

    def __init__(self, design: Design) -> None:
        self._design = design
        self._known: dict[Antenna | None, float] = {None: -math.inf}

    def scores(self, family: Family, points: Iterable[Coordinates]) -> dict[Coordinates, float]:
        built = {point: _built(family, point) for point in points}
        if new := list(dict.fromkeys(each for each in built.values() if each and each not in self._known)):
            self._known.update(zip(new, self._merits(new), strict=True))
        return {point: self._known[antenna] for point, antenna in built.items()}

    def _merits(self, antennas: list[Antenna]) -> list[float]:
        """The model may refuse one that can be built, and that must not end the search."""
        try:
            return merit(self._design, antennas, is_searching=True).tolist()
        except InputError:
            if len(antennas) == 1:
                return [-math.inf]
            return [score for each in antennas for score in self._merits([each])]


def _built(family: Family, point: Coordinates) -> Antenna | None:
    try:
        return family.build(*point)
    except InputError:
        return None


def _search(judge: _Judge, families: Sequence[Family]) -> Antenna | None:
    leaders = []
    for family in families:
        scores = judge.scores(family, itertools.product(*family.grid))
        start = max(scores, key=scores.__getitem__)
        leaders.append((scores[start], start, family))
    leaders.sort(key=lambda leader: -leader[0])
    if leaders[0][0] == -math.inf:
        return None
    # The edge of the tuning range is a cliff, so a family that trails by a few decibels may yet win.
    close = [leader for leader in leaders[:5] if leader[0] > leaders[0][0] - 4]
    finished = [(*_climb(judge, family, start), family) for _, start, family in close]
    _, point, family = max(finished, key=lambda each: each[0])
    return family.build(*point)


def _climb(judge: _Judge, family: Family, point: Coordinates) -> tuple[float, Coordinates]:
    step = 1 / 8
    score = judge.scores(family, [point])[point]
    moves = list(itertools.product((0, -1, 1), repeat=len(point)))
    while step > 1 / 200:
        scores = judge.scores(
            family, (tuple(np.clip(np.add(point, step * np.array(move)), 0, 1).tolist()) for move in moves)
        )
        best = max(scores, key=scores.__getitem__)
        if scores[best] > score + 0.002:
            point = best
            score = scores[best]
        else:
            step /= 2
    return score, point
