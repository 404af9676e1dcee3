"""The words of one test."""

from collections.abc import Mapping
from typing import NamedTuple


class Wording(NamedTuple):
    """`answers` has a label for every answer that the test may have, in any set."""

    title: str
    how: str
    expect: str
    answers: Mapping[str, str]
