"""The set on one antenna: its figures and settings."""

import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ...design.model import Design
from ...design.receiver import Receiver
from ...physics.receiver.network import Network, loaded_ports
from ...physics.receiver.response import bandwidth
from ..signal_path.budget import budget
from ..signal_path.coil import coil_resistances
from ..signal_path.field_to_ear import Performance, tuned_circuit
from ..signal_path.loudness import scale_of
from ..signal_path.phones import outputs_of, phones_ohms, phones_share
from ..signal_path.roles import circuit_name_on
from ..signal_path.set_network import network_of
from ..signal_path.setting import setting_of
from ..signal_path.tuning_range import dial_on
from .most_power import most_power
from .result import ReceiverResult


def set_result(
    design: Design, receiver: Receiver, performance: Performance, index: int, resistances: Mapping[str, float]
) -> ReceiverResult:
    """The set on the antenna at `index`, which has those `resistances`. `performance` has a case for each antenna."""
    assert performance.reception is not None
    reception = performance.reception.part(np.array([index]))
    antenna = design.antennas[index]
    frequency = design.signal.frequency
    network = network_of(receiver, tuned_circuit(design, antenna))
    dial = dial_on(design, receiver, antenna)
    tunes = bool(dial.tunes(frequency))
    level = float(performance.score[index])
    losses = budget(antenna, resistances, receiver, performance, index, tunes)
    audio_power = float(reception.audio_power[0])

    peak_emf = math.sqrt(2) * float(performance.emf[index])
    source, tank_gain = loaded_ports(network, reception.settings, reception.diode_conductance)
    return ReceiverResult(
        circuit=circuit_name_on(receiver, antenna),
        **_coil_figures(receiver, network, resistances)._asdict(),
        **setting_of(receiver, network, reception, 0)._asdict(),
        load_ohm=outputs_of(receiver)[reception.output[0]].dc,
        tunes=tunes,
        rf_power_w=float(reception.rf_power[0]),
        dc_voltage_v=float(reception.dc_voltage[0]),
        audio_power_w=audio_power,
        audio_voltage_v=_volts_on_the_phones(receiver, audio_power),
        sound_level_db=level,
        loudness=scale_of(receiver).word(level),
        bandwidth_hz=float(bandwidth(network, reception.settings, reception.diode_conductance)[0]),
        budget_db=losses.stages,
        biggest_loss=losses.worst,
        avoidable_db=losses.avoidable,
        tuning_range_hz=dial.span,
        load_kind=receiver.load_kind,
        dc_current_a=float(reception.dc_current[0]),
        tank_voltage_v=peak_emf * float(tank_gain[0]),
        most_dc_power_w=most_power(receiver, antenna, network, reception.settings, source, peak_emf),
    )


def _volts_on_the_phones(receiver: Receiver, audio_power: float) -> float:
    """V = √(P·Z), of the power that reaches them."""
    if not audio_power:
        return 0.0
    in_the_phones = audio_power * phones_share(receiver)
    return math.sqrt(in_the_phones * phones_ohms(receiver))


class _CoilFigures(NamedTuple):
    coil_resistance_ohm: Mapping[str, float]
    coil_inductance_h: float = 0.0
    coil_q: float = 0.0
    coil_turns: int = 0
    coil_self_capacitance_f: float = 0.0


def _coil_figures(receiver: Receiver, network: Network, resistances: Mapping[str, float]) -> _CoilFigures:
    """`resistances` are the antenna's, which may be its own coil."""
    if network.schema.is_shunt:
        return _CoilFigures({})
    coil = network.wound("coil")
    # A coil that is given by its inductance and Q keeps those figures to the last digit.
    is_given = network.coil is not None and receiver.coil is None
    frequency = float(network.frequency[0])
    return _CoilFigures(
        coil_resistance_ohm=coil_resistances(receiver, frequency) if network.coil else dict(resistances),
        coil_inductance_h=receiver.coil_inductance if is_given else float(coil.inductance[0]),
        coil_q=receiver.coil_q if is_given else float(coil.reactance[0] / coil.resistance[0]),
        coil_turns=network.turns("coil"),
        coil_self_capacitance_f=float(coil.self_capacitance[0]),
    )
