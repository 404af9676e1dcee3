"""Which circuit an antenna gets, and which of its settings are built once and which a listener turns."""

from enum import Enum, auto

from ...design.antennas.antenna import Antenna, Coil
from ...design.model import Design
from ...design.receiver import Receiver
from ...design.tapped import Tapped
from ...physics.coil.rings import Rings
from ...physics.receiver.circuits import CIRCUITS, Schema
from .coil import rings_of

TURNS = ("antenna_turns", "diode_turns")


class Role(Enum):
    BUILT = auto()
    # Moved among the taps that are brought out.
    CLIP = auto()
    # Moved freely: a slider, or the gap between two separate coils.
    SLID = auto()
    # Left blank where nothing real can move: we then take a contact on any turn, or a winding made anew.
    ASSUMED = auto()


def is_its_own_coil(antenna: Antenna) -> bool:
    """Whether the antenna is a winding that the set tunes, as a loop or a rod is. It then gets a loop's circuit."""
    return antenna.own_coil is not None


def circuit_name(receiver: Receiver, is_loop: bool) -> str:
    """The key in `CIRCUITS`. A loop with no circuit chosen for it gets the one that goes with the wire's."""
    if not is_loop:
        return receiver.circuit
    if receiver.loop_circuit in CIRCUITS:
        return receiver.loop_circuit
    return CIRCUITS[receiver.circuit].on_a_loop


def circuit_name_on(receiver: Receiver, antenna: Antenna) -> str:
    return circuit_name(receiver, is_loop=is_its_own_coil(antenna))


def schema_of(receiver: Receiver, is_loop: bool) -> Schema:
    return CIRCUITS[circuit_name(receiver, is_loop)]


def schema_on(receiver: Receiver, antenna: Antenna) -> Schema:
    return CIRCUITS[circuit_name_on(receiver, antenna)]


def tapped_winding(receiver: Receiver, antenna: Antenna) -> Tapped | None:
    """The winding that the clips go on. It is None for a coil that is known only by its inductance."""
    return receiver.coil if schema_on(receiver, antenna).has_coil else antenna.own_coil


def top_turn(receiver: Receiver, antenna: Antenna) -> int:
    """The number of turns on the winding that the clips go on."""
    tapped = tapped_winding(receiver, antenna)
    return tapped.turns if tapped else rings_of(receiver).turns


def setting_keys(schema: Schema) -> dict[str, str]:
    """The receiver's key for each of a circuit's taps, second windings and gap."""
    has_a_wire = schema.aerial is not None
    keys = {name: name if has_a_wire else "loop_turns" for name in TURNS}
    keys["gap"] = "gap"
    return {name: key for name, key in keys.items() if name in schema.settings}


def role_of(receiver: Receiver, schema: Schema, name: str, loop: Rings | Coil | None) -> Role:
    """How the setting of that name is made. `loop` has the turns and taps of an antenna that is its own coil."""
    given = getattr(receiver, setting_keys(schema)[name])
    if given:
        return Role.BUILT
    if name == "gap":
        return Role.SLID if schema.has_separate_coils else Role.ASSUMED
    winding = schema.winding_with(name)
    if winding.is_slider:
        return Role.SLID
    if winding.is_second:
        return Role.ASSUMED
    tapped = rings_of(receiver) if winding.on == "coil" else loop
    assert tapped is not None
    return Role.CLIP if tapped.taps or tapped.turns == 1 else Role.ASSUMED


def roles_on(receiver: Receiver, antenna: Antenna) -> dict[str, Role]:
    schema = schema_on(receiver, antenna)
    return {name: role_of(receiver, schema, name, antenna.own_coil) for name in setting_keys(schema)}


def assumed_settings(receiver: Receiver, antenna: Antenna) -> list[str]:
    return [name for name, role in roles_on(receiver, antenna).items() if role is Role.ASSUMED]


def can_be_built(design: Design) -> bool:
    """Whether nothing in its set, on any of its antennas, would have to be wound afresh for each station."""
    receiver = design.receiver
    return receiver is None or not any(assumed_settings(receiver, antenna) for antenna in design.antennas)
