"""Wave traps, as real coils and capacitors."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from ...analysis.signal_path.set_network import traps_of
from ...design.inputs.numbers import counted, figures, si
from ...design.inputs.units import FREQUENCY, INCH, awg
from ...design.receiver import Receiver
from ...physics.coil.solenoid import close_wound_turns
from ..text import listed, uncapitalised
from .blocks import Block, Caution, Paragraph, Section, steps
from .build import RadioSet
from .markings import E12, capacitor_to_buy, capacitor_value, sold_near
from .sizes import either, ruler, to_cut
from .turns import OVER_ENAMEL, baring_step, winding_wire, wire_needed

# The usual variable capacitor, and what it should give when the trap is in tune.
_VARIABLE = "10 pF to 365 pF"
_HALF_MESHED = 190e-12
_MOST_ALONE = 300e-12
_TUBES_IN_INCHES = (1, 2, 4, 8)
# In metres: what stands for an inch on a metric sheet, and the wire there.
_METRIC_INCH = 0.025
_METRIC_WIRE = 0.6e-3
_WIRE_GAUGE = 22
# Between a trap's coil and any other, in metres.
CLEARANCE = 0.1


class TrapCoil(NamedTuple):
    """A close-wound coil, by its tube's and its wire's diameters.

    `turns` is None if no single layer reaches the inductance.
    """

    tube: float
    wire: float
    turns: int | None


def trap_coil(inductance: float, imperial: bool) -> TrapCoil:
    """A coil of that inductance, on the smallest tube on which it is no longer than it is wide."""
    wire = awg(_WIRE_GAUGE) if imperial else _METRIC_WIRE
    inch = float(INCH) if imperial else _METRIC_INCH
    for inches in _TUBES_IN_INCHES:
        tube = inches * inch
        turns = close_wound_turns(inductance, tube, OVER_ENAMEL * wire)
        if turns and turns * OVER_ENAMEL * wire <= tube:
            break
    return TrapCoil(tube, wire, turns)


def fixed_capacitors(farads: float) -> list[float]:
    """The fixed capacitors that take enough of that total to leave the variable one well within its travel."""
    chosen: list[float] = []
    left = farads
    while left > _MOST_ALONE:
        ideal = left - _HALF_MESHED
        most = left - _HALF_MESHED / 2
        chosen.append(max(sold for sold in sold_near(ideal, E12) if sold <= most))
        left = farads - sum(chosen)
    return chosen


def clearance(imperial: bool) -> str:
    """The room that a trap's coil needs, which is `CLEARANCE` in the sheet's units."""
    return either("10 cm", "4 in", imperial)


def stands_on_end(place: int) -> bool:
    """Whether the trap at that place in the row is upright.

    The set's own coils lie along the board, so the traps take the other two directions in turn.
    """
    return place % 2 == 1


def traps_to_buy(receiver: Receiver, imperial: bool) -> list[str]:
    traps = traps_of(receiver)
    coil = trap_coil(traps.inductance, imperial)
    length = wire_needed(math.pi * coil.tube * (coil.turns or 0))
    tube_length = 2 * coil.tube
    lines = []
    for frequency in traps.frequencies:
        parts = [
            f"a plastic tube {ruler(coil.tube, imperial)} across and {ruler(tube_length, imperial)} long",
            f"{to_cut(length, imperial)} of {winding_wire(coil.wire, imperial)}",
            f"a variable capacitor of {_VARIABLE}",
        ]
        for farads in fixed_capacitors(traps.capacitance(frequency)):
            parts.append(uncapitalised(capacitor_to_buy(farads)))
        lines.append(f"For the {FREQUENCY.show(frequency, count=4)} trap: {'; '.join(parts)}")
    return lines


def traps_section(radio: RadioSet, imperial: bool) -> Section:
    traps = traps_of(radio.receiver)
    coil = trap_coil(traps.inductance, imperial)
    title = "Making the wave traps" if len(traps.frequencies) > 1 else "Making the wave trap"
    inductance = si(traps.inductance, "H", trim=True)
    if coil.turns is None:
        return Section(title, [Caution(f"{inductance} is too much to wind in one layer. Buy a coil of that value.")])
    opening = (
        f"A trap is a coil of {inductance} with capacitors across it, and blocks one station. The figures take its Q "
        f"as {figures(traps.q, trim=True)}, so use capacitors of low loss: C0G (NP0) ceramic, mica or polypropylene."
    )
    work = [
        f"For each trap, wind {counted(coil.turns, 'turn')} of {winding_wire(coil.wire, imperial)} on a tube "
        f"{ruler(coil.tube, imperial)} across, each turn touching the last. Tape both ends down.",
        baring_step(imperial, is_litz=False, has_taps=False),
        *(_joining_step(frequency, traps.capacitance(frequency)) for frequency in traps.frequencies),
        _placing_step(traps.frequencies, imperial),
        "When the radio works, tune it to the station that you want to block. Turn that trap's knob slowly until the "
        "station is weakest, and leave it there. If that is with the vanes fully open, spread the trap's turns a "
        "little. If it is with them fully meshed, add a turn.",
    ]
    blocks: list[Block] = [Paragraph(opening), steps(work)]
    return Section(title, blocks)


def _placing_step(frequencies: Iterable[float], imperial: bool) -> str:
    sentences = [
        f"Keep each trap's coil at least {clearance(imperial)} from any other coil, "
        "and at right angles to the coils next to it."
    ]
    for place, frequency in enumerate(frequencies):
        posture = "stands on end" if stands_on_end(place) else "lies across the board, from front to back"
        sentences.append(f"The {FREQUENCY.show(frequency, count=4)} trap's tube {posture}.")
    return " ".join(sentences)


def _joining_step(frequency: float, farads: float) -> str:
    capacitors = ["the variable capacitor"]
    capacitors += [f"the {capacitor_value(fixed)} capacitor" for fixed in fixed_capacitors(farads)]
    return (
        f"For {FREQUENCY.show(frequency, count=4)}, join {listed(capacitors)} from one end of "
        f"the coil to the other. The trap is in tune at about {si(farads, 'F')} in all."
    )
