"""A wire antenna as the set sees it, away from the frequency at which it was solved."""

from typing import Any, NamedTuple

import numpy as np

from ..circuit import Circuit
from ..constants import Array

# The poles of a cotangent after its first add this many times r² to it: 2·Σ 1/n² from n = 2.
_LATER_POLES = 2 * (np.pi**2 / 6 - 1)
# Frequencies over that of the half wave, as far as a line's reactance over its slope still rises with them.
_SHARES = np.linspace(0, 0.62, 125)


class Lead(NamedTuple):
    """R, L and 1/S in series with a parallel tank, which has `tank_elastance` and rings at `half_wave` hertz."""

    resistance: Any
    inductance: Any
    elastance: Any
    tank_elastance: float = 0.0
    half_wave: float = np.inf

    @classmethod
    def near(cls, wire: Circuit) -> "Lead":
        """For each case, the series pair that has its reactance and slope. It holds for some tens of per cent."""
        return cls(wire.resistance, wire.inductance, wire.elastance)

    @classmethod
    def as_a_line(cls, wire: Circuit) -> "Lead":
        """The open line that has the first case's reactance and slope. That case must be well under a half wave.

        With r the frequency over that of the half wave, the partial fractions of −Z₀·cot πr give
        X = (S/ω)·(−1 + 2r²/(1 − r²) + kr²), and so f·dX/df = (S/ω)·(1 + 2r²(1 + r²)/(1 − r²)² + kr²).
        """
        squares = _SHARES**2
        reactances = -1 + 2 * squares / (1 - squares) + _LATER_POLES * squares
        slopes = 1 + 2 * squares * (1 + squares) / (1 - squares) ** 2 + _LATER_POLES * squares
        frequency = float(wire.frequency[0])
        slope = float(wire.reactance_slope[0])
        square = float(np.interp(wire.reactance[0] / slope, reactances / slopes, squares))
        if square == 0:
            return cls.near(wire[:1])
        omega = 2 * np.pi * frequency
        elastance = omega * slope / float(np.interp(square, squares, slopes))
        inductance = _LATER_POLES * square * elastance / omega**2
        return cls(wire.resistance[0], inductance, elastance, 2 * elastance, frequency / square**0.5)

    @property
    def tank_inductance(self) -> float:
        return self.tank_elastance / (2 * np.pi * self.half_wave) ** 2

    def reactance(self, frequency: Array) -> Array:
        omega = 2 * np.pi * frequency
        series = omega * self.inductance - self.elastance / omega
        if not self.tank_elastance:
            return series
        return series + omega * self.tank_inductance / (1 - (frequency / self.half_wave) ** 2)

    def impedance(self, frequency: Array) -> Array:
        return self.resistance + 1j * self.reactance(frequency)

    def through(self, wire: Circuit) -> "Lead":
        """Trimmed to have exactly the first case's impedance, by the part that counts most at its frequency."""
        frequency = wire.frequency[0]
        share = frequency / self.half_wave
        omega = 2 * np.pi * frequency
        missing = wire.reactance[0] - self.reactance(frequency)
        if share < 0.35:
            trimmed = self._replace(elastance=self.elastance - omega * missing)
        else:
            added = missing * omega * (1 / share**2 - 1)
            trimmed = self._replace(tank_elastance=self.tank_elastance + added)
        if not self.tank_elastance or share > 0.9 or min(trimmed.elastance, trimmed.tank_elastance) <= 0:
            return Lead.near(wire[:1])
        return trimmed._replace(resistance=wire.resistance[0])
