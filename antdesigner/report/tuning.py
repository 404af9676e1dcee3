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
    """How to wind a coil that the design gives by its inductance."""
    turns = close_wound_turns(receiver.coil_inductance, receiver.former_diameter, receiver.coil_wire_diameter)
    inductance = si(receiver.coil_inductance, "H")
    wire = THICKNESS.show(receiver.coil_wire_diameter, imperial)
    former = SMALL_LENGTH.show(receiver.former_diameter, imperial)
    if turns is None:
        return f"{inductance} is too much for one layer of {wire} wire on a {former} tube"
    return f"{inductance} is {counted(turns, 'turn')} of {wire} wire, wound with no gaps on a {former} tube"


def coverage_text(covered: Coverage, imperial: bool = False) -> str:
    """What the set tunes, any change that would cover more of the band, and what stands in the way of all of it."""
    tunes = f"It tunes {span_text(covered.low, covered.high)}"
    obstacle = warning_text(covered.obstacle) if covered.obstacle else ""
    band = covered.band.name
    if covered.better is None and obstacle:
        return f"{tunes}, and no other number of turns does better. {obstacle}"
    if covered.better is None:
        return f"{tunes}: all of {band}.{_which_tap_sentence(covered)}"
    change = listed(change_phrases(covered.better, imperial))
    low, high = covered.reach
    reach = span_text(low, high)
    if obstacle:
        return f"{tunes}. With {change}, it would cover {reach}. {obstacle}"
    return f"{tunes}. With {change}, it would cover all of {band} ({reach})."


def _which_tap_sentence(covered: Coverage) -> str:
    """Where the antenna's clip must be for the whole band, after a space. It is empty if any tap will do."""
    enough = [turn for turn, (low, high) in covered.by_tap.items() if band_share(low, high, covered.band) == 1]
    if len(enough) == len(covered.by_tap):
        return ""
    if not enough:
        return " That takes moving the antenna's clip as well as the knob."
    highest = enough[-1]
    return f" The knob alone covers it with the antenna's clip on turn {highest}. Higher taps stop short of the top."
