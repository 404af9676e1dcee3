"""The set's circuit on an antenna, with its values."""

import numpy as np

from ...design.receiver import USUAL_STRAYS, Receiver
from ...design.tuning_coil import MOST_COIL_TURNS
from ...physics.circuit import Circuit
from ...physics.constants import Array, Numbers
from ...physics.receiver.circuits import CIRCUITS, Schema
from ...physics.receiver.front_ends import FrontEnd, MatchedFrontEnd, NetworkFrontEnd
from ...physics.receiver.network import Network
from ...physics.receiver.traps import Traps
from ...physics.receiver.tuner import Tuner
from .coil import coil_at, coil_circuit_of, rings_of

_LOOP_CIRCUITS = {"matched": "matched-loop", "two-winding": "link", "double-tuned": "link"}
# The gaps that are tried reach this many coil diameters.
_WIDEST_GAP = 4


def circuit_name(receiver: Receiver, is_loop: bool) -> str:
    if not is_loop:
        return receiver.circuit
    return _LOOP_CIRCUITS.get(receiver.circuit, "tap") if receiver.loop_circuit == "auto" else receiver.loop_circuit


def schema_of(receiver: Receiver, is_loop: bool) -> Schema:
    return CIRCUITS[circuit_name(receiver, is_loop)]


def tap_keys(receiver: Receiver, is_loop: bool) -> dict[str, str]:
    """The receiver's key for each setting that is a number of turns."""
    settings = schema_of(receiver, is_loop).settings
    return {name: "loop_turns" if is_loop else name for name in ("antenna_turns", "diode_turns") if name in settings}


def network_of(receiver: Receiver, antenna: Circuit) -> Network:
    """All the cases must be of one antenna, or all of wires."""
    is_loop, frequencies = bool(antenna.is_coil[0]), antenna.frequency
    schema, coil = schema_of(receiver, is_loop), None
    if schema.has_coil:
        coil = (
            coil_at(receiver, float(frequencies[0]))
            if len(frequencies) == 1
            else coil_circuit_of(receiver, frequencies)
        )
    wiring = USUAL_STRAYS if receiver.stray_capacitance is None else receiver.stray_capacitance
    own = float(coil.self_capacitance[0]) if coil else 0.0
    strays = {
        "coil": own if receiver.stray_capacitance is None else wiring,
        "loop": float(antenna.self_capacitance[0]) + wiring * (coil is None),
    }
    turns = [each.rings[0].turns for each in (antenna, coil) if each and each.rings[0]]
    return Network(
        schema,
        antenna,
        coil,
        strays,
        traps_of(receiver),
        receiver.capacitor_min,
        receiver.capacitor_max,
        receiver.capacitor_q,
        receiver.value("diode_capacitance"),
        gaps=_gaps(receiver) if "gap" in schema.settings else (),
        most_turns=max(*turns, receiver.antenna_turns or 0, receiver.loop_turns or 0),
    )


def traps_of(receiver: Receiver) -> Traps:
    return Traps(receiver.traps, receiver.trap_inductance, receiver.trap_q)


def _gaps(receiver: Receiver) -> tuple[float, ...]:
    """The one that is given, or else whole millimetres. Two windings on a rod must both stay on it."""
    if receiver.gap:
        return (receiver.gap,)
    rings = rings_of(receiver)
    widest = rings.rod_length - rings.turns * rings.pitch if rings.rod_length else 2 * _WIDEST_GAP * rings.radius
    millimetres = np.geomspace(1e3 * rings.pitch, 1e3 * max(widest, rings.pitch), 64)
    return tuple((np.unique(np.ceil(millimetres)) / 1e3).tolist())


def fixed_settings(receiver: Receiver, network: Network) -> dict[str, int]:
    """A tap that is given beyond its winding is held at the top."""
    fixed = {"gap": 0} if len(network.gaps) == 1 else {}
    for name, key in tap_keys(receiver, not network.schema.aerial).items():
        if turns := getattr(receiver, key):
            fixed[name] = min(turns, tap_limit(network, name))
    return fixed


def tap_limit(network: Network, name: str) -> int:
    winding = network.schema.winding_with(name)
    return MOST_COIL_TURNS if winding.beyond else network.turns(winding.on)


def front_end(receiver: Receiver, antenna: Circuit) -> FrontEnd:
    """All the cases must be in one of `groups`."""
    is_loop = bool(antenna.is_coil[0])
    if not schema_of(receiver, is_loop).is_matched:
        network = network_of(receiver, antenna)
        return NetworkFrontEnd(network, fixed_settings(receiver, network))
    inductance: Numbers = receiver.coil_inductance
    q: Numbers = receiver.coil_q
    strays = USUAL_STRAYS if receiver.stray_capacitance is None else receiver.stray_capacitance
    if receiver.coil and not is_loop:
        network = network_of(receiver, antenna)
        coil, strays = network.wound("coil"), network.strays["coil"]
        inductance, q = coil.inductance, coil.reactance / coil.resistance
    capacitor = receiver.capacitor_min, receiver.capacitor_max, receiver.capacitor_q
    knobs = receiver.coupling_capacitance, receiver.tap, receiver.loading
    return MatchedFrontEnd(
        antenna,
        Tuner(inductance, q, *capacitor, strays, receiver.value("diode_capacitance"), *knobs, traps_of(receiver)),
    )


def groups(receiver: Receiver, antenna: Circuit) -> list[Array]:
    """The cases that can share a front end."""
    is_ideal = schema_of(receiver, True).is_matched
    if (is_ideal and not receiver.coil) or not antenna.is_coil.any():
        return [np.arange(len(antenna.frequency))]
    places: dict[object, list[int]] = {}
    for place, key in enumerate(
        antenna.is_coil.tolist() if is_ideal else zip(antenna.rings, antenna.self_capacitance, strict=True)
    ):
        places.setdefault(key, []).append(place)
    return list(map(np.array, places.values()))
