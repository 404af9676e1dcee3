"""Figures that one can measure out or write down."""

import math
from decimal import Decimal

from ...design.inputs.units import FOOT


def round_length(metres: float, feet: float, imperial: bool) -> float:
    """A length that is a round number in the user's units."""
    return float(FOOT * Decimal(feet)) if imperial else metres


def measurable(length: float, unit: float = 0.01) -> float:
    """The length in whole units. It is rounded down, so as never to pass the limit that it came from."""
    whole_units = math.floor(length / unit + 1e-6)
    return round(whole_units * unit, 9)


def tidy(value: float) -> float:
    """The value to four significant figures."""
    return float(f"{value:.4g}")
