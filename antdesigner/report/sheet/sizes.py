"""Sizes as a ruler, a tape or a wire's label has them."""

import math
import re
from collections.abc import Iterable
from fractions import Fraction

from ...design.inputs.units import DISTANCE, FOOT, INCH, LENGTH, SMALL_LENGTH, THICKNESS, awg, nearest_awg

_INCH = float(INCH)
_FOOT = float(FOOT)
# Above this, wire is sold by its thickness and not by a gauge.
_THICKEST_GAUGE = 5e-3
_MARKS_TO_THE_INCH = (1, 2, 4, 8, 16, 32)
# So that a tube of 50 mm is one of 2 in, which can be found.
_NEAR_ENOUGH = 0.017
_MOST_INCHES_OUT = 0.07
_METRES = {"mm": 1e-3, "cm": 1e-2, "m": 1.0, "km": 1e3, "in": _INCH, "ft": _FOOT}
_SIZE = re.compile(r"(?<![\w.,/])(\d+(?:\.\d+)?) (mm|cm|km|m|in|ft)\b(?![/²])")
_OF_WIRE = re.compile(r" (\w+ )?(wire|strands?)\b")


def ruler(length: float, imperial: bool) -> str:
    """For the workbench: to the millimetre, or to the plainest fraction of an inch that is near enough."""
    if not imperial:
        return SMALL_LENGTH.show(round(length, 3) if length >= 0.01 else length, count=3 if length >= 1 else 2)
    inches = length / _INCH
    if inches >= 72 or (inches >= 35.9 and abs(inches - 12 * round(inches / 12)) < 0.06):
        return tape(length, imperial)
    for marks in _MARKS_TO_THE_INCH:
        nearest = Fraction(max(round(inches * marks), 1), marks)
        if abs(nearest - inches) <= min(_NEAR_ENOUGH * inches, _MOST_INCHES_OUT):
            break
    whole, part = divmod(nearest, 1)
    numbers = [str(each) for each in (whole, part) if each]
    return f"{' '.join(numbers)} in"


def tape(length: float, imperial: bool) -> str:
    """For the garden or the room: metres, or feet and whole inches."""
    if not imperial:
        return LENGTH.show(round(length, 2) or length)
    feet, inches = divmod(round(length / _INCH), 12)
    if not feet:
        return f"{inches} in" if inches or not length else ruler(length, imperial)
    return f"{feet} ft {inches} in" if inches else f"{feet} ft"


def frame_size(length: float, imperial: bool) -> str:
    """As finely as a ruler in inches, but in centimetres or metres."""
    return ruler(length, imperial) if imperial else LENGTH.show(length)


def to_cut(length: float, imperial: bool) -> str:
    """Rounded up, to half a metre or a whole foot."""
    step = _FOOT if imperial else 0.5
    count = math.ceil(length / step - 1e-6)
    return f"{count} ft" if imperial else f"{count * step:g} m"


def gauge(diameter: float, imperial: bool) -> str:
    """A wire's size. In feet and inches it is the nearest gauge."""
    if diameter >= _THICKEST_GAUGE:
        return ruler(diameter, imperial)
    number = nearest_awg(diameter)
    if imperial:
        return f"{number} AWG"
    is_a_gauge = math.isclose(awg(number), diameter, rel_tol=1e-3)
    return f"{THICKNESS.show(diameter, count=2)} ({number} AWG)" if is_a_gauge else THICKNESS.show(diameter)


def spacing(pitch: float, imperial: bool) -> str:
    """How far apart turns lie. No ruler shows a small pitch in inches, but turns can be counted along one."""
    if imperial and pitch < _INCH / 8:
        return f"about {round(_INCH / pitch)} turns to the inch"
    size = ruler(pitch, imperial) if imperial else SMALL_LENGTH.show(pitch)
    return f"{size} from centre to centre"


def spacing_briefly(pitch: float, imperial: bool) -> str:
    """For a label."""
    if imperial and pitch < _INCH / 8:
        return f"{round(_INCH / pitch)} to the inch"
    return spacing(pitch, imperial).replace("from centre to centre", "apart")


def either(metric: str, in_inches: str, imperial: bool) -> str:
    """For a round size of our own choosing."""
    return in_inches if imperial else metric


def in_inches(text: str, names: Iterable[str] = ()) -> str:
    """A sentence that was worded for the window, with its metres and decimal inches as a ruler has them.

    A size within one of the user's `names` is part of the name, and stays.
    """
    named = [found.span() for name in names if name for found in re.finditer(re.escape(name), text)]

    def converted(found: re.Match[str]) -> str:
        number, unit = found.groups()
        is_in_a_name = any(start <= found.start() and found.end() <= end for start, end in named)
        if is_in_a_name or (unit in ("in", "ft") and "." not in number):
            return found[0]
        length = float(number) * _METRES[unit]
        if unit == "km":
            return DISTANCE.show(length, imperial=True)
        if unit == "mm" and (length < 1e-3 or _OF_WIRE.match(text, found.end())):
            return gauge(length, True)
        return ruler(length, True)

    return _SIZE.sub(converted, text)
