"""A folder for each kind of antenna. Everything downstream asks its `Kind`, and sees only the equivalent circuit."""

from ...design.antennas.antenna import Antenna
from .ferrite import FERRITE
from .kind import Kind
from .loop import LOOP
from .wire import WIRE

_KINDS = {"wire": WIRE, "loop": LOOP, "ferrite": FERRITE}


def kind_of(antenna: Antenna) -> Kind:
    return _KINDS[antenna.KIND]


def kind_named(name: str) -> Kind:
    return _KINDS[name]
