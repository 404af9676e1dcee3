"""The words that differ between kinds of antenna."""

from typing import Any, Protocol

from ...design.antennas.antenna import Antenna
from ...physics.circuit import Circuit
from . import ferrite, loop, wire
from .steps import Step


class Wording(Protocol):
    """The functions that a kind's module has."""

    def working(self, antenna: Any, circuit: Circuit, textbook: bool) -> list[Step]:
        """How the circuit's values come about."""

    def parts(self, antenna: Any, imperial: bool) -> list[str]:
        """The cutting and parts list."""


_WORDINGS: dict[str, Wording] = {"wire": wire, "loop": loop, "ferrite": ferrite}


def wording_of(antenna: Antenna) -> Wording:
    return _WORDINGS[antenna.KIND]
