"""Sharing strips out among pages. Every strip is placed once, and none runs past the foot of its page."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from .strips import Strip, height_of

# The most of a page that is left empty so that a title can start the next.
_MOST_LEFT_EMPTY = 0.3


class Placed(NamedTuple):
    top: float
    strip: Strip

    @property
    def bottom(self) -> float:
        return self.top + self.strip.height


def paginate(strips: Iterable[Strip], height: float) -> list[list[Placed]]:
    pages = _Pages(height)
    for group in _groups(strips, height):
        pages.add(group)
    pages.place_what_waits()
    return pages.pages


def _groups(strips: Iterable[Strip], height: float) -> Iterator[list[Strip]]:
    """The runs of strips that keep together. A run that no page could hold is taken a strip at a time."""
    run: list[Strip] = []
    for strip in strips:
        run.append(strip)
        if strip.keeps_next:
            continue
        if height_of(run) <= height:
            yield run
        else:
            yield from _one_by_one(run)
        run = []
    yield from _one_by_one(run)


def _one_by_one(strips: list[Strip]) -> list[list[Strip]]:
    return [[strip] for strip in strips]


class _Pages:
    """A figure that does not fit waits for the next page, while the words of its section fill this one."""

    def __init__(self, height: float) -> None:
        self.pages: list[list[Placed]] = [[]]
        self._height = height
        self._used = 0.0
        self._waiting: list[list[Strip]] = []

    def add(self, group: list[Strip]) -> None:
        first = group[0]
        if first.room_wanted:
            self.place_what_waits()
            least_room = min(first.gap + first.room_wanted, _MOST_LEFT_EMPTY * self._height)
            if self._room < least_room:
                self._turn_the_page()
        if first.floats and (self._waiting or height_of(group) > self._room):
            self._waiting.append(group)
            return
        if height_of(group) > self._room:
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

    def _turn_the_page(self) -> None:
        if self.pages[-1]:
            self.pages.append([])
            self._used = 0.0

    def _place(self, group: list[Strip]) -> None:
        if height_of(group) > self._room:
            self._turn_the_page()
        page = self.pages[-1]
        heading = group[0].heading
        if heading and not page:
            # A table that runs on to a new page has its heading again.
            group = [heading, *group]
        for strip in group:
            top = self._used + strip.gap if page else 0.0
            page.append(Placed(top, strip))
            self._used = top + strip.height
