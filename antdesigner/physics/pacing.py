"""Lets a caller follow, pause or abandon a long calculation.

The watcher is kept in a context, so that every function need not pass it along.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

# Is told what share of a calculation is done, from 0 to 1.
Progress = Callable[[float], None]

_watcher: ContextVar[Callable[[], None] | None] = ContextVar("watcher", default=None)


def checkpoint() -> None:
    """Call before a millisecond or more of work. The watcher, if there is one, may wait or raise."""
    if watcher := _watcher.get():
        watcher()


@contextmanager
def watched_by(watcher: Callable[[], None]) -> Iterator[None]:
    token = _watcher.set(watcher)
    try:
        yield
    finally:
        _watcher.reset(token)


def unwatched(share: float) -> None:
    """The `Progress` of a caller that does not want to know."""


def part_of(progress: Progress, start: float, end: float) -> Progress:
    """The `Progress` of a step that takes the whole calculation from one share to another."""
    return lambda share: progress(start + share * (end - start))
