"""Sharing strips out among pages. Every strip is placed once, and none runs past the foot of its page."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from .strips import Strip

# The most of a page that is left empty so that a title can start the next.
_MOST_LEFT_EMPTY = 0.3


class Placed(NamedTuple):
    top: float
    strip: Strip


def paginate(strips: Iterable[Strip], height: float) -> list[list[Placed]]:
    pages = _Pages(height)
    for group in _groups(strips, height):
        pages.add(group)
    pages.place_what_waits()
    return pages.pages


def _height_of(group: list[Strip]) -> float:
    return sum(each.gap + each.height for each in group)


def _groups(strips: Iterable[Strip], height: float) -> Iterator[list[Strip]]:
    """Those that keep together. A run that no page could hold is taken a strip at a time."""
    group: list[Strip] = []
    for strip in strips:
        group.append(strip)
        if not strip.keeps_next:
            yield from [group] if _height_of(group) <= height else ([each] for each in group)
            group = []
    yield from ([each] for each in group)


class _Pages:
    """A figure that does not fit waits for the next page, while the words of its section fill this one."""

    def __init__(self, height: float) -> None:
        self.pages: list[list[Placed]] = [[]]
        self._height = height
        self._used = 0.0
        self._waiting: list[list[Strip]] = []

    def add(self, group: list[Strip]) -> None:
        first = group[0]
        if first.wants:
            self.place_what_waits()
            if self._room < min(first.gap + first.wants, _MOST_LEFT_EMPTY * self._height):
                self._turn()
        if first.floats and (self._waiting or _height_of(group) > self._room):
            self._waiting.append(group)
            return
        if _height_of(group) > self._room:
            self.place_what_waits()
        self._place(group)

    def place_what_waits(self) -> None:
        waiting = self._waiting
        self._waiting = []
        for group in waiting:
            self._place(group)

    @property
    def _room(self) -> float:
        return self._height - self._used

    def _turn(self) -> None:
        if self.pages[-1]:
            self.pages.append([])
            self._used = 0.0

    def _place(self, group: list[Strip]) -> None:
        if _height_of(group) > self._room:
            self._turn()
        if (heading := group[0].heading) and not self.pages[-1]:
            group = [heading, *group]
        for strip in group:
            top = self._used + strip.gap if self.pages[-1] else 0.0
            self.pages[-1].append(Placed(top, strip))
            self._used = top + strip.height
