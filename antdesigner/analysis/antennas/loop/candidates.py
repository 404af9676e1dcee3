"""The loops that fit a space, for the search for the best."""

from dataclasses import replace

import numpy as np

from ....design.antennas.loop import MOST_TURNS, Loop
from ....design.errors import InputError
from ....design.model import Design
from ..kind import Family, Scores
from ..sizes import measurable
from .circuit import SPARE_FOR_LEADS, winding_of
from .limits import CLOSEST_TURNS

BEST_LOOP = "Best loop"
# A box deeper than this share of the biggest frame is hard to build, and to live with.
DEEPEST_BOX = 0.4


def loop_families(design: Design, scores: Scores) -> list[Family]:
    """One family per shape, winding and number of turns, round the turns that a first look finds best."""
    space = design.space
    closest = CLOSEST_TURNS * space.wire_diameter
    frame = next(iter(design.of_kind(Loop)), Loop.starter()).frame

    def family(shape: str, winding: str, turns: int) -> Family:
        def build(size: float, spread: float) -> Loop:
            room = DEEPEST_BOX * space.largest_frame / max(turns - 1, 1)
            if room < closest:
                raise InputError("the turns do not fit")
            pitch = measurable(closest * (room / closest) ** spread, 1e-4) if turns > 1 else closest
            loop = Loop(
                name=BEST_LOOP,
                shape=shape,
                winding=winding,
                width=100,
                turns=turns,
                pitch=min(pitch, 1),
                wire_diameter=space.wire_diameter,
                frame=frame,
            ).with_usual_taps()
            # The wire's length is linear in the width.
            per_width = winding_of(replace(loop, winding="box")).wire_length / loop.width
            widest = loop.width - (winding_of(loop).wire_length + SPARE_FOR_LEADS - space.wire_length) / per_width
            return replace(loop, width=measurable(min(space.largest_frame, widest) * (0.4 + 0.6 * size), 1e-3))

        return Family(build, [(1,), np.linspace(0, 1, 7).tolist()])

    def likely_turns(shape: str) -> list[int]:
        def first_look(turns: int) -> float:
            return max(scores(family(shape, "box", turns), [(1, each / 3) for each in range(4)]).values())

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
