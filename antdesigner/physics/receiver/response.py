"""What a tuned network passes of other frequencies, its knobs untouched.

At Δ from its peak, a single resonance of bandwidth B passes the share 1/(1 + (2Δ/B)²) of the power.
"""

import numpy as np

from ..constants import Array
from .network import Network, Settings, thevenin
from .phones import TONE

# From the station, as shares of its frequency.
_OFFSETS = np.geomspace(1e-4, 0.9, 26)
# The same in hertz, only as far out as the tuning can touch the tone.
_NEAR_THE_TONE = np.geomspace(TONE / 3, 27 * TONE, 5)
# A peak that is narrower than the first offset is followed inward by at most this many of the offsets' steps.
_MOST_STEPS_INWARD = 20


def power_response(network: Network, settings: Settings, conductance: Array, frequency: Array) -> Array:
    """The square of the voltage on a diode of that conductance, per volt of emf."""
    source = thevenin(network, settings, frequency)
    return np.abs(source.gain_into(conductance)) ** 2


def bandwidth(network: Network, settings: Settings, conductance: Array) -> Array:
    """The hertz from the station out to where the response has first fallen to half, summed over both sides."""
    return _bandwidth_within(network, settings, conductance, _OFFSETS[:, None] * network.frequency)


def _bandwidth_within(network: Network, settings: Settings, conductance: Array, offsets: Array) -> Array:
    """The bandwidth as far as `offsets` reach. They are rows of hertz from the station, in a geometric series."""
    no_offset = np.zeros_like(offsets[:1])
    frequencies = network.frequency + np.concatenate([no_offset, offsets, -offsets])
    response = power_response(network, settings, conductance, frequencies)
    against_the_station = response[1:] / response[0]
    above, below = against_the_station.reshape(2, len(offsets), -1)
    return _half_power_offset(above, offsets) + _half_power_offset(below, offsets)


def _half_power_offset(response: Array, offsets: Array) -> Array:
    """Where the response first falls to half, or the last offset if it never does. Arrays are (offset, case).

    Along a resonance, ln(1/response − 1) = 2·ln(2Δ/B). That is straight in ln Δ and zero at half power, so it is
    interpolated between the offsets on each side of its zero.
    """
    excess = 1 / np.maximum(response, 1e-30) - 1
    fall = np.log(np.maximum(excess, 1e-2))
    is_under_half = fall > 0
    outer = np.maximum(is_under_half.argmax(axis=0), 1)
    inner = outer - 1
    every_case = np.arange(response.shape[1])
    inner_fall = fall[inner, every_case]
    outer_fall = fall[outer, every_case]
    share_of_a_step = inner_fall / np.minimum(inner_fall - outer_fall, -1e-9)
    steps = inner + np.clip(share_of_a_step, -_MOST_STEPS_INWARD, 1)
    step_ratio = offsets[1] / offsets[0]
    return np.where(is_under_half.any(axis=0), offsets[0] * step_ratio**steps, offsets[-1])


def sidebands_passed(network: Network, settings: Settings, conductance: Array) -> Array:
    """The share of the sidebands' voltage that the tuning passes, for a tone of frequency f.

    The network is taken as a single resonance of its own bandwidth B, which passes 1/√(1 + (2f/B)²).
    """
    width = _bandwidth_within(network, settings, conductance, _NEAR_THE_TONE[:, None])
    return 1 / np.hypot(1, 2 * TONE / width)


def sidebands_passed_roughly(network: Network, settings: Settings, conductance: Array, carrier: Array) -> Array:
    """A quicker `sidebands_passed`: the root of the two sidebands' mean power over the carrier's, and at most 1.

    `carrier` is the `power_response` at the station.
    """
    lower = power_response(network, settings, conductance, network.frequency - TONE)
    upper = power_response(network, settings, conductance, network.frequency + TONE)
    return np.sqrt(np.minimum((lower + upper) / (2 * carrier), 1))


def harmonic_impedance(network: Network, settings: Settings, bypass: float) -> Array:
    """The impedance that the second harmonic meets, which the detector takes to be none.

    It is the network's or the bypass capacitor's, whichever is greater.
    """
    harmonic = 2 * network.frequency
    of_the_network = np.abs(thevenin(network, settings, harmonic).impedance)
    of_the_bypass = 1 / (2 * np.pi * harmonic * bypass)
    return np.maximum(of_the_network, of_the_bypass)
