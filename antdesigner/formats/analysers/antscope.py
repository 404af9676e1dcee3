"""AntScope's own .asd: JSON whose Measurements each have fq in MHz, r and x."""

import json
from typing import Any

from ...design.errors import InputError
from ...design.inputs.rows import Measurement
from .sweep import MeasuredSweep, Skip, check_count, sweep_of


def is_antscope(text: str) -> bool:
    return text.lstrip().startswith("{") and '"measurements"' in text.lower()


def parse_antscope(text: str) -> MeasuredSweep:
    try:
        entries = json.loads(text, object_hook=_with_keys_in_lower_case)["measurements"]
        count = len(entries)
    except (ValueError, RecursionError, KeyError, TypeError):
        raise InputError("it looks like AntScope's .asd, but is damaged or cut short. Save the sweep again.") from None
    check_count(count)
    points = []
    skipped = []
    for number, entry in enumerate(entries, 1):
        try:
            points.append(_measurement(entry))
        except (KeyError, TypeError, ValueError):
            skipped.append(Skip(number, "it needs numbers for fq, r and x"))
    return sweep_of(points, skipped, what="Point")


def _with_keys_in_lower_case(table: dict[str, Any]) -> dict[str, Any]:
    return {key.lower(): value for key, value in table.items()}


def _measurement(entry: Any) -> Measurement:
    def number(key: str) -> float:
        return float(str(entry[key]).replace(",", "."))

    point = Measurement(frequency_hz=number("fq") * 1e6, resistance_ohm=number("r"), reactance_ohm=number("x"))
    point.check()
    return point
