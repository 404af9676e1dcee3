"""The cutting and parts list."""

from ..analysis.compare.result import Result
from ..design.model import Design
from .antennas import wording_of
from .set_parts import set_parts


def parts_list(design: Design, result: Result, index: int, imperial: bool) -> list[str]:
    antenna, tuned = design.antennas[index], result.antennas[index].receiver
    lines = wording_of(antenna).parts(antenna, imperial)
    return lines + set_parts(design.receiver, antenna, tuned, imperial) if design.receiver and tuned else lines
