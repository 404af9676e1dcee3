"""A design across frequency."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Generic

import numpy as np
from numpy.typing import ArrayLike

from ...design.antennas.antenna import Antenna
from ...design.errors import InputError, prefixed
from ...design.model import Design
from ...design.signal import FREQUENCY_INPUT
from ...physics.constants import Array
from ...physics.pacing import Progress, part_of, unwatched
from ..signal_path.field_to_ear import model_limits, performance_across
from ..signal_path.tuning_range import dial_on
from ..signal_path.waves import Waves, waves_across
from .assess import resistances_of
from .result import Remark
from .set_findings import Placed, set_findings

MOST_POINTS = 100_000
# Roughly how much of an antenna's sweep goes in tuning the set. The rest goes in its bandwidths and warnings.
_SHARE_FOR_TUNING = 0.8


@dataclass(frozen=True, kw_only=True, eq=False)
class AntennaSweep(Generic[Remark]):
    """Arrays with one value per frequency, named as in `calc --json`. Those of the set are None if there is no set."""

    name: str
    kind: str
    warnings: tuple[Remark, ...]
    available_power_w: Array
    lossless_limit_w: Array
    effective_height_m: Array
    emf_rms_v: Array
    reactance_ohm: Array
    resistance_ohm: Mapping[str, Array]
    dc_voltage_v: Array | None
    audio_power_w: Array | None
    sound_level_db: Array | None
    bandwidth_hz: Array | None
    tunes: Array | None
    dc_current_a: Array | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class Sweep(Generic[Remark]):
    frequency_hz: Array
    field_rms_v_per_m: Array
    antennas: tuple[AntennaSweep[Remark], ...]


def swept(design: Design, frequencies_hz: ArrayLike) -> Sweep:
    """Every antenna at each frequency, the set being retuned to it."""
    frequencies = _checked(frequencies_hz)
    waves = waves_across(design.signal, design.stations.whereabouts, frequencies)
    antennas = tuple(_antenna_sweep(design, antenna, frequencies, waves) for antenna in design.antennas)
    return Sweep(frequency_hz=frequencies, field_rms_v_per_m=waves.field, antennas=antennas)


def antenna_sweeps(design: Design, frequencies_hz: ArrayLike, progress: Progress) -> Iterator[AntennaSweep]:
    """The same sweeps one at a time, so that a long one need not be held in memory with the others."""
    frequencies = _checked(frequencies_hz)
    waves = waves_across(design.signal, design.stations.whereabouts, frequencies)
    count = len(design.antennas)
    for place, antenna in enumerate(design.antennas):
        its_progress = part_of(progress, start=place / count, end=(place + 1) / count)
        yield _antenna_sweep(design, antenna, frequencies, waves, its_progress)


def _limits_at_ends(antenna: Antenna, model: str, frequencies: Array) -> list[Placed]:
    """The model's limits at the lowest and the highest frequency, where it leaves its range first."""
    ends = dict.fromkeys([float(frequencies.min()), float(frequencies.max())])
    return [Placed(end, each) for end in ends for each in model_limits(antenna, model, end)]


def _checked(frequencies_hz: ArrayLike) -> Array:
    try:
        frequencies = np.array(frequencies_hz, dtype=float).ravel()
    except (TypeError, ValueError):
        raise InputError("frequencies_hz: give a sequence of numbers, in Hz.") from None
    if not 0 < len(frequencies) <= MOST_POINTS:
        raise InputError(f"frequencies_hz: {len(frequencies):,} points are not allowed. Give 1 to {MOST_POINTS:,}.")
    with prefixed("frequencies_hz:"):
        for extreme in frequencies.min(), frequencies.max():
            FREQUENCY_INPUT.check(extreme)
    return frequencies


def _antenna_sweep(
    design: Design, antenna: Antenna, frequencies: Array, waves: Waves, progress: Progress = unwatched
) -> AntennaSweep:
    progress(0)
    performance = performance_across(design, antenna, frequencies, waves, part_of(progress, 0, _SHARE_FOR_TUNING))
    circuit = performance.circuit
    reception = performance.reception
    receiver = design.receiver
    warnings = _limits_at_ends(antenna, design.model, frequencies)
    bandwidths = None
    tunes = None
    if receiver and reception:
        warnings += set_findings(design, receiver, antenna, circuit, performance.emf, reception)
        bandwidths = performance.bandwidth
        tunes = dial_on(design, receiver, antenna).tunes(frequencies)
    return AntennaSweep(
        name=antenna.name,
        kind=antenna.KIND,
        warnings=tuple(warnings),
        available_power_w=performance.available_power,
        lossless_limit_w=performance.lossless_limit,
        effective_height_m=circuit.effective_height,
        emf_rms_v=performance.emf,
        reactance_ohm=circuit.reactance,
        resistance_ohm=resistances_of(antenna, circuit),
        dc_voltage_v=reception.dc_voltage if reception else None,
        audio_power_w=reception.audio_power if reception else None,
        sound_level_db=performance.sound_level,
        bandwidth_hz=bandwidths,
        tunes=tunes,
        dc_current_a=reception.dc_current if reception else None,
    )
