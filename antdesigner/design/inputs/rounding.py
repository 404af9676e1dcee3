"""Our starting values are round in metres. These are the round ones in feet, inches and gauges that lie nearest."""

import math
from dataclasses import replace
from functools import partial
from typing import Any

from ..errors import InputError
from .declarations import Input, Quantity
from .record import AnyRecord, Record
from .units import awg, nearest_awg

# Up to each size, in the unit on show, the step.
_STEPS = {
    "in": ((1, 0.125), (4, 0.5), (12, 1), (math.inf, 2)),
    "ft": ((14, 1), (math.inf, 5)),
    "mi": ((14, 1), (math.inf, 5)),
}


def round_in_feet(declared: Input, value: Any) -> Any:
    if not (isinstance(declared, Quantity) and declared.dimension.imperial and value):
        return value
    if declared.dimension.gauged and value < awg(5):
        return awg(nearest_awg(value))
    unit = declared.dimension.unit_for(value, True)
    size = value / declared.dimension.scale(unit)
    step = next(step for top, step in _STEPS[unit] if size < top)
    if size < 0.8 * step:
        return value
    return float(declared.dimension.read(f"{round(size / step) * step} {unit}").likely[0])


def in_round_feet(record: AnyRecord, before: Record | None = None) -> AnyRecord:
    """With `before`, only the defaults that an edit of that has brought into play. What would not fit stays."""
    changes: dict[str, Any] = {}
    defaults = record.defaults()
    for key, declared in record.inputs().items():
        value = getattr(record, key)
        is_new = before is None or (
            value == defaults[key] and (not before.matters(key) or getattr(before, key) != value)
        )
        if is_new and record.matters(key):
            changes[key] = round_in_feet(declared, value)
    for key in filter(partial(getattr, record), record.parts()):
        changes[key] = in_round_feet(getattr(record, key), before and getattr(before, key))
    try:
        return replace(record, **changes).assuming(*filter(record.assumes, changes))
    except InputError:
        return record


def starting_value(record: AnyRecord, imperial: bool) -> AnyRecord:
    return in_round_feet(record) if imperial else record
