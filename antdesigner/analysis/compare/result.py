"""What `evaluate` returns. The attributes are the names in `calc --json`; units are SI."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Generic, NamedTuple, TypeVar

import numpy as np

from ...physics.constants import decibels
from ...physics.receiver.circuits import CIRCUITS
from ..signal_path.loudness import SCALES, Scale
from .usable import compared_shares

# A Finding inside the program, and its sentence in what `evaluate` and `sweep` return.
Remark = TypeVar("Remark")
# In watts. Less than this is too small to take a ratio of.
_LEAST_POWER = 1e-90


@dataclass(frozen=True, kw_only=True)
class ReceiverResult:
    """The set on one antenna. A loop or rod is its own coil. A setting that the circuit lacks is None.

    With no coil, the coil's figures are zero. `sound_level_db` and `loudness` are on the scale of the `load_kind`.
    `tank_voltage_v` is a peak. The needed field and the reach are worked out only for a loudspeaker or an LED.
    """

    coupling_capacitance_f: float | None
    tuning_capacitance_f: float
    coil_inductance_h: float
    coil_q: float
    tap: float
    load_ohm: float
    tunes: bool
    rf_power_w: float
    dc_voltage_v: float
    audio_power_w: float
    sound_level_db: float
    loudness: str
    bandwidth_hz: float
    budget_db: Mapping[str, float]
    biggest_loss: str
    avoidable_db: Mapping[str, float]
    tuning_range_hz: tuple[float, float]
    circuit: str
    audio_voltage_v: float
    coil_turns: int
    coil_self_capacitance_f: float
    coil_resistance_ohm: Mapping[str, float]
    antenna_turns: int | None
    diode_turns: int
    gap_m: float | None
    slider_m: float | None
    knob_capacitance_f: float | None
    gang_capacitance_f: float | None
    transformer_taps_ohm: tuple[float, float] | None
    load_kind: str
    dc_current_a: float
    tank_voltage_v: float
    most_dc_power_w: float
    needed_field_v_per_m: float | None = None
    reach_m: float | None = None


@dataclass(frozen=True, kw_only=True)
class AntennaResult(Generic[Remark]):
    name: str
    kind: str
    effective_height_m: float
    emf_rms_v: float
    reactance_ohm: float
    resistance_ohm: Mapping[str, float]
    dominant_loss: str
    available_power_w: float
    lossless_limit_w: float
    warnings: tuple[Remark, ...]
    inductance_h: float | None
    self_resonance_hz: float | None
    receiver: ReceiverResult | None
    good_night_power_w: float | None
    good_night_level_db: float | None


@dataclass(frozen=True, kw_only=True)
class Result(Generic[Remark]):
    """`best` is None only where there is no antenna."""

    model: str
    frequency_hz: float
    field_rms_v_per_m: float
    time: str
    ground_wave_v_per_m: float
    sky_wave_v_per_m: float
    best: str | None
    antennas: tuple[AntennaResult[Remark], ...]


def loss_shares(antenna: AntennaResult) -> dict[str, float]:
    total = sum(antenna.resistance_ohm.values())
    return {name: value / total for name, value in antenna.resistance_ohm.items()}


def power_db(antenna: AntennaResult, reference: AntennaResult) -> float:
    """The antenna's available power against the reference's."""
    ours = antenna.available_power_w
    theirs = reference.available_power_w
    if min(ours, theirs) < _LEAST_POWER:
        ours = _power_in_any_field(antenna)
        theirs = _power_in_any_field(reference)
    return float(decibels(ours) - decibels(theirs))


def _power_in_any_field(antenna: AntennaResult) -> float:
    """h²/R, to which the available power (E·h)²/4R is proportional."""
    return antenna.effective_height_m**2 / sum(antenna.resistance_ohm.values())


class RelativePowers(NamedTuple):
    """Each antenna's power in dB against the strongest. With `is_usable`, it is the power that a set could take."""

    db: list[float]
    is_usable: bool


def relative_powers(result: Result) -> RelativePowers:
    antennas = result.antennas
    strongest = max(antennas, key=lambda each: each.available_power_w)
    available = np.array([power_db(each, strongest) for each in antennas])
    reactance = np.array([each.reactance_ohm for each in antennas])
    resistance = np.array([sum(each.resistance_ohm.values()) for each in antennas])
    shares = compared_shares(available, reactance, resistance, result.frequency_hz, result.model)
    compared = available + decibels(shares)
    against_the_best = compared - compared.max()
    return RelativePowers(db=against_the_best.tolist(), is_usable=bool(shares.min() < 1))


def flagged_loss(antenna: AntennaResult) -> str:
    """The antenna's largest loss, which every view flags. `dominant_loss` may be radiation, which is no loss."""
    losses = {name: ohms for name, ohms in antenna.resistance_ohm.items() if name != "radiation"}
    return max(losses, key=losses.__getitem__)


def scale_in(tuned: ReceiverResult | None) -> Scale:
    return SCALES[tuned.load_kind if tuned else "phones"]


def is_perceptible(tuned: ReceiverResult) -> bool:
    """Whether the station is heard, or the LED is seen."""
    return tuned.sound_level_db >= scale_in(tuned).threshold


def is_untuned(tuned: ReceiverResult) -> bool:
    return CIRCUITS[tuned.circuit].is_shunt


def is_off_tune(antenna: AntennaResult) -> bool:
    return antenna.receiver is not None and not antenna.receiver.tunes
