"""The checks for a set that is built and does nothing, with what each should show."""

from ...analysis.check.checkup import checkup_of
from ...design.errors import InputError
from ..check.steps import BEFORE_YOU_TEST, worded_steps
from .blocks import Block, Caution, Paragraph, Section, Steps, Subheading
from .build import Build, RadioSet

_OPENING = (
    "Try these checks in order, and stop at the first that does not show what it should. In the window, Check my set "
    "asks them one at a time, and works out the fault from your answers."
)
_GROUPS = {False: "With no instruments", True: "With a multimeter"}


def silent_section(build: Build, radio: RadioSet) -> Section:
    title = "If it is dark" if radio.receiver.load_kind == "led" else "If it is silent"
    try:
        checks = worded_steps(checkup_of(build.design, 0), build.imperial)
    except InputError as error:
        return Section(title, [Caution(f"The checks cannot be worked out for this design. {error}")])
    blocks: list[Block] = [Paragraph(_OPENING), Caution(BEFORE_YOU_TEST)]
    for needs_meter, subheading in _GROUPS.items():
        group = [each for each in checks if each.needs_meter == needs_meter]
        if group:
            items = [f"{each.how} {each.expect}" for each in group]
            titles = tuple(each.title for each in group)
            blocks += [Subheading(subheading), Steps(tuple(items), titles)]
    return Section(title, blocks)
