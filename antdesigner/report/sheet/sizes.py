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
# In inches: the least size that is always given in feet.
_ALWAYS_IN_FEET = 72
# In inches: a smaller size is given in feet if it is this large, and this near to a whole number of them.
_WHOLE_FEET_FROM = 35.9
_OFF_A_WHOLE_FOOT = 0.06
# In metres. No ruler in inches shows a smaller pitch.
_FINEST_PITCH = _INCH / 8
_METRES = {"mm": 1e-3, "cm": 1e-2, "m": 1.0, "km": 1e3, "in": _INCH, "ft": _FOOT}
# A number and its unit, unless they are part of a longer number, a fraction, a rate or an area.
_SIZE = re.compile(r"(?<![\w.,/])(\d+(?:\.\d+)?) (mm|cm|km|m|in|ft)\b(?![/²])")
# What follows a size that is the thickness of a wire.
_OF_WIRE = re.compile(r" (\w+ )?(wire|strands?)\b")


def ruler(length: float, imperial: bool) -> str:
    """For the workbench: to the millimetre, or to the plainest fraction of an inch that is near enough."""
    if not imperial:
        return _to_the_millimetre(length)
    inches = length / _INCH
    if _is_given_in_feet(inches):
        return tape(length, imperial)
    whole, fraction = divmod(_plainest_fraction(inches), 1)
    if whole and fraction:
        return f"{whole} {fraction} in"
    return f"{whole} in" if whole else f"{fraction} in"


def _to_the_millimetre(length: float) -> str:
    """The size to the millimetre. Under a centimetre it has two figures, and from a metre up it has three."""
    rounded = round(length, 3) if length >= 0.01 else length
    figures = 3 if length >= 1 else 2
    return SMALL_LENGTH.show(rounded, count=figures)


def _is_given_in_feet(inches: float) -> bool:
    if inches >= _ALWAYS_IN_FEET:
        return True
    nearest_foot = 12 * round(inches / 12)
    return inches >= _WHOLE_FEET_FROM and abs(inches - nearest_foot) < _OFF_A_WHOLE_FOOT


def _plainest_fraction(inches: float) -> Fraction:
    """The size in whole inches if that is near enough, or else in halves, and so on down. It is never zero."""
    tolerance = min(_NEAR_ENOUGH * inches, _MOST_INCHES_OUT)
    for to_the_inch in _MARKS_TO_THE_INCH:
        marks = max(round(inches * to_the_inch), 1)
        nearest = Fraction(marks, to_the_inch)
        if abs(nearest - inches) <= tolerance:
            break
    return nearest


def tape(length: float, imperial: bool) -> str:
    """For the garden or the room: metres, or feet and whole inches. A tiny size is never rounded to nothing."""
    if not imperial:
        rounded = round(length, 2)
        return LENGTH.show(rounded if rounded else length)
    feet, inches = divmod(round(length / _INCH), 12)
    if feet:
        return f"{feet} ft {inches} in" if inches else f"{feet} ft"
    if length and not inches:
        return ruler(length, imperial)
    return f"{inches} in"


def frame_size(length: float, imperial: bool) -> str:
    """A loop's size: in inches as a ruler has them, or else in centimetres or metres."""
    return ruler(length, imperial) if imperial else LENGTH.show(length)


def to_cut(length: float, imperial: bool) -> str:
    """A length of wire or rope, rounded up to half a metre or a whole foot."""
    step = _FOOT if imperial else 0.5
    # The millionth keeps an error of rounding from adding a whole step.
    count = math.ceil(length / step - 1e-6)
    if imperial:
        return f"{count} ft"
    metres = count * step
    return f"{metres:g} m"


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
    if imperial and pitch < _FINEST_PITCH:
        return f"about {_turns_to_the_inch(pitch)} turns to the inch"
    return f"{fine_size(pitch, imperial)} from centre to centre"


def spacing_briefly(pitch: float, imperial: bool) -> str:
    """How far apart turns lie, briefly enough for a label."""
    if imperial and pitch < _FINEST_PITCH:
        return f"{_turns_to_the_inch(pitch)} to the inch"
    return f"{fine_size(pitch, imperial)} apart"


def _turns_to_the_inch(pitch: float) -> int:
    return round(_INCH / pitch)


def fine_size(length: float, imperial: bool) -> str:
    """A pitch or a gap: in decimal millimetres, but in fractions of an inch, since no ruler shows decimal ones."""
    return ruler(length, imperial) if imperial else SMALL_LENGTH.show(length)


def either(metric: str, feet_or_inches: str, imperial: bool) -> str:
    """A round size of our own choosing, in the sheet's units."""
    return feet_or_inches if imperial else metric


def in_inches(text: str, names: Iterable[str] = ()) -> str:
    """A sentence that was worded for the window, with its metres and decimal inches as a ruler has them.

    A size within one of the user's `names` is part of the name, and stays.
    """
    mentions: list[re.Match[str]] = []
    for name in names:
        if name:
            mentions += re.finditer(re.escape(name), text)

    def converted(size: re.Match[str]) -> str:
        number, unit = size.groups()
        is_in_a_name = any(name.start() <= size.start() and size.end() <= name.end() for name in mentions)
        is_whole_already = unit in ("in", "ft") and "." not in number
        if is_in_a_name or is_whole_already:
            return size.group()
        length = float(number) * _METRES[unit]
        if unit == "km":
            return DISTANCE.show(length, imperial=True)
        if unit == "mm" and (length < _METRES["mm"] or _OF_WIRE.match(text, size.end())):
            return gauge(length, imperial=True)
        return ruler(length, imperial=True)

    return _SIZE.sub(converted, text)
