"""Soil as a lossy dielectric."""

from typing import Any, NamedTuple

import numpy as np

from .constants import EPSILON0, Numbers, wavenumber


class Soil(NamedTuple):
    conductivity: float
    permittivity: float

    def complex_permittivity(self, frequency: Numbers) -> Any:
        """ε − jσ/ωε₀, for fields that go as e^(jωt)."""
        return self.permittivity - 1j * self.conductivity / (2 * np.pi * frequency * EPSILON0)

    def wavenumber(self, frequency: Numbers) -> Any:
        """k₁ = k₀·√ε, with ε the complex permittivity."""
        return wavenumber(frequency) * np.sqrt(self.complex_permittivity(frequency))

    def skin_depth(self, frequency: Numbers) -> Any:
        """−1/Im k₁: the depth at which a wave has fallen to 1/e, in a good or a poor conductor."""
        return -1 / self.wavenumber(frequency).imag

    def wave_tilt(self, frequency: Numbers) -> Any:
        """A ground wave's forward electric field over its vertical one: √(ε − 1)/ε, at grazing incidence.

        It is also the normalised surface impedance.
        """
        permittivity = self.complex_permittivity(frequency)
        return np.sqrt(permittivity - 1) / permittivity
