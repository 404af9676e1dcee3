"""The cutting and parts list."""

from ..analysis.compare.result import ReceiverResult, Result
from ..design.inputs.catalogue import DIODES, PHONES
from ..design.inputs.numbers import si
from ..design.inputs.units import CAPACITANCE, RESISTANCE
from ..design.model import Design
from ..design.receiver import Receiver
from .antennas import wording_of
from .tuning import coil_recipe


def parts_list(design: Design, result: Result, index: int, imperial: bool) -> list[str]:
    antenna, tuned = design.antennas[index], result.antennas[index].receiver
    lines = wording_of(antenna).parts(antenna, imperial)
    return lines + _receiver_parts(design.receiver, tuned, imperial) if design.receiver and tuned else lines


def diode_name(receiver: Receiver) -> str:
    return "your own diode" if receiver.is_own("diode") else DIODES[receiver.diode].label


def phones_name(receiver: Receiver) -> str:
    return "Your own phones" if receiver.is_own("phones") else PHONES[receiver.phones].label


def _receiver_parts(receiver: Receiver, tuned: ReceiverResult, imperial: bool) -> list[str]:
    capacitor = f"{CAPACITANCE.show(receiver.capacitor_min)} to {CAPACITANCE.show(receiver.capacitor_max)}"
    lines = [f"Tuning capacitor, {capacitor}"]
    if tuned.coupling_capacitance_f:
        lines += [
            f"Coupling capacitor, set to {si(tuned.coupling_capacitance_f, 'F')}",
            f"Tuning coil: {coil_recipe(receiver, imperial)}",
        ]
    lines.append(f"Detector: {diode_name(receiver)}, tapped at {100 * tuned.tap:.0f} % of the turns")
    load, phones = receiver.load, receiver.value("phones_impedance")
    if receiver.transformer:
        match = f", through a {RESISTANCE.show(load)} to {RESISTANCE.show(phones)} transformer"
    else:
        match = (
            f", with a resistor {'across them' if phones > load else 'in series'} to make up the "
            f"{RESISTANCE.show(load)} load"
        )
    return [*lines, phones_name(receiver) + match]
