"""What antenna analysers and their programs save, told apart by content."""

import re
from pathlib import Path

from ...design.errors import InputError, prefixed
from ...design.file.text import PathLike, read_text
from ...design.inputs.rows import HIGHEST_FREQUENCY
from .antscope import is_antscope, parse_antscope
from .sweep import MeasuredSweep
from .table import is_table, parse_table
from .touchstone import is_touchstone, parse_touchstone

LARGEST_MEGABYTES = 10


def read_sweep(path: PathLike) -> MeasuredSweep:
    text = read_text(path, LARGEST_MEGABYTES, "an analyser's file").text
    extension = Path(path).suffix
    with prefixed(f"{Path(path).name}:"):
        if is_antscope(text):
            return parse_antscope(text)
        if is_touchstone(text):
            return parse_touchstone(text, extension)
        if is_table(text):
            return parse_table(text)
        # With no option line, Touchstone is in GHz.
        sweep = parse_touchstone(text, extension)
        lowest_frequency = min(point.frequency_hz for point in sweep.points)
        is_named_as_touchstone = re.fullmatch(r"(?i)\.[szy]\d+p", extension)
        if lowest_frequency > HIGHEST_FREQUENCY and not is_named_as_touchstone:
            raise InputError(
                "it has neither Touchstone's # line nor headings that we know. Head its columns of frequency, "
                "R and X as Freq(MHz), Rs and Xs; X needs its sign."
            )
        return sweep


def is_sweep(text: str) -> bool:
    return is_antscope(text) or is_touchstone(text) or is_table(text)
