"""Reading a design file."""

import json
import re
import tomllib
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..antennas.antenna import Antenna
from ..errors import InputError, prefixed, quoted, suggestion
from ..inputs.declarations import Input, Preset, Quantity
from ..inputs.record import AnyRecord, Record
from ..model import KINDS, Design, check_antenna_count
from .outline import check_limits, named_line
from .text import OTHER_ENCODING, PathLike, read_text

FORMAT = 1
LARGEST_MEGABYTES = 1
EXTENSION = ".antdesign"
_LONGEST_MENDED_LINE = 1000
# [wire], where [[wire]] is meant.
_ANTENNA_IN_SINGLE_BRACKETS = rf"(?im)^([ \t]*)\[[ \t]*({'|'.join(KINDS)})[ \t]*\]"
_ZERO = r"0([.,]0*)? *[a-zA-Z]*"
_ODD_SPACE = re.compile(r"[^\S\t]")
# A value in any kind of quotes, or a bare number with a decimal comma.
_BENT_VALUE = re.compile(
    r"(?P<key>\s*[\w.-]+\s*=\s*)"
    r"""(?:["“„”«](?P<double>.*?)["“”»]|['‘’](?P<single>.*?)['‘’]|(?P<decimal>\d+,\d+))"""
    r"(?P<comment>\s*(?:#.*)?)"
)


def load(path: PathLike, encoding: str | None = None) -> Design:
    """Read a design file. Raises InputError, with the key, the value and what is allowed.

    Without an `encoding`, text that is not Unicode is taken as Windows-1252.
    """
    design, _ = load_with_notes(path, encoding)
    return design


def load_with_notes(path: PathLike, encoding: str | None = None) -> tuple[Design, list[str]]:
    """The design in a file, and a note if the file's encoding had to be guessed."""
    name = Path(path).name
    contents = read_text(path, LARGEST_MEGABYTES, "a design file", encoding)
    notes = []
    if contents.guessed:
        notes.append(f"{name} was read as Windows-1252, so its names may look wrong. {OTHER_ENCODING}")
    try:
        return loads(contents.text), notes
    except InputError as error:
        raise InputError(" ".join([f"{name}: {error}", *notes])) from None


def loads(text: str) -> Design:
    text, tables = _parse(text)
    if not tables:
        raise InputError("there is no design in it. Start with format = 1, then add a [[wire]] or a [[loop]].")
    tables = _by_key(tables)
    _check_format(tables.pop("format", FORMAT))
    by_kind = {kind: _antenna_tables(key, tables.pop(key, [])) for key, kind in KINDS.items()}
    check_antenna_count(sum(len(entries) for entries in by_kind.values()))
    design = read_record(Design, tables, others=("format", *KINDS))
    antennas = []
    for kind, entries in by_kind.items():
        antennas += [read_antenna(kind, entry, index) for index, entry in enumerate(entries)]
    return replace(design, antennas=tuple(antennas), _text=text)


def _antenna_tables(key: str, raw: Any) -> list[dict[str, Any]]:
    if not isinstance(raw, list) or not all(isinstance(entry, dict) for entry in raw):
        raise InputError(f"{key}: {quoted(raw)} is not an antenna. Start each with a line [[{key}]].")
    return raw


def read_antenna(kind: type[Antenna], table: Mapping[str, Any], index: int) -> Antenna:
    table = {"name": f"{kind.NOUN} {index + 1}", **_by_key(table)}
    with prefixed(f"[[{kind.KIND}]] {quoted(table['name'])}:"):
        return read_record(kind, table)


def read_record(kind: type[AnyRecord], table: Mapping[str, Any], others: tuple[str, ...] = ()) -> AnyRecord:
    """The record that a table describes. `others` are keys that the caller took out, to be suggested for a slip."""
    table = _by_key(table)
    values: dict[str, Any] = {}
    for key in table:
        values |= _read_key(kind, key, table, others)
    for key, declared in kind.inputs().items():
        _check_company(kind, key, declared, values)
        if isinstance(declared, Preset):
            _check_named_or_own(key, declared, values)
    return kind(**values)


def _read_key(kind: type[Record], key: str, table: Mapping[str, Any], others: tuple[str, ...]) -> dict[str, Any]:
    """The record's values that one key of the table gives: usually one, but perhaps two or none."""
    raw = table[key]
    if key in kind.parts():
        return {key: _read_part(kind.parts()[key], key, raw)}
    if key in kind.RECIPROCALS:
        ours, reciprocal = kind.RECIPROCALS[key]
        if ours in table:
            raise InputError(f"{key}: give either that or {ours}, but not both.")
        return {ours: 1 / _read_value(key, reciprocal, raw)}
    if key not in kind.inputs():
        known = [*kind.inputs(), *kind.parts(), *kind.RECIPROCALS, *others]
        raise InputError(f"{quoted(key)} is not a known key. {suggestion(key, known)}")
    declared = kind.inputs()[key]
    if isinstance(declared, Quantity) and (litz := declared.litz_in(raw)):
        if any(other in table for other in litz if other != key):
            raise InputError(f"{key}: {quoted(raw)} gives the strands and their size already. Remove the other key.")
        return litz
    if _is_idle_zero(kind, key, table):
        return {}
    return {key: _read_value(key, declared, raw)}


def canonical_key(key: str) -> str:
    return re.sub("[ -]", "_", key.strip().lower())


def _read_part(kind: type[Record], key: str, raw: Any) -> Record:
    if not isinstance(raw, dict):
        raise InputError(f"{key}: {quoted(raw)} should be a section, headed by its name in single square brackets.")
    with prefixed(f"[{key}]"):
        return read_record(kind, raw)


def _read_value(key: str, declared: Input, raw: Any) -> Any:
    with prefixed(f"{key}:"):
        return declared.read(raw)


def _is_idle_zero(kind: type[Record], key: str, table: Mapping[str, Any]) -> bool:
    """Whether the key is a zero that has no effect, such as a vertical's span. Such a zero is ignored."""
    inputs = kind.inputs()
    declared = inputs[key]
    if not (isinstance(declared, Quantity) and declared.only and declared.only.key in inputs):
        return False
    if declared.low <= 0 and declared.only.key in table:
        return False
    if not re.fullmatch(_ZERO, str(table[key])):
        return False
    other = declared.only.key
    value = _read_value(other, inputs[other], table[other]) if other in table else kind.default_of(other)
    return not declared.only.test(value)


def _check_company(kind: type[Record], key: str, declared: Input, values: Mapping[str, Any]) -> None:
    """Refuse a missing size, and keys that would otherwise be ignored without a word."""
    only = declared.only
    matters = only is None or only.test(values.get(only.key, kind.default_of(only.key)))
    if matters and declared.required and key not in values:
        example = declared.spell(kind.default_of(key))
        raise InputError(f"{key} is missing. Add a line such as {key} = {json.dumps(example)}.")
    if only and not matters and key in values and only.key not in values:
        raise InputError(f"{key} has no effect unless {only.key} is given too. Add {only.key}, or remove {key}.")


def _check_named_or_own(key: str, declared: Preset, values: Mapping[str, Any]) -> None:
    """Refuse a part that is both named from the catalogue and given a first figure of the user's."""
    if not (key in values and declared.first in values):
        return
    # An entry that names a kind of part, such as a loudspeaker, stays that kind whatever its figures.
    entry = declared.entries[values[key]]
    is_adjusted = key in values.get("adjusted", ()) or "kind" in entry.values
    if not is_adjusted:
        raise InputError(f"{key}: give either {quoted(values[key])} or your own {declared.first}, but not both.")


def _check_format(version: Any) -> None:
    if isinstance(version, bool) or not re.fullmatch(r"[1-9]\d{0,8}(\.0)?", str(version)):
        raise InputError(f"format: {quoted(version)} is not known. Write format = {FORMAT}.")
    if float(version) > FORMAT:
        raise InputError(
            f"format {version} is newer than this AntDesigner, which reads format {FORMAT}. Update AntDesigner."
        )


def _by_key(table: Mapping[str, Any]) -> dict[str, Any]:
    """The table with each key in its canonical spelling."""
    tidy: dict[str, Any] = {}
    for key, value in table.items():
        canonical = canonical_key(key)
        if canonical in tidy:
            raise InputError(f"{quoted(key)} is given twice, spelled differently. Keep one, or spell both alike.")
        tidy[canonical] = value
    return tidy


def tables_in(text: str) -> dict[str, Any]:
    """A design file's tables, with their keys as the file spells them."""
    _, tables = _parse(text)
    return tables


def _parse(text: str) -> tuple[str, dict[str, Any]]:
    """The text as valid TOML, mended if a word processor or a habit has bent it, and its tables."""
    text = re.sub(_ANTENNA_IN_SINGLE_BRACKETS, r"\1[[\2]]", text)
    with suppress(ValueError):
        return text, _tables(text)
    text = "\n".join(map(_mended, text.split("\n")))
    try:
        return text, _tables(text)
    except tomllib.TOMLDecodeError as error:
        reason, _, place = str(error).rpartition(" (at")
        number = re.search(r"line (\d+)", place)
        line = named_line(text, int(number[1])) if number else "the text"
        raise InputError(
            f'{line} cannot be read ({reason}). Write each key once, with its value in quotes: height = "8 m".'
        ) from None


def _tables(text: str) -> dict[str, Any]:
    check_limits(text)
    return tomllib.loads(text)


def _mended(line: str) -> str:
    """The line with plain spaces and its value in plain quotes, if it is not TOML as it stands."""
    if len(line) > _LONGEST_MENDED_LINE:
        return line
    spaced = _ODD_SPACE.sub(" ", line.replace("\u200b", ""))
    value = _BENT_VALUE.fullmatch(spaced)
    has_nothing_to_mend = spaced == line and value is None
    if has_nothing_to_mend or _is_toml(line):
        return line
    if value is None or _is_toml(spaced) or spaced.rstrip().endswith(('"""', "'''")):
        return spaced
    content = value["double"] or value["single"] or value["decimal"] or ""
    return value["key"] + json.dumps(content, ensure_ascii=False) + value["comment"]


def _is_toml(line: str) -> bool:
    try:
        _tables(line)
    except ValueError:
        return False
    return True
