"""Changes to the set, in words."""

from collections.abc import Iterable, Iterator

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
from ..settings import CIRCUIT_LABELS, built_phrase, whose_joint
from ..text import uncapitalised, whole_percent
from .antenna import conductor_phrases, taps_phrase
from .untold import Untold

_KNOBS = {
    "tuning": "a variable capacitor",
    "gang": "a double (two-gang) variable capacitor",
    "coupling": "a variable capacitor in the antenna's lead",
}


def receiver_phrases(untold: Untold) -> Iterator[str]:
    """A phrase for each edit to the set that has a wording. Those edits are taken from `untold`."""
    old = untold.change.before.receiver
    new = untold.change.after.receiver
    if not (old and new):
        return
    yield from _circuit_phrases(untold, old, new)
    yield from _trap_phrases(untold, new)
    yield from _diode_and_phones_phrases(untold, new)
    yield from _phones_wiring_phrases(untold, new)
    yield from _transformer_phrases(untold, new)
    yield from _bypass_and_resistor_phrases(untold, new)
    yield from _wound_coil_phrases(untold)
    yield from _given_coil_phrases(untold, new)
    yield from _capacitor_phrases(untold)
    yield from _joint_phrases(untold, new)


def further_parts(old: Schema, new: Schema) -> list[str]:
    """The parts that the new circuit has and the old one lacks."""
    parts = [_KNOBS[knob] for knob in new.knobs if knob not in old.knobs]
    if new.has_separate_coils and not old.has_separate_coils:
        parts.insert(0, "a second coil like the first")
    if old.is_shunt and not new.is_shunt:
        parts.append("a bypass capacitor")
    return parts


def _circuit_phrases(untold: Untold, old: Receiver, new: Receiver) -> Iterator[str]:
    antenna = untold.change.new
    if not untold.take_any("receiver.circuit", "receiver.loop_circuit"):
        return
    yield f"the “{CIRCUIT_LABELS[circuit_name_on(new, antenna)]}” circuit"
    old_schema = schema_on(old, antenna)
    if old_schema.is_shunt:
        yield f"a tuning coil of {counted(rings_of(new).turns, 'turn')}"
    yield from further_parts(old_schema, schema_on(new, antenna))


def _trap_phrases(untold: Untold, new: Receiver) -> Iterator[str]:
    for key in TRAPS:
        edit = untold.take(f"receiver.{key}")
        if edit and edit.new:
            untold.take("receiver.trap_inductance")
            yield f"a wave trap to block {FREQUENCY.show(edit.new)}, its coil {si(new.trap_inductance, 'H', trim=True)}"
        elif edit:
            yield f"no wave trap on {FREQUENCY.show(edit.old)}"


def _diode_and_phones_phrases(untold: Untold, new: Receiver) -> Iterator[str]:
    if _take_swap(untold, new, "diode"):
        yield f"the {DIODES[new.diode].label} diode"
    if _take_swap(untold, new, "phones", also=OWN_PHONES):
        yield uncapitalised(PHONES[new.phones].label)


def _take_swap(untold: Untold, new: Receiver, part: str, also: Iterable[str] = ()) -> bool:
    """Whether that part is swapped for one from the catalogue. If so, its edits are taken.

    Those include the edits that clear any figures which the user gave for the old part, and the keys in `also`.
    """
    if not new.is_as_named(part):
        return False
    preset = new.inputs()[part]
    assert isinstance(preset, Preset)
    keys = [f"receiver.{key}" for key in (part, *preset.keys, *also)]
    if not untold.take_any(*keys):
        return False
    untold.take("receiver.adjusted")
    return True


def _phones_wiring_phrases(untold: Untold, new: Receiver) -> Iterator[str]:
    if new.wiring == "direct" and untold.take("receiver.wiring"):
        yield "the phones wired straight to the diode, not padded"


def _transformer_phrases(untold: Untold, new: Receiver) -> Iterator[str]:
    is_new = new.transformer and untold.take_any("receiver.transformer", "receiver.transformer_type")
    if is_new:
        phrase = f"an audio transformer ({_transformer_name(new)})"
        # Its winding passes the DC. A bare "no resistor" would read as if a crystal earpiece needed none.
        if new.load is None and untold.take("receiver.load"):
            phrase += " in place of the resistor"
        yield phrase
    if new.transformer_tap and untold.take("receiver.transformer_tap"):
        whose = "transformer's" if is_new else "audio transformer's"
        yield f"the diode on the {whose} {RESISTANCE.show(new.transformer_tap)} tap"


def _transformer_name(receiver: Receiver) -> str:
    if not receiver.has_real_transformer:
        return "a matching one"
    entry = TRANSFORMERS[receiver.transformer_type]
    return entry.menu_label or entry.label


def _bypass_and_resistor_phrases(untold: Untold, new: Receiver) -> Iterator[str]:
    if bypass := untold.take("receiver.bypass_capacitance"):
        right = si(bypass.new, "F", trim=True)
        mistaken = si(bypass.old, "F", trim=True)
        yield with_article(f"{right} bypass capacitor in place of the {mistaken} one")
    if untold.take("receiver.load"):
        yield _resistor_phrase(new)


def _resistor_phrase(receiver: Receiver) -> str:
    """The new resistor, which is called the load where it is not simply one part across the phones."""
    if receiver.load is None:
        return f"no resistor across {resistor_place(receiver)}"
    is_one_resistor = wiring_of(receiver).across == receiver.load
    part = f"resistor across {resistor_place(receiver)}" if is_one_resistor else "load"
    return with_article(f"{RESISTANCE.show(receiver.load)} {part}")


def _wound_coil_phrases(untold: Untold) -> Iterator[str]:
    """Changes to a coil that the design gives by its winding."""
    if former := untold.take("receiver.coil.former"):
        untold.take("receiver.coil.loss_tangent")
        yield f"a {FORMERS[former.new].label.lower()} tube for the coil"
    wires = list(conductor_phrases(untold, "receiver.coil"))
    for wire in wires:
        yield f"the coil wound in {wire}"
    if turns := untold.take("receiver.coil.turns"):
        # A phrase for the wire has named the coil already.
        where = "" if wires else " on the coil"
        yield f"{turns.new} turns{where} instead of {turns.old}"
    if pitch := untold.take("receiver.coil.pitch"):
        yield f"the turns {untold.small(pitch.new)} apart" if pitch.new else "the turns touching"
    if taps := untold.take("receiver.coil.taps"):
        yield taps_phrase(taps.old, taps.new)


def _given_coil_phrases(untold: Untold, new: Receiver) -> Iterator[str]:
    """Changes to a coil that the design gives by its inductance and its Q."""
    if untold.take_any("receiver.coil_inductance", "receiver.coil_wire_diameter"):
        turns = counted(rings_of(new).turns, "turn")
        wire = untold.thickness(new.coil_wire_diameter)
        inductance = si(new.coil_inductance, "H", trim=True)
        tube = with_article(f"{untold.small(new.former_diameter)} tube")
        yield f"a coil of {turns} of {wire} wire on {tube} ({inductance})"
    if quality := untold.take("receiver.coil_q"):
        yield f"a tuning coil of many-stranded litz wire (Q {quality.new:g})"


def _capacitor_phrases(untold: Untold) -> Iterator[str]:
    if quality := untold.take("receiver.capacitor_q"):
        yield f"a capacitor with air between its vanes (Q {quality.new:g})"
    if strays := untold.take("receiver.stray_capacitance"):
        yield _strays_phrase(strays.old, strays.new)


def _strays_phrase(old: float | None, new: float | None) -> str:
    if new is None:
        return "no fixed capacitor across the coil"
    total = CAPACITANCE.show(new)
    if old is not None and new < old:
        return f"the stray capacitance cut to {total}"
    return f"a fixed capacitor across the coil, bringing the stray capacitance to {total}"


def _joint_phrases(untold: Untold, new: Receiver) -> Iterator[str]:
    """The joints on this antenna, and then a loop's, which a change of circuit on a wire may bring with it."""
    keys = [f"receiver.{key}" for key in TURNS]
    is_on_clips = new.circuit == "tapped" and not new.antenna_turns and not new.diode_turns
    if is_on_clips and all(untold.has(key) for key in keys):
        untold.take_any(*keys)
        yield "the antenna and the diode on clips that you move among the taps"
    yield from _joint_phrases_in(untold, schema_on(new, untold.change.new))
    for joint in _joint_phrases_in(untold, schema_of(new, is_loop=True)):
        yield f"{joint} on any loop"
    if loading := untold.take("receiver.loading"):
        yield f"the coupling at {whole_percent(loading.new)}"


def _joint_phrases_in(untold: Untold, schema: Schema) -> Iterator[str]:
    for name, key in setting_keys(schema).items():
        edit = untold.take(f"receiver.{key}")
        if edit and edit.new:
            yield built_phrase(schema, name, edit.new, untold.imperial)
        elif edit:
            yield _freed_setting_phrase(schema, name)


def _freed_setting_phrase(schema: Schema, name: str) -> str:
    """A setting that was fixed, and is now left to be turned."""
    if name == "gap":
        return "the coils free to slide apart"
    if schema.winding_with(name).is_slider:
        return "the slider free to move"
    return f"the {whose_joint(name)} on a clip among the taps"
