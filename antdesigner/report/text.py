"""Users' names, and tables, as plain text."""

import textwrap
import unicodedata
from collections.abc import Iterable, Sequence

# In characters: a line of the terminal, and a name within a sentence.
_LINE_WIDTH = 100
_LONGEST_NAME = 28


def one_line(text: str) -> str:
    """The text with one space for each run of spaces, line breaks and characters that cannot be printed."""
    printable = "".join(character if character.isprintable() else " " for character in text)
    return " ".join(printable.split())


def brief(name: str) -> str:
    """The name on one line, cut short if it would crowd a sentence."""
    line = one_line(name)
    if len(line) <= _LONGEST_NAME:
        return line
    return line[: _LONGEST_NAME - 1] + "…"


def flagged(text: str) -> str:
    """The text with the mark that every view puts on an antenna's largest loss."""
    return f"▲ {text}"


def listed(words: Sequence[str]) -> str:
    """As in "8, 15 and 25"."""
    *first, last = words
    return f"{', '.join(first)} and {last}" if first else last


def whole_percent(share: float) -> str:
    """As in "35 %", for a share of 0.354."""
    # The carrier usually takes exactly 95.5 %, and a float's last bit must not decide which way that rounds.
    percent = round(100 * share, 6)
    return f"{percent:.0f} %"


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def uncapitalised(text: str) -> str:
    """The text with a small first letter, unless it starts with an initialism such as PVC."""
    start = text[:2]
    if start.isupper() and start.isalpha():
        return text
    return text[:1].lower() + text[1:]


def sentence(phrases: Sequence[str]) -> str:
    """The phrases as one sentence, with semicolons between them. It is empty if there are none."""
    if not phrases:
        return ""
    return capitalised("; ".join(phrases)) + "."


def non_empty(texts: Iterable[str]) -> list[str]:
    """The texts that say something. Throughout the report, a remark that does not apply is an empty string."""
    return [text for text in texts if text]


def paragraph(sentences: Iterable[str]) -> str:
    """The sentences that are not empty, with a space between them."""
    return " ".join(non_empty(sentences))


def wrapped(text: str, indent: str = "", later_indent: str = "") -> str:
    """The text broken into lines for the terminal. `indent` starts the first line, and `later_indent` the others."""
    return textwrap.fill(text, _LINE_WIDTH, initial_indent=indent, subsequent_indent=later_indent)


def under_a_heading(heading: str, items: Iterable[str]) -> str:
    """For the terminal: the heading, and below it each item that is not empty, indented."""
    lines = [wrapped(item, indent="  ", later_indent="    ") for item in non_empty(items)]
    return "\n".join([heading, *lines])


def aligned(rows: Sequence[Sequence[str]]) -> str:
    """Columns lined up for a fixed-width font."""
    columns = zip(*rows, strict=True)
    widths = [max(map(_width, column)) for column in columns]
    lines = []
    for row in rows:
        cells = [_padded(cell, width) for cell, width in zip(row, widths, strict=True)]
        lines.append("  ".join(cells).rstrip())
    return "\n".join(lines)


def _padded(text: str, width: int) -> str:
    return text + " " * (width - _width(text))


def _width(text: str) -> int:
    """How many columns the text takes. A wide (W) or full-width (F) East Asian character takes two."""
    if text.isascii():
        return len(text)
    wide = sum(unicodedata.east_asian_width(character) in ("W", "F") for character in text)
    return len(text) + wide
