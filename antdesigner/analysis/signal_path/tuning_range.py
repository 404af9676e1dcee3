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
from ..bands import MIDDLE_OF_THE_BAND
from .coil import coil_at
from .field_to_ear import circuit_of, tuned_circuit
from .roles import schema_on
from .set_network import front_end, network_of

# An antenna is solved at a whole number of octaves from the middle of the band, within the program's range.
_LOWEST_OCTAVE = -5
_HIGHEST_OCTAVE = 4
_MIDDLE_OF_A_CAPACITOR = 150e-12
# A wire is solved at no more than this share of its half wave's frequency, from where it is taken as a line.
_WELL_UNDER = 0.45
# A set with no tuned circuit takes every station as it comes.
_UNTUNED = Dial(np.zeros(1, int), np.array([LOWEST_FREQUENCY]), np.array([HIGHEST_FREQUENCY]))


def dial_on(design: Design, receiver: Receiver, antenna: Antenna) -> Dial:
    """What the set tunes on that antenna.

    The antenna is solved at a frequency that suits the set, so the answer does not move with the station.
    """
    if schema_on(receiver, antenna).is_shunt:
        return _UNTUNED
    reference = _reference_frequency(antenna, design.model, receiver)
    if reference is None:
        return _dial(antenna, design.model, receiver, design.signal.frequency, is_a_line=False)
    return _dial(antenna, design.model, receiver, reference, is_a_line=True)


def tuning_range(design: Design, receiver: Receiver, antenna: Antenna) -> tuple[float, float]:
    return dial_on(design, receiver, antenna).span


def lead_of(design: Design, receiver: Receiver, antenna: Antenna) -> Lead:
    """A wire as the dial takes it, made exact at the design's frequency."""
    here = tuned_circuit(design, antenna)
    reference = _reference_frequency(antenna, design.model, receiver)
    if reference is None:
        return Lead.near(here)
    line = Lead.as_a_line(_circuit_at(antenna, design.model, reference))
    return line.through(here)


def _reference_frequency(antenna: Antenna, model: str, receiver: Receiver) -> float | None:
    """The octave nearest the middle of the coil's range. None for a wire that is over half a wave long there."""
    half_wave = kind_of(antenna).half_wave()
    if not half_wave:
        own_coil = _circuit_at(antenna, model, MIDDLE_OF_THE_BAND)
        return _nearest_octave(_middle_of_its_range(own_coil))
    middle = _middle_of_its_range(coil_at(receiver, MIDDLE_OF_THE_BAND))
    if middle > half_wave:
        return None
    return min(_nearest_octave(middle), _WELL_UNDER * half_wave)


def _middle_of_its_range(coil: Circuit) -> float:
    return resonant_frequency(coil.inductance[0], _MIDDLE_OF_A_CAPACITOR)


def _nearest_octave(frequency: float) -> float:
    octaves = round(math.log2(frequency / MIDDLE_OF_THE_BAND))
    octaves = min(max(octaves, _LOWEST_OCTAVE), _HIGHEST_OCTAVE)
    return MIDDLE_OF_THE_BAND * 2.0**octaves


@lru_cache(maxsize=256)
def _circuit_at(antenna: Antenna, model: str, frequency: float) -> Circuit:
    return circuit_of(antenna, model, np.array([frequency]))


@lru_cache(maxsize=256)
def _dial(antenna: Antenna, model: str, receiver: Receiver, frequency: float, is_a_line: bool) -> Dial:
    circuit = _circuit_at(antenna, model, frequency)
    front = front_end(receiver, circuit)
    if is_a_line and front.network.schema.aerial:
        network = front.network._replace(wide_lead=Lead.as_a_line(circuit))
        front = front._replace(network=network)
    return dial_of(front)


def tank_inductance(design: Design, receiver: Receiver, antenna: Antenna) -> float:
    """The inductance that the tuning capacitor tunes: the set's coil, a loop, or the two in series."""
    network = network_of(receiver, tuned_circuit(design, antenna))
    diode_tank = network.schema.tanks[-1]
    return sum(float(network.wound(winding.on).inductance[0]) for winding in diode_tank.windings)


def least_fixed_capacitance(design: Design, receiver: Receiver, antenna: Antenna) -> float:
    """All that acts across the coil besides the tuning capacitor, at the top of the dial."""
    _, top = tuning_range(design, receiver, antenna)
    whole = resonant_partner(top, tank_inductance(design, receiver, antenna))
    return whole - receiver.capacitor_min
