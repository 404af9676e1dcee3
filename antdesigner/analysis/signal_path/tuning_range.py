"""The frequencies that a set can be tuned to on an antenna. Whatever says "in tune" asks here."""

import math
from functools import lru_cache

import numpy as np

from ...design.antennas.antenna import Antenna
from ...design.inputs.rows import HIGHEST_FREQUENCY, LOWEST_FREQUENCY
from ...design.model import Design
from ...design.receiver import Receiver
from ...physics.circuit import Circuit
from ...physics.receiver.dial import Dial, dial_of
from ...physics.receiver.lead import Lead
from ...physics.receiver.resonance import resonant_frequency, resonant_partner
from ..antennas import kind_of
from .coil import coil_at
from .field_to_ear import circuit_of, tuned_circuit
from .roles import schema_on
from .set_network import front_end, network_of

_MIDDLE_OF_THE_BAND = 1e6
_MIDDLE_OF_A_CAPACITOR = 150e-12
# A wire is solved at no more than this share of its half wave's frequency, from where it is taken as a line.
_WELL_UNDER = 0.45
# A set with no tuned circuit takes every station as it comes.
_UNTUNED = Dial(np.zeros(1, int), np.array([LOWEST_FREQUENCY]), np.array([HIGHEST_FREQUENCY]))


def dial_on(design: Design, receiver: Receiver, antenna: Antenna) -> Dial:
    """The antenna is solved at a frequency that suits the set, so the answer does not move with the station."""
    if schema_on(receiver, antenna).is_shunt:
        return _UNTUNED
    reference = _reference_frequency(antenna, design.model, receiver)
    return _dial(antenna, design.model, receiver, reference or design.signal.frequency, reference is not None)


def tuning_range(design: Design, receiver: Receiver, antenna: Antenna) -> tuple[float, float]:
    return dial_on(design, receiver, antenna).span


def lead_of(design: Design, receiver: Receiver, antenna: Antenna) -> Lead:
    """A wire as the dial takes it, made exact at the design's frequency."""
    here = tuned_circuit(design, antenna)
    reference = _reference_frequency(antenna, design.model, receiver)
    if reference is None:
        return Lead.near(here)
    return Lead.as_a_line(_circuit_at(antenna, design.model, reference)).through(here)


def _reference_frequency(antenna: Antenna, model: str, receiver: Receiver) -> float | None:
    """The octave nearest the middle of the coil's range. None for a wire that is over half a wave long there."""
    half_wave = kind_of(antenna).half_wave()
    coil = coil_at(receiver, _MIDDLE_OF_THE_BAND) if half_wave else _circuit_at(antenna, model, _MIDDLE_OF_THE_BAND)
    middle = resonant_frequency(coil.inductance[0], _MIDDLE_OF_A_CAPACITOR)
    octaves = min(max(round(math.log2(middle / _MIDDLE_OF_THE_BAND)), -5), 4)
    if half_wave and middle > half_wave:
        return None
    return min(_MIDDLE_OF_THE_BAND * 2.0**octaves, _WELL_UNDER * (half_wave or math.inf))


@lru_cache(maxsize=256)
def _circuit_at(antenna: Antenna, model: str, frequency: float) -> Circuit:
    return circuit_of(antenna, model, np.array([frequency]))


@lru_cache(maxsize=256)
def _dial(antenna: Antenna, model: str, receiver: Receiver, frequency: float, is_a_line: bool) -> Dial:
    circuit = _circuit_at(antenna, model, frequency)
    front = front_end(receiver, circuit)
    if is_a_line and front.network.schema.aerial:
        front = front._replace(network=front.network._replace(wide_lead=Lead.as_a_line(circuit)))
    return dial_of(front)


def tank_inductance(design: Design, receiver: Receiver, antenna: Antenna) -> float:
    """Of what the tuning capacitor tunes: the set's coil, a loop, or the two in series."""
    network = network_of(receiver, tuned_circuit(design, antenna))
    return sum(float(network.wound(each.on).inductance[0]) for each in network.schema.tanks[-1].windings)


def least_fixed_capacitance(design: Design, receiver: Receiver, antenna: Antenna) -> float:
    """All that acts across the coil besides the tuning capacitor, at the top of the dial."""
    _, top = tuning_range(design, receiver, antenna)
    return resonant_partner(top, tank_inductance(design, receiver, antenna)) - receiver.capacitor_min
