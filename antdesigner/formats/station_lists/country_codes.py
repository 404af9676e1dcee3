"""A country as a station list gives it: by name, by its ISO code, or by its code at the ITU."""

from functools import cache

from ...design.places.names import folded
from ...design.places.regions import countries

# Those in Aoki's list that differ from ISO 3166. It has codes of its own for Tibet and Xinjiang.
_ITU_CODES = {
    "afs": "ZA", "agl": "AO", "alg": "DZ", "als": "US", "ars": "SA", "asc": "SH", "b": "BR", "bot": "BW", "bul": "BG",
    "clm": "CO", "cln": "LK", "cva": "VA", "d": "DE", "e": "ES", "eqa": "EC", "f": "FR", "g": "GB", "gne": "GQ",
    "gui": "GN", "hng": "HU", "hol": "NL", "i": "IT", "ins": "ID", "j": "JP", "kre": "KP", "mla": "MY", "mra": "MP",
    "mrc": "MA", "nig": "NG", "oma": "OM", "pru": "PE", "slm": "SB", "sng": "SG", "tib": "CN", "tks": "CN",
    "uae": "AE", "vtn": "VN", "zam": "ZM",
}  # fmt: skip


def country_called(text: str) -> str:
    """The country's two letters of ISO 3166, or nothing if it is not known."""
    return _codes().get(folded(text[:100]), "")


@cache
def _codes() -> dict[str, str]:
    """Each country's code, by every folded word for it. Where words clash, the ITU's win, and then those of ISO."""
    by_word: dict[str, str] = {}
    for country in countries().values():
        by_word |= dict.fromkeys(country.words, country.code)
    by_iso_code = {code.lower(): code for code in countries()}
    return by_word | by_iso_code | _ITU_CODES
