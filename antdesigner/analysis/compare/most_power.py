"""The most DC power that a set can supply, for those who hope to run something from it."""

from ...design.antennas.antenna import Antenna
from ...design.receiver import Receiver
from ...physics.receiver.circuits import IDEAL_TAP
from ...physics.receiver.harvest import most_dc_power
from ...physics.receiver.network import Network, Settings, Thevenin, thevenin
from ..signal_path.phones import diode_curve
from ..signal_path.roles import Role, roles_on


def most_power(
    receiver: Receiver, antenna: Antenna, network: Network, settings: Settings, source: Thevenin, peak_emf: float
) -> float:
    """The DC power into the best load in place of the set's own. `source` is what the diode sees at those settings.

    A load of few ohms has the diode on a low tap, where its forward drop wastes most. So a tap that can be moved is
    also tried at the top. That steps the source up as a transformer would, and the knob is taken to peak it again.
    """
    if network.unbypassed:
        source = thevenin(network._replace(unbypassed=()), settings, network.frequency)
    diode = diode_curve(receiver)
    open_circuit = peak_emf * float(abs(source.gain[0]))
    impedance = complex(source.impedance[0])
    as_set = most_dc_power(open_circuit, impedance, diode.saturation_current, diode.ideality)
    step_up = _step_up_to_the_top(receiver, antenna, network, settings)
    # Far from the peak the source is a reactance, which no move of the tap takes away.
    if step_up == 1 or impedance.real < abs(impedance.imag):
        return as_set
    # A ratio n makes the voltage nV, and the resistance n²R.
    stepped_voltage = step_up * open_circuit
    stepped_resistance = step_up**2 * impedance.real
    at_the_top = most_dc_power(stepped_voltage, stepped_resistance, diode.saturation_current, diode.ideality)
    return max(as_set, at_the_top)


def _step_up_to_the_top(receiver: Receiver, antenna: Antenna, network: Network, settings: Settings) -> float:
    """The voltage at the top of the coil over that at the diode's tap. It is 1 for a diode that cannot be moved."""
    schema = network.schema
    if IDEAL_TAP in schema.settings:
        return 1.0 if receiver.tap else 1 / float(settings[IDEAL_TAP][0])
    role = roles_on(receiver, antenna).get("diode_turns", Role.BUILT)
    if role is Role.BUILT:
        return 1.0
    winding = schema.winding_with("diode_turns")
    return network.turns(winding.on) / float(settings["diode_turns"][0])
