"""The station lists that are named on the command line."""

import argparse
from pathlib import Path
from typing import Any, NamedTuple

from ..design.errors import InputError, prefixed, quoted
from ..design.inputs.numbers import counted
from ..design.inputs.position import Position
from ..design.station import Station
from ..formats.station_lists import Listing, StationList
from ..formats.station_lists.columns import read_choice
from ..formats.station_lists.doubles import merged
from ..formats.station_lists.download import read_list_text
from ..report.text import aligned, one_line

_EXAMPLE = "--columns name=1,frequency=2:kHz,power=3:kW,latitude=4,longitude=5"


class Lists(NamedTuple):
    """`skipped` is as the JSON has it."""

    stations: tuple[Station, ...]
    notes: list[str]
    skipped: list[dict[str, Any]]


def read_lists(options: argparse.Namespace, listener: Position | None) -> Lists:
    """The lists, merged. With several, each note names its list, and none says what it lacks: another may have that."""
    are_several = len(options.list) > 1
    stations: tuple[Station, ...] = ()
    notes = []
    skipped = []
    for path in options.list:
        name = Path(path).name
        one_list = _read(path, options, listener, are_several)
        both = merged(stations, one_list.stations)
        stations = both.stations
        skipped += [{"line": each.line, "reason": each.reason, "list": name} for each in one_list.skipped]
        if not are_several:
            notes += [*one_list.gaps, *one_list.notes]
            continue
        doubles = len(one_list.stations) - both.added
        if doubles:
            notes.append(f"{one_line(name)}: An earlier list already has {counted(doubles, 'station')} of it.")
        notes += [f"{one_line(name)}: {note}" for note in one_list.notes]
    return Lists(stations, notes, skipped)


def _read(path: str, options: argparse.Namespace, listener: Position | None, are_several: bool) -> StationList:
    """Among several lists, --columns is for those whose headings are not known."""
    decoded = read_list_text(path, options.encoding)
    with prefixed(f"{Path(path).name}:"):
        listing = Listing(decoded.text, guessed_encoding=decoded.guessed)
        columns = listing.columns
        if options.columns and (listing.doubt(columns) or not are_several):
            columns = listing.chosen(read_choice(options.columns, listing.headings))
        if doubt := listing.doubt(columns):
            raise InputError(f"{doubt} Say which is which, as in {_EXAMPLE}. The columns are:\n{_preview(listing)}")
        return listing.read(columns, listener)


def _preview(listing: Listing) -> str:
    """A line for each column: its number, its heading and its first two cells."""
    lines = []
    for place, heading in enumerate(listing.headings[:30]):
        cells = [heading, *(row.cell(place) for row in listing.rows[:2])]
        lines.append([f"  {place + 1}", *map(quoted, cells)])
    return aligned(lines)
