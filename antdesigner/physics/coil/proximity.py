"""Proximity loss: the eddy currents that the neighbouring turns of a winding cause in each other.

The turns are a flat row of parallel wires of radius a, each with the same current I. That field is two-dimensional, so
it holds while the row is much narrower than the turns are wide. Round a tube, the rings' true field is used as well.

Solid wire is solved by multipoles, as follows. Round each wire, the vector potential in units of µ₀I/2π is

    Σₘ Aₘ·((r/a)ᵐ + ρₘ·(a/r)ᵐ)·cos mφ,    m = 1, 2, …

with φ measured from the line of the row. Aₘ is what all the other wires apply, and ρₘ·Aₘ is what this wire's eddy
currents send back, ρₘ being its `multipole_response`. Take another wire at a signed distance d, and let x = a/d.

    Its bare current applies  A⁰ₘ = (−x)ᵐ/m,                         from the series of −ln(1 + z);
    its order n applies       Tₘₙ = (−1)ᵐ·C(m + n − 1, m)·xᵐ⁺ⁿ,      from the series of (1 + z)⁻ⁿ.

Summed over the wires, A = A⁰ + T·ρ·A, which is linear in A. A field along the row has sin mφ in place of cos mφ, and
the opposite sign of T.
"""

import math
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np
from scipy.special import comb

from .. import interpolation
from ..caching import cached
from ..conductor import Conductor, multipole_response, transverse_loss
from ..constants import MU0, Array
from ..pacing import checkpoint
from .rings import Rings, ring_fields

# The parities of the two families of multipoles, cos mφ and sin mφ.
_COSINES = 1
_SINES = -1
_MOST_ORDERS = 9
_MOST_RINGS = 160
# Round a tube, a coil of this many turns is solved with one order fewer, to keep its system small.
_MANY_RINGS = 70
# In ohms per metre. It keeps the logarithm finite.
_LEAST_RESISTANCE = 1e-30


class _Row(NamedTuple):
    """A = A⁰ + T·ρ·A for the first half of a row. The other half is its mirror image."""

    orders: Array  # m
    applied: Array  # A⁰, by (wire, order)
    coupling: Array  # T, a square matrix over each order of each wire
    weights: Array  # Each wire's weight in a mean over the whole row.


def proximity_resistance(conductor: Conductor, turns: int, pitch: float, frequencies: Array) -> Array:
    """The ohms per metre that are added to each wire of a flat row, on average over the row."""
    if turns == 1:
        return np.zeros(len(frequencies))
    if conductor.strands > 1:
        return transverse_loss(conductor, frequencies) * np.mean(_bare_fields(turns, pitch) ** 2)
    log_resistance = interpolation.sample(partial(_log_resistance, conductor, turns, pitch), frequencies)
    return np.exp(log_resistance)


def _bare_fields(turns: int, pitch: float) -> Array:
    """Σ 1/d at each wire, over the signed distances d to the others: their field, in units of µ₀I/2π.

    Litz lets a field through unchanged, so this plain sum is all that a bundle feels.
    """
    from_before = np.concatenate([[0], np.cumsum(1 / np.arange(1, turns))]) / pitch
    from_after = from_before[::-1]
    return from_before - from_after


@lru_cache(maxsize=256)
def _log_resistance(conductor: Conductor, turns: int, pitch: float, frequency: float) -> Array:
    """ln R for a flat row of solid wires. The logarithm is nearly straight in ln f, and so interpolates well.

    Poynting's vector, integrated round a wire, gives R = f·µ₀·Σₘ m·|Aₘ|²·(−Im ρₘ) per metre.
    """
    checkpoint()
    row = _row(turns, closeness=conductor.radius / pitch)
    response = multipole_response(conductor.radius, conductor.metal, frequency, row.orders)
    amplitudes = _amplitudes(row, row.applied, response)
    mean_square = row.weights @ np.abs(amplitudes) ** 2
    absorbed = -row.orders * response.imag
    return np.log(frequency * MU0 * mean_square @ absorbed)


def _amplitudes(row: _Row, applied: Array, response: Array) -> Array:
    """A = (1 − T·ρ)⁻¹·A⁰, by (wire, order). `applied` is A⁰, and `response` is ρ for each order."""
    wires = len(row.weights)
    system = np.eye(applied.size) - row.coupling * np.tile(response, wires)
    return np.linalg.solve(system, applied.ravel()).reshape(applied.shape)


@cached(megabytes=4)
def _row(turns: int, closeness: float, most_orders: int = _MOST_ORDERS, parity: int = _COSINES) -> _Row:
    """A⁰ₘ = Σ (−x)ᵐ/m and Tₘₙ = parity·(−1)ᵐ·C(m + n − 1, m)·xᵐ⁺ⁿ, with x = a/d. `closeness` is a over the pitch."""
    # Closer wires need more orders: two when they are far apart, and eight when they touch.
    orders_needed = 2 + math.floor(36 * closeness**2.5)
    orders = np.arange(1, 1 + min(orders_needed, most_orders))
    kept = (turns + 1) // 2
    mirrored = turns // 2

    pitches_apart = np.arange(kept)[:, None] - np.arange(turns)
    # A wire applies nothing to itself.
    x = np.divide(closeness, pitches_apart, out=np.zeros(pitches_apart.shape), where=pitches_apart != 0)
    powers = x[..., None] ** orders
    sign = (-1.0) ** orders
    applied = sign * powers.sum(1) / orders

    m, n = orders[:, None], orders
    binomial = parity * sign[:, None] * comb(m + n - 1, m)
    # By (wire, other wire, m, n).
    from_every_wire = powers[:, :, :, None] * powers[:, :, None, :] * binomial
    # A wire of the second half has the amplitudes of its mirror image in the first, times parity·(−1)ⁿ.
    from_second_half = from_every_wire[:, : kept - 1 : -1]
    coupling = from_every_wire[:, :kept].copy()
    coupling[:, :mirrored] += from_second_half * (parity * sign)
    square = coupling.transpose(0, 2, 1, 3).reshape(applied.size, -1)

    # Each wire stands for two, except the middle one of an odd row.
    weights = np.where(np.arange(kept) < mirrored, 2, 1) / turns
    return _Row(orders=orders, applied=applied, coupling=square, weights=weights)


def proximity_round_a_tube(conductor: Conductor, rings: Rings, frequencies: Array) -> Array:
    """The complex ohms per metre added to each turn: eddy currents lose power, and shut some flux out."""
    rings = _scale_model(rings)
    if conductor.strands > 1:
        # Litz lets the field through unchanged, so the loss follows the mean square of the bare rings' field.
        field = ring_fields(rings)
        mean_square = np.mean(field.radial**2 + field.axial**2)
        return transverse_loss(conductor, frequencies) * mean_square + 0j
    at_frequency = partial(_log_resistance_and_inductance, conductor, rings)
    log_resistance, inductance = interpolation.sample(at_frequency, frequencies).T
    return np.exp(log_resistance) + 2j * np.pi * frequencies * inductance


def _scale_model(rings: Rings) -> Rings:
    """The coil scaled down to at most `_MOST_RINGS` turns. Its pitch and shape, which set the fields, are kept."""
    turns = min(rings.turns, _MOST_RINGS)
    radius = max(rings.radius * turns / rings.turns, 5 * rings.wire_radius)
    return rings._replace(turns=turns, radius=radius)


@lru_cache(maxsize=256)
def _log_resistance_and_inductance(conductor: Conductor, rings: Rings, frequency: float) -> Array:
    """ln R and L, per metre, of the eddy currents in rings of solid wire.

    By reciprocity, the voltage that they induce back in the winding gives R + jωL = j·f·µ₀·Σₘ m·A⁰ₘ·ρₘ·Aₘ, summed over
    both families. The first order is driven by the rings' true field B, as A⁰₁ = −a·B: the radial field drives the
    cosines, and the axial field the sines. The higher orders come from near neighbours, and so are the flat row's.
    """
    checkpoint()
    closeness = conductor.radius / rings.pitch
    most_orders = 4 if rings.turns < _MANY_RINGS else 3
    fields = ring_fields(rings)
    reaction = 0j
    for parity, field in (_COSINES, fields.radial), (_SINES, fields.axial):
        row = _row(rings.turns, closeness, most_orders=most_orders, parity=parity)
        # The bare currents of a flat row apply no sines.
        applied = row.applied.copy() if parity == _COSINES else np.zeros(row.applied.shape)
        applied[:, 0] = -conductor.radius * field[: len(applied)]
        response = multipole_response(conductor.radius, conductor.metal, frequency, row.orders)
        amplitudes = _amplitudes(row, applied, response)
        reaction += row.weights @ (applied * amplitudes) @ (row.orders * response)
    resistance = max(-frequency * MU0 * reaction.imag, _LEAST_RESISTANCE)
    inductance = MU0 * reaction.real / (2 * np.pi)
    return np.array([np.log(resistance), inductance])
