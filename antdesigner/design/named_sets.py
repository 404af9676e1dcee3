"""Sets to start from."""

from functools import cache

from .file.reader import read_record
from .inputs.catalogue import SETS
from .receiver import Receiver


@cache
def named_set(name: str = "tapped-coil") -> Receiver:
    return read_record(Receiver, SETS[name].values)
