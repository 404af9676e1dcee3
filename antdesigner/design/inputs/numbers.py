"""Numbers as people type them, and as we show them."""

import math
import re
import unicodedata
from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

PREFIXES = {"a": -18, "f": -15, "p": -12, "n": -9, "µ": -6, "m": -3, "": 0, "k": 3, "M": 6, "G": 9}
_PREFIX_BY_EXPONENT = {exponent: prefix for prefix, exponent in PREFIXES.items()}
# A fraction such as 1 1/2; or digits, grouped by spaces or holding commas and points, with any exponent.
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
    """The text with typographic quotes, dashes, spaces and fractions in their keyboard forms."""
    text = text.translate(_PLAIN)
    # Without a space, 1½ would become 11/2.
    text = re.sub("[¼-¾⅐-⅞]", r" \g<0>", text)
    text = unicodedata.normalize("NFKC", text)
    text = text.replace("⁄", "/").replace("''", '"').replace("μ", "µ")
    return " ".join(text.split())


def read_number(text: str) -> Readings:
    """The numbers that the text may mean: none if it is not a number, and two likely ones for "1,500"."""
    if len(text) > 40 or not re.fullmatch(NUMBER, text):
        return Readings([], [])
    if fraction := re.fullmatch(r"([+-]?)(?:(\d+)[ -])?(\d+) ?/ ?(\d+)", text):
        sign, whole, top, bottom = fraction.groups()
        if not int(bottom):
            return Readings([], [])
        size = int(whole or 0) + Decimal(top) / int(bottom)
        direction = -1 if sign == "-" else 1
        return Readings([size * direction], [])
    text = text.replace(" ", "")
    marks = text.count(",") + text.count(".")
    as_decimal = [Decimal(text.replace(",", "."))] if marks <= 1 else []
    for thousands, point in (",", "."), (".", ","):
        if re.fullmatch(rf"[+-]?[1-9]\d{{0,2}}(\{thousands}\d{{3}})+(\{point}\d*)?", text):
            as_grouped = [Decimal(text.replace(thousands, "").replace(",", "."))]
            if as_decimal and thousands == ".":
                # A lone point, as in 1.500, is seldom a thousands mark.
                return Readings(likely=as_decimal, unlikely=as_grouped)
            return Readings(likely=as_decimal + as_grouped, unlikely=[])
    return Readings(as_decimal, [])


def figures(value: float, count: int = 3, *, trim: bool = False) -> str:
    """The value to `count` significant figures, with a decimal point and no exponent. `trim` drops trailing zeros."""
    decimals = count - 1
    rounded = Decimal(f"{value:.{decimals}e}") if value else Decimal(0)
    if trim:
        rounded = rounded.normalize()
    return f"{rounded:f}"


def si(value: float, unit: str, count: int = 3, *, trim: bool = False) -> str:
    """The value with a prefix on its unit: 2.4e-6, "W" → "2.40 µW"."""
    if not math.isfinite(value):
        return "out of range"
    # The prefix goes by the rounded value, so that 999.9 becomes 1.00 k.
    decimals = count - 1
    rounded = abs(float(f"{value:.{decimals}e}"))
    if 0 < rounded < 1e-18:
        return f"< 1 a{unit}"
    thousands = math.floor(math.log10(rounded) / 3 + 1e-12) if rounded else 0
    exponent = min(3 * thousands, PREFIXES["G"])
    number = figures(value / 10.0**exponent, count, trim=trim)
    return f"{number} {_PREFIX_BY_EXPONENT[exponent]}{unit}".replace("-", "−")


def signed_db(value: float) -> str:
    rounded = round(value, 1)
    if rounded == 0:
        return "0 dB"
    return f"{rounded:+.1f} dB".replace("-", "−")


def percent(share: float) -> str:
    return "< 0.0001 %" if 0 < share < 1e-6 else f"{figures(100 * share)} %"


def counted(count: int, noun: str) -> str:
    ending = "" if count == 1 else "s"
    return f"{count:,} {noun}{ending}"


def with_article(phrase: str) -> str:
    """Put "a" or "an" before a phrase that starts with a number: "an 8.5 m wire", "an 11 m wire", "a 110 m wire"."""
    starts_with_a_vowel = re.match(r"8|1[18](?!\d)", phrase)
    return f"{'an' if starts_with_a_vowel else 'a'} {phrase}"


def decimal_mark(cells: Sequence[str]) -> str:
    """The decimal comma or point, if all the cells that have just one reading agree on it; otherwise empty."""
    marks = set()
    for cell in cells:
        if GROUPED.match(cell.lstrip("+-")):
            continue
        if decimal := re.match(r"-?\d+(?P<mark>[.,])\d+(?![\d.,])", cell):
            marks.add(decimal["mark"])
    return marks.pop() if len(marks) == 1 else ""
