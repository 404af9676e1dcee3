"""Axes whose ticks are round numbers with units."""

import math
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np
import pyqtgraph as pg

from ...design.inputs.numbers import figures, si
from ...design.inputs.units import FREQUENCY, Dimension
from ...physics.constants import Array
from ..theme import Colours


class Scale(NamedTuple):
    """`unit` gives the size of the unit in which ticks near a value should be round."""

    title: str
    show: Callable[[float], str]
    logarithmic: bool = False
    unit: Callable[[float], float] = lambda value: 1.0

    def place(self, values: Array) -> Array:
        if not self.logarithmic:
            return values.astype(float)
        return np.log10(values, out=np.full(values.shape, np.nan), where=values > 0)

    def value(self, place: float) -> float:
        return 10**place if self.logarithmic else place


@cache
def si_scale(title: str, unit: str, logarithmic: bool) -> Scale:
    if unit == "dB":
        return Scale(title, lambda value: f"{figures(round(value, 1), trim=True)} dB".replace("-", "−"))
    return Scale(title, lambda value: si(value, unit, trim=True), logarithmic)


@cache
def input_scale(title: str, dimension: Dimension, logarithmic: bool, imperial: bool = False) -> Scale:
    def unit(value: float) -> float:
        return dimension.scale(dimension.unit_for(value, imperial))

    return Scale(
        title, lambda value: dimension.show(value, imperial, 4 if dimension is FREQUENCY else 3), logarithmic, unit
    )


class Axis(pg.AxisItem):
    def __init__(self, side: str) -> None:
        self.kind = Scale("", str)
        super().__init__(side)
        self.setGrid(255)
        self.setStyle(
            maxTickLevel=0,
            tickAlpha=255,
            hideOverlappingLabels=12 if side == "bottom" else False,
            textFillLimits=[(0, 1.0)],
        )
        if side == "left":
            self.setWidth(62)

    def use(self, kind: Scale) -> None:
        if kind != self.kind:
            self.kind, self.picture = kind, None
            self.update()

    def colour(self, colours: Colours) -> None:
        self.setPen(colours.faint(0.4))
        self.setTickPen(colours.faint(0.13))
        self.setTextPen(colours.faint(0.8))

    def tickValues(self, low: float, high: float, size: float) -> list[tuple[float, list[float]]]:
        room = max(size / (64 if self.orientation == "bottom" else 24), 3)
        kind = self.kind
        first, last = kind.value(low), kind.value(high)
        unit = kind.unit(max(abs(first), abs(last)))
        if kind.logarithmic and high - low > 0.7:
            options = ((1, 2, 3, 5, 7), 0.146), ((1, 2, 5), 0.3), ((1, 3), 0.477), ((1,), 0)
            digits = next(digits for digits, gap in options if gap * room >= high - low or not gap)
            stride = math.ceil((high - low) / room)
            decades = range(math.floor(math.log10(first / unit)), math.ceil(math.log10(last / unit)) + 1)
            values = np.array(
                [digit * 10.0**decade * unit for decade in decades if decade % stride == 0 for digit in digits]
            )
        else:
            least = max(last - first, 1e-300) / unit / room
            step = unit * next(
                each for digit in (1, 2, 5, 10) if (each := digit * 10 ** math.floor(math.log10(least))) >= least
            )
            values = step * np.arange(math.floor(first / step), math.ceil(last / step) + 1)
        margin = (high - low) * 1e-6
        return [(1, [place for place in kind.place(values).tolist() if low - margin <= place <= high + margin])]

    def tickStrings(self, places: list[float], scale: float, spacing: float) -> list[str]:
        return [self.kind.show(self.kind.value(place)) for place in places]
