"""What one change gains and costs: it is made to the design, which is then worked out again."""

from collections.abc import Iterator
from statistics import mean
from typing import NamedTuple

from ...design.errors import InputError
from ...design.model import Design
from ...design.receiver import Receiver
from ...physics.constants import decibels
from ...physics.pacing import checkpoint
from ..antennas import kind_of
from ..bands import band_of, band_share
from ..changes import Change
from ..compare.assess import assess_one
from ..compare.result import AntennaResult, ReceiverResult, is_off_tune, is_untuned
from ..findings import NOT_BUILT, OUT_OF_RANGE, Concern, Finding, any_of
from ..listen.listening import Clear, listening_to
from ..listen.on_the_dial import on_the_dial
from ..signal_path.loudness import UNCERTAINTY, scale_of
from .fitting import change_fits
from .options import OptionGroup, options_to_try
from .separation import separations

AUDIBLE_GAIN = 1.0
CLEAR_STEP_DB = 3.0
# A change costs band if it loses this share of it, and selectivity if it widens the peak this many times.
_BAND_LOST = 0.02
_BROADER = 1.25
# A change that brings one of these would have to be undone, or cannot be made as it is worded.
_UNSOUND = NOT_BUILT | {Concern.TAP_BEYOND_COIL, Concern.COIL_NEAR_SELF_RESONANCE}
# The edits that put a wrong part right, whether or not the set is in tune.
_PARTS = frozenset(
    {"receiver.diode", "receiver.wiring", "receiver.bypass_capacitance", "receiver.load", "wire.ground.kind"}
)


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


class Precedence(NamedTuple):
    """Advice is put in order by these in turn, the least first.

    So a wrong part leads, what we computed comes before what we estimate, and then more stations before fewer.
    """

    is_optional: bool
    is_an_estimate: bool
    stations_lost: int


class _Merit(NamedTuple):
    """A group's options are compared by these in turn, and the greatest is advised.

    So one that keeps the band, or brings no warning, comes before a louder one that does not.
    """

    tunes: bool
    helps: bool
    stations_gained: int
    is_costless: bool
    keeps_the_band: bool
    heard_gain_db: float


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
        """The gain as a listener would set the set: with the station kept clear, where there is a list."""
        clear_gain = self.listed.clear_gain_db if self.listed else None
        return self.gain_db if clear_gain is None else clear_gain

    @property
    def precedence(self) -> Precedence:
        return Precedence(
            is_optional=not self.is_mend, is_an_estimate=bool(self.doubt_db), stations_lost=-self.stations_gained
        )


def helps(advice: Advice) -> bool:
    """Whether the change is worth making: it is audibly louder or clears more stations, and loses none."""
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
    return kind_of(change.new).can_be_turned and set(change.edits) == {f"{change.new.KIND}.bearing"}


class Judge:
    """Compares changed designs with one antenna of the design as it is."""

    def __init__(self, design: Design, index: int) -> None:
        self._design = design
        self._index = index
        self.now = assess_one(design, index)
        # An LED does not care which stations are clear.
        self.listening = listening_to(design) if scale_of(design.receiver).is_sound else None
        self._tuned = on_the_dial(design).station

    def groups(self, imperial: bool) -> Iterator[OptionGroup]:
        """Every group of options that is worth judging."""
        yield from options_to_try(self._design, self._index, imperial, self.now)
        if self.listening:
            yield from separations(self._design, self._index, self.listening, self._tuned)

    def best_of(self, group: OptionGroup) -> Advice | None:
        """The best of the group's options, which may still be no help. None if none of them is sound."""
        candidates = list(self._sound_ones(group))
        if not group.is_for_stations:
            # Trying the list is slow, so only the best by loudness is tried. Of equals, that is the last.
            candidates = sorted(candidates, key=_merit)[-1:]
        candidates = [self._on_the_list(advice) for advice in candidates]
        # The list may show a harm to the ears that the design's own station did not.
        candidates = [advice for advice in candidates if _is_meaningful(advice) and not _undoes_a_cure(advice)]
        return max(candidates, key=_merit, default=None)

    def _sound_ones(self, group: OptionGroup) -> Iterator[Advice]:
        was_off_tune = is_off_tune(self.now)
        for option in group.options:
            advice = self.judged(option, may_detune=was_off_tune)
            if advice is None or _undoes_a_cure(advice):
                continue
            yield advice._replace(
                is_mend=group.is_mend and _is_a_fault(advice),
                is_for_stations=group.is_for_stations,
                cures_distortion=group.cures_distortion,
            )

    def judged(self, after: Design, may_detune: bool = False) -> Advice | None:
        """What the changed design gains. None if it does not fit the home, or nothing can be promised of it."""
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
        """The advice with what it does to the stations of the list, if there is one."""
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
            tuned_gained=int(self._tuned in after.levels) - int(self._tuned in before.levels),
            becomes_harmful=after.could_harm and not before.could_harm,
        )
        return advice._replace(listed=listed)


def _merit(advice: Advice) -> _Merit:
    is_helpful = helps(advice)
    keeps_the_band = is_helpful and not advice.narrower_range
    return _Merit(
        tunes=advice.tunes,
        helps=is_helpful,
        stations_gained=advice.stations_gained,
        is_costless=keeps_the_band and not advice.new_warnings,
        keeps_the_band=keeps_the_band,
        heard_gain_db=advice.heard_gain_db,
    )


def _undoes_a_cure(advice: Advice) -> bool:
    """Whether a change of the resistor across the phones brings distortion or harm, which that resistor cures."""
    if set(advice.change.edits) != {"receiver.load"}:
        return False
    becomes_harmful = advice.listed is not None and advice.listed.becomes_harmful
    return becomes_harmful or any_of({Concern.DISTORTS, Concern.TOO_LOUD}, advice.new_warnings)


def _is_a_fault(advice: Advice) -> bool:
    """Whether what a mend puts right was really wrong. Padding suits some phones well enough to be no mistake."""
    return "receiver.wiring" not in advice.change.edits or advice.gain_db >= CLEAR_STEP_DB


def _is_meaningful(advice: Advice) -> bool:
    """While the set is off tune, a few decibels mean nothing. A wrong part is wrong all the same."""
    if advice.tunes or advice.stations_gained > 0:
        return True
    return advice.is_mend and not _PARTS.isdisjoint(advice.change.edits)


def _compared(change: Change, now: AntennaResult, then: AntennaResult) -> Advice:
    """The change's gain and costs, from the antenna's result before it and after it."""
    old = now.receiver
    new = then.receiver
    if not (old and new):
        gain_db = float(decibels(then.available_power_w) - decibels(now.available_power_w))
        return Advice(change, gain_db)
    band = band_of(change.before.signal.frequency)
    old_share = band_share(*old.tuning_range_hz, band)
    new_share = band_share(*new.tuning_range_hz, band)
    # A set with no coil has no tuning range to lose.
    is_narrower = new_share < old_share - _BAND_LOST and not is_untuned(old)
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
    """The gain of the tuned station while it is kept clear; or, with none tuned, the mean gain of the clear ones."""
    clear_in_both = before.levels.keys() & after.levels.keys()
    if tuned is None:
        gains = [after.levels[station] - before.levels[station] for station in clear_in_both]
        return mean(gains) if gains else None
    if tuned in clear_in_both:
        return after.levels[tuned] - before.levels[tuned]
    if tuned in before.blocked and tuned not in after.levels:
        # A station that stays drowned gains nothing by being louder.
        return 0.0
    return None
