"""What a tuned network passes of other frequencies, its knobs untouched."""

import numpy as np

from ..constants import Array
from .network import Network, Settings, thevenin
from .phones import TONE

# From the station, as shares of its frequency.
_OFFSETS = np.geomspace(1e-4, 0.9, 26)
# The same in hertz, only as far out as the tuning can touch the tone.
_NEAR_THE_TONE = np.geomspace(TONE / 3, 27 * TONE, 5)


def power_response(network: Network, settings: Settings, conductance: Array, frequency: Array) -> Array:
    """The square of the voltage on a diode of that conductance, per volt of emf."""
    source = thevenin(network, settings, frequency)
    return np.abs(source.gain / (1 + conductance * source.impedance)) ** 2


def bandwidth(network: Network, settings: Settings, conductance: Array) -> Array:
    """From the station out to where the response has first fallen to half, on each side."""
    return _bandwidth_within(network, settings, conductance, _OFFSETS[:, None] * network.frequency)


def _bandwidth_within(network: Network, settings: Settings, conductance: Array, offsets: Array) -> Array:
    """`offsets` are rows of hertz from the station, each a fixed ratio beyond the last."""
    both_sides = np.concatenate([0 * offsets[:1], offsets, -offsets])
    response = power_response(network, settings, conductance, network.frequency + both_sides)
    above, below = (response[1:] / response[0]).reshape(2, len(offsets), -1)
    return _half_power_offset(above, offsets) + _half_power_offset(below, offsets)


def _half_power_offset(response: Array, offsets: Array) -> Array:
    """Along a resonance, ln(1/response − 1) is straight in the logarithm of the offset."""
    fall = np.log(np.maximum(1 / np.maximum(response, 1e-30) - 1, 1e-2))
    has_fallen = (fall > 0).any(0)
    cases = np.arange(response.shape[1])
    after = np.maximum((fall > 0).argmax(0), 1)
    share = fall[after - 1, cases] / np.minimum(fall[after - 1, cases] - fall[after, cases], -1e-9)
    offset = offsets[0] * (offsets[1] / offsets[0]) ** (after - 1 + np.clip(share, -20, 1))
    return np.where(has_fallen, offset, offsets[-1])


def sidebands_passed(network: Network, settings: Settings, conductance: Array) -> Array:
    """The share of the tone's voltage that a resonance of the network's bandwidth B passes: 1/√(1 + (2f/B)²)."""
    width = _bandwidth_within(network, settings, conductance, _NEAR_THE_TONE[:, None])
    return 1 / np.hypot(1, 2 * TONE / width)


def sidebands_passed_roughly(network: Network, settings: Settings, conductance: Array, carrier: Array) -> Array:
    """The same from the two sidebands alone, which is quicker. `carrier` is the power response at the station."""
    lower, upper = (power_response(network, settings, conductance, network.frequency + each) for each in (-TONE, TONE))
    return np.sqrt(np.minimum((lower + upper) / (2 * carrier), 1))


def harmonic_impedance(network: Network, settings: Settings, bypass: float) -> Array:
    """The network's or the bypass's at twice the frequency, whichever is greater. The detector takes both as none."""
    harmonic = 2 * network.frequency
    of_the_network = np.abs(thevenin(network, settings, harmonic).impedance)
    return np.maximum(of_the_network, 1 / (2 * np.pi * harmonic * bypass))
