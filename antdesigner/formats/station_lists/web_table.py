"""The tables of a web page, copied from a browser or saved by one, as rows of cells."""

import re
from dataclasses import dataclass, field
from html.parser import HTMLParser

from ...design.errors import InputError
from ...physics.pacing import checkpoint
from .columns import recognise
from .sheet import Row, check_row_count

LARGEST_PAGE = 10_000_000
_MOST_COLUMNS = 100
_MOST_CELLS = 2_000_000
_CHUNK = 100_000
# Footnotes' marks are raised. The rest is never seen on the page.
_UNSEEN_TAGS = ("sup", "style", "script")
_HIDDEN = re.compile(r"(?i)display\s*:\s*none")
_NEW_LINE_TAGS = ("br", "p", "li", "div")
_ONLY_THE_TABLE = "Select only the table of stations, and copy that."
Attributes = list[tuple[str, str | None]]


@dataclass
class _Cell:
    across: int
    down: int
    is_heading: bool
    lines: list[str] = field(default_factory=lambda: [""])

    @property
    def text(self) -> str:
        lines = (" ".join(line.replace("\ufeff", "").split()) for line in self.lines)
        return " / ".join(filter(None, lines))


def is_web_table(text: str) -> bool:
    """Whether it is HTML with a table. The FCC's page may have tables too, but its list is plain text with bars."""
    if not (re.match(r"\s*<", text) and re.search(r"(?i)<td\b", text)):
        return False
    is_the_fccs = re.search(r"\| ?AM *\|", text)
    return not is_the_fccs


def read_web_table(page: str) -> tuple[list[Row], int]:
    """The likeliest table, with all that have its headings; and how many others seem to hold stations.

    A row's line is its place among the rows that are taken.
    """
    tables = [rows for rows in map(_laid_out, _tables_in(page)) if rows]
    if not tables:
        return [], 0
    likeliest = max(tables, key=_likelihood)
    headings = likeliest[0]
    taken = []
    others = 0
    for rows in tables:
        if rows[0] == headings:
            taken += rows
        elif _has_frequencies(rows):
            others += 1
    check_row_count(len(taken))
    return [Row(line, cells) for line, cells in enumerate(taken, 1)], others


def _likelihood(rows: list[list[str]]) -> tuple[bool, int]:
    """A table with a column of frequencies is likelier to hold stations than any without, and then the larger."""
    cells = len(rows) * len(rows[0])
    return _has_frequencies(rows), cells


def _has_frequencies(rows: list[list[str]]) -> bool:
    return any("frequency" in recognise(cells) for cells in rows[:3])


def _tables_in(page: str) -> list[list[list[_Cell]]]:
    if len(page) > LARGEST_PAGE:
        raise InputError(f"the web page is over {LARGEST_PAGE // 1_000_000} MB. {_ONLY_THE_TABLE}")
    parser = _TableParser()
    try:
        for start in range(0, len(page), _CHUNK):
            checkpoint()
            parser.feed(page[start : start + _CHUNK])
    except AssertionError:
        raise InputError(f"the web page is damaged. {_ONLY_THE_TABLE}") from None
    return parser.tables


class _TableParser(HTMLParser):
    """End tags may be missing, and so may the <table> itself where only some rows were copied."""

    def __init__(self) -> None:
        super().__init__()
        self.tables: list[list[list[_Cell]]] = [[]]
        self._open = [self.tables[0]]
        self._cell: _Cell | None = None
        self._unseen: list[str] = []
        self._area = 0

    def handle_starttag(self, tag: str, attrs: Attributes) -> None:
        values = {name: value or "" for name, value in attrs}
        rows = self._open[-1]
        if tag == "table":
            self.tables.append([])
            self._open.append(self.tables[-1])
        elif tag == "tr":
            rows.append([])
        elif tag in ("td", "th"):
            cell = _Cell(across=_span(values, "colspan"), down=_span(values, "rowspan"), is_heading=tag == "th")
            self._start_cell(cell)
        elif self._hides_its_text(tag, values.get("style", "")):
            self._unseen.append(tag)
        elif tag in _NEW_LINE_TAGS and self._cell:
            self._cell.lines.append("")

    def _hides_its_text(self, tag: str, style: str) -> bool:
        """A tag inside an unseen one of its own kind counts too, so that its end is not taken for the other's."""
        if tag in _UNSEEN_TAGS or self._is_innermost_unseen(tag):
            return True
        return tag == "span" and bool(_HIDDEN.search(style))

    def _is_innermost_unseen(self, tag: str) -> bool:
        return bool(self._unseen) and self._unseen[-1] == tag

    def _start_cell(self, cell: _Cell) -> None:
        self._area += cell.across * cell.down
        if self._area > _MOST_CELLS:
            raise InputError(f"its tables have over {_MOST_CELLS:,} cells. {_ONLY_THE_TABLE}")
        rows = self._open[-1]
        if not rows:
            rows.append([])
        rows[-1].append(cell)
        self._cell = cell
        self._unseen = []

    def handle_endtag(self, tag: str) -> None:
        if self._is_innermost_unseen(tag):
            self._unseen.pop()
        if tag in ("td", "th", "tr", "table"):
            self._cell = None
        if tag == "table" and len(self._open) > 1:
            self._open.pop()

    def handle_data(self, data: str) -> None:
        if self._cell and not self._unseen:
            self._cell.lines[-1] += data


def _span(values: dict[str, str], name: str) -> int:
    digits = re.match(r"\d{1,4}", values.get(name, "").strip())
    return max(int(digits[0]), 1) if digits else 1


def _laid_out(table: list[list[_Cell]]) -> list[list[str]]:
    """The table's texts, row by row. Titles are left out, and headings in several tiers are joined."""
    rows: list[list[str]] = []
    is_in_the_headings = True
    for by_column in _grid(table):
        width = max(by_column, default=-1) + 1
        texts = [by_column[column].text if column in by_column else "" for column in range(width)]
        # A title runs across the whole table.
        if len(set(texts) - {""}) < 2:
            continue
        if not all(cell.is_heading for cell in by_column.values()):
            is_in_the_headings = False
        if is_in_the_headings and rows and len(texts) == len(rows[0]):
            tiers = zip(rows[0], texts, strict=True)
            rows[0] = [upper if upper == lower else f"{upper} {lower}" for upper, lower in tiers]
        else:
            rows.append(texts)
    return rows


def _grid(table: list[list[_Cell]]) -> list[dict[int, _Cell]]:
    """Each row's cells by their columns. A merged cell is repeated in each place that it covers."""
    grid: list[dict[int, _Cell]] = [{} for _ in table]
    for place, cells in enumerate(table):
        column = 0
        for cell in cells[:_MOST_COLUMNS]:
            while column in grid[place]:
                column += 1
            covered = range(column, min(column + cell.across, _MOST_COLUMNS))
            for below in grid[place : place + cell.down]:
                below.update(dict.fromkeys(covered, cell))
    return grid
