"""Sets to start from."""

from dataclasses import replace
from functools import cache

from .file.reader import read_record
from .inputs.catalogue import SETS
from .inputs.rounding import starting_value
from .receiver import Receiver


@cache
def named_set(name: str = "tapped-coil") -> Receiver:
    return read_record(Receiver, SETS[name].values)


def has_the_kits_coil(receiver: Receiver | None) -> bool:
    """Whether the coil is the ferrite kit's, whatever its taps, in metric sizes or as we round them to inches."""
    if receiver is None or receiver.coil is None:
        return False
    kit = named_set("ferrite-kit")
    kit_in_inches = starting_value(kit, imperial=True)
    untapped = replace(receiver.coil, taps=())
    return untapped in (kit.coil, kit_in_inches.coil)
