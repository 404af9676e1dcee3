"""A wire antenna as a circuit, from its moment matrix and what the wire is made of.

The matrix Z of the lossless wire gains a term for each real part. Z·I = V is then solved with a source at the feed, and
I is scaled to 1 A there, so that the power Re(I*·Z_part·I) in any part is also its resistance as seen from the feed.
An *elastance* is the reciprocal of a capacitance.
"""

import math
from functools import partial
from typing import NamedTuple

import numpy as np

from ..circuit import Circuit
from ..conductor import Conductor, internal_impedance
from ..constants import EPSILON0, LIGHT_SPEED, MU0, Array
from ..interpolation import sample_in_chunks
from ..pacing import checkpoint
from ..propagation.arrival import Arrival, field_along, sky_fields_along
from .matrices import PERFECT_GROUND, REAL_GROUND, Layout, air_mesh, feed_unknown, matrices_of
from .mesh import ORIGIN, RETARDED_RULE, Mesh, Run

_PICKUPS_AT_ONCE = 300
# Rounding can make a tiny wire's radiation negative, so it is held to this share of the metal's loss.
_LEAST_RADIATION = 1e-12


class WireModel(NamedTuple):
    """`jacket` is the insulation's complex elastance times a metre, and `surroundings` a loss tangent.

    `ground_resistance` lies at the root, `stray_capacitance` across the feed, and `series_elastance` in it.
    """

    layout: Layout
    conductor: Conductor
    ground_resistance: float = 0.0
    stray_capacitance: float = 0.0
    jacket: complex = 0j
    surroundings: float = 0.0
    series_elastance: float = 0.0


class CurrentAlong(NamedTuple):
    """The nodes of one straight conductor, and the size of the current at each."""

    points: Array
    sizes: Array


class _Solution(NamedTuple):
    """For 1 A at the feed, over each ground that `matrices_of` gives."""

    currents: Array  # By (frequency, ground, unknown).
    impedances: Array  # By (frequency, ground).
    wire_resistance: Array  # The metal's loss over perfect ground, by frequency.


class _Ohms(NamedTuple):
    """The fields of a `Circuit` that do not depend on the arriving wave."""

    reactance: Array
    reactance_slope: Array
    ground: Array
    wire: Array
    radiation: Array
    insulation: Array
    surroundings: Array


def jacket_elastance(radius: float, thickness: float, permittivity: float, loss_tangent: float) -> complex:
    """What a sleeve of radius b changes in the elastance of a wire of radius a: (1/ε − 1)·ln(b/a)/2πε₀, while b ≪ λ."""
    complex_permittivity = permittivity * (1 - 1j * loss_tangent)
    return (1 / complex_permittivity - 1) * math.log1p(thickness / radius) / (2 * math.pi * EPSILON0)


def own_elastance(run: Run) -> float:
    """The elastance of a short upright run, charged evenly, whose middle is h over perfect ground.

    It is the mean of 1/4πε₀R along the run, less that to its image. With x the radius over the length l, the mean of
    1/R is (2/l)·(asinh(1/x) − √(1 + x²) + x). The image counts as a point, 2h away.
    """
    x = run.radius / run.length
    height = sum(run.heights) / 2
    direct = 2 * (math.asinh(1 / x) - math.hypot(1, x) + x) / run.length
    image = 1 / (2 * height)
    return (direct - image) / (4 * math.pi * EPSILON0)


def wire_circuit(model: WireModel, frequencies: Array, arrival: Arrival | None = None) -> Circuit:
    """The circuit at the feed. Without an arrival, the effective height is that of the upright current alone."""
    # Many stations share a channel, and so a solution.
    channels, channel_of = np.unique(frequencies, return_inverse=True)
    ohms = np.empty((len(_Ohms._fields), len(channels)))
    effective_height = np.empty(len(frequencies))
    delay = _delay(model.layout, float(channels[-1]))
    for chunk, matrices in sample_in_chunks(partial(matrices_of, model.layout), channels, delay):
        current, chunk_ohms = _at_terminals(model, channels[chunk], matrices)
        ohms[:, chunk] = chunk_ohms
        # The channels are sorted, so a chunk is all of them from its first to its last.
        first, last = chunk[0], chunk[-1]
        mesh = air_mesh(model.layout, channels[first])
        in_chunk = np.flatnonzero((first <= channel_of) & (channel_of <= last))
        for start in range(0, len(in_chunk), _PICKUPS_AT_ONCE):
            cases = in_chunk[start : start + _PICKUPS_AT_ONCE]
            arriving = arrival.part(cases) if arrival else None
            currents = current[channel_of[cases] - first]
            effective_height[cases] = _effective_height(mesh, currents, frequencies[cases], arriving)
    for_each_case = _Ohms._make(ohms[:, channel_of])
    return Circuit.of(frequencies, effective_height=effective_height, **for_each_case._asdict())


def current_profile(model: WireModel, frequency: float) -> list[CurrentAlong]:
    """The current on each run, and on each copy of a run, scaled so that the largest is 1."""
    mesh = air_mesh(model.layout, frequency)
    solution = _solve(model, np.array([frequency]), matrices_of(model.layout, frequency)[None])
    current = solution.currents[0, REAL_GROUND]
    segments = mesh.segments
    ends = segments.starts + segments.tangents * segments.lengths[:, None]
    at_starts = np.abs(segments.falling @ current)
    at_ends = np.abs(segments.rising @ current)
    profile = []
    first = 0
    for run in mesh.runs:
        for _ in range(run.copies):
            stop = first + run.segments
            points = np.vstack([segments.starts[first:stop], ends[stop - 1]])
            sizes = np.append(at_starts[first:stop], at_ends[stop - 1])
            profile.append(CurrentAlong(points=points, sizes=sizes / at_starts.max()))
            first = stop
    return profile


def _delay(layout: Layout, frequency: float) -> float:
    """The longest time that a wave takes between two parts, by way of the ground or along a buried radial."""
    x, y, z = np.array([ORIGIN, *(run.end for run in layout.runs)]).T
    has_fan = any(run.is_fan for run in layout.runs)
    across = 2 * np.abs(x).max() if has_fan else math.hypot(np.ptp(x), np.ptp(y))
    distance = math.hypot(across, 2 * z.max())
    if layout.soil and layout.electrode and layout.electrode.depth is not None:
        # An echo from a radial's tip comes back slowly, unless the soil has absorbed it.
        echoing_length = min(layout.electrode.length, 2 * layout.soil.skin_depth(frequency))
        distance += 2 * echoing_length * math.sqrt(layout.soil.permittivity)
    return distance / LIGHT_SPEED


def _outside_elastance(model: WireModel, mesh: Mesh) -> Array:
    """The static elastance matrix of all that is outside the wire's jacket: ∬ I′·I′·(1/R − 1/R_image)/4πε₀."""
    elastance = (mesh.static.charge - mesh.static.image_charge) / EPSILON0
    feed = feed_unknown(model.layout, mesh)
    elastance[feed, feed] += model.series_elastance
    return elastance


def _jacket_matrix(model: WireModel, mesh: Mesh) -> Array:
    """What the jacket adds to the elastance matrix. Its imaginary part is the jacket's loss."""
    return model.jacket * mesh.charge_overlap


def _solve(model: WireModel, frequencies: Array, matrices: Array) -> _Solution:
    """Solves the lossless `matrices`, which are by (frequency, ground), with the real parts added.

    The metal adds z·∫ I·I ds, z being its impedance per metre. The jacket adds its elastance over jω. The surroundings
    give the elastance S outside the jacket a loss tangent, and so add S·tan δ/ω.
    """
    mesh = air_mesh(model.layout, frequencies[0])
    feed = feed_unknown(model.layout, mesh)
    omega = 2 * np.pi * frequencies
    per_metre = internal_impedance(model.conductor, frequencies)
    added = per_metre[:, None, None] * mesh.current_overlap
    if model.jacket or model.surroundings:
        surroundings = model.surroundings * _outside_elastance(model, mesh)
        added += (surroundings - 1j * _jacket_matrix(model, mesh)) / omega[:, None, None]
    added[:, feed, feed] += model.series_elastance / (1j * omega)
    added[:, 0, 0] += model.ground_resistance

    one_volt_at_feed = np.eye(added.shape[-1])[:, feed, None]
    currents = np.linalg.solve(matrices + added[:, None], one_volt_at_feed)[..., 0]
    impedances = 1 / currents[..., feed]
    currents *= impedances[..., None]
    wire_resistance = per_metre.real * _quadratic_form(currents[:, PERFECT_GROUND], mesh.current_overlap)
    return _Solution(currents=currents, impedances=impedances, wire_resistance=wire_resistance)


def _at_terminals(model: WireModel, frequencies: Array, matrices: Array) -> tuple[Array, _Ohms]:
    """The wire's current for 1 A into the terminals, and the ohms that are seen there, across the stray capacitance."""
    mesh = air_mesh(model.layout, frequencies[0])
    omega = 2 * np.pi * frequencies
    solution = _solve(model, frequencies, matrices)
    current = solution.currents[:, REAL_GROUND]
    impedance = solution.impedances[:, REAL_GROUND]

    # Over perfect ground, the lossless wire's only resistance is its radiation.
    ideal_current = solution.currents[:, PERFECT_GROUND]
    radiation = np.einsum("fi,fij,fj->f", ideal_current.conj(), matrices[:, PERFECT_GROUND].real, ideal_current).real
    radiation = np.maximum(radiation, _LEAST_RADIATION * solution.wire_resistance)

    # Foster's theorem: the slope of the reactance is the energy stored, ω·dX/dω = ωL + S/ω.
    capacitive = _quadratic_form(current, _outside_elastance(model, mesh)) / omega
    slope = omega * MU0 * _quadratic_form(current, mesh.static.current) + capacitive
    insulation = np.zeros(len(omega))
    if model.jacket:
        jacket = _jacket_matrix(model, mesh)
        slope += _quadratic_form(current, jacket.real) / omega
        insulation = _quadratic_form(current, jacket.imag) / omega

    losses = np.array([solution.wire_resistance, radiation, insulation, model.surroundings * capacitive])
    if model.layout.soil:
        # The ground's loss is whatever the others leave of the total. Near a half wave, soil moves the resonance and
        # may bring the total below their sum: they are then scaled down to it.
        total = np.where(impedance.real > 0, impedance.real, losses.sum(0))
        losses *= np.minimum(total / losses.sum(0), 1)
        ground = np.maximum(total - losses.sum(0), 0)
    else:
        ground = model.ground_resistance * np.abs(current[:, 0]) ** 2

    # Of 1 A into the terminals, 1/(1 + jωC·Z) goes into the wire, and it makes Z/(1 + jωC·Z) volts across the
    # stray capacitance C. The energy in C adds ωC times the square of that voltage to the slope.
    susceptance = omega * model.stray_capacitance
    into_wire = 1 / (1 + 1j * susceptance * impedance)
    power_share = np.abs(into_wire) ** 2
    reactance = (impedance * into_wire).imag
    slope = power_share * (slope + susceptance * np.abs(impedance) ** 2)
    wire, radiation, insulation, surroundings = losses * power_share
    ohms = _Ohms(
        reactance=reactance,
        reactance_slope=np.maximum(slope, np.abs(reactance)),
        ground=ground * power_share,
        wire=wire,
        radiation=radiation,
        insulation=insulation,
        surroundings=surroundings,
    )
    return current * into_wire[:, None], ohms


def _effective_height(mesh: Mesh, current: Array, frequencies: Array, arrival: Arrival | None) -> Array:
    """By reciprocity, h = |∫ I·E ds|: the wave's field along the wire, weighted by the current that 1 A would send.

    The ground wave and the two polarisations of the sky wave add as powers.
    """
    rule = RETARDED_RULE
    triangles = mesh.segments.currents(rule)
    tangents = mesh.segments.tangents.repeat(len(rule.points), 0)
    upward = tangents[:, 2]
    if arrival is None:
        return np.abs(current @ (upward @ triangles))
    checkpoint()
    points = mesh.segments.points(rule)
    moments = current @ triangles.T

    def height_squared(field: Array) -> Array:
        return np.abs((moments * field).sum(-1)) ** 2

    has_no_direction = np.isnan(arrival.angle).all()
    ground_field = upward if has_no_direction else field_along(arrival, frequencies, points, tangents)
    squared = (1 - arrival.sky_share) * height_squared(ground_field)
    if arrival.sky_share.any():
        upright_wave, level_wave = sky_fields_along(arrival, frequencies, points, tangents)
        squared = squared + arrival.sky_share * (height_squared(upright_wave) + height_squared(level_wave))
    return np.sqrt(squared)


def _quadratic_form(current: Array, matrix: Array) -> Array:
    """I*·M·I at each frequency, for a real symmetric M."""
    return (current.conj() @ matrix * current).sum(-1).real
