"""A coil on a ferrite rod."""

from dataclasses import dataclass
from typing import Self

from ..errors import InputError
from ..inputs.catalogue import FERRITES
from ..inputs.declarations import Quantity, preset
from ..inputs.units import PLAIN, SMALL_LENGTH
from .antenna import CLOSE_WOUND, TAPS, Coil


@dataclass(frozen=True, kw_only=True)
class Ferrite(Coil):
    """One layer of turns on a ferrite rod. Lengths are in metres."""

    KIND = "ferrite"
    NOUN = "Ferrite rod"
    DESCRIPTION = "Ferrite rod alone, with no wire (a kit's coil is under Set)"

    rod_length: float = Quantity(
        "Rod length", "The length of the ferrite rod.",
        SMALL_LENGTH, 0.02, 2, usual=(0.04, 0.6), required=True,
    ).default(0.2)  # fmt: skip
    rod_diameter: float = Quantity(
        "Rod diameter", "The thickness of the ferrite rod.",
        SMALL_LENGTH, 0.003, 0.1, usual=(0.005, 0.03),
    ).default(0.01)  # fmt: skip
    turns: int = Quantity(
        "Turns", "How many times the wire goes round the rod.",
        PLAIN, 1, 1000, usual=(10, 300), whole=True, required=True,
    ).default(55)  # fmt: skip
    taps: tuple[int, ...] = TAPS.default(())
    core: str = preset(
        "Rod material", "The kind of ferrite. Type 61 is the usual one for medium wave.", FERRITES,
        first="core_permeability", own={"core_loss_tangent": 0.005},
    ).default("61")  # fmt: skip
    coil_length: float | None = Quantity(
        "Coil length", "How much of the rod the turns cover (not the length of the wire). Blank is close wound.",
        SMALL_LENGTH, 1e-3, 2, usual=(0.01, 0.2), blank="no gaps",
    ).default(None)  # fmt: skip
    coil_offset: float = Quantity(
        "Off centre", "From the middle of the rod to the middle of the coil.",
        SMALL_LENGTH, 0, 1, usual=(0, 0.1),
    ).default(0.0)  # fmt: skip
    wire_diameter: float = Coil.inputs()["wire_diameter"].default(4e-4)
    core_permeability: float | None = Quantity(
        "Ferrite µ", "The material's initial permeability, for a ferrite that is not in the list.",
        PLAIN, 1, 20000, usual=(20, 3000), group="More",
    ).default(None)  # fmt: skip
    core_loss_tangent: float | None = Quantity(
        "Ferrite loss", "The material's µ″/µ′ at your frequency, for a ferrite that is not in the list.",
        PLAIN, 0, 2, usual=(1e-3, 0.2), group="More",
    ).default(None)  # fmt: skip

    @classmethod
    def starter(cls) -> Self:
        return cls(frame="card").with_usual_taps()

    @property
    def wound_length(self) -> float:
        """The coil's length in force: the one given, or else that of close-wound turns."""
        return self.coil_length or self.turns * self.outer_diameter * CLOSE_WOUND

    def check(self) -> None:
        super().check()
        show = SMALL_LENGTH.show
        wound = self.wound_length
        needed = self.turns * self.outer_diameter
        if self.rod_length < 3 * self.rod_diameter:
            raise InputError(
                f"rod_length: {show(self.rod_length)} is too stubby. Give at least {show(3 * self.rod_diameter)}."
            )
        if wound < needed * (1 - 1e-9):
            raise InputError(
                f"coil_length: in {show(wound)} the turns overlap. {self.turns} turns of this wire need {show(needed)}."
            )
        if self.coil_offset + wound / 2 > self.rod_length / 2 * (1 + 1e-9):
            raise InputError(
                f"coil_length: a coil {show(wound)} long and {show(self.coil_offset)} off centre runs past the "
                f"end of a {show(self.rod_length)} rod. Shorten it, centre it, or use a longer rod."
            )
