"""A TOML text's structure, told from its strings and comments in one pass, and the limits on that structure.

tomllib takes time and memory as the square of a dotted key's length, so the limits are checked before it is called.
"""

import re

from ..errors import InputError, quoted

# Our longest key has three parts, and points in an inline table of wires are four brackets deep.
MOST_KEY_PARTS = 8
MOST_BRACKETS = 8
# Fifty antennas with every key, tap and point have under 20,000.
MOST_ITEMS = 50_000
LONGEST_WORD = 200

# Each closing quote is optional, so that a string which is never closed is not scanned again from every quote in it.
_STRING_OR_COMMENT = re.compile(
    r'''"""[^"\\]*(?:(?:\\.?|"(?!""))[^"\\]*)*"{0,5}'''
    r"""|'''.*?(?:'{3,5}|\Z)"""
    r"""|"[^"\\\n]*(?:\\[^\n][^"\\\n]*)*"?"""
    r"""|'[^'\n]*'?"""
    r"|#[^\n]*",
    re.DOTALL,
)
_LONG_KEY = re.compile(rf"(?:\.[^.=,\[\]{{}}\n]*){{{MOST_KEY_PARTS}}}")
_LONG_WORD = re.compile(rf"(?<!\w)\w{{{LONGEST_WORD + 1}}}")
_BRACKET = re.compile(r"[\[\]{}]")
_STARTS_OF_ITEMS = "=,.[{"


def outline(text: str) -> str:
    """The same lines, with no comments, and with every string emptied."""
    return _STRING_OR_COMMENT.sub(_emptied, text)


def comments_in(text: str) -> list[str]:
    return [each for each in _STRING_OR_COMMENT.findall(text) if each.startswith("#")]


def check_limits(text: str) -> None:
    structure = outline(text)

    def refusal(place: int, problem: str) -> InputError:
        number = structure.count("\n", 0, place) + 1
        return InputError(f"{named_line(text, number)} {problem}")

    if key := _LONG_KEY.search(structure):
        raise refusal(
            key.start(),
            f"has a key or a heading of over {MOST_KEY_PARTS} parts. Shorten it, as in [wire.ground], "
            "or put it in quotes if it is text.",
        )
    if word := _LONG_WORD.search(structure):
        raise refusal(word.start(), f"has a key or a number of over {LONGEST_WORD} characters. Shorten it.")
    place = _too_deep_at(structure)
    if place is not None:
        raise refusal(place, f"cannot be read: it is over {MOST_BRACKETS} brackets deep. Close each [ or {{.")
    items = sum(structure.count(mark) for mark in _STARTS_OF_ITEMS)
    if items > MOST_ITEMS:
        raise InputError(
            f"it has over {MOST_ITEMS:,} keys and values, which is more than any design needs. "
            "Remove what does not belong, or choose another file."
        )


def named_line(text: str, number: int) -> str:
    """A line's number and its text, as the start of a message about it."""
    line = text.split("\n")[number - 1]
    return f"line {number}, {quoted(line.strip())},"


def _emptied(string_or_comment: re.Match[str]) -> str:
    """Nothing for a comment. For a string, an empty one and as many line ends as it held."""
    text = string_or_comment[0]
    if text.startswith("#"):
        return ""
    return '""' + "\n" * text.count("\n")


def _too_deep_at(structure: str) -> int | None:
    """The place of the first bracket that is nested too deeply, or None."""
    depth = 0
    for bracket in _BRACKET.finditer(structure):
        depth += 1 if bracket[0] in "[{" else -1
        if depth > MOST_BRACKETS:
            return bracket.start()
    return None
