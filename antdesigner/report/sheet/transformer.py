"""Telling a real transformer's leads apart."""

from ...design.inputs.catalogue import TRANSFORMERS
from ...design.inputs.units import RESISTANCE
from ...design.receiver import Receiver
from .blocks import Block, Paragraph, Subheading, table

# The common wire, as a tap of no ohms.
COMMON = 0.0
_BY_METER = (
    "A tap's name is not what a meter reads. Before you wire the transformer, set a multimeter to ohms and measure "
    "from the common wire to each other lead. Readings differ from part to part, but their order does not. If two "
    "leads read almost nothing between them, and are open to all the rest, they are a separate loudspeaker winding: "
    "join one to the common wire, and the other is then the lowest tap. Tape the end of each lead that is not used."
)


def lead_name(receiver: Receiver, ohms: float) -> str:
    """The transformer's lead of those ohms, with its colour if we know it."""
    name = "common wire" if ohms == COMMON else f"{RESISTANCE.show(ohms)} tap"
    colour = _colours(receiver).get(ohms)
    return f"the transformer's {name} ({colour})" if colour else f"the transformer's {name}"


def finding_the_taps(receiver: Receiver) -> list[Block]:
    """How to tell the leads apart with a meter. It is empty unless the transformer is a real one from the catalogue."""
    if not receiver.has_real_transformer:
        return []
    colours = _colours(receiver)
    taps = TRANSFORMERS[receiver.transformer_type].values["taps"]
    if colours:
        opening = f"The common wire is {colours[COMMON]}."
        unknown = "find it with the meter"
    else:
        opening = "The common wire is marked 0 or COM. The readings here are our estimates."
        unknown = "see its label, or use the meter"
    rows = []
    for ohms, meter_ohms in taps:
        lead = colours.get(ohms, unknown)
        rows.append([RESISTANCE.show(ohms), lead, f"about {RESISTANCE.show(meter_ohms)}"])
    return [
        Subheading("Finding the transformer's taps"),
        Paragraph(f"{opening} {_BY_METER}"),
        table(["Tap", "Its lead", "A meter reads, from the common wire"], rows),
    ]


def _colours(receiver: Receiver) -> dict[float, str]:
    """The colour of each lead that the catalogue knows, by its tap's ohms."""
    if not receiver.has_real_transformer:
        return {}
    return dict(TRANSFORMERS[receiver.transformer_type].values.get("colours", ()))
