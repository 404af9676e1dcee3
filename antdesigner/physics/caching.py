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
_ENTRY_OVERHEAD = 2000
_ARRAY_OVERHEAD = 100


def cached(megabytes: float) -> Callable[[Callable[Arguments, Value]], Callable[Arguments, Value]]:
    """Keeps the latest results, as far as their arrays fit."""

    def decorate(function: Callable[Arguments, Value]) -> Callable[Arguments, Value]:
        # Each value with its size in bytes, the least recently used first.
        entries: OrderedDict[object, tuple[Value, int]] = OrderedDict()
        lock = threading.Lock()
        bytes_held = 0

        @wraps(function)
        def remembering(*given: Arguments.args, **named: Arguments.kwargs) -> Value:
            nonlocal bytes_held
            key = given, *named.items()
            with lock:
                entry = entries.get(key)
                if entry is not None:
                    entries.move_to_end(key)
                    value, _ = entry
                    return value
            # The lock is free meanwhile, so another thread may work out the same value and enter it first.
            value = function(*given, **named)
            with lock:
                if key not in entries:
                    size = _ENTRY_OVERHEAD + _bytes_in(value)
                    entries[key] = value, size
                    bytes_held += size
                while bytes_held > megabytes * 1e6 and len(entries) > 1:
                    _, (_, oldest_size) = entries.popitem(last=False)
                    bytes_held -= oldest_size
            return value

        return remembering

    return decorate


def _bytes_in(value: object) -> int:
    """The size of the arrays in a value, however deep in its items or attributes they lie."""
    if isinstance(value, np.ndarray):
        return value.nbytes + _ARRAY_OVERHEAD
    if isinstance(value, tuple | list):
        return sum(map(_bytes_in, value))
    attributes = getattr(value, "__dict__", {})
    return sum(map(_bytes_in, attributes.values()))
