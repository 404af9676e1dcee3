"""The whole design."""

import re
from dataclasses import dataclass, field, replace
from itertools import count
from typing import NamedTuple

from .antennas.antenna import Antenna, AnyAntenna
from .antennas.ferrite import Ferrite
from .antennas.loop import Loop
from .antennas.wire import Wire
from .errors import InputError, quoted, suggestion
from .inputs.declarations import Choice, Flag, Name
from .inputs.place import Place
from .inputs.position import Position
from .inputs.record import Record
from .inputs.rows import Rows
from .receiver import Receiver
from .signal import Signal
from .space import Space
from .station import Heard, Station, first_without_a_distance

KINDS: dict[str, type[Antenna]] = {kind.KIND: kind for kind in (Wire, Loop, Ferrite)}
MOST_ANTENNAS = 50


def check_antenna_count(antennas: int) -> None:
    if antennas > MOST_ANTENNAS:
        raise InputError(f"{antennas} antennas are too many. A design holds up to {MOST_ANTENNAS}.")


class Whereabouts(NamedTuple):
    """The facts about the listener's place that a station's waves depend on."""

    position: Position | None = None
    follows_coasts: bool = False


@dataclass(frozen=True, kw_only=True)
class Stations(Record):
    """Where the listener lives, and the stations round about."""

    position: Position | None = Place(
        "My position",
        "Your town or village, a map link, your latitude and longitude (51.5, -0.12) or a locator (IO91wm).",
    ).default(None)
    list: tuple[Station, ...] = Rows("Stations", "The stations to rank.", Station, rider="schedule").default(())
    heard: tuple[Heard, ...] = Rows("Heard", "The listening log.", Heard).default(())
    sea: bool = Flag(
        "Follow the coasts", "Count the sea between each station and you. It carries a signal far better than land.",
    ).default(False)  # fmt: skip

    @property
    def whereabouts(self) -> Whereabouts:
        return Whereabouts(self.position, self.sea)

    @property
    def needs_a_position(self) -> bool:
        """Whether some station's distance cannot be known until the listener says where they live."""
        return self.position is None and first_without_a_distance(self.list) is not None


@dataclass(frozen=True, kw_only=True)
class Design(Record):
    """Everything that a design file holds. Antennas are kept by kind: wires, then loops, then ferrite rods."""

    model: str = Choice(
        "Model", "Refined agrees with full-wave solvers. Textbook is the short formulas, for small antennas only.",
        {"refined": "Refined", "textbook": "Textbook"},
    ).default("refined")  # fmt: skip
    signal: Signal = field(default_factory=Signal, metadata={"part": Signal})
    antennas: tuple[Antenna, ...] = ()
    receiver: Receiver | None = field(default=None, metadata={"part": Receiver})
    stations: Stations = field(default_factory=Stations, metadata={"part": Stations})
    space: Space = field(default_factory=Space, metadata={"part": Space})
    # The file that it came from, whose comments and spelling a save keeps.
    _text: str = field(default="", repr=False, compare=False)

    def check(self) -> None:
        check_antenna_count(len(self.antennas))
        if not all(isinstance(antenna, tuple(KINDS.values())) for antenna in self.antennas):
            raise InputError("antennas: give only Wire, Loop and Ferrite.")
        names = [antenna.name for antenna in self.antennas]
        if twice := [name for name in names if names.count(name) > 1]:
            raise InputError(f"name: two antennas are called {quoted(twice[0])}. Give each its own name.")
        in_order = sorted(self.antennas, key=lambda antenna: list(KINDS).index(antenna.KIND))
        object.__setattr__(self, "antennas", tuple(in_order))

    def says_the_same_as(self, other: "Design") -> bool:
        """Whether the designs are equal, and also leave the same values unstated.

        A value that is stated equals the default of the same size, and yet ends a doubt or binds the advice.
        """
        return (
            self == other
            and self.space.unstated == other.space.unstated
            and self.signal.unstated == other.signal.unstated
        )

    def index(self, name: str) -> int:
        """The place of the antenna with that name. Letter case is ignored, if that leaves only one."""
        names = [antenna.name for antenna in self.antennas]
        if not names:
            raise InputError("The design has no antenna. Add a [[wire]], a [[loop]] or a [[ferrite]].")
        if name in names:
            return names.index(name)
        caseless = [each.casefold() for each in names]
        if caseless.count(name.casefold()) == 1:
            return caseless.index(name.casefold())
        on_one_line = [" ".join(each.split()) for each in names]
        raise InputError(f"No antenna is called {quoted(name)}. {suggestion(name, on_one_line)}")

    def of_kind(self, kind: type[AnyAntenna]) -> list[AnyAntenna]:
        return [antenna for antenna in self.antennas if isinstance(antenna, kind)]

    def with_antenna(self, index: int, antenna: Antenna) -> "Design":
        return replace(self, antennas=(*self.antennas[:index], antenna, *self.antennas[index + 1 :]))

    def adding(self, antenna: Antenna) -> "Design":
        """A copy with one more antenna, numbered if its name is taken."""
        added = replace(antenna, name=self.free_name(antenna.name))
        return replace(self, antennas=(*self.antennas, added))

    @property
    def colours(self) -> list[int]:
        """Each antenna's colour, counted from 0: its own unless an earlier one has that, or else the first free one."""
        own_slots = [antenna.colour for antenna in self.antennas]
        free_slots = (slot for slot in count(1) if slot not in own_slots)
        colours = []
        for place, slot in enumerate(own_slots):
            if slot is None or slot in own_slots[:place]:
                slot = next(free_slots)
            colours.append(slot - 1)
        return colours

    def with_colours_of(self, before: "Design") -> "Design":
        """A copy whose antennas keep the colours that they had in `before`.

        Antennas are kept by kind, so one that comes or goes would otherwise recolour those after it.
        """
        if len(self.antennas) == len(before.antennas):
            return self
        slots = {antenna.name: colour + 1 for antenna, colour in zip(before.antennas, before.colours, strict=True)}
        antennas = tuple(replace(antenna, colour=slots.get(antenna.name)) for antenna in self.antennas)
        return replace(self, antennas=antennas)

    def free_name(self, name: str) -> str:
        """The name itself if no antenna has it, or else the name with the first number that is free."""
        taken = {antenna.name for antenna in self.antennas}
        if name not in taken:
            return name
        unnumbered = re.sub(r" \d+$", "", name)
        stem = unnumbered[: Name.LONGEST - len(" 99")]
        number = 2
        while f"{stem} {number}" in taken:
            number += 1
        return f"{stem} {number}"


def with_receiver(design: Design) -> Design:
    """Loudness needs a set: where the design has none, a typical one stands in."""
    return design if design.receiver else replace(design, receiver=Receiver())
