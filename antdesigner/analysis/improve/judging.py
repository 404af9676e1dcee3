"""What one change gains and costs: it is made to the design, which is then worked out again."""

from collections.abc import Iterator
from statistics import mean
from typing import NamedTuple

from ...design.errors import InputError
from ...design.model import Design
from ...design.receiver import Receiver
from ...physics.constants import decibels
from ...physics.pacing import checkpoint
from ..bands import band_of, band_share
from ..changes import Change
from ..compare.assess import assess_one
from ..compare.result import AntennaResult, ReceiverResult, is_off_tune, is_untuned
from ..findings import NOT_BUILT, OUT_OF_RANGE, Concern, Finding, any_of
from ..listen.listening import Clear, listening_to
from ..listen.on_the_dial import on_the_dial
from ..signal_path.loudness import UNCERTAINTY, scale_of
from .fitting import change_fits
from .options import Options, options_to_try
from .separation import separations

AUDIBLE_GAIN = 1.0
CLEAR_STEP_DB = 3.0
# A change costs band if it loses this share of it, and selectivity if it widens the peak this many times.
_BAND_LOST = 0.02
_BROADER = 1.25
# A change that brings one of these would have to be undone, or cannot be made as it is worded.
_UNSOUND = NOT_BUILT | {Concern.TAP_BEYOND_COIL, Concern.COIL_NEAR_SELF_RESONANCE}


class OnTheList(NamedTuple):
    """What a change does to the stations of a list.

    `clear_gain_db` is in the loudness of the tuned station while it is kept clear. If no listed station is tuned, it
    is the mean over the clear ones. It is None if there is none to compare. `tuned_gained` is 1 if the tuned station
    becomes clear, and −1 if it is lost. It `becomes_harmful` if some station could then harm the ears, and none could.
    """

    stations_gained: int
    clear_gain_db: float | None
    tuned_gained: int
    becomes_harmful: bool


class Advice(NamedTuple):
    """`gain_db` is at the loudest setting if the design has a receiver, else in available power.

    It is good to `doubt_db`. `narrower_range` and `broader_peak` (from, to) are the costs, where there are any.
    `outcome` is the set after the change. With an LED, the gain is in its current.
    """

    change: Change
    gain_db: float
    doubt_db: float = 0.0
    new_warnings: tuple[Finding, ...] = ()
    narrower_range: tuple[float, float] | None = None
    broader_peak: tuple[float, float] | None = None
    is_mend: bool = False
    is_for_stations: bool = False
    cures_distortion: bool = False
    tunes: bool = True
    is_too_loud: bool = False
    listed: OnTheList | None = None
    outcome: ReceiverResult | None = None

    @property
    def part(self) -> str:
        return self.change.part

    @property
    def stations_gained(self) -> int:
        return self.listed.stations_gained if self.listed else 0

    @property
    def heard_gain_db(self) -> float:
        """As a listener would set the set."""
        clear_gain = self.listed.clear_gain_db if self.listed else None
        return self.gain_db if clear_gain is None else clear_gain

    @property
    def precedence(self) -> tuple[bool, bool, int]:
        """The least comes first: a wrong part, then what we computed before what we estimate, then by stations."""
        return not self.is_mend, bool(self.doubt_db), -self.stations_gained


def helps(advice: Advice) -> bool:
    if advice.cures_distortion:
        return True
    listed = advice.listed
    if listed is None or (advice.is_mend and listed.stations_gained >= 0):
        return advice.gain_db >= AUDIBLE_GAIN or advice.stations_gained > 0
    if listed.tuned_gained > 0 and _only_turns_a_coil(advice.change):
        return True
    if listed.stations_gained < 0 or listed.tuned_gained < 0:
        return False
    if listed.stations_gained or listed.tuned_gained:
        return True
    if advice.gain_db >= AUDIBLE_GAIN:
        return advice.heard_gain_db >= AUDIBLE_GAIN
    # It only lets the set be coupled more tightly. That is what a trap or a tap is for, and luck in anything else.
    return advice.is_for_stations and advice.heard_gain_db >= CLEAR_STEP_DB


def _only_turns_a_coil(change: Change) -> bool:
    """The stations that this loses come back when the listener turns it back."""
    return bool(change.new.own_coil) and set(change.edits) == {f"{change.new.KIND}.bearing"}


class Judge:
    """Compares changed designs with one antenna of the design as it is."""

    def __init__(self, design: Design, index: int) -> None:
        self._design = design
        self._index = index
        self.now = assess_one(design, index)
        # An LED does not care which stations are clear.
        self.listening = listening_to(design) if scale_of(design.receiver).is_sound else None
        self._tuned = on_the_dial(design).station

    def groups(self, imperial: bool) -> Iterator[Options]:
        yield from options_to_try(self._design, self._index, imperial, self.now)
        if self.listening:
            yield from separations(self._design, self._index, self.listening, self._tuned)

    def best_of(self, group: Options) -> Advice | None:
        was_off_tune = is_off_tune(self.now)
        judged = (self.judged(each, may_detune=was_off_tune) for each in group.options)
        options = [
            each._replace(
                is_mend=group.is_mend and _is_a_fault(each),
                is_for_stations=group.is_for_stations,
                cures_distortion=group.cures_distortion,
            )
            for each in judged
            if each and not _undoes_a_cure(each)
        ]
        if not group.is_for_stations:
            options = sorted(options, key=_merit)[-1:]
        options = [self._on_the_list(each) for each in options]
        # While the set is off tune, a few decibels mean nothing. A wrong part is wrong all the same.
        options = [each for each in options if each.tunes or each.stations_gained > 0 or _swaps_a_part(each)]
        options = [each for each in options if not _undoes_a_cure(each)]
        return max(options, key=_merit, default=None)

    def judged(self, after: Design, may_detune: bool = False) -> Advice | None:
        """None if the changed design does not fit the home, or is such that nothing can be promised of it."""
        checkpoint()
        change = Change(self._design, after, self._index)
        if not change.edits or not change_fits(after.space, change.old, change.new):
            return None
        try:
            then = assess_one(after, self._index)
        except InputError:
            return None
        known = {each.concern for each in self.now.warnings}
        new_warnings = tuple(each for each in then.warnings if each.concern not in known)
        if any_of(OUT_OF_RANGE, then.warnings) or any_of(_UNSOUND, new_warnings):
            return None
        if is_off_tune(then) and not may_detune:
            return None
        return _compared(change, self.now, then)._replace(new_warnings=new_warnings)

    def _on_the_list(self, advice: Advice) -> Advice:
        if self.listening is None:
            return advice
        change = advice.change
        before = self.listening.clear(change.old, change.before.receiver or Receiver())
        listening = self.listening if change.after.model == change.before.model else listening_to(change.after)
        assert listening is not None
        after = listening.clear(change.new, change.after.receiver or Receiver())
        listed = OnTheList(
            stations_gained=len(after.levels) - len(before.levels),
            clear_gain_db=_clear_gain(before, after, self._tuned),
            tuned_gained=(self._tuned in after.levels) - (self._tuned in before.levels),
            becomes_harmful=after.could_harm and not before.could_harm,
        )
        return advice._replace(listed=listed)


def _merit(advice: Advice) -> tuple[object, ...]:
    """Among alternatives. One that keeps the band, or brings no warning, comes before a louder one that does not."""
    is_helpful = helps(advice)
    keeps_the_band = is_helpful and not advice.narrower_range
    is_costless = keeps_the_band and not advice.new_warnings
    return advice.tunes, is_helpful, advice.stations_gained, is_costless, keeps_the_band, advice.heard_gain_db


def _undoes_a_cure(advice: Advice) -> bool:
    """The resistor across the phones is our own remedy for distortion, and for a set that is too loud."""
    if set(advice.change.edits) != {"receiver.load"}:
        return False
    becomes_harmful = advice.listed is not None and advice.listed.becomes_harmful
    return becomes_harmful or any_of({Concern.DISTORTS, Concern.TOO_LOUD}, advice.new_warnings)


def _is_a_fault(advice: Advice) -> bool:
    """Padding suits some phones well enough to be no mistake."""
    return "receiver.wiring" not in advice.change.edits or advice.gain_db >= CLEAR_STEP_DB


def _swaps_a_part(advice: Advice) -> bool:
    """Whether it mends something other than the tuning."""
    keys = {"receiver.diode", "receiver.wiring", "receiver.bypass_capacitance", "receiver.load", "wire.ground.kind"}
    return advice.is_mend and bool(keys & advice.change.edits.keys())


def _compared(change: Change, now: AntennaResult, then: AntennaResult) -> Advice:
    old = now.receiver
    new = then.receiver
    if not (old and new):
        return Advice(change, float(decibels(then.available_power_w) - decibels(now.available_power_w)))
    band = band_of(change.before.signal.frequency)
    is_narrower = band_share(*new.tuning_range_hz, band) < band_share(*old.tuning_range_hz, band) - _BAND_LOST
    # A set with no coil has no tuning range to lose.
    is_narrower = is_narrower and not is_untuned(old)
    is_broader = (old.tunes or is_narrower) and new.bandwidth_hz > _BROADER * old.bandwidth_hz
    has_other_phones = any(key.startswith("receiver.phones") for key in change.edits)
    return Advice(
        change,
        gain_db=new.sound_level_db - old.sound_level_db,
        doubt_db=UNCERTAINTY if has_other_phones else 0.0,
        narrower_range=new.tuning_range_hz if is_narrower else None,
        broader_peak=(old.bandwidth_hz, new.bandwidth_hz) if is_broader else None,
        tunes=new.tunes,
        is_too_loud=any_of({Concern.TOO_LOUD}, then.warnings),
        outcome=new,
    )


def _clear_gain(before: Clear, after: Clear, tuned: int | None) -> float | None:
    """A station that stays drowned gains nothing by being louder."""
    if tuned is None:
        both = before.levels.keys() & after.levels.keys()
        return mean(after.levels[each] - before.levels[each] for each in both) if both else None
    if tuned in before.levels and tuned in after.levels:
        return after.levels[tuned] - before.levels[tuned]
    return 0.0 if tuned in before.blocked and tuned not in after.levels else None
