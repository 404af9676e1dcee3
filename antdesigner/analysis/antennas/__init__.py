"""The kinds of antenna. Everything downstream asks an antenna's `Kind`, and sees only the equivalent circuit."""

from typing import Any

from ...design.antennas.antenna import Antenna
from ...design.antennas.ferrite import Ferrite
from ...design.antennas.loop import Loop
from ...design.antennas.wire import Wire
from .ferrite import FerriteKind
from .kind import Kind
from .loop import LoopKind
from .wire import WireKind

_KINDS: dict[str, type[Kind[Any]]] = {Wire.KIND: WireKind, Loop.KIND: LoopKind, Ferrite.KIND: FerriteKind}


def kind_of(antenna: Antenna) -> Kind[Antenna]:
    """What answers questions about that antenna."""
    return _KINDS[antenna.KIND](antenna)


def kind_named(name: str) -> type[Kind[Any]]:
    return _KINDS[name]
