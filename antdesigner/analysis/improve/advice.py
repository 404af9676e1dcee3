"""What helps most: the changes that are worth making, in the order of an old hand."""

from collections.abc import Sequence
from typing import NamedTuple

from ...design.antennas.antenna import Antenna
from ...design.model import Design
from ...design.receiver import Receiver
from ..changes import Change
from ..compare.result import is_off_tune
from ..findings import OUT_OF_RANGE, Concern, any_of
from .judging import Advice, Judge, Precedence, helps
from .options import ways_back


class AdviceList(NamedTuple):
    """`gains` are best first. Outside the model's range they lead back into it; if none does, `way_back` does."""

    gains: list[Advice]
    no_gain: list[Change]
    is_outside: bool = False
    way_back: Advice | None = None
    is_too_loud: bool = False
    has_list: bool = False

    @property
    def offered(self) -> list[Advice]:
        """While the set is too loud, nothing is offered that only makes it louder."""
        if self.way_back:
            return [self.way_back]
        return [each for each in self.gains if each.stations_gained > 0 or not self.is_too_loud]


def advise(design: Design, index: int, imperial: bool = False) -> AdviceList:
    """The advice for the antenna at `index`, with its ground and the set."""
    judge = Judge(design, index)
    is_outside = any_of(OUT_OF_RANGE, judge.now.warnings)
    best_of_each_group = [judge.best_of(group) for group in judge.groups(imperial)]
    sound = _each_once([advice for advice in best_of_each_group if advice])
    if is_outside and not sound:
        way_back = _first_way_back(judge, design, index)
        sound = [way_back] if way_back else []
    gains = _gains_in_order(sound, was_off_tune=is_off_tune(judge.now))
    if is_outside:
        way_back = None if gains else max(sound, key=lambda advice: advice.gain_db, default=None)
        return AdviceList(gains, no_gain=[], is_outside=True, way_back=way_back)
    no_gain = [advice.change for advice in sound if not helps(advice)]
    is_too_loud = any_of({Concern.TOO_LOUD}, judge.now.warnings)
    return AdviceList(gains, no_gain, is_too_loud=is_too_loud, has_list=judge.listening is not None)


def _first_way_back(judge: Judge, design: Design, index: int) -> Advice | None:
    """The first change that brings the design back into the model's range, or None if none does."""
    for changed in ways_back(design, index):
        if advice := judge.judged(changed, may_detune=True):
            return advice
    return None


def _gains_in_order(sound: list[Advice], was_off_tune: bool) -> list[Advice]:
    """The changes that help, the best first."""
    gains = [advice for advice in sound if helps(advice)]
    if any(advice.tunes for advice in gains):
        # Off tune, a wrong part's cost is not yet known. It is named once the set tunes.
        gains = [advice for advice in gains if advice.tunes or advice.stations_gained > 0]

    def order(advice: Advice) -> tuple[Precedence, bool, float]:
        """Among the ways to bring a set into tune, one that keeps the band comes before a louder one."""
        retunes_at_a_cost = was_off_tune and bool(advice.narrower_range)
        return advice.precedence, retunes_at_a_cost, -advice.heard_gain_db

    return sorted(gains, key=order)


def _each_once(all_advice: list[Advice]) -> list[Advice]:
    """Two groups may lead to the same antenna and set. The first is kept."""
    first: dict[tuple[Antenna, Receiver | None], Advice] = {}
    for advice in all_advice:
        radio = (advice.change.new, advice.change.after.receiver)
        first.setdefault(radio, advice)
    return list(first.values())


def best_few(gains: Sequence[Advice], count: int) -> list[Advice]:
    """At most that many of the gains, which are given best first.

    Among equals, one that keeps the band comes first, and then the best for the antenna, the ground and the set.
    """
    parts = [advice.part for advice in gains]

    def order(place: int) -> tuple[Precedence, bool, bool]:
        advice = gains[place]
        loses_band = bool(advice.narrower_range)
        is_a_runner_up = parts.index(parts[place]) < place
        return advice.precedence, loses_band, is_a_runner_up

    chosen = sorted(range(len(gains)), key=order)[:count]
    return [gains[place] for place in chosen]
