"""The FCC's AM Query text: no headings, and several rows to a station."""

import re
from collections.abc import Sequence

from ...design.inputs.numbers import plain
from .sheet import Row
from .sites import Site, Sites

_CALL, _FREQUENCY, _SERVICE, _CODE, _HOURS, _STATUS = 0, 1, 2, 4, 5, 8
_POWER, _ANTENNA, _FACILITY, _LATITUDE, _LONGITUDE = 13, 14, 17, 18, 22
_TIMES = {"DAY": ("day",), "NIG": ("night",), "UNL": ("day", "night")}


def is_fcc(rows: Sequence[Row]) -> bool:
    return any(_is_record(_unframed(row)) for row in rows[:50])


def fcc_sites(rows: Sequence[Row]) -> Sites:
    sites = Sites()
    for row in map(_unframed, rows):
        call = row.cell(_CALL)
        # The word is surer than the code before it, which older rows give in other forms.
        times = _TIMES.get(row.cell(_HOURS)[:3].upper()) or _TIMES.get(row.cell(_CODE).upper())
        if not _is_record(row):
            sites.skipped.append((row.line, "it is not a row of the FCC's AM Query."))
        elif row.cell(_STATUS).upper().startswith(("CP", "APP", "MOD", "STA")):
            sites.skipped.append((row.line, f"it is a permit or an application of {call}, not a licence."))
        elif times is None:
            sites.skipped.append((row.line, f"it is neither the daytime nor the night-time row of {call}."))
        else:
            latitude, longitude = (" ".join(row.cells[start : start + 4]) for start in (_LATITUDE, _LONGITUDE))
            site = Site(row.cell(_POWER), latitude, longitude, plain(row.cell(_ANTENNA)).lower().startswith("dir"))
            sites.add(row.line, (call, row.cell(_FREQUENCY), row.cell(_FACILITY)), dict.fromkeys(times, site))
    return sites


def _unframed(row: Row) -> Row:
    """A saved page may have a tag before the first bar."""
    return row if row.cell(0) and not row.cell(0).endswith(">") else Row(row.line, row.cells[1:])


def _is_record(row: Row) -> bool:
    is_am = row.cell(_SERVICE).upper() == "AM" and len(row.cells) >= _LONGITUDE + 4
    return is_am and bool(re.fullmatch(r"(?i)[\d.,]+\s*khz", row.cell(_FREQUENCY)))
