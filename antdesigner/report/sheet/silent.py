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
# The subheadings of the checks, by whether they need a meter.
_GROUPS = {False: "With no instruments", True: "With a multimeter"}


def silent_section(build: Build, radio: RadioSet) -> Section:
    title = "If it is dark" if radio.receiver.load_kind == "led" else "If it is silent"
    try:
        checkup = checkup_of(build.design, index=0)
    except InputError as error:
        return Section(title, [Caution(f"The checks cannot be worked out for this design. {error}")])
    checks = worded_steps(checkup, build.imperial)
    blocks: list[Block] = [Paragraph(_OPENING), Caution(before_you_test(checkup))]
    for needs_meter, subheading in _GROUPS.items():
        group = [each for each in checks if each.needs_meter == needs_meter]
        if group:
            items = tuple(f"{each.how} {each.expect}" for each in group)
            titles = tuple(each.title for each in group)
            blocks += [Subheading(subheading), Steps(items, titles)]
    return Section(title, [*blocks, Subheading("What to do about it"), _remedies(checkup)])


def _remedies(checkup: Checkup) -> Table:
    """A row for each fault that this set can have. A sound set is what is left, so it comes last."""
    # A fault may have several cases, and the first case is the sound set.
    sound, *faults = dict.fromkeys(checkup.cases.faults)
    rows = []
    for fault in (*faults, sound):
        words = fault_words(checkup, fault)
        rows.append([capitalised(words.name), words.remedy])
    return table(["What you found", "Remedy"], rows)
