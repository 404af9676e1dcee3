"""The set on one antenna: its figures and settings, and what is wrong with it."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from ...design.inputs.catalogue import DIODES
from ...design.model import Design
from ...design.receiver import Receiver
from ...physics.receiver.circuits import CIRCUITS
from ...physics.receiver.network import Network
from ...physics.receiver.reception import Reception
from ...physics.receiver.resonance import resonant_frequency, resonant_partner
from ..findings import Concern, Finding, finding
from ..signal_path.budget import budget
from ..signal_path.coil import coil_resistances, rings_of
from ..signal_path.field_to_ear import Performance, tuned_circuit
from ..signal_path.front_end import circuit_name, network_of, tap_keys
from ..signal_path.loudness import loudness_word
from ..signal_path.phones import detectors_of, phones_of, phones_ohms, phones_share
from ..signal_path.tuning_range import fixed_capacitance, tuning_range
from .result import ReceiverResult

# With less than this across the load, the carrier is no longer bypassed.
_LEAST_BYPASS = 100e-12


def set_result(
    design: Design, receiver: Receiver, performance: Performance, index: int, resistances: Mapping[str, float]
) -> ReceiverResult:
    reception, antenna, frequency = performance.reception, design.antennas[index], design.signal.frequency
    assert reception is not None
    network = network_of(receiver, tuned_circuit(design, antenna))
    coil, level = network.wound("coil"), float(performance.score[index])
    low, high = tuning_range(design, receiver, antenna)
    tunes = bool(reception.tunes[index]) or (not network.schema.is_matched and low <= frequency <= high)
    if tunes:
        # Another tap, or the width of the peak, takes in a little more.
        low, high = min(low, frequency), max(high, frequency)
    losses = budget(antenna, resistances, receiver, performance, index, tunes)
    output, audio_power = detectors_of(receiver)[reception.output[index]].output, float(reception.audio_power[index])
    return ReceiverResult(
        circuit=circuit_name(receiver, bool(antenna.own_coil)),
        coil_inductance_h=receiver.coil_inductance if network.coil and not receiver.coil else float(coil.inductance[0]),
        coil_q=receiver.coil_q if network.coil and not receiver.coil else float(coil.reactance[0] / coil.resistance[0]),
        coil_turns=network.turns("coil"),
        coil_self_capacitance_f=float(coil.self_capacitance[0]),
        coil_resistance_ohm=coil_resistances(receiver, frequency) if network.coil else dict(resistances),
        **_settings(receiver, network, {name: float(values[index]) for name, values in reception.knobs.items()}),
        load_ohm=output.dc,
        transformer_taps_ohm=(output.diode_tap, output.phones_tap) if output.diode_tap else None,
        tunes=tunes,
        rf_power_w=float(reception.rf_power[index]),
        dc_voltage_v=float(reception.dc_voltage[index]),
        audio_power_w=audio_power,
        audio_voltage_v=math.sqrt(audio_power * phones_share(receiver) * phones_ohms(receiver)),
        sound_level_db=level,
        loudness=loudness_word(level),
        bandwidth_hz=float(reception.bandwidth[index]),
        budget_db=losses.stages,
        biggest_loss=losses.worst,
        avoidable_db=losses.avoidable,
        tuning_range_hz=(low, high),
    )


def _settings(receiver: Receiver, network: Network, knobs: Mapping[str, float]) -> dict[str, Any]:
    schema, turns = network.schema, network.turns("coil")
    own = {name: knobs[name] for name in schema.settings}
    antenna_turns = round(own["antenna_turns"]) if "antenna_turns" in own else None
    if schema.is_matched:
        tap, total = receiver.tap or own["tap"], own["tuning"]
        diode_turns, knob = max(round(tap * turns), 1), max(total - fixed_capacitance(receiver, network, tap), 1e-14)
    else:
        diode_turns = round(own.get("diode_turns", antenna_turns or turns))
        tap, knob = diode_turns / turns, own.get("tuning", 0.0)
        total = knob + fixed_capacitance(receiver, network, tap) * (receiver.circuit != "series" or not schema.aerial)
    return {
        "coupling_capacitance_f": (receiver.coupling_capacitance or own["coupling"]) if "coupling" in own else None,
        "tuning_capacitance_f": total,
        "knob_capacitance_f": knob or None,
        "gang_capacitance_f": own.get("gang"),
        "tap": tap,
        "antenna_turns": antenna_turns,
        "diode_turns": diode_turns,
        "gap_m": network.gaps[round(own["gap"])] if "gap" in own else None,
        "slider_m": antenna_turns * rings_of(receiver).pitch if antenna_turns and not knob else None,
    }


def set_warnings(
    design: Design, receiver: Receiver, result: ReceiverResult, reception: Reception, index: int
) -> Iterator[Finding]:
    frequency, schema = design.signal.frequency, CIRCUITS[result.circuit]
    if not result.tunes:
        yield _off_tune(
            frequency, receiver, result, float(reception.knobs["excess"][index]) if schema.is_matched else None
        )
    for name, key in tap_keys(receiver, not schema.aerial).items():
        if (getattr(receiver, key) or 0) > getattr(result, name):
            yield finding(Concern.TAP_BEYOND_COIL, getattr(receiver, key), result.coil_turns)
    own_resonance = resonant_frequency(result.coil_inductance_h, max(result.coil_self_capacitance_f, 1e-18))
    if schema.has_coil and frequency > 0.7 * own_resonance:
        yield finding(Concern.COIL_NEAR_SELF_RESONANCE, own_resonance)
    if not receiver.is_own("diode") and "caveat" in DIODES[receiver.diode].values:
        yield finding(Concern.DOUBTFUL_DIODE, receiver.diode)
    if 2 * reception.rf_voltage[index] > receiver.value("diode_breakdown"):
        yield finding(Concern.DIODE_BREAKS_DOWN)
    if result.dc_voltage_v / result.load_ohm > 2e-3:
        yield finding(Concern.DIODE_CURRENT_HIGH)
    if receiver.is_padded:
        return
    detector = detectors_of(receiver)[reception.output[index]]
    if detector.distortion_margin(reception.dc_voltage[index], receiver.modulation) > 1:
        yield finding(Concern.DISTORTS, abs(detector.output.audio) / receiver.modulation)
    if receiver.bypass_capacitance + phones_of(receiver).capacitance * (not receiver.transformer) < _LEAST_BYPASS:
        yield finding(Concern.NO_BYPASS)


def _off_tune(frequency: float, receiver: Receiver, result: ReceiverResult, excess: float | None) -> Finding:
    """`excess` is how much more capacitance there is than resonance needs, where that is known."""
    low, high = result.tuning_range_hz
    if excess is None:
        edge = low if frequency < low else high
        concern = Concern.NEEDS_MORE_CAPACITANCE if frequency < low else Concern.NEEDS_LESS_CAPACITANCE
        return finding(concern, frequency, None, result.coil_inductance_h * (edge / frequency) ** 2)
    total = resonant_partner(frequency, result.coil_inductance_h) + excess
    inductance = resonant_partner(frequency, total) if total > 0 else None
    if excess < 0:
        return finding(Concern.NEEDS_MORE_CAPACITANCE, frequency, -excess, inductance)
    removable = excess if excess < (receiver.stray_capacitance or 0) else None
    return finding(Concern.NEEDS_LESS_CAPACITANCE, frequency, removable, inductance)
