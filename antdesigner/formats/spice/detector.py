"""The lines of a SPICE circuit for the diode and what it feeds: a resistance, an LED or phones."""

import math
from collections.abc import Iterator

import numpy as np

from ...analysis.compare.result import ReceiverResult, is_untuned
from ...analysis.signal_path.phones import bypass_of, diode_curve, led_of, outputs_of, phones_of, phones_share, taps_of
from ...design.receiver import Receiver
from ...physics.receiver.circuits import IDEAL_TAP
from ...physics.receiver.detector import THERMAL_VOLTAGE
from ...physics.receiver.network import Network
from ...physics.receiver.phones import OPEN, Led, Phones
from .transient import LONGEST_SETTLING, audio_at, run_for

# A plain resistance's time constant, in carrier cycles: long enough to bypass the RF, short enough to settle soon.
_BYPASS_CYCLES = 150
# A steady carrier's DC is averaged over this many of its cycles.
_WATCHED_CYCLES = 20


def detector_lines(network: Network, receiver: Receiver, tuned: ReceiverResult) -> Iterator[str]:
    """The diode, from the tuner to the node `out`."""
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


def feeds_a_resistance(receiver: Receiver) -> bool:
    """Whether the diode feeds a plain resistance. The DC then says it all, so the carrier is left steady."""
    return outputs_of(receiver)[0].is_resistive


def load_lines(network: Network, receiver: Receiver, tuned: ReceiverResult, frequency: float) -> Iterator[str]:
    """What the diode feeds at the node `out`, and the analysis that suits it."""
    if led := led_of(receiver):
        return _led(led, network, receiver, tuned)
    if not feeds_a_resistance(receiver):
        return _phones(receiver, tuned, frequency)
    if network.schema.is_shunt:
        return _bare_resistance(network, tuned)
    return _bypassed_resistance(tuned, frequency)


def _ideal_transformer(name: str, primary: str, secondary: str, ratio: float) -> list[str]:
    """Controlled sources that hold the node `secondary` at `ratio` times the voltage of `primary`, with no loss."""
    return [
        f"E{name} {name} 0 {primary} 0 {ratio:.8g}",
        f"V{name} {name} {secondary} 0",
        f"F{name} {primary} 0 V{name} {ratio:.8g}",
    ]


def _bypassed_resistance(tuned: ReceiverResult, frequency: float) -> Iterator[str]:
    bypass = _BYPASS_CYCLES / (frequency * tuned.load_ohm)
    yield f"Rload out 0 {tuned.load_ohm:.8g}"
    yield f"Cbypass out 0 {bypass:.8g}"
    settling = 10 * _BYPASS_CYCLES / frequency
    yield from run_for(tuned, frequency, settling=settling, watched=_WATCHED_CYCLES / frequency).lines()


def _antenna_capacitance(network: Network) -> float:
    """The wire antenna's series capacitance in farads, taken as at most 100 nF."""
    elastance = float(np.ravel(network.lead.elastance)[0])
    return 1 / max(elastance, 1e7)


def _bare_resistance(network: Network, tuned: ReceiverResult) -> Iterator[str]:
    """A resistance across a shunt diode, where the antenna's own capacitance is the only bypass."""
    frequency = float(network.frequency[0])
    yield f"Rload out 0 {tuned.load_ohm:.8g}"
    settling = 6 * tuned.load_ohm * _antenna_capacitance(network)
    settling = min(max(settling, 200 / frequency), LONGEST_SETTLING)
    yield from run_for(tuned, frequency, settling=settling, watched=_WATCHED_CYCLES / frequency).lines()


def _led(led: Led, network: Network, receiver: Receiver, tuned: ReceiverResult) -> Iterator[str]:
    """An LED, and the analysis that measures its current.

    A dark LED draws next to nothing, so a real bypass would take far too long to charge.
    """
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
    settling = min(settling, LONGEST_SETTLING)
    run = run_for(tuned, frequency, settling=settling, watched=_WATCHED_CYCLES / frequency)
    yield from run.lines()
    yield run.average("dc_current_a", "i(Vload)")


def _phones(receiver: Receiver, tuned: ReceiverResult, frequency: float) -> Iterator[str]:
    """The phones with their bypass, resistor and any transformer, and the analysis that measures their audio."""
    phones = phones_of(receiver)
    bypass = 0.0 if is_untuned(tuned) else max(bypass_of(receiver), 1e-12)
    charging_time = (phones.capacitance + bypass) * min(tuned.load_ohm, 1e5)
    time_constants = [phones.inductance / phones.resistance, charging_time]
    yield "* The phones, as they are wired"
    if bypass:
        yield f"Cbypass out 0 {bypass:.8g}"
    if 3 * charging_time > LONGEST_SETTLING:
        yield "* So much capacitance would take too long to charge, so it starts at the DC that is predicted"
        yield f".ic v(out)={tuned.dc_voltage_v:.8g}"
    yield f"Rload out 0 {receiver.load or OPEN:.8g}"

    if not tuned.transformer_taps_ohm:
        yield from _phones_at("out", phones)
        yield from audio_at("out", tuned, frequency, max(time_constants))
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
    yield from audio_at("phones", tuned, frequency, max(time_constants))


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
