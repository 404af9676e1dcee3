"""Thin wires as a tree of straight runs, and the Galerkin integrals of triangular currents on them.

Currents are counted away from the root. There is one unknown per segment, the current at its start; the current at
its end is the sum of those that follow, so junctions and free ends need no rule of their own. One run may fan out
into copies spread evenly round the vertical axis (radials, a T's arms), which share its current equally.
"""

import math
from collections.abc import Callable, Sequence
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from ..constants import Array
from ..quadrature import STATIC_RULE, Rule

MIRROR = np.array([1.0, 1.0, -1.0])


Point = tuple[float, float, float]
ROOT, DETACHED = -1, -2
ORIGIN: Point = (0.0, 0.0, 0.0)


class Run(NamedTuple):
    """A straight conductor that starts at the end of run `parent`. The first of several copies points along x.

    `is_wire` marks the antenna's own wire, with its loss and its jacket; other conductors have neither. Copies with
    a `lean` carry no current in all: each one's goes as the cosine of its angle from that direction.
    """

    start: Point
    end: Point
    radius: float
    parent: int = ROOT
    copies: int = 1
    is_wire: bool = True
    segments: int = 1
    lean: float | None = None
    crowding: float = 1.0

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    @property
    def reach(self) -> float:
        """Its length as seen from above."""
        return math.dist(self.start[:2], self.end[:2])

    def fractions(self) -> Array:
        """The nodes, from 0 to 1. Like the charge, they gather at both ends: more at the start, with `crowding`."""
        return ((1 - np.cos(np.pi / self.segments * np.arange(self.segments + 1))) / 2) ** self.crowding


def first_unknowns(runs: Sequence[Run]) -> list[int]:
    """Where each run's unknowns start, and then their number."""
    return [0, *accumulate(run.segments for run in runs)]


def followers(runs: Sequence[Run], parent: int) -> list[int]:
    """The first unknown of each run that starts at the end of this one."""
    return [first for run, first in zip(runs, first_unknowns(runs), strict=False) if run.parent == parent]


def free_root(runs: Sequence[Run]) -> Array:
    """All the unknowns from all but the first, where no current may enter the root."""
    joins = np.eye(first_unknowns(runs)[-1])
    joins[0, followers(runs, ROOT)] = -1
    return joins[:, 1:]


RETARDED_RULE = Rule.gauss(3)


class Segments(NamedTuple):
    """Straight pieces. `falling` and `rising` give each unknown's share of the current at their two ends."""

    starts: Array
    tangents: Array
    lengths: Array
    radii: Array
    falling: Array
    rising: Array
    run: Array

    def points(self, rule: Rule) -> Array:
        along = self.lengths[:, None, None] * rule.points[:, None]
        return (self.starts[:, None] + along * self.tangents[:, None]).reshape(-1, 3)

    def currents(self, rule: Rule) -> Array:
        """(points, nodes): each triangle's current times the length that a point stands for."""
        x, weights = rule.points[:, None], rule.weights[:, None]
        shapes = self.falling[:, None] * ((1 - x) * weights) + self.rising[:, None] * (x * weights)
        return (shapes * self.lengths[:, None, None]).reshape(-1, self.falling.shape[1])

    def charges(self, rule: Rule) -> Array:
        """(points, nodes): the same for the slope of the current."""
        return ((self.rising - self.falling)[:, None] * rule.weights[:, None]).reshape(-1, self.falling.shape[1])


def _every_copy(copies: int) -> Array:
    return np.full(copies, 1 / copies)


def _first_copy(copies: int) -> Array:
    return np.ones(1)


def _half_the_copies(copies: int) -> Array:
    """Seen from the x–z plane, a copy and its mirror image in that plane are alike: one stands for both."""
    places = np.arange(copies)
    return np.bincount(np.minimum(places, copies - places)) / copies


def _segments(runs: tuple[Run, ...], is_rooted: bool, shares_of: Callable[[int], Array]) -> Segments:
    """`shares_of` a fan's number of copies gives each one's part of the current, and leaves out the last ones."""
    firsts = first_unknowns(runs)
    unknowns = np.eye(firsts[-1]) if is_rooted else free_root(runs)
    pieces = []
    for place, run in enumerate(runs):
        shares = shares_of(run.copies)
        copy, index = np.divmod(np.arange(len(shares) * run.segments), run.segments)
        turn = np.exp(2j * np.pi / run.copies * copy)
        x, y, z = np.subtract(run.end, run.start)
        level = complex(x, y) * turn
        extent = np.column_stack([level.real, level.imag, np.full(len(index), z)])
        nodes = np.vstack([unknowns[firsts[place] : firsts[place + 1]], unknowns[followers(runs, place)].sum(0)])
        fractions, shares = run.fractions(), (shares[copy] * (1 if run.lean is None else turn.real))[:, None]
        pieces.append(
            (
                extent * fractions[index, None] + run.start,
                extent / run.length,
                np.diff(fractions)[index] * run.length,
                np.full(len(index), run.radius),
                nodes[index] * shares,
                nodes[index + 1] * shares,
                np.full(len(index), place),
            )
        )
    return Segments(*(np.concatenate(column) for column in zip(*pieces, strict=True)))


def line_potentials(along: Array, across: Array, length: Array) -> tuple[Array, Array]:
    """∫ds/R over a straight line, and the same weighted by s/length, seen from a point `along` and `across` it."""
    beyond = length - along
    flat = np.arcsinh(beyond / across) + np.arcsinh(along / across)
    ends = np.sqrt(beyond**2 + across**2) + np.sqrt(along**2 + across**2)
    return flat, (beyond - along) / ends + along * flat / length


class Mesh:
    """The integrals of e^(−jkR)/4πR between the triangles of a tree, and between them and their images.

    The image of a vertical current has weight 1 and that of a horizontal one `horizontal_image`.
    The 1/R part is integrated once; only the smooth remainder depends on k.
    """

    def __init__(self, runs: tuple[Run, ...], horizontal_image: float, is_rooted: bool = True) -> None:
        self.runs = runs
        fans = np.array([run.copies > 1 for run in runs], float)
        self.segments = sources = _segments(runs, is_rooted, _every_copy)
        tested = _segments(runs, is_rooted, _first_copy) if fans.any() else sources
        if any(run.copies > 2 for run in runs) and not any(run.end[1] or run.start[1] for run in runs):
            sources = _segments(runs, is_rooted, _half_the_copies)
        # A fan is tested on one copy, which stands for all only against the fan itself. What the rest does to the
        # fan is, by reciprocity, what the fan does to the rest: that counts twice, and the matrix is made symmetric.
        weights = 1 + fans[sources.run] - fans[tested.run, None]
        image_tangents = sources.tangents * (horizontal_image, horizontal_image, 1)
        aligned = weights * np.stack([tested.tangents @ sources.tangents.T, tested.tangents @ image_tangents.T])
        self.static_current, self.static_charge = _static(tested, sources, aligned, weights)

        rule, count = RETARDED_RULE, len(RETARDED_RULE.points)
        here, there = tested.points(rule), sources.points(rule)
        level = (here[:, :1] - there[:, 0]) ** 2 + (here[:, 1:2] - there[:, 1]) ** 2 + sources.radii.repeat(count) ** 2
        self._distance = np.sqrt(level + np.stack([here[:, 2:] - there[:, 2], here[:, 2:] + there[:, 2]]) ** 2)
        self._aligned = aligned.repeat(count, 1).repeat(count, 2) / self._distance
        self._weights = weights.repeat(count, 0).repeat(count, 1) / self._distance
        self._currents = tested.currents(rule).T / (4 * np.pi), sources.currents(rule)
        self._charges = tested.charges(rule).T / (4 * np.pi), sources.charges(rule)
        self.current_overlap, self.charge_overlap = self._overlaps()

    def integrals(self, k: complex) -> tuple[Array, Array]:
        """The current matrix; and the charge matrix, direct and for an image of weight 1."""
        if k.imag:
            wave = np.exp(-1j * k * self._distance)
            parts = np.stack([wave.real - 1, wave.imag])
        else:
            parts = np.stack([np.cos(k.real * self._distance) - 1, np.sin(-k.real * self._distance)])
        # The real and imaginary parts go apart, since the shapes that they are multiplied by are real.
        current = self._currents[0] @ (parts * self._aligned).sum(1) @ self._currents[1]
        charge = self._charges[0] @ (parts * self._weights) @ self._charges[1]
        return (
            self.static_current + symmetric(current[0] + 1j * current[1]),
            self.static_charge + symmetric(charge[0] + 1j * charge[1]),
        )

    def _overlaps(self) -> tuple[Array, Array]:
        """∫ of the product of two triangles over the antenna's wire, and of the product of their slopes."""
        segments = self.segments
        own = np.array([run.is_wire for run in self.runs])[segments.run]
        falling, rising, lengths = segments.falling[own], segments.rising[own], segments.lengths[own, None]
        current = (falling.T @ (lengths * (2 * falling + rising)) + rising.T @ (lengths * (falling + 2 * rising))) / 6
        return current, (rising - falling).T @ ((rising - falling) / lengths)


def _static(tested: Segments, sources: Segments, aligned: Array, weights: Array) -> tuple[Array, Array]:
    """The 1/R part of `Mesh.integrals`."""
    rule = STATIC_RULE
    points = tested.points(rule)
    points = np.stack([points, points * MIRROR])
    x, y, z = (points[..., axis, None] - sources.starts[:, axis] for axis in range(3))
    along = x * sources.tangents[:, 0] + y * sources.tangents[:, 1] + z * sources.tangents[:, 2]
    across = np.sqrt(np.maximum(x * x + y * y + z * z - along**2, 0) + sources.radii**2)
    flat, ramp = line_potentials(along, across, sources.lengths)
    aligned, weights = aligned.repeat(len(rule.points), 1), weights.repeat(len(rule.points), 0)
    potential = ((flat - ramp) * aligned).sum(0) @ sources.falling + (ramp * aligned).sum(0) @ sources.rising
    current = tested.currents(rule).T @ potential
    slopes = (sources.rising - sources.falling) / sources.lengths[:, None]
    charge = tested.charges(rule).T @ (flat * weights) @ slopes
    return symmetric(current) / (4 * np.pi), symmetric(charge) / (4 * np.pi)


def symmetric(matrix: Array) -> Array:
    return (matrix + matrix.swapaxes(-1, -2)) / 2
