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
MOST_ROWS = 200_000


class Row(NamedTuple):
    line: int
    cells: list[str]

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""


def read_sheet(text: str) -> list[Row]:
    """The rows that are not blank. The separator is the one that gives the most rows of one width."""
    text = re.sub(r"(?i)\A\"?sep=.\"?[ \t]*(?=\n)", "", text)
    start = text[:50_000]
    separator = max(_SEPARATORS, key=lambda each: _regularity(list(islice(_rows(start, each), 200)), each))
    rows = list(islice(_rows(text, separator), MOST_ROWS + 1))
    check_row_count(len(rows))
    return rows


def check_row_count(rows: int) -> None:
    if rows > MOST_ROWS:
        raise InputError(f"it has over {MOST_ROWS:,} rows. Keep only the stations in your part of the world.")


def usual_width(rows: list[Row]) -> int:
    widths = Counter(len(row.cells) for row in rows[:200])
    return max(widths, key=lambda width: (width >= 3, widths[width], width), default=0)


def _regularity(rows: list[Row], separator: str) -> float:
    """Commas and spaces also occur inside cells, so they must be much the more regular to win."""
    width = usual_width(rows)
    if width < 3:
        return 0
    return sum(len(row.cells) == width for row in rows) * {",": 0.45, " ": 0.1}.get(separator, 1)


def _rows(text: str, separator: str) -> Iterator[Row]:
    lines = io.StringIO(text).readlines()
    if separator == " " and re.search(r"\S {2,}\S", text[:5000]):
        lines, separator = [re.sub(r" {2,}", "\t", line.strip()) for line in lines], "\t"
    start = 0
    while start < len(lines):
        cells, used = _record(lines, start, separator)
        if any(cells := [cell.strip() for cell in cells]):
            yield Row(start + 1, cells)
        start += used


def _record(lines: list[str], start: int, separator: str) -> tuple[list[str], int]:
    """One record and the lines that it takes. A quote that is never closed spoils its own line only."""
    line = lines[start]
    if '"' not in line:
        return line.split(None if separator == " " else separator), 1
    for strict, extent in (True, 5), (False, 1):
        reader = csv.reader(lines[start : start + extent], delimiter=separator, skipinitialspace=True, strict=strict)
        try:
            return next(reader), reader.line_num
        except csv.Error:
            continue
    return line.split(separator), 1
