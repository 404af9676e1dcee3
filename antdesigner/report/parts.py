"""The cutting and parts list, and the names of the set's parts."""

import math
from functools import partial

from ..analysis.compare.result import ReceiverResult, Result
from ..analysis.signal_path.phones import outputs_of, phones_ohms, wiring_in
from ..analysis.signal_path.roles import schema_on
from ..analysis.signal_path.set_network import gaps_of, traps_of
from ..design.antennas.antenna import Antenna
from ..design.inputs.catalogue import DIODES, FORMERS, PHONES, TRANSFORMERS
from ..design.inputs.numbers import figures, si
from ..design.inputs.units import CAPACITANCE, FREQUENCY, LENGTH, RESISTANCE, SMALL_LENGTH, THICKNESS, nearest_awg
from ..design.model import Design
from ..design.receiver import USUAL_STRAYS, Receiver
from ..design.tuning_coil import TuningCoil
from ..physics.receiver.circuits import Schema
from .antennas import wording_of
from .loads import words_for
from .settings import CIRCUIT_LABELS, built_text
from .text import uncapitalised
from .tuning import coil_recipe

_KNOBS = {
    "tuning": "Tuning capacitor",
    "coupling": "Coupling capacitor",
    "gang": "Two-gang antenna capacitor, its frame not earthed",
}
# In metres of wire.
_SPARE_FOR_LEADS = 0.3


def parts_list(design: Design, result: Result, index: int, imperial: bool) -> list[str]:
    """The parts of that antenna, and then those of any set."""
    antenna = design.antennas[index]
    tuned = result.antennas[index].receiver
    lines = wording_of(antenna).parts(imperial)
    if design.receiver and tuned:
        lines += set_parts(design.receiver, antenna, tuned, imperial)
    return lines


def set_parts(receiver: Receiver, antenna: Antenna, tuned: ReceiverResult, imperial: bool) -> list[str]:
    schema = schema_on(receiver, antenna)
    lines = [f"Circuit: {CIRCUIT_LABELS[tuned.circuit].lower()}"]
    for knob in schema.knobs:
        lines.append(f"{_KNOBS[knob]}, {capacitor_span(receiver)}, with a Q of {receiver.capacitor_q:g}")
    if schema.has_coil:
        lines.append(f"Tuning coil: {_coil_text(receiver, imperial)}")
    if schema.has_separate_coils:
        lines.append(f"A second coil like it, without taps, on the same axis{_room_to_slide(receiver, imperial)}")
    if built := built_text(receiver, antenna, imperial):
        lines.append(built.rstrip("."))
    lines += _fixed_capacitance(receiver, schema)
    lines += _trap_parts(receiver)
    detector = f"Detector: {diode_name(receiver)}"
    if schema.is_shunt:
        detector += ", from the ground to the antenna, with its band to the antenna"
    lines.append(detector)
    return lines + _phones_parts(receiver, schema)


def capacitor_span(receiver: Receiver) -> str:
    return f"{CAPACITANCE.show(receiver.capacitor_min)} to {CAPACITANCE.show(receiver.capacitor_max)}"


def _fixed_capacitance(receiver: Receiver, schema: Schema) -> list[str]:
    """A line for the stray capacitance, where the user has given one."""
    strays = receiver.stray_capacitance
    if strays is None or schema.is_shunt:
        return []
    if receiver.coil is None and strays == USUAL_STRAYS:
        return []
    where = "across the coil, its own included" if schema.has_coil else "in the leads and across the capacitor"
    return [f"Fixed capacitance {where}: {CAPACITANCE.show(strays)}"]


def _room_to_slide(receiver: Receiver, imperial: bool) -> str:
    """A clause on how far the second coil must slide. It is empty if the design fixes the gap."""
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
    """A clause for a part from the catalogue whose figures the user has changed. It is empty for any other."""
    return "" if receiver.is_as_named(part) else ", with your own figures"


def _coil_text(receiver: Receiver, imperial: bool) -> str:
    coil = receiver.coil
    if coil is None:
        return f"{coil_recipe(receiver, imperial)}, with a Q of {receiver.coil_q:g}"
    small = partial(SMALL_LENGTH.show, imperial=imperial)
    if coil.strands > 1:
        wire = f"{coil.strands}/{nearest_awg(coil.strand_diameter)} litz"
    else:
        wire = f"{THICKNESS.show(coil.wire_diameter, imperial)} enamelled"
    lay = f"spaced {small(coil.pitch)} from centre to centre" if coil.pitch else "close wound"
    one_turn = math.pi * (coil.former_diameter + coil.outer_diameter)
    length = one_turn * coil.turns + _SPARE_FOR_LEADS
    place = f"{small(coil.length)} of a {small(coil.former_diameter)} {_former_name(coil, imperial)}"
    return f"{coil.turns} turns of {wire} wire ({LENGTH.show(length, imperial)}), {lay} over {place}"


def _former_name(coil: TuningCoil, imperial: bool) -> str:
    if coil.rod_length:
        return f"ferrite rod {SMALL_LENGTH.show(coil.rod_length, imperial)} long"
    if coil.is_own("former") or coil.former == "air":
        return "tube"
    return f"tube of {uncapitalised(FORMERS[coil.former].label)}"


def _trap_parts(receiver: Receiver) -> list[str]:
    traps = traps_of(receiver)
    coil = f"{si(traps.inductance, 'H', trim=True)} of Q {figures(traps.q)}"
    lines = []
    for frequency in traps.frequencies:
        capacitance = si(traps.capacitance(frequency), "F")
        lines.append(f"Trap for {FREQUENCY.show(frequency)}: {coil}, with {capacitance} across it, partly variable")
    return lines


def _phones_parts(receiver: Receiver, schema: Schema) -> list[str]:
    """The phones, loudspeaker or LED, and all that lies between that and the diode."""
    wiring = wiring_in(receiver, schema)
    load = phones_name(receiver)
    if receiver.load_kind == "led":
        load += ", its long leg to the diode's band"
    lines = [load]
    if wiring.in_series:
        lines.append(f"In series with the phones: a {si(wiring.in_series, 'Ω', trim=True)} resistor")
    if wiring.matching:
        lines.append(f"Audio transformer: {transformer_ohms_text(wiring.matching)}")
    elif receiver.transformer:
        lines.append(transformer_text(receiver))
    across = []
    if wiring.across:
        across.append(f"a {si(wiring.across, 'Ω', trim=True)} resistor")
    if wiring.bypass:
        across.append(f"a {si(wiring.bypass, 'F', 2, trim=True)} capacitor")
    if across:
        lines.append(f"From the diode's output to earth: {' and '.join(across)}")
    return lines


def transformer_ohms_text(ohms: tuple[float, float]) -> str:
    """As in "100 kΩ to 8 Ω"."""
    diode_side, phones_side = ohms
    return f"{RESISTANCE.show(diode_side)} to {RESISTANCE.show(phones_side)}"


def transformer_text(receiver: Receiver) -> str:
    """A transformer that has taps, with those that the diode and the phones go on."""
    name = TRANSFORMERS[receiver.transformer_type].label if receiver.has_real_transformer else "Audio transformer"
    outputs = outputs_of(receiver)
    diode_side = _tap_or_taps({each.diode_tap for each in outputs})
    phones_side = _tap_or_taps({each.phones_tap for each in outputs})
    return f"{name}: the diode on {diode_side}, the {words_for(receiver).noun} on {phones_side}"


def _tap_or_taps(ohms: set[float]) -> str:
    """One side of a transformer: its one tap, or a clip among its taps of those ohms."""
    least = RESISTANCE.show(min(ohms))
    most = RESISTANCE.show(max(ohms))
    if len(ohms) == 1:
        return most
    if len(ohms) == 2:
        return f"a clip for {most} or {least}"
    return f"a clip for its taps from {least} to {most}"
