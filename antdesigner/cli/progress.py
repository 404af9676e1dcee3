"""A line on the terminal that shows a long command to be alive, and how far it has got."""

import os
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from ..physics.pacing import watched_by

# A command that is done within this many seconds shows nothing.
QUIET_SECONDS = 1.0
_HOW_TO_STOP = " Ctrl+C stops it."
_USUAL_COLUMNS = 80


class ProgressLine:
    """It is drawn on standard error, and only on a terminal, so that files and other programs never get it."""

    def __init__(self, doing: str) -> None:
        self._doing = doing
        self._is_wanted = sys.stderr.isatty()
        self._started = time.monotonic()
        self._share: float | None = None
        self._shown = ""

    def advance_to(self, share: float) -> None:
        """Say what share of the work is done."""
        self._share = share
        self.redraw()

    def redraw(self) -> None:
        seconds = time.monotonic() - self._started
        if not self._is_wanted or seconds < QUIET_SECONDS:
            return
        done = "" if self._share is None else f"{100 * self._share:.0f} % done, "
        text = f"{self._doing}: {done}{seconds:.0f} s so far."
        # A line that reached the terminal's edge would wrap, and could not be written over.
        room = _terminal_columns() - 1
        if len(text + _HOW_TO_STOP) <= room:
            text += _HOW_TO_STOP
        self._show(text[:room])

    def clear(self) -> None:
        """Rub the line out. Call this before printing anything else."""
        self._show("")

    def _show(self, text: str) -> None:
        if text == self._shown:
            return
        # Spaces cover the old text, since the console of an older Windows does not know the code that erases a line.
        sys.stderr.write(f"\r{text.ljust(len(self._shown))}\r")
        sys.stderr.flush()
        self._shown = text


def _terminal_columns() -> int:
    """The width of standard error's terminal. `shutil` would ask standard output, which is often a file."""
    try:
        return os.get_terminal_size(sys.stderr.fileno()).columns or _USUAL_COLUMNS
    except OSError:
        return _USUAL_COLUMNS


@contextmanager
def progress_line(doing: str) -> Iterator[ProgressLine]:
    """Keeps the line up to date at every checkpoint of the calculations inside it, and rubs it out afterwards."""
    line = ProgressLine(doing)
    try:
        with watched_by(line.redraw):
            yield line
    finally:
        line.clear()
