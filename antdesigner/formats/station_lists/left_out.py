"""The rows of a list that do not become stations, and how they are told to the user."""

from collections import defaultdict
from collections.abc import Sequence
from enum import Enum
from typing import NamedTuple

from ...design.errors import InputError, quoted

# More routine rows of one kind than this are counted, and not given a line each.
_FEW = 3


class Routine(Enum):
    """Rows that any list has, and whose loss costs no station that a crystal set could hear."""

    REPEAT = "repeat a station"
    STANDBY = "are for standby transmitters"
    PERMIT = "are permits or applications"
    OFF_THE_AIR = "are off the air"
    SHORT_WAVE = "are on short wave"
    NOT_AM = "are FM or digital"
    TITLE = "are titles or notes"


class Skip(NamedTuple):
    line: int
    reason: str
    routine: Routine | None = None
    name: str = ""

    @property
    def note(self) -> str:
        """A table from the web has no numbers on its lines, so the station is named too."""
        whose = f" That line is {quoted(self.name)}." if self.name else ""
        return f"Line {self.line} was skipped: {self.reason}{whose}"


class RoutineRow(InputError):
    """Why a row is left out although nothing is wrong with it."""

    def __init__(self, routine: Routine, reason: str) -> None:
        super().__init__(reason)
        self.routine = routine


def skip_for(line: int, error: InputError, name: str = "") -> Skip:
    routine = error.routine if isinstance(error, RoutineRow) else None
    return Skip(line, str(error), routine, name)


def repeat_of(name: str, line: int) -> Skip:
    return Skip(line, f"{name} is already in the list.", Routine.REPEAT)


def standby_of(name: str, line: int) -> Skip:
    return Skip(line, f"it is a standby transmitter of {name}.", Routine.STANDBY)


def notes_on_skipped(skipped: Sequence[Skip]) -> list[str]:
    """A line for each fault, and then the routine rows."""
    by_kind: dict[Routine | None, list[Skip]] = defaultdict(list)
    for each in skipped:
        by_kind[each.routine].append(each)
    notes = [each.note for each in by_kind[None]]
    for routine in Routine:
        rows = by_kind[routine]
        if len(rows) > _FEW:
            notes.append(f"{len(rows):,} lines {routine.value}, and were left out.")
        else:
            notes += [each.note for each in rows]
    return notes
