"""Changes to the set, in words."""

from collections.abc import Iterator

from ...analysis.signal_path.coil import rings_of
from ...analysis.signal_path.phones import wiring_of
from ...analysis.signal_path.roles import TURNS, circuit_name_on, schema_of, schema_on, setting_keys
from ...design.inputs.catalogue import DIODES, FORMERS, PHONES, TRANSFORMERS
from ...design.inputs.declarations import Preset
from ...design.inputs.numbers import counted, si, with_article
from ...design.inputs.units import CAPACITANCE, FREQUENCY, RESISTANCE
from ...design.receiver import OWN_PHONES, TRAPS, Receiver
from ...physics.receiver.circuits import Schema
from ..loads import resistor_place
from ..settings import CIRCUIT_LABELS, built_phrase
from ..text import uncapitalised
from .antenna import conductor_phrases, taps_phrase
from .untold import Untold

_KNOBS = {
    "tuning": "a variable capacitor",
    "gang": "a double (two-gang) variable capacitor",
    "coupling": "a variable capacitor in the antenna's lead",
}
_PADDING = "a fixed capacitor across the coil, bringing the stray capacitance to"


def receiver_phrases(untold: Untold) -> Iterator[str]:
    old = untold.change.before.receiver
    new = untold.change.after.receiver
    if not (old and new):
        return
    yield from _circuit(untold, old, new)
    yield from _traps(untold, new)
    yield from _named_parts(untold, new)
    yield from _phones_wiring(untold, new)
    yield from _wound_coil(untold)
    yield from _given_coil(untold, old, new)
    yield from _capacitors(untold)
    yield from _joints(untold, new)


def further_parts(old: Schema, new: Schema) -> list[str]:
    """What one circuit has that another lacks."""
    parts = [_KNOBS[knob] for knob in new.knobs if knob not in old.knobs]
    if new.has_separate_coils and not old.has_separate_coils:
        parts.insert(0, "a second coil like the first")
    if old.is_shunt and not new.is_shunt:
        parts.append("a bypass capacitor")
    return parts


def _circuit(untold: Untold, old: Receiver, new: Receiver) -> Iterator[str]:
    antenna = untold.change.new
    if not untold.take_any("receiver.circuit", "receiver.loop_circuit"):
        return
    yield f"the “{CIRCUIT_LABELS[circuit_name_on(new, antenna)]}” circuit"
    if schema_on(old, antenna).is_shunt:
        yield f"a tuning coil of {counted(rings_of(new).turns, 'turn')}"
    yield from further_parts(schema_on(old, antenna), schema_on(new, antenna))


def _traps(untold: Untold, new: Receiver) -> Iterator[str]:
    for key in TRAPS:
        edit = untold.take(f"receiver.{key}")
        if edit and edit.new:
            untold.take("receiver.trap_inductance")
            yield f"a wave trap to block {FREQUENCY.show(edit.new)}, its coil {si(new.trap_inductance, 'H', trim=True)}"
        elif edit:
            yield f"no wave trap on {FREQUENCY.show(edit.old)}"


def _named_parts(untold: Untold, new: Receiver) -> Iterator[str]:
    """A part from the catalogue also takes the place of any figures that the user gave for the old one."""

    def is_swapped(name: str, *more: str) -> bool:
        preset = new.inputs()[name]
        assert isinstance(preset, Preset)
        keys = (f"receiver.{key}" for key in (name, *preset.keys, *more))
        is_taken = new.is_as_named(name) and untold.take_any(*keys)
        if is_taken:
            untold.take("receiver.adjusted")
        return is_taken

    if is_swapped("diode"):
        yield f"the {DIODES[new.diode].label} diode"
    if is_swapped("phones", *OWN_PHONES):
        yield uncapitalised(PHONES[new.phones].label)


def _phones_wiring(untold: Untold, new: Receiver) -> Iterator[str]:
    if new.wiring == "direct" and untold.take("receiver.wiring"):
        yield "the phones wired straight to the diode, not padded"
    is_new_transformer = new.transformer and untold.take_any("receiver.transformer", "receiver.transformer_type")
    if is_new_transformer:
        entry = TRANSFORMERS[new.transformer_type]
        kind = (entry.menu_label or entry.label) if new.has_real_transformer else "a matching one"
        # Its winding passes the DC. A bare "no resistor" would read as if a crystal earpiece needed none.
        replaces_the_resistor = new.load is None and untold.take("receiver.load")
        yield f"an audio transformer ({kind}){' in place of the resistor' if replaces_the_resistor else ''}"
    if new.transformer_tap and untold.take("receiver.transformer_tap"):
        whose = "transformer's" if is_new_transformer else "audio transformer's"
        yield f"the diode on the {whose} {RESISTANCE.show(new.transformer_tap)} tap"
    if bypass := untold.take("receiver.bypass_capacitance"):
        size, mistaken = (si(each, "F", trim=True) for each in (bypass.new, bypass.old))
        yield with_article(f"{size} bypass capacitor in place of the {mistaken} one")
    if untold.take("receiver.load"):
        yield _load(new)


def _load(receiver: Receiver) -> str:
    if receiver.load is None:
        return f"no resistor across {resistor_place(receiver)}"
    is_one_resistor = wiring_of(receiver).across == receiver.load
    part = f"resistor across {resistor_place(receiver)}" if is_one_resistor else "load"
    return with_article(f"{RESISTANCE.show(receiver.load)} {part}")


def _wound_coil(untold: Untold) -> Iterator[str]:
    if former := untold.take("receiver.coil.former"):
        untold.take("receiver.coil.loss_tangent")
        yield f"a {FORMERS[former.new].label.lower()} tube for the coil"
    wires = list(conductor_phrases(untold, "receiver.coil"))
    yield from (f"the coil wound in {each}" for each in wires)
    if turns := untold.take("receiver.coil.turns"):
        yield f"{turns.new} turns{'' if wires else ' on the coil'} instead of {turns.old}"
    if pitch := untold.take("receiver.coil.pitch"):
        yield f"the turns {untold.small(pitch.new)} apart" if pitch.new else "the turns touching"
    if taps := untold.take("receiver.coil.taps"):
        yield taps_phrase(taps.old, taps.new)


def _given_coil(untold: Untold, old: Receiver, new: Receiver) -> Iterator[str]:
    if untold.take_any("receiver.coil_inductance", "receiver.coil_wire_diameter"):
        turns = counted(rings_of(new).turns, "turn")
        wire = untold.thickness(new.coil_wire_diameter)
        inductance = si(new.coil_inductance, "H", trim=True)
        tube = with_article(f"{untold.small(new.former_diameter)} tube")
        yield f"a coil of {turns} of {wire} wire on {tube} ({inductance})"
    if quality := untold.take("receiver.coil_q"):
        yield f"a tuning coil of many-stranded litz wire (Q {quality.new:g})"


def _capacitors(untold: Untold) -> Iterator[str]:
    if quality := untold.take("receiver.capacitor_q"):
        yield f"a capacitor with air between its vanes (Q {quality.new:g})"
    strays = untold.take("receiver.stray_capacitance")
    if strays and strays.new is None:
        yield "no fixed capacitor across the coil"
    elif strays:
        total = CAPACITANCE.show(strays.new)
        is_cut = strays.old is not None and strays.new < strays.old
        yield f"the stray capacitance cut to {total}" if is_cut else f"{_PADDING} {total}"


def _joints(untold: Untold, new: Receiver) -> Iterator[str]:
    """Those on this antenna; and then a loop's, which a change of circuit on a wire may bring with it."""
    keys = [f"receiver.{key}" for key in TURNS]
    if new.circuit == "tapped" and not (new.antenna_turns or new.diode_turns) and all(map(untold.has, keys)):
        untold.take_any(*keys)
        yield "the antenna and the diode on clips that you move among the taps"
    for schema, where in (schema_on(new, untold.change.new), ""), (schema_of(new, True), " on any loop"):
        for name, key in setting_keys(schema).items():
            if edit := untold.take(f"receiver.{key}"):
                joint = built_phrase(schema, name, edit.new, untold.imperial) if edit.new else _freed(schema, name)
                yield joint + where
    if loading := untold.take("receiver.loading"):
        yield f"the coupling at {100 * loading.new:.0f} %"


def _freed(schema: Schema, name: str) -> str:
    if name == "gap":
        return "the coils free to slide apart"
    if schema.winding_with(name).is_slider:
        return "the slider free to move"
    return f"the {name.removesuffix('_turns')} on a clip among the taps"
