"""Figures that take several solutions each, and so follow the main result."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ...design.antennas.antenna import Antenna
from ...design.model import Design
from ...physics.constants import Array
from ..antennas import kind_of
from ..listen.sea_left_out import SeaLeftOut, sea_left_out
from ..signal_path.field_to_ear import performance_of
from ..signal_path.soil_doubt import antennas_doubts_db
from .assess import name_of_the_best

SOIL_DOUBT = 2.0


class CrossChecks(NamedTuple):
    """One entry per antenna, None where it does not apply.

    `rival` is the antenna that would win instead if the soil were `SOIL_DOUBT` times better or worse. `land_doubts_db`
    is how much weaker and stronger each may be while the land's soil is assumed, and `sea_left_out` what the coasts
    would change if they were followed.
    """

    power_ranges: list[tuple[float, float] | None]
    resonances: list[float | None]
    textbook_db: list[float]
    rival: str | None
    land_doubts_db: Sequence[tuple[float, float] | None] = ()
    sea_left_out: SeaLeftOut | None = None


def cross_checks(design: Design) -> CrossChecks:
    antennas = design.antennas
    if not antennas:
        return CrossChecks(power_ranges=[], resonances=[], textbook_db=[], rival=None)
    on_own_soil = performance_of(design, antennas)
    poorer = _on_other_soil(antennas, 1 / SOIL_DOUBT)
    richer = _on_other_soil(antennas, SOIL_DOUBT)
    on_poorer_soil = performance_of(design, poorer)
    on_richer_soil = performance_of(design, richer)

    power_ranges: list[tuple[float, float] | None] = []
    for index, antenna in enumerate(antennas):
        powers = [float(each.available_power[index]) for each in (on_own_soil, on_poorer_soil, on_richer_soil)]
        soil_matters = poorer[index] is not antenna
        power_ranges.append((min(powers), max(powers)) if soil_matters else None)

    best = name_of_the_best(design, on_own_soil)
    winners = [name_of_the_best(design, on_poorer_soil), name_of_the_best(design, on_richer_soil)]
    rivals = [name for name in winners if name != best]
    textbook_db = _available_power_db(design, "textbook") - _available_power_db(design, "refined")
    is_refined = design.model == "refined"
    return CrossChecks(
        power_ranges=power_ranges,
        resonances=[kind_of(antenna).resonance() if is_refined else None for antenna in antennas],
        textbook_db=textbook_db.tolist(),
        rival=rivals[0] if rivals else None,
        land_doubts_db=antennas_doubts_db(design),
        sea_left_out=sea_left_out(design),
    )


def _on_other_soil(antennas: Sequence[Antenna], factor: float) -> list[Antenna]:
    """Each antenna on soil that conducts that many times as well. One to which soil does not matter stays as it is."""
    return [kind_of(antenna).on_other_soil(factor) or antenna for antenna in antennas]


def _available_power_db(design: Design, model: str) -> Array:
    without_a_set = replace(design, model=model, receiver=None)
    return performance_of(without_a_set, design.antennas).score


def current_along(design: Design, antenna: Antenna) -> list[tuple[Array, Array]]:
    """For each straight run that is worth drawing, points along it and the relative current at each."""
    return kind_of(antenna).current(design.signal.frequency, textbook=design.model == "textbook")
