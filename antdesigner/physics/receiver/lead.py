"""A wire antenna as the set sees it, away from the frequency at which it was solved."""

from typing import Any, NamedTuple

import numpy as np

from ..circuit import Circuit
from ..constants import Array

# k: the poles of a cotangent after its first add this many times r² to it. It is 2·Σ 1/n², from n = 2.
_LATER_POLES = 2 * (np.pi**2 / 6 - 1)
# r: frequencies over that of the half wave, as far as a line's reactance over its slope still rises with them.
_RATIOS = np.linspace(0, 0.62, 125)
# From this r on, a line is trimmed by its tank and not by its series capacitance.
_TANK_LEADS = 0.35
# Past this r, the tank is too near its pole to be trimmed.
_NEAR_THE_POLE = 0.9


class Lead(NamedTuple):
    """R, L and 1/S in series with a parallel tank, which has `tank_elastance` and rings at `half_wave` hertz.

    An elastance S is the reciprocal of a capacitance.
    """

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

        With r the frequency over that of the half wave, the line has X = −Z₀·cot πr. In partial fractions that is
        (S/ω)·(−1 + Σ 2r²/(n² − r²)), with S/ω = Z₀/πr. Keeping the first pole, and only r² of the later ones:

            X = (S/ω)·(−1 + 2r²/(1 − r²) + kr²)
            f·dX/df = (S/ω)·(1 + 2r²(1 + r²)/(1 − r²)² + kr²)

        The ratio of the two gives r, and the slope then gives S. The three terms are the series capacitance, a tank
        of elastance 2S, and an inductance kr²S/ω².
        """
        squares = _RATIOS**2
        reactances = -1 + 2 * squares / (1 - squares) + _LATER_POLES * squares
        slopes = 1 + 2 * squares * (1 + squares) / (1 - squares) ** 2 + _LATER_POLES * squares

        frequency = float(wire.frequency[0])
        slope = float(wire.reactance_slope[0])
        r_squared = float(np.interp(wire.reactance[0] / slope, reactances / slopes, squares))
        if r_squared == 0:
            return cls.near(wire[:1])
        omega = 2 * np.pi * frequency
        elastance = omega * slope / float(np.interp(r_squared, squares, slopes))
        return cls(
            resistance=wire.resistance[0],
            inductance=_LATER_POLES * r_squared * elastance / omega**2,
            elastance=elastance,
            tank_elastance=2 * elastance,
            half_wave=frequency / r_squared**0.5,
        )

    @property
    def tank_inductance(self) -> float:
        """S_tank/ω², at the half wave."""
        return self.tank_elastance / (2 * np.pi * self.half_wave) ** 2

    def reactance(self, frequency: Array) -> Array:
        """ωL − S/ω + ωL_tank/(1 − r²), with r the frequency over that of the half wave."""
        omega = 2 * np.pi * frequency
        series = omega * self.inductance - self.elastance / omega
        if not self.tank_elastance:
            return series
        return series + omega * self.tank_inductance / (1 - (frequency / self.half_wave) ** 2)

    def impedance(self, frequency: Array) -> Array:
        return self.resistance + 1j * self.reactance(frequency)

    def through(self, wire: Circuit) -> "Lead":
        """The line trimmed to have exactly the first case's impedance, by the part that counts most at its frequency.

        To add ΔX, either S falls by ω·ΔX, or the tank's elastance rises by ω·ΔX·(1/r² − 1). Where neither will do,
        the series pair stands in for the line.
        """
        frequency = wire.frequency[0]
        r = frequency / self.half_wave
        if not self.tank_elastance or r > _NEAR_THE_POLE:
            return Lead.near(wire[:1])
        omega = 2 * np.pi * frequency
        missing = wire.reactance[0] - self.reactance(frequency)
        if r < _TANK_LEADS:
            trimmed = self._replace(elastance=self.elastance - omega * missing)
        else:
            added = missing * omega * (1 / r**2 - 1)
            trimmed = self._replace(tank_elastance=self.tank_elastance + added)
        if min(trimmed.elastance, trimmed.tank_elastance) <= 0:
            return Lead.near(wire[:1])
        return trimmed._replace(resistance=wire.resistance[0])
