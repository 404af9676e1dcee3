"""The set's diode with its phones, as they are wired. Nothing outside this file knows one wiring from another."""

import math
from dataclasses import replace
from functools import lru_cache, partial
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


class Wiring(NamedTuple):
    """The parts between the diode and the phones, in farads and ohms.

    `across` is a resistor from the diode's output to earth, and `in_series` one in the phones' lead. `matching` is a
    transformer that is wound to order, from the one impedance to the other.
    """

    bypass: float
    across: float | None = None
    in_series: float | None = None
    matching: tuple[float, float] | None = None


def phones_of(receiver: Receiver) -> Phones:
    parts = receiver.phones_parts
    return Phones(parts["phones_resistance"] or OPEN, parts["phones_inductance"] or 0, parts["phones_capacitance"] or 0)


def phones_ohms(receiver: Receiver) -> float:
    return receiver.value("phones_impedance")


def led_of(receiver: Receiver) -> Led | None:
    if receiver.load_kind != "led":
        return None
    values = PHONES[receiver.phones].values
    return Led(values["saturation_current"], values["ideality"], values["series_resistance"])


def bypass_of(receiver: Receiver) -> float:
    """For phones that are not padded."""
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
    return Wiring(bypass, in_series=load - ohms or None)


def loads_to_try(receiver: Receiver) -> tuple[float | None, ...]:
    """The values of `load` that suit its wiring."""
    return (5e3, 1e4, 2e4, 5e4, 1e5, 2e5, 3e5, 5e5, 1e6) if receiver.is_padded else (1e4, 2e4, 5e4, 1e5, None)


def with_transformer(receiver: Receiver) -> Receiver:
    """A real transformer is wired to one tap, its highest."""
    if receiver.is_padded:
        return replace(receiver, transformer=True)
    highest = TRANSFORMERS["T725"].values["taps"][0][0]
    return replace(receiver, transformer=True, transformer_type="T725", transformer_tap=highest, load=None)


@lru_cache(maxsize=32)
def well_loaded(receiver: Receiver) -> list[Receiver]:
    """Its diode into plain resistances that suit it. Phones that are wired straight on may be a poorer load."""
    loads = () if receiver.is_padded else (2e4, 2e5)
    as_phones = receiver if receiver.load_kind == "phones" else replace(receiver, phones=Receiver.default_of("phones"))
    return [replace(as_phones, wiring="padded", transformer=False, load=load) for load in loads]


def phones_share(receiver: Receiver) -> float:
    """The share of the audio power that reaches the phones. Padded, a resistor makes them up to the load."""
    if receiver.transformer and not receiver.has_real_transformer:
        return _TRANSFORMER_EFFICIENCY
    ratio = phones_ohms(receiver) / receiver.value("load") if receiver.is_padded else 1.0
    return min(ratio, 1 / ratio)


def diode_curve(receiver: Receiver) -> tuple[float, float]:
    """The saturation current and the ideality."""
    return receiver.value("diode_saturation_current"), receiver.value("diode_ideality")


def detectors_of(receiver: Receiver, is_shunt: bool = False) -> list[Detector]:
    """One for each transformer tap that is open to choice. Only to an LED does it matter whether it `is_shunt`."""
    outputs = outputs_of(receiver)
    if is_shunt and (led := led_of(receiver)):
        outputs = [lighting(led._replace(is_bypassed=False), receiver.load)]
    return [detector_for(*diode_curve(receiver), output) for output in outputs]


def taps_of(receiver: Receiver) -> list[Tap]:
    values = TRANSFORMERS[receiver.transformer_type].values
    return [
        Tap(ohms, resistance, values["henries"] * ohms / values["taps"][0][0]) for ohms, resistance in values["taps"]
    ]


@lru_cache(maxsize=64)
def outputs_of(receiver: Receiver) -> list[Output]:
    if led := led_of(receiver):
        return [lighting(led, receiver.load)]
    if receiver.is_padded:
        return [resistive(receiver.value("load"))]
    phones, wanted = phones_of(receiver), receiver.transformer_tap
    connected = partial(wired, phones, receiver.load, bypass_of(receiver))
    if not receiver.transformer:
        return [connected()]
    if not receiver.has_real_transformer:
        outputs = (
            wired(Phones(ohms), receiver.load, bypass_of(receiver)) for ohms in ([wanted] if wanted else _IDEAL_TAPS)
        )
        return [each._replace(diode_tap=each.phones, phones_tap=phones_ohms(receiver)) for each in outputs]

    taps = taps_of(receiver)

    def nearest(ohms: float) -> Tap:
        return min(taps, key=lambda tap: abs(math.log(tap.ohms / ohms)))

    # Only the ratio matters much, so the phones stay on the tap that suits them, or one lower for a higher ratio.
    firsts = [nearest(wanted)] if wanted else [tap for tap in taps if tap.ohms > _LOWEST_DIODE_TAP]
    second = nearest(phones_ohms(receiver))
    lower = nearest(phones_ohms(receiver) / 3)
    return [connected((first, second)) for first in firsts] + [connected((firsts[0], lower))] * (lower != second)
