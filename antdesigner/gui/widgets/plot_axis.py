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
        """Places are evenly spaced along the axis. A value that has none gets NaN."""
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
    return f"{figures(round(value, 1), trim=True)} dB".replace("-", "−")


@cache
def input_scale(title: str, dimension: Dimension, logarithmic: bool, imperial: bool = False, symbol: str = "") -> Scale:
    count = 4 if dimension is FREQUENCY else 3

    def unit(value: float) -> float:
        return dimension.scale(dimension.unit_for(value, imperial))

    return Scale(title, lambda value: dimension.show(value, imperial, count), logarithmic, unit, symbol)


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
            margin = abs(low) / 10 or 1.0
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
            if floor is not None:
                low = max(low, min(math.log10(floor), high - 3))
            top = math.ceil(high + 0.02)
            return cls(scale, max(math.floor(low), top - _MOST_DECADES), top)
        if floor is not None:
            low = max(low, min(floor, high - 10))
        span = max(high - low, abs(high) / 10, 1e-12)
        step = 10 ** math.floor(math.log10(span / 2))
        margin = 0.05 if low and low != floor else 0
        return cls(scale, math.floor(low / step - margin) * step, math.ceil(high / step + 0.05) * step)

    def holds(self, place: float) -> bool:
        margin = 1e-6 * (self.high - self.low)
        return self.low - margin <= place <= self.high + margin

    def ticks(self, most: float, steps: tuple[int, ...]) -> list[Tick]:
        """`most` is the number of gaps between ticks that there is room for. `steps` are the round numbers up to 10."""
        spans_decades = self.scale.logarithmic and self.high - self.low > 0.7
        values = self._by_decades(most) if spans_decades else self._by_steps(most, steps)
        pairs = zip(self.scale.place(values).tolist(), values.tolist(), strict=True)
        return [Tick(place, self.scale.show(value)) for place, value in pairs if self.holds(place)]

    def _by_decades(self, most: float) -> Array:
        first = self.scale.value(self.low)
        last = self.scale.value(self.high)
        unit = self.scale.unit(last)
        span = self.high - self.low
        digits = next((digits for digits, gap in _DIGITS.items() if gap * most >= span), (1,))
        stride = math.ceil(span / most)
        decades = range(math.floor(math.log10(first / unit)), math.ceil(math.log10(last / unit)) + 1)
        ticked = [decade for decade in decades if decade % stride == 0]
        return unit * np.outer(10.0 ** np.array(ticked), digits).ravel()

    def _by_steps(self, most: float, steps: tuple[int, ...]) -> Array:
        first = self.scale.value(self.low)
        last = self.scale.value(self.high)
        unit = self.scale.unit(max(abs(first), abs(last)))
        least = max(last - first, 1e-300) / unit / most
        decade = 10 ** math.floor(math.log10(least))
        step = unit * decade * next(digit for digit in steps if digit * decade >= least)
        return step * np.arange(math.floor(first / step), math.ceil(last / step) + 1)


def _finite(values: Array) -> Array:
    return values[np.isfinite(values)]
