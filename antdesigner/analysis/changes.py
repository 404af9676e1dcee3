"""The changes that we may propose, as data. `report.advice` has the words."""

from enum import Enum, auto
from typing import Any, NamedTuple

from ..design.model import Design
from ..design.receiver import Receiver


class Change(Enum):
    # The antenna
    HIGHER = auto()
    LONGER = auto()
    SHORTER = auto()
    FAR_END_HIGHER = auto()
    LOW_POINT_HIGHER = auto()
    BARE_WIRE = auto()
    CLEARER = auto()
    LEVEL_TOP = auto()
    SECOND_SUPPORT = auto()
    THICKER_WIRE = auto()
    COPPER = auto()
    LITZ = auto()
    LARGER_FRAME = auto()
    WIDER_SPACING = auto()
    BETTER_FRAME = auto()
    BOX_WINDING = auto()
    LONGER_FERRITE = auto()
    THICKER_FERRITE = auto()
    CENTRED_COIL = auto()
    BETTER_FERRITE = auto()
    TURNS = auto()
    HEADING = auto()
    REFINED_MODEL = auto()
    # Its ground
    RADIALS = auto()
    MORE_RADIALS = auto()
    LONGER_RADIALS = auto()
    ANOTHER_ROD = auto()
    LONGER_ROD = auto()
    ROD = auto()
    COUNTERPOISE = auto()
    HIGHER_COUNTERPOISE = auto()
    BURIED_RADIALS = auto()
    SHORTER_LEAD = auto()
    # The set
    TUNING_COIL = auto()
    PADDING = auto()
    DIODE = auto()
    LOAD = auto()
    TRANSFORMER = auto()
    PHONES = auto()
    COIL_Q = auto()
    CAPACITOR_Q = auto()
    COUPLING = auto()
    CIRCUIT = auto()
    TRAP = auto()
    NO_TRAPS = auto()
    LITZ_COIL = auto()
    BETTER_FORMER = auto()
    TURNED_AND_LOOSENED = auto()


class Idea(NamedTuple):
    """A change to an antenna, and the keys that it sets. `keep_tuning` rewinds a coil to the inductance that it had."""

    change: Change
    values: dict[str, Any]
    keep_tuning: bool = False


class Proposal(NamedTuple):
    """A change carried out on a copy of the design, for the sake of the antenna at `place`."""

    change: Change
    before: Design
    after: Design
    place: int

    @property
    def old(self) -> Any:
        return self.before.antennas[self.place]

    @property
    def new(self) -> Any:
        return self.after.antennas[self.place]

    @property
    def part(self) -> str:
        """What is changed: "antenna", "ground" or "set"."""
        if self.before.receiver != self.after.receiver:
            return "set"
        if self.change is Change.SHORTER_LEAD:
            return "ground"
        return (
            "ground" if any(getattr(self.old, key) != getattr(self.new, key) for key in self.old.parts()) else "antenna"
        )

    @property
    def receiver(self) -> Receiver:
        """The set afterwards."""
        return self.after.receiver or Receiver()
