"""The steps that every winding shares: its wire, its taps and its ends."""

from collections.abc import Sequence

from ...design.inputs.units import nearest_awg
from ..text import listed
from .sizes import either, gauge

# Our own allowances, in metres of wire.
_FOR_THE_ENDS = 0.5
_FOR_A_TAP = 0.05
_MARGIN = 1.05


def wire_needed(wound: float, taps: int = 0) -> float:
    return _MARGIN * wound + _FOR_THE_ENDS + _FOR_A_TAP * taps


def winding_wire(diameter: float, litz: tuple[int, float] | None, imperial: bool, metal: str = "copper") -> str:
    if litz is None:
        return f"{gauge(diameter, imperial)} enamelled {metal} wire"
    strands, strand_diameter = litz
    return f"{strands}/{nearest_awg(strand_diameter)} litz wire"


def free_end(imperial: bool) -> str:
    return either("20 cm", "8 in", imperial)


def tap_step(taps: Sequence[int], imperial: bool) -> str:
    """Empty if there are none."""
    if not taps:
        return ""
    turns = listed([str(each) for each in taps])
    where = f"At turn {turns}" if len(taps) == 1 else f"At each of turns {turns}"
    return (
        f"{where}, counted from the start, make a tap as you go: pull out a loop {either('2 cm', '3/4 in', imperial)} "
        "long, twist it twice, and wind on the same way without cutting the wire. Label the tap with its number."
    )


def baring_step(is_litz: bool, has_taps: bool, imperial: bool) -> str:
    places = f"the last {either('2 cm', '3/4 in', imperial)} of every end"
    if has_taps:
        places += " and the tip of every tap"
    if is_litz:
        return (
            f"Do not sand litz wire, because its strands break. An adult tins {places}: hold it in a blob of hot "
            "solder, in fresh air, until the coating has burnt off and every strand is silver."
        )
    return (
        f"Sand the enamel off {places}, all the way round, until the metal is bright. "
        "The enamel is a clear varnish: it looks like bare copper, but no signal passes through it."
    )
