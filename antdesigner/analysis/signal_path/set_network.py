"""The set's circuit on an antenna, with its values and with what can be turned in it."""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from ...design.receiver import USUAL_STRAYS, Receiver
from ...design.tuning_coil import MOST_COIL_TURNS
from ...physics.circuit import Circuit
from ...physics.constants import Array
from ...physics.receiver.circuits import IDEAL_TAP
from ...physics.receiver.front_end import LOADING, FrontEnd
from ...physics.receiver.ideal_tap import Held
from ...physics.receiver.network import Network
from ...physics.receiver.traps import Traps
from .coil import coil_at, coil_circuit_of, rings_of
from .phones import unbypassed_loads
from .roles import Role, role_of, schema_of, setting_keys

# The gaps that are tried reach this many coil diameters.
_WIDEST_GAP = 4
_LOADINGS = np.geomspace(0.002, 1, 250)


def network_of(receiver: Receiver, antenna: Circuit) -> Network:
    """All the cases must be in one of `groups`."""
    is_loop = bool(antenna.is_coil[0])
    frequencies = antenna.frequency
    schema = schema_of(receiver, is_loop)
    coil = None
    if schema.has_coil and len(frequencies) == 1:
        coil = coil_at(receiver, float(frequencies[0]))
    elif schema.has_coil:
        channels, where = np.unique(frequencies, return_inverse=True)
        coil = coil_circuit_of(receiver, channels)[where]
    given = receiver.stray_capacitance
    wiring = USUAL_STRAYS if given is None else given
    turns = [each.rings[0].turns for each in (antenna, coil) if each and each.rings[0]]
    return Network(
        schema,
        antenna,
        coil,
        coil_strays=float(coil.self_capacitance[0]) if coil and given is None else wiring,
        loop_wiring=0.0 if coil else wiring,
        traps=traps_of(receiver),
        capacitor_min=receiver.capacitor_min,
        capacitor_max=receiver.capacitor_max,
        capacitor_q=receiver.capacitor_q,
        diode_capacitance=receiver.value("diode_capacitance"),
        gaps=gaps_of(receiver) if "gap" in schema.settings else (),
        most_turns=max(*turns, receiver.antenna_turns or 0, receiver.loop_turns or 0),
        unbypassed=unbypassed_loads(receiver) if schema.is_shunt else (),
    )


def traps_of(receiver: Receiver) -> Traps:
    return Traps(receiver.traps, receiver.trap_inductance, receiver.trap_q)


@lru_cache(maxsize=32)
def gaps_of(receiver: Receiver) -> tuple[float, ...]:
    """The one that is given, or else whole millimetres. Two windings on a rod must both stay on it."""
    if receiver.gap:
        return (receiver.gap,)
    rings = rings_of(receiver)
    widest = rings.rod_length - rings.turns * rings.pitch if rings.rod_length else 2 * _WIDEST_GAP * rings.radius
    millimetres = np.geomspace(1e3 * rings.pitch, 1e3 * max(widest, rings.pitch), 400)
    return tuple((np.unique(np.ceil(millimetres)) / 1e3).tolist())


def front_end(receiver: Receiver, antenna: Circuit) -> FrontEnd:
    """All the cases must be in one of `groups`."""
    network = network_of(receiver, antenna)
    if IDEAL_TAP not in network.schema.settings:
        return FrontEnd(network, {name: _steps(receiver, network, name) for name in setting_keys(network.schema)})
    held = Held(receiver.coupling_capacitance, receiver.tap)
    return FrontEnd(network, {LOADING: receiver.loading * _LOADINGS}, held)


def _steps(receiver: Receiver, network: Network, name: str) -> Array:
    """A tap that is given beyond its winding is held at the top."""
    if name == "gap":
        return np.arange(len(network.gaps))
    schema = network.schema
    winding = schema.winding_with(name)
    role = role_of(receiver, schema, name, network.antenna.rings[0])
    rings = network.rings(winding.on)
    if role is Role.BUILT:
        given = getattr(receiver, setting_keys(schema)[name])
        return np.array([min(given, MOST_COIL_TURNS if winding.is_second else rings.turns)])
    if role is Role.CLIP:
        return np.unique([*rings.taps, rings.turns])
    return np.arange(1, rings.turns + 1)


def groups(receiver: Receiver, antenna: Circuit) -> list[Array]:
    """The cases that can share a front end: all the wires, and each loop's own unless no turns of it are counted."""
    is_one_loop = antenna.is_coil.all() and len(set(map(id, antenna.rings))) == 1
    if is_one_loop or not antenna.is_coil.any():
        return [np.arange(len(antenna.frequency))]
    counts_turns = bool(setting_keys(schema_of(receiver, True)))
    places: dict[object, list[int]] = {}
    for place, key in enumerate((antenna.rings if counts_turns else antenna.is_coil).tolist()):
        places.setdefault(key, []).append(place)
    return list(map(np.array, places.values()))


def for_ranking_loops(receiver: Receiver) -> Receiver:
    """A set that puts many loops in the same order as this one does, but quickly, its tap being ideal."""
    if schema_of(receiver, True).has_coil:
        return receiver
    return replace(receiver, circuit=Receiver.default_of("circuit"), loop_circuit=Receiver.default_of("loop_circuit"))
