"""The few antennas that a whole radio is built round: the user's own, and the best new ones for their home."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from ...design.antennas.antenna import Antenna
from ...design.antennas.loop import Loop
from ...design.antennas.wire import Wire
from ...design.errors import InputError
from ...design.model import Design
from ...design.receiver import Receiver
from ...physics.receiver.resonance import resonant_partner
from ..antennas import kind_of
from ..antennas.sizes import measurable
from ..antennas.wire.candidates import on_other_grounds
from ..improve.best_antenna import best_loop, best_wire, merit
from ..improve.fitting import site_of
from ..improve.judging import AUDIBLE_GAIN
from .aim import Aim, Radio

# The Q of a plain coil, for the set that stands in while wires are compared.
_USUAL_Q = 150
_HOPELESS_DB = 15.0
_SMALLER_FRAMES = (0.75, 0.5)
_SHORTER = (0.7, 0.45)


def new_wire(aim: Aim, parts: Receiver, imperial: bool) -> Wire | None:
    """The best one on the plainest ground. It runs the way that the user's own does, which the garden decides."""
    design = _for_comparing_wires(aim, parts)
    wire = best_wire(design, imperial)
    if not isinstance(wire, Wire):
        return None
    bearing = next((each.bearing for each in design.of_kind(Wire)), None)
    return replace(wire, name=design.free_name("New wire"), bearing=bearing)


def best_grounded(aim: Aim, parts: Receiver, wires: Sequence[Wire], imperial: bool) -> Wire:
    """The best of these wires on any ground. A later wire, or a new ground, must be audibly better to be taken."""
    design = _for_comparing_wires(aim, parts)
    site = site_of(design, imperial)
    best = wires[0]
    (to_beat,) = merit(design, [best])
    for wire in wires:
        grounded = [wire, *on_other_grounds(design.space, site, wire, imperial)]
        merits = merit(design, grounded)
        place = int(merits.argmax()) if merits.max() >= merits[0] + AUDIBLE_GAIN else 0
        if merits[place] >= to_beat + AUDIBLE_GAIN:
            best = grounded[place]
            to_beat = merits[place]
    return best


def new_loop(aim: Aim, parts: Receiver, wire: Wire | None, imperial: bool) -> Antenna | None:
    """The search is slow, so it is spared where that wire leaves a loop no chance."""
    if wire and _outclasses_any_loop(aim.design, wire):
        return None
    design = replace(aim.design, receiver=replace(parts, loop_circuit="tap"))
    loop = best_loop(design, imperial)
    if loop and aim.goal != "station":
        loop = _covering_the_band(aim, design, loop, imperial) or loop
    return replace(loop, name=aim.design.free_name("New loop")) if loop else None


def _covering_the_band(aim: Aim, design: Design, loop: Antenna, imperial: bool) -> Antenna | None:
    """A large frame has too much capacitance of its own to reach the top of the band, so smaller ones are tried."""
    assert design.receiver is not None
    largest = kind_of(loop).sizes().largest_frame
    if aim.coverage(Radio(loop, design.receiver)) == 1:
        return loop
    for share in _SMALLER_FRAMES:
        with suppress(InputError):
            smaller = best_loop(design.edited(("space", "largest_frame"), share * largest), imperial)
            if smaller and aim.coverage(Radio(smaller, design.receiver)) == 1:
                return smaller
    return None


def _outclasses_any_loop(design: Design, wire: Wire) -> bool:
    """By available power, in which a frame of the largest size stands for all: its turns change that but little."""
    if wire.is_indoors:
        return False
    room = site_of(design).room
    frame = Loop(width=room.largest_frame, turns=4, pitch=room.largest_frame / 15, wire_diameter=room.wire_diameter)
    by_power = replace(design, receiver=None)
    (lead,) = merit(by_power, [wire]) - merit(by_power, [frame])
    return bool(lead > _HOPELESS_DB)


def shorter_wires(wire: Wire) -> Iterator[Wire]:
    """A wire that resonates inside the band leaves a hole in the dial."""
    if wire.matters("span"):
        for share in _SHORTER:
            with suppress(InputError):
                yield replace(wire, span=measurable(share * wire.span, 0.5))


def _for_comparing_wires(aim: Aim, parts: Receiver) -> Design:
    """With an ideally matched set, so that no wire is chosen to suit the coil that happens to be there."""
    lowest = 0.7 * aim.design.signal.frequency if aim.goal == "station" else aim.band.low
    inductance = min(max(resonant_partner(lowest, parts.capacitor_max), 1e-7), 1.0)
    unwound = parts.edited(("coil",), None)
    matched = replace(unwound, circuit="matched", coil_inductance=inductance, coil_q=_USUAL_Q)
    return replace(aim.design, receiver=matched)
