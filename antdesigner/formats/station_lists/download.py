"""A list as it is downloaded: text, a dBASE table, or a zip with one of those in it."""

import io
import itertools
import struct
import zipfile
import zlib
from pathlib import Path, PurePosixPath

from ...design.errors import InputError, prefixed, quoted
from ...design.file.text import Decoded, PathLike, decoded, read_bytes

LARGEST_MEGABYTES = 50
_WHAT = "a station list"
_DBASE_VERSIONS = (0x03, 0x30, 0x83)
# A binary file has about one NUL in 256 bytes, or more, and so has UTF-16.
_BYTES_TO_A_STRAY_NUL = 10_000


def read_list_text(path: PathLike, encoding: str | None = None) -> Decoded:
    data, name = read_bytes(path, LARGEST_MEGABYTES, _WHAT), Path(path).name
    if data.startswith(b"PK\x03\x04"):
        with prefixed(f"{name}:"):
            data, name = _unzipped(data)
    if data[:1] and data[0] in _DBASE_VERSIONS and b"\0" in data[12:32] and 1 <= data[2] <= 12:
        with prefixed(f"{name}:"):
            return Decoded(_dbase_text(data, encoding or "cp1252"))
    return decoded(_without_stray_nuls(data), name, _WHAT, encoding)


def _without_stray_nuls(data: bytes) -> bytes:
    """Aoki's list has had one in a footnote. A space in its place keeps the columns."""
    are_strays = data.count(0) <= 1 + len(data) // _BYTES_TO_A_STRAY_NUL
    return data.replace(b"\0", b" ") if are_strays else data


def _unzipped(data: bytes) -> tuple[bytes, str]:
    """Canada's table of AM stations if it is there, or else the largest text."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if "[Content_Types].xml" in archive.namelist() or "content.xml" in archive.namelist():
                raise InputError("it is a spreadsheet or a document. Save it as CSV.")
            lists = [
                each for each in archive.infolist() if each.filename.lower().endswith((".csv", ".txt", ".tsv", ".dbf"))
            ]
            if not lists:
                raise InputError("there is no list in it. It should hold a .csv, .txt or .dbf file.")
            chosen = max(
                lists, key=lambda each: (PurePosixPath(each.filename.lower()).stem == "amstatio", each.file_size)
            )
            with archive.open(chosen) as member:
                inner = member.read(LARGEST_MEGABYTES * 1_000_000 + 1)
    except (zipfile.BadZipFile, zlib.error, RuntimeError, NotImplementedError, EOFError, OSError):
        raise InputError("it is damaged or locked. Download it again, or unpack it yourself.") from None
    if len(inner) > LARGEST_MEGABYTES * 1_000_000:
        raise InputError(f"{quoted(chosen.filename)} in it is too large: {_WHAT} may be up to {LARGEST_MEGABYTES} MB.")
    return inner, quoted(chosen.filename)


def _dbase_text(data: bytes, encoding: str) -> str:
    """As lines of tab-separated cells. A 32-byte entry describes each field; a record that starts with * is deleted."""
    count, start, length = struct.unpack_from("<IHH", data, 4)
    entries = itertools.takewhile(
        lambda entry: len(entry) == 32 and entry[0] != 0x0D, (data[at : at + 32] for at in range(32, start, 32))
    )
    fields = [(entry[:11].partition(b"\0")[0], entry[16]) for entry in entries]
    edges = list(itertools.accumulate((width for _, width in fields), initial=1))
    if not fields or edges[-1] > length or start + count * length > len(data):
        raise InputError("the table is damaged or cut short. Download it again.")
    records = (data[at : at + length] for at in range(start, start + count * length, length))
    rows = [[name for name, _ in fields]]
    rows += ([record[a:b] for a, b in itertools.pairwise(edges)] for record in records if record[:1] != b"*")
    lines = (b"\t".join(b" ".join(cell.replace(b"\0", b" ").split()) for cell in row) for row in rows)
    try:
        return b"\n".join(lines).decode(encoding, "replace")
    except LookupError:
        raise InputError(f"the encoding {quoted(encoding)} is not known.") from None
