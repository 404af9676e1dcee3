"""Physical constants, and the array types that the formulas share."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Numbers = float | Array

LIGHT_SPEED = 299_792_458.0
MU0 = 4e-7 * np.pi
EPSILON0 = 1 / (MU0 * LIGHT_SPEED**2)
FREE_SPACE_IMPEDANCE = MU0 * LIGHT_SPEED


def wavenumber(frequency: Numbers) -> Any:
    """k = 2πf/c, in free space."""
    return 2 * np.pi * frequency / LIGHT_SPEED


def decibels(power_ratio: Numbers) -> Any:
    """10·log10, floored so that no power at all is still a finite number."""
    return 10 * np.log10(np.maximum(power_ratio, 1e-100))
