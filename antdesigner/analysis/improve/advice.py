"""What helps most: each practical change is made to the design, which is then worked out again."""

from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple

from ...design.model import Design
from ...physics.constants import decibels
from ...physics.pacing import checkpoint
from ..bands import band_of, band_share
from ..changes import Change, Proposal
from ..compare.assess import assess_one
from ..compare.result import AntennaResult, is_off_tune
from ..findings import OUT_OF_RANGE, Finding, any_of
from ..signal_path.loudness import UNCERTAINTY
from .proposals import proposals, ways_back

AUDIBLE_GAIN = 1.0
# A change costs band if it loses this share of it, and selectivity if it widens the peak this many times.
_BAND_LOST, _BROADER = 0.02, 1.25


class Advice(NamedTuple):
    """`gain_db` is in loudness if the design has a receiver, else in available power; it is good to `doubt_db`.

    `narrower_range` and `broader_peak` (from, to) are its costs, where it has them.
    """

    proposal: Proposal
    gain_db: float
    doubt_db: float
    new_warnings: tuple[Finding, ...]
    narrower_range: tuple[float, float] | None
    broader_peak: tuple[float, float] | None

    @property
    def part(self) -> str:
        return self.proposal.part


class Counsel(NamedTuple):
    """`gains` are best first. Outside the model's range they lead back into it; if none does, `way_back` does."""

    gains: list[Advice]
    no_gain: list[Proposal]
    is_outside: bool = False
    way_back: Advice | None = None

    @property
    def offered(self) -> list[Advice]:
        return [self.way_back] if self.way_back else self.gains


def advise(design: Design, index: int, imperial: bool = False) -> Counsel:
    now = assess_one(design, index)
    is_outside, gains, no_gain, sound = any_of(OUT_OF_RANGE, now.warnings), [], [], []
    for group in proposals(design, index, imperial, not is_off_tune(now)):
        options = [advice for each in group if (advice := _judged(each, now))]
        if options:
            # An alternative that keeps the band comes before a louder one that does not.
            best = max(
                options, key=lambda each: (each.gain_db >= AUDIBLE_GAIN and not each.narrower_range, each.gain_db)
            )
            sound.append(best)
    if is_outside and not sound:
        sound += islice(filter(None, (_judged(each, now, may_detune=True) for each in ways_back(design, index))), 1)
    for advice in sound:
        if advice.gain_db >= AUDIBLE_GAIN:
            gains.append(advice)
        else:
            no_gain.append(advice.proposal)
    # An estimate must win by more than its doubt, and what costs band comes after what does not.
    gains.sort(key=lambda each: (is_off_tune(now) and bool(each.narrower_range), each.doubt_db - each.gain_db))
    if is_outside:
        return Counsel(gains, [], True, None if gains else max(sound, key=lambda each: each.gain_db, default=None))
    return Counsel(gains, no_gain)


def _judged(proposal: Proposal, now: AntennaResult, may_detune: bool = False) -> Advice | None:
    """None if the changed design is outside the model's range, or off tune: nothing can be promised of that."""
    checkpoint()
    then = assess_one(proposal.after, proposal.place)
    if any_of(OUT_OF_RANGE, then.warnings) or (is_off_tune(then) and not may_detune):
        return None
    known = {each.concern for each in now.warnings}
    new_warnings = tuple(each for each in then.warnings if each.concern not in known)
    if not (now.receiver and then.receiver):
        gain = float(decibels(then.available_power_w) - decibels(now.available_power_w))
        return Advice(proposal, gain, 0.0, new_warnings, None, None)
    old, new, band = now.receiver, then.receiver, band_of(proposal.before.signal.frequency)
    is_narrower = band_share(*new.tuning_range_hz, band) < band_share(*old.tuning_range_hz, band) - _BAND_LOST
    is_broader = (old.tunes or is_narrower) and new.bandwidth_hz > _BROADER * old.bandwidth_hz
    return Advice(
        proposal,
        new.sound_level_db - old.sound_level_db,
        UNCERTAINTY if proposal.change is Change.PHONES else 0.0,
        new_warnings,
        new.tuning_range_hz if is_narrower else None,
        (old.bandwidth_hz, new.bandwidth_hz) if is_broader else None,
    )


def best_of_each_part(gains: Sequence[Advice], count: int) -> list[Advice]:
    """The best for the antenna, the ground and the set, made up to `count` with the next best; in their order."""
    parts = [each.part for each in gains]
    places = sorted(range(len(gains)), key=lambda place: parts.index(parts[place]) != place)
    return [gains[place] for place in sorted(places[:count])]
