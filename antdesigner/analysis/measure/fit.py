"""The values of an antenna that best explain its measured impedance."""

from typing import NamedTuple

import numpy as np

from ...design.antennas.antenna import Antenna
from ...design.errors import InputError
from ...design.inputs.numbers import si
from ...physics.analyser import ANALYSER_OHMS
from ..antennas import kind_of
from ..antennas.kind import Estimate
from ..findings import Concern, Finding, finding
from ..signal_path.field_to_ear import circuit_of
from .measurement import measured_impedance


class Fit(NamedTuple):
    """`misfit` is the median distance from model to measurement, over the measured impedance."""

    antenna: Antenna
    estimates: list[Estimate]
    misfit: float
    points: int
    warnings: list[Finding]

    @property
    def quality(self) -> str:
        return "good" if self.misfit < 0.05 else "fair" if self.misfit < 0.15 else "poor"


def fit(antenna: Antenna) -> Fit:
    """Fit the refined model to the antenna's own measurement."""
    frequency, measured = measured_impedance(antenna)
    highest = kind_of(antenna).fit_ceiling(antenna, frequency[0])
    usable = frequency <= highest
    if not usable.any():
        raise InputError(
            f"The measurement starts at {si(frequency[0], 'Hz')}, too high for this antenna. "
            f"Measure below {si(highest, 'Hz')}."
        )
    frequency, measured = frequency[usable], measured[usable]
    fitted, estimates = kind_of(antenna).fit(antenna, frequency, measured)
    error = np.abs(circuit_of(fitted, "refined", frequency).terminal_impedance - measured)
    result = Fit(
        fitted, estimates, float(np.median(error / np.maximum(np.abs(measured), ANALYSER_OHMS))), len(frequency), []
    )
    if result.quality == "poor":
        result.warnings.append(finding(Concern.UNEXPLAINED_DATA))
        return result._replace(estimates=[each._replace(settled=False) for each in estimates])
    if np.mean(measured.real < 0) > 0.1:
        result.warnings.append(finding(Concern.NEGATIVE_RESISTANCE))
    return result
