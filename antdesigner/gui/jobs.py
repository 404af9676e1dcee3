"""Calculations that would make the window stutter, finished on other threads."""

import threading
import time
import weakref
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from typing import Any

from PySide6.QtCore import QAbstractEventDispatcher, QCoreApplication, QObject, QTimer, Signal

from ..design.errors import InputError
from ..physics.pacing import watched_by

_OVERDUE_MS = 400
# After this many seconds with no request, the last one matters more than a preview.
_HAND_AT_REST = 0.06
_JOBS: weakref.WeakSet["Job"] = weakref.WeakSet()
_window_is_idle = threading.Event()
_window_is_idle.set()


class _Abandoned(Exception):
    pass


def give_way() -> None:
    """Hold the other threads at a checkpoint until the window has repainted: all share one interpreter lock."""
    _window_is_idle.clear()
    _idle_timer().start()


@cache
def _idle_timer() -> QTimer:
    """The window is idle once its event loop waits. The timer is for loops that never do."""
    QAbstractEventDispatcher.instance().aboutToBlock.connect(_window_is_idle.set)
    timer = QTimer(QCoreApplication.instance(), singleShot=True, interval=15)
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
        self._refused.connect(on_refusal)
        self._previews, self._requested_at = previews, 0.0
        self._latest: Callable[[], Any] | None = None
        self._thread: threading.Thread | None = None
        self._timer = QTimer(self, singleShot=True, interval=delay_ms)
        self._timer.timeout.connect(self._start)
        self._lateness = QTimer(self, singleShot=True, interval=delay_ms + _OVERDUE_MS)
        self._lateness.timeout.connect(lambda: self.overdue.emit() if self.busy else None)
        self._arrived.connect(self._deliver)
        _JOBS.add(self)

    @property
    def busy(self) -> bool:
        return self._latest is not None

    def request(self, function: Callable[[], Any], patience: float | None = None) -> None:
        """With `patience`, try here and now first, and give up at the first checkpoint after that many seconds."""
        if patience is not None:
            deadline = time.perf_counter() + patience
            outcome = _attempt(function, lambda: time.perf_counter() >= deadline)
            if not isinstance(outcome, _Abandoned):
                self._latest = None
                self._announce(outcome)
                return
        self._latest, self._requested_at = function, time.monotonic()
        if not self._lateness.isActive():
            self._lateness.start()
        self._timer.start()

    def cancel(self, wait: bool = False) -> None:
        self._latest = None
        if wait and self._thread:
            self._thread.join()

    def _has_to_wait(self) -> bool:
        delay = self._timer.interval()
        return bool(delay) and (is_drawing() or any(job.busy and 0 < job._timer.interval() < delay for job in _JOBS))

    def _start(self) -> None:
        if self._latest and self._has_to_wait():
            self._timer.start()
        elif self._latest and self._thread is None:
            give_way()
            self._thread = threading.Thread(target=self._work, args=(self._latest,), daemon=True)
            self._thread.start()

    def _work(self, function: Callable[[], Any]) -> None:
        def unwanted() -> bool:
            _window_is_idle.wait(0.05)
            if self._latest is None or self._latest is function:
                return self._latest is None
            return not self._previews or time.monotonic() > self._requested_at + _HAND_AT_REST

        outcome = _attempt(function, unwanted)
        with suppress(RuntimeError):  # The window has closed meanwhile.
            self._arrived.emit((function, outcome))

    def _deliver(self, arrival: tuple[Callable[[], Any], Any]) -> None:
        give_way()
        function, outcome = arrival
        self._thread = None
        if function is self._latest:
            self._latest = None
            self._announce(outcome)
        elif self._latest:
            if self._previews and not isinstance(outcome, Exception):
                self._lateness.start()
                self.previewed.emit(outcome[0])
            if not self._timer.isActive():
                self._start()

    def _announce(self, outcome: Any) -> None:
        self._lateness.stop()
        if isinstance(outcome, InputError):
            self._refused.emit(str(outcome))
        elif isinstance(outcome, Exception):
            raise outcome
        else:
            self.done.emit(outcome[0])


def _attempt(function: Callable[[], Any], give_up: Callable[[], bool]) -> tuple[Any] | Exception:
    def watcher() -> None:
        if give_up():
            raise _Abandoned

    try:
        with watched_by(watcher):
            watcher()
            return (function(),)
    except Exception as error:
        return error
