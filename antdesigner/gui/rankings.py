"""The design's stations, ranked in the background for its own time of day and then for the other."""

from functools import partial

from PySide6.QtCore import QObject, Signal

from ..analysis.listen.stations import Ranking, at_time, rank
from ..design.model import Design
from ..design.station import TIMES
from .jobs import Job


class Rankings(QObject):
    """`current` has the rankings of the present design, by time of day.

    `recent` also keeps those from before an edit until newer ones come, if the list and the antennas are the same.
    """

    changed = Signal()

    def __init__(self, parent: QObject, pause_ms: int) -> None:
        super().__init__(parent)
        self.current: dict[str, Ranking] = {}
        self.recent: dict[str, Ranking] = {}
        self.problem = ""
        self._design = Design()
        self._job = Job(self, self._refuse, delay_ms=pause_ms)
        self._job.done.connect(self._take)

    @property
    def is_counting(self) -> bool:
        """Whether the ranking for the design's own time of day is still to come."""
        design = self._design
        return bool(design.stations.list) and design.signal.time not in self.current and not self.problem

    def follow(self, design: Design) -> None:
        """Drop the rankings that this design makes untrue, and ask for those that are then missing."""
        before = self._design
        self._design = design
        if subjects_of(before) != subjects_of(design):
            self.recent = {}
        if _inputs(before) != _inputs(design):
            self.current = {}
            self.problem = ""
        elif before.signal.time == design.signal.time:
            return
        self._request_the_next()

    def _request_the_next(self) -> None:
        design = self._design
        missing = [time for time in (design.signal.time, *TIMES) if time not in self.current]
        if design.stations.list and missing:
            self._job.request(partial(rank, at_time(design, missing[0])))
        else:
            self._job.cancel()

    def _take(self, ranking: Ranking) -> None:
        self.current[ranking.time] = ranking
        self.recent[ranking.time] = ranking
        self._request_the_next()
        self.changed.emit()

    def _refuse(self, problem: str) -> None:
        self.recent = {}
        self.problem = problem
        self.changed.emit()


def subjects_of(design: Design) -> tuple[object, ...]:
    """The stations and the antennas' names. While these stay the same, old figures still fit their rows."""
    return design.stations.list, [antenna.name for antenna in design.antennas]


def _inputs(design: Design) -> tuple[object, ...]:
    """All that a ranking depends on. Tuning to another station, or ticking one as heard, changes none of it."""
    signal = design.signal
    return (
        design.antennas,
        design.model,
        design.receiver,
        design.stations.whereabouts,
        design.stations.list,
        signal.value("conductivity"),
        signal.value("permittivity"),
        signal.value("magnetic_latitude"),
        signal.assumes("soil"),
    )
