"""What lies between the antenna and the diode: a network, and what may be changed in it from station to station."""

import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ..constants import Array
from .capacitors import Capacitors
from .circuits import IDEAL_TAP
from .detector import Detector
from .ideal_tap import SMALLEST_TAP, Held, ideal_settings
from .network import Network, Settings, Thevenin, thevenin

# The setting that loosens an ideal tap and its coupling capacitor together.
LOADING = "loading"


class Tuned(NamedTuple):
    """Every setting, the source that the diode then sees, and the peak voltage on the diode."""

    settings: dict[str, Array]
    source: Thevenin
    rf_voltage: Array
    is_on_peak: Array


class _Effort(NamedTuple):
    """How far a gang is zoomed in on, in each pass; and how exactly the last pass finds the diode's voltage."""

    zooms: tuple[int, ...]
    tolerance: float


ROUGHLY = _Effort((0, 2), 3e-3)
EXACTLY = _Effort((0, 0, 6), 1e-8)


class FrontEnd(NamedTuple):
    """`steps` has the values, in rising order, of each setting that is not a capacitor: taps, a slider, the gap.

    A setting that is built once has one value.
    """

    network: Network
    steps: Mapping[str, Array]
    held: Held = Held()

    def part(self, index: Array) -> "FrontEnd":
        return self._replace(network=self.network.part(index))

    @property
    def can_be_loosened(self) -> bool:
        """A slider only tunes, so it gives a listener no choice."""
        return bool(self.network.schema.knobs) and any(len(values) > 1 for values in self.steps.values())

    @property
    def has_gang_set_by_ear(self) -> bool:
        """It is, along with the clip and the gap, in a set that has either. Otherwise it goes on the carrier's peak."""
        if not self.network.schema.has_separate_coils:
            return False
        return self.can_be_loosened or bool(self.network.rings("coil").taps)

    def for_the_loudest(self) -> "FrontEnd":
        """Without the steps that can only be quieter."""
        return self._replace(steps={LOADING: self.steps[LOADING][-1:]}) if LOADING in self.steps else self

    def loosest_steps(self) -> dict[str, Array]:
        """For each case, the lowest taps and the widest gap."""
        cases = len(self.network.frequency)
        return {name: np.full(cases, values[-1 if name == "gap" else 0]) for name, values in self.steps.items()}

    def end_of_the_dial(self, is_lowest: bool) -> dict[str, float]:
        """The knobs and the diode's tap at which it tunes lowest, or highest."""
        network = self.network
        settings = dict.fromkeys(network.schema.knobs, network.capacitor_max if is_lowest else network.capacitor_min)
        if "coupling" in settings and self.held.coupling:
            settings["coupling"] = self.held.coupling
        if IDEAL_TAP in network.schema.settings:
            settings[IDEAL_TAP] = self.held.tap or (1.0 if is_lowest else SMALLEST_TAP)
        if "diode_turns" in self.steps:
            settings["diode_turns"] = self.steps["diode_turns"][-1 if is_lowest else 0]
        return settings

    def tuned(self, steps: Settings, emf: Array, detector: Detector, effort: _Effort = EXACTLY) -> Tuned:
        """With those steps, and the capacitors on the carrier's peak."""
        network = self.network
        peak_emf = math.sqrt(2) * emf
        if LOADING in steps:
            settings = {**steps, **ideal_settings(network, self.held, steps[LOADING], emf, detector)}
        elif network.schema.knobs:
            return self._peaked(steps, emf, detector, effort)
        else:
            settings = dict(steps)
        source = thevenin(network, settings, network.frequency)
        voltage = detector.rf_voltage(peak_emf * np.abs(source.gain), source.impedance, effort.tolerance)
        return Tuned(settings, source, voltage, np.ones(voltage.shape, bool))

    def _peaked(self, steps: Settings, emf: Array, detector: Detector, effort: _Effort) -> Tuned:
        """The diode's conductance depends on its voltage, and that on the tuning, so the two are found in turn."""
        capacitors = Capacitors(self.network, steps)
        peak_emf = math.sqrt(2) * emf
        conductance = loudest_source = detector.loudest_conductance(emf**2 / (16 * self.network.antenna.resistance))
        for zooms in effort.zooms[:-1]:
            source = capacitors.peak(conductance, loudest_source, zooms).source
            open_circuit = peak_emf * np.abs(source.gain)
            conductance = detector.conductance(detector.rf_voltage(open_circuit, source.impedance, 0.1))
            loudest_source = conductance
            if self.has_gang_set_by_ear:
                loudest_source = detector.loudest_conductance(source.available_power(emf))
        knobs, source, is_on_peak = capacitors.peak(conductance, loudest_source, effort.zooms[-1])
        voltage = detector.rf_voltage(peak_emf * np.abs(source.gain), source.impedance, effort.tolerance)
        return Tuned({**steps, **knobs}, source, voltage, is_on_peak)
