"""What helps most: each practical change is made to the design, which is then evaluated again."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

from ...design.antennas.antenna import Antenna, Coil
from ...design.errors import InputError
from ...design.inputs.catalogue import DIODES, PHONES
from ...design.inputs.numbers import counted, si, signed_db
from ...design.inputs.units import RESISTANCE
from ...design.model import Design
from ...design.receiver import Receiver
from ...physics.pacing import checkpoint
from ...physics.receiver.reception import resonant_partner
from ..antennas import kind_of
from ..antennas.materials import Idea
from ..signal_path.field_to_ear import model_warnings, performance_of, tuned_circuit
from .coverage import tank_inductance, tuning_range, turns_around

AUDIBLE_GAIN = 1.0
_LOADS = (5e3, 1e4, 2e4, 5e4, 1e5, 2e5, 3e5, 5e5, 1e6)


class Advice(NamedTuple):
    """`gain_db` is in loudness if the design has a receiver, else in available power."""

    change: str
    gain_db: float
    design: Design

    @property
    def text(self) -> str:
        return f"{self.change}: {signed_db(self.gain_db) if abs(self.gain_db) >= AUDIBLE_GAIN else 'no audible gain'}"


def advise(design: Design, index: int, imperial: bool = False) -> list[Advice]:
    """The changes for one antenna, best first."""

    def score(changed: Design) -> float:
        checkpoint()
        return float(performance_of(changed, [changed.antennas[index]]).score[0])

    # Each group holds alternatives, of which only the best is worth showing.
    groups = [[(text, design.with_antenna(index, each))] for text, each in _antenna_changes(design, index, imperial)]
    if design.receiver:
        groups += [list(_retunings(design, design.receiver, index))]
        for group in _receiver_changes(design.receiver, design.antennas[index]):
            groups.append([(text, replace(design, receiver=each)) for text, each in group])
    now = score(design)
    found = [[Advice(text, score(each) - now, each) for text, each in group if each != design] for group in groups]
    best = [max(group, key=lambda advice: advice.gain_db) for group in found if group]
    return sorted(best, key=lambda advice: -advice.gain_db)


def _antenna_changes(design: Design, index: int, imperial: bool) -> Iterator[tuple[str, Antenna]]:
    antenna = design.antennas[index]
    for idea in kind_of(antenna).ideas(antenna, imperial):
        with suppress(InputError):
            text, changed = _carried_out(design, antenna, idea)
            if _doubts(design, changed) <= _doubts(design, antenna):
                yield text, changed
            elif design.model == "refined":
                yield f"{text} (a rough figure)", changed
    if antenna.bearing is not None and design.signal.bearing is not None:
        # A wire favours the direction behind its feed; for a coil, both ends are alike.
        heading = round(design.signal.bearing + 180) % 360
        yield f"Turn it to {heading}°", replace(antenna, bearing=heading)


def _doubts(design: Design, antenna: Antenna) -> int:
    """A change that takes an antenna out of the model's range has no gain that we can promise."""
    return len(model_warnings(antenna, design.model, design.signal.frequency))


def _carried_out(design: Design, antenna: Antenna, idea: Idea) -> tuple[str, Antenna]:
    if not (idea.keep_tuning and design.receiver and isinstance(antenna, Coil)):
        return idea.text, replace(antenna, **idea.changes)
    rewound = _with_inductance(design, replace(antenna, **idea.changes), tuned_circuit(design, antenna).inductance[0])
    same = rewound.turns == antenna.turns
    return idea.text + ("" if same else f", with {counted(rewound.turns, 'turn')}"), rewound


def _with_inductance(design: Design, coil: Coil, inductance: float) -> Coil:
    def inductance_of(each: Coil) -> float:
        return tuned_circuit(design, each).inductance[0]

    options = turns_around(coil, lambda each: inductance_of(each) >= inductance)
    return min(options, key=lambda each: abs(inductance_of(each) - inductance))


def _retunings(design: Design, receiver: Receiver, index: int) -> Iterator[tuple[str, Design]]:
    """Other numbers of turns, or other coils, spread over the range that tunes to the station."""
    antenna, frequency = design.antennas[index], design.signal.frequency
    inductance = tank_inductance(design, receiver, antenna)
    low, high = tuning_range(design, receiver, antenna)
    # While it tunes, stay near: a coil that suits one station best may lose most of the band.
    if low <= frequency <= high:
        wanted = [inductance * 0.8, inductance * 1.25]
    else:
        wanted = [
            resonant_partner(frequency, resonant_partner(edge, inductance))
            for edge in (low * 1.15, (low * high) ** 0.5, high / 1.3)
        ]
    for each in wanted:
        with suppress(InputError):
            if isinstance(antenna, Coil):
                rewound = _with_inductance(design, antenna, each)
                yield (
                    f"{counted(rewound.turns, 'turn')} instead of {antenna.turns}",
                    design.with_antenna(index, rewound),
                )
            else:
                coil = float(f"{each:.2g}")
                yield f"A {si(coil, 'H', trim=True)} tuning coil", design.edited(("receiver", "coil_inductance"), coil)


def _receiver_changes(receiver: Receiver, antenna: Antenna) -> Iterator[list[tuple[str, Receiver]]]:
    def edit(key: str, value: Any) -> Receiver:
        return receiver.edited((key,), value)

    for family in "Schottky", "germanium":
        yield [
            (f"Diode: {entry.label}", edit("diode", name)) for name, entry in DIODES.items() if family in entry.label
        ]
    yield [(f"A {RESISTANCE.show(load)} load", edit("load", load)) for load in _LOADS]
    if not receiver.transformer:
        yield [("A matching transformer", edit("transformer", True))]
    if receiver.phones != "sound-powered":
        yield [
            (
                f"{PHONES['sound-powered'].label} with a transformer",
                replace(edit("phones", "sound-powered"), transformer=True),
            )
        ]
    if not isinstance(antenna, Coil) and receiver.coil_q < 400:
        yield [("A litz-wire tuning coil, Q 500", edit("coil_q", 500))]
    if receiver.capacitor_q < 800:
        yield [("An air-spaced capacitor, Q 1000", edit("capacitor_q", 1000))]
    if receiver.loading < 1 or receiver.tap or receiver.coupling_capacitance:
        yield [("The loudest coupling and tap", replace(receiver, loading=1.0, tap=None, coupling_capacitance=None))]
