"""What `evaluate` returns. The attributes are the names in `calc --json`; units are SI."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class ReceiverResult:
    """The set on one antenna. A loop or rod is its own coil and has no coupling capacitor."""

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


@dataclass(frozen=True, kw_only=True)
class AntennaResult:
    name: str
    kind: str
    effective_height_m: float
    emf_rms_v: float
    reactance_ohm: float
    resistance_ohm: Mapping[str, float]
    dominant_loss: str
    available_power_w: float
    lossless_limit_w: float
    warnings: tuple[str, ...]
    inductance_h: float | None
    self_resonance_hz: float | None
    receiver: ReceiverResult | None


@dataclass(frozen=True, kw_only=True)
class Result:
    """`best` is None only where there is no antenna."""

    model: str
    frequency_hz: float
    field_rms_v_per_m: float
    best: str | None
    antennas: tuple[AntennaResult, ...]
