"""One row of a list as a station, once its columns are known."""

import re
from collections.abc import Sequence

from ...design.errors import InputError, quoted
from ...design.inputs.declarations import Name
from ...design.inputs.numbers import GROUPED, decimal_mark
from ...design.inputs.position import Position, read_degrees, read_position
from ...design.inputs.rows import FARTHEST, HIGHEST_FREQUENCY, LOWEST_FREQUENCY, MOST_POWER
from ...design.inputs.units import FREQUENCY, frequency_unit
from ...design.station import Station
from ...physics.propagation.ground_wave import field_over_perfect_ground
from .columns import ROLES, STRENGTHS, Columns
from .national_grid import read_grid_reference
from .sheet import Row

# Ofcom groups the decimals: 4.000,000 is four.
_OFCOM = re.compile(r"\d+\.\d{3},\d{3}")
_RANGES = {"frequency": (LOWEST_FREQUENCY, HIGHEST_FREQUENCY), "distance": (0, FARTHEST), "bearing": (0, 360)}
_BLANK = ("", "-", "–", "n/a", "na", "null", "?")


class CellReader:
    """Learns each column's decimal mark, and a frequency column's unit, from all the rows."""

    def __init__(self, rows: Sequence[Row], columns: Columns, headings: Sequence[str]) -> None:
        self._columns = dict(columns)
        self._known: dict[tuple[str, str], float] = {}
        self._ofcom = any("in-use emrp" in heading.lower() for heading in headings)
        cells = {
            key: [row.cell(column.place) for row in rows[:2000]] for key, column in columns.items() if key != "name"
        }
        overall = decimal_mark([cell for key, column in cells.items() if key != "position" for cell in column])
        self._marks = {key: decimal_mark(column) or overall for key, column in cells.items()}
        if not columns["frequency"].unit:
            self._columns["frequency"] = columns["frequency"]._replace(unit=frequency_unit(cells["frequency"]))

    def station(self, row: Row) -> Station:
        if re.fullmatch(r"(?i)(grand |sub)?(totals?|sum|average):?", self._cell(row, "name")):
            raise InputError("it is a spreadsheet's total.")
        frequency = self._quantity(row, "frequency")
        if frequency is None:
            raise InputError("it has no frequency.")
        name = " ".join(self._cell(row, "name").split())[: Name.LONGEST] or FREQUENCY.show(frequency)
        latitude, longitude = self._position(row) or (None, None)
        night_latitude, night_longitude = self._degrees(row, "night_latitude", "night_longitude") or (None, None)
        by_day, at_night = self._power(row), self._quantity(row, "night_power")
        if not (by_day or (by_day == 0 and at_night)):
            raise InputError("it has no power.")
        directional = self._cell(row, "directional").lower()
        is_always = directional in ("yes", "y", "true", "1", "x", "directional")
        station = Station(
            name,
            frequency,
            by_day or at_night,
            latitude,
            longitude,
            self._quantity(row, "distance"),
            self._quantity(row, "bearing"),
            night_power_w=None if at_night == by_day else at_night,
            night_latitude=night_latitude,
            night_longitude=night_longitude,
            off_by_day=not by_day,
            directional_by_day=is_always or "day" in directional,
            directional_at_night=is_always or "night" in directional,
        )
        station.check()
        return station

    def _cell(self, row: Row, key: str) -> str:
        cell = row.cell(self._columns[key].place) if key in self._columns else ""
        return "" if key != "name" and cell.lower() in _BLANK else cell

    def _power(self, row: Row) -> float | None:
        """What is radiated tells more than what the transmitter makes, so that comes first."""
        for key in STRENGTHS:
            if value := self._quantity(row, key):
                if key in ("field", "cmf"):
                    return float(
                        f"{(value / field_over_perfect_ground(1.0, 1000.0 if key == 'field' else 1.0)) ** 2:.6g}"
                    )
                return value
        return self._quantity(row, "power")

    def _position(self, row: Row) -> Position | None:
        if position := self._degrees(row, "latitude", "longitude"):
            return position
        if text := self._cell(row, "position"):
            position = read_position(text)
        elif text := self._cell(row, "grid"):
            if (found := read_grid_reference(text)) is None:
                raise InputError(f"the grid reference {quoted(text)} is not understood. Give one such as SO929663.")
            position = found
        else:
            return None
        return Position(round(position.latitude, 6), round(position.longitude, 6))

    def _degrees(self, row: Row, north: str, east: str) -> Position | None:
        texts = self._cell(row, north), self._cell(row, east)
        if not any(texts):
            return None
        latitude, longitude = read_degrees(texts[0], "NS"), read_degrees(texts[1], "EW")
        if latitude is None or longitude is None:
            which = f"latitude {quoted(texts[0])}" if latitude is None else f"longitude {quoted(texts[1])}"
            raise InputError(f"the {which} is not understood. Give degrees, such as 51.5 or 51°30'.")
        return Position(round(latitude, 6), round(longitude, 6))

    def _quantity(self, row: Row, key: str) -> float | None:
        if not (text := self._cell(row, key)):
            return None
        # Frequencies and powers repeat all down a list.
        if (key, text) not in self._known:
            self._known[key, text] = self._read(key, text)
        return self._known[key, text]

    def _read(self, key: str, text: str) -> float:
        role, unit, mark = ROLES[key], self._columns[key].unit, self._marks[key]
        assert role.dimension is not None
        if self._ofcom and _OFCOM.fullmatch(text):
            text = text.replace(",", "")
        elif (grouped := GROUPED.match(text)) and mark:
            text = _with_zero(text, grouped.end()) if grouped[1] == mark else text.replace(grouped[1], "", 1)
        readings = role.dimension.read(text, unit)
        low, high = _RANGES.get(key, (0, MOST_POWER))
        for group in readings:
            values = {float(each) for each in group if low <= each <= high}
            if len(values) > 1:
                raise InputError(
                    f"the {role.label.lower()} {quoted(text)} is ambiguous. Write it with a decimal point, "
                    "or with no separator."
                )
            if values:
                return values.pop()
        problem = "is out of range" if readings.likely else "is not a number" if unit else "has no unit"
        raise InputError(f"the {role.label.lower()} {quoted(text)} {problem}.")


def _with_zero(text: str, end: int) -> str:
    """A fourth decimal leaves "1,260" only its decimal reading."""
    return f"{text[:end]}0{text[end:]}"
