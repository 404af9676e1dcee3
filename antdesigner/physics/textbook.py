"""The closed forms of J. Bauer, "Receiving Antennas For The AM Bands – Loop vs. Vertical Wire" (2013).

Numbers in brackets are the paper's equations. The paper works in peak values; these functions take rms.
"""

import numpy as np

from .constants import FREE_SPACE_IMPEDANCE, MU0, Numbers


def skin_depth(frequency: Numbers, resistivity: float, permeability: float = 1.0) -> Numbers:
    """(7): δ = √(2ρ/ωµ)."""
    return np.sqrt(resistivity / (np.pi * frequency * MU0 * permeability))


def skin_resistance(length: Numbers, diameter: Numbers, depth: Numbers, resistivity: float) -> Numbers:
    """(8): R = Lρ/(πDδ), for a skin depth much less than the diameter."""
    return length * resistivity / (np.pi * diameter * depth)


def matched_power(emf: Numbers, resistance: Numbers) -> Numbers:
    """(3, 14): Û²/8R, which is emf²/4R in rms."""
    return emf**2 / (4 * resistance)


def vertical_effective_height(height: Numbers) -> Numbers:
    """(1): h/2, for a wire much shorter than a quarter wave."""
    return height / 2


def vertical_radiation_resistance(height: Numbers, wavelength: Numbers) -> Numbers:
    """(5): R = (π/3)·Z₀·(h/λ)²."""
    return np.pi / 3 * FREE_SPACE_IMPEDANCE * (height / wavelength) ** 2


def vertical_wire_resistance(physical_resistance: Numbers) -> Numbers:
    """(9): the current falls linearly to the tip, so a third of the resistance counts."""
    return physical_resistance / 3


def vertical_reactance(height: Numbers, diameter: Numbers, wavelength: Numbers) -> Numbers:
    """Not in the paper: a thin whip's static capacitance, 2πε₀h / (ln(h/r) − 1), as a reactance."""
    return -FREE_SPACE_IMPEDANCE * wavelength * (np.log(2 * height / diameter) - 1) / (4 * np.pi**2 * height)


def vertical_lossless_limit(field: Numbers, wavelength: Numbers) -> Numbers:
    """(6): 3λ²Ê²/(32πZ₀), which is 3λ²E²/(16πZ₀) in rms."""
    return 3 * (wavelength * field) ** 2 / (16 * np.pi * FREE_SPACE_IMPEDANCE)


def rod_resistance(length: Numbers, diameter: Numbers, soil_resistivity: Numbers) -> Numbers:
    """(10): R = ρ/(2πl)·ln(3l/d)."""
    return soil_resistivity / (2 * np.pi * length) * np.log(3 * length / diameter)


def loop_effective_height(turns_area: Numbers, wavelength: Numbers) -> Numbers:
    """(12): 2πA/λ. A is `turns_area`, the area summed over the turns: s²n for the paper's square."""
    return 2 * np.pi * turns_area / wavelength


def loop_radiation_resistance(turns_area: Numbers, wavelength: Numbers) -> Numbers:
    """(15): R = (8/3)·π³·Z₀·A²/λ⁴, with A the area summed over the turns."""
    return 8 / 3 * np.pi**3 * FREE_SPACE_IMPEDANCE * turns_area**2 / wavelength**4


def loop_lossless_limit(field: Numbers, wavelength: Numbers) -> Numbers:
    """(16): 3λ²Ê²/(16πZ₀), which is twice the vertical's."""
    return 2 * vertical_lossless_limit(field, wavelength)


def pickup_ratio(height: Numbers, turns_area: Numbers, wavelength: Numbers) -> Numbers:
    """(13): the wire's emf over the loop's, hλ/4πA."""
    return height * wavelength / (4 * np.pi * turns_area)
