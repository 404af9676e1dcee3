"""The loops that fit a space, for the search for the best."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ....design.antennas.loop import MOST_TURNS, Loop
from ....design.errors import InputError
from ....design.inputs.units import INCH
from ..home import Sizes
from ..kind import Family, Scores
from ..round_sizes import measurable
from .winding import CLOSEST_TURNS, DEEPEST_BOX, SPARE_FOR_LEADS, winding_of

_NAME = "Suggested loop"
# So wide that any spiral fits inside it. The loop is then cut down to what the space allows.
_OVERSIZED_WIDTH = 100
_MOST_TURN_COUNTS = 4


def loop_families(space: Sizes, frame: str, scores: Scores, imperial: bool) -> list[Family]:
    """One family for each shape, winding and number of turns, round the turns that a first look finds best."""

    def family(shape: str, winding: str, turns: int) -> Family:
        def build(size: float, spread: float) -> Loop:
            oversized = Loop(
                name=_NAME,
                shape=shape,
                winding=winding,
                width=_OVERSIZED_WIDTH,
                turns=turns,
                pitch=_pitch(space, turns, spread, imperial),
                wire_diameter=space.wire_diameter,
                frame=frame,
            ).with_usual_taps()
            width = _widest(oversized, space) * (0.4 + 0.6 * size)
            width_step = float(INCH) / 4 if imperial else 5e-3
            return replace(oversized, width=measurable(width, width_step))

        return Family(build, grid=[(1,), np.linspace(0, 1, 7).tolist()])

    def likely_turns(shape: str) -> list[int]:
        def first_look(turns: int) -> float:
            full_size = [(1, third / 3) for third in range(4)]
            return max(scores(family(shape, "box", turns), full_size).values())

        return _best_turn_counts(first_look)

    # For its wire a circle encloses most, and for its width a square; an octagon is never better than both.
    return [
        family(shape, winding, turns)
        for shape in ("square", "circle")
        for turns in likely_turns(shape)
        for winding in ("box", "spiral")
    ]


def _pitch(space: Sizes, turns: int, spread: float, imperial: bool) -> float:
    """A pitch that can be measured, from the closest that is good at `spread` 0 to the widest that fits at 1."""
    closest = CLOSEST_TURNS * space.wire_diameter
    widest = DEEPEST_BOX * space.largest_frame / max(turns - 1, 1)
    if widest < closest:
        raise InputError("the turns do not fit")
    step = float(INCH) / 32 if imperial else 5e-4
    pitch = measurable(closest * (widest / closest) ** spread, step) if turns > 1 else 0
    if pitch < closest:
        pitch = measurable(closest + step, step)
    return min(pitch, 1)


def _widest(loop: Loop, space: Sizes) -> float:
    """The greatest width at which the loop fits the space and the wire on hand. Its wire is linear in its width."""
    wire_per_width = winding_of(replace(loop, winding="box")).wire_length / loop.width
    excess_wire = winding_of(loop).wire_length + SPARE_FOR_LEADS - space.wire_length
    return min(space.largest_frame, loop.width - excess_wire / wire_per_width)


def _best_turn_counts(score: Callable[[int], float]) -> list[int]:
    """The few that score most: by a coarse scan, and then by a fine one between the neighbours of its winner."""
    coarse = sorted({round(turns) for turns in np.geomspace(1, MOST_TURNS / 3, 13)})
    best = coarse.index(max(coarse, key=score))
    fewest = coarse[max(best - 1, 0)]
    most = coarse[min(best + 1, len(coarse) - 1)]
    step = (most + 1 - fewest) // 20 + 1
    fine = range(fewest, most + 1, step)
    return sorted(fine, key=score)[-_MOST_TURN_COUNTS:]
