"""The one exception that users' input raises."""

import difflib
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

_LONGEST_QUOTE = 60


class InputError(ValueError):
    """Input that cannot be used. The message names the field, the value and the remedy."""


@contextmanager
def prefixed(place: str) -> Iterator[None]:
    """Start the message of any InputError raised inside with the file, section or field that it is about."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{place} {error}") from None


def quoted(value: object) -> str:
    """A value as it goes into a message: on one line, and short."""
    start = str(value)[: _LONGEST_QUOTE + 1]
    text = "".join(character if character.isprintable() else " " for character in start)
    if len(text) > _LONGEST_QUOTE:
        return f'"{text[:_LONGEST_QUOTE]}…"'
    return f'"{text}"'


def suggestion(word: str, known: Iterable[str], candidates: Iterable[str] | None = None) -> str:
    """A sentence with the nearest candidate, if one is near, and one with all the known words.

    The candidates are the known words, unless others are given.
    """
    allowed = {each.casefold(): each for each in known}
    by_case = allowed if candidates is None else {each.casefold(): each for each in candidates}
    near = difflib.get_close_matches(word[:60].casefold(), by_case, n=1)
    question = f'Did you mean "{by_case[near[0]]}"? ' if near else ""
    return f"{question}Allowed: {', '.join(allowed.values())}."


def is_slip_for(word: str, name: str) -> bool:
    """Whether a word is likely to be a part's name mistyped, and not the name of some other part.

    Type numbers that look alike say nothing of the parts: a 1N4007 is a rectifier, and a 1N4737 a Zener diode.
    So the number must have the same digits, and a name without a number must be very near.
    """
    word = word[:60].casefold()
    name = name.casefold()
    if digits := _type_digits(name):
        return _type_digits(word) == digits
    if sorted(word) == sorted(name):
        return True
    return difflib.SequenceMatcher(None, name, word).ratio() >= 0.8


def _type_digits(name: str) -> list[str]:
    """The digits of the longest number in a name, sorted so that two may have been swapped."""
    numbers = re.findall(r"\d+", name)
    longest = max(numbers, key=len, default="")
    return sorted(longest)
