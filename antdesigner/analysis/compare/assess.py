"""A design at its own frequency."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ...design.antennas.antenna import Antenna
from ...design.model import Design
from ...physics.circuit import Circuit
from ...physics.constants import LIGHT_SPEED
from ...physics.receiver.resonance import resonant_frequency
from ..antennas import kind_of
from ..findings import Concern, Finding, finding
from ..signal_path.field_to_ear import Performance, model_limits, performance_of, signal_field
from .result import AntennaResult, Result
from .set_result import set_result, set_warnings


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
        receiver = set_result(design, design.receiver, performance, index, resistances)
        warnings += set_warnings(design, design.receiver, receiver, performance.reception, index)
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


def _path_warnings(design: Design) -> Iterator[Finding]:
    distance = design.signal.distance
    if distance is not None and distance < LIGHT_SPEED / design.signal.frequency:
        yield finding(Concern.STATION_TOO_NEAR)
