"""A ferrite coil that comes ready wound."""

from ...analysis.signal_path.roles import Role
from ...design.named_sets import has_the_kits_coil
from .blocks import Block, Paragraph, Subheading, steps
from .build import RadioSet

_ESTIMATES = "The turns, the tap and the sizes on this sheet are our estimates of a usual kit, and not your kit's own."
_OWN_SIZES = "The figures are for the coil that is described here, and a ready-wound one will differ."
_LEAFLET = (
    "Where the kit's own leaflet differs from this sheet, follow the leaflet. Do not unwind the coil or cut its leads, "
    "whose ends are usually tinned. With no leaflet, find the leads like this, and then go on to the wiring."
)


def may_be_ready_wound(radio: RadioSet) -> bool:
    """Whether a bought coil on a ferrite rod would do. It has one tap at most, so clips need a coil wound for them."""
    coil = radio.receiver.coil
    if not (radio.schema.has_coil and coil and coil.rod_length):
        return False
    has_clips = Role.CLIP in radio.roles.values()
    has_several_taps = len(coil.taps or ()) > 1
    return not (has_clips and has_several_taps)


def ready_wound_blocks(radio: RadioSet) -> list[Block]:
    work = [
        "Follow each lead back to its winding. The long winding is the tuning coil, and a short one beside it or over "
        "it is the antenna winding. A lead that leaves part of the way along, often as two wires twisted, is a tap.",
        "To be sure, use a multimeter on ohms. Leads of one winding read a few ohms or less, and leads of "
        "different windings read open. The pair with the highest reading are the tuning coil's two ends.",
        "Take the end that is nearer to the tap as the start, and the other as the finish. With no tap, either end "
        "can be the start, and what this sheet puts on a tap goes on the finish.",
        "Either lead of an antenna winding can be its start. Label every lead.",
    ]
    caveat = _ESTIMATES if has_the_kits_coil(radio.receiver) else _OWN_SIZES
    return [
        Subheading("If your kit's coil is wound already"),
        Paragraph(f"{caveat} {_LEAFLET}"),
        steps(work),
    ]
