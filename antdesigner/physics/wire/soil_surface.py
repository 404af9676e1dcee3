"""What the soil's surface adds to a moment matrix beyond the images: a Sommerfeld integral over plane waves.

Each triangle is expanded in horizontal wave vectors of length λ. The images already hold the part
that decays slowly with λ, so the rest is smooth and ends early. docs/models.md gives the formula.
"""

import math

import numpy as np

from ..constants import EPSILON0, MU0, Array, wavenumber
from ..pacing import checkpoint
from ..soil import Soil
from .mesh import Run

_MOST_DIRECTIONS = 96
_MOST_WAVENUMBERS = 240


def surface_matrix(
    air: tuple[Run, ...], buried: tuple[Run, ...], soil: Soil, frequency: float, fineness: float
) -> Array:
    """Over the air chain's nodes and then the buried chain's, each carrying current away from the feed."""
    omega, k0, k1 = 2 * np.pi * frequency, wavenumber(frequency), soil.wavenumber(frequency)
    permittivity = soil.complex_permittivity(frequency)
    lam, measure = _path(air, buried, k0, k1, fineness)
    directions = _direction_count(air, buried, k0, k1, fineness)
    u0, u1 = np.sqrt(lam**2 - k0**2), np.sqrt(lam**2 - k1**2)
    measure = measure / (2 * np.pi * directions)

    air_along, air_across, air_upward, _ = _spectra(air, lam, u0, directions)
    along, across, downward, charge = _spectra(buried, lam, u1, directions)
    checkpoint()
    air_tm = air_along + (1j * lam / u0)[:, None, None] * air_upward
    tm = np.concatenate([air_tm, along - (1j * lam / u1)[:, None, None] * downward], -1)
    te = np.concatenate([air_across, across], -1)

    def pair(spectrum: Array, kernel: Array) -> Array:
        # The wires mirror in the x–z plane, so the wave at θ + π is the one at π − θ.
        nodes = spectrum.shape[-1]
        forward = (spectrum * (kernel * measure)[:, None, None]).reshape(-1, nodes)
        return forward.T @ spectrum[:, ::-1].reshape(-1, nodes)

    # That mirroring reverses the current across the wave, hence the opposite sign of those terms.
    magnetic, electric = 1j * omega * MU0, 1j * omega * EPSILON0
    matrix = pair(te, magnetic / (u0 + u1)) - pair(tm, 1 / (electric * (1 / u0 + permittivity / u1)))
    first = air_along.shape[-1]
    matrix[first:, first:] += (
        pair(along, magnetic / (2 * u1))
        - pair(across, magnetic / (2 * u1))
        - pair(charge, 1 / (electric * (permittivity + 1) * u1))
    )
    return matrix


def _path(
    air: tuple[Run, ...], buried: tuple[Run, ...], k0: float, k1: complex, fineness: float
) -> tuple[Array, Array]:
    """Points λ and weights λ·dλ, on a path that passes above the branch points k0 and k1.

    The lift is limited by the widest wire, along which a lifted wave grows. The points are evenly spaced
    in log λ, with more wherever the path runs close to a branch point.
    """
    width = max(run.reach for run in (*air, *buried))
    smallest = min(air[0].end, buried[-1].length, 4 * buried[0].length)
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
    per_count = 3.2 + min(buried[-1].reach / 10, 3)
    points = math.ceil(fineness * min(per_count * (counts[-1] - counts[0]), _MOST_WAVENUMBERS))
    wanted, step = np.linspace(counts[0], counts[-1], points, retstep=True)
    t = np.exp(np.interp(wanted, counts, log_t))
    t -= (count(t) - wanted) / density(t)
    bend = np.tanh(0.6 * t / lift)
    lam = t + 1j * lift * bend
    return lam, lam * (1 + 0.6j * (1 - bend**2)) * step / density(t)


def _direction_count(air: tuple[Run, ...], buried: tuple[Run, ...], k0: float, k1: complex, fineness: float) -> int:
    """Directions over half a turn: enough for the longest wire, and such that every radial sees the same set."""
    span, radial = air[-1].reach, buried[-1]
    if span == 0 and radial.reach == 0:
        return 1
    slender = span * min(1 / air[0].end, 3 * abs(k1))
    needed = (
        min(10 + max(slender, 1.5 * k0 * span, radial.reach * max(1.5 * abs(k1), 0.8)), _MOST_DIRECTIONS) * fineness
    )
    unit = math.lcm(radial.copies, 4) // 2
    return unit * math.ceil(needed / unit)


def _spectra(runs: tuple[Run, ...], lam: Array, u: Array, directions: int) -> Array:
    """Each triangle's current along the wave, across it and upward, and its slope: (4, λ, direction, node)."""
    nodes = sum(run.segments for run in runs)
    spectra = np.zeros((4, len(lam), directions, nodes + 1), complex)
    angles = np.pi * (np.arange(directions) + 0.5) / directions
    first = 0
    for run in runs:
        checkpoint()
        level, rise = run.reach / run.length, (run.end - run.start) / run.length
        cosine = np.cos(angles) if run.reach else np.zeros(1)
        rate = 1j * level * lam[:, None] * cosine - abs(rise) * u[:, None]
        current, slope = _triangles(run, rate, np.exp(-u * abs(run.start)))
        part = spectra[..., first : first + run.segments + 1]
        if rise:
            part[2] += rise * current
        if run.reach:
            part[0] += _spread(current * (level * cosine)[:, None], run.copies, 1)
            part[1] += _spread(current * (level * np.sin(angles))[:, None], run.copies, -1)
        if runs[0].end < 0:
            part[3] += _spread(slope, run.copies, 1)
        first += run.segments
    return spectra[..., :-1]


def _triangles(run: Run, rate: Array, at_start: Array) -> tuple[Array, Array]:
    """∫ triangle·e^(rate·s) ds and ∫ slope·e^(rate·s) ds for each node, exactly: sums of samples fail at large λ."""
    along = run.fractions() * run.length
    lengths = np.diff(along)
    if run.end == run.start and rate.shape[1] > 1:
        # Along a level wire, the wave from the mirrored direction is the reciprocal, at a fraction of the cost.
        wave = np.exp(rate[:, : rate.shape[1] // 2, None] * along)
        wave = np.concatenate([wave, np.reciprocal(wave[:, ::-1])], 1)
    else:
        wave = np.exp(rate[..., None] * along)
    near, far = wave[..., :-1], wave[..., 1:]
    inverse = (1 / rate)[..., None] * (1 / lengths)
    mean = (far - near) * inverse
    rising = (far - mean) * inverse
    gentle = np.abs(rate)[..., None] * lengths < 1e-3
    np.copyto(mean, (near + far) * 0.5, where=gentle)
    np.copyto(rising, (near + 2 * far) * (1 / 6), where=gentle)
    # One product shares each segment's two integrals out between its nodes.
    shape, falls, rises = (
        (*rate.shape, -1),
        np.eye(run.segments, run.segments + 1),
        np.eye(run.segments, run.segments + 1, 1),
    )
    mean, rising = mean.reshape(-1, run.segments), rising.reshape(-1, run.segments)
    current = mean @ (falls * lengths[:, None]) + rising @ ((rises - falls) * lengths[:, None])
    return current.reshape(shape) * at_start[:, None, None], (mean @ (rises - falls)).reshape(shape) * at_start[
        :, None, None
    ]


def _spread(spectrum: Array, copies: int, parity: int) -> Array:
    """The mean over a run's copies: each sees the first one's spectrum, turned."""
    if copies == 1:
        return spectrum
    count, directions, nodes = spectrum.shape
    whole_turn = np.concatenate([spectrum, parity * spectrum[:, ::-1]], 1)
    period = whole_turn.reshape(count, copies, -1, nodes).mean(1)
    return period[:, np.arange(directions) % period.shape[1]]
