"""The one object that holds the design, its history and what has been worked out from it."""

import time
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from ..analysis.compare.assess import assess
from ..analysis.compare.cross_checks import CrossChecks, cross_checks
from ..analysis.compare.result import Result
from ..analysis.improve.windings import kept_buildable
from ..analysis.listen.on_the_dial import following_the_list
from ..design.antennas.antenna import Antenna
from ..design.examples import Example
from ..design.model import Design
from ..report.public import worded
from .jobs import Job, give_way
from .rankings import Rankings, subjects_of
from .state import Answer

# In seconds. An evaluation slower than this leaves the window's thread.
_PATIENCE = 0.04
# The count of stations leads the window, so it is worked out first.
_RANKING_PAUSE_MS = 25
_CHECKS_PAUSE_MS = 120
# Qt offers to merge neighbouring undo commands that have the same id, unless that is -1.
_NEVER_MERGED = -1
_PART_OF_A_GESTURE = 1


class _Snapshot(NamedTuple):
    """What undo and redo restore: a design, and which of its antennas is chosen."""

    design: Design
    selected: int


class _Evaluation(NamedTuple):
    design: Design
    result: Result
    seconds: float


class Document(QObject):
    """Editors show `design`, and `designChanged` comes at once. Views show `answer`, which may come later.

    `answerChanged` says that it has another result, antenna or unit, and `answerExtended` that its rankings or checks
    have come. `overdue` says that it is taking a noticeable time. `problem` is why the design has no answer.
    """

    designChanged = Signal()
    answerChanged = Signal()
    answerExtended = Signal()
    fileChanged = Signal()
    restarted = Signal()
    undoing = Signal()
    overdue = Signal()

    def __init__(self, design: Design, parent: QObject | None = None, imperial: bool = False) -> None:
        super().__init__(parent)
        self.history = QUndoStack(self)
        self.path: Path | None = None
        # A digest of the file, as it was when last read or written here.
        self.fingerprint = ""
        self.imperial = imperial
        # Whether the rarer inputs and columns are hidden, for a beginner.
        self.plain = False
        # The example that the design began as, until it is saved as the user's own.
        self.example: Example | None = None
        self.design = design
        self.selected = 0
        self.answer = Answer(design=design, result=assess(design), imperial=imperial)
        self._found_checks: CrossChecks | None = None
        self._rankings = Rankings(self, _RANKING_PAUSE_MS)
        self._is_slow = False
        self.problem = ""
        self._checks_problem = ""
        self._evaluation = Job(self, self._refuse, previews=True)
        self._checks = Job(self, self._refuse_checks, delay_ms=_CHECKS_PAUSE_MS)
        self._evaluation.done.connect(self._evaluated)
        self._evaluation.previewed.connect(self._evaluated)
        self._evaluation.overdue.connect(self.overdue)
        self._checks.done.connect(self._take_checks)
        self._rankings.changed.connect(self._extend)
        self.history.cleanChanged.connect(self.fileChanged)
        self._request_checks_and_rankings()

    @property
    def is_current(self) -> bool:
        """Whether the latest edit has been evaluated."""
        return not self._evaluation.busy

    @property
    def has_answer(self) -> bool:
        """Whether the answer is about these same antennas and stations, if not yet about their latest sizes."""
        return subjects_of(self.answer.design) == subjects_of(self.design)

    @property
    def name(self) -> str:
        return self.path.stem if self.path else "Untitled"

    @property
    def is_modified(self) -> bool:
        return not self.history.isClean()

    @property
    def antenna(self) -> Antenna | None:
        return self.design.antennas[self.selected] if self.design.antennas else None

    @property
    def colour(self) -> int:
        """The number of the chosen antenna's colour."""
        return self.design.colours[self.selected] if self.design.antennas else 0

    def edit(self, design: Design, what: str, gesture: object = None, select: str | None = None) -> None:
        """Make one undoable step, which the Edit menu calls `what`. `select` names an antenna to choose.

        Edits that share a `gesture`, such as a drag, merge into one step.
        """
        design = kept_buildable(self.design, design)
        design = following_the_list(self.design, design)
        design = design.with_colours_of(self.design)
        if design.says_the_same_as(self.design):
            return
        selected = design.index(select) if select else self.selected
        self._push(_Snapshot(design, selected), what, gesture)

    def take(self, before: Design, after: Design, what: str) -> None:
        """Make a change that was worked out for `before`, but only if that is still the design.

        Made on any other design, it would undo the edits since.
        """
        if before.says_the_same_as(self.design):
            self.edit(after, what)

    def edit_antenna(self, antenna: Antenna, what: str, gesture: object = None) -> None:
        self.edit(self.design.with_antenna(self.selected, antenna), what, gesture)

    def start(
        self,
        design: Design,
        path: Path | None = None,
        fingerprint: str = "",
        unsaved: bool = False,
        example: Example | None = None,
    ) -> None:
        """Put another design in place of this one and its history."""
        self.history.clear()
        if unsaved:
            self.history.resetClean()
        self.path = path
        self.fingerprint = fingerprint
        self.example = example
        self.restarted.emit()
        self.show(following_the_list(None, design), _first_added(design))
        self.fileChanged.emit()

    def reload(self, design: Design, fingerprint: str) -> None:
        """Take what the file now holds, as one step that can be undone."""
        self._push(_Snapshot(following_the_list(None, design), self.selected), "Reload")
        self.fingerprint = fingerprint
        self.history.setClean()

    def mark_saved(self, path: Path, fingerprint: str) -> None:
        self.path = path
        self.fingerprint = fingerprint
        self.example = None
        self.history.setClean()
        self.fileChanged.emit()

    def select(self, index: int) -> None:
        if index != self.selected and 0 <= index < len(self.design.antennas):
            self.selected = index
            self._present_again()

    def set_imperial(self, imperial: bool) -> None:
        self.imperial = imperial
        self._present_again()

    def set_plain(self, plain: bool) -> None:
        self.plain = plain
        self._present_again()

    def show(self, design: Design, selected: int, is_gesture: bool = False) -> None:
        """Make a design the present one, outside the history. A gesture never waits for its figures."""
        give_way()
        self.design = design
        last = len(design.antennas) - 1
        self.selected = max(0, min(selected, last))
        self._request_checks_and_rankings()
        patience = None if self._is_slow or is_gesture else _PATIENCE
        self._evaluation.request(partial(_timed_evaluation, design), patience)
        self.designChanged.emit()

    def _push(self, after: _Snapshot, what: str, gesture: object = None) -> None:
        before = _Snapshot(self.design, self.selected)
        self.history.push(_Swap(self, before, after, what, gesture))

    def _present_again(self) -> None:
        self._update_answer()
        self.designChanged.emit()
        self.answerChanged.emit()

    def _evaluated(self, evaluation: _Evaluation) -> None:
        self._is_slow = evaluation.seconds > _PATIENCE
        self.problem = ""
        self.answer = Answer(design=evaluation.design, result=evaluation.result, imperial=self.imperial)
        self._update_answer()
        self.answerChanged.emit()

    def _update_answer(self) -> None:
        """Give the answer the present choice of antenna, units, rankings and checks.

        An answer about other antennas or stations is left as it is, because these would not fit it.
        """
        if not self.has_answer:
            return
        is_latest = self.answer.design is self.design
        self.answer = replace(
            self.answer,
            selected=self.selected,
            imperial=self.imperial,
            rankings=dict(self._rankings.recent),
            is_counting=self._rankings.is_counting,
            checks=self._found_checks if is_latest else None,
            problem=self._checks_problem or self._rankings.problem,
        )

    def _extend(self) -> None:
        self._update_answer()
        self.answerExtended.emit()

    def _refuse(self, reason: str) -> None:
        self.problem = reason
        self.answerChanged.emit()

    def _refuse_checks(self, reason: str) -> None:
        self._checks_problem = reason
        self._extend()

    def _request_checks_and_rankings(self) -> None:
        self._found_checks = None
        self._checks_problem = ""
        self._checks.request(partial(cross_checks, self.design))
        self._rankings.follow(self.design)
        self._update_answer()

    def _take_checks(self, checks: CrossChecks) -> None:
        self._found_checks = checks
        self._extend()


def _first_added(design: Design) -> int:
    """The index of the antenna with the earliest colour. Antennas are kept by kind, and not as they were added."""
    if not design.antennas:
        return 0
    return design.colours.index(min(design.colours))


def _timed_evaluation(design: Design) -> _Evaluation:
    start = time.thread_time()
    result = assess(design)
    # Wording a warning works out its remedy, which is cached, and too slow for the window's thread.
    worded(result)
    return _Evaluation(design, result, time.thread_time() - start)


class _Swap(QUndoCommand):
    """Designs are immutable, so exchanging two of them serves for every edit."""

    def __init__(self, document: Document, before: _Snapshot, after: _Snapshot, what: str, gesture: object) -> None:
        super().__init__(what)
        self._document = document
        self._before = before
        self._after = after
        self._gesture = gesture

    def id(self) -> int:
        return _NEVER_MERGED if self._gesture is None else _PART_OF_A_GESTURE

    def mergeWith(self, other: QUndoCommand) -> bool:
        if not isinstance(other, _Swap) or other._gesture is not self._gesture:
            return False
        self._after = other._after
        return True

    def redo(self) -> None:
        self._document.show(self._after.design, self._after.selected, is_gesture=self._gesture is not None)

    def undo(self) -> None:
        self._document.undoing.emit()
        self._document.show(self._before.design, self._before.selected)
