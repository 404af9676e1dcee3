"""The turns of a winding that are brought out, for a clip."""

import re
from dataclasses import dataclass
from typing import Any

from ..errors import InputError, quoted
from .declarations import Listed
from .numbers import plain

MOST_TAPS = 100
_EXAMPLE = "Give whole turns, counted from the earthed end, such as 8, 15, 25."


@dataclass(frozen=True, eq=False)
class Taps(Listed):
    """A list of turns, kept in rising order. It may be typed with commas, semicolons or spaces."""

    def read(self, raw: Any) -> tuple[int, ...]:
        if isinstance(raw, str):
            raw = [each for each in re.split(r"(?i)[\s,;\[\]]+|and", plain(raw)) if each]
        entries = list(raw) if isinstance(raw, list | tuple) else [raw]
        if len(entries) > MOST_TAPS:
            raise InputError(f"{len(entries):,} taps are too many. Give up to {MOST_TAPS}.")
        for entry in entries:
            if not re.fullmatch(r"0*[1-9][0-9]{0,3}(\.0)?", str(entry).strip()):
                raise InputError(f"{quoted(entry)} is not a turn. {_EXAMPLE}")
        return tuple(sorted({int(float(entry)) for entry in entries}))


def check_taps(taps: tuple[int, ...], turns: int) -> None:
    """Raise if the highest of the taps, which are in rising order, is beyond the winding."""
    if taps and taps[-1] > turns:
        raise InputError(
            f"taps: turn {taps[-1]} is beyond the winding's {turns} turns. Give 1 to {turns}, or wind more."
        )


def taps_within(taps: tuple[int, ...], turns: Any) -> tuple[int, ...]:
    """The taps that are left when the winding is cut to that many turns."""
    return tuple(each for each in taps if each < turns)


def taps_at(shares: tuple[float, ...], turns: int) -> tuple[int, ...]:
    """The whole turns nearest those shares of a winding."""
    nearest = {max(int(share * turns + 0.5), 1) for share in shares}
    return taps_within(tuple(sorted(nearest)), turns)


def taps_scaled(taps: tuple[int, ...], turns: int, new_turns: int) -> tuple[int, ...]:
    shares = tuple(tap / turns for tap in taps)
    return taps_at(shares, new_turns)
