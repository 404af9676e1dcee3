"""A winding on a frame: its inductance and self-resonance from its straight sides, and its circuit.

Each turn is a closed polygon. One table of ∬ 1/R over pairs of sides gives both the inductances and the
potential coefficients, and the lowest mode of the two, with the ends open, is the self-resonance.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..circuit import Circuit, coil_circuit
from ..conductor import Conductor, internal_impedance
from ..constants import EPSILON0, MU0, Array
from ..pacing import checkpoint
from ..quadrature import STATIC_RULE
from .proximity import proximity_resistance

_CIRCLE_SIDES = 16
# Trial currents have a node at each of this many corners from either end, and at this many evenly spread ones.
_END_NODES = 24
_SPREAD_NODES = 25
_POWER_STEPS = 8


class Winding(NamedTuple):
    """`sides` is 4, 8, or 0 for a circle. The size is the outer turn's, across the flats, between wire centres."""

    sides: int
    width: float
    height: float
    turns: int
    pitch: float
    spiral: bool
    wire_radius: float

    def sizes(self) -> tuple[Array, Array]:
        """Each turn's width and height."""
        shrinking = 2 * self.pitch if self.spiral else 0.0
        inset = shrinking * np.arange(self.turns)
        return self.width - inset, self.height - inset

    @property
    def _fullness(self) -> float:
        """A turn's area over that of the square round it, N·tan(π/N)/4. Their perimeters have the same ratio."""
        if not self.sides:
            return np.pi / 4
        return float(self.sides * np.tan(np.pi / self.sides)) / 4

    @property
    def turns_area(self) -> float:
        widths, heights = self.sizes()
        return self._fullness * float(widths @ heights)

    @property
    def wire_length(self) -> float:
        return self._fullness * 2 * float(np.sum(self.sizes()))


class Resonator(NamedTuple):
    """A winding's external inductance, and the capacitance across it that gives the winding's first resonance."""

    inductance: float
    self_capacitance: float


class _Sides(NamedTuple):
    """The straight sides of all the turns. A side has the same direction in every turn."""

    starts: Array  # By (turn, side, xyz).
    tangents: Array  # By (side, xyz).
    lengths: Array  # By (turn, side).


@lru_cache(maxsize=64)
def inductance_and_self_capacitance(winding: Winding) -> Resonator:
    """For thin bare wire in free space, on a frame that is much smaller than a wavelength.

    For a current I along the wire, let W = ∬ I·I·(dl·dl′)/R, and let P = ∬ I′·I′/R be the same for its slope.
    Neumann's formula is L = µ₀/4π·W for 1 A throughout. By Rayleigh and Ritz, the first resonance has
    1/ω² = µ₀ε₀·W/P for the trial current that makes W/P greatest, and C = 1/ω²L.
    """
    checkpoint()
    sides = _sides_of(winding)
    turns, sides_per_turn = sides.lengths.shape
    side_count = turns * sides_per_turn

    # By (turn, side, trial). The first current is 1 A throughout, and has no charge. The others are triangles.
    triangles = _triangles(side_count)
    mid_side = (triangles[1:] + triangles[:-1]) / 2
    currents = np.column_stack([np.ones(side_count), mid_side]).reshape(turns, sides_per_turn, -1)
    charges = np.diff(triangles, axis=0).reshape(turns, sides_per_turn, -1) / sides.lengths[..., None]

    # The sides of a regular polygon are all alike, and a rectangle has two kinds. The rest are those, turned.
    kinds = 1 if winding.width == winding.height else 2
    tables = [_side_integrals(winding, sides, side) for side in range(kinds)]
    trials = currents.shape[-1]
    magnetic = np.zeros((trials, trials))
    electric = np.zeros((trials - 1, trials - 1))
    for side in range(sides_per_turn):
        kind = side % kinds
        table = np.roll(tables[kind], side - kind, axis=2)
        aligned = table * (sides.tangents @ sides.tangents[side])
        magnetic += currents[:, side].T @ (aligned.reshape(turns, side_count) @ currents.reshape(side_count, -1))
        electric += charges[:, side].T @ (table.reshape(turns, side_count) @ charges.reshape(side_count, -1))
    inductance = MU0 / (4 * np.pi) * magnetic[0, 0]
    inverse_omega_squared = MU0 * EPSILON0 * _largest_eigenvalue(magnetic[1:, 1:], electric)
    return Resonator(inductance=float(inductance), self_capacitance=float(inverse_omega_squared / inductance))


def _triangles(side_count: int) -> Array:
    """Trial currents that vanish at both ends of the wire, by (corner along the wire, trial).

    They are narrowest near the ends, where the charge is.
    """
    near_start = np.arange(min(_END_NODES, side_count))
    near_end = side_count - near_start
    spread = np.linspace(0, side_count, _SPREAD_NODES).astype(int)
    nodes = np.unique(np.concatenate([near_start, near_end, spread]))
    corners = np.arange(side_count + 1)
    inner_peaks = np.eye(len(nodes))[1:-1]
    return np.column_stack([np.interp(corners, nodes, peak) for peak in inner_peaks])


def _largest_eigenvalue(magnetic: Array, electric: Array) -> float:
    """The greatest λ of magnetic·v = λ·electric·v, by power iteration. The next is far smaller, so a few steps do."""
    step = np.linalg.solve(electric, magnetic)
    mode = np.ones(len(electric))
    for _ in range(_POWER_STEPS):
        mode = step @ mode
    return float(mode @ magnetic @ mode / (mode @ electric @ mode))


def corners_of(winding: Winding) -> Array:
    """The corners of the turns, by (turn, corner, xyz). A circle becomes the polygon of the same area."""
    sides = winding.sides or _CIRCLE_SIDES
    half_angle = np.pi / sides
    # Both are for a width of 1. A polygon that is w across the flats has the area w²·N·tan(π/N)/4.
    across_flats = 1 if winding.sides else np.sqrt(half_angle / np.tan(half_angle))
    to_corner = across_flats / (2 * np.cos(half_angle))
    angles = half_angle * (2 * np.arange(sides) + 1)
    widths, heights = winding.sizes()
    depths = np.arange(winding.turns) * (0.0 if winding.spiral else winding.pitch)
    x = np.outer(widths, to_corner * np.cos(angles))
    y = np.outer(heights, to_corner * np.sin(angles))
    z = np.outer(depths, np.ones(sides))
    return np.stack([x, y, z], -1)


def _sides_of(winding: Winding) -> _Sides:
    corners = corners_of(winding)
    to_next_corner = np.roll(corners, -1, 1) - corners
    lengths = np.linalg.norm(to_next_corner, axis=-1)
    return _Sides(starts=corners, tangents=to_next_corner[0] / lengths[0, :, None], lengths=lengths)


def _side_integrals(winding: Winding, sides: _Sides, side: int) -> Array:
    """∬ 1/R between one side of each turn and every side of every turn, by (turn, other turn, other side).

    From a point that is s along a side of length l and ρ across it, ∫ dl/R = asinh((l − s)/ρ) + asinh(s/ρ). The point
    then runs along its own side by quadrature. ρ is at least the wire's radius.
    """
    # In a box every turn sees the same neighbours, so the first stands for all.
    observers = slice(None) if winding.spiral else slice(1)
    own_starts = sides.starts[observers, side]
    own_lengths = sides.lengths[observers, side]
    table = np.zeros((len(own_lengths), *sides.lengths.shape))
    for fraction, weight in zip(STATIC_RULE.points, STATIC_RULE.weights, strict=True):
        points = own_starts + fraction * own_lengths[:, None] * sides.tangents[side]
        x = points[:, 0, None, None] - sides.starts[..., 0]
        y = points[:, 1, None, None] - sides.starts[..., 1]
        z = points[:, 2, None, None] - sides.starts[..., 2]
        along = x * sides.tangents[:, 0] + y * sides.tangents[:, 1]
        across = np.sqrt(np.maximum(x * x + y * y + z * z - along**2, winding.wire_radius**2))
        over_other_side = np.arcsinh((sides.lengths - along) / across) + np.arcsinh(along / across)
        table += (weight * own_lengths)[:, None, None] * over_other_side
    if winding.spiral:
        return table
    turn = np.arange(winding.turns)
    turns_apart = np.abs(turn[:, None] - turn)
    return table[0, turns_apart]


def loop_circuit(winding: Winding, conductor: Conductor, frequencies: Array) -> Circuit:
    """Z = jωL + (the wire's own impedance + proximity's resistance)·length, for a loop turned for the most signal.

    It holds well below self-resonance, where the current is the same in every turn.
    """
    inductance, self_capacitance = inductance_and_self_capacitance(winding)
    proximity = proximity_resistance(conductor, winding.turns, winding.pitch, frequencies)
    per_metre = internal_impedance(conductor, frequencies) + proximity
    reactance = 2 * np.pi * frequencies * inductance + per_metre.imag * winding.wire_length
    wire = per_metre.real * winding.wire_length
    return coil_circuit(frequencies, winding.turns_area, reactance, wire=wire, self_capacitance=self_capacitance)
