"""The user's home, and what they want of a radio in it."""

from dataclasses import dataclass, replace

from .antennas.antenna import WIRE_DIAMETER
from .inputs.declarations import Choice, Flag, Quantity, Unstated, when
from .inputs.record import Record
from .inputs.units import LENGTH, PLAIN

# Our own round figures, in metres above a floor: the next floor, the ceiling, a set, and a wire along the skirting.
STOREY = 3.0
CEILING = 2.4
TABLE = 1.0
SKIRTING = 0.15
LIMITS = ("highest_support", "garden_length", "largest_frame", "wire_length", "wire_diameter")


def set_height_on(floor: int) -> float:
    return floor * STOREY + TABLE


@dataclass(frozen=True, kw_only=True)
class Space(Record):
    """Lengths are in metres. A limit that is left out has a usual value, and does not bind the advice."""

    goal: str = Choice(
        "Best for",
        "The most stations of your list, each clear of the others; the whole band; or the one station that you gave.",
        {"stations": "The most stations", "band": "The whole band", "station": "This station"},
    ).default("station")  # fmt: skip
    floor: int | None = Quantity(
        "Floors up", "How many floors the set is above the ground: 0 on the ground floor.",
        PLAIN, 0, 90, usual=(0, 12), whole=True, blank="as now",
    ).default(None)  # fmt: skip
    outdoors: bool = Flag(
        "Wire outdoors", "Whether a wire may go outside, for the antenna or for its ground.",
    ).default(True)  # fmt: skip
    can_dig: bool = Flag(
        "Can dig", "Whether you may drive a rod into the soil, or bury wire in it.", only=when("outdoors", True),
    ).default(True)  # fmt: skip
    metal_pipe: bool = Flag(
        "Metal pipes", "Whether you have a radiator or a cold tap whose pipes are metal all the way, for a ground.",
    ).default(True)  # fmt: skip
    highest_support: float = Quantity(
        "Highest support", "The highest point that you can tie a wire to, measured from the soil, indoors too.",
        LENGTH, 1, 300, usual=(2, 25),
    ).default(Unstated(8.0))  # fmt: skip
    garden_length: float = Quantity(
        "Room for wire", "How far the wire may reach from the set, along the garden or across the room.",
        LENGTH, 0, 200, usual=(0, 60),
    ).default(Unstated(20.0))  # fmt: skip
    largest_frame: float = Quantity(
        "Biggest frame", "The widest loop that you have room for.", LENGTH, 0.1, 10, usual=(0.2, 3),
    ).default(Unstated(1.0))  # fmt: skip
    wire_length: float = Quantity(
        "Wire on hand", "How much wire an antenna may use, with its ground lead and any new radials.",
        LENGTH, 2, 1000, usual=(10, 200),
    ).default(Unstated(50.0))  # fmt: skip
    wire_diameter: float = replace(WIRE_DIAMETER, group="", low=1e-4, high=5e-3).default(Unstated(1e-3))

    @property
    def stated(self) -> dict[str, float]:
        """The limits that the user gave."""
        return {key: getattr(self, key) for key in LIMITS if key not in self.unstated}

    @property
    def is_blank(self) -> bool:
        return not self.stated and self == Space()
