"""Our starting values are round in metres. These are the round ones in feet, inches and gauges that lie nearest."""

import math
from dataclasses import replace
from typing import Any

from ..errors import InputError
from .declarations import Input, Quantity
from .record import AnyRecord, Record
from .units import THICKEST_GAUGE, awg, nearest_awg

# For each unit, pairs of a size and the step that sizes below it are rounded to.
_STEPS = {
    "in": ((1, 0.125), (4, 0.5), (12, 1), (math.inf, 2)),
    "ft": ((14, 1), (math.inf, 5)),
    "mi": ((14, 1), (math.inf, 5)),
}


def round_in_feet(declared: Input, value: Any) -> Any:
    """The nearest size that is round in feet, inches, miles or gauges. Any value but a size is returned as it is."""
    if not (isinstance(declared, Quantity) and declared.dimension.imperial and value):
        return value
    dimension = declared.dimension
    if dimension.gauged and value < awg(THICKEST_GAUGE):
        return awg(nearest_awg(value))
    unit = dimension.unit_for(value, imperial=True)
    size = value / dimension.scale(unit)
    step = next(step for top, step in _STEPS[unit] if size < top)
    if size < 0.8 * step:
        return value
    rounded = round(size / step) * step
    # Read as text, so that it is the very float that typing this size would give.
    return float(dimension.read(f"{rounded} {unit}").likely[0])


def in_round_feet(record: AnyRecord, before: Record | None = None) -> AnyRecord:
    """A copy with its sizes rounded, or the record itself if the rounded sizes would not go together.

    `before` is the record before an edit. With it, only the defaults that the edit brought into play are rounded.
    """
    defaults = record.defaults()

    def is_new(key: str) -> bool:
        if before is None:
            return True
        value = getattr(record, key)
        was_in_play = before.matters(key) and getattr(before, key) == value
        return value == defaults[key] and not was_in_play

    changes: dict[str, Any] = {}
    for key, declared in record.inputs().items():
        if is_new(key) and record.matters(key):
            changes[key] = round_in_feet(declared, getattr(record, key))
    for key in record.parts():
        if part := getattr(record, key):
            part_before = getattr(before, key) if before else None
            changes[key] = in_round_feet(part, part_before)
    guessed = [key for key in changes if record.assumes(key)]
    try:
        return replace(record, **changes).assuming(*guessed)
    except InputError:
        return record


def starting_value(record: AnyRecord, imperial: bool) -> AnyRecord:
    return in_round_feet(record) if imperial else record
