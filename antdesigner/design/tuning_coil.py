"""The set's coil, by its winding."""

from dataclasses import dataclass, replace
from typing import Any

from .antennas.antenna import CLOSE_WOUND, LOSS_TANGENT, Coil, overall_diameter
from .errors import InputError
from .inputs.catalogue import FORMERS
from .inputs.declarations import Quantity, preset
from .inputs.taps import Taps
from .inputs.units import PLAIN, SMALL_LENGTH
from .tapped import Tapped

MOST_COIL_TURNS = 1000
_FOLD = "Coil"
_USUAL_ROD = 0.1


def _as_on_a_loop(key: str, default: Any, group: str) -> Any:
    return replace(Coil.inputs()[key], group=group).default(default)


@dataclass(frozen=True, kw_only=True)
class TuningCoil(Tapped):
    """One layer of copper wire on a tube or a ferrite rod. Lengths are in metres."""

    USUAL_TAPS = (0.045, 0.09, 0.17, 0.28, 0.44, 0.67)

    former: str = preset(
        "Wound on", "The coil's tube or rod, called its former. Its loss is an estimate.", FORMERS,
        first="loss_tangent", own={}, group=_FOLD, plain=True,
    ).default("card")  # fmt: skip
    former_diameter: float = Quantity(
        "Tube diameter", "The outside of the tube or rod.", SMALL_LENGTH, 0.003, 1, usual=(0.008, 0.2), required=True,
        group=_FOLD,
    ).default(0.05)  # fmt: skip
    turns: int = Quantity(
        "Coil turns", "How many times the wire goes round.",
        PLAIN, 2, MOST_COIL_TURNS, usual=(15, 300), whole=True, required=True, group=_FOLD,
    ).default(90)  # fmt: skip
    taps: tuple[int, ...] = Taps(
        "Taps",
        "The turns that have a little loop for a clip, counted from the grounded end. The top is always there.",
        group=_FOLD, plain=True,
    ).default(())  # fmt: skip
    strands: int = _as_on_a_loop("strands", 1, _FOLD)
    strand_diameter: float = _as_on_a_loop("strand_diameter", 5e-5, _FOLD)
    wire_diameter: float = _as_on_a_loop("wire_diameter", 5e-4, _FOLD)
    pitch: float | None = Quantity(
        "Turn spacing", "The pitch: from the centre of one turn to the centre of the next. Blank is close wound.",
        SMALL_LENGTH, 1e-5, 0.1, usual=(2e-4, 4e-3), blank="no gaps", group=_FOLD,
    ).default(None)  # fmt: skip
    former_length: float | None = Quantity(
        "Tube length", "The length of the tube, or of the ferrite rod, which is otherwise taken as 100 mm.",
        SMALL_LENGTH, 0.01, 2, usual=(0.04, 0.4), blank="not set", group=_FOLD,
    ).default(None)  # fmt: skip
    q: float | None = Quantity(
        "Measured Q", "If you have measured the coil's Q, it takes the place of ours.",
        PLAIN, 2, 1e12, usual=(30, 1500), blank="worked out", group=_FOLD,
    ).default(None)  # fmt: skip
    loss_tangent: float | None = replace(LOSS_TANGENT, label="Tube's loss").default(None)

    @property
    def outer_diameter(self) -> float:
        return overall_diameter(self.wire_diameter, self.strands, self.strand_diameter)

    @property
    def spacing(self) -> float:
        """The pitch in force: the one given, or else that of close-wound turns."""
        return self.pitch or CLOSE_WOUND * self.outer_diameter

    @property
    def length(self) -> float:
        return self.turns * self.spacing

    @property
    def rod_length(self) -> float:
        """The length of the ferrite rod, or zero for a coil on a tube."""
        if "is_rod" not in FORMERS[self.former].values:
            return 0.0
        return self.former_length or _USUAL_ROD

    def check(self) -> None:
        super().check()
        show = SMALL_LENGTH.show
        wire = self.outer_diameter
        if self.spacing < wire * (1 - 1e-9):
            raise InputError(
                f"pitch: at {show(self.spacing)} the turns overlap, because the wire is {show(wire)} thick. "
                "Space them at least that far apart, or use thinner wire."
            )
        if self.former_diameter < 4 * wire:
            raise InputError(
                f"former_diameter: {show(self.former_diameter)} is too small for {show(wire)} wire. Give at least "
                f"{show(4 * wire)}."
            )
        room = self.rod_length or self.former_length
        if room and self.length > room * (1 + 1e-9):
            most_turns = int(room / self.spacing)
            raise InputError(
                f"turns: {self.turns} turns take {show(self.length)}, and do not fit on {show(room)}. "
                f"Wind at most {most_turns}, or use thinner wire or a longer tube."
            )
        if 0 < self.rod_length < 3 * self.former_diameter:
            raise InputError(
                f"former_diameter: {show(self.former_diameter)} is too thick for a ferrite rod {show(self.rod_length)} "
                f"long. Give at most {show(self.rod_length / 3)}, or a longer former_length."
            )
