"""Saving a design into the text that it came from, so that comments, order and spelling survive.

The text is cut into sections, each with the comment above its heading, so that a comment moves or goes
with the antenna that it describes. tomlkit edits the values inside a section.
"""

import re
import tomllib
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

import tomlkit
from tomlkit.exceptions import TOMLKitError

from ..antennas.antenna import Antenna
from ..errors import InputError
from ..inputs.declarations import Input, Keys, Memo, Preset, Quantity, is_unstated
from ..inputs.record import Record
from ..inputs.rows import Rows
from ..inputs.taps import Taps
from ..model import KINDS, Design, Stations
from .outline import comments_in, outline
from .reader import FORMAT, LARGEST_MEGABYTES, canonical_key, load, loads, read_antenna
from .text import PathLike, write_atomically

_HEADING = re.compile(r"[ \t]*\[\[? *([\w.]+) *\]\]?[ \t]*")
# A new table gets the inputs of these folds even where they have their defaults.
_MAIN_GROUPS = ("", "Wire", "Ground details")


class _Section(NamedTuple):
    """A piece of the text. `key` is such as "wire.ground", and `heading` has the comment lines above it too."""

    key: str
    heading: str
    body: str = ""


def save(design: Design, path: PathLike) -> None:
    """Write a design file atomically, keeping the comments of the file that it came from or replaces."""
    if not design._text:
        with suppress(InputError):
            design = replace(design, _text=load(path)._text)
    data = dumps(design).encode()
    if len(data) > LARGEST_MEGABYTES * 1_000_000:
        raise InputError(
            f"The design would take {len(data) / 1e6:.2f} MB, and a design file may be up to {LARGEST_MEGABYTES} MB. "
            "Nothing was changed. Remove the stations that you cannot hear, or some measurements."
        )
    write_atomically(path, data)


def dumps(design: Design) -> str:
    with suppress(TOMLKitError, ValueError):
        text = _merged(design, design._text)
        if loads(text) == design:
            return text
    # A layout that cannot be edited in place, such as an array of inline tables: start afresh under its comments.
    only_comments = "".join(f"{comment}\n" for comment in comments_in(design._text))
    return _merged(design, only_comments)


def _sections(text: str) -> list[_Section]:
    """The text cut at its headings. The first section is what stands above them all, and has no key."""
    sections = []
    key = ""
    heading = ""
    body: list[str] = []
    for line, structure in zip(text.split("\n"), outline(text).split("\n"), strict=True):
        # A line inside a string may look like a heading. To cut there would turn the rest of the string into keys.
        next_heading = _HEADING.fullmatch(structure)
        if not next_heading:
            body.append(line)
            continue
        comments = _take_last_comments(body)
        sections.append(_Section(key, heading, "\n".join(body)))
        key = next_heading[1].lower()
        heading = "\n".join([*comments, line])
        body = []
    sections.append(_Section(key, heading, "\n".join(body)))
    return sections


def _take_last_comments(lines: list[str]) -> list[str]:
    """Remove the comment lines at the end of the list, and return them."""
    comments = []
    while lines and lines[-1].lstrip(" \t").startswith("#"):
        comments.append(lines.pop())
    comments.reverse()
    return comments


def _parsed(section: _Section) -> tomlkit.TOMLDocument:
    body = section.body.rstrip()
    return tomlkit.parse(f"{body}\n" if body else "")


def _merged(design: Design, text: str) -> str:
    """The text, edited to hold the design."""
    top, *sections = _sections(text)
    document = _parsed(top)
    document.setdefault(spelling(document, "format"), FORMAT)
    write_values(document, design, new=False)

    keys_in_file = [section.key for section in sections]
    groups = {"signal": _part_blocks(sections, "signal", design.signal)}
    for key, kind in KINDS.items():
        groups[key] = _antenna_blocks(sections, kind, design.of_kind(kind))
    groups["receiver"] = _part_blocks(sections, "receiver", design.receiver)
    if design.stations != Stations() or "stations" in keys_in_file:
        groups["stations"] = _part_blocks(sections, "stations", design.stations)
    if not design.space.is_blank or "space" in keys_in_file:
        groups["space"] = _part_blocks(sections, "space", design.space)

    blocks = [tomlkit.dumps(document)]
    for key in _in_the_files_order(list(groups), keys_in_file):
        blocks += groups[key]
    return "\n\n".join(block.rstrip() for block in blocks) + "\n"


def _in_the_files_order(keys: list[str], keys_in_file: list[str]) -> list[str]:
    """Keys keep their places in the file. One that is not there follows the key before it in `keys`."""
    places = {}
    place = -1
    for key in keys:
        if key in keys_in_file:
            place = keys_in_file.index(key)
        places[key] = place
    return sorted(keys, key=lambda key: places[key])


def _part_blocks(sections: Sequence[_Section], key: str, record: Record | None) -> list[str]:
    """The text of a record's section, and then that of each record inside it."""
    if record is None:
        return []
    section = next((each for each in sections if each.key == key), None)
    if section:
        blocks = [_written(section, record, new=False)]
    else:
        blocks = [_written(_Section(key, heading=f"[{key}]"), record, new=True)]
    for name in record.parts():
        blocks += _part_blocks(sections, f"{key}.{name}", getattr(record, name))
    return blocks


def _antenna_blocks(sections: Sequence[_Section], kind: type[Antenna], antennas: Sequence[Antenna]) -> list[str]:
    """Each antenna goes back into its own sections: those with its name or, if renamed, the likeliest left over."""
    in_file = _antennas_in(sections, kind)
    by_name = {old.name: old for old in in_file}
    names = {antenna.name for antenna in antennas}
    orphans = [old for old in in_file if old.name not in names]
    blocks = []
    for antenna in antennas:
        old = by_name.get(antenna.name)
        if old is None and orphans:
            old = _most_like(antenna, orphans)
            orphans.remove(old)
        own_sections = in_file[old] if old else [_Section(kind.KIND, heading=f"[[{kind.KIND}]]")]
        main_section, *part_sections = own_sections
        blocks.append(_written(main_section, antenna, new=old is None))
        for key in antenna.parts():
            part = getattr(antenna, key)
            if old is None or part_sections or part != getattr(old, key):
                blocks += _part_blocks(part_sections, f"{kind.KIND}.{key}", part)
    return blocks


def _antennas_in(sections: Sequence[_Section], kind: type[Antenna]) -> dict[Antenna, list[_Section]]:
    """Each antenna of that kind, as its main section describes it, with that section and those of its parts."""
    groups: list[list[_Section]] = []
    for section in sections:
        if section.key == kind.KIND:
            groups.append([section])
        elif section.key.startswith(f"{kind.KIND}.") and groups:
            groups[-1].append(section)
    by_antenna = {}
    for index, group in enumerate(groups):
        main_table = tomllib.loads(group[0].body)
        by_antenna[read_antenna(kind, main_table, index)] = group
    return by_antenna


def _most_like(antenna: Antenna, candidates: Sequence[Antenna]) -> Antenna:
    def inputs_in_common(candidate: Antenna) -> int:
        return sum(getattr(candidate, key) == getattr(antenna, key) for key in candidate.inputs())

    return max(candidates, key=inputs_in_common)


def _written(section: _Section, record: Record, *, new: bool) -> str:
    table = _parsed(section)
    write_values(table, record, new=new)
    return f"{section.heading}\n{tomlkit.dumps(table)}"


def write_values(table: Any, record: Record, *, new: bool) -> None:
    """Write what differs from the table, or else from the default. A new table gets all the main inputs."""
    inputs = record.inputs()
    given_as_reciprocals = _settle_reciprocals(table, record)
    keys = [key for key in inputs if key not in given_as_reciprocals]
    needed = _needed_keys(table, record, keys)
    given_in_shorthand = _shorthands(table, record)

    def rarest_last(key: str) -> tuple[bool, bool]:
        return isinstance(inputs[key], Memo), bool(inputs[key].group)

    for key in sorted(keys, key=rarest_last):
        if key in given_in_shorthand:
            continue
        declared = inputs[key]
        value = getattr(record, key)
        spelled = spelling(table, key)
        is_main = declared.required or (new and declared.group in _MAIN_GROUPS)
        is_blank = value in (None, ()) or is_unstated(value)
        if is_blank or (isinstance(declared, Preset) and record.is_own(key)):
            _remove(table, spelled)
        elif key in needed or key == "name" or (is_main and record.matters(key)):
            _put(table, spelled, declared, value)


def _settle_reciprocals(table: Any, record: Record) -> set[str]:
    """Remove each reciprocal, such as a resistivity, that is out of date. Returns the keys that the others give."""
    still_given = set()
    for alias, (key, reciprocal) in record.RECIPROCALS.items():
        spelled = spelling(table, alias)
        if spelled not in table:
            continue
        if 1 / reciprocal.read(table[spelled]) == getattr(record, key):
            still_given.add(key)
        else:
            _remove(table, spelled)
    return still_given


def _needed_keys(table: Any, record: Record, keys: Sequence[str]) -> set[str]:
    """Those of the keys that the table has already, or without which it would not read back as the record."""
    defaults = record.defaults()
    needed = {key for key in keys if spelling(table, key) in table or getattr(record, key) != defaults[key]}
    # The reader refuses a key that has no effect, unless the key that it depends on is given too.
    for key in list(needed):
        only = record.inputs()[key].only
        if only and not record.matters(key):
            needed.add(only.key)
    needed.update(record.adjusted)
    # A stated value is written even if it equals the default.
    needed.update(key for key in keys if is_unstated(defaults[key]))
    return needed


def _shorthands(table: Any, record: Record) -> set[str]:
    """The keys that a "660/46" in the table still gives rightly, and the one that holds it."""
    for key, declared in record.inputs().items():
        spelled = spelling(table, key)
        if not (isinstance(declared, Quantity) and spelled in table):
            continue
        litz = declared.litz_in(table[spelled])
        if litz and all(getattr(record, name) == value for name, value in litz.items()):
            return {key, *litz}
    return set()


def _put(table: Any, key: str, declared: Input, value: Any) -> None:
    """Set the key, unless the table's own spelling of it already means that value."""
    with suppress(InputError):
        if key in table and declared.read(table.item(key).unwrap()) == value:
            return
    spelled = declared.spell(value)
    if isinstance(declared, Rows):
        spelled = tomlkit.string(spelled, multiline=True)
    elif isinstance(spelled, list) and not isinstance(declared, Taps | Keys):
        one_to_a_line = tomlkit.array().multiline(True)
        one_to_a_line.extend(spelled)
        spelled = one_to_a_line
    table[key] = spelled


def _remove(table: Any, key: str) -> None:
    """The key goes; a comment beside it stays."""
    if key in table:
        comment = table.item(key).trivia.comment
        del table[key]
        if comment:
            table.add(tomlkit.comment(comment.removeprefix("#").strip()))


def spelling(table: Any, key: str) -> str:
    """The key as the table spells it, or as it is if the table lacks it."""
    for spelled in table:
        if canonical_key(spelled) == key:
            return str(spelled)
    return key
