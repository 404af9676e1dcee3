"""Figures that take several solutions each, and so follow the main result."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ...design.antennas.antenna import Antenna
from ...design.model import Design
from ..antennas import kind_of
from ..listen.sea_left_out import SeaLeftOut, sea_left_out
from ..signal_path.field_to_ear import performance_of
from ..signal_path.soil_doubt import antennas_doubts_db
from .assess import merits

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
        return CrossChecks([], [], [], None)
    poorer, richer = (
        [kind_of(each).on_other_soil(factor) for each in antennas] for factor in (1 / SOIL_DOUBT, SOIL_DOUBT)
    )
    soils = [
        performance_of(design, [moved or antenna for moved, antenna in zip(others, antennas, strict=True)])
        for others in (antennas, poorer, richer)
    ]
    powers = np.transpose([each.available_power for each in soils]).tolist()
    expected, *others = (antennas[int(merits(design, each, len(antennas)).argmax())].name for each in soils)
    textbook, refined = (
        performance_of(replace(design, model=model, receiver=None), antennas).score for model in ("textbook", "refined")
    )
    return CrossChecks(
        power_ranges=[(min(each), max(each)) if moved else None for moved, each in zip(poorer, powers, strict=True)],
        resonances=[kind_of(each).resonance() if design.model == "refined" else None for each in antennas],
        textbook_db=(textbook - refined).tolist(),
        rival=next((name for name in others if name != expected), None),
        land_doubts_db=antennas_doubts_db(design),
        sea_left_out=sea_left_out(design),
    )


def current_along(design: Design, antenna: Antenna) -> Any:
    return kind_of(antenna).current(design.signal.frequency, textbook=design.model == "textbook")
