"""Single-layer round coils, as sheets of current. K and E are the complete elliptic integrals of the parameter m."""

import numpy as np
from scipy.special import ellipe, ellipk, ellipkm1

from ..constants import EPSILON0, MU0, Array, Numbers
from ..quadrature import STATIC_RULE, running_integral

_MOST_TURNS = 1000
_KERNEL_POINTS = 400
_CAPACITANCE_BANDS = 12


def sheet_inductance(radius: float, length: Numbers, turns: Numbers) -> Array:
    """Lorenz's formula, exact for a current sheet of any shape: a long coil's µ₀πr²n²/l times Nagaoka's factor.

    With m = 4r²/(4r² + l²), that factor is 4/(3π√(1 − m)) · ((1 − m)/m · (K − E) + E − √m).
    """
    m = 4 * radius**2 / (4 * radius**2 + length**2)
    first_kind, second_kind = ellipk(m), ellipe(m)
    bracket = (1 - m) / m * (first_kind - second_kind) + second_kind - np.sqrt(m)
    nagaoka = 4 / (3 * np.pi * np.sqrt(1 - m)) * bracket
    long_coil = MU0 * np.pi * radius**2 * turns**2 / length
    return long_coil * nagaoka


def close_wound_turns(inductance: float, former_diameter: float, wire_diameter: float) -> int | None:
    """The turns, side by side, that come nearest to an inductance; None if a thousand fall short."""
    turns = np.arange(1, _MOST_TURNS + 1)
    radius = (former_diameter + wire_diameter) / 2
    inductances = sheet_inductance(radius, length=turns * wire_diameter, turns=turns)
    if inductances[-1] >= inductance:
        nearest = np.argmin(np.abs(inductances - inductance))
        return int(turns[nearest])
    return None


def ring_mutual(first_radius: float, second_radius: float, apart: Array) -> Array:
    """Maxwell's formula for two thin coaxial rings, z apart, that do not coincide.

    M = µ₀·D·((1 − m/2)·K − E), with D² = (r₁ + r₂)² + z² and m = 4r₁r₂/D².
    """
    diagonal_squared = (first_radius + second_radius) ** 2 + apart**2
    m = 4 * first_radius * second_radius / diagonal_squared
    return MU0 * np.sqrt(diagonal_squared) * ((1 - m / 2) * ellipk(m) - ellipe(m))


def band_potentials(edges: Array, radius: float) -> Array:
    """The mean of 1/4πR between each two of the bands into which `edges` cut a tube.

    Between two rings z apart, the mean of 1/R is (2/π)·K(m)/D, with D² = z² + 4r² and 1 − m = z²/D².
    """
    # That kernel is logarithmic at z = 0, so its integral is tabulated against ln z: ∫ kernel dz = ∫ kernel·z d(ln z).
    length = edges[-1] - edges[0]
    z = np.geomspace(1e-7, 2 * length / radius, _KERNEL_POINTS) * radius
    diagonal_squared = z**2 + 4 * radius**2
    kernel = 2 / np.pi * ellipkm1(z**2 / diagonal_squared) / np.sqrt(diagonal_squared)
    integral = running_integral(kernel * z, np.log(z))

    # The integral from a point to each edge. Its differences are the integrals over the bands.
    widths = np.diff(edges)
    points = edges[:-1, None] + widths[:, None] * STATIC_RULE.points
    to_edges = edges - points[..., None]
    log_distance = np.log(np.maximum(np.abs(to_edges), z[0]))
    integral_to_edges = np.sign(to_edges) * np.interp(log_distance, np.log(z), integral)
    mean = STATIC_RULE.weights @ np.diff(integral_to_edges) / widths
    return (mean + mean.T) / (8 * np.pi)


def sheet_self_capacitance(radius: float, length: float) -> float:
    """The capacitance of a tube in free space whose potential rises evenly by 1 V from end to end: far below resonance.

    The charges q on its bands solve P·q = ε₀·V, P being their `band_potentials`. The energy then gives C = Σ q·V.
    """
    edges = -length / 2 * np.cos(np.linspace(0, np.pi, _CAPACITANCE_BANDS + 1))
    potential = (edges[1:] + edges[:-1]) / (2 * length)
    charge = EPSILON0 * np.linalg.solve(band_potentials(edges, radius), potential)
    return float(charge @ potential)
