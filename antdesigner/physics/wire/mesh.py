"""Thin wires as a chain of straight runs, and the Galerkin integrals of triangular currents on them.

Every antenna and every electrode here is one chain leading away from the feed. A run may fan out into
copies spread evenly round the vertical axis (a T's arms, radials), which share its current equally.
There is one unknown per node: the feed is node 0, and the tip, where the current is zero, has none.
"""

from typing import NamedTuple

import numpy as np

from ..constants import Array
from ..quadrature import STATIC_RULE, Rule

MIRROR = np.array([1.0, 1.0, -1.0])


class Run(NamedTuple):
    """A straight wire from (0, 0, start) to (reach, 0, end)."""

    start: float
    reach: float
    end: float
    radius: float
    segments: int
    copies: int = 1

    @property
    def length(self) -> float:
        return float(np.hypot(self.reach, self.end - self.start))

    def fractions(self) -> Array:
        """Where the nodes are, from 0 to 1. They crowd toward both ends, as the charge does."""
        return (1 - np.cos(np.pi / self.segments * np.arange(self.segments + 1))) / 2


RETARDED_RULE = Rule.gauss(3)


class Segments(NamedTuple):
    """Straight pieces. `falling` and `rising` give each node's share of the current at their two ends."""

    starts: Array
    tangents: Array
    lengths: Array
    radii: Array
    falling: Array
    rising: Array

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


def _segments(runs: tuple[Run, ...], *, all_copies: bool) -> Segments:
    nodes = np.eye(sum(run.segments for run in runs) + 1)[:, :-1]
    pieces, first = [], 0
    for run in runs:
        copies = run.copies if all_copies else 1
        angle = np.repeat(2 * np.pi / copies * np.arange(copies), run.segments)
        index = np.arange(copies * run.segments) % run.segments
        rise = np.full(len(index), run.end - run.start)
        extent = np.column_stack([run.reach * np.cos(angle), run.reach * np.sin(angle), rise])
        fractions = run.fractions()
        pieces.append(
            (
                extent * fractions[index, None] + (0, 0, run.start),
                extent / run.length,
                (fractions[index + 1] - fractions[index]) * run.length,
                np.full(len(index), run.radius),
                nodes[first + index] / copies,
                nodes[first + index + 1] / copies,
            )
        )
        first += run.segments
    return Segments(*(np.concatenate(column) for column in zip(*pieces, strict=True)))


def line_potentials(along: Array, across: Array, length: Array) -> tuple[Array, Array]:
    """∫ds/R over a straight line, and the same weighted by s/length, seen from a point `along` and `across` it."""
    beyond = length - along
    flat = np.arcsinh(beyond / across) + np.arcsinh(along / across)
    ends = np.sqrt(beyond**2 + across**2) + np.sqrt(along**2 + across**2)
    return flat, (beyond - along) / ends + along * flat / length


class Chain:
    """The integrals of e^(−jkR)/4πR between the triangles of a chain, and between them and their images.

    The image of a vertical current has weight 1 and that of a horizontal one `horizontal_image`.
    The 1/R part is integrated once; only the smooth remainder depends on k.
    """

    def __init__(self, runs: tuple[Run, ...], horizontal_image: float) -> None:
        self.runs = runs
        # By symmetry one copy is enough to test on.
        self.tested = tested = _segments(runs, all_copies=False)
        self.sources = sources = _segments(runs, all_copies=True)
        image_tangents = sources.tangents * (horizontal_image, horizontal_image, 1)
        aligned = np.stack([tested.tangents @ sources.tangents.T, tested.tangents @ image_tangents.T])
        self.static_current, self.static_charge = self._static(aligned)

        rule, count = RETARDED_RULE, len(RETARDED_RULE.points)
        here, there = tested.points(rule), sources.points(rule)
        level = (here[:, :1] - there[:, 0]) ** 2 + (here[:, 1:2] - there[:, 1]) ** 2 + sources.radii.repeat(count) ** 2
        self._distance = np.sqrt(level + np.stack([here[:, 2:] - there[:, 2], here[:, 2:] + there[:, 2]]) ** 2)
        self._aligned = aligned.repeat(count, 1).repeat(count, 2)
        self._currents = tested.currents(rule).T / (4 * np.pi), sources.currents(rule)
        self._charges = tested.charges(rule).T / (4 * np.pi), sources.charges(rule)

    def _static(self, aligned: Array) -> tuple[Array, Array]:
        tested, sources, rule = self.tested, self.sources, STATIC_RULE
        points = tested.points(rule)
        points = np.stack([points, points * MIRROR])
        x, y, z = (points[..., axis, None] - sources.starts[:, axis] for axis in range(3))
        along = x * sources.tangents[:, 0] + y * sources.tangents[:, 1] + z * sources.tangents[:, 2]
        across = np.sqrt(np.maximum(x * x + y * y + z * z - along**2, 0) + sources.radii**2)
        flat, ramp = line_potentials(along, across, sources.lengths)
        aligned = aligned.repeat(len(rule.points), 1)
        potential = ((flat - ramp) * aligned).sum(0) @ sources.falling + (ramp * aligned).sum(0) @ sources.rising
        current = tested.currents(rule).T @ potential
        charge = tested.charges(rule).T @ flat @ ((sources.rising - sources.falling) / sources.lengths[:, None])
        return _symmetric(current) / (4 * np.pi), _symmetric(charge) / (4 * np.pi)

    def integrals(self, k: complex, charge_image: complex) -> tuple[Array, Array]:
        """The current and the charge matrix, the latter with an image of weight `charge_image`."""
        retarded = (np.exp(-1j * k * self._distance) - 1) / self._distance
        current = self._currents[0] @ (retarded * self._aligned).sum(0) @ self._currents[1]
        charge = self._charges[0] @ (retarded[0] + charge_image * retarded[1]) @ self._charges[1]
        static_charge = self.static_charge[0] + charge_image * self.static_charge[1]
        return self.static_current + current, static_charge + charge

    def overlap(self) -> Array:
        """∫ of the product of two triangles over all the wire: times ohms per metre, the conductor's share."""
        falling, rising, lengths = self.sources.falling, self.sources.rising, self.sources.lengths[:, None]
        return (falling.T @ (lengths * (2 * falling + rising)) + rising.T @ (lengths * (falling + 2 * rising))) / 6


def _symmetric(matrix: Array) -> Array:
    return (matrix + matrix.swapaxes(-1, -2)) / 2
