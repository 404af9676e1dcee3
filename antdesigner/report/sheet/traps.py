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
from .turns import baring_step, winding_wire, wire_needed

# The usual variable capacitor, and what it should give when the trap is in tune.
_VARIABLE = "10 pF to 365 pF"
_HALF_MESHED = 190e-12
_MOST_ALONE = 300e-12
_TUBES_IN_INCHES = (1, 2, 4, 8)
_ENAMEL = 1.1
# Between a trap's coil and any other, in metres.
CLEARANCE = 0.1


class TrapCoil(NamedTuple):
    """Close wound. `turns` is None if no single layer reaches the inductance."""

    tube: float
    wire: float
    turns: int | None


def trap_coil(inductance: float, imperial: bool) -> TrapCoil:
    """On the smallest tube on which it is no longer than it is wide."""
    wire = awg(22) if imperial else 0.6e-3
    for inches in _TUBES_IN_INCHES:
        tube = inches * (float(INCH) if imperial else 0.025)
        turns = close_wound_turns(inductance, tube, _ENAMEL * wire)
        if turns and turns * _ENAMEL * wire <= tube:
            break
    return TrapCoil(tube, wire, turns)


def fixed_capacitors(farads: float) -> list[float]:
    """Those that leave the variable capacitor beside them well within its travel."""
    chosen: list[float] = []
    while (left := farads - sum(chosen)) > _MOST_ALONE:
        sold = sold_near(left - _HALF_MESHED, E12)
        chosen.append(max(each for each in sold if each <= left - _HALF_MESHED / 2))
    return chosen


def clearance(imperial: bool) -> str:
    return either("10 cm", "4 in", imperial)


def stands_on_end(place: int) -> bool:
    """The set's own coils lie along the board. So traps take the other two directions, in turn."""
    return place % 2 == 1


def traps_to_buy(receiver: Receiver, imperial: bool) -> list[str]:
    traps = traps_of(receiver)
    coil = trap_coil(traps.inductance, imperial)
    length = wire_needed(math.pi * coil.tube * (coil.turns or 0))
    lines = []
    for frequency in traps.frequencies:
        parts = [
            f"a plastic tube {ruler(coil.tube, imperial)} across and {ruler(2 * coil.tube, imperial)} long",
            f"{to_cut(length, imperial)} of {winding_wire(coil.wire, None, imperial)}",
            f"a variable capacitor of {_VARIABLE}",
            *(uncapitalised(capacitor_to_buy(each)) for each in fixed_capacitors(traps.capacitance(frequency))),
        ]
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
        f"For each trap, wind {counted(coil.turns, 'turn')} of {winding_wire(coil.wire, None, imperial)} on a tube "
        f"{ruler(coil.tube, imperial)} across, each turn touching the last. Tape both ends down.",
        baring_step(False, False, imperial),
        *(_joining_step(each, traps.capacitance(each)) for each in traps.frequencies),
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
    fixed = [f"the {capacitor_value(each)} capacitor" for each in fixed_capacitors(farads)]
    return (
        f"For {FREQUENCY.show(frequency, count=4)}, join {listed(['the variable capacitor', *fixed])} from one end of "
        f"the coil to the other. The trap is in tune at about {si(farads, 'F')} in all."
    )
