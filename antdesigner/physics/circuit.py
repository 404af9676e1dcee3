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
        arrays = {field.name: zero + values.get(field.name, 0.0) for field in fields(cls)}
        return cls(
            **{**arrays, "frequency": frequency, "is_coil": arrays["is_coil"] > 0, "rings": np.full(len(zero), None)}
        )

    def wound_as(self, rings: object) -> "Circuit":
        held = np.empty(len(self.frequency), object)
        held.fill(rings)
        return replace(self, rings=held)

    @classmethod
    def join(cls, circuits: Sequence["Circuit"]) -> "Circuit":
        return cls(*(np.concatenate([getattr(each, field.name) for each in circuits]) for field in fields(cls)))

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
        """A winding's insulation is mostly what it is wound on."""
        return self.insulation

    @cached_property
    def inductance(self) -> Array:
        """With `elastance` S, the series pair that has this reactance and slope: X = ωL − S/ω, f·dX/df = ωL + S/ω."""
        return (self.reactance_slope + self.reactance) / (4 * np.pi * self.frequency)

    @cached_property
    def elastance(self) -> Array:
        """The reciprocal of the series capacitance."""
        return (self.reactance_slope - self.reactance) * np.pi * self.frequency

    @property
    def terminal_impedance(self) -> Array:
        """What an analyser across the terminals reads."""
        return shunted(self.resistance + 1j * self.reactance, self.self_capacitance, self.frequency)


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
