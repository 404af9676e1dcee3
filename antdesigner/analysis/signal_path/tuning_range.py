"""The frequencies that a set can be tuned to."""

from ...design.antennas.antenna import Antenna
from ...design.model import Design
from ...design.receiver import Receiver
from ...physics.circuit import Circuit
from ...physics.receiver.reception import lowest_resonance, resonant_frequency
from .field_to_ear import tuned_circuit


def tuning_range(design: Design, receiver: Receiver, antenna: Antenna) -> tuple[float, float]:
    """From every knob at its most to every knob at its least. An open tap counts as the whole coil."""
    circuit, inductance = tuned_circuit(design, antenna), tank_inductance(design, receiver, antenna)

    def resonance(knob: float) -> float:
        capacitance = knob + _fixed_capacitance(receiver, circuit)
        if antenna.own_coil:
            return resonant_frequency(inductance, capacitance)
        elastance = circuit.elastance[0] + 1 / (receiver.coupling_capacitance or knob)
        return lowest_resonance(inductance, capacitance, circuit.inductance[0], elastance)

    return resonance(receiver.capacitor_max), resonance(receiver.capacitor_min)


def tank_inductance(design: Design, receiver: Receiver, antenna: Antenna) -> float:
    return tuned_circuit(design, antenna).inductance[0] if antenna.own_coil else receiver.coil_inductance


def least_fixed_capacitance(design: Design, receiver: Receiver, antenna: Antenna) -> float:
    """All that is across the coil besides the tuning capacitor, with a wire coupled as loosely as it can be."""
    circuit = tuned_circuit(design, antenna)
    elastance = circuit.elastance[0] + 1 / (receiver.coupling_capacitance or receiver.capacitor_min)
    return _fixed_capacitance(receiver, circuit) + (0 if antenna.own_coil else float(1 / elastance))


def _fixed_capacitance(receiver: Receiver, circuit: Circuit) -> float:
    diode = receiver.value("diode_capacitance") * (receiver.tap or 1) ** 2
    return float(receiver.stray_capacitance + diode + circuit.self_capacitance[0])
