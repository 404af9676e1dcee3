"""What the soil's surface adds to a moment matrix beyond the images: a Sommerfeld integral over plane waves.

Each triangle is expanded in horizontal wave vectors of length λ, which is `lam` in the code. With ε the soil's complex
permittivity, and k₀ and k₁ the wavenumbers in air and soil, such a wave dies away from the surface as e^(−u|z|), where
uᵢ = √(λ² − kᵢ²). Two triangles are coupled by

    −1/2π ∫ λ dλ ⟨ TM·TM′/(jωε₀·(1/u₀ + ε/u₁)) + TE·TE′·jωµ₀/(u₀ + u₁)
                   − (U·U′ + V·V′)·jωµ₀/2u₁ + (P·P′/u₀ + Q·Q′/u₁)/(jωε₀·(ε + 1)) ⟩

⟨ ⟩ is the mean over direction, and a prime marks the other triangle at the opposite wave vector. Each capital is an
integral along the wire, weighted by the wave. TE takes the current across the wave. TM takes the current along it,
plus jλ/u times the upward current in the air, and minus that in the soil. U and V take the buried current along and
across the wave. P and Q take the current's slope, in the air and in the soil.

The first line is the field of the two half-spaces. The second takes away what the images already hold, which is the
part that decays slowly with λ, so the rest is smooth and ends early.
"""

import math
from typing import NamedTuple

import numpy as np

from ..caching import cached
from ..constants import EPSILON0, MU0, Array, wavenumber
from ..pacing import checkpoint
from ..soil import Soil
from .mesh import Run, first_unknowns, followers, symmetric, unknown_count

_MOST_DIRECTIONS = 96
_MOST_WAVENUMBERS = 240
# Small enough for the arrays to stay in the processor's cache.
_CHUNK_ELEMENTS = 60_000
# A wave that has fallen by this many nepers is left out.
_FADED = 7
# Where a wave's exponent changes by less than this along a segment, the wave is taken as straight there.
_GENTLE = 1e-3
# The slope at which the path of integration leaves the real axis.
_PATH_SLOPE = 0.6


class _Spectra(NamedTuple):
    """Each triangle's current along the wave, across it and upward, and its slope, by (λ, direction, unknown).

    The second half of the directions are the opposites of the first.
    """

    along: Array
    across: Array
    upward: Array
    charge: Array


def surface_matrix(
    air: tuple[Run, ...], buried: tuple[Run, ...], soil: Soil, frequency: float, fineness: float
) -> Array:
    """The integral above, over the unknowns of the tree in the air, and then those of the buried tree, if any."""
    omega = 2 * np.pi * frequency
    k0 = wavenumber(frequency)
    k1 = soil.wavenumber(frequency)
    permittivity = soil.complex_permittivity(frequency)
    j_omega_mu = 1j * omega * MU0
    j_omega_epsilon = 1j * omega * EPSILON0

    path, path_weights = _path(air, buried, k0, k1, fineness)
    directions = _direction_count(air, buried, k0, k1, fineness)
    angles = np.pi * (np.arange(directions) + 0.5) / directions
    # Where all is mirrored in the x–z plane, the second quarter turn repeats the first.
    is_mirrored = all(run.is_in_xz_plane for run in air)
    used = directions // 2 if is_mirrored else directions

    first_buried = unknown_count(air)
    size = first_buried + unknown_count(buried)
    matrix = np.zeros((size, size), complex)
    in_air = matrix[:first_buried, :first_buried]
    in_soil = matrix[first_buried:, first_buried:]
    step = max(_CHUNK_ELEMENTS // (used * size), 1)
    for start in range(0, len(path), step):
        checkpoint()
        lam = path[start : start + step]
        # λ·dλ/2π, for each of the directions in the mean.
        measure = path_weights[start : start + step] / (2 * np.pi * used)
        u0 = np.sqrt(lam**2 - k0**2)
        u1 = np.sqrt(lam**2 - k1**2)

        above = _spectra(air, lam, u0, angles, used)
        tm = above.along + (1j * lam / u0)[:, None, None] * above.upward
        te = above.across
        # Reversing a wave reverses "along" and "across" too, so currents and charges have opposite signs here.
        charge_kernel = measure / (j_omega_epsilon * (permittivity + 1))
        in_air -= _paired(above.charge, charge_kernel / u0)
        if buried:
            below = _spectra(buried, lam, u1, angles, used)
            buried_tm = below.along - (1j * lam / u1)[:, None, None] * below.upward
            tm = np.concatenate([tm, buried_tm], -1)
            te = np.concatenate([te, below.across], -1)
            current_kernel = measure * j_omega_mu / (2 * u1)
            in_soil += _paired(below.along, current_kernel) + _paired(below.across, current_kernel)
            in_soil -= _paired(below.charge, charge_kernel / u1)
        matrix -= _paired(tm, measure / (j_omega_epsilon * (1 / u0 + permittivity / u1)))
        matrix -= _paired(te, measure * j_omega_mu / (u0 + u1))
    return symmetric(matrix)


def _paired(spectrum: Array, kernel: Array) -> Array:
    """Σ kernel · (one triangle at a wave vector) · (another at its opposite), over half a turn."""
    _, directions, unknowns = spectrum.shape
    half = directions // 2
    forward = (spectrum[:, :half] * kernel[:, None, None]).reshape(-1, unknowns)
    opposite = spectrum[:, half:].reshape(-1, unknowns)
    return forward.T @ opposite


def _width(runs: tuple[Run, ...]) -> float:
    """The furthest that any part lies from the vertical axis."""
    points = [point for run in runs for point in (run.start, run.end)]
    return max((math.hypot(x, y) for x, y, _ in points), default=0)


def _clearance(air: tuple[Run, ...]) -> float:
    """The height of the lowest run that is not upright. The images hold all the detail that is finer than a metre."""
    highest = max(max(run.heights) for run in air)
    lowest = min((max(run.heights) for run in air if run.reach), default=highest)
    finest_detail = min(highest, 1)
    return max(lowest, finest_detail)


def _path(
    air: tuple[Run, ...], buried: tuple[Run, ...], k0: float, k1: complex, fineness: float
) -> tuple[Array, Array]:
    """Points λ and weights λ·dλ, on a path that passes above the branch points k₀ and k₁.

    The path is λ = t + j·lift·tanh(slope·t/lift) for real t. The lift is limited by the widest wire, along which a
    lifted wave grows. The points are evenly spaced in n(t) = ln t + Σ c·b·atan(t/b), and so in ln t, with more of
    them up to each branch point b. Its crowding c is greater, the closer the path runs to it.
    """
    lift = min(1.2 / max(_width(air + buried), 1e-9), abs(k1))
    branches = np.array([[1.5 * k0], [1.2 * abs(k1)]])
    path_above_branches = np.array([[lift], [lift - k1.imag]])
    crowding = 0.25 / path_above_branches

    def n(t: Array) -> Array:
        return np.log(t) + (crowding * branches * np.arctan(t / branches)).sum(0)

    def dn_dt(t: Array) -> Array:
        return 1 / t + (crowding / (1 + (t / branches) ** 2)).sum(0)

    # Charge on the wire just above a short stem couples to it through waves shorter than the stem.
    smallest_size = min([_clearance(air), *(run.length for run in buried)])
    first_t = k0 / 30
    last_t = 12 * fineness * max(abs(k1), 1 / smallest_size)
    table_log_t = np.linspace(math.log(first_t), math.log(last_t), 64)
    table_n = n(np.exp(table_log_t))
    first_n, last_n = table_n[0], table_n[-1]

    # Long radials make the integrand ripple well beyond the branch points.
    points_per_n = 3.2 + min(_width(buried) / 10, 3)
    count = math.ceil(fineness * min(points_per_n * (last_n - first_n), _MOST_WAVENUMBERS))
    wanted_n, dn = np.linspace(first_n, last_n, count, retstep=True)
    # t is read from the table, and polished by one step of Newton's method.
    t = np.exp(np.interp(wanted_n, table_n, table_log_t))
    t -= (n(t) - wanted_n) / dn_dt(t)

    bend = np.tanh(_PATH_SLOPE * t / lift)
    lam = t + 1j * lift * bend
    dlam_dt = 1 + 1j * _PATH_SLOPE * (1 - bend**2)
    return lam, lam * dlam_dt * dn / dn_dt(t)


def _direction_count(air: tuple[Run, ...], buried: tuple[Run, ...], k0: float, k1: complex, fineness: float) -> int:
    """Directions over half a turn: enough for the longest wire, and such that every radial sees the same set."""
    span = _width(air)
    radial = _width(buried)
    if span == 0 and radial == 0:
        return 2
    # Each is a width times the largest λ that matters to it: the radians through which the wave turns along it.
    near_field = span * min(1 / _clearance(air), 3 * abs(k1))
    far_field = 1.5 * k0 * span
    in_soil = radial * max(1.5 * abs(k1), 0.8)
    needed = min(10 + max(near_field, far_field, in_soil), _MOST_DIRECTIONS) * fineness
    # A whole turn must divide evenly into quarters, and among the copies of each fan.
    unit = math.lcm(4, *(run.copies for run in air + buried)) // 2
    return unit * math.ceil(needed / unit)


def _spectra(runs: tuple[Run, ...], lam: Array, u: Array, angles: Array, used: int) -> _Spectra:
    """The spectra of a tree at the first `used` of the angles, which span half a turn, and at their opposites."""
    firsts = first_unknowns(runs)
    spectra = _Spectra._make(np.zeros((len(_Spectra._fields), len(lam), 2 * used, firsts[-1]), complex))

    def put(spectrum: Array, at_nodes: Array, index: int, parity: int = 1) -> None:
        """Enters one copy's integrals for run `index`. Its last node belongs to the runs that follow."""
        run = runs[index]
        if run.is_fan:
            spread = _spread(run.copies, run.lean, parity, len(angles), used)
            # The matrix is real, so complex numbers go through it as pairs of floats.
            at_nodes = (spread @ at_nodes.view(float)).view(complex)
        alive = len(at_nodes)
        spectrum[:alive, :, firsts[index] : firsts[index + 1]] = at_nodes[..., :-1]
        for follower in followers(runs, index):
            spectrum[:alive, :, follower] += at_nodes[..., -1]

    # Backward, so that a run's last node adds to what its followers have put there.
    for index, run in reversed(list(enumerate(runs))):
        # Short waves have died away before they reach a run that is far from the surface.
        from_surface = min(abs(height) for height in run.heights)
        alive = np.count_nonzero(u.real * from_surface < _FADED)
        if not alive:
            continue
        # A fan needs only a quarter turn, from which `_spread` makes the rest.
        forward = angles[: len(angles) // 2] if run.is_fan else angles[:used]
        current, slope = _triangles(run, lam[:alive], u[:alive], forward)
        put(spectra.charge, slope, index)
        x, y, z = np.subtract(run.end, run.start) / run.length
        if run.reach:
            both_ways = np.concatenate([forward, forward + np.pi])
            cosine, sine = np.cos(both_ways), np.sin(both_ways)
            put(spectra.along, current * (x * cosine + y * sine)[:, None], index)
            put(spectra.across, current * (y * cosine - x * sine)[:, None], index, parity=-1)
        if z:
            put(spectra.upward, current * z, index)
    return spectra


def _triangles(run: Run, lam: Array, u: Array, angles: Array) -> tuple[Array, Array]:
    """∫ I·w ds and ∫ I′·w ds for the triangle at each node of a run, exactly: sums of samples fail at large λ.

    The wave is w = e^(jλ(x·cos θ + y·sin θ) − u|z|), at each angle θ and then at each one's opposite. Along a segment,
    with s from 0 to 1, it is w₀·e^(gs). So its mean is (w₁ − w₀)/g, and the mean of s·w is (w₁ − that mean)/g.
    """
    fractions = run.fractions()
    lengths = np.diff(fractions) * run.length
    start = np.array(run.start)[:, None]
    end = np.array(run.end)[:, None]
    x, y, z = start + fractions * (end - start)

    # By (λ, direction, node). On the vertical axis, one direction stands for all.
    wave = np.exp(-u[:, None, None] * np.abs(z))
    along_wave = np.zeros((1, 1))
    if x.any() or y.any():
        along_wave = np.cos(angles)[:, None] * x + np.sin(angles)[:, None] * y
        phase = np.exp(1j * lam[:, None, None] * along_wave)
        wave = wave * np.concatenate([phase, np.reciprocal(phase)], 1)
        along_wave = np.concatenate([along_wave, -along_wave])

    # g for the whole run, of which each segment has its share.
    advance = along_wave[:, -1] - along_wave[:, 0]
    away_from_surface = abs(z[-1]) - abs(z[0])
    run_g = 1j * lam[:, None] * advance - u[:, None] * away_from_surface
    run_g_size = np.abs(run_g)
    nonzero_g = np.where(run_g_size > 1e-12, run_g, 1)
    inverse_g = (1 / nonzero_g)[..., None] * (run.length / lengths)
    w0, w1 = wave[..., :-1], wave[..., 1:]
    mean = (w1 - w0) * inverse_g
    rising = (w1 - mean) * inverse_g
    # Those differences are lost in rounding where g is small.
    gentle = run_g_size[..., None] * (lengths / run.length) < _GENTLE
    if gentle.any():
        mean[gentle] = (w0[gentle] + w1[gentle]) / 2
        rising[gentle] = (w0[gentle] + 2 * w1[gentle]) / 6

    # A segment holds the falling half of one triangle, and the rising half of the next.
    rising *= lengths
    current, slope = np.zeros((2, *wave.shape), complex)
    current[..., :-1] = mean * lengths - rising
    current[..., 1:] += rising
    slope[..., :-1] = -mean
    slope[..., 1:] += mean
    return current, slope


@cached(megabytes=2)
def _spread(copies: int, lean: float | None, parity: int, directions: int, used: int) -> Array:
    """The matrix that takes one copy's spectrum to the mean over all the copies, each of which sees it turned.

    It takes a quarter turn and its opposite; the rest of the turn is their mirror image, which has this parity.
    """
    forward, opposite = np.split(np.eye(directions), 2)
    whole_turn = np.concatenate([forward, parity * opposite[::-1], opposite, parity * forward[::-1]])
    wanted = np.concatenate([np.arange(used), directions + np.arange(used)])
    weights = np.ones(copies) if lean is None else np.cos(2 * np.pi * np.arange(copies) / copies - lean)
    weights /= copies * np.sqrt(np.mean(weights**2))
    between_copies = 2 * directions // copies
    return np.sum([weight * whole_turn[wanted - copy * between_copies] for copy, weight in enumerate(weights)], 0)
