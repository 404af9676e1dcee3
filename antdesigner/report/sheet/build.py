"""One antenna with its set, as it is to be built."""

from collections.abc import Mapping
from dataclasses import dataclass

from ...analysis.compare.result import AntennaResult, ReceiverResult, Result
from ...analysis.listen.stations import Ranking
from ...analysis.signal_path.roles import Role, roles_on, schema_on, tapped_winding, top_turn
from ...design.antennas.antenna import Antenna
from ...design.model import Design
from ...design.receiver import Receiver
from ...physics.receiver.circuits import IDEAL_TAP, Schema, Winding


@dataclass(frozen=True)
class RadioSet:
    """The set on one antenna. `tuned` has it turned for the design's station.

    What the design leaves blank, and nobody could turn, is built as that station wants it.
    """

    receiver: Receiver
    antenna: Antenna
    tuned: ReceiverResult

    @property
    def schema(self) -> Schema:
        return schema_on(self.receiver, self.antenna)

    @property
    def roles(self) -> dict[str, Role]:
        return roles_on(self.receiver, self.antenna)

    @property
    def top_turn(self) -> int:
        return top_turn(self.receiver, self.antenna)

    def turn_of(self, setting: str) -> int:
        """A tap's turn, or a second winding's number of turns."""
        return self.tuned.diode_turns if setting == IDEAL_TAP else getattr(self.tuned, setting)

    def has_clip(self, setting: str) -> bool:
        return self.roles.get(setting) is Role.CLIP

    def taps_on(self, winding: Winding) -> tuple[int, ...]:
        """The turns that are brought out of that winding, short of its top. A clip needs every tap of the design."""
        turns: set[int] = set()
        tapped = tapped_winding(self.receiver, self.antenna)
        for tap in winding.taps:
            if tapped and self.has_clip(tap.setting):
                turns.update(tapped.taps)
            else:
                turns.add(self.turn_of(tap.setting))
        return tuple(sorted(turn for turn in turns if turn < self.top_turn))

    def main_winding(self, on: str) -> Winding:
        """The tuned winding of the "coil" or the "loop"."""
        return next(each for each in self.schema.windings if each.on == on and not each.beyond)

    def winding_beyond(self, on: str) -> Winding | None:
        """Any second winding or coil that lies beyond the earthed end of the "coil" or the "loop"."""
        return next((each for each in self.schema.windings if each.on == on and each.beyond), None)

    def turns_of(self, winding: Winding) -> int:
        """The number of turns in that winding."""
        if winding.is_second:
            return self.turn_of(winding.turns)
        loop = self.antenna.own_coil
        return loop.turns if loop and winding.on == "loop" else self.tuned.coil_turns


@dataclass(frozen=True)
class Build:
    """All that one part of the sheet is made from.

    `design` has just the one antenna. `rankings` are by time of day, and `no_ranking` says why a list has none.
    """

    design: Design
    result: Result
    radio: RadioSet | None
    rankings: Mapping[str, Ranking]
    no_ranking: str
    colour: int
    imperial: bool

    @property
    def antenna(self) -> Antenna:
        return self.design.antennas[0]

    @property
    def antenna_result(self) -> AntennaResult:
        return self.result.antennas[0]

    @property
    def ranking(self) -> Ranking | None:
        """The list's ranking at the design's own time of day."""
        return self.rankings.get(self.design.signal.time)
