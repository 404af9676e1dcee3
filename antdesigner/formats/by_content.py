"""What a file is, by what is in it. Its extension counts only where that does not tell."""

import re
from contextlib import suppress
from pathlib import Path

from ..design.errors import InputError
from ..design.file.text import PathLike, decoded, is_in_a_code_page
from .analysers import is_sweep

_BYTES_READ = 200_000
_DESIGN = re.compile(r"(?im)^[ \t]*+(format[ \t]*+=|\[\[?[ \t]*+(wire|loop|ferrite|signal|receiver)[ \t]*+\])")
_DECK = re.compile(r"(?im)^[ \t]*+GW[\s,]*+\d++[\s,]++\d++[\s,]")
_BY_EXTENSION = {"design": r"\.(antdesign|toml)", "deck": r"\.nec", "sweep": r"\.([szy]\d+p|ts|asd|nwl)"}


def kind_of_file(path: PathLike, otherwise: str = "stations") -> str:
    """One of "design", "deck" and "sweep"; or `otherwise`, if neither the content nor the extension tells."""
    text = _start_of(Path(path))
    if _DESIGN.search(text):
        return "design"
    if _DECK.search(text):
        return "deck"
    if is_sweep(text):
        return "sweep"
    extension = Path(path).suffix.lower()
    for kind, pattern in _BY_EXTENSION.items():
        if re.fullmatch(pattern, extension):
            return kind
    return otherwise


def _start_of(path: Path) -> str:
    """The start of the file's text, or nothing if it cannot be read as text."""
    with suppress(OSError, InputError):
        if path.is_file():
            with path.open("rb") as file:
                data = file.read(_BYTES_READ)
            encoding = "latin-1" if is_in_a_code_page(data) else None
            return decoded(data, name="", what="", encoding=encoding).text
    return ""
