"""Proposed changes in words, read from the design before and after."""

from collections.abc import Callable
from functools import partial

from ..analysis.changes import Change, Proposal
from ..analysis.improve.advice import AUDIBLE_GAIN, Advice
from ..design.inputs.catalogue import DIODES, PHONES
from ..design.inputs.numbers import counted, si, signed_db
from ..design.inputs.units import LENGTH, RESISTANCE, SMALL_LENGTH, THICKNESS


def _wordings(imperial: bool) -> dict[Change, str | Callable[[Proposal], str]]:
    length, small, thickness = (partial(each.show, imperial=imperial) for each in (LENGTH, SMALL_LENGTH, THICKNESS))
    return {
        Change.HIGHER: lambda it: f"{length(it.new.height - it.old.height)} higher",
        Change.LONGER: lambda it: f"{length(it.new.span - it.old.span)} longer",
        Change.LEVEL_TOP: lambda it: f"Add a level top {length(it.new.span)} long",
        Change.SECOND_SUPPORT: "A second support, making it an inverted L",
        Change.THICKER_WIRE: lambda it: f"Thicker wire, {thickness(it.new.wire_diameter)}",
        Change.COPPER: "Copper wire",
        Change.LITZ: "100/44 litz wire",
        Change.LARGER_FRAME: lambda it: f"A frame {length(it.new.width)} wide",
        Change.WIDER_SPACING: lambda it: f"Turns {small(it.new.pitch)} apart",
        Change.BOX_WINDING: "A box winding",
        Change.LONGER_FERRITE: lambda it: f"A rod {small(it.new.rod_length)} long",
        Change.THICKER_FERRITE: lambda it: f"A rod {small(it.new.rod_diameter)} thick",
        Change.CENTRED_COIL: "The coil in the middle of the rod",
        Change.BETTER_FERRITE: lambda it: f"A type {it.new.core} rod",
        Change.TURNS: lambda it: f"{counted(it.new.turns, 'turn')} instead of {it.old.turns}",
        Change.HEADING: lambda it: f"Turn it to {it.new.bearing:.0f}°",
        Change.RADIALS: lambda it: f"Four {length(it.new.ground.length)} buried radials",
        Change.MORE_RADIALS: lambda it: f"{it.new.ground.count} radials instead of {it.old.ground.count}",
        Change.LONGER_RADIALS: lambda it: f"Radials twice as long, {length(it.new.ground.length)}",
        Change.ANOTHER_ROD: "One more ground rod",
        Change.LONGER_ROD: lambda it: f"Ground rod twice as long, {length(it.new.ground.length)}",
        Change.TUNING_COIL: lambda it: f"A {si(it.receiver.coil_inductance, 'H', trim=True)} tuning coil",
        Change.DIODE: lambda it: f"Diode: {DIODES[it.receiver.diode].label}",
        Change.LOAD: lambda it: f"A {RESISTANCE.show(it.receiver.load)} load",
        Change.TRANSFORMER: "A matching transformer",
        Change.PHONES: lambda it: f"{PHONES[it.receiver.phones].label} with a transformer",
        Change.COIL_Q: lambda it: f"A litz-wire tuning coil, Q {it.receiver.coil_q:g}",
        Change.CAPACITOR_Q: lambda it: f"An air-spaced capacitor, Q {it.receiver.capacitor_q:g}",
        Change.LOUDEST_SETTINGS: "The loudest coupling and tap",
        Change.COUPLING: lambda it: f"Coupling {100 * it.receiver.loading:.0f} %",
    }


def change_text(proposal: Proposal, imperial: bool = False) -> str:
    words = _wordings(imperial)[proposal.change]
    text = words if isinstance(words, str) else words(proposal)
    if proposal.change is not Change.TURNS and proposal.new.own_coil and proposal.new.turns != proposal.old.turns:
        text += f", with {counted(proposal.new.turns, 'turn')}"
    return text


def advised_change(advice: Advice, imperial: bool = False) -> str:
    return change_text(advice.proposal, imperial) + " (a rough figure)" * advice.is_rough


def advice_text(advice: Advice, imperial: bool = False) -> str:
    gain = signed_db(advice.gain_db) if abs(advice.gain_db) >= AUDIBLE_GAIN else "no audible gain"
    return f"{advised_change(advice, imperial)}: {gain}"
