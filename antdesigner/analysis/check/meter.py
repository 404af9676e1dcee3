"""What a multimeter should read on the set's parts."""

import math
from typing import NamedTuple

from ...design.antennas.antenna import Antenna
from ...design.inputs.declarations import Quantity
from ...design.inputs.units import VOLTAGE
from ...design.receiver import Receiver
from ...physics.conductor import Conductor, internal_impedance
from ...physics.receiver.circuits import Winding
from ...physics.receiver.detector import THERMAL_VOLTAGE
from ...physics.receiver.network import Network
from ..antennas.materials import COPPER, conductor_of
from ..signal_path.coil import coil_conductor
from ..signal_path.roles import TURNS, Role, roles_on, setting_keys

# The input resistances of a usual meter and of a cheap one, on their DC volts ranges.
USUAL_METER = 10e6
CHEAP_METER = 1e6
# The least DC that a meter tells from none.
LEAST_VOLTS = 3e-4
# On its lowest range a meter's last digit is 0.1 Ω, and its probes' own resistance is known no better.
OHMS_RESOLUTION = 0.15
# Wire comes in steps of size, and a tube is only about its nominal width.
_WINDING_FACTOR = 1.2
# Of a coil that is given only by its inductance, the wire and the turns are our own recipe.
_RECIPE_FACTOR = 2.0
# The currents with which meters test a diode.
_LEAST_TEST_CURRENT = 0.3e-3
_MOST_TEST_CURRENT = 1.5e-3
# Samples of a diode differ, and the resistance in one, which the model leaves out, may drop this much more.
_DIODE_SHARE = 0.8
_DIODE_EXTRA_VOLTS = 0.1
_NEAR_DC = 1.0
READING_INPUT = Quantity("Reading", "What the meter shows.", VOLTAGE, -1000, 1000, usual=(1e-3, 10))


class Span(NamedTuple):
    low: float
    high: float


class WindingOhms(NamedTuple):
    """What a meter reads from the earthed end of the tuned winding: to its top, and to each tap by its turn.

    `second` is across the antenna's own winding or the link, where the set has one.
    """

    whole: Span
    taps: dict[int, Span]
    second: Span | None


def diode_drop(receiver: Receiver) -> Span:
    """What the diode reads on a meter's diode range, by Shockley's equation: V = nVt·ln(1 + I/Is)."""
    n_vt = receiver.value("diode_ideality") * THERMAL_VOLTAGE
    saturation = receiver.value("diode_saturation_current")
    least = n_vt * math.log1p(_LEAST_TEST_CURRENT / saturation)
    most = n_vt * math.log1p(_MOST_TEST_CURRENT / saturation)
    return Span(_DIODE_SHARE * least, most + _DIODE_EXTRA_VOLTS)


def winding_ohms(receiver: Receiver, antenna: Antenna, network: Network) -> WindingOhms | None:
    """What the windings should read, or None for a set that has no winding."""
    schema = network.schema
    if not schema.tanks:
        return None
    factor = _RECIPE_FACTOR if schema.has_coil and receiver.coil is None else _WINDING_FACTOR

    def span(ohms: float) -> Span:
        return Span(max(ohms / factor - OHMS_RESOLUTION, 0.0), ohms * factor + OHMS_RESOLUTION)

    def per_turn(winding: Winding) -> float:
        return _ohms_per_turn(receiver, antenna, network, winding)

    # The diode's tuned circuit comes last, and its windings run from the top down.
    tapped, *below = schema.tanks[-1].windings
    under_the_taps = sum(per_turn(winding) * network.turns(winding.on) for winding in below)

    def span_up_to(turn: int) -> Span:
        return span(under_the_taps + turn * per_turn(tapped))

    def span_of_the_second() -> Span | None:
        second = next((winding for winding in schema.windings if winding.is_second), None)
        if second is None:
            return None
        turns = getattr(receiver, setting_keys(schema)[second.turns])
        return span(turns * per_turn(second)) if turns else None

    return WindingOhms(
        whole=span_up_to(network.turns(tapped.on)),
        taps={turn: span_up_to(turn) for turn in _taps(receiver, antenna, network, tapped)},
        second=span_of_the_second(),
    )


def _taps(receiver: Receiver, antenna: Antenna, network: Network, winding: Winding) -> list[int]:
    """The turns that are brought out for a clip, or soldered to."""
    rings = network.rings(winding.on)
    roles = roles_on(receiver, antenna)
    keys = setting_keys(network.schema)
    turns: set[int] = set()
    for _, name in winding.taps:
        if name in TURNS and roles[name] is Role.BUILT:
            turns.add(getattr(receiver, keys[name]))
        elif name in TURNS and roles[name] is Role.CLIP:
            turns.update(rings.taps)
    return sorted(turn for turn in turns if turn < rings.turns)


def _ohms_per_turn(receiver: Receiver, antenna: Antenna, network: Network, winding: Winding) -> float:
    rings = network.rings(winding.on)
    if winding.on == "loop":
        conductor = conductor_of(antenna)
    elif receiver.coil:
        conductor = coil_conductor(receiver.coil)
    else:
        conductor = Conductor(rings.wire_radius, COPPER)
    ohms_per_metre = float(internal_impedance(conductor, _NEAR_DC).real)
    return 2 * math.pi * rings.radius * ohms_per_metre
