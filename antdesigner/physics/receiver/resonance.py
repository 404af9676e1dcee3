"""Closed forms for tuned circuits."""

import numpy as np


def resonant_frequency(inductance: float, capacitance: float) -> float:
    """f = 1/(2π√LC)"""
    return float(1 / (2 * np.pi * np.sqrt(inductance * capacitance)))


def resonant_partner(frequency: float, reactive_part: float) -> float:
    """The capacitance that tunes an inductance, or the inductance that tunes a capacitance: LC = 1/ω²."""
    return float(1 / ((2 * np.pi * frequency) ** 2 * reactive_part))


def largest_strays(capacitor_min: float, capacitor_max: float, low: float, high: float) -> float:
    """The most fixed capacitance C with which a variable capacitor still spans a band; negative if it never does.

    From (C_max + C)/(C_min + C) = (high/low)².
    """
    capacitance_ratio = (high / low) ** 2
    return (capacitor_max - capacitance_ratio * capacitor_min) / (capacitance_ratio - 1)
