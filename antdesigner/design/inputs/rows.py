"""Tables kept inside a design, such as an antenna's measured impedances."""

import csv
import io
import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple, get_type_hints

from ..errors import InputError, quoted
from .declarations import Flag, Input

# The ranges of a station's frequency in hertz, its power in watts and its distance in metres.
LOWEST_FREQUENCY, HIGHEST_FREQUENCY = 30e3, 30e6
LEAST_POWER, MOST_POWER = 1e-3, 1e7
NEAREST, FARTHEST = 10.0, 20_040e3


class Measurement(NamedTuple):
    """An impedance read at the antenna's terminals."""

    frequency_hz: float
    resistance_ohm: float
    reactance_ohm: float

    def check(self) -> None:
        if not (all(map(math.isfinite, self)) and self.frequency_hz > 0):
            raise InputError("a measurement needs a frequency above zero, a resistance and a reactance.")


@dataclass(frozen=True, eq=False)
class Rows(Input):
    """A tuple of rows, kept in the file as one block of CSV: thousands of TOML tables would be slow and large.

    `row` is a named tuple with a `check`. `rider` names a second one that each carries, whose columns are written
    only where they are used.
    """

    row: Any
    rider: str = ""

    @cached_property
    def _columns(self) -> dict[str, Any]:
        """The type of each column, by its heading."""
        kinds = [self.row]
        if self.rider:
            blank_rider = getattr(self.row, self.rider)
            kinds.append(type(blank_rider))
        columns: dict[str, Any] = {}
        for kind in kinds:
            hints = get_type_hints(kind)
            columns |= {key: hints[key] for key in kind._fields}
        return columns

    def read(self, raw: Any) -> tuple[Any, ...]:
        heading = list(self._columns)
        rows = []
        lines = csv.reader(io.StringIO(str(raw).strip()))
        try:
            for cells in lines:
                words = [cell.strip().lower() for cell in cells]
                is_blank = len(words) <= 1 and not any(words)
                is_heading = words == heading[: len(words)]
                if not (is_blank or is_heading):
                    rows.append(self._row(cells))
        except (ValueError, TypeError, csv.Error) as error:
            reason = str(error) if isinstance(error, InputError) else f"give {', '.join(self.row._fields)}."
            raise InputError(f"row {lines.line_num} of {quoted(raw)} cannot be used: {reason}") from None
        return tuple(rows)

    def _row(self, cells: list[str]) -> Any:
        # A row may stop short, but one with too many cells raises ValueError.
        is_too_long = len(cells) > len(self._columns)
        values = {}
        for (key, kind), cell in zip(self._columns.items(), cells, strict=is_too_long):
            values[key] = _value(key, kind, cell)
        row = self.row(**values)
        row.check()
        return row

    def check(self, value: Any) -> None:
        if not isinstance(value, tuple) or not all(isinstance(row, self.row) for row in value):
            raise InputError(f"give a tuple of {self.row.__name__}.")
        for row in value:
            row.check()

    def spell(self, value: Any) -> str:
        own_width = len(self.row._fields)
        rows = []
        for row in value:
            rider = getattr(row, self.rider, ())
            cells = [_cell(each) for each in (*row, *rider)]
            while len(cells) > own_width and not cells[-1]:
                cells.pop()
            rows.append(cells)
        width = max(map(len, rows), default=own_width)
        heading = list(self._columns)[:width]
        text = io.StringIO()
        csv.writer(text, lineterminator="\n").writerows([heading, *rows])
        return text.getvalue()


def _value(key: str, kind: Any, cell: str) -> Any:
    if key == "name":
        return cell  # The user's own text, spaces and all.
    text = cell.strip()
    if kind is bool:
        return bool(text) and Flag(label="", help="").read(text)
    if kind is str:
        return text
    return float(text) if text else None


def _cell(value: Any) -> str:
    if value is None or isinstance(value, bool):
        return "yes" if value else ""
    if isinstance(value, str):
        return value
    return repr(float(value)).removesuffix(".0")
