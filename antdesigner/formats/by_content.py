"""What a file is, by what is in it. Its extension counts only where that does not tell."""

import re
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from ..design.errors import InputError
from ..design.file.text import PathLike, decoded, is_in_a_code_page
from .analysers import is_sweep

_START = 200_000
_DESIGN = re.compile(r"(?im)^[ \t]*+(format[ \t]*+=|\[\[?[ \t]*+(wire|loop|ferrite|signal|receiver)[ \t]*+\])")
_DECK = re.compile(r"(?im)^[ \t]*+GW[\s,]*+\d++[\s,]++\d++[\s,]")
_BY_EXTENSION = {"design": r"\.(antdesign|toml)", "deck": r"\.nec", "sweep": r"\.([szy]\d+p|ts|asd|nwl)"}


def kind_of_file(path: PathLike, otherwise: str = "stations") -> str:
    """One of design, deck, sweep and stations."""
    text = ""
    with suppress(OSError, InputError):
        if Path(path).is_file():
            with Path(path).open("rb") as file:
                data = file.read(_START)
            text = decoded(data, "", "", "latin-1" if is_in_a_code_page(data) else None).text
    found: dict[str, Callable[[str], object]] = {"design": _DESIGN.search, "deck": _DECK.search, "sweep": is_sweep}
    by_extension = (kind for kind, pattern in _BY_EXTENSION.items() if re.fullmatch(pattern, Path(path).suffix.lower()))
    return next((kind for kind, test in found.items() if test(text)), None) or next(by_extension, otherwise)
