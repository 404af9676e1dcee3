"""A list as it is downloaded: text, a dBASE table, or a zip with one of those in it."""

from pathlib import Path

from ...design.errors import InputError, prefixed, quoted
from ...design.file.text import Decoded, PathLike, decoded, read_bytes
from .archive import is_zip, list_in_zip
from .dbase import dbase_text, is_dbase

LARGEST_MEGABYTES = 50
_WHAT = "a station list"
# A binary file has about one NUL in 256 bytes, or more, and so has UTF-16.
_BYTES_TO_A_STRAY_NUL = 10_000
# A line or a cell takes far more memory than its bytes, even if it is blank. A spreadsheet may save a million lines.
_MOST_LINES = 2_000_000
_MOST_CELLS = 10_000_000


def read_list_text(path: PathLike, encoding: str | None = None) -> Decoded:
    data = read_bytes(path, LARGEST_MEGABYTES, _WHAT)
    name = Path(path).name
    if is_zip(data):
        with prefixed(f"{name}:"):
            member = list_in_zip(data, LARGEST_MEGABYTES)
        data = member.data
        name = quoted(member.name)
    with prefixed(f"{name}:"):
        if is_dbase(data):
            return Decoded(dbase_text(data, encoding or "cp1252"))
        _check_bulk(data)
    return decoded(_without_stray_nuls(data), name, _WHAT, encoding)


def _check_bulk(data: bytes) -> None:
    remedy = "Remove any that are blank, and keep only the stations in your part of the world."
    lines = max(data.count(b"\r"), data.count(b"\n"))
    if lines > _MOST_LINES:
        raise InputError(f"it has over {_MOST_LINES:,} lines. {remedy}")
    cells = max(data.count(separator) for separator in b"\t|;,")
    if cells > _MOST_CELLS:
        raise InputError(f"it has over {_MOST_CELLS:,} cells. {remedy}")


def _without_stray_nuls(data: bytes) -> bytes:
    """Aoki's list has had one in a footnote. A space in its place keeps the columns."""
    are_strays = data.count(0) <= 1 + len(data) // _BYTES_TO_A_STRAY_NUL
    return data.replace(b"\0", b" ") if are_strays else data
