"""What lies between the antenna and the diode: a network, and what may be changed in it from station to station."""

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
# In ln V. A pass that is not the last needs the diode's voltage only to estimate its conductance.
_EARLY_TOLERANCE = 0.1


class Tuned(NamedTuple):
    """Every setting, the source that the diode then sees, and the peak voltage on the diode."""

    settings: dict[str, Array]
    source: Thevenin
    rf_voltage: Array
    is_on_peak: Array


class _Effort(NamedTuple):
    """How hard the capacitors are peaked, which is done in several passes."""

    # How many times a gang is zoomed in on: in each early pass, and in the last.
    early_zooms: tuple[int, ...]
    last_zooms: int
    # In ln V: how exactly the diode's voltage is found at the end.
    tolerance: float


ROUGHLY = _Effort(early_zooms=(0,), last_zooms=2, tolerance=3e-3)
EXACTLY = _Effort(early_zooms=(0, 0), last_zooms=6, tolerance=1e-8)


class FrontEnd(NamedTuple):
    """`steps` has the values, in rising order, of each setting that is not a capacitor: taps, a slider, the gap.

    A setting that is built once has one value.
    """

    network: Network
    steps: Mapping[str, Array]
    held: Held = Held()

    def part(self, index: Array) -> "FrontEnd":
        """The front end for those cases alone."""
        return self._replace(network=self.network.part(index))

    @property
    def has_choice_of_steps(self) -> bool:
        return any(len(values) > 1 for values in self.steps.values())

    @property
    def can_be_loosened(self) -> bool:
        """Whether a listener can trade loudness for sharper tuning. A slider only tunes, so it gives no such choice."""
        return bool(self.network.schema.knobs) and self.has_choice_of_steps

    @property
    def has_gang_set_by_ear(self) -> bool:
        """Whether a gang is set for the loudest audio, as it is in a set with a clip or a gap to move.

        In any other set it goes on the carrier's peak.
        """
        if not self.network.schema.has_separate_coils:
            return False
        return self.can_be_loosened or bool(self.network.rings("coil").taps)

    def for_the_loudest(self) -> "FrontEnd":
        """The front end without the steps that can only be quieter: all but an ideal tap's fullest loading."""
        if LOADING not in self.steps:
            return self
        return self._replace(steps={LOADING: self.steps[LOADING][-1:]})

    def loosest_steps(self) -> dict[str, Array]:
        """For each case, the lowest taps and the widest gap."""
        case_count = len(self.network.frequency)
        steps = {}
        for name, values in self.steps.items():
            loosest = values[-1] if name == "gap" else values[0]
            steps[name] = np.full(case_count, loosest)
        return steps

    def end_of_the_dial(self, *, is_lowest: bool) -> dict[str, float]:
        """The knobs and the diode's tap at which it tunes lowest, or highest.

        A higher tap puts more of the diode's capacitance across the tank, and so tunes lower.
        """
        network = self.network
        capacitance = network.capacitor_max if is_lowest else network.capacitor_min
        settings = dict.fromkeys(network.schema.knobs, capacitance)
        if "coupling" in settings and self.held.coupling:
            settings["coupling"] = self.held.coupling
        if IDEAL_TAP in network.schema.settings:
            free_tap = 1.0 if is_lowest else SMALLEST_TAP
            settings[IDEAL_TAP] = self.held.tap or free_tap
        if "diode_turns" in self.steps:
            diode_turns = self.steps["diode_turns"]
            settings["diode_turns"] = diode_turns[-1] if is_lowest else diode_turns[0]
        return settings

    def tuned(self, steps: Settings, emf: Array, detector: Detector, effort: _Effort = EXACTLY) -> Tuned:
        """The set with those steps, and with its capacitors on the carrier's peak."""
        network = self.network
        settings = dict(steps)
        if LOADING in steps:
            settings |= ideal_settings(network, self.held, steps[LOADING], emf, detector)
        elif network.schema.knobs:
            return self._peaked(steps, emf, detector, effort)
        source = thevenin(network, settings, network.frequency)
        voltage = detector.rf_voltage(source.peak_open_circuit(emf), source.impedance, effort.tolerance)
        return Tuned(settings, source, voltage, is_on_peak=np.ones(voltage.shape, bool))

    def _peaked(self, steps: Settings, emf: Array, detector: Detector, effort: _Effort) -> Tuned:
        """The diode's conductance depends on its voltage, and that on the tuning, so the two are found in turn."""
        capacitors = Capacitors(self.network, steps)
        # The first guess is that a quarter of the antenna's emf²/4R reaches the diode.
        guessed_power = emf**2 / (16 * self.network.antenna.resistance)
        conductance = detector.loudest_conductance(guessed_power)
        gang_conductance = conductance
        for zooms in effort.early_zooms:
            source = capacitors.peak(conductance, gang_conductance, zooms).source
            voltage = detector.rf_voltage(source.peak_open_circuit(emf), source.impedance, _EARLY_TOLERANCE)
            conductance = detector.conductance(voltage)
            if self.has_gang_set_by_ear:
                gang_conductance = detector.loudest_conductance(source.available_power(emf))
            else:
                gang_conductance = conductance
        peak = capacitors.peak(conductance, gang_conductance, effort.last_zooms)
        source = peak.source
        voltage = detector.rf_voltage(source.peak_open_circuit(emf), source.impedance, effort.tolerance)
        return Tuned({**steps, **peak.knobs}, source, voltage, peak.is_on_peak)
