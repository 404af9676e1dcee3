"""Station lists as they come: ours, the regulators', and any other table once its columns are named."""

import re
from typing import NamedTuple

from ...design.errors import InputError
from ...design.file.text import OTHER_ENCODING
from ...design.inputs.numbers import plain, read_number
from ...design.station import Station
from ...physics.pacing import checkpoint
from .aoki import aoki_sites, is_aoki
from .canada import canadian_heading, canadian_sites
from .cells import CellReader
from .columns import ROLES, STRENGTHS, Column, Columns, missing, recognise
from .fcc import fcc_sites, is_fcc
from .sheet import Row, read_sheet, usual_width
from .sites import COLUMNS, Sites

_GUESSED = f"The list was read as Windows-1252, so its names may look wrong. {OTHER_ENCODING}"


class StationList(NamedTuple):
    """`skipped` has the line and the reason for every row that did not become a station."""

    stations: tuple[Station, ...]
    skipped: list[tuple[int, str]]

    @property
    def notes(self) -> list[str]:
        return [f"Line {line} was skipped: {reason}" for line, reason in self.skipped]


class Listing:
    """A list cut into cells, with the columns that we recognise. If `doubt` is set, the user must say the rest."""

    def __init__(self, text: str, guessed_encoding: bool = False) -> None:
        self.remarks = [_GUESSED] * guessed_encoding
        self.headings: list[str] = []
        self.columns: dict[str, Column] = {}
        self._skipped: list[tuple[int, str]] = []
        if is_aoki(text):
            self._take(aoki_sites(text))
        elif not (rows := read_sheet(text)):
            raise InputError(
                "there is nothing in it. Give name, frequency_khz, power_kw and distance_km for each station."
            )
        elif is_fcc(rows):
            self._take(fcc_sites(rows))
        elif (heading := canadian_heading(rows)) is not None:
            self._take(canadian_sites(rows[heading:]))
        else:
            self._find_headings(rows)

    def _take(self, sites: Sites) -> None:
        self.rows, self._skipped = sites.rows(), sites.skipped
        self.headings, self.columns = list(COLUMNS), dict(COLUMNS)

    def _find_headings(self, rows: list[Row]) -> None:
        # Title rows may come first: the headings are the row that we know best or, failing that, the first full one.
        start = max(range(min(len(rows), 30)), key=lambda place: len(recognise(rows[place].cells[:300])))
        if unknown := len(recognise(rows[start].cells[:300])) < 2:
            width = usual_width(rows)
            start = next(
                (place for place, row in enumerate(rows) if len(row.cells) == width and sum(map(bool, row.cells)) > 2),
                0,
            )
        if unknown and sum(bool(read_number(plain(cell[:50])).likely) for cell in rows[start].cells[:8]) >= 2:
            self.headings, self.rows = [""] * len(rows[start].cells), rows[start:]
        else:
            self.headings, self.rows = rows[start].cells, rows[start + 1 :]
            self.columns = recognise(self.headings[:300])

    def chosen(self, choice: Columns) -> dict[str, Column]:
        """The user's columns, and the recognised ones that they neither replace nor contradict."""
        places = {column.place for column in choice.values()}
        outranked = STRENGTHS if set(STRENGTHS) & set(choice) else ()
        return {
            key: each for key, each in self.columns.items() if each.place not in places and key not in outranked
        } | dict(choice)

    def doubt(self, columns: Columns) -> str | None:
        """What is still unknown about these columns."""
        if needs := missing(columns):
            return f"No column is known for: {', '.join(needs)}."
        for key, column in columns.items():
            cells = [row.cell(column.place) for row in self.rows[:50]]
            if (
                len(ROLES[key].units) > 1
                and key != "frequency"
                and not column.unit
                and any(re.fullmatch(r"[\d.,]+", cell) for cell in cells)
            ):
                return (
                    f"The unit of the {ROLES[key].label.lower()} in column {column.place + 1} is not known: "
                    f"it may be {' or '.join(ROLES[key].units)}."
                )
        return None

    def read(self, columns: Columns) -> StationList:
        if doubt := self.doubt(columns):
            raise InputError(doubt)
        reader, stations, skipped = CellReader(self.rows, columns, self.headings), [], list(self._skipped)
        for count, row in enumerate(self.rows):
            if count % 100 == 0:
                checkpoint()
            try:
                self._check_width(row)
                stations.append(reader.station(row))
            except InputError as error:
                skipped.append((row.line, str(error)))
        found = StationList(tuple(stations), sorted(skipped))
        if not stations:
            raise InputError(f"No station in it can be used. {' '.join(found.notes[:3]) or 'It has only headings.'}")
        return found

    def _check_width(self, row: Row) -> None:
        if any(row.cells[len(self.headings) :]):
            raise InputError(
                f"it has {len(row.cells)} cells under {len(self.headings)} headings. "
                "Put a name or a number that holds the separator in quotes."
            )
