"""A set's settings as a builder would say them: what is built once, and what is turned for a station."""

from collections.abc import Sequence
from functools import partial

from ..analysis.signal_path.phones import outputs_of
from ..analysis.signal_path.roles import Role, roles_on, schema_on, setting_keys, tapped_winding, top_turn
from ..analysis.signal_path.setting import Setting
from ..design.antennas.antenna import Antenna
from ..design.circuits import CIRCUIT_NAMES
from ..design.inputs.numbers import counted, si
from ..design.inputs.units import RESISTANCE, SMALL_LENGTH
from ..design.receiver import Receiver
from ..physics.receiver.circuits import IDEAL_TAP, Schema
from .loads import words_for
from .sheet.sizes import ruler
from .text import listed, sentence

CIRCUIT_LABELS = CIRCUIT_NAMES | {
    "matched-loop": "Ideally matched",
    "tap": "A tap on the loop",
    "link": "A link winding",
    "series-coil": "A coil in series",
}
_KNOBS = {"gang": "two-gang", "coupling": "coupling", "tuning": "tuning"}


def taps_text(taps: Sequence[int]) -> str:
    return f"{'a tap at turn' if len(taps) == 1 else 'taps at turns'} {listed([str(each) for each in taps])}"


def _gap_text(gap: float, imperial: bool) -> str:
    """No ruler shows decimal inches."""
    return ruler(gap, imperial) if imperial else SMALL_LENGTH.show(gap)


def built_phrase(schema: Schema, name: str, value: float, imperial: bool) -> str:
    """For a tap, a second winding or a gap that is given."""
    if name == "gap":
        return f"{'coils' if schema.has_separate_coils else 'windings'} {_gap_text(value, imperial)} apart"
    winding = schema.winding_with(name)
    turns = round(value)
    if winding.is_second:
        return f"{'an antenna' if winding.on == 'coil' else 'a link'} winding of {counted(turns, 'turn')}"
    if winding.is_slider:
        return f"the slider held at turn {turns}"
    return f"the {name.removesuffix('_turns')} soldered to turn {turns}"


def built_text(receiver: Receiver, antenna: Antenna, imperial: bool = False) -> str:
    """The taps, second windings and joints. It is empty if there are none."""
    schema = schema_on(receiver, antenna)
    roles = roles_on(receiver, antenna)
    tapped = tapped_winding(receiver, antenna)
    phrases = [taps_text(tapped.taps)] if tapped and tapped.taps and Role.CLIP in roles.values() else []
    for name, key in setting_keys(schema).items():
        if roles[name] is Role.BUILT:
            phrases.append(built_phrase(schema, name, getattr(receiver, key), imperial))
            if name != "gap" and schema.winding_with(name).is_second:
                phrases[-1] += " of the same wire, beyond the earthed end"
    return sentence(phrases)


def turned_text(receiver: Receiver, antenna: Antenna, setting: Setting, imperial: bool = False) -> str:
    schema = schema_on(receiver, antenna)
    small = partial(SMALL_LENGTH.show, imperial=imperial)
    phrases = []
    for name, role in _not_built(receiver, antenna).items():
        if name == "gap":
            phrases.append(built_phrase(schema, name, setting.gap_m or 0, imperial))
            continue
        winding = schema.winding_with(name)
        turns = getattr(setting, name)
        if winding.is_slider:
            phrases.append(f"slider {small(setting.slider_m or 0, count=2)} from the earthed end, at turn {turns}")
        elif winding.is_second:
            phrases.append(built_phrase(schema, name, turns, imperial))
        else:
            joint = "clip" if role is Role.CLIP else "contact"
            place = f"the top, turn {turns}" if turns == top_turn(receiver, antenna) else f"turn {turns}"
            phrases.append(f"{name.removesuffix('_turns')} {joint} on {place}")
    if IDEAL_TAP in schema.settings:
        phrases.append(
            f"an ideal diode tap at {100 * setting.tap:.0f} % of the voltage, near turn {setting.diode_turns}"
        )
    phrases += [f"{_KNOBS[knob]} capacitor at {si(farads, 'F')}" for knob, farads in setting.farads.items() if farads]
    phrases += [f"{side} on the transformer's {ohms} tap" for side, ohms in _transformer_clips(receiver, setting)]
    return sentence(phrases) or "There is nothing to turn."


def turned_briefly(receiver: Receiver, antenna: Antenna, setting: Setting, imperial: bool = False) -> str:
    """The same for a cell of a table."""
    schema = schema_on(receiver, antenna)
    phrases = []
    for name, role in _not_built(receiver, antenna).items():
        if name == "gap":
            phrases.append(f"gap {_gap_text(setting.gap_m or 0, imperial)}")
            continue
        winding = schema.winding_with(name)
        turns = getattr(setting, name)
        what = "slider" if winding.is_slider else name.removesuffix("_turns")
        if winding.is_second:
            phrases.append(f"{what} winding {counted(turns, 'turn')}")
        elif role is Role.CLIP and turns == top_turn(receiver, antenna):
            phrases.append(f"{what} on top turn")
        else:
            phrases.append(f"{what} on turn {turns}")
    if IDEAL_TAP in schema.settings:
        phrases.append(f"tap {100 * setting.tap:.0f} %")
    for knob, farads in setting.farads.items():
        if farads:
            phrases.append(f"{_KNOBS[knob]} {si(farads, 'F')}" if len(schema.knobs) > 1 else si(farads, "F"))
    phrases += [f"{side} on {ohms}" for side, ohms in _transformer_clips(receiver, setting)]
    return ", ".join(phrases) or "as built"


def _not_built(receiver: Receiver, antenna: Antenna) -> dict[str, Role]:
    return {name: role for name, role in roles_on(receiver, antenna).items() if role is not Role.BUILT}


def _transformer_clips(receiver: Receiver, setting: Setting) -> list[tuple[str, str]]:
    """Each side of the transformer that has a choice of taps, with the one in use."""
    if setting.transformer_taps_ohm is None:
        return []
    outputs = outputs_of(receiver)
    choices = {
        "diode": {each.diode_tap for each in outputs},
        words_for(receiver).noun: {each.phones_tap for each in outputs},
    }
    in_use = zip(choices, setting.transformer_taps_ohm, strict=True)
    return [(side, RESISTANCE.show(ohms)) for side, ohms in in_use if len(choices[side]) > 1]
