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


class Kind(Enum):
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
    """`words` name it in the list of joints, and `mark` in the picture. On a winding it leaves at `turn`."""

    node: str
    words: str
    mark: str = ""
    turn: int | None = None
    is_clip: bool = False


class Piece(NamedTuple):
    """`value` is a fixed capacitor's or a resistor's. `fixed` has the values of a trap's fixed capacitors."""

    kind: Kind
    label: str
    leads: tuple[Lead, ...]
    value: float = 0.0
    winding: Winding | None = None
    fixed: tuple[float, ...] = ()
    is_on_end: bool = False


def pieces_of(radio: RadioSet) -> list[Piece]:
    """From left to right, as the signal goes."""
    schema = radio.schema
    variables = {knob: _variable(knob, schema.capacitors) for knob in schema.knobs}
    tuning = [variables.pop("tuning")] if _is_tuned_across(radio) else []
    return [*_aerial(radio), *variables.values(), *_windings(radio), *tuning, *_detector(radio)]


def screws_of(pieces: list[Piece]) -> dict[str, int]:
    """Each node's number. The earth's is the last."""
    nodes = dict.fromkeys(lead.node for piece in pieces for lead in piece.leads if lead.node != EARTH)
    return {node: number for number, node in enumerate([*nodes, EARTH], 1)}


def leads_at(pieces: list[Piece], node: str) -> list[Lead]:
    return [lead for piece in pieces for lead in piece.leads if lead.node == node]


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
    return any(each.knob == "tuning" and each.end == EARTH for each in radio.schema.capacitors)


def _trap_nodes(receiver: Receiver, last: str) -> list[str]:
    """The traps lie in a row, which ends at that node."""
    return [*(f"before trap {number}" for number in range(1, len(receiver.traps) + 1)), last]


def _traps(receiver: Receiver, last: str) -> Iterator[Piece]:
    nodes = _trap_nodes(receiver, last)
    traps = traps_of(receiver)
    for place, frequency in enumerate(receiver.traps):
        station = FREQUENCY.show(frequency, count=4)
        start = Lead(nodes[place], f"one side of the {station} trap")
        end = Lead(nodes[place + 1], f"the other side of the {station} trap")
        fixed = tuple(fixed_capacitors(traps.capacitance(frequency)))
        yield Piece(Kind.TRAP, f"trap\n{station}", (start, end), fixed=fixed, is_on_end=stands_on_end(place))


def _aerial(radio: RadioSet) -> Iterator[Piece]:
    if aerial := radio.schema.aerial:
        first = _trap_nodes(radio.receiver, aerial.node)[0]
        yield Piece(Kind.AERIAL, "antenna", (Lead(first, "the antenna wire"),))
        yield from _traps(radio.receiver, aerial.node)


def _variable(knob: str, capacitors: list[Capacitor]) -> Piece:
    """Its frame is what its sections share. With one section it is the earthed side, or else the antenna's."""
    name = KNOB_NAMES[knob]
    sections = [each for each in capacitors if each.knob == knob]
    ends = [node for each in sections for node in (each.start, each.end)]
    frame = max(ends, key=lambda node: (ends.count(node), node == EARTH))
    stators = [node for node in ends if node != frame]
    letters = [""] if len(stators) == 1 else [" A", " B"]
    leads = [
        Lead(node, f"the {name}'s fixed vanes{letter}", f"fixed{letter}")
        for node, letter in zip(stators, letters, strict=True)
    ]
    leads.insert(0 if frame == ends[0] else 1, Lead(frame, f"the {name}'s frame", "frame"))
    return Piece(Kind.VARIABLE, name.replace(" ", "\n"), tuple(leads))


def _windings(radio: RadioSet) -> Iterator[Piece]:
    """One that lies beyond another's earthed end is on its left."""
    schema = radio.schema
    in_order = sorted(schema.windings, key=lambda each: not each.beyond)
    for winding in in_order:
        has_traps = winding.on == "loop" and not winding.beyond
        top = _trap_nodes(radio.receiver, winding.top)[0] if has_traps else winding.top
        yield _winding(radio, winding, top)
        if has_traps:
            yield from _traps(radio.receiver, winding.top)
    padded = "coil" if schema.has_coil else "loop"
    for winding in in_order:
        if winding.is_tuned and winding.on == padded and (farads := padding_of(radio)):
            yield _fixed(Kind.CAPACITOR, farads, winding.top, winding.foot)


def _winding(radio: RadioSet, winding: Winding, top: str) -> Piece:
    name = winding_name(radio, winding)
    turns = radio.turns_of(winding)
    leads = [Lead(winding.foot, f"the start of the {name}", turn=0)]
    for node, setting in winding.taps:
        turn = radio.turn_of(setting)
        if radio.has_clip(setting):
            whose = setting.removesuffix("_turns")
            leads.append(Lead(node, f"the lead of the {whose} clip, which grips a tap of the {name}", "", turn, True))
        else:
            place = "the finish" if turn >= turns else f"the tap at turn {turn}"
            leads.append(Lead(node, f"a wire soldered to {place} of the {name}", turn=turn))
    if winding.is_slider:
        leads.append(Lead(top, "a wire from the slider", turn=radio.turn_of(winding.turns)))
    else:
        leads.append(Lead(top, f"the finish of the {name}", turn=turns))
    return Piece(Kind.WINDING, name, tuple(leads), winding=winding)


def _fixed(kind: Kind, value: float, start: str, end: str) -> Piece:
    size = resistor_value(value) if kind is Kind.RESISTOR else capacitor_value(value)
    name = f"the {size} {kind.name.lower()}"
    leads = Lead(start, f"one leg of {name}"), Lead(end, f"the other leg of {name}")
    return Piece(kind, size, leads, value)


def _detector(radio: RadioSet) -> Iterator[Piece]:
    receiver = radio.receiver
    schema = radio.schema
    wiring = wiring_in(receiver, schema)
    # A shunt diode points up from earth, so that its DC is positive too.
    anode, out = (EARTH, schema.diode) if schema.is_shunt else (schema.diode, OUT)
    ends = Lead(anode, "the diode's plain end"), Lead(out, "the diode's banded end", "band")
    yield Piece(Kind.DIODE, "diode", ends)
    if wiring.bypass:
        yield _fixed(Kind.CAPACITOR, wiring.bypass, out, EARTH)
    if wiring.across:
        yield _fixed(Kind.RESISTOR, wiring.across, out, EARTH)
    if wiring.in_series:
        yield _fixed(Kind.RESISTOR, wiring.in_series, out, LOAD)
    if receiver.transformer:
        yield _transformer(radio, out)
    yield _load(receiver, LOAD if wiring.in_series or receiver.transformer else out)


def transformer_ohms(radio: RadioSet) -> tuple[float, float]:
    """On the diode's side and on the other."""
    ohms = radio.tuned.transformer_taps_ohm or wiring_of(radio.receiver).matching
    assert ohms is not None
    return ohms


def _transformer(radio: RadioSet, out: str) -> Piece:
    receiver = radio.receiver
    outputs = outputs_of(receiver)
    choices = {each.diode_tap for each in outputs}, {each.phones_tap for each in outputs}
    leads = []
    for node, ohms, taps in zip((out, LOAD), transformer_ohms(radio), choices, strict=True):
        tap = RESISTANCE.show(ohms)
        is_clip = len(taps) > 1
        name = lead_name(receiver, ohms)
        words = f"a lead with a clip, on {name}" if is_clip else name
        leads.append(Lead(node, words, tap, is_clip=is_clip))
    common = lead_name(receiver, COMMON)
    if not receiver.has_real_transformer:
        common += " (if it has two windings, the other end of each)"
    return Piece(Kind.TRANSFORMER, "transformer", (*leads, Lead(EARTH, common, "common")))


def _load(receiver: Receiver, node: str) -> Piece:
    if receiver.load_kind == "led":
        legs = Lead(node, "the LED's long leg", "long"), Lead(EARTH, "the LED's short leg, by its flat side", "short")
        return Piece(Kind.LED, "LED", legs)
    noun = words_for(receiver).noun
    leads = Lead(node, f"one wire of the {noun}"), Lead(EARTH, f"the other wire of the {noun}")
    return Piece(Kind.LOUDSPEAKER if receiver.load_kind == "loudspeaker" else Kind.PHONES, noun, leads)
