"""The set on one antenna as a SPICE circuit, which ngspice runs as it is."""

import math
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from ..analysis.compare.assess import assess_one
from ..analysis.compare.result import ReceiverResult, is_untuned
from ..analysis.signal_path.field_to_ear import tuned_circuit
from ..analysis.signal_path.phones import bypass_of, diode_curve, led_of, outputs_of, phones_of, phones_share, taps_of
from ..analysis.signal_path.set_network import network_of
from ..analysis.signal_path.setting import Setting
from ..analysis.signal_path.tuning_range import lead_of
from ..design.model import Design
from ..design.receiver import Receiver
from ..physics.receiver.circuits import EARTH, IDEAL_TAP
from ..physics.receiver.detector import THERMAL_VOLTAGE
from ..physics.receiver.network import Network, Section, flux_share, sections_of
from ..physics.receiver.phones import OPEN, TONE, Led, Phones
from ..report.text import one_line

# A plain resistance's time constant, in carrier cycles: long enough to bypass the RF, short enough to settle soon.
_BYPASS_CYCLES = 150
# Real phones are driven with this shallow a modulation, which leaves the DC as it is.
_DEPTH = 0.1
_MOST_TONE_CYCLES = 12
_LONGEST = _MOST_TONE_CYCLES / TONE


def spice_deck(design: Design, receiver: Receiver, index: int) -> str:
    """`receiver` is the design's own."""
    antenna, found = design.antennas[index], assess_one(design, index)
    tuned, frequency = found.receiver, design.signal.frequency
    assert tuned is not None
    network = network_of(receiver, tuned_circuit(design, antenna))
    if network.schema.aerial:
        network = network._replace(wide_lead=lead_of(design, receiver, antenna))
    # Into a plain resistance the DC says it all, so the carrier is steady.
    is_resistive = outputs_of(receiver)[0].is_resistive
    envelope = "" if is_resistive else f"*(1+{_DEPTH}*sin({2 * math.pi * TONE:.10g}*time))"
    lines = [
        f"AntDesigner: {one_line(antenna.name)}",
        f"* Run with ngspice -b. AntDesigner predicts dc_voltage_v = {tuned.dc_voltage_v:.5g}",
        *_predicted_current(tuned),
        *[
            f"* and, at {100 * _DEPTH:g} % modulation, {tuned.audio_voltage_v * _DEPTH / receiver.modulation:.5g} V "
            "rms of audio"
        ]
        * bool(envelope),
        "* The antenna's emf",
        f"Bemf emf 0 V={found.emf_rms_v * math.sqrt(2):.8g}*sin({2 * math.pi * frequency:.12g}*time){envelope}",
        *_aerial(network),
        *_capacitors(network, tuned),
        *_windings(network, tuned),
        *_detector(network, receiver, tuned),
        *_load(network, receiver, tuned, frequency),
    ]
    return "\n".join([*lines, ".end"]) + "\n"


def _predicted_current(tuned: ReceiverResult) -> list[str]:
    return [f"* and dc_current_a = {tuned.dc_current_a:.5g}"] if tuned.load_kind == "led" else []


def _load(network: Network, receiver: Receiver, tuned: ReceiverResult, frequency: float) -> Iterator[str]:
    """Across a shunt diode, the antenna's own capacitance is the only bypass."""
    if led := led_of(receiver):
        return _led(led, network, receiver, tuned)
    if not outputs_of(receiver)[0].is_resistive:
        return _phones(receiver, tuned, frequency)
    return _bare_resistance(network, tuned) if network.schema.is_shunt else _resistance(tuned, frequency)


def _node(name: str) -> str:
    return "0" if name == EARTH else name


def _aerial(network: Network) -> Iterator[str]:
    if aerial := network.schema.aerial:
        lead = network.lead
        node = "a"
        yield "* The antenna: all its resistance, and its reactance"
        yield f"Rantenna emf a {np.ravel(lead.resistance)[0]:.8g}"
        if lead.tank_elastance:
            yield "* Its half-wave resonance, which keeps the reactance right across the dial"
            yield f"Lhalfwave a {(node := 'halfwave')} {lead.tank_inductance:.10g}"
            yield f"Chalfwave a halfwave {1 / lead.tank_elastance:.10g}"
        yield f"Lantenna {node} b {max(np.ravel(lead.inductance)[0], 1e-12):.10g}"
        yield f"Cantenna b lead {1 / max(np.ravel(lead.elastance)[0], 1.0):.10g}"
        yield from _traps(network, "lead", aerial.node)


def _traps(network: Network, start: str, end: str) -> Iterator[str]:
    traps = network.traps
    for number, frequency in enumerate(traps.frequencies, 1):
        yield f"* A wave trap on {frequency:g} Hz"
        yield f"Ltrap{number} {start} trapcoil{number} {traps.inductance:.10g}"
        yield f"Rtrap{number} trapcoil{number} trap{number} {traps.resistance(frequency):.8g}"
        yield f"Ctrap{number} {start} trap{number} {traps.capacitance(frequency):.10g}"
        start = f"trap{number}"
    yield f"Vlead {start} {end} 0"


def _capacitors(network: Network, tuned: ReceiverResult) -> Iterator[str]:
    knobs = Setting.of(tuned).farads
    parts = [(each.knob, each.start, each.end, knobs[each.knob]) for each in network.schema.capacitors]
    for winding in network.schema.windings:
        if winding.is_tuned:
            parts.append(("strays", winding.top, winding.foot, np.ravel(network.strays(winding.on))[0]))
    if parts:
        yield "* The capacitors, and the strays, each with its loss"
    for number, (name, start, end, farads) in enumerate(parts, 1):
        if farads:
            loss = 1 / (2 * math.pi * network.antenna.frequency[0] * farads * network.capacitor_q)
            yield f"C{name}{number} {start} {name}{number} {farads:.10g}"
            yield f"R{name}{number} {name}{number} {_node(end)} {max(loss, 1e-6):.8g}"


def _windings(network: Network, tuned: ReceiverResult) -> Iterator[str]:
    """Each stretch between two terminals is an inductor, coupled to all the others on its coil."""
    gap = network.gaps.index(tuned.gap_m) if tuned.gap_m else 0
    settings = {"antenna_turns": tuned.antenna_turns, "diode_turns": tuned.diode_turns, "gap": gap}
    terminals = sections_of(network, settings)
    stretches: list[tuple[Section, Section]] = []
    for winding in network.schema.windings:
        own = sorted(
            (each for each in terminals if each.winding == winding),
            key=lambda each: (each.turns, each.node == winding.top),
        )
        stretches += pairwise([Section(winding, winding.foot, 0), *own])

    def mutual(first: tuple[Section, Section], second: tuple[Section, Section]) -> float:
        shares = [flux_share(network, settings, a, b) for a in first for b in second]
        return float(np.dot(shares, (1, -1, -1, 1)) * network.wound(first[0].winding.on).inductance[0])

    if stretches:
        yield "* The windings, from the earthed end"
    for number, stretch in enumerate(stretches, 1):
        (lower, upper), winding = stretch, stretch[0].winding
        wound, share = network.wound(winding.on), (upper.turns - lower.turns) / network.turns(winding.on)
        start, end = _node(lower.node), upper.node
        if winding.on == "loop" and end == winding.top and not winding.beyond:
            yield from _traps(network, end := "lead", winding.top)
        if not share:
            yield f"Vjoin{number} {end} {start} 0"
            continue
        if winding.on == "loop":
            yield f"Eturns{number} pickup{number} {start} emf 0 {share:.8g}"
            start = f"pickup{number}"
        yield f"L{number} {end} turns{number} {mutual(stretch, stretch):.10g}"
        yield f"R{number} turns{number} {start} {max(share * (wound.resistance - wound.core)[0], 1e-6):.8g}"
        for earlier, other in enumerate(stretches[: number - 1], 1):
            if shared := mutual(stretch, other) * (other[0].turns != other[1].turns):
                coupling = shared / math.sqrt(mutual(stretch, stretch) * mutual(other, other))
                yield f"K{earlier}_{number} L{earlier} L{number} {coupling:.8g}"
    for winding in network.schema.windings:
        wound = network.wound(winding.on)
        if winding.is_tuned and wound.core[0]:
            whole = next(each for each in terminals if each.winding == winding)
            ohms = flux_share(network, settings, whole, whole) * wound.reactance[0] ** 2 / wound.core[0]
            yield f"Rcore{winding.top} {winding.top} {_node(winding.foot)} {ohms:.8g}"


def _detector(network: Network, receiver: Receiver, tuned: ReceiverResult) -> Iterator[str]:
    anode = network.schema.diode
    if IDEAL_TAP in network.schema.settings:
        yield "* The tap, as an ideal transformer"
        yield from _ideal_transformer("tap", "top", anode, tuned.tap)
    yield "* The detector"
    if network.schema.is_shunt:
        yield f"Vout {anode} out 0"
        yield "Ddetector 0 out detector"
    else:
        yield f"Ddetector {anode} out detector"
    saturation, ideality = diode_curve(receiver)
    yield f".model detector D(IS={saturation:.8g} N={ideality:.8g})"
    if network.diode_capacitance:
        yield f"Cdiode {anode} 0 {network.diode_capacitance:.8g}"
    yield ".options reltol=1e-5 abstol=1e-14 vntol=1e-9 gmin=1e-14"


def _ideal_transformer(name: str, primary: str, secondary: str, ratio: float) -> list[str]:
    return [
        f"E{name} {name} 0 {primary} 0 {ratio:.8g}",
        f"V{name} {name} {secondary} 0",
        f"F{name} {primary} 0 V{name} {ratio:.8g}",
    ]


def _transient(tuned: ReceiverResult, frequency: float, settling: float, watched: float) -> list[str]:
    """A sharper tank needs finer steps, or the integration itself detunes it, and longer to ring up."""
    q = frequency / tuned.bandwidth_hz
    step = 1 / (frequency * max(200, 20 * math.sqrt(max(q, min(tuned.coil_q, 1000)))))
    stop = round(settling * frequency + 3 * q) / frequency + watched
    span = f"FROM={stop - watched:.9g} TO={stop:.9g}"
    return [
        f".tran {step:.6g} {stop:.9g} {stop - watched:.9g} {step:.6g} uic",
        f".meas tran dc_voltage_v AVG v(out) {span}",
    ]


def _resistance(tuned: ReceiverResult, frequency: float) -> Iterator[str]:
    yield f"Rload out 0 {tuned.load_ohm:.8g}"
    yield f"Cbypass out 0 {_BYPASS_CYCLES / (frequency * tuned.load_ohm):.8g}"
    yield from _transient(tuned, frequency, 10 * _BYPASS_CYCLES / frequency, 20 / frequency)


def _antenna_capacitance(network: Network) -> float:
    return 1 / max(float(np.ravel(network.lead.elastance)[0]), 1e7)


def _bare_resistance(network: Network, tuned: ReceiverResult) -> Iterator[str]:
    frequency = float(network.frequency[0])
    yield f"Rload out 0 {tuned.load_ohm:.8g}"
    settling = 6 * tuned.load_ohm * _antenna_capacitance(network)
    yield from _transient(tuned, frequency, min(max(settling, 200 / frequency), _LONGEST), 20 / frequency)


def _led(led: Led, network: Network, receiver: Receiver, tuned: ReceiverResult) -> Iterator[str]:
    """A dark LED draws next to nothing, so a real bypass would take far too long to charge."""
    frequency = float(network.frequency[0])
    drawn = tuned.dc_current_a + receiver.value("diode_saturation_current")
    ohms = (abs(tuned.dc_voltage_v) + THERMAL_VOLTAGE) / drawn
    farads = _antenna_capacitance(network)
    yield "* The LED, with a source of no volts that measures the current"
    yield "Vload out led 0"
    yield "Dled led 0 led"
    yield f".model led D(IS={led.saturation_current:.8g} N={led.ideality:.8g} RS={led.resistance:.8g})"
    yield f"Rload {'led' if receiver.load else 'out'} 0 {tuned.load_ohm:.8g}"
    if not network.schema.is_shunt:
        farads = min(max(bypass_of(receiver), 1e-12), _BYPASS_CYCLES / (frequency * ohms))
        yield "* The bypass, made smaller if that lets it settle sooner"
        yield f"Cbypass out 0 {farads:.8g}"
    settling = min(max(10 * ohms * farads, 10 * _BYPASS_CYCLES / frequency), _LONGEST)
    transient = _transient(tuned, frequency, settling, 20 / frequency)
    yield from transient
    yield f".meas tran dc_current_a AVG i(Vload) {_span_of(transient)}"


def _span_of(transient: list[str]) -> str:
    return transient[-1].partition("v(out) ")[2]


def _phones(receiver: Receiver, tuned: ReceiverResult, frequency: float) -> Iterator[str]:
    phones, node = phones_of(receiver), "out"
    yield "* The phones, as they are wired"
    bypass = 0.0 if is_untuned(tuned) else max(bypass_of(receiver), 1e-12)
    charging = (phones.capacitance + bypass) * min(tuned.load_ohm, 1e5)
    if bypass:
        yield f"Cbypass out 0 {bypass:.8g}"
    if 3 * charging > _MOST_TONE_CYCLES / TONE:
        yield "* So much capacitance would take too long to charge, so it starts at the DC that is predicted"
        yield f".ic v(out)={tuned.dc_voltage_v:.8g}"
    yield f"Rload out 0 {receiver.load or OPEN:.8g}"
    lags = [phones.inductance / phones.resistance, charging]
    if tuned.transformer_taps_ohm and receiver.has_real_transformer:
        first, second = ({tap.ohms: tap for tap in taps_of(receiver)}[ohms] for ohms in tuned.transformer_taps_ohm)
        # It starts with its steady current, which would take tens of milliseconds to build up.
        yield f"Rprimary out core {first.resistance:.8g}"
        yield f"Lprimary core 0 {first.inductance:.8g} IC={tuned.dc_voltage_v / first.resistance:.8g}"
        yield from _ideal_transformer("audio", "core", "secondary", math.sqrt(second.ohms / first.ohms))
        yield f"Rsecondary secondary {(node := 'phones')} {second.resistance:.8g}"
        lags.append(1e-3)
    elif tuned.transformer_taps_ohm:
        phones, ohms = Phones(tuned.transformer_taps_ohm[0]), tuned.transformer_taps_ohm
        ratio = math.sqrt(phones_share(receiver) * ohms[1] / ohms[0])
        yield f"Ematched phones 0 out 0 {ratio:.8g}"
    yield f"Rphones {node} magnet {phones.resistance:.8g}"
    yield f"Lphones magnet 0 {max(phones.inductance, 1e-9):.8g}"
    if phones.capacitance:
        yield f"Cphones {node} 0 {phones.capacitance:.8g}"
    heard = "phones" if tuned.transformer_taps_ohm else "out"
    yield "* The audio, apart from what is left of the carrier"
    for name in "sin", "cos":
        yield f"B{name} {name}part 0 V=v({heard})*{name}({2 * math.pi * TONE:.10g}*time)"
    transient = _transient(tuned, frequency, min(max(3 * max(lags), 1 / TONE), _MOST_TONE_CYCLES / TONE), 1 / TONE)
    yield from transient
    span = _span_of(transient)
    yield from (f".meas tran {name}_v AVG v({name}part) {span}" for name in ("sin", "cos"))
    yield ".meas tran audio_voltage_v PARAM='sqrt(2*(sin_v*sin_v+cos_v*cos_v))'"
