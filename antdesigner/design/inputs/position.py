"""Places on the earth as people write them: decimal degrees, degrees and minutes, or a Maidenhead locator."""

import re
from typing import NamedTuple

from ..errors import InputError, quoted
from .numbers import plain

_PART = r"(\d+(?:[.,]\d+)?)"
# A sign or hemisphere, degrees, minutes, seconds and a hemisphere. Only the degrees must be there.
_ANGLE = re.compile(
    rf"([NSEW+-]?) ?{_PART} ?°?(?:(?:(?<=[° ])|[:-]) ?{_PART} ?'?(?:(?:(?<=[' ])|[:-]) ?{_PART} ?\"?)?)? ?([NSEW]?)"
)
_DECIMAL = re.compile(r"-?[0-9]{1,3}\.[0-9]+")
_LOCATOR = re.compile(r"[A-R]{2}\d\d(?:[A-X]{2}(?:\d\d)?)?")
# Each pair of a locator's characters cuts the square so far into this many parts each way. Ten are numbered by digits.
_LOCATOR_DIVISIONS = (18, 10, 24, 10)
# What may stand where the two angles meet, the surest first.
_SEPARATORS = (r" ?[;/] ?", r", ", r"(?<=[NSEW]) ?,?|,? ?(?=[NSEW])", r" ", r",")


class Position(NamedTuple):
    """Degrees, north and east positive."""

    latitude: float
    longitude: float


def is_on_earth(latitude: float, longitude: float) -> bool:
    return abs(latitude) <= 90 and abs(longitude) <= 180


def read_degrees(text: str, hemispheres: str) -> float | None:
    """One angle in degrees, or None if the text is not one. `hemispheres` is "NS" or "EW"."""
    if _DECIMAL.fullmatch(text):
        degrees = float(text)
        if abs(degrees) <= 90:
            return degrees
    text = plain(text[:60]).upper()
    # 51N3015 becomes N51 30 15.
    text = re.sub(r"^(\d+)([NSEW])(\d\d) ?(\d\d)?$", r"\2\1 \3 \4", text).strip()
    angle = _ANGLE.fullmatch(text)
    if not angle:
        return None
    sign_before, *parts, sign_after = angle.groups()
    sign = sign_before or sign_after
    if (sign_before and sign_after) or sign not in ("", "+", "-", *hemispheres):
        return None
    size = _in_degrees([part.replace(",", ".") for part in parts if part])
    most = 90 if hemispheres == "NS" else 360
    if size is None or size > most:
        return None
    degrees = -size if sign in ("-", "S", "W") else size
    return degrees if abs(degrees) <= 180 else (degrees + 180) % 360 - 180


def _in_degrees(parts: list[str]) -> float | None:
    """The sum of degrees and any minutes and seconds. None if a part is too large, or any but the last has decimals."""
    if any("." in part for part in parts[:-1]):
        return None
    if any(float(part) > 60 for part in parts[1:]):
        return None
    return sum(float(part) / 60**place for place, part in enumerate(parts))


def is_locator(text: str) -> bool:
    return bool(_LOCATOR.fullmatch(_cleaned(text)))


def read_position(text: str) -> Position:
    clean = _cleaned(text)
    if is_locator(text):
        return _locator_centre(clean)
    for separator in _SEPARATORS:
        positions = _positions_cut_at(separator, clean)
        if len(positions) == 1:
            return positions.pop()
        if positions:
            raise InputError(f"{quoted(text)} is ambiguous. Put a semicolon between latitude and longitude.")
    raise InputError(
        f"{quoted(text)} is not a position. Give latitude and longitude (51.5, -0.12 or 51°30'N 0°7'W) or a "
        "locator (IO91wm)."
    )


def _cleaned(text: str) -> str:
    return plain(text[:100]).upper().strip("()")


def _positions_cut_at(separator: str, text: str) -> set[Position]:
    """The positions that the text reads as, when it is cut in two at each match of the separator in turn."""
    positions = set()
    for cut in re.finditer(separator, text):
        first = text[: cut.start()]
        second = text[cut.end() :]
        if re.search("[EW]", first):
            first, second = second, first
        latitude = read_degrees(first, "NS")
        longitude = read_degrees(second, "EW")
        if latitude is not None and longitude is not None:
            positions.add(Position(latitude, longitude))
    return positions


def _locator_centre(locator: str) -> Position:
    # A square is twice as many degrees wide as it is high, so `east` counts in units of two degrees.
    east = 0.0
    north = 0.0
    size = 180.0
    for across, up, divisions in zip(locator[::2], locator[1::2], _LOCATOR_DIVISIONS, strict=False):
        size /= divisions
        zero = ord("0" if divisions == 10 else "A")
        east += (ord(across) - zero) * size
        north += (ord(up) - zero) * size
    return Position(latitude=north + size / 2 - 90, longitude=2 * east + size - 180)
