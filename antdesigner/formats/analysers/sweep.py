"""What every analyser's file comes down to."""

from collections.abc import Iterable
from typing import NamedTuple

from ...design.errors import InputError
from ...design.inputs.rows import Measurement

MOST_POINTS = 100_000


class MeasuredSweep(NamedTuple):
    """The points in the file's order, and a sentence for each line that was left out or each thing assumed."""

    points: list[Measurement]
    skipped: list[str]


class Skip(NamedTuple):
    """A line, or a point, that was left out. `reason` has no full stop."""

    number: int
    reason: str


def check_count(points: int) -> None:
    if points > MOST_POINTS:
        raise InputError(f"there are over {MOST_POINTS:,} points. Save a sweep with fewer.")


def check_skipped(lines: int) -> None:
    if lines > MOST_POINTS:
        raise InputError(f"over {MOST_POINTS:,} of its lines are not measurements. Choose the analyser's own file.")


def sweep_of(points: list[Measurement], skipped: Iterable[Skip], what: str = "Line") -> MeasuredSweep:
    """The sweep, unless it has no points. `what` is the word for the things that `skipped` numbers."""
    notes = [f"{what} {skip.number} was skipped: {skip.reason}." for skip in sorted(skipped)]
    if not points:
        remedy = "Save the sweep as a Touchstone (.s1p) file, or as a table of frequency, R and X."
        raise InputError(" ".join(["there is no usable measurement in it.", *notes[:1], remedy]))
    return MeasuredSweep(points, notes)
