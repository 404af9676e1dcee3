"""The two calculations that other programs call: the same results, with their warnings as sentences."""

from dataclasses import replace

from numpy.typing import ArrayLike

from ..analysis.compare.assess import assess
from ..analysis.compare.result import Result
from ..analysis.compare.sweep import Sweep, swept
from ..design.model import Design
from .warnings import warning_at, warning_text


def evaluate(design: Design) -> Result[str]:
    """Compare the design's antennas at its frequency."""
    return worded(assess(design))


def worded(result: Result) -> Result[str]:
    """The result with each finding as its sentence."""
    antennas = []
    for antenna in result.antennas:
        sentences = tuple(warning_text(warning) for warning in antenna.warnings)
        antennas.append(replace(antenna, warnings=sentences))
    return replace(result, antennas=tuple(antennas))


def sweep(design: Design, frequencies_hz: ArrayLike) -> Sweep[str]:
    """Every antenna at up to 100,000 frequencies from 30 kHz to 30 MHz, the set being retuned to each."""
    unworded = swept(design, frequencies_hz)
    antennas = []
    for antenna in unworded.antennas:
        sentences = tuple(warning_at(frequency, warning) for frequency, warning in antenna.warnings)
        antennas.append(replace(antenna, warnings=sentences))
    return replace(unworded, antennas=tuple(antennas))
