"""Wiring the board: the pictures, and the list of joints."""

from ...analysis.antennas import kind_of
from ...analysis.signal_path.roles import Role
from ...design.inputs.units import FREQUENCY
from ...physics.receiver.circuits import EARTH
from ..text import paragraph
from .antennas import instructions_for
from .blocks import Block, Figure, Paragraph, Picture, Section, Subheading, steps
from .board import leads_at, pieces_of, screws_of
from .build import Build, RadioSet
from .kit import may_be_ready_wound
from .transformer import finding_the_taps
from .traps import clearance

_HOW = (
    "Lay the parts on the board as in the picture, and glue or screw them down. Drive each numbered screw halfway in, "
    "with a washer under its head. Bare the ends of the wires, and make each one bright. Hook them clockwise under the "
    "washer, and tighten the screw. Where a part's own lead is too short, lengthen it with hook-up wire. "
    "An adult does any soldering."
)
_BOARD = "The board from above, not to scale. Wires join only at a screw or a dot, and not where they cross."
_ONE_TRANSFORMER = (
    " The transformer's two windings here, and the one tapped winding on the board, are the same thing: "
    "each runs from the common wire to one tap."
)


def wiring_section(build: Build, radio: RadioSet) -> Section:
    station = FREQUENCY.show(build.design.signal.frequency, count=4)
    schematic = f"The same set as a schematic, with its figures for {station} on this antenna."
    if radio.receiver.transformer:
        schematic += _ONE_TRANSFORMER
    board = paragraph([_BOARD, instructions_for(build).beside_the_board(), _about_traps(radio, build.imperial)])
    blocks: list[Block] = [
        Figure(Picture.BOARD, board, build),
        Figure(Picture.SCHEMATIC, schematic, build),
        Paragraph(_HOW),
        Subheading("The joints, by the numbers in the picture"),
        steps(joints(radio)),
    ]
    if remarks := _remarks(radio):
        blocks.append(Paragraph(remarks))
    blocks += finding_the_taps(radio.receiver)
    return Section("Wiring the board", blocks)


def _about_traps(radio: RadioSet, imperial: bool) -> str:
    if not radio.receiver.traps:
        return ""
    return f"Turn each trap's coil as it is shown, but spread the parts so that it has {clearance(imperial)} of room."


def joints(radio: RadioSet) -> list[str]:
    """A step for each numbered screw, with all that goes under it."""
    pieces = pieces_of(radio)
    lines = []
    for node, number in screws_of(pieces).items():
        words = [lead.words for lead in leads_at(pieces, node)]
        if node != EARTH:
            lines.append(f"Under screw {number}: {'; '.join(words)}.")
            continue
        if has_ground(radio):
            words.append("the ground lead")
        lines.append(
            f"Stretch the bare wire between the two screws numbered {number}. This is the earth wire. "
            f"Twist tightly round it, or solder to it: {'; '.join(words)}."
        )
    return lines


def has_ground(radio: RadioSet) -> bool:
    return kind_of(radio.antenna).ground_kind not in (None, "none")


def _remarks(radio: RadioSet) -> str:
    """A paragraph on the parts whose joints are not obvious. It is empty if there are none."""
    capacitors = radio.schema.capacitors
    remarks = []
    if may_be_ready_wound(radio):
        remarks.append("On a ready-wound coil, use the tap that it has, whatever its turn. Its own leaflet wins.")
    if Role.CLIP in radio.roles.values():
        remarks.append("Where a clip is to go on the finish, let it grip that bare end of the winding, at its screw.")
    if capacitors:
        remarks.append(
            "A variable capacitor's frame is joined to its shaft and its moving vanes. The fixed vanes have a tag of "
            "their own. On a small plastic one, the middle tag is usually the frame."
        )
    if any(EARTH not in (each.start, each.end) for each in capacitors):
        remarks.append("A frame that is not on the earth wire must touch nothing else, and needs a plastic knob.")
    return " ".join(remarks)
