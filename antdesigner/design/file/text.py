"""Users' files as bytes on a disk: decoded however they were saved, and replaced without risk."""

import codecs
import errno
import os
import re
import secrets
import shutil
import time
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ..errors import InputError

PathLike = str | os.PathLike[str]
_UNDECODED = re.compile("[\udc80-\udcff]")
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_ANY_WRITE_PERMISSION = 0o222
# Old DOS programs end a text with this.
_END_OF_FILE = "\x1a"
OTHER_ENCODING = "Save it as UTF-8, or name its encoding, as in --encoding cp1250."
# Windows' errors for a file that another program holds: access denied, and a sharing or a lock violation.
_HELD = (5, 32, 33)
_RETRY_PAUSES = (0.02, 0.05, 0.1, 0.2, 0.3, 0.5)


class Decoded(NamedTuple):
    """`guessed` is set where the bytes were neither marked nor UTF-8, and were taken as Windows-1252."""

    text: str
    guessed: bool = False


def read_text(path: PathLike, megabytes: int, what: str, encoding: str | None = None) -> Decoded:
    """The text of a file of up to that size, with plain line ends. `what` is for messages, as in "a design file"."""
    data = read_bytes(path, megabytes, what)
    return decoded(data, Path(path).name, what, encoding)


def read_bytes(path: PathLike, megabytes: int, what: str) -> bytes:
    path = Path(path)
    limit = megabytes * 1_000_000
    try:
        if path.exists() and not path.is_file():
            raise OSError(0, "It is not an ordinary file")
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise InputError(f"Cannot open {path}: {error.strerror}. Check the name of {what}.") from None
    if len(data) > limit:
        raise InputError(f"{path.name} is too large: {what} may be up to {megabytes} MB.")
    return data


def decoded(data: bytes, name: str, what: str, encoding: str | None = None) -> Decoded:
    """The bytes as text with plain line ends. `name` and `what` say in a message which file it is, and its kind."""
    try:
        text, guessed = _decode_as(encoding, data) if encoding else _decode(data)
    except (UnicodeError, LookupError):
        raise InputError(f"{name} is not text in {encoding or 'Unicode or Windows-1252'}. {OTHER_ENCODING}") from None
    if "\0" in text:
        raise InputError(f"{name} is not a text file. Choose {what}; from a spreadsheet, save it as CSV.")
    text = text.lstrip("\ufeff").rstrip(_END_OF_FILE)
    text = re.sub(r"\r\r?\n|\r", "\n", text)
    return Decoded(text, guessed)


def is_in_a_code_page(data: bytes) -> bool:
    """Whether it is text that only the user can name the encoding of."""
    if b"\0" in data:
        return False
    try:
        return _decode(data).guessed
    except UnicodeError:
        return True


def _decode_as(encoding: str, data: bytes) -> Decoded:
    errors = "replace" if encoding == "cp1252" else "strict"
    return Decoded(data.decode(encoding, errors))


def _decode(data: bytes) -> Decoded:
    """Decode bytes whose encoding nobody has named. Raises UnicodeError if we cannot tell it."""
    if encoding := _wide_encoding(data):
        return Decoded(data.decode(encoding))
    text = data.decode("utf-8", errors="surrogateescape")
    # Counted by what a decoder drops, because a list of every match takes eighty times the file's memory.
    strays = len(text) - len(data.decode("utf-8", errors="ignore"))
    beyond_ascii = len(text) - len(data.decode("ascii", errors="ignore"))
    if not strays or 2 * strays < beyond_ascii:
        # UTF-8, perhaps with a few bytes pasted in from elsewhere.
        return Decoded(_UNDECODED.sub(_as_windows_1252, text))
    if re.search(rb"[\xa1-\xff]{5}", data):
        # No western language has such runs of accents: this is Cyrillic, Greek or Chinese in some code page.
        raise UnicodeError
    return Decoded(data.decode("cp1252", errors="replace"), guessed=True)


def _wide_encoding(data: bytes) -> str | None:
    """The form of UTF-16 or UTF-32 that the bytes are in, if any."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    # Unmarked UTF-16 gives itself away: every other byte of plain text is zero.
    start = data[:2000]
    high_bytes_by_encoding = {"utf-16-le": start[1::2], "utf-16-be": start[::2]}
    for encoding, high_bytes in high_bytes_by_encoding.items():
        if high_bytes.count(0) > len(high_bytes) / 2:
            return encoding
    return None


def _as_windows_1252(undecoded: re.Match[str]) -> str:
    byte = undecoded[0].encode("utf-8", "surrogateescape")
    return byte.decode("cp1252", "replace")


def write_atomically(path: PathLike, data: bytes) -> None:
    """Either the whole new file is there afterwards, or the old one is untouched."""
    target = Path(os.path.realpath(path))
    temporary = target.with_name(f".{secrets.token_hex(6)}.tmp")
    try:
        if target.exists() and not target.is_file():
            raise OSError(0, "It is not an ordinary file")
        if target.exists() and not target.stat().st_mode & _ANY_WRITE_PERMISSION:
            raise OSError(0, "The file is read-only")
        with temporary.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            with suppress(OSError):  # Memory sticks have no permissions to copy.
                shutil.copymode(target, temporary)
        _replace_patiently(temporary, target)
    except OSError as error:
        with suppress(OSError):
            temporary.unlink()
        raise InputError(
            f"Cannot write {path}: {error.strerror or error}. Nothing was changed. {_remedy(error)}"
        ) from None


def _replace_patiently(source: Path, target: Path) -> None:
    """On Windows a virus scanner or a sync client often holds either file for a moment."""
    for pause in _RETRY_PAUSES:
        try:
            source.replace(target)
        except OSError as error:
            if getattr(error, "winerror", None) not in _HELD:
                raise
            time.sleep(pause)
        else:
            return
    source.replace(target)


def _remedy(error: OSError) -> str:
    if getattr(error, "winerror", None) in _HELD:
        return "If it is open in another program, close it there and try again."
    if error.errno == errno.ENOSPC:
        return "Free some space or choose another place."
    return "Choose another place or name."
