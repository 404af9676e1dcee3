"""A dBASE table, in which Canada's list comes, as lines of tab-separated cells."""

import struct
from collections.abc import Iterable
from typing import NamedTuple

from ...design.errors import InputError, quoted
from .sheet import check_row_count

_VERSIONS = (0x03, 0x30, 0x83)
# The number of records, where they start, and the length of each.
_HEADER = struct.Struct("<4xIHH20x")
# A field's name and its width.
_ENTRY = struct.Struct("<11s5xB15x")
_END_OF_ENTRIES = b"\r"
_DELETED = b"*"
_MOST_CELLS = 5_000_000


class _Field(NamedTuple):
    name: bytes
    start: int
    end: int


def is_dbase(data: bytes) -> bool:
    """Whether it is a dBASE table, going by the zeros in its header, its version, and the month of its last change."""
    reserved = data[12:32]
    if b"\0" not in reserved:
        return False
    version, _year, month = data[:3]
    return version in _VERSIONS and 1 <= month <= 12


def dbase_text(data: bytes, encoding: str) -> str:
    count, start, length = _HEADER.unpack_from(data.ljust(_HEADER.size))
    fields = _fields(data[_HEADER.size : start])
    end = start + count * length
    if not fields or fields[-1].end > length or end > len(data):
        raise InputError("the table is damaged or cut short. Download it again.")
    check_row_count(count)
    if count * len(fields) > _MOST_CELLS:
        raise InputError(f"the table has over {_MOST_CELLS:,} cells. Keep only the stations in your part of the world.")
    lines = [_line(field.name for field in fields)]
    for place in range(start, end, length):
        record = data[place : place + length]
        if not record.startswith(_DELETED):
            lines.append(_line(record[field.start : field.end] for field in fields))
    try:
        return b"\n".join(lines).decode(encoding, "replace")
    except LookupError:
        raise InputError(f"the encoding {quoted(encoding)} is not known.") from None


def _fields(entries: bytes) -> list[_Field]:
    fields = []
    start = len(_DELETED)
    for place in range(0, len(entries) - _ENTRY.size + 1, _ENTRY.size):
        if entries.startswith(_END_OF_ENTRIES, place):
            break
        name, width = _ENTRY.unpack_from(entries, place)
        # A field with no width holds nothing, but would cost a cell in every record.
        if width:
            unpadded_name, _, _ = name.partition(b"\0")
            fields.append(_Field(unpadded_name, start, end=start + width))
        start += width
    return fields


def _line(cells: Iterable[bytes]) -> bytes:
    return b"\t".join(map(_tidied, cells))


def _tidied(cell: bytes) -> bytes:
    words = cell.replace(b"\0", b" ").split()
    return b" ".join(words)
