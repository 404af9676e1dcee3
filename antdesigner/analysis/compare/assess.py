"""A design at its own frequency."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from ...design.antennas.antenna import Antenna
from ...design.inputs.catalogue import DIODES
from ...design.model import Design
from ...design.receiver import Receiver
from ...physics.circuit import Circuit
from ...physics.constants import LIGHT_SPEED
from ...physics.receiver.reception import Reception, resonant_frequency, resonant_partner
from ..antennas import kind_of
from ..findings import Concern, Finding, finding
from ..signal_path.budget import budget
from ..signal_path.field_to_ear import Performance, model_limits, performance_of, signal_field
from ..signal_path.loudness import loudness_word
from ..signal_path.tuning_range import tuning_range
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


def assess_one(design: Design, index: int) -> AntennaResult:
    return assess(replace(design, antennas=(design.antennas[index],))).antennas[0]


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
        receiver = _receiver_result(design, design.receiver, performance, index, resistances)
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
    design: Design, receiver: Receiver, performance: Performance, index: int, resistances: Mapping[str, float]
) -> ReceiverResult:
    reception, circuit = performance.reception, performance.circuit
    assert reception is not None
    is_coil, level = circuit.is_coil[index], float(performance.score[index])
    losses = budget(design.antennas[index], resistances, receiver, performance, index)
    low, high = tuning_range(design, receiver, design.antennas[index])
    if reception.tunes[index]:
        # A lower tap, or the width of the peak, takes in a little more.
        low, high = min(low, design.signal.frequency), max(high, design.signal.frequency)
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
        budget_db=losses.stages,
        biggest_loss=losses.worst,
        avoidable_db=losses.avoidable,
        tuning_range_hz=(low, high),
    )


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
