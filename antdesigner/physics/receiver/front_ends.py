"""What lies between the antenna and the diode, tuned for the loudest: a matched circuit, or any network."""

from collections.abc import Mapping
from typing import NamedTuple, Protocol

import numpy as np

from ..circuit import Circuit
from ..constants import Array
from .detector import Detector
from .knobs import loudest_knobs
from .network import Network, Thevenin, gang_resonance, thevenin
from .tuner import Settings as TunerSettings
from .tuner import Tuner, loudest_settings, tank

# A set is in tune while the limits of its capacitor cost it less than a quarter of a decibel.
_IN_TUNE = 0.94
# With no capacitor, while the peak is within the bandwidth.
_WITHIN_THE_PEAK = 2.0
_OFFSETS = np.geomspace(1e-4, 0.9, 26)
Knobs = dict[str, Array]


class FrontEnd(Protocol):
    def tune(self, emf: Array, detector: Detector) -> tuple[Knobs, Thevenin]:
        """The settings for each case, and the source that the diode then sees."""

    def at(self, knobs: Knobs, frequency: Array) -> Thevenin:
        """That source at other frequencies, the knobs untouched."""

    def peak(self, knobs: Knobs, conductance: Array) -> tuple[Array, Array]:
        """The bandwidth, and whether it is in tune."""

    def part(self, index: Array) -> "FrontEnd":
        """Some of its cases."""


def power_response(front: FrontEnd, knobs: Knobs, conductance: Array, frequency: Array) -> Array:
    """The square of the voltage on a diode of that conductance, per volt of emf."""
    source = front.at(knobs, frequency)
    return np.abs(source.gain / (1 + conductance * source.impedance)) ** 2


class MatchedFrontEnd(NamedTuple):
    circuit: Circuit
    tuner: Tuner

    def tune(self, emf: Array, detector: Detector) -> tuple[Knobs, Thevenin]:
        knobs = loudest_settings(self.circuit, emf, self.tuner, detector)._asdict()
        return knobs, self.at(knobs, self.circuit.frequency)

    def at(self, knobs: Knobs, frequency: Array) -> Thevenin:
        branch, admittance = tank(self.circuit, self.tuner, TunerSettings(**knobs), frequency)
        return Thevenin(knobs["tap"] * branch / admittance, knobs["tap"] ** 2 / admittance)

    def peak(self, knobs: Knobs, conductance: Array) -> tuple[Array, Array]:
        """The bandwidth of one resonance is 2G/|dY/df|."""
        frequency = self.circuit.frequency
        below, admittance, above = 1 / self.at(knobs, frequency * np.array([[1 - 1e-6], [1], [1 + 1e-6]])).impedance
        loaded = admittance.real + conductance
        return 2 * frequency * loaded / (np.abs(above - below) / 2e-6), np.abs(admittance.imag) <= 0.25 * loaded

    def part(self, index: Array) -> "MatchedFrontEnd":
        coil = (np.broadcast_to(each, self.circuit.frequency.shape)[index] for each in self.tuner[:2])
        return MatchedFrontEnd(self.circuit[index], Tuner._make([*coil, *self.tuner[2:]]))


class NetworkFrontEnd(NamedTuple):
    """`fixed` are the settings that the builder has given."""

    network: Network
    fixed: Mapping[str, int]

    def tune(self, emf: Array, detector: Detector) -> tuple[Knobs, Thevenin]:
        tuned = loudest_knobs(self.network, self.fixed, emf, detector)
        return {**tuned.settings, "shortfall": tuned.shortfall}, tuned.source

    def at(self, knobs: Knobs, frequency: Array) -> Thevenin:
        return thevenin(self.network, knobs, frequency)

    def peak(self, knobs: Knobs, conductance: Array) -> tuple[Array, Array]:
        """From the response itself, out to where it has first fallen to half on each side."""
        network, frequency = self.network, self.network.antenna.frequency
        steps = np.concatenate([[0], _OFFSETS, -_OFFSETS])[:, None]
        response = power_response(self, knobs, conductance, frequency * (1 + steps))
        sides = (response[1:] / response[0]).reshape(2, len(_OFFSETS), -1)
        bandwidth = frequency * sum(_half_power_offset(side) for side in sides)
        if "tuning" not in knobs:
            return bandwidth, sides[:, _OFFSETS < 0.5].max((0, 1)) <= _WITHIN_THE_PEAK
        tunes = knobs["shortfall"] >= _IN_TUNE
        if "gang" in knobs:
            gang = gang_resonance(network, {**knobs, "gap": len(network.gaps) - 1})
            tunes &= np.abs(np.clip(gang.real, network.capacitor_min, network.capacitor_max) - gang.real) <= np.abs(
                gang.imag
            )
        return bandwidth, tunes

    def part(self, index: Array) -> "NetworkFrontEnd":
        return self._replace(network=self.network.part(index))


def _half_power_offset(response: Array) -> Array:
    """Along a resonance, ln(1/response − 1) is straight in the logarithm of the offset."""
    fall = np.log(np.maximum(1 / np.maximum(response, 1e-30) - 1, 1e-2))
    has_fallen, cases = (fall > 0).any(0), np.arange(response.shape[1])
    after = np.maximum((fall > 0).argmax(0), 1)
    share = fall[after - 1, cases] / np.minimum(fall[after - 1, cases] - fall[after, cases], -1e-9)
    offset = _OFFSETS[after - 1] * (_OFFSETS[1] / _OFFSETS[0]) ** np.clip(share, -20, 1)
    return np.where(has_fallen, offset, _OFFSETS[-1])
