"""What the report may ask of a kind of antenna, and the answers that a loop and a rod share."""

from abc import ABC, abstractmethod
from typing import ClassVar, Generic

from ...design.antennas.antenna import AnyAntenna, AnyCoil
from ...design.inputs.numbers import counted
from ...design.model import Design
from ...physics.circuit import Circuit
from ..settings import taps_text
from .steps import Step


class Wording(ABC, Generic[AnyAntenna]):
    """The words for one antenna."""

    # What follows the name of the user's own antenna, where the designer of whole radios has altered it.
    ALTERED: ClassVar[str]
    # A paragraph for the end of the working, on any merits of this kind that its power does not show.
    BEYOND_POWER: ClassVar[str] = ""

    def __init__(self, antenna: AnyAntenna) -> None:
        self.antenna = antenna

    @abstractmethod
    def working(self, circuit: Circuit, textbook: bool) -> list[Step]:
        """How the circuit's values come about. It has one frequency, and `textbook` says which model made it."""

    @abstractmethod
    def parts(self, imperial: bool) -> list[str]:
        """The cutting and parts list."""

    @abstractmethod
    def work(self, own: Design, imperial: bool) -> list[str]:
        """A phrase for each thing that must be hung or wound to make it, beyond what the user's `own` design has."""


class CoilWording(Wording[AnyCoil]):
    """The words for an antenna that is its own tuning coil."""

    ALTERED = "rewound"
    BEYOND_POWER = (
        "What power does not show: a loop or rod is directional, so you can turn it to silence a station, "
        "it picks up less electric noise from the house, and it needs no ground."
    )

    def work(self, own: Design, imperial: bool) -> list[str]:
        coil = self.antenna
        winding = f"{counted(coil.turns, 'turn')} on {self.former(imperial)}"
        if coil.taps:
            winding += f", with {taps_text(coil.taps)}"
        return [winding]

    @abstractmethod
    def former(self, imperial: bool) -> str:
        """What the turns are wound on, as in "a ferrite rod"."""
