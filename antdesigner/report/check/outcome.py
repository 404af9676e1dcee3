"""What the answers add up to, in words."""

from collections.abc import Collection
from typing import NamedTuple

from ...analysis.check.checkup import Checkup
from ...analysis.check.faults import Fault
from ...analysis.check.inquiry import Inquiry, Suspect
from ...analysis.check.meter import LEAST_VOLTS
from ...analysis.check.steps import DC_VOLTAGE
from ...analysis.check.symptoms import Symptom
from ...analysis.compare.result import is_off_tune
from ...analysis.findings import WRONG_PARTS, Concern
from ...design.antennas.wire import Wire
from ..text import capitalised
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
# A chance is worded from each of these up.
_CHANCES = ((0.9, "almost surely"), (0.5, "most likely"), (0.15, "quite possible"), (0.0, "less likely"))
_MOST_LISTED = 4


class Remedy(NamedTuple):
    heading: str
    text: str


class Outcome(NamedTuple):
    """`is_sound` if the set is more likely sound than not, so that the advice comes next."""

    heading: str
    text: str
    remedies: list[Remedy]
    is_sound: bool


def symptom_labels(checkup: Checkup) -> dict[Symptom, str]:
    if checkup.receiver.load_kind == "led":
        return _OF_AN_LED
    has_tuning = bool(checkup.schema.settings)
    return {name: label for name, label in _SYMPTOMS.items() if has_tuning or name is not Symptom.ONE_STATION}


def design_remarks(checkup: Checkup) -> list[str]:
    """What the design itself explains, before anything is tested."""
    remarks = _warnings(checkup, _BY_DESIGN | {Concern.TOO_LOUD})
    if not checkup.should_work and not is_off_tune(checkup.sound):
        remarks.append(f"Even with no fault, we expect {station_name(checkup)} to be too weak for this set.")
    if isinstance(checkup.antenna, Wire) and checkup.antenna.ground.kind == "none":
        remarks.append("The design has no ground, which is the commonest cause of a hum or of silence.")
    return remarks


def _warnings(checkup: Checkup, concerns: Collection[Concern]) -> list[str]:
    return [warning_text(each) for each in checkup.sound.warnings if each.concern in concerns]


def suspects_text(inquiry: Inquiry) -> str:
    """Where the search stands."""
    group = inquiry.group
    names = [fault_words(inquiry.checkup, each.fault).name for each in group[:_MOST_LISTED]]
    others = len(group) - len(names)
    more = f"; and {others} more" if others else ""
    return f"Likeliest now: {'; '.join(names)}{more}."


def reading_text(inquiry: Inquiry) -> str:
    """What the DC reading says, and what it leaves open. It is empty unless that was the last answer."""
    step, volts = inquiry.history[-1] if inquiry.history else (None, None)
    if step is None or step.name != DC_VOLTAGE or not isinstance(volts, float):
        return ""
    assert step.reading is not None
    low, high = step.reading.span
    if abs(volts) > high + LEAST_VOLTS:
        place = "more than"
    else:
        place = "less than" if abs(volts) < low - LEAST_VOLTS else "within"
    text = f"{volts_text(abs(volts))} is {place} what a sound set should give here."
    group = inquiry.group
    if len(group) == 1:
        return text
    first, second = (fault_words(inquiry.checkup, each.fault).name for each in group[:2])
    return f"{text} That reading alone cannot tell whether {first} or {second}. {telling_text(inquiry)}".strip()


def telling_text(inquiry: Inquiry) -> str:
    step = inquiry.telling_step
    if step is None:
        return ""
    title = worded_step(inquiry.checkup, step).title
    return f"This test would tell most{', and needs a multimeter' if step.needs_meter else ''}: “{title}”"


def outcome(inquiry: Inquiry) -> Outcome:
    if inquiry.has_no_station:
        return _no_station(inquiry)
    group = inquiry.group
    likeliest = group[0]
    if likeliest.fault is Fault.NONE and likeliest.chance > 0.5:
        return _sound(inquiry, group[1:])
    if len(group) == 1:
        words = fault_words(inquiry.checkup, likeliest.fault)
        return Outcome(f"{capitalised(words.name)}.", words.remedy, [], is_sound=False)
    untold = telling_text(inquiry) or "No other test that we know of would, so try the remedies in this order."
    return Outcome(
        "It is likely to be one of these.",
        f"The tests so far cannot tell them apart. {untold}",
        [_remedy(inquiry, each) for each in group],
        is_sound=False,
    )


def chance_word(suspect: Suspect) -> str:
    return next(word for least, word in _CHANCES if suspect.chance >= least)


def _remedy(inquiry: Inquiry, suspect: Suspect) -> Remedy:
    words = fault_words(inquiry.checkup, suspect.fault)
    return Remedy(f"{capitalised(words.name)} ({chance_word(suspect)})", words.remedy)


def _no_station(inquiry: Inquiry) -> Outcome:
    text = (
        "Even a faultless set like yours needs more than that. Find the strongest station on the ordinary radio and "
        "try the set on it, or follow the advice for more signal."
    )
    if telling := telling_text(inquiry):
        text += f"\n\nThe set itself can still be checked. {telling}"
    return Outcome("The station is too weak here, or off the air.", text, [], is_sound=True)


def _sound(inquiry: Inquiry, doubts: list[Suspect]) -> Outcome:
    heading, text = _why_it_disappoints(inquiry)
    if doubts:
        names = ", or that ".join(fault_words(inquiry.checkup, each.fault).name for each in doubts)
        text += f"\n\nThere is still a small chance that {names}. {telling_text(inquiry)}".rstrip()
    return Outcome(heading, text, [], is_sound=True)


def _why_it_disappoints(inquiry: Inquiry) -> tuple[str, str]:
    checkup = inquiry.checkup
    station = station_name(checkup)
    if wrong := _warnings(checkup, _BY_DESIGN):
        return "We found no fault in the building, but the design needs a change.", " ".join(wrong)
    if inquiry.symptom is Symptom.ONE_STATION:
        return (
            "We found no fault: that station is too strong for this set to shut out.",
            "Lower taps or a wave trap will help. With a list of your stations, the advice says which.",
        )
    if inquiry.symptom is Symptom.HUM:
        return (
            "We found no fault: the station is too weak here to cover the hum.",
            "The hum comes from the house's wiring. Keep the set and all its leads away from cables, chargers and "
            "lamps. The advice says how to get more signal.",
        )
    weaker = " It is likely to be weaker than the design says." if checkup.should_work else ""
    return (
        "We found no fault: the station is too weak here.",
        f"Your set seems to be as it was designed.{weaker} The advice says which change gets most from {station}.",
    )
