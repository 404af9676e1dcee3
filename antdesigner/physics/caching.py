"""A cache for functions of immutable values, bounded by the memory that it holds."""

import threading
from collections import OrderedDict
from collections.abc import Callable
from functools import wraps
from typing import ParamSpec, TypeVar

import numpy as np

Arguments = ParamSpec("Arguments")
Value = TypeVar("Value")
# Roughly what an entry's key and bookkeeping take.
_OVERHEAD = 2000


def cached(megabytes: float) -> Callable[[Callable[Arguments, Value]], Callable[Arguments, Value]]:
    """Keeps the latest results, as far as their arrays fit."""

    def decorate(function: Callable[Arguments, Value]) -> Callable[Arguments, Value]:
        entries: OrderedDict[object, tuple[Value, int]] = OrderedDict()
        lock, held = threading.Lock(), 0

        @wraps(function)
        def remembering(*given: Arguments.args, **named: Arguments.kwargs) -> Value:
            nonlocal held
            key = given, *named.items()
            with lock:
                if (entry := entries.get(key)) is not None:
                    entries.move_to_end(key)
                    return entry[0]
            value = function(*given, **named)
            with lock:
                if key not in entries:
                    entries[key] = value, (size := _OVERHEAD + _bytes_in(value))
                    held += size
                while held > megabytes * 1e6 and len(entries) > 1:
                    held -= entries.popitem(last=False)[1][1]
            return value

        return remembering

    return decorate


def _bytes_in(value: object) -> int:
    if isinstance(value, np.ndarray):
        return value.nbytes + 100
    if isinstance(value, tuple | list):
        return sum(map(_bytes_in, value))
    return sum(map(_bytes_in, getattr(value, "__dict__", {}).values()))
