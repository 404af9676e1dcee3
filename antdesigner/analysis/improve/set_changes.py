"""Changes to the set: rewinding its coil, loosening it, and better parts."""

import math
from bisect import bisect_left
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

from ...design.errors import InputError
from ...design.inputs.catalogue import DIODES
from ...design.inputs.units import awg
from ...design.receiver import CIRCUIT_NAMES, LOOP_CIRCUIT_NAMES, TRAPS, Receiver
from ...design.tuning_coil import MOST_COIL_TURNS
from ...physics.receiver.circuits import CIRCUITS
from ..changes import Change
from ..compare.result import ReceiverResult
from ..signal_path.coil import coil_at, rings_of
from ..signal_path.front_end import circuit_name, schema_of, tap_keys

_LOADS = (5e3, 1e4, 2e4, 5e4, 1e5, 2e5, 3e5, 5e5, 1e6)
Option = tuple[Change, Receiver]


def rewound(receiver: Receiver, turns: int) -> Receiver:
    """Its taps keep their shares of the coil."""
    assert receiver.coil is not None
    return replace(
        receiver, coil=replace(receiver.coil, turns=turns), **_taps_scaled(receiver, turns / receiver.coil.turns)
    )


def with_coil_of(receiver: Receiver, inductance: float, frequency: float) -> Receiver:
    """With a tuning coil of at least that inductance, as nearly as it can be wound."""
    if receiver.coil is None:
        step = 10.0 ** (math.floor(math.log10(inductance)) - 2)
        rounded = min(max(float(f"{math.ceil(inductance / step) * step:.3g}"), 1e-7), 1.0)
        scale = rings_of(replace(receiver, coil_inductance=rounded)).turns / rings_of(receiver).turns
        return replace(receiver, coil_inductance=rounded, **_taps_scaled(receiver, scale))

    def is_enough(turns: int) -> bool:
        try:
            return bool(coil_at(rewound(receiver, turns), frequency).inductance[0] >= inductance)
        except InputError:
            return True

    turns = bisect_left(range(MOST_COIL_TURNS), True, lo=2, key=is_enough)
    try:
        return rewound(receiver, turns)
    except InputError:
        return rewound(receiver, max(turns - 1, 2))


def _taps_scaled(receiver: Receiver, scale: float) -> dict[str, Any]:
    taps = {key: getattr(receiver, key) for key in ("antenna_turns", "diode_turns")}
    return {key: min(max(math.floor(turns * scale + 1e-9), 1), MOST_COIL_TURNS) for key, turns in taps.items() if turns}


def loosened(receiver: Receiver, tuned: ReceiverResult, share: float) -> Receiver:
    """With the antenna and the diode each taking about that share of what they now take from the tuned circuit."""
    schema = CIRCUITS[tuned.circuit]
    if schema.is_matched:
        return replace(receiver, loading=min(max(round(receiver.loading * share, 2), 0.01), 1))
    if not schema.capacitors:
        return receiver
    changes: dict[str, Any] = {}
    for name, key in tap_keys(receiver, not schema.aerial).items():
        changes[key] = min(max(round(getattr(tuned, name) * math.sqrt(share)), 1), tuned.coil_turns)
    if tuned.gap_m and not tuned.antenna_turns:
        # The square of the coupling falls roughly as the fourth power of the distance, counted from inside the coils.
        rings = rings_of(receiver)
        reach = rings.radius + rings.turns * rings.pitch / 2
        changes["gap"] = min(max(round((tuned.gap_m + reach) * share ** (-1 / 4) - reach, 3), 2 * rings.pitch), 2)
    return replace(receiver, **changes)


def other_circuits(receiver: Receiver, is_loop: bool) -> Iterator[Receiver]:
    """Those that can be built, each with its taps left open."""
    if is_loop:
        return (replace(receiver, loop_circuit=name, loop_turns=None) for name in LOOP_CIRCUIT_NAMES if name != "auto")
    return (receiver.edited(("circuit",), name) for name in CIRCUIT_NAMES if name not in ("matched", "fixed"))


def better_parts(receiver: Receiver, is_loop: bool) -> Iterator[list[Option]]:
    """Groups of alternatives."""

    def edit(key: str, value: Any) -> Receiver:
        return receiver.edited((key,), value)

    schema = schema_of(receiver, is_loop)
    diodes = {name: entry for name, entry in DIODES.items() if "caveat" not in entry.values}
    for family in "Schottky", "germanium":
        yield [(Change.DIODE, edit("diode", name)) for name, entry in diodes.items() if family in entry.label]
    yield [(Change.LOAD, edit("load", load)) for load in (_LOADS if receiver.is_padded else (*_LOADS[1:5], None))]
    matching: dict[str, Any] = {"transformer": True}
    if not receiver.is_padded:
        matching |= {"transformer_type": "T725", "load": None}
    if not receiver.transformer:
        yield [(Change.TRANSFORMER, replace(receiver, **matching))]
    if receiver.phones not in ("sound-powered", "amplifier"):
        yield [(Change.PHONES, replace(edit("phones", "sound-powered"), **matching))]
    if schema.has_coil:
        yield from _better_coils(receiver)
    if schema.capacitors and receiver.capacitor_q < 800:
        yield [(Change.CAPACITOR_Q, edit("capacitor_q", 1000))]
    if schema.is_matched:
        yield [(Change.LOUDEST_SETTINGS, replace(receiver, loading=1.0, tap=None, coupling_capacitance=None))]
    else:
        open_taps = [*tap_keys(receiver, is_loop).values(), *["gap"] * ("gap" in schema.settings)]
        yield [(Change.LOUDEST_SETTINGS, receiver.without(*open_taps))]
        now = circuit_name(receiver, is_loop)
        yield [
            (Change.CIRCUIT, each) for each in other_circuits(receiver, is_loop) if circuit_name(each, is_loop) != now
        ]
    if receiver.traps:
        yield [(Change.NO_TRAPS, receiver.without(*TRAPS))]


def _better_coils(receiver: Receiver) -> Iterator[list[Option]]:
    coil = receiver.coil
    if coil is None:
        yield [(Change.COIL_Q, replace(receiver, coil_q=500))] * (receiver.coil_q < 400)
    elif not coil.q:
        if coil.strands < 100:
            with suppress(InputError):
                litz = replace(coil, strands=100, strand_diameter=awg(44), pitch=None)
                inductance = coil_at(receiver, 1e6).inductance[0]
                yield [(Change.LITZ_COIL, with_coil_of(replace(receiver, coil=litz), inductance, 1e6))]
        if coil.value("loss_tangent") > 0.01 and not coil.rod_length:
            yield [(Change.BETTER_FORMER, receiver.edited(("coil", "former"), "polypropylene"))]
