"""A loop wound on a frame."""

import math
from dataclasses import dataclass
from typing import Self

from ..errors import InputError
from ..inputs.declarations import Choice, Quantity, when
from ..inputs.units import LENGTH, PLAIN, SMALL_LENGTH
from .antenna import TAPS, Coil

MOST_TURNS = 300


@dataclass(frozen=True, kw_only=True)
class Loop(Coil):
    """Turns on a frame. Lengths are in metres, between wire centres."""

    KIND = "loop"
    NOUN = "Loop"
    DESCRIPTION = "Loop: turns on a frame"

    shape: str = Choice(
        "Shape", "The shape of the frame.",
        {"square": "Square", "rectangle": "Rectangle", "octagon": "Octagon", "circle": "Circle"},
    ).default("square")  # fmt: skip
    width: float = Quantity(
        "Width", "Across the outer turn, from side to side, between the centres of the wire.",
        LENGTH, 0.02, 100, usual=(0.15, 3), required=True,
    ).default(1.0)  # fmt: skip
    height: float = Quantity(
        "Height", "The rectangle's other side.",
        LENGTH, 0.02, 100, usual=(0.15, 3), only=when("shape", "rectangle"), required=True,
    ).default(0.7)  # fmt: skip
    turns: int = Quantity(
        "Turns", "How many times the wire goes round.",
        PLAIN, 1, MOST_TURNS, usual=(1, 60), whole=True, required=True,
    ).default(9)  # fmt: skip
    taps: tuple[int, ...] = TAPS.default(())
    pitch: float = Quantity(
        "Turn spacing", "The pitch: from the centre of one turn to the centre of the next.",
        SMALL_LENGTH, 1e-5, 1, usual=(1e-3, 0.05),
    ).default(0.01)  # fmt: skip
    winding: str = Choice(
        "Winding", "Equal turns side by side (a box winding), or flat, with each turn inside the last (a spiral).",
        {"box": "Box", "spiral": "Spiral"}, menu_labels={"box": "Side by side", "spiral": "Flat spiral"},
    ).default("box")  # fmt: skip

    @classmethod
    def starter(cls) -> Self:
        """A loop that is small enough to cover medium wave with the usual 365 pF."""
        return cls(width=0.5, turns=15, pitch=0.006, frame="wood").with_usual_taps()

    @property
    def tallness(self) -> float:
        """The height, whatever the shape."""
        return self.height if self.shape == "rectangle" else self.width

    def check(self) -> None:
        super().check()
        show = SMALL_LENGTH.show
        wire = self.outer_diameter
        narrowest = min(self.width, self.tallness)
        smallest_turn = 10 * wire
        if self.turns > 1 and self.pitch < wire * (1 - 1e-9):
            raise InputError(
                f"pitch: at {show(self.pitch)} the turns overlap, because the wire is {show(wire)} thick. "
                f"Space them at least that far apart, or use thinner wire."
            )
        if narrowest < smallest_turn:
            raise InputError(
                f"width: {show(narrowest)} is too small for {show(wire)} wire. Give at least {show(smallest_turn)}."
            )
        # Each turn of a spiral is two pitches narrower than the last.
        inner_turns = (narrowest - smallest_turn) / (2 * self.pitch)
        most_turns = math.floor(inner_turns + 1e-9) + 1
        if self.winding == "spiral" and self.turns > most_turns:
            raise InputError(
                f"turns: the spiral runs out of room, as only {most_turns} of the {self.turns} turns fit at a "
                f"spacing of {show(self.pitch)}. Use fewer turns, closer spacing or a wider frame."
            )
