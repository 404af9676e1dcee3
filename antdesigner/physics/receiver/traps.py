"""Wave traps: parallel tuned circuits in series with the antenna."""

from typing import Any, NamedTuple

import numpy as np

from ..constants import Array


class Traps(NamedTuple):
    """One trap for each of the `frequencies`. All have the same inductance L and the same Q."""

    frequencies: tuple[float, ...] = ()
    inductance: float = 0.0
    q: float = 1.0

    def capacitance(self, tuned_to: float) -> float:
        """C = 1/ω₀²L, for the trap on that frequency."""
        return 1 / ((2 * np.pi * tuned_to) ** 2 * self.inductance)

    def resistance(self, tuned_to: float) -> float:
        """R = ω₀L/Q, which lies in series with the coil and stands for all of that trap's loss."""
        return 2 * np.pi * tuned_to * self.inductance / self.q

    def impedance(self, frequency: Array) -> Any:
        """The impedance of them all in series. Each has 1/(1/(R + jωL) + jωC)."""
        omega = 2 * np.pi * frequency
        impedances = []
        for tuned_to in self.frequencies:
            through_the_coil = 1 / (self.resistance(tuned_to) + 1j * omega * self.inductance)
            through_the_capacitor = 1j * omega * self.capacitance(tuned_to)
            impedances.append(1 / (through_the_coil + through_the_capacitor))
        return sum(impedances)

    def stored(self, frequency: Array) -> Any:
        """Twice the energy in their coils, per ampere² in the lead. Each has L/|1 − r² + jr/Q|², with r = f/f₀."""
        ratios = [frequency / tuned_to for tuned_to in self.frequencies]
        return sum(self.inductance / ((1 - r**2) ** 2 + (r / self.q) ** 2) for r in ratios)
