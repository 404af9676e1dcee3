"""A beginner's antenna beside the best other one for the same home."""

from dataclasses import replace

import numpy as np

from ...design.antennas.antenna import Antenna
from ...design.first_design import Answers, design_for, wire_for
from ...design.inputs.position import Position
from ...design.inputs.rows import FARTHEST
from ...design.model import Design
from ...design.station import ACROSS_A_TOWN
from ...physics.propagation.geodesy import distance_and_bearing
from ..signal_path.loudness import scale_of
from .best_antenna import best_loop, best_wire, merit
from .coverage import coverage
from .fitting import misfit
from .judging import AUDIBLE_GAIN
from .windings import with_real_windings

_LEAST_WIRE = 30.0


def first_radio(answers: Answers) -> Design:
    """The design for those answers. A frame's turns are our guess, so it gets those that cover most of the band."""
    design = with_real_windings(design_for(answers))
    if design.receiver and design.antennas[0].own_coil and (better := coverage(design, design.receiver, 0).better):
        return design.with_antenna(0, better.new.assuming("turns", "pitch"))
    return design


def with_best_alternative(answers: Answers) -> Design:
    """The other antenna is sought for their station if they named one, and otherwise for the band.

    There is none unless it fits the home, and is either audibly better or another kind of antenna that is heard too.
    """
    design = first_radio(answers)
    (own,) = design.antennas
    sought = _as_sought(design, answers)
    own_merit = merit(sought, [own])[0]
    threshold = scale_of(design.receiver).threshold
    worthwhile: dict[Antenna, float] = {}
    for search in best_wire, best_loop:
        antenna = search(sought, answers.imperial)
        if antenna is None or misfit(design.space, antenna):
            continue
        score = merit(sought, [antenna])[0]
        if score >= own_merit + AUDIBLE_GAIN or (antenna.KIND != own.KIND and score >= threshold):
            worthwhile[antenna] = score
    if not worthwhile:
        return design
    return with_real_windings(design.adding(max(worthwhile, key=worthwhile.__getitem__))).with_colours_of(design)


def _as_sought(design: Design, answers: Answers) -> Design:
    """With limits that keep the search near what they have. These are our guesses, so the design does not keep them."""
    # The search takes the ground and the surroundings from a wire.
    wire = wire_for(answers)
    space = replace(
        design.space,
        goal="station" if answers.frequency else "band",
        wire_length=max(2 * wire.total_length, _LEAST_WIRE),
        wire_diameter=wire.wire_diameter,
    )
    if not wire.is_indoors:
        space = replace(space, garden_length=wire.reach)
    if answers.place == "frame" and answers.size:
        space = replace(space, largest_frame=max(answers.size, space.largest_frame))
    return replace(design, antennas=(wire,), space=space)


def path_to(position: Position, station: Position) -> tuple[float, float]:
    """A town's distance, to two figures and not under that across a town, and its bearing."""
    (distance,), (bearing,) = distance_and_bearing(*position, *np.array(station)[:, None])
    return min(max(float(f"{distance:.2g}"), ACROSS_A_TOWN), FARTHEST), round(bearing)
