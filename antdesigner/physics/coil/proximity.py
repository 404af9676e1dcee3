"""The loss that neighbouring turns cause in each other: a flat row of wires with equal currents."""

import math
from functools import lru_cache, partial

import numpy as np
from scipy.special import comb

from .. import interpolation as smooth
from ..conductor import Conductor, multipole_response, transverse_loss
from ..constants import MU0, Array
from ..pacing import checkpoint


def proximity_resistance(conductor: Conductor, turns: int, pitch: float, frequencies: Array) -> Array:
    """Ohms per metre added to each wire, on average over the row."""
    if turns == 1:
        return np.zeros(len(frequencies))
    if conductor.strands > 1:
        # Litz lets the field through, so each bundle feels the plain sum of its neighbours' fields.
        harmonic = np.concatenate([[0], np.cumsum(1 / np.arange(1, turns))])
        return transverse_loss(conductor, frequencies) * np.mean((harmonic - harmonic[::-1]) ** 2) / pitch**2
    return np.exp(smooth.sample(partial(_log_resistance, conductor, turns, pitch), frequencies))


@lru_cache(maxsize=256)
def _log_resistance(conductor: Conductor, turns: int, pitch: float, frequency: float) -> Array:
    """Expand the field round each wire in multipoles, each wire answering the field of all the others."""
    checkpoint()
    orders, applied, coupling, weights = _row(turns, conductor.radius / pitch)
    response = multipole_response(conductor.radius, conductor.metal, frequency, orders)
    system = np.eye(len(applied)) - coupling * np.tile(response, len(weights))
    fields = np.linalg.solve(system, applied).reshape(len(weights), -1)
    return np.log(frequency * MU0 * weights @ np.abs(fields) ** 2 @ (-orders * response.imag))


@lru_cache(maxsize=4)
def _row(turns: int, closeness: float) -> tuple[Array, Array, Array, Array]:
    """The orders, the field of the bare currents, the coupling of multipoles, and each wire's weight in the mean.

    Only half the row is kept: the other half is its mirror image.
    """
    orders = np.arange(1, 3 + math.floor(36 * closeness**2.5))
    half = (turns + 1) // 2
    apart = np.arange(half)[:, None] - np.arange(turns)
    ratio = np.divide(closeness, apart, out=np.zeros(apart.shape), where=apart != 0)
    powers = ratio[..., None] ** orders
    sign = (-1.0) ** orders
    applied = sign * powers.sum(1) / orders
    binomial = sign[:, None] * comb(orders[:, None] + orders - 1, orders[:, None])
    full = np.einsum("ijm,ijn,mn->imjn", powers, powers, binomial)
    coupling = full[:, :, :half].copy()
    coupling[:, :, : turns // 2] += full[:, :, : half - 1 : -1] * sign
    weights = np.where(np.arange(half) < turns // 2, 2, 1) / turns
    return orders, applied.ravel(), coupling.reshape(applied.size, -1), weights
