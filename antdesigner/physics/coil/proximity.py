"""The loss that neighbouring turns cause in each other: a flat row of wires with equal currents.

The field is two-dimensional, so this holds while the row is much narrower than the turns are wide. Round a tube,
the rings' true field drives the first order instead.
"""

import math
from functools import lru_cache, partial

import numpy as np
from scipy.special import comb

from .. import interpolation
from ..caching import cached
from ..conductor import Conductor, multipole_response, transverse_loss
from ..constants import MU0, Array
from ..pacing import checkpoint
from .rings import Rings, ring_fields

_MOST_RINGS = 160


def proximity_resistance(conductor: Conductor, turns: int, pitch: float, frequencies: Array) -> Array:
    """Ohms per metre added to each wire, on average over the row."""
    if turns == 1:
        return np.zeros(len(frequencies))
    if conductor.strands > 1:
        # Litz lets the field through, so each bundle feels the plain sum of its neighbours' fields.
        from_one_side = np.concatenate([[0], np.cumsum(1 / np.arange(1, turns))]) / pitch
        field = from_one_side - from_one_side[::-1]
        return transverse_loss(conductor, frequencies) * np.mean(field**2)
    return np.exp(interpolation.sample(partial(_log_resistance, conductor, turns, pitch), frequencies))


@lru_cache(maxsize=256)
def _log_resistance(conductor: Conductor, turns: int, pitch: float, frequency: float) -> Array:
    """Expand the vector potential round each wire in cos mφ, each wire answering the field of all the others.

    With ρₘ its `multipole_response`, the amplitudes at the surface solve A = A₀ + T·ρ·A, in units of µ₀I/2π.
    Poynting's theorem then gives R = f·µ₀·Σ m·|Aₘ|²·(−Im ρₘ) per metre.
    """
    checkpoint()
    orders, applied, coupling, weights = _row(turns, conductor.radius / pitch)
    response = multipole_response(conductor.radius, conductor.metal, frequency, orders)
    system = np.eye(len(applied)) - coupling * np.tile(response, len(weights))
    fields = np.linalg.solve(system, applied).reshape(len(weights), -1)
    mean_square = weights @ np.abs(fields) ** 2
    absorbed = -orders * response.imag
    return np.log(frequency * MU0 * mean_square @ absorbed)


@cached(megabytes=4)
def _row(turns: int, closeness: float, most_orders: int = 9, parity: int = 1) -> tuple[Array, Array, Array, Array]:
    """The orders, the field of the bare currents, the coupling of multipoles, and each wire's weight in the mean.

    With x the radius over the signed distance, the series of ln(1 + z) gives A₀ₘ = Σ (−x)ᵐ/m, and that of
    (1 + z)⁻ⁿ gives Tₘₙ = (−1)ᵐ·C(m + n − 1, m)·xᵐ⁺ⁿ. Closer wires need more orders: eight when they touch.
    Only half the row is kept: the other half is its mirror image. A parity of −1 gives the family in sin mφ.
    """
    orders = np.arange(1, 3 + math.floor(36 * closeness**2.5))[:most_orders]
    half = (turns + 1) // 2
    apart = np.arange(half)[:, None] - np.arange(turns)
    ratio = np.divide(closeness, apart, out=np.zeros(apart.shape), where=apart != 0)
    powers = ratio[..., None] ** orders
    sign = (-1.0) ** orders
    applied = sign * powers.sum(1) / orders
    binomial = parity * sign[:, None] * comb(orders[:, None] + orders - 1, orders[:, None])
    full = powers[:, :, :, None] * powers[:, :, None, :] * binomial
    coupling = full[:, :half].copy()
    coupling[:, : turns // 2] += full[:, : half - 1 : -1] * (parity * sign)
    weights = np.where(np.arange(half) < turns // 2, 2, 1) / turns
    return orders, applied.ravel(), coupling.transpose(0, 2, 1, 3).reshape(applied.size, -1), weights


def proximity_round_a_tube(conductor: Conductor, rings: Rings, frequencies: Array) -> Array:
    """The complex ohms per metre added to each turn: eddy currents lose power, and shut some flux out."""
    # The fields depend on the coil's proportions, so a long one is solved as a smaller one of the same shape.
    turns = min(rings.turns, _MOST_RINGS)
    model = rings._replace(turns=turns, radius=max(rings.radius * turns / rings.turns, 5 * rings.wire_radius))
    if conductor.strands > 1:
        return transverse_loss(conductor, frequencies) * np.mean(np.sum(np.square(ring_fields(model)), 0)) + 0j
    log_ohms, henries = interpolation.sample(partial(_round_a_tube, conductor, model), frequencies).T
    return np.exp(log_ohms) + 2j * np.pi * frequencies * henries


@lru_cache(maxsize=256)
def _round_a_tube(conductor: Conductor, rings: Rings, frequency: float) -> Array:
    """The radial field drives the family in cos mφ, and the axial one that in sin mφ. Z = jfµ₀·Σ m·A₀ₘ·ρₘ·Aₘ."""
    checkpoint()
    reaction = 0j
    for parity, field in zip((1, -1), ring_fields(rings), strict=True):
        orders, flat, coupling, weights = _row(
            rings.turns, conductor.radius / rings.pitch, 4 if rings.turns < 70 else 3, parity
        )
        applied = flat.reshape(len(weights), -1) * (parity == 1)
        applied[:, 0] = -conductor.radius * field[: len(weights)]
        response = multipole_response(conductor.radius, conductor.metal, frequency, orders)
        fields = np.linalg.solve(np.eye(len(flat)) - coupling * np.tile(response, len(weights)), applied.ravel())
        reaction += weights @ (applied * fields.reshape(applied.shape)) @ (orders * response)
    return np.array([np.log(max(-frequency * MU0 * reaction.imag, 1e-30)), MU0 * reaction.real / (2 * np.pi)])
