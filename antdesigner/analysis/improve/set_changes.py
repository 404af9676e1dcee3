"""Changes to the set: its coupling, looser or louder, and its circuit."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ...design.circuits import ON_A_LOOP, ON_A_WIRE
from ...design.errors import InputError
from ...design.model import Design
from ...design.receiver import Receiver
from ...physics.receiver.circuits import CIRCUITS, IDEAL_TAP
from ..compare.assess import assess_one
from ..compare.result import ReceiverResult
from ..signal_path.coil import rings_of
from ..signal_path.roles import (
    TURNS,
    Role,
    circuit_name,
    is_its_own_coil,
    roles_on,
    schema_on,
    setting_keys,
    tapped_winding,
)
from .taps import retapped
from .windings import with_real_windings

# The limits of the inputs: the loading as a share, and the gap in metres.
_LEAST_LOADING = 0.01
_WIDEST_GAP = 2


def loosened(receiver: Receiver, tuned: ReceiverResult, share: float) -> Receiver:
    """The set with its antenna and diode each taking about that share of what they now take from the tuned circuit."""
    schema = CIRCUITS[tuned.circuit]
    if IDEAL_TAP in schema.settings:
        loading = round(receiver.loading * share, 2)
        return replace(receiver, loading=min(max(loading, _LEAST_LOADING), 1))
    if not schema.capacitors:
        return receiver
    changes: dict[str, Any] = {}
    for name, key in setting_keys(schema).items():
        if name in TURNS:
            # What a tap takes goes as the square of its turns.
            turns = round(getattr(tuned, name) * math.sqrt(share))
            changes[key] = min(max(turns, 1), tuned.coil_turns)
    if tuned.gap_m and not tuned.antenna_turns:
        changes["gap"] = _wider_gap(receiver, tuned.gap_m, share)
    return replace(receiver, **changes)


def _wider_gap(receiver: Receiver, gap: float, share: float) -> float:
    """The gap, in whole millimetres, at which the square of the coupling k is that share of what it is at `gap`.

    k² falls roughly as 1/d⁴, where the distance d is counted from inside the coils.
    """
    rings = rings_of(receiver)
    inside = rings.radius + rings.turns * rings.pitch / 2
    distance = (gap + inside) * share ** (-1 / 4)
    wider = round(distance - inside, 3)
    return min(max(wider, 2 * rings.pitch), _WIDEST_GAP)


def louder_windings(design: Design, index: int) -> Design:
    """The design with the turns and gap that are loudest on its station: built in anew, or brought out as new taps."""
    receiver = design.receiver
    antenna = design.antennas[index]
    assert receiver is not None
    schema = schema_on(receiver, antenna)
    roles = roles_on(receiver, antenna)
    if IDEAL_TAP in schema.settings:
        unheld = replace(receiver, loading=1.0, tap=None, coupling_capacitance=None)
        return replace(design, receiver=unheld)
    if not any(role in (Role.BUILT, Role.CLIP) for role in roles.values()):
        return design
    keys = setting_keys(schema)
    # With every setting blank and no taps, the solver is free to take any turn.
    blank = replace(design, receiver=receiver.without(*keys.values()))
    unfixed = _with_taps(blank, index, taps=())
    loudest = assess_one(unfixed, index).receiver
    assert loudest is not None
    values: dict[str, Any] = {name: loudest.gap_m if name == "gap" else getattr(loudest, name) for name in roles}
    built = {keys[name]: value for name, value in values.items() if roles[name] is Role.BUILT}
    clips = tuple(value for name, value in values.items() if roles[name] is Role.CLIP and value)
    try:
        changed = replace(design, receiver=replace(receiver, **built))
    except InputError:
        return design
    winding = tapped_winding(receiver, antenna)
    if winding and clips:
        return _with_taps(changed, index, winding.taps + clips)
    return changed


def _with_taps(design: Design, index: int, taps: tuple[int, ...]) -> Design:
    assert design.receiver is not None
    antenna, receiver = retapped(design.antennas[index], design.receiver, taps)
    return replace(design, receiver=receiver).with_antenna(index, antenna)


def other_circuits(design: Design, index: int) -> Iterator[Design]:
    """The design with each other circuit that can be built and tuned, and with real windings for it."""
    receiver = design.receiver or Receiver()
    is_loop = is_its_own_coil(design.antennas[index])
    key = "loop_circuit" if is_loop else "circuit"
    offered = ON_A_LOOP if is_loop else ON_A_WIRE
    for name in offered:
        settings = CIRCUITS[name].settings if name in CIRCUITS else set()
        is_real_and_tunable = bool(settings) and IDEAL_TAP not in settings
        if is_real_and_tunable and name != circuit_name(receiver, is_loop):
            wound = with_real_windings(replace(design, receiver=receiver.edited((key,), name)))
            # A change for one antenna leaves the others as they are.
            yield replace(design, receiver=wound.receiver).with_antenna(index, wound.antennas[index])
