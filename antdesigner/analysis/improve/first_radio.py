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
from ..signal_path.roles import is_its_own_coil
from .best_antenna import best_loop, best_wire, merit
from .coverage import coverage
from .fitting import misfit
from .judging import AUDIBLE_GAIN
from .windings import with_real_windings

_LEAST_WIRE = 30.0


def first_radio(answers: Answers) -> Design:
    """The design for those answers. A frame's turns are our guess, so it gets those that cover most of the band."""
    design = with_real_windings(design_for(answers))
    if design.receiver is None or not is_its_own_coil(design.antennas[0]):
        return design
    rewinding = coverage(design, design.receiver, 0).better
    if rewinding is None:
        return design
    return design.with_antenna(0, rewinding.new.assuming("turns", "pitch"))


def with_best_alternative(answers: Answers) -> Design:
    """The design for those answers, with a second antenna to compare where one is worth showing.

    That antenna is sought for the user's station if they named one, and otherwise for the band. It must fit the home,
    and be either audibly better or another kind of antenna that is heard too.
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
        is_better = score >= own_merit + AUDIBLE_GAIN
        is_another_way = antenna.KIND != own.KIND and score >= threshold
        if is_better or is_another_way:
            worthwhile[antenna] = score
    if not worthwhile:
        return design
    best = max(worthwhile, key=worthwhile.__getitem__)
    with_both = with_real_windings(design.adding(best))
    return with_both.with_colours_of(design)


def _as_sought(design: Design, answers: Answers) -> Design:
    """The design to search on, with limits near what the user has. They are our guesses, and are not kept."""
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
    (distance,), (bearing,) = distance_and_bearing(
        position.latitude, position.longitude, np.array([station.latitude]), np.array([station.longitude])
    )
    rounded = float(f"{distance:.2g}")
    return min(max(rounded, ACROSS_A_TOWN), FARTHEST), round(bearing)
