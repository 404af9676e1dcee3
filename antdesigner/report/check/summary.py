"""The tests and the suspects as plain text, for the terminal."""

import textwrap

from ...analysis.check.inquiry import Inquiry, Suspect
from ...analysis.check.meter import LEAST_VOLTS
from ..text import capitalised, one_line
from .faults import fault_words
from .names import station_name, volts_text
from .outcome import design_remarks, reading_text, telling_text
from .steps import before_you_test, worded_steps

_WIDTH = 100
_INDENT = "    "


def check_text(inquiry: Inquiry) -> str:
    """With a reading, the suspects come before the tests."""
    checkup = inquiry.checkup
    if inquiry.is_alarming:
        return f"{_filled(reading_text(inquiry))}\n"
    opening = [
        _filled(f"Checking the set on {one_line(checkup.antenna.name)}, with {station_name(checkup)}."),
        *(_filled(f"⚠ {each}") for each in design_remarks(checkup)),
        _filled(reading_text(inquiry)),
        _filled(telling_text(inquiry) if inquiry.history and not inquiry.is_found else ""),
    ]
    tests = _tests(inquiry)
    suspects = _suspects(inquiry)
    body = [*suspects, *tests] if inquiry.history else [*tests, *suspects]
    return "\n\n".join(filter(None, [*opening, *body])) + "\n"


def _filled(text: str, indent: str = "") -> str:
    return textwrap.fill(text, _WIDTH, initial_indent=indent, subsequent_indent=indent)


def _tests(inquiry: Inquiry) -> list[str]:
    paragraphs = [_filled(f"The tests, cheapest first. {before_you_test(inquiry.checkup)}")]
    for number, step in enumerate(worded_steps(inquiry.checkup), 1):
        title = f"{number:2}. {step.title}{' (multimeter)' if step.needs_meter else ''}"
        paragraphs.append("\n".join([title, _filled(step.how, _INDENT), _filled(step.expect, _INDENT)]))
    return paragraphs


def _suspects(inquiry: Inquiry) -> list[str]:
    lines = ["The suspects, likeliest first, each with the DC that a meter would then read:"]
    for number, suspect in enumerate(inquiry.suspects, 1):
        words = fault_words(inquiry.checkup, suspect.fault)
        lines += [f"{number:2}. {capitalised(words.name)}: {_dc_text(suspect)}.", _filled(words.remedy, _INDENT)]
    return ["\n".join(lines)]


def _dc_text(suspect: Suspect) -> str:
    return "nothing" if suspect.dc_voltage < LEAST_VOLTS else f"about {volts_text(suspect.dc_voltage)}"
