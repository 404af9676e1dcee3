"""What helps most: the changes that are worth making, in the order of an old hand."""

from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple

from ...design.antennas.antenna import Antenna
from ...design.model import Design
from ...design.receiver import Receiver
from ..changes import Change
from ..compare.result import is_off_tune
from ..findings import OUT_OF_RANGE, Concern, any_of
from .judging import Advice, Judge, helps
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
    judge = Judge(design, index)
    is_outside = any_of(OUT_OF_RANGE, judge.now.warnings)
    sound = list(filter(None, map(judge.best_of, judge.groups(imperial))))
    if is_outside and not sound:
        tried = (judge.judged(each, may_detune=True) for each in ways_back(design, index))
        sound = list(islice(filter(None, tried), 1))
    sound = _each_once(sound)
    gains = [each for each in sound if helps(each)]
    if any(each.tunes for each in gains):
        # Off tune, a wrong part's cost is not yet known. It is named once the set tunes.
        gains = [each for each in gains if each.tunes or each.stations_gained > 0]
    is_off = is_off_tune(judge.now)
    gains.sort(key=lambda each: (each.precedence, is_off and bool(each.narrower_range), -each.heard_gain_db))
    if is_outside:
        way_back = None if gains else max(sound, key=lambda each: each.gain_db, default=None)
        return AdviceList(gains, [], is_outside=True, way_back=way_back)
    no_gain = [each.change for each in sound if not helps(each)]
    is_too_loud = any_of({Concern.TOO_LOUD}, judge.now.warnings)
    return AdviceList(gains, no_gain, is_too_loud=is_too_loud, has_list=judge.listening is not None)


def _each_once(found: list[Advice]) -> list[Advice]:
    first: dict[tuple[Antenna, Receiver | None], Advice] = {}
    for advice in found:
        first.setdefault((advice.change.new, advice.change.after.receiver), advice)
    return list(first.values())


def best_few(gains: Sequence[Advice], count: int) -> list[Advice]:
    """Among equals, one that keeps the band comes first, and then the best for the antenna, the ground and the set."""
    parts = [each.part for each in gains]

    def claim(place: int) -> tuple[object, ...]:
        advice = gains[place]
        is_best_of_its_part = parts.index(advice.part) == place
        return advice.precedence, bool(advice.narrower_range), not is_best_of_its_part

    chosen = sorted(range(len(gains)), key=claim)[:count]
    return [gains[place] for place in chosen]
