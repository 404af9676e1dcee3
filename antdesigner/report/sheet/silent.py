"""The checks for a set that is built and does nothing, with what each should show."""

from ...analysis.check.checkup import Checkup, checkup_of
from ...design.errors import InputError
from ..check.faults import fault_words
from ..check.steps import before_you_test, worded_steps
from ..text import capitalised
from .blocks import Block, Caution, Paragraph, Section, Steps, Subheading, Table, table
from .build import Build, RadioSet

_OPENING = (
    "Try these checks in order, and stop at the first that does not show what it should. The remedies follow "
    "them. In the window, Check my set, under Build and check, asks the checks one at a time, and works out the "
    "fault from your answers."
)
_GROUPS = {False: "With no instruments", True: "With a multimeter"}


def silent_section(build: Build, radio: RadioSet) -> Section:
    title = "If it is dark" if radio.receiver.load_kind == "led" else "If it is silent"
    try:
        checkup = checkup_of(build.design, 0)
    except InputError as error:
        return Section(title, [Caution(f"The checks cannot be worked out for this design. {error}")])
    checks = worded_steps(checkup, build.imperial)
    blocks: list[Block] = [Paragraph(_OPENING), Caution(before_you_test(checkup))]
    for needs_meter, subheading in _GROUPS.items():
        group = [each for each in checks if each.needs_meter == needs_meter]
        if group:
            items = [f"{each.how} {each.expect}" for each in group]
            titles = tuple(each.title for each in group)
            blocks += [Subheading(subheading), Steps(tuple(items), titles)]
    return Section(title, [*blocks, Subheading("What to do about it"), _remedies(checkup)])


def _remedies(checkup: Checkup) -> Table:
    """A sound set is what is left, so it comes last."""
    sound, *faults = dict.fromkeys(checkup.cases.faults)
    each_fault = [fault_words(checkup, each) for each in (*faults, sound)]
    return table(["What you found", "Remedy"], [[capitalised(each.name), each.remedy] for each in each_fault])
