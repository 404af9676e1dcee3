"""The steps that every winding shares: its wire, its taps and its ends."""

from collections.abc import Sequence

from ...design.inputs.units import INCH, nearest_awg
from ...physics.coil.dielectric import ENAMEL
from ..text import listed
from .sizes import either, gauge, ruler, to_cut

# Our own allowances, in metres of wire.
_FOR_THE_ENDS = 0.5
_FOR_A_TAP = 0.05
# A twentieth more is bought than the turns take.
_MARGIN = 1.05
# In metres. Turns that are closer than this need no spacer, and no thread is so thin.
_THINNEST_SPACER = 1e-4
_THICKEST_THREAD = 6e-4
_INCH = float(INCH)
# A wire's diameter over its enamel, against that of the bare metal.
OVER_ENAMEL = 1 + ENAMEL


def wire_needed(wound: float, taps: int = 0) -> float:
    """The length to buy for a winding that has `wound` metres in its turns."""
    return _MARGIN * wound + _FOR_THE_ENDS + _FOR_A_TAP * taps


def winding_wire(diameter: float, imperial: bool, litz: tuple[int, float] | None = None, metal: str = "copper") -> str:
    """The wire as a shop names it. `litz` is the number of its strands and their diameter, if it has strands."""
    if litz is None:
        return f"{gauge(diameter, imperial)} enamelled {metal} wire"
    strands, strand_diameter = litz
    return f"{strands}/{nearest_awg(strand_diameter)} litz wire"


def free_end(imperial: bool) -> str:
    """The length of wire to leave free at each end of a winding."""
    return either("20 cm", "8 in", imperial)


def spacer_to_buy(between: float, wound: float, imperial: bool) -> list[str]:
    """`between` is the bare space from one turn to the next, and `wound` the length of wire in the turns."""
    if between < _THINNEST_SPACER:
        return []
    return [f"{to_cut(wire_needed(wound), imperial)} of {_spacer_name(between, imperial)}, to space the turns"]


def spacer_step(between: float, imperial: bool) -> str:
    """How to space the turns by `between` metres. It is empty for a close winding."""
    if between < _THINNEST_SPACER:
        return ""
    spacer = _spacer_name(between, imperial)
    return (
        f"The turns do not touch. To space them evenly, tape {spacer} beside the wire, and wind "
        "the two side by side. When the winding is done, fix the wire's end and gently unwind the spacer. Then hold "
        "the turns with three strips of tape, or thin lines of glue, along the coil."
    )


def _spacer_name(between: float, imperial: bool) -> str:
    if between > _THICKEST_THREAD:
        return f"fishing line or cord about {ruler(between, imperial)} thick"
    if imperial:
        # No ruler in inches shows so small a size.
        thousandths = round(1e3 * between / _INCH)
        thickness = f"{thousandths} thousandths of an inch"
    else:
        thickness = ruler(between, imperial=False)
    return f"thread or fishing line about {thickness} thick"


def before_the_taps(winding_step: str, taps: Sequence[int]) -> str:
    """The step that winds the turns, with a warning if the next step says to make taps on the way."""
    return f"Read the next step first. {winding_step}" if taps else winding_step


def tap_step(taps: Sequence[int], imperial: bool) -> str:
    """How to make the taps at those turns. It is empty if there are none."""
    if not taps:
        return ""
    turns = listed([str(each) for each in taps])
    where = f"At turn {turns}" if len(taps) == 1 else f"At each of turns {turns}"
    return (
        f"{where}, counted from the start, make a tap as you go: pull out a loop {either('2 cm', '3/4 in', imperial)} "
        "long, twist it twice, and wind on the same way without cutting the wire. Label the tap with its number."
    )


def baring_step(imperial: bool, *, is_litz: bool, has_taps: bool) -> str:
    """How to take the insulation off the ends of a winding, and off any taps."""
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
