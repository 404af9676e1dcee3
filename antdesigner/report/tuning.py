"""The band that a set covers, and its coil, in words."""

from ..analysis.bands import band_share
from ..analysis.improve.coverage import Coverage
from ..design.inputs.numbers import counted, si
from ..design.inputs.units import FREQUENCY, SMALL_LENGTH, THICKNESS
from ..design.receiver import Receiver
from ..physics.coil.solenoid import close_wound_turns
from .changes import change_phrases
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
        return f"{si(receiver.coil_inductance, 'H')} is too much for one layer of {wire} wire on a {former} tube"
    return (
        f"{si(receiver.coil_inductance, 'H')} is {counted(turns, 'turn')} of {wire} wire, "
        f"wound with no gaps on a {former} tube"
    )


def coverage_text(covered: Coverage, imperial: bool = False) -> str:
    text = f"It tunes {span_text(covered.low, covered.high)}"
    why, band = warning_text(covered.obstacle) if covered.obstacle else "", covered.band.name
    if covered.better is None and why:
        return f"{text}, and no other number of turns does better. {why}"
    if covered.better is None:
        return f"{text}: all of {band}.{_which_tap(covered)}"
    reach = span_text(*covered.reach)
    outcome = f"{reach}. {why}" if why else f"all of {band} ({reach})."
    return f"{text}. With {listed(change_phrases(covered.better, imperial))}, it would cover {outcome}"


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
