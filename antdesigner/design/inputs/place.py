"""Where the user is, however they say it: coordinates, a locator, a map's link or a town."""

import re
from dataclasses import dataclass
from decimal import Decimal
from typing import Any
from urllib.parse import unquote_plus

from ..errors import InputError, quoted
from .declarations import Input
from .position import Position, read_position
from .towns import find_town

_DEGREES = r"([+-]?\d{1,3}(?:\.\d+)?)"
# A pin's position comes before that of the map's centre.
_LINKS = (
    rf"!3d{_DEGREES}!4d{_DEGREES}",
    rf"mlat={_DEGREES}&mlon={_DEGREES}",
    rf"[?&](?:q|query|ll|sll|center|coordinate|destination)=(?:loc:)?{_DEGREES}, *{_DEGREES}",
    rf"(?:^geo:|/search/|/place/){_DEGREES}, *{_DEGREES}",
    rf"@{_DEGREES},{_DEGREES}",
    rf"map=[\d.]+/{_DEGREES}/{_DEGREES}",
    rf"cp={_DEGREES}~{_DEGREES}",
    rf"lat={_DEGREES}&(?:lon|lng)={_DEGREES}",
)


def read_place(text: str) -> tuple[Position, str]:
    """The position and, if a town was named, which one it was taken to be."""
    text = text.strip()[:2000]
    if re.match(r"(?i)https?://|geo:|www\.|maps\.|[\w.]+\.[a-z]{2,3}/", text):
        return _from_link(text), ""
    if re.search(r"[^\W\d_]{3}", text) and not re.match(r"[\W\d]", text):
        town = find_town(text)
        return town.position, town.label
    return read_position(text), ""


def _from_link(link: str) -> Position:
    for pattern in _LINKS:
        if (
            (found := re.search(pattern, unquote_plus(link)))
            and abs(float(found[1])) <= 90
            and abs(float(found[2])) <= 180
        ):
            return Position(float(found[1]), float(found[2]))
    raise InputError(
        f"{quoted(link)} holds no position. Open the link, then copy the long address from the browser's address bar."
    )


@dataclass(frozen=True, eq=False)
class Place(Input):
    def read(self, raw: Any) -> Position:
        return read_place(str(raw))[0]

    def check(self, value: Any) -> None:
        if not (isinstance(value, Position) and abs(value.latitude) <= 90 and abs(value.longitude) <= 180):
            raise InputError(f"{quoted(value)} is not a Position on the earth.")

    def spell(self, value: Any) -> str:
        return ", ".join(f"{Decimal(repr(float(degrees))):f}" for degrees in value)
