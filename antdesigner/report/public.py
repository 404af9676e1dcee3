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
    antennas = (replace(each, warnings=tuple(map(warning_text, each.warnings))) for each in result.antennas)
    return replace(result, antennas=tuple(antennas))


def sweep(design: Design, frequencies_hz: ArrayLike) -> Sweep[str]:
    """Every antenna at up to 100,000 frequencies from 30 kHz to 30 MHz, the set being retuned to each."""
    found = swept(design, frequencies_hz)
    antennas = (replace(each, warnings=tuple(warning_at(*pair) for pair in each.warnings)) for each in found.antennas)
    return replace(found, antennas=tuple(antennas))
