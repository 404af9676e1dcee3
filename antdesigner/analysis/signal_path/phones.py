"""The set's diode with its phones, as they are wired. Nothing outside this file knows one wiring from another."""

import math
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from ...design.inputs.catalogue import PHONES, TRANSFORMERS
from ...design.receiver import Receiver
from ...physics.receiver.circuits import Schema
from ...physics.receiver.detector import Detector, detector_for
from ...physics.receiver.phones import OPEN, Led, Output, Phones, Tap, lighting, resistive, wired

_TRANSFORMER_EFFICIENCY = 0.7
_IDEAL_TAPS = (5e3, 1e4, 2e4, 5e4, 1e5, 2e5)
# No diode is loudest into less.
_LOWEST_DIODE_TAP = 1000
# With less than this across the load, the carrier is no longer bypassed.
LEAST_BYPASS = 100e-12
USUAL_BYPASS = 1e-9
# A bypass that starts to cut at this frequency keeps the speech and drops the carrier.
_SPEECH = 5e3
# With no coil, the antenna's own capacitance holds the DC. This usual one stands for it in the audio, where it counts
# for little. A loop, which such a set tunes as usual, gets a real bypass of the same size.
_USUAL_ANTENNA = 220e-12
# In ohms. Phones that are wired straight on may also do without a resistor.
_PADDED_LOADS = (5e3, 1e4, 2e4, 5e4, 1e5, 2e5, 3e5, 5e5, 1e6)
_DIRECT_LOADS = (1e4, 2e4, 5e4, 1e5, None)
_GOOD_LOADS = (2e4, 2e5)


class Wiring(NamedTuple):
    """The parts between the diode and the phones, in farads and ohms.

    `across` is a resistor from the diode's output to earth, and `in_series` one in the phones' lead. `matching` is a
    transformer that is wound to order, from the one impedance to the other.
    """

    bypass: float
    across: float | None = None
    in_series: float | None = None
    matching: tuple[float, float] | None = None


class DiodeCurve(NamedTuple):
    """Is and n of Shockley's equation: I = Is·(exp(V/nVt) − 1)."""

    saturation_current: float
    ideality: float


def phones_of(receiver: Receiver) -> Phones:
    parts = receiver.phones_parts
    return Phones(
        resistance=parts["phones_resistance"] or OPEN,
        inductance=parts["phones_inductance"] or 0,
        capacitance=parts["phones_capacitance"] or 0,
    )


def phones_ohms(receiver: Receiver) -> float:
    return receiver.value("phones_impedance")


def led_of(receiver: Receiver) -> Led | None:
    if receiver.load_kind != "led":
        return None
    values = PHONES[receiver.phones].values
    return Led(values["saturation_current"], values["ideality"], values["series_resistance"])


def bypass_of(receiver: Receiver) -> float:
    """The capacitance that bypasses the carrier, for phones that are not padded."""
    return _USUAL_ANTENNA if receiver.is_untuned else receiver.bypass_capacitance


def wiring_in(receiver: Receiver, schema: Schema) -> Wiring:
    """Across a shunt diode a bypass would short the carrier, so there is none."""
    wiring = wiring_of(receiver)
    return wiring._replace(bypass=0.0) if schema.is_shunt else wiring


def unbypassed_loads(receiver: Receiver) -> tuple[Phones, ...]:
    """What lies across a shunt diode at the carrier's frequency. A transformer's winding is taken as a choke."""
    loads = [Phones(receiver.load)] if receiver.load else []
    if not (receiver.is_padded or receiver.transformer or led_of(receiver)):
        loads.append(phones_of(receiver))
    return tuple(loads)


def wiring_of(receiver: Receiver) -> Wiring:
    """Padded phones get the resistor or the transformer that makes them up to the load, and a bypass to suit that."""
    if not receiver.is_padded:
        return Wiring(bypass_of(receiver), across=receiver.load)
    load = receiver.value("load")
    ohms = phones_ohms(receiver)
    bypass = max(1 / (2 * math.pi * _SPEECH * load), LEAST_BYPASS)
    if receiver.transformer:
        return Wiring(bypass, matching=(load, ohms))
    if ohms > load:
        return Wiring(bypass, across=1 / (1 / load - 1 / ohms))
    if ohms < load:
        return Wiring(bypass, in_series=load - ohms)
    return Wiring(bypass)


def loads_to_try(receiver: Receiver) -> tuple[float | None, ...]:
    """The values of `load` that suit its wiring."""
    return _PADDED_LOADS if receiver.is_padded else _DIRECT_LOADS


def with_transformer(receiver: Receiver) -> Receiver:
    """A real transformer is wired to one tap, its highest."""
    if receiver.is_padded:
        return replace(receiver, transformer=True)
    highest = _highest_tap_ohms("T725")
    return replace(receiver, transformer=True, transformer_type="T725", transformer_tap=highest, load=None)


def _highest_tap_ohms(transformer: str) -> float:
    """The catalogue lists each tap's impedance and resistance, the highest tap first."""
    ohms, _ = TRANSFORMERS[transformer].values["taps"][0]
    return ohms


@lru_cache(maxsize=32)
def well_loaded(receiver: Receiver) -> list[Receiver]:
    """The set with each plain resistance that suits its diode. Phones that are wired straight on may be poorer."""
    if receiver.is_padded:
        return []
    if receiver.load_kind != "phones":
        receiver = replace(receiver, phones=Receiver.default_of("phones"))
    return [replace(receiver, wiring="padded", transformer=False, load=load) for load in _GOOD_LOADS]


def phones_share(receiver: Receiver) -> float:
    """The share of the audio power that reaches the phones. Padded, a resistor makes them up to the load."""
    if receiver.transformer and not receiver.has_real_transformer:
        return _TRANSFORMER_EFFICIENCY
    if not receiver.is_padded:
        return 1.0
    ratio = phones_ohms(receiver) / receiver.value("load")
    return min(ratio, 1 / ratio)


def diode_curve(receiver: Receiver) -> DiodeCurve:
    return DiodeCurve(receiver.value("diode_saturation_current"), receiver.value("diode_ideality"))


def detectors_of(receiver: Receiver, is_shunt: bool = False) -> list[Detector]:
    """A detector for each transformer tap that is open to choice. Only to an LED does `is_shunt` matter."""
    outputs = outputs_of(receiver)
    if is_shunt and (led := led_of(receiver)):
        outputs = [lighting(led._replace(is_bypassed=False), receiver.load)]
    diode = diode_curve(receiver)
    return [detector_for(diode.saturation_current, diode.ideality, output) for output in outputs]


def taps_of(receiver: Receiver) -> list[Tap]:
    """The taps of its real transformer. Inductance and impedance both go as the square of the turns."""
    values = TRANSFORMERS[receiver.transformer_type].values
    highest = _highest_tap_ohms(receiver.transformer_type)
    return [Tap(ohms, resistance, inductance=values["henries"] * ohms / highest) for ohms, resistance in values["taps"]]


@lru_cache(maxsize=64)
def outputs_of(receiver: Receiver) -> list[Output]:
    """The diode's load: one for each transformer tap that is open to choice, and otherwise only one."""
    if led := led_of(receiver):
        return [lighting(led, receiver.load)]
    if receiver.is_padded:
        return [resistive(receiver.value("load"))]
    if not receiver.transformer:
        return [wired(phones_of(receiver), receiver.load, bypass_of(receiver))]
    if receiver.has_real_transformer:
        return _through_a_real_transformer(receiver)
    return _through_an_ideal_transformer(receiver)


def _through_an_ideal_transformer(receiver: Receiver) -> list[Output]:
    """It makes the phones look like a plain resistance."""
    taps = [receiver.transformer_tap] if receiver.transformer_tap else _IDEAL_TAPS
    outputs = [wired(Phones(ohms), receiver.load, bypass_of(receiver)) for ohms in taps]
    return [output._replace(diode_tap=output.phones, phones_tap=phones_ohms(receiver)) for output in outputs]


def _through_a_real_transformer(receiver: Receiver) -> list[Output]:
    """Only the ratio matters much, so the phones stay on the tap that suits them, or a lower one for a higher ratio."""
    taps = taps_of(receiver)

    def nearest(ohms: float) -> Tap:
        return min(taps, key=lambda tap: abs(math.log(tap.ohms / ohms)))

    if receiver.transformer_tap:
        diode_taps = [nearest(receiver.transformer_tap)]
    else:
        diode_taps = [tap for tap in taps if tap.ohms > _LOWEST_DIODE_TAP]
    phones_tap = nearest(phones_ohms(receiver))
    pairs = [(diode_tap, phones_tap) for diode_tap in diode_taps]
    lower_phones_tap = nearest(phones_ohms(receiver) / 3)
    if lower_phones_tap != phones_tap:
        highest_diode_tap = diode_taps[0]
        pairs.append((highest_diode_tap, lower_phones_tap))
    phones = phones_of(receiver)
    return [wired(phones, receiver.load, bypass_of(receiver), pair) for pair in pairs]
