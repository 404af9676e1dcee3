"""A design at its own frequency."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from ...design.antennas.antenna import Antenna
from ...design.inputs.catalogue import DIODES
from ...design.model import Design
from ...design.receiver import Receiver
from ...physics.circuit import Circuit
from ...physics.constants import LIGHT_SPEED, decibels
from ...physics.receiver.reception import Reception, resonant_frequency, resonant_partner
from ..antennas import kind_of
from ..findings import Concern, Finding, finding
from ..signal_path.field_to_ear import Performance, model_limits, performance_of, signal_field
from ..signal_path.loudness import THRESHOLD_POWER, loudness_word
from .result import AntennaResult, ReceiverResult, Result


def assess(design: Design) -> Result:
    """Compare the design's antennas at its frequency."""
    antennas: tuple[AntennaResult, ...] = ()
    best = None
    if design.antennas:
        performance = performance_of(design, design.antennas)
        antennas = tuple(_antenna_result(design, performance, index) for index in range(len(design.antennas)))
        merit = performance.reception.audio_power if performance.reception else performance.available_power
        best = design.antennas[int(merit.argmax())].name
    field = signal_field(design.signal)
    return Result(
        model=design.model, frequency_hz=design.signal.frequency, field_rms_v_per_m=field, best=best, antennas=antennas
    )


def resistances_of(antenna: Antenna, circuit: Circuit) -> dict[str, Any]:
    """The resistances that this antenna has, by name."""
    return {name: getattr(circuit, name) for name in kind_of(antenna).losses(antenna)}


def _antenna_result(design: Design, performance: Performance, index: int) -> AntennaResult:
    antenna, circuit = design.antennas[index], performance.circuit
    resistances = {name: float(values[index]) for name, values in resistances_of(antenna, circuit).items()}
    warnings = [
        *model_limits(antenna, design.model, design.signal.frequency),
        *_path_warnings(design),
    ]
    inductance = float(circuit.inductance[index]) if circuit.is_coil[index] else None
    receiver = None
    if design.receiver and performance.reception:
        receiver = _receiver_result(design.receiver, performance, index, resistances)
        warnings += _receiver_warnings(design, design.receiver, receiver, performance.reception, index)
    refined_coil = inductance is not None and (design.model == "refined" or not kind_of(antenna).has_textbook)
    return AntennaResult(
        name=antenna.name,
        kind=antenna.KIND,
        effective_height_m=float(circuit.effective_height[index]),
        emf_rms_v=float(performance.emf[index]),
        reactance_ohm=float(circuit.reactance[index]),
        resistance_ohm=resistances,
        dominant_loss=max(resistances, key=resistances.__getitem__),
        available_power_w=float(performance.available_power[index]),
        lossless_limit_w=float(performance.lossless_limit[index]),
        warnings=tuple(warnings),
        inductance_h=inductance if refined_coil else None,
        self_resonance_hz=resonant_frequency(inductance, circuit.self_capacitance[index])
        if inductance and refined_coil
        else None,
        receiver=receiver,
    )


def _receiver_result(
    receiver: Receiver, performance: Performance, index: int, resistances: Mapping[str, float]
) -> ReceiverResult:
    reception, circuit = performance.reception, performance.circuit
    assert reception is not None
    is_coil, level = circuit.is_coil[index], float(performance.score[index])
    budget = antenna_budget(resistances) | _receiver_budget(performance, reception, index)
    return ReceiverResult(
        coupling_capacitance_f=None if is_coil else receiver.coupling_capacitance or float(reception.coupling[index]),
        tuning_capacitance_f=float(reception.tuning[index]),
        coil_inductance_h=float(circuit.inductance[index]) if is_coil else receiver.coil_inductance,
        coil_q=float(circuit.reactance[index]) / sum(resistances.values()) if is_coil else receiver.coil_q,
        tap=receiver.tap or float(reception.tap[index]),
        load_ohm=receiver.load,
        tunes=bool(reception.tunes[index]),
        rf_power_w=float(reception.rf_power[index]),
        dc_voltage_v=float(reception.dc_voltage[index]),
        audio_power_w=float(reception.audio_power[index]),
        sound_level_db=level,
        loudness=loudness_word(level),
        bandwidth_hz=float(reception.bandwidth[index]),
        budget_db=budget,
        biggest_loss=min(budget, key=budget.__getitem__),
    )


def antenna_budget(resistances: Mapping[str, float]) -> dict[str, float]:
    """The fall from the lossless limit to the available power, in dB, shared in proportion to the lossy resistances.

    Taking them one after another would blame whichever came first.
    """
    lossy = {name: value for name, value in resistances.items() if name != "radiation"}
    total = sum(lossy.values())
    fall = float(decibels(resistances["radiation"] / (resistances["radiation"] + total)))
    return {name: fall * value / total + 0.0 for name, value in lossy.items()}


def _receiver_budget(performance: Performance, reception: Reception, index: int) -> dict[str, float]:
    # A diode that conducts only on the peaks of modulation takes more than its share of the carrier.
    into_diode = max(reception.rf_power[index], reception.audio_power[index])
    powers = performance.available_power[index], reception.tank_power[index], into_diode, reception.audio_power[index]
    levels = [*decibels(np.array(powers)), performance.score[index] + decibels(THRESHOLD_POWER)]
    steps = np.diff(np.minimum.accumulate(levels))
    return dict(zip(("tuner", "mismatch", "detector", "phones"), steps.tolist(), strict=True))


def _path_warnings(design: Design) -> Iterator[Finding]:
    distance = design.signal.distance
    if distance is not None and distance < LIGHT_SPEED / design.signal.frequency:
        yield finding(Concern.STATION_TOO_NEAR)


def _receiver_warnings(
    design: Design, receiver: Receiver, result: ReceiverResult, reception: Reception, index: int
) -> Iterator[Finding]:
    if not result.tunes:
        frequency, excess = design.signal.frequency, float(reception.excess[index])
        total = resonant_partner(frequency, result.coil_inductance_h) + excess
        inductance = resonant_partner(frequency, total) if total > 0 else None
        if excess < 0:
            yield finding(Concern.NEEDS_MORE_CAPACITANCE, frequency, -excess, inductance)
        else:
            removable = excess if excess < receiver.stray_capacitance else None
            yield finding(Concern.NEEDS_LESS_CAPACITANCE, frequency, removable, inductance)
    if not receiver.is_own("diode") and "caveat" in DIODES[receiver.diode].values:
        yield finding(Concern.DOUBTFUL_DIODE, receiver.diode)
    if 2 * reception.rf_voltage[index] > receiver.value("diode_breakdown"):
        yield finding(Concern.DIODE_BREAKS_DOWN)
    if reception.dc_voltage[index] / receiver.load > 2e-3:
        yield finding(Concern.DIODE_CURRENT_HIGH)
