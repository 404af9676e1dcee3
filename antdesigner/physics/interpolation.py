"""Costly functions that are smooth in frequency, interpolated from a few fixed points.

The spectrum is cut into fixed panels of two octaves, so that long wave and medium wave each lie in one.
The Chebyshev points of a panel never move, so a function that caches its values serves every sweep.
"""

from collections.abc import Callable, Iterator

import numpy as np

from .constants import Array, Numbers
from .pacing import checkpoint

_FIRST_EDGE = 30e3
_PANEL_RATIO = 4.0
_POINTS = 7
_CHUNK_ELEMENTS = 250_000


def panel_top(frequency: Numbers) -> Array:
    """The upper edge of the panel that holds each frequency."""
    panel = np.floor(np.log(frequency / _FIRST_EDGE) / np.log(_PANEL_RATIO))
    return _FIRST_EDGE * _PANEL_RATIO ** (panel + 1)


def sample_in_chunks(
    function: Callable[[float], Array], frequencies: Array, delay: float = 0.0
) -> Iterator[tuple[Array, Array]]:
    """Yield (indices, values) until every frequency is covered. A chunk stays within one panel.

    `delay` is the longest travel time inside the function, which sets how fast it can oscillate.
    """
    tops = panel_top(frequencies)
    for top in np.unique(tops):
        indices = np.flatnonzero(tops == top)
        # One more point for each radian through which that delay turns across the panel, from top/4 to top.
        points = _POINTS + int(1.5 * np.pi * top * delay)
        distinct, place_in_distinct = np.unique(frequencies[indices], return_inverse=True)
        if len(distinct) <= points:
            # So few frequencies cost less to work out than the panel's points would.
            values = np.array([function(float(frequency)) for frequency in distinct])
            for chunk in _chunks(len(indices), values[0].size):
                yield indices[chunk], values[place_in_distinct[chunk]]
        else:
            for chunk, values in _interpolated(function, frequencies[indices], top, points):
                yield indices[chunk], values


def _interpolated(
    function: Callable[[float], Array], frequencies: Array, top: float, points: int
) -> Iterator[tuple[slice, Array]]:
    """Chebyshev's series Σ cₖ·cos(k·acos x), in chunks. x is linear in ln f, from −1 to 1 across the panel.

    From the N values at xᵢ = cos θᵢ, with θᵢ = π(i + ½)/N, cₖ = (2/N)·Σ valueᵢ·cos kθᵢ, and c₀ is half of that.
    """
    orders = np.arange(points)
    angles = np.pi * (orders + 0.5) / points
    values = np.array([function(float(top * _PANEL_RATIO ** ((x - 1) / 2))) for x in np.cos(angles)])
    scale = np.where(orders == 0, 1, 2) / points
    to_coefficients = np.cos(np.outer(orders, angles)) * scale[:, None]
    for chunk in _chunks(len(frequencies), values[0].size):
        checkpoint()
        x = 1 + 2 * np.log(frequencies[chunk] / top) / np.log(_PANEL_RATIO)
        polynomials = np.cos(np.outer(np.arccos(np.clip(x, -1, 1)), orders))
        yield chunk, np.tensordot(polynomials @ to_coefficients, values, 1)


def sample(function: Callable[[float], Array], frequencies: Array) -> Array:
    """`function` at every frequency, stacked along a first axis."""
    if len(frequencies) == 1:
        return np.array([function(float(frequencies[0]))])
    indices, values = zip(*sample_in_chunks(function, frequencies), strict=True)
    as_given = np.argsort(np.concatenate(indices))
    return np.concatenate(values)[as_given]


def _chunks(count: int, value_size: int) -> Iterator[slice]:
    """Slices that cover `count` values, each holding about `_CHUNK_ELEMENTS` numbers at most."""
    step = max(1, _CHUNK_ELEMENTS // value_size)
    return (slice(start, start + step) for start in range(0, count, step))
