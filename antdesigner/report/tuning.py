"""The band that a set covers, and its coil, in words."""

from ..analysis.bands import band_share
from ..analysis.changes import Change, Proposal
from ..analysis.improve.coverage import Coverage
from ..analysis.signal_path.roles import Role, circuit_name, roles_on, schema_on, setting_keys
from ..design.inputs.numbers import counted, si
from ..design.inputs.units import FREQUENCY, SMALL_LENGTH, THICKNESS
from ..design.receiver import Receiver
from ..physics.coil.solenoid import close_wound_turns
from .settings import built_phrase, taps_text
from .text import listed
from .warnings import warning_text


def span_text(low: float, high: float) -> str:
    return f"{FREQUENCY.show(low)} to {FREQUENCY.show(high)}"


def coil_recipe(receiver: Receiver, imperial: bool) -> str:
    turns = close_wound_turns(receiver.coil_inductance, receiver.former_diameter, receiver.coil_wire_diameter)
    wire, former = (
        THICKNESS.show(receiver.coil_wire_diameter, imperial),
        SMALL_LENGTH.show(receiver.former_diameter, imperial),
    )
    if turns is None:
        return f"{si(receiver.coil_inductance, 'H')} is too much for one layer of {wire} wire on a {former} former"
    return (
        f"{si(receiver.coil_inductance, 'H')} is {counted(turns, 'turn')} of {wire} wire, "
        f"close wound on a {former} former"
    )


def coil_size(receiver: Receiver) -> str:
    if receiver.coil:
        return f"{receiver.coil.turns} turns on the coil"
    return f"a {si(receiver.coil_inductance, 'H', trim=True)} coil"


def coverage_text(covered: Coverage, imperial: bool = False) -> str:
    text = f"It tunes {span_text(covered.low, covered.high)}"
    why, band = warning_text(covered.obstacle) if covered.obstacle else "", covered.band.name
    if covered.better is None and why:
        return f"{text}, and no other number of turns does better. {why}"
    if covered.better is None:
        return f"{text}: all of {band}.{_which_tap(covered)}"
    reach = span_text(*covered.reach)
    outcome = f"{reach}. {why}" if why else f"all of {band} ({reach})."
    changes = [_rewinding(covered.better, imperial), *winding_changes(covered.better, imperial)]
    return f"{text}. With {listed(changes)}, it would cover {outcome}"


def _which_tap(covered: Coverage) -> str:
    enough = [turn for turn, span in covered.by_tap.items() if band_share(*span, covered.band) == 1]
    if len(enough) == len(covered.by_tap):
        return ""
    if not enough:
        return " That takes moving the antenna's clip as well as the knob."
    return f" The knob alone covers it with the antenna's clip on turn {enough[-1]}. Higher taps stop short of the top."


def by_tap_text(covered: Coverage) -> str:
    """Empty unless the antenna has a clip."""
    spans = [f"on turn {turn}, {span_text(*span)}" for turn, span in covered.by_tap.items()]
    return f"What the knob tunes with the antenna's clip {'; '.join(spans)}." if spans else ""


def _rewinding(proposal: Proposal, imperial: bool) -> str:
    if proposal.change is Change.TUNING_COIL:
        return coil_size(proposal.receiver)
    old, new = proposal.old, proposal.new
    is_spread = getattr(old, "pitch", None) != getattr(new, "pitch", None)
    return counted(new.turns, "turn") + (f" {SMALL_LENGTH.show(new.pitch, imperial)} apart" if is_spread else "")


def winding_changes(proposal: Proposal, imperial: bool) -> list[str]:
    """A phrase for each tap, second winding or gap that a change moves, on the antenna that it is for."""
    before = proposal.before.receiver
    after = proposal.after.receiver
    if not (before and after):
        return []
    schema = schema_on(after, proposal.new)
    roles = roles_on(after, proposal.new)
    is_loop = bool(proposal.new.own_coil)
    is_new_circuit = circuit_name(before, is_loop) != circuit_name(after, is_loop)
    phrases = [
        built_phrase(schema, name, getattr(after, key), imperial)
        for name, key in setting_keys(schema).items()
        if roles[name] is Role.BUILT and (is_new_circuit or getattr(after, key) != getattr(before, key))
    ]
    old, new = (before.coil, after.coil) if schema.has_coil else (proposal.old, proposal.new)
    if old and new and Role.CLIP in roles.values() and (added := sorted(set(new.taps) - set(old.taps))):
        phrases.append(taps_text(added if set(old.taps) < set(new.taps) else new.taps))
    return phrases
