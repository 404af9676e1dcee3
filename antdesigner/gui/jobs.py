"""Calculations that would make the window stutter, finished on other threads."""

import threading
import time
import weakref
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractEventDispatcher, QCoreApplication, QObject, QTimer, Signal

from ..design.errors import InputError
from ..physics.pacing import watched_by

_OVERDUE_MS = 400
# After this many seconds with no request, the last one matters more than a preview.
_HAND_AT_REST = 0.06
# However busy the window is, a thread goes on to its next checkpoint after this many seconds.
_LONGEST_HOLD = 0.05
# An event loop that never waits counts as idle after about one frame.
_FRAME_MS = 15
_JOBS: weakref.WeakSet["Job"] = weakref.WeakSet()
# The gate at which other threads wait. It is open while this is set.
_window_is_idle = threading.Event()
_window_is_idle.set()

Calculation = Callable[[], Any]


class _Abandoned(Exception):
    """Raised at a checkpoint, to stop a calculation that is no longer wanted or has run out of time."""


class _Outcome(NamedTuple):
    """What a calculation returned, or else what it raised."""

    calculation: Calculation
    value: Any = None
    error: Exception | None = None


def give_way() -> None:
    """Hold the other threads at a checkpoint until the window has repainted: all share one interpreter lock."""
    _window_is_idle.clear()
    _idle_timer().start()


@cache
def _idle_timer() -> QTimer:
    """The window is idle once its event loop waits. The timer is for loops that never do."""
    QAbstractEventDispatcher.instance().aboutToBlock.connect(_window_is_idle.set)
    timer = QTimer(QCoreApplication.instance(), singleShot=True, interval=_FRAME_MS)
    timer.timeout.connect(_window_is_idle.set)
    return timer


def settle() -> None:
    """Run the event loop until every job has delivered."""
    while True:
        QCoreApplication.processEvents()
        _window_is_idle.set()
        if not any(job.busy for job in _JOBS):
            return
        time.sleep(0.001)


def is_drawing() -> bool:
    """Whether figures or a plot are still to come."""
    return any(job.busy and job._previews for job in _JOBS)


def stop_all() -> None:
    for job in list(_JOBS):
        job.cancel(wait=True)


class Job(QObject):
    """Runs the latest request only.

    `done` carries its value; `overdue` says that nothing has come for a while, so what is on show is out of date.
    With `previews`, a request that is overtaken still finishes and arrives as `previewed`, so a plot can follow a drag.
    `delay_ms` waits for a pause in the requests first, for such plots to be done, and for jobs with a shorter delay.

    `on_refusal` gets the message of an InputError. Every job must have one, or its last figures would stay on show.
    """

    overdue = Signal()
    done = Signal(object)
    previewed = Signal(object)
    _refused = Signal(str)
    _arrived = Signal(object)

    def __init__(
        self, parent: QObject, on_refusal: Callable[[str], Any], delay_ms: int = 0, previews: bool = False
    ) -> None:
        super().__init__(parent)
        self._delay_ms = delay_ms
        self._previews = previews
        self._latest: Calculation | None = None
        self._requested_at = 0.0
        self._thread: threading.Thread | None = None

        self._start_timer = QTimer(self, singleShot=True, interval=delay_ms)
        self._start_timer.timeout.connect(self._start)
        self._overdue_timer = QTimer(self, singleShot=True, interval=delay_ms + _OVERDUE_MS)
        self._overdue_timer.timeout.connect(self._say_if_overdue)
        self._refused.connect(on_refusal)
        self._arrived.connect(self._deliver)
        _JOBS.add(self)

    @property
    def busy(self) -> bool:
        return self._latest is not None

    def request(self, calculation: Calculation, patience: float | None = None) -> None:
        """With `patience`, try here and now first, and give up at the first checkpoint after that many seconds."""
        if patience is not None:
            deadline = time.perf_counter() + patience
            outcome = _attempt(calculation, should_give_up=lambda: time.perf_counter() >= deadline)
            if not isinstance(outcome.error, _Abandoned):
                self._announce(outcome)
                return
        self._latest = calculation
        self._requested_at = time.monotonic()
        if not self._overdue_timer.isActive():
            self._overdue_timer.start()
        self._start_timer.start()

    def cancel(self, wait: bool = False) -> None:
        """Drop the request. Its thread stops at its next checkpoint, and with `wait` this returns only then."""
        self._latest = None
        if wait and self._thread:
            self._thread.join()

    def _say_if_overdue(self) -> None:
        if self.busy:
            self.overdue.emit()

    def _has_to_wait(self) -> bool:
        """A delayed job lets the figures and the plots go first, and then the jobs with shorter delays."""
        if not self._delay_ms:
            return False
        sooner_jobs = (job for job in _JOBS if 0 < job._delay_ms < self._delay_ms)
        return is_drawing() or any(job.busy for job in sooner_jobs)

    def _start(self) -> None:
        if self._latest is None:
            return
        if self._has_to_wait():
            self._start_timer.start()
        elif self._thread is None:
            give_way()
            self._thread = threading.Thread(target=self._work, args=(self._latest,), daemon=True)
            self._thread.start()

    def _work(self, calculation: Calculation) -> None:
        """This runs on the job's own thread."""

        def should_give_up() -> bool:
            # This is asked at each checkpoint, so it is also where the thread waits for the window.
            _window_is_idle.wait(_LONGEST_HOLD)
            return not self._still_wants(calculation)

        outcome = _attempt(calculation, should_give_up)
        with suppress(RuntimeError):  # The window has closed meanwhile.
            self._arrived.emit(outcome)

    def _still_wants(self, calculation: Calculation) -> bool:
        """The latest request is wanted. One that was overtaken is wanted as a preview, while the hand still moves."""
        latest = self._latest
        if latest is None:
            return False
        if latest is calculation:
            return True
        return self._previews and time.monotonic() <= self._requested_at + _HAND_AT_REST

    def _deliver(self, outcome: _Outcome) -> None:
        """Take a thread's outcome, on the window's thread. If a later request has overtaken it, start that one."""
        give_way()
        self._thread = None
        if self._latest is None:
            return
        if outcome.calculation is self._latest:
            self._announce(outcome)
            return
        if self._previews and outcome.error is None:
            self._overdue_timer.start()
            self.previewed.emit(outcome.value)
        if not self._start_timer.isActive():
            self._start()

    def _announce(self, outcome: _Outcome) -> None:
        """Finish the latest request. An error that is not the user's goes on to the crash reporter."""
        self._latest = None
        self._overdue_timer.stop()
        if outcome.error is None:
            self.done.emit(outcome.value)
        elif isinstance(outcome.error, InputError):
            self._refused.emit(str(outcome.error))
        else:
            raise outcome.error


def _attempt(calculation: Calculation, should_give_up: Callable[[], bool]) -> _Outcome:
    """Run a calculation, asking `should_give_up` before it and at each of its checkpoints."""

    def watcher() -> None:
        if should_give_up():
            raise _Abandoned

    try:
        with watched_by(watcher):
            watcher()
            return _Outcome(calculation, value=calculation())
    except Exception as error:
        return _Outcome(calculation, error=error)
