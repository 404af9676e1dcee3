"""What a sheet is made of. Nothing here knows a page or a font."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

from ..text import non_empty
from .build import Build


@dataclass(frozen=True)
class Paragraph:
    text: str
    is_strong: bool = False


@dataclass(frozen=True)
class Caution:
    """A paragraph that must not be missed."""

    text: str


@dataclass(frozen=True)
class Subheading:
    text: str


@dataclass(frozen=True)
class Steps:
    """Steps that are numbered from 1. Either all have `titles`, or none has."""

    items: tuple[str, ...]
    titles: tuple[str, ...] = ()


@dataclass(frozen=True)
class Ticks:
    """A list in which each item has a box to tick."""

    items: tuple[str, ...]


@dataclass(frozen=True)
class Table:
    heading: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]


class Picture(Enum):
    ANTENNA = auto()
    WINDING = auto()
    BOARD = auto()
    SCHEMATIC = auto()


@dataclass(frozen=True)
class Figure:
    """Its caption and the words around it say all that it shows, so sections with the same words are equal."""

    picture: Picture
    caption: str
    build: Build = field(compare=False)


Block = Paragraph | Caution | Subheading | Steps | Ticks | Table | Figure


class Section(NamedTuple):
    title: str
    blocks: list[Block]


class Part(NamedTuple):
    """All about one antenna's radio, or the closing comparison."""

    title: str
    sections: list[Section]


class Sheet(NamedTuple):
    title: str
    parts: list[Part]
    footer: str


def steps(items: Iterable[str]) -> Steps:
    """The items as numbered steps. One that does not apply can be an empty string, and is left out."""
    return Steps(tuple(non_empty(items)))


def ticks(items: Iterable[str]) -> Ticks:
    return Ticks(tuple(non_empty(items)))


def table(heading: Iterable[str], rows: Iterable[Iterable[str]]) -> Table:
    return Table(tuple(heading), tuple(tuple(row) for row in rows))
