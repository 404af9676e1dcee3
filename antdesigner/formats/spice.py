"""The set on one antenna as a SPICE circuit, which ngspice runs as it is."""

import math

from ..analysis.compare.assess import assess
from ..analysis.signal_path.field_to_ear import tuned_circuit
from ..design.model import Design
from ..design.receiver import Receiver
from ..report.text import one_line

# The load's time constant, in carrier cycles: long enough to bypass the RF, short enough to settle soon.
_BYPASS_CYCLES = 150


def spice_deck(design: Design, receiver: Receiver, index: int) -> str:
    """`receiver` is the design's own."""
    antenna, found = design.antennas[index], assess(design).antennas[index]
    tuned, circuit, frequency = found.receiver, tuned_circuit(design, antenna), design.signal.frequency
    assert tuned is not None
    omega = 2 * math.pi * frequency

    def capacitor(name: str, start: str, end: str, farads: float) -> list[str]:
        loss = 1 / (omega * farads * receiver.capacitor_q)
        return [f"C{name} {start} {name} {farads:.10g}", f"R{name} {name} {end} {max(loss, 1e-6):.8g}"]

    lines = [
        f"AntDesigner: {one_line(antenna.name)}",
        f"* Run with ngspice -b. AntDesigner predicts dc_voltage_v = {tuned.dc_voltage_v:.5g} for the bare carrier.",
        "* The antenna: peak emf, all its resistance, and its reactance",
        f"Vemf emf 0 SIN(0 {found.emf_rms_v * math.sqrt(2):.8g} {frequency:.10g})",
        f"Rantenna emf a {circuit.resistance[0]:.8g}",
    ]
    if tuned.coupling_capacitance_f is None:
        lines.append(f"Lantenna a tank {circuit.inductance[0]:.10g}")
    else:
        lines += [
            f"Lantenna a b {max(circuit.inductance[0], 1e-12):.10g}",
            f"Cantenna b feed {1 / max(circuit.elastance[0], 1.0):.10g}",
            "* The coupling capacitor and the tuning coil, each with its loss",
            *capacitor("coupling", "feed", "tank", tuned.coupling_capacitance_f),
            f"Lcoil tank coil {tuned.coil_inductance_h:.10g}",
            f"Rcoil coil 0 {max(omega * tuned.coil_inductance_h / tuned.coil_q, 1e-6):.8g}",
        ]
    # A sharper tank needs finer steps, or the integration itself detunes it, and longer to ring up.
    q = frequency / tuned.bandwidth_hz
    step, stop = 1 / (frequency * max(200, 16 * math.sqrt(q))), round(10 * _BYPASS_CYCLES + 3 * q) / frequency
    start = stop - 20 / frequency
    lines += [
        "* All the capacitance across the coil, with the strays and the diode's own",
        *capacitor("tuning", "tank", "0", tuned.tuning_capacitance_f),
        "* The tap, as an ideal transformer",
        f"Etap tap 0 tank 0 {tuned.tap:.8g}",
        "Vsense tap anode 0",
        f"Ftap tank 0 Vsense {tuned.tap:.8g}",
        "* The detector",
        "Ddetector anode out detector",
        f".model detector D(IS={receiver.value('diode_saturation_current'):.8g} "
        f"N={receiver.value('diode_ideality'):.8g})",
        f"Rload out 0 {receiver.load:.8g}",
        f"Cbypass out 0 {_BYPASS_CYCLES / (frequency * receiver.load):.8g}",
        ".options reltol=1e-5 abstol=1e-14 vntol=1e-9 gmin=1e-14",
        f".tran {step:.6g} {stop:.8g} {start:.8g} {step:.6g} uic",
        f".meas tran dc_voltage_v AVG v(out) FROM={start:.8g} TO={stop:.8g}",
        ".end",
    ]
    return "\n".join(lines) + "\n"
