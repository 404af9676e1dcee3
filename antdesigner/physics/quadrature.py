"""Rules for integrating."""

from typing import NamedTuple

import numpy as np

from .constants import Array


class Rule(NamedTuple):
    """Quadrature on 0..1."""

    points: Array
    weights: Array

    @classmethod
    def gauss(cls, count: int) -> "Rule":
        points, weights = np.polynomial.legendre.leggauss(count)
        return cls((points + 1) / 2, weights / 2)

    def crowded(self) -> "Rule":
        """Moved toward the ends, where the potential of a neighbouring segment is logarithmic."""
        x = self.points
        return Rule(x * x * (3 - 2 * x), self.weights * 6 * x * (1 - x))


STATIC_RULE = Rule.gauss(6).crowded()


def running_integral(values: Array, places: Array) -> Array:
    """∫ from the first place to each, by the trapezoid rule."""
    return np.concatenate([[0], np.cumsum((values[1:] + values[:-1]) / 2 * np.diff(places))])
