"""The set's coil, or a loop, wound again in one layer that a builder can wind."""

import math
from bisect import bisect_left
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

from ...design.antennas.antenna import Coil
from ...design.errors import InputError
from ...design.inputs.units import awg, nearest_awg
from ...design.receiver import Receiver
from ...design.tuning_coil import MOST_COIL_TURNS, TuningCoil
from ...physics.coil.solenoid import sheet_inductance
from .coil import coil_at, rings_of
from .roles import TURNS

# Our own rule for a tube of unknown length: a winding is at most this many diameters long, and never over 250 mm.
_LONGEST_IN_DIAMETERS = 2.5
_LONGEST = 0.25
# The enamelled wires that shops sell, thickest first. Any thinner breaks in the hand.
_MILLIMETRE_WIRES = (1e-3, 0.8e-3, 0.63e-3, 0.5e-3, 0.4e-3, 0.315e-3, 0.25e-3, 0.2e-3)
_GAUGE_WIRES = tuple(awg(gauge) for gauge in range(18, 33, 2))
# In henries: the range of an inductance that can be given.
LEAST_INDUCTANCE = 1e-7
MOST_INDUCTANCE = 1.0


def whole_turns(turns: float) -> int:
    """The turns rounded down, although not for an error in the last digit."""
    return math.floor(turns + 1e-9)


def rewound(receiver: Receiver, turns: int) -> Receiver:
    """The set with that many turns on its coil. The taps keep their shares of the coil."""
    assert receiver.coil is not None
    taps = _taps_scaled(receiver, turns / receiver.coil.turns)
    return replace(receiver, coil=receiver.coil.rewound(turns), **taps)


def room_for_the_winding(receiver: Receiver) -> float:
    """How much of the tube or rod the turns may cover."""
    coil = receiver.coil
    if coil is None:
        return min(_LONGEST_IN_DIAMETERS * receiver.former_diameter, _LONGEST)
    usual = min(_LONGEST_IN_DIAMETERS * coil.former_diameter, _LONGEST)
    return coil.rod_length or coil.former_length or max(usual, coil.length)


def with_coil_of(receiver: Receiver, inductance: float, frequency: float) -> Receiver:
    """The set with a coil of at least that inductance on the same tube, or else the largest that the tube takes.

    The wire and its spacing are kept if they fit. Otherwise the turns are closed up, and then the wire is thinner.
    """
    if receiver.coil is None:
        return _with_inductance(receiver, inductance)
    room = _room_for_the_tuned_winding(receiver)
    largest = receiver
    for coil in _closer_and_thinner(receiver.coil):
        start = replace(receiver, coil=coil)
        most = min(whole_turns(room / coil.spacing), MOST_COIL_TURNS)
        if most < 2:
            continue
        largest = rewound(start, most)
        if _inductance(largest, frequency) >= inductance:
            return _with_fewest_turns(start, most, inductance, frequency)
    return largest


def with_turns(loop: Coil, turns: int) -> Coil:
    """A loop or a rod with that many turns, in thinner wire if need be. It is refused if they do not fit."""
    own_wire = (loop.wire_diameter, loop.strands)
    solid_wires = [(diameter, 1) for diameter in _thinner_wires(loop.outer_diameter)]
    for diameter, strands in [own_wire, *solid_wires]:
        with suppress(InputError):
            return replace(loop, wire_diameter=diameter, strands=strands).rewound(turns)
    raise InputError(f"turns: {turns} turns do not fit, even in thinner wire.")


def _room_for_the_tuned_winding(receiver: Receiver) -> float:
    """On a former of known length, the antenna's own winding and the gap take their share."""
    coil = receiver.coil
    assert coil is not None
    room = room_for_the_winding(receiver)
    has_second = receiver.matters("gap") and receiver.matters("antenna_turns")
    if not (has_second and (coil.rod_length or coil.former_length)):
        return room
    room_for_both = room - (receiver.gap or 0)
    turns_of_both = coil.turns + (receiver.antenna_turns or 0)
    return room_for_both * coil.turns / turns_of_both


def _inductance(receiver: Receiver, frequency: float) -> float:
    return float(coil_at(receiver, frequency).inductance[0])


def _with_fewest_turns(receiver: Receiver, most: int, inductance: float, frequency: float) -> Receiver:
    def is_enough(turns: int) -> bool:
        return _inductance(rewound(receiver, turns), frequency) >= inductance

    fewest = bisect_left(range(most), True, lo=2, key=is_enough)
    return rewound(receiver, fewest)


def _closer_and_thinner(coil: TuningCoil) -> Iterator[TuningCoil]:
    """The coil as it is, then close-wound, and then in each thinner wire."""
    yield coil
    if coil.pitch:
        close_spacing = replace(coil, turns=2, taps=(), pitch=None).spacing
        if coil.pitch > close_spacing:
            yield replace(coil, pitch=None)
    for diameter in _thinner_wires(coil.outer_diameter):
        try:
            # A Q that was measured was that of the old wire.
            yield replace(coil, wire_diameter=diameter, strands=1, pitch=None, q=None)
        except InputError:
            continue


def _thinner_wires(diameter: float) -> list[float]:
    """The stock wires that are thinner than this one, thickest first. They are gauges if this one is a gauge."""
    is_a_gauge = math.isclose(awg(nearest_awg(diameter)), diameter, rel_tol=1e-3)
    stock = _GAUGE_WIRES if is_a_gauge else _MILLIMETRE_WIRES
    return [wire for wire in stock if wire < 0.95 * diameter]


def _with_inductance(receiver: Receiver, inductance: float) -> Receiver:
    """`with_coil_of` for a coil that is given by its inductance, in the thickest wire that reaches the new one."""
    room = room_for_the_winding(receiver)
    for wire in receiver.coil_wire_diameter, *_thinner_wires(receiver.coil_wire_diameter):
        turns = min(max(math.floor(room / wire), 2), MOST_COIL_TURNS)
        radius = (receiver.former_diameter + wire) / 2
        most = float(sheet_inductance(radius, turns * wire, turns))
        if most >= inductance:
            break
    changed = replace(receiver, coil_inductance=_rounded_up_within(inductance, most), coil_wire_diameter=wire)
    scale = rings_of(changed).turns / rings_of(receiver).turns
    return replace(changed, **_taps_scaled(receiver, scale))


def _rounded_up_within(inductance: float, most: float) -> float:
    """The inductance rounded up to three figures; or `most` rounded down, if that is less."""
    third_figure = 10.0 ** (math.floor(math.log10(min(inductance, most))) - 2)
    steps = min(math.ceil(inductance / third_figure), math.floor(most / third_figure))
    rounded = steps * third_figure
    return min(max(float(f"{rounded:.3g}"), LEAST_INDUCTANCE), MOST_INDUCTANCE)


def _taps_scaled(receiver: Receiver, scale: float) -> dict[str, Any]:
    """The turns of each tap or second winding that is given, times `scale`, by its key."""
    scaled = {}
    for key in TURNS:
        if turns := getattr(receiver, key):
            scaled[key] = min(max(whole_turns(turns * scale), 1), MOST_COIL_TURNS)
    return scaled
