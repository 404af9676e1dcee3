"""Each fault in words, with its remedy."""

from typing import NamedTuple

from ...analysis.check.checkup import Checkup
from ...analysis.check.faults import Fault
from ...design.inputs.numbers import si
from .names import diode_text, is_litz, load_name, winding_name


class FaultWords(NamedTuple):
    """A fault and its remedy. `name` is a clause, which starts with a small letter."""

    name: str
    remedy: str


# `fault_words` fills in the names in braces.
_WORDS = {
    Fault.NONE: FaultWords(
        "nothing is wrong with the set",
        "If it still disappoints, the station is too weak here. Try a stronger one, or follow the advice.",
    ),
    Fault.GROUND_OPEN: FaultWords(
        "the ground is not connected",
        "Scrape the metal bright, and clamp the lead tightly. If a pipe is partly plastic, use a rod in the soil, or a "
        "long wire laid along the floor. Never use a gas pipe or a mains socket.",
    ),
    Fault.ANTENNA_OPEN: FaultWords(
        "the antenna is not connected",
        "Strip or scrape the wire at the set and at every joint, and twist or solder it tight. Mend any break.",
    ),
    Fault.ANTENNA_SHORTED: FaultWords(
        "the antenna touches something earthed",
        "Hold it off gutters, branches, walls and metal frames with insulators, and use covered wire for the lead-in.",
    ),
    Fault.LOOP_TURNED: FaultWords(
        "the {antenna} is turned away from the station",
        "Turn it for the strongest signal: a frame with its edge towards the station, a rod with its side.",
    ),
    Fault.COIL_OPEN: FaultWords(
        "the {winding} is broken, or an end still has its enamel",
        "{bare} both ends {until_bare}, and join them again. If the wire has snapped, solder it.",
    ),
    Fault.TAP_OPEN: FaultWords(
        "a tap is not connected", "{bare} the tap {until_bare}, and make its joint or clip tight."
    ),
    Fault.SLIDER_OPEN: FaultWords(
        "the slider does not touch bare wire",
        "Sand the enamel off along the slider's whole track, and bend the slider so that it presses on the turns.",
    ),
    Fault.TURNS_SHORTED: FaultWords(
        "some turns are shorted together",
        "Look beside each tap for solder or bare wire that joins two turns. Part them, and slip paper between. Take "
        "away any closed metal ring or band near the {winding}.",
    ),
    Fault.CAPACITOR_SHORTED: FaultWords(
        "the tuning capacitor is shorted",
        "Blow out any dirt, and ease a bent plate straight with thin card. See that its two wires do not both go to "
        "the same side.",
    ),
    Fault.CAPACITOR_FAR_OUT: FaultWords(
        "the capacitance on the {winding} is far from what it should be",
        "Take off any capacitor that the parts list lacks. Wire any tuning capacitor as the build sheet shows, and see "
        "that its knob turns its plates.",
    ),
    Fault.DIODE_OPEN: FaultWords(
        "the diode is dead, or not connected",
        "Remake both its joints, or fit a new one. Grip its lead with pliers while you solder, since heat kills it.",
    ),
    Fault.DIODE_SHORTED: FaultWords(
        "the diode is shorted", "Fit a new one. Static from an outdoor wire kills diodes, so earth the wire when idle."
    ),
    Fault.DIODE_SILICON: FaultWords(
        "the diode is a silicon one",
        "Fit {diode}. Silicon diodes are often sold as germanium, and are deaf to weak stations.",
    ),
    Fault.NO_RESISTOR: FaultWords(
        "the {load} has no resistor across it",
        "Put {resistor} across it. Without one it charges up, and the sound fades or distorts.",
    ),
    Fault.WRONG_BYPASS: FaultWords("the capacitor across the {load} is too large", "{bypass}"),
    Fault.PHONES_DEAD: FaultWords(
        "the {load} {is} dead, or not connected",
        "Look for a break in the lead, and for lacquer on its tips. If there is none, try another.",
    ),
}
_LED_REVERSED = FaultWords("the LED is the wrong way round, or dead", "Swap its legs. If it stays dark, try another.")


def fault_words(checkup: Checkup, fault: Fault) -> FaultWords:
    if fault is Fault.PHONES_DEAD and checkup.receiver.load_kind == "led":
        return _LED_REVERSED
    wiring = checkup.wiring
    load = load_name(checkup)
    right_bypass = f"Fit {si(wiring.bypass, 'F', 2, trim=True)} in its place." if wiring.bypass else "Take it off."
    parts = {
        "antenna": checkup.antenna.NOUN.lower(),
        "winding": winding_name(checkup),
        "diode": diode_text(checkup),
        "load": load,
        "bare": "Tin" if is_litz(checkup) else "Sand",
        "until_bare": "until solder wets every strand" if is_litz(checkup) else "to bright copper all round",
        "is": "are" if load == "phones" else "is",
        "resistor": si(wiring.across or 0, "Ω", trim=True),
        "bypass": right_bypass,
    }
    template = _WORDS[fault]
    return FaultWords(name=template.name.format_map(parts), remedy=template.remedy.format_map(parts))
