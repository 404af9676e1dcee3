"""The set as pieces on a board, and the screws that their leads go to. It is all read from the circuit's `Schema`."""

from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

from ...analysis.signal_path.phones import outputs_of, wiring_in, wiring_of
from ...analysis.signal_path.set_network import traps_of
from ...design.inputs.units import FREQUENCY, RESISTANCE
from ...design.receiver import USUAL_STRAYS, Receiver
from ...physics.receiver.circuits import EARTH, Capacitor, Winding
from ..loads import words_for
from ..settings import whose_joint
from .build import RadioSet
from .markings import capacitor_value, resistor_value
from .transformer import COMMON, lead_name
from .traps import fixed_capacitors, stands_on_end

# The diode's output, and what follows a transformer or a resistor in series.
OUT = "out"
LOAD = "load"
# Less stray capacitance than this, beyond the coil's own, is taken to be the leads' and not a part.
_LEAST_PADDING = 20e-12
KNOB_NAMES = {"tuning": "tuning capacitor", "coupling": "coupling capacitor", "gang": "two-gang capacitor"}


class PieceKind(Enum):
    AERIAL = auto()
    TRAP = auto()
    VARIABLE = auto()
    WINDING = auto()
    DIODE = auto()
    CAPACITOR = auto()
    RESISTOR = auto()
    TRANSFORMER = auto()
    PHONES = auto()
    LOUDSPEAKER = auto()
    LED = auto()


class Lead(NamedTuple):
    """A wire from a piece to the screw of its `node`.

    `words` name it in the list of joints, and `mark` in the picture. On a winding it leaves at `turn`.
    """

    node: str
    words: str
    mark: str = ""
    turn: int | None = None
    is_clip: bool = False


class Piece(NamedTuple):
    """One part on the board.

    `value` is a fixed capacitor's or a resistor's. `fixed` has the values of a trap's fixed capacitors.
    """

    kind: PieceKind
    label: str
    leads: tuple[Lead, ...]
    value: float = 0.0
    winding: Winding | None = None
    fixed: tuple[float, ...] = ()
    is_on_end: bool = False


def pieces_of(radio: RadioSet) -> list[Piece]:
    """The set's pieces from left to right, as the signal goes."""
    schema = radio.schema
    before_the_coils = []
    after_the_coils = []
    for knob in schema.knobs:
        variable = _variable(knob, schema.capacitors)
        if knob == "tuning" and _is_tuned_across(radio):
            after_the_coils.append(variable)
        else:
            before_the_coils.append(variable)
    return [*_aerial(radio), *before_the_coils, *_windings(radio), *after_the_coils, *_detector(radio)]


def screws_of(pieces: list[Piece]) -> dict[str, int]:
    """Each node's screw, numbered from the left. The earth's is the last."""
    nodes = []
    for lead in leads_of(pieces):
        if lead.node != EARTH and lead.node not in nodes:
            nodes.append(lead.node)
    nodes.append(EARTH)
    return {node: number for number, node in enumerate(nodes, 1)}


def leads_of(pieces: list[Piece]) -> list[Lead]:
    return [lead for piece in pieces for lead in piece.leads]


def leads_at(pieces: list[Piece], node: str) -> list[Lead]:
    return [lead for lead in leads_of(pieces) if lead.node == node]


def winding_name(radio: RadioSet, winding: Winding) -> str:
    if winding.is_second:
        return "antenna winding" if winding.on == "coil" else "link winding"
    if winding.on == "loop":
        return radio.antenna.NOUN.lower()
    return "antenna coil" if winding.beyond else "tuning coil"


def padding_of(radio: RadioSet) -> float:
    """The fixed capacitor that makes a tuned winding's own capacitance up to the design's; 0 if there is none."""
    receiver = radio.receiver
    is_wound = receiver.coil and radio.schema.has_coil
    own = radio.tuned.coil_self_capacitance_f if is_wound else USUAL_STRAYS
    extra = (receiver.stray_capacitance or 0) - own
    return extra if extra >= _LEAST_PADDING else 0.0


def _is_tuned_across(radio: RadioSet) -> bool:
    """Whether the tuning capacitor goes to earth, and so lies across a coil."""
    return any(each.knob == "tuning" and each.end == EARTH for each in radio.schema.capacitors)


def _before_trap(receiver: Receiver, place: int, last: str) -> str:
    """The node before the trap at that place. The traps lie in a row, and `last` is the node after them all."""
    number = place + 1
    return f"before trap {number}" if number <= len(receiver.traps) else last


def _trap_pieces(receiver: Receiver, last: str) -> Iterator[Piece]:
    """The traps in a row, which ends at the node `last`."""
    traps = traps_of(receiver)
    for place, frequency in enumerate(receiver.traps):
        station = FREQUENCY.show(frequency, count=4)
        start = Lead(_before_trap(receiver, place, last), f"one side of the {station} trap")
        end = Lead(_before_trap(receiver, place + 1, last), f"the other side of the {station} trap")
        fixed = tuple(fixed_capacitors(traps.capacitance(frequency)))
        yield Piece(PieceKind.TRAP, f"trap\n{station}", (start, end), fixed=fixed, is_on_end=stands_on_end(place))


def _aerial(radio: RadioSet) -> Iterator[Piece]:
    """The antenna wire and its traps, if the antenna is a wire."""
    if aerial := radio.schema.aerial:
        node = _before_trap(radio.receiver, place=0, last=aerial.node)
        yield Piece(PieceKind.AERIAL, "antenna", (Lead(node, "the antenna wire"),))
        yield from _trap_pieces(radio.receiver, aerial.node)


def _variable(knob: str, capacitors: list[Capacitor]) -> Piece:
    """The variable capacitor that this knob turns, which has one section or two."""
    name = KNOB_NAMES[knob]
    ends = []
    for section in capacitors:
        if section.knob == knob:
            ends += [section.start, section.end]
    # The frame is what two sections share. With one section it is the earthed side, or else the antenna's.
    frame = max(ends, key=lambda node: (ends.count(node), node == EARTH))
    stators = [node for node in ends if node != frame]
    letters = [""] if len(stators) == 1 else [" A", " B"]
    leads = [
        Lead(node, f"the {name}'s fixed vanes{letter}", mark=f"fixed{letter}")
        for node, letter in zip(stators, letters, strict=True)
    ]
    # The leads keep the order of the ends, from left to right.
    frame_place = 0 if frame == ends[0] else 1
    leads.insert(frame_place, Lead(frame, f"the {name}'s frame", mark="frame"))
    return Piece(PieceKind.VARIABLE, name.replace(" ", "\n"), tuple(leads))


def _windings(radio: RadioSet) -> Iterator[Piece]:
    """Each winding, any traps on a loop, and then any fixed capacitor across a tuned winding."""
    schema = radio.schema
    # A winding that lies beyond another's earthed end is on its left.
    in_order = sorted(schema.windings, key=lambda each: not each.beyond)
    for winding in in_order:
        if winding.on == "loop" and not winding.beyond:
            top = _before_trap(radio.receiver, place=0, last=winding.top)
            yield _winding(radio, winding, top)
            yield from _trap_pieces(radio.receiver, winding.top)
        else:
            yield _winding(radio, winding, winding.top)
    padding = padding_of(radio)
    padded = "coil" if schema.has_coil else "loop"
    for winding in in_order:
        if padding and winding.is_tuned and winding.on == padded:
            yield _fixed(PieceKind.CAPACITOR, padding, winding.top, winding.foot)


def _winding(radio: RadioSet, winding: Winding, top: str) -> Piece:
    """A winding with its start, its taps, and its finish or slider, which goes to the node `top`."""
    name = winding_name(radio, winding)
    turns = radio.turns_of(winding)
    leads = [Lead(winding.foot, f"the start of the {name}", turn=0)]
    for tap in winding.taps:
        turn = radio.turn_of(tap.setting)
        if radio.has_clip(tap.setting):
            words = f"the lead of the {whose_joint(tap.setting)} clip, which grips a tap of the {name}"
            leads.append(Lead(tap.node, words, turn=turn, is_clip=True))
        else:
            place = "the finish" if turn >= turns else f"the tap at turn {turn}"
            leads.append(Lead(tap.node, f"a wire soldered to {place} of the {name}", turn=turn))
    if winding.is_slider:
        leads.append(Lead(top, "a wire from the slider", turn=radio.turn_of(winding.turns)))
    else:
        leads.append(Lead(top, f"the finish of the {name}", turn=turns))
    return Piece(PieceKind.WINDING, name, tuple(leads), winding=winding)


def _fixed(kind: PieceKind, value: float, start: str, end: str) -> Piece:
    """A fixed capacitor or a resistor between two nodes."""
    size = resistor_value(value) if kind is PieceKind.RESISTOR else capacitor_value(value)
    name = f"the {size} {kind.name.lower()}"
    one_leg = Lead(start, f"one leg of {name}")
    other_leg = Lead(end, f"the other leg of {name}")
    return Piece(kind, size, (one_leg, other_leg), value=value)


def _detector(radio: RadioSet) -> Iterator[Piece]:
    """The diode, and all that follows it as far as the phones."""
    receiver = radio.receiver
    schema = radio.schema
    wiring = wiring_in(receiver, schema)
    if schema.is_shunt:
        # A shunt diode points up from earth, so that its DC is positive too.
        anode = EARTH
        out = schema.diode
    else:
        anode = schema.diode
        out = OUT
    plain_end = Lead(anode, "the diode's plain end")
    banded_end = Lead(out, "the diode's banded end", mark="band")
    yield Piece(PieceKind.DIODE, "diode", (plain_end, banded_end))
    if wiring.bypass:
        yield _fixed(PieceKind.CAPACITOR, wiring.bypass, out, EARTH)
    if wiring.across:
        yield _fixed(PieceKind.RESISTOR, wiring.across, out, EARTH)
    if wiring.in_series:
        yield _fixed(PieceKind.RESISTOR, wiring.in_series, out, LOAD)
    if receiver.transformer:
        yield _transformer(radio, out)
    yield _load(receiver, LOAD if wiring.in_series or receiver.transformer else out)


def transformer_ohms(radio: RadioSet) -> tuple[float, float]:
    """The transformer's impedance on the diode's side, and on the phones' side."""
    ohms = radio.tuned.transformer_taps_ohm or wiring_of(radio.receiver).matching
    assert ohms is not None
    return ohms


def _transformer(radio: RadioSet, out: str) -> Piece:
    """The transformer, from the diode's node `out` to the phones."""
    receiver = radio.receiver
    outputs = outputs_of(receiver)
    diode_ohms, phones_ohms = transformer_ohms(radio)
    from_the_diode = _transformer_lead(receiver, out, diode_ohms, choices={each.diode_tap for each in outputs})
    to_the_phones = _transformer_lead(receiver, LOAD, phones_ohms, choices={each.phones_tap for each in outputs})
    words = lead_name(receiver, COMMON)
    if not receiver.has_real_transformer:
        words += " (if it has two windings, the other end of each)"
    common = Lead(EARTH, words, mark="common")
    return Piece(PieceKind.TRANSFORMER, "transformer", (from_the_diode, to_the_phones, common))


def _transformer_lead(receiver: Receiver, node: str, ohms: float, choices: set[float]) -> Lead:
    """The lead on the tap of those ohms. It has a clip if there is a choice of taps."""
    is_clip = len(choices) > 1
    name = lead_name(receiver, ohms)
    words = f"a lead with a clip, on {name}" if is_clip else name
    return Lead(node, words, mark=RESISTANCE.show(ohms), is_clip=is_clip)


def _load(receiver: Receiver, node: str) -> Piece:
    """The phones, the loudspeaker or the LED, from that node to earth."""
    if receiver.load_kind == "led":
        long_leg = Lead(node, "the LED's long leg", mark="long")
        short_leg = Lead(EARTH, "the LED's short leg, by its flat side", mark="short")
        return Piece(PieceKind.LED, "LED", (long_leg, short_leg))
    kind = PieceKind.LOUDSPEAKER if receiver.load_kind == "loudspeaker" else PieceKind.PHONES
    noun = words_for(receiver).noun
    one_wire = Lead(node, f"one wire of the {noun}")
    other_wire = Lead(EARTH, f"the other wire of the {noun}")
    return Piece(kind, noun, (one_wire, other_wire))
