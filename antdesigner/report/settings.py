"""A set's settings as a builder would say them: what is built once, and what is turned for a station."""

from collections.abc import Sequence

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
from .sheet.sizes import fine_size
from .text import listed, sentence, whole_percent

CIRCUIT_LABELS = CIRCUIT_NAMES | {
    "matched-loop": "Ideally matched",
    "tap": "A tap on the loop",
    "link": "A link winding",
    "series-coil": "A coil in series",
}
_KNOBS = {"gang": "two-gang", "coupling": "coupling", "tuning": "tuning"}


def taps_text(taps: Sequence[int]) -> str:
    turns = listed([str(turn) for turn in taps])
    return f"a tap at turn {turns}" if len(taps) == 1 else f"taps at turns {turns}"


def whose_joint(name: str) -> str:
    """What the setting of that name joins to the winding: "antenna" for "antenna_turns"."""
    return name.removesuffix("_turns")


def built_phrase(schema: Schema, name: str, value: float, imperial: bool) -> str:
    """A tap, a second winding or a gap that is fixed at that value. `name` is the setting's."""
    if name == "gap":
        pair = "coils" if schema.has_separate_coils else "windings"
        return f"{pair} {fine_size(value, imperial)} apart"
    winding = schema.winding_with(name)
    turns = round(value)
    if winding.is_second:
        second = "an antenna winding" if winding.on == "coil" else "a link winding"
        return f"{second} of {counted(turns, 'turn')}"
    if winding.is_slider:
        return f"the slider held at turn {turns}"
    return f"the {whose_joint(name)} soldered to turn {turns}"


def built_text(receiver: Receiver, antenna: Antenna, imperial: bool = False) -> str:
    """The taps, second windings and joints. It is empty if there are none."""
    schema = schema_on(receiver, antenna)
    roles = roles_on(receiver, antenna)
    tapped = tapped_winding(receiver, antenna)
    phrases = []
    if tapped and tapped.taps and Role.CLIP in roles.values():
        phrases.append(taps_text(tapped.taps))
    for name, key in setting_keys(schema).items():
        if roles[name] is not Role.BUILT:
            continue
        phrase = built_phrase(schema, name, getattr(receiver, key), imperial)
        if name != "gap" and schema.winding_with(name).is_second:
            phrase += " of the same wire, beyond the earthed end"
        phrases.append(phrase)
    return sentence(phrases)


def turned_text(receiver: Receiver, antenna: Antenna, setting: Setting, imperial: bool = False) -> str:
    """A sentence that says where every clip, slider and knob is at that setting."""
    schema = schema_on(receiver, antenna)
    phrases = []
    for name, role in _not_built(receiver, antenna).items():
        if name == "gap":
            phrases.append(built_phrase(schema, name, setting.gap_m or 0, imperial))
            continue
        winding = schema.winding_with(name)
        turns = getattr(setting, name)
        if winding.is_slider:
            distance = SMALL_LENGTH.show(setting.slider_m or 0, imperial, count=2)
            phrases.append(f"slider {distance} from the earthed end, at turn {turns}")
        elif winding.is_second:
            phrases.append(built_phrase(schema, name, turns, imperial))
        else:
            joint = "clip" if role is Role.CLIP else "contact"
            place = f"the top, turn {turns}" if turns == top_turn(receiver, antenna) else f"turn {turns}"
            phrases.append(f"{whose_joint(name)} {joint} on {place}")
    if IDEAL_TAP in schema.settings:
        share = whole_percent(setting.tap)
        phrases.append(f"an ideal diode tap at {share} of the voltage, near turn {setting.diode_turns}")
    for knob, farads in setting.farads.items():
        if farads:
            phrases.append(f"{_KNOBS[knob]} capacitor at {si(farads, 'F')}")
    for side, tap in _transformer_clips(receiver, setting).items():
        phrases.append(f"{side} on the transformer's {tap} tap")
    return sentence(phrases) or "There is nothing to turn."


def turned_briefly(receiver: Receiver, antenna: Antenna, setting: Setting, imperial: bool = False) -> str:
    """Where every clip, slider and knob is at that setting, briefly enough for a cell of a table."""
    schema = schema_on(receiver, antenna)
    phrases = []
    for name, role in _not_built(receiver, antenna).items():
        if name == "gap":
            gap = fine_size(setting.gap_m or 0, imperial)
            phrases.append(f"gap {gap}")
            continue
        winding = schema.winding_with(name)
        turns = getattr(setting, name)
        what = "slider" if winding.is_slider else whose_joint(name)
        if winding.is_second:
            phrases.append(f"{what} winding {counted(turns, 'turn')}")
        elif role is Role.CLIP and turns == top_turn(receiver, antenna):
            phrases.append(f"{what} on top turn")
        else:
            phrases.append(f"{what} on turn {turns}")
    if IDEAL_TAP in schema.settings:
        phrases.append(f"tap {whole_percent(setting.tap)}")
    for knob, farads in setting.farads.items():
        if farads:
            capacitance = si(farads, "F")
            phrases.append(f"{_KNOBS[knob]} {capacitance}" if len(schema.knobs) > 1 else capacitance)
    for side, tap in _transformer_clips(receiver, setting).items():
        phrases.append(f"{side} on {tap}")
    return ", ".join(phrases) or "as built"


def _not_built(receiver: Receiver, antenna: Antenna) -> dict[str, Role]:
    return {name: role for name, role in roles_on(receiver, antenna).items() if role is not Role.BUILT}


def _transformer_clips(receiver: Receiver, setting: Setting) -> dict[str, str]:
    """The tap in use, for each side of the transformer that has a choice of taps."""
    if setting.transformer_taps_ohm is None:
        return {}
    diode_tap, phones_tap = setting.transformer_taps_ohm
    outputs = outputs_of(receiver)
    clips = {}
    if len({each.diode_tap for each in outputs}) > 1:
        clips["diode"] = RESISTANCE.show(diode_tap)
    if len({each.phones_tap for each in outputs}) > 1:
        clips[words_for(receiver).noun] = RESISTANCE.show(phones_tap)
    return clips
