"""Wave traps: parallel tuned circuits in series with the antenna."""

from typing import Any, NamedTuple

import numpy as np

from ..constants import Array


class Traps(NamedTuple):
    frequencies: tuple[float, ...] = ()
    inductance: float = 0.0
    q: float = 1.0

    def capacitance(self, tuned_to: float) -> float:
        return 1 / ((2 * np.pi * tuned_to) ** 2 * self.inductance)

    def resistance(self, tuned_to: float) -> float:
        """In series with the coil, for all the trap's loss."""
        return 2 * np.pi * tuned_to * self.inductance / self.q

    def impedance(self, frequency: Array) -> Any:
        omega = 2 * np.pi * frequency
        return sum(
            1 / (1 / (self.resistance(each) + 1j * omega * self.inductance) + 1j * omega * self.capacitance(each))
            for each in self.frequencies
        )

    def stored(self, frequency: Array) -> Any:
        """Twice the energy in their coils, per ampere² in the lead: L/|1 − r² + jr/Q|², with r = f/f₀."""
        ratios = (frequency / each for each in self.frequencies)
        return sum(self.inductance / ((1 - ratio**2) ** 2 + (ratio / self.q) ** 2) for ratio in ratios)
