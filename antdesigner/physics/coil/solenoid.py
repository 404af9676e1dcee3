"""Single-layer round coils, as sheets of current."""

import numpy as np
from scipy.special import ellipe, ellipk, ellipkm1

from ..constants import EPSILON0, MU0, Array, Numbers
from ..quadrature import STATIC_RULE, running_integral


def sheet_inductance(radius: float, length: Numbers, turns: Numbers) -> Array:
    """Lorenz's formula, exact for a current sheet of any shape: a long coil's µ₀πr²n²/l times Nagaoka's factor.

    With m = 4r²/(4r² + l²), that is 4/(3π√(1 − m)) · ((1 − m)/m · (K − E) + E − √m).
    """
    m = 4 * radius**2 / (4 * radius**2 + length**2)
    first_kind, second_kind = ellipk(m), ellipe(m)
    bracket = (1 - m) / m * (first_kind - second_kind) + second_kind - np.sqrt(m)
    nagaoka = 4 / (3 * np.pi * np.sqrt(1 - m)) * bracket
    return MU0 * np.pi * radius**2 * turns**2 / length * nagaoka


def close_wound_turns(inductance: float, former_diameter: float, wire_diameter: float) -> int | None:
    """The turns, side by side, that come nearest to an inductance; None if a thousand fall short."""
    turns = np.arange(1, 1001)
    reached = sheet_inductance((former_diameter + wire_diameter) / 2, turns * wire_diameter, turns)
    return int(turns[np.argmin(np.abs(reached - inductance))]) if reached[-1] >= inductance else None


def ring_mutual(first_radius: float, second_radius: float, apart: Array) -> Array:
    """Maxwell's formula for two thin coaxial rings that do not coincide.

    M = µ₀·D·((1 − m/2)·K − E), with D² = (r₁ + r₂)² + z² and m = 4r₁r₂/D².
    """
    far = (first_radius + second_radius) ** 2 + apart**2
    m = 4 * first_radius * second_radius / far
    return MU0 * np.sqrt(far) * ((1 - m / 2) * ellipk(m) - ellipe(m))


def band_potentials(edges: Array, radius: float) -> Array:
    """The mean of 1/4πR between the bands into which `edges` cut a tube.

    Between two rings z apart, the mean of 1/R is (2/π)·K(m)/D, with D² = z² + 4r² and 1 − m = z²/D².
    """
    widths = np.diff(edges)
    points = edges[:-1, None] + widths[:, None] * STATIC_RULE.points
    # The kernel's integral from a point to each edge, whose differences give each band exactly.
    reach = edges - points[..., None]
    table = np.geomspace(1e-7, 2 * (edges[-1] - edges[0]) / radius, 400) * radius
    far = table**2 + 4 * radius**2
    kernel = 2 / np.pi * ellipkm1(table**2 / far) / np.sqrt(far)
    integral = running_integral(kernel * table, np.log(table))
    log_reach = np.log(np.maximum(np.abs(reach), table[0]))
    to_edges = np.sign(reach) * np.interp(log_reach, np.log(table), integral)
    mean = STATIC_RULE.weights @ np.diff(to_edges) / widths
    return (mean + mean.T) / (8 * np.pi)


def sheet_self_capacitance(radius: float, length: float) -> float:
    """C = Σ qV for a tube in free space whose potential rises evenly by 1 V from end to end: far below resonance."""
    edges = -length / 2 * np.cos(np.linspace(0, np.pi, 13))
    potential = (edges[1:] + edges[:-1]) / (2 * length)
    charge = EPSILON0 * np.linalg.solve(band_potentials(edges, radius), potential)
    return float(charge @ potential)
