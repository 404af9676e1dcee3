"""A design at its own frequency."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ...design.antennas.antenna import Antenna
from ...design.model import Design
from ...physics.circuit import Circuit
from ...physics.receiver.resonance import resonant_frequency
from ..antennas import kind_of
from ..findings import Concern, Finding, finding
from ..signal_path.field_to_ear import Performance, model_limits, performance_of, performances_in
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
    for antenna, assessed in zip(design.antennas, result.antennas, strict=True):
        assert assessed.receiver is not None
        tuned = with_reach(design, antenna, assessed.receiver)
        antennas.append(replace(assessed, receiver=tuned))
    return replace(result, antennas=tuple(antennas))


def _at_its_own_strength(design: Design) -> Result:
    """The result without the reach, for which stronger and weaker signals have to be tried."""
    waves = signal_waves(design)
    antennas: tuple[AntennaResult, ...] = ()
    best = None
    if design.antennas:
        if waves.has_sky:
            typical, good_night = performances_in(design, [waves, waves.on_a_good_night()])
        else:
            typical = performance_of(design, design.antennas)
            good_night = None
        antennas = tuple(_antenna_result(design, index, typical, good_night) for index in range(len(design.antennas)))
        best = name_of_the_best(design, typical)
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
    """One antenna's result, without the reach, which is slow and is not needed for trying changes."""
    alone = replace(design, antennas=(design.antennas[index],))
    (result,) = _at_its_own_strength(alone).antennas
    return result


def name_of_the_best(design: Design, performance: Performance) -> str:
    """The antenna that gives most of what is wanted of the set; or, with no set, the most power that one could take."""
    if performance.reception:
        merits = performance.reception.wanted
    else:
        circuit = performance.circuit
        power = performance.available_power
        shares = compared_shares(power, circuit.reactance, circuit.resistance, design.signal.frequency, design.model)
        merits = power * shares
    return design.antennas[int(merits.argmax())].name


def _out_of_reach(design: Design, circuit: Circuit) -> Iterator[Finding]:
    frequency = design.signal.frequency
    reactance = float(circuit.reactance[0])
    resistance = float(circuit.resistance[0])
    if is_out_of_reach(reactance, resistance, frequency, design.model):
        capacitance = -1 / (2 * math.pi * frequency * reactance)
        share = float(usable_share(reactance, resistance, frequency))
        yield finding(Concern.POWER_OUT_OF_REACH, capacitance, share)


def resistances_of(antenna: Antenna, circuit: Circuit) -> dict[str, Any]:
    """The resistances that this antenna has, by name."""
    return {name: getattr(circuit, name) for name in kind_of(antenna).losses()}


def _antenna_result(design: Design, index: int, typical: Performance, good_night: Performance | None) -> AntennaResult:
    """Both performances have a case for each antenna. `good_night` is None where there is no sky wave."""
    antenna = design.antennas[index]
    circuit = typical.circuit
    resistances = {name: float(ohms[index]) for name, ohms in resistances_of(antenna, circuit).items()}
    tuned = set_result(design, design.receiver, typical, index, resistances) if design.receiver else None

    inductance = None
    self_resonance = None
    # The textbook's model of a coil has neither.
    is_refined = design.model == "refined" or not kind_of(antenna).has_textbook
    if circuit.is_coil[index] and is_refined:
        inductance = float(circuit.inductance[index])
    if inductance:
        self_resonance = resonant_frequency(inductance, circuit.self_capacitance[index])

    return AntennaResult(
        name=antenna.name,
        kind=antenna.KIND,
        effective_height_m=float(circuit.effective_height[index]),
        emf_rms_v=float(typical.emf[index]),
        reactance_ohm=float(circuit.reactance[index]),
        resistance_ohm=resistances,
        dominant_loss=max(resistances, key=resistances.__getitem__),
        available_power_w=float(typical.available_power[index]),
        lossless_limit_w=float(typical.lossless_limit[index]),
        warnings=tuple(_warnings(design, index, typical)),
        inductance_h=inductance,
        self_resonance_hz=self_resonance,
        receiver=tuned,
        good_night_power_w=float(good_night.available_power[index]) if good_night else None,
        good_night_level_db=float(good_night.score[index]) if good_night and tuned else None,
    )


def _warnings(design: Design, index: int, performance: Performance) -> Iterator[Finding]:
    """Those of the antenna's model, then of the path, and then of the set."""
    antenna = design.antennas[index]
    yield from model_limits(antenna, design.model, design.signal.frequency)
    yield from signal_findings(design)
    own = performance.part(slice(index, index + 1))
    if design.receiver and own.reception:
        for placed in set_findings(design, design.receiver, antenna, own.circuit, own.emf, own.reception):
            yield placed.finding
    else:
        yield from _out_of_reach(design, own.circuit)
