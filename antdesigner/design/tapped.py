"""What a loop, a rod and the set's coil have in common: turns, some of which are brought out."""

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, ClassVar, Self

from .inputs.record import KeyPath, Record
from .inputs.taps import check_taps, taps_at, taps_scaled, taps_within


@dataclass(frozen=True, kw_only=True)
class Tapped(Record):
    # Where we put the taps, as shares of the turns. They are our own choice.
    USUAL_TAPS: ClassVar[tuple[float, ...]]

    if TYPE_CHECKING:
        # Each kind declares its own, where they belong among that kind's inputs.
        turns: int = 1
        taps: tuple[int, ...] = ()

    def check(self) -> None:
        check_taps(self.taps, self.turns)

    def with_usual_taps(self) -> Self:
        return replace(self, taps=taps_at(self.USUAL_TAPS, self.turns))

    def rewound(self, turns: int) -> Self:
        """A copy with that many turns, whose taps keep their shares of the winding."""
        if turns == self.turns:
            return self
        return replace(self, turns=turns, taps=taps_scaled(self.taps, self.turns, turns))

    def edited(self, path: KeyPath, value: Any) -> Self:
        """Taking turns off takes off the taps that were on them."""
        if path == ("turns",) and value < max(self.taps, default=0):
            return replace(self, turns=value, taps=taps_within(self.taps, value))
        return super().edited(path, value)
