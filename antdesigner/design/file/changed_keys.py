"""A change to a design as the keys and values to write into its file."""

from functools import lru_cache
from typing import Any

import tomlkit

from ..edits import Section, sections_of
from ..inputs.declarations import Memo
from ..inputs.record import KeyPath
from ..model import Design
from .reader import canonical_key, tables_in
from .writer import spelling, write_values


def file_edits(before: Design, after: Design, index: int) -> dict[str, Any]:
    """The values to write, by dotted key, with None for a key that goes.

    A key's default can depend on another key, so these are what a save would change in the file's own text.
    `before` must therefore be as it was read from its file, if it has one.
    """
    antenna = before.antennas[index]
    place = before.of_kind(type(antenna)).index(antenna)
    tables = _tables(before._text)
    edits = {}
    for section in sections_of(before, after, index):
        in_the_file = _values_in(tables, section.path, place)
        for key, value in _rewritten(in_the_file, section).items():
            dotted_key = ".".join((*section.path, key))
            edits[dotted_key] = value
    return edits


def _rewritten(in_the_file: dict[str, Any], section: Section) -> dict[str, Any]:
    """The values of one table that differ between a save of the section's old record and a save of its new one."""
    table = tomlkit.item(in_the_file)
    write_values(table, section.before, new=False)
    old = table.unwrap()
    write_values(table, section.after, new=False)
    new = table.unwrap()
    memos = [name for name, declared in section.after.inputs().items() if isinstance(declared, Memo)]
    changed = [key for key in old | new if old.get(key) != new.get(key)]
    return {key: new.get(key) for key in changed if canonical_key(key) not in memos}


_tables = lru_cache(maxsize=1)(tables_in)


def _values_in(tables: dict[str, Any], path: KeyPath, place: int) -> dict[str, Any]:
    """The values of one table, without the tables inside it. `place` says which of several antennas of one kind."""
    table: Any = tables
    for name in path:
        table = table.get(spelling(table, name), {})
        if isinstance(table, list):
            table = table[place] if place < len(table) else {}
    return {key: value for key, value in table.items() if not _holds_tables(value)}


def _holds_tables(value: Any) -> bool:
    if isinstance(value, list):
        return any(isinstance(each, dict) for each in value)
    return isinstance(value, dict)
