"""Thin wires as a tree of straight runs, and the Galerkin integrals of triangular currents on them.

Currents are counted away from the root. There is one unknown per segment, the current at its start; the current at
its end is the sum of those that follow, so junctions and free ends need no rule of their own. An unknown's *triangle*
is the current along the wire when that unknown is 1 A and the others are 0. One run may fan out into copies spread
evenly round the vertical axis (radials, a T's arms), which share its current equally.
"""

import math
from collections.abc import Callable, Sequence
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from ..constants import Array
from ..quadrature import STATIC_RULE, Rule

Point = tuple[float, float, float]
ORIGIN: Point = (0.0, 0.0, 0.0)
# The `parent` of a run that starts at the root of the tree, and of a run that no other run feeds.
ROOT = -1
DETACHED = -2

# For the smooth part of the kernel, which is all that depends on the frequency.
RETARDED_RULE = Rule.gauss(3)
_MIRROR = np.array([1.0, 1.0, -1.0])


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

    @property
    def is_fan(self) -> bool:
        return self.copies > 1

    @property
    def heights(self) -> tuple[float, float]:
        """The heights of its start and its end, which are negative in the soil."""
        return self.start[2], self.end[2]

    @property
    def is_in_xz_plane(self) -> bool:
        return self.start[1] == 0 and self.end[1] == 0

    def fractions(self) -> Array:
        """The nodes, from 0 to 1. Like the charge, they gather at both ends: more at the start, with `crowding`."""
        angles = np.pi / self.segments * np.arange(self.segments + 1)
        return ((1 - np.cos(angles)) / 2) ** self.crowding


def first_unknowns(runs: Sequence[Run]) -> list[int]:
    """The index of each run's first unknown, with one more entry for where the last run's unknowns end."""
    return [0, *accumulate(run.segments for run in runs)]


def unknown_count(runs: Sequence[Run]) -> int:
    return sum(run.segments for run in runs)


def followers(runs: Sequence[Run], parent: int) -> list[int]:
    """The first unknown of each run that starts at the end of run `parent`."""
    return [first for run, first in zip(runs, first_unknowns(runs), strict=False) if run.parent == parent]


def free_root(runs: Sequence[Run]) -> Array:
    """The matrix that gives all the unknowns from all but the first, for a tree whose root takes no current.

    The currents that leave the root then sum to zero, so the first is minus the sum of the others.
    """
    joins = np.eye(unknown_count(runs))
    joins[0, followers(runs, ROOT)] = -1
    return joins[:, 1:]


class Segments(NamedTuple):
    """Straight pieces, with a row for each. `run` is the index of the run that a piece belongs to.

    `falling` and `rising` have a column for each unknown: its current at the piece's start, and at the piece's end.
    """

    starts: Array
    tangents: Array
    lengths: Array
    radii: Array
    falling: Array
    rising: Array
    run: Array

    @property
    def unknown_count(self) -> int:
        return self.falling.shape[1]

    def points(self, rule: Rule) -> Array:
        """The rule's points on all the pieces, by (point, xyz)."""
        along = self.lengths[:, None, None] * rule.points[:, None]
        return (self.starts[:, None] + along * self.tangents[:, None]).reshape(-1, 3)

    def currents(self, rule: Rule) -> Array:
        """I·ds by (point, unknown): each triangle's current, times the length that the point stands for."""
        fractions = rule.points[:, None]
        weights = rule.weights[:, None]
        from_start = self.falling[:, None] * ((1 - fractions) * weights)
        from_end = self.rising[:, None] * (fractions * weights)
        return ((from_start + from_end) * self.lengths[:, None, None]).reshape(-1, self.unknown_count)

    def charges(self, rule: Rule) -> Array:
        """I′·ds by (point, unknown): each triangle's slope, times that length. It is −jω times the charge there."""
        rises = self.rising - self.falling
        return (rises[:, None] * rule.weights[:, None]).reshape(-1, self.unknown_count)


def _every_copy(copies: int) -> Array:
    """Each copy's share of a fan's current."""
    return np.full(copies, 1 / copies)


def _first_copy(copies: int) -> Array:
    """The shares with which the first copy of a fan stands for them all."""
    return np.ones(1)


def _half_the_copies(copies: int) -> Array:
    """Seen from the x–z plane, a copy and its mirror image in that plane are alike: one stands for both."""
    places = np.arange(copies)
    return np.bincount(np.minimum(places, copies - places)) / copies


def _segments(runs: tuple[Run, ...], is_rooted: bool, shares_of: Callable[[int], Array]) -> Segments:
    """The pieces of all the runs. Given a fan's number of copies, `shares_of` returns each copy's share of the current.

    It may return fewer shares than there are copies, and the last copies are then left out.
    """
    firsts = first_unknowns(runs)
    # By (segment, unknown), the current at each segment's start.
    at_starts = np.eye(unknown_count(runs)) if is_rooted else free_root(runs)
    pieces = []
    for index, run in enumerate(runs):
        at_own_starts = at_starts[firsts[index] : firsts[index + 1]]
        at_end = at_starts[followers(runs, index)].sum(0)
        at_nodes = np.vstack([at_own_starts, at_end])
        pieces.append(_segments_of_run(run, index, at_nodes, shares_of(run.copies)))
    columns = zip(*pieces, strict=True)
    return Segments._make(np.concatenate(column) for column in columns)


def _segments_of_run(run: Run, run_index: int, at_nodes: Array, copy_shares: Array) -> Segments:
    """The pieces of one copy after another. `at_nodes` is the whole run's current, by (node, unknown)."""
    count = len(copy_shares) * run.segments
    copy, node = np.divmod(np.arange(count), run.segments)

    # Seen from above, a point is the complex number x + jy, so a product turns each copy about the axis.
    turn = np.exp(2j * np.pi / run.copies * copy)
    x, y, z = np.subtract(run.end, run.start)
    from_above = complex(x, y) * turn
    start_to_end = np.column_stack([from_above.real, from_above.imag, np.full(count, z)])

    shares = copy_shares[copy]
    if run.lean is not None:
        shares = shares * turn.real
    fractions = run.fractions()
    return Segments(
        starts=start_to_end * fractions[node, None] + run.start,
        tangents=start_to_end / run.length,
        lengths=np.diff(fractions)[node] * run.length,
        radii=np.full(count, run.radius),
        falling=at_nodes[node] * shares[:, None],
        rising=at_nodes[node + 1] * shares[:, None],
        run=np.full(count, run_index),
    )


class Integrals(NamedTuple):
    """Matrices over pairs of triangles I, with their slopes I′, their directions t, and G = e^(−jkR)/4πR."""

    current: Array  # ∬ Iᵢ·Iⱼ·(tᵢ·tⱼ)·G, with the same for the image of Iⱼ added.
    charge: Array  # ∬ Iᵢ′·Iⱼ′·G
    image_charge: Array  # The same to the mirror image of Iⱼ′, with the weight 1.


class Mesh:
    """The `Integrals` between the triangles of a tree, and between them and their images in the plane z = 0.

    The image of a vertical current has weight 1 and that of a horizontal one `horizontal_image`. The wire is thin, so
    R² is the square of the distance between two points on its axis, plus that of its radius. G is split as
    1/4πR + (e^(−jkR) − 1)/4πR. The first part is `static`, and is integrated once; only the smooth rest depends on k.

    Arrays over pairs of pieces or of points have a first axis of two: for the source itself, and for its image.
    """

    def __init__(self, runs: tuple[Run, ...], horizontal_image: float, is_rooted: bool = True) -> None:
        self.runs = runs
        self.segments = _segments(runs, is_rooted, _every_copy)
        tested = self.segments
        sources = self.segments
        if any(run.is_fan for run in runs):
            tested = _segments(runs, is_rooted, _first_copy)
        if any(run.copies > 2 for run in runs) and all(run.is_in_xz_plane for run in runs):
            sources = _segments(runs, is_rooted, _half_the_copies)

        # A fan is tested on one copy, which stands for all only against the fan itself. What the rest does to the
        # fan is, by reciprocity, what the fan does to the rest: that counts twice, and the matrix is made symmetric.
        is_fan = np.array([run.is_fan for run in runs], float)
        weights = 1 + is_fan[sources.run] - is_fan[tested.run, None]
        image_tangents = sources.tangents * (horizontal_image, horizontal_image, 1)
        cosines = np.stack([tested.tangents @ sources.tangents.T, tested.tangents @ image_tangents.T])
        aligned = weights * cosines
        self.static = _static_integrals(tested, sources, aligned, weights)

        rule = RETARDED_RULE
        per_piece = len(rule.points)
        self._distance = _distances(tested.points(rule), sources.points(rule), sources.radii.repeat(per_piece))
        self._current_kernel = aligned.repeat(per_piece, 1).repeat(per_piece, 2) / self._distance
        self._charge_kernel = weights.repeat(per_piece, 0).repeat(per_piece, 1) / self._distance
        self._tested_currents = tested.currents(rule).T / (4 * np.pi)
        self._tested_charges = tested.charges(rule).T / (4 * np.pi)
        self._source_currents = sources.currents(rule)
        self._source_charges = sources.charges(rule)
        self.current_overlap, self.charge_overlap = self._overlaps()

    def integrals(self, k: complex) -> Integrals:
        """The integrals at the wavenumber k, which is complex in soil."""
        # The real and imaginary parts of e^(−jkR) − 1 go apart, since all that multiplies them is real.
        if k.imag:
            wave = np.exp(-1j * k * self._distance)
            parts = np.stack([wave.real - 1, wave.imag])
        else:
            parts = np.stack([np.cos(k.real * self._distance) - 1, np.sin(-k.real * self._distance)])
        with_images = (parts * self._current_kernel).sum(1)
        current_real, current_imag = self._tested_currents @ with_images @ self._source_currents
        charge_real, charge_imag = self._tested_charges @ (parts * self._charge_kernel) @ self._source_charges
        charge, image_charge = symmetric(charge_real + 1j * charge_imag)
        return Integrals(
            current=self.static.current + symmetric(current_real + 1j * current_imag),
            charge=self.static.charge + charge,
            image_charge=self.static.image_charge + image_charge,
        )

    def _overlaps(self) -> tuple[Array, Array]:
        """∫ Iᵢ·Iⱼ ds and ∫ Iᵢ′·Iⱼ′ ds over the antenna's own wire, for its loss and its jacket.

        On a piece of length l where I runs from f to r, they are l·(fᵢ(2fⱼ + rⱼ) + rᵢ(fⱼ + 2rⱼ))/6
        and (rᵢ − fᵢ)(rⱼ − fⱼ)/l.
        """
        is_wire = np.array([run.is_wire for run in self.runs])[self.segments.run]
        falling = self.segments.falling[is_wire]
        rising = self.segments.rising[is_wire]
        lengths = self.segments.lengths[is_wire, None]
        current = (falling.T @ (lengths * (2 * falling + rising)) + rising.T @ (lengths * (falling + 2 * rising))) / 6
        rises = rising - falling
        return current, rises.T @ (rises / lengths)


def _distances(here: Array, there: Array, radii: Array) -> Array:
    """R from each point `here` to each point `there`, on a wire of that radius; and then R to their images."""
    x, y, z = here.T[..., None]
    source_x, source_y, source_z = there.T
    level_squared = (x - source_x) ** 2 + (y - source_y) ** 2 + radii**2
    upward = np.stack([z - source_z, z + source_z])
    return np.sqrt(level_squared + upward**2)


def _static_integrals(tested: Segments, sources: Segments, aligned: Array, weights: Array) -> Integrals:
    """The integrals with G = 1/4πR: in closed form along each source, and by quadrature along each tested piece.

    `weights` is the weight of each pair of pieces, and `aligned` is that times the cosine of the angle between them.
    """
    rule = STATIC_RULE
    per_piece = len(rule.points)
    # A point is as far from a source's image as the point's own image is from the source.
    points = tested.points(rule)
    points = np.stack([points, points * _MIRROR])
    x = points[..., 0, None] - sources.starts[:, 0]
    y = points[..., 1, None] - sources.starts[:, 1]
    z = points[..., 2, None] - sources.starts[:, 2]
    along = x * sources.tangents[:, 0] + y * sources.tangents[:, 1] + z * sources.tangents[:, 2]
    across = np.sqrt(np.maximum(x * x + y * y + z * z - along**2, 0) + sources.radii**2)
    flat, ramp = _line_potentials(along, across, sources.lengths)

    aligned = aligned.repeat(per_piece, 1)
    from_falling = ((flat - ramp) * aligned).sum(0) @ sources.falling
    from_rising = (ramp * aligned).sum(0) @ sources.rising
    current = tested.currents(rule).T @ (from_falling + from_rising)

    slopes = (sources.rising - sources.falling) / sources.lengths[:, None]
    charges = tested.charges(rule).T @ (flat * weights.repeat(per_piece, 0)) @ slopes
    charge, image_charge = symmetric(charges) / (4 * np.pi)
    return Integrals(current=symmetric(current) / (4 * np.pi), charge=charge, image_charge=image_charge)


def _line_potentials(along: Array, across: Array, length: Array) -> tuple[Array, Array]:
    """∫ ds/R and ∫ (s/l)·ds/R over a straight line of length l, from a point that is u `along` it and ρ `across` it.

    The first is F = asinh((l − u)/ρ) + asinh(u/ρ). The second is (R_end − R_start + u·F)/l, in which R_end − R_start
    is taken as l·(l − 2u)/(R_end + R_start), so that it does not cancel.
    """
    beyond = length - along
    flat = np.arcsinh(beyond / across) + np.arcsinh(along / across)
    to_both_ends = np.sqrt(beyond**2 + across**2) + np.sqrt(along**2 + across**2)
    ramp = (beyond - along) / to_both_ends + along * flat / length
    return flat, ramp


def symmetric(matrix: Array) -> Array:
    return (matrix + matrix.swapaxes(-1, -2)) / 2
