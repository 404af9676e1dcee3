"""What differs between kinds of antenna. Everything downstream sees only the equivalent circuit."""

from collections.abc import Iterator
from typing import Any, Protocol

from ...design.antennas.antenna import Antenna
from ...physics.circuit import Circuit
from ...physics.constants import Array
from .ferrite import circuit as ferrite
from .loop import circuit as loop
from .materials import Idea, Step
from .wire import circuit as wire


class Kind(Protocol):
    """The functions that a kind's module has."""

    def circuit(self, antenna: Any, frequencies: Array, textbook: bool, facing: Array | None) -> Circuit:
        """`facing` is the cosine of the angle from the antenna's heading to the station, if both are known."""

    def warnings(self, antenna: Any, frequency: float, textbook: bool) -> Iterator[str]:
        """Each way in which the antenna is outside the model's range."""

    def ideas(self, antenna: Any, imperial: bool) -> Iterator[Idea]:
        """Practical changes that are worth working out."""

    def working(self, antenna: Any, circuit: Circuit, textbook: bool) -> list[Step]:
        """How the circuit's values come about."""

    def parts(self, antenna: Any, imperial: bool) -> list[str]:
        """The cutting and parts list."""


_KINDS: dict[str, Kind] = {"wire": wire, "loop": loop, "ferrite": ferrite}


def kind_of(antenna: Antenna) -> Kind:
    return _KINDS[antenna.KIND]
