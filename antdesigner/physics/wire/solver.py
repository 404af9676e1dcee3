"""A wire antenna as a circuit, from its moment matrix and what the wire is made of."""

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
from .matrices import Layout, air_mesh, feed_unknown, matrices_of
from .mesh import ORIGIN, RETARDED_RULE, Mesh, Run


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


def jacket_elastance(radius: float, thickness: float, permittivity: float, loss_tangent: float) -> complex:
    """What a dielectric sleeve changes in a wire's elastance: (1/ε − 1)·ln(b/a)/2πε₀. It holds while b ≪ λ."""
    lossy = permittivity * (1 - 1j * loss_tangent)
    return (1 / lossy - 1) * math.log1p(thickness / radius) / (2 * math.pi * EPSILON0)


def own_elastance(run: Run) -> float:
    """Of a short upright run, charged evenly, over perfect ground: the mean of 1/4πε₀R along it, less its image's."""
    ratio, height = run.radius / run.length, (run.start[2] + run.end[2]) / 2
    direct = 2 * (math.asinh(1 / ratio) - math.hypot(1, ratio) + ratio) / run.length
    return (direct - 1 / (2 * height)) / (4 * math.pi * EPSILON0)


def wire_circuit(model: WireModel, frequencies: Array, arrival: Arrival | None = None) -> Circuit:
    """The circuit at the feed. Without an arrival, the effective height is that of the upright current alone."""
    # Many stations share a channel, and so a solution.
    distinct, where = np.unique(frequencies, return_inverse=True)
    results, height = np.empty((len(_FIGURES), len(distinct))), np.empty(len(frequencies))
    function = partial(matrices_of, model.layout)
    for index, matrices in sample_in_chunks(function, distinct, _delay(model.layout, float(distinct[-1]))):
        current, *figures = _solve(model, distinct[index], matrices)
        results[:, index] = figures
        mesh, cases = (
            air_mesh(model.layout, distinct[index[0]]),
            np.flatnonzero((index[0] <= where) & (where <= index[-1])),
        )
        for start in range(0, len(cases), _PICKUPS_AT_ONCE):
            some = cases[start : start + _PICKUPS_AT_ONCE]
            height[some] = _pickup(
                mesh, current[where[some] - index[0]], frequencies[some], arrival.part(some) if arrival else None
            )
    return Circuit.of(frequencies, effective_height=height, **dict(zip(_FIGURES, results[:, where], strict=True)))


_FIGURES = ("reactance", "reactance_slope", "ground", "wire", "radiation", "insulation", "surroundings")
_PICKUPS_AT_ONCE = 300


def current_profile(model: WireModel, frequency: float) -> list[tuple[Array, Array]]:
    """For each run, and each copy of one: its nodes, and the size of the current there, the largest being 1."""
    mesh = air_mesh(model.layout, frequency)
    current = _currents(model, np.array([frequency]), matrices_of(model.layout, frequency)[None])[0][0, -1]
    segments, profile, first = mesh.segments, [], 0
    at_starts, at_ends = np.abs(segments.falling @ current), np.abs(segments.rising @ current)
    ends = segments.starts + segments.tangents * segments.lengths[:, None]
    for count in (run.segments for run in mesh.runs for _ in range(run.copies)):
        own, first = slice(first, first + count), first + count
        sizes = np.append(at_starts[own], at_ends[first - 1]) / at_starts.max()
        profile.append((np.vstack([segments.starts[own], ends[first - 1]]), sizes))
    return profile


def _delay(layout: Layout, frequency: float) -> float:
    """The longest time that a wave takes between two parts, by way of the ground or along a buried radial."""
    ends = np.array([run.end for run in layout.runs])
    fans = max(run.copies for run in layout.runs) > 1
    across = 2 * np.abs(ends[:, 0]).max() if fans else math.hypot(*np.ptp(np.vstack([ends, ORIGIN])[:, :2], axis=0))
    distance = math.hypot(across, 2 * ends[:, 2].max())
    if layout.soil and layout.electrode and layout.electrode.depth is not None:
        ringing = min(layout.electrode.length, 2 * layout.soil.skin_depth(frequency))
        distance += 2 * ringing * math.sqrt(layout.soil.permittivity)
    return distance / LIGHT_SPEED


def _elastances(model: WireModel, mesh: Mesh) -> tuple[Array, Array]:
    """The static elastance matrix of all that is outside the wire's jacket, and what that jacket changes."""
    outside, feed = (mesh.static_charge[0] - mesh.static_charge[1]) / EPSILON0, feed_unknown(model.layout, mesh)
    outside[feed, feed] += model.series_elastance
    return outside, model.jacket * mesh.charge_overlap


def _currents(model: WireModel, frequencies: Array, matrices: Array) -> tuple[Array, Array, Array]:
    """The currents for 1 A at the feed and the feed impedances, for each matrix; and the metal's loss in the first."""
    mesh = air_mesh(model.layout, frequencies[0])
    feed, omega = feed_unknown(model.layout, mesh), 2 * np.pi * frequencies
    per_metre = internal_impedance(model.conductor, frequencies)
    added = per_metre[:, None, None] * mesh.current_overlap
    if model.jacket or model.surroundings:
        outside, jacket = _elastances(model, mesh)
        added += (model.surroundings * outside - 1j * jacket) / omega[:, None, None]
    added[:, feed, feed] += model.series_elastance / (1j * omega)
    added[:, 0, 0] += model.ground_resistance
    currents = np.linalg.solve(matrices + added[:, None], np.eye(added.shape[-1])[:, feed, None])[..., 0]
    impedances = 1 / currents[..., feed]
    currents *= impedances[..., None]
    return currents, impedances, per_metre.real * _energy(currents[:, 0], mesh.current_overlap)


def _solve(model: WireModel, frequencies: Array, matrices: Array) -> tuple[Array, ...]:
    """The current for 1 A at the terminals, and then `_FIGURES`."""
    mesh, omega = air_mesh(model.layout, frequencies[0]), 2 * np.pi * frequencies
    currents, impedances, wire = _currents(model, frequencies, matrices)
    current, impedance = currents[:, -1], impedances[:, -1]
    radiation = np.einsum("fi,fij,fj->f", currents[:, 0].conj(), matrices[:, 0].real, currents[:, 0]).real
    outside, jacket = _elastances(model, mesh)
    stored = _energy(current, outside) / omega
    insulation = _energy(current, jacket.imag) / omega if model.jacket else 0 * omega
    losses = np.array([wire, np.maximum(radiation, 1e-12 * wire), insulation, model.surroundings * stored])
    ground = model.ground_resistance * np.abs(current[:, 0]) ** 2
    if model.layout.soil:
        # Near a half wave, soil moves the resonance and may lower the feed resistance: keep the true total.
        total = np.where(impedance.real > 0, impedance.real, losses.sum(0))
        losses *= np.minimum(total / losses.sum(0), 1)
        ground = np.maximum(total - losses.sum(0), 0)

    # Foster's theorem: the slope of the reactance is the energy stored.
    slope = omega * MU0 * _energy(current, mesh.static_current) + stored
    if model.jacket:
        slope += _energy(current, jacket.real) / omega
    stray = omega * model.stray_capacitance
    divider = 1 / (1 + 1j * stray * impedance)
    share, reactance = np.abs(divider) ** 2, (impedance * divider).imag
    slope = np.maximum(share * (slope + stray * np.abs(impedance) ** 2), np.abs(reactance))
    return current * divider[:, None], reactance, slope, ground * share, *(losses * share)


def _pickup(mesh: Mesh, current: Array, frequencies: Array, arrival: Arrival | None) -> Array:
    """By reciprocity: the passing wave's field along the wire, weighted by the current it would send."""
    rule, segments = RETARDED_RULE, mesh.segments
    shapes, tangents = segments.currents(rule), segments.tangents.repeat(len(rule.points), 0)
    if arrival is None:
        return np.abs(current @ (tangents[:, 2] @ shapes))
    checkpoint()
    moments, along = current @ shapes.T, (arrival, frequencies, segments.points(rule), tangents)

    def squared(field: Array) -> Array:
        return np.abs((moments * field).sum(-1)) ** 2

    ground = squared(tangents[:, 2] if np.isnan(arrival.angle).all() else field_along(*along))
    sky = sum(map(squared, sky_fields_along(*along))) if arrival.sky_share.any() else 0
    return np.sqrt((1 - arrival.sky_share) * ground + arrival.sky_share * sky)


def _energy(current: Array, matrix: Array) -> Array:
    return (current.conj() @ matrix * current).sum(-1).real
