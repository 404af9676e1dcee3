"""One row of a list as a station, once its columns are known."""

import re
from collections.abc import Mapping, Sequence

from ...design.errors import InputError, quoted
from ...design.inputs.declarations import Name
from ...design.inputs.numbers import GROUPED, decimal_mark
from ...design.inputs.position import Position, read_degrees, read_position
from ...design.inputs.rows import FARTHEST, HIGHEST_FREQUENCY, LOWEST_FREQUENCY, MOST_POWER
from ...design.inputs.units import FREQUENCY, frequency_unit
from ...design.places.towns import Town
from ...design.station import Station
from ...physics.propagation.ground_wave import field_over_perfect_ground
from .columns import ROLES, Columns
from .left_out import Routine, RoutineRow
from .loose_cells import am_frequency, check_not_fm, powers_by_time, without_footnotes
from .mast_towns import Address, MastTowns
from .national_grid import read_grid_reference
from .sheet import Row

# Ofcom groups the decimals: 4.000,000 is four.
_OFCOM = re.compile(r"\d+\.\d{3},\d{3}")
_TOTAL = re.compile(r"(?i)(grand |sub)?(totals?|sum|average):?")
_RANGES = {"frequency": (LOWEST_FREQUENCY, HIGHEST_FREQUENCY), "distance": (0, FARTHEST), "bearing": (0, 360)}
_BLANK = ("", "-", "–", "—", "n/a", "na", "null", "?")
# In metres. A cymomotive force is a field times its distance.
_FIELD_DISTANCES = {"field": 1000.0, "cmf": 1.0}
_WORDS = ("name", "town", "region", "country")
_PLACES = ("latitude", "longitude", "position", "grid", "distance")
_YES = ("yes", "y", "true", "1", "x", "directional")
# A column's decimal mark and unit are told from this many rows.
_SAMPLE = 2000
# A column of places may hold some positions.
_COORDINATES = re.compile(r"(?i)[^a-z]*\d[\W\dnsew]*")


class CellReader:
    """Learns each column's decimal mark, a frequency column's unit and the masts' towns from all the rows.

    `guesses` has the towns that were chosen although another could have been meant.
    """

    def __init__(
        self, rows: Sequence[Row], columns: Columns, headings: Sequence[str], listener: Position | None
    ) -> None:
        self.guesses: dict[Address, Town] = {}
        self._columns = dict(columns)
        self._known: dict[tuple[str, str], float] = {}
        self._ofcom = any("in-use emrp" in heading.lower() for heading in headings)
        samples = _samples(rows, columns)
        self._marks = _decimal_marks(samples)
        self._has_frequency_unit = bool(columns["frequency"].unit)
        if not self._has_frequency_unit:
            unit = frequency_unit(samples["frequency"])
            self._columns["frequency"] = columns["frequency"]._replace(unit=unit)
        addresses = set()
        if "town" in columns:
            for row in rows:
                if address := self._address(row):
                    addresses.add(address)
        self._towns = MastTowns(addresses, listener)

    def station(self, row: Row) -> Station:
        if _TOTAL.fullmatch(self._cell(row, "name")):
            raise RoutineRow(Routine.TITLE, "it is a spreadsheet's total.")
        check_not_fm(self._cell(row, "frequency"), self._has_frequency_unit)
        frequency = self._quantity(row, "frequency")
        if frequency is None:
            raise InputError("it has no frequency.")
        name = " ".join(self._cell(row, "name").split())
        by_day, at_night = self._powers(row)
        is_on_only_at_night = by_day == 0 and bool(at_night)
        if not (by_day or is_on_only_at_night):
            raise InputError("it has no power.")
        address = self._address(row)
        position = self._town(address) if address else self._position(row)
        night_position = self._degrees(row, "night_latitude", "night_longitude")
        directional = self._cell(row, "directional").lower()
        is_always = directional in _YES
        station = Station(
            name=name[: Name.LONGEST] or FREQUENCY.show(frequency),
            frequency_hz=frequency,
            power_w=at_night if is_on_only_at_night else by_day,
            latitude=position.latitude if position else None,
            longitude=position.longitude if position else None,
            distance_m=self._quantity(row, "distance"),
            bearing_deg=self._quantity(row, "bearing"),
            night_power_w=None if at_night == by_day else at_night,
            night_latitude=night_position.latitude if night_position else None,
            night_longitude=night_position.longitude if night_position else None,
            off_by_day=is_on_only_at_night,
            directional_by_day=is_always or "day" in directional,
            directional_at_night=is_always or "night" in directional,
            at_town=address is not None,
        )
        station.check()
        return station

    def _cell(self, row: Row, key: str) -> str:
        """The row's text for that role, without footnotes. A dash, or a missing column, gives nothing."""
        if key not in self._columns:
            return ""
        cell = row.cell(self._columns[key].place)
        if key == "name" or not cell:
            return cell
        cell = without_footnotes(cell)
        return "" if cell.lower() in _BLANK else cell

    def _powers(self, row: Row) -> tuple[float | None, float | None]:
        """The watts by day and at night. A radiated power tells more than a transmitter's, so it comes first."""
        at_night = self._quantity(row, "night_power")
        for key, metres in _FIELD_DISTANCES.items():
            if field := self._quantity(row, key):
                watts = (field / field_over_perfect_ground(1.0, metres)) ** 2
                return float(f"{watts:.6g}"), at_night
        by_day = None
        for key in "radiated", "power":
            texts = powers_by_time(self._cell(row, key))
            by_day = self._value(key, texts["day"])
            if by_day:
                if at_night is None:
                    at_night = self._value(key, texts.get("night", ""))
                break
        return by_day, at_night

    def _address(self, row: Row) -> Address | None:
        """The row's town, if the row has nothing better to place its mast by."""
        town = self._cell(row, "town")
        if not town or any(self._cell(row, key) for key in _PLACES) or _COORDINATES.fullmatch(town[:100]):
            return None
        return Address(town, self._cell(row, "region"), self._cell(row, "country"))

    def _town(self, address: Address) -> Position:
        town, is_a_guess = self._towns.place(address)
        if is_a_guess:
            self.guesses[address] = town
        return town.position

    def _position(self, row: Row) -> Position | None:
        """The mast's position from its degrees, a locator, a grid reference, or coordinates in the town's column."""
        if position := self._degrees(row, "latitude", "longitude"):
            return position
        if text := self._cell(row, "position"):
            position = read_position(text)
        elif text := self._cell(row, "grid"):
            position = read_grid_reference(text)
            if position is None:
                raise InputError(f"the grid reference {quoted(text)} is not understood. Give one such as SO929663.")
        elif (text := self._cell(row, "town")) and not self._cell(row, "distance"):
            position = read_position(text)
        else:
            return None
        return Position(round(position.latitude, 6), round(position.longitude, 6))

    def _degrees(self, row: Row, latitude_key: str, longitude_key: str) -> Position | None:
        """The position in that pair of columns, or None if both cells are blank."""
        latitude_text = self._cell(row, latitude_key)
        longitude_text = self._cell(row, longitude_key)
        if not (latitude_text or longitude_text):
            return None
        latitude = read_degrees(latitude_text, "NS")
        longitude = read_degrees(longitude_text, "EW")
        if latitude is None or longitude is None:
            which = f"latitude {quoted(latitude_text)}" if latitude is None else f"longitude {quoted(longitude_text)}"
            raise InputError(f"the {which} is not understood. Give degrees, such as 51.5 or 51°30'.")
        return Position(round(latitude, 6), round(longitude, 6))

    def _quantity(self, row: Row, key: str) -> float | None:
        return self._value(key, self._cell(row, key))

    def _value(self, key: str, text: str) -> float | None:
        if not text:
            return None
        # Frequencies and powers repeat all down a list.
        if (key, text) not in self._known:
            figure = am_frequency(text) if key == "frequency" else text
            self._known[key, text] = self._read(key, figure)
        return self._known[key, text]

    def _read(self, key: str, text: str) -> float:
        """The SI value of a cell's text, in the column whose role is `key`."""
        role = ROLES[key]
        unit = self._columns[key].unit
        assert role.dimension is not None
        if self._ofcom and _OFCOM.fullmatch(text):
            text = text.replace(",", "")
        else:
            text = _with_one_reading(text, self._marks[key], unit)
        readings = role.dimension.read(text, unit)
        low, high = _RANGES.get(key, (0, MOST_POWER))
        for group in (readings.likely, readings.unlikely):
            values = {float(each) for each in group if low <= each <= high}
            if len(values) > 1:
                raise InputError(
                    f"the {role.label.lower()} {quoted(text)} is ambiguous. Write it with a decimal point, "
                    "or with no separator."
                )
            if values:
                return values.pop()
        if readings.likely:
            problem = "is out of range"
        elif unit:
            problem = "is not a number"
        else:
            problem = "has no unit"
        raise InputError(f"the {role.label.lower()} {quoted(text)} {problem}.")


def _samples(rows: Sequence[Row], columns: Columns) -> dict[str, list[str]]:
    """The first cells of each column that may hold numbers."""
    samples = {}
    for key, column in columns.items():
        if key not in _WORDS:
            samples[key] = [row.cell(column.place) for row in rows[:_SAMPLE]]
    return samples


def _decimal_marks(samples: Mapping[str, list[str]]) -> dict[str, str]:
    """Each column's decimal mark: its own if its cells tell, or else that of the whole list, or else none."""
    all_cells = []
    for key, cells in samples.items():
        # The comma in a position may only part its two angles.
        if key != "position":
            all_cells += cells
    overall = decimal_mark(all_cells)
    return {key: decimal_mark(cells) or overall for key, cells in samples.items()}


def _with_one_reading(text: str, columns_mark: str, columns_unit: str) -> str:
    """Rewrite a number such as 1,260 so that it has one reading, if its column's decimal mark or its unit tells."""
    grouped = GROUPED.match(text)
    if not grouped:
        return text
    number = grouped[0]
    own_mark = grouped[1]
    own_unit = text[grouped.end() :]
    if own_mark == columns_mark:
        # A fourth decimal leaves it only its decimal reading.
        return f"{number}0{own_unit}"
    # Nobody gives watts to three decimal places.
    is_in_watts = (own_unit.strip() or columns_unit).lower() in ("w", "watt", "watts")
    if columns_mark or is_in_watts:
        return number.replace(own_mark, "") + own_unit
    return text
