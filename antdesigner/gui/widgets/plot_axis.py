"""Axes whose ticks are round numbers with units."""

import math
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np

from ...design.inputs.numbers import figures, si
from ...design.inputs.units import FREQUENCY, Dimension
from ...physics.constants import Array

_MOST_DECADES = 12
# A logarithmic axis that spans fewer decades than this is ticked like an even one.
_FEW_DECADES = 0.7
# However high its floor, an axis reaches this far below its highest value: in decades, or in units if it is even.
_LEAST_DECADES = 3
_LEAST_SPAN = 10
# The digits that are ticked in each decade, and the smallest gap between them, in decades.
_DIGITS = {(1, 2, 3, 5, 7): 0.146, (1, 2, 5): 0.3, (1, 3): 0.477}


class Scale(NamedTuple):
    """`unit` gives the size of the unit in which ticks near a value should be round. `symbol` is the SI unit's."""

    title: str
    show: Callable[[float], str]
    logarithmic: bool = False
    unit: Callable[[float], float] = lambda value: 1.0
    symbol: str = ""

    @property
    def heading(self) -> str:
        """For a column of SI numbers."""
        return f"{self.title} ({self.symbol})" if self.symbol else self.title

    def place(self, values: Array) -> Array:
        """Where values lie along the axis: their logarithms, or themselves. A value that has no place gets NaN."""
        if not self.logarithmic:
            return values.astype(float)
        return np.log10(values, out=np.full(values.shape, np.nan), where=values > 0)

    def place_of(self, value: float) -> float:
        if not self.logarithmic:
            return float(value)
        return math.log10(value) if value > 0 else math.nan

    def value(self, place: float) -> float:
        return 10**place if self.logarithmic else place


@cache
def si_scale(title: str, symbol: str, logarithmic: bool) -> Scale:
    if symbol == "dB":
        return Scale(title, _decibels_text, symbol=symbol)
    return Scale(title, lambda value: si(value, symbol, trim=True), logarithmic, symbol=symbol)


def _decibels_text(value: float) -> str:
    number = figures(round(value, 1), trim=True)
    return f"{number} dB".replace("-", "−")


@cache
def input_scale(title: str, dimension: Dimension, logarithmic: bool, imperial: bool = False, symbol: str = "") -> Scale:
    """A scale in the units that the user types."""
    digits = 4 if dimension is FREQUENCY else 3

    def show(value: float) -> str:
        return dimension.show(value, imperial, digits)

    def unit(value: float) -> float:
        return dimension.scale(dimension.unit_for(value, imperial))

    return Scale(title, show, logarithmic, unit, symbol)


def frequency_scale(logarithmic: bool = False) -> Scale:
    return input_scale("Frequency", FREQUENCY, logarithmic, symbol="Hz")


class Tick(NamedTuple):
    place: float
    text: str


class Axis(NamedTuple):
    """A scale from one place to another."""

    scale: Scale
    low: float = 0.0
    high: float = 1.0

    @classmethod
    def tight(cls, scale: Scale, values: Array) -> "Axis":
        """From the least value to the greatest."""
        places = _finite(scale.place(values))
        if not len(places):
            return cls(scale)
        low = float(places.min())
        high = float(places.max())
        if math.isclose(low, high):
            margin = abs(low) / 10 if low else 1.0
            return cls(scale, low - margin, high + margin)
        return cls(scale, low, high)

    @classmethod
    def rounded(cls, scale: Scale, values: Array, floor: float | None = None) -> "Axis":
        """It takes in the values down to `floor`, and moves in whole steps, so that it holds still in a drag."""
        places = _finite(scale.place(values))
        if not len(places):
            return cls(scale)
        low = float(places.min())
        high = float(places.max())
        if scale.logarithmic:
            return cls._in_whole_decades(scale, low, high, floor)
        return cls._in_whole_steps(scale, low, high, floor)

    @classmethod
    def _in_whole_decades(cls, scale: Scale, low: float, high: float, floor: float | None) -> "Axis":
        if floor is not None:
            lowest = min(math.log10(floor), high - _LEAST_DECADES)
            low = max(low, lowest)
        top = math.ceil(high + 0.02)
        bottom = max(math.floor(low), top - _MOST_DECADES)
        return cls(scale, bottom, top)

    @classmethod
    def _in_whole_steps(cls, scale: Scale, low: float, high: float, floor: float | None) -> "Axis":
        if floor is not None:
            lowest = min(floor, high - _LEAST_SPAN)
            low = max(low, lowest)
        span = max(high - low, abs(high) / 10, 1e-12)
        step = _power_of_ten_below(span / 2)
        # In steps. It keeps a line off the edge of the box, unless that edge is zero or the floor.
        margin = 0.05
        margin_below = 0 if low in (0, floor) else margin
        bottom = math.floor(low / step - margin_below) * step
        top = math.ceil(high / step + margin) * step
        return cls(scale, bottom, top)

    def holds(self, place: float) -> bool:
        margin = 1e-6 * (self.high - self.low)
        return self.low - margin <= place <= self.high + margin

    def ticks(self, most: float, steps: tuple[int, ...]) -> list[Tick]:
        """`most` is the number of gaps between ticks that there is room for. `steps` are the round numbers up to 10."""
        spans_decades = self.scale.logarithmic and self.high - self.low > _FEW_DECADES
        values = self._by_decades(most) if spans_decades else self._by_steps(most, steps)
        pairs = zip(self.scale.place(values).tolist(), values.tolist(), strict=True)
        return [Tick(place, self.scale.show(value)) for place, value in pairs if self.holds(place)]

    def _by_decades(self, most: float) -> Array:
        first = self.scale.value(self.low)
        last = self.scale.value(self.high)
        unit = self.scale.unit(last)
        span = self.high - self.low
        with_room = [digits for digits, gap in _DIGITS.items() if gap * most >= span]
        digits = max(with_room, key=len, default=(1,))
        stride = math.ceil(span / most)
        first_decade = math.floor(math.log10(first / unit))
        last_decade = math.ceil(math.log10(last / unit))
        decades = [decade for decade in range(first_decade, last_decade + 1) if decade % stride == 0]
        powers_of_ten = 10.0 ** np.array(decades)
        return unit * np.outer(powers_of_ten, digits).ravel()

    def _by_steps(self, most: float, steps: tuple[int, ...]) -> Array:
        first = self.scale.value(self.low)
        last = self.scale.value(self.high)
        unit = self.scale.unit(max(abs(first), abs(last)))
        span = max(last - first, 1e-300)
        least_step = span / unit / most
        decade = _power_of_ten_below(least_step)
        digit = min(digit for digit in steps if digit * decade >= least_step)
        step = unit * decade * digit
        multiples = np.arange(math.floor(first / step), math.ceil(last / step) + 1)
        return step * multiples


def _power_of_ten_below(value: float) -> float:
    """The greatest that is no more than the value."""
    return 10 ** math.floor(math.log10(value))


def _finite(values: Array) -> Array:
    return values[np.isfinite(values)]
