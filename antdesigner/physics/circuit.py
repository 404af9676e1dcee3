"""The equivalent circuit to which every antenna reduces."""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property

import numpy as np

from . import textbook
from .constants import LIGHT_SPEED, Array


@dataclass(frozen=True)
class Circuit:
    """An emf of `effective_height` times the field, in series with a reactance and the resistances.

    Each array has one value per frequency. `reactance_slope` is f·dX/df. A winding, which is its own
    tuning coil, has `is_coil` set; its self-capacitance belongs to the tuning and is not in the reactance.
    `rings` holds its `Rings`, from which its taps are worked out, or None.
    """

    frequency: Array
    effective_height: Array
    reactance: Array
    reactance_slope: Array
    ground: Array
    wire: Array
    radiation: Array
    core: Array
    insulation: Array
    surroundings: Array
    self_capacitance: Array
    is_coil: Array
    rings: Array

    @classmethod
    def of(cls, frequency: Array, **values: Array | float) -> "Circuit":
        """Spread single values over the frequencies; what is not given is zero."""
        zero = np.zeros(len(frequency))
        arrays: dict[str, Array] = {field.name: zero + values.get(field.name, 0.0) for field in fields(cls)}
        arrays["frequency"] = frequency
        arrays["is_coil"] = arrays["is_coil"] > 0
        arrays["rings"] = np.full(len(frequency), None)
        return cls(**arrays)

    def wound_as(self, rings: object) -> "Circuit":
        """The same circuit, with these `Rings` at every frequency."""
        # np.full would spread a tuple's fields over the array.
        at_every_frequency = np.empty(len(self.frequency), object)
        at_every_frequency.fill(rings)
        return replace(self, rings=at_every_frequency)

    @classmethod
    def join(cls, circuits: Sequence["Circuit"]) -> "Circuit":
        """One circuit that has the cases of them all, in order."""

        def joined(name: str) -> Array:
            return np.concatenate([getattr(circuit, name) for circuit in circuits])

        return cls(**{field.name: joined(field.name) for field in fields(cls)})

    def repeated(self, count: int) -> "Circuit":
        """The first case, that many times."""
        return self[np.zeros(count, int)]

    def __getitem__(self, index: slice | Array) -> "Circuit":
        return Circuit(*[getattr(self, name)[index] for name in self.__dataclass_fields__])

    @cached_property
    def resistance(self) -> Array:
        return self.ground + self.wire + self.radiation + self.core + self.insulation + self.surroundings

    @property
    def frame(self) -> Array:
        """The `insulation` loss, under the name that it has for a winding, where it is mostly that of the frame."""
        return self.insulation

    @cached_property
    def inductance(self) -> Array:
        """L of the series L and C that have this reactance and slope.

        With S = 1/C, X = ωL − S/ω and f·dX/df = ωL + S/ω, so the sum of the two is 2ωL.
        """
        return (self.reactance_slope + self.reactance) / (4 * np.pi * self.frequency)

    @cached_property
    def elastance(self) -> Array:
        """S = 1/C of that series pair: the slope less the reactance is 2S/ω."""
        return (self.reactance_slope - self.reactance) * np.pi * self.frequency

    @property
    def series_impedance(self) -> Array:
        """R + jX, without the self-capacitance."""
        return self.resistance + 1j * self.reactance

    @property
    def terminal_impedance(self) -> Array:
        """What an analyser across the terminals reads."""
        return shunted(self.series_impedance, self.self_capacitance, self.frequency)


def shunted(impedance: Array, capacitance: Array | float, frequency: Array) -> Array:
    """An impedance with a capacitor across it: Z/(1 + jωCZ)."""
    return impedance / (1 + 2j * np.pi * frequency * capacitance * impedance)


def coil_circuit(frequency: Array, turns_area: Array | float, reactance: Array, **others: Array | float) -> Circuit:
    """Any small coil, turned for the most signal: pickup and radiation follow from its area summed over the turns."""
    wavelength = LIGHT_SPEED / frequency
    return Circuit.of(
        frequency,
        effective_height=textbook.loop_effective_height(turns_area, wavelength),
        radiation=textbook.loop_radiation_resistance(turns_area, wavelength),
        reactance=reactance,
        reactance_slope=reactance,
        is_coil=True,
        **others,
    )
