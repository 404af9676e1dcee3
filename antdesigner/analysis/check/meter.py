"""What a multimeter should read on the set's parts."""

import math
from typing import NamedTuple

from ...design.antennas.antenna import Antenna
from ...design.inputs.catalogue import METALS
from ...design.inputs.declarations import Quantity
from ...design.inputs.units import VOLTAGE
from ...design.receiver import Receiver
from ...physics.conductor import Conductor, Metal, internal_impedance
from ...physics.receiver.circuits import Winding
from ...physics.receiver.detector import THERMAL_VOLTAGE
from ...physics.receiver.network import Network
from ..antennas.materials import conductor_of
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
    """From the earthed end: of the whole tuned winding, and of each tap by its turn. `second` is a second winding."""

    whole: Span
    taps: dict[int, Span]
    second: Span | None


def diode_drop(receiver: Receiver) -> Span:
    """On a meter's diode range, by Shockley's equation: V = nVt·ln(1 + I/Is)."""
    unit = receiver.value("diode_ideality") * THERMAL_VOLTAGE
    saturation = receiver.value("diode_saturation_current")
    least = unit * math.log1p(_LEAST_TEST_CURRENT / saturation)
    most = unit * math.log1p(_MOST_TEST_CURRENT / saturation)
    return Span(_DIODE_SHARE * least, most + _DIODE_EXTRA_VOLTS)


def winding_ohms(receiver: Receiver, antenna: Antenna, network: Network) -> WindingOhms | None:
    """None for a set that has no winding."""
    schema = network.schema
    if not schema.tanks:
        return None
    factor = _RECIPE_FACTOR if schema.has_coil and receiver.coil is None else _WINDING_FACTOR

    def span(ohms: float) -> Span:
        return Span(max(ohms / factor - OHMS_RESOLUTION, 0.0), ohms * factor + OHMS_RESOLUTION)

    def per_turn(winding: Winding) -> float:
        return _ohms_per_turn(receiver, antenna, network, winding)

    tapped, *below = schema.tanks[-1].windings
    under_the_taps = sum(per_turn(each) * network.turns(each.on) for each in below)
    turns = network.turns(tapped.on)
    taps = {turn: span(under_the_taps + turn * per_turn(tapped)) for turn in _taps(receiver, antenna, network, tapped)}
    second = next((each for each in schema.windings if each.is_second), None)
    second_turns = getattr(receiver, setting_keys(schema)[second.turns]) if second else None
    return WindingOhms(
        whole=span(under_the_taps + turns * per_turn(tapped)),
        taps=taps,
        second=span(second_turns * per_turn(second)) if second and second_turns else None,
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
        conductor = Conductor(rings.wire_radius, Metal(METALS["copper"].values["metal_resistivity"]))
    return 2 * math.pi * rings.radius * float(internal_impedance(conductor, _NEAR_DC).real)
