"""A design at its own frequency."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ...design.antennas.antenna import Antenna
from ...design.model import Design
from ...physics.circuit import Circuit
from ...physics.constants import Array
from ...physics.receiver.resonance import resonant_frequency
from ..antennas import kind_of
from ..findings import Concern, Finding, finding
from ..signal_path.field_to_ear import Performance, model_limits, performance_of
from ..signal_path.waves import signal_findings, signal_waves
from .reach import with_reach
from .result import AntennaResult, Result
from .set_findings import set_findings
from .set_result import set_result
from .usable import compared_shares, is_out_of_reach, usable_share


def assess(design: Design) -> Result:
    """Compare the design's antennas at its frequency."""
    result = _at_its_own_strength(design)
    if design.receiver is None or design.receiver.load_kind == "phones":
        return result
    antennas = []
    for antenna, found in zip(design.antennas, result.antennas, strict=True):
        assert found.receiver is not None
        antennas.append(replace(found, receiver=with_reach(design, antenna, found.receiver)))
    return replace(result, antennas=tuple(antennas))


def _at_its_own_strength(design: Design) -> Result:
    antennas: tuple[AntennaResult, ...] = ()
    best, waves = None, signal_waves(design)
    if design.antennas:
        performance = performance_of(design, design.antennas, *[waves.on_a_good_night()] * bool(waves.sky[0]))
        antennas = tuple(_antenna_result(design, performance, index) for index in range(len(design.antennas)))
        merit = merits(design, performance, len(antennas))
        best = design.antennas[int(merit.argmax())].name
    return Result(
        model=design.model,
        frequency_hz=design.signal.frequency,
        field_rms_v_per_m=float(waves.field[0]),
        time=design.signal.time,
        ground_wave_v_per_m=float(waves.ground[0]),
        sky_wave_v_per_m=float(waves.sky[0]),
        best=best,
        antennas=antennas,
    )


def assess_one(design: Design, index: int) -> AntennaResult:
    """Without the reach, which is slow and is not needed for trying changes."""
    return _at_its_own_strength(replace(design, antennas=(design.antennas[index],))).antennas[0]


def merits(design: Design, performance: Performance, count: int) -> Array:
    """What the first cases are compared by: what is wanted of the set, or else the power that one could take."""
    if performance.reception:
        return performance.reception.wanted[:count]
    circuit = performance.circuit[:count]
    power = performance.available_power[:count]
    return power * compared_shares(power, circuit.reactance, circuit.resistance, design.signal.frequency, design.model)


def _out_of_reach(design: Design, circuit: Circuit) -> Iterator[Finding]:
    frequency = design.signal.frequency
    reactance = float(circuit.reactance[0])
    resistance = float(circuit.resistance[0])
    if is_out_of_reach(reactance, resistance, frequency, design.model):
        capacitance = -1 / (2 * math.pi * frequency * reactance)
        yield finding(Concern.POWER_OUT_OF_REACH, capacitance, float(usable_share(reactance, resistance, frequency)))


def resistances_of(antenna: Antenna, circuit: Circuit) -> dict[str, Any]:
    """The resistances that this antenna has, by name."""
    return {name: getattr(circuit, name) for name in kind_of(antenna).losses()}


def _antenna_result(design: Design, performance: Performance, index: int) -> AntennaResult:
    antenna, circuit = design.antennas[index], performance.circuit
    resistances = {name: float(values[index]) for name, values in resistances_of(antenna, circuit).items()}
    warnings = [*model_limits(antenna, design.model, design.signal.frequency), *signal_findings(design)]
    inductance = float(circuit.inductance[index]) if circuit.is_coil[index] else None
    receiver = None
    if design.receiver and performance.reception:
        receiver = set_result(design, design.receiver, performance, index, resistances)
        own = slice(index, index + 1)
        reception = performance.reception.part(own)
        placed = set_findings(design, design.receiver, antenna, circuit[own], performance.emf[own], reception)
        warnings += [each.finding for each in placed]
    else:
        warnings += _out_of_reach(design, circuit[index : index + 1])
    refined_coil = inductance is not None and (design.model == "refined" or not kind_of(antenna).has_textbook)
    good_night = index + len(design.antennas)
    has_sky = good_night < len(performance.emf)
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
        good_night_power_w=float(performance.available_power[good_night]) if has_sky else None,
        good_night_level_db=float(performance.score[good_night]) if has_sky and receiver else None,
    )
