"""Each test in words: how to do it, what to expect, and the answers to choose from."""

from collections.abc import Mapping
from typing import NamedTuple

from ...analysis.check.checkup import Checkup
from ...analysis.check.steps import Step
from . import by_hand, by_meter

_SAFETY = (
    "First make sure, by eye, that the antenna is far from every power line and mains cable. If any part tingles, let "
    "go and stop. No test needs the mains or a battery: never connect either to the set. Test nothing while there is "
    "thunder about, and climb nothing. Touch an outdoor antenna's lead to the ground lead before you handle it, to let "
    "any static out."
)
_FOR_THE_EARS = "Hold an earpiece or phones beside your ear, not in or on it, while you make or break a joint."
_WORDINGS = {**by_hand.WORDINGS, **by_meter.WORDINGS}


class StepWords(NamedTuple):
    """A test as it is shown. `answers` has a label for each answer that it can have in this set."""

    name: str
    title: str
    how: str
    expect: str
    needs_meter: bool
    answers: Mapping[str, str]


def before_you_test(checkup: Checkup) -> str:
    return f"{_SAFETY} {_FOR_THE_EARS}" if checkup.receiver.load_kind == "phones" else _SAFETY


def worded_step(checkup: Checkup, step: Step, imperial: bool = False) -> StepWords:
    words = _WORDINGS[step.name](checkup, step, imperial)
    answers = {name: label for name, label in words.answers.items() if name in step.answers}
    return StepWords(
        name=step.name,
        title=words.title,
        how=words.how,
        expect=words.expect,
        needs_meter=step.needs_meter,
        answers=answers,
    )


def worded_steps(checkup: Checkup, imperial: bool = False) -> list[StepWords]:
    """Every test for this set. Those that need no instrument come first."""
    return [worded_step(checkup, each, imperial) for each in checkup.steps]
