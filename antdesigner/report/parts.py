"""The cutting and parts list."""

from ..analysis.compare.result import Result
from ..design.model import Design
from .antennas import wording_of
from .set_parts import set_parts


def parts_list(design: Design, result: Result, index: int, imperial: bool) -> list[str]:
    """The parts of that antenna, and then those of any set."""
    antenna = design.antennas[index]
    tuned = result.antennas[index].receiver
    lines = wording_of(antenna).parts(imperial)
    if design.receiver and tuned:
        lines += set_parts(design.receiver, antenna, tuned, imperial)
    return lines
