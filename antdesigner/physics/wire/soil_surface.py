"""What the soil's surface adds to a moment matrix beyond the images: a Sommerfeld integral over plane waves.

Each triangle is expanded in horizontal wave vectors of length λ. The images already hold the part
that decays slowly with λ, so the rest is smooth and ends early. docs/models.md gives the formula.
"""

import math
from typing import NamedTuple

import numpy as np

from ..caching import cached
from ..constants import EPSILON0, MU0, Array, wavenumber
from ..pacing import checkpoint
from ..soil import Soil
from .mesh import Run, first_unknowns, followers, symmetric

_MOST_DIRECTIONS = 96
_MOST_WAVENUMBERS = 240
# Small enough for the arrays to stay in the processor's cache.
_CHUNK_ELEMENTS = 60_000
# In nepers.
_FADED = 7


_ALONG, _ACROSS, _UPWARD, _CHARGE = range(4)


class _Spectra(NamedTuple):
    """Each triangle's current along the wave, across it and upward, and its slope: (λ, direction, unknown).

    The second half of the directions are the opposites of the first.
    """

    along: Array
    across: Array
    upward: Array
    charge: Array


def surface_matrix(
    air: tuple[Run, ...], buried: tuple[Run, ...], soil: Soil, frequency: float, fineness: float
) -> Array:
    """Over the unknowns of the tree in the air, and then those of the buried one, if there is one."""
    omega, k0, k1 = 2 * np.pi * frequency, wavenumber(frequency), soil.wavenumber(frequency)
    permittivity = soil.complex_permittivity(frequency)
    magnetic, electric = 1j * omega * MU0, 1j * omega * EPSILON0
    path, path_weights = _path(air, buried, k0, k1, fineness)
    directions = _direction_count(air, buried, k0, k1, fineness)
    # Where all is mirrored in the x–z plane, the second quarter turn repeats the first.
    used = directions if any(run.end[1] for run in air) else directions // 2
    angles = np.pi * (np.arange(directions) + 0.5) / directions
    first = first_unknowns(air)[-1]
    size = first + first_unknowns(buried)[-1]
    matrix = np.zeros((size, size), complex)
    step = max(_CHUNK_ELEMENTS // (used * size), 1)
    for start in range(0, len(path), step):
        checkpoint()
        lam, measure = path[start : start + step], path_weights[start : start + step] / (2 * np.pi * used)
        u0, u1 = np.sqrt(lam**2 - k0**2), np.sqrt(lam**2 - k1**2)
        above = _spectra(air, lam, u0, angles, used)
        tm, te = above.along + (1j * lam / u0)[:, None, None] * above.upward, above.across
        # Reversing a wave reverses "along" and "across" too, so currents and charges have opposite signs here.
        image = measure / (electric * (permittivity + 1))
        matrix[:first, :first] -= _paired(above.charge, image / u0)
        if buried:
            below = _spectra(buried, lam, u1, angles, used)
            tm = np.concatenate([tm, below.along - (1j * lam / u1)[:, None, None] * below.upward], -1)
            te = np.concatenate([te, below.across], -1)
            direct = measure * magnetic / (2 * u1)
            matrix[first:, first:] += _paired(below.along, direct) + _paired(below.across, direct)
            matrix[first:, first:] -= _paired(below.charge, image / u1)
        matrix -= _paired(tm, measure / (electric * (1 / u0 + permittivity / u1)))
        matrix -= _paired(te, measure * magnetic / (u0 + u1))
    return symmetric(matrix)


def _paired(spectrum: Array, kernel: Array) -> Array:
    """Σ kernel · (one triangle at a wave vector) · (another at its opposite), over half a turn."""
    half, unknowns = spectrum.shape[1] // 2, spectrum.shape[2]
    forward = (spectrum[:, :half] * kernel[:, None, None]).reshape(-1, unknowns)
    return forward.T @ spectrum[:, half:].reshape(-1, unknowns)


def _width(runs: tuple[Run, ...]) -> float:
    """The furthest that any part lies from the axis."""
    return max((math.hypot(*point[:2]) for run in runs for point in (run.start, run.end)), default=0)


def _clearance(air: tuple[Run, ...]) -> float:
    """The height of the lowest run that is not upright. The images hold all the detail that is finer than a metre."""
    tops = [max(run.start[2], run.end[2]) for run in air]
    return max(
        min((top for top, run in zip(tops, air, strict=True) if run.reach), default=max(tops)), min(max(tops), 1)
    )


def _path(
    air: tuple[Run, ...], buried: tuple[Run, ...], k0: float, k1: complex, fineness: float
) -> tuple[Array, Array]:
    """Points λ and weights λ·dλ, on a path that passes above the branch points k0 and k1.

    The lift is limited by the widest wire, along which a lifted wave grows. The points are evenly spaced
    in log λ, with more wherever the path runs close to a branch point.
    """
    width = _width(air + buried)
    # Charge on the wire just above a short stem couples to it through waves shorter than the stem.
    smallest = min([_clearance(air), *(run.length for run in buried)])
    lift = min(1.2 / max(width, 1e-9), abs(k1))
    branches = np.array([[1.5 * k0], [1.2 * abs(k1)]])
    crowding = 0.25 / np.array([[lift], [lift - k1.imag]])

    def count(t: Array) -> Array:
        return np.log(t) + (crowding * branches * np.arctan(t / branches)).sum(0)

    def density(t: Array) -> Array:
        return 1 / t + (crowding / (1 + (t / branches) ** 2)).sum(0)

    log_t = np.linspace(math.log(k0 / 30), math.log(12 * fineness * max(abs(k1), 1 / smallest)), 64)
    counts = count(np.exp(log_t))
    # Long radials make the integrand ripple well beyond the branch points.
    per_count = 3.2 + min(_width(buried) / 10, 3)
    points = math.ceil(fineness * min(per_count * (counts[-1] - counts[0]), _MOST_WAVENUMBERS))
    wanted, step = np.linspace(counts[0], counts[-1], points, retstep=True)
    t = np.exp(np.interp(wanted, counts, log_t))
    t -= (count(t) - wanted) / density(t)
    bend = np.tanh(0.6 * t / lift)
    lam = t + 1j * lift * bend
    return lam, lam * (1 + 0.6j * (1 - bend**2)) * step / density(t)


def _direction_count(air: tuple[Run, ...], buried: tuple[Run, ...], k0: float, k1: complex, fineness: float) -> int:
    """Directions over half a turn: enough for the longest wire, and such that every radial sees the same set."""
    span, radial = _width(air), _width(buried)
    if span == 0 and radial == 0:
        return 2
    slender = span * min(1 / _clearance(air), 3 * abs(k1))
    needed = min(10 + max(slender, 1.5 * k0 * span, radial * max(1.5 * abs(k1), 0.8)), _MOST_DIRECTIONS) * fineness
    unit = math.lcm(4, *(run.copies for run in air + buried)) // 2
    return unit * math.ceil(needed / unit)


def _spectra(runs: tuple[Run, ...], lam: Array, u: Array, angles: Array, used: int) -> _Spectra:
    """At the first `used` of the angles, which span half a turn, and at their opposites."""
    firsts = first_unknowns(runs)
    spectra = np.zeros((4, len(lam), 2 * used, firsts[-1]), complex)
    # Backward, so that a run's last node adds to what its followers have put there.
    for place, run in reversed(list(enumerate(runs))):
        # Short waves have died away before they reach a run that is far from the surface.
        alive = np.count_nonzero(u.real * min(abs(run.start[2]), abs(run.end[2])) < _FADED)
        if not alive:
            continue
        x, y, z = np.subtract(run.end, run.start) / run.length
        forward = angles[: len(angles) // 2 if run.copies > 1 else used]
        current, slope = _triangles(run, lam[:alive], u[:alive], forward)
        parts, both = {_CHARGE: slope}, np.concatenate([forward, forward + np.pi])
        if run.reach:
            parts[_ALONG] = current * (x * np.cos(both) + y * np.sin(both))[:, None]
            parts[_ACROSS] = current * (y * np.cos(both) - x * np.sin(both))[:, None]
        if z:
            parts[_UPWARD] = current * z
        for which, part in parts.items():
            if run.copies > 1:
                spread = _spread(run.copies, run.lean, -1 if which == _ACROSS else 1, len(angles), used)
                part = (spread @ part.view(float)).view(complex)
            spectra[which, :alive, :, firsts[place] : firsts[place + 1]] = part[..., :-1]
            for follower in followers(runs, place):
                spectra[which, :alive, :, follower] += part[..., -1]
    return _Spectra(*spectra)


def _triangles(run: Run, lam: Array, u: Array, angles: Array) -> tuple[Array, Array]:
    """∫ triangle·wave ds and ∫ slope·wave ds at each node of a run, exactly: sums of samples fail at large λ.

    The wave is e^(jλ(x·cos θ + y·sin θ) − u|z|), at each angle and then at each one's opposite.
    """
    fractions = run.fractions()
    x, y, z = (start + fractions * (end - start) for start, end in zip(run.start, run.end, strict=True))
    lengths = np.diff(fractions) * run.length
    wave, place = np.exp(-u[:, None, None] * np.abs(z)), np.zeros((1, 1))
    # On the axis, all directions are alike.
    if x.any() or y.any():
        place = np.cos(angles)[:, None] * x + np.sin(angles)[:, None] * y
        level = np.exp(1j * lam[:, None, None] * place)
        wave, place = wave * np.concatenate([level, np.reciprocal(level)], 1), np.concatenate([place, -place])

    exponent = 1j * lam[:, None] * (place[:, -1] - place[:, 0]) - u[:, None] * (abs(z[-1]) - abs(z[0]))
    size = np.abs(exponent)
    inverse = (1 / np.where(size > 1e-12, exponent, 1))[..., None] * (run.length / lengths)
    near, far = wave[..., :-1], wave[..., 1:]
    mean = (far - near) * inverse
    rising = (far - mean) * inverse
    if (gentle := size[..., None] * (lengths / run.length) < 1e-3).any():
        mean[gentle], rising[gentle] = (near[gentle] + far[gentle]) / 2, (near[gentle] + 2 * far[gentle]) / 6

    # A segment holds the falling half of one triangle, and the rising half of the next.
    rising *= lengths
    current, slope = np.zeros((2, *wave.shape), complex)
    current[..., :-1], slope[..., :-1] = mean * lengths - rising, -mean
    current[..., 1:] += rising
    slope[..., 1:] += mean
    return current, slope


@cached(megabytes=2)
def _spread(copies: int, lean: float | None, parity: int, directions: int, used: int) -> Array:
    """The matrix that takes one copy's spectrum to the mean over all, each of which sees it turned.

    It takes a quarter turn and its opposite; the rest of the turn is their mirror image, which has this parity.
    """
    forward, opposite = np.split(np.eye(directions), 2)
    whole = np.concatenate([forward, parity * opposite[::-1], opposite, parity * forward[::-1]])
    wanted = np.concatenate([np.arange(used), directions + np.arange(used)])
    weights = np.ones(copies) if lean is None else np.cos(2 * np.pi * np.arange(copies) / copies - lean)
    weights /= copies * np.sqrt(np.mean(weights**2))
    step = 2 * directions // copies
    return np.sum([weight * whole[wanted - copy * step] for copy, weight in enumerate(weights)], 0)
