"""The FCC's AM Query text: no headings, and several rows to a station."""

import re
from collections.abc import Sequence

from ...design.inputs.numbers import counted
from .left_out import Routine, Skip
from .sheet import Row
from .sites import Entry, Site, Sites

# The places of the cells that we read. A latitude or a longitude takes four.
_CALL = 0
_FREQUENCY = 1
_SERVICE = 2
_CODE = 4
_HOURS = 5
_STATUS = 8
_CITY = 9
_FILE_NUMBER = 12
_POWER = 13
_ANTENNA = 14
_FACILITY = 17
_LATITUDE = 18
_LONGITUDE = 22
_TIMES = {"DAY": ("day",), "NIG": ("night",), "UNL": ("day", "night")}
# How a licence's file number starts.
_BOOSTER = "BLEX"
_STANDBY = "BXL"
_NOT_A_LICENCE = ("CP", "APP", "MOD", "STA")
_KILOHERTZ = re.compile(r"(?i)[\d.,]+\s*khz")
_KILOWATTS = re.compile(r"\d{1,6}(?:[.,]\d+)?")
_DIGITS = re.compile(r"\d{1,12}")


def is_fcc(rows: Sequence[Row]) -> bool:
    return any(_is_record(_unframed(row)) for row in rows[:50])


def fcc_sites(rows: Sequence[Row]) -> Sites:
    sites = Sites("The FCC's list")
    for_critical_hours = 0
    for row in map(_unframed, rows):
        call = row.cell(_CALL)
        # The word is surer than the code before it, which older rows give in other forms.
        hours = row.cell(_HOURS)[:3].upper()
        times = _TIMES.get(hours) or _TIMES.get(row.cell(_CODE).upper())
        if not _is_record(row):
            routine = Routine.TITLE if len(row.cells) <= _SERVICE else None
            sites.skip(Skip(row.line, "it is not a row of the FCC's AM Query.", routine))
        elif hours == "CRI":
            for_critical_hours += 1
        elif row.cell(_STATUS).upper().startswith(_NOT_A_LICENCE):
            sites.skip(Skip(row.line, f"it is a permit or an application of {call}, not a licence.", Routine.PERMIT))
        elif times is None:
            sites.skip(Skip(row.line, f"it is neither the daytime nor the night-time row of {call}."))
        else:
            entry = _entry(row, times)
            sites.add((entry.name, entry.frequency, row.cell(_FACILITY)), entry)
    if for_critical_hours:
        sites.asides.append(
            f"The critical hours, just after sunrise and before sunset, are not worked out, "
            f"so we left out their {counted(for_critical_hours, 'line')}."
        )
    return sites


def _entry(row: Row, times: Sequence[str]) -> Entry:
    """One licence's row. A booster is a station of its own. The stronger licence has more merit, then the newer."""
    file_number = row.cell(_FILE_NUMBER).upper()
    name = row.cell(_CALL)
    if file_number.startswith(_BOOSTER):
        name = f"{name} ({row.cell(_CITY).title()} booster)"
    site = Site(
        power=row.cell(_POWER),
        latitude=" ".join(row.cells[_LATITUDE : _LATITUDE + 4]),
        longitude=" ".join(row.cells[_LONGITUDE : _LONGITUDE + 4]),
        is_directional=row.cell(_ANTENNA).lower().startswith("dir"),
    )
    return Entry(
        line=row.line,
        name=name,
        frequency=row.cell(_FREQUENCY),
        country="US",
        sites=dict.fromkeys(times, site),
        merit=(_kilowatts(site.power), *_newness(file_number)),
        is_standby=file_number.startswith(_STANDBY),
    )


def _kilowatts(power: str) -> float:
    number = _KILOWATTS.match(power)
    return float(number[0].replace(",", ".")) if number else 0.0


def _newness(file_number: str) -> tuple[bool, int]:
    """A key that sorts licences by age. An older number holds its date, as in BL-19851220AI; a newer is only digits."""
    digits = _DIGITS.search(file_number)
    return file_number.isdecimal(), int(digits[0]) if digits else 0


def _unframed(row: Row) -> Row:
    """The row without what stands before its first bar: nothing, or in a saved page perhaps a tag."""
    first = row.cell(0)
    if first == "" or first.endswith(">"):
        return Row(row.line, row.cells[1:])
    return row


def _is_record(row: Row) -> bool:
    is_am = row.cell(_SERVICE).upper() == "AM" and len(row.cells) >= _LONGITUDE + 4
    return is_am and bool(_KILOHERTZ.fullmatch(row.cell(_FREQUENCY)))
