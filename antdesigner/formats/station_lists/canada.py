"""The table of AM stations, amstatio, in the broadcasting database of Canada's regulator ISED."""

import re
from collections.abc import Mapping, Sequence

from ...design.errors import quoted
from ...design.inputs.numbers import plain
from .left_out import Routine, Skip
from .sheet import Row
from .sites import Entry, Site, Sites

_NEEDED = {"CALL_SIGN", "FREQUENCY", "LATITUDE", "LONGITUDE", "POWERDAY", "POWERNIGHT"}
# Operating, and in temporary operation.
_ON_THE_AIR = ("OP", "TO")


def canadian_heading(rows: Sequence[Row]) -> int | None:
    """The place of the row that has this table's headings, or None if it is some other table."""
    for place, row in enumerate(rows[:30]):
        if _NEEDED.issubset(_keys(row)):
            return place
    return None


def canadian_sites(rows: Sequence[Row]) -> Sites:
    """The stations in a table whose first row has the headings."""
    sites = Sites("Canada's list")
    keys = _keys(rows[0])
    for row in rows[1:]:
        cells = dict.fromkeys(keys, "")
        cells.update(zip(keys, map(plain, row.cells), strict=False))
        city = cells.get("CITY", "").title()
        name = f"{cells['CALL_SIGN']} {city}".strip()
        statuses = [cells[key].upper().rstrip(".") for key in ("STATUS1", "STATUS2") if cells.get(key)]
        by_time = _sites_by_time(cells)
        if statuses and not any(status in _ON_THE_AIR for status in statuses):
            reason = f"{name} is not operating: its status is {quoted(statuses[0])}."
            sites.skip(Skip(row.line, reason, Routine.OFF_THE_AIR))
        elif not by_time:
            sites.skip(Skip(row.line, "it has no power."))
        else:
            frequency = cells["FREQUENCY"]
            sites.add((name, frequency), Entry(row.line, name, frequency, country="CA", sites=by_time))
    return sites


def _sites_by_time(cells: Mapping[str, str]) -> dict[str, Site]:
    """A site for each time of day at which a row has any power.

    The main position is the night's; a second, if it is given, is the day's. Each stands in for the other.
    """
    main = _degrees(cells["LATITUDE"], "N"), _degrees(cells["LONGITUDE"], "W")
    second = _degrees(cells.get("LATITUDE2", ""), "N"), _degrees(cells.get("LONGITUDE2", ""), "W")
    positions = {"day": second if all(second) else main, "night": main if all(main) else second}
    watts = {"day": cells["POWERDAY"], "night": cells["POWERNIGHT"]}
    mode = cells.get("ANT_MODE", "")
    sites = {}
    for time, (latitude, longitude) in positions.items():
        has_power = watts[time].strip("0., ") != ""
        if has_power:
            sites[time] = Site(f"{watts[time]} W", latitude, longitude, _is_directional(mode, time))
    return sites


def _keys(row: Row) -> list[str]:
    return [re.sub("[ -]", "_", cell.upper()) for cell in row.cells]


def _is_directional(mode: str, time: str) -> bool:
    """Any mode that starts with DA is directional: DA-D by day only, and DA-N at night only."""
    mode = mode.upper()
    only_at_the_other_time = "DA-N" if time == "day" else "DA-D"
    return mode.startswith("DA") and mode != only_at_the_other_time


def _degrees(packed: str, hemisphere: str) -> str:
    """DDMMSS as text such as "N 45 30 00". Empty for a blank or a zero; other text is left to be reported."""
    if not packed.strip("0.,"):
        return ""
    ungrouped = re.sub(r"[,. ](?=\d{3}\b)", "", packed)
    parts = re.fullmatch(r"(\d{1,3})(\d\d)(\d\d(?:[.,]\d+)?)", ungrouped)
    if not parts:
        return f"{packed} (DDMMSS)"
    degrees, minutes, seconds = parts.groups()
    return f"{hemisphere} {degrees} {minutes} {seconds}"
