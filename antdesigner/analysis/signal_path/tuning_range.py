"""The frequencies that a set can be tuned to."""

from ...design.antennas.antenna import Antenna
from ...design.inputs.rows import HIGHEST_FREQUENCY, LOWEST_FREQUENCY
from ...design.model import Design
from ...design.receiver import Receiver
from ...physics.receiver.circuits import EARTH, Schema
from ...physics.receiver.network import Network, resonance
from ...physics.receiver.resonance import lowest_resonance, resonant_frequency
from .field_to_ear import tuned_circuit
from .front_end import fixed_settings, network_of

# An antenna tap that is left open is taken to go down to this share of the turns.
_LOWEST_TAP = 0.1


def tuning_range(design: Design, receiver: Receiver, antenna: Antenna, taps_help: bool = True) -> tuple[float, float]:
    """From every knob at its most to every knob at its least.

    With `taps_help`, an open antenna tap may move to the top of the coil to reach lower.
    """
    network = network_of(receiver, tuned_circuit(design, antenna))
    if network.schema.is_matched:
        return _matched(receiver, network, receiver.capacitor_max), _matched(receiver, network, receiver.capacitor_min)
    schema, fixed = network.schema, fixed_settings(receiver, network)
    turns = network.turns("coil" if schema.has_coil else "loop")
    loose = {name: max(round(_LOWEST_TAP * turns), 1) for name in ("antenna_turns", "diode_turns")}
    loose |= {"gap": len(network.gaps) - 1, **fixed}
    tight = loose
    if "antenna_turns" in schema.settings and (not schema.capacitors or (taps_help and receiver.circuit == "tapped")):
        tight = loose | {"antenna_turns": fixed.get("antenna_turns", turns)}

    lows, highs = [], []
    for knob, nodes in _tuned_circuits(schema).items():
        # The other knob is set far off, so that its circuit does not pull this one.
        least, most = (
            dict.fromkeys(("tuning", "gang"), each) for each in (receiver.capacitor_min, receiver.capacitor_max)
        )
        lows.append(resonance(network, tight | least | {knob: receiver.capacitor_max}, nodes) or LOWEST_FREQUENCY)
        highs.append(resonance(network, loose | most | {knob: receiver.capacitor_min}, nodes) or HIGHEST_FREQUENCY)
    return min(max(lows), min(highs)), min(highs)


def _tuned_circuits(schema: Schema) -> dict[str, tuple[str, str]]:
    """Each knob, and the nodes of its first section; with none, the coil's."""
    return {each.knob: each[2:] for each in reversed(schema.capacitors)} or {"": (schema.diode, EARTH)}


def _matched(receiver: Receiver, network: Network, knob: float) -> float:
    """An open tap counts as the whole coil."""
    antenna, capacitance = network.antenna, knob + fixed_capacitance(receiver, network)
    if network.coil is None:
        return resonant_frequency(antenna.inductance[0], capacitance)
    elastance = antenna.elastance[0] + 1 / (receiver.coupling_capacitance or knob)
    return lowest_resonance(network.coil.inductance[0], capacitance, antenna.inductance[0], elastance)


def fixed_capacitance(receiver: Receiver, network: Network, tap: float | None = None) -> float:
    """The strays, and the diode's as it is seen through its tap."""
    diode = network.diode_capacitance * (tap or receiver.tap or 1) ** 2
    return network.strays["coil" if network.coil else "loop"] + diode


def least_fixed_capacitance(design: Design, receiver: Receiver, antenna: Antenna) -> float:
    """All that is across the coil besides the tuning capacitor, with a wire coupled as loosely as it can be."""
    network = network_of(receiver, tuned_circuit(design, antenna))
    elastance = network.antenna.elastance[0] + 1 / (receiver.coupling_capacitance or receiver.capacitor_min)
    return fixed_capacitance(receiver, network) + ("coupling" in network.schema.settings) / float(elastance)


def tank_inductance(design: Design, receiver: Receiver, antenna: Antenna) -> float:
    """The tuning coil's, where the circuit has one; or else the loop's."""
    network = network_of(receiver, tuned_circuit(design, antenna))
    return float(network.wound("coil").inductance[0])
