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
from ..antennas.round_sizes import measurable
from ..antennas.wire.candidates import on_other_grounds
from ..improve.best_antenna import best_loop, best_wire, merit
from ..improve.fitting import site_of
from ..improve.judging import AUDIBLE_GAIN
from ..signal_path.rewinding import LEAST_INDUCTANCE, MOST_INDUCTANCE
from .aim import Aim, Radio

# The Q of a plain coil, for the set that stands in while wires are compared.
_USUAL_Q = 150
# No loop is sought beside a wire that has this much more power than the largest frame.
_HOPELESS_DB = 15.0
# The shares of a frame's size, and of a wire's span, that are tried where the best does not cover the band.
_SMALLER_FRAMES = (0.75, 0.5)
_SHORTER = (0.7, 0.45)


def new_wire(aim: Aim, parts: Receiver, imperial: bool) -> Wire | None:
    """The best wire on the plainest ground. It runs the way that the user's own does, which the garden decides."""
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
        candidate = wire
        its_merit = merits[0]
        if merits.max() >= its_merit + AUDIBLE_GAIN:
            candidate = grounded[int(merits.argmax())]
            its_merit = merits.max()
        if its_merit >= to_beat + AUDIBLE_GAIN:
            best = candidate
            to_beat = its_merit
    return best


def new_loop(aim: Aim, parts: Receiver, wire: Wire | None, imperial: bool) -> Antenna | None:
    """The best loop, if any fits. The search is slow, so it is spared where that wire leaves a loop no chance."""
    if wire and _outclasses_any_loop(aim.design, wire):
        return None
    design = replace(aim.design, receiver=replace(parts, loop_circuit="tap"))
    loop = best_loop(design, imperial)
    if loop is None:
        return None
    if aim.goal != "station":
        loop = _covering_the_band(aim, design, loop, imperial)
    return replace(loop, name=aim.design.free_name("New loop"))


def _covering_the_band(aim: Aim, design: Design, loop: Antenna, imperial: bool) -> Antenna:
    """That loop, unless it falls short of the band and the best on a smaller frame does not.

    A large frame has too much capacitance of its own to reach the top of the band.
    """
    assert design.receiver is not None
    if aim.is_covered_by(Radio(loop, design.receiver)):
        return loop
    largest = kind_of(loop).sizes().largest_frame
    for share in _SMALLER_FRAMES:
        with suppress(InputError):
            with_less_room = design.edited(("space", "largest_frame"), share * largest)
            smaller = best_loop(with_less_room, imperial)
            if smaller and aim.is_covered_by(Radio(smaller, design.receiver)):
                return smaller
    return loop


def _outclasses_any_loop(design: Design, wire: Wire) -> bool:
    """Whether the wire has far more power than the largest frame, whose turns change its power but little."""
    if wire.is_indoors:
        return False
    room = site_of(design).room
    frame = Loop(width=room.largest_frame, turns=4, pitch=room.largest_frame / 15, wire_diameter=room.wire_diameter)
    by_power = replace(design, receiver=None)
    (lead,) = merit(by_power, [wire]) - merit(by_power, [frame])
    return bool(lead > _HOPELESS_DB)


def shorter_wires(wire: Wire) -> Iterator[Wire]:
    """The wire with shorter spans, since one that resonates inside the band leaves a hole in the dial."""
    if wire.matters("span"):
        for share in _SHORTER:
            with suppress(InputError):
                yield replace(wire, span=measurable(share * wire.span, 0.5))


def _for_comparing_wires(aim: Aim, parts: Receiver) -> Design:
    """The design with an ideally matched set, so that no wire is chosen to suit the coil that happens to be there."""
    lowest = 0.7 * aim.design.signal.frequency if aim.goal == "station" else aim.band.low
    inductance = resonant_partner(lowest, parts.capacitor_max)
    inductance = min(max(inductance, LEAST_INDUCTANCE), MOST_INDUCTANCE)
    unwound = parts.edited(("coil",), None)
    matched = replace(unwound, circuit="matched", coil_inductance=inductance, coil_q=_USUAL_Q)
    return replace(aim.design, receiver=matched)
