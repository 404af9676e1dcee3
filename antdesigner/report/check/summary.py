"""The tests and the suspects as plain text, for the terminal."""

from ...analysis.check.inquiry import Inquiry, Suspect
from ...analysis.check.meter import LEAST_VOLTS
from ..text import capitalised, non_empty, one_line, wrapped
from .faults import fault_words
from .names import station_name, volts_text
from .outcome import design_remarks, reading_text, telling_text
from .steps import before_you_test, worded_steps

# Under a number.
_INDENT = "    "


def check_text(inquiry: Inquiry) -> str:
    """The tests and then the suspects or, once there is a reading, the suspects first."""
    checkup = inquiry.checkup
    if inquiry.is_alarming:
        return wrapped(reading_text(inquiry)) + "\n"
    opening = [f"Checking the set on {one_line(checkup.antenna.name)}, with {station_name(checkup)}."]
    opening += [f"⚠ {remark}" for remark in design_remarks(checkup)]
    opening.append(reading_text(inquiry))
    if inquiry.history and not inquiry.is_found:
        opening.append(telling_text(inquiry))
    paragraphs = [wrapped(text) for text in non_empty(opening)]
    if inquiry.history:
        paragraphs += [_suspects_paragraph(inquiry), *_test_paragraphs(inquiry)]
    else:
        paragraphs += [*_test_paragraphs(inquiry), _suspects_paragraph(inquiry)]
    return "\n\n".join(paragraphs) + "\n"


def _indented(text: str) -> str:
    return wrapped(text, indent=_INDENT, later_indent=_INDENT)


def _test_paragraphs(inquiry: Inquiry) -> list[str]:
    paragraphs = [wrapped(f"The tests, cheapest first. {before_you_test(inquiry.checkup)}")]
    for number, step in enumerate(worded_steps(inquiry.checkup), 1):
        title = f"{number:2}. {step.title}"
        if step.needs_meter:
            title += " (multimeter)"
        paragraphs.append("\n".join([title, _indented(step.how), _indented(step.expect)]))
    return paragraphs


def _suspects_paragraph(inquiry: Inquiry) -> str:
    lines = ["The suspects, likeliest first, each with the DC that a meter would then read:"]
    for number, suspect in enumerate(inquiry.suspects, 1):
        words = fault_words(inquiry.checkup, suspect.fault)
        lines.append(f"{number:2}. {capitalised(words.name)}: {_dc_text(suspect)}.")
        lines.append(_indented(words.remedy))
    return "\n".join(lines)


def _dc_text(suspect: Suspect) -> str:
    return "nothing" if suspect.dc_voltage < LEAST_VOLTS else f"about {volts_text(suspect.dc_voltage)}"
