"""Inductance and self-resonance of a winding on a frame, from its straight sides.

Each turn is a closed polygon. One table of ∬ 1/R over pairs of sides gives both the inductances and the
potential coefficients, and the lowest mode of the two, with the ends open, is the self-resonance.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..constants import EPSILON0, MU0, Array
from ..pacing import checkpoint
from ..quadrature import STATIC_RULE

_CIRCLE_SIDES = 16
_END_SIDES = 24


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
        inset = 2 * self.pitch * np.arange(self.turns) * self.spiral
        return self.width - inset, self.height - inset

    @property
    def _fullness(self) -> float:
        """Area and perimeter, each over that of the surrounding square."""
        return float(self.sides * np.tan(np.pi / self.sides) if self.sides else np.pi) / 4

    @property
    def turns_area(self) -> float:
        widths, heights = self.sizes()
        return self._fullness * float(widths @ heights)

    @property
    def wire_length(self) -> float:
        return self._fullness * 2 * float(np.sum(self.sizes()))


@lru_cache(maxsize=64)
def inductance_and_self_capacitance(winding: Winding) -> tuple[float, float]:
    """The external inductance, and the capacitance across it that gives the winding's first resonance.

    Neumann's formula is L = µ₀/4π·∬ dl·dl′/R. The resonance is the least ω² = c²·∬ I′I′/R / ∬ I·I/R over trial
    currents I (Rayleigh–Ritz). Both hold for thin bare wire in free space, on a frame much smaller than a wavelength.
    """
    checkpoint()
    corners = corners_of(winding)
    turns, sides = corners.shape[:2]
    edges = np.roll(corners, -1, 1) - corners
    lengths = np.linalg.norm(edges, axis=-1)
    tangents = edges[0] / lengths[0, :, None]

    # Trial currents: uniform, then triangles along the wire, one to a corner near its ends, where the charge is.
    count = turns * sides
    ends = np.arange(min(_END_SIDES, count))
    nodes = np.unique([*ends, *(count - ends), *np.linspace(0, count, 25).astype(int)])
    triangles = np.column_stack([np.interp(np.arange(count + 1), nodes, row) for row in np.eye(len(nodes))[1:-1]])
    currents = np.column_stack([np.ones(count), (triangles[1:] + triangles[:-1]) / 2]).reshape(turns, sides, -1)
    charges = np.diff(triangles, axis=0).reshape(turns, sides, -1) / lengths[..., None]

    distinct = 1 if winding.width == winding.height else 2
    tables = [_side_integrals(winding, corners, tangents, lengths, side) for side in range(distinct)]
    magnetic, electric = np.zeros((len(nodes) - 1,) * 2), np.zeros((len(nodes) - 2,) * 2)
    for side in range(sides):
        table = np.roll(tables[side % distinct], side - side % distinct, axis=2)
        aligned = table * (tangents @ tangents[side])
        magnetic += currents[:, side].T @ (aligned.reshape(turns, count) @ currents.reshape(count, -1))
        electric += charges[:, side].T @ (table.reshape(turns, count) @ charges.reshape(count, -1))
    inductance = MU0 / (4 * np.pi) * magnetic[0, 0]
    inverse_omega_squared = MU0 * EPSILON0 * _largest_eigenvalue(magnetic[1:, 1:], electric)
    return float(inductance), float(inverse_omega_squared / inductance)


def _largest_eigenvalue(magnetic: Array, electric: Array) -> float:
    """By power iteration: the next mode is several times higher, so a few steps settle it."""
    step, mode = np.linalg.solve(electric, magnetic), np.ones(len(electric))
    for _ in range(8):
        mode = step @ mode
    return float(mode @ magnetic @ mode / (mode @ electric @ mode))


def corners_of(winding: Winding) -> Array:
    """(turn, corner, xyz). A circle becomes the polygon of the same area."""
    sides = winding.sides or _CIRCLE_SIDES
    half = np.pi / sides
    across_flats = 1 if winding.sides else np.sqrt(half / np.tan(half))
    reach = across_flats / (2 * np.cos(half))
    angles = half * (2 * np.arange(sides) + 1)
    widths, heights = winding.sizes()
    depth = np.outer(np.arange(winding.turns) * winding.pitch * (not winding.spiral), np.ones(sides))
    return np.stack([np.outer(widths, reach * np.cos(angles)), np.outer(heights, reach * np.sin(angles)), depth], -1)


def _side_integrals(winding: Winding, corners: Array, tangents: Array, lengths: Array, side: int) -> Array:
    """∬ 1/R between one side of each turn and every side of every turn: (turn, turn, side)."""
    # In a box every turn sees the same neighbours, so the first stands for all.
    observers = slice(None) if winding.spiral else slice(1)
    table = np.zeros((len(corners[observers]), *lengths.shape))
    for fraction, weight in zip(*STATIC_RULE, strict=True):
        own_length = lengths[observers, side]
        points = corners[observers, side] + fraction * own_length[:, None] * tangents[side]
        x, y, z = (points[:, axis, None, None] - corners[..., axis] for axis in range(3))
        along = x * tangents[:, 0] + y * tangents[:, 1]
        across = np.sqrt(np.maximum(x * x + y * y + z * z - along**2, winding.wire_radius**2))
        along_the_side = np.arcsinh((lengths - along) / across) + np.arcsinh(along / across)
        table += (weight * own_length)[:, None, None] * along_the_side
    if winding.spiral:
        return table
    index = np.arange(winding.turns)
    return table[0, np.abs(index[:, None] - index)]
