"""The remedies for a set's faults, in words. Each names every input that it changes."""

from ..analysis.compare.resistors import resistor_against_distortion, resistor_for_the_ears
from ..analysis.compare.retuning import Tuning, clear_of_self_resonance, retunings, rounded_up
from ..analysis.signal_path.coil import rings_of
from ..analysis.signal_path.roles import TURNS
from ..design.antennas.antenna import Coil
from ..design.errors import InputError
from ..design.inputs.numbers import counted, si
from ..design.inputs.units import LENGTH, THICKNESS
from ..design.model import Design
from ..design.receiver import Receiver
from ..design.tuning_coil import TuningCoil
from .loads import resistor_place
from .text import capitalised, listed


def retuning_text(tuning: Tuning) -> str:
    """What would tune the set: a sentence for each remedy, or one that says that there is none."""
    remedies = retunings(tuning)
    if remedies.tap:
        return _tap_text(remedies.tap)
    ways = []
    if remedies.coil:
        ways.append(_coil_phrase(tuning, remedies.coil))
    if remedies.loop:
        ways.append(_loop_phrase(tuning, remedies.loop))
    if remedies.wire:
        length = LENGTH.show(remedies.wire.antenna.value("total_length"))
        ways.append(f"the wire is too long for a slider to tune so high, so shorten the wire to {length}")
    if remedies.strays:
        ways.append(_strays_phrase(tuning, remedies.strays))
    if not ways:
        return _no_remedy_sentence(tuning)
    return capitalised(". Or ".join(ways)) + "."


def smaller_coil_text(tuning: Tuning) -> str:
    """The remedy for a coil near its own resonance. It is empty for a set off tune, which has its own remedy."""
    if not tuning.tunes:
        return ""
    smaller = clear_of_self_resonance(tuning)
    if smaller is None:
        return "A coil that is small enough to cure that would not tune here."
    return f"{capitalised(_coil_phrase(tuning, smaller))}."


def fixed_capacitor_text(tuning: Tuning) -> str:
    """How to enter the capacitor of a circuit that has no knob."""
    receiver = tuning.receiver
    capacitor = _farads(receiver.capacitor_max)
    if receiver.capacitor_min < receiver.capacitor_max:
        opening = "To tune with it, choose the tapped circuit. If it is a fixed one across the coil"
    else:
        opening = "For a fixed one across the coil"
    total = rounded_up(tuning.strays + receiver.capacitor_max)
    try:
        entered = tuning.with_set(stray_capacitance=total)
    except InputError:
        return f"A fixed {capacitor} across the coil would tune it far below the band, so take it out."
    return f"{opening}, set the stray capacitance to {_farads(entered.strays)}, which is {capacitor} more."


def distortion_text(receiver: Receiver) -> str:
    """The resistor that cures the set's distortion, or that none does."""
    ohms = resistor_against_distortion(receiver)
    if ohms is None:
        return "With a programme this loud (so deep a modulation), no resistor cures that."
    place = resistor_place(receiver)
    return f"A resistor of {_ohms(ohms)} across {place}{_in_place_of_its_resistor(receiver)} cures that."


def quieting_text(design: Design) -> str:
    """How to turn down a set that is too loud. The design must have just the one antenna."""
    assert design.receiver is not None
    ohms = resistor_for_the_ears(design)
    if ohms is None:
        return "No resistor is enough to tame it, so tune a little off the station or use a smaller antenna."
    if design.receiver.is_padded:
        return f"To turn it down, make the set's resistor {_ohms(ohms)}."
    place = resistor_place(design.receiver)
    return (
        f"To turn it down, put a resistor of {_ohms(ohms)} across {place}{_in_place_of_its_resistor(design.receiver)}."
    )


def _in_place_of_its_resistor(receiver: Receiver) -> str:
    """A clause for the resistor that the set has already, if it has one."""
    return f" in place of the {_ohms(receiver.load)}" if receiver.load else ""


def _ohms(value: float) -> str:
    return si(value, "Ω", trim=True)


def _farads(value: float) -> str:
    return si(value, "F", trim=True)


def _no_remedy_sentence(tuning: Tuning) -> str:
    if not tuning.schema.has_coil:
        return "No number of turns that fits on this antenna would reach it."
    if tuning.is_below_the_dial:
        return "No coil that can be wound on this tube would reach it."
    return "No smaller coil would reach it on this antenna."


def _tap_text(after: Tuning) -> str:
    """Where to join the antenna, so that the set tunes as `after` does."""
    turns = after.receiver.antenna_turns
    assert turns is not None
    if "gap" in after.schema.settings:
        return f"Give the antenna's winding {counted(turns, 'turn')}."
    return f"Put the antenna on turn {turns}."


def _strays_phrase(before: Tuning, after: Tuning) -> str:
    total = _farads(after.strays)
    if after.strays < before.strays:
        return f"cut the stray capacitance to {total}"
    added = _farads(after.strays - before.strays)
    where = f"at least {added} across the capacitor" if after.schema.knobs else f"{added} across the coil"
    return f"add {where}, which makes the stray capacitance {total}"


def _coil_phrase(before: Tuning, after: Tuning) -> str:
    """How to rewind the set's own coil, whether the design gives it by its winding or by its inductance."""
    old = before.receiver
    new = after.receiver
    place = "the coil"
    if old.coil and new.coil:
        details = _winding_details(old.coil, new.coil)
        if old.coil.pitch and not new.coil.pitch:
            details.insert(0, "the turns touching")
    else:
        place += f" ({si(new.coil_inductance, 'H', trim=True)})"
        is_thinner = new.coil_wire_diameter != old.coil_wire_diameter
        details = [_wire_name(new.coil_wire_diameter)] if is_thinner else []
    details += _soldered_details(old, new)
    return _turns_phrase(rings_of(old).turns, rings_of(new).turns, place, details)


def _loop_phrase(before: Tuning, after: Tuning) -> str:
    """How to rewind an antenna that is its own tuning coil."""
    old = before.antenna.own_coil
    new = after.antenna.own_coil
    assert old and new
    details = _winding_details(old, new) + _soldered_details(before.receiver, after.receiver)
    return _turns_phrase(old.turns, new.turns, f"the {new.NOUN.lower()}", details)


def _turns_phrase(old: int, new: int, place: str, details: list[str]) -> str:
    if new == old:
        phrase = f"use {counted(new, 'turn')} on {place}"
    else:
        direction = "more" if new > old else "fewer"
        phrase = f"use {direction} turns: {new} on {place}"
    return f"{phrase}, with {listed(details)}" if details else phrase


def _winding_details(old: TuningCoil | Coil, new: TuningCoil | Coil) -> list[str]:
    """A phrase for a change of wire, and one for a change of taps."""
    details = []
    if new.outer_diameter != old.outer_diameter:
        wire = _wire_name(new.wire_diameter)
        was_litz = old.strands > 1
        details.append(f"solid {wire}" if was_litz else wire)
    if new.taps != old.taps:
        turns = ", ".join(str(turn) for turn in new.taps or ())
        details.append(f"taps at {turns}" if turns else "no taps")
    return details


def _soldered_details(old: Receiver, new: Receiver) -> list[str]:
    """A phrase for each joint that moves to another turn."""
    details = []
    for key in (*TURNS, "loop_turns"):
        turn = getattr(new, key)
        if new.matters(key) and turn != getattr(old, key):
            label = Receiver.inputs()[key].label.lower()
            details.append(f"the {label} at {turn}")
    return details


def _wire_name(diameter: float) -> str:
    """A wire of that diameter, named by its gauge if it is one."""
    return f"{THICKNESS.show(diameter, imperial=True)} wire"
