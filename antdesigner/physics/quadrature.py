"""Rules for integrating."""

from typing import NamedTuple

import numpy as np

from .constants import Array


class Rule(NamedTuple):
    """The integral of a function from 0 to 1 is taken as Σ weight·function(point)."""

    points: Array
    weights: Array

    @classmethod
    def gauss(cls, count: int) -> "Rule":
        """Gauss and Legendre's rule."""
        points, weights = np.polynomial.legendre.leggauss(count)
        return cls((points + 1) / 2, weights / 2)

    def crowded(self) -> "Rule":
        """The rule with its points moved toward the ends, where the potential of a neighbouring segment is logarithmic.

        The substitution is x²(3 − 2x), whose derivative is 6x(1 − x).
        """
        x = self.points
        return Rule(x * x * (3 - 2 * x), self.weights * 6 * x * (1 - x))


STATIC_RULE = Rule.gauss(6).crowded()


def running_integral(values: Array, places: Array) -> Array:
    """∫ from the first place to each, by the trapezoid rule."""
    trapezoids = (values[1:] + values[:-1]) / 2 * np.diff(places)
    return np.concatenate([[0], np.cumsum(trapezoids)])
