"""Station lists as they come: ours, the regulators', and any other table once its columns are named."""

import re
from collections import Counter
from collections.abc import Container, Sequence
from typing import NamedTuple

from ...design.errors import InputError
from ...design.file.text import OTHER_ENCODING
from ...design.inputs.numbers import counted, plain, read_number
from ...design.inputs.position import Position
from ...design.station import Station
from ...physics.pacing import checkpoint
from .aoki import aoki_sites, is_aoki
from .canada import canadian_heading, canadian_sites
from .cells import CellReader
from .columns import ROLES, STRENGTHS, Column, Columns, missing, recognise
from .coverage import Coverage
from .doubles import Singled, each_once
from .fcc import fcc_sites, is_fcc
from .left_out import Routine, RoutineRow, Skip, notes_on_skipped, skip_for
from .mast_towns import guesses_text
from .sheet import Row, read_sheet, usual_width
from .sites import COLUMNS, Sites
from .web_table import is_web_table, read_web_table

_GUESSED = f"The list was read as Windows-1252, so its names may look wrong. {OTHER_ENCODING}"
_WITHOUT_POWER = "If the table gives none, find one that does, or add a column “Power (kW)” to it in a spreadsheet."
# Headings are looked for in this many rows, and in this many cells of each.
_TITLE_ROWS = 30
_MOST_HEADINGS = 300


class StationList(NamedTuple):
    """`skipped` has the rows that did not become stations, and `gaps` says what the list lacks.

    `remarks` are what was assumed of the whole list, and `asides` are lesser matters, such as a town that was guessed.
    """

    stations: tuple[Station, ...]
    skipped: Sequence[Skip] = ()
    remarks: Sequence[str] = ()
    asides: Sequence[str] = ()
    gaps: Sequence[str] = ()

    @property
    def faults(self) -> int:
        """The number of skipped rows that may have been stations worth having."""
        return sum(each.routine is None for each in self.skipped)

    @property
    def notes(self) -> list[str]:
        return [*self.remarks, *notes_on_skipped(self.skipped), *self.asides]


class Listing:
    """A list cut into cells, with the columns that we recognise. If `doubt` is set, the user must say the rest."""

    def __init__(self, text: str, guessed_encoding: bool = False) -> None:
        self.remarks = [_GUESSED] if guessed_encoding else []
        self.headings: list[str] = []
        self.columns: dict[str, Column] = {}
        self._skipped: list[Skip] = []
        self._asides: list[str] = []
        self._list_name = ""
        if is_aoki(text):
            self._take(aoki_sites(text))
            return
        rows = self._rows_of(text)
        if not rows:
            raise InputError(
                "there is nothing in it. Give name, frequency_khz, power_kw and distance_km or town for each station."
            )
        if is_fcc(rows):
            self._take(fcc_sites(rows))
        elif (heading := canadian_heading(rows)) is not None:
            self._take(canadian_sites(rows[heading:]))
        else:
            self._find_headings(rows)

    def _rows_of(self, text: str) -> list[Row]:
        if not is_web_table(text):
            return read_sheet(text)
        rows, others = read_web_table(text)
        if others:
            self.remarks.append(f"We left out {counted(others, 'table')} with other headings. Copy each by itself.")
        return rows

    def _take(self, sites: Sites) -> None:
        """Take the rows of a list whose layout we know."""
        self.rows, self._skipped = sites.rows()
        self.headings = list(COLUMNS)
        self.columns = dict(COLUMNS)
        self._asides = sites.asides
        self._list_name = sites.list_name

    def _find_headings(self, rows: list[Row]) -> None:
        # Title rows may come first: the headings are the row that we know best or, failing that, the first full one.
        known_columns = [len(recognise(row.cells[:_MOST_HEADINGS])) for row in rows[:_TITLE_ROWS]]
        most_known = max(known_columns)
        is_known = most_known >= 2
        start = known_columns.index(most_known) if is_known else _first_full_row(rows)
        first_cells = rows[start].cells
        if not is_known and _holds_figures(first_cells):
            self.headings = [""] * len(first_cells)
            self.rows = rows[start:]
        else:
            self.headings = first_cells
            # A long table has its headings again on each page.
            self.rows = [row for row in rows[start + 1 :] if row.cells != self.headings]
            self.columns = recognise(self.headings[:_MOST_HEADINGS])

    def chosen(self, choice: Columns) -> dict[str, Column]:
        """The user's columns, and the recognised ones that they neither replace nor contradict."""
        places = {column.place for column in choice.values()}
        has_chosen_a_strength = any(key in choice for key in STRENGTHS)
        outranked = STRENGTHS if has_chosen_a_strength else ()
        kept = {key: each for key, each in self.columns.items() if each.place not in places and key not in outranked}
        return kept | dict(choice)

    def doubt(self, columns: Columns) -> str | None:
        """What is still unknown about these columns."""
        if needs := missing(columns):
            remedy = f" {_WITHOUT_POWER}" if needs == ["power"] else ""
            return f"No column is known for: {', '.join(needs)}.{remedy}"
        for key, column in columns.items():
            role = ROLES[key]
            # A frequency's size gives its unit away.
            lacks_a_unit = len(role.units) > 1 and key != "frequency" and not column.unit
            cells = [row.cell(column.place) for row in self.rows[:50]]
            has_bare_numbers = any(re.fullmatch(r"[\d.,]+", cell) for cell in cells)
            if lacks_a_unit and has_bare_numbers:
                return (
                    f"The unit of the {role.label.lower()} in column {column.place + 1} is not known: "
                    f"it may be {' or '.join(role.units)}."
                )
        return None

    def read(self, columns: Columns, listener: Position | None = None) -> StationList:
        """The listener's position helps to tell towns apart, and to say what the list lacks."""
        if doubt := self.doubt(columns):
            raise InputError(doubt)
        reader = CellReader(self.rows, columns, self.headings, listener)
        by_line = {}
        skipped = list(self._skipped)
        for count, row in enumerate(self.rows):
            if count % 100 == 0:
                checkpoint()
            try:
                self._check_shape(row)
                by_line[row.line] = reader.station(row)
            except InputError as error:
                name = row.cell(columns["name"].place) if "name" in columns else ""
                skipped.append(skip_for(row.line, error, name))
        singled = each_once(by_line)
        skipped = sorted([*skipped, *singled.skipped], key=lambda each: each.line)
        if not singled.by_line:
            reasons = " ".join(notes_on_skipped(skipped)[:3]) or "It has only headings."
            raise InputError(f"No station in it can be used. {reasons}")
        return StationList(
            stations=tuple(singled.by_line.values()),
            skipped=skipped,
            remarks=[*_assumed(singled), *self.remarks],
            asides=[*guesses_text(reader.guesses), *self._asides],
            gaps=self._gaps(singled.by_line, listener),
        )

    def _gaps(self, lines: Container[int], listener: Position | None) -> list[str]:
        """What a list that we know lacks, judged by the `lines` that became stations. Other lists get no such notes."""
        if not self._list_name:
            return []
        by_country = Counter(row.cell(COLUMNS["country"].place) for row in self.rows if row.line in lines)
        return Coverage(self._list_name, by_country).gaps(listener)

    def _check_shape(self, row: Row) -> None:
        first, *others = filter(None, row.cells)
        if not others and _could_be_a_title(first):
            raise RoutineRow(Routine.TITLE, "it has only one cell.")
        if any(row.cells[len(self.headings) :]):
            raise InputError(
                f"it has {len(row.cells)} cells under {len(self.headings)} headings. "
                "Put a name or a number that holds the separator in quotes."
            )


def _first_full_row(rows: list[Row]) -> int:
    """The place of the first row that has the usual width and at least three cells filled; or 0 if none has."""
    width = usual_width(rows)
    for place, row in enumerate(rows):
        filled = [cell for cell in row.cells if cell]
        if len(row.cells) == width and len(filled) >= 3:
            return place
    return 0


def _holds_figures(cells: list[str]) -> bool:
    """Whether a row has two or more numbers among its first cells, and so is no row of headings."""
    numbers = [cell for cell in cells[:8] if read_number(plain(cell[:50])).likely]
    return len(numbers) >= 2


def _could_be_a_title(cell: str) -> bool:
    """False if the cell starts with a number or has several, as a station does whose row was not cut into cells."""
    return not cell[0].isdigit() and len(re.findall(r"\d+", cell)) < 2


def _assumed(singled: Singled) -> list[str]:
    """The remarks on what we had to assume of the stations."""
    remarks = []
    at_towns = sum(station.schedule.at_town for station in singled.by_line.values())
    if at_towns:
        remarks.append(
            f"For {counted(at_towns, 'station')} the list gives a town in place of the mast's position, "
            "so the distance is rough, and is marked ≈."
        )
    if singled.with_two_powers:
        remarks.append(
            f"For {counted(singled.with_two_powers, 'station')} the list gives more than one power. "
            "We took the greatest for the day, and the least for the night."
        )
    return remarks
