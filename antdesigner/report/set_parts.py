"""The set's parts list: all that is bought, wound and soldered once, whatever the station."""

import math
from functools import partial

from ..analysis.compare.result import ReceiverResult
from ..analysis.signal_path.phones import outputs_of, phones_ohms, wiring_in
from ..analysis.signal_path.roles import schema_on
from ..analysis.signal_path.set_network import gaps_of, traps_of
from ..design.antennas.antenna import Antenna
from ..design.inputs.catalogue import DIODES, FORMERS, PHONES, TRANSFORMERS
from ..design.inputs.numbers import figures, si
from ..design.inputs.units import CAPACITANCE, FREQUENCY, LENGTH, RESISTANCE, SMALL_LENGTH, THICKNESS, nearest_awg
from ..design.receiver import USUAL_STRAYS, Receiver
from ..physics.receiver.circuits import Schema
from .loads import words_for
from .settings import CIRCUIT_LABELS, built_text
from .text import uncapitalised
from .tuning import coil_recipe

_KNOBS = {
    "tuning": "Tuning capacitor",
    "coupling": "Coupling capacitor",
    "gang": "Two-gang antenna capacitor, its frame not earthed",
}
_SPARE_FOR_LEADS = 0.3


def set_parts(receiver: Receiver, antenna: Antenna, tuned: ReceiverResult, imperial: bool) -> list[str]:
    schema = schema_on(receiver, antenna)
    span = f"{CAPACITANCE.show(receiver.capacitor_min)} to {CAPACITANCE.show(receiver.capacitor_max)}"
    lines = [f"Circuit: {CIRCUIT_LABELS[tuned.circuit].lower()}"]
    lines += [f"{_KNOBS[knob]}, {span}, with a Q of {receiver.capacitor_q:g}" for knob in schema.knobs]
    if schema.has_coil:
        lines.append(f"Tuning coil: {_coil_text(receiver, imperial)}")
    if schema.has_separate_coils:
        lines.append(f"A second coil like it, without taps, on the same axis{_room_to_slide(receiver, imperial)}")
    if built := built_text(receiver, antenna, imperial):
        lines.append(built.rstrip("."))
    strays = receiver.stray_capacitance
    if strays is not None and not schema.is_shunt and (receiver.coil or strays != USUAL_STRAYS):
        what = "across the coil, its own included" if schema.has_coil else "in the leads and across the capacitor"
        lines.append(f"Fixed capacitance {what}: {CAPACITANCE.show(strays)}")
    detector = f"Detector: {diode_name(receiver)}"
    if schema.is_shunt:
        detector += ", from the ground to the antenna, with its band to the antenna"
    return [*lines, *_trap_parts(receiver), detector, *_phones_parts(receiver, schema)]


def _room_to_slide(receiver: Receiver, imperial: bool) -> str:
    if receiver.gap:
        return ""
    widest = SMALL_LENGTH.show(gaps_of(receiver)[-1], imperial, 2)
    return f", free to slide up to {widest} away"


def diode_name(receiver: Receiver) -> str:
    if receiver.is_own("diode"):
        return "your own diode"
    return DIODES[receiver.diode].label + _if_adjusted(receiver, "diode")


def phones_name(receiver: Receiver) -> str:
    if receiver.is_own("phones") or receiver.has_own_phones:
        return f"Your own {words_for(receiver).noun}"
    name = PHONES[receiver.phones].label
    if receiver.load_kind == "loudspeaker":
        name += f" of {RESISTANCE.show(phones_ohms(receiver))}"
    return name + _if_adjusted(receiver, "phones")


def _if_adjusted(receiver: Receiver, part: str) -> str:
    return "" if receiver.is_as_named(part) else ", with your own figures"


def _coil_text(receiver: Receiver, imperial: bool) -> str:
    if (coil := receiver.coil) is None:
        return f"{coil_recipe(receiver, imperial)}, with a Q of {receiver.coil_q:g}"
    small, thickness = (partial(each.show, imperial=imperial) for each in (SMALL_LENGTH, THICKNESS))
    wire = f"{thickness(coil.wire_diameter)} enamelled"
    if coil.strands > 1:
        wire = f"{coil.strands}/{nearest_awg(coil.strand_diameter)} litz"
    lay = f"spaced {small(coil.pitch)} from centre to centre" if coil.pitch else "close wound"
    former = f"tube of {uncapitalised(FORMERS[coil.former].label)}"
    if coil.rod_length:
        former = f"ferrite rod {small(coil.rod_length)} long"
    elif coil.is_own("former") or coil.former == "air":
        former = "tube"
    length = math.pi * (coil.former_diameter + coil.outer_diameter) * coil.turns + _SPARE_FOR_LEADS
    place = f"{small(coil.length)} of a {small(coil.former_diameter)} {former}"
    return f"{coil.turns} turns of {wire} wire ({LENGTH.show(length, imperial)}), {lay} over {place}"


def _trap_parts(receiver: Receiver) -> list[str]:
    traps = traps_of(receiver)
    coil = f"{si(traps.inductance, 'H', trim=True)} of Q {figures(traps.q)}"
    return [
        f"Trap for {FREQUENCY.show(each)}: {coil}, with {si(traps.capacitance(each), 'F')} across it, partly variable"
        for each in traps.frequencies
    ]


def _phones_parts(receiver: Receiver, schema: Schema) -> list[str]:
    show = RESISTANCE.show
    wiring = wiring_in(receiver, schema)
    lines = [phones_name(receiver)]
    if receiver.load_kind == "led":
        lines[0] += ", its long leg to the diode's band"
    if wiring.in_series:
        lines.append(f"In series with the phones: a {si(wiring.in_series, 'Ω', trim=True)} resistor")
    if wiring.matching:
        lines.append(f"Audio transformer: {' to '.join(map(show, wiring.matching))}")
    elif receiver.transformer:
        lines.append(transformer_text(receiver))
    across = [f"a {si(wiring.across, 'Ω', trim=True)} resistor"] if wiring.across else []
    if wiring.bypass:
        across.append(f"a {si(wiring.bypass, 'F', 2, trim=True)} capacitor")
    return [*lines, f"From the diode's output to earth: {' and '.join(across)}"] if across else lines


def transformer_text(receiver: Receiver) -> str:
    """Of one that has taps."""
    name = TRANSFORMERS[receiver.transformer_type].label if receiver.has_real_transformer else "Audio transformer"
    outputs = outputs_of(receiver)
    first = _tap_or_taps({each.diode_tap for each in outputs})
    second = _tap_or_taps({each.phones_tap for each in outputs})
    return f"{name}: the diode on {first}, the {words_for(receiver).noun} on {second}"


def _tap_or_taps(ohms: set[float]) -> str:
    least = RESISTANCE.show(min(ohms))
    most = RESISTANCE.show(max(ohms))
    if len(ohms) == 1:
        return most
    return f"a clip for {most} or {least}" if len(ohms) == 2 else f"a clip for its taps from {least} to {most}"
