"""Least squares against what a 50 Ω analyser reads.

Residuals are taken in the reflection coefficient, where its noise is even: a resistance read under a
reactance of kilohms then counts for as little as it deserves. Its calibration error is one more unknown,
since more points do not average that away.

A few single readings are taken as a bridge's or a meter's instead, which reads resistance and reactance each to a
few per cent.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .constants import Array
from .pacing import checkpoint

ANALYSER_OHMS = 50.0
# Assumed for a pocket analyser, in reflection coefficient: noise per point, and error after calibration.
_NOISE = 3e-4
_CALIBRATION = 5e-4
# Data that miss the model by this much are of something else, and not worth more steps.
_HOPELESS = 0.2
# The least noise that a sweep is credited with, however smooth it is.
_LEAST_NOISE = 1e-5
_MOST_SINGLE_READINGS = 8
# One standard deviation of a bridge's readings, as shares of the resistance and of the whole impedance.
_BRIDGE_RESISTANCE = 0.03
_BRIDGE_REACTANCE = 0.01
# The step of the Jacobian's differences: large enough to stride over the solver's own small ripples.
_STEP = 2e-3


class Unknown(NamedTuple):
    """A value to be fitted: its range, and a Gaussian prior of width `doubt` round `start`.

    The prior only tells where the data do not.
    """

    start: float
    low: float
    high: float
    doubt: float


class Solution(NamedTuple):
    """The best value of each unknown, and two standard deviations of it. The calibration error comes last."""

    values: list[float]
    spreads: list[float]


class ReadingErrors(NamedTuple):
    """One standard deviation for each reading, in ohms."""

    noise: Array
    calibration: Array


class _Attempt(NamedTuple):
    """Where one search ended."""

    values: Array
    cost: float
    jacobian: Array


@dataclass(frozen=True)
class _Problem:
    """Minimise Σ |miss/noise|² + Σ ((value − centre)/doubt)², with wild points counting for less than their square."""

    model: Callable[[Array], Array]
    measured: Array
    centre: Array
    low: Array
    high: Array
    doubt: Array

    def misses(self, values: Array) -> Array:
        """Γ_model·(1 + the calibration error) − Γ_measured. A bridge's misses are scaled to have the same noise."""
        checkpoint()
        if _are_single_readings(self.measured):
            error = self.model(values) - self.measured
            in_resistance, in_reactance = _bridge_errors(self.measured)
            return _NOISE * (error.real / in_resistance + 1j * error.imag / in_reactance)
        calibration_error = values[-1]
        return _reflection(self.model(values)) * (1 + calibration_error) - _reflection(self.measured)

    def search(self, start: Array, noise: float, most_steps: int) -> _Attempt:
        """Goes downhill from `start`, within the unknowns' ranges, taking each miss to have that `noise`."""
        from scipy.optimize import least_squares  # Slow to import, and only a fit needs it.

        def residuals(values: Array) -> Array:
            real_and_imaginary = (self.misses(values) / noise).view(float)
            from_priors = (values - self.centre) / self.doubt
            return np.concatenate([real_and_imaginary, from_priors])

        def jacobian(values: Array) -> Array:
            steps = np.where(values + _STEP < self.high, _STEP, -_STEP)
            here = residuals(values)
            moves = np.diag(steps)
            columns = [(residuals(values + move) - here) / step for step, move in zip(steps, moves, strict=True)]
            return np.transpose(columns)

        result = least_squares(
            residuals,
            x0=np.clip(start, self.low + 1e-6, self.high - 1e-6),
            jac=jacobian,
            bounds=(self.low, self.high),
            loss="soft_l1",
            f_scale=3,
            x_scale="jac",
            ftol=1e-4,
            max_nfev=most_steps,
        )
        return _Attempt(values=result.x, cost=result.cost, jacobian=result.jac)


def solve(
    model: Callable[[Array], Array], unknowns: list[Unknown], measured: Array, starts: Sequence[float]
) -> Solution:
    """Fits `model`, which gives impedances from the unknowns' values. `starts` are tried for the first unknown.

    The covariance of the values is (JᵀJ)⁻¹, J being the Jacobian of the residuals at the best fit.
    """
    calibration_error = Unknown(start=0, low=-0.05, high=0.05, doubt=_CALIBRATION)
    unknowns = [*unknowns, calibration_error]
    problem = _Problem(
        model,
        measured,
        centre=np.array([unknown.start for unknown in unknowns], float),
        low=np.array([unknown.low for unknown in unknowns], float),
        high=np.array([unknown.high for unknown in unknowns], float),
        doubt=np.array([unknown.doubt for unknown in unknowns], float),
    )
    rough = _rough_fit(problem, starts)
    noise = _noise(problem, rough.values)
    best = problem.search(rough.values, noise, most_steps=25 if noise < _HOPELESS else 1)

    # A trace of the priors keeps the matrix invertible.
    information = best.jacobian.T @ best.jacobian + np.diag(1 / problem.doubt**2) * 1e-6
    covariance = np.linalg.pinv(information, rcond=1e-20, hermitian=True)
    deviations = np.sqrt(np.abs(np.diag(covariance)))
    return Solution(values=best.values.tolist(), spreads=(2 * deviations).tolist())


def _rough_fit(problem: _Problem, starts: Sequence[float]) -> _Attempt:
    """The best of a short search from each start. Of equally good ones, it is the nearest to what the user believed."""
    believed, *others = problem.centre
    attempts = [problem.search(np.array([start, *others]), noise=3 * _NOISE, most_steps=8) for start in starts]
    least_cost = min(attempt.cost for attempt in attempts)
    equally_good = [attempt for attempt in attempts if attempt.cost <= 1.02 * least_cost + 0.02]
    return min(equally_good, key=lambda attempt: abs(attempt.values[0] - believed))


def _noise(problem: _Problem, values: Array) -> float:
    """The noise of each point in Γ: a pocket analyser's, unless the scatter round the fit is more, or far less."""
    # The deviation of each part of a complex Gaussian is 0.85 of its median size.
    scatter = 0.85 * float(np.median(np.abs(problem.misses(values))))
    is_finer_instrument = scatter < _NOISE / 3 and not _are_single_readings(problem.measured)
    return max(_LEAST_NOISE if is_finer_instrument else _NOISE, scatter)


def _reflection(impedance: Array) -> Array:
    """Γ = (Z − 50)/(Z + 50), kept finite at −50 Ω."""
    return (impedance - ANALYSER_OHMS) / (impedance + ANALYSER_OHMS + 1e-9j)


def _are_single_readings(measured: Array) -> bool:
    """Whether these are a bridge's or a meter's readings: only a few, and none with a negative resistance."""
    return len(measured) <= _MOST_SINGLE_READINGS and bool((measured.real > 0).all())


def _bridge_errors(measured: Array) -> tuple[Array, Array]:
    """One standard deviation of the resistance, and of the reactance: a share of the reading, plus 0.1 Ω or 1 Ω."""
    in_resistance = _BRIDGE_RESISTANCE * measured.real + 0.1
    in_reactance = _BRIDGE_REACTANCE * np.abs(measured) + 1
    return in_resistance, in_reactance


def reading_errors(measured: Array, predicted: Array) -> ReadingErrors:
    """An analyser's errors in Γ, turned into ohms by dZ = (Z + 50)²/100 · dΓ; or else a bridge's error in resistance.

    The noise is taken from the scatter between neighbouring points, which a wrong model does not add to.
    """
    if _are_single_readings(measured):
        in_resistance, _ = _bridge_errors(measured)
        return ReadingErrors(noise=in_resistance, calibration=np.zeros(len(measured)))
    misses = _reflection(measured) - _reflection(predicted)
    noise = _NOISE
    if len(misses) > 4:
        # A second difference has six times the variance, and a complex one's median size is 1.18 deviations.
        roughness = float(np.median(np.abs(np.diff(misses, 2))))
        noise = max(noise, roughness / (1.18 * np.sqrt(6)))
    ohms_per_reflection = np.abs(measured + ANALYSER_OHMS) ** 2 / (2 * ANALYSER_OHMS)
    return ReadingErrors(noise=noise * ohms_per_reflection, calibration=_CALIBRATION * ohms_per_reflection)
