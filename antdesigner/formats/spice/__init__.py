"""The set on one antenna as a SPICE circuit, which ngspice runs as it is."""

import math
from collections.abc import Iterator

from ...analysis.compare.assess import assess_one
from ...analysis.compare.result import ReceiverResult
from ...analysis.signal_path.field_to_ear import tuned_circuit
from ...analysis.signal_path.set_network import network_of
from ...analysis.signal_path.tuning_range import lead_of
from ...design.model import Design
from ...design.receiver import Receiver
from ...report.text import one_line
from .detector import detector_lines, feeds_a_resistance, load_lines
from .transient import TONE_OMEGA
from .tuner import tuner_lines

# Real phones are driven with this shallow a modulation, which leaves the DC as it is.
_DEPTH = 0.1


def spice_deck(design: Design, receiver: Receiver, index: int) -> str:
    """The circuit of the design's own `receiver`, tuned to its signal on the antenna at `index`."""
    antenna = design.antennas[index]
    frequency = design.signal.frequency
    result = assess_one(design, index)
    tuned = result.receiver
    assert tuned is not None
    network = network_of(receiver, tuned_circuit(design, antenna))
    if network.schema.aerial:
        network = network._replace(wide_lead=lead_of(design, receiver, antenna))
    lines = [
        f"AntDesigner: {one_line(antenna.name)}",
        *_predictions(receiver, tuned),
        *_source(receiver, result.emf_rms_v, frequency),
        *tuner_lines(network, tuned),
        *detector_lines(network, receiver, tuned),
        *load_lines(network, receiver, tuned, frequency),
        ".end",
    ]
    return "\n".join(lines) + "\n"


def _predictions(receiver: Receiver, tuned: ReceiverResult) -> Iterator[str]:
    """Comments with our own figures, to set beside those that ngspice measures."""
    yield f"* Run with ngspice -b. AntDesigner predicts dc_voltage_v = {tuned.dc_voltage_v:.5g}"
    if tuned.load_kind == "led":
        yield f"* and dc_current_a = {tuned.dc_current_a:.5g}"
    if not feeds_a_resistance(receiver):
        audio = tuned.audio_voltage_v * _DEPTH / receiver.modulation
        yield f"* and, at {100 * _DEPTH:g} % modulation, {audio:.5g} V rms of audio"


def _source(receiver: Receiver, emf_rms: float, frequency: float) -> Iterator[str]:
    """The carrier at the node `emf`. It is modulated by a tone unless the diode feeds a plain resistance."""
    peak = emf_rms * math.sqrt(2)
    omega = 2 * math.pi * frequency
    envelope = "" if feeds_a_resistance(receiver) else f"*(1+{_DEPTH}*sin({TONE_OMEGA:.10g}*time))"
    yield "* The antenna's emf"
    yield f"Bemf emf 0 V={peak:.8g}*sin({omega:.12g}*time){envelope}"
