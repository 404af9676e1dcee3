"""Numbers as people type them, and as we show them."""

import math
import re
import unicodedata
from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

PREFIXES = {"a": -18, "f": -15, "p": -12, "n": -9, "µ": -6, "m": -3, "": 0, "k": 3, "M": 6, "G": 9}
NUMBER = r"[+-]?(?:(?:\d+[ -])?\d+ ?/ ?\d+|(?:\d{1,3}(?: \d{3})+(?:[.,]\d+)?|[.,]?\d[\d.,]*)(?:[eE][+-]?\d{1,3})?)"
# Such as 1,260, which has two readings.
GROUPED = re.compile(r"[1-9]\d{0,2}([.,])\d{3}(?!\d|[.,]\d)")
_PLAIN = str.maketrans(
    {"’": "'", "‘": "'", "′": "'", "´": "'", "”": '"', "“": '"', "″": '"', "−": "-", "–": "-", "º": "°"}
)


class Readings(NamedTuple):
    """What a piece of text may mean. The `unlikely` ones count only if no `likely` one is in range."""

    likely: list[Decimal]
    unlikely: list[Decimal]


def plain(text: str) -> str:
    """Typographic quotes, dashes, spaces and fractions as their keyboard forms."""
    text = re.sub("[¼-¾⅐-⅞]", r" \g<0>", text.translate(_PLAIN))
    text = unicodedata.normalize("NFKC", text).replace("⁄", "/").replace("''", '"').replace("μ", "µ")
    return " ".join(text.split())


def read_number(text: str) -> Readings:
    """No readings if it is not a number; two likely ones for "1,500"."""
    if len(text) > 40 or not re.fullmatch(NUMBER, text):
        return Readings([], [])
    if fraction := re.fullmatch(r"([+-]?)(?:(\d+)[ -])?(\d+) ?/ ?(\d+)", text):
        sign, whole, top, bottom = fraction.groups()
        if not int(bottom):
            return Readings([], [])
        return Readings([(int(whole or 0) + Decimal(top) / int(bottom)) * int(sign + "1")], [])
    text = text.replace(" ", "")
    decimal = [Decimal(text.replace(",", "."))] if text.count(",") + text.count(".") <= 1 else []
    for thousands, point in ",.", ".,":
        if re.fullmatch(rf"[+-]?[1-9]\d{{0,2}}(\{thousands}\d{{3}})+(\{point}\d*)?", text):
            grouped = [Decimal(text.replace(thousands, "").replace(",", "."))]
            return Readings(decimal, grouped) if decimal and thousands == "." else Readings(decimal + grouped, [])
    return Readings(decimal, [])


def figures(value: float, count: int = 3, *, trim: bool = False) -> str:
    """That many significant figures, with a decimal point and no exponent. `trim` drops trailing zeros."""
    rounded = Decimal(f"{value + 0.0:.{count - 1}e}") if value else Decimal(0)
    return f"{rounded.normalize() if trim else rounded:f}"


def si(value: float, unit: str, count: int = 3, *, trim: bool = False) -> str:
    """2.4e-6, "W" → "2.40 µW"."""
    if not math.isfinite(value):
        return "out of range"
    rounded = abs(float(f"{value:.{count - 1}e}"))
    if 0 < rounded < 1e-18:
        return f"< 1 a{unit}"
    exponent = min(math.floor(math.log10(rounded) / 3 + 1e-12) * 3, 9) if rounded else 0
    prefix = next(name for name, power in PREFIXES.items() if power == exponent)
    return f"{figures(value / 10.0**exponent, count, trim=trim)} {prefix}{unit}".replace("-", "−")


def signed_db(value: float) -> str:
    return f"{round(value, 1) + 0.0:+.1f} dB".replace("-", "−").replace("+0.0", "0")


def percent(share: float) -> str:
    return "< 0.0001 %" if 0 < share < 1e-6 else f"{figures(100 * share)} %"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def with_article(phrase: str) -> str:
    """For a phrase that starts with a number, as it is spoken: "an 8.5 m wire", "an 11 m wire", "a 110 m wire"."""
    starts_with_a_vowel = re.match(r"8|1[18](?!\d)", phrase)
    return f"{'an' if starts_with_a_vowel else 'a'} {phrase}"


def decimal_mark(cells: Sequence[str]) -> str:
    """The mark, if the cells that have just one reading agree on it."""
    marks = {
        match[1]
        for cell in cells
        if not GROUPED.match(cell.lstrip("+-")) and (match := re.match(r"-?\d+([.,])\d+(?![\d.,])", cell))
    }
    return marks.pop() if len(marks) == 1 else ""
