"""The search for a fault: each answer narrows the suspects by Bayes' rule, and the next test is the most telling."""

from collections.abc import Collection
from typing import NamedTuple

import numpy as np
from scipy.special import entr

from ...physics.constants import Array
from .cases import EXPECTED, FIELD_AXIS, METER_AXIS, OFFSETS_DB, SOUND_SET, USUAL_METER_ROW, Cases
from .checkup import Checkup
from .faults import Fault
from .steps import AS_EXPECTED, ORDINARY_RADIO, POOR_ON_A_RADIO, Step
from .symptoms import Symptom, chance_of

# After this many tests we say what we have, and go on only if asked to.
MOST_STEPS = 8
# A fault this likely is found.
_SURE = 0.95
# A station is taken as too weak when that is this likely, since the set can still be checked afterwards.
_LIKELY = 0.8
# Where no fault is found, we name each suspect that is this likely.
_WORTH_NAMING = 0.025
# A test that is expected to tell less than this many nats is not worth doing.
_LEAST_GAIN = 0.01
# The chance that a fault is still there after it has been seen to.
_BADLY_MENDED = 0.02


class Suspect(NamedTuple):
    """`dc_voltage` is what a usual meter would then read, in the field that we expect."""

    fault: Fault
    chance: float
    dc_voltage: float


class Answered(NamedTuple):
    """`answer` is None for a test that was passed over."""

    step: Step
    answer: str | float | None


class Inquiry(NamedTuple):
    """The search so far. Each answer makes a new inquiry, so that any answer can be taken back.

    `belief` is the chance of each of the checkup's cases, by faulty set, meter and field.
    """

    checkup: Checkup
    symptom: Symptom | None
    has_meter: bool
    belief: Array
    history: tuple[Answered, ...] = ()
    mended: frozenset[Fault] = frozenset()

    @classmethod
    def begun(cls, checkup: Checkup, symptom: Symptom | None = None, has_meter: bool = True) -> "Inquiry":
        belief = checkup.cases.prior
        if symptom:
            belief = belief * chance_of(symptom, checkup.cases)
        return cls(checkup, symptom, has_meter, belief / belief.sum())

    def answering(self, step: Step, answer: str | float | None) -> "Inquiry":
        """The inquiry after one more answer, by Bayes' rule: P(case | answer) ∝ P(case)·P(answer | case)."""
        belief = self.belief if answer is None else self.belief * step.likelihood(answer)
        history = (*self.history, Answered(step, answer))
        return self._replace(belief=belief / belief.sum(), history=history)

    def after_mending(self) -> "Inquiry":
        """A set may have two faults. The tests that found nothing still stand, and the others must be done again."""
        just_mended = {suspect.fault for suspect in self.group if suspect.fault is not Fault.NONE}
        mended = self.mended | just_mended
        chance_still_there = self.checkup.cases.by_fault(dict.fromkeys(mended, _BADLY_MENDED), otherwise=1.0)
        fresh = Inquiry.begun(self.checkup, self.symptom, self.has_meter)
        belief = fresh.belief * chance_still_there
        fresh = fresh._replace(belief=belief / belief.sum(), mended=mended)
        for step, answer in self.history:
            if answer in (AS_EXPECTED, None) or step.name == ORDINARY_RADIO:
                fresh = fresh.answering(step, answer)
        return fresh

    @property
    def steps_done(self) -> int:
        return sum(each.answer is not None for each in self.history)

    @property
    def suspects(self) -> list[Suspect]:
        """Every fault, the likeliest first. One that can show in several ways has the voltage of its likeliest."""
        cases = self.checkup.cases
        chance_of_each_set = self.belief.sum((METER_AXIS, FIELD_AXIS))
        suspects = []
        for fault in dict.fromkeys(cases.faults):
            chances = chance_of_each_set * cases.having(fault).ravel()
            likeliest_set = chances.argmax()
            dc_voltage = float(cases.dc_voltage[likeliest_set, USUAL_METER_ROW, EXPECTED])
            suspects.append(Suspect(fault, float(chances.sum()), dc_voltage))
        return sorted(suspects, key=lambda suspect: -suspect.chance)

    @property
    def is_found(self) -> bool:
        """A sound set is never found early: it is what is left when the tests have shown nothing."""
        likeliest = self.suspects[0]
        return likeliest.chance >= _SURE and likeliest.fault is not Fault.NONE

    @property
    def has_no_station(self) -> bool:
        """Whether the last answer showed the station too weak for any such set, which explains the silence."""
        if not self.history:
            return False
        last = self.history[-1]
        is_poor = last.step.name == ORDINARY_RADIO and last.answer in POOR_ON_A_RADIO
        return is_poor and self.chance_too_weak >= _LIKELY

    @property
    def chance_too_weak(self) -> float:
        """The chance that even a sound set would give too little here, whether or not this one also has a fault."""
        return float(self.belief[..., self.checkup.cases.is_too_weak].sum())

    @property
    def last_volts(self) -> float | None:
        """The size of the DC reading, if that was the last answer."""
        answer = self.history[-1].answer if self.history else None
        return abs(answer) if isinstance(answer, float) else None

    @property
    def is_alarming(self) -> bool:
        """Whether the last answer was a DC reading far too high to come from the station."""
        volts = self.last_volts
        return volts is not None and volts > self.checkup.alarming_volts

    @property
    def weaker_field(self) -> float | None:
        """The median field if the set is sound. None unless that is weaker than our doubt allowed for."""
        cases = self.checkup.cases
        by_meter_and_field = self.belief[SOUND_SET]
        chances = by_meter_and_field.sum(axis=0)
        if self.symptom in (Symptom.SILENCE, Symptom.HUM) and cases.is_too_weak.any():
            # The builder hears no station, so the field is one in which none would be heard.
            chances = chances * cases.is_too_weak
        median = int(np.searchsorted(np.cumsum(chances), chances.sum() / 2))
        is_weaker = OFFSETS_DB[median] < -self.checkup.station.doubt_db
        return float(cases.field[median]) if is_weaker else None

    @property
    def group(self) -> list[Suspect]:
        """The suspects to report: the fault alone once it is found, and until then all that are worth naming."""
        suspects = self.suspects
        if self.is_found:
            return suspects[:1]
        return [suspect for suspect in suspects if suspect.chance >= _WORTH_NAMING]

    @property
    def next_step(self) -> Step | None:
        """The test that tells most for its effort. None once the fault is found, or nothing more can be learnt."""
        if self.is_found or self.has_no_station or self.is_alarming:
            return None
        return self._most_telling(self._possible_steps, set(self.checkup.cases.faults))

    @property
    def telling_step(self) -> Step | None:
        """The test that would best tell the group apart. It needs a meter that is lacking only if no other would."""
        faults = [each.fault for each in self.group]
        if step := self._most_telling(self._possible_steps, faults):
            return step
        return self._most_telling(self._untried_steps, faults)

    @property
    def _untried_steps(self) -> list[Step]:
        tried = {each.step.name for each in self.history}
        return [each for each in self.checkup.steps if each.name not in tried]

    @property
    def _possible_steps(self) -> list[Step]:
        return [each for each in self._untried_steps if self.has_meter or not each.needs_meter]

    def _most_telling(self, steps: list[Step], faults: Collection[Fault]) -> Step | None:
        gains = {step.name: _information_gain(step, self.belief, self.checkup.cases, faults) for step in steps}
        worthwhile = [step for step in steps if gains[step.name] > _LEAST_GAIN]
        return max(worthwhile, key=lambda step: gains[step.name] / step.effort, default=None)


def _information_gain(step: Step, belief: Array, cases: Cases, faults: Collection[Fault]) -> float:
    """The mutual information of the step's answer and the cause, in nats: H(cause) + H(answer) − H(both).

    A cause is one of those faults, with a station that is either too weak or strong enough. H is −Σ p·ln p.
    """
    # The answers add an axis in front.
    by_set_and_field = (step.chances * belief).sum(axis=1 + METER_AXIS)
    is_of_the_fault = np.array([cases.having(fault).ravel() for fault in faults])
    is_of_the_strength = np.array([cases.is_too_weak, ~cases.is_too_weak], float)
    by_fault_and_strength = is_of_the_fault @ by_set_and_field @ is_of_the_strength.T
    # A row for each answer, and a column for each cause.
    joint = by_fault_and_strength.reshape(len(step.chances), -1) / by_fault_and_strength.sum()
    cause_entropy = entr(joint.sum(axis=0)).sum()
    answer_entropy = entr(joint.sum(axis=1)).sum()
    return float(cause_entropy + answer_entropy - entr(joint).sum())
