"""What to buy or find."""

from ...analysis.signal_path.set_network import traps_of
from ...design.receiver import Receiver
from ..parts import capacitor_span, diode_name, phones_name, transformer_ohms_text, transformer_text
from .antennas import instructions_for
from .blocks import Block, Section, Subheading, ticks
from .board import KNOB_NAMES, Piece, PieceKind, leads_of, pieces_of, screws_of, transformer_ohms
from .build import Build, RadioSet
from .coil import coil_to_buy, former_length
from .markings import capacitor_to_buy, resistor_to_buy
from .sizes import either, ruler, to_cut
from .traps import CLEARANCE, trap_coil, traps_to_buy

# Our own allowances, in metres: of hook-up wire for a lead, and of board for a piece.
_FOR_A_LEAD = 0.15
_ALONG_THE_BOARD = {PieceKind.VARIABLE: 0.06, PieceKind.TRANSFORMER: 0.06, PieceKind.DIODE: 0.04}
_FOR_A_SMALL_PIECE = 0.02
# The board's length is a whole number of steps, in metres.
_METRIC_STEP = 0.05
_TWO_INCHES = 0.0508
_FEWEST_STEPS = 4
# Plastic film reaches a few hundred.
_AIR_SPACED_Q = 800


def shopping_section(build: Build) -> Section:
    radio = build.radio
    imperial = build.imperial
    groups = {"For the antenna": instructions_for(build).to_buy()}
    if radio:
        pieces = pieces_of(radio)
        groups["For the coil"] = coil_to_buy(radio, imperial) if radio.schema.has_coil else []
        groups["For the set"] = [*_set_parts_to_buy(radio, pieces), *traps_to_buy(radio.receiver, imperial)]
        groups["For the board"] = _board_parts_to_buy(radio, pieces, imperial)
    blocks: list[Block] = []
    for title, items in groups.items():
        if items:
            blocks += [Subheading(title), ticks(items)]
    return Section("What to buy or find", blocks)


def _set_parts_to_buy(radio: RadioSet, pieces: list[Piece]) -> list[str]:
    receiver = radio.receiver
    lines = [_variable_capacitor_to_buy(receiver, knob) for knob in radio.schema.knobs]
    lines.append(_diode_to_buy(receiver))
    lines += [capacitor_to_buy(each.value) for each in pieces if each.kind is PieceKind.CAPACITOR]
    lines += [resistor_to_buy(each.value) for each in pieces if each.kind is PieceKind.RESISTOR]
    if receiver.has_real_transformer:
        lines.append(f"An audio transformer. {transformer_text(receiver)}")
    elif receiver.transformer:
        lines.append(f"An audio transformer from {transformer_ohms_text(transformer_ohms(radio))}")
    if receiver.load_kind == "led":
        lines.append(f"{phones_name(receiver)}, of the clear, high-brightness kind. One of its legs is longer")
    else:
        lines.append(f"To listen with: {phones_name(receiver)}")
    return lines


def _variable_capacitor_to_buy(receiver: Receiver, knob: str) -> str:
    span = capacitor_span(receiver)
    kind = "with air between its vanes" if receiver.capacitor_q >= _AIR_SPACED_Q else "of the small plastic kind"
    per_section = " in each section" if knob == "gang" else ""
    return f"The {KNOB_NAMES[knob]}: a variable capacitor of {span}{per_section}, {kind}, and a plastic knob"


def _diode_to_buy(receiver: Receiver) -> str:
    name = diode_name(receiver)
    if "germanium" in name:
        looks = (
            "It is a small clear glass tube with a band round one end and a fine whisker of wire inside. "
            "A tiny orange one is usually another kind."
        )
    elif "MOSFET" in name:
        looks = "It is a chip. Join its gate to its drain, for the plain end. Its source is the banded end."
    elif receiver.diode.startswith(("HSMS", "BAT54")):
        looks = "It is a tiny chip with no band. Its data sheet shows the cathode, which we call the banded end."
    else:
        looks = "It is a small glass or plastic bead with a wire at each end, and a band painted round one end."
    return f"The diode: {name}. {looks}"


def _board_parts_to_buy(radio: RadioSet, pieces: list[Piece], imperial: bool) -> list[str]:
    leads = leads_of(pieces)
    length = _board_length(radio, pieces, imperial)
    # The earth wire has one at each end.
    screws = len(screws_of(pieces)) + 1
    hook_up_wire = to_cut(_FOR_A_LEAD * len(leads), imperial)
    earth_wire = to_cut(length + _FOR_A_LEAD, imperial)
    lines = [
        f"A dry wooden board, about {ruler(length, imperial)} by {either('200 mm', '8 in', imperial)}",
        f"{screws} brass wood screws, {either('12 mm', '1/2 in', imperial)} long, each with a washer",
        f"{hook_up_wire} of insulated hook-up wire, and {earth_wire} of bare copper wire",
    ]
    if clips := sum(lead.is_clip for lead in leads):
        lines.append("A small crocodile clip" if clips == 1 else f"{clips} small crocodile clips")
    lines.append("Fine sandpaper, sticky tape, glue, a ruler, wire cutters and a screwdriver")
    lines.append("A soldering iron and solder, for an adult to use on any joint that a screw cannot hold")
    return lines


def _board_length(radio: RadioSet, pieces: list[Piece], imperial: bool) -> float:
    length = sum(_ALONG_THE_BOARD.get(each.kind, _FOR_A_SMALL_PIECE) for each in pieces)
    if count := len(radio.receiver.traps):
        tube = trap_coil(traps_of(radio.receiver).inductance, imperial).tube
        length += count * (tube + CLEARANCE)
    if radio.schema.has_coil:
        length += former_length(radio)
    if radio.schema.has_separate_coils:
        # The second coil, and as much again to slide in.
        length += 2 * former_length(radio)
    step = _TWO_INCHES if imperial else _METRIC_STEP
    return step * max(round(length / step), _FEWEST_STEPS)
