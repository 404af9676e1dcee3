"""The whole comparison as plain text, for the terminal or a forum."""

import textwrap
from collections.abc import Sequence

from ..analysis.compare.cross_checks import CrossChecks
from ..analysis.compare.result import Result
from ..analysis.improve.advice import Advice
from ..design.model import Design
from .advice import advice_text
from .stations import DAYTIME_ONLY
from .table import comparison_table
from .text import aligned, one_line
from .verdict import signal_text, verdict
from .warnings import all_warnings


def comparison_text(
    design: Design, result: Result, checks: CrossChecks, advice: Sequence[Sequence[Advice]] = ()
) -> str:
    notes = all_warnings(result, checks)
    paragraphs = [signal_text(design, result), textwrap.fill(verdict(result), 100)]
    paragraphs += [aligned(comparison_table(result, checks))]
    paragraphs += ["\n".join(textwrap.fill(f"⚠ {note}", 100, subsequent_indent="  ") for note in notes)]
    paragraphs += [DAYTIME_ONLY] * bool(design.signal.power)
    for antenna, changes in zip(result.antennas, advice, strict=False):
        paragraphs.append(
            "\n  ".join([f"What helps {one_line(antenna.name)} most:", *(advice_text(each) for each in changes)])
        )
    return "\n\n".join(filter(None, paragraphs)) + "\n"
