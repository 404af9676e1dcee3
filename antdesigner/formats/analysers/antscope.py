"""AntScope's own .asd: JSON whose Measurements each have fq in MHz, r and x."""

import json

from ...design.errors import InputError
from ...design.inputs.rows import Measurement
from .sweep import MeasuredSweep, check_count, sweep_of


def is_antscope(text: str) -> bool:
    return text.lstrip().startswith("{") and '"measurements"' in text.lower()


def parse_antscope(text: str) -> MeasuredSweep:
    try:
        entries = json.loads(text, object_hook=lambda table: {key.lower(): table[key] for key in table})["measurements"]
        count = len(entries)
    except (ValueError, RecursionError, KeyError, TypeError):
        raise InputError("it looks like AntScope's .asd, but is damaged or cut short. Save the sweep again.") from None
    check_count(count)
    points, skipped = [], []
    for number, entry in enumerate(entries, 1):
        try:
            megahertz, resistance, reactance = (float(str(entry[key]).replace(",", ".")) for key in ("fq", "r", "x"))
            (point := Measurement(megahertz * 1e6, resistance, reactance)).check()
            points.append(point)
        except (KeyError, TypeError, ValueError):
            skipped.append((number, "it needs numbers for fq, r and x"))
    return sweep_of(points, skipped, "Point")
