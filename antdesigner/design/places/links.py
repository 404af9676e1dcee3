"""The place that a map's link points at."""

import re
from urllib.parse import unquote_plus

from ..inputs.position import Position, is_on_earth

_NORTH = r"(?P<north>[+-]?\d{1,3}(?:\.\d+)?)"
_EAST = r"(?P<east>[+-]?\d{1,3}(?:\.\d+)?)"
# In each list, a pin's position comes before that of the map's centre.
_USUAL = (
    rf"!3d{_NORTH}!4d{_EAST}",
    rf"mlat={_NORTH}&mlon={_EAST}",
    rf"[?&](?:q|query|ll|sll|center|coordinate|destination)=(?:loc:)?{_NORTH}, *{_EAST}",
    rf"(?:^geo:|/search/|/place/){_NORTH}, *{_EAST}",
    rf"@{_NORTH},{_EAST}",
    rf"map=[\d.]+/{_NORTH}/{_EAST}",
    rf"cp={_NORTH}~{_EAST}",
    rf"lat={_NORTH}&(?:lon|lng)={_EAST}",
)
_LONGITUDE_FIRST = (
    rf"[?&](?:pt|whatshere\[point\]|poi\[point\])={_EAST}, *{_NORTH}",
    rf"[?&](?:ll|sll|m)={_EAST}, *{_NORTH}",
    rf"[?&]x={_EAST}&y={_NORTH}",
)
_HAS_LONGITUDE_FIRST = re.compile(r"(?i)(?:https?://)?(?:[\w-]+\.)*(?:yandex|ya|2gis|mapy)\.[a-z.]+/")
_LINK = re.compile(r"(?i)https?://|geo:|www\.|maps\.|[\w.]+\.[a-z]{2,3}/")
_SEARCH = re.compile(r"(?:[?&](?:q|query|text|where1)=|/maps/(?:search|place)/)([^&/#?]+)")
# A `geo:` link has this in place of a position when it only names a place.
_NOWHERE = Position(0, 0)


def is_link(text: str) -> bool:
    return bool(_LINK.match(text))


def position_in(link: str) -> Position | None:
    """The position in a link, if any. Of several pins it is the last: Google keeps earlier ones in the same link."""
    link = unquote_plus(link)
    patterns = _LONGITUDE_FIRST if _HAS_LONGITUDE_FIRST.match(link) else _USUAL
    for pattern in patterns:
        pins = [Position(float(each["north"]), float(each["east"])) for each in re.finditer(pattern, link)]
        pins = [pin for pin in pins if is_on_earth(pin.latitude, pin.longitude) and pin != _NOWHERE]
        if pins:
            return pins[-1]
    return None


def search_in(link: str) -> str:
    """The words that a link asks the map to find, if any."""
    search = _SEARCH.search(link)
    return unquote_plus(search[1]).strip() if search else ""
