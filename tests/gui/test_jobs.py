"""A job by itself. Calculations are held at events, so that no test depends on how fast a thread runs."""

import gc
import threading

import pytest
from PySide6.QtCore import QObject

from antdesigner import InputError
from antdesigner.gui import jobs
from antdesigner.gui.jobs import Job, give_way, is_drawing, settle, stop_all
from antdesigner.physics.pacing import checkpoint

LONG_ENOUGH = 20


class Watched:
    """A job, and all that it has said."""

    def __init__(self, **options):
        self.said = []
        self.owner = QObject()
        self.job = Job(self.owner, lambda message: self.said.append(("refused", message)), **options)
        self.job.done.connect(lambda value: self.said.append(("done", value)))
        self.job.previewed.connect(lambda value: self.said.append(("previewed", value)))


class Held:
    """A calculation that waits to be let go, and then passes a checkpoint."""

    def __init__(self, value):
        self.value = value
        self.has_begun = threading.Event()
        self.may_go_on = threading.Event()
        self.has_finished = False

    def __call__(self):
        self.has_begun.set()
        assert self.may_go_on.wait(LONG_ENOUGH)
        checkpoint()
        self.has_finished = True
        return self.value


@pytest.fixture(autouse=True)
def no_job_outlives_its_test(qapp):
    yield
    stop_all()


@pytest.fixture
def begin(qtbot):
    def begun(watched, value):
        held = Held(value)
        watched.job.request(held)
        qtbot.waitUntil(held.has_begun.is_set)
        return held

    return begun


def refuse():
    raise InputError("height: too low.")


def test_a_request_is_worked_out_on_another_thread_and_delivered_on_the_windows():
    watched = Watched()
    delivered_on = []
    watched.job.done.connect(lambda value: delivered_on.append(threading.current_thread()))
    watched.job.request(threading.current_thread)
    assert watched.job.busy
    settle()
    ((_, worked_on),) = watched.said
    assert worked_on is not threading.main_thread()
    assert delivered_on == [threading.main_thread()]
    assert not watched.job.busy


@pytest.mark.parametrize("value", [None, 0, ValueError("only a value")])
def test_any_value_is_an_answer(value):
    watched = Watched()
    watched.job.request(lambda: value)
    settle()
    assert watched.said == [("done", value)]


def test_of_requests_made_in_a_row_only_the_last_is_run():
    watched = Watched()
    run = []
    for number in range(3):
        watched.job.request(lambda number=number: run.append(number))
    settle()
    assert run == [2]


def test_an_overtaken_request_is_abandoned_at_its_next_checkpoint(begin):
    watched = Watched()
    old = begin(watched, "old")
    watched.job.request(lambda: "new")
    old.may_go_on.set()
    settle()
    assert watched.said == [("done", "new")]
    assert not old.has_finished


def test_an_overtaken_request_that_finishes_is_still_not_delivered(qtbot):
    watched = Watched()
    has_begun = threading.Event()
    may_finish = threading.Event()

    def without_a_checkpoint():
        has_begun.set()
        return may_finish.wait(LONG_ENOUGH)

    watched.job.request(without_a_checkpoint)
    qtbot.waitUntil(has_begun.is_set)
    watched.job.request(lambda: "new")
    may_finish.set()
    settle()
    assert watched.said == [("done", "new")]


@pytest.mark.parametrize(
    ("hand_at_rest", "expected"),
    [(LONG_ENOUGH, [("previewed", "old"), ("done", "new")]), (-1, [("done", "new")])],
    ids=["the hand moves", "the hand rests"],
)
def test_an_overtaken_request_is_a_preview_only_while_the_hand_moves(begin, monkeypatch, hand_at_rest, expected):
    monkeypatch.setattr(jobs, "_HAND_AT_REST", hand_at_rest)
    watched = Watched(previews=True)
    old = begin(watched, "old")
    watched.job.request(lambda: "new")
    assert is_drawing()
    old.may_go_on.set()
    settle()
    assert watched.said == expected
    assert not is_drawing()


def test_a_cancelled_request_stops_and_says_nothing(begin, qtbot):
    watched = Watched(previews=True)
    held = begin(watched, "unwanted")
    watched.job.cancel()
    held.may_go_on.set()
    watched.job.cancel(wait=True)
    settle()
    assert watched.said == []
    assert not held.has_finished


@pytest.mark.parametrize("patience", [None, LONG_ENOUGH])
def test_bad_input_is_refused_with_its_message(patience):
    watched = Watched()
    watched.job.request(refuse, patience)
    settle()
    assert watched.said == [("refused", "height: too low.")]


def test_any_other_error_is_raised_in_the_window_and_the_job_goes_on(qtbot):
    watched = Watched()
    with qtbot.captureExceptions() as raised:
        watched.job.request(lambda: 1 / 0)
        settle()
    assert [kind for kind, _, _ in raised] == [ZeroDivisionError]
    watched.job.request(lambda: "again")
    settle()
    assert watched.said == [("done", "again")]


def test_with_patience_the_answer_comes_at_once_and_an_earlier_one_never(begin):
    watched = Watched()
    old = begin(watched, "old")
    watched.job.request(lambda: "new", patience=LONG_ENOUGH)
    assert watched.said == [("done", "new")]
    old.may_go_on.set()
    stop_all()
    settle()
    assert watched.said == [("done", "new")]
    assert not old.has_finished


def test_once_patience_runs_out_the_answer_comes_from_a_thread():
    watched = Watched()
    watched.job.request(threading.current_thread, patience=0)
    assert watched.said == []
    settle()
    ((_, worked_on),) = watched.said
    assert worked_on is not threading.main_thread()


def test_a_slow_request_is_overdue_and_a_finished_one_is_not(begin, qtbot, monkeypatch):
    monkeypatch.setattr(jobs, "_OVERDUE_MS", 10)
    watched = Watched()
    with qtbot.waitSignal(watched.job.overdue):
        held = begin(watched, "slow")
    held.may_go_on.set()
    settle()
    watched.job.request(lambda: "cancelled")
    watched.job.cancel()
    with qtbot.assertNotEmitted(watched.job.overdue, wait=40):
        pass


@pytest.mark.parametrize("first", [{"previews": True}, {"delay_ms": 1}], ids=["a plot", "a shorter delay"])
def test_a_delayed_job_lets_others_go_first(begin, qtbot, first):
    sooner = Watched(**first)
    later = Watched(delay_ms=2)
    held = begin(sooner, "sooner")
    later.job.request(lambda: held.has_finished)
    qtbot.wait(40)
    assert later.said == []
    held.may_go_on.set()
    settle()
    assert later.said == [("done", True)]


def test_a_thread_waits_at_a_checkpoint_until_the_window_is_idle(begin, monkeypatch):
    monkeypatch.setattr(jobs, "_LONGEST_HOLD", LONG_ENOUGH)
    watched = Watched()
    held = begin(watched, "after the repaint")
    give_way()
    held.may_go_on.set()
    # The window is busy: its event loop does not run.
    threading.Event().wait(0.05)
    assert not held.has_finished
    settle()
    assert watched.said == [("done", "after the repaint")]


def test_a_job_never_collects_garbage_on_its_own_thread():
    """Qt objects may be among the garbage, and must be deleted on the window's thread."""
    collected_on = set()

    def note_the_thread(phase, details):
        collected_on.add(threading.current_thread())

    watched = Watched()
    gc.callbacks.append(note_the_thread)
    try:
        watched.job.request(lambda: len([[] for _ in range(100_000)]))
        settle()
    finally:
        gc.callbacks.remove(note_the_thread)
    assert watched.said == [("done", 100_000)]
    assert collected_on <= {threading.main_thread()}
