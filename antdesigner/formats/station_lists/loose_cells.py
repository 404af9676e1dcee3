"""Cells as a web page has them: "1010 AM", "50 kW day / 10 kW night", "Oxford[3]"."""

import re
from collections.abc import Mapping
from functools import lru_cache

from ...design.errors import quoted
from .left_out import Routine, RoutineRow

_FOOTNOTE = re.compile(r"\[(?:\d{1,3}|[a-z]|note \d{1,3}|citation needed)\]|[*†‡]+$")
_NOT_AM = re.compile(r"(?i)(?<![a-z])(fm|dab\+?|drm)(?![a-z])")
_AM_BAND = re.compile(r"(?i)\(?(?<![a-z])(am|mw|lw)(?![a-z])\)?")
_AM_PART = re.compile(r"(?i)(?<![a-z])(am|mw|lw|khz)(?![a-z])")
_BETWEEN_FREQUENCIES = re.compile(r"/|;|, | and | & ")
_POWER = re.compile(r"(?i)(?P<number>\d[\d.,]*)\s*(?P<unit>k?w(?:atts?)?\b|kilowatts?\b)?")
_TIME = re.compile(r"(?i)\b(?:(?P<day>day(?:time)?|d)|(?P<night>night(?:time)?|n))\b")
_ALL_HOURS = re.compile(r"(?i)\(?\b(unlimited|all hours)\b\)?")
_LONGEST_CELL = 200
_BARE_NUMBER = re.compile(r"\d{2,3}(?P<fraction>[.,]\d\d?)?")
# In megahertz.
_LOWEST_FM = 87.5
_HIGHEST_FM = 108


def without_footnotes(text: str) -> str:
    may_have_one = text.endswith(("*", "†", "‡")) or "[" in text
    return _FOOTNOTE.sub("", text).strip() if may_have_one and len(text) < _LONGEST_CELL else text


def check_not_fm(text: str, is_unit_stated: bool) -> None:
    """A bare 99.7 among kilohertz is a station on FM. So is a bare 101, unless the heading says that it is in kHz."""
    number = _BARE_NUMBER.fullmatch(text)
    if number is None:
        return
    is_on_fm = _LOWEST_FM <= float(text.replace(",", ".")) <= _HIGHEST_FM
    if is_on_fm and (number["fraction"] or not is_unit_stated):
        raise _not_am(text)


def _not_am(text: str) -> RoutineRow:
    return RoutineRow(Routine.NOT_AM, f"{quoted(text)} is FM or digital, which a crystal set cannot receive.")


def am_frequency(text: str) -> str:
    """The cell's text without any FM frequency. A number that is named as AM is given in kilohertz."""
    if len(text) > _LONGEST_CELL:
        return text
    if _NOT_AM.search(text):
        parts = _BETWEEN_FREQUENCIES.split(text)
        on_am = [part for part in parts if _AM_PART.search(part) and not _NOT_AM.search(part)]
        if not on_am:
            raise _not_am(text)
        text = on_am[0]
    without_band = _AM_BAND.sub("", text).strip()
    had_a_band = without_band != text.strip()
    if had_a_band and without_band.isdecimal():
        return f"{without_band} kHz"
    return without_band or text


@lru_cache(maxsize=256)
def powers_by_time(text: str) -> Mapping[str, str]:
    """The cell's power by "day", and at "night" if it gives both. Two figures without words are in that order."""
    if len(text) > _LONGEST_CELL:
        return {"day": text}
    figures = list(_POWER.finditer(text))
    times = [str(each.lastgroup) for each in _TIME.finditer(text)]
    # Half a kilowatt may be written 1/2, which is not one power by day and another at night.
    is_a_fraction = re.match(r"1 ?/ ?[24]\b", text)
    if not times and len(figures) == 2 and "/" in text and not is_a_fraction:
        times = ["day", "night"]
    if not figures or "day" not in times:
        return {"day": _ALL_HOURS.sub("", text).strip()}
    last_unit = figures[-1]["unit"] or ""
    powers = [f"{each['number']} {each['unit'] or last_unit}".strip() for each in figures]
    if len(powers) == 1:
        (power,) = powers
        return {"day": power, "night": power if "night" in times else "0"}
    if len(times) == 2:
        return dict(zip(times, powers, strict=False))
    return {"day": text}
