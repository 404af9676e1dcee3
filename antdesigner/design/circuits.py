"""The circuits that a user can choose, and which of the set's inputs each one takes."""

from typing import NamedTuple


class Offered(NamedTuple):
    """`taps` are the inputs that are taps on the coil, and `others` the rest that not every circuit has."""

    label: str
    taps: tuple[str, ...] = ()
    others: tuple[str, ...] = ()

    @property
    def inputs(self) -> tuple[str, ...]:
        return self.taps + self.others


ON_A_WIRE = {
    "tapped": Offered("Tapped coil", taps=("antenna_turns", "diode_turns")),
    "slider": Offered("Slider, no capacitor", others=("antenna_turns",)),
    "fixed": Offered("Fixed coil, no capacitor"),
    "series": Offered("Series capacitor", taps=("diode_turns",)),
    "two-winding": Offered("Two windings", taps=("diode_turns",), others=("antenna_turns", "gap")),
    "double-tuned": Offered("Double-tuned", taps=("diode_turns",), others=("gap",)),
    "untuned": Offered("No coil, untuned"),
    "matched": Offered("Ideally matched", others=("loading", "tap", "coupling_capacitance")),
}
# "auto" is the one that suits the circuit on a wire.
ON_A_LOOP = {
    "auto": Offered("To suit the circuit"),
    "tap": Offered("A tap"),
    "link": Offered("A link winding"),
    "series-coil": Offered("A coil in series", taps=("loop_turns",)),
}
CIRCUIT_NAMES = {name: each.label for name, each in ON_A_WIRE.items()}
CIRCUIT_NOTES = {
    "tapped": "The usual first set: a knob to tune with, and clips that you move along the coil.",
    "slider": "You tune by sliding a contact along the coil.",
    "fixed": "It has no knob, and gets whichever station it happens to suit.",
    "series": "The tuning capacitor lies between the antenna and the coil.",
    "two-winding": "The antenna has a small winding of its own, as in most kits.",
    "double-tuned": "Two coils, each with its own knob. It is the best at separating stations.",
    "untuned": "Only a diode and phones. Every station comes in at once.",
    "matched": "A set that always suits its antenna perfectly. It is a yardstick, and not a plan to build.",
}
LOOP_CIRCUIT_NAMES = {name: each.label for name, each in ON_A_LOOP.items()}
