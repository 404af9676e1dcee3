"""Tables kept inside a design: an antenna's measured impedances, and the stations."""

import csv
import io
import math
from dataclasses import dataclass
from typing import Any, NamedTuple

from ..errors import InputError, quoted
from .declarations import Input, Name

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


class Station(NamedTuple):
    """A transmitter, at a position in degrees or else at a distance. The power is what it radiates."""

    name: str
    frequency_hz: float
    power_w: float
    latitude: float | None = None
    longitude: float | None = None
    distance_m: float | None = None
    bearing_deg: float | None = None

    def check(self) -> None:
        if not 0 < len(self.name) <= Name.LONGEST:
            raise InputError(f"the name must have 1 to {Name.LONGEST} characters.")
        if not LOWEST_FREQUENCY <= self.frequency_hz <= HIGHEST_FREQUENCY:
            raise InputError(f"the frequency, {self.frequency_hz / 1e3:g} kHz, is outside 30 kHz to 30 MHz.")
        if not LEAST_POWER <= self.power_w <= MOST_POWER:
            raise InputError(f"the power, {self.power_w / 1e3:g} kW, is outside 1 mW to 10,000 kW.")
        if self.distance_m is not None and not NEAREST <= self.distance_m <= FARTHEST:
            raise InputError(f"the distance, {self.distance_m / 1e3:g} km, is outside 10 m to 20,040 km.")
        if self.bearing_deg is not None and not 0 <= self.bearing_deg <= 360:
            raise InputError(f"the bearing, {self.bearing_deg:g}°, is outside 0° to 360°.")
        if self.latitude is None or self.longitude is None:
            if self.distance_m is None:
                raise InputError("it needs a distance, or a latitude and a longitude.")
        elif not (abs(self.latitude) <= 90 and abs(self.longitude) <= 180):
            raise InputError(f"the position, {self.latitude:g}, {self.longitude:g}, is not on the earth.")


@dataclass(frozen=True, eq=False)
class Rows(Input):
    """A tuple of rows, kept in the file as one block of CSV: thousands of TOML tables would be slow and large."""

    row: type[Measurement] | type[Station]

    def read(self, raw: Any) -> tuple[Any, ...]:
        heading, rows = list(self.row._fields), []
        lines = csv.reader(io.StringIO(str(raw).strip()))
        try:
            for cells in filter(None, lines):
                if cells != heading:
                    rows.append(self._row(cells))
        except (ValueError, TypeError, csv.Error) as error:
            reason = str(error) if isinstance(error, InputError) else f"give {', '.join(heading)}."
            raise InputError(f"row {lines.line_num} of {quoted(raw)} cannot be used: {reason}") from None
        return tuple(rows)

    def _row(self, cells: list[str]) -> Any:
        named = zip(self.row._fields, cells, strict=len(cells) > len(self.row._fields))
        values: list[Any] = [cell if key == "name" else float(cell) if cell else None for key, cell in named]
        row = self.row(*values)
        row.check()
        return row

    def check(self, value: Any) -> None:
        if not isinstance(value, tuple) or not all(isinstance(row, self.row) for row in value):
            raise InputError(f"give a tuple of {self.row.__name__}.")
        for row in value:
            row.check()

    def spell(self, value: Any) -> str:
        text = io.StringIO()
        rows = (
            [repr(float(cell)).removesuffix(".0") if isinstance(cell, float) else cell for cell in row] for row in value
        )
        csv.writer(text, lineterminator="\n").writerows([self.row._fields, *rows])
        return text.getvalue()
