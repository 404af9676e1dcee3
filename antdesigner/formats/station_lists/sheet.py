"""Text with any separator, as rows of cells."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from ...design.errors import InputError

_SEPARATORS = ("\t", "|", ";", ",", " ")
# Commas and spaces also occur inside cells, so they must be much the more regular to win.
_HANDICAPS = {",": 0.45, " ": 0.1}
MOST_ROWS = 200_000
# The separator and the usual width are told from this many rows.
_SAMPLE = 200
_LEAST_WIDTH = 3
_MOST_LINES_IN_A_RECORD = 5


class Row(NamedTuple):
    line: int
    cells: list[str]

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""


def read_sheet(text: str) -> list[Row]:
    """The rows that are not blank. The separator is the one that gives the most rows of one width."""
    # Excel may name the separator on a first line, as in sep=;
    text = re.sub(r"(?i)\A\"?sep=.\"?[ \t]*(?=\n)", "", text)
    start = text[:50_000]
    separator = max(_SEPARATORS, key=lambda each: _regularity(start, each))
    rows = list(islice(_rows(text, separator), MOST_ROWS + 1))
    check_row_count(len(rows))
    return rows


def check_row_count(rows: int) -> None:
    if rows > MOST_ROWS:
        raise InputError(f"it has over {MOST_ROWS:,} rows. Keep only the stations in your part of the world.")


def usual_width(rows: list[Row]) -> int:
    """The commonest number of cells in a row, among the widths that could hold a station if there are any."""
    widths = Counter(len(row.cells) for row in rows[:_SAMPLE])
    return max(widths, key=lambda width: (width >= _LEAST_WIDTH, widths[width], width), default=0)


def _regularity(text: str, separator: str) -> float:
    """A score for the separator: how many of the first rows it cuts to their usual width."""
    rows = list(islice(_rows(text, separator), _SAMPLE))
    width = usual_width(rows)
    if width < _LEAST_WIDTH:
        return 0
    regular = sum(len(row.cells) == width for row in rows)
    return regular * _HANDICAPS.get(separator, 1)


def _rows(text: str, separator: str) -> Iterator[Row]:
    lines = io.StringIO(text).readlines()
    if separator == " " and re.search(r"\S {2,}\S", text[:5000]):
        # Where runs of spaces part the columns, a single space is inside a cell.
        lines = [re.sub(r" {2,}", "\t", line.strip()) for line in lines]
        separator = "\t"
    start = 0
    while start < len(lines):
        cells, used = _record(lines, start, separator)
        cells = [cell.strip() for cell in cells]
        if any(cells):
            yield Row(start + 1, cells)
        start += used


def _record(lines: list[str], start: int, separator: str) -> tuple[list[str], int]:
    """The cells of one record, and how many lines it takes. A quote that is never closed spoils its own line only."""
    line = lines[start]
    if '"' not in line:
        return line.split(None if separator == " " else separator), 1
    for strict, extent in (True, _MOST_LINES_IN_A_RECORD), (False, 1):
        reader = csv.reader(lines[start : start + extent], delimiter=separator, skipinitialspace=True, strict=strict)
        try:
            return next(reader), reader.line_num
        except csv.Error:
            continue
    return line.split(separator), 1
