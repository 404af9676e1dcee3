"""A station's frequency and power as people say them: "1010 WINS", "1.01", "50,000 watts".

This is only for what is typed into a box. A file or a command gives a number and its unit, and means just that.
"""

import re
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, NamedTuple

from ..errors import InputError, quoted
from .declarations import Quantity
from .numbers import GROUPED, NUMBER, plain, read_number
from .units import FREQUENCY

_FM_WORDS = {"fm", "dab", "ukw", "vhf", "digital"}
_METRES = {"m", "metres", "meters"}
_MEGAHERTZ = {"mhz", "megahertz", "mc", "megacycles"}
# The digits of a number, and any word after them.
_MENTION = r"(\b1 \d{3}\b|\d+(?:[.,]\d+)*) ?([^\W\d_]*)"
_OTHER_UNIT = re.compile(r"\w?hz|k?w|(kilo)?watts?|ft|feet|mi|miles?|km")
# In megahertz: the FM bands of all countries, and the top of the band that DAB uses.
_LOWEST_FM = 64
_HIGHEST_FM = 108
_HIGHEST_DAB = 240
# No frequency that we take is under 30 kHz or over 30 MHz, so the size of a number gives its unit away.
_TURNOVER = 30
# Old dials are marked in metres, and on each band these numbers cannot be kilohertz.
_WAVELENGTHS = {"mw": (176, 500), "medium": (176, 500), "lw": (1000, 2100), "long": (1000, 2100)}
# A bare power up to the first is in kilowatts, and from the second in watts. Stations of both sizes lie between.
_SURELY_KILOWATTS = 100
_SURELY_WATTS = 1000


@dataclass(frozen=True, eq=False)
class Spoken(Quantity):
    """A box always has a `bare_unit`, which is how typed text is told from a file's."""

    def written(self, text: str, bare_unit: str) -> str:
        """The text as a number and its unit, or as it is if it makes no sense."""
        raise NotImplementedError

    def read(self, raw: Any, bare_unit: str = "", imperial: bool = False) -> float:
        if bare_unit and isinstance(raw, str):
            raw = self.written(raw, bare_unit)
        return super().read(raw, bare_unit, imperial)


class _Mention(NamedTuple):
    """A number in the text, and the word after it."""

    digits: str
    number: Decimal
    word: str

    @property
    def has_unit(self) -> bool:
        """Whether the word is a unit of frequency. AM names a band, and so leaves the unit open."""
        return self.word != "am" and bool(FREQUENCY.read(f"1 {self.word}").likely)

    @property
    def is_fm(self) -> bool:
        if self.word in _MEGAHERTZ:
            return _LOWEST_FM <= self.number <= _HIGHEST_DAB
        return self.may_be_a_frequency and not self.has_unit and _LOWEST_FM <= self.number <= _HIGHEST_FM

    @property
    def may_be_a_frequency(self) -> bool:
        """False for the 5 of "Radio 5 Live", and for that of "5 kW"."""
        if self.has_unit:
            return True
        is_part_of_a_name = self.digits.isdigit() and self.number < _TURNOVER
        return not (is_part_of_a_name or _OTHER_UNIT.fullmatch(self.word))


@dataclass(frozen=True, eq=False)
class StationFrequency(Spoken):
    """The band and the station's name may stand on either side of the number."""

    def written(self, text: str, bare_unit: str) -> str:
        said = plain(text[:200]).casefold().replace("a.m.", "am").replace("f.m.", "fm")
        words = set(re.findall(r"[^\W\d_]+", said))
        mentions = _mentions(said)
        on_am = [each for each in mentions if each.may_be_a_frequency and not each.is_fm]
        has_fm_number = any(each.is_fm for each in mentions)
        # A station that is on both bands is taken by its AM frequency.
        is_on_both = bool(on_am) and has_fm_number
        if (has_fm_number or words & _FM_WORDS) and not is_on_both:
            raise InputError(_not_for_a_crystal_set(text))
        is_written = FREQUENCY.read(text).likely and "am" not in words
        if is_written or len(on_am) != 1 or said.startswith("-"):
            return text
        (mention,) = on_am
        return _with_unit(mention, words, bare_unit)


def _mentions(said: str) -> list[_Mention]:
    mentions = []
    for digits, word in re.findall(_MENTION, said):
        readings = read_number(digits)
        numbers = readings.likely + readings.unlikely
        if not numbers:
            continue
        # Both readings of 1,010 are the same frequency: the smaller in megahertz, and the larger in kilohertz.
        number = min(numbers) if word in _MEGAHERTZ else max(numbers)
        mentions.append(_Mention(digits, number, word))
    return mentions


def _with_unit(mention: _Mention, words: set[str], bare_unit: str) -> str:
    number = mention.number
    if mention.has_unit:
        unit = mention.word.replace("mhz", "MHz").replace("khz", "kHz")
        return f"{mention.digits} {unit}"
    if number < _TURNOVER:
        return f"{number} MHz"
    is_on_an_old_dial = any(low <= number <= high for band, (low, high) in _WAVELENGTHS.items() if band in words)
    if is_on_an_old_dial or (bare_unit in _METRES and not words):
        return f"{number} m"
    if number >= 1000 * _TURNOVER:
        return f"{number} Hz"
    return f"{number} kHz"


def _not_for_a_crystal_set(text: str) -> str:
    return (
        f"{quoted(text.strip())} is FM or digital radio, which a crystal set cannot receive. "
        "Look for a station on AM: medium wave, 530 to 1700 kHz, or long wave, 150 to 280 kHz."
    )


@dataclass(frozen=True, eq=False)
class StationPower(Spoken):
    def written(self, text: str, bare_unit: str) -> str:
        parts = re.fullmatch(f"({NUMBER}) ?(w|watts?|)", plain(text[:200]), re.IGNORECASE)
        if not parts:
            return text
        digits, unit = parts.groups()
        # Nobody gives watts to three decimal places, so 50,000 and 50.000 are both fifty thousand.
        if GROUPED.fullmatch(digits):
            digits = re.sub("[.,]", "", digits)
        is_in_watts = unit or any(each >= _SURELY_WATTS for each in read_number(digits).likely)
        return f"{digits} {'W' if is_in_watts else bare_unit}"

    def read_unprompted(self, text: str) -> float:
        """Read text from an empty box, which shows no unit for a bare number to take."""
        numbers = read_number(plain(text[:50])).likely
        if len(numbers) == 1 and _SURELY_KILOWATTS < numbers[0] < _SURELY_WATTS:
            raise InputError(f"{quoted(text)} may be {numbers[0]} W or {numbers[0]} kW. Write the one you mean.")
        return self.read(text, bare_unit="kW")
