"""Lets a caller pause or abandon a long calculation without every function passing a callback along."""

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
