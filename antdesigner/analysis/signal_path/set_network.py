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
    """The set's circuit with its values. The antenna's cases must all be in the same one of `groups`."""
    schema = schema_of(receiver, is_loop=bool(antenna.is_coil[0]))
    coil = _coil_in_each_case(receiver, antenna.frequency) if schema.has_coil else None
    # A blank stands for the coil's own capacitance, or for the usual wiring where the set has no coil.
    strays = receiver.stray_capacitance
    if strays is None:
        strays = float(coil.self_capacitance[0]) if coil else USUAL_STRAYS
    return Network(
        schema,
        antenna,
        coil,
        coil_strays=strays,
        loop_wiring=0.0 if coil else strays,
        traps=traps_of(receiver),
        capacitor_min=receiver.capacitor_min,
        capacitor_max=receiver.capacitor_max,
        capacitor_q=receiver.capacitor_q,
        diode_capacitance=receiver.value("diode_capacitance"),
        gaps=gaps_of(receiver) if "gap" in schema.settings else (),
        most_turns=_most_turns(receiver, antenna, coil),
        unbypassed=unbypassed_loads(receiver) if schema.is_shunt else (),
    )


def _coil_in_each_case(receiver: Receiver, frequencies: Array) -> Circuit:
    """The set's coil at each frequency, solved only once for a frequency that several cases share."""
    if len(frequencies) == 1:
        return coil_at(receiver, float(frequencies[0]))
    channels, channel_of_each = np.unique(frequencies, return_inverse=True)
    return coil_circuit_of(receiver, channels)[channel_of_each]


def _most_turns(receiver: Receiver, antenna: Circuit, coil: Circuit | None) -> int:
    """The turns of the longest winding: the loop, the coil, or a second winding on either."""
    turns = [receiver.antenna_turns or 0, receiver.loop_turns or 0]
    for circuit in antenna, coil:
        rings = circuit.rings[0] if circuit else None
        if rings:
            turns.append(rings.turns)
    return max(turns)


def traps_of(receiver: Receiver) -> Traps:
    return Traps(receiver.traps, receiver.trap_inductance, receiver.trap_q)


@lru_cache(maxsize=32)
def gaps_of(receiver: Receiver) -> tuple[float, ...]:
    """The gaps to try between two windings: only the given one, if there is one, and otherwise whole millimetres."""
    if receiver.gap:
        return (receiver.gap,)
    rings = rings_of(receiver)
    # Two windings on a rod must both stay on it.
    room_on_the_rod = rings.rod_length - rings.turns * rings.pitch
    widest = room_on_the_rod if rings.rod_length else 2 * _WIDEST_GAP * rings.radius
    millimetres = np.geomspace(1e3 * rings.pitch, 1e3 * max(widest, rings.pitch), 400)
    gaps = np.unique(np.ceil(millimetres)) / 1e3
    return tuple(gaps.tolist())


def front_end(receiver: Receiver, antenna: Circuit) -> FrontEnd:
    """The set's circuit with the steps that a listener can try. The cases must all be in the same one of `groups`."""
    network = network_of(receiver, antenna)
    if IDEAL_TAP not in network.schema.settings:
        steps = {name: _steps(receiver, network, name) for name in setting_keys(network.schema)}
        return FrontEnd(network, steps)
    held = Held(receiver.coupling_capacitance, receiver.tap)
    return FrontEnd(network, {LOADING: receiver.loading * _LOADINGS}, held)


def _steps(receiver: Receiver, network: Network, name: str) -> Array:
    """The values that a setting can take: turns, or places in `network.gaps`."""
    if name == "gap":
        return np.arange(len(network.gaps))
    schema = network.schema
    winding = schema.winding_with(name)
    role = role_of(receiver, schema, name, network.antenna.rings[0])
    rings = network.rings(winding.on)
    if role is Role.BUILT:
        given = getattr(receiver, setting_keys(schema)[name])
        # A tap that is given beyond its winding is held at the top.
        most = MOST_COIL_TURNS if winding.is_second else rings.turns
        return np.array([min(given, most)])
    if role is Role.CLIP:
        return np.unique([*rings.taps, rings.turns])
    return np.arange(1, rings.turns + 1)


def groups(receiver: Receiver, antenna: Circuit) -> list[Array]:
    """The cases that can share a front end: all the wires, and each loop's own unless no turns of it are counted."""
    is_one_loop = antenna.is_coil.all() and len(set(map(id, antenna.rings))) == 1
    if is_one_loop or not antenna.is_coil.any():
        return [np.arange(len(antenna.frequency))]
    counts_turns = bool(setting_keys(schema_of(receiver, is_loop=True)))
    # A wire's rings are None, so by either key the wires fall together.
    keys = antenna.rings if counts_turns else antenna.is_coil
    cases_by_key: dict[object, list[int]] = {}
    for case, key in enumerate(keys.tolist()):
        cases_by_key.setdefault(key, []).append(case)
    return [np.array(cases) for cases in cases_by_key.values()]


def for_ranking_loops(receiver: Receiver) -> Receiver:
    """A set that puts many loops in the same order as this one does, but quickly, its tap being ideal."""
    if schema_of(receiver, is_loop=True).has_coil:
        return receiver
    return replace(receiver, circuit=Receiver.default_of("circuit"), loop_circuit=Receiver.default_of("loop_circuit"))
