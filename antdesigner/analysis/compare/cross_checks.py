"""Figures that take several solutions each, and so follow the main result."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...design.antennas.antenna import Antenna
from ...design.antennas.wire import Wire
from ...design.inputs.rows import HIGHEST_FREQUENCY, LOWEST_FREQUENCY
from ...design.model import Design
from ...physics.constants import LIGHT_SPEED, Array
from ...physics.wire.solver import current_profile
from ..antennas.wire.circuit import model_of
from ..signal_path.field_to_ear import circuit_of, performance_of

SOIL_DOUBT = 2.0


class Insight(NamedTuple):
    """One entry per antenna, None where it does not apply.

    `rival` is the antenna that would win instead if the soil were `SOIL_DOUBT` times better or worse.
    """

    power_ranges: list[tuple[float, float] | None]
    resonances: list[float | None]
    textbook_db: list[float]
    rival: str | None


def insight(design: Design) -> Insight:
    antennas = design.antennas
    if not antennas:
        return Insight([], [], [], None)
    soils = [
        performance_of(design, [_on_soil_times(each, factor) for each in antennas])
        for factor in (1, 1 / SOIL_DOUBT, SOIL_DOUBT)
    ]
    powers = np.array([each.available_power for each in soils])
    expected, *others = (antennas[int(each.score.argmax())].name for each in soils)
    textbook, refined = (
        performance_of(replace(design, model=model, receiver=None), antennas).score for model in ("textbook", "refined")
    )
    return Insight(
        [
            (float(min(each)), float(max(each))) if _is_on_soil(antenna) else None
            for antenna, each in zip(antennas, powers.T, strict=True)
        ],
        [
            quarter_wave_resonance(each) if isinstance(each, Wire) and design.model == "refined" else None
            for each in antennas
        ],
        (textbook - refined).tolist(),
        next((name for name in others if name != expected), None),
    )


def quarter_wave_resonance(wire: Wire) -> float | None:
    """The lowest frequency at which the reactance is zero, if Newton's method finds one in our range."""
    frequency = 0.6 * LIGHT_SPEED / (4 * wire.feed_to_tip)
    for _ in range(12):
        if not LOWEST_FREQUENCY <= frequency <= HIGHEST_FREQUENCY:
            return None
        circuit = circuit_of(wire, "refined", np.array([frequency]))
        step = float(np.clip(-circuit.reactance[0] / circuit.reactance_slope[0], -0.3, 0.3))
        frequency *= 1 + step
        if abs(step) < 5e-4:
            return frequency
    return None


def current_along(design: Design, wire: Wire) -> tuple[Array, Array, Array]:
    """x, z and the relative size of the current from feed to tip."""
    if design.model == "textbook":
        return np.zeros(2), np.array([0, wire.height]), np.array([1.0, 0.0])
    # Soil hardly changes the shape, and is what takes the time.
    return current_profile(model_of(wire)._replace(electrode=None), design.signal.frequency)


def _is_on_soil(antenna: Antenna) -> bool:
    return isinstance(antenna, Wire) and antenna.ground.is_buried


def _on_soil_times(antenna: Antenna, factor: float) -> Antenna:
    if factor == 1 or not (isinstance(antenna, Wire) and _is_on_soil(antenna)):
        return antenna
    conductivity = float(np.clip(antenna.ground.value("conductivity") * factor, 1e-5, 10))
    return antenna.edited(("ground", "conductivity"), conductivity)
