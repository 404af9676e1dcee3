"""What the answers add up to, in words."""

from collections.abc import Collection
from enum import Enum, auto
from typing import NamedTuple

from ...analysis.antennas import kind_of
from ...analysis.check.cases import EXPECTED
from ...analysis.check.checkup import Checkup
from ...analysis.check.faults import Fault
from ...analysis.check.inquiry import Inquiry, Suspect
from ...analysis.check.meter import LEAST_VOLTS
from ...analysis.check.steps import AS_EXPECTED
from ...analysis.check.symptoms import Symptom
from ...analysis.compare.result import is_off_tune
from ...analysis.findings import WRONG_PARTS, Concern
from ...analysis.signal_path.roles import Role, roles_on
from ...design.inputs.numbers import si
from ..text import capitalised, paragraph
from ..warnings import warning_text
from .faults import fault_words
from .names import station_name, volts_text
from .steps import worded_step

_SYMPTOMS = {
    Symptom.SILENCE: "Nothing at all",
    Symptom.HUM: "Only a hum or a buzz",
    Symptom.ONE_STATION: "One station, wherever I tune",
    Symptom.FAINT: "A station, but very faintly",
}
_OF_AN_LED = {Symptom.SILENCE: "The LED stays dark", Symptom.FAINT: "The LED is very dim"}
# What is wrong with a design itself, so that even a faultless set would disappoint.
_BY_DESIGN = WRONG_PARTS | {Concern.CANNOT_TUNE}
# The least chance for which each of these words is used.
_CHANCES = {"almost surely": 0.9, "most likely": 0.5, "quite possible": 0.15}
_MOST_LISTED = 4
# Beside a likelier cause, a fault is mentioned only if it has this chance.
_WORTH_A_DOUBT = 0.1
_DANGER = (
    "Look at the meter's unit first: it may be millivolts. If it really is volts, touch neither the set nor its wires, "
    "and keep everyone away. They may be touching a power line or a faulty pipe, so call the power company or an "
    "electrician."
)


class NextMove(Enum):
    MEND = auto()
    ADVICE = auto()
    # Advice against a strong station needs to know the others.
    STATIONS = auto()
    STOP = auto()


class Remedy(NamedTuple):
    heading: str
    text: str


class Outcome(NamedTuple):
    """What a check concludes. `field` is any weaker field that the answers point to, for the advice to use."""

    heading: str
    text: str
    next_move: NextMove
    remedies: tuple[Remedy, ...] = ()
    field: float | None = None

    @property
    def is_sound(self) -> bool:
        return self.next_move in (NextMove.ADVICE, NextMove.STATIONS)


def symptom_labels(checkup: Checkup) -> dict[Symptom, str]:
    if checkup.receiver.load_kind == "led":
        return _OF_AN_LED
    has_tuning = bool(checkup.schema.settings)
    labels = dict(_SYMPTOMS)
    if not has_tuning:
        del labels[Symptom.ONE_STATION]
    return labels


def design_remarks(checkup: Checkup) -> list[str]:
    """What the design itself explains, before anything is tested."""
    remarks = _design_warnings(checkup, _BY_DESIGN | {Concern.TOO_LOUD})
    if not checkup.should_work and not is_off_tune(checkup.sound):
        remarks.append(f"Even with no fault, we expect {station_name(checkup)} to be too weak for this set.")
    if kind_of(checkup.antenna).ground_kind == "none":
        remarks.append("The design has no ground, which is the commonest cause of a hum or of silence.")
    return remarks


def _design_warnings(checkup: Checkup, concerns: Collection[Concern]) -> list[str]:
    """The warnings of those concerns that the set has even with no fault."""
    return [warning_text(each) for each in checkup.sound.warnings if each.concern in concerns]


def suspects_text(inquiry: Inquiry) -> str:
    """A sentence that names the likeliest faults so far."""
    group = inquiry.group
    names = [fault_words(inquiry.checkup, each.fault).name for each in group[:_MOST_LISTED]]
    others = len(group) - len(names)
    more = f"; and {others} more" if others else ""
    return f"Likeliest now: {'; '.join(names)}{more}."


def reading_text(inquiry: Inquiry) -> str:
    """What the DC reading says, and what it leaves open. It is empty unless that was the last answer."""
    volts = inquiry.last_volts
    if volts is None:
        return ""
    if inquiry.is_alarming:
        return f"Stop: {volts_text(volts)} is far more than this station can give. {_DANGER}"
    expected = inquiry.checkup.dc_span
    if volts > expected.high + LEAST_VOLTS:
        place = "more than"
    elif volts < expected.low - LEAST_VOLTS:
        place = "less than"
    else:
        place = "within"
    text = f"{volts_text(volts)} is {place} what a sound set should give here."
    group = inquiry.group
    if len(group) == 1:
        return text
    likeliest, runner_up, *_ = group
    first = fault_words(inquiry.checkup, likeliest.fault).name
    second = fault_words(inquiry.checkup, runner_up.fault).name
    return f"{text} That reading alone cannot tell “{first}” from “{second}”."


def telling_text(inquiry: Inquiry) -> str:
    """A sentence that names the test which would tell most, or an empty string if there is none."""
    step = inquiry.telling_step
    if step is None:
        return ""
    title = worded_step(inquiry.checkup, step).title
    meter = ", and needs a multimeter" if step.needs_meter else ""
    return f"This test would tell most{meter}: “{title}”"


def outcome(inquiry: Inquiry) -> Outcome:
    if inquiry.is_alarming:
        return Outcome("Stop: that is far more than this station can give.", _DANGER, NextMove.STOP)
    if inquiry.has_no_station:
        return _outcome_for_no_station(inquiry)
    group = inquiry.group
    likeliest = group[0]
    is_likely_sound = likeliest.fault is Fault.NONE and likeliest.chance > 0.5
    # With too little signal some faults cannot be ruled out, but none is needed to explain the silence.
    is_explained = not inquiry.is_found and inquiry.chance_too_weak > 0.5 and _has_shown_nothing(inquiry)
    if is_likely_sound or is_explained:
        return _with_doubts(_why_it_disappoints(inquiry), inquiry)
    if len(group) == 1:
        words = fault_words(inquiry.checkup, likeliest.fault)
        return Outcome(f"{capitalised(words.name)}.", words.remedy, NextMove.MEND)
    what_next = telling_text(inquiry) or "Try the remedies in this order."
    return Outcome(
        "It is likely to be one of these.",
        f"The tests so far cannot tell them apart. {what_next}",
        NextMove.MEND,
        remedies=tuple(_remedy(inquiry, suspect) for suspect in group),
    )


def _has_shown_nothing(inquiry: Inquiry) -> bool:
    """Whether some test has been done, and every one that has a right answer got it."""
    done = [each for each in inquiry.history if each.answer is not None]
    if not done:
        return False
    with_a_right_answer = [each for each in done if AS_EXPECTED in each.step.answers]
    return all(each.answer == AS_EXPECTED for each in with_a_right_answer)


def chance_word(suspect: Suspect) -> str:
    for word, least in _CHANCES.items():
        if suspect.chance >= least:
            return word
    return "less likely"


def _remedy(inquiry: Inquiry, suspect: Suspect) -> Remedy:
    words = fault_words(inquiry.checkup, suspect.fault)
    return Remedy(f"{capitalised(words.name)} ({chance_word(suspect)})", words.remedy)


def _outcome_for_no_station(inquiry: Inquiry) -> Outcome:
    text = (
        "Even a faultless set like yours needs more than that. Find the strongest station on the ordinary radio and "
        "try the set on it, or follow the advice for more signal."
    )
    too_weak = _outcome_for_too_weak("The station is too weak here, or off the air.", text, inquiry)
    if telling := telling_text(inquiry):
        return _with_paragraph(too_weak, f"The set itself can still be checked. {telling}")
    return too_weak


def _with_paragraph(conclusion: Outcome, text: str) -> Outcome:
    return conclusion._replace(text=f"{conclusion.text}\n\n{text}") if text else conclusion


def _with_doubts(conclusion: Outcome, inquiry: Inquiry) -> Outcome:
    """The conclusion, followed by any faults that are not ruled out and the test that would tell most."""
    doubts = []
    for suspect in inquiry.group:
        if suspect.chance >= _WORTH_A_DOUBT and suspect.fault is not Fault.NONE:
            doubts.append(fault_words(inquiry.checkup, suspect.fault).name)
    open_doubts = f"The tests have not ruled out that {', or that '.join(doubts)}." if doubts else ""
    return _with_paragraph(conclusion, paragraph([open_doubts, telling_text(inquiry)]))


def _why_it_disappoints(inquiry: Inquiry) -> Outcome:
    """The outcome for a set in which no fault was found: the design, or the station's strength, is to blame."""
    checkup = inquiry.checkup
    if wrong := _design_warnings(checkup, _BY_DESIGN):
        heading = "We found no fault in the building, but the design needs a change."
        return Outcome(heading, " ".join(wrong), NextMove.ADVICE)
    if inquiry.symptom is Symptom.ONE_STATION:
        return _outcome_for_too_strong(checkup)
    if inquiry.symptom is Symptom.HUM:
        text = "The hum comes from the house's wiring. Keep the set and its leads away from cables, chargers and lamps."
        return _outcome_for_too_weak("We found no fault: the station is too weak here to cover the hum.", text, inquiry)
    text = (
        "Your set seems to be as it was designed. Try it first on the strongest station that an ordinary radio gets. "
        "The advice says which changes get most from this one, and it may take several before there is enough."
    )
    return _outcome_for_too_weak("We found no fault: the station is too weak here.", text, inquiry)


def _outcome_for_too_strong(checkup: Checkup) -> Outcome:
    heading = "We found no fault: that station is too strong for this set to shut out."
    if checkup.station.design.stations.list:
        return Outcome(heading, "The advice says which changes get more of your stations clear.", NextMove.ADVICE)
    has_clips = Role.CLIP in roles_on(checkup.receiver, checkup.antenna).values()
    for_now = "move the clips nearer the earthed end" if has_clips else "try a smaller antenna"
    text = (
        f"For now, {for_now}. The lasting cure is often a wave trap, which is a second coil and capacitor in the "
        "antenna's lead, tuned to that station. To work one out we need a list of the stations near you. Until the "
        "design has one, the advice is only about loudness."
    )
    return Outcome(heading, text, NextMove.STATIONS)


def _outcome_for_too_weak(heading: str, text: str, inquiry: Inquiry) -> Outcome:
    """The outcome for a station that is too weak, with the weaker field that the answers point to.

    Without that field, the design would go on promising what the builder does not get. A list of stations has
    strengths of its own, so a design with one gets none.
    """
    checkup = inquiry.checkup
    field = None if checkup.station.design.stations.list else inquiry.weaker_field
    if field is not None:
        expected = checkup.cases.field[EXPECTED]
        text += (
            f"\n\nYour answers point to a signal of roughly {si(field, 'V/m', 1)}, where the design has "
            f"{si(expected, 'V/m', 2)}. Going on puts that estimate into the design, and Undo takes it back."
        )
    return Outcome(heading, text, NextMove.ADVICE, field=field)
