"""Least squares against what a 50 Ω analyser reads.

Residuals are taken in the reflection coefficient, where its noise is even: a resistance read under a
reactance of kilohms then counts for as little as it deserves. Its calibration error is one more unknown,
since more points do not average that away.

A few single readings are taken as a bridge's or a meter's instead, which reads resistance and reactance each to a
few per cent.
"""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from .constants import Array
from .pacing import checkpoint

ANALYSER_OHMS = 50.0
# Assumed for a pocket analyser, in reflection coefficient: noise per point, and error after calibration.
_NOISE, _CALIBRATION = 3e-4, 5e-4
# Data that miss the model by this much are of something else, and not worth more steps.
_HOPELESS = 0.2
# The least noise that a sweep is credited with, however smooth it is.
_LEAST_NOISE = 1e-5
_MOST_SINGLE_READINGS = 8
_BRIDGE_RESISTANCE, _BRIDGE_REACTANCE = 0.03, 0.01


class Unknown(NamedTuple):
    """Its range, and a Gaussian prior of width `doubt` round `start`, which only tells where the data do not."""

    start: float
    low: float
    high: float
    doubt: float


def solve(
    model: Callable[[Array], Array], unknowns: list[Unknown], measured: Array, starts: Sequence[float]
) -> tuple[list[float], list[float]]:
    """The best values, and two standard deviations of each. `starts` are tried for the first unknown."""
    from scipy.optimize import least_squares  # Slow to import, and only a fit needs it.

    centre, low, high, doubt = np.array([*unknowns, Unknown(0, -0.05, 0.05, _CALIBRATION)]).T
    target = _reflection(measured)

    def misses(values: Array) -> Array:
        checkpoint()
        if _are_single_readings(measured):
            error, (in_resistance, in_reactance) = model(values) - measured, _bridge_errors(measured)
            return _NOISE * (error.real / in_resistance + 1j * error.imag / in_reactance)
        return _reflection(model(values)) * (1 + values[-1]) - target

    def solved(start: Array, noise: float, most_steps: int) -> Any:
        def residuals(values: Array) -> Array:
            return np.concatenate([(misses(values) / noise).view(float), (values - centre) / doubt])

        def jacobian(values: Array) -> Array:
            # Steps large enough to stride over the solver's own small ripples.
            steps = np.where(values + 2e-3 < high, 2e-3, -2e-3)
            here = residuals(values)
            return np.transpose(
                [(residuals(values + move) - here) / step for step, move in zip(steps, np.diag(steps), strict=True)]
            )

        inside = np.clip(start, low + 1e-6, high - 1e-6)
        return least_squares(
            residuals,
            inside,
            jacobian,
            (low, high),
            loss="soft_l1",
            f_scale=3,
            x_scale="jac",
            ftol=1e-4,
            max_nfev=most_steps,
        )

    tries = [solved(np.array([start, *centre[1:]]), 3 * _NOISE, 8) for start in starts]
    # Where two answers explain the data equally well, keep the one nearest to what the user believed.
    least = min(each.cost for each in tries)
    best = min(
        (each for each in tries if each.cost <= 1.02 * least + 0.02), key=lambda each: abs(each.x[0] - centre[0])
    )
    scatter = 0.85 * float(np.median(np.abs(misses(best.x))))
    is_finer_instrument = scatter < _NOISE / 3 and not _are_single_readings(measured)
    noise = max(_LEAST_NOISE if is_finer_instrument else _NOISE, scatter)
    best = solved(best.x, noise, 25 if noise < _HOPELESS else 1)
    covariance = np.linalg.pinv(best.jac.T @ best.jac + np.diag(1 / doubt**2) * 1e-6, rcond=1e-20, hermitian=True)
    return best.x.tolist(), (2 * np.sqrt(np.abs(np.diag(covariance)))).tolist()


def _reflection(impedance: Array) -> Array:
    """Γ = (Z − 50)/(Z + 50), kept finite at −50 Ω."""
    return (impedance - ANALYSER_OHMS) / (impedance + ANALYSER_OHMS + 1e-9j)


def _are_single_readings(measured: Array) -> bool:
    """No bridge reads a negative resistance."""
    return len(measured) <= _MOST_SINGLE_READINGS and bool((measured.real > 0).all())


def _bridge_errors(measured: Array) -> tuple[Array, Array]:
    """One standard deviation of the resistance, and of the reactance."""
    return _BRIDGE_RESISTANCE * measured.real + 0.1, _BRIDGE_REACTANCE * np.abs(measured) + 1


def reading_errors(measured: Array, predicted: Array) -> tuple[Array, Array]:
    """One standard deviation of each reading's noise, and of its calibration error, in ohms: dZ = (Z + 50)²/100 · dΓ.

    The noise is taken from the scatter between neighbouring points, which a wrong model does not add to.
    """
    if _are_single_readings(measured):
        return _bridge_errors(measured)[0], np.zeros(len(measured))
    residual, noise = _reflection(measured) - _reflection(predicted), _NOISE
    if len(residual) > 4:
        # A second difference has six times the variance, and a complex one's median size is 1.18 deviations.
        noise = max(noise, float(np.median(np.abs(np.diff(residual, 2)))) / (1.18 * np.sqrt(6)))
    ohms_per_reflection = np.abs(measured + ANALYSER_OHMS) ** 2 / (2 * ANALYSER_OHMS)
    return noise * ohms_per_reflection, _CALIBRATION * ohms_per_reflection
