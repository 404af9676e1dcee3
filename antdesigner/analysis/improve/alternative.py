"""A beginner's antenna beside the best other one for the same room."""

from dataclasses import replace

import numpy as np

from ...design.first_design import Answers, design_for, wire_for
from ...design.inputs.position import Position
from ...design.inputs.rounding import starting_value
from ...design.inputs.rows import FARTHEST
from ...design.model import Design
from ...physics.propagation.geodesy import distance_and_bearing
from .advice import AUDIBLE_GAIN
from .best_design import against_existing, merit, optimise
from .coverage import coverage
from .windings import with_real_windings


def first_radio(answers: Answers) -> Design:
    """The design for those answers. A frame's turns are our guess, so it gets those that cover most of the band."""
    design = with_real_windings(design_for(answers))
    if design.receiver and design.antennas[0].own_coil and (better := coverage(design, design.receiver, 0).better):
        return design.with_antenna(0, better.new.assuming("turns", "pitch"))
    return design


def with_best_alternative(answers: Answers) -> Design:
    design = first_radio(answers)
    # The search takes the ground and the surroundings from a wire.
    found = optimise(replace(design, antennas=(wire_for(answers),)))
    worthwhile = [each for each in found if against_existing(design, each).gain_db >= AUDIBLE_GAIN]
    best = max(worthwhile, key=lambda each: merit(design, [each])[0])
    # Rounding must not lose the tuning, or the gain.
    if merit(design, [rounded := starting_value(best, answers.imperial)])[0] > merit(design, [best])[0] - 0.5:
        best = rounded
    return with_real_windings(design.adding(best)).with_colours_of(design)


def path_to(position: Position, station: Position) -> tuple[float, float]:
    """A town's distance, to two figures and not under that across a town, and its bearing."""
    (distance,), (bearing,) = distance_and_bearing(*position, *np.array(station)[:, None])
    return min(max(float(f"{distance:.2g}"), 3e3), FARTHEST), round(bearing)
