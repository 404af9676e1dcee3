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
_RESISTANCE_GRADES, _REACTANCE_GRADES = (0.12, 0.3), (0.05, 0.15)
_GROUPS = 8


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
    frequency, measured = frequency[usable], measured[usable]
    fitted, estimates = kind_of(antenna).fit(frequency, measured)
    ours = circuit_of(fitted, "refined", frequency).terminal_impedance
    misfit = float(np.median(np.abs(ours - measured) / np.maximum(np.abs(measured), ANALYSER_OHMS)))
    resistance, reactance, warnings = _judged(frequency, measured, ours)
    result = Fit(fitted, estimates, misfit, resistance, reactance, len(frequency), warnings)
    if result.quality == "poor":
        warnings.append(finding(Concern.UNEXPLAINED_DATA))
        return result._replace(estimates=[each._replace(settled=False) for each in estimates])
    if np.mean(measured.real < 0) > 0.1:
        warnings.append(finding(Concern.NEGATIVE_RESISTANCE))
    return result


def _judged(frequency: Array, measured: Array, ours: Array) -> tuple[Agreement, Agreement, list[Finding]]:
    """The resistance and the reactance apart, since a large reactance hides any miss in the resistance."""
    groups = np.array_split(np.arange(len(frequency)), min(_GROUPS, len(frequency)))
    noise, calibration = reading_errors(measured, ours)
    middle, theirs, mine, noise, calibration = (
        np.array([values[each].mean() for each in groups]) for values in (frequency, measured, ours, noise, calibration)
    )
    doubt = 2 * np.hypot(noise / np.sqrt([len(each) for each in groups]), calibration)
    seen = doubt < np.maximum(np.abs(theirs.real), mine.real)
    warnings: list[Finding] = []
    resistances = _Readings(*(each[seen] for each in (middle, theirs.real, mine.real, doubt)))
    smaller = np.maximum(np.minimum(np.abs(resistances.measured), resistances.ours), resistances.ours / 10)
    resistance = _agreement(resistances, smaller, _RESISTANCE_GRADES, Concern.RESISTANCE_MISSES, warnings)
    reactances, size = _Readings(middle, theirs.imag, mine.imag, doubt), np.maximum(np.abs(theirs), ANALYSER_OHMS)
    reactance = _agreement(reactances, size, _REACTANCE_GRADES, Concern.REACTANCE_MISSES, warnings)
    if not seen.all():
        unseen = frequency[np.concatenate([each for each, is_seen in zip(groups, seen, strict=True) if not is_seen])]
        warnings.append(finding(Concern.RESISTANCE_UNSEEN, unseen.min(), unseen.max()))
    return resistance, reactance, warnings


def _agreement(
    readings: _Readings, scale: Array, grades: tuple[float, float], concern: Concern, warnings: list[Finding]
) -> Agreement:
    if not len(scale):
        return Agreement(None, "fair")
    miss = np.abs(readings.measured - readings.ours)
    beyond_doubt = np.maximum(miss - readings.doubt, 0) / scale
    # The upper quartile: a part of the sweep that misses counts, and one odd group does not.
    typical = np.argsort(beyond_doubt)[3 * len(miss) // 4]
    quality = _QUALITIES[int(np.searchsorted(grades, beyond_doubt[typical]))]
    if quality != "good":
        warnings.append(
            finding(concern, readings.measured[typical], readings.ours[typical], readings.frequency[typical])
        )
    return Agreement(float(np.median(miss / scale)), quality)
