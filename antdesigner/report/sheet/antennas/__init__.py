"""The instructions that differ between kinds of antenna. Each kind has a subclass of `Instructions`."""

from ....design.antennas.antenna import Antenna
from ..build import Build
from .ferrite import FerriteInstructions
from .instructions import Instructions
from .loop import LoopInstructions
from .wire import WireInstructions

_INSTRUCTIONS: dict[str, type[Instructions]] = {
    "wire": WireInstructions,
    "loop": LoopInstructions,
    "ferrite": FerriteInstructions,
}


def instructions_for(build: Build) -> Instructions[Antenna]:
    antenna = build.antenna
    return _INSTRUCTIONS[antenna.KIND](antenna, build)
