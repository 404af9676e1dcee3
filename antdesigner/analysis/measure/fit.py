"""The values of an antenna that best explain its measured impedance."""

from typing import NamedTuple

import numpy as np

from ...design.antennas.antenna import Antenna
from ...design.errors import InputError
from ...design.inputs.numbers import si
from ...physics.analyser import ANALYSER_OHMS, reading_errors
from ...physics.constants import Array
from ..antennas import kind_of
from ..antennas.kind import Estimate
from ..findings import Concern, Finding, finding
from ..signal_path.field_to_ear import circuit_of
from .measurement import measured_impedance

_QUALITIES = ("good", "fair", "poor")
# Misses beyond the analyser's own errors up to which a fit is good, and fair.
_RESISTANCE_GRADES = (0.12, 0.3)
_REACTANCE_GRADES = (0.05, 0.15)
# The sweep is judged in this many groups of neighbouring points.
_GROUPS = 8
# More points than this share with a negative resistance are no mere noise.
_MOST_NEGATIVE_SHARE = 0.1


class Agreement(NamedTuple):
    """How well one part of the impedance fits. `misfit` is None where the analyser cannot see it."""

    misfit: float | None
    quality: str


class Fit(NamedTuple):
    """`misfit` is the median distance from model to measurement, over the measured impedance."""

    antenna: Antenna
    estimates: list[Estimate]
    misfit: float
    resistance: Agreement
    reactance: Agreement
    points: int
    warnings: list[Finding]

    @property
    def quality(self) -> str:
        return max(self.resistance.quality, self.reactance.quality, key=_QUALITIES.index)


class _Readings(NamedTuple):
    """Means over groups of neighbouring points. `doubt` is two standard deviations of the measured ones."""

    frequency: Array
    measured: Array
    ours: Array
    doubt: Array

    def resistances(self, chosen: Array) -> "_Readings":
        return _Readings(self.frequency[chosen], self.measured.real[chosen], self.ours.real[chosen], self.doubt[chosen])

    def reactances(self) -> "_Readings":
        return self._replace(measured=self.measured.imag, ours=self.ours.imag)


def fit(antenna: Antenna) -> Fit:
    """Fit the refined model to the antenna's own measurement."""
    frequency, measured = measured_impedance(antenna)
    highest = kind_of(antenna).fit_ceiling(frequency[0])
    usable = frequency <= highest
    if not usable.any():
        raise InputError(
            f"The measurement starts at {si(frequency[0], 'Hz')}, too high for this antenna. "
            f"Measure below {si(highest, 'Hz')}."
        )
    frequency = frequency[usable]
    measured = measured[usable]
    fitted, estimates = kind_of(antenna).fit(frequency, measured)
    ours = circuit_of(fitted, "refined", frequency).terminal_impedance
    relative_misses = np.abs(ours - measured) / np.maximum(np.abs(measured), ANALYSER_OHMS)
    resistance, reactance, warnings = _judged(frequency, measured, ours)
    result = Fit(
        antenna=fitted,
        estimates=estimates,
        misfit=float(np.median(relative_misses)),
        resistance=resistance,
        reactance=reactance,
        points=len(frequency),
        warnings=warnings,
    )
    if result.quality == "poor":
        warnings.append(finding(Concern.UNEXPLAINED_DATA))
        return result._replace(estimates=[each._replace(settled=False) for each in estimates])
    if np.mean(measured.real < 0) > _MOST_NEGATIVE_SHARE:
        warnings.append(finding(Concern.NEGATIVE_RESISTANCE))
    return result


def _judged(frequency: Array, measured: Array, ours: Array) -> tuple[Agreement, Agreement, list[Finding]]:
    """How well the resistance fits, how well the reactance does, and the warnings of both.

    They are judged apart, since a large reactance hides any miss in the resistance.
    """
    groups = np.array_split(np.arange(len(frequency)), min(_GROUPS, len(frequency)))
    impedances = _averaged(groups, frequency, measured, ours)
    warnings: list[Finding] = []

    is_seen = impedances.doubt < np.maximum(np.abs(impedances.measured.real), impedances.ours.real)
    resistances = impedances.resistances(is_seen)
    # A miss is a share of the smaller resistance, which counts as at least a tenth of ours.
    smaller = np.minimum(np.abs(resistances.measured), resistances.ours)
    smaller = np.maximum(smaller, resistances.ours / 10)
    resistance = _agreement(resistances, smaller, _RESISTANCE_GRADES, Concern.RESISTANCE_MISSES, warnings)

    size = np.maximum(np.abs(impedances.measured), ANALYSER_OHMS)
    reactance = _agreement(impedances.reactances(), size, _REACTANCE_GRADES, Concern.REACTANCE_MISSES, warnings)

    if not is_seen.all():
        unseen = np.concatenate([frequency[groups[place]] for place in np.flatnonzero(~is_seen)])
        warnings.append(finding(Concern.RESISTANCE_UNSEEN, unseen.min(), unseen.max()))
    return resistance, reactance, warnings


def _averaged(groups: list[Array], frequency: Array, measured: Array, ours: Array) -> _Readings:
    """A mean of n points has less noise, but all the error of calibration: doubt = 2·√(noise²/n + calibration²)."""

    def means(values: Array) -> Array:
        return np.array([values[group].mean() for group in groups])

    noise, calibration = reading_errors(measured, ours)
    counts = [len(group) for group in groups]
    doubt = 2 * np.hypot(means(noise) / np.sqrt(counts), means(calibration))
    return _Readings(means(frequency), means(measured), means(ours), doubt)


def _agreement(
    readings: _Readings, scale: Array, grades: tuple[float, float], concern: Concern, warnings: list[Finding]
) -> Agreement:
    """Grades the misses as shares of `scale`. For a fit that is not good, it adds the concern to `warnings`."""
    if not len(scale):
        return Agreement(misfit=None, quality="fair")
    miss = np.abs(readings.measured - readings.ours)
    beyond_doubt = np.maximum(miss - readings.doubt, 0) / scale
    # The upper quartile: a part of the sweep that misses counts, and one odd group does not.
    typical = np.argsort(beyond_doubt)[3 * len(miss) // 4]
    grades_exceeded = int(np.searchsorted(grades, beyond_doubt[typical]))
    quality = _QUALITIES[grades_exceeded]
    if quality != "good":
        warnings.append(
            finding(concern, readings.measured[typical], readings.ours[typical], readings.frequency[typical])
        )
    return Agreement(float(np.median(miss / scale)), quality)
