"""The daytime ground wave over a smooth round earth, both ends at ground level.

The method is that of ITU-R P.368, in the form of NTIA's LF/MF model. Close in, it is the Sommerfeld–Norton function
with Wait's curvature terms. Far out, it is the residue series. The two are blended where both hold, so the field has
no step.

With a the earth's effective radius and ν = (ka/2)^⅓, a distance d is x = νd/a in Fock's natural units. The soil enters
as Wait's q = −jνΔ, Δ being its normalised surface impedance.
"""

from functools import lru_cache, partial

import numpy as np
from scipy.special import ai_zeros, airy, wofz

from .. import interpolation
from ..constants import Array, Numbers, wavenumber
from ..pacing import checkpoint
from ..soil import Soil

# Refraction at a surface refractivity of 315, as NTIA's LF/MF model has it.
_EARTH_RADIUS = 6370e3 / (1 - 0.04665 * np.exp(0.005577 * 315))
# The values of x between which the two methods are blended.
_BLEND_FROM = 0.3
_BLEND_TO = 0.45
_RESIDUES = 48
_STEPS_ALONG_Q = 16
_NEWTON_STEPS = 2


def field_over_perfect_ground(power: Numbers, distance: Numbers) -> Numbers:
    """E = 300 V·√(P/1 kW)/d, rms: 1 kW from a short monopole gives 300 mV/m at 1 km."""
    return 300 * np.sqrt(power / 1000) / distance


def ground_wave_field(power: Numbers, distance: Numbers, frequency: Numbers, soil: Soil) -> Array:
    """The rms field over one soil, from about a wavelength outward: that over perfect ground, times an attenuation."""
    power, distance, frequency = np.broadcast_arrays(*np.atleast_1d(power, distance, frequency))
    x = _scale(frequency) * distance / _EARTH_RADIUS
    far_share = np.clip((x - _BLEND_FROM) / (_BLEND_TO - _BLEND_FROM), 0, 1)
    attenuation = np.zeros(x.shape)
    for weight, method in (1 - far_share, _flat_earth), (far_share, _residue_series):
        used = weight > 0
        if used.any():
            attenuation[used] += weight[used] * method(x[used], frequency[used], soil)
    return field_over_perfect_ground(power, distance) * attenuation


def _scale(frequency: Numbers) -> Array:
    """ν = (ka/2)^⅓, a being the earth's effective radius."""
    return np.cbrt(wavenumber(frequency) * _EARTH_RADIUS / 2)


def _impedance(frequency: Numbers, soil: Soil) -> Array:
    """Wait's q = −jνΔ, Δ being the normalised surface impedance."""
    return -1j * _scale(frequency) * soil.wave_tilt(frequency)


def _flat_earth(x: Array, frequency: Array, soil: Soil) -> Array:
    """The attenuation close in: the Sommerfeld–Norton function F, plus two terms for the earth's curvature.

    At the numerical distance p = jq²x, with T = j√(πp) and w Faddeeva's function, F = 1 − T·w(−√p). The two terms are
    (1 − T − (1 + 2p)·F)/4q³ and (1 − T·(1 − p) − 2p + 5p²/6 + (p²/2 − 1)·F)/4q⁶. They hold for x up to about a half.
    """
    q = _impedance(frequency, soil)
    root_p = np.exp(0.25j * np.pi) * q * np.sqrt(x)
    p = root_p**2
    t = 1j * np.sqrt(np.pi) * root_p
    flat = 1 - t * wofz(-root_p)
    first = (1 - t - (1 + 2 * p) * flat) / (4 * q**3)
    second = (1 - t * (1 - p) - 2 * p + 5 * p**2 / 6 + (p**2 / 2 - 1) * flat) / (4 * q**6)
    # Over sea the second term is lost in rounding, and its limit for q = 0 takes over.
    second = np.where(np.abs(q) > 0.05, second, 7j * x**3 / 60)
    return np.abs(flat + first + second)


def _residue_series(x: Array, frequency: Array, soil: Soil) -> Array:
    """The attenuation far out: √(πx)·|Σ e^(−jxt)/(t − q²)|, over the `_roots` t.

    The terms that are kept are enough from `_BLEND_FROM` outward.
    """
    roots = interpolation.sample(partial(_roots, soil), frequency)
    q = _impedance(frequency, soil)[:, None]
    terms = np.exp(-1j * x[:, None] * roots) / (roots - q**2)
    return np.sqrt(np.pi * x) * np.abs(terms.sum(-1))


@lru_cache(maxsize=128)
def _roots(soil: Soil, frequency: float) -> Array:
    """The roots t of w′(t) = q·w(t). Here w is Fock's Airy function, which goes as Ai(t·e^(−2πj/3)), and w″ = t·w."""
    checkpoint()
    q = complex(_impedance(frequency, soil))
    # At q = 0 they are the zeros of Ai′, turned.
    _, zeros_of_slope, _, _ = ai_zeros(_RESIDUES)
    roots = -zeros_of_slope * np.exp(-1j * np.pi / 3)

    # They are followed from there along dt/dq = 1/(t − q²), by the midpoint rule.
    path = q / abs(q) * np.sinh(np.linspace(0, np.arcsinh(abs(q)), _STEPS_ALONG_Q + 1))
    for start, step in zip(path, np.diff(path), strict=False):
        halfway = roots + step / 2 / (roots - start**2)
        roots = roots + step / (halfway - (start + step / 2) ** 2)

    # Newton's method polishes them: t ← t − (w′ − q·w)/(t·w − q·w′).
    turn = np.exp(-2j * np.pi / 3)
    for _ in range(_NEWTON_STEPS):
        ai, ai_slope, _, _ = airy(roots * turn)
        roots = roots - (turn * ai_slope - q * ai) / (roots * ai - q * turn * ai_slope)
    return roots
