"""Any table of frequency, series resistance and reactance, such as AntScope's .csv and .nwl."""

import csv
import re
from collections.abc import Sequence
from typing import NamedTuple

from ...design.errors import InputError, quoted
from ...design.inputs.numbers import counted, decimal_mark, plain, read_number
from ...design.inputs.rows import HIGHEST_FREQUENCY, Measurement
from ...design.inputs.units import frequency_unit
from .sweep import MeasuredSweep, Skip, check_count, check_skipped, sweep_of

_HEADINGS = {
    "frequency": r"f|fq|freq\w*|fréquence|",
    "resistance": r"rs?|resistance|(series r|r series)\w*|(re|real) z\w*|z\w* (re|real)|zr|s11 r",
    "reactance": r"j?xs?|reactance|(series x|x series)\w*|(im|imag) z\w*|z\w* (im|imag)|zi|s11 x",
}
_UNIT = re.compile(r"(?i)(?<![a-z])([kmg]?hz|k?(?:ohms?|Ω))(?![a-z])")
_SCALES = {"hz": 1.0, "khz": 1e3, "mhz": 1e6, "ghz": 1e9, "kohm": 1e3, "kohms": 1e3, "kω": 1e3}
_TITLE_LINES = 60
_LONGEST_LINE = 5000
# A column's decimal mark and unit are told from this many of its cells.
_SAMPLE = 2000
# Resistances that all lie within this of zero are more likely the real part of S11.
_LARGEST_REFLECTION = 1.1
# The first run is bounded, or a long row of digits would be tried with every place for the second to start.
_NUMBER_LIKE = re.compile(r"\S?[\d.]{0,20},?\d[\d.eE+-]*")


class _Column(NamedTuple):
    """`unit` is empty if the heading gives none."""

    place: int
    unit: str = ""


class _Layout(NamedTuple):
    """The columns of frequency, R and X; the number of all columns; and the index of the first line of numbers."""

    columns: list[_Column]
    width: int
    start: int


def is_table(text: str) -> bool:
    lines = text[:50_000].split("\n")
    return bool(_by_headings(lines) or _without_headings(lines))


def parse_table(text: str) -> MeasuredSweep:
    """The sweep in a text that `is_table` accepts."""
    lines = text.split("\n")
    headed = _by_headings(lines)
    layout = headed or _without_headings(lines)
    assert layout is not None
    rows, skipped = _rows(lines, layout)

    sample = list(rows.values())[:_SAMPLE]
    marks = _decimal_marks(sample)
    unit, *impedance_units = [column.unit for column in layout.columns]
    if not unit:
        frequency_mark, _, _ = marks
        unit = frequency_unit([_plain_number(frequency, frequency_mark) for frequency, _, _ in sample])
    units = [unit, *impedance_units]

    points = []
    for number, cells in rows.items():
        try:
            points.append(_measurement(cells, marks, units))
        except InputError as error:
            skipped.append(Skip(number, str(error).rstrip(".")))
    sweep = sweep_of(points, skipped)
    if headed:
        return sweep
    if all(abs(point.resistance_ohm) < _LARGEST_REFLECTION for point in points):
        raise InputError("its numbers look like S11, but it has no option line. Add one, such as # Hz S RI R 50.")
    assumed = f"It has no headings, and was taken as frequency in {unit}, R and X."
    return sweep._replace(skipped=[assumed, *sweep.skipped])


def _decimal_marks(rows: list[list[str]]) -> list[str]:
    """The marks of frequency, R and X: each column's own if its cells tell, or else that of the whole table."""
    frequencies = [frequency for frequency, _, _ in rows]
    resistances = [resistance for _, resistance, _ in rows]
    reactances = [reactance for _, _, reactance in rows]
    overall = decimal_mark(frequencies + resistances + reactances)
    return [decimal_mark(cells) or overall for cells in (frequencies, resistances, reactances)]


def _measurement(cells: list[str], marks: list[str], units: list[str]) -> Measurement:
    """Each list is in the order frequency, R and X."""
    frequency, resistance, reactance = map(_value, cells, marks, units)
    point = Measurement(frequency, resistance, reactance)
    point.check()
    return point


def _rows(lines: Sequence[str], layout: _Layout) -> tuple[dict[int, list[str]], list[Skip]]:
    """The cells of frequency, R and X, by the number of their line; and the lines that have the wrong shape."""
    places = [column.place for column in layout.columns]
    least_cells = max(places) + 1
    rows = {}
    skipped: list[Skip] = []
    for number, line in enumerate(lines[layout.start :], layout.start + 1):
        check_skipped(len(skipped))
        cells = _cells_before_comment(line)
        if not any(cells) or line.lstrip().startswith("#"):
            continue
        if len(cells) < least_cells or any(cells[layout.width :]):
            remedy = "with decimal commas, part them by semicolons"
            shape = f"{counted(len(cells), 'cell')} under {layout.width} headings"
            skipped.append(Skip(number, f"it has {shape}; {remedy}"))
        else:
            rows[number] = [cells[place] for place in places]
            check_count(len(rows))
    return rows, skipped


def _by_headings(lines: Sequence[str]) -> _Layout | None:
    """The layout under the first line that has headings for frequency, R and X, if there is one."""
    for number, line in enumerate(lines[:_TITLE_LINES], 1):
        uncommented = line[:2000].strip().lstrip("#!%/").rstrip("/")
        # A unit in brackets belongs to the word before it, even where spaces part the columns.
        headings = _cells(re.sub(r"(?<=\w) +(?=[(\[])", "", uncommented))
        candidates = [_column(headings, pattern) for pattern in _HEADINGS.values()]
        columns = [column for column in candidates if column]
        if len(columns) == len(_HEADINGS):
            return _Layout(columns, width=len(headings), start=number)
    return None


def _column(headings: Sequence[str], pattern: str) -> _Column | None:
    """The first column whose heading, less its unit, fits the pattern. A unit alone can head only frequencies."""
    for place, heading in enumerate(headings):
        words, unit = _words_and_unit(heading)
        if re.fullmatch(pattern, words) and (words or unit.lower().endswith("hz")):
            return _Column(place, unit)
    return None


def _words_and_unit(heading: str) -> tuple[str, str]:
    """A heading in lower case without its unit, and that unit."""
    # "k Hz" becomes "kHz", and "FreqMHz" and "Freq_MHz" become "Freq MHz".
    heading = re.sub(r"(?i)\b([kmg]) hz", r"\1Hz", plain(heading))
    heading = re.sub(r"(?<=[a-z]{3})(?=[kMG]Hz)|_", " ", heading)
    unit = _UNIT.search(heading)
    rest = _UNIT.sub("", heading).lower()
    rest = re.sub(r"\bin\b", "", rest)
    words = re.findall(r"[\w|]+", rest)
    return " ".join(words), unit[1] if unit else ""


def _without_headings(lines: Sequence[str]) -> _Layout | None:
    """The layout of a table that is just three columns of numbers, if that is what the lines start as."""
    rows = [_cells_before_comment(line) for line in lines[:_TITLE_LINES]]
    numeric = {index: cells for index, cells in enumerate(rows) if _are_numbers(cells)}
    if not numeric:
        return None
    if not all(len(_filled(cells)) == 3 and cells[0] for cells in numeric.values()):
        return None
    start = min(numeric)
    for index in range(start):
        is_an_unknown_heading = len(_filled(rows[index])) == 3 and re.search("[;,\t]", lines[index])
        if is_an_unknown_heading:
            return None
    frequencies = [max(read_number(plain(cells[0])).likely) for cells in numeric.values()]
    # A Touchstone file with no option line has three columns too, and its frequencies are in GHz.
    if min(frequencies) <= HIGHEST_FREQUENCY / 1e9:
        return None
    return _Layout([_Column(0), _Column(1), _Column(2)], width=3, start=start)


def _filled(cells: list[str]) -> list[str]:
    return [cell for cell in cells if cell]


def _are_numbers(cells: list[str]) -> bool:
    """Whether some cells are filled, and all those with numbers."""
    return any(cells) and all(read_number(plain(cell)).likely for cell in _filled(cells))


def _cells_before_comment(line: str) -> list[str]:
    before_comment, _, _ = line.partition("!")
    return _cells(before_comment)


def _cells(line: str) -> list[str]:
    outside_quotes = re.sub(r'"[^"]*"', "_", line[:_LONGEST_LINE].strip())
    separator = _separator(outside_quotes)
    if separator == " ":
        line = " ".join(line.split())
    reader = csv.reader([line[:_LONGEST_LINE]], delimiter=separator, skipinitialspace=True)
    return [cell.strip() for cell in next(reader, [])]


def _separator(line: str) -> str:
    """The character that parts a line's cells. Lines may differ: AntScope's headings have ";" and its numbers ","."""
    for each in ";", "\t":
        if each in line:
            return each
    words = line.split()
    if len(words) >= 3 and all(map(_NUMBER_LIKE.fullmatch, words)):
        # Any commas in it are decimal commas.
        return " "
    if "," in line and line.count("|") <= line.count(","):
        return ","
    return "|" if re.search(r"[\w)] ?\| ?[\w-]", line) else " "


def _plain_number(cell: str, mark: str) -> str:
    """The cell without spaces; and, if its decimal `mark` is known, with a point for that and no thousands marks."""
    text = plain(cell).replace(" ", "").replace("'", "")
    if not mark:
        return text
    thousands_mark = "," if mark == "." else "."
    return text.replace(thousands_mark, "").replace(",", ".")


def _value(cell: str, mark: str, unit: str) -> float:
    """The cell's number in SI units. A unit in the cell comes before the column's `unit`."""
    if own_unit := _UNIT.search(cell):
        unit = own_unit[1]
    text = _plain_number(_UNIT.sub("", cell), mark).replace("j", "")
    # A spreadsheet may put a negative number in brackets, or its sign last.
    text = re.sub(r"^\((.+)\)$|^(.+)-$", r"-\1\2", text)
    readings = [] if mark else read_number(text).likely
    if len(readings) > 1:
        raise InputError(f"{quoted(cell)} is ambiguous; write it with a decimal point, or with no separator")
    try:
        number = float(readings[0] if readings else text)
    except ValueError:
        raise InputError(f"{quoted(cell)} is not a number") from None
    return number * _SCALES.get(unit.lower(), 1)
