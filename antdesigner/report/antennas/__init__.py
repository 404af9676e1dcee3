"""The words that differ between kinds of antenna. Each kind has a subclass of `Wording`."""

from ...design.antennas.antenna import AnyAntenna
from .ferrite import FerriteWording
from .loop import LoopWording
from .wire import WireWording
from .wording import Wording

_WORDINGS: dict[str, type[Wording]] = {"wire": WireWording, "loop": LoopWording, "ferrite": FerriteWording}


def wording_of(antenna: AnyAntenna) -> Wording[AnyAntenna]:
    return _WORDINGS[antenna.KIND](antenna)
