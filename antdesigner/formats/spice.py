"""The set on one antenna as a SPICE circuit, which ngspice runs as it is."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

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
from ..physics.receiver.circuits import EARTH, IDEAL_TAP, Winding
from ..physics.receiver.detector import THERMAL_VOLTAGE
from ..physics.receiver.network import Network, Section, flux_share, sections_of
from ..physics.receiver.phones import OPEN, TONE, Led, Phones
from ..report.text import one_line

# A plain resistance's time constant, in carrier cycles: long enough to bypass the RF, short enough to settle soon.
_BYPASS_CYCLES = 150
# Real phones are driven with this shallow a modulation, which leaves the DC as it is.
_DEPTH = 0.1
_MOST_TONE_CYCLES = 12
# In seconds.
_LONGEST_SETTLING = _MOST_TONE_CYCLES / TONE
# A steady carrier's DC is averaged over this many of its cycles.
_WATCHED_CYCLES = 20
_TONE_OMEGA = 2 * math.pi * TONE
# SPICE takes no resistor of zero ohms.
_LEAST_OHMS = 1e-6


class _Stretch(NamedTuple):
    """The turns of a winding between two neighbouring terminals."""

    lower: Section
    upper: Section

    @property
    def turns(self) -> float:
        return self.upper.turns - self.lower.turns


class _Run(NamedTuple):
    """A transient analysis, in seconds. It is measured from `start` to `stop`."""

    step: float
    start: float
    stop: float

    def lines(self) -> list[str]:
        """The analysis, and the measurement of the DC."""
        return [
            f".tran {self.step:.6g} {self.stop:.9g} {self.start:.9g} {self.step:.6g} uic",
            self.average("dc_voltage_v", "v(out)"),
        ]

    def average(self, name: str, quantity: str) -> str:
        return f".meas tran {name} AVG {quantity} FROM={self.start:.9g} TO={self.stop:.9g}"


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
        *_aerial(network),
        *_capacitors(network, tuned),
        *_Windings(network, tuned).lines(),
        *_detector(network, receiver, tuned),
        *_load(network, receiver, tuned, frequency),
        ".end",
    ]
    return "\n".join(lines) + "\n"


def _is_resistive(receiver: Receiver) -> bool:
    """Whether the diode feeds a plain resistance. The DC then says it all, so the carrier is left steady."""
    return outputs_of(receiver)[0].is_resistive


def _predictions(receiver: Receiver, tuned: ReceiverResult) -> Iterator[str]:
    yield f"* Run with ngspice -b. AntDesigner predicts dc_voltage_v = {tuned.dc_voltage_v:.5g}"
    if tuned.load_kind == "led":
        yield f"* and dc_current_a = {tuned.dc_current_a:.5g}"
    if not _is_resistive(receiver):
        audio = tuned.audio_voltage_v * _DEPTH / receiver.modulation
        yield f"* and, at {100 * _DEPTH:g} % modulation, {audio:.5g} V rms of audio"


def _source(receiver: Receiver, emf_rms: float, frequency: float) -> Iterator[str]:
    peak = emf_rms * math.sqrt(2)
    omega = 2 * math.pi * frequency
    envelope = "" if _is_resistive(receiver) else f"*(1+{_DEPTH}*sin({_TONE_OMEGA:.10g}*time))"
    yield "* The antenna's emf"
    yield f"Bemf emf 0 V={peak:.8g}*sin({omega:.12g}*time){envelope}"


def _load(network: Network, receiver: Receiver, tuned: ReceiverResult, frequency: float) -> Iterator[str]:
    """What the diode feeds, and the analysis that suits it."""
    if led := led_of(receiver):
        return _led(led, network, receiver, tuned)
    if not _is_resistive(receiver):
        return _phones(receiver, tuned, frequency)
    if network.schema.is_shunt:
        return _bare_resistance(network, tuned)
    return _bypassed_resistance(tuned, frequency)


def _node(name: str) -> str:
    return "0" if name == EARTH else name


def _aerial(network: Network) -> Iterator[str]:
    """A wire antenna and its traps. A loop has none of this, since it is one of the windings."""
    aerial = network.schema.aerial
    if not aerial:
        return
    lead = network.lead
    resistance = np.ravel(lead.resistance)[0]
    inductance = max(np.ravel(lead.inductance)[0], 1e-12)
    capacitance = 1 / max(np.ravel(lead.elastance)[0], 1.0)
    yield "* The antenna: all its resistance, and its reactance"
    yield f"Rantenna emf a {resistance:.8g}"
    node = "a"
    if lead.tank_elastance:
        tank_capacitance = 1 / lead.tank_elastance
        yield "* Its half-wave resonance, which keeps the reactance right across the dial"
        yield f"Lhalfwave a halfwave {lead.tank_inductance:.10g}"
        yield f"Chalfwave a halfwave {tank_capacitance:.10g}"
        node = "halfwave"
    yield f"Lantenna {node} b {inductance:.10g}"
    yield f"Cantenna b lead {capacitance:.10g}"
    yield from _traps(network, "lead", aerial.node)


def _traps(network: Network, start: str, end: str) -> Iterator[str]:
    """The wave traps in series from one node to another. With no traps, the two nodes are simply joined."""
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
            strays = np.ravel(network.strays(winding.on))[0]
            parts.append(("strays", winding.top, winding.foot, strays))
    if parts:
        yield "* The capacitors, and the strays, each with its loss"
    for number, (name, start, end, farads) in enumerate(parts, 1):
        if farads:
            omega = 2 * math.pi * network.antenna.frequency[0]
            loss = max(1 / (omega * farads * network.capacitor_q), _LEAST_OHMS)
            yield f"C{name}{number} {start} {name}{number} {farads:.10g}"
            yield f"R{name}{number} {name}{number} {_node(end)} {loss:.8g}"


class _Windings:
    """Each stretch between two terminals is an inductor, coupled to all the others on its coil."""

    def __init__(self, network: Network, tuned: ReceiverResult) -> None:
        gap = network.gaps.index(tuned.gap_m) if tuned.gap_m else 0
        self._network = network
        self._settings = {"antenna_turns": tuned.antenna_turns, "diode_turns": tuned.diode_turns, "gap": gap}
        self._terminals = sections_of(network, self._settings)

    def lines(self) -> Iterator[str]:
        windings = self._network.schema.windings
        stretches = []
        for winding in windings:
            stretches += self._stretches_of(winding)
        if stretches:
            yield "* The windings, from the earthed end"
        for number, stretch in enumerate(stretches, 1):
            yield from self._inductor(number, stretch)
            if stretch.turns:
                yield from self._couplings(number, stretch, earlier=stretches[: number - 1])
        for winding in windings:
            yield from self._core_loss(winding)

    def _terminals_of(self, winding: Winding) -> list[Section]:
        """The winding's top, and then its taps."""
        return [terminal for terminal in self._terminals if terminal.winding == winding]

    def _stretches_of(self, winding: Winding) -> list[_Stretch]:
        """The winding's stretches, from its foot upward. A tap on the last turn comes before the top."""
        foot = Section(winding, winding.foot, turns=0)
        upward = sorted(self._terminals_of(winding), key=lambda each: (each.turns, each.node == winding.top))
        return [_Stretch(lower, upper) for lower, upper in pairwise([foot, *upward])]

    def _inductor(self, number: int, stretch: _Stretch) -> Iterator[str]:
        """The stretch's inductance and resistance, and on a loop its share of the emf."""
        winding = stretch.lower.winding
        start = _node(stretch.lower.node)
        end = stretch.upper.node
        is_on_the_loop = winding.on == "loop"
        if is_on_the_loop and end == winding.top and not winding.beyond:
            end = "lead"
            yield from _traps(self._network, end, winding.top)
        if not stretch.turns:
            yield f"Vjoin{number} {end} {start} 0"
            return
        share = stretch.turns / self._network.turns(winding.on)
        if is_on_the_loop:
            yield f"Eturns{number} pickup{number} {start} emf 0 {share:.8g}"
            start = f"pickup{number}"
        wound = self._network.wound(winding.on)
        without_core = wound.resistance - wound.core
        ohms = max(share * without_core[0], _LEAST_OHMS)
        yield f"L{number} {end} turns{number} {self._mutual_inductance(stretch, stretch):.10g}"
        yield f"R{number} turns{number} {start} {ohms:.8g}"

    def _couplings(self, number: int, stretch: _Stretch, earlier: list[_Stretch]) -> Iterator[str]:
        """The coupling k = M / √(L₁L₂) to each earlier inductor that shares any flux with this one."""
        own_inductance = self._mutual_inductance(stretch, stretch)
        for other_number, other in enumerate(earlier, 1):
            mutual = self._mutual_inductance(stretch, other)
            if mutual and other.turns:
                coupling = mutual / math.sqrt(own_inductance * self._mutual_inductance(other, other))
                yield f"K{other_number}_{number} L{other_number} L{number} {coupling:.8g}"

    def _mutual_inductance(self, first: _Stretch, second: _Stretch) -> float:
        """A stretch is its upper section less its lower one, so the flux between two has four terms."""
        shares = [
            self._flux_share(first.lower, second.lower),
            self._flux_share(first.lower, second.upper),
            self._flux_share(first.upper, second.lower),
            self._flux_share(first.upper, second.upper),
        ]
        whole_inductance = self._network.wound(first.lower.winding.on).inductance[0]
        return float(np.dot(shares, (1, -1, -1, 1)) * whole_inductance)

    def _flux_share(self, first: Section, second: Section) -> float:
        return flux_share(self._network, self._settings, first, second)

    def _core_loss(self, winding: Winding) -> Iterator[str]:
        """A core's series resistance R, as X²/R across the tuned winding."""
        wound = self._network.wound(winding.on)
        if winding.is_tuned and wound.core[0]:
            whole, *_ = self._terminals_of(winding)
            ohms = self._flux_share(whole, whole) * wound.reactance[0] ** 2 / wound.core[0]
            yield f"Rcore{winding.top} {winding.top} {_node(winding.foot)} {ohms:.8g}"


def _detector(network: Network, receiver: Receiver, tuned: ReceiverResult) -> Iterator[str]:
    anode = network.schema.diode
    if IDEAL_TAP in network.schema.settings:
        yield "* The tap, as an ideal transformer"
        yield from _ideal_transformer("tap", primary="top", secondary=anode, ratio=tuned.tap)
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


def _run_for(tuned: ReceiverResult, frequency: float, *, settling: float, watched: float) -> _Run:
    """A run that lets the load settle and the tank ring up, and then lasts for `watched` seconds more.

    A sharper tank needs finer steps, or the integration itself detunes it, and longer to ring up.
    """
    loaded_q = frequency / tuned.bandwidth_hz
    sharpest_q = max(loaded_q, min(tuned.coil_q, 1000))
    steps_a_cycle = max(200, 20 * math.sqrt(sharpest_q))
    cycles_before = round(settling * frequency + 3 * loaded_q)
    stop = cycles_before / frequency + watched
    return _Run(step=1 / (frequency * steps_a_cycle), start=stop - watched, stop=stop)


def _bypassed_resistance(tuned: ReceiverResult, frequency: float) -> Iterator[str]:
    bypass = _BYPASS_CYCLES / (frequency * tuned.load_ohm)
    yield f"Rload out 0 {tuned.load_ohm:.8g}"
    yield f"Cbypass out 0 {bypass:.8g}"
    settling = 10 * _BYPASS_CYCLES / frequency
    yield from _run_for(tuned, frequency, settling=settling, watched=_WATCHED_CYCLES / frequency).lines()


def _antenna_capacitance(network: Network) -> float:
    """The wire antenna's series capacitance in farads, taken as at most 100 nF."""
    elastance = float(np.ravel(network.lead.elastance)[0])
    return 1 / max(elastance, 1e7)


def _bare_resistance(network: Network, tuned: ReceiverResult) -> Iterator[str]:
    """A resistance across a shunt diode, where the antenna's own capacitance is the only bypass."""
    frequency = float(network.frequency[0])
    yield f"Rload out 0 {tuned.load_ohm:.8g}"
    settling = 6 * tuned.load_ohm * _antenna_capacitance(network)
    settling = min(max(settling, 200 / frequency), _LONGEST_SETTLING)
    yield from _run_for(tuned, frequency, settling=settling, watched=_WATCHED_CYCLES / frequency).lines()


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
    load_node = "led" if receiver.load else "out"
    yield f"Rload {load_node} 0 {tuned.load_ohm:.8g}"
    if not network.schema.is_shunt:
        real_bypass = max(bypass_of(receiver), 1e-12)
        quick_bypass = _BYPASS_CYCLES / (frequency * ohms)
        farads = min(real_bypass, quick_bypass)
        yield "* The bypass, made smaller if that lets it settle sooner"
        yield f"Cbypass out 0 {farads:.8g}"
    settling = max(10 * ohms * farads, 10 * _BYPASS_CYCLES / frequency)
    settling = min(settling, _LONGEST_SETTLING)
    run = _run_for(tuned, frequency, settling=settling, watched=_WATCHED_CYCLES / frequency)
    yield from run.lines()
    yield run.average("dc_current_a", "i(Vload)")


def _phones(receiver: Receiver, tuned: ReceiverResult, frequency: float) -> Iterator[str]:
    phones = phones_of(receiver)
    bypass = 0.0 if is_untuned(tuned) else max(bypass_of(receiver), 1e-12)
    charging_time = (phones.capacitance + bypass) * min(tuned.load_ohm, 1e5)
    time_constants = [phones.inductance / phones.resistance, charging_time]
    yield "* The phones, as they are wired"
    if bypass:
        yield f"Cbypass out 0 {bypass:.8g}"
    if 3 * charging_time > _LONGEST_SETTLING:
        yield "* So much capacitance would take too long to charge, so it starts at the DC that is predicted"
        yield f".ic v(out)={tuned.dc_voltage_v:.8g}"
    yield f"Rload out 0 {receiver.load or OPEN:.8g}"

    if not tuned.transformer_taps_ohm:
        yield from _phones_at("out", phones)
        yield from _audio_at("out", tuned, frequency, max(time_constants))
        return
    primary_ohms, secondary_ohms = tuned.transformer_taps_ohm
    if receiver.has_real_transformer:
        yield from _real_transformer(receiver, primary_ohms, secondary_ohms, tuned.dc_voltage_v)
        yield from _phones_at("phones", phones)
        time_constants.append(1e-3)
    else:
        # The diode sees a plain resistance, and the phones' voltage is a fixed share of that across it.
        ratio = math.sqrt(phones_share(receiver) * secondary_ohms / primary_ohms)
        yield f"Ematched phones 0 out 0 {ratio:.8g}"
        yield from _phones_at("out", Phones(primary_ohms))
    yield from _audio_at("phones", tuned, frequency, max(time_constants))


def _real_transformer(
    receiver: Receiver, primary_ohms: float, secondary_ohms: float, dc_voltage: float
) -> Iterator[str]:
    """A transformer from the node `out` to the node `phones`, on the taps that have those impedances."""
    taps = {tap.ohms: tap for tap in taps_of(receiver)}
    primary = taps[primary_ohms]
    secondary = taps[secondary_ohms]
    # It starts with its steady current, which would take tens of milliseconds to build up.
    steady_current = dc_voltage / primary.resistance
    ratio = math.sqrt(secondary.ohms / primary.ohms)
    yield f"Rprimary out core {primary.resistance:.8g}"
    yield f"Lprimary core 0 {primary.inductance:.8g} IC={steady_current:.8g}"
    yield from _ideal_transformer("audio", primary="core", secondary="secondary", ratio=ratio)
    yield f"Rsecondary secondary phones {secondary.resistance:.8g}"


def _phones_at(node: str, phones: Phones) -> Iterator[str]:
    inductance = max(phones.inductance, 1e-9)
    yield f"Rphones {node} magnet {phones.resistance:.8g}"
    yield f"Lphones magnet 0 {inductance:.8g}"
    if phones.capacitance:
        yield f"Cphones {node} 0 {phones.capacitance:.8g}"


def _audio_at(node: str, tuned: ReceiverResult, frequency: float, time_constant: float) -> Iterator[str]:
    """The analysis that measures the tone at a node, by its sine and cosine parts over one cycle."""
    yield "* The audio, apart from what is left of the carrier"
    for name in "sin", "cos":
        yield f"B{name} {name}part 0 V=v({node})*{name}({_TONE_OMEGA:.10g}*time)"
    tone_period = 1 / TONE
    settling = min(max(3 * time_constant, tone_period), _LONGEST_SETTLING)
    run = _run_for(tuned, frequency, settling=settling, watched=tone_period)
    yield from run.lines()
    for name in "sin", "cos":
        yield run.average(f"{name}_v", f"v({name}part)")
    yield ".meas tran audio_voltage_v PARAM='sqrt(2*(sin_v*sin_v+cos_v*cos_v))'"
