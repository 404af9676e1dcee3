"""Users' names, and tables, as plain text."""

import unicodedata
from collections.abc import Sequence


def one_line(text: str) -> str:
    return " ".join("".join(character if character.isprintable() else " " for character in text).split())


def brief(name: str) -> str:
    line = one_line(name)
    return line if len(line) <= 28 else f"{line[:27]}…"


def flagged(text: str) -> str:
    """With the mark that every view puts on an antenna's largest loss."""
    return f"▲ {text}"


def listed(words: Sequence[str]) -> str:
    """As in "8, 15 and 25"."""
    *first, last = words
    return f"{', '.join(first)} and {last}" if first else last


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def uncapitalised(text: str) -> str:
    """An initialism, such as PVC, stays as it is."""
    return text if text[:2].isupper() and text[:2].isalpha() else text[:1].lower() + text[1:]


def sentence(phrases: Sequence[str]) -> str:
    """Empty if there are none."""
    return f"{capitalised('; '.join(phrases))}." if phrases else ""


def aligned(rows: Sequence[Sequence[str]]) -> str:
    """Columns lined up for a fixed-width font."""
    widths = [max(map(_width, column)) for column in zip(*rows, strict=True)]
    lines = (
        "  ".join(cell + " " * (width - _width(cell)) for cell, width in zip(row, widths, strict=True)) for row in rows
    )
    return "\n".join(line.rstrip() for line in lines)


def _width(text: str) -> int:
    return len(text) if text.isascii() else sum(2 if unicodedata.east_asian_width(each) in "WF" else 1 for each in text)
